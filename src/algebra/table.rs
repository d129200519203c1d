//! Arithmetic in an algebra that is given by its structure constants.
//!
//! Elements are the rows of a matrix, and so a subspace is a matrix whose rows span it.

use num_bigint::BigUint;

use crate::field::sharing::{apply, convertible};
use crate::linalg::{Id, RowSum};
use crate::{Field, Matrix, budget};

#[apply(convertible)]
pub(super) struct Table<F> {
    /// Row `i·n + j` is `b_i · b_j`.
    pub(super) constants: Matrix<F>,
    pub(super) unit: Matrix<F>,
}

impl<F: Field> Table<F> {
    pub(super) fn dimension(&self) -> usize {
        self.constants.columns()
    }

    pub(super) fn basis(&self) -> Matrix<F> {
        Matrix::identity(self.dimension())
    }

    /// Each row of `left` times each of `right`, with those of `right` running fastest.
    pub(super) fn products(&self, left: &Matrix<F>, right: &Matrix<F>) -> Matrix<F> {
        let pairs = (0..left.rows()).flat_map(|x| (0..right.rows()).map(move |y| (x, y)));
        self.chosen_products(left, right, &mut { pairs })
    }

    /// A product for each pair of a row of `left` and one of `right`.
    pub(super) fn chosen_products(
        &self,
        left: &Matrix<F>,
        right: &Matrix<F>,
        pairs: &mut dyn Iterator<Item = (usize, usize)>,
    ) -> Matrix<F> {
        let n = self.dimension();
        let (mut products, mut sum) = (Matrix::zero(0, n), RowSum::default());
        for (x, y) in pairs {
            for (i, a) in left.row(x).iter() {
                budget::step(right.row(y).columns.len());
                for (j, b) in right.row(y).iter() {
                    sum.add(self.constants.row(i.index() * n + j.index()), &(a.clone() * b.clone()));
                }
            }
            sum.finish(&mut products);
        }
        products
    }

    /// `left · x · right`, for each row `x`.
    pub(super) fn between(&self, left: &Matrix<F>, rows: &Matrix<F>, right: &Matrix<F>) -> Matrix<F> {
        self.products(&self.products(left, rows), right)
    }

    /// A basis of the span of all the products.
    pub(super) fn span_of_products(&self, left: &Matrix<F>, right: &Matrix<F>) -> Matrix<F> {
        self.products(left, right).row_space()
    }

    /// Each row to a positive power.
    pub(super) fn powers(&self, rows: &Matrix<F>, exponent: &BigUint) -> Matrix<F> {
        let row_by_row =
            |a: &Matrix<F>, b: &Matrix<F>| self.chosen_products(a, b, &mut (0..rows.rows()).map(|i| (i, i)));
        let mut powers = rows.clone();
        for bit in (0..exponent.bits() - 1).rev() {
            powers = row_by_row(&powers, &powers);
            if exponent.bit(bit) {
                powers = row_by_row(&powers, rows);
            }
        }
        powers
    }
}
