//! Exact fields: [`Gf2`], [`Fp`], [`Gf`], [`Rational`], and the [`Field`] trait for your own.

mod extension;
pub(crate) mod factor;
mod fraction;
mod gf2;
pub(crate) mod polynomial;
mod prime;
mod rational;
pub(crate) mod scoped;
pub(crate) mod sharing;

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

pub use extension::Gf;
pub use gf2::Gf2;
pub(crate) use prime::check_prime;
pub use prime::{Fp, Modulus, Prime, Runtime, RuntimeFp};
pub use rational::Rational;

use crate::{Error, Result, budget};

/// A field with exact arithmetic and exact equality.
///
/// Keep each element in one form, so that `Eq` and `Hash` can be derived. Implement the four
/// operators and five methods, then run [`laws::field::suite`](crate::laws::field::suite) on it.
pub trait Field:
    Clone
    + Eq
    + Hash
    + Debug
    + Display
    + Send
    + Sync
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
{
    /// Whether this field borrows the code that is compiled once for finite fields: see `sharing/`.
    /// This and the next two items are no part of the API: leave them as they are.
    #[doc(hidden)]
    const SHARES_KERNELS: bool = false;

    /// The element as the shared kernels hold it. See `scoped.rs`.
    #[doc(hidden)]
    fn shared_code(&self) -> u64 {
        unreachable!("{} shares no kernels", Self::name())
    }

    #[doc(hidden)]
    fn from_shared_code(_: u64) -> Self {
        unreachable!("{} shares no kernels", Self::name())
    }

    /// The neutral element of addition.
    fn zero() -> Self;

    /// The neutral element of multiplication.
    fn one() -> Self;

    /// `1/self`, or `None` for zero.
    fn inverse(&self) -> Option<Self>;

    /// The characteristic: a prime, or 0.
    fn characteristic() -> u64;

    /// The name that results and saved files carry, such as `GF(3)` or `Q`.
    fn name() -> String;

    /// Whether this is zero.
    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }

    /// The image of an integer.
    fn from_i64(n: i64) -> Self {
        let magnitude = (0..u64::BITS - n.unsigned_abs().leading_zeros()).rev().fold(Self::zero(), |sum, bit| {
            let double = sum.clone() + sum;
            if n.unsigned_abs() >> bit & 1 == 1 { double + Self::one() } else { double }
        });
        if n < 0 { -magnitude } else { magnitude }
    }

    /// Reads a scalar. The default takes an integer of any size or a fraction such as `-1/5`.
    /// A field with other elements must read what its `Display` writes, or they cannot be saved.
    fn parse(text: &str) -> Result<Self> {
        if let Ok(small) = text.parse::<i32>() {
            return Ok(Self::from_i64(small.into()));
        }
        let (numerator, denominator) = parse_fraction::<Self>(text)?;
        let inverse = from_integer::<Self>(&denominator).inverse();
        Ok(from_integer::<Self>(&numerator) * inverse.ok_or_else(|| bad_scalar::<Self>(text, ZERO_DENOMINATOR))?)
    }

    /// For a finite field, a basis over its prime field. With it, decomposition into
    /// indecomposables is complete; without it, a summand may be left undecided.
    fn finite_basis() -> Option<Vec<Self>> {
        None
    }

    /// For a prime field, the representative in `0..p`. With it, dense elimination runs on packed
    /// machine words.
    fn residue(&self) -> Option<u64> {
        None
    }

    /// For a field that is Q, the same number as a [`Rational`]. With it, dense elimination runs
    /// modulo primes, and decomposition can factor polynomials. Any other field, an extension of Q
    /// too, must give `None` for every element.
    fn as_rational(&self) -> Option<Rational> {
        None
    }

    /// The image of a fraction, or `None` if its denominator is zero in this field.
    fn from_rational(fraction: Rational) -> Option<Self> {
        let (numerator, denominator) = BigRational::from(fraction).into_raw();
        Some(from_integer::<Self>(&numerator) * from_integer::<Self>(&denominator).inverse()?)
    }

    /// About what a product with this element costs, where that of two small integers costs 1.
    /// Elimination takes the dense route sooner when its entries grow.
    fn arithmetic_cost(&self) -> usize {
        1
    }
}

const ZERO_DENOMINATOR: &str = "its denominator is zero there";

fn bad_scalar<F: Field>(text: &str, cause: &'static str) -> Error {
    Error::Scalar { text: text.to_owned(), field: F::name(), cause }
}

fn parse_fraction<F: Field>(text: &str) -> Result<(BigInt, BigInt)> {
    budget::step(64 + text.len());
    let integer = |part: &str| {
        // Papers and word processors write the minus sign as U+2212.
        let part = part.trim().replace('−', "-");
        let parsed = part.parse().ok().filter(|_| !part.contains('_'));
        parsed.ok_or_else(|| bad_scalar::<F>(text, "write an integer or a fraction such as -1/5"))
    };
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    Ok((integer(numerator)?, integer(denominator)?))
}

pub(crate) fn from_integer<F: Field>(n: &BigInt) -> F {
    let base = F::from_i64(1 << 32);
    let magnitude =
        n.iter_u32_digits().rev().fold(F::zero(), |sum, digit| sum * base.clone() + F::from_i64(digit.into()));
    if n.sign() == Sign::Minus { -magnitude } else { magnitude }
}

/// `(−1)^n`.
pub(crate) fn sign<F: Field>(n: i64) -> F {
    if n % 2 == 0 { F::one() } else { -F::one() }
}

/// `1/x` for an entry of a sparse matrix, which is never zero.
#[inline]
pub(crate) fn reciprocal<F: Field>(x: &F) -> F {
    x.inverse().expect("a non-zero element of a field has an inverse")
}

/// A uniform element of a finite field; in any other field, an integer in `-spread..=spread`.
pub(crate) fn random<F: Field>(rng: &mut fastrand::Rng, spread: i64) -> F {
    match F::finite_basis() {
        Some(basis) => basis
            .into_iter()
            .fold(F::zero(), |sum, element| sum + element * F::from_i64(rng.u64(..F::characteristic()) as i64)),
        None => F::from_i64(rng.i64(-spread..=spread)),
    }
}

/// Implements what every built-in field shares: assigning operators, `From<i64>` and `Debug`.
macro_rules! conveniences {
    ([$($generics:tt)*] $field:ty) => {
        $crate::field::conveniences!(@assign [$($generics)*] $field, AddAssign add_assign +);
        $crate::field::conveniences!(@assign [$($generics)*] $field, SubAssign sub_assign -);
        $crate::field::conveniences!(@assign [$($generics)*] $field, MulAssign mul_assign *);

        impl<$($generics)*> From<i64> for $field {
            fn from(n: i64) -> Self {
                Self::from_i64(n)
            }
        }

        $crate::debug_as_display!([$($generics)*] $field);
    };
    (@assign [$($generics:tt)*] $field:ty, $operator:ident $method:ident $symbol:tt) => {
        impl<$($generics)*> std::ops::$operator for $field {
            fn $method(&mut self, other: Self) {
                *self = self.clone() $symbol other;
            }
        }
    };
}
use conveniences;
