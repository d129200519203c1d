//! Lending a matrix over a finite field to the kernels that such fields share.
//!
//! The kernels are compiled for `ScopedField`, which is set for the length of a call. They make the same
//! choices as a field's own would, so the results are equal entry by entry.

use super::Matrix;
use crate::Field;
use crate::field::scoped::{Scope, ScopedField};

/// The same element in another type for the same field.
pub(crate) fn same_element<F: Field, G: Field>(value: F) -> G {
    G::from_shared_code(value.shared_code())
}

impl<F: Field> Matrix<F> {
    /// The same matrix in another type for the same field. It keeps its storage.
    #[inline(never)]
    pub(crate) fn converted<G: Field>(self) -> Matrix<G> {
        crate::budget::step(self.len());
        let values = self.values.into_iter().map(same_element).collect();
        Matrix { columns: self.columns, pattern: self.pattern, values }
    }

    /// Calls `work` on a copy over the shared field.
    pub(crate) fn lend<T>(&self, work: impl FnOnce(Matrix<ScopedField>) -> T) -> T {
        Scope::of::<F>().enter(|| work(self.clone().converted()))
    }
}
