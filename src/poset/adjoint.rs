//! The adjoints of a monotone map, where it has them.

use super::{ElementId, MonotoneMap};
use crate::budget;
use crate::linalg::{Id, Lists};

impl<S, T> MonotoneMap<S, T> {
    /// For each `y`, the largest `x` with `f(x) ≤ y`, or `NONE` if there is no such `x` at all. It is
    /// `None` if for some `y` there are some, but no largest.
    pub(crate) fn partial_right_adjoint(&self) -> Option<Vec<ElementId>> {
        let fibres: Lists<ElementId, ElementId> = Lists::fibres(self.target().len(), self.images());
        let mut largest = budget::filled(ElementId::NONE, self.target().len());
        for y in self.target().ids() {
            let from_below = self.target().down()[y].iter().filter_map(|lower| largest[lower.index()].present());
            let mut candidates = from_below.chain(fibres[y].iter().copied());
            let Some(last) = candidates.clone().max() else { continue };
            if !candidates.all(|x| self.source().leq(x, last)) {
                return None;
            }
            largest[y.index()] = last;
        }
        Some(largest)
    }

    /// The right adjoint, if the partial one is defined everywhere.
    pub(crate) fn right_adjoint(&self) -> Option<MonotoneMap<T, S>> {
        let images = self.partial_right_adjoint().filter(|images| !images.contains(&ElementId::NONE))?;
        Some(MonotoneMap::trusted(self.target(), self.source(), images))
    }

    /// For each `y`, the least `x` with `f(x) ≥ y`, as in [`Self::partial_right_adjoint`].
    pub(crate) fn partial_left_adjoint(&self) -> Option<Vec<ElementId>> {
        if self.is_identity() {
            return Some(self.images().to_vec());
        }
        let original = |x: &ElementId| x.present().map_or(ElementId::NONE, |x| self.source().opposite_id(x));
        Some(self.opposite().partial_right_adjoint()?.iter().rev().map(original).collect())
    }
}
