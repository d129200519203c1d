//! The sparse matrix: how it is stored, built and cut.

use std::ops::Range;

use super::{Lists, NONE, RowSum, positions};
use crate::error::{check_index, check_shape};
use crate::{Field, Result, limits, parallel};

/// A sparse matrix over a field. It acts on columns, and an empty one keeps its shape.
///
/// ```
/// use posheaf::{Matrix, Rational};
/// let m = Matrix::<Rational>::from([[1, 2], [2, 4]]);
/// assert_eq!(m.rank(), 1);
/// assert!(m.mul(&m.kernel())?.is_zero());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Matrix<F> {
    columns: usize,
    /// For each row, the columns of its non-zero entries, ascending.
    pattern: Lists,
    values: Vec<F>,
}

/// The non-zero entries of one row, by ascending column.
pub(crate) struct Row<'a, F> {
    pub(crate) columns: &'a [u32],
    pub(crate) values: &'a [F],
}

impl<F> Clone for Row<'_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F> Copy for Row<'_, F> {}

impl<F: PartialEq> PartialEq for Row<'_, F> {
    fn eq(&self, other: &Self) -> bool {
        self.columns == other.columns && self.values == other.values
    }
}

impl<'a, F> Row<'a, F> {
    #[inline]
    pub(crate) fn iter(self) -> impl DoubleEndedIterator<Item = (u32, &'a F)> + Clone {
        self.columns.iter().copied().zip(self.values)
    }

    #[inline]
    pub(crate) fn cloned(self) -> impl DoubleEndedIterator<Item = (u32, F)>
    where
        F: Clone,
    {
        self.iter().map(|(column, value)| (column, value.clone()))
    }

    #[inline]
    pub(crate) fn len(self) -> usize {
        self.columns.len()
    }

    #[inline]
    pub(crate) fn is_empty(self) -> bool {
        self.columns.is_empty()
    }

    #[inline]
    pub(crate) fn get(self, column: u32) -> Option<&'a F> {
        self.columns.binary_search(&column).ok().map(|i| &self.values[i])
    }

    #[inline]
    pub(crate) fn slice(self, entries: Range<usize>) -> Self {
        Row { columns: &self.columns[entries.clone()], values: &self.values[entries] }
    }

    /// The entries left of `column`, and the others.
    #[inline]
    pub(crate) fn split(self, column: u32) -> (Self, Self) {
        let at = self.columns.partition_point(|&c| c < column);
        (self.slice(0..at), self.slice(at..self.len()))
    }
}

/// The 0×0 matrix.
impl<F> Default for Matrix<F> {
    fn default() -> Self {
        Matrix { columns: 0, pattern: Lists::default(), values: Vec::new() }
    }
}

impl<F: Field> Matrix<F> {
    /// The zero matrix.
    ///
    /// # Panics
    ///
    /// If a side is 2^32 or more. For a size from outside the program, use
    /// [`from_entries`](Self::from_entries), which checks it.
    pub fn zero(rows: usize, columns: usize) -> Self {
        assert!(rows.max(columns) <= NONE as usize, "the side of a matrix must be below 2^32");
        Matrix { columns, pattern: Lists { starts: vec![0; rows + 1], items: Vec::new() }, values: Vec::new() }
    }

    /// The identity matrix. It panics where [`zero`](Self::zero) does.
    pub fn identity(size: usize) -> Self {
        let mut matrix = Self::zero(0, size);
        (0..size as u32).for_each(|i| matrix.push_row([(i, F::one())]));
        matrix
    }

    /// A matrix from its rows, which must be equally long. No rows give the 0×0 matrix.
    pub fn from_rows(rows: impl IntoIterator<Item = impl IntoIterator<Item = F>>) -> Result<Self> {
        let mut matrix = Self::default();
        for (i, row) in rows.into_iter().enumerate() {
            let row: Vec<F> = row.into_iter().collect();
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
        let checked = entries.into_iter().map(|(row, column, value)| {
            check_index("row", row, rows)?;
            check_index("column", column, columns)?;
            Ok((row as u32, column as u32, value))
        });
        Ok(Self::from_triples(rows, columns, checked.collect::<Result<_>>()?))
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
        (row < self.rows() && column < self.columns)
            .then(|| self.row(row).get(column as u32).cloned().unwrap_or_else(F::zero))
    }

    /// The non-zero entries as `(row, column, value)`, row by row.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, &F)> {
        (0..self.rows()).flat_map(|i| self.row(i).iter().map(move |(j, value)| (i, j as usize, value)))
    }

    /// All the entries, zeros included, as a list of rows.
    pub fn to_rows(&self) -> Vec<Vec<F>> {
        let mut rows = vec![vec![F::zero(); self.columns]; self.rows()];
        self.entries().for_each(|(i, j, value)| rows[i][j] = value.clone());
        rows
    }

    /// The transpose.
    pub fn transpose(&self) -> Self {
        let pattern = self.pattern.transpose(self.columns);
        let mut next = pattern.starts.clone();
        let mut values = vec![F::zero(); self.values.len()];
        for (&column, value) in self.pattern.items.iter().zip(&self.values) {
            values[next[column as usize]] = value.clone();
            next[column as usize] += 1;
        }
        Matrix { columns: self.rows(), pattern, values }
    }

    /// The transpose, with rows and columns in reverse order.
    pub(crate) fn antitranspose(&self) -> Self {
        let mut matrix = self.transpose();
        let (len, last) = (matrix.len(), (matrix.columns as u32).wrapping_sub(1));
        matrix.values.reverse();
        matrix.pattern.items.reverse();
        matrix.pattern.items.iter_mut().for_each(|column| *column = last - *column);
        matrix.pattern.starts.reverse();
        matrix.pattern.starts.iter_mut().for_each(|start| *start = len - *start);
        matrix
    }

    pub(crate) fn from_triples(rows: usize, columns: usize, mut entries: Vec<(u32, u32, F)>) -> Self {
        entries.sort_by_key(|entry| entry.0);
        let (mut matrix, mut sum) = (Self::zero(0, columns), RowSum::default());
        let mut entries = entries.into_iter().peekable();
        for row in 0..rows as u32 {
            while let Some((_, column, value)) = entries.next_if(|entry| entry.0 == row) {
                sum.push(column, value);
            }
            sum.finish(&mut matrix);
        }
        matrix
    }

    /// Builds the rows in parallel; `work` estimates the entries touched in all.
    pub(crate) fn build(rows: usize, columns: usize, work: usize, fill: impl Fn(usize, &mut RowSum<F>) + Sync) -> Self {
        let pieces = parallel::pieces(0..rows, parallel::grain(rows, work + rows), |range| {
            let (mut piece, mut sum) = (Self::zero(0, columns), RowSum::default());
            piece.reserve(range.len(), 0);
            for i in range {
                fill(i, &mut sum);
                sum.finish(&mut piece);
            }
            piece
        });
        Self::stack(columns, pieces)
    }

    /// The matrices one above the other.
    pub(crate) fn stack(columns: usize, pieces: impl IntoIterator<Item = Self>) -> Self {
        let pieces: Vec<Self> = pieces.into_iter().collect();
        let rows: usize = pieces.iter().skip(1).map(Self::rows).sum();
        let entries: usize = pieces.iter().skip(1).map(Self::len).sum();
        let mut pieces = pieces.into_iter();
        let mut all = pieces.next().unwrap_or_default().with_columns(columns);
        all.reserve(rows, entries);
        pieces.for_each(|piece| all.append(piece));
        all
    }

    /// The matrix whose product with a vector picks the `chosen` coordinates. `NONE` picks zero.
    pub(crate) fn selection(chosen: &[u32], columns: usize) -> Self {
        let mut matrix = Self::zero(0, columns);
        chosen.iter().for_each(|&column| matrix.push_row((column != NONE).then(|| (column, F::one()))));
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
        let range = self.pattern.range(i);
        Row { columns: &self.pattern.items[range.clone()], values: &self.values[range] }
    }

    #[inline]
    pub(crate) fn pattern(&self) -> &Lists {
        &self.pattern
    }

    pub(crate) fn values_mut(&mut self) -> &mut [F] {
        &mut self.values
    }

    pub(crate) fn reserve(&mut self, rows: usize, entries: usize) {
        self.pattern.reserve(rows, entries);
        self.values.reserve(entries);
    }

    /// Adds a non-zero entry to the right of those in the unfinished last row.
    #[inline]
    pub(crate) fn push(&mut self, column: u32, value: F) {
        self.pattern.items.push(column);
        self.values.push(value);
    }

    #[inline]
    pub(crate) fn end_row(&mut self) {
        self.pattern.starts.push(self.values.len());
    }

    /// Ends a row whose entries were pushed from right to left.
    #[inline]
    pub(crate) fn end_reversed_row(&mut self) {
        let start = self.pattern.starts[self.rows()];
        self.pattern.items[start..].reverse();
        self.values[start..].reverse();
        self.end_row();
    }

    /// Adds a row of non-zero entries with ascending columns.
    #[inline]
    pub(crate) fn push_row(&mut self, entries: impl IntoIterator<Item = (u32, F)>) {
        entries.into_iter().for_each(|(column, value)| self.push(column, value));
        self.end_row();
    }

    pub(crate) fn push_dense(&mut self, row: impl IntoIterator<Item = F>) {
        self.push_row((0..).zip(row).filter(|(_, value)| !value.is_zero()));
    }

    pub(crate) fn append(&mut self, mut other: Self) {
        self.pattern.append(&other.pattern);
        self.values.append(&mut other.values);
    }

    #[inline]
    pub(crate) fn extend(&mut self, other: &Self) {
        (0..other.rows()).for_each(|i| self.push_row(other.row(i).cloned()));
    }

    pub(crate) fn truncate(&mut self, rows: usize) {
        self.pattern.starts.truncate(rows + 1);
        self.pattern.items.truncate(self.pattern.starts[rows]);
        self.values.truncate(self.pattern.starts[rows]);
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.pattern.clear();
        self.values.clear();
    }

    pub(crate) fn set_columns(&mut self, columns: usize) {
        self.columns = columns;
    }

    pub(crate) fn with_columns(self, columns: usize) -> Self {
        Matrix { columns, ..self }
    }

    /// The chosen rows, in that order. `NONE` gives a zero row.
    pub(crate) fn select_rows(&self, rows: &[u32]) -> Self {
        let mut matrix = Self::zero(0, self.columns);
        for &i in rows {
            if i == NONE { matrix.end_row() } else { matrix.push_row(self.row(i as usize).cloned()) }
        }
        matrix
    }

    /// The chosen rows, with column `j` moved to `place(j)`, or dropped where that is `NONE`.
    pub(crate) fn rearrange(&self, rows: &[u32], columns: usize, place: impl Fn(u32) -> u32 + Sync) -> Self {
        Self::build(rows.len(), columns, self.len() / self.rows().max(1) * rows.len(), |i, sum| {
            for (column, value) in self.row(rows[i] as usize).iter() {
                match place(column) {
                    NONE => {}
                    column => sum.push(column, value.clone()),
                }
            }
        })
    }

    /// The chosen rows and columns, in those orders.
    pub(crate) fn select(&self, rows: &[u32], columns: &[u32]) -> Self {
        // A table of all the columns would dominate the cost of a small submatrix.
        if columns.len() * 16 < self.columns && columns.is_sorted() {
            return self.rearrange(rows, columns.len(), |j| columns.binary_search(&j).map_or(NONE, |at| at as u32));
        }
        let position = positions(columns, self.columns);
        self.rearrange(rows, columns.len(), |j| position[j as usize])
    }

    pub(crate) fn block(&self, rows: Range<usize>, columns: Range<usize>) -> Self {
        let (start, end) = (columns.start as u32, columns.end as u32);
        let mut block = Self::zero(0, columns.len());
        for i in rows {
            block.push_row(self.row(i).split(end).0.split(start).1.cloned().map(|(j, value)| (j - start, value)));
        }
        block
    }

    /// The entries that `keep(row, column)` passes.
    pub(crate) fn filter(&self, keep: impl Fn(usize, usize) -> bool) -> Self {
        let mut kept = Self::zero(0, self.columns);
        (0..self.rows()).for_each(|i| kept.push_row(self.row(i).cloned().filter(|&(j, _)| keep(i, j as usize))));
        kept
    }

    /// The sum of blocks, each moved so that its rows and columns land in the given places.
    pub(crate) fn scatter<'a>(
        rows: usize,
        columns: usize,
        blocks: impl IntoIterator<Item = (&'a Self, &'a [u32], &'a [u32])>,
    ) -> Self {
        let moved = blocks.into_iter().flat_map(|(block, rows, columns)| {
            block.entries().map(|(i, j, value)| (rows[i], columns[j], value.clone()))
        });
        Self::from_triples(rows, columns, moved.collect())
    }

    /// The blocks along a diagonal.
    pub(crate) fn diagonal(blocks: impl IntoIterator<Item = Self>) -> Self {
        let mut all = Self::default();
        for mut block in blocks {
            block.pattern.items.iter_mut().for_each(|column| *column += all.columns as u32);
            all.columns += block.columns;
            all.append(block);
        }
        all
    }
}

/// The matrix with these integer entries.
impl<F: Field, const R: usize, const C: usize> From<[[i64; C]; R]> for Matrix<F> {
    fn from(rows: [[i64; C]; R]) -> Self {
        let mut matrix = Self::zero(0, C);
        rows.iter().for_each(|row| matrix.push_dense(row.map(F::from_i64)));
        matrix
    }
}

impl<F: Field> From<&Matrix<F>> for Matrix<F> {
    fn from(matrix: &Matrix<F>) -> Self {
        matrix.clone()
    }
}
