//! Ready-made spaces.

use std::collections::HashMap;

use super::{Poset, SimplicialComplex};
use crate::linalg::{Lists, indices};
use crate::{Error, Result, budget, limits};

fn check_size(size: Option<usize>) -> Result<usize> {
    let size = size.unwrap_or(usize::MAX);
    limits::check("the number of elements", size, limits::FACES)?;
    // No element takes less than its two lists of covers.
    budget::need::<[usize; 2]>(size);
    Ok(size)
}

fn numbers(len: usize) -> Vec<String> {
    budget::need::<String>(len);
    (0..len).inspect(|_| budget::step(16)).map(|i| i.to_string()).collect()
}

impl Poset {
    /// The poset with the one element `*`.
    pub fn point() -> Poset {
        Self::from_sorted(vec!["*".to_owned()], std::iter::empty())
    }

    /// `0 < 1 < … < len − 1`.
    pub fn chain(len: usize) -> Result<Poset> {
        Ok(Self::chain_of(numbers(check_size(Some(len))?)))
    }

    pub(crate) fn checked_chain(names: Vec<String>) -> Result<Poset> {
        Ok(Self::chain_of(super::names::NameList::checked(names)?.names))
    }

    /// The total order on distinct names.
    fn chain_of(names: Vec<String>) -> Poset {
        let len = names.len() as u32;
        Self::from_sorted(names, (1..len).map(|i| (i - 1, i)))
    }

    /// The product of two chains, with elements `(i,j)`.
    pub fn grid(rows: usize, columns: usize) -> Result<Poset> {
        check_size(rows.checked_mul(columns))?;
        Self::chain(rows)?.product(&Self::chain(columns)?)
    }

    /// The subsets of `0..n` by inclusion, named `{}`, `{0}`, `{0,1}` and so on.
    pub fn boolean_lattice(n: usize) -> Result<Poset> {
        let len = check_size(u32::try_from(n).ok().and_then(|n| 2usize.checked_pow(n)))? as u32;
        budget::need::<(u32, u32)>(len as usize * n);
        let name = |set: u32| {
            budget::step(16 * n);
            format!("{{{}}}", (0..n).filter(|i| set >> i & 1 == 1).map(|i| i.to_string()).collect::<Vec<_>>().join(","))
        };
        let pairs: Vec<_> = (0..len).flat_map(|set| (0..n).map(move |i| (set, set | 1 << i))).collect();
        Self::from_indexed((0..len).map(name).collect(), &pairs)
    }

    /// The Tamari lattice of binary trees with `n` nodes, ordered by rotation. A tree is named by
    /// the sizes of the right subtrees of its nodes from left to right, as in `(2,0,0)`.
    pub fn tamari_lattice(n: usize) -> Result<Poset> {
        check_size((0..n).try_fold(1usize, |catalan, i| Some(catalan.checked_mul(4 * i + 2)? / (i + 2))))?;
        let mut trees = vec![vec![0; n]];
        let mut index = HashMap::from([(trees[0].clone(), 0)]);
        let (mut pairs, mut next) = (Vec::new(), 0);
        while let Some(tree) = trees.get(next).cloned() {
            budget::step(16 * n * n);
            for i in 0..n {
                // A rotation lets node `i` take in the next node and that node's right subtree.
                let after = i + tree[i] + 1;
                if after < n && (0..i).all(|j| j + tree[j] < i || j + tree[j] >= after) {
                    let mut rotated = tree.clone();
                    rotated[i] += tree[after] + 1;
                    let above = *index.entry(rotated.clone()).or_insert(trees.len() as u32);
                    if above as usize == trees.len() {
                        trees.push(rotated);
                    }
                    pairs.push((next as u32, above));
                }
            }
            next += 1;
        }
        let name = |tree: &Vec<usize>| {
            budget::step(16 * n);
            format!("({})", tree.iter().map(usize::to_string).collect::<Vec<_>>().join(","))
        };
        Self::from_indexed(trees.iter().map(name).collect(), &pairs)
    }
}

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

    /// The real projective plane on six vertices: a Möbius band on `0..5`, with its boundary coned off to 5.
    pub fn projective_plane() -> Self {
        let facets = (0..5).flat_map(|i| [[i, (i + 1) % 5, (i + 2) % 5], [i, (i + 2) % 5, 5]]);
        Self::from_facets(facets).expect("ten triangles are a complex")
    }
}
