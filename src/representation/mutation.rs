//! Mutations: the cones of evaluation and coevaluation.

use crate::field::sharing::{apply, shared};
use crate::injective::{Generator, Sum};
use crate::linalg::indices;
use crate::{Derived, Field, Matrix, Morphism, Result, ext, hom_dimensions};

/// `RHom(E, A) ⊗ E → A`. Its source has a copy of `E[−n]` for each morphism in the basis of `Extⁿ(E, A)`.
#[apply(shared)]
pub fn evaluation<F: Field, T>(a: &Derived<F, T>, e: &Derived<F, T>) -> Result<Morphism<F, T>> {
    let mut morphisms = Vec::new();
    for (n, _) in hom_dimensions(e, a)?.iter() {
        morphisms.extend(ext(e, a, n)?.shifted(-n)?);
    }
    from_the_sum(&morphisms, a)
}

/// `A → RHom(A, E)* ⊗ E`. Its target has a copy of `E[n]` for each morphism in the basis of `Extⁿ(A, E)`.
#[apply(shared)]
pub fn coevaluation<F: Field, T>(a: &Derived<F, T>, e: &Derived<F, T>) -> Result<Morphism<F, T>> {
    let mut morphisms = Vec::new();
    for (n, _) in hom_dimensions(a, e)?.iter() {
        morphisms.extend(ext(a, e, n)?);
    }
    let targets: Vec<_> = morphisms.iter().map(|f| f.target().complex()).collect();
    let Sum { complex: sum, places } = Sum::checked(a.poset(), &targets)?;
    let columns: Vec<Generator> = indices(0..a.len());
    let blocks = morphisms.iter().zip(&places).map(|(f, rows)| f.matrix().placed(rows, &columns));
    Ok(Morphism::trusted(a, &sum, Matrix::scatter(sum.len(), a.len(), blocks)))
}

/// Morphisms with one target, as one from the sum of their sources.
pub(super) fn from_the_sum<F: Field, T>(
    morphisms: &[Morphism<F, T>],
    target: &Derived<F, T>,
) -> Result<Morphism<F, T>> {
    let sources: Vec<_> = morphisms.iter().map(|f| f.source().complex()).collect();
    let Sum { complex: sum, places } = Sum::checked(target.poset(), &sources)?;
    let rows: Vec<Generator> = indices(0..target.len());
    let blocks = morphisms.iter().zip(&places).map(|(f, columns)| f.matrix().placed(&rows, columns));
    Ok(Morphism::trusted(&sum, target, Matrix::scatter(target.len(), sum.len(), blocks)))
}

impl<F: Field, T> Derived<F, T> {
    /// `L_E A`, the cone of the [`evaluation`]. For an exceptional `E` it has `RHom(E, L_E A) = 0`, and for
    /// a spherical one it is the twist. `E` may be any object.
    pub fn left_mutation(&self, through: &Self) -> Result<Self> {
        Ok(evaluation(self, through)?.cone_object())
    }

    /// `R_E A`, the cone of the [`coevaluation`] shifted by `[−1]`. For an exceptional `E` it has `RHom(R_E A, E) = 0`.
    pub fn right_mutation(&self, through: &Self) -> Result<Self> {
        coevaluation(self, through)?.cone_object().shifted(-1)
    }
}
