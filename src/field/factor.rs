//! As much factoring of polynomials as splitting an operator needs.

use std::any::Any;

use fastrand::Rng;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::polynomial::Polynomial;
use super::prime::check_prime;
use super::scoped::{self, ScopedFp};
use super::{Field, Rational, from_integer, random};

pub(crate) enum Primary<F> {
    /// A product of two coprime polynomials of positive degree.
    Split(Polynomial<F>, Polynomial<F>),
    /// A power of this irreducible polynomial.
    PowerOf(Polynomial<F>),
    Unknown,
}

/// For a monic polynomial of positive degree. Over a finite field the answer is never unknown.
pub(crate) fn primary<F: Field>(m: &Polynomial<F>, rng: &mut Rng) -> Primary<F> {
    // A factor that is irreducible, or else lacks one of the irreducible factors of `m`.
    let small_root = || {
        [0, 1, -1]
            .into_iter()
            .map(|root| Polynomial::new(vec![F::from_i64(-root), F::one()]))
            .find(|linear| m.rem(linear).is_zero())
    };
    let factor = small_root().or_else(|| match F::finite_basis() {
        Some(basis) => Some(irreducible_factor(m, basis.len(), rng)),
        None if F::characteristic() == 0 => factor_of_squarefree(&m.div_rem(&m.gcd(&m.derivative())).0, rng),
        None => None,
    });
    let Some(factor) = factor else { return Primary::Unknown };
    let mut rest = m.clone();
    while let Some(common) = Some(rest.gcd(&factor)).filter(|common| common.degree() > 0) {
        rest = rest.div_rem(&common).0;
    }
    if rest.degree() == 0 { Primary::PowerOf(factor) } else { Primary::Split(m.div_rem(&rest).0, rest) }
}

/// Cantor–Zassenhaus, over the field of that degree over its prime field.
fn irreducible_factor<F: Field>(m: &Polynomial<F>, field_degree: usize, rng: &mut Rng) -> Polynomial<F> {
    let order = BigUint::from(F::characteristic()).pow(field_degree as u32);
    let (degree, mut product) = m.lowest_factors(&order);
    while product.degree() > degree {
        let x = Polynomial::new((0..product.degree()).map(|_| random(rng, 0)).collect());
        // In each factor's residue field this is zero about half of the time.
        let test = if F::characteristic() == 2 {
            let squares = std::iter::successors(Some(x), |x| Some(x.mul(x).rem(&product)));
            squares.take(degree * field_degree).fold(Polynomial::new(Vec::new()), |trace, square| trace.sub(&square))
        } else {
            x.pow_mod(&(order.pow(degree as u32) >> 1), &product).sub(&Polynomial::one())
        };
        let common = product.gcd(&test);
        if common.degree() > 0 {
            product = common;
        }
    }
    product
}

/// A proper factor, or the polynomial itself if it is irreducible.
fn factor_of_squarefree<F: Field>(f: &Polynomial<F>, rng: &mut Rng) -> Option<Polynomial<F>> {
    if f.degree() == 1 {
        return Some(f.clone());
    }
    let factor = rational_factor((f as &dyn Any).downcast_ref()?, rng)?;
    (&factor as &dyn Any).downcast_ref().cloned()
}

fn integers(f: &Polynomial<Rational>) -> impl Iterator<Item = BigInt> {
    f.coefficients().iter().map(|c| BigRational::from(c.clone()).to_integer())
}

fn from_integers<F: Field>(coefficients: impl Iterator<Item = BigInt>) -> Polynomial<F> {
    Polynomial::new(coefficients.map(|c| from_integer(&c)).collect())
}

/// `f(t / scale)`, made monic.
fn stretch(f: &Polynomial<Rational>, scale: &Rational) -> Polynomial<Rational> {
    let powers = std::iter::successors(Some(Rational::one()), |power| Some(power.clone() * scale.clone()));
    let mut coefficients: Vec<_> =
        f.coefficients().iter().rev().zip(powers).map(|(c, power)| c.clone() * power).collect();
    coefficients.reverse();
    Polynomial::new(coefficients)
}

/// Zassenhaus: factor modulo a prime, lift, and try the products. `None` if they are too many.
fn rational_factor(f: &Polynomial<Rational>, rng: &mut Rng) -> Option<Polynomial<Rational>> {
    const MOST_PRODUCTS: usize = 1 << 12;
    let denominator =
        f.coefficients().iter().fold(BigInt::one(), |lcm, c| lcm.lcm(BigRational::from(c.clone()).denom()));
    let scale: Rational = from_integer(&denominator);
    let integral = stretch(f, &scale);
    // Twice Mignotte's bound on the coefficients of a factor.
    let bound = integers(&integral).map(|c| c.abs()).sum::<BigInt>() << (f.degree() + 1);
    let mut primes = (1u64 << 61..).filter(|&p| check_prime(p).is_ok());
    let (factors, modulus) = primes.find_map(|p| scoped::with(p, || lifted_factors(&integral, &bound, rng)))?;

    let centre = |c: BigInt| (c + (&modulus >> 1u8)).mod_floor(&modulus) - (&modulus >> 1u8);
    let mut products = vec![(0, Polynomial::one())];
    for _ in 0..factors.len() / 2 {
        let longer = products.iter().flat_map(|(next, product)| (*next..factors.len()).map(move |i| (i, product)));
        if longer.clone().count() > MOST_PRODUCTS {
            return None;
        }
        products = longer
            .map(|(i, product)| (i + 1, from_integers(integers(&product.mul(&factors[i])).map(centre))))
            .collect();
        let divides = |g: &Polynomial<Rational>| {
            let constants = (integers(&integral).next(), integers(g).next());
            constants.0.zip(constants.1).is_some_and(|(whole, part)| whole.is_multiple_of(&part))
                && integral.rem(g).is_zero()
        };
        if let Some((_, factor)) = products.iter().find(|(_, product)| divides(product)) {
            return Some(stretch(factor, &scale.inverse()?));
        }
    }
    Some(f.clone())
}

/// The irreducible factors modulo the scoped prime, lifted by Hensel's lemma to a power of it past
/// `bound`, and that power. `None` if a factor repeats modulo the prime.
fn lifted_factors(
    f: &Polynomial<Rational>,
    bound: &BigInt,
    rng: &mut Rng,
) -> Option<(Vec<Polynomial<Rational>>, BigInt)> {
    let whole: Polynomial<ScopedFp> = from_integers(integers(f));
    let (mut rest, mut residues) = (whole.clone(), Vec::new());
    while rest.degree() > 0 {
        let factor = irreducible_factor(&rest, 1, rng);
        rest = rest.div_rem(&factor).0;
        residues.push((whole.div_rem(&factor).0.inverse_mod(&factor)?, factor));
    }
    let lift = |g: &Polynomial<ScopedFp>| from_integers::<Rational>(g.coefficients().iter().map(|c| c.value().into()));
    let mut factors: Vec<_> = residues.iter().map(|(_, factor)| lift(factor)).collect();
    let mut modulus = BigInt::from(ScopedFp::characteristic());
    while modulus <= *bound {
        let excess = factors.iter().fold(Polynomial::one(), |product, factor| product.mul(factor)).sub(f);
        let excess: Polynomial<ScopedFp> = from_integers(integers(&excess).map(|c| c / &modulus));
        for (factor, (cofactor_inverse, residue)) in factors.iter_mut().zip(&residues) {
            *factor = factor.sub(&lift(&excess.mul(cofactor_inverse).rem(residue)).scale(&from_integer(&modulus)));
        }
        modulus *= ScopedFp::characteristic();
    }
    Some((factors, modulus))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn polynomial(coefficients: &[&str]) -> Polynomial<Rational> {
        Polynomial::new(coefficients.iter().map(|c| Rational::parse(c).unwrap()).collect())
    }

    #[test]
    fn polynomials_that_split_modulo_every_prime_are_proved_irreducible() {
        for q in [polynomial(&["1", "0", "0", "0", "1"]), polynomial(&["1", "0", "-10", "0", "1"])] {
            assert!(matches!(primary(&q.mul(&q), &mut Rng::with_seed(0)), Primary::PowerOf(found) if found == q));
        }
    }

    #[test]
    fn factors_with_large_fractions_are_found() {
        let a = polynomial(&["123456789012345678901234567/5", "1/3", "1"]);
        let b = polynomial(&["-2/7", "0", "99999999999999999999", "1"]);
        let Primary::Split(u, v) = primary(&a.mul(&b), &mut Rng::with_seed(0)) else { panic!("no split") };
        assert!([&u, &v] == [&a, &b] || [&u, &v] == [&b, &a]);
    }
}
