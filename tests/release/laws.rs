//! The laws, the random inputs and the search for counterexamples.

use posheaf::laws::*;
use posheaf::quickcheck::{Arbitrary, Gen, QuickCheck};
use posheaf::*;

// Both globs have a `functor` and a `microlocal`, so those are named.
use posheaf::laws::{functor, microlocal};

use crate::common::{F, arrow, circle, generator, scalar, simple};
use crate::sheaves::short_exact_sequence;

/// `S_b → k → S_a → S_b[1]` on `a < b`.
fn path() -> [Morphism<F>; 3] {
    let (a, b, k) = (simple(&arrow(), "a"), simple(&arrow(), "b"), Derived::constant(&arrow()));
    [generator(&b, &k, 0), generator(&k, &a, 0), generator(&a, &b, 1)]
}

#[track_caller]
fn assert_hold<const N: usize>(verdicts: [Verdict; N]) {
    for (position, verdict) in verdicts.into_iter().enumerate() {
        assert_eq!(verdict, Ok(()), "the law in position {position}");
    }
}

#[test]
fn the_laws_of_a_field_hold() {
    assert_hold([
        field::suite::<F>(&Runner::default().with_cases(2), &[]),
        field::axioms(&scalar(1), &scalar(2), &scalar(2)),
        field::constants::<F>(),
        field::integers::<F>(i64::MAX, -4_i64),
        field::representation(&scalar(2)),
    ]);
}

#[test]
fn the_laws_of_a_triangulated_category_hold() -> Result<()> {
    let [f, g, h] = path();
    let negation = Isomorphism::try_from(Morphism::identity(f.target()).neg())?;
    assert_hold([
        triangulated::category(&f, &f.neg(), &g, &h),
        triangulated::hom_spaces(&f, &g),
        triangulated::sign_conventions(f.chain_map()),
        triangulated::cones(&f, &negation),
        triangulated::rotation(&f.cone()),
        triangulated::completion(&f, &g, &h),
        triangulated::octahedron(&f, &g),
        triangulated::long_exact_sequences(&f.cone(), h.source()),
        triangulated::null_homotopy(f.chain_map()),
        triangulated::peeling(f.chain_map().cone().0.target()),
        triangulated::recollement(f.target(), &arrow().open(["b"])?),
        triangulated::truncation(f.source(), 0_i64),
        triangulated::short_exact_sequence(&short_exact_sequence().0),
        distinguished(&g.cone()),
        isomorphic(f.cone().third_object(), g.target()),
    ]);
    Ok(())
}

#[test]
fn the_laws_of_resolutions_and_summands_hold() -> Result<()> {
    let ([f, ..], (i, _)) = (path(), short_exact_sequence());
    let (a, b) = (f.source(), f.target());
    let sum = a.direct_sum(b)?;
    assert_hold([
        resolution::uniqueness(i.source()),
        resolution::minimization(a.complex()),
        resolution::augmentation(&a.to_sheaves()),
        resolution::naturality(&i),
        resolution::projective_resolution(a),
        resolution::hom_dimension(a, b),
        resolution::multiplicities::<F>(&circle()),
        resolution::ext_of_simples::<F>(&arrow()),
        summands::decomposition(&sum),
        summands::krull_schmidt(&[a.clone(), b.clone()], &sum),
        summands::intervals(&sum),
        summands::isomorphism_is_found(&Isomorphism::try_from(Morphism::identity(&sum))?),
        summands::isomorphism_is_exact(a, b),
    ]);
    Ok(())
}

#[test]
fn the_laws_of_functors_hold() -> Result<()> {
    let (poset, [f, g, _]) = (arrow(), path());
    let (a, b, sheaf) = (f.source(), f.target(), Sheaf::<F>::constant(&poset));
    let (lower, collapse) = (MonotoneMap::from_fn(&poset, &poset, |_| "a")?, MonotoneMap::to_point(&poset));
    let open = poset.open(["b"])?;
    let (on_open, whole) = (Derived::<F>::constant(open.subposet()), open.subposet().whole());
    let pullback = posheaf::functor::Pullback::new(&lower);
    assert_hold([
        functor::exact_functor(&pullback, &[f.clone(), f.neg(), g.clone()]),
        functor::adjunction(&pullback, &g, &f),
        functor::cylinder(&lower, b),
        functor::pushforwards_compose(&lower, &collapse, b),
        functor::pullbacks_compose(&lower, &lower, b),
        functor::inclusions_compose(&whole.inclusion(), &open.inclusion(), &Derived::constant(whole.subposet()), b),
        functor::extension_by_zero(&open, &on_open),
        functor::base_change(&lower, b, &open, &open.complement()),
        functor::stalks_of_pushforward(&collapse, &sheaf),
        functor::exact_on_sheaves(&lower, &open, &sheaf),
        tensor::unit(a),
        tensor::associativity(a, b, a),
        tensor::symmetry(&f, &g),
        tensor::interchange(&f, &g),
        tensor::tensor_hom_adjunction(a, b, a),
        tensor::pullback(&lower, a, b),
        tensor::pushforward_of_hom(&lower, a, b),
        tensor::kunneth(a, b),
        duality::serre_duality(a, &f),
        duality::serre_functor(a),
        duality::grothendieck_group(a, b),
        duality::exceptional_pullback(&lower, b),
        duality::open_and_closed(&open.complement(), a),
        duality::verdier_functor(&f, &g),
    ]);
    Ok(())
}

#[test]
fn the_laws_of_simplicial_complexes_hold() -> Result<()> {
    let (space, edge, sphere) = (circle(), SimplicialComplex::simplex(1)?, SimplicialComplex::sphere(2)?);
    let (fold, star) = (SimplicialMap::new(&space, &edge, [(2, 1)])?, space.element(0)?.star());
    let (k, vertex, top) = (Derived::<F>::constant(&space), simple(&edge, "0"), posheaf::functor::Perversity::Top);
    assert_hold([
        tensor::projection_formula(&fold, &k, &vertex),
        duality::verdier_duality(&space, &k),
        duality::simplicial_maps(&fold, &k, &vertex),
        duality::compact_supports(&space, &star, &k),
        duality::poincare_duality::<F>(&space, &star),
        duality::intersection_on_manifold::<F>(&sphere, &top),
        duality::cone_formula::<F>(&space, &top),
        duality::intersection_duality::<F>(&sphere, &top),
    ]);
    Ok(())
}

#[test]
fn the_laws_of_morse_theory_hold() -> Result<()> {
    let space = circle();
    let (a, star) = (simple(&space, "0 1"), space.element(0)?.star());
    let f = MonotoneMap::from_matching(&space, [(1, [0, 1]), (2, [0, 2])])?;
    assert_hold([
        microlocal::supports(&a),
        microlocal::microsupport(&a, &star),
        microlocal::strict_microsupport(&a, &star),
        microlocal::propagation(&a),
        microlocal::stratification(&a),
        microlocal::morse_table(&a, &f),
        microlocal::morse_maps(&a, &f),
        microlocal::morse_theorem(&a, &f),
        microlocal::morse_inequalities(&a, &f),
        microlocal::barcodes(&a, &f),
        microlocal::classical_morse_theory::<F>(&f),
    ]);
    Ok(())
}

#[test]
fn the_catalogue_draws_inputs_for_its_laws() {
    let catalogue: Vec<Law<F>> = all::<F>();
    let rotation = catalogue.iter().find(|law| law.name() == "triangulated::rotation").unwrap();
    let _: &'static str = rotation.name();
    let runner = Runner::default().with_cases(3).with_size(9);
    assert!(runner.refute(|any: &Draw<F>| -> Verdict { rotation.check(any) }).is_none());
}

#[test]
fn a_runner_has_three_settings() {
    let mut runner: Runner = Runner::default().with_cases(2_usize).with_size(9_usize).with_seed(7_u64);
    let Runner { cases, size, seed, .. } = runner;
    assert_eq!((cases, size, seed), (2_usize, 9_usize, 7_u64));
    (runner.cases, runner.size, runner.seed) = (3, 16, 8);
    // The draws do not borrow the runner, and the same settings give the same ones.
    let draws = {
        let copy = runner;
        copy.draws::<F>()
    };
    let posets: Vec<Poset> = draws.map(|any: Draw<F>| any.poset()).collect();
    assert_eq!(posets.len(), 3);
    assert_eq!(posets, runner.draws::<F>().map(|any| any.poset()).collect::<Vec<_>>());
}

#[test]
fn a_runner_reads_the_environment() -> Result<()> {
    let settings = [("POSHEAF_CASES", "3"), ("POSHEAF_SIZE", "4"), ("POSHEAF_SEED", "5")];
    if settings.iter().all(|(name, value)| std::env::var(name).as_deref() == Ok(value)) {
        let runner: Runner = Runner::default().with_env()?;
        assert_eq!((runner.cases, runner.size, runner.seed), (3, 4, 5));
    } else {
        // Threads share their environment, so this one test runs again in a process of its own.
        let mut again = std::process::Command::new(std::env::current_exe().unwrap());
        let output = again.args(["--exact", "laws::a_runner_reads_the_environment"]).envs(settings).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    }
    Ok(())
}

#[test]
fn a_counterexample_tells_three_failures_apart() {
    let runner = Runner::default().with_cases(100).with_size(25);
    let found: Option<Counterexample<F>> = runner.refute(|any| ensure(any.poset().len() < 2, "posets are tiny"));
    let found = found.unwrap();
    let (failure, replay): (&Failure, Draw<F>) = (found.failure(), found.replay());
    assert!(replay.poset().len() >= 2);

    let error = arrow().element("z").unwrap_err();
    let refused = runner.refute(|_: &Draw<F>| Err(Failure::from(error.clone()))).unwrap();
    let panicked = runner.refute(|_: &Draw<F>| panic!("on purpose")).unwrap();
    let built = [Failure::False(String::new()), Failure::Error(error.clone()), Failure::Panic(String::new())];
    for (found, built) in [failure, refused.failure(), panicked.failure()].into_iter().zip(&built) {
        assert_eq!(std::mem::discriminant(found), std::mem::discriminant(built));
        match found {
            Failure::False(claim) => assert!(String::as_str(claim).contains("posets are tiny")),
            Failure::Error(cause) => assert_eq!(cause, &error),
            Failure::Panic(message) => assert!(String::as_str(message).contains("on purpose")),
            _ => unreachable!("a failure of a later release"),
        }
    }

    let verdict: std::result::Result<(), Failure> = isomorphic(&simple(&arrow(), "a"), &simple(&arrow(), "b"));
    assert!(matches!(verdict, Err(Failure::False(_))));
}

/// Whatever is drawn fits the values that it was drawn for.
fn draws_fit(any: Draw<F>) -> Verdict {
    let n: i64 = any.integer(5_u64);
    assert!((-5..=5).contains(&n));

    let (poset, zigzag): (Poset, Poset) = (any.poset(), any.zigzag());
    assert_eq!(zigzag.covers().count(), zigzag.len().saturating_sub(1));
    let (open, set): (Open, LocallyClosed) = (any.open(&poset), any.locally_closed(&poset));
    let maps: [MonotoneMap; 3] = [any.map_to(&poset), any.filtration(&poset), any.discrete_morse_function(&poset)];
    assert_eq!([open.ambient(), set.ambient(), maps[0].target(), maps[1].source(), maps[2].source()], [&poset; 5]);

    let (target, manifold): (SimplicialComplex, SimplicialComplex) = (any.simplicial_complex(), any.manifold());
    let (source, map): (SimplicialComplex, SimplicialMap) = any.simplicial_map_to(&target);
    assert_eq!([map.source(), map.target()], [&*source, &*target]);
    for ridge in manifold.simplices(manifold.dimension().unwrap() - 1) {
        assert_eq!(ridge.upper_covers().len(), 2);
    }

    let (sheaf, sheaf_map): (Sheaf<F>, SheafMap<F>) = (any.sheaf(&poset), any.sheaf_map(&poset));
    let (complex, object): (InjectiveComplex<F>, Derived<F>) = (any.complex(&poset), any.object(&poset));
    assert_eq!([sheaf.poset(), sheaf_map.source().poset(), complex.poset(), object.poset()], [&poset; 4]);
    let chain_map: ChainMap<F> = any.chain_map(&complex, &object);
    assert_eq!([chain_map.source(), chain_map.target()], [&complex, object.complex()]);
    let [f, g, h]: [Morphism<F>; 3] =
        [any.morphism(&object, &object), any.morphism_from(&object), any.morphism_on(&poset)];
    assert_eq!((f.then(&g)?.source(), h.source().poset()), (&object, &poset));
    let isomorphism: Isomorphism<F> = any.isomorphism_from(&object);
    isomorphic(&object, isomorphism.target())
}

#[test]
fn draws_serve_quickcheck() {
    QuickCheck::new().rng(Gen::from_size_and_seed(9, 1)).tests(3).quickcheck(draws_fit as fn(Draw<F>) -> Verdict);
}

#[test]
fn single_values_serve_quickcheck() {
    fn value<V: Clone>() -> V
    where
        Any<V>: Arbitrary,
    {
        let any = Any::<V>::arbitrary(&mut Gen::from_size_and_seed(9, 1));
        let _: Option<Any<V>> = any.shrink().next();
        V::clone(&any)
    }
    let poset: Poset = value();
    assert_eq!(poset.opposite().len(), poset.len());
    let complex: SimplicialComplex = value();
    assert_eq!(complex.f_vector().iter().sum::<usize>(), complex.len());
    for f in [value::<MonotoneMap>(), value::<SimplicialMap>().into()] {
        assert!(f.source().covers().all(|(x, y)| f.apply(x).unwrap() <= f.apply(y).unwrap()));
    }
    let (set, open): (LocallyClosed, Open) = (value(), value());
    assert_eq!((set.star().intersection(&set.closure()).unwrap(), open.star()), (set, open));
    assert!(value::<Sheaf<F>>().injective_hull().0.is_monomorphism());
    assert!(value::<SheafMap<F>>().kernel().is_monomorphism());
    assert!(value::<InjectiveComplex<F>>().peel().is_minimal() && value::<Derived<F>>().is_minimal());
    let f: Morphism<F> = value();
    assert_eq!(f.is_isomorphism(), f.cone().third_object().is_zero());
}
