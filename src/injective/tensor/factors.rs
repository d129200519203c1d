//! The factors of a tensor product in which the products of generators are written out.
//!
//! Where the poset has meets those products are a complex of injectives, which is only
//! [peeled](crate::injective::formula). Otherwise the sweep along chains meets each product once for a chain. The
//! factors are [split](crate::injective::split) first, so that no reduction leaves a product of two blocks.

use std::sync::Arc;

use crate::injective::{InjectiveComplex, Split};
use crate::{Field, Result, limits};

pub(super) struct SplitFactors<F: Field> {
    pub(super) left: Arc<Split<F>>,
    pub(super) right: Arc<Split<F>>,
}

impl<F: Field> SplitFactors<F> {
    /// Splits both factors. They are refused if their product is too large to write out.
    pub(super) fn new(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<Self> {
        limits::check("the size of the tensor product", a.len().saturating_mul(b.len()), limits::GENERATORS)?;
        let entries = a.d().len().saturating_mul(b.len()).saturating_add(b.d().len().saturating_mul(a.len()));
        limits::check("the number of entries in the tensor product", entries, limits::ENTRIES)?;
        a.grading().extremes().zip(b.grading().extremes()).try_for_each(|(m, n)| limits::check_degree(m + n))?;
        let [left, right] = for_both(a, b, &InjectiveComplex::split);
        Ok(SplitFactors { left, right })
    }

    pub(super) fn swapped(&self) -> Self {
        SplitFactors { left: self.right.clone(), right: self.left.clone() }
    }
}

/// Does the same work for each factor, and only once if they are equal.
pub(super) fn for_both<F: Field, T>(
    a: &InjectiveComplex<F>,
    b: &InjectiveComplex<F>,
    work: &dyn Fn(&InjectiveComplex<F>) -> T,
) -> [Arc<T>; 2] {
    let of_a = Arc::new(work(a));
    [of_a.clone(), if a == b { of_a } else { Arc::new(work(b)) }]
}
