//! The sheaf Hom, and currying.

use crate::error::check_fit;
use crate::injective::{Forms, Generator, HomComplex, Product, Term};
use crate::linalg::Id;
use crate::{Degree, Derived, Field, InjectiveComplex, Matrix, Morphism, Peeling, Result, budget};

/// `RHom(A, B)`: the Hom complex, and its peel.
pub(super) struct InnerHom<F: Field> {
    pub(super) complex: HomComplex<F>,
    pub(super) peeling: Peeling<F>,
}

impl<F: Field> InnerHom<F> {
    pub(super) fn new(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<Self> {
        let complex = HomComplex::new(a, b, Degree::MAX)?;
        Ok(InnerHom { peeling: complex.labeled(b)?.peeling(), complex })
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
    #[inline(never)]
    pub fn sheaf_hom(&self, other: &Self) -> Result<Self> {
        Ok(Derived::trusted(self.raw_sheaf_hom(other)?.minimal()))
    }

    /// `RHom(A, B)` before it is peeled.
    pub(crate) fn raw_sheaf_hom(&self, other: &Self) -> Result<InjectiveComplex<F>> {
        HomComplex::new(self, other, Degree::MAX)?.labeled(other)
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// For `self: A′ → A` and `other: B → B′`, the morphism `RHom(A, B) → RHom(A′, B′)`.
    #[inline(never)]
    pub fn sheaf_hom(&self, other: &Self) -> Result<Self> {
        let source = InnerHom::new(self.target(), other.source())?;
        let target = InnerHom::new(self.source(), other.target())?;
        let induced = target.complex.induced(&source.complex, self.matrix(), other.matrix());
        Ok(source.peeling.map_to(&target.peeling, &induced))
    }

    /// For `self: A ⊗ B → C`, the morphism `A → RHom(B, C)` that takes `a` to `b ↦ self(a ⊗ b)`.
    #[inline(never)]
    pub fn curry(&self, a: &Derived<F, T>, b: &Derived<F, T>) -> Result<Self> {
        let product = Product::new(a, b)?;
        check_fit(*self.source().complex() == product.complex, "to be curried, a morphism must start at A ⊗ B")?;
        let inner = InnerHom::new(b, self.target())?;
        let on_pairs = product.augmentation.before(self.matrix());
        let mut triples = Vec::new();
        budget::reserve(&mut triples, on_pairs.size());
        for in_c in Generator::range(0..on_pairs.rows()) {
            for Term { left, right, value } in on_pairs.row(in_c.index()) {
                triples.push((inner.complex.unit_at(in_c, *right).raw(), left.raw(), value.clone()));
            }
        }
        Ok(inner.peeling.receive(a, Matrix::from_triples(inner.complex.d.rows(), a.len(), triples)))
    }

    /// For `self: A → RHom(B, C)`, the morphism `A ⊗ B → C`. It undoes [`curry`](Self::curry).
    #[inline(never)]
    pub fn uncurry(&self, b: &Derived<F, T>, c: &Derived<F, T>) -> Result<Self> {
        let inner = InnerHom::new(b, c)?;
        check_fit(
            *self.target().complex() == inner.peeling.minimal,
            "to be uncurried, a morphism must end at RHom(B, C)",
        )?;
        let product = Product::new(self.source(), b)?;
        let to_units = inner.peeling.equivalence.include(Matrix::clone(self.matrix()));
        Ok(product.lift(c, &uncurried(&inner.complex, c, &to_units)))
    }
}

/// For a map from `A` to the Hom complex of `B` and `C`, the map from `A ⊗ B` to `C`.
#[inline(never)]
pub(super) fn uncurried<F: Field>(hom: &HomComplex<F>, c: &InjectiveComplex<F>, to_units: &Matrix<F>) -> Forms<F> {
    let mut terms = Vec::new();
    budget::reserve(&mut terms, to_units.len());
    for (unit, in_a, value) in to_units.entries() {
        let (in_c, in_b) = hom.place_of(Id::at(unit));
        terms.push((in_c.index(), Term { left: Generator::at(in_a), right: in_b, value: value.clone() }));
    }
    Forms::from_terms(c.len(), terms)
}
