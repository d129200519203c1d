//! The routes for deep posets, taken on small ones, against the general routes and the laws.

use super::{Draw, Runner, Verdict, all, functor, natural, perverse, tensor, triangulated};
use crate::functor::natural::{associator, to_truncation};
use crate::functor::{Functor, LeftPushforward, ProperPushforward, Pullback, Serre};
use crate::perverse::{Specialization, TStructure};
use crate::poset::ALWAYS_DEEP;
use crate::{Closed, Derived, Field, Fp, Gf2, Inclusion, MonotoneMap, Morphism, Poset, Rational, Result, SheafMap};

/// What those routes compute, whichever are taken.
fn objects<F: Field>(
    f: &MonotoneMap,
    a: &Derived<F>,
    b: &Derived<F>,
    i: &Inclusion,
    map: &Morphism<F>,
    t: &TStructure,
) -> Result<Vec<Derived<F>>> {
    let mut objects = vec![
        a.pullback(f)?,
        a.pullback(i)?,
        a.exceptional_pullback(f)?,
        a.pullback(f)?.left_pushforward(f)?,
        a.serre(-1)?,
        a.truncate_at_least(0),
        a.cohomology(0),
        a.perverse_truncate_at_least(t, 0)?,
        a.perverse_cohomology(t, 0)?,
        a.tensor(b)?,
        a.sheaf_hom(b)?,
        a.verdier_dual()?,
        a.proper_pullback(i)?.proper_pushforward(i)?,
        a.to_sheaves().resolve(),
    ];
    for (degree, sheaf) in map.source().cohomology_sheaves() {
        let to_upper_part = to_truncation(degree);
        let around = to_upper_part.at(map.source())?.then(&to_upper_part.target().morphism(map)?)?;
        assert!(around == map.then(&to_upper_part.at(map.target())?)?);
        let induced = map.on_cohomology_sheaf(degree);
        assert!(*induced.source() == sheaf && *induced.target() == map.target().cohomology_sheaf(degree));
        // A cone does not see the sign of its map.
        assert!(Morphism::identity(map.source()).on_cohomology_sheaf(degree) == SheafMap::identity(&sheaf));
        assert!(map.then(map)?.on_cohomology_sheaf(degree) == induced.then(&induced)?);
        objects.extend([sheaf.resolve(), induced.resolve().cone().third_object().clone()]);
    }
    Ok(objects)
}

/// On the target of `f`.
fn compare_routes<F: Field>(any: &Draw<F>, f: &MonotoneMap) -> Result<()> {
    let (a, b, i) = (any.object(f.target()), any.object(f.target()), any.locally_closed(f.target()).inclusion());
    let sum = a.direct_sum(&b)?;
    let map = any.morphism(&sum, &sum);
    let t = TStructure::from_fn(f.target(), |_| any.integer(2))?;
    let [general, deep] = [false, true].map(|is_deep| {
        ALWAYS_DEEP.set(is_deep);
        (objects(f, &a, &b, &i, &map, &t), a.stalks(), a.stratification())
    });
    ALWAYS_DEEP.set(false);
    assert!(general.1 == deep.1 && general.2 == deep.2);
    let (general, deep) = (general.0?, deep.0?);
    assert_eq!(general.len(), deep.len());
    for (general, deep) in general.iter().zip(&deep) {
        assert!(general.is_isomorphic(deep)?, "{general}\n{deep}");
    }
    Ok(())
}

fn routes_are_right<F: Field>() -> Result<()> {
    formulas_are_right::<F>()?;
    for any in Runner::default().with_cases(20).draws::<F>() {
        compare_routes(&any, &any.map_to(&any.poset()))?;
    }
    ALWAYS_DEEP.set(true);
    let runner = Runner::default().with_cases(2).with_size(25).with_env()?;
    for (seed, law) in (runner.seed..).zip(all::<F>()) {
        if let Some(counterexample) = runner.with_seed(seed).refute(|any| law.check(any)) {
            panic!("{law:?} fails: {counterexample}");
        }
    }
    Ok(())
}

/// The laws that use the maps of a formula. `f` goes from a poset to itself, and `closed` lies in that.
fn laws_of_formulas<F: Field>(any: &Draw<F>, f: &MonotoneMap, closed: &Closed) -> Verdict {
    let (poset, i, j) = (f.target(), closed.inclusion(), closed.complement().inclusion());
    let on_whole = any.morphism_on(poset);
    let (a, b) = (on_whole.source(), on_whole.target());
    let triple = [on_whole.clone(), any.morphism(a, b), any.morphism_from(b)];
    functor::exact_functor(&Serre::new(poset, -1), &triple)?;
    functor::exact_functor(&Pullback::new(&i), &triple)?;
    functor::adjunction(&Pullback::new(&i), &on_whole, &any.morphism_on(i.source()))?;
    functor::adjunction(&ProperPushforward::new(&j), &any.morphism_on(j.source()), &on_whole)?;
    functor::cylinder(f, a)?;
    natural::serre_pairing(&on_whole)?;
    triangulated::recollement(a, &closed.complement())?;
    triangulated::truncation(a, 0)?;
    let t = TStructure::from_fn(poset, |_| any.integer(1))?;
    perverse::axioms(&t, a, b, 0)?;
    perverse::functors(&t, &on_whole, &triple[2], 0)?;
    perverse::cycles(&Specialization::new(&closed.complement()), &on_whole)?;
    tensor::symmetry(&on_whole, &triple[2])?;
    natural::isomorphism(&associator(b, a)?, &on_whole)?;
    natural::triangle(a, b)
}

/// The laws of `f^*` and its left adjoint.
fn laws_of_a_map<F: Field>(any: &Draw<F>, f: &MonotoneMap) -> Verdict {
    let below = any.morphism_on(f.target());
    let triple = [below.clone(), any.morphism(below.source(), below.target()), any.morphism_from(below.target())];
    functor::exact_functor(&Pullback::new(f), &triple)?;
    let above = any.morphism_on(f.source());
    functor::adjunction(&Pullback::new(f), &below, &above)?;
    functor::adjunction(&LeftPushforward::new(f), &above, &below)
}

/// Random posets are seldom grids, so these are given. The last two have meets and are no grids, and the
/// last has no largest element.
fn formulas_are_right<F: Field>() -> Result<()> {
    let fork = Poset::from_relations([(0, 2), (1, 2)])?;
    let (two, three) = (Poset::chain(2)?, Poset::chain(3)?);
    let factors = [three.clone(), two.product(&two)?, two.product(&two)?.product(&two)?, fork.clone(), fork.opposite()];
    for (case, any) in Runner::default().with_cases(10).with_size(25).draws::<F>().enumerate() {
        let factor = &factors[case % factors.len()];
        let on_three = |images: [usize; 3]| MonotoneMap::new(&three, &three, images.into_iter().enumerate());
        let f = MonotoneMap::identity(factor).product(&on_three([1, 1, 2])?)?;
        let with_an_adjoint = MonotoneMap::identity(factor).product(&on_three([0, 0, 2])?)?;
        let (poset, ranks) = (f.target(), f.target().ranks());
        let rank = MonotoneMap::from_fn(poset, &Poset::chain(6)?, |x| ranks[x.index()])?;
        // Each factor comes twice, so it meets both of these.
        let other = if case % 2 == 0 { &with_an_adjoint } else { &rank };
        compare_routes(&any, &f)?;
        compare_routes(&any, other)?;
        // It has several maximal elements, so its inclusion has no adjoint.
        let staircase = poset.closed_where(|x| ranks[x.index()] <= 2)?;
        ALWAYS_DEEP.set(true);
        let verdict =
            laws_of_formulas(&any, &f, &staircase).and(laws_of_a_map(&any, &f)).and(laws_of_a_map(&any, other));
        ALWAYS_DEEP.set(false);
        assert!(verdict.is_ok(), "{verdict:?} on {poset}");
    }
    Ok(())
}

#[test]
fn the_routes_for_deep_posets_over_gf2() -> Result<()> {
    routes_are_right::<Gf2>()
}

#[test]
fn the_routes_for_deep_posets_over_gf3() -> Result<()> {
    routes_are_right::<Fp<typenum::U3>>()
}

#[test]
fn the_routes_for_deep_posets_over_q() -> Result<()> {
    routes_are_right::<Rational>()
}

/// Its kernels are those that the finite fields share.
#[test]
fn the_formulas_over_gf5() -> Result<()> {
    formulas_are_right::<Fp<typenum::U5>>()
}
