//! Spaces that are made from one other: quotients and links.

use super::{simplicial_map, vertex};
use crate::linalg::{Id, Lists, UnionFind};
use crate::poset::{ElementId, as_vertex_names};
use crate::{ElementName, Inclusion, MonotoneMap, Poset, Result, SimplicialComplex, SimplicialMap};

/// The classes of an equivalence relation on the first elements of a poset.
struct Classes {
    /// Each class has the name of its first member.
    names: Vec<String>,
    class_of: Vec<u32>,
}

impl Classes {
    /// The finest relation on `len` elements in which each of the `sets` lies in one class.
    fn new(poset: &Poset, len: usize, sets: &[Vec<u32>]) -> Self {
        let mut partition = UnionFind::<u32>::new(len);
        for pair in sets.iter().flat_map(|set| set.windows(2)) {
            partition.join(pair[0], pair[1]);
        }
        let mut classes = Classes { names: Vec::new(), class_of: vec![0; len] };
        for members in partition.into_sets() {
            for member in &members {
                classes.class_of[member.index()] = classes.names.len() as u32;
            }
            classes.names.push(poset.name(ElementId::from_raw(members[0])));
        }
        classes
    }
}

impl Poset {
    /// The quotient space in which each of the `sets` is one point, with the map to it. A point has
    /// the name of its member that comes first in [`elements`](Self::elements). If the order that this leaves has a cycle, that is an error.
    ///
    /// The order complex of a quotient is in general not the quotient of the order complex. For the
    /// homotopy type of `X/A`, take the [`mapping_cone`](MonotoneMap::mapping_cone) of the inclusion.
    pub fn quotient(
        &self,
        sets: impl IntoIterator<Item = impl IntoIterator<Item = impl ElementName>>,
    ) -> Result<(Poset, MonotoneMap)> {
        let sets = sets.into_iter().map(|set| set.into_iter().map(|x| Ok(self.id(x)?.raw())).collect());
        identify_elements(self, &sets.collect::<Result<Vec<_>>>()?)
    }
}

fn identify_elements(poset: &Poset, sets: &[Vec<u32>]) -> Result<(Poset, MonotoneMap)> {
    let Classes { names, class_of } = Classes::new(poset, poset.len(), sets);
    let relations: Vec<_> = poset.up().pairs().map(|(x, y)| (class_of[x.index()], class_of[y.index()])).collect();
    let quotient =
        Poset::from_indexed(names.clone(), &relations).map_err(|error| error.within("the quotient is not a poset"))?;
    let images = class_of.iter().map(|class| quotient.find(&names[class.index()])).collect::<Result<_>>()?;
    let map = MonotoneMap::trusted(poset, &quotient, images);
    Ok((quotient, map))
}

impl SimplicialComplex {
    /// The complex in which each of these `sets` of vertices is one vertex, with the map to it. A
    /// vertex has the name of its member that comes first in the complex, with commas for any spaces.
    ///
    /// Simplices that come to have the same vertices become one. To glue less than that, subdivide first.
    pub fn quotient(
        &self,
        sets: impl IntoIterator<Item = impl IntoIterator<Item = impl ElementName>>,
    ) -> Result<(Self, SimplicialMap)> {
        let sets = sets.into_iter().map(|set| set.into_iter().map(|v| vertex(self, v)).collect());
        identify_vertices(self, &sets.collect::<Result<Vec<_>>>()?)
    }

    /// The link of a simplex, with its inclusion: the simplices that are disjoint from it, and make a simplex with it.
    pub fn link(&self, simplex: impl ElementName) -> Result<(Self, Inclusion)> {
        link(self, self.id(simplex)?)
    }
}

fn identify_vertices(complex: &SimplicialComplex, sets: &[Vec<u32>]) -> Result<(SimplicialComplex, SimplicialMap)> {
    let Classes { names, class_of } = Classes::new(complex, complex.simplices(0).len(), sets);
    let mut facets = Lists::default();
    for facet in complex.facet_ids() {
        let mut image: Vec<u32> = complex.faces().vertices(facet).iter().map(|v| class_of[v.index()]).collect();
        image.sort_unstable();
        image.dedup();
        facets.push(image);
    }
    let quotient = SimplicialComplex::from_indexed(as_vertex_names(names), facets, complex.len())?;
    let map = simplicial_map(complex, &quotient, &|v| class_of[v.index()])?;
    Ok((quotient, map))
}

fn link(complex: &SimplicialComplex, simplex: ElementId) -> Result<(SimplicialComplex, Inclusion)> {
    let own = complex.faces().vertices(simplex);
    let mut facets = Lists::<u32, u32>::default();
    for &facet in complex.at(simplex).star().members().iter().filter(|&&x| complex.up()[x].is_empty()) {
        facets.push(complex.faces().vertices(facet).into_iter().filter(|v| !own.contains(v)));
    }
    let mut vertices = facets.items().to_vec();
    vertices.sort_unstable();
    vertices.dedup();
    for v in facets.items_mut() {
        *v = vertices.partition_point(|earlier| earlier < v) as u32;
    }
    let names = vertices.iter().map(|&v| complex.name(ElementId::from_raw(v))).collect();
    let link = SimplicialComplex::from_indexed(names, facets, complex.len())?;
    let inclusion = MonotoneMap::from(simplicial_map(&link, complex, &|v| vertices[v.index()])?);
    Ok((link, inclusion.try_into()?))
}
