//! Fields that a user implements. A new required method of `Field` would break them.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use posheaf::*;

use crate::common::{Outcome, graded, released};

/// The integers modulo 5, with the operators that `Field` asks for and no other trait.
macro_rules! integers_modulo_five {
    ($name:ident) => {
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        struct $name(u8);

        impl Add for $name {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                $name((self.0 + other.0) % 5)
            }
        }

        impl Sub for $name {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                $name((self.0 + 5 - other.0) % 5)
            }
        }

        impl Mul for $name {
            type Output = Self;
            fn mul(self, other: Self) -> Self {
                $name(self.0 * other.0 % 5)
            }
        }

        impl Neg for $name {
            type Output = Self;
            fn neg(self) -> Self {
                $name((5 - self.0) % 5)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}", self.0)
            }
        }
    };
}

integers_modulo_five!(Least);
integers_modulo_five!(Full);

/// Only the required methods.
impl Field for Least {
    fn zero() -> Self {
        Least(0)
    }

    fn one() -> Self {
        Least(1)
    }

    fn inverse(&self) -> Option<Self> {
        (1..5).find(|y| self.0 * y % 5 == 1).map(Least)
    }

    fn characteristic() -> u64 {
        5
    }

    fn name() -> String {
        "Z/5".to_string()
    }
}

/// Every provided method too.
impl Field for Full {
    fn zero() -> Self {
        Full(0)
    }

    fn one() -> Self {
        Full(1)
    }

    fn inverse(&self) -> Option<Self> {
        (1..5).find(|y| self.0 * y % 5 == 1).map(Full)
    }

    fn characteristic() -> u64 {
        5
    }

    fn name() -> String {
        "Z/5".to_string()
    }

    fn is_zero(&self) -> bool {
        self.0 == 0
    }

    fn from_i64(n: i64) -> Self {
        Full(n.rem_euclid(5) as u8)
    }

    fn parse(text: &str) -> Result<Self> {
        Ok(Full(Least::parse(text)?.0))
    }

    fn finite_basis() -> Option<Vec<Self>> {
        Some(vec![Full(1)])
    }

    fn residue(&self) -> Option<u64> {
        Some(self.0.into())
    }
}

#[test]
fn the_provided_methods_follow_from_the_required_ones() -> Outcome {
    assert_eq!([Least::from_i64(-1), Least::parse("1/2")?], [Least(4), Least(3)]);
    assert!(Least::parse("100000000000000000000000000000")?.is_zero());
    assert!(Least::parse("1/5").is_err());
    Ok(())
}

#[test]
fn own_fields_obey_the_field_laws() -> Outcome {
    laws::field::constants::<Least>()?;
    laws::field::integers::<Least>(-7, 12)?;
    laws::field::axioms(&Least(2), &Least(3), &Least(4))?;
    laws::field::representation(&Least(3))?;
    laws::field::suite::<Full>(&laws::Runner::default().with_cases(3), &[Full(2)])?;
    Ok(())
}

#[test]
fn the_library_computes_over_an_own_field() -> Outcome {
    // The determinant is 5.
    assert_eq!(Matrix::<Full>::from([[2, 1], [1, 3]]).rank(), 1);
    let k = Derived::<Least>::constant(&SimplicialComplex::sphere(1)?);
    assert_eq!(k.hypercohomology(), graded([(0, 1), (1, 1)]));
    Ok(())
}

#[test]
fn a_file_over_an_own_field_opens() -> Outcome {
    let object: Derived<Least> = io::load(released("object-own-field.json"))?;
    assert_eq!(crate::common::pairs(object.poset().covers()), ["a ≤ b"]);
    assert_eq!((object.poset().len(), object.generators()), (2, graded([(0, 1), (1, 1)])));
    assert_eq!([object.labels(0)[0].name(), object.labels(1)[0].name()], ["b", "a"]);
    assert_eq!(object.differential(0).matrix().to_rows(), [[Least(4)]]);
    Ok(())
}
