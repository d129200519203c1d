//! The routes of the kernels that visit every stalk.
//!
//! The general route *lists*, at each element, the generators that its stalk has. On a long chain those lists are
//! quadratic. Along a chain the stalks only grow, so the other route keeps one reduction for each chain of a cover.

use super::shape::{cheaper_chains, is_deep, length_of_lists};
use super::special::Special::{self, *};
use super::thresholds::{
    FEW_LABELS, FEW_STALKS, LISTS_BEFORE_CHAINS, STEPS_FOR_A_PROJECTIVE, STEPS_FOR_AN_INJECTIVE, STEPS_FOR_LISTS,
};
use crate::poset::{Chains, ElementId, Side};
use crate::{MonotoneMap, Poset};

/// How a sweep finds what lies above each element.
#[derive(Clone)]
pub(crate) enum SweepRoute {
    /// With `most_stored`, the sweep gives up once it has stored more entries than that.
    Lists {
        most_stored: Option<usize>,
    },
    Chains(Chains),
}

impl SweepRoute {
    /// The general route, which never gives up.
    pub(crate) const LISTS: Self = SweepRoute::Lists { most_stored: None };
}

/// Chains of `poset`, if they beat listing at each `x` the `labels` that are seen from it.
fn chains_for_labels(
    route: Special,
    poset: &Poset,
    labels: &[ElementId],
    side: Side,
    seen_from: &dyn Fn(ElementId) -> Vec<u32>,
) -> Option<Chains> {
    let steps_for_a_generator = match side {
        Side::Above => STEPS_FOR_AN_INJECTIVE.get(),
        Side::Below => STEPS_FOR_A_PROJECTIVE.get(),
    };
    cheaper_chains(route, poset, || {
        let in_lists = if labels.len() < FEW_LABELS.get() { 0 } else { length_of_lists(poset, labels, seen_from) };
        (in_lists, steps_for_a_generator * labels.len())
    })
}

/// For `f^*` of a complex with these labels. Its stalk at `x` has the generators on one `side` of `f(x)`: above for
/// injectives, and below for projectives. A sample of the stalks tells how long the lists would be.
pub(crate) fn sweep_of_labels(f: &MonotoneMap, labels: &[ElementId], side: Side) -> SweepRoute {
    let seen_from = |x| f.target().levels(&[f.image(x)], side);
    let chains = chains_for_labels(SweepOfLabelsByChains, f.source(), labels, side, &seen_from);
    chains.map_or(SweepRoute::LISTS, SweepRoute::Chains)
}

/// How far a sweep has come with lists.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lists {
    Untried,
    GivenUp,
}

/// For an input of this size in which each stalk has a basis of its own: a complex of sheaves, or the classes of a
/// tensor product. Its generators are not known beforehand. So on a deep poset lists are tried first, and the plan is
/// asked again if they outgrow the input.
pub(crate) fn sweep_of_stalks(poset: &Poset, size: usize, lists: Lists) -> SweepRoute {
    let worth_storing = || {
        let least_chains = poset.len() / poset.longest_chain().max(1);
        poset.len().saturating_mul(least_chains).saturating_add(size).saturating_mul(LISTS_BEFORE_CHAINS.get())
    };
    let steps_in_lists =
        || if lists == Lists::GivenUp { worth_storing().saturating_mul(STEPS_FOR_LISTS.get()) } else { 0 };
    if let Some(chains) = cheaper_chains(SweepOfStalksByChains, poset, || (steps_in_lists(), 0)) {
        return SweepRoute::Chains(chains);
    }
    if lists == Lists::Untried && SweepOfStalksByChains.pays(|| is_deep(poset)) {
        return SweepRoute::Lists { most_stored: Some(worth_storing()) };
    }
    SweepRoute::LISTS
}

/// How the stalks of a complex of injectives are reduced to their cohomology.
pub(crate) enum ContractionRoute {
    /// Few stalks are wanted, and the star of each is searched by itself.
    Stars,
    Chains(Chains),
    Lists,
}

/// For a complex with these labels, of which this many stalks are wanted.
pub(crate) fn contraction(poset: &Poset, labels: &[ElementId], stalks: usize) -> ContractionRoute {
    if ContractionByStars.pays(|| is_deep(poset) && stalks <= FEW_STALKS.get()) {
        return ContractionByStars.taken(ContractionRoute::Stars);
    }
    let chains =
        chains_for_labels(ContractionByChains, poset, labels, Side::Above, &|x| poset.levels(&[x], Side::Above));
    chains.map_or(ContractionRoute::Lists, ContractionRoute::Chains)
}

/// How the dimensions of the stalks are found, and the restrictions that are invertible.
pub(crate) enum StalksRoute {
    /// From the barcode along each chain.
    Chains(Chains),
    Lists,
}

/// For a complex with these labels.
pub(crate) fn stalks(poset: &Poset, labels: &[ElementId]) -> StalksRoute {
    let chains = chains_for_labels(StalksByChains, poset, labels, Side::Above, &|x| poset.levels(&[x], Side::Above));
    chains.map_or(StalksRoute::Lists, StalksRoute::Chains)
}

/// For the restrictions that are invertible. Chains compare two stalks by a cone, which needs one more degree.
pub(crate) fn covers(poset: &Poset, labels: &[ElementId], has_room_for_a_cone: bool) -> StalksRoute {
    if has_room_for_a_cone { stalks(poset, labels) } else { StalksRoute::Lists }
}

/// How the cohomology sheaves of a complex of injectives are written out.
pub(crate) enum CohomologySheafRoute {
    /// From the contraction, where the stalks of the terms are far larger than their cohomology.
    Classes,
    /// From the terms as sheaves.
    Terms,
}

/// The poset alone picks the route, so that both ends of a map get their bases in one way.
pub(crate) fn cohomology_sheaves(poset: &Poset) -> CohomologySheafRoute {
    if CohomologySheavesByClasses.pays(|| is_deep(poset)) {
        return CohomologySheavesByClasses.taken(CohomologySheafRoute::Classes);
    }
    CohomologySheafRoute::Terms
}
