//! What is done with each input.

use posheaf::prelude::*;

use crate::F;

/// An object, with the maps that its owner might pull it back along.
pub struct Input {
    pub a: Derived<F>,
    /// Isomorphic to `a`, in another basis.
    twin: Derived<F>,
    /// The inclusion of a longest chain.
    slice: MonotoneMap,
    rank: MonotoneMap,
    lower_half: Closed,
    /// The middle of `slice`.
    middle: Element,
    perversity: TStructure,
}

impl Input {
    pub fn new(a: Derived<F>) -> Result<Self> {
        let poset = a.poset().clone();
        let mut ranks: Vec<usize> = Vec::new();
        for x in poset.elements() {
            ranks.push(x.lower_covers().iter().map(|below| ranks[below.index()] + 1).max().unwrap_or(0));
        }
        let height = poset.height().unwrap_or(0);
        let rank = MonotoneMap::from_fn(&poset, &Poset::chain(height + 1)?, |x| ranks[x.index()])?;
        let top = poset.elements().max_by_key(|x| ranks[x.index()]);
        let step_down = |x: &Element| {
            let covers: Vec<Element> =
                x.lower_covers().into_iter().filter(|y| ranks[y.index()] + 1 == ranks[x.index()]).collect();
            covers.get(ranks[x.index()] % covers.len().max(1)).cloned()
        };
        let line: Vec<Element> = std::iter::successors(top, step_down).collect();
        let (middle, slice) = (line[line.len() / 2].clone(), poset.subset(line)?.inclusion());
        let lower_half = poset.closed_where(|x| ranks[x.index()] <= height / 2)?;
        let perversity = TStructure::from_fn(&poset, |x| -Degree::from(lower_half.contains(x).unwrap_or(false)))?;
        let twin = a.serre(1).and_then(|image| image.serre(-1)).unwrap_or_else(|_| a.clone());
        Ok(Input { a, twin, slice, rank, lower_half, middle, perversity })
    }
}

type Operation = (&'static str, fn(&Input) -> Result<()>);

pub fn done<T>(answer: T) -> Result<()> {
    std::hint::black_box(answer);
    Ok(())
}

pub const OPERATIONS: [Operation; 20] = [
    ("restriction to a line", |x| x.a.pullback(&x.slice).map(drop)),
    ("restriction to the lower half", |x| x.a.pullback(&x.lower_half.inclusion()).map(drop)),
    ("pullback along the rank", |x| x.a.pushforward(&x.rank)?.pullback(&x.rank).map(drop)),
    ("extension by zero", |x| {
        let j = x.lower_half.complement().inclusion();
        x.a.proper_pullback(&j)?.proper_pushforward(&j).map(drop)
    }),
    ("extension by zero from a star", |x| {
        let j = x.middle.star().inclusion();
        x.a.proper_pullback(&j)?.proper_pushforward(&j).map(drop)
    }),
    ("Lf_♯ from a closure", |x| {
        let i = x.middle.closure().inclusion();
        x.a.pullback(&i)?.left_pushforward(&i).map(drop)
    }),
    ("Serre functor", |x| x.a.serre(1).map(drop)),
    ("Lf_♯ from a line", |x| x.a.pullback(&x.slice)?.left_pushforward(&x.slice).map(drop)),
    ("truncation", |x| done(x.a.truncation_triangle(0))),
    ("cohomology, resolved", |x| done(x.a.cohomology(0))),
    ("perverse truncation", |x| x.a.perverse_truncate_at_least(&x.perversity, 1).map(drop)),
    ("tensor square", |x| x.a.tensor(&x.a).map(drop)),
    ("associator", |x| natural::associator(&x.a, &x.a)?.at(&x.a).map(drop)),
    ("Hom dimensions", |x| hom_dimensions(&x.a, &x.a).map(drop)),
    ("Hom to a simple", |x| hom_dimensions(&x.a, &Derived::simple(x.a.poset(), &x.middle)?).map(drop)),
    ("stalks", |x| done(x.a.stalks())),
    ("strata", |x| done(x.a.stratification())),
    ("cohomology sheaf, and its resolution", |x| done(x.a.cohomology_sheaf(0).resolve())),
    ("isomorphism", |x| x.a.is_isomorphic(&x.twin).map(drop)),
    ("summands", |x| x.a.decompose().map(drop)),
];
