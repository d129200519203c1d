//! Simplicial complexes.

use std::fmt::{self, Display};
use std::ops::Deref;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::faces::Faces;
use super::names::{NameList, Names, Table};
use super::{Edges, Element, ElementId, Poset};
use crate::field::sign;
use crate::linalg::{Id, Lists};
use crate::{Error, Field, Result, budget, limits};

/// A finite simplicial complex. It dereferences to its face [`Poset`], which leaves out the empty
/// face and lists the simplices by dimension. Cloning is cheap.
///
/// ```
/// use posheaf::SimplicialComplex;
/// let circle = SimplicialComplex::from_facets([[0, 1], [1, 2], [2, 0]])?;
/// assert_eq!(circle.f_vector(), [3, 3]);
/// assert_eq!(circle.element([2, 0])?.name(), "0 2");
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
pub struct SimplicialComplex {
    poset: Poset,
    faces: Arc<Faces>,
}

impl SimplicialComplex {
    /// The complex of all faces of the `facets`, which may repeat and need not be maximal.
    pub fn from_facets<V: Ord + Display>(
        facets: impl IntoIterator<Item = impl IntoIterator<Item = V>>,
    ) -> Result<Self> {
        Self::from_facets_with(facets, V::to_string, limits::FACES)
    }

    /// As [`from_facets`](Self::from_facets), for vertices of any ordered type, with their own
    /// `name`s and another limit on the number of faces.
    pub fn from_facets_with<V: Ord>(
        facets: impl IntoIterator<Item = impl IntoIterator<Item = V>>,
        name: impl FnMut(&V) -> String,
        max_faces: usize,
    ) -> Result<Self> {
        let (mut listed, mut lists) = (Vec::new(), Lists::<u32, u32>::default());
        for facet in facets {
            lists.push(facet.into_iter().map(|vertex| {
                let place = listed.len();
                budget::push(&mut listed, (vertex, place));
                0
            }));
        }
        listed.sort_unstable_by(|a, b| {
            budget::step(4);
            a.0.cmp(&b.0)
        });
        let mut vertices = Vec::new();
        for places in listed.chunk_by(|a, b| a.0 == b.0) {
            places.iter().for_each(|place| lists.items_mut()[place.1] = vertices.len() as u32);
            vertices.push(&places[0].0);
        }
        Self::from_indexed(NameList::checked(vertices.into_iter().map(name).collect())?.names, lists, max_faces)
    }

    /// The complex on distinct vertex names, in the order that simplices list them, with facets of their positions. A
    /// vertex in no facet is an isolated point.
    pub(crate) fn from_indexed(vertices: Vec<String>, mut facets: Lists, max_faces: usize) -> Result<Self> {
        facets.sort_each();
        if let Some(pair) = facets.iter().find_map(|facet| facet.windows(2).find(|pair| pair[0] == pair[1])) {
            return Err(Error::Repeated { what: format!("in one facet, the vertex `{}`", vertices[pair[0] as usize]) });
        }
        let (faces, down) = Faces::enumerate(vertices, &facets, max_faces)?;
        drop(facets);
        let faces = Arc::new(faces);
        let down: Edges = down.cast();
        let poset = Poset::from_covers(down.transpose(down.len()), down, Names::new(Table::Simplices(faces.clone())));
        Ok(SimplicialComplex { poset, faces })
    }

    /// The largest dimension of a simplex, or `None` for the empty complex.
    pub fn dimension(&self) -> Option<usize> {
        self.faces.dimensions().checked_sub(1)
    }

    /// The number of simplices in each dimension.
    pub fn f_vector(&self) -> Vec<usize> {
        (0..self.faces.dimensions()).map(|dimension| self.faces.of_dimension(dimension).len()).collect()
    }

    /// The simplices of one dimension.
    pub fn simplices(&self, dimension: usize) -> impl ExactSizeIterator<Item = Element> + '_ {
        self.faces.of_dimension(dimension).map(|x| self.at(ElementId::at(x)))
    }

    /// The maximal simplices.
    pub fn facets(&self) -> impl Iterator<Item = Element> + '_ {
        self.facet_ids().map(|x| self.at(x))
    }

    pub(crate) fn facet_ids(&self) -> impl Iterator<Item = ElementId> + '_ {
        self.maximal_ids()
    }

    pub(crate) fn faces(&self) -> &Faces {
        &self.faces
    }

    /// The faces of codimension one in ascending order, each with its incidence.
    pub(crate) fn signed_boundary<F: Field>(&self, x: ElementId) -> impl Iterator<Item = (ElementId, F)> + '_ {
        // The first side in the list lacks the last vertex.
        let sides = &self.down()[x];
        sides.iter().enumerate().map(|(i, &side)| (side, sign((sides.len() - 1 - i) as i64)))
    }
}

impl Poset {
    /// The complex whose face poset equals this, if its elements are simplices with all their faces.
    pub(crate) fn as_complex(&self) -> Option<SimplicialComplex> {
        let vertices: Vec<String> = self.ids().filter(|&x| self.down()[x].is_empty()).map(|x| self.name(x)).collect();
        let index: FxHashMap<String, u32> = vertices.iter().cloned().zip(0..).collect();
        let mut facets = Lists::default();
        for x in self.maximal_ids() {
            let names = self.at(x).vertices()?;
            facets.push(names.iter().map(|name| index.get(name).copied()).collect::<Option<Vec<_>>>()?);
        }
        SimplicialComplex::from_indexed(vertices, facets, self.len()).ok().filter(|complex| **complex == *self)
    }
}

impl Deref for SimplicialComplex {
    type Target = Poset;

    fn deref(&self) -> &Poset {
        &self.poset
    }
}

impl From<SimplicialComplex> for Poset {
    fn from(complex: SimplicialComplex) -> Self {
        complex.poset
    }
}

impl PartialEq for SimplicialComplex {
    fn eq(&self, other: &Self) -> bool {
        self.poset == other.poset
    }
}

impl Eq for SimplicialComplex {}

/// The facets, or a summary of a large one; `{:#}` prints all of them.
impl Display for SimplicialComplex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "simplicial complex of {} with ", crate::counted(self.len(), "face"))?;
        if self.facet_ids().nth(crate::text::shown(f)).is_some() {
            return write!(f, "f-vector {:?}", self.f_vector());
        }
        f.write_str("facets ")?;
        crate::write_set(f, self.facets())
    }
}

crate::debug_as_display!([] SimplicialComplex);
