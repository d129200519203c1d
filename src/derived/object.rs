//! Objects of D^b.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;

use crate::field::sharing::{apply, convertible, shared};
use crate::injective::{Generator, Grading, Input, Resolved};
use crate::linalg::{Id, Lists};
use crate::poset::{ElementId, TagOf, untagged_traits};
use crate::{
    Degree, Element, ElementName, Error, Field, GradedDimension, InjectiveComplex, Matrix, Poset, Result, Sheaf, Space,
    Untagged, budget, limits,
};

/// An object of the bounded derived category: a minimal complex of injective sheaves. Every way to
/// make one makes it minimal. It dereferences to its [`InjectiveComplex`], which has the stalks,
/// the hypercohomology and the matrices. Cloning is cheap. `T` is the [tag](crate::Tagged) of its space.
///
/// `==` compares labels and entries. To compare objects, use [`is_isomorphic`](Self::is_isomorphic).
///
/// ```
/// use posheaf::{Derived, Gf2, Rational, SimplicialComplex};
/// let plane = SimplicialComplex::projective_plane();
/// assert_eq!(Derived::<Gf2>::constant(&plane).hypercohomology(), [(0, 1), (1, 1), (2, 1)].into());
/// assert_eq!(Derived::<Rational>::constant(&plane).hypercohomology(), [(0, 1)].into());
/// ```
#[apply(convertible)]
pub struct Derived<F: Field, T = Untagged> {
    complex: InjectiveComplex<F>,
    tag: TagOf<T>,
}

impl<F: Field, T> Derived<F, T> {
    pub(crate) fn trusted(complex: InjectiveComplex<F>) -> Self {
        debug_assert!(complex.is_minimal());
        Derived { complex, tag: PhantomData }
    }

    /// The zero object.
    pub fn zero(space: &impl Space<Tag = T>) -> Self {
        Self::trusted(InjectiveComplex::zero(space.poset()))
    }

    /// The constant sheaf `k`, as its minimal injective resolution.
    ///
    /// On a deep poset that can be exponentially large. Run it in a [budget](crate::budget) to get an
    /// error then; without one, it panics if it is sure to need 2^32 generators, or an allocation fails.
    pub fn constant(space: &impl Space<Tag = T>) -> Self {
        budget::or_refuse(Self::try_constant(space.poset()))
    }

    #[apply(shared)]
    pub(crate) fn try_constant(poset: &Poset) -> Result<Self> {
        Ok(Resolved::new(Input::constant(poset))?.into_object())
    }

    /// The indecomposable injective `[x]`, in degree 0.
    pub fn injective(space: &impl Space<Tag = T>, element: impl ElementName) -> Result<Self> {
        let labels = [space.poset().id(element)?];
        Ok(Self::trusted(InjectiveComplex::trusted(space.poset(), labels, Grading::new([(0, 1)]), Matrix::zero(1, 1))))
    }

    /// The [simple sheaf](Sheaf::simple), resolved: a skyscraper with the stalk `k` at one element, and zero elsewhere.
    /// The pushforward of `k` from that element, which is also called a skyscraper, is [`injective`](Self::injective).
    #[doc(alias = "skyscraper")]
    pub fn simple(space: &impl Space<Tag = T>, element: impl ElementName) -> Result<Self> {
        Ok(Sheaf::simple(&space.poset().element(element)?).try_resolve()?.retag())
    }

    /// The minimal complex.
    pub fn complex(&self) -> &InjectiveComplex<F> {
        &self.complex
    }

    /// The same object on `space`, with that space's tag. The space must have the same names and
    /// the same order, but may list its elements differently.
    pub fn on<S: Space>(&self, space: &S) -> Result<Derived<F, S::Tag>> {
        let (old, new) = (self.poset(), space.poset());
        let different = || Error::DifferentSpaces { what: "the object and the given poset".to_owned() };
        if old.is_same(new) {
            return Ok(self.retag());
        }
        let place = old.places_in(new).ok_or_else(different)?;
        Ok(Derived::trusted(self.relabeled(new, |x| place[x.index()])))
    }

    /// `A[n]`, with `A[n]^d = A^(d+n)` and the differential times `(−1)^n`.
    pub fn shift(&self, n: i32) -> Self {
        Self::trusted(self.complex.shift(n))
    }

    /// [`shift`](Self::shift) by any [`Degree`], which must not take the object past the
    /// [limit](limits::DEGREE) on degrees. One that is past it already may move freely.
    pub fn checked_shift(&self, n: Degree) -> Result<Self> {
        limits::check_degree(n)?;
        let check_limit =
            |complex: &InjectiveComplex<F>| complex.grading().extremes().try_for_each(limits::check_ordinary_degree);
        let shifted = self.complex.checked_shifted(n)?;
        if check_limit(self).is_ok() {
            check_limit(&shifted)?;
        }
        Ok(Self::trusted(shifted))
    }

    /// [`shift`](Self::shift) by any degree within the ceiling.
    pub(crate) fn shifted(&self, n: Degree) -> Result<Self> {
        limits::check_degree(n)?;
        self.complex.checked_shifted(n).map(Self::trusted)
    }

    /// The direct sum. [`DirectSum`](crate::DirectSum) has its maps, and takes any number of summands.
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        self.complex.direct_sum(other).map(Self::trusted)
    }

    /// How often `[x]` occurs in each degree: the cohomology of `Ri^! A` at that element.
    pub fn multiplicity(&self, element: impl ElementName) -> Result<GradedDimension> {
        let x = self.poset().id(element)?;
        Ok(self.grading().select(&self.labeled_in(|label| label == x)).dimensions())
    }

    /// [`multiplicity`](Self::multiplicity) at each element where it is not zero.
    #[apply(shared)]
    pub fn multiplicities(&self) -> Vec<(Element, GradedDimension)> {
        let own: Lists<ElementId, Generator> = Lists::fibres(self.poset().len(), self.label_ids());
        let at = |x| {
            budget::step(32 * own[x].len());
            (self.poset().at(x), own[x].iter().map(|&generator| (self.degree(generator), 1)).collect())
        };
        self.poset().ids().filter(|&x| !own[x].is_empty()).map(at).collect()
    }

    /// The generators of this degree in the star of an element, over the size of that star.
    pub fn star_complexity(&self, element: impl ElementName, degree: Degree) -> Result<crate::Rational> {
        let star = self.poset().element(element)?.star();
        let count = self.label_ids()[self.grading().range(degree)].iter().filter(|&&x| star.has(x)).count();
        Ok(num_rational::BigRational::new(count.into(), star.len().into()).into())
    }

    /// Cocycles that represent a basis of the hypercohomology in a degree, as columns over the
    /// [generators](InjectiveComplex::labels) of that degree.
    /// [`Morphism::on_hypercohomology`](crate::Morphism::on_hypercohomology) uses this basis.
    pub fn hypercohomology_basis(&self, degree: Degree) -> Matrix<F> {
        let cocycles = self.to_hypercohomology().representatives(degree);
        cocycles.block(self.grading().range(degree), 0..cocycles.columns())
    }

    pub(crate) fn retag<U>(&self) -> Derived<F, U> {
        Derived { complex: self.complex.clone(), tag: PhantomData }
    }

    pub(crate) fn check_on(&self, poset: &Poset, role: &str) -> Result<()> {
        self.poset().check_same(poset, &format!("the object and {role}"))
    }
}

impl<F: Field, T> Deref for Derived<F, T> {
    type Target = InjectiveComplex<F>;

    fn deref(&self) -> &InjectiveComplex<F> {
        &self.complex
    }
}

impl<F: Field, T> PartialEq for Derived<F, T> {
    fn eq(&self, other: &Self) -> bool {
        self.complex == other.complex
    }
}

impl<F: Field, T> Eq for Derived<F, T> {}

/// The terms and matrices, or a summary of a large one; `{:#}` prints all of them.
impl<F: Field, T> fmt::Display for Derived<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}object of D^b over {}", if self.is_zero() { "zero " } else { "" }, F::name())?;
        self.write_terms(f)
    }
}

untagged_traits!([F: Field, T] Derived<F, T> { complex, tag });
