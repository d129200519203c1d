//! The persistence pairing: the one reduction under every barcode.
//!
//! The rows and columns of a differential are sorted by degree, and within a degree by the time at which they enter.
//! Each row is reduced by earlier ones. It then is zero, and gives birth to a class, or ends in a column, and kills
//! the class that was born there. The degrees are taken from the top down, so a row that a higher one has killed is
//! known to reduce to zero, and is skipped.

use std::cmp::Reverse;

use super::{Generator, Grading, InjectiveComplex};
use crate::field::sharing::{apply, shared};
use crate::linalg::{Echelon, Id, NONE, Wanted};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, budget};

/// A row that no other kills.
#[derive(Clone, Copy)]
pub(crate) struct Pivot {
    /// The degree of the row.
    pub(crate) degree: Degree,
    pub(crate) row: u32,
    /// The column, one degree lower, whose class the row kills. Without one, the row's own class never dies.
    pub(crate) column: Option<u32>,
}

/// The pairing of a differential that raises degrees, and whose rows and columns are sorted.
#[apply(shared)]
pub(crate) fn pivots<F: Field>(grading: &Grading, d: &Matrix<F>) -> Vec<Pivot> {
    let (mut found, mut echelon) = (Vec::new(), Echelon::default());
    for (degree, rows) in grading.iter().rev() {
        echelon.reduce_uncleared(d, u32::range(rows), Wanted::Pairing);
        for (row, column) in echelon.pairing() {
            budget::push(&mut found, Pivot { degree, row, column });
        }
    }
    found
}

impl<F: Field> InjectiveComplex<F> {
    /// The pairing along a chain, on which each label has a level, or `NONE` if no stalk there has it. Generators
    /// enter from the highest level down. Each row and column of the result is given by its level.
    pub(crate) fn pivots_by_level(&self, level_of_label: &dyn Fn(ElementId) -> u32) -> Vec<Pivot> {
        let level = |generator: Generator| level_of_label(self.label(generator));
        let mut order = self.labeled_in(|x| level_of_label(x) != NONE);
        let grading = self.grading().select(&order);
        for (_, places) in grading.iter() {
            budget::sort_by_cached_key(&mut order[places], |&generator| Reverse(level(generator)));
        }
        let mut found = pivots(&grading, &self.d().select(&order, &order));
        for Pivot { row, column, .. } in &mut found {
            *row = level(order[row.index()]);
            *column = column.map(|column| level(order[column.index()]));
        }
        found
    }
}
