//! Truncation in the standard t-structure.

use super::{Derived, Morphism, Resolved, Triangle};
use crate::injective::Input;
use crate::{Degree, Field};

impl<F: Field, T> Derived<F, T> {
    /// `τ≤n A`, which keeps the cohomology sheaves in degrees up to `n`.
    pub fn truncate_at_most(&self, n: Degree) -> Self {
        Derived::trusted(
            self.to_upper_part(n.saturating_add(1)).chain_map().cone_with_places().0.peel().complex().shift(-1),
        )
    }

    /// `τ≥n A`, which keeps the cohomology sheaves in degrees from `n` on.
    pub fn truncate_at_least(&self, n: Degree) -> Self {
        self.upper_part(n).into_object()
    }

    /// `τ≤n A → A → τ≥n+1 A → (τ≤n A)[1]`.
    pub fn truncation_triangle(&self, n: Degree) -> Triangle<F, T> {
        self.to_upper_part(n.saturating_add(1)).cone().rotate_back()
    }

    /// A sweep that leaves the classes below `n` alone resolves only the others.
    fn upper_part(&self, n: Degree) -> Resolved<F> {
        Resolved::new(Input { lowest: n, ..Input::injectives(self) })
    }

    fn to_upper_part(&self, n: Degree) -> Morphism<F, T> {
        let upper = self.upper_part(n);
        Morphism::trusted(self, &upper.complex, upper.augmentation())
    }
}
