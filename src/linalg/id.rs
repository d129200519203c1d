//! Positions in numbered sets, with a type for each kind of thing that is numbered.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::Range;

use crate::budget;

/// A position in 32 bits. A plain `u32` is a row or column of a matrix, whatever that stands for.
pub(crate) trait Id: bytemuck::Pod + Ord + Hash + Debug + Send + Sync {
    /// The missing position.
    const NONE: Self;

    fn from_raw(raw: u32) -> Self;

    fn raw(self) -> u32;

    #[inline]
    fn at(index: usize) -> Self {
        debug_assert!(index <= NONE as usize);
        Self::from_raw(index as u32)
    }

    #[inline]
    fn index(self) -> usize {
        self.raw() as usize
    }

    /// Itself, unless it is [`Id::NONE`].
    #[inline]
    fn present(self) -> Option<Self> {
        (self != Self::NONE).then_some(self)
    }

    #[inline]
    fn range(indices: Range<usize>) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (indices.start as u32..indices.end as u32).map(Self::from_raw)
    }
}

/// The missing row or column.
pub(crate) const NONE: u32 = u32::MAX;

impl Id for u32 {
    const NONE: u32 = NONE;

    #[inline]
    fn from_raw(raw: u32) -> u32 {
        raw
    }

    #[inline]
    fn raw(self) -> u32 {
        self
    }
}

/// Declares a kind of [`Id`].
macro_rules! id_type {
    ($(#[$doc:meta])* $visibility:vis $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, bytemuck::Pod, bytemuck::Zeroable)]
        #[repr(transparent)]
        $visibility struct $name(u32);

        $crate::field::sharing::field_free!($name);

        impl $crate::linalg::Id for $name {
            const NONE: Self = $name($crate::linalg::NONE);

            #[inline]
            fn from_raw(raw: u32) -> Self {
                $name(raw)
            }

            #[inline]
            fn raw(self) -> u32 {
                self.0
            }
        }
    };
}
pub(crate) use id_type;

/// The same positions as rows or columns. Nothing is copied.
#[inline]
pub(crate) fn raw<I: Id>(ids: &[I]) -> &[u32] {
    bytemuck::cast_slice(ids)
}

/// For each index below `len`, its position in `chosen`, or [`Id::NONE`].
pub(crate) fn positions<I: Id, P: Id>(chosen: &[I], len: usize) -> Vec<P> {
    let mut position = budget::filled(P::NONE, len);
    for (place, id) in chosen.iter().enumerate() {
        position[id.index()] = P::at(place);
    }
    position
}

/// The positions in a range, as a list.
pub(crate) fn indices<I: Id>(range: Range<usize>) -> Vec<I> {
    budget::need::<I>(range.len());
    I::range(range).collect()
}

/// The positions below `len` that pass `keep`.
pub(crate) fn indices_where<I: Id>(len: usize, keep: impl Fn(I) -> bool) -> Vec<I> {
    budget::step(len);
    I::range(0..len).filter(|&i| keep(i)).collect()
}
