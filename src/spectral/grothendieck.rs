//! The hypercohomology spectral sequence, and the two that are its special cases.

use super::SpectralSequence;
use super::cellular::Cochains;
use super::filtered::{Summands, column_space, summands};
use crate::field::sharing::{apply, shared};
use crate::injective::{Floor, HomComplex};
use crate::{Degree, Derived, Field, Matrix, MonotoneMap, Morphism, Result, ext};

/// The cochains, filtered by the degree in the projective resolution.
fn by_dimension<F: Field>(object: &Derived<F>) -> Result<Summands> {
    let Cochains { complex, dimensions, .. } = Cochains::new(object)?;
    summands(complex.grading(), complex.d(), &dimensions, 2)
}

/// Cocycles that span `F^p Hⁿ`, which is the image of `Hⁿ(τ≤n−p A)`.
fn cocycles<F: Field>(object: &Derived<F>, n: Degree, p: Degree) -> Result<Matrix<F>> {
    let truncation = object.triangle_at(&Floor::constant(n - p + 1))?;
    Ok(truncation.first().matrix().times(&truncation.first_object().to_hypercohomology().representatives(n)))
}

impl<F: Field> SpectralSequence<F> {
    /// `E_2^(p,q) = H^p(X; H^q A) ⇒ H^(p+q)(X; A)`. The limit has the [basis](Derived::hypercohomology_basis) of `A`.
    #[apply(shared)]
    pub fn hypercohomology<T>(object: &Derived<F, T>) -> Result<Self> {
        let object = object.retag();
        Ok(Self::new("hypercohomology spectral sequence", 2, by_dimension(&object)?, move |n, p| {
            Ok(column_space(&object.to_hypercohomology().coordinates(n, cocycles(&object, n, p)?)))
        }))
    }

    /// `E_2^(p,q) = H^p(Y; R^q f_* A) ⇒ H^(p+q)(X; A)`. The limit has the [basis](Derived::hypercohomology_basis) of `A`.
    #[apply(shared)]
    pub fn leray<S, T>(object: &Derived<F, S>, f: &MonotoneMap<S, T>) -> Result<Self> {
        object.check_on(f.source(), "the source of the map")?;
        let object: Derived<F> = object.retag();
        let pushed = object.relabeled(f.target(), |x| f.image(x)).peeling();
        Ok(Self::new("Leray spectral sequence", 2, by_dimension(&pushed.object())?, move |n, p| {
            let upstairs = pushed.equivalence.include(cocycles(&pushed.object(), n, p)?);
            Ok(column_space(&object.to_hypercohomology().coordinates(n, upstairs)))
        }))
    }

    /// `E_2^(p,q) = H^p(X; ℰxt^q(A, B)) ⇒ Ext^(p+q)(A, B)`, from the Ext sheaves. The limit has the basis of [`ext`].
    #[apply(shared)]
    pub fn local_to_global<T>(source: &Derived<F, T>, target: &Derived<F, T>) -> Result<Self> {
        let (source, target): (Derived<F>, Derived<F>) = (source.retag(), target.retag());
        let complex = HomComplex::new(&source, &target, HomComplex::<F>::ALL)?;
        let sheaf_hom = Derived::trusted(complex.labeled()?);
        Ok(Self::new("local-to-global spectral sequence", 2, by_dimension(&sheaf_hom)?, move |n, p| {
            let (space, cocycles) = (ext(&source, &target, n)?, cocycles(&sheaf_hom, n, p)?);
            let maps = complex.include(&cocycles).to_maps(cocycles.columns(), source.len());
            let morphisms: Vec<_> =
                maps.into_iter().map(|map| Morphism::trusted(&source, space.target(), map)).collect();
            Ok(column_space(&space.columns(&morphisms)?))
        }))
    }
}
