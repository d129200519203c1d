//! New spaces from old ones.

use super::names::{NameList, as_vertex_names, made_distinct};
use super::{ElementId, Inclusion, MonotoneMap, Poset, SimplicialComplex};
use crate::linalg::{Id, Lists, indices};
use crate::{Result, budget, limits};

impl Poset {
    /// The poset with the one element `*`.
    pub fn point() -> Poset {
        Self::chain_of(vec!["*".to_owned()])
    }

    pub(crate) fn checked_chain(names: Vec<String>) -> Result<Poset> {
        Ok(Self::chain_of(NameList::checked(names)?.names))
    }

    /// The total order on distinct names.
    pub(crate) fn chain_of(names: Vec<String>) -> Poset {
        let len = names.len() as u32;
        Self::from_sorted(names, (1..len).map(|i| (i - 1, i)))
    }

    /// The product order on pairs, which are named `(x,y)`. If commas in the names make two pairs
    /// read the same, the later one gets a prime: `(a,b,c)'`.
    pub fn product(&self, other: &Poset) -> Result<Poset> {
        Ok(self.projections(other)?.0.source().clone())
    }

    /// The two projections from [`Poset::product`].
    pub fn projections(&self, other: &Poset) -> Result<(MonotoneMap, MonotoneMap)> {
        limits::check("the number of elements", self.len().saturating_mul(other.len()), limits::FACES)?;
        budget::need::<String>(self.len() * other.len());
        let mut pairs: Vec<(ElementId, ElementId)> =
            self.ids().flat_map(|x| other.ids().map(move |y| (x, y))).collect();
        let (left, right) = (self.ranks(), other.ranks());
        budget::sort_by_key(&mut pairs, |&(x, y)| left[x.index()] + right[y.index()]);
        let mut position = vec![0; pairs.len()];
        let slot = |x: ElementId, y: ElementId| x.index() * other.len() + y.index();
        pairs.iter().zip(0..).for_each(|(&(x, y), i)| position[slot(x, y)] = i);
        let covers = pairs.iter().zip(0..).flat_map(|(&(x, y), i)| {
            budget::step(16);
            let first = self.up()[x].iter().map(move |&x| (x, y));
            let second = other.up()[y].iter().map(move |&y| (x, y));
            first.chain(second).map(move |pair| (i, pair))
        });
        let names = pairs.iter().map(|&(x, y)| format!("({},{})", self.name(x), other.name(y))).collect();
        let product = Poset::from_sorted(made_distinct(names), covers.map(|(i, (x, y))| (i, position[slot(x, y)])));
        let (first, second) = pairs.into_iter().unzip();
        Ok((MonotoneMap::trusted(&product, self, first), MonotoneMap::trusted(&product, other, second)))
    }

    /// The complex of chains `x₀ < … < xₙ`. Its vertices are the elements; a name with spaces is
    /// put in parentheses, with commas for the spaces. If two would then read the same, all have
    /// underscores for the spaces, and a name that is still taken gets a prime.
    pub fn order_complex(&self) -> Result<SimplicialComplex> {
        // Counting first refuses at once a poset with too many chains.
        let mut from = vec![0usize; self.len()];
        for x in self.ids().rev() {
            let above = self.at(x).star();
            from[x.index()] = above.members().iter().fold(1, |sum: usize, &y| sum.saturating_add(from[y.index()]));
            limits::check("the number of chains", from[x.index()], limits::FACES)?;
        }
        limits::check("the number of chains", from.iter().sum(), limits::FACES)?;

        let mut maximal_chains = Lists::default();
        let mut chain = Vec::new();
        let mut stack: Vec<(usize, ElementId)> =
            self.ids().filter(|&x| self.down()[x].is_empty()).map(|x| (0, x)).collect();
        while let Some((depth, x)) = stack.pop() {
            chain.truncate(depth);
            chain.push(x.raw());
            match &self.up()[x] {
                [] => maximal_chains.push(chain.iter().copied()),
                above => stack.extend(above.iter().map(|&y| (depth + 1, y))),
            }
        }
        let vertices = as_vertex_names(self.ids().map(|x| self.name(x)).collect());
        SimplicialComplex::from_indexed(vertices, maximal_chains, limits::FACES)
    }
}

/// The mapping cylinder of `f: X → Y`: both posets, with `x ≤ y` where `f(x) ≤ y`.
/// Its elements are named `s:x` and `t:y`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MappingCylinder {
    source: Inclusion,
    target: Inclusion,
}

impl<S, T> MonotoneMap<S, T> {
    /// The mapping cylinder.
    pub fn cylinder(&self) -> MappingCylinder {
        MappingCylinder::of(&self.retag())
    }
}

impl MappingCylinder {
    fn of(f: &MonotoneMap) -> Self {
        let (x, y) = (f.source(), f.target());
        let offset = x.len() as u32;
        let names = x.ids().map(|i| format!("s:{}", x.name(i))).chain(y.ids().map(|i| format!("t:{}", y.name(i))));
        let across = x.ids().map(|i| (i.raw(), offset + f.image(i).raw()));
        let in_source = x.up().pairs().map(|(a, b)| (a.raw(), b.raw()));
        let in_target = y.up().pairs().map(|(a, b)| (offset + a.raw(), offset + b.raw()));
        let relations = in_source.chain(across).chain(in_target);
        let cylinder = Poset::from_sorted(names.collect(), relations);
        MappingCylinder {
            source: Inclusion::trusted(x, &cylinder, indices(0..x.len())),
            target: Inclusion::trusted(y, &cylinder, indices(x.len()..cylinder.len())),
        }
    }

    /// The cylinder itself.
    pub fn poset(&self) -> &Poset {
        self.source.target()
    }

    /// `p: X → Cyl f`, a closed inclusion.
    pub fn source_inclusion(&self) -> &Inclusion {
        &self.source
    }

    /// `ℓ: Y → Cyl f`, an open inclusion.
    pub fn target_inclusion(&self) -> &Inclusion {
        &self.target
    }
}

impl SimplicialComplex {
    /// The simplices of at most this dimension.
    pub fn skeleton(&self, dimension: usize) -> Result<Self> {
        let end = ElementId::at(self.faces().of_dimension(dimension).end);
        let facets = self.facet_ids().take_while(|&x| x < end).chain(indices(self.faces().of_dimension(dimension)));
        Self::from_indexed(self.vertex_names(), facets.map(|x| self.faces().vertices(x)).collect(), self.len())
    }

    /// The cone, with a new vertex named `apex`.
    pub fn cone(&self, apex: impl std::fmt::Display) -> Result<Self> {
        self.join_points(vec![apex.to_string()])
    }

    /// The suspension, with two new vertices of these names.
    pub fn suspension(&self, north: impl std::fmt::Display, south: impl std::fmt::Display) -> Result<Self> {
        self.join_points(vec![north.to_string(), south.to_string()])
    }

    /// The barycentric subdivision: the [order complex](Poset::order_complex) of the face poset.
    pub fn barycentric_subdivision(&self) -> Result<Self> {
        self.order_complex()
    }

    pub(crate) fn vertex_names(&self) -> Vec<String> {
        self.simplices(0).map(|vertex| vertex.name()).collect()
    }

    fn join_points(&self, points: Vec<String>) -> Result<Self> {
        let mut names = self.vertex_names();
        let new: Vec<u32> = indices(names.len()..names.len() + points.len());
        names.extend(points);
        let facets = self
            .facet_ids()
            .flat_map(|x| new.iter().map(move |&point| self.faces().vertices(x).into_iter().chain([point])));
        Self::from_indexed(NameList::checked(names)?.names, facets.collect(), limits::FACES)
    }
}
