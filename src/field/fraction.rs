//! Sums and products of large fractions in lowest terms.
//!
//! num-rational reduces with a binary gcd of the whole result, which takes a pass for each bit even
//! when one side is 1. These take gcds of the smaller parts, by Lehmer's method.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use crate::budget;

fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (mut a, mut b) = (a.magnitude().max(b.magnitude()).clone(), a.magnitude().min(b.magnitude()).clone());
    budget::step(64 + a.bits() as usize / 8);
    while b.bits() > 64 {
        budget::step(64 + a.bits() as usize / 32);
        // Euclid's steps on the leading words, while they are sure to be the true ones.
        let leading = |n: &BigUint| (n >> (a.bits() - 62)).to_i64().unwrap_or(0);
        let (mut x, mut y, mut m) = (leading(&a), leading(&b), [1, 0, 0, 1]);
        while y + m[2] != 0 && y + m[3] != 0 && (x + m[0]) / (y + m[2]) == (x + m[1]) / (y + m[3]) {
            let q = (x + m[0]) / (y + m[2]);
            (x, y, m) = (y, x - q * y, [m[2], m[3], m[0] - q * m[2], m[1] - q * m[3]]);
        }
        // The two coefficients of a row have opposite signs.
        let row = |s: i64, t: i64| {
            if t <= 0 { &a * s as u64 - &b * t.unsigned_abs() } else { &b * t as u64 - &a * s.unsigned_abs() }
        };
        (a, b) = if m[1] == 0 { (b.clone(), &a % &b) } else { (row(m[0], m[1]), row(m[2], m[3])) };
    }
    match b.to_u64().filter(|&word| word != 0) {
        Some(word) => (a % word).to_u64().unwrap_or(0).gcd(&word).into(),
        None => a.into(),
    }
}

/// For a non-zero denominator.
pub(super) fn reduced(numerator: BigInt, denominator: BigInt) -> BigRational {
    let divisor = BigInt::from_biguint(denominator.sign(), gcd(&numerator, &denominator).into_parts().1);
    BigRational::new_raw(numerator / &divisor, denominator / divisor)
}

pub(super) fn add(x: BigRational, y: BigRational) -> BigRational {
    let ((a, b), (c, d)) = (x.into_raw(), y.into_raw());
    let common = gcd(&b, &d);
    let b = b / &common;
    let (first, second) = (a * (&d / &common), c * &b);
    // In an elimination many sums cancel, and equality is quicker to test than a difference is to form.
    if first.sign() == -second.sign() && first.magnitude() == second.magnitude() {
        return BigRational::zero();
    }
    let numerator = first + second;
    let left = gcd(&numerator, &common);
    BigRational::new_raw(numerator / &left, b * (d / left))
}

pub(super) fn sub(x: BigRational, y: BigRational) -> BigRational {
    add(x, -y)
}

pub(super) fn mul(x: BigRational, y: BigRational) -> BigRational {
    let ((a, b), (c, d)) = (x.into_raw(), y.into_raw());
    let (first, second) = (gcd(&a, &d), gcd(&c, &b));
    BigRational::new_raw(a / &first * (c / &second), b / second * (d / first))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_are_those_of_num_rational_in_lowest_terms() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut integer = || {
            let words =
                (0..rng.usize(1..9)).map(|_| [0, 1, u32::MAX, rng.u32(..), rng.u32(..)][rng.usize(..5)]).collect();
            (BigInt::from(BigUint::new(words)) + 1) * if rng.bool() { 1 } else { -1 }
        };
        for i in 0..3000 {
            let [common, a, b, c, d]: [BigInt; 5] = std::array::from_fn(|_| integer());
            assert_eq!(gcd(&(&a * &common), &(&b * &common)), a.gcd(&b) * common.gcd(&common));
            assert_eq!(
                reduced(&a * &common, &b * &common).into_raw(),
                BigRational::new(a.clone(), b.clone()).into_raw()
            );
            let (x, y) = (BigRational::new(a * (i % 50), b * &common), BigRational::new(c, d * common));
            assert_eq!(add(x.clone(), y.clone()).into_raw(), (&x + &y).into_raw());
            assert_eq!(sub(x.clone(), x.clone()).into_raw(), BigRational::zero().into_raw());
            assert_eq!(mul(x.clone(), y.recip()).into_raw(), (&x / &y).into_raw());
        }
    }
}
