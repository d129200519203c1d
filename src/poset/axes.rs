//! Coordinates on a poset with meets.
//!
//! There each element is the meet of the *irreducible* ones above it, which are those with at most one
//! upper cover. So `x ≥ y` unless some irreducible element is above `x` and not above `y`. The *axes* are
//! chains that cover the irreducible elements. Those of a grid are its edges that end at the top.
//! They are chosen greedily, so elsewhere there may be more than are needed.
//!
//! `x` is *lower* than `y` on an axis if some member of it is at or above `x`, and not at or above `y`.

use super::{ElementId, Meets, Poset, Side};
use crate::linalg::{Id, NONE, Point, Points};
use crate::plan::thresholds::MOST_AXES;

pub(super) struct AxisTable {
    /// The members of each axis, ascending.
    chains: Vec<Vec<ElementId>>,
    /// For each axis, the place there of the lowest member at or above each element, or `NONE`.
    positions: Vec<Vec<u32>>,
}

impl AxisTable {
    /// The axes of a poset, or `None` if they are too many.
    pub(super) fn new(poset: &Poset) -> Option<Self> {
        let mut chains: Vec<Vec<ElementId>> = Vec::new();
        for x in poset.ids().filter(|&x| poset.up()[x].len() <= 1) {
            match chains.iter().position(|chain| poset.leq(chain[chain.len() - 1], x)) {
                Some(axis) => chains[axis].push(x),
                None if chains.len() == MOST_AXES => return None,
                None => chains.push(vec![x]),
            }
        }
        let positions = chains.iter().map(|chain| poset.levels(chain, Side::Below)).collect();
        Some(AxisTable { chains, positions })
    }
}

/// The axes of a poset, with its meets.
pub(crate) struct Axes<'a> {
    table: &'a AxisTable,
    pub(crate) meets: Meets<'a>,
}

impl Poset {
    /// The axes, if the poset has [meets](Self::meets) and the axes are few.
    pub(crate) fn axes(&self) -> Option<Axes<'_>> {
        let meets = self.meets()?;
        Some(Axes { table: self.axis_table()?, meets })
    }

    /// The axes, if there are just two. A poset with one is a chain.
    pub(crate) fn two_axes(&self) -> Option<Axes<'_>> {
        self.axes().filter(|axes| axes.len() == 2)
    }
}

impl Axes<'_> {
    pub(crate) fn len(&self) -> usize {
        self.table.chains.len()
    }

    /// The highest member of an axis that is not at or above `y`, or `NONE`.
    #[inline]
    pub(crate) fn just_lower(&self, axis: usize, y: ElementId) -> ElementId {
        let chain = &self.table.chains[axis];
        let not_above = &chain[..self.table.positions[axis][y.index()].index().min(chain.len())];
        not_above.last().copied().unwrap_or(ElementId::NONE)
    }

    /// Coordinates that grow as an element goes down.
    pub(crate) fn points_from_the_top(&self, elements: impl Iterator<Item = ElementId>) -> Points {
        let mut points = Points::new(self.len());
        for x in elements {
            let point: Point = self.table.positions.iter().map(|positions| NONE - positions[x.index()]).collect();
            points.push(&point);
        }
        points
    }

    /// The first axis on which `x` is lower than `y`. It is `None` just if `x ≥ y`.
    #[inline]
    pub(crate) fn first_lower(&self, x: ElementId, y: ElementId) -> Option<usize> {
        self.table.positions.iter().position(|positions| positions[x.index()] < positions[y.index()])
    }
}

#[cfg(test)]
mod tests {
    use crate::Gf2;
    use crate::laws::Runner;
    use crate::linalg::Id;

    #[test]
    fn the_axes_tell_the_order() {
        let mut with_several_axes = 0;
        for any in Runner::default().with_cases(200).draws::<Gf2>() {
            let poset = any.poset();
            let Some(axes) = poset.axes() else { continue };
            with_several_axes += usize::from(axes.len() > 1);
            for (x, y) in poset.ids().flat_map(|x| poset.ids().map(move |y| (x, y))) {
                let is_lower = |axis| axes.just_lower(axis, y).present().is_some_and(|z| poset.at(x).star().has(z));
                assert_eq!(axes.first_lower(x, y), (0..axes.len()).position(is_lower), "{poset}");
                assert_eq!(axes.first_lower(x, y).is_none(), poset.at(y).star().has(x), "{poset}");
            }
        }
        assert!(with_several_axes > 10, "{with_several_axes}");
    }
}
