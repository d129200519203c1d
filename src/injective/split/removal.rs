//! Removing a block from the row of a new generator `g`.
//!
//! The [sources](super::maps) are `g` and the generators of the helping blocks, and the targets are those
//! of the block. The equations of `g` have its entries in the block as constant terms, and the system is
//! grown from those.

use super::arrival::{Arrival, Direction};
use super::basis::Changing;
use super::maps::{Equations, Maps};
use crate::Field;
use crate::linalg::Id;

impl<F: Field> Maps<'_, F> {
    /// The non-zero `φ(b, k)` of a solution. `targets` and `helpers` are those in the row of `g`. It is
    /// `None` if there is none, or if the `effort` runs out.
    pub(super) fn removal(
        &mut self,
        d: &Changing<F>,
        g: Arrival,
        direction: Direction,
        targets: impl Iterator<Item = Arrival>,
        helpers: Vec<Arrival>,
        effort: &mut usize,
    ) -> Option<Vec<(Arrival, Arrival, F)>> {
        self.start(direction, g, Some(helpers));
        let line = d.present(direction, g, g);
        let mut constants = Vec::new();
        for l in targets {
            let equation = self.add_equation(d, (g, l), None);
            if self.is_complete(equation) {
                // It has no unknown. That is the most common end.
                return None;
            }
            constants.push(line[line.partition_point(|entry| entry.column < l.raw())].value.clone());
        }
        let rows = loop {
            self.grow(d, effort)?;
            let rows = self.rows(Equations::All, 0, &constants);
            if self.spans_last(&rows) {
                break rows;
            }
            if self.is_whole() || !self.spans_last(&self.rows(Equations::Complete, 0, &constants)) {
                return None;
            }
        };

        let unknowns = rows.rows() - 1;
        let solution: Vec<(u32, F)> =
            self.relations_from(&rows, unknowns).row(0).before(u32::at(unknowns)).cloned().collect();
        let change = |(unknown, value): (u32, F)| {
            let (b, k) = self.unknown(unknown);
            (b, k, value)
        };
        Some(solution.into_iter().map(change).collect())
    }
}
