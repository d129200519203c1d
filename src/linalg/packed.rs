//! Over GF(2), copies of long rows as words of bits. Adding a word takes a fraction of the time of one entry.

use std::ops::Range;

use super::Id;
use crate::budget;

/// The bits of a row, without the zero words at its two ends.
#[derive(Clone, Copy)]
pub(super) struct BitRow<'a> {
    pub(super) first_word: usize,
    pub(super) words: &'a [u64],
}

/// Some numbered rows, each packed when it is first asked for.
#[derive(Default)]
pub(super) struct PackedRows {
    /// Where each lies in `words`. That is empty for one that has not been packed.
    places: Vec<Range<u32>>,
    words: Vec<u64>,
}

/// Shorter rows, and sparser ones, are quicker to add entry by entry.
const LEAST_ENTRIES: usize = 8;
const MOST_WORDS_PER_ENTRY: usize = 4;

/// More would not stay in the processor's cache.
const MOST_WORDS: usize = 1 << 21;

impl PackedRows {
    #[inline]
    pub(super) fn clear(&mut self) {
        self.places.clear();
        self.words.clear();
    }

    /// Row `i`, whose entries are in these ascending columns, if it is worth packing.
    #[inline]
    pub(super) fn get(&mut self, i: usize, columns: &[u32]) -> Option<BitRow<'_>> {
        if columns.len() < LEAST_ENTRIES {
            return None;
        }
        let first_word = columns[0].index() / 64;
        let len = columns[columns.len() - 1].index() / 64 + 1 - first_word;
        if self.places.get(i).is_none_or(Range::is_empty) {
            if len > MOST_WORDS_PER_ENTRY * columns.len() || self.words.len() + len > MOST_WORDS {
                return None;
            }
            self.pack(i, columns, first_word, len);
        }
        Some(BitRow { first_word, words: &self.words[self.places[i].start.index()..][..len] })
    }

    fn pack(&mut self, i: usize, columns: &[u32], first_word: usize, len: usize) {
        if let Some(more) = (i + 1).checked_sub(self.places.len()) {
            budget::reserve(&mut self.places, more);
            self.places.resize(i + 1, 0..0);
        }
        let start = self.words.len();
        self.places[i] = u32::at(start)..u32::at(start + len);
        budget::reserve(&mut self.words, len);
        self.words.resize(start + len, 0);
        for column in columns.iter().map(|column| column.index()) {
            self.words[start + column / 64 - first_word] |= 1 << (column % 64);
        }
    }
}
