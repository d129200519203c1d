//! The [peel](super::peel) of a complex of injectives.

use super::peel::minimal_differential;
use super::{Equivalence, InjectiveComplex, homology};
use crate::field::sharing::{apply, shared};
use crate::{Field, GradedDimension};

impl<F: Field> InjectiveComplex<F> {
    /// The dimensions of the hypercohomology: the cohomology of the matrices without their labels.
    pub fn hypercohomology(&self) -> GradedDimension {
        homology(self.grading(), self.d())
    }

    /// The minimal complex. It equals that of [`Self::minimal_with_maps`].
    #[apply(shared)]
    pub(crate) fn minimal(&self) -> Self {
        let (kept, d) = minimal_differential(self.grading(), self.d(), self.label_ids());
        self.with_generators(&kept, d)
    }

    /// The minimal complex, and the equivalence with it.
    pub(crate) fn minimal_with_maps(&self) -> (Self, Equivalence<F>) {
        let (kept, d, equivalence) = Equivalence::to_minimal(self.grading(), self.d(), self.label_ids());
        (self.with_generators(&kept, d), equivalence)
    }

    /// The equivalence of the matrices, without their labels, with the hypercohomology.
    pub(crate) fn to_hypercohomology(&self) -> &Equivalence<F> {
        self.to_hypercohomology.get_or_compute(|| Equivalence::to_homology(self.grading(), self.d()))
    }
}
