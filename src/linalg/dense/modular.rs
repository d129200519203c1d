//! Dense elimination over Q without fractions: reduce modulo several primes, reconstruct the
//! relations, and multiply them out.
//!
//! The answer is proved, not probable. A block that is invertible modulo a prime is invertible over
//! Q, and each other row gets a relation with earlier ones that is checked exactly.

use std::cmp::{Ordering, Reverse};
use std::ops::Range;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Block, Packing};
use crate::field::scoped::{Scope, ScopedField};
use crate::field::{check_prime, reciprocal};
use crate::linalg::accumulator::Entry;
use crate::linalg::echelon::Pivot;
use crate::linalg::{Id, Marks, Matrix, NONE, Wanted, indices};
use crate::{Field, Rational, budget, parallel};

type IntegerRow = Vec<Entry<BigInt>>;

/// A block with fewer rows starts no thread.
const MANY_ROWS: usize = 64;

/// Small enough that 64-bit lanes hold a thousand products.
pub(in crate::linalg) fn primes() -> impl Iterator<Item = u64> {
    (1 << 26..).filter(|&p| check_prime(p).is_ok())
}

/// [`Block::reduce`] for a field that is Q.
pub(super) fn reduce<F: Field>(block: &Block<'_, F>, relations: &mut Matrix<F>) -> Vec<Pivot> {
    let _stage = budget::Stage::start("eliminating a dense block modulo primes", 0);
    let wanted = match block.wanted {
        Wanted::Solutions { first_target } => {
            Wanted::Solutions { first_target: u32::at(block.rows.partition_point(|&i| i < first_target)) }
        }
        other => other,
    };
    let Proved { pivots, relations: found } =
        Integers::new(&block.matrix.select(block.rows, &block.columns)).reduce(wanted);
    if wanted.has_relations() {
        for relation in found {
            let denominator = relation[relation.len() - 1].value.clone();
            for Entry { column: row, value: numerator } in relation {
                let coefficient = Rational::from(BigRational::new_raw(numerator, denominator.clone()));
                relations.push(block.rows[row.index()], F::from_rational(coefficient).expect("the field is Q"));
            }
            relations.end_row();
        }
    }
    pivots.iter().map(|pivot| Pivot::new(block.rows[pivot.row.index()], block.columns[pivot.column.index()])).collect()
}

/// The block, with its columns scaled to integers. That changes no relation among the rows.
struct Integers {
    rows: Vec<IntegerRow>,
    columns: usize,
}

impl Integers {
    fn new<F: Field>(matrix: &Matrix<F>) -> Self {
        let fraction = |value: &F| {
            budget::step(value.arithmetic_cost());
            BigRational::from(value.as_rational().expect("a field in which 1 is rational is Q")).into_raw()
        };
        let mut scales = vec![BigInt::one(); matrix.columns()];
        for (_, j, value) in matrix.entries() {
            let (_, denominator) = fraction(value);
            if !scales[j].is_multiple_of(&denominator) {
                scales[j] = scales[j].lcm(&denominator);
            }
        }
        let scaled = |(column, value): (u32, &F)| {
            let (numerator, denominator) = fraction(value);
            Entry { column, value: numerator * (&scales[column.index()] / denominator) }
        };
        let rows = (0..matrix.rows()).map(|i| matrix.row(i).iter().map(scaled).collect()).collect();
        Integers { rows, columns: matrix.columns() }
    }

    fn reduce(&self, wanted: Wanted) -> Proved {
        let mut primes = primes();
        let mut images = |count: usize, wanted: Wanted| {
            let primes: Vec<u64> = primes.by_ref().take(count).collect();
            let grain = if self.rows.len() < MANY_ROWS { count } else { 1 };
            parallel::map(count, grain, |i| Scope::prime(primes[i]).enter(|| Image::new(self, wanted)))
        };
        if !wanted.has_relations() {
            // The rank over Q is no lower than that modulo a prime, so a full rank needs no more proof.
            let pivots = images(1, wanted).swap_remove(0).pivots;
            let every_row = pivots.len() == self.rows.iter().filter(|row| !row.is_empty()).count();
            let full_rank = matches!(wanted, Wanted::Rank { at_most } if pivots.len() == at_most.min(self.columns));
            if every_row || full_rank {
                return Proved { pivots, relations: Vec::new() };
            }
        }
        let wanted = if wanted.has_relations() { wanted } else { Wanted::Relations };
        let first_target = wanted.first_target().index().min(self.rows.len());
        let mut image = images(1, wanted).swap_remove(0);
        let mut add_primes = |image: &mut Image| {
            // Larger batches as the modulus grows, since each attempt costs more then.
            let count = 2 * (image.modulus.bits() as usize / 100).clamp(1, 8);
            for other in images(count, wanted) {
                image.absorb(other);
            }
        };

        // The pivots are settled before any target is looked at, and so do not depend on the targets.
        let mut relations = loop {
            match image.reconstruct(self, 0..first_target, wanted) {
                Some(relations) => break relations,
                None => add_primes(&mut image),
            }
        };
        let pivots = image.pivots.clone();
        while image.pivots == pivots {
            match image.reconstruct(self, first_target..self.rows.len(), wanted) {
                Some(solutions) => {
                    relations.extend(solutions);
                    return Proved { pivots, relations };
                }
                None => add_primes(&mut image),
            }
        }
        // An unlucky prime chose their columns. They serve as well as any, but later primes must be held to them.
        self.in_columns_of(&pivots).reduce(wanted)
    }

    fn in_columns_of(&self, pivots: &[Pivot]) -> Self {
        let mut is_kept = Marks::new(self.columns);
        for pivot in pivots {
            is_kept.insert(pivot.column);
        }
        let kept = |row: &IntegerRow| row.iter().filter(|entry| is_kept.contains(entry.column)).cloned().collect();
        Integers { rows: self.rows.iter().map(kept).collect(), columns: self.columns }
    }
}

/// The pivots, and the relations that prove them, each with its own row last.
struct Proved {
    pivots: Vec<Pivot>,
    relations: Vec<IntegerRow>,
}

/// Least for the pivots over Q. An unlucky prime can only lose a pivot, find it in a later row, or
/// move it to an earlier column.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Badness {
    /// With `NONE` at the end, so that a missing pivot counts as the latest.
    rows: Vec<u32>,
    columns: Reverse<Vec<u32>>,
}

/// Modulo the scoped prime.
#[inline]
fn residue(n: &BigInt) -> ScopedField {
    let small = n.to_i64().or_else(|| {
        budget::step(n.bits() as usize / 64);
        (n % ScopedField::characteristic()).to_i64()
    });
    ScopedField::from_i64(small.expect("the prime is below 2^63"))
}

/// The reduction modulo a product of primes that agree on the pivots.
struct Image {
    modulus: BigInt,
    pivots: Vec<Pivot>,
    /// For each other row, its relation's coefficient of each pivot row.
    relations: Vec<Vec<BigInt>>,
}

impl Image {
    /// Modulo the scoped prime.
    fn new(integers: &Integers, wanted: Wanted) -> Self {
        let mut matrix = Matrix::zero(0, integers.columns);
        for row in &integers.rows {
            let entries = row.iter().map(|entry| (entry.column, residue(&entry.value)));
            matrix.push_row(entries.filter(|(_, value)| !value.is_zero()));
        }
        let rows = indices(0..matrix.rows());
        let mut sparse = Matrix::zero(0, matrix.rows());
        let pivots = Block::packed_as(Packing::Wide, &matrix, &rows, wanted).reduce(&mut sparse);

        budget::need::<BigInt>(sparse.rows().saturating_mul(pivots.len()));
        let mut relations = Vec::new();
        for relation in (0..sparse.rows()).map(|i| sparse.row(i)) {
            budget::step(8 * pivots.len());
            let coefficient = |pivot: &Pivot| relation.get(pivot.row).map_or(0, |c| c.shared_code()).into();
            relations.push(pivots.iter().map(coefficient).collect());
        }
        Image { modulus: ScopedField::characteristic().into(), pivots, relations }
    }

    fn badness(&self) -> Badness {
        Badness {
            rows: self.pivots.iter().map(|pivot| pivot.row).chain([NONE]).collect(),
            columns: Reverse(self.pivots.iter().map(|pivot| pivot.column).collect()),
        }
    }

    /// Joins the image modulo one more prime, by the Chinese remainder theorem.
    fn absorb(&mut self, other: Image) {
        match other.badness().cmp(&self.badness()) {
            Ordering::Less => *self = other,
            Ordering::Greater => {}
            Ordering::Equal => Scope::prime(other.modulus.to_u64().expect("it is one prime")).enter(|| {
                let inverse = reciprocal(&residue(&self.modulus));
                for (known, new) in self.relations.iter_mut().flatten().zip(other.relations.iter().flatten()) {
                    *known += &self.modulus * ((residue(new) - residue(known)) * inverse).shared_code();
                }
                self.modulus *= &other.modulus;
            }),
        }
    }

    /// The relations of those `rows` that have no pivot, with integer coefficients, if the modulus is large enough to tell them.
    fn reconstruct(&self, integers: &Integers, rows: Range<usize>, wanted: Wanted) -> Option<Vec<IntegerRow>> {
        let has_pivot = |row: &u32| self.pivots.binary_search_by_key(row, |pivot| pivot.row).is_ok();
        let earlier = rows.start - self.pivots.partition_point(|pivot| pivot.row.index() < rows.start);
        let dependent: Vec<u32> = u32::range(rows).filter(|row| !has_pivot(row)).collect();
        let Some(last) = dependent.len().checked_sub(1) else { return Some(Vec::new()) };
        let fractions = Fractions::modulo(&self.modulus);
        let proved_relation = |k: usize| {
            let row = dependent[k];
            if integers.rows[row.index()].is_empty() {
                return Some(vec![Entry { column: row, value: BigInt::one() }]);
            }
            let relation = self.relation(row, &self.relations[earlier + k], &fractions)?;
            let sum = integers.combination(&relation);
            let holds = match row < wanted.first_target() {
                true => sum.iter().all(BigInt::is_zero),
                false => self.pivots.iter().all(|pivot| sum[pivot.column.index()].is_zero()),
            };
            holds.then_some(relation)
        };
        // The last relation is the longest, and so the first to fail.
        let longest = proved_relation(last)?;
        let grain = if integers.rows.len() < MANY_ROWS { last } else { 8 };
        parallel::map(last, grain, proved_relation).into_iter().chain([Some(longest)]).collect()
    }

    /// The relation of `row` whose coefficients have these residues, times their common denominator.
    fn relation(&self, row: u32, residues: &[BigInt], fractions: &Fractions) -> Option<IntegerRow> {
        let mut relation: IntegerRow = Vec::new();
        let mut denominator = BigInt::one();
        for (pivot, residue) in self.pivots.iter().zip(residues).filter(|(_, residue)| !residue.is_zero()) {
            // The coefficients share most of their denominator, so few need Euclid's algorithm.
            let mut numerator = fractions.centred(residue * &denominator);
            if numerator.abs() > fractions.bound {
                let factor = fractions.denominator(&numerator);
                denominator *= &factor;
                if denominator > fractions.bound {
                    return None;
                }
                numerator = fractions.centred(numerator * &factor);
                for earlier in &mut relation {
                    earlier.value *= &factor;
                }
            }
            if !numerator.is_zero() {
                relation.push(Entry { column: pivot.row, value: numerator });
            }
        }
        relation.push(Entry { column: row, value: denominator });
        Some(relation)
    }
}

impl Integers {
    /// The combination of rows with these coefficients.
    fn combination(&self, coefficients: &IntegerRow) -> Vec<BigInt> {
        let mut sum = vec![BigInt::zero(); self.columns];
        for coefficient in coefficients {
            let row = &self.rows[coefficient.column.index()];
            budget::step(row.len() * (8 + coefficient.value.bits() as usize / 64));
            for entry in row {
                sum[entry.column.index()] += &coefficient.value * &entry.value;
            }
        }
        sum
    }
}

/// Rational reconstruction. A residue is that of at most one fraction whose two parts are within `bound`.
struct Fractions {
    modulus: BigInt,
    half: BigInt,
    bound: BigInt,
}

impl Fractions {
    fn modulo(modulus: &BigInt) -> Self {
        let half = modulus >> 1u8;
        Fractions { modulus: modulus.clone(), bound: half.sqrt(), half }
    }

    /// The representative that is nearest to zero.
    fn centred(&self, n: BigInt) -> BigInt {
        budget::step(8 + n.bits() as usize / 4);
        (n + &self.half).mod_floor(&self.modulus) - &self.half
    }

    /// Wang's method: Euclid's algorithm on the modulus and the residue, stopped half way.
    ///
    /// Invariant: `remainder ≡ ±cofactor · residue`, and the same for the two previous values.
    fn denominator(&self, residue: &BigInt) -> BigInt {
        let (mut previous_remainder, mut remainder) = (self.modulus.clone(), residue.abs());
        let (mut previous_cofactor, mut cofactor) = (BigInt::zero(), BigInt::one());
        while remainder > self.bound {
            budget::step(8 + remainder.bits() as usize / 64);
            let (quotient, next_remainder) = previous_remainder.div_rem(&remainder);
            let next_cofactor = previous_cofactor - quotient * &cofactor;
            previous_remainder = std::mem::replace(&mut remainder, next_remainder);
            previous_cofactor = std::mem::replace(&mut cofactor, next_cofactor);
        }
        cofactor.abs()
    }
}
