//! A sparse row that is spread over an array, and whose last entry is found through a tree of bits.

use std::mem::{replace, take};

use super::packed::BitRow;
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

/// The places of the bits that are set, ascending.
#[inline]
fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (word != 0).then(|| word.trailing_zeros().index())?;
        word &= word - 1;
        Some(place)
    })
}

impl<F: Field> Spread<F> {
    /// If so, it is zero.
    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.end == 0
    }

    /// Over GF(2) the bits are the values.
    #[inline(always)]
    pub(super) fn is_binary() -> bool {
        F::characteristic() == 2 && F::one().residue().is_some()
    }

    /// Adds entries with ascending columns.
    #[inline]
    pub(super) fn add(&mut self, columns: &[u32], values: impl Iterator<Item = F>) {
        let Some(last) = columns.last() else { return };
        if self.values.len() <= last.index() {
            self.grow(last.index() + 1);
        }
        self.end = self.end.max(last.index() / 4096 + 1);
        let (sums, bits, words) = (&mut self.values[..], &mut self.columns[..], &mut self.words[..]);
        let is_binary = Self::is_binary();
        // A word of `words` is built up here, since writing it for each entry would make each wait for the last.
        let (mut top, mut marked) = (0, 0);
        for (column, value) in columns.iter().map(|column| column.index()).zip(values) {
            let mut changes = true;
            if !is_binary {
                let old = replace(&mut sums[column], F::zero());
                let was_zero = old.is_zero();
                sums[column] = old + value;
                changes = was_zero != sums[column].is_zero();
            }
            bits[column / 64] ^= u64::from(changes) << (column % 64);
            if column / 4096 != top {
                words[top] |= marked;
                (top, marked) = (column / 4096, 0);
            }
            marked |= 1 << (column / 64 % 64);
        }
        words[top] |= marked;
    }

    /// Over GF(2), adds a row that is not empty.
    #[inline]
    pub(super) fn add_bits(&mut self, row: BitRow<'_>) {
        let (first, end) = (row.first_word, row.first_word + row.words.len());
        if self.columns.len() < end {
            self.grow(64 * end);
        }
        for (sum, word) in self.columns[first..end].iter_mut().zip(row.words) {
            *sum ^= word;
        }
        self.end = self.end.max(end.div_ceil(64));
        for top in first / 64..end.div_ceil(64) {
            let (before, after) = (first.saturating_sub(64 * top), (64 * top + 64).saturating_sub(end));
            self.words[top] |= (u64::MAX << before) & (u64::MAX >> after);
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

    /// Takes off all the non-zero entries, by ascending column.
    #[inline]
    pub(super) fn drain(&mut self, mut found: impl FnMut(u32, F)) {
        let is_binary = Self::is_binary();
        for top in 0..take(&mut self.end) {
            for word in ones(take(&mut self.words[top])).map(|bit| 64 * top + bit) {
                for column in ones(take(&mut self.columns[word])).map(|bit| 64 * word + bit) {
                    let value = if is_binary { F::one() } else { replace(&mut self.values[column], F::zero()) };
                    found(u32::at(column), value);
                }
            }
        }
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
            let value = if Self::is_binary() { F::one() } else { replace(&mut self.values[column], F::zero()) };
            return Some(Entry { column: u32::at(column), value });
        }
        None
    }
}
