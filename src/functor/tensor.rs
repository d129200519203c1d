//! The tensor product and the sheaf Hom.

use std::fmt;
use std::sync::Arc;

use super::{Functor, Pullback};
use crate::field::sign;
use crate::injective::{Cell, Generator, HomComplex, Input, Resolved};
use crate::linalg::{Id, Lists, Marks, RowSum};
use crate::poset::{ElementId, untagged_traits};
use crate::{Degree, Derived, Field, InjectiveComplex, Matrix, Morphism, Peeling, Result, Untagged, budget, limits};

/// The pairs `g ⊗ h` of generators that meet in some stalk: for each `g`, its `h`s.
#[derive(Clone)]
struct Pairs(Arc<Lists<Generator, Generator>>);

impl Pairs {
    fn new<F: Field>(
        a: &InjectiveComplex<F>,
        above_a: &Lists<ElementId, Generator>,
        b: &InjectiveComplex<F>,
        above_b: &Lists<ElementId, Generator>,
    ) -> Result<Self> {
        // Stalks only grow downwards, so the minimal elements see every pair.
        let minimal = a.poset().ids().filter(|&x| a.poset().down()[x].is_empty());
        let largest = minimal.clone().map(|x| above_a[x].len().saturating_mul(above_b[x].len())).max();
        limits::check("the size of the tensor product", largest.unwrap_or(0), limits::GENERATORS)?;
        let below = Lists::group(a.len(), minimal.flat_map(|x| above_a[x].iter().map(move |&g| (g, x))));
        let (mut pairs, mut seen, mut partners) = (Lists::default(), Marks::new(b.len()), Vec::new());
        for elements in below.iter() {
            for &x in elements {
                budget::step(above_b[x].len());
                seen.extend_new(&above_b[x], &mut partners);
            }
            seen.remove_all(&partners);
            partners.sort_unstable();
            pairs.push(partners.drain(..));
            limits::check("the size of the tensor product", pairs.items().len(), limits::GENERATORS)?;
        }
        Ok(Pairs(Arc::new(pairs)))
    }

    fn len(&self) -> usize {
        self.0.items().len()
    }

    #[inline]
    fn index(&self, g: Generator, h: Generator) -> Cell {
        Cell::at(self.0.range(g).start + self.0[g].partition_point(|&other| other < h))
    }

    /// The matrix with a row for each of these pairs.
    fn rows<F: Field>(&self, columns: usize, fill: impl Fn(Generator, Generator, &mut RowSum<F>) + Sync) -> Matrix<F> {
        budget::need::<(Generator, Generator)>(self.len());
        let pairs: Vec<(Generator, Generator)> = self.0.pairs().collect();
        Matrix::build(pairs.len(), columns, 8 * pairs.len(), |i, sum| fill(pairs[i].0, pairs[i].1, sum))
    }
}

/// `A ⊗ B`, with `d(a ⊗ b) = da ⊗ b + (−1)^|a| a ⊗ db`, resolved.
fn product<F: Field>(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<(Resolved<F>, Pairs)> {
    a.poset().check_same(b.poset(), "the two factors")?;
    let (above_a, above_b) = (a.above(), b.above());
    let pairs = Pairs::new(a, &above_a, b, &above_b)?;
    let entries = pairs.0.pairs().map(|(g, h)| a.d().row_of(g).len() + b.d().row_of(h).len());
    limits::check("the number of entries in the tensor product", entries.sum(), limits::ENTRIES)?;
    budget::need::<Degree>(pairs.len());
    let degrees: Vec<Degree> = pairs.0.pairs().map(|(g, h)| a.degree(g) + b.degree(h)).collect();
    degrees.iter().try_for_each(|&degree| limits::check_degree(degree))?;
    let d = pairs.rows(pairs.len(), |g, h, sum| {
        let sign: F = sign(a.degree(g));
        a.d().row_of(g).cloned().for_each(|(g, value)| sum.push(pairs.index(g, h), value));
        b.d().row_of(h).cloned().for_each(|(h, value)| sum.push(pairs.index(g, h), sign.clone() * value));
    });
    let index = pairs.clone();
    let basis = move |x: ElementId, basis: &mut Vec<Cell>| {
        for &g in &above_a[x] {
            basis.extend(above_b[x].iter().map(|&h| index.index(g, h)));
        }
    };
    Ok((Resolved::checked(Input::on_closed_sets(a.poset(), degrees, d, basis))?, pairs))
}

/// `RHom(A, B)`, peeled.
fn inner_hom<F: Field>(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<(Peeling<F>, HomComplex<F>)> {
    let hom = HomComplex::new(a, b, Degree::MAX)?;
    Ok((hom.labeled(b)?.peeling(), hom))
}

impl<F: Field, T> Derived<F, T> {
    /// `A ⊗ B`, stalk by stalk, with `d(a ⊗ b) = da ⊗ b + (−1)^|a| a ⊗ db`.
    pub fn tensor(&self, other: &Self) -> Result<Self> {
        Ok(product(self, other)?.0.into_object())
    }

    /// `A ⊠ B` on the [product](crate::Poset::product) of the two posets.
    pub fn external_tensor<U>(&self, other: &Derived<F, U>) -> Result<Derived<F>> {
        let (first, second) = self.poset().projections(other.poset())?;
        self.retag().pullback(&first)?.tensor(&other.retag().pullback(&second)?)
    }

    /// The symmetry `A ⊗ B → B ⊗ A`, which takes `a ⊗ b` to `(−1)^(|a||b|) b ⊗ a`.
    pub fn braiding(&self, other: &Self) -> Result<Morphism<F, T>> {
        let ((source, columns), (target, rows)) = (product(self, other)?, product(other, self)?);
        let parity = |object: &Self, g: Generator| object.degree(g) % 2;
        let swap = rows
            .rows(columns.len(), |h, g, sum| sum.push(columns.index(g, h), sign(parity(self, g) * parity(other, h))));
        Ok(source.map_to(&target, &swap))
    }

    /// The sheaf Hom `RHom(A, B)`, whose hypercohomology is `Hom(A, B[n])`.
    ///
    /// ```
    /// use posheaf::{Derived, Rational, SimplicialComplex};
    /// let k = Derived::<Rational>::constant(&SimplicialComplex::sphere(1)?);
    /// assert!(k.shift(1).sheaf_hom(&k)?.is_isomorphic(&k.shift(-1))?);
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    pub fn sheaf_hom(&self, other: &Self) -> Result<Self> {
        Ok(Derived::trusted(self.raw_sheaf_hom(other)?.minimal()))
    }

    /// `RHom(A, B)` before it is peeled.
    pub(crate) fn raw_sheaf_hom(&self, other: &Self) -> Result<InjectiveComplex<F>> {
        HomComplex::new(self, other, Degree::MAX)?.labeled(other)
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// `f ⊗ g: A ⊗ B → A′ ⊗ B′`.
    pub fn tensor(&self, other: &Self) -> Result<Self> {
        let ((source, columns), (target, rows)) =
            (product(self.source(), other.source())?, product(self.target(), other.target())?);
        let map = rows.rows(columns.len(), |g, h, sum| {
            let (left, right) = (self.matrix().row_of(g), other.matrix().row_of(h));
            for (g, a) in left.iter() {
                right.iter().for_each(|(h, b)| sum.push(columns.index(g, h), a.clone() * b.clone()));
            }
        });
        Ok(source.map_to(&target, &map))
    }

    /// `f ⊠ g: A ⊠ B → A′ ⊠ B′`.
    pub fn external_tensor<U>(&self, other: &Morphism<F, U>) -> Result<Morphism<F>> {
        let (first, second) = self.source().poset().projections(other.source().poset())?;
        Pullback::new(&first).morphism(&self.retag())?.tensor(&Pullback::new(&second).morphism(&other.retag())?)
    }

    /// For `self: A′ → A` and `other: B → B′`, the morphism `RHom(A, B) → RHom(A′, B′)`.
    pub fn sheaf_hom(&self, other: &Self) -> Result<Self> {
        let ((source, columns), (target, rows)) =
            (inner_hom(self.target(), other.source())?, inner_hom(self.source(), other.target())?);
        Ok(source.map_to(&target, &rows.induced(&columns, self.matrix(), other.matrix())))
    }
}

macro_rules! with_object {
    ($(#[$doc:meta])* $name:ident, |$fixed:ident, $x:ident| $apply:expr) => {
        $(#[$doc])*
        pub struct $name<F: Field, T = Untagged>(Derived<F, T>);

        impl<F: Field, T> $name<F, T> {
            /// The functor for this fixed object.
            pub fn new(object: &Derived<F, T>) -> Self {
                $name(object.clone())
            }
        }

        impl<F: Field, T> Functor<F> for $name<F, T> {
            type Source = T;
            type Target = T;

            fn object(&self, $x: &Derived<F, T>) -> Result<Derived<F, T>> {
                let $fixed = &self.0;
                $apply
            }

            fn morphism(&self, $x: &Morphism<F, T>) -> Result<Morphism<F, T>> {
                let $fixed = &Morphism::identity(&self.0);
                $apply
            }
        }

        impl<F: Field, T> fmt::Display for $name<F, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{} with the {}", stringify!($name), self.0)
            }
        }

        untagged_traits!([F: Field, T] $name<F, T> { 0 });
    };
}

with_object! {
    /// `− ⊗ B`, for a fixed `B`.
    Tensor, |b, x| x.tensor(b)
}

with_object! {
    /// `RHom(A, −)`, for a fixed `A`.
    SheafHom, |a, x| a.sheaf_hom(x)
}
