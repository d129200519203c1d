//! The choices that depend on sizes alone, and not on the shape of the poset.

use super::thresholds::{FEW_BLOCKS, LARGE_HOM, LARGE_PART};

pub(super) fn is_large_hom(dimension: usize) -> bool {
    dimension > LARGE_HOM.get()
}

/// How the basis of a Hom is stored.
#[derive(Debug, PartialEq)]
pub(crate) enum BasisRoute {
    /// As lists of entries. A morphism gets its matrix when it is first used.
    Entries,
    Matrices,
}

/// For a Hom whose morphisms have this many `rows` each, and take this `size` together as lists.
pub(crate) fn basis(dimension: usize, rows: usize, size: usize) -> BasisRoute {
    let most_rows_are_empty = size < dimension.saturating_mul(rows) / 2;
    if is_large_hom(dimension) && most_rows_are_empty { BasisRoute::Entries } else { BasisRoute::Matrices }
}

/// How a morphism is found from its coordinates.
#[derive(Debug, PartialEq)]
pub(crate) enum CombinationRoute {
    /// The coordinates are taken through the Hom complex, and no basis is formed.
    HomComplex,
    /// As a sum of the matrices of the basis.
    Basis,
}

/// `has_matrices` tells whether the matrices of the basis have been written out already.
pub(crate) fn combination(dimension: usize, has_matrices: bool) -> CombinationRoute {
    if is_large_hom(dimension) && !has_matrices { CombinationRoute::HomComplex } else { CombinationRoute::Basis }
}

/// How a part of a complex is tested for exactness.
#[derive(Debug, PartialEq)]
pub(crate) enum ExactnessRoute {
    Peel,
    Elimination,
}

pub(crate) fn exactness(generators: usize) -> ExactnessRoute {
    if generators > LARGE_PART.get() { ExactnessRoute::Peel } else { ExactnessRoute::Elimination }
}

/// Whether a block is moved to the poset of its labels before its Hom is computed. To make that poset compares each
/// two labels, and a Hom visits each element of the whole poset.
pub(crate) fn is_worth_restricting(labels: usize, elements: usize) -> bool {
    labels.saturating_mul(labels) <= elements
}

/// Whether a split over Q is dropped. Removals that end in a tie can leave fractions of hundreds of digits. The two
/// costs are those of arithmetic with the blocks that have a tie, and with the whole complex before the split.
pub(crate) fn is_split_too_costly(blocks: usize, cost_of_ties: usize, cost_before: usize) -> bool {
    cost_of_ties > cost_before && blocks <= FEW_BLOCKS.get()
}
