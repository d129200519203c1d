//! The tensor product with its pairs of generators written out.
//!
//! Where the poset has meets they are a complex of injectives, which is only [peeled](crate::injective::direct). Otherwise
//! the sweep along chains meets each once for a chain. The factors are [split](crate::injective::split)
//! first, so that no reduction leaves a pair of blocks.

use super::{Augmentation, Product, Route};
use crate::injective::{Forms, InjectiveComplex, Input, Resolved, direct};
use crate::poset::{Chains, Meets};
use crate::{Field, Poset, Result, limits};

/// How the pairs are resolved.
pub(super) enum By<'a> {
    Meets(Meets<'a>),
    Chains(Chains),
}

/// A way that costs less than a sweep of this many classes, if there is any.
pub(super) fn choose(poset: &Poset, pairs: usize, classes: usize) -> Option<By<'_>> {
    let by_meets = poset.meets_cheaper_than(classes.min(limits::GENERATORS), pairs).map(By::Meets);
    by_meets.or_else(|| poset.chains_cheaper_than(classes, pairs).map(By::Chains))
}

pub(super) fn resolve<F: Field>(
    a: &InjectiveComplex<F>,
    b: &InjectiveComplex<F>,
    by: By<'_>,
    wanted: Augmentation,
) -> Result<Product<F>> {
    limits::check("the size of the tensor product", a.len().saturating_mul(b.len()), limits::GENERATORS)?;
    let entries = a.d().len().saturating_mul(b.len()).saturating_add(b.d().len().saturating_mul(a.len()));
    limits::check("the number of entries in the tensor product", entries, limits::ENTRIES)?;
    a.grading().extremes().zip(b.grading().extremes()).try_for_each(|(m, n)| limits::check_degree(m + n))?;
    let (left, right) = (a.split(), b.split());
    let resolved = match by {
        By::Meets(meets) => direct::product(&left.complex, &right.complex, &meets)?,
        By::Chains(chains) => Resolved::checked(Input::pairs(&left.complex, &right.complex, chains))?,
    };
    let forms = match wanted {
        Augmentation::Whole => Forms::of_numbered_pairs(&resolved.augmentation(), b.len()),
        Augmentation::AsNeeded => Forms::default(),
    };
    Ok(Product {
        complex: resolved.complex.clone(),
        changes: Some([left.change, right.change]),
        forms,
        route: Route::ByPairs(Box::new(resolved), [a.len(), b.len()]),
    })
}
