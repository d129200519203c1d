//! A list of lists, stored flat.

use std::marker::PhantomData;
use std::ops::{Index, Range};

use super::Id;
use crate::budget;

/// For each key `K` from 0 on, a list of items `I`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lists<K = u32, I = u32> {
    /// Where each list starts in `items`, and the last one ends.
    pub(super) starts: Vec<usize>,
    pub(super) items: Vec<I>,
    key: PhantomData<K>,
}

impl<K, I> Default for Lists<K, I> {
    fn default() -> Self {
        Lists { starts: vec![0], items: Vec::new(), key: PhantomData }
    }
}

impl<K: Id, I: Id> Lists<K, I> {
    /// This many lists with nothing in them.
    #[inline]
    pub(crate) fn empty(len: usize) -> Self {
        if len == 0 {
            return Self::default();
        }
        Lists { starts: budget::filled(0, len + 1), items: Vec::new(), key: PhantomData }
    }

    /// Puts each `(key, item)` into its list, keeping their order.
    pub(crate) fn group(len: usize, pairs: impl Iterator<Item = (K, I)> + Clone) -> Self {
        let mut sort = CountingSort::new(len, pairs.clone().map(|(key, _)| key));
        pairs.for_each(|(key, item)| sort.place(key, item));
        sort.finish()
    }

    /// For each key below `len`, the positions in `keys` that hold it.
    pub(crate) fn fibres(len: usize, keys: &[K]) -> Self {
        Self::group(len, keys.iter().copied().zip(I::range(0..keys.len())))
    }

    /// The same numbers, as other kinds of position.
    pub(crate) fn cast<L: Id, J: Id>(self) -> Lists<L, J> {
        Lists { starts: self.starts, items: bytemuck::cast_vec(self.items), key: PhantomData }
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// All the lists, one after another.
    pub(crate) fn items(&self) -> &[I] {
        &self.items
    }

    pub(crate) fn items_mut(&mut self) -> &mut [I] {
        &mut self.items
    }

    pub(crate) fn into_items(self) -> Vec<I> {
        self.items
    }

    /// Where a list lies in [`Self::items`].
    #[inline]
    pub(crate) fn range(&self, key: K) -> Range<usize> {
        self.starts[key.index()]..self.starts[key.index() + 1]
    }

    /// Where some consecutive lists lie in [`Self::items`].
    pub(crate) fn span(&self, lists: Range<usize>) -> Range<usize> {
        self.starts[lists.start]..self.starts[lists.end]
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = &[I]> + Clone {
        self.starts.windows(2).map(|ends| &self.items[ends[0]..ends[1]])
    }

    /// Every `(key, item)`, in order.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (K, I)> + Clone + '_ {
        K::range(0..self.len()).flat_map(|key| self[key].iter().map(move |&item| (key, item)))
    }

    /// For each item below `len`, the keys whose lists hold it, ascending.
    pub(crate) fn transpose(&self, len: usize) -> Lists<I, K> {
        let mut sort = CountingSort::new(len, self.items.iter().copied());
        for (key, list) in K::range(0..self.len()).zip(self.iter()) {
            for &item in list {
                sort.place(item, key);
            }
        }
        sort.finish()
    }

    pub(crate) fn reserve(&mut self, lists: usize, items: usize) {
        budget::reserve(&mut self.starts, lists);
        budget::reserve(&mut self.items, items);
    }

    /// Makes a list of the items that were added since the last one.
    #[inline]
    pub(super) fn end_list(&mut self) {
        budget::step(1 + self.items.len() - self.starts[self.len()]);
        budget::push(&mut self.starts, self.items.len());
    }

    #[inline]
    pub(crate) fn push(&mut self, list: impl IntoIterator<Item = I>) {
        list.into_iter().for_each(|item| budget::push(&mut self.items, item));
        self.end_list();
    }

    #[inline]
    pub(crate) fn push_slice(&mut self, list: &[I]) {
        budget::reserve(&mut self.items, list.len());
        self.items.extend_from_slice(list);
        self.end_list();
    }

    /// Some of the lists, each with only the items that pass, and those counted from `first`.
    #[inline]
    pub(crate) fn filtered<L: Id, J: Id>(
        &self,
        keys: Range<usize>,
        first: I,
        passes: impl Fn(K, I) -> bool,
    ) -> Lists<L, J> {
        let mut starts = budget::filled(0, keys.len() + 1);
        let mut items = budget::filled(0, self.span(keys.clone()).len());
        let mut len = 0;
        for (key, end) in K::range(keys).zip(&mut starts[1..]) {
            for &item in &self[key] {
                // Every item is written and only some are kept, since a branch here is often mispredicted.
                items[len] = item.raw() - first.raw();
                len += usize::from(passes(key, item));
            }
            *end = len;
        }
        items.truncate(len);
        Lists { starts, items: bytemuck::cast_vec(items), key: PhantomData }
    }

    pub(crate) fn append(&mut self, other: &Self) {
        budget::step(other.len() + other.items.len());
        self.reserve(other.len(), other.items.len());
        let offset = self.items.len();
        self.starts.extend(other.starts[1..].iter().map(|start| start + offset));
        self.items.extend_from_slice(&other.items);
    }

    pub(crate) fn sort_each(&mut self) {
        for ends in self.starts.windows(2) {
            budget::step(ends[1] - ends[0]);
            self.items[ends[0]..ends[1]].sort_unstable();
        }
    }

    pub(crate) fn clear(&mut self) {
        self.starts.truncate(1);
        self.items.clear();
    }
}

/// Lists whose lengths are known, while their items are put in place.
struct CountingSort {
    /// `starts[key + 1]` is the next free place of a list, so that it ends as the start of the following one.
    starts: Vec<usize>,
    items: Vec<u32>,
}

impl CountingSort {
    /// With a place for each of the `keys`.
    #[inline]
    fn new(len: usize, keys: impl Iterator<Item = impl Id>) -> Self {
        let mut starts = budget::filled(0, len + 2);
        keys.for_each(|key| starts[key.index() + 2] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        CountingSort { starts, items: budget::filled(0, total) }
    }

    #[inline]
    fn place(&mut self, key: impl Id, item: impl Id) {
        let next_free = &mut self.starts[key.index() + 1];
        self.items[*next_free] = item.raw();
        *next_free += 1;
    }

    fn finish<K: Id, I: Id>(mut self) -> Lists<K, I> {
        self.starts.pop();
        Lists { starts: self.starts, items: bytemuck::cast_vec(self.items), key: PhantomData }
    }
}

impl<K: Id, I: Id, L: IntoIterator<Item = I>> FromIterator<L> for Lists<K, I> {
    fn from_iter<A: IntoIterator<Item = L>>(lists: A) -> Self {
        let mut all = Lists::default();
        for list in lists {
            all.push(list);
        }
        all
    }
}

impl<K: Id, I: Id> Index<K> for Lists<K, I> {
    type Output = [I];

    #[inline]
    fn index(&self, key: K) -> &[I] {
        &self.items[self.range(key)]
    }
}

/// Keys that are plain positions may be of either width.
impl<I: Id> Index<usize> for Lists<u32, I> {
    type Output = [I];

    #[inline]
    fn index(&self, key: usize) -> &[I] {
        &self.items[self.starts[key]..self.starts[key + 1]]
    }
}
