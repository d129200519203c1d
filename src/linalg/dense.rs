//! Row reduction on packed machine words, for blocks that have turned dense.

use std::any::Any;

use super::echelon::Wanted;
use super::{Matrix, modular};
use crate::{Field, Rational};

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

const MOST_BYTES: usize = 1 << 31;

impl<'a, F: Field> Block<'a, F> {
    /// `None` if the field has no packed form, or the block would take too much memory.
    pub(super) fn new(matrix: &'a Matrix<F>, rows: &'a [u32], wanted: Wanted) -> Option<Self> {
        let packing = match F::one().residue().map(|_| F::characteristic()) {
            Some(2) => Packing::Bits,
            Some(..0x1000) => Packing::Narrow,
            Some(..0x8000_0000) => Packing::Wide,
            _ if wanted != Wanted::Pairing && (matrix as &dyn Any).is::<Matrix<Rational>>() => Packing::Modular,
            _ => return None,
        };
        let mut columns: Vec<u32> = rows.iter().flat_map(|&i| matrix.row(i as usize).columns).copied().collect();
        columns.sort_unstable();
        columns.dedup();
        let block = Block { matrix, rows, columns, wanted, packing };
        (block.stored_bytes() <= MOST_BYTES).then_some(block)
    }

    /// Left of the columns stands the combination of pivot rows that a row has become.
    fn offset(&self) -> usize {
        if self.wanted == Wanted::Relations { self.most_pivots() } else { 0 }
    }

    fn most_pivots(&self) -> usize {
        self.rows.len().min(self.columns.len())
    }

    fn stored_bytes(&self) -> usize {
        let bits = [1, 16, 32, 32][self.packing as usize];
        self.most_pivots() * ((self.offset() + self.columns.len()) * bits / 8 + 64)
    }

    /// The time of [`Self::reduce`], in sparse steps.
    pub(super) fn cost(&self) -> usize {
        const BYTES_PER_STEP: usize = 2048;
        self.rows.len() * (self.stored_bytes() / BYTES_PER_STEP + self.columns.len() / 32)
    }

    /// The `(row, column)` of each pivot. Relations are appended if they are wanted.
    pub(super) fn reduce(&self, relations: &mut Matrix<F>) -> Vec<(u32, u32)> {
        let p = F::characteristic() as u32;
        match self.packing {
            Packing::Bits => self.reduce_in(Bits(Vec::new()), relations),
            Packing::Narrow => self.reduce_in(Residues::<u32> { p, lanes: Vec::new(), room: 0 }, relations),
            Packing::Wide => self.reduce_in(Residues::<u64> { p: p.into(), lanes: Vec::new(), room: 0 }, relations),
            Packing::Modular => {
                let both = (self.matrix as &dyn Any).downcast_ref().zip((relations as &mut dyn Any).downcast_mut());
                let (matrix, relations) = both.expect("the field is Q");
                modular::reduce(matrix, self.rows, &self.columns, self.wanted, relations)
            }
        }
    }

    fn reduce_in<R: PackedRow>(&self, mut row: R, relations: &mut Matrix<F>) -> Vec<(u32, u32)> {
        let offset = self.offset();
        let mut reduced: Vec<Option<R::Stored>> = self.columns.iter().map(|_| None).collect();
        let mut pivots: Vec<(u32, u32)> = Vec::new();
        'rows: for &i in self.rows {
            if self.wanted != Wanted::Relations && pivots.len() == self.columns.len() {
                break;
            }
            let mut end = offset + self.columns.len();
            row.reset(end);
            for (column, value) in self.matrix.row(i as usize).iter() {
                row.set(offset + self.columns.partition_point(|&c| c < column), value.residue().unwrap_or(0) as u32);
            }
            while let Some(at) = row.last_before(end).filter(|&at| at >= offset) {
                match &reduced[at - offset] {
                    Some(other) => row.cancel(at, other),
                    None => {
                        if offset > 0 {
                            row.set(pivots.len(), 1);
                        }
                        let inverse = crate::field::reciprocal(&F::from_i64(row.get(at).into()));
                        reduced[at - offset] = Some(row.store(at, inverse.residue().unwrap_or(0) as u32));
                        pivots.push((i, self.columns[at - offset]));
                        continue 'rows;
                    }
                }
                end = at;
            }
            if self.wanted == Wanted::Relations {
                let terms =
                    pivots.iter().enumerate().map(|(k, pivot)| (pivot.0, row.get(k))).filter(|term| term.1 != 0);
                relations.push_row(terms.chain([(i, 1)]).map(|(row, residue)| (row, F::from_i64(residue.into()))));
            }
        }
        pivots
    }
}

trait PackedRow {
    type Stored;
    fn reset(&mut self, len: usize);
    /// Sets an entry that is zero.
    fn set(&mut self, at: usize, residue: u32);
    fn get(&self, at: usize) -> u32;
    /// The last non-zero entry, given that those from `end` on are zero.
    fn last_before(&self, end: usize) -> Option<usize>;
    /// Clears the entry `at` with a stored row that ends there in 1.
    fn cancel(&mut self, at: usize, other: &Self::Stored);
    /// The entries up to `at`, times `scalar`.
    fn store(&self, at: usize, scalar: u32) -> Self::Stored;
}

struct Bits(Vec<u64>);

impl PackedRow for Bits {
    type Stored = Box<[u64]>;

    fn reset(&mut self, len: usize) {
        self.0.clear();
        self.0.resize(len.div_ceil(64), 0);
    }

    fn set(&mut self, at: usize, _: u32) {
        self.0[at / 64] |= 1 << (at % 64);
    }

    fn get(&self, at: usize) -> u32 {
        (self.0[at / 64] >> (at % 64) & 1) as u32
    }

    fn last_before(&self, end: usize) -> Option<usize> {
        let word = self.0[..end.div_ceil(64)].iter().rposition(|&word| word != 0)?;
        Some(word * 64 + self.0[word].ilog2() as usize)
    }

    fn cancel(&mut self, _: usize, other: &Self::Stored) {
        self.0.iter_mut().zip(other).for_each(|(word, other)| *word ^= other);
    }

    fn store(&self, at: usize, _: u32) -> Self::Stored {
        self.0[..=at / 64].into()
    }
}

/// Lanes grow unreduced for as many additions as they hold, so the inner loop is a plain
/// multiply-add that the compiler vectorises.
struct Residues<Lane> {
    p: Lane,
    lanes: Vec<Lane>,
    room: Lane,
}

macro_rules! residues {
    ($lane:ty, $half:ty) => {
        impl Residues<$lane> {
            fn full_room(&self) -> $lane {
                (<$lane>::MAX - self.p) / (self.p * self.p)
            }
        }

        impl PackedRow for Residues<$lane> {
            type Stored = Box<[$half]>;

            fn reset(&mut self, len: usize) {
                self.lanes.clear();
                self.lanes.resize(len, 0);
                self.room = self.full_room();
            }

            fn set(&mut self, at: usize, residue: u32) {
                self.lanes[at] = residue as $lane;
            }

            fn get(&self, at: usize) -> u32 {
                (self.lanes[at] % self.p) as u32
            }

            fn last_before(&self, end: usize) -> Option<usize> {
                self.lanes[..end].iter().rposition(|&lane| lane != 0 && !lane.is_multiple_of(self.p))
            }

            fn cancel(&mut self, at: usize, other: &Self::Stored) {
                if self.room == 0 {
                    self.lanes[..=at].iter_mut().for_each(|lane| *lane %= self.p);
                    self.room = self.full_room();
                }
                self.room -= 1;
                let multiple = <$lane>::from((self.p - self.lanes[at] % self.p) as $half);
                self.lanes.iter_mut().zip(other).for_each(|(lane, &other)| *lane += multiple * <$lane>::from(other));
            }

            fn store(&self, at: usize, scalar: u32) -> Self::Stored {
                self.lanes[..=at].iter().map(|lane| (lane % self.p * scalar as $lane % self.p) as $half).collect()
            }
        }
    };
}

residues!(u32, u16);
residues!(u64, u32);
