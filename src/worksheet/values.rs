//! What definitions evaluate to, and typed references to them.

use std::any::Any;
use std::fmt;
use std::marker::PhantomData;
use std::ops::{Deref, Index};

use super::Answer;
use crate::error::Warning;
use crate::files::Reading;
pub(super) use crate::runtime::dynamic::key::Section;
use crate::runtime::dynamic::{Output, Value};
use crate::{Derived, Error, Field, MonotoneMap, Morphism, Poset, Result, SimplicialComplex};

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

pub(super) enum Computed {
    Space(Space),
    Map(MonotoneMap),
    Resident(Box<dyn Resident>),
    Answer(Answer),
}

/// The type of the values of one section.
pub(super) trait Sort: Sized + 'static {
    const SECTION: Section;
    fn wrap(self) -> Computed;
    fn peek(value: &Computed) -> Option<&Self>;
}

macro_rules! sorts {
    ($($variant:ident($type:ty) in $section:ident),*) => {$(
        impl Sort for $type {
            const SECTION: Section = Section::$section;

            fn wrap(self) -> Computed {
                Computed::$variant(self)
            }

            fn peek(value: &Computed) -> Option<&Self> {
                if let Computed::$variant(value) = value { Some(value) } else { None }
            }
        }
    )*};
}

sorts!(Space(Space) in Spaces, Map(MonotoneMap) in Maps, Answer(Answer) in Ask);

/// An object or a morphism: what lives on a space, and what a functor acts on. Its type is forgotten where it is
/// stored, so that the plan does not depend on the field.
pub(super) trait Resident: Any {
    fn space(&self) -> &Poset;

    /// The same on a poset with the names and the order of its own.
    fn moved(&self, poset: &Poset) -> Result<Self>
    where
        Self: Sized;

    /// [`moved`](Self::moved), as the argument of an operation.
    fn value_on(&self, poset: &Poset) -> Result<Value>;
}

macro_rules! residents {
    ($($type:ident in $section:ident, |$own:ident| $space:expr;)*) => {$(
        impl<F: Field> Resident for $type<F> {
            fn space(&self) -> &Poset {
                let $own = self;
                $space
            }

            fn moved(&self, poset: &Poset) -> Result<Self> {
                self.on(poset)
            }

            fn value_on(&self, poset: &Poset) -> Result<Value> {
                self.on(poset).map(Output::into_value)
            }
        }

        impl<F: Field> Sort for $type<F> {
            const SECTION: Section = Section::$section;

            fn wrap(self) -> Computed {
                Computed::Resident(Box::new(self))
            }

            fn peek(value: &Computed) -> Option<&Self> {
                if let Computed::Resident(value) = value { (&**value as &dyn Any).downcast_ref() } else { None }
            }
        }
    )*};
}

residents! {
    Derived in Objects, |object| object.poset();
    Morphism in Morphisms, |morphism| morphism.source().poset();
}

/// A name that is known to be defined, with the position of its definition. It prints in backticks.
#[derive(Clone, Copy)]
pub(super) struct Name<'a> {
    pub(super) index: usize,
    pub(super) text: &'a str,
}

impl Name<'_> {
    pub(super) fn is_not_on(self, other: &dyn fmt::Display) -> Error {
        Error::DifferentSpaces { what: format!("{self} and {other}") }
    }
}

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}`", self.text)
    }
}

/// The name of a `T`.
pub(super) struct Ref<'a, T>(Name<'a>, PhantomData<T>);

impl<'a, T> Ref<'a, T> {
    pub(super) fn new(name: Name<'a>) -> Self {
        Ref(name, PhantomData)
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
        self.0.fmt(f)
    }
}

/// For each definition, its value while that is needed.
pub(super) struct Values(pub(super) Vec<Option<Computed>>);

const IN_ORDER: &str = "a definition comes after those that it names";

impl<T: Sort> Index<Ref<'_, T>> for Values {
    type Output = T;

    fn index(&self, name: Ref<'_, T>) -> &T {
        self.0[name.0.index].as_ref().and_then(T::peek).expect(IN_ORDER)
    }
}

impl Values {
    pub(super) fn resident(&self, name: Name<'_>) -> &dyn Resident {
        let Some(Computed::Resident(value)) = &self.0[name.index] else { unreachable!("{IN_ORDER}") };
        &**value
    }

    /// A value on `poset`, which an error calls `other`.
    pub(super) fn on<T: Resident + Sort>(
        &self,
        name: Ref<'_, T>,
        poset: &Poset,
        other: &dyn fmt::Display,
    ) -> Result<T> {
        self[name].moved(poset).map_err(|_| name.0.is_not_on(other))
    }
}

/// How to compute a definition, once those that it names are there.
pub(super) type Job<'a, T> = Box<dyn Fn(&Values) -> Result<T> + 'a>;

pub(super) fn job<'a, T>(work: impl Fn(&Values) -> Result<T> + 'a) -> Result<Job<'a, T>> {
    Ok(Box::new(work))
}
