//! Only the dimensions of the stalks along chains, which need the [pairing](crate::injective::pairing) and no basis.

use crate::injective::{InjectiveComplex, Pivot};
use crate::linalg::Id;
use crate::poset::{Chains, ElementId, Side};
use crate::{Field, GradedDimension, budget, parallel};

/// How the stalk at a member of a chain differs from that at the next member above: the classes that it gains, and
/// those that it loses.
#[derive(Clone, Default)]
pub(in crate::injective) struct Change {
    pub(in crate::injective) born: GradedDimension,
    pub(in crate::injective) dead: GradedDimension,
}

impl<F: Field> InjectiveComplex<F> {
    /// The dimensions of the stalk at each element.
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

    /// The change at each member of an ascending chain.
    pub(in crate::injective) fn changes_along(&self, members: &[ElementId]) -> Vec<Change> {
        let levels = self.poset().levels(members, Side::Above);
        let mut changes = budget::filled(Change::default(), members.len());
        for Pivot { degree, row, column } in self.pivots_by_level(&|x| levels[x.index()]) {
            match column {
                None => changes[row.index()].born.add(degree, 1),
                Some(column) if column == row => {}
                Some(column) => {
                    changes[column.index()].born.add(degree - 1, 1);
                    changes[row.index()].dead.add(degree - 1, 1);
                }
            }
        }
        changes
    }
}
