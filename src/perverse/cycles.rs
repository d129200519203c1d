//! Nearby and vanishing cycles.

use std::fmt;

use crate::functor::Pullback;
use crate::functor::natural::AnyFunctor;
use crate::injective::Generator;
use crate::linalg::indices_where;
use crate::{Derived, ElementName, Field, LocallyClosed, MonotoneMap, Morphism, Open, Result, Triangle};

/// An open *generic part* `j: U → X`, and a *special fibre* `i: Z → X` that is open in its complement.
///
/// The nearby cycles are `ψA = i^* Rj_* j^* A`. The vanishing cycles `φA` are the cone of `i^* A → ψA`, and
/// are isomorphic to `i^! A[1]`. Both live on the [`subposet`](crate::Subset::subposet) of `Z`.
/// `docs/perverse.md` compares them with the other definitions.
///
/// ```
/// use posheaf::prelude::*;
/// let disk = SimplicialComplex::sphere(1)?.cone("pole")?;
/// let at_the_pole = Specialization::new(&disk.open_where(|x| x.name() != "pole")?);
/// let triangle = at_the_pole.triangle(&Derived::<Gf3>::constant(&disk))?;
/// assert_eq!(triangle.second_object().hypercohomology(), [(0, 1), (1, 1)].into());
/// assert_eq!(triangle.third_object().hypercohomology(), [(1, 1)].into());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
pub struct Specialization {
    generic: Open,
    special: LocallyClosed,
}

impl Specialization {
    /// From an open set to its complement.
    pub fn new(generic: &Open) -> Self {
        Specialization { generic: generic.clone(), special: LocallyClosed::clone(&generic.complement()) }
    }

    /// For a function to a chain, from `{f > level}` to the fibre `{f = level}`. For any other target the
    /// generic part is where `f` is not at or below the level.
    pub fn of_function<S, T>(f: &MonotoneMap<S, T>, level: impl ElementName) -> Result<Self> {
        let level = f.target().element(level)?;
        let sublevel = level.closure();
        let generic = indices_where(f.source().len(), |x| !sublevel.has(f.image(x)));
        Ok(Specialization { generic: Open::trusted(f.source(), generic), special: f.fibre(level)? })
    }

    /// `U`.
    pub fn generic_part(&self) -> &Open {
        &self.generic
    }

    /// `Z`.
    pub fn special_fibre(&self) -> &LocallyClosed {
        &self.special
    }

    /// `ψ`.
    pub fn nearby_cycles<F: Field>(&self) -> AnyFunctor<F> {
        self.restriction_of_part(true, 0)
    }

    /// `φ`.
    pub fn vanishing_cycles<F: Field>(&self) -> AnyFunctor<F> {
        self.restriction_of_part(false, 1)
    }

    /// `i^* A → ψA → φA → i^* A[1]`.
    pub fn triangle<F: Field>(&self, object: &Derived<F>) -> Result<Triangle<F>> {
        let whole = object.recollement_shriek(&self.generic)?.rotate();
        let restriction = Pullback::new(&self.special.inclusion());
        let special = restriction.resolve(whole.first_object())?;
        let nearby = restriction.resolve(whole.second_object())?;
        let vanishing = restriction.resolve(whole.third_object())?;
        // A shift does not change the matrix of the augmentation.
        let to_shifted = special.augmentation().times(whole.third().matrix());
        Ok(Triangle::trusted(
            special.map_to(&nearby, whole.first().matrix()),
            nearby.map_to(&vanishing, whole.second().matrix()),
            vanishing.lift(&special.complex.shifted(1), &to_shifted),
        ))
    }

    /// The generators in the generic part are `Rj_* j^* A`, and the others are the fibre of the map to it.
    fn restriction_of_part<F: Field>(&self, is_generic: bool, shift: i32) -> AnyFunctor<F> {
        let generic = self.generic.clone();
        let generators = move |a: &Derived<F>| -> Result<Vec<Generator>> {
            a.check_on(generic.ambient(), "the specialization")?;
            Ok(a.labeled_in(|x| generic.has(x) == is_generic))
        };
        let of_object = generators.clone();
        let part = AnyFunctor::from_fn(
            move |a| Ok(Derived::trusted(a.part(&of_object(a)?).shift(shift))),
            move |f: &Morphism<F>| {
                let (columns, rows) = (generators(f.source())?, generators(f.target())?);
                let matrix = f.matrix().select(&rows, &columns);
                Ok(Morphism::trusted(&f.source().part(&columns), &f.target().part(&rows), matrix).shift(shift))
            },
        );
        part.then(Pullback::new(&self.special.inclusion()))
    }
}

impl fmt::Display for Specialization {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "specialization from {} to {}", self.generic, self.special)
    }
}

crate::debug_as_display!([] Specialization);
