//! The shape of a poset, as far as a route depends on it.
//!
//! A poset finds each of these once, and keeps it:
//!
//! - Its *layers* are the runs of consecutive elements with no relation inside. They bound the length of a chain.
//! - It is a *grid* if it is a product of at most four chains.
//! - It has [*meets*](crate::poset::Meets) if any two elements have a largest element below both, or none at all. They
//!   are looked for only in a small poset, in a grid, and where at most
//!   [`MOST_CHAINS`](super::thresholds::MOST_CHAINS) chains of the average length [`LONG`] or more contain all the
//!   elements.
//! - With meets, its [*axes*](crate::poset::Axes) are at most four chains that contain the elements with at most one
//!   upper cover. They give coordinates, as in a grid, and a poset with two axes lies in the plane.

use super::special::Special;
use super::thresholds::{LONG, SAMPLES, SMALL, VERY_LONG};
use crate::Poset;
use crate::linalg::{Id, NONE};
use crate::poset::{Chains, ElementId};

pub(super) fn is_small(poset: &Poset) -> bool {
    poset.len() < SMALL.get()
}

/// A *deep* poset is not small, and has a chain of [`VERY_LONG`] elements. A chain of [`LONG`] is enough if no
/// layer has more than one in [`LONG`] of the elements, since then a few chains may cover it.
pub(super) fn is_deep(poset: &Poset) -> bool {
    if is_small(poset) {
        return false;
    }
    let layers = poset.layer_profile();
    let is_wide = layers.widest * LONG.get() > poset.len();
    let least_length = if is_wide { VERY_LONG.get() } else { LONG.get() };
    // The number of layers is a bound on the length of a chain, and is quicker to find.
    layers.count >= least_length && poset.longest_chain() >= least_length
}

/// Whether it is a product of at most four chains, and is not small.
pub(super) fn is_large_grid(poset: &Poset) -> bool {
    !is_small(poset) && poset.as_grid().is_some()
}

/// Whether a sweep would meet most generators at most elements, so that a formula is worth looking for.
pub(super) fn is_slow_to_sweep(poset: &Poset) -> bool {
    is_deep(poset) || is_large_grid(poset)
}

/// Whether the Hasse diagram is made of paths.
pub(super) fn is_fence(poset: &Poset) -> bool {
    let has_no_branch = poset.ids().all(|x| poset.up()[x].len() + poset.down()[x].len() <= 2);
    has_no_branch && poset.along_a_forest().is_some()
}

/// A cover by long chains for a `route` along them, if that takes fewer steps than the general route.
///
/// `steps` gives those of the general route, and those that each chain takes beside one pass over the poset. It is
/// asked only on a deep poset.
pub(super) fn cheaper_chains(route: Special, poset: &Poset, steps: impl FnOnce() -> (usize, usize)) -> Option<Chains> {
    let most = route.allowance(|| {
        if !is_deep(poset) {
            return 0;
        }
        let (in_general, for_each_chain) = steps();
        let one_pass = poset.len() + poset.up().items().len();
        (in_general / for_each_chain.saturating_add(one_pass)).min(poset.len() / LONG.get())
    });
    Some(route.taken(poset.cover_by_chains(most)?))
}

/// An estimate of the total length of lists that have, for each element `x`, the `labels` that are seen from it.
/// `seen_from(x)` has `NONE` for the elements that are not.
pub(super) fn length_of_lists(poset: &Poset, labels: &[ElementId], seen_from: &dyn Fn(ElementId) -> Vec<u32>) -> usize {
    let mut listed: usize = 0;
    for sample in 0..SAMPLES.get().min(poset.len()) {
        let seen = seen_from(ElementId::at((2 * sample + 1) * poset.len() / (2 * SAMPLES.get())));
        listed += labels.iter().filter(|label| seen[label.index()] != NONE).count();
    }
    listed.saturating_mul(poset.len()) / SAMPLES.get()
}
