//! Order queries without a dense relation.

use rustc_hash::FxHashSet;

use crate::linalg::{Lists, NONE};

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
    /// For ascending `up` lists in which every edge goes to a larger index.
    pub(super) fn new(up: &Lists) -> Self {
        let mut labels = vec![Label { finish: NONE, start: NONE, least: NONE }; up.len()];
        let (mut time, mut stack) = (0, Vec::new());
        for root in 0..up.len() {
            if labels[root].start == NONE {
                labels[root].start = time;
                stack.push((root, up[root].iter()));
            }
            while let Some((x, rest)) = stack.last_mut() {
                match rest.find(|&&y| labels[y as usize].start == NONE) {
                    Some(&y) => {
                        labels[y as usize].start = time;
                        stack.push((y as usize, up[y as usize].iter()));
                    }
                    None => {
                        labels[*x].least = up[*x].iter().map(|&y| labels[y as usize].least).fold(time, u32::min);
                        labels[*x].finish = time;
                        time += 1;
                        stack.pop();
                    }
                }
            }
        }
        Reach(labels)
    }

    /// `x ≤ y` if the labels tell.
    fn settle(&self, x: u32, y: u32) -> Option<bool> {
        let (a, b) = (self.0[x as usize], self.0[y as usize]);
        if x > y || b.finish > a.finish || b.least < a.least {
            return Some(false);
        }
        (b.finish >= a.start).then_some(true)
    }

    /// Whether any of `sources` is at or below `y`.
    pub(super) fn reaches(&self, up: &Lists, sources: &[u32], y: u32) -> bool {
        let (mut seen, mut stack) = (FxHashSet::default(), Vec::new());
        let mut next = sources;
        loop {
            if next.binary_search(&y).is_ok() {
                return true;
            }
            for &z in next {
                match self.settle(z, y) {
                    Some(true) => return true,
                    None if seen.insert(z) => stack.push(z),
                    _ => {}
                }
            }
            let Some(z) = stack.pop() else { return false };
            next = &up[z as usize];
        }
    }
}
