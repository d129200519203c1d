//! Flat containers of indices.

use std::ops::{Index, Range};

/// A list of lists of indices, in two arrays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lists {
    pub(super) starts: Vec<usize>,
    pub(super) items: Vec<u32>,
}

impl Default for Lists {
    fn default() -> Self {
        Lists { starts: vec![0], items: Vec::new() }
    }
}

impl Lists {
    /// Puts each `(list, item)` into its list, keeping their order.
    pub(crate) fn group(len: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut starts = vec![0; len + 2];
        pairs.clone().for_each(|(list, _)| starts[list as usize + 2] += 1);
        for i in 2..starts.len() {
            starts[i] += starts[i - 1];
        }
        let mut items = vec![0; starts[len + 1]];
        pairs.for_each(|(list, item)| {
            let next = &mut starts[list as usize + 1];
            items[*next] = item;
            *next += 1;
        });
        starts.pop();
        Lists { starts, items }
    }

    /// For each key below `len`, the positions that hold it.
    pub(crate) fn fibres(len: usize, keys: &[u32]) -> Self {
        Self::group(len, keys.iter().copied().zip(0..))
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub(crate) fn items(&self) -> &[u32] {
        &self.items
    }

    /// Where list `i` lies in [`Self::items`].
    #[inline]
    pub(crate) fn range(&self, i: usize) -> Range<usize> {
        self.starts[i]..self.starts[i + 1]
    }

    /// Where some consecutive lists lie in [`Self::items`].
    pub(crate) fn span(&self, lists: Range<usize>) -> Range<usize> {
        self.starts[lists.start]..self.starts[lists.end]
    }

    /// Adds the list of the items that pass, less `offset`. It has no branch to mispredict.
    #[inline]
    pub(crate) fn push_where(&mut self, list: &[u32], passes: impl Fn(u32) -> bool, offset: u32) {
        let mut len = self.items.len();
        self.items.resize(len + list.len(), 0);
        for &item in list {
            self.items[len] = item - offset;
            len += usize::from(passes(item));
        }
        self.items.truncate(len);
        self.starts.push(len);
    }

    #[inline]
    pub(crate) fn push(&mut self, list: impl IntoIterator<Item = u32>) {
        self.items.extend(list);
        self.starts.push(self.items.len());
    }

    pub(crate) fn append(&mut self, other: &Self) {
        let offset = self.items.len();
        self.starts.extend(other.starts[1..].iter().map(|start| start + offset));
        self.items.extend_from_slice(&other.items);
    }

    pub(crate) fn into_items(self) -> Vec<u32> {
        self.items
    }

    pub(crate) fn items_mut(&mut self) -> &mut [u32] {
        &mut self.items
    }

    pub(crate) fn sort_each(&mut self) {
        self.starts.windows(2).for_each(|ends| self.items[ends[0]..ends[1]].sort_unstable());
    }

    pub(crate) fn reserve(&mut self, lists: usize, items: usize) {
        self.starts.reserve(lists);
        self.items.reserve(items);
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = &[u32]> + Clone {
        self.starts.windows(2).map(|ends| &self.items[ends[0]..ends[1]])
    }

    pub(crate) fn clear(&mut self) {
        self.starts.truncate(1);
        self.items.clear();
    }

    /// Every `(list, item)`, in order.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (u32, u32)> + Clone + '_ {
        (0..self.len()).flat_map(|i| self[i].iter().map(move |&item| (i as u32, item)))
    }

    /// For each item below `len`, the lists that hold it, ascending.
    pub(crate) fn transpose(&self, len: usize) -> Self {
        Self::group(len, self.pairs().map(|(list, item)| (item, list)))
    }
}

impl<L: IntoIterator<Item = u32>> FromIterator<L> for Lists {
    fn from_iter<I: IntoIterator<Item = L>>(lists: I) -> Self {
        let mut all = Lists::default();
        lists.into_iter().for_each(|list| all.push(list));
        all
    }
}

impl Index<usize> for Lists {
    type Output = [u32];

    #[inline]
    fn index(&self, i: usize) -> &[u32] {
        &self.items[self.range(i)]
    }
}

/// A set of indices, a bit for each. Its user removes what it inserted, so reuse costs nothing.
#[derive(Default)]
pub(crate) struct Marks(Vec<u64>);

impl Marks {
    pub(crate) fn new(len: usize) -> Self {
        Marks(vec![0; len.div_ceil(64)])
    }

    pub(crate) fn reserve(&mut self, len: usize) {
        if self.0.len() * 64 < len {
            self.0.resize(len.div_ceil(64), 0);
        }
    }

    /// Whether the index is new.
    #[inline]
    pub(crate) fn insert(&mut self, i: u32) -> bool {
        let word = &mut self.0[i as usize / 64];
        let before = *word;
        *word |= 1 << (i % 64);
        *word != before
    }

    /// Inserts the indices, and appends the new ones to `found`. It has no branch to mispredict.
    #[inline]
    pub(crate) fn extend_new(&mut self, indices: &[u32], found: &mut Vec<u32>) {
        let mut len = found.len();
        found.resize(len + indices.len(), 0);
        for &i in indices {
            found[len] = i;
            len += usize::from(self.insert(i));
        }
        found.truncate(len);
    }

    #[inline]
    pub(crate) fn contains(&self, i: u32) -> bool {
        self.0[i as usize / 64] >> (i % 64) & 1 == 1
    }

    #[inline]
    pub(crate) fn remove_all(&mut self, indices: &[u32]) {
        for &i in indices {
            self.0[i as usize / 64] &= !(1 << (i % 64));
        }
    }
}

/// A partition of the indices that is made coarser step by step.
pub(crate) struct UnionFind(Vec<u32>);

impl UnionFind {
    pub(crate) fn new(len: usize) -> Self {
        UnionFind((0..len as u32).collect())
    }

    /// The least index in the set of `i`.
    fn root(&mut self, mut i: u32) -> u32 {
        while self.0[i as usize] != i {
            self.0[i as usize] = self.0[self.0[i as usize] as usize];
            i = self.0[i as usize];
        }
        i
    }

    pub(crate) fn join(&mut self, i: u32, j: u32) {
        let (i, j) = (self.root(i), self.root(j));
        self.0[i.max(j) as usize] = i.min(j);
    }

    /// The sets, each ascending, by their least index.
    pub(crate) fn into_sets(mut self) -> Vec<Vec<u32>> {
        let roots: Vec<u32> = (0..self.0.len() as u32).map(|i| self.root(i)).collect();
        Lists::fibres(roots.len(), &roots).iter().filter(|set| !set.is_empty()).map(<[u32]>::to_vec).collect()
    }
}
