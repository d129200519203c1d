//! The two maps of a truncation. Their functors are additive, and not exact.

use super::{AnyFunctor, Identity, Transformation};
use crate::{Degree, Field};

/// `τ≤n ⇒ 1`, the first map of the [truncation triangle](crate::Derived::truncation_triangle).
pub fn from_truncation<F: Field, T: 'static>(n: Degree) -> Transformation<F, T, T> {
    let at_most = AnyFunctor::from_fn(move |a| a.lower_part(n), move |f| f.lower_part(n));
    Transformation::trusted(at_most, AnyFunctor::new(Identity::new()), move |a| {
        Ok(a.try_truncation_triangle(n)?.first().clone())
    })
}

/// `1 ⇒ τ≥n`.
pub fn to_truncation<F: Field, T: 'static>(n: Degree) -> Transformation<F, T, T> {
    let at_least = AnyFunctor::from_fn(move |a| Ok(a.upper_part(n)?.into_object()), move |f| f.upper_part(n));
    Transformation::trusted(AnyFunctor::new(Identity::new()), at_least, move |a| a.to_upper_part(n))
}
