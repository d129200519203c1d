//! Dense elimination over Q: the pivots modulo one prime, and a proof that they are those over Q.
//!
//! A block that is invertible modulo a prime is invertible over Q, so the rank is no lower. It is no
//! higher if each other row has a relation with the pivot rows, and those are found by
//! [lifting](super::lifting). If one has none, the prime was unlucky, and the next is tried. Only
//! finitely many are.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::factors::{self, Job};
use super::fractions::Fractions;
use super::lifting::{Lifting, Whole};
use super::{Block, without_pivot};
use crate::field::check_prime;
use crate::linalg::echelon::Pivot;
use crate::linalg::{Entry, Id, Matrix, Wanted};
use crate::{Field, Rational, budget};

/// The largest whose residues are multiplied in one piece.
pub(in crate::linalg) fn primes() -> impl Iterator<Item = u64> {
    (3..1 << 26).rev().filter(|&p| check_prime(p).is_ok())
}

/// [`Block::reduce`] for a field that is Q. Its pivots are places in the block.
pub(super) fn reduce<F: Field>(block: &Block<'_, F>, relations: &mut Matrix<F>) -> Vec<Pivot> {
    let integers = Integers::new(&block.matrix.select(block.rows, &block.columns));
    let Proved { pivots, relations: found } = integers.reduce(block.candidates(), block.wanted);
    if block.wanted.has_relations() {
        for (row, Fractions { numerators, denominator }) in without_pivot(block.rows.len(), &pivots).iter().zip(found) {
            for Entry { column: place, value: numerator } in numerators {
                let coefficient = Rational::from(BigRational::new_raw(numerator, denominator.clone()));
                let coefficient = F::from_rational(coefficient).expect("the field is Q");
                relations.push(block.rows[pivots[place.index()].row.index()], coefficient);
            }
            relations.push_row([(block.rows[row.index()], F::one())]);
        }
    }
    pivots
}

/// The block, with its columns scaled to integers. That changes no relation among the rows.
pub(super) struct Integers<N> {
    pub(super) rows: Vec<Vec<Entry<N>>>,
    pub(super) columns: usize,
    /// The absolute values of a row, and those of a column, sum to less than two to this power.
    pub(super) norm_bits: u64,
}

struct Proved {
    pivots: Vec<Pivot>,
    /// If they are wanted: for each row without a pivot, a coefficient for each pivot.
    relations: Vec<Fractions>,
}

impl Integers<BigInt> {
    fn new<F: Field>(matrix: &Matrix<F>) -> Self {
        let fraction = |value: &F| {
            budget::step(value.arithmetic_cost());
            BigRational::from(value.as_rational().expect("a field in which 1 is rational is Q")).into_raw()
        };
        let mut scales = vec![BigInt::one(); matrix.columns()];
        for (_, j, value) in matrix.entries() {
            let (_, denominator) = fraction(value);
            if !denominator.is_one() && !scales[j].is_multiple_of(&denominator) {
                scales[j] = scales[j].lcm(&denominator);
            }
        }
        let scaled = |(column, value): (u32, &F)| {
            let (numerator, denominator) = fraction(value);
            let scale = &scales[column.index()];
            Entry { column, value: if *scale == denominator { numerator } else { numerator * (scale / denominator) } }
        };
        let rows: Vec<Vec<_>> = (0..matrix.rows()).map(|i| matrix.row(i).iter().map(scaled).collect()).collect();
        let entry_bits = rows.iter().flatten().map(|entry| entry.value.abs().bits()).max().unwrap_or(0);
        let side = matrix.rows().max(matrix.columns()).max(1);
        Integers { rows, columns: matrix.columns(), norm_bits: entry_bits + u64::from(side.ilog2() + 1) }
    }

    /// The first `candidates` rows may get a pivot.
    fn reduce(self, candidates: usize, wanted: Wanted) -> Proved {
        // Lifting multiplies the entries by residues of 26 bits.
        if self.norm_bits + 26 >= 126 {
            return self.try_primes(candidates, wanted);
        }
        let narrow =
            |entry: Entry<BigInt>| Entry { column: entry.column, value: entry.value.to_i128().expect("it fits") };
        let rows = self.rows.into_iter().map(|row| row.into_iter().map(narrow).collect()).collect();
        Integers { rows, columns: self.columns, norm_bits: self.norm_bits }.try_primes(candidates, wanted)
    }
}

impl<N: Whole> Integers<N> {
    fn try_primes(&self, candidates: usize, wanted: Wanted) -> Proved {
        let proved = primes().find_map(|p| self.try_prime(p, candidates, wanted));
        proved.expect("no matrix in memory has a minor that four million primes divide")
    }

    /// `None` if the prime is unlucky. That does not depend on the targets, and so neither do the pivots.
    fn try_prime(&self, p: u64, candidates: usize, wanted: Wanted) -> Option<Proved> {
        let job = Job { rows: candidates, columns: self.columns, most_pivots: wanted.most_pivots(), will_solve: true };
        let factors = factors::factor(p, job, &|i, entries| {
            let residues =
                self.rows[i].iter().map(|entry| Entry { column: entry.column, value: entry.value.modulo(p) });
            entries.extend(residues);
        });
        let pivots = factors.pivots().to_vec();
        let others = without_pivot(self.rows.len(), &pivots);
        let (dependent, targets) = others.split_at(candidates - pivots.len());

        // A rank is proved as well by the relations among the columns, and those may be fewer.
        if let Wanted::Rank { at_most } = wanted {
            let relations_of_rows = dependent.iter().filter(|row| !self.rows[row.index()].is_empty()).count();
            let relations_of_columns = self.columns - pivots.len();
            if pivots.len() == at_most || relations_of_rows.min(relations_of_columns) == 0 {
                return Some(Proved { pivots, relations: Vec::new() });
            }
            if 2 * relations_of_columns < relations_of_rows {
                self.transposed().try_prime(p, self.columns, Wanted::Rows)?;
                return Some(Proved { pivots, relations: Vec::new() });
            }
        }

        let mut relations = Lifting::in_all_columns(self, p, &*factors).relations(dependent)?;
        for (&row, relation) in dependent.iter().zip(&relations) {
            if relation.numerators.last().is_some_and(|last| pivots[last.column.index()].row > row) {
                return None;
            }
        }
        relations.extend(Lifting::in_pivot_columns(self, p, &*factors).relations(targets)?);
        Some(Proved { pivots, relations })
    }

    fn transposed(&self) -> Self {
        let mut columns = vec![Vec::new(); self.columns];
        for (i, row) in self.rows.iter().enumerate() {
            budget::step(row.len());
            for entry in row {
                columns[entry.column.index()].push(Entry { column: u32::at(i), value: entry.value.clone() });
            }
        }
        Integers { rows: columns, columns: self.rows.len(), norm_bits: self.norm_bits }
    }
}
