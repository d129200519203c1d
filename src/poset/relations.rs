//! From any generating relations to covers in a linear extension.

use std::fmt::Display;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::names::{NameList, Names, Table};
use super::order::{ranks, saturate};
use super::reach::Reach;
use super::{Edges, ElementId, Poset};
use crate::linalg::{Id, Lists, NONE, indices, positions};
use crate::{Error, Result, budget, limits, parallel};

impl Poset {
    /// The poset on `elements` that the `relations` generate, where `(a, b)` means `a ≤ b`.
    /// Implied pairs are allowed. A cycle, a repeated element or an unlisted one is an error.
    pub fn new<N: Display>(
        elements: impl IntoIterator<Item = N>,
        relations: impl IntoIterator<Item = (N, N)>,
    ) -> Result<Self> {
        let list = NameList::checked(elements.into_iter().map(|name| name.to_string()).collect())?;
        limits::check("the number of elements", list.names.len(), limits::FACES)?;
        let find = |name: N| {
            let name = name.to_string();
            list.find(&name).ok_or_else(|| Error::unknown("element", &name, &list.names))
        };
        let pairs = relations.into_iter().map(|(a, b)| Ok((find(a)?, find(b)?))).collect::<Result<Vec<_>>>()?;
        Self::from_indexed(list.names, &pairs)
    }

    /// As [`Poset::new`], on the elements that the relations mention.
    pub fn from_relations<N: Display>(relations: impl IntoIterator<Item = (N, N)>) -> Result<Self> {
        Self::from_named_relations(&mut relations.into_iter().map(|(a, b)| (a.to_string(), b.to_string())))
    }

    fn from_named_relations(relations: &mut dyn Iterator<Item = (String, String)>) -> Result<Self> {
        let (mut names, mut index) = (Vec::new(), FxHashMap::default());
        let mut intern = |name: String| {
            budget::step(32);
            *index.entry(name).or_insert_with_key(|name: &String| {
                names.push(name.clone());
                names.len() as u32 - 1
            })
        };
        let pairs: Vec<_> = relations.map(|(a, b)| (intern(a), intern(b))).collect();
        limits::check("the number of elements", names.len(), limits::FACES)?;
        Self::from_indexed(names, &pairs)
    }

    /// The poset on distinct names, with relations between their positions. Elements are listed by rank, which makes
    /// the layers that run in parallel as wide as they can be.
    pub(crate) fn from_indexed(mut names: Vec<String>, pairs: &[(u32, u32)]) -> Result<Self> {
        Self::taking_names(&mut names, pairs)
    }

    /// [`Self::from_indexed`], which leaves the names where they are if it fails.
    pub(crate) fn taking_names(names: &mut [String], pairs: &[(u32, u32)]) -> Result<Self> {
        Ok(Self::with_places(names, pairs)?.0)
    }

    /// [`Self::taking_names`], and the place that each name has got.
    pub(crate) fn with_places(names: &mut [String], pairs: &[(u32, u32)]) -> Result<(Self, Vec<u32>)> {
        let strict = pairs.iter().copied().filter(|(a, b)| a != b);
        let up = Lists::group(names.len(), strict.clone());
        let order = by_rank(&up)
            .map_err(|cycle| Error::Cycle { elements: cycle.iter().map(|&x| names[x as usize].clone()).collect() })?;
        let position: Vec<u32> = positions(&order, order.len());
        let names = order.iter().map(|&x| std::mem::take(&mut names[x as usize])).collect();
        let poset = Self::from_sorted(names, strict.map(|(a, b)| (position[a as usize], position[b as usize])));
        Ok((poset, position))
    }

    /// The poset on distinct names in a linear extension, which is kept. `leq` is the order on their places.
    pub(crate) fn from_comparisons(names: Vec<String>, leq: impl Fn(usize, usize) -> bool + Sync) -> Self {
        let len = names.len();
        let covers_of = |x: usize| {
            let mut covers: Vec<ElementId> = Vec::new();
            budget::step(len - x);
            for y in (x + 1..len).filter(|&y| leq(x, y)) {
                budget::step(covers.len());
                if !covers.iter().rev().any(|cover| leq(cover.index(), y)) {
                    covers.push(ElementId::at(y));
                }
            }
            covers
        };
        let up = parallel::map(len, parallel::grain(len, len.saturating_mul(len)), covers_of).into_iter().collect();
        Self::from_upper_covers(up, Names::new(Table::Listed(Arc::new(NameList::new(names)))))
    }

    /// The poset on distinct names in a linear extension, which is kept: every relation has `a < b`.
    pub(crate) fn from_sorted(names: Vec<String>, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let up = transitive_reduction(Lists::group(names.len(), pairs).cast());
        Self::from_upper_covers(up, Names::new(Table::Listed(Arc::new(NameList::new(names)))))
    }
}

/// The indices by the longest path that ends at each, or a cycle with its first index repeated.
fn by_rank(up: &Lists) -> Result<Vec<u32>, Vec<u32>> {
    let mut waiting = vec![0u32; up.len()];
    up.items().iter().for_each(|&y| waiting[y as usize] += 1);
    let mut order: Vec<u32> = indices(0..up.len());
    order.retain(|&x| waiting[x as usize] == 0);
    let mut start = 0;
    while start < order.len() {
        let end = order.len();
        for i in start..end {
            budget::step(1 + up[order[i]].len());
            for &y in &up[order[i] as usize] {
                waiting[y as usize] -= 1;
                if waiting[y as usize] == 0 {
                    order.push(y);
                }
            }
        }
        order[end..].sort_unstable();
        start = end;
    }
    let Some(mut x) = waiting.iter().position(|&count| count > 0) else { return Ok(order) };
    // Each element that still waits has a waiting one below it, so walking down must come round.
    let mut below = vec![NONE; up.len()];
    up.pairs().filter(|&(a, _)| waiting[a as usize] > 0).for_each(|(a, b)| below[b as usize] = a);
    for _ in 0..up.len() {
        x = below[x] as usize;
    }
    let mut cycle: Vec<u32> =
        std::iter::successors(Some(below[x]), |&z| (z as usize != x).then(|| below[z as usize])).collect();
    cycle.reverse();
    let first = (0..cycle.len()).min_by_key(|&i| cycle[i]).unwrap_or(0);
    cycle.rotate_left(first);
    cycle.push(cycle[0]);
    Err(cycle)
}

/// The covers among relations that all go to larger indices.
pub(super) fn transitive_reduction(mut up: Edges) -> Edges {
    const FEW: usize = 32;
    up.sort_each();
    let rank = ranks(&up);
    let reach = std::cell::LazyCell::new(|| Reach::new(&up));
    let mut covers = Lists::default();
    let mut kept: Vec<ElementId> = Vec::new();
    for (x, above) in up.iter().enumerate() {
        // With many relations at `x`, one search from all of them beats a query for each.
        let implied = std::cell::LazyCell::new(|| {
            let next: Vec<ElementId> = above.iter().flat_map(|&y| &up[y]).copied().collect();
            saturate(&up, &next, |z| Some(&z) <= above.last())
        });
        budget::step(above.len());
        for &y in above {
            let is_cover = || match kept.len() {
                _ if rank[y.index()] == rank[x] + 1 => true,
                0..FEW => !reach.reaches(&up, &kept, y),
                _ => implied.binary_search(&y).is_err(),
            };
            if kept.last() != Some(&y) && is_cover() {
                kept.push(y);
            }
        }
        covers.push(kept.drain(..));
    }
    covers
}
