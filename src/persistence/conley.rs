//! Conley complexes: the minimal complex of a graded one.

use std::fmt;
use std::sync::Arc;

use super::order::Order;
use super::{Grade, GradedComplex};
use crate::injective::{Equivalence, Grading};
use crate::linalg::{Id, indices};
use crate::poset::ElementId;
use crate::{Degree, Error, Field, GradedDimension, Matrix, Result, Subset};

/// The smallest graded complex that is homotopy equivalent to a given one, by maps that never raise a
/// grade. Its cells at a grade are a basis of the Conley index there. Cloning is cheap.
///
/// It is unique up to isomorphism. Its connection matrices are one choice, and may not be the only one.
#[derive(Clone)]
pub struct ConleyComplex<F: Field> {
    complex: GradedComplex<F>,
    original: Grading,
    /// On cochains.
    equivalence: Arc<Equivalence<F>>,
}

impl<F: Field> GradedComplex<F> {
    /// The Conley complex, if each cell has one grade.
    pub fn conley_complex(&self) -> Result<ConleyComplex<F>> {
        self.check_has_grades(Degree::MIN)?;
        if !self.births.are_single() {
            return Err(Error::invalid("a Conley complex needs one grade for each cell, and a finite one"));
        }
        let (complex, _, equivalence) = self.minimal();
        Ok(ConleyComplex { complex, original: self.grading.clone(), equivalence: Arc::new(equivalence) })
    }
}

impl<F: Field> ConleyComplex<F> {
    /// The complex. Its cells are some of the original ones, and keep their names and their order.
    pub fn complex(&self) -> &GradedComplex<F> {
        &self.complex
    }

    /// The Conley index, as its dimension in each degree, at each grade where it is not zero. Lower grades come first.
    pub fn indices(&self) -> Vec<(Grade, GradedDimension)> {
        let (distinct, places) = self.complex.births.points.distinct();
        let mut indices = vec![GradedDimension::default(); distinct.len()];
        for (place, degree) in places.iter().zip(self.complex.grading.degrees()) {
            indices[place.index()].add(degree, 1);
        }
        distinct.iter().map(|point| self.complex.order.grade(point)).zip(indices).collect()
    }

    /// The boundary that leaves a degree of the [complex](Self::complex). Each entry goes to a strictly
    /// lower grade. For a multivector field it shows a connecting orbit, which may be broken.
    pub fn connection_matrix(&self, degree: Degree) -> Matrix<F> {
        self.complex.boundary(degree)
    }

    /// The chain map `i` to the original complex, in one degree.
    pub fn inclusion(&self, degree: Degree) -> Matrix<F> {
        let chains = self.equivalence.after_projection(unit_rows(&self.complex.grading, degree));
        chains.block(0..chains.rows(), self.original.range(degree)).transpose()
    }

    /// The chain map `p` from the original complex, with `p·i = 1`.
    pub fn projection(&self, degree: Degree) -> Matrix<F> {
        let cochains = self.equivalence.representatives(degree);
        cochains.block(self.original.range(degree), 0..cochains.columns()).transpose()
    }

    /// The homotopy `h` on the original complex, from this degree to the next, with `1 − i·p = ∂·h + h·∂`.
    /// On a large complex it can have far more entries than the other two.
    pub fn homotopy(&self, degree: Degree) -> Matrix<F> {
        let cochains = self.equivalence.homotopy(unit_rows(&self.original, degree.saturating_add(1)).transpose());
        cochains.block(self.original.range(degree), 0..cochains.columns()).transpose()
    }

    /// The grades with an index that is not zero, if they are in a poset, and the pairs of their places
    /// that a connection matrix joins, the lower first.
    pub(crate) fn connections(&self) -> Result<(Subset, Vec<(ElementId, ElementId)>)> {
        let Order::Poset(poset) = &self.complex.order else {
            return Err(Error::invalid("a Conley–Morse graph needs grades in a poset"));
        };
        let (distinct, places) = self.complex.births.points.distinct();
        let place = |cell: u32| ElementId::from_raw(places[cell.index()]);
        let mut joined: Vec<_> =
            self.complex.boundaries.support().map(|(cell, face)| (place(face), place(cell))).collect();
        joined.sort_unstable();
        joined.dedup();
        Ok((Subset::new(poset, distinct.iter().map(|point| ElementId::from_raw(point[0])).collect()), joined))
    }
}

/// The rows of the identity in one degree.
fn unit_rows<F: Field>(grading: &Grading, degree: Degree) -> Matrix<F> {
    Matrix::selection(&indices::<u32>(grading.range(degree)), grading.len())
}

/// The indices, shortened when many; `{:#}` prints all of them.
impl<F: Field> fmt::Display for ConleyComplex<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Conley complex over {}, with the cells {}", F::name(), self.complex.generators())?;
        crate::write_list(f, self.indices().iter().map(|(grade, index)| format!("\n  {grade}: {index}")), "")
    }
}

crate::debug_as_display!([F: Field] ConleyComplex<F>);
