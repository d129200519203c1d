//! Elements as values, and the ways to name one.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use super::order::saturate;
use super::{Closed, ElementId, Open, Poset};
use crate::linalg::Id;
use crate::{Error, Result};

/// An element of a poset. It knows its poset, prints as its name, and compares by the order:
/// `x <= y` is the relation, and is false for incomparable elements or those of different posets.
#[derive(Clone, PartialEq, Eq)]
pub struct Element {
    pub(crate) id: ElementId,
    poset: Poset,
}

impl Element {
    pub(super) fn new(poset: Poset, id: ElementId) -> Self {
        Element { id, poset }
    }

    /// The poset that it belongs to.
    pub fn poset(&self) -> &Poset {
        &self.poset
    }

    /// Its position in [`Poset::elements`].
    pub fn index(&self) -> usize {
        self.id.index()
    }

    /// Its name. A simplex is named by its vertices, joined by spaces.
    pub fn name(&self) -> String {
        self.poset.name(self.id)
    }

    /// The names of its vertices, if it is a simplex.
    pub fn vertices(&self) -> Option<Vec<String>> {
        self.poset.names().vertices(self.id)
    }

    /// The elements that cover it: the paper's coboundary.
    pub fn upper_covers(&self) -> Vec<Element> {
        self.poset.up()[self.id].iter().map(|&y| self.poset.at(y)).collect()
    }

    /// The elements that it covers: the paper's boundary.
    pub fn lower_covers(&self) -> Vec<Element> {
        self.poset.down()[self.id].iter().map(|&y| self.poset.at(y)).collect()
    }

    /// `St x = {y : x ≤ y}`, the least open set that holds it.
    pub fn star(&self) -> Open {
        Open::trusted(&self.poset, saturate(self.poset.up(), &[self.id], |_| true))
    }

    /// `Cl x = {y : y ≤ x}`, the least closed set that holds it.
    pub fn closure(&self) -> Closed {
        Closed::trusted(&self.poset, saturate(self.poset.down(), &[self.id], |_| true))
    }
}

impl PartialOrd for Element {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let related = self.poset == other.poset && self.poset.leq(self.id.min(other.id), self.id.max(other.id));
        related.then(|| self.id.cmp(&other.id))
    }
}

impl Hash for Element {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name())
    }
}

crate::debug_as_display!([] Element);

/// What can stand for an element: a string, character or number that prints as its name, an array
/// of the vertices of a simplex in any order, or an [`Element`]. An element serves in its own poset
/// and an equal one, and in subposets and opposites of one poset; elsewhere it is refused. Sealed.
pub trait ElementName: sealed::Locate {}

impl<N: sealed::Locate + ?Sized> ElementName for N {}

pub(super) mod sealed {
    pub trait Locate {
        fn locate(&self, poset: &super::Poset) -> super::Result<super::ElementId>;
    }
}

impl sealed::Locate for Element {
    fn locate(&self, poset: &Poset) -> Result<ElementId> {
        if self.poset.is_same(poset) {
            Ok(self.id)
        } else if poset.names().has_table_of(self.poset.names()) {
            poset.find(&self.name())
        } else if self.poset == *poset {
            Ok(self.id)
        } else {
            Err(Error::invalid(format!(
                "the element `{self}` belongs to another space; to mean the one of that name, pass its name"
            )))
        }
    }
}

impl sealed::Locate for str {
    fn locate(&self, poset: &Poset) -> Result<ElementId> {
        poset.find(self)
    }
}

impl<N: sealed::Locate + ?Sized> sealed::Locate for &N {
    fn locate(&self, poset: &Poset) -> Result<ElementId> {
        N::locate(self, poset)
    }
}

impl<V: fmt::Display> sealed::Locate for [V] {
    fn locate(&self, poset: &Poset) -> Result<ElementId> {
        let vertices: Vec<String> = self.iter().map(V::to_string).collect();
        poset.lookup_simplex(&vertices).map_or_else(|| poset.find(&vertices.join(" ")), Ok)
    }
}

impl<V: fmt::Display, const N: usize> sealed::Locate for [V; N] {
    fn locate(&self, poset: &Poset) -> Result<ElementId> {
        self[..].locate(poset)
    }
}

impl<V: fmt::Display> sealed::Locate for Vec<V> {
    fn locate(&self, poset: &Poset) -> Result<ElementId> {
        self[..].locate(poset)
    }
}

macro_rules! named_by_display {
    ($($type:ty),*) => {$(
        impl sealed::Locate for $type {
            fn locate(&self, poset: &Poset) -> Result<ElementId> {
                poset.find(&self.to_string())
            }
        }
    )*};
}

named_by_display!(String, char, u8, u16, u32, u64, usize, i8, i16, i32, i64, isize, f32, f64, crate::Rational);
