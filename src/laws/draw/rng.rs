//! The generator behind every draw. It is written out here so that no platform and no dependency
//! can change it. [`Runner`](crate::laws::Runner) states the algorithm, and `tests/laws/pinned.rs`
//! holds it fixed.
//!
//! A new kind of choice should be built from [`Rng::below`], and made among items in a fixed order.

use std::ops::RangeInclusive;

use crate::Field;

/// SplitMix64, from Steele, Lea and Flood, *Fast splittable pseudorandom number generators* (2014),
/// with the constants of Vigna's `splitmix64.c`.
#[derive(Clone)]
pub(super) struct Rng {
    state: u64,
}

impl Rng {
    pub(super) fn new(seed: u64) -> Self {
        Rng { state: seed }
    }

    /// The next output.
    pub(super) fn word(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut z = self.state;
        z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// A generator of its own. However much it is used, this one moves on by one output.
    pub(super) fn split(&mut self) -> Self {
        Rng::new(self.word())
    }

    /// A number in `0..bound`, for a positive bound: `⌊word · bound / 2⁶⁴⌋`.
    pub(super) fn below(&mut self, bound: u64) -> u64 {
        debug_assert!(bound > 0);
        ((u128::from(self.word()) * u128::from(bound)) >> 64) as u64
    }

    /// [`below`](Self::below) for a count. It is 64 bits wide whatever `usize` is.
    pub(super) fn index(&mut self, count: usize) -> usize {
        self.below(count as u64) as usize
    }

    /// A number in a range that is not empty.
    pub(super) fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.index(range.end() - range.start() + 1)
    }

    /// True with the probability `chances / out_of`.
    pub(super) fn chance(&mut self, chances: usize, out_of: usize) -> bool {
        self.index(out_of) < chances
    }

    /// One of the items, if there are any.
    pub(super) fn choose<T>(&mut self, items: impl IntoIterator<Item = T>) -> Option<T> {
        let mut items: Vec<T> = items.into_iter().collect();
        if items.is_empty() {
            return None;
        }
        Some(items.swap_remove(self.index(items.len())))
    }

    /// `count` of the items without repeats, or all of them if there are fewer.
    pub(super) fn sample<T>(&mut self, items: impl IntoIterator<Item = T>, count: usize) -> Vec<T> {
        let mut items: Vec<T> = items.into_iter().collect();
        self.shuffle(&mut items);
        items.truncate(count);
        items
    }

    /// The Fisher–Yates shuffle.
    pub(super) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.within(0..=last));
        }
    }

    /// `1` or `−1`.
    pub(super) fn sign<F: Field>(&mut self) -> F {
        if self.chance(1, 2) { F::one() } else { -F::one() }
    }

    /// Any element of a finite field. In another field, an integer from −3 to 3.
    pub(super) fn scalar<F: Field>(&mut self) -> F {
        let Some(basis) = F::finite_basis() else { return F::from_i64(self.below(7) as i64 - 3) };
        let mut sum = F::zero();
        for element in basis {
            sum = sum + element * F::from_i64(self.below(F::characteristic()) as i64);
        }
        sum
    }
}
