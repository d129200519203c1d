//! Supports and microsupports.

use std::fmt;

use super::Kind;
use super::intervals::Intervals;
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::Generator;
use crate::linalg::{Id, Lists};
use crate::parallel::{self, Pool};
use crate::poset::ElementId;
use crate::{
    Derived, Element, Field, GradedDimension, InjectiveComplex, LocallyClosed, Poset, Result, Subset, budget, limits,
};

/// A minimal complex with its generators listed by label, so a question costs only its own size.
#[derive(Clone)]
#[apply(convertible)]
pub(super) struct Model<F: Field> {
    pub(super) complex: InjectiveComplex<F>,
    pub(super) own: Lists<ElementId, Generator>,
    kind: Kind,
}

impl<F: Field> Model<F> {
    pub(super) fn new(complex: &InjectiveComplex<F>, kind: Kind) -> Self {
        Model { complex: complex.clone(), own: Lists::fibres(complex.poset().len(), complex.label_ids()), kind }
    }

    pub(super) fn generators(&self, set: &[ElementId]) -> Vec<Generator> {
        generators_at(&self.own, set)
    }

    /// For a locally closed set.
    pub(super) fn cohomology(&self, set: &[ElementId]) -> GradedDimension {
        let generators = self.generators(set);
        // Minimality leaves no entry within one label.
        let stored = if set.len() == 1 {
            self.complex.grading().select(&generators).dimensions()
        } else {
            self.complex.part(&generators).hypercohomology()
        };
        if self.kind == Kind::Star { stored.dual() } else { stored }
    }
}

/// The generators whose labels are in a set, in order.
fn generators_at(own: &Lists<ElementId, Generator>, set: &[ElementId]) -> Vec<Generator> {
    let mut generators: Vec<Generator> = set.iter().flat_map(|&x| &own[x]).copied().collect();
    generators.sort_unstable();
    generators
}

/// Both discrete microsupports of an object: the locally closed sets with non-zero local cohomology.
///
/// ```
/// use posheaf::microlocal::Kind;
/// use posheaf::{Derived, Gf2, SimplicialComplex};
/// let edge = SimplicialComplex::simplex(1)?;
/// let microsupport = Derived::<Gf2>::constant(&edge).microsupport()?;
/// assert!(!microsupport.contains(Kind::Star, &edge.interval(0, [0, 1])?)?);
/// assert_eq!(microsupport.cohomology(Kind::Star, &edge.interval([0, 1], [0, 1])?)?, [(1, 1)].into());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
#[apply(convertible)]
pub struct Microsupport<F: Field>([Model<F>; 2]);

impl<F: Field, T> Derived<F, T> {
    /// The `!`-support, where an injective occurs, or the `*`-support, where a stalk is not zero.
    pub fn support(&self, kind: Kind) -> Subset {
        let elements = if kind == Kind::Shriek { self.multiplicities() } else { self.stalks() };
        Subset::new(self.poset(), elements.iter().map(|(x, _)| x.id).collect())
    }

    /// Builds the two models that answer all questions about the microsupports.
    #[apply(shared)]
    pub fn microsupport(&self) -> Result<Microsupport<F>> {
        Ok(Microsupport([Model::new(self, Kind::Shriek), Model::new(self.verdier_dual()?.complex(), Kind::Star)]))
    }
}

impl<F: Field> Microsupport<F> {
    /// The poset of the object.
    pub fn poset(&self) -> &Poset {
        self.0[0].complex.poset()
    }

    fn model(&self, kind: Kind, set: &Subset) -> Result<&Model<F>> {
        self.poset().check_same(set.ambient(), "the object and the set")?;
        Ok(&self.0[kind as usize])
    }

    /// The local cohomology of a set.
    pub fn cohomology(&self, kind: Kind, set: &LocallyClosed) -> Result<GradedDimension> {
        Ok(self.model(kind, set)?.cohomology(set.members()))
    }

    /// Whether a set is in the microsupport.
    pub fn contains(&self, kind: Kind, set: &LocallyClosed) -> Result<bool> {
        Ok(!self.cohomology(kind, set)?.is_zero())
    }

    /// Whether a set is in the paper's stricter microsupport: whether any locally closed subset of it
    /// has local cohomology. A set is filtered by its elements, so it is enough to try those.
    pub fn contains_strictly(&self, kind: Kind, set: &LocallyClosed) -> Result<bool> {
        Ok(!self.model(kind, set)?.generators(set.members()).is_empty())
    }

    /// The ends of every interval `[x, y]` in the microsupport, single elements included.
    pub fn intervals(&self, kind: Kind) -> Vec<(Element, Element)> {
        let (poset, model) = (self.poset(), &self.0[kind as usize]);
        let stage = budget::Stage::start("trying intervals", poset.len());
        let scratch = Pool::<Intervals<F>>::default();
        let pieces = parallel::pieces(0..poset.len(), parallel::grain(poset.len(), 512 * poset.len()), |some| {
            let mut found = Vec::new();
            scratch.with(|intervals| {
                for x in ElementId::range(some.clone()) {
                    intervals.with_cohomology(model, x, |y| budget::push(&mut found, (x, y)));
                }
            });
            stage.advance(some.len());
            found
        });
        pieces.into_iter().flatten().map(|(x, y)| (poset.at(x), poset.at(y))).collect()
    }

    /// Every locally closed set in the microsupport. There can be exponentially many, so the poset
    /// may have at most [`limits::ALL_SUBSETS`] elements.
    pub fn sets(&self, kind: Kind) -> Result<Vec<LocallyClosed>> {
        let poset = self.poset();
        limits::check("the size of a poset all of whose subsets are tried", poset.len(), limits::ALL_SUBSETS)?;
        let found = parallel::map_as_stage("trying subsets", 1 << poset.len(), 1 << 10, |mask| {
            let set = LocallyClosed::try_from(Subset::new(
                poset,
                poset.ids().filter(|x| mask >> x.index() & 1 == 1).collect(),
            ))
            .ok();
            set.filter(|set| !self.0[kind as usize].cohomology(set.members()).is_zero())
        });
        Ok(found.into_iter().flatten().collect())
    }
}

impl<F: Field> fmt::Debug for Microsupport<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Microsupport").field(&self.0[0].complex).finish()
    }
}
