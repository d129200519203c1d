//! A matrix that is written out when it is first read.

use std::sync::Arc;

use super::Matrix;
use crate::Field;
use crate::field::sharing::{apply, convertible};
use crate::memo::Memo;

/// A [`Matrix`] takes space for each of its rows, and a list of entries does not. That matters for
/// thousands of maps between two large complexes, each with a few entries.
#[derive(Clone)]
#[apply(convertible)]
pub(crate) enum Deferred<F> {
    Written(Arc<Matrix<F>>),
    Listed(Arc<Listed<F>>),
}

#[apply(convertible)]
pub(crate) struct Listed<F> {
    rows: usize,
    columns: usize,
    entries: Vec<(u32, u32, F)>,
    written: Memo<Arc<Matrix<F>>>,
}

impl<F: Field> Deferred<F> {
    /// From `(row, column, value)`.
    pub(crate) fn listed(rows: usize, columns: usize, entries: Vec<(u32, u32, F)>) -> Self {
        Deferred::Listed(Arc::new(Listed { rows, columns, entries, written: Memo::new() }))
    }

    #[inline]
    pub(crate) fn get(&self) -> &Arc<Matrix<F>> {
        match self {
            Deferred::Written(matrix) => matrix,
            Deferred::Listed(listed) => listed.write(),
        }
    }
}

impl<F: Field> Listed<F> {
    fn write(&self) -> &Arc<Matrix<F>> {
        self.written.get_or_compute(|| Arc::new(Matrix::from_triples(self.rows, self.columns, self.entries.clone())))
    }
}

impl<F: Field> PartialEq for Deferred<F> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<F: Field> Eq for Deferred<F> {}
