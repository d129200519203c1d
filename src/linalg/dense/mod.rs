//! Row reduction on machine words, for blocks that have turned dense.
//!
//! It finds the pivots and the relations that [`Echelon`](super::Echelon) finds, on rows that are
//! written out in full.
//!
//! | File | Job |
//! |---|---|
//! | `factors.rs` | the LU factorisation modulo a prime, and solving with it |
//! | `bits.rs`, `residues.rs` | its inner loops, over GF(2) and over any other prime field |
//! | `montgomery.rs` | reducing modulo a prime |
//! | `rational.rs` | the answer over Q, from that modulo one prime |
//! | `lifting.rs` | Dixon's p-adic lifting, which that needs |
//! | `fractions.rs` | reading fractions off their residues |

mod bits;
mod factors;
mod fractions;
mod lifting;
mod montgomery;
mod rational;
mod residues;

#[cfg(test)]
pub(super) use rational::primes;

use super::echelon::Pivot;
use super::{Entry, Id, Marks, Matrix, Wanted, indices_where, positions};
use crate::{Field, budget};

/// Some rows of a matrix, with the columns in which they are non-zero.
pub(super) struct Block<'a, F> {
    matrix: &'a Matrix<F>,
    rows: &'a [u32],
    columns: Vec<u32>,
    wanted: Wanted,
}

/// A larger block stays on the sparse route, which may need less.
const MOST_BYTES: usize = 1 << 31;

/// A table with a place for each column of the matrix is worth it from one entry in this many on.
const COLUMNS_PER_ENTRY: usize = 64;

impl<'a, F: Field> Block<'a, F> {
    /// `None` if the field has no packed form, or the block would take too much memory.
    pub(super) fn new(matrix: &'a Matrix<F>, rows: &'a [u32], wanted: Wanted) -> Option<Self> {
        // A prime does not prove the pairing over Q.
        let is_packed = F::one().residue().is_some() && F::characteristic() < 1 << 63
            || F::one().as_rational().is_some() && wanted != Wanted::Pairing;
        is_packed.then(|| Self::of(matrix, rows, wanted)).filter(|block| block.stored_bytes() <= MOST_BYTES)
    }

    fn of(matrix: &'a Matrix<F>, rows: &'a [u32], wanted: Wanted) -> Self {
        let mut seen = Marks::new(matrix.columns());
        let mut columns = Vec::new();
        for &i in rows {
            budget::step(matrix.pattern()[i].len());
            columns.extend(matrix.pattern()[i].iter().filter(|&&column| seen.insert(column)));
        }
        columns.sort_unstable();
        Block { matrix, rows, columns, wanted }
    }

    /// With some targets after its rows.
    pub(super) fn with_rows(self, rows: &'a [u32]) -> Self {
        if rows.len() == self.rows.len() { self } else { Self::of(self.matrix, rows, self.wanted) }
    }

    /// Without the entries outside the columns of these pivots.
    pub(super) fn in_columns_of(self, pivots: &[Pivot]) -> Self {
        let mut columns: Vec<u32> = pivots.iter().map(|pivot| pivot.column).collect();
        columns.sort_unstable();
        Block { columns, ..self }
    }

    /// The number of rows that may get a pivot. They come first.
    fn candidates(&self) -> usize {
        self.rows.partition_point(|&i| i < self.wanted.first_target())
    }

    fn entries(&self) -> usize {
        self.rows.iter().map(|&i| self.matrix.pattern()[i].len()).sum()
    }

    fn stored_bytes(&self) -> usize {
        const BYTES_PER_ALLOCATION: usize = 64;
        let bits = match F::characteristic() {
            2 => 1,
            3..16 => 8,
            0..=0xffff_ffff => 32,
            _ => 64,
        };
        let most_pivots = self.candidates().min(self.columns.len());
        let multiples = if self.wanted.has_relations() { most_pivots / 2 } else { 0 };
        most_pivots.saturating_mul((multiples + self.columns.len()) * bits / 8 + BYTES_PER_ALLOCATION)
    }

    /// The sparse steps that are worth spending to avoid [`Self::reduce`]: about its own time, or none
    /// if the block is dense from the start.
    pub(super) fn cost(&self) -> usize {
        const BYTES_PER_STEP: usize = 1024;
        const COLUMNS_PER_STEP: usize = 8;
        const PLACES_PER_ENTRY: usize = 8;
        if self.rows.len().saturating_mul(self.columns.len()) / PLACES_PER_ENTRY <= self.entries() {
            return 0;
        }
        self.rows.len().saturating_mul(self.stored_bytes() / BYTES_PER_STEP + self.columns.len() / COLUMNS_PER_STEP)
    }

    /// The pivots. Relations are appended if they are wanted.
    pub(super) fn reduce(&self, relations: &mut Matrix<F>) -> Vec<Pivot> {
        let _stage = budget::Stage::start("eliminating a dense block", 0);
        let pivots = match F::characteristic() {
            0 => rational::reduce(self, relations),
            p => self.reduce_modulo(p, relations),
        };
        pivots
            .iter()
            .map(|pivot| Pivot::new(self.rows[pivot.row.index()], self.columns[pivot.column.index()]))
            .collect()
    }

    /// Its pivots are places in the block.
    fn reduce_modulo(&self, p: u64, relations: &mut Matrix<F>) -> Vec<Pivot> {
        const RELATIONS_AT_ONCE: usize = 1024;
        let has_table = self.matrix.columns() / COLUMNS_PER_ENTRY <= self.entries();
        let table: Option<Vec<u32>> = has_table.then(|| positions(&self.columns, self.matrix.columns()));
        let write_row = |i: usize, entries: &mut Vec<Entry<u64>>| {
            for (column, value) in self.matrix.row_of(self.rows[i]).iter() {
                let place = match &table {
                    Some(table) => table[column.index()].present(),
                    None => self.columns.binary_search(&column).ok().map(u32::at),
                };
                let residue = value.residue().expect("a field that gives a residue for 1 gives one for every element");
                entries.extend(place.map(|column| Entry { column, value: residue }));
            }
        };
        let job = factors::Job {
            rows: self.candidates(),
            columns: self.columns.len(),
            most_pivots: self.wanted.most_pivots(),
            will_solve: self.wanted.has_relations(),
        };
        let factors = factors::factor(p, job, &write_row);
        let pivots = factors.pivots();
        if self.wanted.has_relations() {
            for some in without_pivot(self.rows.len(), pivots).chunks(RELATIONS_AT_ONCE) {
                let solutions = factors.solve(some.len(), &|k, entries| write_row(some[k].index(), entries));
                for (row, solution) in some.iter().zip(solutions) {
                    for (pivot, coefficient) in pivots.iter().zip(solution).filter(|&(_, coefficient)| coefficient != 0)
                    {
                        relations.push(self.rows[pivot.row.index()], F::from_i64(coefficient as i64));
                    }
                    relations.push_row([(self.rows[row.index()], F::one())]);
                }
            }
        }
        pivots.to_vec()
    }
}

fn without_pivot(rows: usize, pivots: &[Pivot]) -> Vec<u32> {
    indices_where(rows, |row| pivots.binary_search_by_key(&row, |pivot| pivot.row).is_err())
}
