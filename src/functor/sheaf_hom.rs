//! The sheaf Hom, and currying.

use super::pairs::Product;
use crate::error::check_fit;
use crate::injective::{Generator, HomComplex};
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
        check_fit(
            *self.source().complex() == product.resolved.complex,
            "to be curried, a morphism must start at A ⊗ B",
        )?;
        let inner = InnerHom::new(b, self.target())?;
        let pairs: Vec<(u32, u32)> = product.pairs.iter().collect();
        let on_pairs = self.matrix().times(&product.resolved.augmentation());
        let mut triples = Vec::new();
        budget::reserve(&mut triples, on_pairs.len());
        for (in_c, pair, value) in on_pairs.entries() {
            let (in_a, in_b) = pairs[pair];
            let unit = inner.complex.unit_at(Generator::at(in_c), Generator::from_raw(in_b));
            triples.push((unit.raw(), in_a, value.clone()));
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
        let mut triples = Vec::new();
        budget::reserve(&mut triples, to_units.len());
        for (unit, in_a, value) in to_units.entries() {
            let (in_c, in_b) = inner.complex.place_of(Id::at(unit));
            triples.push((in_c.raw(), product.pairs.index(u32::at(in_a), in_b.raw()), value.clone()));
        }
        Ok(product.resolved.lift(c, &Matrix::from_triples(c.len(), product.pairs.len(), triples)))
    }
}
