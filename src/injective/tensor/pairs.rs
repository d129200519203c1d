//! The tensor product with its pairs of generators written out.
//!
//! Where the poset has meets they are a complex of injectives, which is only [peeled](crate::injective::direct). Otherwise
//! the sweep along chains meets each once for a chain. The factors are [split](crate::injective::split)
//! first, so that no reduction leaves a pair of blocks.

use std::sync::Arc;

use super::{Augmentation, Product, Route, for_both};
use crate::injective::{Forms, Generator, InjectiveComplex, Input, Resolved, Split, direct};
use crate::linalg::Id;
use crate::poset::{Chains, Meets};
use crate::{Field, Result, budget, limits};

/// The split factors, and how their pairs are resolved.
pub(super) struct SplitFactors<'a, F: Field> {
    left: Arc<Split<F>>,
    right: Arc<Split<F>>,
    by: By<'a>,
}

enum By<'a> {
    Meets(Meets<'a>),
    Chains(Chains),
}

/// A way that costs less than a sweep of the classes, if there is any.
fn choose<'a, F: Field>(a: &'a InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<Option<By<'a>>> {
    let poset = a.poset();
    poset.check_same(b.poset(), "the two factors")?;
    if !poset.is_slow_to_sweep() {
        return Ok(None);
    }
    let dimensions = |factor: &InjectiveComplex<F>| {
        let mut totals = budget::filled(0, poset.len());
        factor.stalks().iter().for_each(|(x, stalk)| totals[x.index()] = stalk.total());
        totals
    };
    let [in_a, in_b] = for_both(a, b, &dimensions);
    let classes = in_a.iter().zip(in_b.iter()).map(|(m, &n)| m.saturating_mul(n)).fold(0, usize::saturating_add);

    let pairs = a.len().saturating_mul(b.len());
    let by_meets = poset.meets_cheaper_than(classes.min(limits::GENERATORS), pairs).map(By::Meets);
    let by = by_meets.or_else(|| poset.chains_cheaper_than(classes, pairs).map(By::Chains));
    if by.is_none() {
        // Here even listing the classes of the factors can take long.
        limits::check("the number of entries in the tensor product", classes, limits::ENTRIES)?;
    }
    Ok(by)
}

impl<'a, F: Field> SplitFactors<'a, F> {
    /// `None` where a sweep of the classes costs less.
    pub(super) fn new(a: &'a InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<Option<Self>> {
        let Some(by) = choose(a, b)? else { return Ok(None) };
        limits::check("the size of the tensor product", a.len().saturating_mul(b.len()), limits::GENERATORS)?;
        let entries = a.d().len().saturating_mul(b.len()).saturating_add(b.d().len().saturating_mul(a.len()));
        limits::check("the number of entries in the tensor product", entries, limits::ENTRIES)?;
        a.grading().extremes().zip(b.grading().extremes()).try_for_each(|(m, n)| limits::check_degree(m + n))?;
        let [left, right] = for_both(a, b, &InjectiveComplex::split);
        Ok(Some(SplitFactors { left, right, by }))
    }

    pub(super) fn swapped(self) -> Self {
        SplitFactors { left: self.right, right: self.left, by: self.by }
    }

    pub(super) fn resolve(&self, wanted: Augmentation) -> Result<Product<F>> {
        let (a, b) = (&self.left.complex, &self.right.complex);
        let resolved = match &self.by {
            By::Meets(meets) => direct::product(a, b, meets)?,
            By::Chains(chains) => Resolved::checked(Input::pairs(a, b, chains.clone()))?,
        };
        let pair_of = |number: usize| (Generator::at(number / b.len()), Generator::at(number % b.len()));
        let forms = match wanted {
            Augmentation::Whole => Forms::of_pairs(&resolved.augmentation(), &pair_of),
            Augmentation::AsNeeded => Forms::default(),
        };
        Ok(Product {
            complex: resolved.complex.clone(),
            changes: Some([self.left.change.clone(), self.right.change.clone()]),
            forms,
            route: Route::ByPairs(Box::new(resolved), [a.len(), b.len()]),
        })
    }
}
