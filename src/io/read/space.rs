//! What was read: the space, a summary of it, and the doubts.

use std::fmt::{self, Display};
use std::ops::Deref;

use super::Format;
use crate::error::Warning;
use crate::{Poset, SimplicialComplex, Space, Untagged, counted};

/// The space that a file describes. It dereferences to its [`Poset`], and `==` compares only that.
#[derive(Clone, Debug)]
pub struct FileSpace {
    pub(super) content: Content,
    pub(super) format: Format,
    pub(super) warnings: Vec<Warning>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Complex(SimplicialComplex),
    Poset(Poset),
}

/// What a file was read as, in numbers that its author can check.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Reading {
    /// The format.
    pub format: Format,
    /// The number of vertices, or of minimal elements.
    pub vertices: usize,
    /// The number of facets, or of maximal elements.
    pub facets: usize,
    /// The dimension, or the height. The empty space has none.
    pub dimension: Option<usize>,
    /// `None` for a simplicial complex.
    #[serde(flatten)]
    poset: Option<PosetReading>,
}

/// The numbers of a [`Reading`], under the names that they have for a poset.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
struct PosetReading {
    minimal: usize,
    maximal: usize,
    height: Option<usize>,
}

impl FileSpace {
    /// The simplicial complex, unless the file held relations or a mesh with larger polygons.
    pub fn complex(&self) -> Option<&SimplicialComplex> {
        match &self.content {
            Content::Complex(complex) => Some(complex),
            Content::Poset(_) => None,
        }
    }

    /// What is in doubt. An ordinary file has nothing. Show these to whoever supplied the file.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The format and the size.
    pub fn reading(&self) -> Reading {
        let minimal = self.ids().filter(|&x| self.down()[x].is_empty()).count();
        let maximal = self.maximal_ids().count();
        let dimension = self.complex().map_or_else(|| self.height(), SimplicialComplex::dimension);
        let poset = self.complex().is_none().then_some(PosetReading { minimal, maximal, height: dimension });
        Reading { format: self.format, vertices: minimal, facets: maximal, dimension, poset }
    }
}

impl PartialEq for FileSpace {
    fn eq(&self, other: &Self) -> bool {
        self.content == other.content
    }
}

impl Eq for FileSpace {}

impl Space for FileSpace {
    type Tag = Untagged;

    fn poset(&self) -> &Poset {
        match &self.content {
            Content::Complex(complex) => complex,
            Content::Poset(poset) => poset,
        }
    }
}

impl Deref for FileSpace {
    type Target = Poset;

    fn deref(&self) -> &Poset {
        self.poset()
    }
}

impl From<FileSpace> for Poset {
    fn from(space: FileSpace) -> Self {
        space.poset().clone()
    }
}

impl Display for FileSpace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.content {
            Content::Complex(complex) => complex.fmt(f),
            Content::Poset(poset) => poset.fmt(f),
        }
    }
}

impl Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Reading { format, vertices, facets, dimension, poset } = *self;
        write!(f, "format {format}, ")?;
        match dimension {
            None => f.write_str("the empty space"),
            Some(dimension) if poset.is_none() => {
                let noun = if vertices == 1 { "vertex" } else { "vertices" };
                write!(f, "{vertices} {noun}, {}, dimension {dimension}", counted(facets, "facet"))
            }
            Some(height) => {
                write!(f, "a poset with {vertices} minimal and {}, height {height}", counted(facets, "maximal element"))
            }
        }
    }
}
