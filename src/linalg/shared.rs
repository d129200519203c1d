//! Lending a matrix over one prime field to the kernels that all primes share.
//!
//! Those are compiled for `ScopedFp`, whose prime is set for the length of a call. They make the same
//! choices as a field's own would, so the results are equal entry by entry.

use super::Matrix;
use crate::Field;
use crate::field::scoped::{self, ScopedFp};

/// Runs `work` with the prime of `F` as that of `ScopedFp`.
pub(crate) fn with_prime_of<F: Field, T>(work: impl FnOnce() -> T) -> T {
    scoped::with(F::characteristic(), work)
}

/// The same element in another type for the same prime field.
pub(crate) fn same_residue<F: Field, G: Field>(value: F) -> G {
    G::from_i64(value.residue().expect("only prime fields share kernels") as i64)
}

impl<F: Field> Matrix<F> {
    /// The same matrix in another type for the same prime field. It keeps its storage.
    pub(crate) fn converted<G: Field>(self) -> Matrix<G> {
        crate::budget::step(self.len());
        let values = self.values.into_iter().map(same_residue).collect();
        Matrix { columns: self.columns, pattern: self.pattern, values }
    }

    /// Calls `work` on a copy over the shared field.
    pub(crate) fn lend<T>(&self, work: impl FnOnce(Matrix<ScopedFp>) -> T) -> T {
        with_prime_of::<F, T>(|| work(self.clone().converted()))
    }
}
