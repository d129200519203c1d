//! Removing a block from the row of a new generator `g`.
//!
//! The [sources](super::maps) are `g` and the generators of the helping blocks, and the targets are those
//! of the block. The equations of `g` have its entries in the block as constant terms, and the system is
//! grown from those.

use super::arrival::{Arrival, Direction};
use super::basis::Changing;
use super::maps::{Equations, Maps};
use crate::linalg::{Entry, Id};
use crate::{Field, Matrix};

/// The rows of some tied generators.
pub(super) struct TiedRows<F> {
    /// For each tied generator, its entries in one block.
    pub(super) in_block: Vec<Vec<Entry<F>>>,
    /// All the entries of the tied generators in the other blocks. No two of the generators touch the same one of those
    /// blocks.
    pub(super) helpers: Vec<Entry<F>>,
}

/// What is known of a system with constant terms.
enum Solutions<F> {
    /// These rows, which end with the constants, have a relation that involves one of those.
    Among(Matrix<F>),
    None,
    /// The effort ran out.
    Unknown,
}

impl<F: Field> Maps<'_, F> {
    /// The non-zero `φ(b, k)` of a solution. `targets` and `helpers` are those in the row of `g`. It is
    /// `None` if there is none, or if the `effort` runs out.
    pub(super) fn removal(
        &mut self,
        d: &Changing<F>,
        g: Arrival,
        direction: Direction,
        targets: impl Iterator<Item = Arrival>,
        helpers: impl Iterator<Item = Arrival>,
        effort: &mut usize,
    ) -> Option<Vec<(Arrival, Arrival, F)>> {
        let line = d.present(direction, g, g);
        let entry = |k: Arrival| line[line.partition_point(|entry| entry.column < k.raw())].clone();
        self.start(direction, g, Some(helpers.map(entry).collect()));
        let mut constants = Vec::new();
        for l in targets {
            let equation = self.add_equation(d, (g, l), None);
            if self.is_complete(equation) {
                // This equation has a constant term but no unknown, so there is no solution. That is the most common end.
                return None;
            }
            constants.push((equation, entry(l).value));
        }
        let mut row = Matrix::zero(0, constants.len());
        row.push_row(constants);
        let Solutions::Among(rows) = self.solve(d, &row, effort) else { return None };

        let unknowns = rows.rows() - 1;
        let solution: Vec<(u32, F)> =
            self.relations_from(&rows, unknowns).row(0).before(u32::at(unknowns)).cloned().collect();
        let change = |(unknown, value): (u32, F)| {
            let (b, k) = self.unknown(unknown);
            (b, k, value)
        };
        Some(solution.into_iter().map(change).collect())
    }

    /// Whether it is proved that the block can be removed from no combination of the rows. To keep the system
    /// linear, every helper may help whatever the coefficient of its row. So a solution proves nothing.
    /// `first` is the first of their batch, and stands for the combination in the system.
    pub(super) fn cannot_remove(
        &mut self,
        d: &Changing<F>,
        first: Arrival,
        direction: Direction,
        TiedRows { in_block, helpers }: TiedRows<F>,
        effort: &mut usize,
    ) -> bool {
        self.start(direction, first, Some(helpers));
        let mut constants = Vec::new();
        for (row, entries) in (0..).zip(&in_block) {
            for entry in entries {
                let equation = self.add_equation(d, (first, Arrival::from_raw(entry.column)), None);
                constants.push((row, equation, entry.value.clone()));
            }
        }
        let constants = Matrix::from_triples(in_block.len(), constants.len(), constants);
        matches!(self.solve(d, &constants, effort), Solutions::None)
    }

    /// Grows the system until it tells whether it can be solved for some combination of the `constants`.
    fn solve(&mut self, d: &Changing<F>, constants: &Matrix<F>, effort: &mut usize) -> Solutions<F> {
        while self.grow(d, effort).is_some() {
            let rows = self.rows(Equations::All, 0, constants);
            if self.has_relation(&rows, constants.rows()) {
                return Solutions::Among(rows);
            }
            if self.is_whole() || !self.has_relation(&self.rows(Equations::Complete, 0, constants), constants.rows()) {
                return Solutions::None;
            }
        }
        Solutions::Unknown
    }
}
