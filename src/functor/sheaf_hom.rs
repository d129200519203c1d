//! The sheaf Hom, and currying.

use crate::error::check_fit;
use crate::field::sharing::{apply, shared};
use crate::injective::{Forms, HomComplex, Product};
use crate::{Derived, Field, InjectiveComplex, Matrix, Morphism, Result};

/// `RHom(A, B)`, for a minimal `B`.
pub(super) struct InnerHom<F: Field> {
    hom: HomComplex<F>,
    pub(super) complex: InjectiveComplex<F>,
}

impl<F: Field> InnerHom<F> {
    pub(super) fn new(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<Self> {
        let hom = HomComplex::new(a, b, HomComplex::<F>::ALL)?;
        Ok(InnerHom { complex: hom.labeled()?, hom })
    }

    /// The graded map that each generator stands for.
    pub(super) fn maps(&self) -> Forms<F> {
        self.hom.include(&Matrix::identity(self.complex.len()))
    }

    /// This many graded maps, as columns over the generators.
    pub(super) fn project(&self, maps: &Forms<F>, count: usize) -> Matrix<F> {
        self.hom.project(maps, count)
    }

    /// The morphism from `source` that takes each of its generators to one of these graded maps.
    pub(super) fn receive<T>(&self, source: &InjectiveComplex<F>, maps: &Forms<F>) -> Morphism<F, T> {
        Morphism::trusted(source, &self.complex, self.project(maps, source.len()))
    }

    /// For a chain map from `X` to this, the map `X ⊗ A → B`.
    pub(super) fn uncurried(&self, map: &Matrix<F>) -> Forms<F> {
        self.hom.include(map).swapped(&|_, _| F::one())
    }
}

impl<F: Field, T> Derived<F, T> {
    /// The sheaf Hom `RHom(A, B)`, whose hypercohomology is `Hom(A, B[n])`.
    ///
    /// ```
    /// use posheaf::{Derived, Rational, SimplicialComplex};
    /// let k = Derived::<Rational>::constant(&SimplicialComplex::sphere(1)?);
    /// assert!(k.shift(1).sheaf_hom(&k)?.is_isomorphic(&k.shift(-1))?);
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    #[apply(shared)]
    pub fn sheaf_hom(&self, other: &Self) -> Result<Self> {
        Ok(Derived::trusted(InnerHom::new(self, other)?.complex))
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// For `self: A′ → A` and `other: B → B′`, the morphism `RHom(A, B) → RHom(A′, B′)`.
    #[apply(shared)]
    pub fn sheaf_hom(&self, other: &Self) -> Result<Self> {
        let source = InnerHom::new(self.target(), other.source())?;
        let target = InnerHom::new(self.source(), other.target())?;
        let identity = Matrix::identity(source.complex.len());
        let maps = source.hom.include_for(&target.hom, &identity);
        let images = maps.after_tensor(self.matrix(), &identity).before(other.matrix());
        Ok(target.receive(&source.complex, &images))
    }

    /// For `self: A ⊗ B → C`, the morphism `A → RHom(B, C)` that takes `a` to `b ↦ self(a ⊗ b)`.
    #[apply(shared)]
    pub fn curry(&self, a: &Derived<F, T>, b: &Derived<F, T>) -> Result<Self> {
        let product = Product::new(a, b)?;
        check_fit(*self.source().complex() == product.complex, "to be curried, a morphism must start at A ⊗ B")?;
        let curried = product.augmentation().before(self.matrix()).swapped(&|_, _| F::one());
        Ok(InnerHom::new(b, self.target())?.receive(a, &curried))
    }

    /// For `self: A → RHom(B, C)`, the morphism `A ⊗ B → C`. It undoes [`curry`](Self::curry).
    #[apply(shared)]
    pub fn uncurry(&self, b: &Derived<F, T>, c: &Derived<F, T>) -> Result<Self> {
        let inner = InnerHom::new(b, c)?;
        check_fit(*self.target().complex() == inner.complex, "to be uncurried, a morphism must end at RHom(B, C)")?;
        Ok(Product::new(self.source(), b)?.lift(c, &inner.uncurried(self.matrix())))
    }
}
