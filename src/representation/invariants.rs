//! Numbers that compare the derived categories of two posets.

use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::field::polynomial::Polynomial;
use crate::field::sharing::{apply, shared};
use crate::functor::coxeter_matrix;
use crate::linalg::Id;
use crate::poset::ElementId;
use crate::{Degree, Derived, Field, GradedDimension, Matrix, Poset, Rational, Result, budget, limits};

/// The characteristic polynomial of the [Coxeter matrix](coxeter_matrix), from its constant term up.
/// It is a derived invariant.
///
/// ```
/// use posheaf::prelude::*;
/// assert_eq!(representation::coxeter_polynomial(&Poset::chain(3)?)?, [1, 1, 1, 1].map(Into::into));
/// # Ok::<(), posheaf::Error>(())
/// ```
pub fn coxeter_polynomial(poset: &Poset) -> Result<Vec<BigInt>> {
    let (matrix, n) = (checked_coxeter_matrix(poset)?, poset.len());
    // Each orbit extends an invariant subspace, and on the quotient its first relation is the polynomial.
    let mut polynomial = Polynomial::one();
    let mut to_quotient: Matrix<Rational> = Matrix::identity(n);
    while let Some(outside) = (0..n).find(|&i| !to_quotient.row(i).columns.is_empty()) {
        let mut orbit = Matrix::selection(&[u32::at(outside)], n);
        let mut length = 1;
        while length == orbit.rows() {
            for _ in 0..length.min(to_quotient.columns() + 1 - length) {
                orbit.append(orbit.block(orbit.rows() - 1..orbit.rows(), 0..n).times(&matrix));
            }
            length = orbit.times(&to_quotient).rank();
        }
        let in_quotient = orbit.block(0..length + 1, 0..n).times(&to_quotient);
        polynomial = polynomial.mul(&Polynomial::new(in_quotient.left_kernel().to_rows().swap_remove(0)).monic());
        to_quotient = to_quotient.times(&in_quotient.kernel());
    }
    Ok(polynomial.coefficients().iter().map(|c| BigRational::from(c.clone()).to_integer()).collect())
}

fn checked_coxeter_matrix(poset: &Poset) -> Result<Matrix<Rational>> {
    limits::check("the number of elements", poset.len(), limits::COXETER_ELEMENTS)?;
    coxeter_matrix(poset)
}

/// The Hochschild cohomology of the incidence algebra. By a theorem of Gerstenhaber and Schack it is the
/// cohomology of the poset, also as a [ring](Derived::ext_algebra). It is a derived invariant.
pub fn hochschild_cohomology<F: Field>(poset: &Poset) -> Result<GradedDimension> {
    Ok(Derived::<F>::try_constant(poset)?.hypercohomology())
}

/// The global dimension of the incidence algebra: the highest `n` with some `Extⁿ` between sheaves. It can
/// depend on the field. It is *not* a derived invariant: the square has 2, and the quiver D₄ has 1.
#[apply(shared)]
pub fn global_dimension<F: Field>(poset: &Poset) -> Result<usize> {
    let stage = budget::Stage::start("resolving the simple sheaves", poset.len());
    let mut highest = 0;
    for x in poset.elements() {
        let closure = x.closure();
        let top = closure.subposet().at(ElementId::at(closure.len() - 1));
        let simple = Derived::<F>::simple(closure.subposet(), top)?;
        highest = simple.grading().extremes().fold(highest, Degree::max);
        stage.advance(1);
    }
    Ok(highest as usize)
}

/// An isomorphism of functors `S^power ≅ [shift]`, for the Serre functor `S`. The fraction is not reduced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CalabiYau {
    /// The numerator.
    pub shift: Degree,
    /// The denominator, which is positive.
    pub power: usize,
}

impl fmt::Display for CalabiYau {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.shift, self.power)
    }
}

/// The fractional Calabi–Yau dimension with the least power, if that is at most `max_power`. It is a
/// derived invariant.
///
/// An equivalence that fixes each injective is the tensor product with a local system of rank 1. So it is
/// the identity if it also fixes the constant sheaf, and those are the objects that are tried.
///
/// ```
/// use posheaf::prelude::*;
/// let dimension = representation::calabi_yau_dimension::<Gf2>(&Poset::chain(4)?, 10)?;
/// assert_eq!(dimension.unwrap().to_string(), "3/5");
/// # Ok::<(), posheaf::Error>(())
/// ```
#[apply(shared)]
pub fn calabi_yau_dimension<F: Field>(poset: &Poset, max_power: usize) -> Result<Option<CalabiYau>> {
    limits::check("the power of the Serre functor", max_power, limits::SERRE_POWER)?;
    let Some(period) = period_up_to_sign(&checked_coxeter_matrix(poset)?, max_power) else { return Ok(None) };
    let mut objects = vec![Derived::<F>::try_constant(poset)?];
    for x in poset.elements() {
        objects.push(Derived::injective(poset, x)?);
    }
    // Each object is moved on only when all before it have come back.
    let mut images: Vec<(usize, Derived<F>)> = objects.iter().map(|object| (0, object.clone())).collect();
    let lowest = |object: &Derived<F>| object.grading().extremes().next().unwrap_or(0);
    'powers: for power in (period..=max_power).step_by(period) {
        let mut common_shift = None;
        for (object, (reached, image)) in objects.iter().zip(&mut images) {
            *image = image.serre((power - *reached) as i32)?;
            *reached = power;
            let shift = *common_shift.get_or_insert(lowest(object) - lowest(image));
            if !image.is_isomorphic(&object.shifted(shift)?)? {
                continue 'powers;
            }
        }
        return Ok(common_shift.map(|shift| CalabiYau { shift, power }));
    }
    Ok(None)
}

/// The least power that is the identity or its negative.
fn period_up_to_sign(matrix: &Matrix<Rational>, max_power: usize) -> Option<usize> {
    let (identity, size) = (Matrix::identity(matrix.rows()), Rational::from_i64(matrix.rows() as i64));
    let mut power = identity.clone();
    for exponent in 1..=max_power {
        power = matrix.times(&power);
        if power == identity || power.plus(&identity).is_zero() {
            return Some(exponent);
        }
        // The eigenvalues of a periodic matrix are roots of unity.
        let trace = power.entries().filter(|(i, j, _)| i == j).fold(Rational::zero(), |sum, (_, _, x)| sum + x.clone());
        if trace.clone().max(-trace) > size {
            break;
        }
    }
    None
}
