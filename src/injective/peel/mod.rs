//! The peel: from a complex of injectives to its minimal complex, by Gaussian elimination.
//!
//! # What it does
//!
//! A *generator* is a summand `[x]` of the complex, and `x` is its *label*. The differential `d` is
//! one square matrix over the generators of all degrees. An entry maps its column's `[y]` to its
//! row's `[x]`, which needs `x ≤ y`, and it is an isomorphism when `x = y`. The complex is *minimal*
//! when it has no such entry.
//!
//! A *pair* is an entry with equal labels that is chosen to be cancelled: its column and its row
//! both leave the complex. Let `C` be the columns of some pairs, `R` their rows, and `K` the
//! generators that are *kept*. If the block `p` is invertible,
//!
//! ```text
//!                from C   from K
//!   d  =   to R [   p        q   ]       then       d′ = t − r·p⁻¹·q   on K
//!          to K [   r        t   ]
//! ```
//!
//! is a homotopy equivalent complex. (The blocks from `R` and to `C` follow from `d² = 0`, and are
//! not needed.) With `h = p⁻¹`, as a map from `R` to `C`, the *inclusion* of the smaller complex is
//! `1 − h·d`, the *projection* to it is `1 − d·h`, and `h` is the *homotopy*. One such step is a *round*.
//!
//! For `a < b`, in this complex the entry 2 is the only pair:
//!
//! ```text
//!   degree 0    [a]     [b]
//!                | \   / |              p = 2,  q = 3,  r = 4,  t = 5
//!              2 |  4 3  | 5
//!                | /   \ |              the result is  [b] → [a],  by 5 − 4·3/2 = −1
//!   degree 1    [a]     [a]
//! ```
//!
//! With the labels forgotten, every entry can be cancelled. What is left then has no differential,
//! and is the homology of the matrices: the hypercohomology of the complex.
//!
//! # Preconditions
//!
//! `d² = 0`, `d` raises degrees by one, and its entries follow the order of the labels.
//!
//! # Invariant
//!
//! After each round these hold again, and the maps of the rounds compose to a homotopy equivalence
//! with the original. For the order of the labels: `p` is triangular by label, and its blocks of
//! equal labels are invertible, so its inverse follows the order too. The peel ends when no entry
//! with equal labels is left, and so its result is minimal.
//!
//! # Files
//!
//! | File | Job |
//! |---|---|
//! | `labels.rs` | which entries can be cancelled |
//! | `coreduction.rs` | finding pairs in linear time, with no arithmetic |
//! | `elimination.rs` | finding all the pairs that are left, by elimination |
//! | `round.rs` | cancelling the pairs, and applying the three maps of a round |
//! | `reduction.rs` | which rounds are run |
//! | `equivalence.rs` | the maps of all the rounds together |

mod coreduction;
mod elimination;
mod equivalence;
mod labels;
mod reduction;
mod round;

pub(crate) use equivalence::Equivalence;
pub(crate) use reduction::homology;
pub(super) use reduction::{homology_of_part, minimal_differential};

#[cfg(test)]
mod tests {
    use crate::{InjectiveComplex, Poset, Rational};

    #[test]
    fn the_worked_example_is_what_the_peel_does() {
        let edge = Poset::from_relations([("a", "b")]).unwrap();
        let complex =
            InjectiveComplex::<Rational>::new(&edge, [(0, ["a", "b"]), (1, ["a", "a"])], [(0, [[2, 3], [4, 5]])]);
        let expected = InjectiveComplex::new(&edge, [(0, ["b"]), (1, ["a"])], [(0, [[-1]])]);
        assert_eq!(complex.unwrap().minimal(), expected.unwrap());
    }
}
