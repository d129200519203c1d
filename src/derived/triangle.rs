//! Distinguished triangles.

use std::fmt;

use super::{Derived, Morphism, Peeling, hom};
use crate::error::check_fit;
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::{Generator, MappingCone};
use crate::linalg::indices;
use crate::poset::untagged_traits;
use crate::{Error, Field, Matrix, Result, SheafMap, Untagged};

/// A distinguished triangle `A → B → C → A[1]`.
///
/// ```
/// use posheaf::{Derived, Fp, SimplicialComplex, hom, typenum::U3};
/// let k = Derived::<Fp<U3>>::constant(&SimplicialComplex::sphere(2)?);
/// let triangle = hom(&k, &k.shift(2))?.basis()[0].cone();
/// assert!(triangle.first().then(triangle.second())?.is_zero());
/// assert_eq!(triangle.third_object().hypercohomology(), [(-2, 1), (1, 1)].into());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[apply(convertible)]
pub struct Triangle<F: Field, T = Untagged> {
    maps: [Morphism<F, T>; 3],
}

/// The mapping cone of a morphism, and its peel.
struct Cone<F: Field> {
    raw: MappingCone<F>,
    peeling: Peeling<F>,
}

impl<F: Field> Cone<F> {
    fn new<T>(f: &Morphism<F, T>) -> Self {
        let raw = MappingCone::new(f.chain_map());
        Cone { peeling: raw.complex.peeling(), raw }
    }

    fn len(&self) -> usize {
        self.raw.complex.len()
    }

    fn triangle<T>(&self, f: &Morphism<F, T>) -> Triangle<F, T> {
        let second = self.peeling.receive(f.target(), self.raw.inclusion());
        let third = self.peeling.send(&f.source().shift(1), &self.raw.projection());
        Triangle { maps: [f.clone(), second, third] }
    }

    /// The map of cones of a square that commutes as matrices.
    fn map_to<T>(&self, other: &Self, on_source: &Matrix<F>, on_target: &Matrix<F>) -> Morphism<F, T> {
        let blocks = [
            on_source.placed(&other.raw.source, &self.raw.source),
            on_target.placed(&other.raw.target, &self.raw.target),
        ];
        self.peeling.map_to(&other.peeling, &Matrix::scatter(other.len(), self.len(), blocks))
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// The triangle `A → B → cone → A[1]`, with the cone minimal. Before it is peeled, the cone is
    /// `A^(d+1) ⊕ B^d` with `d(a, b) = (−da, fa + db)`, and the maps are the inclusion and projection.
    #[apply(shared)]
    pub fn cone(&self) -> Triangle<F, T> {
        Cone::new(self).triangle(self)
    }

    /// The third object of that triangle, without the work for its maps.
    pub(crate) fn cone_object(&self) -> Derived<F, T> {
        Derived::trusted(MappingCone::new(self.chain_map()).complex.minimal())
    }

    /// The octahedron on `self` and `next`.
    #[apply(shared)]
    pub fn octahedron(&self, next: &Self) -> Result<Octahedron<F, T>> {
        let composite = self.then(next)?;
        let (f, g, gf) = (Cone::new(self), Cone::new(next), Cone::new(&composite));
        let (first, second) = (f.triangle(self), g.triangle(next));
        let u = f.map_to(&gf, &Matrix::identity(self.source().len()), next.matrix());
        let v = gf.map_to(&g, self.matrix(), &Matrix::identity(next.target().len()));
        let w = second.third().then(&first.second().shift(1))?;
        Ok(Octahedron { triangles: [first, second, gf.triangle(&composite), Triangle { maps: [u, v, w] }] })
    }
}

impl<F: Field, T> Triangle<F, T> {
    /// The triangle with these maps, if it is distinguished: isomorphic to the cone's by a morphism
    /// that is the identity on `A` and `B`.
    #[apply(shared)]
    pub fn new(first: &Morphism<F, T>, second: &Morphism<F, T>, third: &Morphism<F, T>) -> Result<Self> {
        first.check_composable(second)?;
        second.check_composable(third)?;
        check_fit(*third.target() == first.source().shift(1), "the third map of a triangle must end at A[1]")?;
        let candidate = Self::trusted(first.clone(), second.clone(), third.clone());
        // By the five lemma, every map from the cone's triangle is an isomorphism if any is.
        let comparison = first.cone().fill_in(
            &candidate,
            &Morphism::identity(first.source()),
            &Morphism::identity(first.target()),
        )?;
        comparison
            .filter(Morphism::is_isomorphism)
            .map(|_| candidate)
            .ok_or_else(|| Error::invalid("the triangle is not distinguished"))
    }

    pub(crate) fn trusted(first: Morphism<F, T>, second: Morphism<F, T>, third: Morphism<F, T>) -> Self {
        debug_assert!(first.target() == second.source() && second.target() == third.source());
        debug_assert!(*third.target() == first.source().shift(1));
        Triangle { maps: [first, second, third] }
    }

    /// The triangle that starts with two morphisms, where one does and `Hom(A[1], C) = 0`. Then the
    /// null-homotopy of their composite is unique up to homotopy, and identifies `C` with the cone.
    pub(crate) fn complete(first: Morphism<F, T>, second: Morphism<F, T>) -> Self {
        let composite = first.then(&second).ok().and_then(|composite| composite.chain_map().null_homotopy());
        let homotopy = composite.expect("two maps in a triangle compose to zero");
        let (cone, c) = (Cone::new(&first), second.target());
        let rows: Vec<Generator> = indices(0..c.len());
        let blocks =
            [homotopy.matrix().placed(&rows, &cone.raw.source), second.matrix().placed(&rows, &cone.raw.target)];
        let comparison: Morphism<F, T> = cone.peeling.send(c, &Matrix::scatter(c.len(), cone.len(), blocks));
        let third = comparison.inverse().and_then(|back| back.then(cone.triangle(&first).third()).ok());
        Self::trusted(first, second, third.expect("the third object is the cone"))
    }

    /// `A → B`.
    pub fn first(&self) -> &Morphism<F, T> {
        &self.maps[0]
    }

    /// `B → C`.
    pub fn second(&self) -> &Morphism<F, T> {
        &self.maps[1]
    }

    /// `C → A[1]`.
    pub fn third(&self) -> &Morphism<F, T> {
        &self.maps[2]
    }

    /// `A`.
    pub fn first_object(&self) -> &Derived<F, T> {
        self.maps[0].source()
    }

    /// `B`.
    pub fn second_object(&self) -> &Derived<F, T> {
        self.maps[1].source()
    }

    /// `C`.
    pub fn third_object(&self) -> &Derived<F, T> {
        self.maps[2].source()
    }

    /// `B → C → A[1] → B[1]`, whose last map is `−f[1]`.
    pub fn rotate(&self) -> Self {
        Self::trusted(self.second().clone(), self.third().clone(), self.first().shift(1).neg())
    }

    /// `C[−1] → A → B → C`, whose first map is `−h[−1]`.
    pub fn rotate_back(&self) -> Self {
        Self::trusted(self.third().shift(-1).neg(), self.first().clone(), self.second().clone())
    }

    /// Completes a square to a map of triangles: given `a: A → A′` and `b: B → B′` that commute with
    /// the first maps, a morphism `C → C′` that makes the other two squares commute.
    pub fn complete_square(&self, other: &Self, a: &Morphism<F, T>, b: &Morphism<F, T>) -> Result<Morphism<F, T>> {
        let not_commuting = Error::Mismatch { cause: "the square must commute" };
        if self.first().then(b)? != a.then(other.first())? {
            return Err(not_commuting);
        }
        self.fill_in(other, a, b)?.ok_or(not_commuting)
    }

    fn fill_in(&self, other: &Self, a: &Morphism<F, T>, b: &Morphism<F, T>) -> Result<Option<Morphism<F, T>>> {
        let (middle, last) = (b.then(other.second())?, self.third().then(&a.shift(1))?);
        hom(self.third_object(), other.third_object())?
            .solve(&[(&|c| self.second().then(c), &middle), (&|c| c.then(other.third()), &last)])
    }
}

impl<F: Field> Triangle<F> {
    /// The triangle of a short exact sequence `0 → A → B → C → 0` of sheaves. Its
    /// [`third`](Self::third) map is the class of the sequence in `Ext¹(C, A)`.
    pub fn from_short_exact(inclusion: &SheafMap<F>, projection: &SheafMap<F>) -> Result<Self> {
        let faults = [
            (!inclusion.then(projection)?.is_zero(), "the two maps do not compose to zero"),
            (!inclusion.is_monomorphism(), "the first map is not injective"),
            (!projection.is_epimorphism(), "the second map is not surjective"),
            (
                inclusion.source().len() + projection.target().len() != inclusion.target().len(),
                "the kernel of the second map is larger than the image of the first",
            ),
        ];
        match faults.iter().find(|fault| fault.0) {
            Some((_, fault)) => Err(Error::invalid(format!("the sequence is not short exact: {fault}"))),
            None => Ok(Self::complete(inclusion.try_resolve()?, projection.try_resolve()?)),
        }
    }
}

impl<F: Field, T> fmt::Display for Triangle<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("distinguished triangle A → B → C → A[1]")?;
        for (name, map) in ["A", "B", "C"].iter().zip(&self.maps) {
            write!(f, "\n{name}: ")?;
            map.source().fmt(f)?;
            write!(f, "\nfrom {name}: ")?;
            map.fmt(f)?;
        }
        Ok(())
    }
}

untagged_traits!([F: Field, T] Triangle<F, T> { maps });

/// The four triangles of the octahedral axiom for `f: A → B` and `g: B → C`.
#[apply(convertible)]
pub struct Octahedron<F: Field, T = Untagged> {
    triangles: [Triangle<F, T>; 4],
}

impl<F: Field, T> Octahedron<F, T> {
    /// The cone of `f`.
    pub fn first(&self) -> &Triangle<F, T> {
        &self.triangles[0]
    }

    /// The cone of `g`.
    pub fn second(&self) -> &Triangle<F, T> {
        &self.triangles[1]
    }

    /// The cone of `g ∘ f`.
    pub fn composite(&self) -> &Triangle<F, T> {
        &self.triangles[2]
    }

    /// `cone f → cone (g ∘ f) → cone g → (cone f)[1]`.
    pub fn of_cones(&self) -> &Triangle<F, T> {
        &self.triangles[3]
    }
}

impl<F: Field, T> fmt::Display for Octahedron<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("octahedron whose cones form the ")?;
        self.of_cones().fmt(f)
    }
}

untagged_traits!([F: Field, T] Octahedron<F, T> { triangles });
