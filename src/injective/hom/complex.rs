//! What a Hom complex stores.

use std::sync::Arc;

use crate::field::sharing::{apply, convertible};
use crate::injective::contraction::Contraction;
use crate::injective::{Generator, Grading, InjectiveComplex};
use crate::linalg::{Id, id_type};
use crate::{Field, Matrix};

id_type! {
    /// A basis vector of a Hom complex: a generator of `B` with a class of `A` at its label.
    pub(super) BasisVector
}

/// Several graded maps from `A` to `B` are held as [`Forms`](crate::injective::Forms): a row for each generator of `B`, whose
/// terms have a generator of `A` on the left and the number of the map on the right.
#[apply(convertible)]
pub(crate) struct HomComplex<F: Field> {
    pub(super) source: Contraction<F>,
    pub(super) target: InjectiveComplex<F>,
    /// For each generator of `B`, the first class at its label that gives a basis vector. Those classes are
    /// consecutive.
    pub(super) first_classes: Vec<u32>,
    /// Where the basis vectors of each generator start in `basis`, and where those of the last one end.
    pub(super) starts: Vec<usize>,
    pub(super) basis: Vec<BasisVector>,
    pub(crate) grading: Grading,
    pub(crate) d: Arc<Matrix<F>>,
}

impl<F: Field> HomComplex<F> {
    pub(super) fn basis_of(&self, generator: Generator) -> &[BasisVector] {
        &self.basis[self.starts[generator.index()]..self.starts[generator.index() + 1]]
    }
}
