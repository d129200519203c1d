//! Two ways to add sparse rows: all at once, or while taking off the last entry.

use super::{Matrix, Row};
use crate::Field;
use crate::field::weight;

/// Collects entries in any order, and writes their sum as one row.
pub(crate) struct RowSum<F> {
    entries: Vec<(u32, F)>,
    dense: Vec<F>,
}

impl<F> Default for RowSum<F> {
    fn default() -> Self {
        RowSum { entries: Vec::new(), dense: Vec::new() }
    }
}

impl<F: Field> RowSum<F> {
    #[inline]
    pub(crate) fn push(&mut self, column: u32, value: F) {
        self.entries.push((column, value));
    }

    #[inline]
    pub(crate) fn add(&mut self, row: Row<'_, F>, scalar: &F) {
        self.entries.extend(row.iter().map(|(column, value)| (column, value.clone() * scalar.clone())));
    }

    /// Adds `row · matrix`.
    #[inline]
    pub(crate) fn add_product(&mut self, row: Row<'_, F>, matrix: &Matrix<F>) {
        row.iter().for_each(|(k, scalar)| self.add(matrix.row(k as usize), scalar));
    }

    /// Appends the sum to `matrix`, and starts again from zero.
    #[inline]
    pub(crate) fn finish(&mut self, matrix: &mut Matrix<F>) {
        if self.entries.len() > 32 && self.finish_dense(matrix) {
            return;
        }
        self.entries.sort_unstable_by_key(|entry| entry.0);
        let mut entries = self.entries.drain(..).peekable();
        while let Some((column, mut sum)) = entries.next() {
            while let Some((_, value)) = entries.next_if(|entry| entry.0 == column) {
                sum = sum + value;
            }
            if !sum.is_zero() {
                matrix.push(column, sum);
            }
        }
        matrix.end_row();
    }

    /// Where the entries lie close together, a pass over their range is cheaper than a sort.
    fn finish_dense(&mut self, matrix: &mut Matrix<F>) -> bool {
        let (first, last) =
            self.entries.iter().fold((u32::MAX, 0), |(first, last), entry| (first.min(entry.0), last.max(entry.0)));
        if (last - first) as usize > 8 * self.entries.len() {
            return false;
        }
        self.dense.resize((last - first) as usize + 1, F::zero());
        for (column, value) in self.entries.drain(..) {
            let sum = &mut self.dense[(column - first) as usize];
            *sum = std::mem::replace(sum, F::zero()) + value;
        }
        matrix.push_row((first..).zip(self.dense.drain(..)).filter(|(_, value)| !value.is_zero()));
        true
    }
}

/// A row under elimination, as a geobucket: sorted parts of geometrically growing size, so adding
/// a short row to a long one does not copy the long one.
pub(crate) struct Accumulator<F> {
    parts: Vec<Vec<(u32, F)>>,
    /// Parts from here on are empty.
    used: usize,
    spare: Vec<(u32, F)>,
    /// Entries written so far, weighted by their size, as a measure of time.
    pub(crate) work: usize,
}

impl<F> Default for Accumulator<F> {
    fn default() -> Self {
        Accumulator { parts: vec![Vec::new()], used: 1, spare: Vec::new(), work: 0 }
    }
}

const fn capacity(part: usize) -> usize {
    32 << (2 * part)
}

/// Adds entries with ascending columns to `part`.
#[inline]
fn merge<F: Field>(part: &mut Vec<(u32, F)>, spare: &mut Vec<(u32, F)>, entries: impl Iterator<Item = (u32, F)>) {
    if part.is_empty() {
        return part.extend(entries);
    }
    let mut old = part.drain(..).peekable();
    for (column, mut value) in entries {
        while let Some(entry) = old.next_if(|entry| entry.0 < column) {
            spare.push(entry);
        }
        if let Some((_, other)) = old.next_if(|entry| entry.0 == column) {
            value = value + other;
            if value.is_zero() {
                continue;
            }
        }
        spare.push((column, value));
    }
    spare.extend(old);
    std::mem::swap(part, spare);
}

impl<F: Field> Accumulator<F> {
    /// Adds a multiple of `row` by a non-zero scalar.
    #[inline]
    pub(crate) fn add(&mut self, row: Row<'_, F>, scalar: &F) {
        let mut i = 0;
        while capacity(i) < row.len() {
            i += 1;
        }
        self.reach(i);
        let scaled = row.iter().map(|(column, value)| (column, value.clone() * scalar.clone()));
        merge(&mut self.parts[i], &mut self.spare, scaled);
        self.work += self.parts[i].len() + row.len() * (weight(scalar) - 1);
        while self.parts[i].len() > capacity(i) {
            self.reach(i + 1);
            let (small, large) = self.parts.split_at_mut(i + 1);
            merge(&mut large[0], &mut self.spare, small[i].drain(..));
            self.work += large[0].len();
            i += 1;
        }
    }

    /// Moves entries with ascending columns into an accumulator that is zero.
    pub(crate) fn add_sorted(&mut self, entries: &mut Vec<(u32, F)>) {
        std::mem::swap(&mut self.parts[0], entries);
    }

    #[inline]
    fn reach(&mut self, part: usize) {
        if part >= self.used {
            self.used = part + 1;
            self.parts.resize_with(self.parts.len().max(self.used), Vec::new);
        }
    }

    /// Takes off the non-zero entry in the last column.
    #[inline]
    pub(crate) fn pop(&mut self) -> Option<(u32, F)> {
        while self.used > 1 {
            let parts = &mut self.parts[..self.used];
            let Some(column) = parts.iter().filter_map(|part| Some(part.last()?.0)).max() else {
                self.used = 1;
                return None;
            };
            let values = parts.iter_mut().filter_map(|part| part.pop_if(|entry| entry.0 == column));
            let sum = values.fold(F::zero(), |sum, (_, value)| sum + value);
            if !sum.is_zero() {
                return Some((column, sum));
            }
        }
        self.parts[0].pop()
    }
}
