//! Building a matrix row by row. A row holds non-zero entries with ascending columns.

use super::matrix::require_side;
use super::{Id, Matrix, RowSum};
use crate::field::sharing::{apply, shared};
use crate::{Field, budget, parallel};

impl<F: Field> Matrix<F> {
    /// From `(row, column, value)` in any order. Values in one place add up.
    #[apply(shared)]
    pub(crate) fn from_triples(rows: usize, columns: usize, mut triples: Vec<(u32, u32, F)>) -> Self {
        budget::sort_by_key(&mut triples, |&(row, _, _)| row);
        let mut triples = triples.into_iter().peekable();
        let mut matrix = Self::zero(0, columns);
        let mut sum = RowSum::default();
        for current in u32::range(0..rows) {
            while let Some((_, column, value)) = triples.next_if(|&(row, _, _)| row == current) {
                sum.push(column, value);
            }
            sum.finish(&mut matrix);
        }
        matrix
    }

    /// Builds the rows in parallel; `work` estimates the entries touched in all.
    pub(crate) fn build(rows: usize, columns: usize, work: usize, fill: impl Fn(usize, &mut RowSum<F>) + Sync) -> Self {
        let stage = budget::Stage::start("building a matrix", rows);
        let pieces = parallel::pieces(0..rows, parallel::grain(rows, work + rows), |range| {
            let mut piece = Self::zero(0, columns);
            let mut sum = RowSum::default();
            piece.reserve(range.len(), 0);
            for i in range {
                fill(i, &mut sum);
                sum.finish(&mut piece);
            }
            stage.advance(piece.rows());
            piece
        });
        Self::stack(columns, pieces)
    }

    /// The matrices one above the other.
    pub(crate) fn stack(columns: usize, pieces: impl IntoIterator<Item = Self>) -> Self {
        let mut pieces = pieces.into_iter();
        let mut all = pieces.next().unwrap_or_default();
        let others: Vec<Self> = pieces.collect();
        all.set_columns(columns);
        all.reserve(others.iter().map(Self::rows).sum(), others.iter().map(Self::len).sum());
        for piece in others {
            all.append(piece);
        }
        all
    }

    /// This matrix, with one of as many rows on its right.
    pub(crate) fn beside(&self, right: &Self) -> Self {
        let mut both = Self::zero(0, self.columns + right.columns);
        for i in 0..self.rows() {
            let moved = right.row(i).cloned().map(|(column, value)| (u32::at(self.columns) + column, value));
            both.push_row(self.row(i).cloned().chain(moved));
        }
        both
    }

    /// The blocks along a diagonal.
    pub(crate) fn diagonal(blocks: impl IntoIterator<Item = Self>) -> Self {
        let mut all = Self::default();
        for mut block in blocks {
            let offset = all.columns as u32;
            all.set_columns(all.columns + block.columns);
            for column in &mut block.pattern.items {
                *column += offset;
            }
            all.append(block);
        }
        all
    }

    pub(crate) fn reserve(&mut self, rows: usize, entries: usize) {
        self.pattern.reserve(rows, entries);
        budget::reserve(&mut self.values, entries);
    }

    /// Adds a non-zero entry to the right of those in the unfinished last row.
    #[inline]
    pub(crate) fn push(&mut self, column: impl Id, value: F) {
        budget::push(&mut self.pattern.items, column.raw());
        budget::push(&mut self.values, value);
    }

    #[inline]
    pub(crate) fn end_row(&mut self) {
        self.pattern.end_list();
    }

    /// Ends a row whose entries were pushed from right to left.
    #[inline]
    pub(crate) fn end_reversed_row(&mut self) {
        let start = self.pattern.starts[self.rows()];
        self.pattern.items[start..].reverse();
        self.values[start..].reverse();
        self.end_row();
    }

    #[inline]
    pub(crate) fn push_row<I: Id>(&mut self, entries: impl IntoIterator<Item = (I, F)>) {
        for (column, value) in entries {
            self.push(column, value);
        }
        self.end_row();
    }

    /// Adds a row that is given with its zeros.
    pub(crate) fn push_dense(&mut self, row: impl IntoIterator<Item = F>) {
        self.push_row((0u32..).zip(row).filter(|(_, value)| !value.is_zero()));
    }

    /// Adds the rows of `other`.
    pub(crate) fn append(&mut self, mut other: Self) {
        if other.rows() == 0 {
            return;
        }
        require_side(self.rows() + other.rows());
        self.pattern.append(&other.pattern);
        budget::reserve(&mut self.values, other.values.len());
        self.values.append(&mut other.values);
    }

    /// Adds copies of the rows of `other`.
    #[inline]
    pub(crate) fn extend(&mut self, other: &Self) {
        for i in 0..other.rows() {
            self.push_row(other.row(i).cloned());
        }
    }

    /// Removes every row.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.pattern.clear();
        self.values.clear();
    }

    #[inline]
    pub(crate) fn set_columns(&mut self, columns: usize) {
        require_side(columns);
        self.columns = columns;
    }
}
