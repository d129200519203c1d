//! Rank, kernels and linear systems.

use super::{Echelon, Id, Matrix, Wanted};
use crate::error::check_shape;
use crate::field::sharing::{apply, convertible, shared};
use crate::{Field, Result};

impl<F: Field> Matrix<F> {
    /// The rank.
    #[apply(shared)]
    pub fn rank(&self) -> usize {
        Echelon::of(self, Wanted::Rank { at_most: self.columns() }).pivots().len()
    }

    /// A matrix whose columns are a basis of the kernel.
    pub fn kernel(&self) -> Self {
        self.transpose().left_kernel().transpose()
    }

    /// An `x` with `self · x = right`, or `None` if there is none.
    pub fn solve(&self, right: &Self) -> Result<Option<Self>> {
        check_shape(|| "the right-hand side".into(), (self.rows(), right.columns()), right.shape())?;
        Ok(self.solve_right(right))
    }

    /// The inverse, or `None` if the matrix is singular or not square.
    pub fn inverse(&self) -> Option<Self> {
        if self.rows() != self.columns() {
            return None;
        }
        self.solve_left(&Self::identity(self.rows()))
    }

    pub(crate) fn is_invertible(&self) -> bool {
        self.rows() == self.columns() && self.rank() == self.rows()
    }

    /// Rows that are a basis of the `x` with `x · self = 0`.
    #[apply(shared)]
    pub(crate) fn left_kernel(&self) -> Self {
        Echelon::of(self, Wanted::Relations).relations
    }

    /// The rows that do not depend on earlier ones.
    #[apply(shared)]
    pub(crate) fn independent_rows(&self) -> Vec<u32> {
        Echelon::of(self, Wanted::Rows).pivots().iter().map(|pivot| pivot.row).collect()
    }

    /// The independent rows: a basis of the span of all.
    pub(crate) fn row_space(&self) -> Self {
        self.select_rows(&self.independent_rows())
    }

    pub(crate) fn solve_right(&self, right: &Self) -> Option<Self> {
        Self::left_solution(self.transpose(), right.transpose()).map(|x| x.transpose())
    }

    /// An `x` with `x · self = right`.
    pub(crate) fn solve_left(&self, right: &Self) -> Option<Self> {
        Self::left_solution(self.clone(), right.clone())
    }

    /// [`Self::solve_left`].
    #[apply(shared)]
    fn left_solution(mut left: Self, right: Self) -> Option<Self> {
        let (unknowns, sides) = (left.rows(), right.rows());
        left.append(right.negated());
        let echelon = Echelon::of(&left, Wanted::Relations);
        drop(left);
        if echelon.pivots().last().is_some_and(|pivot| pivot.row.index() >= unknowns) {
            return None;
        }
        let count = echelon.relations.rows();
        Some(echelon.relations.block(count - sides..count, 0..unknowns))
    }
}

/// The homology at the middle of two matrices that compose to zero, with a chosen basis.
#[apply(convertible)]
pub(crate) struct Subquotient<F> {
    /// Columns: cycles that represent the basis.
    pub(crate) representatives: Matrix<F>,
    /// Takes a cycle to the coordinates of its class.
    pub(crate) coordinates: Matrix<F>,
}

impl<F: Field> Subquotient<F> {
    #[apply(shared)]
    pub(crate) fn new(incoming: &Matrix<F>, outgoing: &Matrix<F>) -> Self {
        let classes = |boundaries: &Matrix<F>, differential: &Matrix<F>| {
            let mut echelon = Echelon::of(boundaries, Wanted::Rows);
            echelon.reduce_uncleared(differential, u32::range(0..differential.rows()), Wanted::Relations);
            echelon.relations
        };
        let representatives = classes(&incoming.transpose(), &outgoing.transpose()).transpose();
        let cocycles = classes(outgoing, incoming);
        let pairing = cocycles.times(&representatives).inverse().expect("homology pairs perfectly with cohomology");
        Subquotient { representatives, coordinates: pairing.times(&cocycles) }
    }
}
