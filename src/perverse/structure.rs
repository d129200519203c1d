//! Perversities, and the tests for the two halves of their t-structures.

use std::fmt;

use crate::field::sharing::{apply, shared};
use crate::functor::Perversity;
use crate::injective::Floor;
use crate::linalg::Id;
use crate::poset::{ElementId, TagOf, untagged_traits};
use crate::{
    Degree, Derived, Element, ElementName, Error, Field, Inclusion, LocallyClosed, Poset, Result, SimplicialComplex,
    Space, Untagged, limits,
};

/// The t-structure that a *perversity* glues: any function `p` from the elements to the integers.
///
/// - `A` is in degrees `≤ n` when its stalk at each `x` has no cohomology above `p(x) + n`.
/// - `A` is in degrees `≥ n` when its [costalk](Derived::multiplicity) at each `x` has none below `p(x) + n`.
///
/// The objects in degree 0 are *perverse*. `p = 0` gives the standard t-structure. Cloning is cheap.
pub struct TStructure<T = Untagged> {
    pub(super) poset: Poset,
    pub(super) floor: Floor,
    tag: TagOf<T>,
}

impl<T> TStructure<T> {
    /// From a value for every element.
    pub fn new(
        space: &impl Space<Tag = T>,
        perversity: impl IntoIterator<Item = (impl ElementName, Degree)>,
    ) -> Result<Self> {
        Self::from_values(space.poset(), perversity, "perversity")
    }

    /// `noun` is what each element must have once.
    fn from_values(
        poset: &Poset,
        perversity: impl IntoIterator<Item = (impl ElementName, Degree)>,
        noun: &str,
    ) -> Result<Self> {
        let what = |x| format!("the {noun} of `{}`", poset.name(x));
        let mut values = vec![None; poset.len()];
        for (name, value) in perversity {
            let x = poset.id(name)?;
            limits::check_ordinary_degree(value)?;
            if values[x.index()].replace(value).is_some() {
                return Err(Error::Repeated { what: what(x) });
            }
        }
        let given = |x: ElementId| values[x.index()].ok_or_else(|| Error::Missing { what: what(x) });
        Ok(Self::trusted(poset, poset.ids().map(given).collect::<Result<_>>()?))
    }

    /// From a closure.
    pub fn from_fn(space: &impl Space<Tag = T>, mut perversity: impl FnMut(&Element) -> Degree) -> Result<Self> {
        Self::new(space, space.poset().elements().map(|x| (x.clone(), perversity(&x))))
    }

    /// From a value for each stratum. Each element must lie in exactly one.
    pub fn stratified(space: &impl Space<Tag = T>, strata: &[(LocallyClosed, Degree)]) -> Result<Self> {
        for (stratum, _) in strata {
            space.poset().check_same(stratum.ambient(), "the space and a stratum")?;
        }
        let values = strata.iter().flat_map(|(stratum, value)| stratum.elements().map(move |x| (x, *value)));
        Self::from_values(space.poset(), values, "stratum")
    }

    pub(super) fn trusted(poset: &Poset, perversity: Vec<Degree>) -> Self {
        TStructure { poset: poset.clone(), floor: Floor::varying(perversity), tag: Default::default() }
    }

    /// The poset that it is on.
    pub fn poset(&self) -> &Poset {
        &self.poset
    }

    /// `p(x)`.
    pub fn perversity(&self, element: impl ElementName) -> Result<Degree> {
        Ok(self.floor.at(self.poset.id(element)?))
    }

    /// The same perversity on a locally closed set.
    pub fn restricted<S>(&self, i: &Inclusion<S, T>) -> Result<TStructure<S>> {
        self.poset.check_same(i.target(), "the t-structure and the target of the inclusion")?;
        Ok(TStructure::trusted(i.source(), i.images().iter().map(|&x| self.floor.at(x)).collect()))
    }

    /// On a simplicial complex, the perversity `−dim σ − p(σ)`. Verdier duality takes the degrees
    /// `≤ n` of each to the degrees `≥ −n` of the other.
    pub fn dual(&self) -> Result<Self> {
        if self.poset.as_complex().is_none() {
            return Err(Error::invalid("a dual perversity needs a simplicial complex"));
        }
        let dimensions = self.poset.ranks();
        let dual = |x: ElementId| -Degree::from(dimensions[x.index()]) - self.floor.at(x);
        Ok(Self::trusted(&self.poset, self.poset.ids().map(dual).collect()))
    }

    /// Whether the object is in degrees `≤ n`.
    pub fn is_at_most<F: Field>(&self, object: &Derived<F, T>, n: Degree) -> Result<bool> {
        self.check(object)?;
        Ok(self.stalk_above(object, n).is_none())
    }

    /// Whether the object is in degrees `≥ n`.
    pub fn is_at_least<F: Field>(&self, object: &Derived<F, T>, n: Degree) -> Result<bool> {
        self.check(object)?;
        Ok(object.generator_below(&self.floor.raised(n)).is_none())
    }

    /// An element whose stalk has cohomology above `p + n`, with its degree.
    fn stalk_above<F: Field>(&self, object: &Derived<F, T>, n: Degree) -> Option<(ElementId, Degree)> {
        let highest = self.floor.raised(n);
        object.stalks().into_iter().find_map(|(element, stalk)| {
            let (x, (degree, _)) = (ElementId::at(element.index()), stalk.iter().next_back()?);
            (degree > highest.at(x)).then_some((x, degree))
        })
    }

    pub(super) fn check<F: Field>(&self, object: &Derived<F, T>) -> Result<()> {
        object.check_on(&self.poset, "the t-structure")
    }

    #[apply(shared)]
    pub(super) fn check_perverse<F: Field>(&self, object: &Derived<F, T>) -> Result<()> {
        self.check(object)?;
        let refuse = |part, (x, degree)| {
            Err(Error::NotPerverse { part, element: self.poset.name(x), degree, perversity: self.floor.at(x) })
        };
        if let Some(fault) = object.generator_below(&self.floor) {
            return refuse("costalk", fault);
        }
        self.stalk_above(object, 0).map_or(Ok(()), |fault| refuse("stalk", fault))
    }
}

impl TStructure {
    /// `p(σ) = −⌊dim σ / 2⌋`. On objects that are constructible for a stratification by complex
    /// manifolds, it is the middle perversity.
    pub fn middle(complex: &SimplicialComplex) -> Self {
        Self::middle_of_faces(complex)
    }

    /// For the faces of a simplicial complex, listed in any order.
    pub(crate) fn middle_of_faces(faces: &Poset) -> Self {
        Self::trusted(faces, faces.ranks().into_iter().map(|dimension| -Degree::from(dimension / 2)).collect())
    }

    /// The t-structure whose [intersection complexes](Self::intersection_complex) are those of Goresky
    /// and MacPherson for these strata, with the generic stalk in degree 0. It has 0 on a stratum of
    /// codimension 0, and `p(c) + 1` on one of codimension `c ≥ 2`. Codimension 1 is refused.
    pub fn goresky_macpherson(
        complex: &SimplicialComplex,
        strata: &[LocallyClosed],
        perversity: &Perversity,
    ) -> Result<Self> {
        let n = complex.dimension().unwrap_or(0);
        let from_codimension_two = perversity.up_to(n)?;
        let mut values = Vec::new();
        for stratum in strata {
            complex.check_same(stratum.ambient(), "the complex and a stratum")?;
            let dimension = stratum.members().iter().map(|&x| complex.faces().dimension(x)).max().unwrap_or(n);
            let value = match n - dimension {
                0 => 0,
                1 => {
                    return Err(Error::invalid(
                        "a stratum has codimension 1; make those faces part of a generic stratum",
                    ));
                }
                codimension => from_codimension_two[codimension - 2] + 1,
            };
            values.push((stratum.clone(), value));
        }
        Self::stratified(complex, &values)
    }
}

impl<F: Field, T> Derived<F, T> {
    /// Whether it is in the heart of the t-structure.
    pub fn is_perverse(&self, t: &TStructure<T>) -> Result<bool> {
        Ok(t.is_at_least(self, 0)? && t.is_at_most(self, 0)?)
    }
}

impl<T> fmt::Display for TStructure<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("t-structure of the perversity ")?;
        crate::write_set(f, self.poset.ids().map(|x| format!("{}: {}", self.poset.name(x), self.floor.at(x))))
    }
}

untagged_traits!([T] TStructure<T> { poset, floor, tag });
