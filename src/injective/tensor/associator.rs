//! The associator, where `A ⊗ B` is itself made of injectives and so includes its resolution.
//!
//! The map from the strict `(A ⊗ B) ⊗ C` is then that inclusion, followed by the augmentations of `B ⊗ C` and
//! of `A ⊗ (B ⊗ C)`. Each complex is a factor of two of these. Where both have split it, it stays in that basis.

use std::borrow::Cow;

use super::{Origin, Product};
use crate::injective::{ChangeOfBasis, Forms};
use crate::linalg::Id;
use crate::{Field, Matrix, budget};

impl<F: Field> Product<F> {
    /// Whether this product took [`TensorRoute::Meets`](crate::plan::TensorRoute::Meets).
    pub(crate) fn is_by_meets(&self) -> bool {
        matches!(self.origin, Origin::Meets(..))
    }

    /// The chain map from `left = (A ⊗ B) ⊗ C` to `right = A ⊗ (B ⊗ C)`, where this is `A ⊗ B`, and is
    /// [by meets](Self::is_by_meets). The three factors have `lens` generators.
    pub(crate) fn associator(&self, bc: &Self, left: &Self, right: &Self, lens: [usize; 3]) -> Matrix<F> {
        let Origin::Meets(resolved, _) = &self.origin else {
            unreachable!("the plan takes this route only after meets")
        };
        // From the resolution to the numbered products of generators, in the working bases.
        let inclusion = resolved.inclusion().expect("a product by meets includes its resolution");
        let from_ab = inclusion.times(&between(None, left.change(0), self.complex.len()));
        let of_a = between(right.change(0), self.change(0), lens[0]);
        let of_b = between(bc.change(0), self.change(1), lens[1]);
        let of_c = between(bc.change(1), left.change(1), lens[2]);
        let outer = right.forms.after_tensor(&of_a, &between(right.change(1), None, bc.complex.len()));
        let inner = bc.forms.after_tensor(&of_b, &of_c);

        let strict = Forms::build(outer.rows(), 16 * outer.size(), &|generator, sum| {
            for with_a in outer.row(generator) {
                for of_bc in inner.row(with_a.right.index()) {
                    let scalar = with_a.value.clone() * of_bc.value.clone();
                    let covector = from_ab.row(with_a.left.index() * lens[1] + of_bc.left.index());
                    budget::step(1 + covector.len());
                    for (ab, value) in covector.cast().iter() {
                        sum.push(ab, of_bc.right, scalar.clone() * value.clone());
                    }
                }
            }
        });
        left.lift_from_working_bases(&right.complex, &strict)
    }
}

/// The matrix that takes covectors on one complex from one working basis to another.
fn between<'a, F: Field>(
    from: Option<&'a ChangeOfBasis<F>>,
    to: Option<&ChangeOfBasis<F>>,
    len: usize,
) -> Cow<'a, Matrix<F>> {
    match (from, to) {
        (Some(change), None) => Cow::Borrowed(change.forward()),
        (None, Some(change)) => Cow::Owned(change.backward()),
        (None, None) | (Some(_), Some(_)) => {
            debug_assert!(from == to, "a complex is always split in the same way");
            Cow::Owned(Matrix::identity(len))
        }
    }
}
