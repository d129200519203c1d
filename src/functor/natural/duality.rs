//! The maps of Verdier duality, and the trace of Serre duality.

use super::{AnyFunctor, Identity, Transformation};
use crate::error::check_fit;
use crate::field::sharing::{apply, shared};
use crate::field::sign;
use crate::functor::sheaf_hom::InnerHom;
use crate::injective::Generator;
use crate::linalg::Id;
use crate::{Degree, Derived, Field, Isomorphism, Matrix, Morphism, ProjectiveResolution, Result, Triangle, hom};

/// The map `A → DDA`, which takes `a` to `φ ↦ (−1)^(|a||φ|) φ(a)`. It is an isomorphism on a
/// simplicial or regular cell complex. Otherwise it need not be.
///
/// `DD(A[1])` is not equal to `(DDA)[1]`. So take a triangle through [`Triangle::verdier_dual`] twice,
/// and not through this functor.
#[apply(shared)]
pub fn double_dual<F: Field, T: 'static>() -> Transformation<F, T, T> {
    let twice = AnyFunctor::from_fn(|a| a.verdier_dual()?.verdier_dual(), |f| f.verdier_dual()?.verdier_dual());
    Transformation::trusted(AnyFunctor::new(Identity::new()), twice, |a| {
        let omega = Derived::<F, T>::try_dualizing(a.poset())?;
        let first = InnerHom::new(a, &omega)?;
        let koszul = |in_a, phi| sign((a.degree(in_a) % 2) * (first.complex.degree(phi) % 2));
        Ok(InnerHom::new(&first.complex, &omega)?.receive(a, &first.maps().swapped(&koszul)))
    })
}

/// The isomorphism `D(A[n]) → (DA)[−n]`. It is natural in `A`, but `D` reverses arrows, so it is no
/// [`Transformation`].
///
/// The two sides have the same generators, and differentials that differ by `(−1)^n`. On those of
/// degree `m` in `DA`, the map is the sign `(−1)^(nm + n(n+1)/2)`.
pub fn dual_of_shift<F: Field, T>(a: &Derived<F, T>, n: i32) -> Result<Isomorphism<F, T>> {
    let n = Degree::from(n);
    let dual = a.verdier_dual()?;
    let target = dual.checked_shifted(-n)?;
    let source = target.with_differential(Matrix::clone(dual.d()));
    let signs = dual.grading().iter().map(|(m, generators)| {
        Matrix::identity(generators.len()).into_scaled(&sign((n % 2) * (m % 2) + n * (n + 1) / 2))
    });
    Morphism::trusted(&source, &target, Matrix::diagonal(signs)).try_into()
}

impl<F: Field, T> Triangle<F, T> {
    /// The distinguished triangle `DC → DB → DA → (DC)[1]`. Its last map is the dual of the last one
    /// here, after [`dual_of_shift`](crate::functor::natural::dual_of_shift) has identified `DA` with `D(A[1])[1]`.
    pub fn verdier_dual(&self) -> Result<Self> {
        let into_dual_of_shift = dual_of_shift(self.first_object(), 1)?.backward().shift(1);
        let third = into_dual_of_shift.then(&self.third().verdier_dual()?.shift(1))?;
        Ok(Triangle::trusted(self.second().verdier_dual()?, self.first().verdier_dual()?, third))
    }
}

/// The trace of a morphism `A → SA`, for the [Serre functor](crate::functor::Serre) `S`.
///
/// `SA` has the matrices of the projective resolution `P → A`. So the morphism and that map multiply
/// to a square matrix, and this is the alternating sum of its diagonal. For `f: A → B` and
/// `g: B → SA`, the traces of `g∘f` and of `Sf∘g` are equal.
pub fn serre_trace<F: Field, T>(morphism: &Morphism<F, T>) -> Result<F> {
    let resolution = morphism.source().try_projective_resolution()?;
    check_fit(*morphism.target().complex() == resolution.matrices, "the trace is that of a morphism A → SA")?;
    Ok(trace(&resolution, morphism.matrix()))
}

fn trace<F: Field>(resolution: &ProjectiveResolution<F>, to_serre: &Matrix<F>) -> F {
    let mut sum = F::zero();
    for (in_serre, in_object, value) in to_serre.entries() {
        if let Some(back) = resolution.augmentation.row(in_object).get(u32::at(in_serre)) {
            let degree = resolution.matrices.degree(Generator::at(in_serre));
            sum = sum + sign::<F>(degree) * value.clone() * back.clone();
        }
    }
    sum
}

/// The perfect pairing of Serre duality, as an invertible matrix. It has a row for each `f` in the
/// basis of [`hom`]`(A, B)` and a column for each `g` in that of `hom(B, SA)`, with the
/// [trace](serre_trace) of `g∘f`.
///
/// ```
/// use posheaf::prelude::*;
/// let k = Derived::<Rational>::constant(&SimplicialComplex::torus(2, 3)?);
/// assert_eq!(natural::serre_pairing(&k, &k.shift(1))?.rank(), 2); // Poincaré duality
/// # Ok::<(), Error>(())
/// ```
#[apply(shared)]
pub fn serre_pairing<F: Field, T>(a: &Derived<F, T>, b: &Derived<F, T>) -> Result<Matrix<F>> {
    let resolution = a.try_projective_resolution()?;
    let (there, back) = (hom(a, b)?, hom(b, &Derived::trusted(resolution.matrices.clone()))?);
    let mut pairing = Matrix::zero(0, back.dimension());
    for f in &there {
        pairing.push_dense(back.iter().map(|g| trace(&resolution, &g.matrix().times(f.matrix()))));
    }
    Ok(pairing)
}
