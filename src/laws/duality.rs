//! Serre, Verdier and Poincaré duality, and intersection complexes.

use super::verdict::{equal, hom_from, is_chain_map, is_complex};
use super::{Verdict, distinguished, ensure, isomorphic};
use crate::functor::{Perversity, coxeter_matrix, euler_form};
use crate::{
    Closed, Degree, Derived, Field, GradedDimension, LocallyClosed, Matrix, MonotoneMap, Morphism, Open, Rational,
    Sheaf, SimplicialComplex, SimplicialMap, hom, hom_dimensions,
};

/// `Hom(A, B[n])` is dual to `Hom(B[n], SA)`, and for `f: B → B′` the two induced maps have one rank.
pub fn serre_duality<F: Field>(a: &Derived<F>, f: &Morphism<F>) -> Verdict {
    let (serre, b) = (a.serre(1)?, f.source());
    equal(hom_dimensions(a, b)?.dual(), hom_dimensions(b, &serre)?, "Hom(A, B)* = Hom(B, SA)")?;
    let (source, target) = (hom(f.target(), &serre)?, hom(b, &serre)?);
    let rows = source.basis().iter().map(|g| target.coordinates(&f.then(g)?)).collect::<Result<Vec<_>, _>>()?;
    equal(hom_from(a, f)?.rank(), Matrix::from_rows(rows)?.rank(), "Hom(A, f) and Hom(f, SA) have one rank")
}

/// `S` and `S⁻¹` are inverse, their powers add, `S` takes projectives to injectives, and `Sk ≅ ω`.
pub fn serre_functor<F: Field>(a: &Derived<F>) -> Verdict {
    let (poset, serre) = (a.poset(), a.serre(1)?);
    isomorphic(&serre.serre(-1)?, a)?;
    isomorphic(&a.serre(-1)?.serre(1)?, a)?;
    // `S²` is computed as `S` twice, so it is checked by undoing one of them.
    isomorphic(&a.serre(2)?.serre(-1)?, &serre)?;
    isomorphic(&Derived::<F>::constant(poset).serre(1)?, &Derived::dualizing(poset))?;
    poset
        .elements()
        .try_for_each(|x| isomorphic(&Sheaf::<F>::projective(&x).resolve().serre(1)?, &Derived::injective(poset, &x)?))
}

/// The class of an object lists the Euler characteristics of its stalks, the Euler form is that of
/// Hom, and the Coxeter matrix takes the class of `A` to that of `τA`.
pub fn grothendieck_group<F: Field>(a: &Derived<F>, b: &Derived<F>) -> Verdict {
    let stalks = a.poset().elements().map(|x| Ok(a.stalk(x)?.euler_characteristic())).collect::<crate::Result<_>>()?;
    equal(a.grothendieck_class(), stalks, "the class lists the Euler characteristics of the stalks")?;
    equal(euler_form(a, b)?, hom_dimensions(a, b)?.euler_characteristic(), "the Euler form is that of Hom")?;
    let class = |a: &Derived<F>| Matrix::from_rows([a.grothendieck_class().into_iter().map(Rational::from)]);
    let image = class(a)?.times(&coxeter_matrix(a.poset())?.transpose());
    equal(image, class(&a.auslander_reiten_translate()?)?, "the Coxeter matrix acts as τ")
}

/// `f^× A ≅ S f^* S⁻¹ A`.
pub fn exceptional_pullback<F: Field>(f: &MonotoneMap, a: &Derived<F>) -> Verdict {
    isomorphic(&a.exceptional_pullback(f)?, &a.serre(-1)?.pullback(f)?.serre(1)?)
}

/// For an object on the whole poset, a closed set `i` and its open complement `j`: `i^× A ≅ i^! A`,
/// `i_! ≅ Ri_*`, `j^! A ≅ j^* A` and `Lj_♯ ≅ j_!`.
pub fn open_and_closed<F: Field>(closed: &Closed, a: &Derived<F>) -> Verdict {
    let (i, j) = (closed.inclusion(), closed.complement().inclusion());
    let (inside, outside) = (a.proper_pullback(&i)?, a.proper_pullback(&j)?);
    isomorphic(&a.exceptional_pullback(&i)?, &inside)?;
    isomorphic(&inside.proper_pushforward(&i)?, &inside.pushforward(&i)?)?;
    isomorphic(&a.pullback(&j)?, &outside)?;
    isomorphic(&outside.left_pushforward(&j)?, &outside.proper_pushforward(&j)?)
}

/// On any poset, `D` is a contravariant exact functor: it keeps identities, reverses `g ∘ f`, and
/// takes the triangle of `f` to a distinguished triangle `DC → DB → DA → (DC)[1]`.
pub fn verdier_functor<F: Field>(f: &Morphism<F>, g: &Morphism<F>) -> Verdict {
    let (a, dual, triangle) = (f.source().verdier_dual()?, f.verdier_dual()?, f.cone());
    is_chain_map(dual.chain_map())?;
    ensure(Morphism::identity(f.source()).verdier_dual()? == Morphism::identity(&a), "D1 = 1")?;
    ensure(f.then(g)?.verdier_dual()? == g.verdier_dual()?.then(&dual)?, "D(gf) = Df Dg")?;
    // `D(A[1])[1]` is `DA` with its differential negated, so alternating signs identify the two. With
    // `(−1)^(d+1)`, the dual of the cone is the cone of `Df`, rotated back.
    let last = triangle.third().verdier_dual()?.shift(1);
    let signs: Vec<_> =
        a.generators().iter().map(|(d, n)| (d, Matrix::identity(n).scale(&crate::field::sign(d + 1)))).collect();
    let third = Morphism::new(&a, last.source(), signs)?.then(&last)?;
    let dual_triangle = triangle.verdier_dual()?;
    ensure(*dual_triangle.second() == dual && *dual_triangle.third() == third, "the dual triangle has those maps")?;
    distinguished(&dual_triangle)
}

/// The differential of `omega` takes `[σ]` to the sum of its sides, where the side that leaves out
/// the `i`-th vertex has the sign `(−1)^i`.
fn has_simplicial_boundary<F: Field>(omega: &Derived<F>) -> Verdict {
    for (degree, _) in omega.generators().iter() {
        let (simplices, sides) = (omega.labels(degree), omega.labels(degree + 1));
        let mut entries = Vec::new();
        for (column, simplex) in simplices.iter().enumerate() {
            let vertices = simplex.vertices().unwrap_or_default();
            for (row, side) in sides.iter().enumerate().filter(|&(_, side)| side < simplex) {
                let kept = side.vertices().unwrap_or_default();
                let left_out = vertices.iter().take_while(|vertex| kept.contains(vertex)).count();
                entries.push((row, column, crate::field::sign(left_out as i64)));
            }
        }
        let boundary = Matrix::from_entries(sides.len(), simplices.len(), entries)?;
        equal(omega.differential(degree).matrix(), &boundary, "leaving out the i-th vertex has the sign (−1)ⁱ")?;
    }
    Ok(())
}

/// On a simplicial complex, `ω` has its cellular form, with the signs of the simplicial boundary,
/// `DDA ≅ A`, and `H(DA)` is dual to `H(A)`.
pub fn verdier_duality<F: Field>(complex: &SimplicialComplex, a: &Derived<F>) -> Verdict {
    let cellular = complex.dualizing_complex::<F>();
    is_complex(&cellular)?;
    isomorphic(&cellular, &Derived::dualizing(complex))?;
    has_simplicial_boundary(&cellular)?;
    let dual = a.verdier_dual()?;
    equal(dual.hypercohomology(), a.hypercohomology().dual(), "H(DA) is dual to H(A)")?;
    isomorphic(&dual.verdier_dual()?, a)
}

/// For a simplicial map, `Rf_* DA ≅ D Rf_* A` and `f^× B ≅ D f^* DB`.
pub fn simplicial_maps<F: Field>(f: &SimplicialMap, a: &Derived<F>, b: &Derived<F>) -> Verdict {
    isomorphic(&a.verdier_dual()?.pushforward(f)?, &a.pushforward(f)?.verdier_dual()?)?;
    isomorphic(&b.exceptional_pullback(f)?, &b.verdier_dual()?.pullback(f)?.verdier_dual()?)
}

/// `H_c(Z; A) = H(i_! i^* A)`, and Borel–Moore homology is dual to `H_c(Z; k)`.
pub fn compact_supports<F: Field>(complex: &SimplicialComplex, set: &LocallyClosed, a: &Derived<F>) -> Verdict {
    let i = set.inclusion();
    let literal =
        |a: &Derived<F>| -> crate::Result<_> { Ok(a.pullback(&i)?.proper_pushforward(&i)?.hypercohomology()) };
    equal(complex.compactly_supported_cohomology(set, a)?, literal(a)?, "H_c(Z; A) = H(i_! i^* A)")?;
    equal(complex.borel_moore_homology::<F>(set)?, literal(&Derived::constant(complex))?, "H^BM is dual to H_c")
}

fn dimension(complex: &SimplicialComplex) -> i32 {
    complex.dimension().unwrap_or(0) as i32
}

/// On a closed manifold of dimension `n` with the orientation sheaf `o`: `Dk ≅ o[n]`, `o ⊗ o ≅ k`,
/// and `H_c^d(U; k)` is dual to `H^(n−d)(U; o)` for an open set `U`.
pub fn poincare_duality<F: Field>(manifold: &SimplicialComplex, open: &Open) -> Verdict {
    let (k, orientation) = (Derived::<F>::constant(manifold), manifold.orientation_sheaf::<F>().resolve());
    let shifted = orientation.shift(dimension(manifold));
    isomorphic(&k.verdier_dual()?, &shifted)?;
    isomorphic(&orientation.tensor(&orientation)?, &k)?;
    let twisted = shifted.pullback(&open.inclusion())?.hypercohomology();
    equal(manifold.compactly_supported_cohomology(open, &k)?.dual(), twisted, "H_c(U; k) is dual to H(U; o[n])")
}

/// On a manifold, every intersection complex is `k`.
pub fn intersection_on_manifold<F: Field>(manifold: &SimplicialComplex, perversity: &Perversity) -> Verdict {
    isomorphic(&manifold.intersection_complex::<F>(perversity)?, &Derived::constant(manifold))
}

/// On the cone of dimension `n` over a pure complex `L` of positive dimension, the stalk of the
/// intersection complex at the apex is the intersection cohomology of `L` in degrees up to `p(n)`.
pub fn cone_formula<F: Field>(link: &SimplicialComplex, perversity: &Perversity) -> Verdict {
    let stalk = link.cone("apex")?.intersection_complex::<F>(perversity)?.stalk("apex")?;
    let top = Degree::from(dimension(link)) - 1;
    let bound = match perversity {
        Perversity::Zero => 0,
        Perversity::LowerMiddle => top / 2,
        Perversity::UpperMiddle => (top + 1) / 2,
        Perversity::Top => top,
        Perversity::Values(values) => values.get(top as usize).copied().unwrap_or(0),
    };
    let cohomology = link.intersection_complex::<F>(perversity)?.hypercohomology();
    let truncated: GradedDimension = cohomology.iter().filter(|&(d, _)| d <= bound).collect();
    equal(stalk, truncated, "the stalk at the apex is the truncated cohomology of the link")
}

/// On a closed pseudomanifold of dimension `n` that is orientable over the field,
/// `D IC_p ≅ IC_q[n]` for complementary perversities.
pub fn intersection_duality<F: Field>(pseudomanifold: &SimplicialComplex, perversity: &Perversity) -> Verdict {
    let complementary = pseudomanifold.intersection_complex::<F>(&perversity.complement())?;
    let dual = pseudomanifold.intersection_complex::<F>(perversity)?.verdier_dual()?;
    isomorphic(&dual, &complementary.shift(dimension(pseudomanifold)))
}
