//! Two ways to add sparse rows: all at once, or while taking off the last entry.

use super::packed::BitRow;
use super::spread::Spread;
use super::{Id, Matrix, Row};
use crate::{Field, budget};

/// A value in a column.
#[derive(Clone)]
pub(crate) struct Entry<F> {
    pub(crate) column: u32,
    pub(crate) value: F,
}

impl<F> Entry<F> {
    #[inline]
    pub(crate) fn column(&self) -> u32 {
        self.column
    }
}

impl<F> From<(u32, F)> for Entry<F> {
    #[inline]
    fn from((column, value): (u32, F)) -> Self {
        Entry { column, value }
    }
}

/// The entries of a multiple of a row.
#[inline]
fn scaled<F: Field, I: Id>(row: Row<'_, F, I>, scalar: &F) -> impl Iterator<Item = Entry<F>> {
    row.iter().map(|(column, value)| Entry { column: column.raw(), value: value.clone() * scalar.clone() })
}

/// Collects entries in any order, and writes their sum as one row.
pub(crate) struct RowSum<F> {
    entries: Vec<Entry<F>>,
    dense: Vec<F>,
}

impl<F> Default for RowSum<F> {
    fn default() -> Self {
        RowSum { entries: Vec::new(), dense: Vec::new() }
    }
}

impl<F: Field> RowSum<F> {
    #[inline]
    pub(crate) fn push(&mut self, column: impl Id, value: F) {
        self.entries.push(Entry { column: column.raw(), value });
    }

    /// Adds `scalar · row`.
    #[inline]
    pub(crate) fn add<I: Id>(&mut self, row: Row<'_, F, I>, scalar: &F) {
        budget::reserve(&mut self.entries, row.len());
        self.entries.extend(scaled(row, scalar));
    }

    /// Adds `row · matrix`.
    #[inline]
    pub(crate) fn add_product(&mut self, row: Row<'_, F>, matrix: &Matrix<F>) {
        for (k, scalar) in row.iter() {
            self.add(matrix.row_of(k), scalar);
        }
    }

    /// Appends the sum to `matrix`, and starts again from zero.
    #[inline]
    pub(crate) fn finish(&mut self, matrix: &mut Matrix<F>) {
        if self.entries.len() > SHORT {
            budget::step(self.entries.len());
            if self.finish_dense(matrix) {
                return;
            }
        }
        self.entries.sort_unstable_by_key(Entry::column);
        let mut entries = self.entries.drain(..).peekable();
        while let Some(Entry { column, value: mut sum }) = entries.next() {
            while let Some(entry) = entries.next_if(|entry| entry.column == column) {
                sum = sum + entry.value;
            }
            if !sum.is_zero() {
                matrix.push(column, sum);
            }
        }
        matrix.end_row();
    }

    /// Where the entries lie close together, a pass over their range is cheaper than a sort. Tells
    /// whether they did.
    fn finish_dense(&mut self, matrix: &mut Matrix<F>) -> bool {
        const COLUMNS_PER_ENTRY: usize = 8;
        let (mut first, mut last) = (u32::MAX, 0);
        for entry in &self.entries {
            first = first.min(entry.column);
            last = last.max(entry.column);
        }
        if (last - first).index() > COLUMNS_PER_ENTRY * self.entries.len() {
            return false;
        }
        self.dense.resize((last - first).index() + 1, F::zero());
        for Entry { column, value } in self.entries.drain(..) {
            let sum = &mut self.dense[(column - first).index()];
            *sum = std::mem::replace(sum, F::zero()) + value;
        }
        matrix.push_row((first..).zip(self.dense.drain(..)).filter(|(_, value)| !value.is_zero()));
        true
    }
}

/// A row under elimination. While it is short it is a sorted list. A long one is spread over an array,
/// so that adding a short row to it does not copy it.
pub(crate) struct Accumulator<F> {
    short: Vec<Entry<F>>,
    spare: Vec<Entry<F>>,
    /// Empty unless `short` is.
    long: Spread<F>,
    /// Entries written so far, weighted by their size, as a measure of time.
    pub(super) work: usize,
}

impl<F> Default for Accumulator<F> {
    fn default() -> Self {
        Accumulator { short: Vec::new(), spare: Vec::new(), long: Spread::default(), work: 0 }
    }
}

/// The most entries in a short row.
const SHORT: usize = 32;

/// Over GF(2), a row that ends before this column is spread from the start: toggling a bit beats merging.
const NARROW: u32 = 4096;

/// Adds entries with ascending columns to `part`.
#[inline]
fn merge<F: Field>(part: &mut Vec<Entry<F>>, spare: &mut Vec<Entry<F>>, entries: impl Iterator<Item = Entry<F>>) {
    if part.is_empty() {
        return part.extend(entries);
    }
    let mut old = part.drain(..).peekable();
    for Entry { column, mut value } in entries {
        while let Some(entry) = old.next_if(|entry| entry.column < column) {
            spare.push(entry);
        }
        if let Some(entry) = old.next_if(|entry| entry.column == column) {
            value = value + entry.value;
            if value.is_zero() {
                continue;
            }
        }
        spare.push(Entry { column, value });
    }
    spare.extend(old);
    std::mem::swap(part, spare);
}

impl<F: Field> Accumulator<F> {
    /// Adds a multiple of `row` by a non-zero scalar.
    #[inline]
    pub(crate) fn add(&mut self, row: Row<'_, F>, scalar: &F) {
        let work = self.short.len() + row.len() * scalar.arithmetic_cost();
        self.work += work;
        budget::step(work);
        if self.long.is_empty() && self.short.len() + row.len() <= SHORT {
            return merge(&mut self.short, &mut self.spare, scaled(row, scalar));
        }
        for Entry { column, value } in self.short.drain(..) {
            self.long.add(&[column], [value].into_iter());
        }
        let values = row.values.iter().cloned();
        if *scalar == F::one() {
            self.long.add(row.columns, values);
        } else if *scalar == -F::one() {
            self.long.add(row.columns, values.map(|value| -value));
        } else {
            self.long.add(row.columns, values.map(|value| value * scalar.clone()));
        }
    }

    /// Over GF(2), adds a row with this many entries. It counts as the same work as by [`Self::add`].
    #[inline]
    pub(super) fn add_bits(&mut self, row: BitRow<'_>, entries: usize) {
        debug_assert!(self.takes_bits());
        self.work += entries;
        budget::step(entries);
        self.long.add_bits(row);
    }

    /// Whether it is spread over GF(2), so that a row can be added as bits.
    #[inline]
    pub(super) fn takes_bits(&self) -> bool {
        !self.long.is_empty() && Spread::<F>::is_binary()
    }

    /// Sets an accumulator that is zero to `row`.
    #[inline]
    pub(crate) fn start(&mut self, row: Row<'_, F>) {
        if row.columns.last().is_some_and(|&last| last < NARROW) && Spread::<F>::is_binary() {
            self.long.add(row.columns, row.values.iter().cloned());
        } else {
            self.short.extend(row.cloned().map(Entry::from));
        }
        self.work += row.len();
    }

    /// Moves entries with ascending columns into an accumulator that is zero.
    pub(super) fn add_sorted(&mut self, entries: &mut Vec<Entry<F>>) {
        std::mem::swap(&mut self.short, entries);
    }

    /// Moves all the entries to the unfinished row of `matrix`.
    #[inline]
    pub(super) fn drain_into(&mut self, matrix: &mut Matrix<F>) {
        self.short.drain(..).for_each(|entry| matrix.push(entry.column, entry.value));
        self.long.drain(|column, value| matrix.push(column, value));
    }

    /// Takes off the non-zero entry in the last column.
    #[inline]
    pub(crate) fn pop(&mut self) -> Option<Entry<F>> {
        self.short.pop().or_else(|| self.long.pop())
    }
}
