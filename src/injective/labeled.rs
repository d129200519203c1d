//! Labeled matrices: maps between injective sheaves.

use std::fmt;

use super::invariants;
use crate::error::{check_fit, check_index, check_shape};
use crate::linalg::{Id, indices, indices_where, write_table};
use crate::operators::{linear_operators, owned_negation};
use crate::poset::ElementId;
use crate::{Element, ElementName, Error, Field, Matrix, Poset, Result, Subset};

/// A map `⊕ [column label] → ⊕ [row label]` of injective sheaves: a matrix in which an entry is
/// non-zero only if its row's label is at or below its column's.
///
/// ```
/// use posheaf::{LabeledMatrix, Poset, Rational};
/// let edge = Poset::from_relations([("a", "b")])?;
/// let down = LabeledMatrix::<Rational>::new(&edge, ["a"], ["b"], [[1]])?;
/// assert!(down.inverse().is_none());
/// assert!(LabeledMatrix::<Rational>::new(&edge, ["b"], ["a"], [[1]]).is_err());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct LabeledMatrix<F: Field> {
    poset: Poset,
    pub(crate) rows: Vec<ElementId>,
    pub(crate) columns: Vec<ElementId>,
    matrix: Matrix<F>,
}

pub(crate) fn label_ids(poset: &Poset, labels: impl IntoIterator<Item = impl ElementName>) -> Result<Vec<ElementId>> {
    labels.into_iter().map(|label| poset.id(label)).collect()
}

pub(crate) fn check_order<F: Field>(
    poset: &Poset,
    rows: &[ElementId],
    columns: &[ElementId],
    matrix: &Matrix<F>,
) -> Result<()> {
    for (i, j, _) in matrix.entries() {
        if !poset.leq(rows[i], columns[j]) {
            return Err(Error::EntryAgainstOrder { row: poset.name(rows[i]), column: poset.name(columns[j]) });
        }
    }
    Ok(())
}

impl<F: Field> LabeledMatrix<F> {
    /// The matrix with these labels, if its shape and its entries fit them.
    pub fn new(
        poset: &Poset,
        row_labels: impl IntoIterator<Item = impl ElementName>,
        column_labels: impl IntoIterator<Item = impl ElementName>,
        matrix: impl Into<Matrix<F>>,
    ) -> Result<Self> {
        let rows = label_ids(poset, row_labels)?;
        let columns = label_ids(poset, column_labels)?;
        let matrix = matrix.into();
        check_shape(|| "the labeled matrix".into(), (rows.len(), columns.len()), matrix.shape())?;
        check_order(poset, &rows, &columns, &matrix)?;
        Ok(Self::trusted(poset, rows, columns, matrix))
    }

    pub(crate) fn trusted(poset: &Poset, rows: Vec<ElementId>, columns: Vec<ElementId>, matrix: Matrix<F>) -> Self {
        debug_assert!(invariants::follows_the_order(poset, &rows, &columns, &matrix));
        LabeledMatrix { poset: poset.clone(), rows, columns, matrix }
    }

    /// The identity of `⊕ [label]`.
    pub fn identity(poset: &Poset, labels: impl IntoIterator<Item = impl ElementName>) -> Result<Self> {
        let labels = label_ids(poset, labels)?;
        Ok(Self::trusted(poset, labels.clone(), labels.clone(), Matrix::identity(labels.len())))
    }

    /// The poset of the labels.
    pub fn poset(&self) -> &Poset {
        &self.poset
    }

    /// The entries, without the labels.
    pub fn matrix(&self) -> &Matrix<F> {
        &self.matrix
    }

    /// The label of each row.
    pub fn row_labels(&self) -> Vec<Element> {
        self.rows.iter().map(|&x| self.poset.at(x)).collect()
    }

    /// The label of each column.
    pub fn column_labels(&self) -> Vec<Element> {
        self.columns.iter().map(|&x| self.poset.at(x)).collect()
    }

    /// `M[S, P]`: the rows labeled in `rows` and the columns labeled in `columns`.
    pub fn submatrix(&self, rows: &Subset, columns: &Subset) -> Result<Self> {
        [rows, columns].iter().try_for_each(|set| self.poset.check_same(set.ambient(), "the matrix and the subset"))?;
        let within =
            |labels: &[ElementId], set: &Subset| indices_where(labels.len(), |i: u32| set.has(labels[i.index()]));
        Ok(self.select(&within(&self.rows, rows), &within(&self.columns, columns)))
    }

    fn select(&self, rows: &[u32], columns: &[u32]) -> Self {
        let pick = |labels: &[ElementId], chosen: &[u32]| chosen.iter().map(|i| labels[i.index()]).collect();
        Self::trusted(
            &self.poset,
            pick(&self.rows, rows),
            pick(&self.columns, columns),
            self.matrix.select(rows, columns),
        )
    }

    /// The linear map of the stalks at an element: `M[St x, St x]`.
    pub fn at(&self, element: impl ElementName) -> Result<Matrix<F>> {
        let star = self.poset.element(element)?.star();
        Ok(self.submatrix(&star, &star)?.matrix)
    }

    /// The product `self · other`, which is the composite of `other` and then `self`.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        self.poset.check_same(&other.poset, "the factors")?;
        check_fit(self.columns == other.rows, "the left factor's columns must be labeled as the right factor's rows")?;
        Ok(Self::trusted(&self.poset, self.rows.clone(), other.columns.clone(), self.matrix.times(&other.matrix)))
    }

    /// The sum.
    fn add(&self, other: &Self) -> Result<Self> {
        self.poset.check_same(&other.poset, "the summands")?;
        check_fit(self.rows == other.rows && self.columns == other.columns, "summands must have the same labels")?;
        Ok(self.with_matrix(self.matrix.plus(&other.matrix)))
    }

    /// The multiple by a scalar.
    fn scale(&self, scalar: &F) -> Self {
        self.with_matrix(self.matrix.scale(scalar))
    }

    fn with_matrix(&self, matrix: Matrix<F>) -> Self {
        Self::trusted(&self.poset, self.rows.clone(), self.columns.clone(), matrix)
    }

    /// The inverse as a labeled matrix. It exists when every block of equal labels is invertible.
    pub fn inverse(&self) -> Option<Self> {
        if !self.matrix.filter(|i, j| self.rows[i] == self.columns[j]).is_invertible() {
            return None;
        }
        Some(Self::trusted(&self.poset, self.columns.clone(), self.rows.clone(), self.matrix.inverse()?))
    }

    /// The same map in other bases: `target_change · self · source_change⁻¹`.
    pub fn change_basis(&self, source_change: &Self, target_change: &Self) -> Result<Self> {
        let refuse = Error::NotInvertible { what: "a change of basis" };
        target_change.inverse().ok_or(refuse.clone())?;
        target_change.mul(self)?.mul(&source_change.inverse().ok_or(refuse)?)
    }

    /// Adds a multiple of row `from` to another row `to`, whose label must be at or below its own.
    pub fn add_row(&mut self, from: usize, to: usize, scalar: F) -> Result<()> {
        self.matrix = self.transvection("row", &self.rows, to, from, scalar)?.times(&self.matrix);
        Ok(())
    }

    /// Adds a multiple of column `from` to another column `to`, whose label must be at or above its own.
    pub fn add_column(&mut self, from: usize, to: usize, scalar: F) -> Result<()> {
        self.matrix = self.matrix.times(&self.transvection("column", &self.columns, from, to, scalar)?);
        Ok(())
    }

    /// Multiplies a row by a non-zero scalar.
    pub fn scale_row(&mut self, row: usize, scalar: F) -> Result<()> {
        self.matrix = dilation("row", self.rows.len(), row, scalar)?.times(&self.matrix);
        Ok(())
    }

    /// Multiplies a column by a non-zero scalar.
    pub fn scale_column(&mut self, column: usize, scalar: F) -> Result<()> {
        self.matrix = self.matrix.times(&dilation("column", self.columns.len(), column, scalar)?);
        Ok(())
    }

    /// Swaps two rows, with their labels.
    pub fn swap_rows(&mut self, a: usize, b: usize) -> Result<()> {
        *self = self.select(&transposition("row", self.rows.len(), a, b)?, &indices(0..self.columns.len()));
        Ok(())
    }

    /// Swaps two columns, with their labels.
    pub fn swap_columns(&mut self, a: usize, b: usize) -> Result<()> {
        *self = self.select(&indices(0..self.rows.len()), &transposition("column", self.columns.len(), a, b)?);
        Ok(())
    }

    /// The identity with `scalar` added in row `i` and column `j`.
    fn transvection(
        &self,
        what: &'static str,
        labels: &[ElementId],
        i: usize,
        j: usize,
        scalar: F,
    ) -> Result<Matrix<F>> {
        check_index(what, i.max(j), labels.len())?;
        if i == j {
            return Err(Error::invalid(format!("{what} {i} cannot be added to itself")));
        }
        self.poset.check_leq(labels[i], labels[j])?;
        Ok(Matrix::identity(labels.len()).plus(&Matrix::from_entries(labels.len(), labels.len(), [(i, j, scalar)])?))
    }

    pub(crate) fn write_table(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_table(f, &self.matrix, Some((&|i| self.poset.name(self.rows[i]), &|j| self.poset.name(self.columns[j]))))
    }
}

fn dilation<F: Field>(what: &'static str, len: usize, i: usize, scalar: F) -> Result<Matrix<F>> {
    check_index(what, i, len)?;
    scalar.inverse().ok_or(Error::NotInvertible { what: "the scalar 0" })?;
    Matrix::from_entries(len, len, (0..len).map(|j| (j, j, if i == j { scalar.clone() } else { F::one() })))
}

fn transposition(what: &'static str, len: usize, a: usize, b: usize) -> Result<Vec<u32>> {
    check_index(what, a.max(b), len)?;
    let mut order = indices(0..len);
    order.swap(a, b);
    Ok(order)
}

/// A table under its labels, shortened when large; `{:#}` prints all of it.
impl<F: Field> fmt::Display for LabeledMatrix<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}×{} labeled matrix over {}", self.rows.len(), self.columns.len(), F::name())?;
        self.write_table(f)
    }
}

crate::debug_as_display!([F: Field] LabeledMatrix<F>);

linear_operators!([F: Field] LabeledMatrix<F>, |after, before| LabeledMatrix::mul(after, before));
owned_negation!([F: Field] LabeledMatrix<F>);
