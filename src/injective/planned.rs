//! The kernels, each run by the route that the [plan] picks.

use super::contraction::{Contraction, Request};
use super::sweep::Swept;
use super::{InjectiveComplex, Input, Split};
use crate::plan::{self, Lists, SweepRoute};
use crate::poset::{ElementId, Side};
use crate::{Degree, Field, MonotoneMap, Result};

impl<F: Field> Input<F> {
    /// `f^*` of a complex of injectives. Its cells are the generators of that complex.
    pub(crate) fn pullback(complex: &InjectiveComplex<F>, f: MonotoneMap) -> Self {
        let route = plan::sweep_of_labels(&f, complex.label_ids(), Side::Above);
        Self::labeled(complex, f, Side::Above, route)
    }

    pub(super) fn injectives(complex: &InjectiveComplex<F>) -> Self {
        Self::pullback(complex, MonotoneMap::identity(complex.poset()))
    }

    /// `f^*` of the same labeled matrices, read as maps between projectives. The projective at `y` is the field on
    /// every `x ≥ y`.
    pub(super) fn projectives(complex: &InjectiveComplex<F>, f: MonotoneMap) -> Self {
        let route = plan::sweep_of_labels(&f, complex.label_ids(), Side::Below);
        Self::labeled(complex, f, Side::Below, route)
    }
}

/// The minimal resolution of an input. It is refused past `limit` stored entries.
pub(super) fn sweep<F: Field>(mut input: Input<F>, limit: usize) -> Result<(InjectiveComplex<F>, Swept<F>)> {
    if let Some((poset, size)) = input.with_own_cells() {
        let mut route = plan::sweep_of_stalks(poset, size, Lists::Untried);
        if matches!(route, SweepRoute::Lists { most_stored: Some(_) }) {
            if let Some(finished) = Swept::new(input.clone().by(route), limit)? {
                return Ok(finished);
            }
            route = plan::sweep_of_stalks(poset, size, Lists::GivenUp);
        }
        input = input.by(route);
    }
    Ok(Swept::new(input, limit)?.expect("only the first try with lists gives up"))
}

impl<F: Field> Contraction<F> {
    pub(crate) fn new(complex: &InjectiveComplex<F>) -> Self {
        Self::planned(complex, &Request::everywhere(complex.poset(), None))
    }

    /// The contraction of the stalks at some elements, which may repeat. The other stalks count as zero.
    pub(super) fn at(complex: &InjectiveComplex<F>, elements: &[ElementId]) -> Self {
        Self::planned(complex, &Request::at(complex.poset(), elements))
    }

    /// `i` and `p` in one degree. The classes of other degrees may be missing.
    pub(super) fn in_degree(complex: &InjectiveComplex<F>, degree: Degree) -> Self {
        Self::planned(complex, &Request::everywhere(complex.poset(), Some(degree)))
    }

    fn planned(complex: &InjectiveComplex<F>, request: &Request) -> Self {
        Self::by(plan::contraction(complex.poset(), complex.label_ids(), request.stalks()), complex, request)
    }
}

impl<F: Field> InjectiveComplex<F> {
    /// The split of a minimal complex, or of any complex on a chain. Equal complexes get the same basis, and tensor
    /// products rely on that.
    pub(crate) fn split(&self) -> Split<F> {
        self.split_within(plan::effort_on_ties(self.poset(), self.len(), self.d().size()))
    }
}
