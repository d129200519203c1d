//! The routes of isomorphism and decomposition. Both weigh a Hom against the split.

use super::shape::is_deep;
use super::sizes::is_large_hom;
use super::special::Special::*;
use super::thresholds::{EFFORT_FOR_EACH_ENTRY, EFFORT_FOR_TWO_GENERATORS};
use crate::Poset;

/// How an isomorphism between two objects is looked for.
pub(crate) enum IsomorphismRoute {
    /// Both are split, and isomorphic blocks are matched.
    Blocks,
    /// In one Hom between the whole objects.
    Hom,
}

/// `dimension` gives that of the Hom. On a deep poset it is not asked, since even the Hom complex tends to be the
/// square of the objects' size.
pub(crate) fn isomorphism(
    poset: &Poset,
    dimension: &dyn Fn() -> crate::Result<usize>,
) -> crate::Result<IsomorphismRoute> {
    let is_worth_splitting = IsomorphismByBlocks.pays(|| is_deep(poset)) || {
        let is_large = is_large_hom(dimension()?);
        IsomorphismByBlocks.pays(|| is_large)
    };
    Ok(if is_worth_splitting { IsomorphismByBlocks.taken(IsomorphismRoute::Blocks) } else { IsomorphismRoute::Hom })
}

/// How a decomposition starts.
pub(crate) enum SummandsRoute {
    /// It first tests whether all endomorphisms are scalars, and then takes the split if not.
    BrickTest,
    Split,
}

/// For a complex with this many generators and entries. Two generators are *tied* if they have one label and one
/// degree, and the split has an unknown for each of the `ties`, which are the entries between two tied generators.
pub(crate) fn summands(poset: &Poset, size: usize, ties: usize) -> SummandsRoute {
    if SummandsByBrickTest.pays(|| ties > size && !is_deep(poset)) {
        return SummandsByBrickTest.taken(SummandsRoute::BrickTest);
    }
    SummandsRoute::Split
}

/// The steps that the split may spend on ties, before it leaves them to the endomorphism algebra. On a deep poset
/// that algebra takes the square of the generators.
pub(crate) fn effort_on_ties(poset: &Poset, generators: usize, size: usize) -> usize {
    let square = if is_deep(poset) { generators.saturating_mul(generators) } else { 0 };
    square.saturating_mul(EFFORT_FOR_TWO_GENERATORS.get()).saturating_add(EFFORT_FOR_EACH_ENTRY.get() * size)
}
