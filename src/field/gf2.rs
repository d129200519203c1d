//! The field with two elements.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use super::{Field, conveniences};

/// GF(2), in one byte. It hides every sign, so test a conjecture over GF(3) or Q as well.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gf2(bool);

impl Field for Gf2 {
    #[inline]
    fn zero() -> Self {
        Gf2(false)
    }

    #[inline]
    fn one() -> Self {
        Gf2(true)
    }

    #[inline]
    fn inverse(&self) -> Option<Self> {
        self.0.then_some(*self)
    }

    #[inline]
    fn characteristic() -> u64 {
        2
    }

    fn name() -> String {
        "GF(2)".to_owned()
    }

    #[inline]
    fn from_i64(n: i64) -> Self {
        Gf2(n % 2 != 0)
    }

    fn finite_basis() -> Option<Vec<Self>> {
        Some(vec![Self::one()])
    }

    #[inline]
    fn residue(&self) -> Option<u64> {
        Some(self.0.into())
    }
}

impl Add for Gf2 {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Gf2(self.0 != other.0)
    }
}

impl Sub for Gf2 {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Gf2(self.0 != other.0)
    }
}

impl Mul for Gf2 {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Gf2(self.0 && other.0)
    }
}

impl Neg for Gf2 {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self
    }
}

impl fmt::Display for Gf2 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        u8::from(self.0).fmt(f)
    }
}

conveniences!([] Gf2);
