//! A sparse row that is spread over an array, and whose last entry is found through a tree of bits.

use super::{Entry, Id};
use crate::{Field, budget};

/// Invariant: `columns` has a bit for each value that is not zero. Each word of it that is not zero has
/// its bit set in `words`, and all those from `end` on are zero.
pub(super) struct Spread<F> {
    values: Vec<F>,
    columns: Vec<u64>,
    words: Vec<u64>,
    end: usize,
}

impl<F> Default for Spread<F> {
    fn default() -> Self {
        Spread { values: Vec::new(), columns: Vec::new(), words: Vec::new(), end: 0 }
    }
}

impl<F: Field> Spread<F> {
    /// If so, it is zero.
    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.end == 0
    }

    /// Adds entries with ascending columns.
    #[inline]
    pub(super) fn add(&mut self, columns: &[u32], values: impl Iterator<Item = F>) {
        let (Some(first), Some(last)) = (columns.first(), columns.last()) else { return };
        if self.values.len() <= last.index() {
            self.grow(last.index() + 1);
        }
        let (sums, bits) = (&mut self.values[..], &mut self.columns[..]);
        for (column, value) in columns.iter().map(|column| column.index()).zip(values) {
            let old = std::mem::replace(&mut sums[column], F::zero());
            let was_zero = old.is_zero();
            let sum = old + value;
            bits[column / 64] ^= u64::from(was_zero != sum.is_zero()) << (column % 64);
            sums[column] = sum;
        }

        let (first_word, last_word) = (first.index() / 64, last.index() / 64);
        self.end = self.end.max(last_word / 64 + 1);
        if last_word - first_word < 4 * columns.len() {
            // Marking words that may be zero is quicker than finding out.
            for top in first_word / 64..=last_word / 64 {
                let (low, high) = (first_word.saturating_sub(64 * top), (last_word - 64 * top).min(63));
                self.words[top] |= u64::MAX << low & u64::MAX >> (63 - high);
            }
        } else {
            columns.iter().for_each(|column| self.words[column.index() / 4096] |= 1 << (column / 64 % 64));
        }
    }

    #[cold]
    fn grow(&mut self, len: usize) {
        let more = len - self.values.len();
        budget::reserve(&mut self.values, more);
        self.values.resize(len, F::zero());
        self.columns.resize(len.div_ceil(64), 0);
        self.words.resize(len.div_ceil(4096), 0);
    }

    /// Takes off the non-zero entry in the last column.
    #[inline]
    pub(super) fn pop(&mut self) -> Option<Entry<F>> {
        while self.end > 0 {
            let top = &mut self.words[self.end - 1];
            let Some(bit_of_word) = top.checked_ilog2() else {
                self.end -= 1;
                continue;
            };
            let word = (self.end - 1) * 64 + bit_of_word.index();
            let Some(bit) = self.columns[word].checked_ilog2() else {
                *top ^= 1 << bit_of_word;
                continue;
            };
            self.columns[word] ^= 1 << bit;
            let column = word * 64 + bit.index();
            return Some(Entry {
                column: u32::at(column),
                value: std::mem::replace(&mut self.values[column], F::zero()),
            });
        }
        None
    }
}
