//! The split: a change of basis that makes a minimal complex a direct sum of small blocks.
//!
//! # What it does
//!
//! The generators *arrive* one at a time, from the top of the poset down. Those that are present form
//! a complex, which is the direct sum of its *blocks*. The row of the next generator `g` is a sum of
//! cycles `z_j`, one in each block `B_j` that it touches. A change of basis removes `z_j` exactly when
//!
//! ```text
//! z_j = Σ φ_i(z_i) + ∂w,    for chain maps φ_i from other blocks to B_j, and a w in B_j at the label of g.
//! ```
//!
//! That is one linear system. The blocks that cannot be removed are joined, with `g`, into one. This
//! is the method of Dey and Xin for presentations, for complexes of any length.
//!
//! On a chain each block is a bar, all but the youngest can be removed, and the split is the
//! reduction that persistence makes. For `a < b < c`:
//!
//! ```text
//!   [c]   [b]                                [c]   [b′]
//!     \   /        with b′ = b + c, is               |
//!      [a]                                          [a]
//! ```
//!
//! # Invariant
//!
//! Two generators are *tied* if they have one label and one degree. They arrive together. A block
//! that has only one of them is indecomposable, if the complex is minimal.
//!
//! For if it had two summands, only one would have a generator like `g`. The projection to the other
//! kills `g`, and so its row. That other is a summand of the sum of the joined blocks, which are
//! indecomposable. So by Krull–Schmidt the projection to a part of it is invertible on some `B_j`, and
//! would have removed `z_j`.
//!
//! A block that has several is [examined](ties). If that leaves it undecided, it *has a tie* from then on.
//! So each block without a tie is indecomposable.
//!
//! # Forests
//!
//! If the Hasse diagram has no cycle, the elements arrive along it, so that each has one neighbour
//! among those before. One that lies above its neighbour is treated in the transposed complex.
//!
//! On a fence that leaves no tie. The neighbour is an end of what is present, so the intervals through
//! it are totally ordered by maps, and at most one is kept. That one is then exact at the new element,
//! and so is removed from the row of any later generator there. So the blocks are the intervals.
//!
//! | File | Job |
//! |---|---|
//! | `arrival.rs` | the order of the generators |
//! | `basis.rs` | changing the basis, and remembering how |
//! | `blocks.rs` | which generators are joined |
//! | `maps.rs` | the linear system for a map between blocks |
//! | `removal.rs` | removing a block from a row |
//! | `thinning.rs` | making a presentation sparser first |
//! | `ties.rs` | a block with several tied generators |

mod arrival;
mod basis;
mod blocks;
mod maps;
mod removal;
mod thinning;
mod ties;

use std::ops::Range;
use std::sync::Arc;

use arrival::{Arrival, Direction, arrivals};
pub(crate) use basis::ChangeOfBasis;
use basis::Changing;
use blocks::Blocks;
use maps::Maps;
use ties::Tie;

use super::{Generator, InjectiveComplex};
use crate::field::sharing::{apply, convertible, shared};
use crate::linalg::{Id, Lists, positions};
use crate::poset::{ElementId, Leq};
use crate::{Field, budget};

/// A complex in a new basis.
#[apply(convertible)]
pub(crate) struct Split<F: Field> {
    /// The complex in the new basis. It has the labels and degrees of the original, and no entry between two blocks.
    pub(crate) complex: InjectiveComplex<F>,
    pub(crate) blocks: Vec<Block>,
    pub(crate) change: Arc<ChangeOfBasis<F>>,
}

#[derive(Clone)]
pub(crate) struct Block {
    /// The generators of the block, ascending.
    pub(crate) generators: Vec<Generator>,
    /// Whether the block is undecided. A block without a tie is indecomposable.
    pub(crate) has_tie: bool,
}

struct Splitter<'a, F: Field> {
    d: Changing<F>,
    blocks: Blocks,
    maps: Maps<'a, F>,
    effort_left: usize,
}

impl<F: Field> InjectiveComplex<F> {
    /// The split of a complex with two terms, for the order `leq`, which the poset extends to a chain. It spares no
    /// effort on ties, since an endomorphism algebra would need the covers of that order.
    pub(crate) fn split_presentation(&self, leq: Leq<'_>) -> Split<F> {
        self.split_with(leq, true, usize::MAX)
    }

    /// The split of a minimal complex, or of any complex on a chain. Ties are left alone after `effort_on_ties` steps.
    pub(super) fn split_within(&self, effort_on_ties: usize) -> Split<F> {
        self.split_with(&|x, y| self.poset().leq(x, y), false, effort_on_ties)
    }

    #[apply(shared)]
    fn split_with(&self, leq: Leq<'_>, is_presentation: bool, effort_on_ties: usize) -> Split<F> {
        let stage = budget::Stage::start("splitting into blocks", self.len());
        let (order, directions) = arrivals(self);
        let labels: Vec<ElementId> = order.iter().map(|&generator| self.label(generator)).collect();
        let mut splitter = Splitter {
            d: Changing::new(&self.d().select(&order, &order)),
            blocks: Blocks::new(self.len()),
            maps: Maps::new(leq, &labels),
            effort_left: effort_on_ties,
        };
        if is_presentation {
            thinning::thin(&mut splitter.d, labels.len(), |b, k| leq(labels[b.index()], labels[k.index()]));
        }
        let mut first = 0;
        for batch in order.chunk_by(|&a, &b| self.label(a) == self.label(b) && self.degree(a) == self.degree(b)) {
            splitter.add_batch(first..first + batch.len(), directions[self.label(batch[0]).index()]);
            first += batch.len();
            stage.advance_to(first);
        }

        let Splitter { d, mut blocks, .. } = splitter;
        let arrival_of: Vec<Arrival> = positions(&order, order.len());
        let roots: Vec<Arrival> = arrival_of.iter().map(|&g| blocks.root(g)).collect();
        let sets: Lists<Arrival, Generator> = Lists::fibres(roots.len(), &roots);
        let found = Arrival::range(0..sets.len()).filter(|&root| !sets[root].is_empty());
        let block = |root| Block { generators: sets[root].to_vec(), has_tie: blocks.has_tie(root) };
        let mut blocks: Vec<Block> = found.map(block).collect();
        blocks.sort_unstable_by_key(|block| block.generators[0]);
        let (d, change) = d.finish(&order);
        Split { complex: self.with_differential(d.select(&arrival_of, &arrival_of)), blocks, change: Arc::new(change) }
    }
}

impl<F: Field> Splitter<'_, F> {
    /// Lets some tied generators arrive.
    fn add_batch(&mut self, batch: Range<usize>, direction: Direction) {
        let generators = Arrival::range(batch.clone());
        generators.clone().for_each(|g| self.add(g, direction));
        if generators.len() == 1 {
            return self.blocks.settle(&[]);
        }
        let (mut undecided, mut separated) = (Vec::new(), Vec::new());
        for tied in self.blocks.new_ties(generators.clone()) {
            let Splitter { d, blocks, maps, effort_left } = self;
            match maps.examine(d, blocks, &tied, batch.clone(), direction, effort_left) {
                Tie::Indecomposable => {}
                Tie::Separated => separated.extend(tied),
                Tie::Undecided => undecided.extend(tied),
            }
        }
        if !separated.is_empty() {
            self.blocks.undo_batch();
            generators.for_each(|g| self.add(g, direction));
            if self.effort_left == 0 {
                undecided.extend(separated);
            }
        }
        self.blocks.settle(&undecided);
    }

    fn add(&mut self, g: Arrival, direction: Direction) {
        // The latest blocks come first, since they tend to remove the others.
        let line = self.d.present(direction, g, g);
        let mut touched: Vec<(Arrival, Arrival)> =
            line.iter().map(|entry| Arrival::from_raw(entry.column)).map(|k| (self.blocks.root(k), k)).collect();
        touched.sort_unstable();
        let mut cycles: Vec<&[(Arrival, Arrival)]> = touched.chunk_by(|a, b| a.0 == b.0).collect();
        cycles.sort_unstable_by_key(|cycle| std::cmp::Reverse(cycle[cycle.len() - 1].1));

        // Each block is tried against those that were kept before it, and then against all that were kept.
        let mut kept = Vec::new();
        for cycle in cycles {
            if !self.remove(g, direction, cycle, &kept) {
                kept.push(cycle);
            }
        }
        for place in (0..kept.len().saturating_sub(1)).rev() {
            let cycle = kept.remove(place);
            if !self.remove(g, direction, cycle, &kept) {
                kept.insert(place, cycle);
            }
        }
        let roots: Vec<Arrival> = kept.iter().map(|cycle| cycle[0].0).collect();
        self.blocks.join(g, &roots);
    }

    /// Tries to remove one block from the line of `g`, with the help of some others. Each block is given by its
    /// generators in that line, with their root.
    fn remove(
        &mut self,
        g: Arrival,
        direction: Direction,
        cycle: &[(Arrival, Arrival)],
        helpers: &[&[(Arrival, Arrival)]],
    ) -> bool {
        let has_tie = |cycle: &[(Arrival, Arrival)]| self.blocks.has_tie(cycle[0].0);
        let involves_tie = has_tie(cycle) || helpers.iter().any(|helper| has_tie(helper));
        let mut unlimited = usize::MAX;
        let effort = if involves_tie { &mut self.effort_left } else { &mut unlimited };
        if *effort == 0 {
            return false;
        }
        let targets = cycle.iter().map(|&(_, k)| k);
        let sources = helpers.iter().flat_map(|helper| helper.iter().map(|&(_, b)| b));
        let Some(changes) = self.maps.removal(&self.d, g, direction, targets, sources, effort) else { return false };
        for (b, k, scalar) in changes {
            self.d.add_multiple(direction, b, k, scalar);
        }
        true
    }
}
