//! Every stalk of a complex, reduced to its cohomology.
//!
//! A *covector* on a stalk is a combination of the generators that the stalk has, and `∂` takes a
//! generator to its row of `d`. A *class* is a basis vector of the stalk's cohomology. A *contraction*
//! is three maps with `1 = i∘p + ∂∘h + h∘∂`:
//!
//! - `i` takes a class to a covector whose `∂` is zero;
//! - `p` takes a covector to its coordinates in the classes;
//! - `h` takes a covector to one of the next degree.
//!
//! The stalks of injectives are large even where their cohomology is small. So the tensor product and
//! Hom work with the classes, and come back to the generators only where they must.
//!
//! | File | Job |
//! |---|---|
//! | `by_element.rs` | one elimination in each stalk |
//! | `by_chains.rs` | on a deep poset, one split for all the stalks along a chain |
//! | `dimensions.rs` | the same for the dimensions alone |
//! | `covers.rs` | which restrictions are isomorphisms |
//! | `sheaves.rs` | the cohomology sheaves |

mod by_chains;
mod by_element;
mod covers;
mod dimensions;
mod sheaves;

use by_chains::ByChains;
use by_element::{ByElement, Homotopy, Projection};

use super::{Generator, Grading, InjectiveComplex};
use crate::linalg::{Id, Lists, Numbering, Row, RowSum};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, Poset, budget};

pub(crate) struct Contraction<F: Field> {
    poset: Poset,
    /// That of the generators.
    grading: Grading,
    classes: Classes,
    maps: Maps<F>,
}

/// Those of all the stalks, by element and then by descending degree.
#[derive(Clone, Default)]
struct Classes {
    /// The generator that each stands for.
    generators: Lists<ElementId, Generator>,
    degrees: Vec<Degree>,
}

/// On a deep poset, up to this many stalks are quicker to list one by one than to follow along chains.
const FEW_STALKS: usize = 16;

/// Which classes are asked for.
struct Request {
    /// For each element.
    is_wanted: Vec<bool>,
    /// `None` for all.
    degree: Option<Degree>,
}

impl Request {
    fn everything(poset: &Poset) -> Self {
        Request { is_wanted: budget::filled(true, poset.len()), degree: None }
    }

    fn has(&self, x: ElementId) -> bool {
        self.is_wanted[x.index()]
    }
}

enum Maps<F: Field> {
    ByElement(ByElement<F>),
    ByChains(ByChains<F>),
}

impl<F: Field> Contraction<F> {
    pub(crate) fn new(complex: &InjectiveComplex<F>) -> Self {
        Self::within(complex, &Request::everything(complex.poset()))
    }

    /// For the stalks at some elements, which may repeat. The others count as zero.
    pub(super) fn at(complex: &InjectiveComplex<F>, elements: &[ElementId]) -> Self {
        let mut is_wanted = budget::filled(false, complex.poset().len());
        elements.iter().for_each(|x| is_wanted[x.index()] = true);
        Self::within(complex, &Request { is_wanted, degree: None })
    }

    /// For `i` and `p` in one degree. The classes of the others may be missing.
    pub(super) fn in_degree(complex: &InjectiveComplex<F>, degree: Degree) -> Self {
        Self::within(complex, &Request { degree: Some(degree), ..Request::everything(complex.poset()) })
    }

    #[inline(never)]
    fn within(complex: &InjectiveComplex<F>, request: &Request) -> Self {
        let poset = complex.poset();
        let wanted = request.is_wanted.iter().filter(|&&is_wanted| is_wanted).count();
        if poset.is_deep() && wanted <= FEW_STALKS.min(poset.len() / 4) {
            let stalk = |x: ElementId| {
                let star = request.has(x).then(|| poset.at(x).star());
                star.map_or_else(Vec::new, |star| complex.labeled_in(|y| star.has(y)))
            };
            return by_element::contract(complex, poset.ids().map(stalk).collect(), request);
        }
        match poset.chains_for(complex.label_ids()) {
            Some(chains) => by_chains::contract(complex, chains, request),
            None => by_element::contract(complex, complex.above(), request),
        }
    }

    /// A copy in another type for the same field.
    pub(super) fn converted<G: Field>(&self) -> Contraction<G> {
        let maps = match &self.maps {
            Maps::ByElement(maps) => Maps::ByElement(maps.converted()),
            Maps::ByChains(maps) => Maps::ByChains(maps.converted()),
        };
        Contraction { poset: self.poset.clone(), grading: self.grading.clone(), classes: self.classes.clone(), maps }
    }

    pub(super) fn poset(&self) -> &Poset {
        &self.poset
    }

    pub(super) fn grading(&self) -> &Grading {
        &self.grading
    }

    /// That of each class at `x`. Within a stalk, classes are named by their places in this list.
    #[inline]
    pub(super) fn degrees(&self, x: ElementId) -> &[Degree] {
        &self.classes.degrees[self.classes.generators.range(x)]
    }

    /// That of any class. `p` takes covectors of higher degrees to zero, and `h` only raises degrees.
    pub(super) fn highest_degree(&self) -> Degree {
        self.classes.degrees.iter().copied().max().unwrap_or(Degree::MIN)
    }

    /// `i` of a class.
    #[inline]
    pub(super) fn covector(&self, x: ElementId, class: usize) -> Row<'_, F, Generator> {
        let item = self.classes.generators.range(x).start + class;
        match &self.maps {
            Maps::ByElement(maps) => maps.covector(item),
            Maps::ByChains(maps) => maps.covector(x, self.classes.generators.items()[item]),
        }
    }
}

/// `p` and `h` at one element. It is scratch space for one thread.
pub(super) struct Cursor<F> {
    x: ElementId,
    projection: Projection<F>,
    homotopy: Homotopy<F>,
    classes: Numbering<Generator>,
}

impl<F> Default for Cursor<F> {
    fn default() -> Self {
        Cursor {
            x: ElementId::NONE,
            projection: Projection::default(),
            homotopy: Homotopy::default(),
            classes: Numbering::default(),
        }
    }
}

impl<F: Field> Cursor<F> {
    pub(super) fn move_to(&mut self, contraction: &Contraction<F>, x: ElementId) {
        let (classes, generators) = (&contraction.classes.generators, contraction.grading.len());
        self.x = x;
        match &contraction.maps {
            Maps::ByElement(maps) => self.projection.load(maps, classes.range(x), generators),
            Maps::ByChains(_) => self.classes.set(generators, classes[x].iter().copied()),
        }
    }

    /// Gives `found` each class in `p` of a generator, with its coefficient.
    #[inline]
    pub(super) fn project(&self, contraction: &Contraction<F>, generator: Generator, mut found: impl FnMut(usize, &F)) {
        match &contraction.maps {
            Maps::ByElement(_) => self.projection.of(generator).for_each(|(class, value)| found(class, value)),
            Maps::ByChains(maps) => {
                for (new, value) in maps.coordinates(self.x, generator).iter() {
                    if let Some(class) = self.classes.place(new) {
                        found(class.index(), value);
                    }
                }
            }
        }
    }

    /// Adds `scalar · p(covector)` to a row that has each class in the column `column_of(class)`.
    #[inline]
    fn add_projection(
        &self,
        contraction: &Contraction<F>,
        covector: Row<'_, F, Generator>,
        scalar: &F,
        column_of: impl Fn(usize) -> usize,
        sum: &mut RowSum<F>,
    ) {
        budget::step(1 + covector.len());
        for (generator, value) in covector.iter() {
            let value = scalar.clone() * value.clone();
            self.project(contraction, generator, |class, coordinate| {
                sum.push(u32::at(column_of(class)), value.clone() * coordinate.clone());
            });
        }
    }

    /// Gives `found` the terms of `h` of each row of `covectors`, with the number of that row.
    pub(super) fn homotopy(
        &mut self,
        contraction: &Contraction<F>,
        covectors: &Matrix<F>,
        mut found: impl FnMut(usize, Generator, F),
    ) {
        match &contraction.maps {
            _ if covectors.is_zero() => {}
            Maps::ByElement(maps) => self.homotopy.apply(maps, &contraction.grading, self.x, covectors, found),
            Maps::ByChains(maps) => {
                for (i, generator, value) in maps.homotopy(self.x, covectors).entries() {
                    found(i, Generator::at(generator), value.clone());
                }
            }
        }
    }
}
