//! Functors, adjunctions, and the identities between pushforwards and pullbacks.

use super::verdict::{equal, is_chain_map};
use super::{Verdict, ensure, isomorphic};
use crate::functor::{Functor, LeftAdjoint};
use crate::{Derived, Field, Inclusion, LocallyClosed, MonotoneMap, Morphism, Open, Result, Sheaf, hom_dimensions};

/// For parallel `f` and `f′` and a composable `g`: the functor keeps identities, composites and
/// sums, takes homotopic maps to homotopic maps, commutes with the shift, and takes the triangle of
/// `f` to a distinguished one.
pub fn exact_functor<F: Field, S, T>(
    functor: &dyn Functor<F, Source = S, Target = T>,
    [f, parallel, g]: &[Morphism<F, S>; 3],
) -> Verdict {
    let (a, b, image) = (functor.object(f.source())?, functor.object(f.target())?, functor.morphism(f)?);
    is_chain_map(image.chain_map())?;
    ensure(*image.source() == a && *image.target() == b, "Ff goes from FA to FB")?;
    ensure(a.is_minimal(), "FA is minimal")?;
    ensure(functor.morphism(&Morphism::identity(f.source()))? == Morphism::identity(&a), "F1 = 1")?;
    ensure(functor.morphism(&f.then(g)?)? == image.then(&functor.morphism(g)?)?, "F(gf) = Fg Ff")?;
    ensure(functor.morphism(&f.add(parallel)?)? == image.add(&functor.morphism(parallel)?)?, "F(f + f′) = Ff + Ff′")?;
    let space = crate::hom(f.source(), f.target())?;
    ensure(functor.morphism(&space.morphism(&space.coordinates(f)?)?)? == image, "Ff depends only on the class of f")?;
    ensure(functor.morphism(&f.shift(1))? == image.shift(1), "F(f[1]) = (Ff)[1]")?;
    super::distinguished(&functor.triangle(&f.cone())?)
}

/// For `f: A → A′` in the source of `L` and `g: B → B′` in its target: the unit and the counit are
/// natural and satisfy both triangle identities, and `Hom(LA, B[n]) = Hom(A, RB[n])`.
pub fn adjunction<F: Field, L: LeftAdjoint<F>>(
    left: &L,
    f: &Morphism<F, L::Source>,
    g: &Morphism<F, L::Target>,
) -> Verdict {
    let (right, a, b) = (left.right_adjoint(), f.source(), g.source());
    let (la, rb, unit, counit) = (left.object(a)?, right.object(b)?, left.unit(a)?, left.counit(b)?);
    is_chain_map(unit.chain_map())?;
    is_chain_map(counit.chain_map())?;
    ensure(left.morphism(&unit)?.then(&left.counit(&la)?)? == Morphism::identity(&la), "εL ∘ Lη = 1")?;
    ensure(left.unit(&rb)?.then(&right.morphism(&counit)?)? == Morphism::identity(&rb), "Rε ∘ ηR = 1")?;
    let (rlf, lrg) = (right.morphism(&left.morphism(f)?)?, left.morphism(&right.morphism(g)?)?);
    ensure(unit.then(&rlf)? == f.then(&left.unit(f.target())?)?, "the unit is natural")?;
    ensure(counit.then(g)? == lrg.then(&left.counit(g.target())?)?, "the counit is natural")?;
    equal(hom_dimensions(&la, b)?, hom_dimensions(a, &rb)?, "Hom(LA, B[n]) = Hom(A, RB[n])")
}

/// `f^* A ≅ Rp^! Rℓ_! (A[1])`, for the inclusions `p` and `ℓ` of the source and the target of `f` in
/// its mapping cylinder. Without the shift it is false whenever `f^* A ≠ 0`.
pub fn cylinder<F: Field>(f: &MonotoneMap, a: &Derived<F>) -> Verdict {
    let cylinder = f.cylinder();
    let extended = a.shift(1).proper_pushforward(cylinder.target_inclusion())?;
    isomorphic(&a.pullback(f)?, &extended.proper_pullback(cylinder.source_inclusion())?)
}

/// `R(g∘f)_* A ≅ Rg_* Rf_* A`, and likewise for `Lf_♯`.
pub fn pushforwards_compose<F: Field>(f: &MonotoneMap, g: &MonotoneMap, a: &Derived<F>) -> Verdict {
    let gf = f.then(g)?;
    isomorphic(&a.pushforward(&gf)?, &a.pushforward(f)?.pushforward(g)?)?;
    isomorphic(&a.left_pushforward(&gf)?, &a.left_pushforward(f)?.left_pushforward(g)?)
}

/// `(g∘f)^* A ≅ f^* g^* A`, and likewise for `f^×`.
pub fn pullbacks_compose<F: Field>(f: &MonotoneMap, g: &MonotoneMap, a: &Derived<F>) -> Verdict {
    let gf = f.then(g)?;
    isomorphic(&a.pullback(&gf)?, &a.pullback(g)?.pullback(f)?)?;
    isomorphic(&a.exceptional_pullback(&gf)?, &a.exceptional_pullback(g)?.exceptional_pullback(f)?)
}

/// `(j∘i)_! A ≅ j_! i_! A` and `(j∘i)^! B ≅ i^! j^! B`.
pub fn inclusions_compose<F: Field>(i: &Inclusion, j: &Inclusion, a: &Derived<F>, b: &Derived<F>) -> Verdict {
    let ji = Inclusion::try_from(i.then(j)?)?;
    isomorphic(&a.proper_pushforward(&ji)?, &a.proper_pushforward(i)?.proper_pushforward(j)?)?;
    isomorphic(&b.proper_pullback(&ji)?, &b.proper_pullback(j)?.proper_pullback(i)?)
}

/// For an object on a locally closed set, `i^* i_! A ≅ A ≅ i^* Ri_* A`, and `i_! A` has no stalk elsewhere.
pub fn extension_by_zero<F: Field>(set: &LocallyClosed, a: &Derived<F>) -> Verdict {
    let i = set.inclusion();
    let extended = a.proper_pushforward(&i)?;
    ensure(extended.stalks().iter().all(|(x, _)| set.contains(x) == Ok(true)), "i_! A is zero outside the set")?;
    isomorphic(&extended.pullback(&i)?, a)?;
    isomorphic(&a.pushforward(&i)?.pullback(&i)?, a)
}

/// The restriction of `f` to the preimage of a set, with the inclusion of that preimage.
fn restricted(f: &MonotoneMap, set: &LocallyClosed) -> Result<(MonotoneMap, Inclusion)> {
    let preimage = f.preimage(set)?;
    let map = MonotoneMap::from_fn(preimage.subposet(), set.subposet(), |x| {
        f.target().name(f.image(preimage.members()[x.index()]))
    })?;
    Ok((map, preimage.inclusion()))
}

/// `j^* Rf_* A ≅ Rf′_* j′^* A` for an open set `j`, and `i^! Rf_* A ≅ Rf′_* i′^! A` for a locally
/// closed set `i`. The primes are the restrictions to their preimages.
pub fn base_change<F: Field>(f: &MonotoneMap, a: &Derived<F>, open: &Open, set: &LocallyClosed) -> Verdict {
    let (pushed, (over_open, j), (over_set, i)) = (a.pushforward(f)?, restricted(f, open)?, restricted(f, set)?);
    isomorphic(&pushed.pullback(&open.inclusion())?, &a.pullback(&j)?.pushforward(&over_open)?)?;
    isomorphic(&pushed.proper_pullback(&set.inclusion())?, &a.proper_pullback(&i)?.pushforward(&over_set)?)
}

/// The stalk of `Rf_* F` at `y` is the cohomology of `F` on the preimage of `St y`, as the order
/// complex computes it.
pub fn stalks_of_pushforward<F: Field>(f: &MonotoneMap, sheaf: &Sheaf<F>) -> Verdict {
    let pushed = sheaf.resolve().pushforward(f)?;
    for y in f.target().elements() {
        let part = sheaf.pullback(&f.preimage(&y.star())?.inclusion())?;
        let cohomology = crate::literal::order_complex_resolution(&part)?.hypercohomology();
        equal(pushed.stalk(&y)?, cohomology, "the stalk is the cohomology of the preimage of the star")?;
    }
    Ok(())
}

/// `f^*` and `i_!` are exact on sheaves, so they commute with resolving. The sheaf is on the target
/// of `f`, and is restricted to the set before it is extended.
pub fn exact_on_sheaves<F: Field>(f: &MonotoneMap, set: &LocallyClosed, sheaf: &Sheaf<F>) -> Verdict {
    isomorphic(&sheaf.pullback(f)?.resolve(), &sheaf.resolve().pullback(f)?)?;
    let i = set.inclusion();
    let part = sheaf.pullback(&i)?;
    isomorphic(&part.proper_pushforward(&i)?.resolve(), &part.resolve().proper_pushforward(&i)?)
}
