//! Sparse row reduction: the one elimination under ranks, kernels, solving and both kernels.
//!
//! Rows are taken in order. Multiples of earlier rows are added to each until its last entry is in a
//! column where no earlier row ends; that entry is its *pivot*. A row that reaches zero instead gives
//! a *relation*: the combination of it, with coefficient 1, and of earlier rows with pivots that is
//! zero. That combination is unique, so the dense route gives the same one.
//!
//! ```text
//! row 0   1 1 .        1 1 .    pivot in column 1
//! row 1   . 1 1   →    . 1 1    pivot in column 2
//! row 2  -1 . 1        . . .    relation: row 0 − row 1 + row 2
//! ```
//!
//! Invariant: the rows and the columns of the pivots form an invertible block, and every row that
//! has been taken is in the span of the rows with pivots.

use std::ops::Range;

use super::accumulator::Entry;
use super::packed::PackedRows;
use super::{Accumulator, Id, Matrix, NONE, dense, raw};
use crate::field::reciprocal;
use crate::{Field, budget};

/// The result of the last reduction, and scratch space for the next.
pub(crate) struct Echelon<F> {
    pivots: Vec<Pivot>,
    /// For each column, one more than the place of its pivot in `pivots`, or 0.
    pivot_of_column: Vec<u32>,
    /// The pivot rows that changed. Most do not, and are read where they lie.
    changed: Matrix<F>,
    /// For each row of `changed`, the multiple of each pivot's reduced row that was added to it.
    /// Relations are unwound from these, since keeping one for every row can take quadratic time.
    additions: Matrix<F>,
    /// Over GF(2), some of the reduced rows without their pivots, by their places in `pivots`.
    packed: PackedRows,
    /// The row that is being reduced, and what has been added to it.
    row: Accumulator<F>,
    row_additions: Vec<Entry<F>>,
    /// The rows that the last [`Self::reduce_uncleared`] took.
    uncleared: Vec<u32>,
    /// Over the rows of the matrix: one for each row without a pivot, in their order.
    pub(crate) relations: Matrix<F>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pivot {
    pub(crate) row: u32,
    pub(crate) column: u32,
    /// Where its reduced row lies in [`Echelon::changed`], or `NONE`.
    changed: u32,
}

impl Pivot {
    pub(super) fn new(row: u32, column: u32) -> Self {
        Pivot { row, column, changed: NONE }
    }
}

/// What a reduction must find. The pivots are always an invertible block of the full rank. Over Q
/// the dense route proves only what is wanted beyond that.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Wanted {
    /// Nothing more. The reduction stops early if it reaches this bound on the rank.
    Rank { at_most: usize },
    /// Which rows have pivots: those that do not depend on earlier ones.
    Rows,
    /// The rows with pivots, and the very column in which each ends when it is reduced: the persistence pairs.
    Pairing,
    /// The rows with pivots, and the relations of the others.
    Relations,
    /// As for `Relations`, but the rows from `first_target` on get no pivot. Their relations hold
    /// in the columns of the pivots alone, and so solve a system in the invertible block. Which rows
    /// and columns that block has does not depend on the targets.
    Solutions { first_target: u32 },
}

impl Wanted {
    pub(super) fn has_relations(self) -> bool {
        matches!(self, Wanted::Relations | Wanted::Solutions { .. })
    }

    pub(super) fn first_target(self) -> u32 {
        if let Wanted::Solutions { first_target } = self { first_target } else { NONE }
    }

    pub(super) fn most_pivots(self) -> usize {
        if let Wanted::Rank { at_most } = self { at_most } else { usize::MAX }
    }
}

/// Sparse steps before the dense route is first considered.
const PATIENCE: usize = 1 << 14;

/// Fewer rows are not worth a stage of the progress.
const MANY_ROWS: usize = 64;

impl<F> Default for Echelon<F> {
    fn default() -> Self {
        Echelon {
            pivots: Vec::new(),
            pivot_of_column: Vec::new(),
            changed: Matrix::default(),
            additions: Matrix::default(),
            packed: PackedRows::default(),
            row: Accumulator::default(),
            row_additions: Vec::new(),
            uncleared: Vec::new(),
            relations: Matrix::default(),
        }
    }
}

impl<F: Field> Echelon<F> {
    /// Reduces every row of `matrix`.
    pub(crate) fn of(matrix: &Matrix<F>, wanted: Wanted) -> Self {
        let mut echelon = Self::default();
        echelon.reduce_all(matrix, wanted);
        echelon
    }

    /// Forgets the last reduction, and reduces every row of `matrix`.
    pub(crate) fn reduce_all(&mut self, matrix: &Matrix<F>, wanted: Wanted) {
        // With the pivots forgotten, no row is cleared.
        self.clear();
        self.reduce_uncleared(matrix, u32::range(0..matrix.rows()), wanted);
    }

    /// Forgets the last reduction, and reduces the given ascending `rows` of `matrix`.
    pub(crate) fn reduce(&mut self, matrix: &Matrix<F>, rows: &[impl Id], wanted: Wanted) {
        self.run(matrix, raw(rows), wanted, PATIENCE);
    }

    /// Clearing: the candidates that were not the column of a pivot in the last reduction.
    ///
    /// Let the last reduction be of `B`, and let the candidates be the rows of a matrix `D` with
    /// `B·D = 0`. The rows of `B` are then relations among those of `D`, and the pivots are an
    /// invertible block of them. So each relation of `D` is, in just one way, a combination of rows
    /// of `B` plus a relation that uses no pivot's column. Leaving those rows out therefore keeps the
    /// rank of `D`, and the relations that remain are a basis of the homology between `B` and `D`.
    #[inline]
    pub(crate) fn uncleared<I: Id>(&self, candidates: impl IntoIterator<Item = I>) -> impl Iterator<Item = I> {
        candidates.into_iter().filter(|&candidate| !self.is_pivot(candidate))
    }

    /// Reduces the [uncleared](Self::uncleared) ones among ascending rows, and counts them.
    #[inline]
    pub(crate) fn reduce_uncleared<I: Id>(
        &mut self,
        matrix: &Matrix<F>,
        candidates: impl IntoIterator<Item = I>,
        wanted: Wanted,
    ) -> usize {
        let rows = self.take_uncleared(candidates);
        self.run(matrix, &rows, wanted, PATIENCE);
        self.uncleared = rows;
        self.uncleared.len()
    }

    /// [`Self::reduce_uncleared`] by the sparse route alone. Its steps are taken from `effort`, and it
    /// gives up when those run out, or seem sure to. Later rows take more, so the first get a small share.
    pub(crate) fn try_uncleared(
        &mut self,
        matrix: &Matrix<F>,
        candidates: Range<usize>,
        effort: &mut usize,
    ) -> Option<()> {
        const FIRST_SHARE: f64 = 1.0 / 32.0;
        self.uncleared = self.take_uncleared(u32::range(candidates));
        self.start(matrix);
        for place in 0..self.uncleared.len() {
            self.take_row(matrix, self.uncleared[place], Wanted::Rows);
            let done = (place + 1) as f64 / self.uncleared.len() as f64;
            if self.row.work as f64 > *effort as f64 * (FIRST_SHARE + done * done).min(1.0) {
                return None;
            }
        }
        *effort -= self.row.work;
        Some(())
    }

    /// Goes on with the last reduction, by the sparse route, after `matrix` has got one more row. It
    /// gives the column of that row's pivot, or else leaves its relation as the only one.
    pub(crate) fn reduce_last_row(&mut self, matrix: &Matrix<F>) -> Option<u32> {
        let (i, known) = (u32::at(matrix.rows() - 1), self.pivots.len());
        self.pivot_of_column.resize(matrix.columns(), 0);
        self.relations.clear();
        self.take_row(matrix, i, Wanted::Relations);
        self.pivots.get(known).map(|pivot| pivot.column)
    }

    #[inline]
    fn take_uncleared<I: Id>(&mut self, candidates: impl IntoIterator<Item = I>) -> Vec<u32> {
        let mut rows = std::mem::take(&mut self.uncleared);
        rows.clear();
        for row in self.uncleared(candidates) {
            budget::push(&mut rows, row.raw());
        }
        rows
    }

    /// Each row that the last [`Self::reduce_uncleared`] took, with the column of its pivot if it has one.
    pub(crate) fn pairing(&self) -> impl Iterator<Item = (u32, Option<u32>)> {
        let mut pivots = self.pivots.iter().peekable();
        self.uncleared.iter().map(move |&row| (row, pivots.next_if(|pivot| pivot.row == row).map(|pivot| pivot.column)))
    }

    /// In the order of their rows.
    pub(crate) fn pivots(&self) -> &[Pivot] {
        &self.pivots
    }

    #[inline]
    pub(crate) fn is_pivot(&self, column: impl Id) -> bool {
        self.pivot_of_column.get(column.index()).is_some_and(|&place| place != 0)
    }

    /// Forgets the last reduction.
    #[inline]
    pub(crate) fn clear(&mut self) {
        for pivot in &self.pivots {
            self.pivot_of_column[pivot.column.index()] = 0;
        }
        self.pivots.clear();
        self.changed.clear();
        self.additions.clear();
        self.packed.clear();
        self.relations.clear();
    }

    /// The dense route is considered once the sparse one has taken `patience` steps.
    #[inline]
    fn run(&mut self, matrix: &Matrix<F>, rows: &[u32], wanted: Wanted, mut patience: usize) {
        self.start(matrix);
        budget::step(rows.len());
        let stage = (rows.len() >= MANY_ROWS).then(|| budget::Stage::start("eliminating", rows.len()));
        let (most_pivots, first_target) = (wanted.most_pivots(), wanted.first_target());
        for (done, &i) in rows.iter().enumerate() {
            if self.pivots.len() == most_pivots {
                return;
            }
            self.take_row(matrix, i, wanted);
            if let Some(stage) = &stage {
                stage.advance_to(done + 1);
            }
            if self.row.work > patience {
                // Switching once the sparse route has cost what the dense one will loses at most half.
                // The targets count only when they are reached, so that they cannot affect the pivots.
                let counted = if i < first_target { rows.partition_point(|&i| i < first_target) } else { rows.len() };
                let Some(block) = dense::Block::new(matrix, &rows[..counted], wanted) else {
                    patience = usize::MAX;
                    continue;
                };
                patience = block.cost();
                if patience <= self.row.work {
                    drop(stage);
                    let block =
                        if i < first_target { block.with_rows(rows) } else { block.in_columns_of(&self.pivots) };
                    return self.reduce_dense(&block);
                }
            }
        }
    }

    #[inline]
    fn start(&mut self, matrix: &Matrix<F>) {
        self.clear();
        if self.pivot_of_column.len() < matrix.columns() {
            self.pivot_of_column = budget::filled(0, matrix.columns().max(2 * self.pivot_of_column.len()));
        }
        self.relations.set_columns(matrix.rows());
        self.row.work = 0;
    }

    #[inline(always)]
    fn take_row(&mut self, matrix: &Matrix<F>, i: u32, wanted: Wanted) {
        match matrix.pattern()[i].last() {
            Some(&column) if self.pivot_of_column[column.index()] == 0 && i < wanted.first_target() => {
                self.add_pivot(Pivot::new(i, column));
            }
            Some(_) => self.reduce_row(matrix, i, wanted),
            None if wanted.has_relations() => self.relations.push_row([(i, F::one())]),
            None => {}
        }
    }

    fn reduce_dense(&mut self, block: &dense::Block<'_, F>) {
        self.clear();
        for pivot in block.reduce(&mut self.relations) {
            self.add_pivot(pivot);
        }
    }

    #[inline]
    fn add_pivot(&mut self, pivot: Pivot) {
        self.pivots.push(pivot);
        self.pivot_of_column[pivot.column.index()] = u32::at(self.pivots.len());
    }

    fn reduce_row(&mut self, matrix: &Matrix<F>, i: u32, wanted: Wanted) {
        self.row.start(matrix.row_of(i));
        while let Some(last) = self.row.pop() {
            let Some(place) = self.pivot_of_column[last.column.index()].checked_sub(1) else {
                if i >= wanted.first_target() {
                    continue;
                }
                return self.keep_row(i, last);
            };
            let pivot = self.pivots[place.index()];
            let pivot_row = match pivot.changed.present() {
                Some(changed) => self.changed.row_of(changed),
                None => matrix.row_of(pivot.row),
            };
            let others = pivot_row.len() - 1;
            let multiple = -(last.value * reciprocal(&pivot_row.values[others]));
            if self.row.takes_bits()
                && let Some(bits) = self.packed.get(place.index(), &pivot_row.columns[..others])
            {
                self.row.add_bits(bits, others);
            } else {
                self.row.add(pivot_row.slice(0..others), &multiple);
            }
            if wanted.has_relations() {
                self.row_additions.push(Entry { column: place, value: multiple });
            }
        }
        if wanted.has_relations() {
            self.unwind(i);
        }
    }

    /// Stores what is left of row `i`, from which its pivot `last` has just been taken.
    fn keep_row(&mut self, i: u32, last: Entry<F>) {
        self.add_pivot(Pivot { row: i, column: last.column, changed: u32::at(self.changed.rows()) });
        self.row.drain_into(&mut self.changed);
        self.changed.push_row([(last.column, last.value)]);
        self.row_additions.sort_unstable_by_key(Entry::column);
        self.additions.push_row(self.row_additions.drain(..).map(|addition| (addition.column, addition.value)));
    }

    /// Turns the additions that took row `i` to zero into its relation among the original rows.
    fn unwind(&mut self, i: u32) {
        self.row_additions.sort_unstable_by_key(Entry::column);
        let is_original = |addition: &Entry<F>| self.pivots[addition.column.index()].changed == NONE;
        if self.row_additions.iter().all(is_original) {
            for addition in self.row_additions.drain(..) {
                self.relations.push(self.pivots[addition.column.index()].row, addition.value);
            }
            return self.relations.push_row([(i, F::one())]);
        }
        self.relations.push(i, F::one());
        self.write_out_additions();
    }

    /// Ends a row of the relations with the original rows that the additions are made of.
    fn write_out_additions(&mut self) {
        // A reduced row is its original plus earlier reduced rows, so the latest is replaced first.
        self.row.add_sorted(&mut self.row_additions);
        while let Some(Entry { column: place, value: multiple }) = self.row.pop() {
            let pivot = self.pivots[place.index()];
            if let Some(changed) = pivot.changed.present() {
                self.row.add(self.additions.row_of(changed), &multiple);
            }
            self.relations.push(pivot.row, multiple);
        }
        self.relations.end_reversed_row();
    }

    /// Reduces the ascending `rows` by the sparse route. For each of the `wanted` ones among them, it
    /// gives the combination of the original rows that it has become.
    pub(crate) fn combinations(matrix: &Matrix<F>, rows: &[u32], wanted: &[u32]) -> Matrix<F> {
        let mut echelon = Self::default();
        echelon.run(matrix, rows, Wanted::Relations, usize::MAX);
        let without_pivot: Vec<u32> = echelon.relations.pattern().iter().map(|row| row[row.len() - 1]).collect();
        let mut chosen = Vec::new();
        for row in wanted {
            match echelon.pivots.binary_search_by_key(row, |pivot| pivot.row) {
                Ok(place) => {
                    chosen.push(u32::at(echelon.relations.rows()));
                    echelon.row_additions.push(Entry { column: u32::at(place), value: F::one() });
                    echelon.write_out_additions();
                }
                Err(_) => chosen.push(u32::at(without_pivot.partition_point(|other| other < row))),
            }
        }
        echelon.relations.select_rows(&chosen)
    }
}

#[cfg(test)]
mod tests;
