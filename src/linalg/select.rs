//! Submatrices, and putting blocks in place.

use std::ops::Range;

use super::{Id, Matrix, NONE, positions, raw};
use crate::{Field, budget};

/// A block, with the row and the column of a larger matrix where each of its own lies.
pub(crate) struct Placed<'a, F> {
    block: &'a Matrix<F>,
    rows: &'a [u32],
    columns: &'a [u32],
}

impl<F: Field> Matrix<F> {
    /// The matrix whose product with a vector picks the `chosen` coordinates. `NONE` picks zero.
    pub(crate) fn selection(chosen: &[impl Id], columns: usize) -> Self {
        let mut matrix = Self::zero(0, columns);
        for column in raw(chosen) {
            matrix.push_row(column.present().map(|column| (column, F::one())));
        }
        matrix
    }

    /// The chosen rows, in that order. `NONE` gives a zero row.
    pub(crate) fn select_rows(&self, rows: &[impl Id]) -> Self {
        let mut matrix = Self::zero(0, self.columns);
        for &i in raw(rows) {
            match i {
                NONE => matrix.end_row(),
                i => matrix.push_row(self.row_of(i).cloned()),
            }
        }
        matrix
    }

    /// The chosen rows, with column `j` moved to `place(j)`, or dropped where that is `NONE`.
    pub(crate) fn rearrange(&self, rows: &[impl Id], columns: usize, place: impl Fn(u32) -> u32 + Sync) -> Self {
        let rows = raw(rows);
        let work = self.len() / self.rows().max(1) * rows.len();
        Self::build(rows.len(), columns, work, |i, sum| {
            for (column, value) in self.row_of(rows[i]).iter() {
                if let Some(column) = place(column).present() {
                    sum.push(column, value.clone());
                }
            }
        })
    }

    /// The chosen rows and columns, in those orders.
    pub(crate) fn select(&self, rows: &[impl Id], columns: &[impl Id]) -> Self {
        self.select_raw(raw(rows), raw(columns))
    }

    fn select_raw(&self, rows: &[u32], columns: &[u32]) -> Self {
        // A table of all the columns would dominate the cost of a small submatrix.
        if columns.len() * 16 < self.columns && columns.is_sorted() {
            return self.rearrange(rows, columns.len(), |j| columns.binary_search(&j).map_or(NONE, u32::at));
        }
        let position: Vec<u32> = positions(columns, self.columns);
        self.rearrange(rows, columns.len(), |j| position[j.index()])
    }

    pub(crate) fn block(&self, rows: Range<usize>, columns: Range<usize>) -> Self {
        let (start, end) = (u32::at(columns.start), u32::at(columns.end));
        let mut block = Self::zero(0, columns.len());
        block.reserve(rows.len(), 0);
        for i in rows {
            let entries = self.row(i).starting_at(start).iter().take_while(|&(j, _)| j < end);
            block.push_row(entries.map(|(j, value)| (j - start, value.clone())));
        }
        block
    }

    /// The entries that `keep(row, column)` passes.
    pub(crate) fn filter(&self, keep: impl Fn(usize, usize) -> bool) -> Self {
        let mut kept = Self::zero(0, self.columns);
        for i in 0..self.rows() {
            kept.push_row(self.row(i).cloned().filter(|(j, _)| keep(i, j.index())));
        }
        kept
    }

    /// This matrix as a block for [`Self::scatter`].
    pub(crate) fn placed<'a>(&'a self, rows: &'a [impl Id], columns: &'a [impl Id]) -> Placed<'a, F> {
        Placed { block: self, rows: raw(rows), columns: raw(columns) }
    }

    /// The sum of the blocks, each in its place.
    pub(crate) fn scatter<'a>(rows: usize, columns: usize, blocks: impl IntoIterator<Item = Placed<'a, F>>) -> Self {
        let mut triples = Vec::new();
        for placed in blocks {
            budget::reserve(&mut triples, placed.block.len());
            for (i, j, value) in placed.block.entries() {
                triples.push((placed.rows[i], placed.columns[j], value.clone()));
            }
        }
        Self::from_triples(rows, columns, triples)
    }
}
