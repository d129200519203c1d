//! Polynomials in one variable over a field.

use num_bigint::BigUint;

use super::{Field, reciprocal};
use crate::budget;

/// Coefficients from the constant term up, without trailing zeros.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Polynomial<F>(Vec<F>);

impl<F: Field> Polynomial<F> {
    pub(crate) fn new(mut coefficients: Vec<F>) -> Self {
        while coefficients.last().is_some_and(F::is_zero) {
            coefficients.pop();
        }
        Polynomial(coefficients)
    }

    pub(crate) fn one() -> Self {
        Polynomial(vec![F::one()])
    }

    pub(crate) fn variable() -> Self {
        Polynomial(vec![F::zero(), F::one()])
    }

    pub(crate) fn coefficients(&self) -> &[F] {
        &self.0
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// 0 for every constant, zero included.
    pub(crate) fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub(crate) fn scale(&self, scalar: &F) -> Self {
        Self::new(self.0.iter().map(|c| c.clone() * scalar.clone()).collect())
    }

    pub(crate) fn monic(&self) -> Self {
        self.0.last().map_or_else(|| self.clone(), |leading| self.scale(&reciprocal(leading)))
    }

    pub(crate) fn derivative(&self) -> Self {
        Self::new(self.0.iter().zip(0..).skip(1).map(|(c, n)| c.clone() * F::from_i64(n)).collect())
    }

    pub(crate) fn sub(&self, other: &Self) -> Self {
        let at = |p: &Self, i: usize| p.0.get(i).cloned().unwrap_or_else(F::zero);
        Self::new((0..self.0.len().max(other.0.len())).map(|i| at(self, i) - at(other, i)).collect())
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        let mut product = vec![F::zero(); self.0.len() + other.0.len()];
        for (i, a) in self.0.iter().enumerate() {
            budget::step(other.0.len());
            for (c, b) in product[i..].iter_mut().zip(&other.0) {
                *c = c.clone() + a.clone() * b.clone();
            }
        }
        Self::new(product)
    }

    /// Quotient and remainder, for a non-zero divisor.
    pub(crate) fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let n = divisor.degree();
        let inverse = reciprocal(&divisor.0[n]);
        let mut rest = self.0.clone();
        let mut quotient = vec![F::zero(); rest.len().saturating_sub(n)];
        for i in (0..quotient.len()).rev() {
            budget::step(divisor.0.len());
            quotient[i] = rest[i + n].clone() * inverse.clone();
            for (c, b) in rest[i..].iter_mut().zip(&divisor.0) {
                *c = c.clone() - quotient[i].clone() * b.clone();
            }
        }
        (Self::new(quotient), Self::new(rest))
    }

    pub(crate) fn quotient(&self, divisor: &Self) -> Self {
        self.div_rem(divisor).0
    }

    pub(crate) fn rem(&self, divisor: &Self) -> Self {
        self.div_rem(divisor).1
    }

    /// The monic greatest common divisor.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.monic(), other.monic());
        while !b.is_zero() {
            (b, a) = (a.rem(&b).monic(), b);
        }
        a
    }

    /// The inverse modulo a polynomial of positive degree, if the two are coprime.
    pub(crate) fn inverse_mod(&self, modulus: &Self) -> Option<Self> {
        let (mut a, mut b) = (modulus.clone(), self.rem(modulus));
        let (mut s, mut t) = (Self::new(Vec::new()), Self::one());
        while !b.is_zero() {
            let (quotient, rest) = a.div_rem(&b);
            (a, b) = (b, rest);
            (t, s) = (s.sub(&quotient.mul(&t)), t);
        }
        (a.degree() == 0).then(|| s.scale(&reciprocal(&a.0[0])))
    }

    pub(crate) fn pow_mod(&self, exponent: &BigUint, modulus: &Self) -> Self {
        (0..exponent.bits()).rev().fold(Self::one(), |power, bit| {
            let square = power.mul(&power).rem(modulus);
            if exponent.bit(bit) { square.mul(self).rem(modulus) } else { square }
        })
    }

    /// Over the field with `order` elements: the least degree of an irreducible factor of this
    /// non-constant polynomial, and the product of the distinct ones of that degree.
    pub(crate) fn lowest_factors(&self, order: &BigUint) -> (usize, Self) {
        let mut power = Self::variable();
        for degree in 1..=self.degree() / 2 {
            power = power.pow_mod(order, self);
            let product = self.gcd(&power.sub(&Self::variable()));
            if product.degree() > 0 {
                return (degree, product);
            }
        }
        (self.degree(), self.monic())
    }
}
