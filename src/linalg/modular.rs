//! Dense elimination over Q without fractions: reduce modulo several primes, reconstruct the
//! relations, and multiply them out.
//!
//! The answer is proved, not probable. Rows that are independent modulo a prime are independent
//! over Q, and each other row gets a relation with earlier ones that is checked exactly.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::dense::Block;
use super::echelon::Wanted;
use super::{Matrix, indices};
use crate::field::scoped::{self, ScopedFp};
use crate::field::{check_prime, reciprocal};
use crate::{Field, Rational, parallel};

type IntegerRow = Vec<(u32, BigInt)>;

/// Small enough that 64-bit lanes hold a thousand products.
pub(super) fn primes() -> impl Iterator<Item = u64> {
    (1 << 26..).filter(|&p| check_prime(p).is_ok())
}

/// The reduction modulo a product of primes that agree on which rows have pivots.
struct Image {
    modulus: BigInt,
    pivots: Vec<(u32, u32)>,
    /// For each other row, its relation's coefficient of each pivot row.
    relations: Vec<Vec<BigInt>>,
}

/// As [`Block::reduce`], for the `rows` of `matrix` that are non-zero in `columns`.
pub(super) fn reduce(
    matrix: &Matrix<Rational>,
    rows: &[u32],
    columns: &[u32],
    wanted: Wanted,
    relations: &mut Matrix<Rational>,
) -> Vec<(u32, u32)> {
    let integers = clear_denominators(&matrix.select(rows, columns));
    let in_place =
        |pivots: &[(u32, u32)]| pivots.iter().map(|&(i, j)| (rows[i as usize], columns[j as usize])).collect();
    let mut primes = primes();
    let mut batch = |count: usize, wanted| {
        let primes: Vec<u64> = primes.by_ref().take(count).collect();
        // Small blocks must not start threads.
        let grain = if rows.len() < 64 { count } else { 1 };
        parallel::map(count, grain, |i| scoped::with(primes[i], || Image::new(&integers, columns.len(), wanted)))
    };
    if wanted != Wanted::Relations {
        let pivots = batch(1, wanted).swap_remove(0).pivots;
        let nonzero = integers.iter().filter(|row| !row.is_empty()).count();
        if pivots.len() == nonzero || wanted == Wanted::Rank && pivots.len() == columns.len() {
            return in_place(&pivots);
        }
    }
    let mut image = batch(1, Wanted::Relations).swap_remove(0);
    let found = loop {
        if let Some(found) = image.reconstruct(&integers, columns.len()) {
            break found;
        }
        let more = (image.modulus.bits() as usize / 100).clamp(1, 8) * 2;
        batch(more, Wanted::Relations).into_iter().for_each(|other| image.absorb(other));
    };
    for relation in found.iter().filter(|_| wanted == Wanted::Relations) {
        let denominator = &relation[relation.len() - 1].1;
        relations.push_row(relation.iter().map(|(i, numerator)| {
            (rows[*i as usize], BigRational::new_raw(numerator.clone(), denominator.clone()).into())
        }));
    }
    in_place(&image.pivots)
}

/// Scaling columns changes no relation among the rows.
fn clear_denominators(matrix: &Matrix<Rational>) -> Vec<IntegerRow> {
    let mut scales = vec![BigInt::one(); matrix.columns()];
    for (_, j, value) in matrix.entries() {
        let value = BigRational::from(value.clone());
        if !scales[j].is_multiple_of(value.denom()) {
            scales[j] = scales[j].lcm(value.denom());
        }
    }
    let scaled = |(j, value): (u32, Rational)| {
        let (numerator, denominator) = BigRational::from(value).into_raw();
        (j, numerator * (&scales[j as usize] / denominator))
    };
    (0..matrix.rows()).map(|i| matrix.row(i).cloned().map(scaled).collect()).collect()
}

fn residue(n: &BigInt) -> ScopedFp {
    ScopedFp::from_i64(n.to_i64().or_else(|| (n % scoped::current()).to_i64()).unwrap_or(0))
}

impl Image {
    /// Modulo the scoped prime.
    fn new(integers: &[IntegerRow], columns: usize, wanted: Wanted) -> Self {
        let mut matrix = Matrix::zero(0, columns);
        for row in integers {
            matrix.push_row(row.iter().map(|(j, n)| (*j, residue(n))).filter(|entry| !entry.1.is_zero()));
        }
        let (rows, mut sparse) = (indices(0..integers.len()), Matrix::zero(0, integers.len()));
        let pivots = Block::new(&matrix, &rows, wanted).expect("it fits, as the block over Q did").reduce(&mut sparse);
        let coefficients =
            |i| pivots.iter().map(|pivot| sparse.row(i).get(pivot.0).map_or(0, |c| c.value()).into()).collect();
        Image { modulus: scoped::current().into(), relations: (0..sparse.rows()).map(coefficients).collect(), pivots }
    }

    /// Joins the image modulo one more prime. An unlucky prime only ever loses a pivot or finds it later.
    fn absorb(&mut self, other: Image) {
        let lateness = |image: &Image| image.pivots.iter().map(|pivot| pivot.0).chain([u32::MAX]).collect::<Vec<_>>();
        match lateness(&other).cmp(&lateness(self)) {
            Ordering::Less => *self = other,
            Ordering::Greater => {}
            Ordering::Equal => scoped::with(other.modulus.to_u64().unwrap_or(0), || {
                let inverse = reciprocal(&residue(&self.modulus));
                for (x, y) in self.relations.iter_mut().flatten().zip(other.relations.iter().flatten()) {
                    *x += &self.modulus * ((residue(y) - residue(x)) * inverse).value();
                }
                self.modulus *= &other.modulus;
            }),
        }
    }

    /// The relations with integer coefficients, if the modulus is large enough to tell them.
    fn reconstruct(&self, integers: &[IntegerRow], columns: usize) -> Option<Vec<IntegerRow>> {
        let (bound, half) = ((&self.modulus >> 1u8).sqrt(), &self.modulus >> 1u8);
        let centred = |x: BigInt| (x + &half).mod_floor(&self.modulus) - &half;
        let dependent: Vec<u32> = indices(0..integers.len())
            .into_iter()
            .filter(|&i| self.pivots.binary_search_by_key(&i, |pivot| pivot.0).is_err())
            .collect();
        let relation = |k: usize| {
            // The entries of one relation share most of their denominator.
            let mut denominator = BigInt::one();
            for x in &self.relations[k] {
                let numerator = centred(x * &denominator);
                if numerator.abs() > bound {
                    denominator =
                        Some(denominator * denominator_of(numerator, &self.modulus, &bound)).filter(|d| *d <= bound)?;
                }
            }
            let terms =
                self.pivots.iter().zip(&self.relations[k]).map(|(pivot, x)| (pivot.0, centred(x * &denominator)));
            let mut relation: IntegerRow = terms.filter(|term| !term.1.is_zero()).collect();
            relation.push((dependent[k], denominator));
            let mut sum = vec![BigInt::zero(); columns];
            relation
                .iter()
                .for_each(|(i, c)| integers[*i as usize].iter().for_each(|(j, n)| sum[*j as usize] += c * n));
            sum.iter().all(BigInt::is_zero).then_some(relation)
        };
        // The last relation is the longest, and so the first to fail.
        let Some(others) = dependent.len().checked_sub(1) else { return Some(Vec::new()) };
        let last = relation(others)?;
        parallel::map(others, if integers.len() < 64 { others } else { 8 }, relation)
            .into_iter()
            .chain([Some(last)])
            .collect()
    }
}

/// Wang's rational reconstruction: the `d` of a fraction `n/d ≡ x` with `|n| ≤ bound`.
fn denominator_of(x: BigInt, modulus: &BigInt, bound: &BigInt) -> BigInt {
    let (mut a, mut b, mut s, mut t) = (modulus.clone(), x.abs(), BigInt::zero(), BigInt::one());
    while b > *bound {
        let (quotient, rest) = a.div_rem(&b);
        (a, b) = (b, rest);
        (t, s) = (s - quotient * &t, t);
    }
    t.abs()
}
