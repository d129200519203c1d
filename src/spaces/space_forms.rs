//! Quotients of the 3-sphere by free actions of finite groups.
//!
//! The sphere is cut into tetrahedra which the group permutes, with no two corners of one in the
//! same orbit. Then the orbits of faces are the cells of a regular cell complex, whose barycentric
//! subdivision is simplicial. Contracting edges makes it small again.

use rustc_hash::FxHashMap;

use super::contraction::contract_edges;
use super::{check_at_least, check_size, for_each_arrangement, numbered};
use crate::{Error, Result, SimplicialComplex, budget};

impl SimplicialComplex {
    /// The lens space `L(p, q)`, for `p ≥ 1` and `q` coprime to it: the join of two circles, modulo
    /// turning one by `1/p` and the other by `q/p` of a full turn.
    pub fn lens_space(p: usize, q: usize) -> Result<Self> {
        check_at_least("the order `p` of a lens space", p, 1)?;
        if num_integer::gcd(p, q) != 1 {
            return Err(Error::invalid(format!("a lens space needs coprime `p` and `q`, not {p} and {q}")));
        }
        // The faces before any edge is contracted.
        check_size(p.checked_mul(416).and_then(|faces| faces.checked_add(16)))?;

        // Each circle is a `2p`-gon. Going round it, the even cells are vertices and the odd ones
        // edges, and a turn by `1/p` moves on by four cells.
        let cells = 4 * p as u64;
        let q = (q % p) as u64;
        let face_of_edge = |edge: u64, ends: usize| match ends {
            0b00 => None,
            0b01 => Some(edge - 1),
            0b10 => Some((edge + 1) % cells),
            _ => Some(edge),
        };
        subdivided(4 * p, &|tetrahedron, corners| {
            // Up to the action, the edge of the first circle is one of its first two.
            let first = face_of_edge(2 * (tetrahedron % 2) as u64 + 1, corners & 0b11);
            let second = face_of_edge(2 * (tetrahedron / 2) as u64 + 1, corners >> 2);
            match first {
                Some(first) => {
                    let turned_back = |second: u64| (second + cells - first / 4 * 4 * q) % cells;
                    [Some(first % 4), second.map(turned_back)]
                }
                None => [None, second.map(|second| second % 4)],
            }
        })
    }

    /// Poincaré's homology sphere: the 600-cell modulo its vertices, which form the binary
    /// icosahedral group `SL(2, 5)`. That is its fundamental group, and it has the homology of `S³`.
    pub fn poincare_sphere() -> Self {
        // The neighbours of 1 are a conjugacy class of twelve elements of order ten, and the faces
        // are the sets of mutual neighbours.
        let all = (0..625).map(|n: u32| [n % 5, n / 5 % 5, n / 25 % 5, n / 125].map(|entry| entry as u8));
        let group = all.filter(|&g| product(g, inverse(g)) == ONE);
        let mut neighbours: Vec<Icosian> = group.map(|g| product(product(g, [4, 4, 0, 4]), inverse(g))).collect();
        neighbours.sort_unstable();
        neighbours.dedup();

        // The group moves every vertex to every other, so it is the subdivided 600-cell that is
        // divided by it. A tetrahedron of that is one of the 600 with its corners in some order.
        let adjacent = |g: Icosian, h: Icosian| neighbours.contains(&product(inverse(g), h));
        let mut flags = Vec::new();
        for_each_arrangement(neighbours.len(), 3, &mut |chosen| {
            let [a, b, c] = [0, 1, 2].map(|i| neighbours[chosen[i]]);
            if adjacent(a, b) && adjacent(a, c) && adjacent(b, c) {
                flags.push([ONE, a, b, c]);
            }
        });
        let orbit = |tetrahedron: usize, corners: usize| {
            let flag = flags[tetrahedron];
            let chain: Vec<&[Icosian]> = (0..4).filter(|i| corners >> i & 1 == 1).map(|i| &flag[..=i]).collect();
            // Of the translates that have 1 in the smallest face, the least stands for the orbit.
            chain[0].iter().map(|&g| chain.iter().map(|face| translate(inverse(g), face)).collect::<Vec<_>>()).min()
        };
        subdivided(flags.len(), &orbit).expect("the quotient is a small complex")
    }
}

/// An element of `SL(2, 5)`, by rows.
type Icosian = [u8; 4];

const ONE: Icosian = [1, 0, 0, 1];

fn product([a, b, c, d]: Icosian, [e, f, g, h]: Icosian) -> Icosian {
    [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h].map(|entry| entry % 5)
}

/// The adjugate, which is the inverse where the determinant is 1.
fn inverse([a, b, c, d]: Icosian) -> Icosian {
    [d, (5 - b) % 5, (5 - c) % 5, a]
}

fn translate(g: Icosian, face: &[Icosian]) -> Vec<Icosian> {
    let mut moved: Vec<Icosian> = face.iter().map(|&h| product(g, h)).collect();
    moved.sort_unstable();
    moved
}

/// A triangulation of the quotient, from one tetrahedron in each orbit. The face of tetrahedron
/// `t` whose corners are the bits of `c` lies in `orbit(t, c)`.
fn subdivided<K: Eq + std::hash::Hash>(count: usize, orbit: &dyn Fn(usize, usize) -> K) -> Result<SimplicialComplex> {
    let mut cells = FxHashMap::default();
    let mut chains = Vec::new();
    for tetrahedron in 0..count {
        let mut cell_of = [0; 16];
        for (corners, cell) in cell_of.iter_mut().enumerate().skip(1) {
            let next = cells.len() as u32;
            *cell = *cells.entry(orbit(tetrahedron, corners)).or_insert(next);
        }
        for_each_arrangement(4, 4, &mut |order| {
            let mut corners = 0;
            let chain = [0, 1, 2, 3].map(|i| {
                corners |= 1 << order[i];
                cell_of[corners]
            });
            budget::push(&mut chains, chain);
        });
    }
    numbered(contract_edges(cells.len(), &chains))
}
