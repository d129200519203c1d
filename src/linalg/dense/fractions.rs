//! Rational reconstruction: small fractions from their residues.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::budget;
use crate::linalg::{Entry, Id};

/// A vector of fractions with one denominator.
#[derive(Clone)]
pub(super) struct Fractions {
    /// The numerators that are not zero, by ascending place.
    pub(super) numerators: Vec<Entry<BigInt>>,
    pub(super) denominator: BigInt,
}

impl Fractions {
    pub(super) fn zero() -> Self {
        Fractions { numerators: Vec::new(), denominator: BigInt::one() }
    }

    /// The length of the longest of its integers.
    pub(super) fn bits(&self) -> u64 {
        self.numerators.iter().map(|entry| entry.value.bits()).fold(self.denominator.bits(), u64::max)
    }
}

/// A residue is that of at most one fraction whose two parts are within `bound`.
pub(super) struct Modulus {
    value: BigInt,
    half: BigInt,
    bound: BigInt,
}

impl Modulus {
    pub(super) fn new(value: BigInt) -> Self {
        let half = &value >> 1u8;
        Modulus { value, bound: half.sqrt(), half }
    }

    pub(super) fn bits(&self) -> u64 {
        self.value.bits()
    }

    /// Fractions in which each numerator is congruent to its residue times the denominator. `None` if
    /// that would pass the bound.
    pub(super) fn fractions(&self, residues: impl Iterator<Item = BigInt>) -> Option<Fractions> {
        let mut found = Fractions::zero();
        for (place, residue) in residues.enumerate().filter(|(_, residue)| !residue.is_zero()) {
            // The fractions share most of their denominator, so few need Euclid's algorithm.
            let mut numerator = self.centred(residue * &found.denominator);
            if numerator.abs() > self.bound {
                let factor = self.denominator(&numerator);
                found.denominator *= &factor;
                if found.denominator > self.bound {
                    return None;
                }
                numerator = self.centred(numerator * &factor);
                for earlier in &mut found.numerators {
                    earlier.value *= &factor;
                }
            }
            if !numerator.is_zero() {
                found.numerators.push(Entry { column: u32::at(place), value: numerator });
            }
        }
        Some(found)
    }

    /// The representative that is nearest to zero.
    fn centred(&self, n: BigInt) -> BigInt {
        budget::step(8 + n.bits() as usize / 4);
        (n + &self.half).mod_floor(&self.value) - &self.half
    }

    /// Wang's method: Euclid's algorithm on the modulus and the residue, stopped half way.
    ///
    /// Invariant: `remainder ≡ ±cofactor · residue`, and the same for the two previous values.
    fn denominator(&self, residue: &BigInt) -> BigInt {
        let (mut previous_remainder, mut remainder) = (self.value.clone(), residue.abs());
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
