//! Projective spaces.

use super::{check_size, for_each_arrangement, numbered};
use crate::linalg::Lists;
use crate::{Result, SimplicialComplex};

impl SimplicialComplex {
    /// Real projective `n`-space on `2ⁿ⁺¹ − 1` vertices. It is the barycentric subdivision of the
    /// boundary of a simplex, in which each face is identified with the opposite one.
    pub fn real_projective_space(n: usize) -> Result<Self> {
        let corners = n.saturating_add(2);
        // A chain of proper faces is an ordered partition of the corners, into two blocks or more.
        let mut by_blocks = vec![1usize];
        for _ in 0..corners {
            by_blocks.push(0);
            for blocks in (1..by_blocks.len()).rev() {
                by_blocks[blocks] = blocks * (by_blocks[blocks] + by_blocks[blocks - 1]);
            }
            by_blocks[0] = 0;
            check_size(Some(by_blocks.iter().sum::<usize>() / 2))?;
        }

        let whole = (1u32 << corners) - 1;
        let mut facets = Lists::default();
        for_each_arrangement(corners, corners, &mut |order| {
            // The reversed order gives the opposite chain.
            if order[0] < order[corners - 1] {
                let mut face = 0;
                facets.push(order[..corners - 1].iter().map(|corner| {
                    face |= 1 << corner;
                    u32::min(face, whole - face) - 1
                }));
            }
        });
        numbered(facets)
    }

    /// Kühnel's complex projective plane on nine vertices, as Bagchi and Datta describe it.
    ///
    /// The vertex `3x + y` is the point `(x, y)` of the affine plane over GF(3). A facet is the
    /// union of two lines that meet and are not vertical, or a vertical line with two points of the next.
    pub fn complex_projective_plane() -> Self {
        let point = |x: u32, y: u32| 3 * (x % 3) + y % 3;
        let mut facets = Lists::default();
        for x in 0..3 {
            for y in 0..3 {
                for slopes in [[0, 1], [0, 2], [1, 2]] {
                    let arms = slopes.into_iter().flat_map(|slope| [1, 2].map(|t| point(x + t, y + slope * t)));
                    facets.push(arms.chain([point(x, y)]));
                }
                facets.push([point(x, 0), point(x, 1), point(x, 2), point(x + 1, y), point(x + 1, y + 1)]);
            }
        }
        numbered(facets).expect("thirty-six facets are a complex")
    }
}
