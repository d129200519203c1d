//! Covering a deep poset by a few chains.
//!
//! Along a chain, what lies above an element only grows. So work that would start afresh at each
//! element, in time quadratic in the depth, can be carried on from one to the next.

use super::{ElementId, Poset, Side};
use crate::budget;
use crate::linalg::{Id, Lists, Marks, NONE};

/// A partition into chains.
#[derive(Clone)]
pub(crate) struct Chains {
    /// The members of each chain, ascending.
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

impl Poset {
    /// Whether the poset is totally ordered.
    pub(crate) fn is_chain(&self) -> bool {
        self.ids().zip(self.ids().skip(1)).all(|(x, next)| self.up()[x] == [next])
    }

    /// A cover by no more than this many chains, if taking a longest chain again and again finds one.
    pub(crate) fn cover_by_chains(&self, most: usize) -> Option<Chains> {
        let most = most.min(self.len());
        if most == 0 {
            return None;
        }
        let mut members = Lists::default();
        let mut taken = Marks::new(self.len());
        while members.items().len() < self.len() {
            let chain = self.longest_chain_outside(&taken);
            // No later chain is longer than this one.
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
