//! The sweep: the minimal injective resolution of a complex of sheaves, from the top of the poset
//! down. It is the algorithm MakeExact of Brown and Draganov's *Discrete Microlocal Morse Theory*,
//! in all degrees at once.
//!
//! # What it builds
//!
//! The *input* is a complex of sheaves `A`, with a basis for each stalk. Sheaves' maps go up the
//! order, and the injective `[y]` is the field on every `x ≤ y`. The sweep builds a complex `I` of
//! sums of these, and a chain map `ε: A → I`, the *augmentation*. A summand `[y]` of `I` is a
//! *generator*, and `y` is its *label*. So the stalk of `I` at `x` has as its basis the generators
//! labeled at or above `x`.
//!
//! `ε` is a quasi-isomorphism when its *cone* is exact at every element. Here that is `Cⁿ = Aⁿ ⊕ Iⁿ⁻¹`,
//! the usual cone shifted by `[−1]`. The sweep stores only the cone, whose differential is
//!
//! ```text
//!                   from Aⁿ   from Iⁿ⁻¹
//!   D  =   to Aⁿ⁺¹ [  s·d_A       0    ]
//!          to Iⁿ   [    ε      −s·d_I  ]
//! ```
//!
//! The sign `s` is `(−1)^(lowest degree of A)`. Shifting `A` changes both `s` and `d_A`, and so leaves
//! `D` as it is: the resolution of `A[1]` is exactly that of `A`, shifted.
//!
//! A *cell* is a basis vector of the cone: one of the input's, or a generator. Its *degree* is that
//! in the cone, so for a generator one more than in `I`. Its *row* is its row of `D`: a *covector*,
//! or linear form, on the cells one degree lower. A generator's row is a covector on the stalk at its
//! label. That is all that a map into `[y]` is; at `x < y` it is composed with the restriction.
//!
//! # One step
//!
//! The cells at `x` are the basis of `A(x)` and the generators labeled strictly above `x`, which are
//! all known by then. Taking a cell to its row is a differential that lowers degrees: the dual of the
//! cone's stalk. A *cycle* is a combination of cells whose rows sum to zero, and a *boundary* is a
//! combination of rows. For each class in a basis of cycles modulo boundaries, the step makes one
//! generator labeled `x`, one degree higher, whose row is that cycle.
//!
//! For the constant sheaf on `a < b`, `a < c`, every stalk has the one cell `v`, with row 0:
//!
//! ```text
//!    b     c      at   cells (degree)        classes     new generator, with its row
//!     \   /       c    v (0)                 v           [c]:  v
//!       a         b    v (0)                 v           [b]:  v
//!                 a    v (0), [c], [b] (1)   [b] − [c]   [a]:  [b] − [c]
//! ```
//!
//! At `a`, the cycle `v` is the row of `[c]`, so it is a boundary. The result is `[c] ⊕ [b] → [a]`.
//! Its matrix is `(1, −1)`: the row of `[a]`, times `−s`.
//!
//! # Preconditions
//!
//! - `A` is a complex of sheaves: `d_A² = 0`, and `d_A` commutes with the restrictions.
//! - Elements are numbered in a linear extension, so going down the numbers visits `x` after all
//!   that is above it.
//!
//! # Invariant
//!
//! `D² = 0`, and the cone is exact at each element that has been visited. (The variants below weaken this.)
//!
//! A new row is a cycle, which keeps `D² = 0`. The new rows span the homology at `x`, so none is
//! left. They are independent modulo the old boundaries, so no new cycle appears. A generator that
//! is made later has a label that is not above `x`, so it does not touch the stalk at `x`.
//!
//! # Why the result is minimal
//!
//! A complex of injectives is *minimal* when no entry of its differential joins two generators with
//! one label. All the cycles at `x` are found among the cells that were there before the step. So the
//! row of a generator labeled `x` has entries only in `A` and in generators labeled strictly above `x`.
//!
//! In any resolution, the generators labeled `x` form a complex whose cohomology depends on `A` alone:
//! its cohomology with support at `x`. In a minimal one that complex has no differential, so no
//! resolution has fewer generators.
//!
//! # Variants
//!
//! - Leaving the classes below degree `n` alone resolves the truncation `τ≥n A`. The cone then has
//!   the cohomology of `A` below `n`, and no other. The argument for minimality is the same.
//!   With an `n` that depends on the element, it is the truncation for that perversity.
//! - Let `A` be a minimal complex of injectives with labels in a convex (*locally closed*) set, and
//!   skip the elements of that set. An element outside it and above it has no label above it, and so
//!   gets no generator. The cone is therefore `A` on the set and exact outside it: it is the extension
//!   by zero. It is minimal too, since no new label is one of the old.
//!
//! # Files
//!
//! In these, a *cover* of `x` is an element immediately above it. From outside the folder come
//! `Echelon`, which finds the linear relations among rows, and `budget`, which lets a user watch and
//! stop the work.
//!
//! | File | Job |
//! |---|---|
//! | `input.rs` | the ways to describe `A`, each with its route |
//! | `levels.rs` | where its cells are along chains |
//! | `cell.rs`, `cone.rs` | the cells and their rows |
//! | `step.rs` | the step |
//! | `layers.rs` | the route by lists: the order of the steps, and their split between threads |
//! | `above.rs` | finding the generators above an element, on that route |
//! | `deep/` | the route along chains |
//! | `size.rs` | refusing a result that is too large |
//! | `lift.rs` | maps out of the cone, which is how functors act on morphisms |
//! | `product.rs` | the augmentation of a tensor product, whose input is only its cohomology |
//! | `swept.rs` | running all this, and reading `I` and `ε` off the cone |

mod above;
mod cell;
mod cone;
mod deep;
mod input;
mod layers;
mod levels;
mod lift;
mod product;
mod size;
mod step;
mod swept;

pub(super) use input::Augmentation;
pub(crate) use input::Input;
pub(super) use lift::{append_solutions, groups_by_label};
pub(super) use swept::Swept;

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Matrix, Poset, Rational};

    #[test]
    fn the_worked_example_is_what_the_sweep_does() {
        let vee = Poset::from_relations([("a", "b"), ("a", "c")]).unwrap();
        let (complex, swept) = Swept::<Rational>::new(Input::constant(&vee), usize::MAX).unwrap().unwrap();
        let d = complex.differential(0);
        assert_eq!(format!("{:?} → {:?}", d.column_labels(), d.row_labels()), "[c, b] → [a]");
        assert_eq!(*d.matrix(), Matrix::from([[1, -1]]));
        assert_eq!(swept.augmentation(), Matrix::from([[1], [1], [0]]));
    }
}
