//! The finite fields GF(p^n).

use std::cell::RefCell;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Mul, Neg, Sub};
use std::rc::Rc;

use generic_array::sequence::GenericSequence;
use generic_array::{ArrayLength, GenericArray};
use typenum::NonZero;

use super::polynomial::Polynomial;
use super::{Field, Fp, Modulus, bad_scalar, conveniences};
use crate::Result;

/// GF(p^n), as polynomials in `a` of degree below `n` over GF(p).
///
/// `a` is a root of the first irreducible `xⁿ + c₍ₙ₋₁₎xⁿ⁻¹ + … + c₀`, where coefficients in `0..p`
/// are ordered by the largest among them and then as the digits of a number. For GF(9) that is
/// `x² + 1`, and for GF(4) it is `x² + x + 1`. The choice is part of the saved format.
///
/// ```
/// use posheaf::{Field, Gf, typenum::{U2, U3}};
/// let a = Gf::<U3, U2>::generator();
/// assert_eq!(a.clone() * a, -Gf::one());
/// ```
pub struct Gf<P: Modulus, N: ArrayLength + NonZero>(GenericArray<Fp<P>, N>);

impl<P: Modulus, N: ArrayLength + NonZero> Gf<P, N> {
    /// The element `a`, which generates the field over GF(p). It need not generate the units.
    pub fn generator() -> Self {
        Self::one().times_generator(&Self::reduction())
    }

    /// The coefficients of `1, a, a², …`.
    pub fn coefficients(&self) -> &GenericArray<Fp<P>, N> {
        &self.0
    }

    fn generate(coefficient: impl FnMut(usize) -> Fp<P>) -> Self {
        Gf(GenericArray::generate(coefficient))
    }

    fn times_generator(&self, reduction: &[i64]) -> Self {
        let top = self.0[N::USIZE - 1];
        Self::generate(|i| i.checked_sub(1).map_or(Fp::zero(), |below| self.0[below]) - top * Fp::from(reduction[i]))
    }

    fn polynomial(reduction: &[i64]) -> Polynomial<Fp<P>> {
        Polynomial::new(reduction.iter().chain(&[1]).map(|&c| Fp::from(c)).collect())
    }

    /// The coefficients `c₀, …, c₍ₙ₋₁₎` of the defining polynomial.
    fn reduction() -> Rc<[i64]> {
        type Known = Vec<((u64, usize), Rc<[i64]>)>;
        // Rust has no generic statics, so all the fields share one list.
        thread_local! {
            static KNOWN: RefCell<Known> = const { RefCell::new(Vec::new()) };
        }
        let key = (Self::characteristic(), N::USIZE);
        KNOWN.with_borrow_mut(|known| {
            let at = known.iter().position(|entry| entry.0 == key).unwrap_or_else(|| {
                known.push((key, Self::first_irreducible().into()));
                known.len() - 1
            });
            known[at].1.clone()
        })
    }

    fn first_irreducible() -> Vec<i64> {
        let order = Self::characteristic().into();
        let (mut digits, mut largest) = (vec![0; N::USIZE], 0);
        while !digits.contains(&largest) || Self::polynomial(&digits).lowest_factors(&order).0 < N::USIZE {
            let carry = digits.iter().position(|&digit| digit < largest);
            digits[..carry.unwrap_or(N::USIZE)].fill(0);
            match carry {
                Some(i) => digits[i] += 1,
                None => largest += 1,
            }
        }
        digits
    }

    fn parse_term(term: &str) -> Option<Self> {
        let Some((coefficient, exponent)) = term.split_once('a') else {
            return Some(Self::from_i64(Fp::<P>::parse(term).ok()?.value() as i64));
        };
        let exponent = if exponent.is_empty() { 1 } else { exponent.strip_prefix('^')?.parse().ok()? };
        let coefficient = if coefficient.is_empty() { Fp::one() } else { Fp::parse(coefficient).ok()? };
        (exponent < N::USIZE).then(|| Self::generate(|i| if i == exponent { coefficient } else { Fp::zero() }))
    }
}

impl<P: Modulus, N: ArrayLength + NonZero> Field for Gf<P, N> {
    /// The codes must fit in a word.
    const SHARES_KERNELS: bool = N::USIZE < 64 && P::AT_MOST.checked_pow(N::U32).is_some();

    fn shared_code(&self) -> u64 {
        self.0.iter().rev().fold(0, |code, digit| code * Self::characteristic() + digit.value())
    }

    fn from_shared_code(mut code: u64) -> Self {
        Self::generate(|_| {
            let digit = code % Self::characteristic();
            code /= Self::characteristic();
            Fp::from_shared_code(digit)
        })
    }

    fn zero() -> Self {
        Self::generate(|_| Fp::zero())
    }

    fn one() -> Self {
        Self::from_i64(1)
    }

    fn inverse(&self) -> Option<Self> {
        let inverse = Polynomial::new(self.0.to_vec()).inverse_mod(&Self::polynomial(&Self::reduction()))?;
        Some(Self::generate(|i| inverse.coefficients().get(i).copied().unwrap_or_else(Fp::zero)))
    }

    fn characteristic() -> u64 {
        Fp::<P>::characteristic()
    }

    fn name() -> String {
        format!("GF({}^{})", Self::characteristic(), N::USIZE)
    }

    fn from_i64(n: i64) -> Self {
        Self::generate(|i| Fp::from(if i == 0 { n } else { 0 }))
    }

    fn parse(text: &str) -> Result<Self> {
        let sum = text.split('+').try_fold(Self::zero(), |sum, term| Some(sum + Self::parse_term(term.trim())?));
        sum.ok_or_else(|| {
            bad_scalar::<Self>(text, "write a polynomial such as 2a+1, of degree below that of the field")
        })
    }

    fn finite_basis() -> Option<Vec<Self>> {
        Some((0..N::USIZE).map(|n| Self::generate(|i| Fp::from(i64::from(i == n)))).collect())
    }
}

impl<P: Modulus, N: ArrayLength + NonZero> Add for Gf<P, N> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::generate(|i| self.0[i] + other.0[i])
    }
}

impl<P: Modulus, N: ArrayLength + NonZero> Sub for Gf<P, N> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::generate(|i| self.0[i] - other.0[i])
    }
}

impl<P: Modulus, N: ArrayLength + NonZero> Mul for Gf<P, N> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let reduction = Self::reduction();
        other
            .0
            .iter()
            .rev()
            .fold(Self::zero(), |sum, &c| sum.times_generator(&reduction) + Self::generate(|i| self.0[i] * c))
    }
}

impl<P: Modulus, N: ArrayLength + NonZero> Neg for Gf<P, N> {
    type Output = Self;

    fn neg(self) -> Self {
        Self::generate(|i| -self.0[i])
    }
}

impl<P: Modulus, N: ArrayLength + NonZero> Clone for Gf<P, N> {
    fn clone(&self) -> Self {
        Gf(self.0.clone())
    }
}

impl<P: Modulus, N: ArrayLength + NonZero> PartialEq for Gf<P, N> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<P: Modulus, N: ArrayLength + NonZero> Eq for Gf<P, N> {}

impl<P: Modulus, N: ArrayLength + NonZero> Hash for Gf<P, N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<P: Modulus, N: ArrayLength + NonZero> fmt::Display for Gf<P, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let term = |(i, c): (usize, &Fp<P>)| match (i, c.value()) {
            (_, 0) => None,
            (0, c) => Some(c.to_string()),
            (1, 1) => Some("a".to_owned()),
            (1, c) => Some(format!("{c}a")),
            (i, 1) => Some(format!("a^{i}")),
            (i, c) => Some(format!("{c}a^{i}")),
        };
        let terms: Vec<_> = self.0.iter().enumerate().rev().filter_map(term).collect();
        f.pad(&if terms.is_empty() { "0".to_owned() } else { terms.join("+") })
    }
}

conveniences!([P: Modulus, N: ArrayLength + NonZero] Gf<P, N>);
