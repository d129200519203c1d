//! Row reduction on packed machine words, for blocks that have turned dense.
//!
//! It is the reduction of [`Echelon`](super::Echelon), on rows that are written out in full. Where
//! relations are wanted, a row also holds the combination of pivot rows that has been added to it:
//!
//! ```text
//! [ a coefficient for each pivot, in the order found | an entry for each column ]
//! ```
//!
//! Once the right part is zero, the left part is the relation.

mod modular;
mod packed;

#[cfg(test)]
pub(super) use modular::primes;
use packed::{Bits, PackedRow, Residues};

use super::echelon::Pivot;
use super::{Id, Matrix, Wanted};
use crate::field::reciprocal;
use crate::{Field, budget};

/// Some rows of a matrix, with the columns in which they are non-zero.
pub(super) struct Block<'a, F> {
    matrix: &'a Matrix<F>,
    rows: &'a [u32],
    columns: Vec<u32>,
    wanted: Wanted,
    packing: Packing,
}

#[derive(Clone, Copy)]
enum Packing {
    Bits,
    /// Primes below 2^12, in 16 bits, with sums in 32.
    Narrow,
    /// Primes below 2^31, in 32 bits, with sums in 64.
    Wide,
    /// The rationals, through several wide primes.
    Modular,
}

impl Packing {
    fn of<F: Field>(wanted: Wanted) -> Option<Self> {
        if F::one().residue().is_none() {
            // A prime does not prove the pairing over Q.
            return (wanted != Wanted::Pairing && F::one().as_rational().is_some()).then_some(Packing::Modular);
        }
        match F::characteristic() {
            2 => Some(Packing::Bits),
            3..0x1000 => Some(Packing::Narrow),
            0x1000..0x8000_0000 => Some(Packing::Wide),
            _ => None,
        }
    }

    fn stored_bits(self) -> usize {
        match self {
            Packing::Bits => 1,
            Packing::Narrow => 16,
            Packing::Wide | Packing::Modular => 32,
        }
    }
}

/// A larger block stays on the sparse route, which may need less.
const MOST_BYTES: usize = 1 << 31;

impl<'a, F: Field> Block<'a, F> {
    /// `None` if the field has no packed form, or the block would take too much memory.
    pub(super) fn new(matrix: &'a Matrix<F>, rows: &'a [u32], wanted: Wanted) -> Option<Self> {
        let block = Self::packed_as(Packing::of::<F>(wanted)?, matrix, rows, wanted);
        (block.stored_bytes() <= MOST_BYTES).then_some(block)
    }

    fn packed_as(packing: Packing, matrix: &'a Matrix<F>, rows: &'a [u32], wanted: Wanted) -> Self {
        let mut columns: Vec<u32> = rows.iter().flat_map(|&i| &matrix.pattern()[i]).copied().collect();
        budget::step(columns.len());
        columns.sort_unstable();
        columns.dedup();
        Block { matrix, rows, columns, wanted, packing }
    }

    /// With some targets after its rows.
    pub(super) fn with_rows(self, rows: &'a [u32]) -> Self {
        if rows.len() == self.rows.len() { self } else { Self::packed_as(self.packing, self.matrix, rows, self.wanted) }
    }

    /// Without the entries outside the columns of these pivots.
    pub(super) fn in_columns_of(self, pivots: &[Pivot]) -> Self {
        let mut columns: Vec<u32> = pivots.iter().map(|pivot| pivot.column).collect();
        columns.sort_unstable();
        Block { columns, ..self }
    }

    fn most_pivots(&self) -> usize {
        self.rows.partition_point(|&i| i < self.wanted.first_target()).min(self.columns.len())
    }

    /// Where the entries start in a packed row.
    fn first_entry(&self) -> usize {
        if self.wanted.has_relations() { self.most_pivots() } else { 0 }
    }

    fn stored_bytes(&self) -> usize {
        const BYTES_PER_ALLOCATION: usize = 64;
        let row_bytes = (self.first_entry() + self.columns.len()) * self.packing.stored_bits() / 8;
        self.most_pivots().saturating_mul(row_bytes + BYTES_PER_ALLOCATION)
    }

    /// The time of [`Self::reduce`], in sparse steps.
    pub(super) fn cost(&self) -> usize {
        const BYTES_PER_STEP: usize = 2048;
        const COLUMNS_PER_STEP: usize = 32;
        self.rows.len().saturating_mul(self.stored_bytes() / BYTES_PER_STEP + self.columns.len() / COLUMNS_PER_STEP)
    }

    /// The pivots. Relations are appended if they are wanted.
    pub(super) fn reduce(&self, relations: &mut Matrix<F>) -> Vec<Pivot> {
        let p = F::characteristic();
        match self.packing {
            Packing::Bits => self.reduce_in(Bits::default(), relations),
            Packing::Narrow => self.reduce_in(Residues::<u32>::new(p as u32), relations),
            Packing::Wide => self.reduce_in(Residues::<u64>::new(p), relations),
            Packing::Modular => modular::reduce(self, relations),
        }
    }

    fn reduce_in<R: PackedRow>(&self, mut row: R, relations: &mut Matrix<F>) -> Vec<Pivot> {
        let stage = budget::Stage::start("eliminating a dense block", self.rows.len());
        let first_entry = self.first_entry();
        let most_pivots = self.wanted.most_pivots().min(self.columns.len());
        // For each column, the reduced row that ends there, scaled to end in 1.
        let mut ending_in: Vec<Option<R::Stored>> = self.columns.iter().map(|_| None).collect();
        let mut pivots: Vec<Pivot> = Vec::new();
        for &i in self.rows {
            if !self.wanted.has_relations() && pivots.len() == most_pivots {
                break;
            }
            stage.advance(1);
            match self.reduce_row(i, &mut row, &ending_in) {
                Some(last) => {
                    if self.wanted.has_relations() {
                        row.set(pivots.len(), 1);
                    }
                    let inverse = reciprocal(&F::from_i64(row.get(last).into()));
                    ending_in[last - first_entry] = Some(row.store(last, residue(&inverse)));
                    pivots.push(Pivot::new(i, self.columns[last - first_entry]));
                }
                None if self.wanted.has_relations() => {
                    for (place, pivot) in pivots.iter().enumerate() {
                        let coefficient = row.get(place);
                        if coefficient != 0 {
                            relations.push(pivot.row, F::from_i64(coefficient.into()));
                        }
                    }
                    relations.push_row([(i, F::one())]);
                }
                None => {}
            }
        }
        pivots
    }

    /// Packs row `i` and reduces it. Tells where in the packed row its pivot is, if it gets one.
    fn reduce_row<R: PackedRow>(&self, i: u32, row: &mut R, ending_in: &[Option<R::Stored>]) -> Option<usize> {
        let first_entry = self.first_entry();
        let mut end = first_entry + self.columns.len();
        row.reset(end);
        for (column, value) in self.matrix.row_of(i).iter() {
            if let Ok(place) = self.columns.binary_search(&column) {
                row.set(first_entry + place, residue(value));
            }
        }
        let steps_per_pass = 1 + end * self.packing.stored_bits() / 256;
        budget::step(steps_per_pass);
        while let Some(last) = row.last_before(end).filter(|&last| last >= first_entry) {
            match &ending_in[last - first_entry] {
                Some(pivot_row) => row.cancel(last, pivot_row),
                None if i >= self.wanted.first_target() => row.discard(last),
                None => return Some(last),
            }
            budget::step(steps_per_pass);
            end = last;
        }
        None
    }
}

fn residue<F: Field>(value: &F) -> u32 {
    u32::at(value.residue().expect("a field that gives a residue for 1 gives one for every element") as usize)
}
