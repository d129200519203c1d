//! Surfaces, and other spaces that are a disc with its boundary glued.

use super::{check_at_least, check_size, numbered};
use crate::linalg::Lists;
use crate::{Result, SimplicialComplex, budget};

type Triangle = [u32; 3];

impl SimplicialComplex {
    /// The real projective plane on six vertices: a Möbius band on `0..5`, with its boundary coned off to 5.
    pub fn projective_plane() -> Self {
        Self::from_facets(projective_plane()).expect("ten triangles are a complex")
    }

    /// The connected sum of `genus` tori, with `holes` boundary circles. Genus 0 is the sphere, and
    /// genus 1 the torus on seven vertices.
    pub fn orientable_surface(genus: usize, holes: usize) -> Result<Self> {
        let sphere = [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]];
        let torus = (0..7).flat_map(|i| [[i, (i + 1) % 7, (i + 3) % 7], [i, (i + 2) % 7, (i + 3) % 7]]);
        match genus {
            0 => surface(&sphere, 1, holes),
            _ => surface(&torus.collect::<Vec<_>>(), genus, holes),
        }
    }

    /// The connected sum of `genus ≥ 1` projective planes, with `holes` boundary circles. The Möbius
    /// band is `(1, 1)`, and the Klein bottle `(2, 0)`.
    pub fn nonorientable_surface(genus: usize, holes: usize) -> Result<Self> {
        check_at_least("the genus of a non-orientable surface", genus, 1)?;
        surface(&projective_plane(), genus, holes)
    }

    /// The Moore space whose only reduced homology is `Z/order`, in this `degree ≥ 1`: a disc whose
    /// boundary winds `order ≥ 1` times round the circle `0, 1, 2`, suspended `degree − 1` times.
    pub fn moore_space(order: usize, degree: usize) -> Result<Self> {
        check_at_least("the order of a Moore space", order, 1)?;
        check_at_least("the degree of a Moore space", degree, 1)?;
        // To suspend `degree − 1` times is to join with the boundary of a simplex on `degree`
        // vertices. Both counts include the empty face.
        let sides = check_size(order.checked_mul(3))?;
        let in_disc = 2 * sides + 6 * sides.div_ceil(2) + 2;
        let in_simplex = u32::try_from(degree).ok().and_then(|degree| 2usize.checked_pow(degree));
        check_size(in_simplex.and_then(|count| (count - 1).checked_mul(in_disc)))?;

        let triangles = disc((0..sides as u32).map(|i| i % 3).collect());
        let first = vertex_count(&triangles);
        let poles = first..first + degree as u32;
        let mut facets = Lists::default();
        for triangle in triangles {
            for left_out in poles.clone() {
                facets.push(triangle.into_iter().chain(poles.clone().filter(|&pole| pole != left_out)));
            }
        }
        numbered(facets)
    }

    /// The dunce hat on eight vertices: a triangle with its sides glued as `a a a⁻¹`. It is
    /// contractible, but has no free edge from which to collapse.
    pub fn dunce_hat() -> Self {
        Self::from_facets(disc(vec![0, 1, 2, 0, 1, 2, 0, 2, 1])).expect("seventeen triangles are a complex")
    }
}

fn projective_plane() -> Vec<Triangle> {
    (0..5).flat_map(|i| [[i, (i + 1) % 5, (i + 2) % 5], [i, (i + 2) % 5, 5]]).collect()
}

fn vertex_count(triangles: &[Triangle]) -> u32 {
    triangles.iter().flatten().max().map_or(0, |last| last + 1)
}

/// The connected sum of `copies ≥ 1` of a closed surface, with holes.
fn surface(summand: &[Triangle], copies: usize, holes: usize) -> Result<SimplicialComplex> {
    // An octahedron without the triangle `3, 4, 5`. To add it makes a hole that touches no other.
    let mut holed_sphere = vec![[0, 1, 2]];
    for i in 0..3 {
        holed_sphere.push([i, (i + 1) % 3, 3 + i]);
        holed_sphere.push([(i + 1) % 3, 3 + i, 3 + (i + 1) % 3]);
    }
    // Each triangle brings an edge and a half, and half a vertex.
    let in_copies = check_size(copies.checked_mul(3 * (summand.len() - 2) - 2))?;
    check_size(holes.checked_mul(17).and_then(|in_holes| in_holes.checked_add(in_copies)))?;

    let mut surface = ConnectedSum { triangles: summand.to_vec(), vertices: vertex_count(summand) };
    for _ in 1..copies {
        surface.add(summand);
    }
    if holes > 0 {
        surface.triangles.pop();
    }
    for _ in 1..holes {
        surface.add(&holed_sphere);
    }
    numbered(surface.triangles.into_iter().collect())
}

struct ConnectedSum {
    triangles: Vec<Triangle>,
    vertices: u32,
}

impl ConnectedSum {
    /// Removes the last triangle here and the first of the summand, and glues along their boundaries.
    fn add(&mut self, summand: &[Triangle]) {
        budget::step(16 * summand.len());
        let seam = self.triangles.pop().expect("a surface has triangles");
        let mut glued = Vec::new();
        for v in 0..vertex_count(summand) {
            match summand[0].iter().position(|&corner| corner == v) {
                Some(corner) => glued.push(seam[corner]),
                None => {
                    glued.push(self.vertices);
                    self.vertices += 1;
                }
            }
        }
        for triangle in &summand[1..] {
            budget::push(&mut self.triangles, triangle.map(|v| glued[v as usize]));
        }
    }
}

/// A disc whose boundary is glued along a closed path in the circle `0, 1, 2`.
///
/// An inner polygon has a corner for every two sides of the boundary. The three vertices of those
/// sides must differ, and then nothing but the boundary is identified.
fn disc(boundary: Vec<u32>) -> Vec<Triangle> {
    let corners = boundary.len().div_ceil(2);
    let inner = |corner: usize| (3 + corner % corners) as u32;
    let mut triangles = Vec::new();
    budget::reserve(&mut triangles, boundary.len() + 2 * corners);
    for (side, &start) in boundary.iter().enumerate() {
        budget::step(4);
        triangles.push([start, boundary[(side + 1) % boundary.len()], inner(side / 2)]);
    }
    for corner in 0..corners {
        triangles.push([boundary[2 * corner], inner(corner), inner(corner + corners - 1)]);
    }
    for corner in 2..corners {
        triangles.push([inner(0), inner(corner - 1), inner(corner)]);
    }
    triangles
}
