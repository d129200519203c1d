//! Where the cells of an input are, along some chains that cover its poset.

use super::cell::Cell;
use crate::linalg::{Id, NONE};
use crate::poset::{Chains, ElementId, Side};
use crate::{MonotoneMap, Poset, budget};

pub(super) struct Levels {
    pub(super) chains: Chains,
    /// For each chain, the [level](crate::Poset::levels) of each cell.
    pub(super) levels: Vec<Vec<u32>>,
    pub(super) side: Side,
}

impl Levels {
    /// The levels of cells with these labels on the target of `f`, along chains of its source.
    pub(super) fn new(labels: &[ElementId], f: &MonotoneMap, side: Side, chains: Chains) -> Self {
        let along = |members: &[ElementId]| {
            let images: Vec<ElementId> = members.iter().map(|&x| f.image(x)).collect();
            let of_elements = f.target().levels(&images, side);
            budget::need::<u32>(labels.len());
            labels.iter().map(|label| of_elements[label.index()]).collect()
        };
        Levels { levels: chains.members.iter().map(along).collect(), chains, side }
    }

    /// The levels of the products of two injectives, one with a label in `left` and one with a label in `right`.
    pub(super) fn of_products(poset: &Poset, chains: Chains, left: &[ElementId], right: &[ElementId]) -> Self {
        let along = |members: &[ElementId]| {
            let of_elements = poset.levels(members, Side::Above);
            let mut levels = Vec::new();
            budget::reserve(&mut levels, left.len() * right.len());
            for first in left.iter().map(|label| of_elements[label.index()]) {
                budget::step(right.len());
                let seconds = right.iter().map(|label| of_elements[label.index()]);
                levels.extend(seconds.map(|second| if first.max(second) == NONE { NONE } else { first.min(second) }));
            }
            levels
        };
        Levels { levels: chains.members.iter().map(along).collect(), chains, side: Side::Above }
    }

    pub(super) fn list_cells(&self, x: ElementId, cells: &mut Vec<Cell>) {
        let (chain, here) = self.chains.place(x);
        let is_here =
            |level: u32| level != NONE && if let Side::Above = self.side { level >= here } else { level <= here };
        let levels = &self.levels[chain];
        budget::step(levels.len());
        cells.extend(Cell::range(0..levels.len()).filter(|cell| is_here(levels[cell.index()])));
    }
}
