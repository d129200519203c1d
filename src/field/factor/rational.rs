//! Zassenhaus's method over Q: factor modulo a prime, lift, and try the products.
//!
//! Scaling the variable makes `f` monic with integer coefficients, and by Gauss's lemma so are its
//! monic factors. Mignotte's bound says that their coefficients are at most `2^deg f` times the sum
//! of the absolute values of those of `f`. So a factor is known once it is known modulo a number past
//! twice that bound. Modulo a power of a prime for which `f` has no repeated factor, `f` splits in
//! one way into irreducible factors, and each true factor is a product of some of them. If `f` has a
//! proper factor, it has one that is a product of at most half of them.

use fastrand::Rng;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::finite::irreducible_factor;
use crate::field::polynomial::Polynomial;
use crate::field::scoped::{Scope, ScopedField};
use crate::field::{Field, Rational, check_prime, from_integer};

/// Past this many products of one length, the search gives up.
const MOST_PRODUCTS: usize = 1 << 12;

/// For a monic `f` with no repeated factor: a proper factor, or `f` itself if it is irreducible.
/// `None` if there are too many products to try.
pub(super) fn factor(f: &Polynomial<Rational>, rng: &mut Rng) -> Option<Polynomial<Rational>> {
    debug_assert!(*f == f.monic() && f.gcd(&f.derivative()).degree() == 0);
    let mut denominator = BigInt::one();
    for coefficient in f.coefficients() {
        denominator = denominator.lcm(BigRational::from(coefficient.clone()).denom());
    }
    let scale: Rational = from_integer(&denominator);
    let integral = with_scaled_roots(f, &scale);
    let twice_the_bound = integers(&integral).map(|c| c.abs()).sum::<BigInt>() << (f.degree() + 1);
    // Only the primes that divide the discriminant fail.
    let mut primes = (1u64 << 61..).filter(|&p| check_prime(p).is_ok());
    let lifted = primes.find_map(|p| Scope::prime(p).enter(|| Lifted::new(&integral, &twice_the_bound, rng)))?;
    Some(with_scaled_roots(&lifted.true_factor(&integral)?, &scale.inverse()?))
}

/// The irreducible factors of a polynomial modulo a power of a prime.
struct Lifted {
    factors: Vec<Polynomial<Rational>>,
    modulus: BigInt,
}

/// A factor `g` of `f` modulo the prime.
struct Residue {
    factor: Polynomial<ScopedField>,
    /// The inverse of `f / g` modulo `g`.
    cofactor_inverse: Polynomial<ScopedField>,
}

/// A product of some of the lifted factors.
struct Product {
    polynomial: Polynomial<Rational>,
    /// Only factors from here on extend it, so that each set of them is tried once.
    next_factor: usize,
}

impl Lifted {
    /// Modulo a power past `bound` of the scoped prime `p`. `None` if a factor repeats modulo `p`.
    ///
    /// Hensel's lemma: let `∏ gᵢ − f = m·e` for the modulus `m`. By partial fractions,
    /// `e ≡ Σ eᵢ · f/gᵢ` modulo `p`, where `eᵢ` is `e` over `f/gᵢ` modulo `gᵢ`. So the `gᵢ − m·eᵢ`
    /// have the product `f` modulo `m·p`.
    fn new(f: &Polynomial<Rational>, bound: &BigInt, rng: &mut Rng) -> Option<Self> {
        let whole: Polynomial<ScopedField> = from_integers(integers(f));
        let mut rest = whole.clone();
        let mut residues = Vec::new();
        while rest.degree() > 0 {
            let factor = irreducible_factor(&rest, 1, rng);
            rest = rest.quotient(&factor);
            residues.push(Residue { cofactor_inverse: whole.quotient(&factor).inverse_mod(&factor)?, factor });
        }

        let mut factors: Vec<_> = residues.iter().map(|residue| representative(&residue.factor)).collect();
        let mut modulus = BigInt::from(ScopedField::characteristic());
        while modulus <= *bound {
            let product = factors.iter().fold(Polynomial::one(), |product, factor| product.mul(factor));
            let excess: Polynomial<ScopedField> = from_integers(integers(&product.sub(f)).map(|c| c / &modulus));
            for (factor, residue) in factors.iter_mut().zip(&residues) {
                let share = excess.mul(&residue.cofactor_inverse).rem(&residue.factor);
                *factor = factor.sub(&representative(&share).scale(&from_integer(&modulus)));
            }
            modulus *= ScopedField::characteristic();
        }
        Some(Lifted { factors, modulus })
    }

    /// The first product that divides `f`, shortest first, or else `f`.
    fn true_factor(&self, f: &Polynomial<Rational>) -> Option<Polynomial<Rational>> {
        let count = self.factors.len();
        let mut products = vec![Product { polynomial: Polynomial::one(), next_factor: 0 }];
        for _ in 0..count / 2 {
            if products.iter().map(|product| count - product.next_factor).sum::<usize>() > MOST_PRODUCTS {
                return None;
            }
            let mut longer = Vec::new();
            for product in &products {
                for i in product.next_factor..count {
                    let polynomial = self.centred(&product.polynomial.mul(&self.factors[i]));
                    if divides(&polynomial, f) {
                        return Some(polynomial);
                    }
                    longer.push(Product { polynomial, next_factor: i + 1 });
                }
            }
            products = longer;
        }
        Some(f.clone())
    }

    /// With each coefficient replaced by its representative that is nearest to zero.
    fn centred(&self, g: &Polynomial<Rational>) -> Polynomial<Rational> {
        let half = &self.modulus >> 1u8;
        from_integers(integers(g).map(|c| (c + &half).mod_floor(&self.modulus) - &half))
    }
}

/// For monic polynomials with integer coefficients. The constant terms rule most out cheaply.
fn divides(g: &Polynomial<Rational>, f: &Polynomial<Rational>) -> bool {
    let constant_term = |p| integers(p).next().unwrap_or_default();
    constant_term(f).is_multiple_of(&constant_term(g)) && f.rem(g).is_zero()
}

/// The monic polynomial whose roots are those of `f` times `scale`.
fn with_scaled_roots(f: &Polynomial<Rational>, scale: &Rational) -> Polynomial<Rational> {
    let mut coefficients = f.coefficients().to_vec();
    let mut power = Rational::one();
    for coefficient in coefficients.iter_mut().rev() {
        *coefficient *= power.clone();
        power *= scale.clone();
    }
    Polynomial::new(coefficients)
}

/// The coefficients, which must be integers.
fn integers(f: &Polynomial<Rational>) -> impl Iterator<Item = BigInt> {
    f.coefficients().iter().map(|c| BigRational::from(c.clone()).to_integer())
}

fn from_integers<F: Field>(coefficients: impl Iterator<Item = BigInt>) -> Polynomial<F> {
    Polynomial::new(coefficients.map(|c| from_integer(&c)).collect())
}

/// With its coefficients in `0..p`.
fn representative(g: &Polynomial<ScopedField>) -> Polynomial<Rational> {
    from_integers(g.coefficients().iter().map(|c| c.shared_code().into()))
}
