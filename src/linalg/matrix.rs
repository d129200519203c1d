//! The sparse matrix: how it is stored, made and read.

use super::{Id, Lists, NONE, Row};
use crate::error::{check_index, check_shape};
use crate::field::sharing::{Convert, Loan};
use crate::{Field, Result, budget, limits};

/// A sparse matrix over a field. It acts on columns, and an empty one keeps its shape.
///
/// ```
/// use posheaf::{Matrix, Rational};
/// let m = Matrix::<Rational>::from([[1, 2], [2, 4]]);
/// assert_eq!(m.rank(), 1);
/// assert!(m.mul(&m.kernel())?.is_zero());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(PartialEq, Eq)]
pub struct Matrix<F> {
    pub(super) columns: usize,
    /// For each row, the columns of its non-zero entries, ascending.
    pub(super) pattern: Lists,
    pub(super) values: Vec<F>,
}

impl<F: Clone> Clone for Matrix<F> {
    fn clone(&self) -> Self {
        let (starts, columns) = (size_of_val(&*self.pattern.starts), size_of_val(&*self.pattern.items));
        budget::need::<u8>(starts + columns + size_of_val(&*self.values));
        budget::step(self.values.len());
        Matrix { columns: self.columns, pattern: self.pattern.clone(), values: self.values.clone() }
    }
}

impl<F: Field, G: Field> Convert<G> for Matrix<F> {
    type Converted = Matrix<G>;

    fn convert(&self, loan: &mut Loan) -> Matrix<G> {
        budget::need::<u8>(size_of_val(&*self.pattern.starts) + size_of_val(&*self.pattern.items));
        Matrix {
            columns: self.columns,
            pattern: self.pattern.clone(),
            values: Convert::<G>::convert(&self.values, loan),
        }
    }
}

/// The 0×0 matrix.
impl<F> Default for Matrix<F> {
    fn default() -> Self {
        Matrix { columns: 0, pattern: Lists::default(), values: Vec::new() }
    }
}

#[inline]
pub(super) fn require_side(side: usize) {
    limits::require_numbered("the side of a matrix", side);
}

impl<F: Field> Matrix<F> {
    /// The zero matrix. For a size from outside the program, use [`checked_zero`](Self::checked_zero).
    ///
    /// # Panics
    ///
    /// If a side is 2^32 or more, unless a [budget](crate::budget) is there to return the error.
    pub fn zero(rows: usize, columns: usize) -> Self {
        require_side(rows.max(columns));
        Matrix { columns, pattern: Lists::empty(rows), values: Vec::new() }
    }

    /// The zero matrix, refused past the [limit](limits::GENERATORS) on its sides.
    pub fn checked_zero(rows: usize, columns: usize) -> Result<Self> {
        limits::check("the size of a matrix", rows.max(columns), limits::GENERATORS)?;
        Ok(Self::zero(rows, columns))
    }

    /// The identity matrix. For a size from outside the program, use
    /// [`checked_identity`](Self::checked_identity).
    ///
    /// # Panics
    ///
    /// Where [`zero`](Self::zero) does.
    pub fn identity(size: usize) -> Self {
        let mut matrix = Self::zero(0, size);
        matrix.reserve(size, size);
        for i in u32::range(0..size) {
            matrix.push_row([(i, F::one())]);
        }
        matrix
    }

    /// The identity matrix, refused past the [limit](limits::GENERATORS) on its sides.
    pub fn checked_identity(size: usize) -> Result<Self> {
        limits::check("the size of a matrix", size, limits::GENERATORS)?;
        Ok(Self::identity(size))
    }

    /// A matrix from its rows, which must be equally long. No rows give the 0×0 matrix.
    pub fn from_rows(rows: impl IntoIterator<Item = impl IntoIterator<Item = F>>) -> Result<Self> {
        let mut matrix = Self::default();
        for (i, row) in rows.into_iter().enumerate() {
            let row: Vec<F> = row.into_iter().collect();
            limits::check("the side of a matrix", row.len().max(i + 1), NONE as usize)?;
            if i == 0 {
                matrix.columns = row.len();
            }
            check_shape(|| format!("row {i}"), (1, matrix.columns), (1, row.len()))?;
            matrix.push_dense(row);
        }
        Ok(matrix)
    }

    /// A matrix from `(row, column, value)` triples. Values in one place add up.
    pub fn from_entries(
        rows: usize,
        columns: usize,
        entries: impl IntoIterator<Item = (usize, usize, F)>,
    ) -> Result<Self> {
        limits::check("the size of a matrix", rows.max(columns), limits::GENERATORS)?;
        let mut triples = Vec::new();
        for (row, column, value) in entries {
            check_index("row", row, rows)?;
            check_index("column", column, columns)?;
            budget::step(1);
            triples.push((u32::at(row), u32::at(column), value));
        }
        Ok(Self::from_triples(rows, columns, triples))
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.pattern.len()
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// `(rows, columns)`.
    pub fn shape(&self) -> (usize, usize) {
        (self.rows(), self.columns)
    }

    /// Whether every entry is zero.
    pub fn is_zero(&self) -> bool {
        self.values.is_empty()
    }

    /// An entry, or `None` outside the matrix.
    pub fn get(&self, row: usize, column: usize) -> Option<F> {
        if row >= self.rows() || column >= self.columns {
            return None;
        }
        Some(self.row(row).get(u32::at(column)).cloned().unwrap_or_else(F::zero))
    }

    /// The non-zero entries as `(row, column, value)`, row by row.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, &F)> {
        (0..self.rows()).flat_map(|i| self.row(i).iter().map(move |(j, value)| (i, j.index(), value)))
    }

    /// All the entries, zeros included, as a list of rows.
    pub fn to_rows(&self) -> Vec<Vec<F>> {
        budget::need::<F>(self.rows().saturating_mul(self.columns));
        let mut rows: Vec<Vec<F>> = (0..self.rows()).map(|_| budget::filled(F::zero(), self.columns)).collect();
        for (i, j, value) in self.entries() {
            rows[i][j] = value.clone();
        }
        rows
    }

    /// The transpose.
    pub fn transpose(&self) -> Self {
        let pattern = self.pattern.transpose(self.columns);
        let mut next_free = pattern.starts.clone();
        let mut values = budget::filled(F::zero(), self.values.len());
        for (column, value) in self.pattern.items.iter().zip(&self.values) {
            values[next_free[column.index()]] = value.clone();
            next_free[column.index()] += 1;
        }
        Matrix { columns: self.rows(), pattern, values }
    }

    /// The transpose, with rows and columns in reverse order.
    pub(crate) fn antitranspose(&self) -> Self {
        let mut matrix = self.transpose();
        let len = matrix.len();
        matrix.values.reverse();
        matrix.pattern.items.reverse();
        matrix.pattern.starts.reverse();
        for column in &mut matrix.pattern.items {
            *column = matrix.columns as u32 - 1 - *column;
        }
        for start in &mut matrix.pattern.starts {
            *start = len - *start;
        }
        matrix
    }

    /// The number of non-zero entries.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.values.len()
    }

    /// Rows and non-zero entries together: what it takes to store.
    pub(crate) fn size(&self) -> usize {
        self.rows() + self.len()
    }

    #[inline]
    pub(crate) fn row(&self, i: usize) -> Row<'_, F> {
        let range = self.pattern.starts[i]..self.pattern.starts[i + 1];
        Row { columns: &self.pattern.items[range.clone()], values: &self.values[range] }
    }

    /// A row of a matrix whose rows and columns stand for one kind of thing.
    #[inline]
    pub(crate) fn row_of<I: Id>(&self, id: I) -> Row<'_, F, I> {
        self.row(id.index()).cast()
    }

    /// The `(row, column)` of each non-zero entry of such a matrix, row by row.
    pub(crate) fn support<I: Id>(&self) -> impl Iterator<Item = (I, I)> + Clone + '_ {
        self.pattern.pairs().map(|(row, column)| (I::from_raw(row), I::from_raw(column)))
    }

    #[inline]
    pub(crate) fn pattern(&self) -> &Lists {
        &self.pattern
    }
}

/// The matrix with these integer entries.
impl<F: Field, const R: usize, const C: usize> From<[[i64; C]; R]> for Matrix<F> {
    fn from(rows: [[i64; C]; R]) -> Self {
        let mut matrix = Self::zero(0, C);
        for row in rows {
            matrix.push_dense(row.map(F::from_i64));
        }
        matrix
    }
}

impl<F: Field> From<&Matrix<F>> for Matrix<F> {
    fn from(matrix: &Matrix<F>) -> Self {
        matrix.clone()
    }
}
