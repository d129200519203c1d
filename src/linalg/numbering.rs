//! Numbering a few positions out of many.

use rustc_hash::FxHashMap;

use super::{Id, NONE};
use crate::budget;

/// A list of distinct positions, in which each can be found at once. It is scratch space: changing
/// the list costs only its length.
pub(crate) struct Numbering<I> {
    ids: Vec<I>,
    /// The place of each position in the list, or `NONE`.
    places: Vec<u32>,
}

impl<I> Default for Numbering<I> {
    fn default() -> Self {
        Numbering { ids: Vec::new(), places: Vec::new() }
    }
}

impl<I: Id> Numbering<I> {
    /// Replaces the list by some positions below `len`.
    #[inline]
    pub(crate) fn set(&mut self, len: usize, ids: impl IntoIterator<Item = I>) {
        for id in self.ids.drain(..) {
            self.places[id.index()] = NONE;
        }
        if self.places.len() < len {
            self.places = budget::filled(NONE, len.max(2 * self.places.len()));
        }
        for id in ids {
            self.insert(id);
        }
    }

    /// Adds a position at the end, unless it is there.
    #[inline]
    pub(crate) fn insert(&mut self, id: I) {
        if self.places[id.index()] == NONE {
            self.places[id.index()] = u32::at(self.ids.len());
            self.ids.push(id);
        }
    }

    #[inline]
    pub(crate) fn ids(&self) -> &[I] {
        &self.ids
    }

    #[inline]
    pub(crate) fn place(&self, id: I) -> Option<u32> {
        self.places[id.index()].present()
    }
}

/// Pairs of positions, numbered as they are met.
pub(crate) struct Pairs<I> {
    list: Vec<(I, I)>,
    places: FxHashMap<(I, I), u32>,
}

impl<I> Default for Pairs<I> {
    fn default() -> Self {
        Pairs { list: Vec::new(), places: FxHashMap::default() }
    }
}

impl<I: Id> Pairs<I> {
    pub(crate) fn place(&mut self, pair: (I, I)) -> u32 {
        budget::step(8);
        *self.places.entry(pair).or_insert_with(|| {
            budget::push(&mut self.list, pair);
            u32::at(self.list.len() - 1)
        })
    }

    pub(crate) fn list(&self) -> &[(I, I)] {
        &self.list
    }

    /// A table that is far larger than the list is given up, since clearing it would take its size each time.
    pub(crate) fn clear(&mut self) {
        const SLACK: usize = 1 << 10;
        self.places.clear();
        self.places.shrink_to(SLACK.max(64 * self.list.len()));
        self.list.clear();
    }
}
