//! The cochains `Hom(P, A)` of an object, for the minimal projective resolution `P` of `k`.
//!
//! A generator of `P` labeled `x` contributes the stalk of `A` at `x`. On a simplicial complex these are
//! the simplicial cochains with coefficients in `A`. Read as injectives `P` is the dualizing complex, so
//! the cochains are the transpose of the Verdier dual, in which each stalk is already its cohomology.

use crate::injective::{Generator, HomComplex, Input, Resolved};
use crate::linalg::{Id, indices};
use crate::{Degree, Field, InjectiveComplex, Matrix, Result};

pub(super) struct Cochains<F: Field> {
    /// On the opposite poset, where the cochains on a closed set are the sections over an open one.
    pub(super) complex: InjectiveComplex<F>,
    /// For each cochain, minus the degree of its generator of `P`.
    pub(super) dimensions: Vec<Degree>,
    dual: HomComplex<F>,
    /// `P → k`, as a column over the generators of `P` in reverse order.
    augmentation: Matrix<F>,
}

impl<F: Field> Cochains<F> {
    pub(super) fn new(object: &InjectiveComplex<F>) -> Result<Self> {
        let opposite = object.poset().opposite();
        let resolved = Resolved::new(Input::constant(&opposite))?;
        let projectives = resolved.complex.transposed(object.poset());
        let dual = HomComplex::new(object, &projectives, HomComplex::<F>::ALL)?;
        let dimensions = dual.generators().into_iter().rev().map(|generator| -projectives.degree(generator)).collect();
        let complex = dual.labeled()?.transposed(&opposite);
        Ok(Cochains { complex, dimensions, dual, augmentation: resolved.augmentation() })
    }

    /// Cocycles of `A` in degree `n`, given as columns, composed with `P → k`.
    pub(super) fn of_cocycles(&self, n: Degree, cocycles: &Matrix<F>) -> Matrix<F> {
        let (len, units) = (self.complex.len(), self.dual.grading.range(-n));
        let chosen: Vec<Generator> = indices(units.clone());
        let maps = self.dual.include(&Matrix::selection(&chosen, len).transpose());
        // A cochain takes a map `A → P` to the scalar `k → A → P → k`.
        let mut entries = Vec::new();
        for (reversed, _, scalar) in self.augmentation.entries() {
            for term in maps.row(maps.rows() - 1 - reversed) {
                let cochain = len - 1 - (units.start + term.right.index());
                entries.push((u32::at(cochain), term.left.raw(), scalar.clone() * term.value.clone()));
            }
        }
        Matrix::from_triples(len, cocycles.rows(), entries).times(cocycles)
    }
}
