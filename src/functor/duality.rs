//! The dualizing complex, Verdier duality, and what they measure on simplicial complexes.

use crate::field::sharing::{apply, shared};
use crate::injective::Grading;
use crate::{
    Degree, Derived, Error, Field, GradedDimension, InjectiveComplex, LocallyClosed, Matrix, Morphism, Poset, Result,
    Sheaf, SimplicialComplex, Space, budget,
};

impl<F: Field, T> Derived<F, T> {
    /// The dualizing complex `ω = S k`: the minimal projective resolution of `k`, read as injectives.
    pub fn dualizing(space: &impl Space<Tag = T>) -> Self {
        budget::or_refuse(Self::try_dualizing(space.poset()))
    }

    pub(crate) fn try_dualizing(poset: &Poset) -> Result<Self> {
        Ok(Self::try_constant(&poset.opposite())?.transpose(poset))
    }

    /// The Verdier dual `DA = RHom(A, ω)`. On a simplicial or regular cell complex `DDA ≅ A`; on
    /// other posets that can fail.
    ///
    /// ```
    /// use posheaf::{Derived, Rational, SimplicialComplex};
    /// let k = Derived::<Rational>::constant(&SimplicialComplex::torus(2, 3)?);
    /// assert!(k.verdier_dual()?.is_isomorphic(&k.shift(2))?); // Poincaré duality
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    #[apply(shared)]
    pub fn verdier_dual(&self) -> Result<Self> {
        self.sheaf_hom(&Self::try_dualizing(self.poset())?)
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// `Df: DB → DA`. `D(A[1])` is not equal to `(DA)[−1]`: see [`dual_of_shift`](super::natural::dual_of_shift).
    #[apply(shared)]
    pub fn verdier_dual(&self) -> Result<Self> {
        self.sheaf_hom(&Morphism::identity(&Derived::try_dualizing(self.source().poset())?))
    }
}

impl SimplicialComplex {
    /// The dualizing complex in its cellular form: `[σ]` in degree `−dim σ`, with the simplicial
    /// boundary. It is isomorphic to [`Derived::dualizing`].
    #[apply(shared)]
    pub fn dualizing_complex<F: Field>(&self) -> Derived<F> {
        let mut coboundary = Matrix::zero(0, self.len());
        for x in self.ids() {
            coboundary.push_row(self.signed_boundary(x));
        }
        let grading = Grading::new((0..).zip(self.f_vector()));
        let labels: Vec<_> = self.ids().rev().collect();
        Derived::trusted(InjectiveComplex::trusted(&self.opposite(), labels, grading, coboundary).transposed(self))
    }

    /// The orientation sheaf `H^(−n)(ω)`, for the dimension `n`. On a closed manifold it has rank
    /// one, and is constant exactly when the manifold is orientable over the field.
    pub fn orientation_sheaf<F: Field>(&self) -> Sheaf<F> {
        self.dualizing_complex().cohomology_sheaf(-(self.dimension().unwrap_or(0) as Degree))
    }

    /// The Borel–Moore homology of a locally closed union of open simplices, with `Hₙ` in degree `n`.
    pub fn borel_moore_homology<F: Field>(&self, set: &LocallyClosed) -> Result<GradedDimension> {
        Ok(self
            .dualizing_complex::<F>()
            .proper_pullback(&set.inclusion())
            .map_err(|_| different())?
            .hypercohomology()
            .dual())
    }

    /// The compactly supported cohomology `H_c(Z; A)` of a locally closed union of open simplices.
    pub fn compactly_supported_cohomology<F: Field, T>(
        &self,
        set: &LocallyClosed,
        coefficients: &Derived<F, T>,
    ) -> Result<GradedDimension> {
        // It is the linear dual of the sections of `DA = RHom(A, ω)` with support in the set.
        let omega = self.dualizing_complex::<F>();
        if set.ambient() != omega.poset() {
            return Err(different());
        }
        let part = Derived::trusted(omega.part(&omega.labeled_in(|x| set.has(x))));
        Ok(crate::hom_dimensions(coefficients, &part)?.dual())
    }
}

fn different() -> Error {
    Error::DifferentSpaces { what: "the set and the simplicial complex".to_owned() }
}
