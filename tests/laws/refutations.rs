//! False statements are refuted, by counterexamples as small as they can be.

use posheaf::laws::{self, Any, Draw, Failure, Runner, Verdict, ensure, isomorphic};
use posheaf::microlocal::{Filtration, Kind};
use posheaf::quickcheck::{Gen, QuickCheck};
use posheaf::{Derived, Gf2, MonotoneMap, Morphism, Poset, Rational, Sheaf, SimplicialComplex, Triangle};

use crate::Gf3;

fn quickcheck() -> QuickCheck {
    QuickCheck::new().rng(Gen::from_size_and_seed(64, 0))
}

fn unshifted_cylinder(any: &Draw<Gf3>) -> Verdict {
    let f = any.map_to(&any.poset());
    let (a, cylinder) = (any.object(f.target()), f.cylinder());
    let extended = a.proper_pushforward(cylinder.target_inclusion())?;
    isomorphic(&a.pullback(&f)?, &extended.proper_pullback(cylinder.source_inclusion())?)
}

#[test]
fn the_cylinder_identity_without_its_shift_fails_on_a_point() {
    let expected = r#"it is false that the two objects are isomorphic
// F is GF(3)
let poset1 = Poset::new(["a"], [("", ""); 0])?;
let map1 = MonotoneMap::new(&poset1, &poset1, [("a", "a")])?;
let object1 = InjectiveComplex::<F>::new(&poset1, [(0, vec!["a"])], [(0, [[0]]); 0])?.peel();"#;
    for seed in 0..10 {
        assert_eq!(Runner::default().with_seed(seed).refute(unshifted_cylinder).unwrap().to_string(), expected);
    }
    let property: fn(Draw<Gf3>) -> Verdict = |any| unshifted_cylinder(&any);
    let report = format!("{:?}", quickcheck().quicktest(property).unwrap_err());
    assert!(report.contains(expected.split_once('\n').unwrap().1.escape_debug().to_string().as_str()), "{report}");
}

#[test]
fn single_values_shrink_under_quickcheck() {
    let low: fn(Any<Poset>) -> bool = |poset| poset.height() < Some(2);
    let report = format!("{:?}", quickcheck().quicktest(low).unwrap_err()).replace("\\\"", "");
    assert!(report.contains("Poset::new([a, b, c], [(a, b), (b, c)])"), "{report}");
    let flat: fn(Any<SimplicialComplex>) -> bool = |complex| complex.dimension() < Some(2);
    let report = format!("{:?}", quickcheck().quicktest(flat).unwrap_err()).replace("\\\"", "");
    assert!(report.contains("from_facets([vec![a, b, c]])"), "{report}");
    let zero: fn(Any<Morphism<Gf3>>) -> bool = |f| f.is_zero();
    let report = format!("{:?}", quickcheck().quicktest(zero).unwrap_err());
    assert!(report.contains("[(0, Matrix::from([[1]]))]"), "{report}");
}

#[test]
fn a_rotation_without_its_sign_is_not_distinguished() {
    let counterexample = Runner::default().with_size(16).refute(|any: &Draw<Gf3>| {
        let triangle = any.morphism_on(&any.poset()).cone();
        ensure(Triangle::new(triangle.second(), triangle.third(), &triangle.first().shift(1)).is_ok(), "it is one")
    });
    assert_eq!(*counterexample.unwrap().failure(), Failure::False("it is one".to_owned()));
}

#[test]
fn the_projection_formula_fails_for_monotone_maps() {
    let counterexample = Runner::default().refute(|any: &Draw<Gf2>| {
        let f = any.map_to(&any.poset());
        let (a, b) = (any.object(f.source()), any.object(f.target()));
        isomorphic(&a.tensor(&b.pullback(&f)?)?.pushforward(&f)?, &a.pushforward(&f)?.tensor(&b)?)
    });
    assert_eq!(counterexample.unwrap().replay().poset().len(), 2);
}

fn has_rational_betti_numbers(space: &Poset) -> Verdict {
    let (binary, rational) = (Derived::<Gf2>::constant(space), Derived::<Rational>::constant(space));
    ensure(binary.hypercohomology() == rational.hypercohomology(), "the Betti numbers are the same")
}

/// No smaller poset or complex has torsion.
#[test]
fn betti_numbers_depend_on_the_field() {
    let on_posets = Runner::default().refute(|any: &Draw<Gf2>| has_rational_betti_numbers(&any.poset()));
    assert_eq!(on_posets.unwrap().replay().poset().len(), 13);
    let on_complexes =
        Runner::default().refute(|any: &Draw<Gf2>| has_rational_betti_numbers(&any.simplicial_complex()));
    assert_eq!(on_complexes.unwrap().replay().simplicial_complex().f_vector(), [6, 15, 10]);
}

fn constant_if_locally_so(sheaf: &Sheaf<Gf3>) -> Verdict {
    let poset = sheaf.poset();
    if sheaf.is_locally_constant() && poset.elements().all(|x| sheaf.dimension(x) == Ok(1)) {
        isomorphic(&sheaf.resolve(), &Derived::constant(poset))?;
    }
    Ok(())
}

#[test]
fn a_local_system_of_rank_one_need_not_be_constant() {
    let among_sheaves = Runner::default().refute(|any| constant_if_locally_so(&any.sheaf(&any.poset())));
    let asked_for = Runner::default().refute(|any| constant_if_locally_so(&any.local_system(&any.poset(), 1)));
    for counterexample in [among_sheaves.unwrap(), asked_for.unwrap()] {
        assert!(matches!(counterexample.failure(), Failure::False(_)));
        // Shrinking has left a loop and nothing else.
        let poset = counterexample.replay().poset();
        assert!(poset.elements().all(|x| x.lower_covers().len() + x.upper_covers().len() == 2), "{counterexample}");
    }
}

#[test]
fn an_object_is_not_determined_by_its_cohomology_sheaves() {
    let counterexample = Runner::default().refute(|any: &Draw<Gf3>| {
        let a = any.object(&any.poset());
        let mut sum = Derived::zero(a.poset());
        for (degree, sheaf) in a.cohomology_sheaves() {
            sum = sum.direct_sum(&sheaf.resolve().checked_shift(-degree)?)?;
        }
        isomorphic(&a, &sum)
    });
    // The diamond is the smallest poset with a second Ext.
    let counterexample = counterexample.unwrap();
    assert!(matches!(counterexample.failure(), Failure::False(_)));
    assert_eq!(counterexample.replay().poset().len(), 4, "{counterexample}");
}

#[test]
fn errors_and_panics_are_not_refutations() {
    let error = Runner::default().refute(|any: &Draw<Gf2>| Ok(any.poset().element("missing").map(drop)?));
    assert!(matches!(error.unwrap().failure(), Failure::Error(_)));
    let panic = Runner::default().refute(|_: &Draw<Gf2>| panic!("on purpose"));
    assert_eq!(*panic.unwrap().failure(), Failure::Panic("on purpose".to_owned()));
    // Shrinking must not trade a refutation for the error that the empty poset gives.
    let kept = Runner::default().refute(|any: &Draw<Gf2>| ensure(any.poset().element("a").map(|_| false)?, "it holds"));
    assert_eq!(kept.unwrap().replay().poset().len(), 1);
}

/// `b` is the only element of `(a, b]` and is not critical, yet the map from `a` to `b` is not invertible.
fn refutes_the_printed_morse_theorem(poset: &Poset, injective: &str, filtration: Filtration, shape: (usize, usize)) {
    let (object, identity) = (Derived::<Gf3>::injective(poset, injective).unwrap(), MonotoneMap::identity(poset));
    let morse = object.morse(&identity).unwrap();
    assert!(morse.critical(Kind::Shriek).iter().all(|(x, _)| x.name() != "b"));
    assert_eq!(morse.map(filtration, "a", "b", 0).unwrap().shape(), shape);
    assert_eq!(laws::microlocal::morse_theorem(&object, &identity), Ok(()));
}

#[test]
fn the_printed_morse_theorem_fails_for_superlevel_sets() {
    refutes_the_printed_morse_theorem(
        &Poset::from_relations([("a", "b")]).unwrap(),
        "a",
        Filtration::SuperlevelStar,
        (0, 1),
    );
}

#[test]
fn the_printed_morse_theorem_fails_when_the_target_is_not_a_chain() {
    let poset = Poset::from_relations([("a", "b"), ("c", "b")]).unwrap();
    refutes_the_printed_morse_theorem(&poset, "c", Filtration::SublevelShriek, (1, 0));
}
