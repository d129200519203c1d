//! Truncation in the standard t-structure.

use super::{Derived, Morphism, Triangle};
use crate::budget::or_refuse;
use crate::injective::{Input, MappingCone, Resolved};
use crate::{ChainMap, Degree, Field, Matrix, Result};

impl<F: Field, T> Derived<F, T> {
    /// `τ≤n A`, which keeps the cohomology sheaves in degrees up to `n`.
    pub fn truncate_at_most(&self, n: Degree) -> Self {
        or_refuse(self.lower_part(n))
    }

    /// `τ≥n A`, which keeps the cohomology sheaves in degrees from `n` on.
    pub fn truncate_at_least(&self, n: Degree) -> Self {
        or_refuse(self.upper_part(n)).into_object()
    }

    /// `τ≤n A → A → τ≥n+1 A → (τ≤n A)[1]`.
    pub fn truncation_triangle(&self, n: Degree) -> Triangle<F, T> {
        or_refuse(self.try_truncation_triangle(n))
    }

    #[inline(never)]
    pub(crate) fn try_truncation_triangle(&self, n: Degree) -> Result<Triangle<F, T>> {
        self.check_room_to_shift()?;
        Ok(self.to_upper_part(n.saturating_add(1))?.cone().rotate_back())
    }

    /// `τ≤n` passes through `A[1]`, and through the shift of a resolution, which may be longer.
    fn check_room_to_shift(&self) -> Result<()> {
        self.grading().shift(1).check()?;
        self.grading().shift(-2 - self.poset().len() as Degree).check()
    }

    #[inline(never)]
    pub(crate) fn lower_part(&self, n: Degree) -> Result<Self> {
        self.check_room_to_shift()?;
        let cone = MappingCone::new(self.to_upper_part(n.saturating_add(1))?.chain_map());
        Ok(Derived::trusted(cone.complex.minimal().shift(-1)))
    }

    /// A sweep that leaves the classes below `n` alone resolves only the others.
    pub(crate) fn upper_part(&self, n: Degree) -> Result<Resolved<F>> {
        Resolved::new(Input::injectives(self).at_least(n))
    }

    pub(crate) fn to_upper_part(&self, n: Degree) -> Result<Morphism<F, T>> {
        let upper = self.upper_part(n)?;
        Ok(Morphism::trusted(self, &upper.complex, upper.augmentation()))
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// `τ≥n` of this morphism.
    pub(crate) fn upper_part(&self, n: Degree) -> Result<Self> {
        Ok(self.source().upper_part(n)?.map_to(&self.target().upper_part(n)?, self.matrix()))
    }

    /// `τ≤n` of this morphism. The square with the upper parts commutes up to a homotopy, which is the
    /// corner of the map between their cones.
    pub(crate) fn lower_part(&self, n: Degree) -> Result<Self> {
        self.source().check_room_to_shift()?;
        self.target().check_room_to_shift()?;
        let above = n.saturating_add(1);
        let upper_source = self.source().upper_part(above)?;
        let upper_target = self.target().upper_part(above)?;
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
