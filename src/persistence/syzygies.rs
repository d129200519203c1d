//! Syzygies under either kind of order, and the free resolution that they give.

use super::order::Order;
use crate::linalg::{Among, Echelon, GradedRows, Id, Lists, Syzygies, Wanted, indices};
use crate::poset::{ElementId, Side};
use crate::{Field, Poset};

impl Order {
    /// For [sorted](GradedRows::sorted) rows.
    pub(super) fn syzygies<F: Field>(&self, given: &GradedRows<F>, among: Among) -> Syzygies<F> {
        match self {
            Order::Parameters(_) => given.syzygies(among),
            Order::Poset(poset) => element_by_element(poset, given, among),
        }
    }
}

/// The minimal free resolution of what some rows generate. Its first term is some of those rows, and
/// the columns of each later one are the rows of the one before. Each is sorted, and none is empty.
pub(super) fn resolve<F: Field>(
    mut rows: GradedRows<F>,
    syzygies: impl Fn(&GradedRows<F>) -> Syzygies<F>,
) -> Vec<GradedRows<F>> {
    let mut terms = Vec::new();
    loop {
        rows = rows.sorted();
        let Syzygies { needed, kernel } = syzygies(&rows);
        if needed.is_empty() {
            return terms;
        }
        terms.push(rows.select(&needed));
        rows =
            GradedRows { rows: kernel.rows.select(&indices::<u32>(0..kernel.len()), &needed), grades: kernel.grades };
    }
}

/// One elimination at each element, from the bottom up.
///
/// Invariant: the syzygies that are known generate all those at each element that has been visited.
fn element_by_element<F: Field>(poset: &Poset, given: &GradedRows<F>, among: Among) -> Syzygies<F> {
    let labels: Vec<ElementId> = given.grades.iter().map(|point| ElementId::from_raw(point[0])).collect();
    let present: Lists<ElementId, u32> = poset.labeled_lists(&labels, Side::Below);
    let mut found = Syzygies { needed: Vec::new(), kernel: GradedRows::none(given.len(), 1) };
    let mut syzygies_below: Lists<ElementId, u32> = Lists::default();
    let mut echelon = Echelon::default();
    for x in poset.ids() {
        let mut known: Vec<u32> = poset.down()[x].iter().flat_map(|&below| &syzygies_below[below]).copied().collect();
        known.sort_unstable();
        known.dedup();
        if poset.down()[x].iter().all(|&below| present[below].len() < present[x].len()) {
            echelon.reduce(&given.rows, &present[x], Wanted::Rows);
            found.needed.extend(echelon.pivots().iter().map(|pivot| pivot.row).filter(|row| labels[row.index()] == x));
            if among != Among::Nothing {
                let counts = |row: &u32| among == Among::All || found.needed.binary_search(row).is_ok();
                echelon.reduce(&found.kernel.rows, &known, Wanted::Rows);
                echelon.reduce_uncleared(&given.rows, present[x].iter().copied().filter(counts), Wanted::Relations);
                for _ in 0..echelon.relations.rows() {
                    known.push(u32::at(found.kernel.grades.len()));
                    found.kernel.grades.push(&[x.raw()]);
                }
                found.kernel.rows.extend(&echelon.relations);
            }
        }
        syzygies_below.push(known);
    }
    found
}
