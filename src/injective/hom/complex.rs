//! What a Hom complex stores.

use std::sync::Arc;

use crate::injective::contraction::Contraction;
use crate::injective::{Generator, Grading, InjectiveComplex};
use crate::linalg::{Id, id_type};
use crate::{Field, Matrix};

id_type! {
    /// A basis vector of a Hom complex.
    pub(super) Unit
}

/// Several graded maps from `A` to `B` are held as [`Forms`](crate::injective::Forms): a row for each generator of `B`, whose
/// terms have a generator of `A` on the left and the number of the map on the right.
pub(crate) struct HomComplex<F: Field> {
    pub(super) source: Contraction<F>,
    pub(super) target: InjectiveComplex<F>,
    /// For each generator of `B`, the first of the consecutive classes that have a unit.
    pub(super) first_classes: Vec<u32>,
    /// Where those units start in `units`, and the last ones end.
    pub(super) starts: Vec<usize>,
    pub(super) units: Vec<Unit>,
    pub(crate) grading: Grading,
    pub(crate) d: Arc<Matrix<F>>,
}

impl<F: Field> HomComplex<F> {
    /// A copy in another type for the same field.
    pub(super) fn converted<G: Field>(&self) -> HomComplex<G> {
        HomComplex {
            source: self.source.converted(),
            target: self.target.converted(),
            first_classes: self.first_classes.clone(),
            starts: self.starts.clone(),
            units: self.units.clone(),
            grading: self.grading.clone(),
            d: Arc::new(Matrix::clone(&self.d).converted()),
        }
    }

    pub(super) fn units_of(&self, generator: Generator) -> &[Unit] {
        &self.units[self.starts[generator.index()]..self.starts[generator.index() + 1]]
    }
}
