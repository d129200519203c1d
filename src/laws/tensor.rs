//! The tensor product and the sheaf Hom.

use super::verdict::{equal, is_chain_map};
use super::{Verdict, ensure, isomorphic};
use crate::{Derived, Field, GradedDimension, MonotoneMap, Morphism, SimplicialMap};

fn product(a: &GradedDimension, b: &GradedDimension) -> GradedDimension {
    a.iter().flat_map(|(i, m)| b.iter().map(move |(j, n)| (i + j, m * n))).collect()
}

/// `k ⊗ A ≅ A ≅ A ⊗ k`, and `RHom(k, A) ≅ A`.
pub fn unit<F: Field>(a: &Derived<F>) -> Verdict {
    let k = Derived::constant(a.poset());
    [k.tensor(a)?, a.tensor(&k)?, k.sheaf_hom(a)?].iter().try_for_each(|other| isomorphic(other, a))
}

/// `(A ⊗ B) ⊗ C ≅ A ⊗ (B ⊗ C)`.
pub fn associativity<F: Field>(a: &Derived<F>, b: &Derived<F>, c: &Derived<F>) -> Verdict {
    isomorphic(&a.tensor(b)?.tensor(c)?, &a.tensor(&b.tensor(c)?)?)
}

/// For a sheaf `L` whose stalks have dimension at most one, the braiding of `L[n]` with itself is `(−1)ⁿ`.
fn braiding_of_line<F: Field>(line: &Derived<F>) -> Verdict {
    for n in -1..=1 {
        let shifted = line.shift(n);
        let expected = Morphism::identity(&shifted.tensor(&shifted)?).scale(&crate::field::sign(n.into()));
        ensure(shifted.braiding(&shifted)? == expected, "the braiding of a line in degree n is (−1)ⁿ")?;
    }
    Ok(())
}

/// The braiding is natural in both factors and is its own inverse. On `L[n] ⊗ L[n]` it is `(−1)ⁿ`,
/// where `L` is `k` or an indecomposable injective.
pub fn symmetry<F: Field>(f: &Morphism<F>, g: &Morphism<F>) -> Verdict {
    let (a, b) = (f.source(), g.source());
    // Injectives come first. With no differential, a wrong sign still gives a map that can be compared.
    for x in a.poset().elements() {
        braiding_of_line(&Derived::<F>::injective(a.poset(), &x)?)?;
    }
    let swap = a.braiding(b)?;
    is_chain_map(swap.chain_map())?;
    ensure(swap.then(&b.braiding(a)?)? == Morphism::identity(&a.tensor(b)?), "swapping twice is the identity")?;
    let swap_targets = f.target().braiding(g.target())?;
    ensure(swap.then(&g.tensor(f)?)? == f.tensor(g)?.then(&swap_targets)?, "the braiding is natural")?;
    braiding_of_line(&Derived::<F>::constant(a.poset()))
}

/// `f ⊗ g` and `RHom(f, g)` are the composites of their two halves, in either order.
pub fn interchange<F: Field>(f: &Morphism<F>, g: &Morphism<F>) -> Verdict {
    let [a, a2, b, b2] = [f.source(), f.target(), g.source(), g.target()].map(Morphism::identity);
    let (tensor, inner) = (f.tensor(g)?, f.sheaf_hom(g)?);
    ensure(f.tensor(&b)?.then(&a2.tensor(g)?)? == tensor, "(1 ⊗ g)(f ⊗ 1) = f ⊗ g")?;
    ensure(a.tensor(g)?.then(&f.tensor(&b2)?)? == tensor, "(f ⊗ 1)(1 ⊗ g) = f ⊗ g")?;
    ensure(f.sheaf_hom(&b)?.then(&a.sheaf_hom(g)?)? == inner, "RHom(1, g) RHom(f, 1) = RHom(f, g)")?;
    ensure(a2.sheaf_hom(g)?.then(&f.sheaf_hom(&b2)?)? == inner, "RHom(f, 1) RHom(1, g) = RHom(f, g)")
}

/// `RHom(A ⊗ B, C) ≅ RHom(A, RHom(B, C))`.
pub fn tensor_hom_adjunction<F: Field>(a: &Derived<F>, b: &Derived<F>, c: &Derived<F>) -> Verdict {
    isomorphic(&a.tensor(b)?.sheaf_hom(c)?, &a.sheaf_hom(&b.sheaf_hom(c)?)?)
}

/// `f^* (A ⊗ B) ≅ f^* A ⊗ f^* B`.
pub fn pullback<F: Field>(f: &MonotoneMap, a: &Derived<F>, b: &Derived<F>) -> Verdict {
    isomorphic(&a.tensor(b)?.pullback(f)?, &a.pullback(f)?.tensor(&b.pullback(f)?)?)
}

/// `Rf_* RHom(f^* B, A) ≅ RHom(B, Rf_* A)`.
pub fn pushforward_of_hom<F: Field>(f: &MonotoneMap, a: &Derived<F>, b: &Derived<F>) -> Verdict {
    isomorphic(&b.pullback(f)?.sheaf_hom(a)?.pushforward(f)?, &b.sheaf_hom(&a.pushforward(f)?)?)
}

/// `H(A ⊠ B) = H(A) ⊗ H(B)`. More finely, `A ⊠ B` pushes forward to `A ⊗ H(B)` on the first factor.
pub fn kunneth<F: Field>(a: &Derived<F>, b: &Derived<F>) -> Verdict {
    let (external, (first, _)) = (a.external_tensor(b)?, a.poset().projections(b.poset())?);
    let expected = product(&a.hypercohomology(), &b.hypercohomology());
    equal(external.hypercohomology(), expected, "H(A ⊠ B) = H(A) ⊗ H(B)")?;
    let cohomology = b.pushforward(&MonotoneMap::to_point(b.poset()))?.pullback(&MonotoneMap::to_point(a.poset()))?;
    isomorphic(&external.pushforward(&first)?, &a.tensor(&cohomology)?)
}

/// `Rf_* (A ⊗ f^* B) ≅ Rf_* A ⊗ B`, for a simplicial map. For other monotone maps it can fail.
pub fn projection_formula<F: Field>(f: &SimplicialMap, a: &Derived<F>, b: &Derived<F>) -> Verdict {
    isomorphic(&a.tensor(&b.pullback(f)?)?.pushforward(f)?, &a.pushforward(f)?.tensor(b)?)
}
