//! Coreduction: finding pairs whose block is triangular, without any arithmetic.
//!
//! Only entries with equal labels count. A column with one entry is paired with that entry's row,
//! and a row with one entry left is paired with that entry's column. When there is neither, a column
//! is *set aside*: it is kept, and its entries stop counting. That takes linear time in any order of
//! the generators. Choosing that column by its length or by its rows does not leave fewer.
//!
//! Invariant: the row of a pair has no entry in the column of a later pair.

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::labels::{Labels, Pair};
use crate::injective::{Generator, Grading};
use crate::linalg::{Id, Lists, Marks, id_type};
use crate::{Field, Matrix, budget};

/// The pairs that were found.
pub(super) struct Matching {
    pub(super) pairs: Vec<Pair>,
    /// A bound on how many pairs there could have been.
    pub(super) most: usize,
}

pub(super) fn coreduce<F: Field>(d: &Matrix<F>, grading: &Grading, labels: Labels<'_>) -> Matching {
    coreduce_pattern(d.pattern(), grading, labels)
}

/// Coreduction on the places of the entries alone, so that it is compiled once for all fields.
fn coreduce_pattern(d: &Lists, grading: &Grading, labels: Labels<'_>) -> Matching {
    let stage = budget::Stage::start("finding entries to cancel", d.len());
    let mut matching = Matching { pairs: Vec::with_capacity(d.len() / 2), most: 0 };
    // The row of a pair is gone as a column of the next degree.
    let mut paired_rows = Marks::<Generator>::new(d.len());
    for (degree, columns) in grading.iter() {
        let rows = grading.range(degree + 1);
        let counts = |row: u32, column: u32| {
            let (row, column) = (Generator::from_raw(row), Generator::from_raw(column));
            labels.are_equal(row, column) & !paired_rows.contains(column)
        };
        let entries = d.filtered(rows.clone(), u32::at(columns.start), counts);
        stage.advance(columns.len());
        if entries.items().is_empty() {
            continue;
        }

        let first = matching.pairs.len();
        let block = Block::new(entries, columns.len());
        matching.most += block.most_pairs();
        block.find_pairs(|row, column| {
            let row = Generator::at(rows.start + row.index());
            paired_rows.insert(row);
            matching.pairs.push(Pair { row, column: Generator::at(columns.start + column.index()) });
        });
        if let Labels::Given(_) = labels {
            // A row also has entries under higher labels, whose pairs must come first.
            budget::sort_by_key(&mut matching.pairs[first..], |pair| Reverse(labels.of(pair.row)));
        }
    }
    matching
}

id_type! {
    /// A generator of the higher degree of a [`Block`], counted from the first.
    RowId
}

id_type! {
    /// A generator of the lower degree of a [`Block`], counted from the first.
    ColumnId
}

/// The entries that count, from one degree to the next.
struct Block {
    rows: Lists<RowId, ColumnId>,
    columns: Lists<ColumnId, RowId>,
    remainders: Vec<Remainder>,
    /// The columns that are paired or set aside.
    gone: Marks<ColumnId>,
    /// Rows that came down to one entry. First in, first out, so that the cancelled part grows as a
    /// ball and the paths through it stay short.
    ready: VecDeque<RowId>,
}

/// The entries of a row whose columns are not gone.
#[derive(Clone, Copy)]
struct Remainder {
    count: u32,
    /// The exclusive or of the columns of those entries. When one entry is left, this is its column.
    xor: u32,
}

impl Block {
    fn new(rows: Lists<RowId, ColumnId>, width: usize) -> Self {
        let remainder = |row: &[ColumnId]| Remainder {
            count: u32::at(row.len()),
            xor: row.iter().fold(0, |xor, column| xor ^ column.raw()),
        };
        let remainders = rows.iter().map(remainder).collect();
        let columns = rows.transpose(width);
        Block { rows, columns, remainders, gone: Marks::new(width), ready: VecDeque::new() }
    }

    fn most_pairs(&self) -> usize {
        let rows = self.rows.iter().filter(|row| !row.is_empty()).count();
        let columns = self.columns.iter().filter(|column| !column.is_empty()).count();
        rows.min(columns)
    }

    /// Gives the pairs in an order that keeps the invariant.
    fn find_pairs(mut self, mut found: impl FnMut(RowId, ColumnId)) {
        let with_single_columns = self.pair_single_columns();
        self.ready.extend(RowId::range(0..self.rows.len()).filter(|row| self.remainders[row.index()].count == 1));
        for next_to_set_aside in ColumnId::range(0..self.columns.len()) {
            while let Some(row) = self.ready.pop_front() {
                if let Remainder { count: 1, xor } = self.remainders[row.index()] {
                    found(row, ColumnId::from_raw(xor));
                    self.remove(ColumnId::from_raw(xor));
                }
            }
            if !self.gone.contains(next_to_set_aside) {
                self.remove(next_to_set_aside);
            }
        }
        // When a single column was paired, no other unpaired row had an entry in it. So these go last, in reverse.
        for (row, column) in with_single_columns.into_iter().rev() {
            found(row, column);
        }
    }

    /// Pairs columns that have one entry, for as long as there are any.
    fn pair_single_columns(&mut self) -> Vec<(RowId, ColumnId)> {
        let mut entries_left: Vec<u32> = self.columns.iter().map(|column| u32::at(column.len())).collect();
        let mut single: VecDeque<ColumnId> =
            ColumnId::range(0..self.columns.len()).filter(|column| entries_left[column.index()] == 1).collect();
        let mut pairs = Vec::new();
        while let Some(column) = single.pop_front() {
            let is_unpaired = |row: &&RowId| self.remainders[row.index()].count > 0;
            let Some(&row) = self.columns[column].iter().find(is_unpaired) else { continue };
            pairs.push((row, column));
            self.remainders[row.index()].count = 0;
            budget::step(self.rows[row].len());
            for &other in &self.rows[row] {
                entries_left[other.index()] -= 1;
                match entries_left[other.index()] {
                    0 => _ = self.gone.insert(other),
                    1 => single.push_back(other),
                    _ => {}
                }
            }
        }
        pairs
    }

    #[inline(always)]
    fn remove(&mut self, column: ColumnId) {
        self.gone.insert(column);
        let rows = &self.columns[column];
        budget::step(rows.len());
        for &row in rows {
            let remainder = &mut self.remainders[row.index()];
            remainder.count = remainder.count.saturating_sub(1);
            remainder.xor ^= column.raw();
            if remainder.count == 1 {
                self.ready.push_back(row);
            }
        }
    }
}
