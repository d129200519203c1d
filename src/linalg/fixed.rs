//! Matrices whose shape is in their type.

use std::fmt;
use std::ops::Mul;

use generic_array::sequence::GenericSequence;
use generic_array::{ArrayLength, GenericArray, IntoArrayLength};
use typenum::Const;

use super::Matrix;
use crate::Field;

/// An `R × C` matrix with typenum dimensions, for matrices written by hand: a wrong shape does
/// not compile.
///
/// ```
/// use posheaf::{FixedMatrix, Rational, typenum::{U1, U2}};
/// let row: FixedMatrix<Rational, U1, U2> = [[1, 2]].into();
/// let column: FixedMatrix<Rational, U2, U1> = [[3], [4]].into();
/// assert_eq!(&row * &column, [[11]].into());
/// ```
#[derive(Clone)]
pub struct FixedMatrix<F, R: ArrayLength, C: ArrayLength>(GenericArray<GenericArray<F, C>, R>);

impl<F: Field, R: ArrayLength, C: ArrayLength> FixedMatrix<F, R, C> {
    /// The matrix with `entry(row, column)` in each place.
    pub fn from_fn(mut entry: impl FnMut(usize, usize) -> F) -> Self {
        FixedMatrix(GenericArray::generate(|i| GenericArray::generate(|j| entry(i, j))))
    }

    /// The transpose.
    pub fn transpose(&self) -> FixedMatrix<F, C, R> {
        FixedMatrix::from_fn(|i, j| self.0[j][i].clone())
    }
}

impl<F: Field, N: ArrayLength> FixedMatrix<F, N, N> {
    /// The identity matrix.
    pub fn identity() -> Self {
        Self::from_fn(|i, j| if i == j { F::one() } else { F::zero() })
    }
}

impl<F: Field, R: ArrayLength, K: ArrayLength, C: ArrayLength> Mul<&FixedMatrix<F, K, C>> for &FixedMatrix<F, R, K> {
    type Output = FixedMatrix<F, R, C>;

    fn mul(self, other: &FixedMatrix<F, K, C>) -> Self::Output {
        FixedMatrix::from_fn(|i, j| {
            self.0[i].iter().zip(&other.0).fold(F::zero(), |sum, (a, row)| sum + a.clone() * row[j].clone())
        })
    }
}

/// The matrix with these integer entries.
impl<F: Field, R: ArrayLength, C: ArrayLength, const ROWS: usize, const COLUMNS: usize> From<[[i64; COLUMNS]; ROWS]>
    for FixedMatrix<F, R, C>
where
    Const<ROWS>: IntoArrayLength<ArrayLength = R>,
    Const<COLUMNS>: IntoArrayLength<ArrayLength = C>,
{
    fn from(rows: [[i64; COLUMNS]; ROWS]) -> Self {
        Self::from_fn(|i, j| F::from_i64(rows[i][j]))
    }
}

impl<F: Field, R: ArrayLength, C: ArrayLength> From<FixedMatrix<F, R, C>> for Matrix<F> {
    fn from(fixed: FixedMatrix<F, R, C>) -> Self {
        let mut matrix = Matrix::zero(0, C::USIZE);
        for row in fixed.0 {
            matrix.push_dense(row);
        }
        matrix
    }
}

impl<F: Field, R: ArrayLength, C: ArrayLength> PartialEq for FixedMatrix<F, R, C> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<F: Field, R: ArrayLength, C: ArrayLength> fmt::Debug for FixedMatrix<F, R, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<F: Field, R: ArrayLength, C: ArrayLength> fmt::Display for FixedMatrix<F, R, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Matrix::from(self.clone()).fmt(f)
    }
}
