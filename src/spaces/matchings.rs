//! Complexes of matchings in graphs. They have odd torsion already when they are small.

use super::{check_size, for_each_arrangement};
use crate::linalg::Lists;
use crate::{Result, SimplicialComplex, budget, limits};

impl SimplicialComplex {
    /// The ways to place rooks on a board so that none attacks another. The vertices are the
    /// squares `(row,column)`, counted from 0. The board of 3 by 4 gives a torus, and that of 5 by 5 has 3-torsion.
    pub fn chessboard_complex(rows: usize, columns: usize) -> Result<Self> {
        let (short, long) = (rows.min(columns), rows.max(columns));
        let mut faces = 0;
        let mut placements = 1usize;
        for rooks in 0..short {
            let ordered = placements.checked_mul(short - rooks).and_then(|count| count.checked_mul(long - rooks));
            placements = check_size(ordered.map(|count| count / (rooks + 1)))?;
            faces = check_size(Some(faces + placements))?;
        }

        let mut squares = Vec::new();
        budget::reserve(&mut squares, rows * columns);
        for square in 0..rows * columns {
            budget::step(16);
            squares.push(format!("({},{})", square / columns, square % columns));
        }
        let square =
            |(i, &j): (usize, &usize)| (if rows <= columns { i * columns + j } else { j * columns + i }) as u32;
        let mut facets = Lists::default();
        for_each_arrangement(long, short, &mut |rooks| facets.push(rooks.iter().enumerate().map(square)));
        Self::from_indexed(squares, facets, limits::FACES)
    }

    /// The sets of disjoint edges in the complete graph on `0..n`. The vertices are its edges
    /// `{i,j}`. For `n = 5` this is the Petersen graph, and for `n = 7` it has 3-torsion.
    pub fn matching_complex(n: usize) -> Result<Self> {
        // The last point is alone, or is matched with one of the others.
        let mut matchings = [1usize, 1];
        for others in 1..n {
            matchings = [matchings[1], check_size(Some(matchings[1] + others * matchings[0]))?];
        }

        let edges = (0..n).flat_map(|j| (0..j).map(move |i| format!("{{{i},{j}}}")));
        let mut facets = Lists::default();
        // Of an odd number of points, the one that is left over is matched with the extra point `n`.
        let points: Vec<usize> = (0..n + n % 2).collect();
        add_matchings(n, &points, &mut Vec::new(), &mut facets);
        Self::from_indexed(edges.collect(), facets, limits::FACES)
    }
}

/// Adds each way to match the `free` points, together with the `chosen` edges.
fn add_matchings(n: usize, free: &[usize], chosen: &mut Vec<u32>, facets: &mut Lists) {
    let [i, others @ ..] = free else {
        return facets.push_slice(chosen);
    };
    let before = chosen.len();
    for &j in others {
        if j < n {
            chosen.push((j * (j - 1) / 2 + i) as u32);
        }
        let rest: Vec<usize> = others.iter().copied().filter(|&point| point != j).collect();
        add_matchings(n, &rest, chosen, facets);
        chosen.truncate(before);
    }
}
