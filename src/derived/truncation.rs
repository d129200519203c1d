//! Truncation in the standard t-structure.

use super::{Derived, Morphism, Triangle};
use crate::budget::or_refuse;
use crate::injective::{Input, MappingCone, Resolved};
use crate::{Degree, Field, Result};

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
        or_refuse(self.to_upper_part(n.saturating_add(1))).cone().rotate_back()
    }

    pub(crate) fn lower_part(&self, n: Degree) -> Result<Self> {
        let cone = MappingCone::new(self.to_upper_part(n.saturating_add(1))?.chain_map());
        Ok(Derived::trusted(cone.complex.minimal().shift(-1)))
    }

    /// A sweep that leaves the classes below `n` alone resolves only the others.
    fn upper_part(&self, n: Degree) -> Result<Resolved<F>> {
        Resolved::new(Input::injectives(self).at_least(n))
    }

    fn to_upper_part(&self, n: Degree) -> Result<Morphism<F, T>> {
        let upper = self.upper_part(n)?;
        Ok(Morphism::trusted(self, &upper.complex, upper.augmentation()))
    }
}
