//! A set of positions, a bit for each.

use std::marker::PhantomData;

use super::Id;

/// Its user removes what it inserted, so reuse costs nothing.
pub(crate) struct Marks<I = u32> {
    words: Vec<u64>,
    kind: PhantomData<I>,
}

impl<I> Default for Marks<I> {
    fn default() -> Self {
        Marks { words: Vec::new(), kind: PhantomData }
    }
}

impl<I: Id> Marks<I> {
    /// The empty set, with room for the positions below `len`.
    pub(crate) fn new(len: usize) -> Self {
        Marks { words: vec![0; len.div_ceil(64)], kind: PhantomData }
    }

    pub(crate) fn reserve(&mut self, len: usize) {
        if self.words.len() * 64 < len {
            self.words.resize(len.div_ceil(64), 0);
        }
    }

    /// Whether it is new.
    #[inline]
    pub(crate) fn insert(&mut self, id: I) -> bool {
        let word = &mut self.words[id.index() / 64];
        let before = *word;
        *word |= 1 << (id.index() % 64);
        *word != before
    }

    /// Inserts them all, and appends the new ones to `found`.
    #[inline]
    pub(crate) fn extend_new(&mut self, ids: &[I], found: &mut Vec<I>) {
        if ids.is_empty() {
            return;
        }
        let mut len = found.len();
        found.resize(len + ids.len(), I::from_raw(0));
        for &id in ids {
            // Each is written and only some are kept, since a branch here is often mispredicted.
            found[len] = id;
            len += usize::from(self.insert(id));
        }
        found.truncate(len);
    }

    #[inline]
    pub(crate) fn contains(&self, id: I) -> bool {
        self.words[id.index() / 64] >> (id.index() % 64) & 1 == 1
    }

    #[inline]
    pub(crate) fn remove_all(&mut self, ids: &[I]) {
        for id in ids {
            self.words[id.index() / 64] &= !(1 << (id.index() % 64));
        }
    }
}
