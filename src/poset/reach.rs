//! Order queries without a dense relation.

use rustc_hash::FxHashSet;

use super::{Edges, ElementId};
use crate::budget;
use crate::linalg::{Id, NONE};

/// Labels from one depth-first search, which settle most queries at once and prune the others.
pub(super) struct Reach(Vec<Label>);

#[derive(Clone, Copy)]
struct Label {
    /// The finishing time.
    finish: u32,
    /// Everything that finished in `start..=finish` is above the element.
    start: u32,
    /// Everything above the element finished in `least..=finish`.
    least: u32,
}

impl Reach {
    /// The labels, for ascending `up` lists in which every edge goes to a larger index.
    pub(super) fn new(up: &Edges) -> Self {
        let mut labels = vec![Label { finish: NONE, start: NONE, least: NONE }; up.len()];
        let (mut time, mut stack) = (0, Vec::new());
        for root in ElementId::range(0..up.len()) {
            if labels[root.index()].start == NONE {
                labels[root.index()].start = time;
                stack.push((root, up[root].iter()));
            }
            while let Some((x, rest)) = stack.last_mut() {
                match rest.find(|&&y| labels[y.index()].start == NONE) {
                    Some(&y) => {
                        labels[y.index()].start = time;
                        stack.push((y, up[y].iter()));
                    }
                    None => {
                        labels[x.index()].least = up[*x].iter().map(|&y| labels[y.index()].least).fold(time, u32::min);
                        labels[x.index()].finish = time;
                        time += 1;
                        budget::step(4);
                        stack.pop();
                    }
                }
            }
        }
        Reach(labels)
    }

    /// `x ≤ y` if the labels tell.
    fn settle(&self, x: ElementId, y: ElementId) -> Option<bool> {
        let (a, b) = (self.0[x.index()], self.0[y.index()]);
        if x > y || b.finish > a.finish || b.least < a.least {
            return Some(false);
        }
        (b.finish >= a.start).then_some(true)
    }

    /// Whether any of `sources` is at or below `y`.
    pub(super) fn reaches(&self, up: &Edges, sources: &[ElementId], y: ElementId) -> bool {
        let (mut seen, mut stack) = (FxHashSet::default(), Vec::new());
        let mut next = sources;
        loop {
            if next.binary_search(&y).is_ok() {
                return true;
            }
            budget::step(4 * next.len());
            for &z in next {
                match self.settle(z, y) {
                    Some(true) => return true,
                    None if seen.insert(z) => stack.push(z),
                    _ => {}
                }
            }
            let Some(z) = stack.pop() else { return false };
            next = &up[z];
        }
    }
}
