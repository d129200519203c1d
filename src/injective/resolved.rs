//! The minimal resolution of an input, by a sweep or by whatever the [plan] puts in its place.

use std::cell::OnceCell;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::formula::{self, FormulaMaps};
use super::map::Lifted;
use super::planned::sweep;
use super::sweep::Swept;
use super::{ChangeOfBasis, Floor, Generator, Grading, InjectiveComplex, Input};
use crate::field::sharing::{apply, convertible, shared};
use crate::plan::{self, ProjectivesRoute, PullbackRoute, TruncationRoute};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, MonotoneMap, Poset, Result, limits};

/// The minimal injective resolution of an input, with what lets maps be lifted to it.
#[apply(convertible)]
pub(crate) struct Resolved<F: Field> {
    pub(crate) complex: InjectiveComplex<F>,
    origin: Origin<F>,
}

#[apply(convertible)]
enum Origin<F: Field> {
    Sweep(Swept<F>),
    Formula(FormulaMaps<F>),
    /// The input was the resolution itself.
    Itself,
    /// The input was the sum of the resolution, on these generators of a new basis, and of a complex
    /// that every map to be lifted kills.
    Summand(Arc<ChangeOfBasis<F>>, Vec<Generator>),
}

/// The resolution of `k`, whose augmentation is the sum of its generators in degree 0. It is made when the plan or
/// a formula first needs it.
struct Constant<'a, F: Field>(&'a Poset, OnceCell<Result<InjectiveComplex<F>>>);

impl<'a, F: Field> Constant<'a, F> {
    fn on(poset: &'a Poset) -> Self {
        Constant(poset, OnceCell::new())
    }

    fn get(&self) -> Result<InjectiveComplex<F>> {
        let resolve = || {
            let maximal: Vec<ElementId> = self.0.maximal_ids().collect();
            if maximal.len() == 1 {
                return Ok(InjectiveComplex::trusted(self.0, maximal, Grading::new([(0, 1)]), Matrix::zero(1, 1)));
            }
            let resolved = Resolved::<F>::checked(Input::constant(self.0))?;
            debug_assert!(resolved.augmentation().entries().all(|(_, _, value)| *value == F::one()));
            Ok(resolved.complex)
        };
        self.1.get_or_init(resolve).clone()
    }
}

impl<F: Field> Resolved<F> {
    /// Resolves by a sweep that is bounded only by the budget, and by what can be numbered.
    pub(crate) fn new(input: Input<F>) -> Result<Self> {
        Self::swept(input, usize::MAX)
    }

    /// Resolves by a sweep that is refused past [`limits::ENTRIES`] stored entries.
    pub(crate) fn checked(input: Input<F>) -> Result<Self> {
        Self::swept(input, limits::ENTRIES)
    }

    #[apply(shared)]
    fn swept(input: Input<F>, limit: usize) -> Result<Self> {
        let (complex, swept) = sweep(input, limit)?;
        Ok(Resolved { complex, origin: Origin::Sweep(swept) })
    }

    pub(super) fn by_formula((complex, maps): (InjectiveComplex<F>, FormulaMaps<F>)) -> Self {
        Resolved { complex, origin: Origin::Formula(maps) }
    }

    /// A minimal complex as its own resolution. A sweep would give it back in another basis.
    pub(crate) fn itself(minimal: &InjectiveComplex<F>) -> Self {
        Resolved { complex: minimal.clone(), origin: Origin::Itself }
    }

    /// Resolves `f^*` of a complex of injectives. A sweep has the limit of [`Self::checked`].
    #[apply(shared)]
    pub(crate) fn pullback(a: &InjectiveComplex<F>, f: MonotoneMap) -> Result<Self> {
        match Self::pullback_without_a_sweep(a, &f)? {
            Some(resolved) => Ok(resolved),
            None => Self::checked(Input::pullback(a, f)),
        }
    }

    /// As [`Self::pullback`], but `None` where the route is a sweep.
    pub(super) fn pullback_without_a_sweep(a: &InjectiveComplex<F>, f: &MonotoneMap) -> Result<Option<Self>> {
        let k = Constant::<F>::on(f.source());
        let found = match plan::pullback(f, a.label_ids(), &|| Ok(k.get()?.len()))? {
            PullbackRoute::Adjoint(adjoint) => Some(formula::pullback_by_adjoint(a, f.source(), &adjoint)?),
            PullbackRoute::Staircases(inclusion) => formula::pullback_by_staircases(a, f, &inclusion)?,
            PullbackRoute::Meets(inclusion, meets) => {
                Some(formula::pullback_by_meets(a, &inclusion, &meets, k.get()?)?)
            }
            PullbackRoute::Sweep => None,
        };
        Ok(found.map(Self::by_formula))
    }

    /// Resolves `f^*` of labeled matrices that are read as maps between projectives. A sweep is refused past `limit`
    /// stored entries.
    #[apply(shared)]
    pub(crate) fn projectives(a: &InjectiveComplex<F>, f: MonotoneMap, limit: usize) -> Result<Self> {
        let k = Constant::<F>::on(f.source());
        match plan::projectives(&f, a.d().size(), &|| Ok(k.get()?.len()))? {
            ProjectivesRoute::Koszul { axes, adjoint } => {
                formula::projectives_by_koszul(a, &adjoint, &axes, k.get()?).map(Self::by_formula)
            }
            ProjectivesRoute::Sweep => {
                drop(k);
                Self::swept(Input::projectives(a, f.clone()), limit)
            }
        }
    }

    /// Resolves the part of a minimal complex from a floor on.
    #[apply(shared)]
    pub(crate) fn upper_part(a: &InjectiveComplex<F>, floor: &Floor) -> Result<Self> {
        let found = match plan::truncation(a.poset(), a.len(), floor.as_constant().is_some()) {
            TruncationRoute::Intervals => Some(Self::intervals(a, floor.least()..=Degree::MAX)),
            TruncationRoute::Syzygies { axes, most_generators } => {
                formula::truncation_by_syzygies(a, floor, &axes, most_generators)?.map(Self::by_formula)
            }
            TruncationRoute::Sweep => None,
        };
        found.map_or_else(|| Self::new(Input::injectives(a).at_least(floor)), Ok)
    }

    /// The blocks of a minimal complex on a fence that start in these degrees. Each block is the resolution of an
    /// interval, in one degree or two. Where it has two its differential is onto, so it has no chain map to a complex
    /// that starts above its first.
    pub(crate) fn intervals(a: &InjectiveComplex<F>, degrees: RangeInclusive<Degree>) -> Self {
        let split = a.split();
        assert!(split.blocks.iter().all(|block| !block.has_tie), "the blocks on a fence are intervals");
        let chosen = split.blocks.iter().filter(|block| degrees.contains(&a.degree(block.generators[0])));
        let mut generators: Vec<Generator> = chosen.flat_map(|block| &block.generators).copied().collect();
        generators.sort_unstable();
        Resolved { complex: split.complex.part(&generators), origin: Origin::Summand(split.change, generators) }
    }

    /// `ε`: for each generator, a covector on the input at its label.
    #[apply(shared)]
    pub(crate) fn augmentation(&self) -> Matrix<F> {
        match &self.origin {
            Origin::Sweep(swept) => swept.augmentation(),
            Origin::Formula(maps) => maps.augmentation(&self.complex),
            Origin::Itself => Matrix::identity(self.complex.len()),
            Origin::Summand(change, generators) => change.projection(generators),
        }
    }

    /// A chain map `φ` from the resolution to `target`, with `φ∘ε` homotopic to `map`.
    ///
    /// `map` is a chain map from the input: for each generator of `target`, a covector at its label.
    /// After a truncation, no generator of `target` may lie below its floor.
    #[apply(shared)]
    pub(crate) fn lift_matrix(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Matrix<F> {
        match &self.origin {
            Origin::Sweep(swept) => swept.lift_matrix(target, map),
            Origin::Formula(maps) => maps.lift_matrix(target, map),
            Origin::Itself => map.clone(),
            Origin::Summand(change, generators) => map.times(&change.inclusion(generators)),
        }
    }

    /// [`Self::lift_matrix`], with the homotopy.
    #[apply(shared)]
    pub(crate) fn lift_with_homotopy(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Lifted<F> {
        match &self.origin {
            Origin::Sweep(swept) => swept.lift_with_homotopy(target, map),
            Origin::Formula(maps) => maps.lift_with_homotopy(target, map),
            Origin::Itself | Origin::Summand(..) => {
                Lifted { map: self.lift_matrix(target, map), homotopy: Matrix::zero(map.rows(), map.columns()) }
            }
        }
    }

    /// The chain map between the two resolutions that one between the two inputs becomes.
    #[apply(shared)]
    pub(crate) fn matrix_to(&self, target: &Self, map: &Matrix<F>) -> Matrix<F> {
        if let (Origin::Formula(from), Origin::Formula(to)) = (&self.origin, &target.origin)
            && let Some(matrix) = from.map_to(to, map)
        {
            return matrix;
        }
        self.lift_matrix(&target.complex, &target.augmentation().times(map))
    }

    /// A chain map from the resolution to the input that `ε` undoes, where a formula gives one.
    pub(super) fn inclusion(&self) -> Option<Matrix<F>> {
        if let Origin::Formula(maps) = &self.origin { maps.inclusion() } else { None }
    }

    /// The sweep of an input that no formula resolves, such as a complex of sheaves.
    pub(super) fn sweep(&self) -> &Swept<F> {
        let Origin::Sweep(swept) = &self.origin else { unreachable!("a complex of sheaves is swept") };
        swept
    }
}
