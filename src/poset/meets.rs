//! Comparing elements of a deep poset, and finding their meets, through a cover by a few chains.

use super::grid::Grid;
use super::{Chains, ElementId, Poset, Side};
use crate::budget;
use crate::linalg::Id;
use crate::memo::Memo;
use crate::plan::thresholds::{LONG, MOST_CHAINS, SMALL};

/// The [level](Poset::levels) of each element on each chain.
pub(crate) struct LevelTable {
    chains: Chains,
    levels: Vec<Vec<u32>>,
    has_meets: Memo<bool>,
}

impl LevelTable {
    /// The table, or `None` unless a few long chains cover the poset, or the poset is small.
    pub(super) fn new(poset: &Poset) -> Option<Self> {
        let most =
            if poset.len() < SMALL.get() { poset.len() } else { MOST_CHAINS.get().min(poset.len() / LONG.get()) };
        let chains = poset.cover_by_chains(most)?;
        let levels = chains.members.iter().map(|members| poset.levels(members, Side::Above)).collect();
        Some(LevelTable { chains, levels, has_meets: Memo::new() })
    }

    #[inline]
    pub(super) fn leq(&self, x: ElementId, y: ElementId) -> bool {
        let (chain, level) = self.chains.place(x);
        self.levels[chain][y.index()].present() >= Some(level)
    }

    /// On each chain that has one, the highest member below both.
    #[inline]
    fn below_both(&self, x: ElementId, y: ElementId) -> impl Iterator<Item = ElementId> {
        self.chains.members.iter().zip(&self.levels).filter_map(move |(members, levels)| {
            let level = levels[x.index()].present()?.min(levels[y.index()].present()?);
            Some(members[level.index()])
        })
    }

    /// Whether any two of these elements have a meet, or nothing below them both.
    fn have_meets(&self, elements: &[ElementId]) -> bool {
        budget::step(elements.len() * elements.len() * self.levels.len());
        let has_meet = |x, y| {
            let last = self.below_both(x, y).max();
            last.is_none_or(|last| self.below_both(x, y).all(|other| self.leq(other, last)))
        };
        elements.iter().enumerate().all(|(place, &x)| elements[..place].iter().all(|&y| has_meet(x, y)))
    }
}

/// The meets of a poset in which two elements with anything below them both have a largest such element: their *meet*.
pub(crate) enum Meets<'a> {
    OnGrid(&'a Grid),
    ByLevels(&'a LevelTable),
}

impl Poset {
    /// The meets, if the poset has them, and is a grid or has a [`LevelTable`].
    ///
    /// Add a least and a largest element. That is a lattice as soon as any two lower covers of one
    /// element have a meet, by induction on an upper bound of the two elements whose meet is wanted.
    pub(crate) fn meets(&self) -> Option<Meets<'_>> {
        if let Some(grid) = self.as_grid() {
            return Some(Meets::OnGrid(grid));
        }
        let table = self.level_table()?;
        let has_meets = table.has_meets.get_or_compute(|| {
            let maximal: Vec<ElementId> = self.maximal_ids().collect();
            table.have_meets(&maximal) && self.down().iter().all(|covers| table.have_meets(covers))
        });
        has_meets.then_some(Meets::ByLevels(table))
    }
}

impl Meets<'_> {
    /// The meet of two elements, or `NONE` if nothing is below both.
    #[inline]
    pub(crate) fn of(&self, x: ElementId, y: ElementId) -> ElementId {
        match self {
            Meets::OnGrid(grid) => grid.meet(x, y),
            Meets::ByLevels(table) => table.below_both(x, y).max().unwrap_or(ElementId::NONE),
        }
    }

    /// The meet of some elements, or `None` if nothing is below them all or one of them is `NONE`.
    #[inline]
    pub(crate) fn of_all(&self, mut elements: impl Iterator<Item = ElementId>) -> Option<ElementId> {
        let first = elements.next()?.present()?;
        elements.try_fold(first, |meet, x| self.of(meet, x.present()?).present())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gf2;
    use crate::laws::Runner;

    #[test]
    fn meets_are_found_just_where_the_definition_gives_them() {
        let mut outcomes = [0, 0];
        for any in Runner::default().with_cases(300).draws::<Gf2>() {
            let poset = any.poset();
            let meet = |x: ElementId, y: ElementId| {
                let (first, second) = (poset.at(x).closure(), poset.at(y).closure());
                let common: Vec<ElementId> = poset.ids().filter(|&z| first.has(z) && second.has(z)).collect();
                let Some(&last) = common.last() else { return Some(ElementId::NONE) };
                (poset.at(last).closure().len() == common.len()).then_some(last)
            };
            let pairs = || poset.ids().flat_map(|x| poset.ids().map(move |y| (x, y)));
            let expected: Option<Vec<ElementId>> = pairs().map(|(x, y)| meet(x, y)).collect();
            let found = poset.meets().map(|meets| pairs().map(|(x, y)| meets.of(x, y)).collect());
            assert!(poset.is_empty() || found == expected, "{poset}");
            outcomes[usize::from(found.is_some())] += 1;
        }
        assert!(outcomes[0] > 10 && outcomes[1] > 10, "{outcomes:?}");
    }
}
