//! The homotopy equivalence that all the rounds of a peel give together.

use std::sync::Arc;

use super::labels::Labels;
use super::reduction::{Needs, Reduction};
use super::round::Round;
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::{Generator, Grading};
use crate::linalg::{indices, positions};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix};

/// The maps between a complex and a smaller one. They are applied round by round, and are never
/// formed unless they are applied to the identity.
#[apply(convertible)]
pub(crate) struct Equivalence<F> {
    rounds: Vec<Round<F>>,
    /// The grading of the smaller complex.
    pub(crate) grading: Grading,
}

impl<F: Field> Equivalence<F> {
    /// The generators that the peel keeps, their differential, and the equivalence. The labels need no
    /// poset: any numbers do that keep their order and are equal only where they are.
    #[apply(shared)]
    pub(crate) fn to_minimal(
        grading: &Grading,
        d: &Arc<Matrix<F>>,
        labels: &[ElementId],
    ) -> (Vec<Generator>, Arc<Matrix<F>>, Self) {
        let Reduction { rounds, kept, grading, d, .. } =
            Reduction::complete(grading, d, Labels::Given(labels), Needs::Maps);
        (kept, d, Equivalence { rounds, grading })
    }

    /// The equivalence of a complex of vector spaces with its homology.
    #[apply(shared)]
    pub(crate) fn to_homology(grading: &Grading, d: &Arc<Matrix<F>>) -> Self {
        let Reduction { rounds, grading, .. } = Reduction::complete(grading, d, Labels::Forgotten, Needs::Maps);
        Equivalence { rounds, grading }
    }

    /// The inclusion of the smaller complex, times `w`.
    #[apply(shared)]
    pub(crate) fn include(&self, mut w: Matrix<F>) -> Matrix<F> {
        for round in self.rounds.iter().rev() {
            w = round.include(&w);
        }
        w
    }

    pub(crate) fn inclusion(&self) -> Matrix<F> {
        self.include(Matrix::identity(self.grading.len()))
    }

    /// The columns of the inclusion in one degree.
    pub(crate) fn representatives(&self, degree: Degree) -> Matrix<F> {
        self.with_coordinates(degree, &Matrix::identity(self.grading.range(degree).len()))
    }

    /// The columns of the inclusion in one degree, times `w`.
    pub(crate) fn with_coordinates(&self, degree: Degree, w: &Matrix<F>) -> Matrix<F> {
        let row_in_w: Vec<u32> = positions(&self.generators(degree), self.grading.len());
        self.include(w.select_rows(&row_in_w))
    }

    /// The projection to the smaller complex, times `w`.
    #[apply(shared)]
    pub(crate) fn project(&self, mut w: Matrix<F>) -> Matrix<F> {
        for round in &self.rounds {
            w = round.project(&w);
        }
        w
    }

    /// `w` times the projection to the smaller complex.
    #[apply(shared)]
    pub(crate) fn after_projection(&self, mut w: Matrix<F>) -> Matrix<F> {
        for round in self.rounds.iter().rev() {
            w = round.after_projection(&w);
        }
        w
    }

    /// The rows of [`Self::project`] in one degree.
    pub(crate) fn coordinates(&self, degree: Degree, w: Matrix<F>) -> Matrix<F> {
        self.project(w).select_rows(&self.generators(degree))
    }

    /// `h · w`, where `1 − inclusion · projection = dh + hd`. For two rounds, `h = h₁ + i₁·h₂·p₁`.
    #[apply(shared)]
    pub(crate) fn homotopy(&self, mut w: Matrix<F>) -> Matrix<F> {
        let mut own_parts = Vec::new();
        for round in &self.rounds {
            own_parts.push(round.homotopy(&w));
            w = round.project(&w);
        }
        let mut of_later_rounds = Matrix::zero(self.grading.len(), w.columns());
        for (round, own_part) in self.rounds.iter().zip(own_parts).rev() {
            of_later_rounds = own_part.plus(&round.include(&of_later_rounds));
        }
        of_later_rounds
    }

    fn generators(&self, degree: Degree) -> Vec<Generator> {
        indices(self.grading.range(degree))
    }
}
