//! The resolution of a projective on a grid.
//!
//! The projective at `y` is the field on every `x ≥ y`. Any other `x` is lower than `y` on some axis. So
//! for each set `T` of axes, take the largest element that is lower than `y` on all of them: the *corner*.
//! On two axes, the projective is resolved by
//!
//! ```text
//!   [top]  →  [(y₁ − 1, top)] ⊕ [(top, y₂ − 1)]  →  [(y₁ − 1, y₂ − 1)]
//! ```
//!
//! Only the labels depend on `y`, and they grow with it. So this resolves a complex of projectives too.
//!
//! The stalk at `x` has the subsets of those axes on which `x` is lower than `y`. If there are any, it is
//! exact: adding the first of them to each set is a homotopy from its identity to zero.

use std::sync::Arc;

use super::Unlabeled;
use crate::field::sign;
use crate::injective::Generator;
use crate::linalg::Id;
use crate::poset::{ElementId, Grid};
use crate::{Degree, Field, Matrix};

/// A set of axes is the generator whose number has those bits.
fn members(set: Generator) -> impl Iterator<Item = usize> {
    (0..u32::BITS - set.raw().leading_zeros()).filter(move |axis| set.raw() >> axis & 1 == 1).map(Id::index)
}

/// All of them. The row of one has those with one axis fewer, with alternating signs.
pub(super) fn sets_of_axes<F: Field>(grid: &Grid) -> Unlabeled<F> {
    let count = 1 << grid.axes();
    let d = Matrix::build(count, count, 0, |set, sum| {
        for (place, axis) in (0..).zip(members(Generator::at(set))) {
            sum.push(Generator::at(set - (1 << axis)), sign(place));
        }
    });
    Unlabeled { degrees: (0..count).map(|set| Degree::from(set.count_ones())).collect(), d: Arc::new(d) }
}

/// `None` if no element is lower than `y` on all these axes, or `y` is `NONE`.
pub(super) fn corner(grid: &Grid, y: ElementId, set: Generator) -> Option<ElementId> {
    let (point, mut corner) = (grid.point(y.present()?), grid.top());
    for axis in members(set) {
        corner[axis] = point[axis].checked_sub(1)?;
    }
    Some(grid.element(corner))
}

/// The first axis on which `x` is lower than `y`.
#[inline]
fn first_lower_axis(grid: &Grid, x: ElementId, y: ElementId) -> Option<usize> {
    grid.point(x).into_iter().zip(grid.point(y)).position(|(of_x, of_y)| of_x < of_y)
}

/// The homotopy in the stalk at `x`, on one set. It is `None` for zero.
#[inline]
pub(super) fn homotopy(grid: &Grid, x: ElementId, y: ElementId, set: Generator) -> Option<Generator> {
    let axis = 1 << first_lower_axis(grid, x, y)?;
    (set.raw() & axis == 0).then(|| Generator::from_raw(set.raw() | axis))
}
