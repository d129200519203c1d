//! Smaller triangulations of a closed 3-manifold.
//!
//! To contract an edge `uv` keeps the manifold, up to homeomorphism, if the links of `u` and `v`
//! meet in exactly the link of `uv`: see Dey, Edelsbrunner, Guha and Nekhayev, *Topology preserving
//! edge contraction* (1999).

use rustc_hash::FxHashSet;

use crate::budget;
use crate::linalg::{Id, Lists, NONE, indices_where, positions};

/// The vertices in ascending order, and then `NONE`s.
type Face = [u32; 4];

/// A vertex in more faces than this stays, since trying its edges takes quadratic time.
const LARGEST_STAR: usize = 500;

struct Triangulation {
    faces: FxHashSet<Face>,
    /// The faces at each vertex, among them some that are gone.
    stars: Vec<Vec<Face>>,
}

/// The facets after as many contractions as a greedy search finds, on vertices numbered afresh.
pub(super) fn contract_edges(vertices: usize, tetrahedra: &[Face]) -> Lists {
    // A tetrahedron brings about four faces, each of which is in the set and in three stars.
    budget::need::<[Face; 16]>(tetrahedra.len());
    let mut triangulation = Triangulation { faces: FxHashSet::default(), stars: vec![Vec::new(); vertices] };
    for tetrahedron in tetrahedra {
        for corners in 1..16 {
            triangulation.insert([0, 1, 2, 3].map(|i| if corners >> i & 1 == 1 { tetrahedron[i] } else { NONE }));
        }
    }
    loop {
        let before = triangulation.faces.len();
        for u in 0..vertices as u32 {
            triangulation.try_to_remove(u);
        }
        if triangulation.faces.len() == before {
            break;
        }
    }
    let kept: Vec<u32> = indices_where(vertices, |v: u32| !triangulation.stars[v.index()].is_empty());
    let position: Vec<u32> = positions(&kept, vertices);
    let mut facets: Vec<Face> = triangulation.faces.into_iter().filter(|face| face[3] != NONE).collect();
    budget::sort_by_key(&mut facets, |&facet| facet);
    facets.into_iter().map(|facet| facet.map(|v| position[v.index()])).collect()
}

fn replaced(face: Face, old: u32, new: u32) -> Option<Face> {
    let mut changed = face;
    changed[face.iter().position(|&v| v == old)?] = new;
    changed.sort_unstable();
    Some(changed)
}

impl Triangulation {
    fn insert(&mut self, mut face: Face) {
        budget::step(16);
        face.sort_unstable();
        if self.faces.insert(face) {
            for v in face.into_iter().filter(|&v| v != NONE) {
                self.stars[v.index()].push(face);
            }
        }
    }

    /// Contracts some edge at `u` to its other end, if one allows that.
    fn try_to_remove(&mut self, u: u32) {
        let mut star = std::mem::take(&mut self.stars[u.index()]);
        budget::step(4 * star.len());
        star.retain(|face| self.faces.contains(face));
        let edges = star.iter().filter(|face| face[1] != NONE && face[2] == NONE);
        let mut neighbours = edges.map(|edge| if edge[0] == u { edge[1] } else { edge[0] });
        let Some(v) = neighbours.find(|&v| star.len() <= LARGEST_STAR && self.can_contract(&star, u, v)) else {
            self.stars[u.index()] = star;
            return;
        };
        for face in star {
            self.faces.remove(&face);
            if let Some(moved) = replaced(face, u, v).filter(|_| !face.contains(&v)) {
                self.insert(moved);
            }
        }
    }

    /// Whether each `τ` that makes a face with `u` and one with `v` makes one with both.
    fn can_contract(&self, star: &[Face], u: u32, v: u32) -> bool {
        let is_face = |face: Option<Face>| face.is_some_and(|face| self.faces.contains(&face));
        star.iter().all(|&face| {
            budget::step(16);
            face.contains(&v) || !is_face(replaced(face, u, v)) || is_face(replaced(face, NONE, v))
        })
    }
}
