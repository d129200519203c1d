//! Matrices and elimination. Nothing here knows about posets.

mod accumulator;
mod algebra;
mod dense;
mod echelon;
mod fixed;
pub(crate) mod idempotents;
mod lists;
mod matrix;
mod modular;
pub(crate) mod operator;
mod solve;
mod text;

pub(crate) use accumulator::{Accumulator, RowSum};
pub(crate) use echelon::Echelon;
pub use fixed::FixedMatrix;
pub(crate) use lists::{Lists, Marks, UnionFind};
pub use matrix::Matrix;
pub(crate) use matrix::Row;
pub(crate) use solve::Subquotient;
pub(crate) use text::{SHOWN, write_table};

/// The missing index.
pub(crate) const NONE: u32 = u32::MAX;

/// For each number below `len`, its position in `chosen`, or `NONE`.
pub(crate) fn positions(chosen: &[u32], len: usize) -> Vec<u32> {
    let mut position = vec![NONE; len];
    for (i, &index) in chosen.iter().enumerate() {
        position[index as usize] = i as u32;
    }
    position
}

/// The indices in a range, as a list.
pub(crate) fn indices(range: std::ops::Range<usize>) -> Vec<u32> {
    (range.start as u32..range.end as u32).collect()
}

/// The numbers below `len` that pass `keep`.
pub(crate) fn indices_where(len: usize, keep: impl Fn(usize) -> bool) -> Vec<u32> {
    (0..len).filter(|&i| keep(i)).map(|i| i as u32).collect()
}
