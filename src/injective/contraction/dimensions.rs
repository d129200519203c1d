//! Only the dimensions of the stalks along chains, which need the pairs of persistence and no basis.

use std::cmp::Reverse;

use crate::injective::{Generator, InjectiveComplex};
use crate::linalg::{Echelon, Id, NONE, Wanted};
use crate::poset::{Chains, ElementId, Side};
use crate::{Field, GradedDimension, budget, parallel};

/// The classes that a member of a chain has and the next above it has not, and those that only that one has.
#[derive(Clone, Default)]
pub(in crate::injective) struct Change {
    pub(in crate::injective) born: GradedDimension,
    pub(in crate::injective) dead: GradedDimension,
}

impl<F: Field> InjectiveComplex<F> {
    /// At each element.
    pub(in crate::injective) fn stalks_along(&self, chains: &Chains) -> Vec<GradedDimension> {
        let mut found = parallel::map_as_stage("reducing along chains", chains.members.len(), 1, |chain| {
            self.stalks_from_the_top(&chains.members[chain])
        });
        self.poset().ids().filter_map(|x| found[chains.place(x).0].pop()).collect()
    }

    fn stalks_from_the_top(&self, members: &[ElementId]) -> Vec<GradedDimension> {
        let (mut alive, mut stalks) = (GradedDimension::default(), Vec::new());
        for Change { born, dead } in self.changes_along(members).iter().rev() {
            born.iter().for_each(|(degree, count)| alive.add(degree, count));
            dead.iter().for_each(|(degree, count)| alive.remove(degree, count));
            stalks.push(alive.clone());
        }
        stalks
    }

    /// At each member of an ascending chain. Going down it, a row either gives a class or kills the youngest that it has.
    pub(in crate::injective) fn changes_along(&self, members: &[ElementId]) -> Vec<Change> {
        let of_elements = self.poset().levels(members, Side::Above);
        let level = |generator: Generator| of_elements[self.label(generator).index()];
        let mut order = self.labeled_in(|x| of_elements[x.index()] != NONE);
        let grading = self.grading().select(&order);
        for (_, places) in grading.iter() {
            budget::sort_by_key(&mut order[places], |&generator| Reverse(level(generator)));
        }
        let d = self.d().select(&order, &order);

        let mut changes = budget::filled(Change::default(), members.len());
        let mut echelon = Echelon::default();
        for (degree, places) in grading.iter().rev() {
            echelon.reduce_uncleared(&d, u32::range(places), Wanted::Pairing);
            let level_at = |place: u32| level(order[place.index()]).index();
            for (row, column) in echelon.pairing() {
                match column {
                    None => changes[level_at(row)].born.add(degree, 1),
                    Some(column) if level_at(column) == level_at(row) => {}
                    Some(column) => {
                        changes[level_at(column)].born.add(degree - 1, 1);
                        changes[level_at(row)].dead.add(degree - 1, 1);
                    }
                }
            }
        }
        changes
    }
}
