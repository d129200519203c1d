//! The field axioms hold in the built-in fields, and catch what is not a field.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use posheaf::laws::{Runner, field};
use posheaf::typenum::{U1, U2, U3, U7};
use posheaf::{Field, Fp, Gf, Gf2, Prime, Rational, RuntimeFp};

use crate::{Gf3, Gf4, Large};

fn passes<F: Field>() {
    assert_eq!(field::suite::<F>(&Runner::default().with_env().unwrap(), &[]), Ok(()), "{}", F::name());
}

#[test]
fn prime_fields() {
    passes::<Gf2>();
    passes::<Fp<U2>>();
    passes::<Gf3>();
    passes::<Fp<U7>>();
    passes::<Fp<Prime<4294967291>>>();
    passes::<Fp<Prime<4294967311>>>();
    passes::<Large>();
}

#[test]
fn primes_chosen_at_run_time() {
    RuntimeFp::<0>::set_modulus(5).unwrap();
    RuntimeFp::<1>::set_modulus((1 << 63) - 25).unwrap();
    passes::<RuntimeFp<0>>();
    passes::<RuntimeFp<1>>();
}

#[test]
fn extensions() {
    passes::<Gf4>();
    passes::<Gf<U3, U1>>();
    passes::<Gf<U3, U2>>();
    passes::<Gf<U3, U3>>();
    passes::<Gf<Prime<{ (1 << 61) - 1 }>, U2>>();
}

#[test]
fn rationals() {
    passes::<Rational>();
}

/// The integers modulo `N`, which claim the characteristic `P` and a basis of `BASIS` ones.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Modulo<const N: i64, const P: u64, const BASIS: usize = 1>(i64);

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl<const N: i64, const P: u64, const BASIS: usize> $operator for Modulo<N, P, BASIS> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0).rem_euclid(N))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul);

impl<const N: i64, const P: u64, const BASIS: usize> Neg for Modulo<N, P, BASIS> {
    type Output = Self;

    fn neg(self) -> Self {
        Self(0) - self
    }
}

impl<const N: i64, const P: u64, const BASIS: usize> fmt::Display for Modulo<N, P, BASIS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<const N: i64, const P: u64, const BASIS: usize> Field for Modulo<N, P, BASIS> {
    fn zero() -> Self {
        Self(0)
    }

    fn one() -> Self {
        Self(1)
    }

    fn inverse(&self) -> Option<Self> {
        (1..N).find(|x| x * self.0 % N == 1).map(Self)
    }

    fn characteristic() -> u64 {
        P
    }

    fn name() -> String {
        format!("Z/{N}")
    }

    fn finite_basis() -> Option<Vec<Self>> {
        (BASIS > 0).then(|| vec![Self(1); BASIS])
    }
}

#[track_caller]
fn fails<F: Field>(claim: &str) {
    let failure = field::suite::<F>(&Runner::default(), &[]).unwrap_err().to_string();
    assert!(failure.contains(claim), "{failure}");
}

#[test]
fn what_is_not_a_field_is_rejected() {
    passes::<Modulo<5, 5>>();
    fails::<Modulo<4, 4>>("the characteristic is 0 or a prime");
    fails::<Modulo<4, 2>>("the characteristic vanishes");
    fails::<Modulo<5, 0, 0>>("zero exactly if the characteristic divides it");
    fails::<Modulo<5, 5, 2>>("the finite basis is independent");
    let two = Modulo::<4, 4>(2);
    assert!(field::axioms(&two, &two, &two).unwrap_err().to_string().contains("only 0 has no inverse, for a = 2"));
}
