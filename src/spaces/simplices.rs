//! Simplices, spheres and tori.

use super::{check_size, numbers};
use crate::linalg::{Lists, indices};
use crate::{Error, Result, SimplicialComplex, limits};

impl SimplicialComplex {
    /// The simplex on the vertices `0..=dimension`.
    pub fn simplex(dimension: usize) -> Result<Self> {
        Self::simplex_skeleton(dimension, dimension)
    }

    /// The faces of at most `dimension` in the simplex on the vertices `0..=n`.
    pub fn simplex_skeleton(n: usize, dimension: usize) -> Result<Self> {
        let vertices = check_size(n.checked_add(1))?;
        let size = dimension.min(n) + 1;
        (0..size).try_fold((0usize, 1usize), |(faces, binomial), k| {
            let binomial = binomial.checked_mul(vertices - k).map(|product| product / (k + 1));
            Ok::<_, Error>((check_size(binomial.and_then(|count| count.checked_add(faces)))?, binomial.unwrap_or(0)))
        })?;
        let (mut facets, mut facet) = (Lists::default(), indices::<u32>(0..size));
        loop {
            facets.push(facet.iter().copied());
            let Some(i) = (0..size).rfind(|&i| (facet[i] as usize) < vertices - size + i) else { break };
            let start = facet[i] + 1;
            facet[i..].iter_mut().zip(start..).for_each(|(vertex, next)| *vertex = next);
        }
        Self::from_indexed(numbers(vertices), facets, limits::FACES)
    }

    /// The sphere of this dimension, as the boundary of a simplex.
    pub fn sphere(dimension: usize) -> Result<Self> {
        Self::simplex_skeleton(dimension.saturating_add(1), dimension)
    }

    /// The torus of this dimension, as a periodic grid of `side ≥ 3` cubes each way, with every
    /// cube cut into `dimension!` simplices. A vertex is the number whose digits in base `side` are
    /// its coordinates, so `v ↦ v / side` is the projection that forgets the last one.
    pub fn torus(dimension: usize, side: usize) -> Result<Self> {
        if side < 3 {
            return Err(Error::invalid(format!(
                "a torus needs a side of at least 3 to be a simplicial complex, not {side}"
            )));
        }
        let vertices = check_size((0..dimension).try_fold(1usize, |power, _| power.checked_mul(side)))?;
        check_size((1..=dimension).try_fold(vertices, |count, k| count.checked_mul(k)))?;
        // Each order of the axes gives one path across a cube.
        let orders = (0..dimension as u32).fold(vec![Vec::new()], |orders: Vec<Vec<usize>>, axis| {
            let insert = |order: &Vec<usize>, at: usize| [&order[..at], &[side.pow(axis)], &order[at..]].concat();
            orders.iter().flat_map(|order| (0..=order.len()).map(move |at| insert(order, at))).collect()
        });
        let step =
            |v: usize, stride: usize| if v / stride % side == side - 1 { v - (side - 1) * stride } else { v + stride };
        let mut facets = Lists::default();
        for corner in 0..vertices {
            for order in &orders {
                let path = order.iter().scan(corner, |v, &stride| {
                    *v = step(*v, stride);
                    Some(*v as u32)
                });
                facets.push([corner as u32].into_iter().chain(path));
            }
        }
        Self::from_indexed(numbers(vertices), facets, limits::FACES)
    }
}
