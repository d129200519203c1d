//! The null-homotopy solver.

use super::{ChainMap, Equivalence, Forms, GradedMap, HomComplex, Homotopy};
use crate::field::sharing::{apply, shared};
use crate::linalg::NONE;
use crate::{Field, Matrix, Result, budget};

/// A chain map as a cycle of the Hom complex. It is null-homotopic when it is a boundary.
struct Cycle<F: Field> {
    hom: HomComplex<F>,
    to_homology: Equivalence<F>,
    map: Forms<F>,
    vector: Matrix<F>,
}

impl<F: Field> Cycle<F> {
    fn new(f: &ChainMap<F>) -> Self {
        let hom = budget::or_refuse(HomComplex::within(f.source(), f.target(), -1..=0, NONE as usize, usize::MAX));
        let map = Forms::of_maps(f.target().len(), &[f.matrix()]);
        Cycle { to_homology: hom.to_homology(), vector: hom.project(&map, 1), map, hom }
    }

    fn is_boundary(&self) -> bool {
        self.to_homology.project(self.vector.clone()).is_zero()
    }
}

impl<F: Field> ChainMap<F> {
    /// A homotopy `h` with `self = d∘h + h∘d`, or `None` if there is none.
    #[apply(shared)]
    pub fn null_homotopy(&self) -> Option<Homotopy<F>> {
        let (a, b) = (self.source(), self.target());
        let h = if self.is_zero() {
            Matrix::zero(b.len(), a.len())
        } else {
            let cycle = Cycle::new(self);
            if !cycle.is_boundary() {
                return None;
            }
            cycle.hom.primitives(&cycle.map, &cycle.to_homology.homotopy(cycle.vector)).to_map(a.len())
        };
        Some(Homotopy { start: self.clone(), end: self.scale(&F::zero()), map: GradedMap::trusted(a, b, -1, h) })
    }

    /// A homotopy `h` with `self − other = d∘h + h∘d`, or `None` if there is none.
    pub fn homotopy_to(&self, other: &Self) -> Result<Option<Homotopy<F>>> {
        Ok(self.sub(other)?.null_homotopy().map(|h| Homotopy { start: self.clone(), end: other.clone(), map: h.map }))
    }

    #[apply(shared)]
    pub(crate) fn is_null_homotopic(&self) -> bool {
        self.is_zero() || Cycle::new(self).is_boundary()
    }
}
