//! Prime fields, with the prime fixed at compile time or once at run time.

use std::fmt;
use std::hash::Hash;
use std::marker::PhantomData;
use std::ops::{Add, Mul, Neg, Sub};
use std::sync::atomic::{AtomicU64, Ordering};

use num_integer::Integer;
use typenum::{Bit, UInt, UTerm};

use super::{Field, conveniences};
use crate::{Error, Result, budget};

/// The prime field GF(p), for a prime below 2^63.
///
/// Write the prime as a typenum type, `Fp<U7>`, or with [`Prime`], `Fp<Prime<4294967291>>`.
/// A program that computes with a composite modulus does not build. (The test runs when code is
/// generated, so `cargo build` reports it and `cargo check` does not.)
///
/// ```
/// use posheaf::{Field, Fp, typenum::U7};
/// assert_eq!(Fp::<U7>::from(3).inverse(), Some(Fp::from(5)));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Fp<P: Modulus>(u64, PhantomData<P>);

/// The type of a prime: a typenum number, a [`Prime`] or a [`Runtime`] slot. Sealed.
pub trait Modulus: sealed::Value + Copy + Eq + Hash + Send + Sync + 'static {}

impl<P: sealed::Value + Copy + Eq + Hash + Send + Sync + 'static> Modulus for P {}

pub(super) mod sealed {
    pub trait Value {
        /// The most that the prime can be, as far as the compiler knows.
        const AT_MOST: u64 = 1 << 63;

        fn value() -> u64;
    }

    /// A typenum number that saturates, where typenum's own `U64` drops the high bits.
    pub trait Saturating {
        const VALUE: u64;
    }
}

impl sealed::Saturating for UTerm {
    const VALUE: u64 = 0;
}

impl<U: sealed::Saturating, B: Bit> sealed::Saturating for UInt<U, B> {
    const VALUE: u64 = U::VALUE.saturating_mul(2).saturating_add(B::U8 as u64);
}

impl<U: sealed::Saturating, B: Bit> sealed::Value for UInt<U, B> {
    const AT_MOST: u64 = <Self as sealed::Saturating>::VALUE;

    #[inline]
    fn value() -> u64 {
        const { proven_prime(<Self as sealed::Saturating>::VALUE) }
    }
}

/// A prime written in digits, for those that typenum has no name for: `Fp<Prime<{ (1 << 61) - 1 }>>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Prime<const P: u64>;

impl<const P: u64> sealed::Value for Prime<P> {
    const AT_MOST: u64 = P;

    #[inline]
    fn value() -> u64 {
        const { proven_prime(P) }
    }
}

/// One of 64 slots, numbered from 0, for a prime that is chosen at run time. See [`RuntimeFp`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Runtime<const SLOT: usize>;

static SLOTS: [AtomicU64; 64] = [const { AtomicU64::new(0) }; 64];

impl<const SLOT: usize> Runtime<SLOT> {
    fn slot() -> &'static AtomicU64 {
        const { assert!(SLOT < 64, "run-time primes have the slots 0 to 63") };
        &SLOTS[SLOT]
    }
}

impl<const SLOT: usize> sealed::Value for Runtime<SLOT> {
    #[inline]
    fn value() -> u64 {
        match Self::slot().load(Ordering::Relaxed) {
            0 => budget::refuse(Error::ModulusNotSet { slot: SLOT }),
            p => p,
        }
    }
}

/// A prime field whose prime is chosen at run time. Each slot is set once and is a type of its
/// own, so the prime cannot change under live values and two primes cannot be mixed.
///
/// ```
/// use posheaf::{Field, RuntimeFp};
/// type F = RuntimeFp<0>;
/// F::set_modulus("101".parse()?)?;
/// assert!(F::from(101).is_zero());
/// assert!(F::set_modulus(103).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Panics
///
/// Computing in a slot that was never set panics, unless a [budget](crate::budget) is there to
/// return the error. Where you cannot be sure that it was set, ask [`modulus`](Fp::modulus) first.
pub type RuntimeFp<const SLOT: usize> = Fp<Runtime<SLOT>>;

impl<const SLOT: usize> Fp<Runtime<SLOT>> {
    /// Fixes this slot's prime for the rest of the program. Setting the same prime again is allowed.
    pub fn set_modulus(p: u64) -> Result<()> {
        match Runtime::<SLOT>::slot().compare_exchange(0, check_prime(p)?, Ordering::SeqCst, Ordering::SeqCst) {
            Err(current) if current != p => Err(Error::ModulusAlreadySet { current, requested: p }),
            _ => Ok(()),
        }
    }

    /// This slot's prime, or [`Error::ModulusNotSet`]. Once it has one, it keeps it.
    pub fn modulus() -> Result<u64> {
        match Runtime::<SLOT>::slot().load(Ordering::SeqCst) {
            0 => Err(Error::ModulusNotSet { slot: SLOT }),
            p => Ok(p),
        }
    }
}

pub(crate) fn check_prime(p: u64) -> Result<u64> {
    if is_small_prime(p) { Ok(p) } else { Err(Error::NotPrime { modulus: p.to_string() }) }
}

const fn proven_prime(p: u64) -> u64 {
    assert!(is_small_prime(p), "the modulus of Fp must be a prime below 2^63");
    p
}

#[inline]
const fn multiply(a: u64, b: u64, p: u64) -> u64 {
    if (a | b) >> 32 == 0 { a * b % p } else { (a as u128 * b as u128 % p as u128) as u64 }
}

/// Miller–Rabin, which the first twelve primes as bases make exact on 64 bits.
const fn is_small_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || n >> 63 != 0 {
        return false;
    }
    let twos = (n - 1).trailing_zeros();
    let mut i = 0;
    while i < BASES.len() {
        if n.is_multiple_of(BASES[i]) {
            return n == BASES[i];
        }
        let (mut x, mut square, mut exponent) = (1, BASES[i], (n - 1) >> twos);
        while exponent > 0 {
            if exponent & 1 == 1 {
                x = multiply(x, square, n);
            }
            square = multiply(square, square, n);
            exponent >>= 1;
        }
        let mut squarings = 0;
        while x != n - 1 && (x != 1 || squarings > 0) {
            squarings += 1;
            if squarings >= twos {
                return false;
            }
            x = multiply(x, x, n);
        }
        i += 1;
    }
    true
}

impl<P: Modulus> Fp<P> {
    #[inline]
    fn new(residue: u64) -> Self {
        Fp(residue, PhantomData)
    }

    /// The representative in `0..p`.
    pub fn value(self) -> u64 {
        self.0
    }
}

impl<P: Modulus> Field for Fp<P> {
    const SHARES_KERNELS: bool = true;

    #[inline]
    fn shared_code(&self) -> u64 {
        self.0
    }

    #[inline]
    fn from_shared_code(code: u64) -> Self {
        Self::new(code)
    }

    #[inline]
    fn zero() -> Self {
        Self::new(0)
    }

    #[inline]
    fn one() -> Self {
        // Asking for the modulus makes the compiler test it.
        Self::new((P::value() > 1).into())
    }

    #[inline]
    fn inverse(&self) -> Option<Self> {
        let p = P::value();
        match self.0 {
            0 => None,
            // Nearly every pivot is ±1.
            x if x == 1 || x == p - 1 => Some(*self),
            x => Some(Self::from_i64((x as i64).extended_gcd(&(p as i64)).x)),
        }
    }

    fn characteristic() -> u64 {
        P::value()
    }

    fn name() -> String {
        format!("GF({})", P::value())
    }

    #[inline]
    fn from_i64(n: i64) -> Self {
        Self::new(n.rem_euclid(P::value() as i64) as u64)
    }

    fn finite_basis() -> Option<Vec<Self>> {
        Some(vec![Self::one()])
    }

    #[inline]
    fn residue(&self) -> Option<u64> {
        Some(self.0)
    }
}

impl<P: Modulus> Add for Fp<P> {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let sum = self.0 + other.0;
        Self::new(sum.min(sum.wrapping_sub(P::value())))
    }
}

impl<P: Modulus> Sub for Fp<P> {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        let difference = self.0.wrapping_sub(other.0);
        Self::new(difference.min(difference.wrapping_add(P::value())))
    }
}

impl<P: Modulus> Mul for Fp<P> {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(multiply(self.0, other.0, P::value()))
    }
}

impl<P: Modulus> Neg for Fp<P> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::zero() - self
    }
}

impl<P: Modulus> fmt::Display for Fp<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

conveniences!([P: Modulus] Fp<P>);

#[cfg(test)]
mod tests {
    use super::is_small_prime;

    #[test]
    fn primality_agrees_with_trial_division() {
        for n in 0..20_000u64 {
            assert_eq!(is_small_prime(n), n >= 2 && (2..=n.isqrt()).all(|d| n % d != 0), "{n}");
        }
        // A strong pseudoprime to every prime base up to 31.
        assert!(!is_small_prime(149_491 * 747_451 * 34_233_211));
    }
}
