//! Sums and products of matrices.

use super::{Id, Matrix};
use crate::error::check_shape;
use crate::field::sharing::{apply, shared};
use crate::operators::{linear_operators, owned_negation};
use crate::sample::sample;
use crate::{Field, Result, budget};

impl<F: Field> Matrix<F> {
    /// The product `self · other`.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        check_shape(|| "the right factor".into(), (self.columns(), other.columns()), other.shape())?;
        Ok(self.times(other))
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        check_shape(|| "the second summand".into(), self.shape(), other.shape())?;
        Ok(self.plus(other))
    }

    /// The difference.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.add(&other.clone().negated())
    }

    /// The multiple by a scalar.
    pub fn scale(&self, scalar: &F) -> Self {
        if scalar.is_zero() {
            return Self::zero(self.rows(), self.columns());
        }
        self.clone().into_scaled(scalar)
    }

    /// For a non-zero scalar.
    pub(crate) fn into_scaled(mut self, scalar: &F) -> Self {
        if *scalar == F::one() {
            return self;
        }
        if *scalar == -F::one() {
            return self.negated();
        }
        for value in &mut self.values {
            *value = value.clone() * scalar.clone();
        }
        self
    }

    pub(crate) fn negated(mut self) -> Self {
        budget::step(self.len());
        for value in &mut self.values {
            *value = -value.clone();
        }
        self
    }

    #[apply(shared)]
    pub(crate) fn times(&self, other: &Self) -> Self {
        debug_assert_eq!(self.columns(), other.rows());
        let work = self.len() * (1 + other.len() / other.rows().max(1));
        Self::build(self.rows(), other.columns(), work, |i, sum| sum.add_product(self.row(i), other))
    }

    /// The rows of the product that debug builds check.
    pub(crate) fn sampled_product(&self, other: &Self) -> Self {
        self.select_rows(&sample(self.rows()).map(u32::at).collect::<Vec<_>>()).times(other)
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        self.plus_multiple(&F::one(), other)
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        self.plus_multiple(&-F::one(), other)
    }

    #[apply(shared)]
    pub(crate) fn plus_multiple(&self, scalar: &F, other: &Self) -> Self {
        debug_assert_eq!(self.shape(), other.shape());
        Self::build(self.rows(), self.columns(), self.len() + other.len(), |i, sum| {
            sum.add(self.row(i), &F::one());
            sum.add(other.row(i), scalar);
        })
    }

    /// `Σ scalar · matrix`, for matrices of the given shape.
    pub(crate) fn combination<'a>(
        (rows, columns): (usize, usize),
        terms: impl IntoIterator<Item = (F, &'a Self)>,
    ) -> Self {
        let terms: Vec<_> = terms.into_iter().filter(|(scalar, _)| !scalar.is_zero()).collect();
        let work = terms.iter().map(|(_, matrix)| matrix.size()).sum();
        Self::build(rows, columns, work, |i, sum| {
            budget::step(terms.len());
            for (scalar, matrix) in &terms {
                sum.add(matrix.row(i), scalar);
            }
        })
    }

    /// The places where any of the matrices is non-zero, in order.
    pub(crate) fn places<'a>(matrices: impl IntoIterator<Item = &'a Self>) -> Vec<(usize, usize)> {
        let mut places = Vec::new();
        for matrix in matrices {
            budget::step(matrix.size());
            budget::reserve(&mut places, matrix.len());
            places.extend(matrix.entries().map(|(i, j, _)| (i, j)));
        }
        budget::sort_by_cached_key(&mut places, |&place| place);
        places.dedup();
        places
    }

    /// Each of the matrices as one row, over their [`places`](Self::places).
    pub(crate) fn flatten<'a>(matrices: impl IntoIterator<Item = &'a Self> + Clone) -> Self {
        let places = Self::places(matrices.clone());
        let mut flat = Self::zero(0, places.len());
        for matrix in matrices {
            for (i, j, value) in matrix.entries() {
                flat.push(u32::at(places.partition_point(|&place| place < (i, j))), value.clone());
            }
            flat.end_row();
        }
        flat
    }
}

linear_operators!([F: Field] Matrix<F>, |after, before| Matrix::mul(after, before));
owned_negation!([F: Field] Matrix<F>);
