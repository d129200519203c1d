//! Dixon's p-adic lifting: solving `t + x·M = 0` over Q with one factorisation modulo `p`.
//!
//! `M` is the pivot rows, and `t` another row. Each step finds one more digit of `x` in base `p`.
//!
//! Invariant: after `k` steps, `t + x·M = pᵏ·residual` in the columns that count.
//!
//! Now and then `x` is read as fractions `n/d` modulo `pᵏ`. By the invariant, `pᵏ` divides the integers
//! `d·t + n·M`. Once `n` and `d` are so small that those are below `pᵏ`, they are zero. So the answer is
//! proved without being multiplied out. Only where the entries of `M` are so long that this would take
//! many more steps is it multiplied out instead.

use std::ops::AddAssign;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::factors::Factored;
use super::fractions::{Fractions, Modulus};
use super::rational::Integers;
use crate::linalg::{Entry, Id};
use crate::{budget, parallel};

/// The integers: `i128` where that is sure to be wide enough, and else `BigInt`.
pub(super) trait Whole:
    Integer + Clone + AddAssign + From<u64> + Into<BigInt> + ToPrimitive + Send + Sync
{
    fn times(&self, digit: u64) -> Self;

    /// For a modulus below 2^63.
    fn modulo(&self, p: u64) -> u64 {
        let small = self.to_i64().or_else(|| self.mod_floor(&p.into()).to_i64());
        small.expect("a residue is below its modulus").rem_euclid(p as i64) as u64
    }
}

impl Whole for i128 {
    fn times(&self, digit: u64) -> Self {
        self * i128::from(digit)
    }
}

impl Whole for BigInt {
    fn times(&self, digit: u64) -> Self {
        budget::step(8 + self.bits() as usize / 64);
        self * digit
    }
}

pub(super) struct Lifting<'a, N> {
    integers: &'a Integers<N>,
    p: u64,
    factors: &'a dyn Factored,
    /// The columns in which the equation must hold.
    columns: Vec<u32>,
}

/// One `x`, as far as it is known.
struct Unknown<N> {
    /// Its place among those that are lifted together.
    place: usize,
    /// `t`.
    row: u32,
    /// An entry for each column of the block. Those that do not count stay zero.
    residual: Vec<N>,
    /// For each step, a digit for each pivot.
    digits: Vec<Vec<u64>>,
}

impl<'a, N: Whole> Lifting<'a, N> {
    pub(super) fn in_all_columns(integers: &'a Integers<N>, p: u64, factors: &'a dyn Factored) -> Self {
        Lifting { integers, p, factors, columns: u32::range(0..integers.columns).collect() }
    }

    /// There is always a solution there.
    pub(super) fn in_pivot_columns(integers: &'a Integers<N>, p: u64, factors: &'a dyn Factored) -> Self {
        Lifting { integers, p, factors, columns: factors.pivots().iter().map(|pivot| pivot.column).collect() }
    }

    /// The solution for each of the rows, or `None` if one has none.
    pub(super) fn relations(&self, rows: &[u32]) -> Option<Vec<Fractions>> {
        const TOGETHER: usize = 16;
        const WORTH_A_THREAD: usize = 64;
        let grain = if self.factors.pivots().len() < WORTH_A_THREAD { rows.len().max(1) } else { TOGETHER };
        let pieces = parallel::pieces(0..rows.len(), grain, |some| self.lift(&rows[some]));
        Some(pieces.into_iter().collect::<Option<Vec<_>>>()?.into_iter().flatten().collect())
    }

    fn lift(&self, rows: &[u32]) -> Option<Vec<Fractions>> {
        let mut solutions = vec![Fractions::zero(); rows.len()];
        let mut unknowns = Vec::new();
        let mut sums = vec![N::zero(); self.integers.columns];
        for (place, &row) in rows.iter().enumerate().filter(|(_, row)| !self.integers.rows[row.index()].is_empty()) {
            let mut residual = budget::filled(N::zero(), self.integers.columns);
            sums.fill(N::zero());
            self.add_multiple(row, 1, &mut sums);
            for &column in &self.columns {
                residual[column.index()] = sums[column.index()].clone();
            }
            unknowns.push(Unknown { place, row, residual, digits: Vec::new() });
        }

        let (mut steps, mut next_reading) = (0, 1);
        while !unknowns.is_empty() {
            let digits = self.factors.solve(unknowns.len(), &|i, entries| {
                let residue =
                    |&column: &u32| Entry { column, value: unknowns[i].residual[column.index()].modulo(self.p) };
                entries.extend(self.columns.iter().map(residue).filter(|entry| entry.value != 0));
            });
            for (unknown, digits) in unknowns.iter_mut().zip(digits) {
                self.take_digits(unknown, digits, &mut sums)?;
            }
            steps += 1;
            if steps == next_reading {
                // Readings grow costly, so they grow rare.
                next_reading += 1 + steps / 4;
                let modulus = Modulus::new(BigInt::from(self.p).pow(steps));
                unknowns.retain(|unknown| match self.read(unknown, &modulus) {
                    Some(solution) => {
                        solutions[unknown.place] = solution;
                        false
                    }
                    None => true,
                });
            }
        }
        Some(solutions)
    }

    fn add_multiple(&self, row: u32, digit: u64, sums: &mut [N]) {
        let entries = &self.integers.rows[row.index()];
        budget::step(entries.len());
        for entry in entries {
            sums[entry.column.index()] += entry.value.times(digit);
        }
    }

    /// One step. `None` if the equation fails in a column without a pivot.
    fn take_digits(&self, unknown: &mut Unknown<N>, digits: Vec<u64>, sums: &mut [N]) -> Option<()> {
        sums.clone_from_slice(&unknown.residual);
        for (pivot, &digit) in self.factors.pivots().iter().zip(&digits).filter(|(_, digit)| **digit != 0) {
            self.add_multiple(pivot.row, digit, sums);
        }
        let p = N::from(self.p);
        for &column in &self.columns {
            let sum = &sums[column.index()];
            let (quotient, remainder) = if sum.is_zero() { (N::zero(), N::zero()) } else { sum.div_rem(&p) };
            if !remainder.is_zero() {
                return None;
            }
            unknown.residual[column.index()] = quotient;
        }
        unknown.digits.push(digits);
        Some(())
    }

    /// The solution, if the digits so far prove one.
    fn read(&self, unknown: &Unknown<N>, modulus: &Modulus) -> Option<Fractions> {
        let residue = |j: usize| unknown.digits.iter().rev().fold(BigInt::ZERO, |sum, digits| sum * self.p + digits[j]);
        let fractions = modulus.fractions((0..self.factors.pivots().len()).map(residue))?;
        let is_proved = if self.integers.norm_bits < 2 * modulus.bits() {
            fractions.bits() + self.integers.norm_bits < modulus.bits()
        } else {
            self.multiplies_out(unknown.row, &fractions)
        };
        is_proved.then_some(fractions)
    }

    fn multiplies_out(&self, row: u32, x: &Fractions) -> bool {
        let mut sums = vec![BigInt::ZERO; self.integers.columns];
        let of_pivots =
            x.numerators.iter().map(|entry| (self.factors.pivots()[entry.column.index()].row, &entry.value));
        for (row, scalar) in of_pivots.chain([(row, &x.denominator)]) {
            for entry in &self.integers.rows[row.index()] {
                budget::step(8 + (scalar.bits() + self.integers.norm_bits) as usize / 64);
                sums[entry.column.index()] += scalar * entry.value.clone().into();
            }
        }
        self.columns.iter().all(|column| sums[column.index()].is_zero())
    }
}
