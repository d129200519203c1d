//! Finding the intervals that have local cohomology.

use super::support::Model;
use crate::injective::{Exactness, Generator};
use crate::linalg::{Lists, Marks, Numbering};
use crate::poset::ElementId;
use crate::{Field, budget};

/// Scratch space for one thread.
pub(super) struct Intervals<F> {
    star: Numbering<ElementId>,
    ascending: Vec<ElementId>,
    /// For each `y` in the star, the generators labeled in `[x, y]`.
    labeled: Lists<u32, Generator>,
    list: Vec<Generator>,
    seen: Marks<Generator>,
    exactness: Exactness<F>,
}

impl<F> Default for Intervals<F> {
    fn default() -> Self {
        Intervals {
            star: Numbering::default(),
            ascending: Vec::new(),
            labeled: Lists::default(),
            list: Vec::new(),
            seen: Marks::default(),
            exactness: Exactness::default(),
        }
    }
}

impl<F: Field> Intervals<F> {
    /// Gives `found` each `y`, ascending, for which `[x, y]` has cohomology.
    pub(super) fn with_cohomology(&mut self, model: &Model<F>, x: ElementId, mut found: impl FnMut(ElementId)) {
        let poset = model.complex.poset();
        self.star.set(poset.len(), [x]);
        let mut explored = 0;
        while let Some(&y) = self.star.ids().get(explored) {
            budget::step(poset.up()[y].len());
            poset.up()[y].iter().for_each(|&cover| self.star.insert(cover));
            explored += 1;
        }
        self.ascending.clear();
        self.ascending.extend_from_slice(self.star.ids());
        self.ascending.sort_unstable();
        self.star.set(poset.len(), self.ascending.iter().copied());

        self.labeled.clear();
        self.seen.reserve(model.complex.len());
        for &y in &self.ascending {
            self.list.clear();
            for place in poset.down()[y].iter().filter_map(|&below| self.star.place(below)) {
                self.seen.extend_new(&self.labeled[place], &mut self.list);
            }
            self.seen.remove_all(&self.list);
            self.list.extend_from_slice(&model.own[y]);
            self.list.sort_unstable();
            self.labeled.push_slice(&self.list);
            if !self.exactness.of_part(&model.complex, &self.list) {
                found(y);
            }
        }
    }
}
