//! Posets from combinatorics: chains, subsets, partitions, trees and permutations.

use rustc_hash::FxHashMap;

use super::{check_size, numbers};
use crate::{Poset, Result, budget};

impl Poset {
    /// `0 < 1 < … < len − 1`.
    pub fn chain(len: usize) -> Result<Poset> {
        Ok(Self::chain_of(numbers(check_size(Some(len))?)))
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
        let catalan = (0..n).try_fold(1usize, |catalan, i| Some(catalan.checked_mul(4 * i + 2)? / (i + 2)));
        let len = check_size(catalan)?;
        generated(len, vec![0; n], rotations, tuple)
    }

    /// The partitions of `0..n`, with the finer ones below. They are named like `{{0,2},{1}}`.
    pub fn partition_lattice(n: usize) -> Result<Poset> {
        // Bell's triangle, whose rows end with the numbers of partitions.
        let mut row = vec![1];
        for _ in 1..n {
            let mut next = vec![row[row.len() - 1]];
            for (i, above) in row.iter().enumerate() {
                next.push(check_size(Some(next[i] + above))?);
            }
            row = next;
        }
        generated(row[row.len() - 1], (0..n).collect(), mergers, blocks)
    }

    /// The right weak order on the permutations of `0..n`: a step up swaps two neighbours that
    /// were in order. A permutation is named by its values, as in `(1,0,2)`.
    pub fn weak_order(n: usize) -> Result<Poset> {
        let len = check_size(factorial(n))?;
        generated(len, (0..n).collect(), |permutation| swaps(permutation, 1), tuple)
    }

    /// The Bruhat order on the permutations of `0..n`: a step up swaps any two values that were in
    /// order. The names are those of [`Poset::weak_order`].
    pub fn bruhat_order(n: usize) -> Result<Poset> {
        let len = check_size(factorial(n))?;
        generated(len, (0..n).collect(), |permutation| swaps(permutation, permutation.len()), tuple)
    }
}

/// The poset of the `len` lists that are reached from `least` by going to `covers`.
fn generated(
    len: usize,
    least: Vec<usize>,
    covers: fn(&[usize]) -> Vec<Vec<usize>>,
    name: fn(&[usize]) -> String,
) -> Result<Poset> {
    let width = least.len();
    // Each list is stored twice.
    budget::need::<usize>(2 * len * width);
    let mut index = FxHashMap::from_iter([(least.clone(), 0)]);
    let mut lists = vec![least];
    let mut names = Vec::new();
    let mut pairs = Vec::new();
    for lower in 0..len {
        budget::step(16 * width * width);
        names.push(name(&lists[lower]));
        for cover in covers(&lists[lower]) {
            let upper = *index.entry(cover).or_insert_with_key(|cover| {
                lists.push(cover.clone());
                lists.len() as u32 - 1
            });
            budget::push(&mut pairs, (lower as u32, upper));
        }
    }
    Poset::from_indexed(names, &pairs)
}

fn factorial(n: usize) -> Option<usize> {
    (1..=n).try_fold(1, usize::checked_mul)
}

fn tuple(list: &[usize]) -> String {
    format!("({})", list.iter().map(usize::to_string).collect::<Vec<_>>().join(","))
}

/// A rotation lets node `i` take in the next node and that node's right subtree.
fn rotations(tree: &[usize]) -> Vec<Vec<usize>> {
    let mut covers = Vec::new();
    for i in 0..tree.len() {
        let after = i + tree[i] + 1;
        if after < tree.len() && (0..i).all(|j| j + tree[j] < i || j + tree[j] >= after) {
            let mut rotated = tree.to_vec();
            rotated[i] += tree[after] + 1;
            covers.push(rotated);
        }
    }
    covers
}

/// The ways to merge two blocks. A partition lists, for each number, the least one in its block.
fn mergers(partition: &[usize]) -> Vec<Vec<usize>> {
    let leaders: Vec<usize> = (0..partition.len()).filter(|&i| partition[i] == i).collect();
    let mut covers = Vec::new();
    for (place, &kept) in leaders.iter().enumerate() {
        for &merged in &leaders[place + 1..] {
            covers.push(partition.iter().map(|&leader| if leader == merged { kept } else { leader }).collect());
        }
    }
    covers
}

fn blocks(partition: &[usize]) -> String {
    let mut blocks = Vec::new();
    for leader in (0..partition.len()).filter(|&i| partition[i] == i) {
        let members = (leader..partition.len()).filter(|&i| partition[i] == leader);
        blocks.push(format!("{{{}}}", members.map(|i| i.to_string()).collect::<Vec<_>>().join(",")));
    }
    format!("{{{}}}", blocks.join(","))
}

/// The swaps of places at most `reach` apart that add exactly one inversion.
fn swaps(permutation: &[usize], reach: usize) -> Vec<Vec<usize>> {
    let mut covers = Vec::new();
    for i in 0..permutation.len() {
        for j in i + 1..permutation.len().min(i + reach + 1) {
            let between = permutation[i]..permutation[j];
            if !between.is_empty() && !permutation[i + 1..j].iter().any(|value| between.contains(value)) {
                let mut swapped = permutation.to_vec();
                swapped.swap(i, j);
                covers.push(swapped);
            }
        }
    }
    covers
}
