//! The blocks of the generators that are present.

use rustc_hash::FxHashMap;

use super::arrival::Arrival;
use crate::linalg::{Id, UnionFind};

/// The joins of a *batch* of tied generators can be undone until the batch is settled. A block is
/// named by its root, which is its first generator.
pub(super) struct Blocks {
    settled: UnionFind<Arrival>,
    /// The joins of the current batch, between the roots of settled blocks.
    in_batch: UnionFind<Arrival>,
    /// Each generator of the batch with itself, and with each block that it was joined to.
    joins: Vec<(Arrival, Arrival)>,
    /// At the root of each settled block, whether that block has a tie.
    has_tie: Vec<bool>,
    /// The state of each block that has generators of the batch, by its root.
    states: FxHashMap<Arrival, State>,
}

#[derive(Clone, Copy, Default)]
struct State {
    tied: usize,
    has_earlier_tie: bool,
}

impl Blocks {
    pub(super) fn new(len: usize) -> Self {
        let [settled, in_batch] = [(); 2].map(|()| UnionFind::new(len));
        Blocks { settled, in_batch, joins: Vec::new(), has_tie: vec![false; len], states: FxHashMap::default() }
    }

    #[inline]
    pub(super) fn root(&mut self, generator: Arrival) -> Arrival {
        self.in_batch.root(self.settled.root(generator))
    }

    pub(super) fn root_before_batch(&mut self, generator: Arrival) -> Arrival {
        self.settled.root(generator)
    }

    fn state(&self, root: Arrival) -> State {
        self.states.get(&root).copied().unwrap_or(State { tied: 0, has_earlier_tie: self.has_tie[root.index()] })
    }

    /// Whether a block is not known to be indecomposable.
    pub(super) fn has_tie(&self, root: Arrival) -> bool {
        self.state(root).has_earlier_tie || self.state(root).tied > 1
    }

    pub(super) fn join(&mut self, g: Arrival, roots: &[Arrival]) {
        let mut joined = State { tied: 1, has_earlier_tie: false };
        self.joins.push((g, g));
        for &root in roots {
            joined.tied += self.state(root).tied;
            joined.has_earlier_tie |= self.state(root).has_earlier_tie;
            self.states.remove(&root);
            self.in_batch.join(root, g);
            self.joins.push((g, root));
        }
        self.states.insert(self.in_batch.root(g), joined);
    }

    /// The generators of the batch in each block that has several, and had no tie before.
    pub(super) fn new_ties(&mut self, batch: impl Iterator<Item = Arrival>) -> Vec<Vec<Arrival>> {
        let mut by_root: Vec<(Arrival, Arrival)> = batch.map(|g| (self.root(g), g)).collect();
        by_root.retain(|&(root, _)| self.state(root).tied > 1 && !self.state(root).has_earlier_tie);
        by_root.sort_unstable();
        by_root.chunk_by(|a, b| a.0 == b.0).map(|block| block.iter().map(|&(_, g)| g).collect()).collect()
    }

    pub(super) fn undo_batch(&mut self) {
        for (g, root) in self.joins.drain(..) {
            self.states.remove(&root);
            self.in_batch.separate([g, root]);
        }
    }

    /// Ends the batch. The blocks of the `undecided` generators keep a tie, if they have several generators of the
    /// batch.
    pub(super) fn settle(&mut self, undecided: &[Arrival]) {
        for place in 0..self.joins.len() {
            let (g, root) = self.joins[place];
            self.settled.join(g, root);
            let root = self.in_batch.root(g);
            self.has_tie[root.index()] = self.state(root).has_earlier_tie;
        }
        for &g in undecided {
            let root = self.in_batch.root(g);
            self.has_tie[root.index()] = self.has_tie(root);
        }
        self.undo_batch();
    }
}
