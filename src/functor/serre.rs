//! The Serre functor, and the Grothendieck group.

use super::Functor;
use crate::field::sharing::{apply, field_free, shared};
use crate::injective::Resolved;
use crate::linalg::{Id, indices};
use crate::poset::{Side, untagged_traits};
use crate::{Derived, Field, Matrix, MonotoneMap, Morphism, Poset, Rational, Result, Space, Untagged, limits};

/// A power of the Serre functor `S`, for which `Hom(A, B)* ≅ Hom(B, SA)`.
///
/// `S⁻¹` reads the labeled matrices as maps of projectives and resolves that complex. `S` is the
/// same on the opposite poset, between two transposes.
pub struct Serre<T = Untagged> {
    power: i32,
    poset: Poset,
    tag: crate::poset::TagOf<T>,
}

impl<T> Serre<T> {
    /// `S^power` on a space. The power may be negative.
    pub fn new(space: &impl Space<Tag = T>, power: i32) -> Self {
        Serre { power, poset: space.poset().clone(), tag: Default::default() }
    }

    /// Applies `inverse` or, between transposes, its mirror image, as often as the power says.
    fn iterate<V: Clone>(
        &self,
        value: &V,
        size: impl Fn(&V) -> usize,
        inverse: impl Fn(&V) -> Result<V>,
        transpose: impl Fn(&V, &Poset) -> V,
    ) -> Result<V> {
        limits::check("the power of the Serre functor", self.power.unsigned_abs() as usize, limits::SERRE_POWER)?;
        // On a wild poset the powers grow exponentially, and should be refused while that is quick.
        let most = limits::SERRE_GROWTH + 100 * (size(value) + self.poset.up().items().len());
        let step = |value: V, _| {
            limits::check("the growth of the powers of the Serre functor", size(&value), most)?;
            inverse(&value)
        };
        let power = |start: V| (0..self.power.unsigned_abs()).try_fold(start, step);
        if self.power <= 0 {
            power(value.clone())
        } else {
            Ok(transpose(&power(transpose(value, &self.poset.opposite()))?, &self.poset))
        }
    }
}

pub(super) fn inverse_serre<F: Field, T>(object: &Derived<F, T>) -> Result<Resolved<F>> {
    Resolved::projectives(object, MonotoneMap::identity(object.poset()), limits::ENTRIES)
}

impl<F: Field, T> Functor<F> for Serre<T> {
    type Source = T;
    type Target = T;

    #[apply(shared)]
    fn object(&self, object: &Derived<F, T>) -> Result<Derived<F, T>> {
        object.check_on(&self.poset, "the Serre functor")?;
        self.iterate(object, |a| a.d().size(), |a| Ok(inverse_serre(a)?.into_object()), Derived::transpose)
    }

    #[apply(shared)]
    fn morphism(&self, morphism: &Morphism<F, T>) -> Result<Morphism<F, T>> {
        morphism.source().check_on(&self.poset, "the Serre functor")?;
        self.iterate(
            morphism,
            |f| f.source().d().size() + f.target().d().size(),
            |f| Ok(inverse_serre(f.source())?.map_to(&inverse_serre(f.target())?, f.matrix())),
            Morphism::transpose,
        )
    }
}

impl<T> std::fmt::Display for Serre<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Serre functor to the power {}", self.power)
    }
}

untagged_traits!([T] Serre<T> { power, poset, tag });
field_free!(Serre<T>);

impl<F: Field, T> Morphism<F, T> {
    pub(crate) fn transpose<U>(&self, opposite: &Poset) -> Morphism<F, U> {
        Morphism::trusted(
            &self.target().transposed(opposite),
            &self.source().transposed(opposite),
            self.matrix().antitranspose(),
        )
    }
}

impl<F: Field, T> Derived<F, T> {
    /// The transposed matrices: a contravariant equivalence with D^b of the opposite poset.
    pub(crate) fn transpose<U>(&self, opposite: &Poset) -> Derived<F, U> {
        Derived::trusted(self.transposed(opposite))
    }

    /// `S^power A`, for the [Serre functor](Serre) `S`.
    ///
    /// ```
    /// use posheaf::{Derived, Gf2, Poset};
    /// let a = Derived::<Gf2>::injective(&Poset::chain(3)?, 1)?;
    /// assert!(a.serre(4)?.is_isomorphic(&a.shift(2))?); // a chain is fractionally Calabi–Yau
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    pub fn serre(&self, power: i32) -> Result<Self> {
        Serre::new(&self.poset().tagged(), power).object(self)
    }

    /// The Auslander–Reiten translate `τA = (SA)[−1]`.
    pub fn auslander_reiten_translate(&self) -> Result<Self> {
        Ok(self.serre(1)?.shift(-1))
    }

    /// The class in the Grothendieck group, in the basis of simple sheaves: the Euler characteristic
    /// of the stalk at each of the [elements](Poset::elements).
    pub fn grothendieck_class(&self) -> Vec<i64> {
        self.above().iter().map(|stalk| self.grading().select(stalk).dimensions().euler_characteristic()).collect()
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// The Auslander–Reiten translate `τf = (Sf)[−1]`.
    pub fn auslander_reiten_translate(&self) -> Result<Self> {
        Ok(Serre::new(&self.source().poset().tagged(), 1).morphism(self)?.shift(-1))
    }
}

/// The Euler form `Σ (−1)ⁿ dim Hom(A, B[n])`, from the two classes and without any elimination.
pub fn euler_form<F: Field, T>(a: &Derived<F, T>, b: &Derived<F, T>) -> Result<i64> {
    a.poset().check_same(b.poset(), "the two objects")?;
    // Hom(A, [x]) is the dual of the stalk of A at x.
    let class = a.grothendieck_class();
    Ok(b.label_ids()
        .iter()
        .zip(b.grading().degrees())
        .map(|(&x, degree)| if degree % 2 == 0 { class[x.index()] } else { -class[x.index()] })
        .sum())
}

/// The Coxeter matrix: the action of the Auslander–Reiten translate on
/// [classes](Derived::grothendieck_class). It takes the projective at `x` to minus the injective.
pub fn coxeter_matrix(poset: &Poset) -> Result<Matrix<Rational>> {
    limits::check(
        "the number of entries of the Coxeter matrix",
        poset.len().saturating_mul(poset.len()),
        limits::ENTRIES,
    )?;
    let mut injectives = Matrix::zero(0, poset.len());
    for star in poset.labeled_lists::<u32>(&indices(0..poset.len()), Side::Above).iter() {
        injectives.push_row(star.iter().map(|&y| (y, Rational::one())));
    }
    let coxeter = injectives.transpose().solve_left(&injectives.clone().negated());
    Ok(coxeter.expect("the zeta matrix is unitriangular"))
}
