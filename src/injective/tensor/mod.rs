//! The tensor product of two complexes of injectives, resolved without being written out.
//!
//! The stalk of `A ⊗ B` has a basis vector for each product of two generators: the square of a star. But by Künneth its
//! cohomology has only the products of two classes. If each factor is [contracted](super::contraction) by `(i, p, h)`,
//! the product is contracted by
//!
//! ```text
//! I = i ⊗ i,     P = p ⊗ p,     H(a ⊗ b) = ha ⊗ b + (−1)^|a| ipa ⊗ hb.
//! ```
//!
//! So the [sweep](super::sweep) takes the products of classes as the cells of its input. Beside each generator `g` it
//! keeps the true augmentation `ε(g)`: a covector on the stalk of `A ⊗ B` at its label, which is a bilinear *form*. At
//! a lower element the row of `g` has `Pε(g)` in its place. That cone has the same homology as the true one. A cycle
//! `c` in it gives a new generator `r`, with
//!
//! ```text
//! ε(r) = I(the part of c in the input) + H(ε(∂r)).
//! ```
//!
//! Invariant: `∂ε(r) = ε(∂r)`. That holds since `ε(∂r)` is a cycle, which `P` takes to zero.
//!
//! On a deep poset the stalks may have as many classes as generators. Then the products of generators are written out
//! after all: see `factors.rs`.
//!
//! | File | Job |
//! |---|---|
//! | `factors.rs` | splitting the factors, before their generators are multiplied out |
//! | `lift.rs` | from a chain map on `A ⊗ B` to one on its resolution |
//! | `associator.rs` | the associator, on a poset with meets |

mod associator;
mod factors;
mod lift;

use std::borrow::Cow;
use std::cell::OnceCell;
use std::sync::Arc;

use factors::{SplitFactors, for_both};

use super::contraction::{Contraction, Factors};
use super::planned::sweep;
use super::sweep::Augmentation;
use super::{ChainMap, ChangeOfBasis, Forms, Generator, InjectiveComplex, Input, Resolved, formula};
use crate::field::sharing::{apply, convertible, shared};
use crate::field::sign;
use crate::linalg::Id;
use crate::plan::{self, TensorRoute};
use crate::{Field, Matrix, Result, budget, limits};

/// The minimal injective resolution of `A ⊗ B`, with `d(a ⊗ b) = da ⊗ b + (−1)^|a| a ⊗ db`.
#[apply(convertible)]
pub(crate) struct Product<F: Field> {
    pub(crate) complex: InjectiveComplex<F>,
    /// The changes from the factors to the *working bases*, where those are not the given ones. The tensor product of
    /// the two changes can be dense, so it is multiplied out as late as possible.
    changes: Option<[Arc<ChangeOfBasis<F>>; 2]>,
    /// `ε` in the working bases, with a form for each generator.
    forms: Forms<F>,
    origin: Origin<F>,
}

#[apply(convertible)]
enum Origin<F: Field> {
    Classes(Arc<Factors<F>>),
    /// The resolution of the products of generators, and the number of generators of each factor.
    Meets(Arc<Resolved<F>>, [usize; 2]),
    Chains(Arc<Resolved<F>>, [usize; 2]),
}

impl<F: Field> Product<F> {
    pub(crate) fn new(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<Self> {
        Self::resolve(a, b, Augmentation::Whole)
    }

    /// The same complex as in [`Self::new`], for less work.
    pub(crate) fn complex(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<InjectiveComplex<F>> {
        Ok(Self::resolve(a, b, Augmentation::AsNeeded)?.complex)
    }

    #[apply(shared)]
    fn resolve(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>, wanted: Augmentation) -> Result<Self> {
        match route(a, b)? {
            TensorRoute::Classes => Self::by_classes(contracted(a, b), wanted),
            route => Self::by_generators(&SplitFactors::new(a, b)?, &route, wanted),
        }
    }

    fn by_classes(factors: Factors<F>, wanted: Augmentation) -> Result<Self> {
        let factors = Arc::new(factors);
        let (complex, swept) = sweep(Input::classes(&factors, wanted)?, limits::ENTRIES)?;
        Ok(Product { complex, changes: None, forms: swept.into_forms(), origin: Origin::Classes(factors) })
    }

    fn by_generators(factors: &SplitFactors<F>, route: &TensorRoute<'_>, wanted: Augmentation) -> Result<Self> {
        let (a, b) = (&factors.left.complex, &factors.right.complex);
        let resolved = match route {
            TensorRoute::Meets(meets) => Resolved::by_formula(formula::product_by_meets(a, b, meets)?),
            TensorRoute::Chains(chains) => Resolved::checked(Input::strict_product(a, b, chains.clone()))?,
            TensorRoute::Classes => unreachable!("that route splits no factor"),
        };
        let factors_of = |number: usize| (Generator::at(number / b.len()), Generator::at(number % b.len()));
        let forms = match wanted {
            Augmentation::Whole => Forms::of_products(&resolved.augmentation(), &factors_of),
            Augmentation::AsNeeded => Forms::default(),
        };
        let complex = resolved.complex.clone();
        let origin = match route {
            TensorRoute::Meets(_) => Origin::Meets(Arc::new(resolved), [a.len(), b.len()]),
            _ => Origin::Chains(Arc::new(resolved), [a.len(), b.len()]),
        };
        Ok(Product {
            complex,
            changes: Some([factors.left.change.clone(), factors.right.change.clone()]),
            forms,
            origin,
        })
    }

    /// The chain map of the symmetry, from `A ⊗ B` to `B ⊗ A`.
    #[apply(shared)]
    pub(crate) fn braiding(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<ChainMap<F>> {
        // Both products take one route, so that each factor has the same working basis in both.
        let whole = Augmentation::Whole;
        let (source, target) = match route(a, b)? {
            TensorRoute::Classes => {
                let factors = contracted(a, b);
                let swapped = factors.swapped();
                (Self::by_classes(factors, whole)?, Self::by_classes(swapped, whole)?)
            }
            route => {
                let factors = SplitFactors::new(a, b)?;
                (Self::by_generators(&factors, &route, whole)?, Self::by_generators(&factors.swapped(), &route, whole)?)
            }
        };
        let koszul = |in_b, in_a| sign((a.degree(in_a) % 2) * (b.degree(in_b) % 2));
        let matrix = source.lift_from_working_bases(&target.complex, &target.forms.swapped(&koszul));
        Ok(ChainMap::trusted(&source.complex, &target.complex, matrix))
    }

    /// The change of basis of one factor, if it is split.
    fn change(&self, side: usize) -> Option<&ChangeOfBasis<F>> {
        Some(&self.changes.as_ref()?[side])
    }

    /// `ε`, with a form for each generator.
    pub(crate) fn augmentation(&self) -> Cow<'_, Forms<F>> {
        match &self.changes {
            Some([left, right]) => Cow::Owned(self.forms.after_tensor(left.forward(), right.forward())),
            None => Cow::Borrowed(&self.forms),
        }
    }

    /// A chain map `φ` from the resolution to `target`, with `φ∘ε` homotopic to `map`. That has a form
    /// for each generator of `target`, on the stalk at its label.
    pub(crate) fn lift_matrix(&self, target: &InjectiveComplex<F>, map: &Forms<F>) -> Matrix<F> {
        let Some([left, right]) = &self.changes else { return self.lift_from_working_bases(target, map) };
        self.lift_from_working_bases(target, &map.after_tensor(&left.backward(), &right.backward()))
    }

    /// As [`Self::lift_matrix`], for `map = ε′∘(f ⊗ g)`. Here `f` and `g` go to the factors of `other`, and `ε′` is its
    /// augmentation. `target` has the matrices of its resolution.
    pub(crate) fn lift_through(
        &self,
        [f, g]: [&Matrix<F>; 2],
        other: &Self,
        target: &InjectiveComplex<F>,
    ) -> Matrix<F> {
        let between_working_bases = |side: usize, map: &Matrix<F>| {
            let mut map = map.clone();
            if let Some(change) = self.change(side) {
                map = map.times(&change.backward());
            }
            if let Some(change) = other.change(side) {
                map = change.forward().times(&map);
            }
            map
        };
        let map = other.forms.after_tensor(&between_working_bases(0, f), &between_working_bases(1, g));
        self.lift_from_working_bases(target, &map)
    }

    #[apply(shared)]
    fn lift_from_working_bases(&self, target: &InjectiveComplex<F>, map: &Forms<F>) -> Matrix<F> {
        match &self.origin {
            Origin::Classes(factors) => lift::lift(&self.complex, &self.forms, factors, target, map),
            Origin::Meets(resolved, lens) | Origin::Chains(resolved, lens) => {
                resolved.lift_matrix(target, &map.to_numbered_products(*lens))
            }
        }
    }
}

fn route<'a, F: Field>(a: &'a InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<TensorRoute<'a>> {
    a.poset().check_same(b.poset(), "the two factors")?;
    let classes = OnceCell::new();
    let route =
        plan::tensor(a.poset(), a.len().saturating_mul(b.len()), &|| *classes.get_or_init(|| count_classes(a, b)));
    if let (TensorRoute::Classes, Some(&classes)) = (&route, classes.get()) {
        // Where the plan has counted them, even listing the classes of the factors can take long.
        limits::check("the number of entries in the tensor product", classes, limits::ENTRIES)?;
    }
    Ok(route)
}

/// The dimension of the cohomology of `A ⊗ B`, summed over all the stalks.
fn count_classes<F: Field>(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> usize {
    let dimensions = |factor: &InjectiveComplex<F>| {
        let mut totals = budget::filled(0, factor.poset().len());
        factor.stalks().iter().for_each(|(x, stalk)| totals[x.index()] = stalk.total());
        totals
    };
    let [in_a, in_b] = for_both(a, b, &dimensions);
    in_a.iter().zip(in_b.iter()).map(|(m, &n)| m.saturating_mul(n)).fold(0, usize::saturating_add)
}

fn contracted<F: Field>(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Factors<F> {
    let [left, right] = for_both(a, b, &Contraction::new);
    Factors { left, right }
}
