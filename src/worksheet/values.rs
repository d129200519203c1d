//! What definitions evaluate to, and typed references to them.

use std::fmt;
use std::marker::PhantomData;
use std::ops::{Deref, Index};

use super::Answer;
use crate::error::Warning;
use crate::files::Reading;
use crate::files::Saved;
use crate::{Derived, Error, Field, MonotoneMap, Morphism, Poset, Result, SimplicialComplex};

/// A table of a worksheet.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Section {
    Spaces,
    Maps,
    Objects,
    Morphisms,
    Ask,
}

impl Section {
    pub(super) const ALL: [Section; 5] = [Self::Spaces, Self::Maps, Self::Objects, Self::Morphisms, Self::Ask];

    pub(super) fn key(self) -> &'static str {
        ["spaces", "maps", "objects", "morphisms", "ask"][self as usize]
    }

    pub(super) fn noun(self) -> &'static str {
        ["space", "map", "object", "morphism", "question"][self as usize]
    }
}

pub(super) struct Space {
    pub(super) poset: Poset,
    /// Where it was made as one.
    pub(super) complex: Option<SimplicialComplex>,
    /// Where it is a subset.
    pub(super) inclusion: Option<MonotoneMap>,
    /// Where it comes from a file.
    pub(super) file: Option<(Reading, Vec<Warning>)>,
}

impl From<Poset> for Space {
    fn from(poset: Poset) -> Self {
        Space { poset, complex: None, inclusion: None, file: None }
    }
}

impl Deref for Space {
    type Target = Poset;

    fn deref(&self) -> &Poset {
        &self.poset
    }
}

/// The poset as a simplicial complex. `what` names it in the error.
pub(super) fn complex(poset: &Poset, what: impl fmt::Display) -> Result<SimplicialComplex> {
    poset.as_complex().ok_or_else(|| {
        Error::invalid(format!("{what} is not a simplicial complex: one given by facets, or a closed subset of one"))
    })
}

pub(super) enum Computed<F: Field> {
    Space(Space),
    Map(MonotoneMap),
    Object(Derived<F>),
    Morphism(Morphism<F>),
    Answer(Answer),
}

/// The type of the values of one section.
pub(super) trait Sort<F: Field>: Sized + 'static {
    const SECTION: Section;
    fn wrap(self) -> Computed<F>;
    fn peek(value: &Computed<F>) -> Option<&Self>;
}

macro_rules! sorts {
    ($($variant:ident($type:ty) in $section:ident),*) => {$(
        impl<F: Field> Sort<F> for $type {
            const SECTION: Section = Section::$section;

            fn wrap(self) -> Computed<F> {
                Computed::$variant(self)
            }

            fn peek(value: &Computed<F>) -> Option<&Self> {
                if let Computed::$variant(value) = value { Some(value) } else { None }
            }
        }
    )*};
}

sorts!(
    Space(Space) in Spaces,
    Map(MonotoneMap) in Maps,
    Object(Derived<F>) in Objects,
    Morphism(Morphism<F>) in Morphisms,
    Answer(Answer) in Ask
);

/// An object or a morphism: what lives on a space, and what a functor acts on.
pub(super) trait Resident<F: Field>: Sort<F> + Saved {
    fn space(&self) -> &Poset;
    fn moved(&self, poset: &Poset) -> Result<Self>;
}

impl<F: Field> Resident<F> for Derived<F> {
    fn space(&self) -> &Poset {
        self.poset()
    }

    fn moved(&self, poset: &Poset) -> Result<Self> {
        self.on(poset)
    }
}

impl<F: Field> Resident<F> for Morphism<F> {
    fn space(&self) -> &Poset {
        self.source().poset()
    }

    fn moved(&self, poset: &Poset) -> Result<Self> {
        self.on(poset)
    }
}

/// A name that is known to be defined, as a `T`. It prints as the name.
pub(super) struct Ref<'a, T> {
    index: usize,
    name: &'a str,
    sort: PhantomData<T>,
}

impl<'a, T> Ref<'a, T> {
    pub(super) fn new(index: usize, name: &'a str) -> Self {
        Ref { index, name, sort: PhantomData }
    }
}

impl<T> Clone for Ref<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Ref<'_, T> {}

impl<T> fmt::Display for Ref<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}`", self.name)
    }
}

/// For each definition, its value while that is needed.
pub(super) struct Values<F: Field>(pub(super) Vec<Option<Computed<F>>>);

impl<F: Field, T: Sort<F>> Index<Ref<'_, T>> for Values<F> {
    type Output = T;

    fn index(&self, name: Ref<'_, T>) -> &T {
        self.0[name.index].as_ref().and_then(T::peek).expect("a definition comes after those that it names")
    }
}

impl<F: Field> Values<F> {
    /// A value on `poset`, which must have the names and the order of its own space.
    pub(super) fn on<T: Resident<F>>(&self, name: Ref<'_, T>, poset: &Poset, other: impl fmt::Display) -> Result<T> {
        self[name].moved(poset).map_err(|_| Error::DifferentSpaces { what: format!("{name} and {other}") })
    }

    /// A value on the space of another.
    pub(super) fn beside<T: Resident<F>>(&self, name: Ref<'_, T>, other: Ref<'_, T>) -> Result<T> {
        self.on(name, self[other].space(), other)
    }
}

/// How to compute a definition, once those that it names are there.
pub(super) type Job<'a, F, T> = Box<dyn Fn(&Values<F>) -> Result<T> + 'a>;

pub(super) fn job<'a, F: Field, T>(work: impl Fn(&Values<F>) -> Result<T> + 'a) -> Result<Job<'a, F, T>> {
    Ok(Box::new(work))
}
