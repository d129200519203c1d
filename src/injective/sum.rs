//! Direct sums of complexes, and mapping cones.

use super::{ChainMap, Generator, InjectiveComplex};
use crate::field::sharing::{apply, shared};
use crate::linalg::positions;
use crate::{Degree, Field, Matrix, Poset, Result, limits};

/// A direct sum. In each degree, its generators are those of the summands in turn.
pub(crate) struct Sum<F: Field> {
    pub(crate) complex: InjectiveComplex<F>,
    /// For each summand, where its generators lie.
    pub(crate) places: Vec<Vec<Generator>>,
}

impl<F: Field> Sum<F> {
    pub(crate) fn checked(poset: &Poset, summands: &[&InjectiveComplex<F>]) -> Result<Self> {
        for summand in summands {
            poset.check_same(summand.poset(), "the summands")?;
        }
        let generators = summands.iter().map(|summand| summand.len()).sum();
        let entries = summands.iter().map(|summand| summand.d().len()).sum();
        limits::check("the number of generators", generators, limits::GENERATORS)?;
        limits::check("the number of entries", entries, limits::ENTRIES)?;
        Ok(Self::new(poset, summands))
    }

    pub(crate) fn new(poset: &Poset, summands: &[&InjectiveComplex<F>]) -> Self {
        let labels: Vec<_> = summands.iter().flat_map(|summand| summand.label_ids()).copied().collect();
        let degrees: Vec<Degree> = summands.iter().flat_map(|summand| summand.grading().degrees()).collect();
        let d = Matrix::diagonal(summands.iter().map(|summand| Matrix::clone(summand.d())));
        let (complex, order) = InjectiveComplex::sorted(poset, &labels, &degrees, d);
        let mut all_places = positions(&order, order.len()).into_iter();
        let places = summands.iter().map(|summand| all_places.by_ref().take(summand.len()).collect()).collect();
        Sum { complex, places }
    }
}

/// The mapping cone of a chain map `A → B`, before any peel.
pub(crate) struct MappingCone<F: Field> {
    pub(crate) complex: InjectiveComplex<F>,
    /// Where the generators of `A` lie.
    pub(crate) source: Vec<Generator>,
    /// Where the generators of `B` lie.
    pub(crate) target: Vec<Generator>,
}

impl<F: Field> MappingCone<F> {
    pub(crate) fn new(f: &ChainMap<F>) -> Self {
        let Sum { complex: sum, mut places } = Sum::new(f.source().poset(), &[&f.source().shift(1), f.target()]);
        let target = places.swap_remove(1);
        let source = places.swap_remove(0);
        let across = Matrix::scatter(sum.len(), sum.len(), [f.matrix().placed(&target, &source)]);
        MappingCone { complex: sum.with_differential(sum.d().plus(&across)), source, target }
    }

    /// The inclusion of `B`.
    pub(crate) fn inclusion(&self) -> Matrix<F> {
        Matrix::selection(&self.target, self.complex.len()).transpose()
    }

    /// The projection to `A[1]`.
    pub(crate) fn projection(&self) -> Matrix<F> {
        Matrix::selection(&self.source, self.complex.len())
    }
}

impl<F: Field> InjectiveComplex<F> {
    /// The direct sum. In each degree, the generators of `self` come first.
    #[apply(shared)]
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        Ok(Sum::checked(self.poset(), &[self, other])?.complex)
    }
}

impl<F: Field> ChainMap<F> {
    /// The mapping cone `A^(d+1) ⊕ B^d` with `d(a, b) = (−da, fa + db)`, as it stands, with the
    /// inclusion of `B` and the projection to `A[1]`.
    pub fn cone(&self) -> (Self, Self) {
        let cone = MappingCone::new(self);
        let inclusion = Self::trusted(self.target(), &cone.complex, cone.inclusion());
        let projection = Self::trusted(&cone.complex, &self.source().shift(1), cone.projection());
        (inclusion, projection)
    }
}
