//! Two ways to add sparse rows: all at once, or while taking off the last entry.

use super::{Id, Matrix, Row};
use crate::{Field, budget};

/// A value in a column.
#[derive(Clone)]
pub(crate) struct Entry<F> {
    pub(crate) column: u32,
    pub(crate) value: F,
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
        const SHORT: usize = 32;
        if self.entries.len() > SHORT {
            budget::step(self.entries.len());
            if self.finish_dense(matrix) {
                return;
            }
        }
        self.entries.sort_unstable_by_key(|entry| entry.column);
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

/// A row under elimination, as a geobucket: it is the sum of sorted parts of geometrically growing
/// size, so adding a short row to a long one does not copy the long one.
pub(crate) struct Accumulator<F> {
    parts: Vec<Vec<Entry<F>>>,
    /// Parts from here on are empty.
    parts_in_use: usize,
    spare: Vec<Entry<F>>,
    /// Entries written so far, weighted by their size, as a measure of time.
    pub(super) work: usize,
}

impl<F> Default for Accumulator<F> {
    fn default() -> Self {
        Accumulator { parts: vec![Vec::new()], parts_in_use: 1, spare: Vec::new(), work: 0 }
    }
}

const fn capacity(part: usize) -> usize {
    32 << (2 * part)
}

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
        let mut part = 0;
        while capacity(part) < row.len() {
            part += 1;
        }
        self.use_part(part);
        merge(&mut self.parts[part], &mut self.spare, scaled(row, scalar));
        let mut work = self.parts[part].len() + row.len() * scalar.arithmetic_cost().saturating_sub(1);
        while self.parts[part].len() > capacity(part) {
            self.use_part(part + 1);
            let (smaller, larger) = self.parts.split_at_mut(part + 1);
            merge(&mut larger[0], &mut self.spare, smaller[part].drain(..));
            work += larger[0].len();
            part += 1;
        }
        self.work += work;
        budget::step(work + row.len());
    }

    /// Sets an accumulator that is zero to `row`.
    #[inline]
    pub(crate) fn start(&mut self, row: Row<'_, F>) {
        if row.len() > capacity(0) {
            return self.add(row, &F::one());
        }
        for (column, value) in row.cloned() {
            self.parts[0].push(Entry { column, value });
        }
        self.work += row.len();
    }

    /// Moves entries with ascending columns into an accumulator that is zero.
    pub(super) fn add_sorted(&mut self, entries: &mut Vec<Entry<F>>) {
        std::mem::swap(&mut self.parts[0], entries);
    }

    #[inline]
    fn use_part(&mut self, part: usize) {
        if part >= self.parts_in_use {
            self.parts_in_use = part + 1;
            self.parts.resize_with(self.parts.len().max(self.parts_in_use), Vec::new);
        }
    }

    /// Takes off the non-zero entry in the last column.
    #[inline]
    pub(crate) fn pop(&mut self) -> Option<Entry<F>> {
        while self.parts_in_use > 1 {
            let parts = &mut self.parts[..self.parts_in_use];
            let Some(column) = parts.iter().filter_map(|part| Some(part.last()?.column)).max() else {
                self.parts_in_use = 1;
                return None;
            };
            let mut value = F::zero();
            for part in parts {
                if let Some(entry) = part.pop_if(|entry| entry.column == column) {
                    value = value + entry.value;
                }
            }
            if !value.is_zero() {
                return Some(Entry { column, value });
            }
        }
        self.parts[0].pop()
    }
}
