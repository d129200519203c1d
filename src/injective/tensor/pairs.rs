//! The tensor product with its pairs of generators written out.
//!
//! Where the poset has meets they are a complex of injectives, which is only [peeled](crate::injective::direct). Otherwise
//! the sweep along chains meets each once for a chain. The factors are [split](crate::injective::split)
//! first, so that no reduction leaves a pair of blocks.

use super::{Augmentation, Product, Route};
use crate::injective::{Forms, Generator, InjectiveComplex, Input, Resolved, direct};
use crate::linalg::Id;
use crate::poset::{Chains, Meets};
use crate::{Element, Field, GradedDimension, Result, budget, limits};

/// How the pairs are resolved.
pub(super) enum By<'a> {
    Meets(Meets<'a>),
    Chains(Chains),
}

/// A way that costs less than a sweep of the classes, if there is any. It does not depend on the order of the factors.
pub(super) fn choose<'a, F: Field>(a: &'a InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<Option<By<'a>>> {
    let poset = a.poset();
    poset.check_same(b.poset(), "the two factors")?;
    if !poset.is_slow_to_sweep() {
        return Ok(None);
    }
    let mut in_b = budget::filled(0, poset.len());
    b.stalks().iter().for_each(|(x, stalk)| in_b[x.index()] = stalk.total());
    let of_product = |(x, stalk): &(Element, GradedDimension)| stalk.total().saturating_mul(in_b[x.index()]);
    let classes = a.stalks().iter().map(of_product).fold(0, usize::saturating_add);

    let pairs = a.len().saturating_mul(b.len());
    let by_meets = poset.meets_cheaper_than(classes.min(limits::GENERATORS), pairs).map(By::Meets);
    let by = by_meets.or_else(|| poset.chains_cheaper_than(classes, pairs).map(By::Chains));
    if by.is_none() {
        // Here even listing the classes of the factors can take long.
        limits::check("the number of entries in the tensor product", classes, limits::ENTRIES)?;
    }
    Ok(by)
}

pub(super) fn resolve<F: Field>(
    a: &InjectiveComplex<F>,
    b: &InjectiveComplex<F>,
    by: &By<'_>,
    wanted: Augmentation,
) -> Result<Product<F>> {
    limits::check("the size of the tensor product", a.len().saturating_mul(b.len()), limits::GENERATORS)?;
    let entries = a.d().len().saturating_mul(b.len()).saturating_add(b.d().len().saturating_mul(a.len()));
    limits::check("the number of entries in the tensor product", entries, limits::ENTRIES)?;
    a.grading().extremes().zip(b.grading().extremes()).try_for_each(|(m, n)| limits::check_degree(m + n))?;
    let (left, right) = (a.split(), b.split());
    let resolved = match by {
        By::Meets(meets) => direct::product(&left.complex, &right.complex, meets)?,
        By::Chains(chains) => Resolved::checked(Input::pairs(&left.complex, &right.complex, chains.clone()))?,
    };
    let pair_of = |number: usize| (Generator::at(number / b.len()), Generator::at(number % b.len()));
    let forms = match wanted {
        Augmentation::Whole => Forms::of_pairs(&resolved.augmentation(), &pair_of),
        Augmentation::AsNeeded => Forms::default(),
    };
    Ok(Product {
        complex: resolved.complex.clone(),
        changes: Some([left.change, right.change]),
        forms,
        route: Route::ByPairs(Box::new(resolved), [a.len(), b.len()]),
    })
}
