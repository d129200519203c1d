//! Covering a deep poset by a few chains.
//!
//! Along a chain, what lies above an element only grows. So work that would start afresh at each
//! element, in time quadratic in the depth, can be carried on from one to the next.

use super::{ElementId, MonotoneMap, Poset, Side};
use crate::budget;
use crate::linalg::{Id, Lists, Marks, NONE};

/// The least average length of the chains at which that pays.
const WORTHWHILE_LENGTH: usize = 16;

/// On a smaller poset all work is quick.
const SMALL: usize = 64;

pub(super) fn is_forced() -> bool {
    #[cfg(test)]
    return ALWAYS.get();
    #[cfg(not(test))]
    false
}

#[cfg(test)]
thread_local! {
    /// Makes every poset count as deep, so that tests can take these routes on small ones.
    pub(crate) static ALWAYS: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

/// A partition into chains.
#[derive(Clone)]
pub(crate) struct Chains {
    /// Each is ascending.
    pub(crate) members: Lists<u32, ElementId>,
    places: Vec<(u32, u32)>,
}

impl Chains {
    fn new(members: Lists<u32, ElementId>) -> Self {
        let mut places = budget::filled((NONE, NONE), members.items().len());
        for (chain, members) in (0..).zip(members.iter()) {
            for (level, x) in (0..).zip(members) {
                places[x.index()] = (chain, level);
            }
        }
        Chains { members, places }
    }

    /// The chain of an element, and its place there.
    #[inline]
    pub(crate) fn place(&self, x: ElementId) -> (usize, u32) {
        let (chain, level) = self.places[x.index()];
        (chain.index(), level)
    }
}

impl<S, T> MonotoneMap<S, T> {
    /// Chains of the source, if they beat listing at each `x` the `labels` on one side of `f(x)`.
    pub(crate) fn chains_for(&self, labels: &[ElementId], side: Side) -> Option<Chains> {
        self.source().chains_against_lists(labels, side, |x| self.target().levels(&[self.image(x)], side))
    }

    /// Whether listing at each `x` the `labels` above `f(x)` seems to take more than this many items.
    pub(crate) fn lists_more_than(&self, labels: &[ElementId], items: usize) -> bool {
        let seen_from = |x| self.target().levels(&[self.image(x)], Side::Above);
        is_forced() || self.source().length_of_lists(labels, seen_from) > items
    }
}

impl Poset {
    /// Whether it is totally ordered.
    pub(crate) fn is_chain(&self) -> bool {
        self.ids().zip(self.ids().skip(1)).all(|(x, next)| self.up()[x] == [next])
    }

    #[inline]
    pub(super) fn is_small(&self) -> bool {
        self.len() < SMALL && !is_forced()
    }

    /// Whether it has a very long chain, or a long one and no sign of being wide.
    pub(crate) fn is_deep(&self) -> bool {
        is_forced() || self.long_chain_length() > 0
    }

    /// Whether a formula that replaces a sweep is worth looking for.
    pub(crate) fn is_slow_to_sweep(&self) -> bool {
        self.is_deep() || self.large_grid().is_some()
    }

    /// That of a longest chain, or 0 if the poset is not deep.
    pub(super) fn find_long_chain_length(&self) -> usize {
        const VERY_LONG: usize = 128;
        if self.len() < SMALL {
            return 0;
        }
        // Each element of a layer needs a chain of its own.
        let layers = self.layers();
        let is_wide = layers.iter().any(|layer| layer.len() * WORTHWHILE_LENGTH > self.len());
        let least = if is_wide { VERY_LONG } else { WORTHWHILE_LENGTH };
        // The number of layers is a bound on the length, and quicker to find.
        if layers.len() < least {
            return 0;
        }
        self.height().map(|height| height + 1).filter(|&length| length >= least).unwrap_or(0)
    }

    /// Chains, if they beat listing at each element the `labels` above it.
    pub(crate) fn chains_for(&self, labels: &[ElementId]) -> Option<Chains> {
        self.chains_against_lists(labels, Side::Above, |x| self.levels(&[x], Side::Above))
    }

    /// An estimate from a few elements. `seen_from(x)` is `NONE` for the labels that the list of `x` leaves out.
    fn length_of_lists(&self, labels: &[ElementId], seen_from: impl Fn(ElementId) -> Vec<u32>) -> usize {
        const SAMPLES: usize = 8;
        let mut listed: usize = 0;
        for sample in 0..SAMPLES.min(self.len()) {
            let seen = seen_from(ElementId::at((2 * sample + 1) * self.len() / (2 * SAMPLES)));
            listed += labels.iter().filter(|label| seen[label.index()] != NONE).count();
        }
        listed.saturating_mul(self.len()) / SAMPLES
    }

    fn chains_against_lists(
        &self,
        labels: &[ElementId],
        side: Side,
        seen_from: impl Fn(ElementId) -> Vec<u32>,
    ) -> Option<Chains> {
        const FEW_LABELS: usize = 64;
        if is_forced() {
            return self.at_most_chains(usize::MAX);
        }
        if labels.len() < FEW_LABELS || !self.is_deep() {
            return None;
        }
        // What a generator costs on a chain, where an item of a list costs 1. The stalks of projectives
        // shrink downwards, so there it must also leave the chain's reduction again.
        let per_generator = if let Side::Above = side { 6 } else { 16 };
        self.chains_cheaper_than(self.length_of_lists(labels, seen_from), per_generator * labels.len())
    }

    /// Chains that take fewer than `steps` in all, where each takes `steps_each` and a pass over the poset.
    pub(crate) fn chains_cheaper_than(&self, steps: usize, steps_each: usize) -> Option<Chains> {
        // Tests take chains wherever they can, except that they try each route of a tensor product.
        if is_forced() && (steps == 0 || steps_each % 2 == 1) {
            return self.at_most_chains(usize::MAX);
        }
        self.at_most_chains(steps / steps_each.saturating_add(self.len() + self.up().items().len()).max(1))
    }

    /// For a deep poset: the total length up to which lists at the elements beat chains, for an input of this size.
    pub(crate) fn lists_worth_keeping(&self, size: usize) -> usize {
        if is_forced() {
            return 0;
        }
        let least_chains = self.len() / self.long_chain_length();
        self.len().saturating_mul(least_chains).saturating_add(size).saturating_mul(8)
    }

    /// No more than this many chains, which are long on average.
    pub(crate) fn at_most_chains(&self, most: usize) -> Option<Chains> {
        let most = most.min(if is_forced() { self.len() } else { self.len() / WORTHWHILE_LENGTH });
        if most == 0 || !self.is_deep() {
            return None;
        }
        let mut members = Lists::default();
        let mut taken = Marks::new(self.len());
        while members.items().len() < self.len() {
            let chain = self.longest_chain_outside(&taken);
            // No later one is longer.
            if members.items().len() + chain.len().saturating_mul(most - members.len()) < self.len() {
                return None;
            }
            chain.iter().for_each(|&x| _ = taken.insert(x));
            members.push(chain);
        }
        Some(Chains::new(members))
    }

    fn longest_chain_outside(&self, taken: &Marks<ElementId>) -> Vec<ElementId> {
        let mut longest_from = budget::filled(0, self.len());
        for x in self.ids().rev() {
            let above = self.up()[x].iter().map(|y| longest_from[y.index()]).max().unwrap_or(0);
            longest_from[x.index()] = above + u32::from(!taken.contains(x));
        }
        let best = |elements: &[ElementId]| elements.iter().copied().max_by_key(|x| longest_from[x.index()]);
        let start = self.ids().max_by_key(|x| longest_from[x.index()]);
        std::iter::successors(start, |&x| best(&self.up()[x])).filter(|&x| !taken.contains(x)).collect()
    }

    /// For each element, its *level* on an ascending chain, or `NONE`. For `Side::Above` that is the
    /// place of the highest member that it is at or above, and for `Side::Below` of the lowest that it
    /// is at or below.
    pub(crate) fn levels(&self, chain: &[ElementId], side: Side) -> Vec<u32> {
        let mut levels = budget::filled(NONE, self.len());
        let mut places: Vec<u32> = u32::range(0..chain.len()).collect();
        let covers = match side {
            Side::Above => {
                places.reverse();
                self.up()
            }
            Side::Below => self.down(),
        };
        let mut stack = Vec::new();
        for place in places {
            stack.push(chain[place.index()]);
            while let Some(x) = stack.pop() {
                if levels[x.index()] == NONE {
                    levels[x.index()] = place;
                    budget::step(1 + covers[x].len());
                    stack.extend(&covers[x]);
                }
            }
        }
        levels
    }
}
