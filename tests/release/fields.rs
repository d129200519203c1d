//! The built-in fields, and the crates that are re-exported for them.

use std::fmt::Debug;
use std::ops::{AddAssign, MulAssign, SubAssign};

use posheaf::generic_array::GenericArray;
use posheaf::num_bigint::BigInt;
use posheaf::num_rational::BigRational;
use posheaf::typenum::{U2, U3, U7};
use posheaf::*;

use crate::common::Outcome;

/// The operators that every built-in field has, on the images of integers.
fn arithmetic<K: Field + From<i64> + AddAssign + SubAssign + MulAssign>(name: &str, characteristic: u64) {
    let n = |n: i64| -> K { K::from_i64(n) };
    assert_eq!(K::name(), name.to_string());
    assert_eq!(K::characteristic(), characteristic);
    assert_eq!([K::zero(), K::one(), K::from(-7_i64)], [n(0), n(1), n(-7)]);
    assert_eq!([n(5) + n(6), n(5) - n(6), n(5) * n(6), -n(5)], [n(11), n(-1), n(30), n(-5)]);
    assert!(n(characteristic as i64).is_zero() && !n(1).is_zero());

    let mut x = n(5);
    x += n(4);
    x -= n(2);
    x *= n(11);
    assert_eq!(x, n(77));

    let inverse: Option<K> = n(5).inverse();
    assert_eq!(inverse.clone().unwrap() * n(5), n(1));
    assert_eq!(n(0).inverse(), None);
    let parsed: Result<K> = K::parse("1/5");
    assert_eq!(parsed.ok(), inverse);
    assert_eq!(K::parse(&x.to_string()).unwrap(), x);
}

#[test]
fn every_field_has_its_arithmetic() {
    arithmetic::<Gf2>("GF(2)", 2);
    arithmetic::<Fp<U3>>("GF(3)", 3);
    arithmetic::<Fp<Prime<{ (1 << 61) - 1 }>>>("GF(2305843009213693951)", (1 << 61) - 1);
    arithmetic::<Gf<U3, U2>>("GF(3^2)", 3);
    arithmetic::<Rational>("Q", 0);
}

#[test]
fn prime_fields_have_representatives() -> Outcome {
    fn minus_one<P: Modulus>() -> u64 {
        Fp::<P>::from(-1).value()
    }
    fn is_modulus<P: Modulus + Debug>(_: P) {}
    fn supertraits<P: Modulus>() {
        fn has<P: Copy + Eq + std::hash::Hash + Send + Sync + 'static>() {}
        has::<P>();
    }
    is_modulus(Prime::<7>);
    is_modulus(Runtime::<0>);
    supertraits::<U7>();
    assert_eq!([minus_one::<U7>(), minus_one::<Prime<7>>()], [6, 6]);

    let residue: Option<u64> = Fp::<U7>::parse("100000000000000000000000")?.residue();
    assert_eq!(residue, Some(5));
    assert_eq!(Gf2::one().residue(), Some(1));
    let basis: Option<Vec<Fp<U7>>> = Fp::<U7>::finite_basis();
    assert_eq!(basis.unwrap().len(), 1);
    Ok(())
}

#[test]
fn a_prime_is_chosen_once_at_run_time() {
    let set: Result<()> = RuntimeFp::<0>::set_modulus(101_u64);
    set.unwrap();
    RuntimeFp::<0>::set_modulus(101).unwrap();
    RuntimeFp::<63>::set_modulus(7).unwrap();
    arithmetic::<RuntimeFp<0>>("GF(101)", 101);
    let x: Fp<Runtime<63>> = RuntimeFp::<63>::from(10);
    assert_eq!(x.value(), 3_u64);
}

#[test]
fn extension_fields_keep_their_generator() -> Outcome {
    // The polynomial of `a` is part of the saved format.
    let a: Gf<U3, U2> = Gf::<U3, U2>::generator();
    assert_eq!(a.clone() * a.clone(), -Gf::one());
    let b = Gf::<U2, U2>::generator();
    assert!((b.clone() * b.clone() + b + Gf::one()).is_zero());
    let c = Gf::<U2, U3>::generator();
    assert!((c.clone() * c.clone() * c.clone() + c + Gf::one()).is_zero());

    let x = Gf::<U3, U2>::parse("2a+1")?;
    assert_eq!(x, a.clone() + a + Gf::one());
    let coefficients: &GenericArray<Fp<U3>, U2> = x.coefficients();
    assert_eq!([coefficients[0].value(), coefficients[1].value()], [1, 2]);
    assert_eq!(Gf::<U3, U2>::finite_basis().unwrap().len(), 2);
    Ok(())
}

#[test]
fn rationals_have_any_size() -> Outcome {
    let big = BigRational::new(BigInt::from(10).pow(30), BigInt::from(7));
    let x: Rational = Rational::from(big.clone());
    assert_eq!(x, Rational::parse("1000000000000000000000000000000/7")?);
    assert_eq!(BigRational::from(x.clone() * x.clone()), &big * &big);
    assert!(Rational::from(i64::MAX) < x);
    assert_eq!(Rational::parse("-1/2")?.cmp(&Rational::parse("-1/3")?), std::cmp::Ordering::Less);
    assert_eq!((Rational::finite_basis(), x.residue()), (None, None));
    Ok(())
}

#[test]
fn a_field_is_named_in_text() -> Outcome {
    const Q: FieldChoice = FieldChoice::RATIONALS;
    let seven: FieldChoice = FieldChoice::prime(7_u64)?;
    assert_eq!([Q.characteristic(), seven.characteristic()], [0_u64, 7]);
    for (text, field) in [("Q", Q), ("7", seven), ("GF(7)", seven)] {
        let parsed: Result<FieldChoice, Error> = text.parse();
        assert_eq!(parsed?, field);
        assert_eq!(field.to_string().parse::<FieldChoice>()?, field);
    }
    assert!(matches!("Q".parse()?, FieldChoice::RATIONALS));
    assert!("6".parse::<FieldChoice>().is_err());
    assert_eq!(serde_json::to_value([Q, seven])?, serde_json::json!(["Q", 7]));
    Ok(())
}
