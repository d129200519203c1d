//! Simplicial complexes behind posets and names.

use rustc_hash::FxHashMap;

use crate::linalg::Lists;
use crate::poset::compare_names;
use crate::{Poset, Result, SimplicialComplex, limits};

/// The complex on named vertices, which are ordered as in files.
#[cfg_attr(not(feature = "worksheet"), expect(dead_code))]
pub(super) fn from_names(facets: &[Vec<&str>]) -> Result<SimplicialComplex> {
    let mut vertices = facets.concat();
    vertices.sort_unstable();
    vertices.dedup();
    vertices.sort_unstable_by(|a, b| compare_names(a, b));
    let index: FxHashMap<&str, u32> = vertices.iter().copied().zip(0..).collect();
    let mut lists = Lists::default();
    facets.iter().for_each(|facet| lists.push(facet.iter().map(|vertex| index[vertex])));
    SimplicialComplex::from_indexed(vertices.into_iter().map(str::to_owned).collect(), lists, limits::FACES)
}

/// The complex whose face poset equals `poset`, if its elements are simplices with all their faces.
pub(super) fn as_complex(poset: &Poset) -> Option<SimplicialComplex> {
    let ends = |covers: &Lists| poset.ids().filter(|&x| covers[x as usize].is_empty()).collect::<Vec<_>>();
    let vertices: Vec<String> = ends(poset.down()).into_iter().map(|x| poset.name(x)).collect();
    let index: FxHashMap<String, u32> = vertices.iter().cloned().zip(0..).collect();
    let mut facets = Lists::default();
    for x in ends(poset.up()) {
        facets.push(poset.at(x).vertices()?.iter().map(|name| index.get(name).copied()).collect::<Option<Vec<_>>>()?);
    }
    SimplicialComplex::from_indexed(vertices, facets, poset.len()).ok().filter(|complex| **complex == *poset)
}
