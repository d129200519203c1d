//! Which entries a peel can cancel.

use crate::injective::Generator;
use crate::linalg::Id;
use crate::poset::ElementId;

/// An entry that is cancelled.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) row: Generator,
    pub(super) column: Generator,
}

/// Which entries can be cancelled.
#[derive(Clone, Copy)]
pub(super) enum Labels<'a> {
    /// An entry can be cancelled if its row and its column have equal labels. The list has one for each generator.
    Given(&'a [ElementId]),
    /// Every entry can be cancelled.
    Forgotten,
}

impl Labels<'_> {
    #[inline]
    pub(super) fn of(self, generator: Generator) -> ElementId {
        match self {
            Labels::Given(labels) => labels[generator.index()],
            Labels::Forgotten => ElementId::at(0),
        }
    }

    #[inline]
    pub(super) fn are_equal(self, row: Generator, column: Generator) -> bool {
        match self {
            Labels::Given(labels) => labels[row.index()] == labels[column.index()],
            Labels::Forgotten => true,
        }
    }
}
