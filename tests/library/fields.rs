use posheaf::num_rational::BigRational;
use posheaf::typenum::{U1, U2, U3, U5};
use posheaf::{Error, Field, FieldChoice, Fp, Gf, Prime, Rational, RuntimeFp};

use crate::{F3, refused};

#[test]
fn moduli_that_are_not_primes_below_2_63_are_refused() {
    for n in [0, 1, 4, 9, 561, 3_215_031_751, u64::MAX - 58] {
        assert!(matches!(refused(RuntimeFp::<1>::set_modulus(n), &[&n.to_string()]), Error::NotPrime { .. }));
        refused(n.to_string().parse::<FieldChoice>(), &["prime"]);
    }
}

#[test]
fn large_primes_do_not_overflow() {
    fn check<F: Field>() {
        let p = F::characteristic() as i64;
        let (a, b) = (F::from_i64(p - 1), F::from_i64(p - 2));
        assert_eq!(a.clone() * b.clone(), F::from_i64(2));
        assert_eq!(a + b.clone(), F::from_i64(-3));
        assert_eq!(b.inverse().unwrap() * b, F::one());
    }
    check::<Fp<Prime<4_294_967_291>>>();
    check::<Fp<Prime<{ (1 << 61) - 1 }>>>();
    RuntimeFp::<2>::set_modulus((1 << 63) - 25).unwrap();
    check::<RuntimeFp<2>>();
}

#[test]
fn a_run_time_prime_cannot_change() {
    RuntimeFp::<3>::set_modulus(7).unwrap();
    let five = RuntimeFp::<3>::from(5);
    refused(RuntimeFp::<3>::set_modulus(11), &["GF(7)", "GF(11)"]);
    assert_eq!((five * five).value(), 4);
}

#[test]
fn rationals_agree_with_big_ones_across_the_word_boundary() {
    let edges = [i64::MIN, i64::MIN + 1, -(1 << 32), -2, -1, 1, 3, 1 << 32, i64::MAX - 1, i64::MAX];
    let values: Vec<BigRational> =
        edges.iter().flat_map(|&n| edges.map(|d| BigRational::new(n.into(), d.into()))).collect();
    for a in &values {
        let x = Rational::from(a.clone());
        assert_eq!(-x.clone(), (-a).into());
        assert_eq!(x.inverse(), Some(a.recip().into()));
        for b in &values {
            let y = Rational::from(b.clone());
            assert_eq!(x.clone() + y.clone(), (a + b).into());
            assert_eq!(x.clone() - y.clone(), (a - b).into());
            assert_eq!(x.clone() * y, (a * b).into());
        }
    }
    assert_eq!((-Rational::from(i64::MIN)).to_string(), "9223372036854775808");
    assert_eq!(-Rational::from(i64::MIN) - Rational::one(), Rational::from(i64::MAX));
}

#[test]
fn scalars_parse_at_any_size() {
    assert_eq!(F3::parse("-1/5").unwrap(), F3::from(1));
    assert_eq!(F3::parse(&format!("1{}1", "0".repeat(60))).unwrap(), F3::from(2));
    assert_eq!(Rational::parse(" 6/−4 ").unwrap().to_string(), "-3/2");
    refused(F3::parse("1/3"), &["1/3", "denominator"]);
    for text in ["", "1.5", "1/0", "1_0", "1/2/3", "x"] {
        refused(Rational::parse(text), &["scalar"]);
    }
}

/// Saved files depend on these.
#[test]
fn the_defining_polynomials_are_the_documented_ones() {
    fn power<F: Field>(a: F, n: usize) -> String {
        (0..n).fold(F::one(), |power, _| power * a.clone()).to_string()
    }
    assert_eq!(power(Gf::<U2, U2>::generator(), 2), "a+1");
    assert_eq!(power(Gf::<U2, U3>::generator(), 3), "a+1");
    assert_eq!(power(Gf::<U3, U2>::generator(), 2), "2");
    assert_eq!(power(Gf::<U5, U2>::generator(), 2), "4a+4");
    assert_eq!(power(Gf::<U5, U1>::generator(), 1), "0");
}
