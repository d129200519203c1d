//! Cantor and Zassenhaus's method, over the field with `q` elements.
//!
//! Let `f` be a product of distinct irreducible polynomials, all of degree `d`. By the Chinese
//! remainder theorem `k[t]/(f)` is a product of fields with `q^d` elements, one for each factor, and
//! a random `x` has independent random parts in them. In each of those fields,
//!
//! - for odd `q`, the power `x^((q^d − 1)/2)` is 1 for half of the units and −1 for the others;
//! - for even `q`, the trace `x + x² + x⁴ + …` to GF(2) is 0 for half of the elements.
//!
//! So that power less 1, or that trace, is divisible by each factor about half of the time. Its gcd
//! with `f` is then likely to be a proper factor. Chance affects only the time, not the result's truth.

use fastrand::Rng;
use num_bigint::BigUint;

use crate::field::polynomial::Polynomial;
use crate::field::{Field, random};

/// A monic irreducible factor of a polynomial of positive degree. The field has degree
/// `field_degree` over its prime field.
pub(super) fn irreducible_factor<F: Field>(m: &Polynomial<F>, field_degree: usize, rng: &mut Rng) -> Polynomial<F> {
    debug_assert!(m.degree() > 0 && F::characteristic() > 0);
    let order = BigUint::from(F::characteristic()).pow(field_degree as u32);
    // Invariant: `product` is a product of distinct irreducible factors of `m` of this degree.
    let (degree, mut product) = m.lowest_factors(&order);
    while product.degree() > degree {
        let x = Polynomial::new((0..product.degree()).map(|_| random(rng, 0)).collect());
        let zero_in_half = match F::characteristic() {
            2 => trace(x, degree * field_degree, &product),
            _ => x.pow_mod(&(order.pow(degree as u32) >> 1), &product).sub(&Polynomial::one()),
        };
        let common = product.gcd(&zero_in_half);
        if common.degree() > 0 {
            product = common;
        }
    }
    product
}

/// `x + x² + x⁴ + …` with this many terms, in characteristic 2, where `−` is `+`.
fn trace<F: Field>(x: Polynomial<F>, terms: usize, modulus: &Polynomial<F>) -> Polynomial<F> {
    let mut sum = Polynomial::new(Vec::new());
    let mut power = x;
    for _ in 0..terms {
        sum = sum.sub(&power);
        power = power.mul(&power).rem(modulus);
    }
    sum
}
