//! As much factoring of polynomials as splitting an operator needs.
//!
//! If the minimal polynomial `m` of an operator is `u·v` with `u` and `v` coprime, the space is the
//! sum of the kernels of `u` and of `v`. So a full factorisation is never needed. One factor `g` that
//! is irreducible, or that lacks some irreducible factor of `m`, is enough: let `u` be the part of
//! `m` whose irreducible factors divide `g`, and `v` the rest. If `v` is 1, `m` is a power of `g`.

mod finite;
mod rational;

use fastrand::Rng;

use super::Field;
use super::polynomial::Polynomial;

pub(crate) enum Primary<F> {
    /// A product of two coprime polynomials of positive degree.
    Split(Polynomial<F>, Polynomial<F>),
    /// A power of this irreducible polynomial.
    PowerOf(Polynomial<F>),
    Unknown,
}

/// For a monic polynomial of positive degree. Over a finite field the answer is never unknown.
pub(crate) fn primary<F: Field>(m: &Polynomial<F>, rng: &mut Rng) -> Primary<F> {
    debug_assert!(m.degree() > 0 && *m == m.monic());
    let Some(factor) = useful_factor(m, rng) else { return Primary::Unknown };
    let mut rest = m.clone();
    loop {
        let common = rest.gcd(&factor);
        if common.degree() == 0 {
            break;
        }
        rest = rest.quotient(&common);
    }
    if rest.degree() == 0 { Primary::PowerOf(factor) } else { Primary::Split(m.quotient(&rest), rest) }
}

/// A factor that is irreducible, or else lacks one of the irreducible factors of `m`.
fn useful_factor<F: Field>(m: &Polynomial<F>, rng: &mut Rng) -> Option<Polynomial<F>> {
    // These are by far the commonest eigenvalues, and need nothing of the field.
    for root in [0, 1, -1] {
        let linear = Polynomial::new(vec![F::from_i64(-root), F::one()]);
        if m.rem(&linear).is_zero() {
            return Some(linear);
        }
    }
    if let Some(basis) = F::finite_basis() {
        return Some(finite::irreducible_factor(m, basis.len(), rng));
    }
    if F::characteristic() != 0 {
        return None;
    }
    // In characteristic 0 the derivative has each irreducible factor exactly once less.
    let squarefree = m.quotient(&m.gcd(&m.derivative()));
    if squarefree.degree() == 1 {
        return Some(squarefree);
    }
    let over_q = squarefree.coefficients().iter().map(F::as_rational).collect::<Option<_>>()?;
    let factor = rational::factor(&Polynomial::new(over_q), rng)?;
    factor.coefficients().iter().cloned().map(F::from_rational).collect::<Option<_>>().map(Polynomial::new)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rational;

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
