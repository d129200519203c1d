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

    /// Adds entries whose columns are at most `last`.
    #[inline]
    pub(super) fn add(&mut self, last: u32, entries: impl Iterator<Item = Entry<F>>) {
        if self.values.len() <= last.index() {
            self.grow(last.index() + 1);
        }
        self.end = self.end.max(last.index() / 4096 + 1);
        let (values, columns, words) = (&mut self.values[..], &mut self.columns[..], &mut self.words[..]);
        for Entry { column, value } in entries {
            let column = column.index();
            let old = std::mem::replace(&mut values[column], F::zero());
            let was_zero = old.is_zero();
            let sum = old + value;
            columns[column / 64] ^= u64::from(was_zero != sum.is_zero()) << (column % 64);
            words[column / 4096] |= 1 << (column / 64 % 64);
            values[column] = sum;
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
