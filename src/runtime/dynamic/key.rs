//! How a worksheet writes an operation. A line of a table can have a key only if all its types are listed here.

use super::argument::Pairs;
use super::inputs::Over;
use super::names::Name;
use super::output::Record;
use crate::functor::Perversity;
use crate::perverse::TStructure;
use crate::{
    Degree, Derived, Field, GradedDimension, Inclusion, InjectiveComplex, LocallyClosed, MonotoneMap, Morphism, Poset,
    SimplicialComplex,
};

/// The last parameters of the operation have keys of their own. The first are the value of the operation's key, in a
/// list if they are several. Lines may have the same name, if their other keys tell them apart.
#[derive(Debug)]
pub(crate) struct Key {
    pub(crate) name: &'static str,
    pub(crate) others: &'static [&'static str],
    pub(crate) end: End,
}

impl Key {
    /// For an operation whose objects are all on one space.
    pub(super) const fn new(name: &'static str, others: &'static [&'static str]) -> Self {
        Key { name, others, end: End::Together }
    }

    /// For a functor along a map, whose argument is at one end of that.
    pub(super) const fn along(name: &'static str, end: End) -> Self {
        Key { name, others: &["along"], end }
    }
}

/// Where the objects must be. A worksheet moves them there from a space that differs only in its listing.
#[derive(Clone, Copy, Debug)]
pub(crate) enum End {
    /// On the space of the first.
    Together,
    /// On the source of the map.
    Source,
    Target,
    Anywhere,
}

/// A key, with what the types of its line say.
#[derive(Debug)]
pub(crate) struct Keyed {
    pub(crate) key: Key,
    pub(crate) parameters: &'static [Form],
    pub(crate) result: Section,
}

/// A table of a worksheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Section {
    Spaces,
    Maps,
    Objects,
    Morphisms,
    Ask,
}

/// How an argument is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// By its name, as are the next five.
    Space,
    Complex,
    Map,
    Inclusion,
    Object,
    Morphism,
    /// A list of names, which is not empty.
    Objects,
    Element,
    /// A list of elements. If it is left out, the set is the whole space.
    Set,
    Degree,
    TwoDegrees,
    /// If it is left out, it is 1.
    Power,
    /// A word, or a value for each codimension.
    Perversity,
    /// The word `middle`, or a value for each element.
    TStructure,
    /// It is not written: the worksheet has one field.
    Field,
}

/// A type that a worksheet can give to an operation.
pub(crate) trait Written {
    const FORM: Form;
}

/// A type that a worksheet can define.
pub(crate) trait Defined {
    const SECTION: Section;
}

macro_rules! constants {
    ($trait:ident::$constant:ident: $kind:ident { $($([$($generics:tt)*])? for $type:ty => $variant:ident,)* }) => {$(
        impl$(<$($generics)*>)? $trait for $type {
            const $constant: $kind = $kind::$variant;
        }
    )*};
}

constants!(Written::FORM: Form {
    for Poset => Space,
    for SimplicialComplex => Complex,
    for MonotoneMap => Map,
    for Inclusion => Inclusion,
    [F: Field] for Derived<F> => Object,
    [F: Field] for InjectiveComplex<F> => Object,
    [F: Field] for Morphism<F> => Morphism,
    [F: Field] for Vec<Derived<F>> => Objects,
    for Name => Element,
    for LocallyClosed => Set,
    for Degree => Degree,
    for (Degree, Degree) => TwoDegrees,
    for i32 => Power,
    for Perversity => Perversity,
    for TStructure => TStructure,
    [F] for Over<F> => Field,
});

constants!(Defined::SECTION: Section {
    for Poset => Spaces,
    [F: Field] for Derived<F> => Objects,
    [F: Field] for Morphism<F> => Morphisms,
    for bool => Ask,
    for i64 => Ask,
    for usize => Ask,
    for GradedDimension => Ask,
    for Record => Ask,
    [T] for Vec<T> => Ask,
    [K, V] for Pairs<K, V> => Ask,
});
