//! The staircase triangulation of a product.

use super::{check_size, simplicial_map};
use crate::linalg::Lists;
use crate::poset::{as_vertex_names, made_distinct};
use crate::{Result, SimplicialComplex, SimplicialMap, budget, limits};

impl SimplicialComplex {
    /// A triangulation of the product, with its two projections. Its vertices are the pairs `(u,v)`,
    /// and a simplex is a list of pairs that ascends in both factors and lies over a simplex of each.
    ///
    /// [`Poset::product`](crate::Poset::product) gives the same space with fewer cells, which are not simplices.
    pub fn simplicial_product(&self, other: &Self) -> Result<(Self, [SimplicialMap; 2])> {
        check_size(Some(count_faces(&self.f_vector(), &other.f_vector())))?;
        let (left, right) = (self.vertex_names(), other.vertex_names());
        let mut names = Vec::new();
        for u in &left {
            for v in &right {
                budget::step(16);
                budget::push(&mut names, format!("({u},{v})"));
            }
        }
        let width = right.len() as u32;
        let right_facets: Lists = other.facet_ids().map(|facet| other.faces().vertices(facet)).collect();
        let mut facets = Lists::default();
        for facet in self.facet_ids() {
            let rows: Vec<u32> = self.faces().vertices(facet).iter().map(|u| u * width).collect();
            for columns in right_facets.iter() {
                add_staircases(&rows, columns, &mut Vec::new(), &mut facets);
            }
        }
        let product = Self::from_indexed(as_vertex_names(made_distinct(names)), facets, limits::FACES)?;
        let first = simplicial_map(&product, self, &|pair| pair / width)?;
        let second = simplicial_map(&product, other, &|pair| pair % width)?;
        Ok((product, [first, second]))
    }
}

/// The faces inside the product of an `i`-simplex and a `j`-simplex are the paths from `(0, 0)` to
/// `(i, j)` by steps right, up or both. Delannoy's numbers count them.
fn count_faces(left: &[usize], right: &[usize]) -> usize {
    let mut paths = vec![vec![1usize; right.len()]; left.len()];
    let mut faces = 0usize;
    for i in 0..left.len() {
        for j in 0..right.len() {
            if i > 0 && j > 0 {
                paths[i][j] = paths[i - 1][j].saturating_add(paths[i][j - 1]).saturating_add(paths[i - 1][j - 1]);
            }
            faces = faces.saturating_add(paths[i][j].saturating_mul(left[i]).saturating_mul(right[j]));
        }
    }
    faces
}

/// Adds each continuation of `path` from the first row and column to the last.
fn add_staircases(rows: &[u32], columns: &[u32], path: &mut Vec<u32>, facets: &mut Lists) {
    path.push(rows[0] + columns[0]);
    if rows.len() > 1 {
        add_staircases(&rows[1..], columns, path, facets);
    }
    if columns.len() > 1 {
        add_staircases(rows, &columns[1..], path, facets);
    }
    if rows.len() == 1 && columns.len() == 1 {
        facets.push_slice(path);
    }
    path.pop();
}
