//! Truncation: in the standard t-structure, and at a floor that may vary with the element.

use super::{Derived, Morphism, Triangle};
use crate::budget::or_refuse;
use crate::field::sharing::{apply, shared};
use crate::injective::{Floor, Generator, MappingCone, Resolved};
use crate::linalg::indices;
use crate::plan::{self, TruncationRoute};
use crate::poset::ElementId;
use crate::{ChainMap, Degree, Field, InjectiveComplex, Matrix, Result};

impl<F: Field, T> Derived<F, T> {
    /// `τ≤n A`, which keeps the cohomology sheaves in degrees up to `n`.
    pub fn truncate_at_most(&self, n: Degree) -> Self {
        or_refuse(self.part_below(&Floor::constant(n).raised(1)))
    }

    /// `τ≥n A`, which keeps the cohomology sheaves in degrees from `n` on.
    #[apply(shared)]
    pub fn truncate_at_least(&self, n: Degree) -> Self {
        or_refuse(self.upper_part(&Floor::constant(n))).into_object()
    }

    /// The cohomology sheaf `Hⁿ A`, resolved, in degree 0. It is isomorphic to
    /// `cohomology_sheaf(n).resolve()`, and never writes out the stalks of that sheaf.
    pub fn cohomology(&self, n: Degree) -> Self {
        or_refuse(self.try_cohomology(n))
    }

    #[apply(shared)]
    fn try_cohomology(&self, n: Degree) -> Result<Self> {
        if self.grading().range(n).is_empty() {
            return Ok(Derived::trusted(InjectiveComplex::zero(self.poset())));
        }
        // `Hⁿ` depends on three terms alone.
        let near: Vec<Generator> = indices(self.grading().range(n - 1).start..self.grading().range(n + 1).end);
        let shifted = Self::trusted(self.part(&near).checked_shifted(n)?);
        if let TruncationRoute::Intervals = plan::truncation(self.poset(), shifted.len(), true) {
            return Ok(Resolved::intervals(&shifted, 0..=0).into_object());
        }
        shifted.upper_part(&Floor::constant(0))?.into_object().part_below(&Floor::constant(1))
    }

    /// `τ≤n A → A → τ≥n+1 A → (τ≤n A)[1]`.
    pub fn truncation_triangle(&self, n: Degree) -> Triangle<F, T> {
        or_refuse(self.triangle_at(&Floor::constant(n).raised(1)))
    }

    /// The part below a floor, the object, and its upper part.
    #[apply(shared)]
    pub(crate) fn triangle_at(&self, floor: &Floor) -> Result<Triangle<F, T>> {
        self.check_room_to_shift()?;
        Ok(self.to_upper_part(floor)?.cone().rotate_back())
    }

    /// `τ≤n` passes through `A[1]`, and through the shift of a resolution, which may be longer.
    fn check_room_to_shift(&self) -> Result<()> {
        self.grading().shift(1).check()?;
        self.grading().shift(-2 - self.poset().len() as Degree).check()
    }

    #[apply(shared)]
    pub(crate) fn part_below(&self, floor: &Floor) -> Result<Self> {
        self.check_room_to_shift()?;
        Ok(self.to_upper_part(floor)?.cone_object().shift(-1))
    }

    /// The part from a floor on, resolved.
    #[apply(shared)]
    pub(crate) fn upper_part(&self, floor: &Floor) -> Result<Resolved<F>> {
        if self.generator_below(floor).is_none() {
            return Ok(Resolved::itself(self));
        }
        Resolved::upper_part(self, floor)
    }

    /// The label and degree of a generator below the floor.
    pub(crate) fn generator_below(&self, floor: &Floor) -> Option<(ElementId, Degree)> {
        let mut generators = self.label_ids().iter().copied().zip(self.grading().degrees());
        generators.find(|&(x, degree)| degree < floor.at(x))
    }

    pub(crate) fn to_upper_part(&self, floor: &Floor) -> Result<Morphism<F, T>> {
        let upper = self.upper_part(floor)?;
        Ok(Morphism::trusted(self, &upper.complex, upper.augmentation()))
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// The map between the upper parts.
    pub(crate) fn upper_part(&self, floor: &Floor) -> Result<Self> {
        Ok(self.source().upper_part(floor)?.map_to(&self.target().upper_part(floor)?, self.matrix()))
    }

    /// The map between the parts below a floor. The square with the upper parts commutes up to a homotopy, which is the
    /// corner of the map between their cones.
    pub(crate) fn part_below(&self, floor: &Floor) -> Result<Self> {
        self.source().check_room_to_shift()?;
        self.target().check_room_to_shift()?;
        let upper_source = self.source().upper_part(floor)?;
        let upper_target = self.target().upper_part(floor)?;
        let to_upper_source = ChainMap::trusted(self.source(), &upper_source.complex, upper_source.augmentation());
        let to_upper_target = ChainMap::trusted(self.target(), &upper_target.complex, upper_target.augmentation());
        let (from, to) = (MappingCone::new(&to_upper_source), MappingCone::new(&to_upper_target));
        let around = to_upper_target.matrix().times(self.matrix());
        let lifted = upper_source.lift_with_homotopy(&upper_target.complex, &around);
        let corner = lifted.homotopy.negated();
        let blocks = [
            self.matrix().placed(&to.source, &from.source),
            corner.placed(&to.target, &from.source),
            lifted.map.placed(&to.target, &from.target),
        ];
        let of_cones = Matrix::scatter(to.complex.len(), from.complex.len(), blocks);
        Ok(from.complex.peeling().map_to(&to.complex.peeling(), &of_cones).shift(-1))
    }
}
