//! The tensor product of two complexes of injectives, resolved without being written out.
//!
//! The stalk of `A ⊗ B` has a basis vector for each pair of generators: the square of a star. But by
//! Künneth its cohomology has only a class for each pair of classes. If each factor is
//! [contracted](super::contraction) by `(i, p, h)`, the product is contracted by
//!
//! ```text
//! I = i ⊗ i,     P = p ⊗ p,     H(a ⊗ b) = ha ⊗ b + (−1)^|a| ipa ⊗ hb.
//! ```
//!
//! So the [sweep](super::sweep) takes the pairs of classes as the cells of its input. Beside each
//! generator `g` it keeps the true augmentation `ε(g)`: a covector on the stalk of `A ⊗ B` at its
//! label, which is a bilinear *form*. At a lower element the row of `g` has `Pε(g)` in its place. That
//! cone has the same homology as the true one. A cycle `c` in it gives a new generator `r`, with
//!
//! ```text
//! ε(r) = I(the part of c in the input) + H(ε(∂r)).
//! ```
//!
//! Invariant: `∂ε(r) = ε(∂r)`. That holds since `ε(∂r)` is a cycle, which `P` takes to zero.
//!
//! On a deep poset the stalks may have as many classes as generators. Then the pairs of generators are
//! written out after all: see `pairs.rs`.
//!
//! | File | Job |
//! |---|---|
//! | `stalk.rs` | `I`, `P` and `H` at one element |
//! | `pairs.rs` | when and how the pairs are written out |
//! | `lift.rs` | from a chain map on `A ⊗ B` to one on its resolution |
//! | `associator.rs` | the associator, on a poset with meets |

mod associator;
mod lift;
mod pairs;
mod stalk;

use std::borrow::Cow;
use std::sync::Arc;

use pairs::SplitFactors;
pub(super) use stalk::Stalk;

use super::contraction::Contraction;
use super::{ChainMap, ChangeOfBasis, Forms, InjectiveComplex, Resolved, sweep};
use crate::field::scoped::ScopedField;
use crate::field::sign;
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, Poset, Result, budget, limits};

/// The minimal injective resolution of `A ⊗ B`, with `d(a ⊗ b) = da ⊗ b + (−1)^|a| a ⊗ db`.
pub(crate) struct Product<F: Field> {
    pub(crate) complex: InjectiveComplex<F>,
    /// From the factors to the *working bases*, where those are not the given ones. The tensor product of
    /// the two can be dense, so it is multiplied out as late as possible.
    changes: Option<[Arc<ChangeOfBasis<F>>; 2]>,
    /// `ε` in the working bases, with a form for each generator.
    forms: Forms<F>,
    route: Route<F>,
}

enum Route<F: Field> {
    ByClasses(Arc<Factors<F>>),
    /// With the numbers of generators of the factors.
    ByPairs(Box<Resolved<F>>, [usize; 2]),
    /// For a field that shares its kernels.
    Shared(Box<Product<ScopedField>>),
}

/// Which forms of the augmentation are worked out. The others are not to be read.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Augmentation {
    Whole,
    /// Those that can change the complex.
    AsNeeded,
}

impl<F: Field> Product<F> {
    pub(crate) fn new(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<Self> {
        Self::resolve(a, b, Augmentation::Whole)
    }

    /// The same complex as in [`Self::new`], for less work.
    pub(crate) fn complex(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<InjectiveComplex<F>> {
        Ok(Self::resolve(a, b, Augmentation::AsNeeded)?.complex)
    }

    #[inline(never)]
    fn resolve(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>, wanted: Augmentation) -> Result<Self> {
        if F::SHARES_KERNELS {
            return a.lend(|a| {
                let shared = Product::resolve(&a, &b.converted(), wanted)?;
                let (complex, forms) = (shared.complex.converted(), shared.forms.converted());
                let changes = shared.changes.as_ref().map(|both| both.each_ref().map(|one| Arc::new(one.converted())));
                Ok(Product { complex, changes, forms, route: Route::Shared(Box::new(shared)) })
            });
        }
        match SplitFactors::new(a, b)? {
            Some(split) => split.resolve(wanted),
            None => Self::by_classes(Factors::new(a, b), wanted),
        }
    }

    fn by_classes(factors: Factors<F>, wanted: Augmentation) -> Result<Self> {
        let factors = Arc::new(factors);
        let (complex, forms) = sweep::resolve_classes(&factors, wanted)?;
        Ok(Product { complex, changes: None, forms, route: Route::ByClasses(factors) })
    }

    /// The chain map of the symmetry, from `A ⊗ B` to `B ⊗ A`. It is not for a field that shares its kernels.
    pub(crate) fn braiding(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<ChainMap<F>> {
        // Both take one route, so that each factor has the same working basis in both.
        let whole = Augmentation::Whole;
        let (source, target) = if let Some(split) = SplitFactors::new(a, b)? {
            (split.resolve(whole)?, split.swapped().resolve(whole)?)
        } else {
            let factors = Factors::new(a, b);
            let swapped = Factors { left: factors.right.clone(), right: factors.left.clone() };
            (Self::by_classes(factors, whole)?, Self::by_classes(swapped, whole)?)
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

    /// The same for `map = ε′∘(f ⊗ g)`. Here `f` and `g` go to the factors of `other`, and `ε′` is its
    /// augmentation. `target` has the matrices of its resolution.
    #[inline(never)]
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

    #[inline(never)]
    fn lift_from_working_bases(&self, target: &InjectiveComplex<F>, map: &Forms<F>) -> Matrix<F> {
        if F::SHARES_KERNELS {
            let Route::Shared(shared) = &self.route else { unreachable!("the field shares its kernels") };
            return target.lend(|target| shared.lift_from_working_bases(&target, &map.converted()).converted());
        }
        match &self.route {
            Route::ByClasses(factors) => lift::lift(self, factors, target, map),
            Route::ByPairs(resolved, lens) => resolved.lift_matrix(target, &map.to_numbered_pairs(*lens)),
            Route::Shared(_) => unreachable!("the field has kernels of its own"),
        }
    }
}

/// The same work for each factor, done once if they are equal.
fn for_both<F: Field, T>(
    a: &InjectiveComplex<F>,
    b: &InjectiveComplex<F>,
    work: &dyn Fn(&InjectiveComplex<F>) -> T,
) -> [Arc<T>; 2] {
    let of_a = Arc::new(work(a));
    [of_a.clone(), if a == b { of_a } else { Arc::new(work(b)) }]
}

pub(super) struct Factors<F: Field> {
    left: Arc<Contraction<F>>,
    right: Arc<Contraction<F>>,
}

impl<F: Field> Factors<F> {
    fn new(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Self {
        let [left, right] = for_both(a, b, &Contraction::new);
        Factors { left, right }
    }

    pub(super) fn poset(&self) -> &Poset {
        self.left.poset()
    }

    /// The number of classes of the product at `x`. A pair `(l, r)` has the place `l · (right classes) + r`.
    pub(super) fn dimension(&self, x: ElementId) -> usize {
        self.left.degrees(x).len().saturating_mul(self.right.degrees(x).len())
    }

    /// The degrees of the classes of the product, element after element.
    pub(super) fn degrees(&self) -> Result<Vec<Degree>> {
        let dimensions = || self.poset().ids().map(|x| self.dimension(x));
        limits::check("the size of the tensor product", dimensions().max().unwrap_or(0), limits::GENERATORS)?;
        let len = dimensions().sum();
        limits::check("the number of entries in the tensor product", len, limits::ENTRIES)?;
        let mut degrees = Vec::new();
        budget::reserve(&mut degrees, len);
        for x in self.poset().ids() {
            for left in self.left.degrees(x) {
                budget::step(self.right.degrees(x).len());
                degrees.extend(self.right.degrees(x).iter().map(|right| left + right));
            }
        }
        degrees.iter().copied().try_for_each(limits::check_degree)?;
        Ok(degrees)
    }
}
