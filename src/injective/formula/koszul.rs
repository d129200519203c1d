//! The resolution of a projective, on a poset with [axes](Axes).
//!
//! The projective at `y` is the field on every `x ≥ y`. Any other `x` is lower than `y` on some axis. So
//! for each set `T` of axes, take the elements that are lower than `y` on all of them. Unless `T` is empty,
//! there are none or there is a largest, the *corner*.
//! On a grid with two axes, the projective is resolved by
//!
//! ```text
//!   k  →  [(y₁ − 1, top)] ⊕ [(top, y₂ − 1)]  →  [(y₁ − 1, y₂ − 1)]
//! ```
//!
//! Only the labels depend on `y`, and they grow with it. So this resolves a complex of projectives too.
//! If there is no largest element, `k` is not injective. So all this is multiplied by the resolution of `k`.
//!
//! The stalk at `x` has the subsets of those axes on which `x` is lower than `y`. If there are any, it is
//! exact: adding the first of them to each set is a homotopy from its identity to zero.

use std::sync::Arc;

use crate::field::sign;
use crate::injective::Generator;
use crate::injective::unlabeled::Unlabeled;
use crate::linalg::Id;
use crate::poset::{Axes, ElementId};
use crate::{Degree, Field, Matrix};

/// The axes in a set. A set of axes is stored as the number that has those bits.
fn members(set: usize) -> impl Iterator<Item = usize> {
    (0..(usize::BITS - set.leading_zeros()).index()).filter(move |axis| set >> axis & 1 == 1)
}

/// A generator of the sets of axes times the resolution of `k`.
pub(super) struct Term {
    pub(super) set: usize,
    pub(super) in_constant: Generator,
}

impl Term {
    /// The term with this number, if the resolution of `k` has `len` generators.
    #[inline]
    pub(super) fn of(number: Generator, len: usize) -> Self {
        Term { set: number.index() / len, in_constant: Generator::at(number.index() % len) }
    }

    /// The number of the term with this axis added to its set. It is `None` if the set has it already.
    #[inline]
    pub(super) fn with_axis(&self, axis: usize, len: usize) -> Option<Generator> {
        let larger = self.set | (1 << axis);
        (larger != self.set).then(|| Generator::at(larger * len + self.in_constant.index()))
    }
}

/// The complex of all the sets of axes. The row of a set has the sets with one axis fewer, with alternating signs.
pub(super) fn sets_of_axes<F: Field>(axes: &Axes<'_>) -> Unlabeled<F> {
    let count = 1 << axes.len();
    let d = Matrix::build(count, count, 0, |set, sum| {
        for (place, axis) in (0..).zip(members(set)) {
            sum.push(Generator::at(set - (1 << axis)), sign(place));
        }
    });
    Unlabeled { degrees: (0..count).map(|set| Degree::from(set.count_ones())).collect(), d: Arc::new(d) }
}

/// The meet of `within` and the corner of `y` for a set of axes. It is `None` if there is none, or if `y` is `NONE`.
pub(super) fn corner(axes: &Axes<'_>, y: ElementId, set: usize, within: ElementId) -> Option<ElementId> {
    let y = y.present()?;
    axes.meets.of_all(members(set).map(|axis| axes.just_lower(axis, y)).chain([within]))
}
