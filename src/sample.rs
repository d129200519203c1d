//! The part of a large value that debug builds check.

pub(crate) const MOST: usize = 256;

/// Every index below `len` if they are few, and else evenly spaced ones.
pub(crate) fn sample(len: usize) -> impl Iterator<Item = usize> {
    (0..len).step_by(len.div_ceil(MOST).max(1))
}
