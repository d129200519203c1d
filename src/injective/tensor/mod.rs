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
//! | File | Job |
//! |---|---|
//! | `stalk.rs` | `I`, `P` and `H` at one element |
//! | `lift.rs` | making such a map start from the resolution |

mod lift;
mod stalk;

use std::sync::Arc;

pub(super) use stalk::Stalk;

use super::contraction::Contraction;
use super::{Forms, InjectiveComplex, sweep};
use crate::poset::ElementId;
use crate::{Degree, Field, Poset, Result, budget, limits};

/// The minimal injective resolution of `A ⊗ B`, with `d(a ⊗ b) = da ⊗ b + (−1)^|a| a ⊗ db`.
pub(crate) struct Product<F: Field> {
    pub(crate) complex: InjectiveComplex<F>,
    /// `ε`, with a form for each generator.
    pub(crate) augmentation: Forms<F>,
    pub(super) factors: Arc<Factors<F>>,
}

/// Which forms of the augmentation are worked out. The others are left zero.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Augmentation {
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
    pub(crate) fn resolve(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>, wanted: Augmentation) -> Result<Self> {
        if F::SHARES_KERNELS {
            return a.lend(|a| Ok(Product::resolve(&a, &b.converted(), wanted)?.converted()));
        }
        a.poset().check_same(b.poset(), "the two factors")?;
        let left = Arc::new(Contraction::new(a));
        let right = if a == b { left.clone() } else { Arc::new(Contraction::new(b)) };
        sweep::resolve_product(Factors { left, right }, wanted)
    }

    /// A copy in another type for the same field.
    fn converted<G: Field>(&self) -> Product<G> {
        let factors = Arc::new(self.factors.converted());
        Product { complex: self.complex.converted(), augmentation: self.augmentation.converted(), factors }
    }
}

pub(super) struct Factors<F: Field> {
    left: Arc<Contraction<F>>,
    right: Arc<Contraction<F>>,
}

impl<F: Field> Factors<F> {
    /// A copy in another type for the same field.
    pub(super) fn converted<G: Field>(&self) -> Factors<G> {
        Factors { left: Arc::new(self.left.converted()), right: Arc::new(self.right.converted()) }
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
