//! A finite field that holds for the length of one call, so that one copy of the kernels serves any
//! number of fields. It is private because its values must not outlive the call.
//!
//! An element is its *code*: the number whose digits in base `p` are its coordinates. So the codes
//! below `p` are the prime field, and are computed with here. For the others, a field that is larger
//! lends its own arithmetic.

use std::cell::Cell;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use super::prime::{Fp, sealed};
use super::{Field, conveniences};
use crate::Result;

thread_local! {
    static SCOPE: Cell<Scope> = const { Cell::new(Scope::prime(0)) };
}

/// Which field [`ScopedField`] is.
#[derive(Clone, Copy)]
pub(crate) struct Scope {
    characteristic: u64,
    extension: Option<&'static Extension>,
}

/// The operations of a field that is not prime, on codes.
struct Extension {
    add: fn(u64, u64) -> u64,
    sub: fn(u64, u64) -> u64,
    mul: fn(u64, u64) -> u64,
    inverse: fn(u64) -> Option<u64>,
    basis: fn() -> Option<Vec<u64>>,
    name: fn() -> String,
    parse: fn(&str) -> Result<u64>,
    write: fn(u64, &mut fmt::Formatter<'_>) -> fmt::Result,
}

impl Scope {
    pub(crate) const fn prime(p: u64) -> Self {
        Scope { characteristic: p, extension: None }
    }

    /// For a field that [shares kernels](Field::SHARES_KERNELS).
    pub(crate) fn of<F: Field>() -> Self {
        let extension = &Extension {
            add: |a, b| (F::from_shared_code(a) + F::from_shared_code(b)).shared_code(),
            sub: |a, b| (F::from_shared_code(a) - F::from_shared_code(b)).shared_code(),
            mul: |a, b| (F::from_shared_code(a) * F::from_shared_code(b)).shared_code(),
            inverse: |a| Some(F::from_shared_code(a).inverse()?.shared_code()),
            basis: || Some(F::finite_basis()?.iter().map(F::shared_code).collect()),
            name: F::name,
            parse: |text| Ok(F::parse(text)?.shared_code()),
            write: |a, f| fmt::Display::fmt(&F::from_shared_code(a), f),
        };
        Scope { characteristic: F::characteristic(), extension: F::one().residue().is_none().then_some(extension) }
    }

    #[inline]
    pub(crate) fn current() -> Self {
        SCOPE.get()
    }

    /// Runs `work` with this as the thread's field. `parallel` hands it on to other threads.
    pub(crate) fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        let _entered = self.entered();
        work()
    }

    /// Makes this the thread's field, until the result is dropped.
    pub(super) fn entered(self) -> Entered {
        Entered { before: SCOPE.replace(self) }
    }
}

pub(super) struct Entered {
    before: Scope,
}

impl Drop for Entered {
    fn drop(&mut self) {
        SCOPE.set(self.before);
    }
}

#[cold]
fn extension() -> &'static Extension {
    Scope::current().extension.expect("only an extension has codes beyond its prime")
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Characteristic;

impl sealed::Value for Characteristic {
    #[inline]
    fn value() -> u64 {
        Scope::current().characteristic
    }
}

type PrimeField = Fp<Characteristic>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct ScopedField(u64);

impl ScopedField {
    #[inline]
    fn in_prime_field(self) -> Option<PrimeField> {
        (self.0 < Self::characteristic()).then_some(PrimeField::from_shared_code(self.0))
    }
}

impl Field for ScopedField {
    #[inline]
    fn zero() -> Self {
        ScopedField(0)
    }

    #[inline]
    fn one() -> Self {
        ScopedField(1)
    }

    #[inline]
    fn inverse(&self) -> Option<Self> {
        match self.in_prime_field() {
            Some(a) => Some(ScopedField(a.inverse()?.value())),
            None => (extension().inverse)(self.0).map(ScopedField),
        }
    }

    #[inline]
    fn characteristic() -> u64 {
        Scope::current().characteristic
    }

    fn name() -> String {
        Scope::current().extension.map_or_else(PrimeField::name, |extension| (extension.name)())
    }

    #[inline]
    fn from_i64(n: i64) -> Self {
        ScopedField(PrimeField::from_i64(n).value())
    }

    fn parse(text: &str) -> Result<Self> {
        match Scope::current().extension {
            Some(extension) => (extension.parse)(text).map(ScopedField),
            None => Ok(ScopedField(PrimeField::parse(text)?.value())),
        }
    }

    fn finite_basis() -> Option<Vec<Self>> {
        match Scope::current().extension {
            Some(extension) => Some((extension.basis)()?.into_iter().map(ScopedField).collect()),
            None => Some(vec![Self::one()]),
        }
    }

    #[inline]
    fn residue(&self) -> Option<u64> {
        Scope::current().extension.is_none().then_some(self.0)
    }

    #[inline]
    fn shared_code(&self) -> u64 {
        self.0
    }

    #[inline]
    fn from_shared_code(code: u64) -> Self {
        ScopedField(code)
    }
}

macro_rules! operator {
    ($operator:ident, $method:ident) => {
        impl $operator for ScopedField {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                match (self.in_prime_field(), other.in_prime_field()) {
                    (Some(a), Some(b)) => ScopedField(a.$method(b).value()),
                    _ => ScopedField((extension().$method)(self.0, other.0)),
                }
            }
        }
    };
}

operator!(Add, add);
operator!(Sub, sub);
operator!(Mul, mul);

impl Neg for ScopedField {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::zero() - self
    }
}

impl fmt::Display for ScopedField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match Scope::current().extension {
            Some(extension) => (extension.write)(self.0, f),
            None => self.0.fmt(f),
        }
    }
}

conveniences!([] ScopedField);
