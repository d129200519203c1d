//! The extension by zero from a locally closed set, as the cone of a [sweep](super::sweep) that skips the set.
//!
//! That sweep resolves the pullback to the elements below the set, so a formula for that can replace it.

use super::{Generator, Grading, Input, Resolved};
use crate::field::sharing::{apply, convertible, shared};
use crate::field::sign;
use crate::linalg::{Id, indices, indices_where, positions};
use crate::plan::{self, ExtensionRoute};
use crate::poset::ElementId;
use crate::{Closed, Degree, Field, InjectiveComplex, Matrix, Result};

/// The extension of a minimal complex `A` that is labeled in the set. It is `A ⊕ I[−1]`, with the
/// differential `s·D`.
#[apply(convertible)]
pub(crate) struct Extended<F: Field> {
    pub(crate) complex: InjectiveComplex<F>,
    resolved: Resolved<F>,
    /// For each element that is outside the set and below an element of it, its place in the poset of
    /// `resolved`. The others have `NONE`.
    below: Vec<ElementId>,
    sign: F,
    /// For each generator of `complex`, its place among those of `A` and then those of `I`.
    order: Vec<Generator>,
}

impl<F: Field> Extended<F> {
    /// Extends a complex whose labels lie in the set. `is_inside` marks the elements of the set.
    #[apply(shared)]
    pub(crate) fn new(original: &InjectiveComplex<F>, is_inside: Vec<bool>) -> Result<Self> {
        let poset = original.poset();
        let mut is_below = vec![false; poset.len()];
        for x in poset.ids().rev().filter(|x| !is_inside[x.index()]) {
            is_below[x.index()] = poset.up()[x].iter().any(|y| is_inside[y.index()] || is_below[y.index()]);
        }
        let members: Vec<ElementId> = indices_where(poset.len(), |x: ElementId| is_below[x.index()]);
        let by_formula = match plan::extension(poset) {
            ExtensionRoute::Pullback => {
                Resolved::pullback_without_a_sweep(original, &Closed::trusted(poset, members.clone()).inclusion())?
            }
            ExtensionRoute::Sweep => None,
        };
        let (resolved, outside, below) = if let Some(resolved) = by_formula {
            let outside = resolved.complex.relabeled(poset, |x| members[x.index()]);
            (resolved, outside, positions(&members, poset.len()))
        } else {
            let resolved = Resolved::checked(Input::injectives(original).outside(is_inside))?;
            let itself = |x: ElementId| if is_below[x.index()] { x } else { ElementId::NONE };
            let outside = resolved.complex.clone();
            (resolved, outside, poset.ids().map(itself).collect())
        };
        let sign: F = sign(original.grading().extremes().next().unwrap_or(0));

        let labels = [original.label_ids(), outside.label_ids()].concat();
        let degrees: Vec<Degree> =
            original.grading().degrees().chain(outside.grading().degrees().map(|n| n + 1)).collect();
        let (grading, order) = Grading::sort(&degrees);
        grading.check()?;
        let mut d = Matrix::clone(original.d());
        d.append(resolved.augmentation().into_scaled(&sign).beside(&Matrix::clone(outside.d()).negated()));
        d.set_columns(labels.len());
        let complex = InjectiveComplex::in_order(poset, &labels, grading, &order, d);
        Ok(Extended { complex, resolved, below, sign, order })
    }

    /// For each generator, the one of the original complex that it is, or `NONE` for a new one.
    pub(crate) fn originals(&self) -> Vec<Generator> {
        let count = self.complex.len() - self.resolved.complex.len();
        self.order.iter().map(|&place| if place.index() < count { place } else { Generator::NONE }).collect()
    }

    /// A chain map to `target` whose rows labeled in the set are those of `known`. That matrix is
    /// over the generators of the original complex, and its other rows are zero.
    ///
    /// The rows below the set are `(η, s·φ)`, where `φ` lifts the map `d∘known` to that part of the
    /// target, shifted, and `η` is its homotopy.
    #[apply(shared)]
    pub(crate) fn extend_matrix(&self, target: &InjectiveComplex<F>, known: &Matrix<F>) -> Matrix<F> {
        let (part, below) = target.relabeled_part(self.resolved.complex.poset(), &self.below);
        let map = target.d().select_rows(&below).times(known);
        let lifted = self.resolved.lift_with_homotopy(&part.shifted(1), &map);
        let found = lifted.homotopy.beside(&lifted.map.into_scaled(&self.sign));
        let mut known = known.clone();
        known.set_columns(found.columns());
        let whole = known.plus(&found.select_rows(&positions::<_, u32>(&below, target.len())));
        whole.select(&indices::<Generator>(0..whole.rows()), &self.order)
    }
}
