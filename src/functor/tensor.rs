//! The tensor product and the sheaf Hom.

use std::fmt;
use std::sync::Arc;

use super::{Functor, Pullback};
use crate::derived::Resolved;
use crate::field::sign;
use crate::injective::{HomComplex, Input, Restriction};
use crate::linalg::{Lists, Marks, Row, RowSum};
use crate::poset::untagged_traits;
use crate::{Degree, Derived, Field, InjectiveComplex, Matrix, Morphism, Peeling, Result, Untagged, limits};

/// The pairs `g ⊗ h` of generators that meet in some stalk: for each `g`, its `h`s.
#[derive(Clone)]
struct Pairs(Arc<Lists>);

impl Pairs {
    fn new<F: Field>(
        a: &InjectiveComplex<F>,
        above_a: &Lists,
        b: &InjectiveComplex<F>,
        above_b: &Lists,
    ) -> Result<Self> {
        // Stalks only grow downwards, so the minimal elements see every pair.
        let minimal = a.poset().ids().filter(|&x| a.poset().down()[x as usize].is_empty());
        let largest =
            minimal.clone().map(|x| above_a[x as usize].len().saturating_mul(above_b[x as usize].len())).max();
        limits::check("the size of the tensor product", largest.unwrap_or(0), limits::GENERATORS)?;
        let below = Lists::group(a.len(), minimal.flat_map(|x| above_a[x as usize].iter().map(move |&g| (g, x))));
        let (mut pairs, mut seen, mut partners) = (Lists::default(), Marks::new(b.len()), Vec::new());
        for elements in below.iter() {
            elements.iter().for_each(|&x| seen.extend_new(&above_b[x as usize], &mut partners));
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
    fn index(&self, g: u32, h: u32) -> u32 {
        (self.0.range(g as usize).start + self.0[g as usize].partition_point(|&other| other < h)) as u32
    }

    /// The matrix with a row for each of these pairs.
    fn rows<F: Field>(&self, columns: usize, fill: impl Fn(u32, u32, &mut RowSum<F>) + Sync) -> Matrix<F> {
        let pairs: Vec<(u32, u32)> = self.0.pairs().collect();
        Matrix::build(pairs.len(), columns, 8 * pairs.len(), |i, sum| fill(pairs[i].0, pairs[i].1, sum))
    }
}

/// `A ⊗ B`, with `d(a ⊗ b) = da ⊗ b + (−1)^|a| a ⊗ db`, resolved.
fn product<F: Field>(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<(Resolved<F>, Pairs)> {
    a.poset().check_same(b.poset(), "the two factors")?;
    let (above_a, above_b) = (a.above(), b.above());
    let pairs = Pairs::new(a, &above_a, b, &above_b)?;
    let entries = pairs.0.pairs().map(|(g, h)| a.d().row(g as usize).len() + b.d().row(h as usize).len());
    limits::check("the number of entries in the tensor product", entries.sum(), limits::ENTRIES)?;
    let degrees: Vec<Degree> =
        pairs.0.pairs().map(|(g, h)| a.grading().degree(g as usize) + b.grading().degree(h as usize)).collect();
    degrees.iter().try_for_each(|&degree| limits::check_degree(degree))?;
    let d = pairs.rows(pairs.len(), |g, h, sum| {
        let sign: F = sign(a.grading().degree(g as usize));
        a.d().row(g as usize).cloned().for_each(|(g, value)| sum.push(pairs.index(g, h), value));
        b.d().row(h as usize).cloned().for_each(|(h, value)| sum.push(pairs.index(g, h), sign.clone() * value));
    });
    let index = pairs.clone();
    let basis = move |x: u32, basis: &mut Vec<u32>| {
        for &g in &above_a[x as usize] {
            basis.extend(above_b[x as usize].iter().map(|&h| index.index(g, h)));
        }
    };
    Ok((Resolved::checked(Input::new(a.poset(), degrees, d, Box::new(basis), Restriction::Projection))?, pairs))
}

/// `RHom(A, B)`, peeled.
fn inner_hom<F: Field>(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<(Peeling<F>, HomComplex<F>)> {
    let hom = HomComplex::new(a, b, Degree::MAX)?;
    Ok((hom.labeled(b).check_degrees()?.peeling(), hom))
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
        let parity = |object: &Self, g: u32| object.grading().degree(g as usize) % 2;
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
        let complex = HomComplex::new(self, other, Degree::MAX)?.labeled(other);
        Ok(complex.check_degrees()?.peel().retag())
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// `f ⊗ g: A ⊗ B → A′ ⊗ B′`.
    pub fn tensor(&self, other: &Self) -> Result<Self> {
        let ((source, columns), (target, rows)) =
            (product(self.source(), other.source())?, product(self.target(), other.target())?);
        let map = rows.rows(columns.len(), |g, h, sum| {
            let (left, right): (Row<'_, F>, _) = (self.matrix().row(g as usize), other.matrix().row(h as usize));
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
