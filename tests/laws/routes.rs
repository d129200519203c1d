//! Each special route, imposed by name on small posets, against the general route and the laws that use its maps.

use posheaf::functor::natural::{associator, to_truncation};
use posheaf::functor::{Functor, LeftPushforward, ProperPushforward, Pullback, Serre};
use posheaf::laws::{
    Draw, Runner, Verdict, all, functor, isomorphic, natural, perverse, resolution, summands, tensor, triangulated,
};
use posheaf::perverse::{Specialization, TStructure};
use posheaf::routes::Special::{self, *};
use posheaf::routes::{Trial, serre_law, unit_law};
use posheaf::{Closed, Derived, Field, Gf2, Inclusion, MonotoneMap, Morphism, Poset, Rational, Result, SheafMap};

use crate::Gf3;
use crate::effort::is_thorough;

/// Whether the case of this number is run over `F`. A quick run deals the cases to the three fields in turn.
fn is_dealt<F: Field>(number: usize) -> bool {
    is_thorough() || F::characteristic() == [3, 0, 2][number % 3]
}

/// The cases of each kind for one field, with their numbers. Each field draws others.
fn draws<F: Field>(size: usize) -> impl Iterator<Item = (usize, Draw<F>)> {
    let runner = Runner::default().with_cases(5).with_size(size).with_seed(F::characteristic());
    runner.draws().enumerate().filter(|(number, _)| is_dealt::<F>(*number))
}

/// Random inputs on one poset.
struct Case<F: Field> {
    any: Draw<F>,
    poset: Poset,
    /// Maps from or to the poset, each with an object on its target. The first goes to it.
    maps: Vec<(MonotoneMap, Derived<F>)>,
    closed: Closed,
    locally_closed: Inclusion,
    a: Derived<F>,
    b: Derived<F>,
    /// An endomorphism of `a ⊕ b`.
    endomorphism: Morphism<F>,
    t: TStructure,
}

impl<F: Field> Case<F> {
    fn new(any: Draw<F>, mut maps: Vec<MonotoneMap>, closed: Closed) -> Result<Self> {
        let poset = closed.ambient().clone();
        let (a, b, locally_closed) = (any.object(&poset), any.object(&poset), any.locally_closed(&poset).inclusion());
        maps.extend([MonotoneMap::clone(&closed.inclusion()), MonotoneMap::clone(&locally_closed)]);
        let maps = maps.into_iter().map(|f| (f.clone(), any.object(f.target()))).collect();
        let sum = a.direct_sum(&b)?;
        let (endomorphism, t) = (any.morphism(&sum, &sum), TStructure::from_fn(&poset, |_| any.integer(2))?);
        Ok(Case { any, poset, maps, closed, locally_closed, a, b, endomorphism, t })
    }

    /// Two morphisms with the same ends, and one that follows them.
    fn morphisms(&self, poset: &Poset) -> [Morphism<F>; 3] {
        let first = self.any.morphism_on(poset);
        [self.any.morphism(first.source(), first.target()), first.clone(), self.any.morphism_from(first.target())]
    }
}

/// The number of the last random case, whose poset is a fence.
const FENCE: usize = 4;

fn random_cases<F: Field>() -> Result<Vec<Case<F>>> {
    let mut cases = Vec::new();
    for (number, any) in draws::<F>(49) {
        let poset = if number == FENCE { any.zigzag() } else { any.poset() };
        let (f, closed) = (any.map_to(&poset), any.open(&poset).complement());
        cases.push(Case::new(any, vec![f], closed)?);
    }
    Ok(cases)
}

/// Random posets are seldom grids, so these are given. The last two factors give posets that have meets and are no
/// grids, and the last gives one without a largest element.
fn cases_with_meets<F: Field>() -> Result<Vec<Case<F>>> {
    let fork = Poset::from_relations([(0, 2), (1, 2)])?;
    let (two, three) = (Poset::chain(2)?, Poset::chain(3)?);
    let factors = [three.clone(), two.product(&two)?, two.product(&two)?.product(&two)?, fork.clone(), fork.opposite()];
    let mut cases = Vec::new();
    for (number, any) in draws::<F>(25) {
        let factor = &factors[number];
        let on_three = |images: [usize; 3]| MonotoneMap::new(&three, &three, images.into_iter().enumerate());
        let without_an_adjoint = MonotoneMap::identity(factor).product(&on_three([1, 1, 2])?)?;
        let with_an_adjoint = MonotoneMap::identity(factor).product(&on_three([0, 0, 2])?)?;
        let poset = with_an_adjoint.target().clone();
        let mut ranks: Vec<usize> = Vec::new();
        for x in poset.elements() {
            ranks.push(x.lower_covers().iter().map(|below| ranks[below.index()] + 1).max().unwrap_or(0));
        }
        let rank = MonotoneMap::from_fn(&poset, &Poset::chain(6)?, |x| ranks[x.index()])?;
        // Each factor meets one of these over GF(3), and the other over GF(2) and Q.
        let second = if (number as u64 + F::characteristic()).is_multiple_of(2) { with_an_adjoint } else { rank };
        // It has several maximal elements, so its inclusion has no adjoint.
        let staircase = poset.closed_where(|x| ranks[x.index()] <= 2)?;
        cases.push(Case::new(any, vec![without_an_adjoint, second], staircase)?);
    }
    Ok(cases)
}

/// One operation: what it gives, and the laws of its maps.
trait Operation {
    fn objects<F: Field>(case: &Case<F>) -> Result<Vec<Derived<F>>>;

    fn laws<F: Field>(case: &Case<F>) -> Verdict;
}

/// Gives the routes that the objects took, and those that the laws took.
fn check_over<F: Field, O: Operation>(routes: &[Special]) -> Result<[Vec<Special>; 2]> {
    let (for_laws, for_objects) = (cases_with_meets::<F>()?, random_cases::<F>()?);
    let (mut taken_for_objects, mut taken_in_laws) = (Vec::new(), Vec::new());
    for case in for_laws.iter().chain(&for_objects) {
        let (general, none) = Trial::Only(Vec::new()).run(|| O::objects(case));
        let (special, taken) = Trial::Only(routes.to_vec()).run(|| O::objects(case));
        let (general, special) = (general?, special?);
        assert_eq!((none, general.len()), (Vec::new(), special.len()));
        for (general, special) in general.iter().zip(&special) {
            assert!(general.is_isomorphic(special)?, "{general}\n{special}");
        }
        taken_for_objects.extend(taken);
    }
    let fence = for_objects.last().filter(|_| is_dealt::<F>(FENCE));
    for case in for_laws.iter().chain(fence) {
        let (verdict, taken) = Trial::Only(routes.to_vec()).run(|| O::laws(case));
        assert!(verdict.is_ok(), "{verdict:?} over {} on {}", F::name(), case.poset);
        taken_in_laws.extend(taken);
    }
    Ok([taken_for_objects, taken_in_laws])
}

fn check<O: Operation>(routes: &[Special]) -> Result<()> {
    let taken = [check_over::<Gf2, O>(routes)?, check_over::<Gf3, O>(routes)?, check_over::<Rational, O>(routes)?];
    let fields_needed = if is_thorough() { taken.len() } else { 1 };
    for route in routes {
        let for_objects = taken.iter().filter(|[for_objects, _]| for_objects.contains(route)).count();
        let in_laws = taken.iter().filter(|[_, in_laws]| in_laws.contains(route)).count();
        assert!(for_objects >= fields_needed, "objects took {route:?} over {for_objects} fields");
        assert!(in_laws >= fields_needed, "laws took {route:?} over {in_laws} fields");
    }
    Ok(())
}

struct Pullbacks;

impl Operation for Pullbacks {
    fn objects<F: Field>(case: &Case<F>) -> Result<Vec<Derived<F>>> {
        let mut objects = Vec::new();
        for (f, a) in &case.maps {
            objects.extend([a.pullback(f)?, a.exceptional_pullback(f)?]);
        }
        Ok(objects)
    }

    fn laws<F: Field>(case: &Case<F>) -> Verdict {
        for (f, _) in &case.maps[..case.maps.len() - 1] {
            let below = case.morphisms(f.target());
            functor::exact_functor(&Pullback::new(f), &below)?;
            functor::adjunction(&Pullback::new(f), &below[0], &case.any.morphism_on(f.source()))?;
        }
        functor::cylinder(&case.maps[0].0, &case.a)
    }
}

struct Extensions;

impl Operation for Extensions {
    fn objects<F: Field>(case: &Case<F>) -> Result<Vec<Derived<F>>> {
        let sets = [&case.locally_closed, &case.closed.complement().inclusion()];
        sets.into_iter().map(|i| case.a.proper_pullback(i)?.proper_pushforward(i)).collect()
    }

    fn laws<F: Field>(case: &Case<F>) -> Verdict {
        let (open, on_whole) = (case.closed.complement(), case.any.morphism_on(&case.poset));
        let j = open.inclusion();
        functor::adjunction(&ProperPushforward::new(&j), &case.any.morphism_on(j.source()), &on_whole)?;
        triangulated::recollement(on_whole.source(), &open)?;
        perverse::cycles(&Specialization::new(&open), &on_whole)
    }
}

struct SerreFunctor;

impl Operation for SerreFunctor {
    fn objects<F: Field>(case: &Case<F>) -> Result<Vec<Derived<F>>> {
        Ok(vec![case.a.serre(-1)?, case.b.serre(1)?])
    }

    fn laws<F: Field>(case: &Case<F>) -> Verdict {
        let morphisms = case.morphisms(&case.poset);
        functor::exact_functor(&Serre::new(&case.poset, -1), &morphisms)?;
        serre_law(&morphisms[0])?;
        // Its counit resolves projectives along a map.
        LeftPushforwards::laws(case)
    }
}

struct LeftPushforwards;

impl Operation for LeftPushforwards {
    fn objects<F: Field>(case: &Case<F>) -> Result<Vec<Derived<F>>> {
        case.maps.iter().map(|(f, a)| a.pullback(f)?.left_pushforward(f)).collect()
    }

    fn laws<F: Field>(case: &Case<F>) -> Verdict {
        for (f, _) in &case.maps[..case.maps.len() - 2] {
            let (above, below) = (case.any.morphism_on(f.source()), case.any.morphism_on(f.target()));
            functor::adjunction(&LeftPushforward::new(f), &above, &below)?;
        }
        Ok(())
    }
}

struct Truncations;

impl Operation for Truncations {
    fn objects<F: Field>(Case { a, t, endomorphism, .. }: &Case<F>) -> Result<Vec<Derived<F>>> {
        let mut objects = vec![a.perverse_truncate_at_least(t, 0)?, a.perverse_cohomology(t, 0)?];
        let sum = endomorphism.source();
        for (degree, _) in sum.generators().iter() {
            objects.extend([sum.truncate_at_least(degree), sum.cohomology(degree)]);
        }
        Ok(objects)
    }

    fn laws<F: Field>(case: &Case<F>) -> Verdict {
        let map = &case.endomorphism;
        for (degree, _) in map.source().generators().iter() {
            let to_upper_part = to_truncation(degree);
            let around = to_upper_part.at(map.source())?.then(&to_upper_part.target().morphism(map)?)?;
            assert!(around == map.then(&to_upper_part.at(map.target())?)?);
        }
        let [first, _, next] = case.morphisms(&case.poset);
        triangulated::truncation(first.source(), 0)?;
        isomorphic(&case.a.cohomology(0), &case.a.cohomology_sheaf(0).resolve())?;
        let t = TStructure::from_fn(&case.poset, |_| case.any.integer(1))?;
        perverse::axioms(&t, first.source(), first.target(), 0)?;
        perverse::functors(&t, &first, &next, 0)
    }
}

struct Products;

impl Operation for Products {
    fn objects<F: Field>(case: &Case<F>) -> Result<Vec<Derived<F>>> {
        Ok(vec![case.a.tensor(&case.b)?])
    }

    fn laws<F: Field>(case: &Case<F>) -> Verdict {
        let [first, _, next] = case.morphisms(&case.poset);
        let (a, b) = (first.source(), first.target());
        tensor::symmetry(&first, &next)?;
        natural::isomorphism(&associator(b, a)?, &first)?;
        unit_law(a, b)
    }
}

struct Homs;

impl Operation for Homs {
    fn objects<F: Field>(Case { a, b, .. }: &Case<F>) -> Result<Vec<Derived<F>>> {
        Ok(vec![a.sheaf_hom(b)?, a.verdier_dual()?, a.tensor(b)?])
    }

    fn laws<F: Field>(case: &Case<F>) -> Verdict {
        let [first, _, next] = case.morphisms(&case.poset);
        serre_law(&first)?;
        tensor::symmetry(&first, &next)
    }
}

struct CohomologySheaves;

impl Operation for CohomologySheaves {
    fn objects<F: Field>(case: &Case<F>) -> Result<Vec<Derived<F>>> {
        let mut objects = vec![case.a.to_sheaves().resolve()];
        for (degree, sheaf) in case.endomorphism.source().cohomology_sheaves() {
            let induced = case.endomorphism.on_cohomology_sheaf(degree);
            objects.extend([sheaf.resolve(), induced.resolve().cone().third_object().clone()]);
        }
        Ok(objects)
    }

    fn laws<F: Field>(case: &Case<F>) -> Verdict {
        let map = &case.endomorphism;
        for (degree, sheaf) in map.source().cohomology_sheaves() {
            let induced = map.on_cohomology_sheaf(degree);
            assert!(*induced.source() == sheaf && *induced.target() == map.target().cohomology_sheaf(degree));
            // A cone does not see the sign of its map.
            assert!(Morphism::identity(map.source()).on_cohomology_sheaf(degree) == SheafMap::identity(&sheaf));
            assert!(map.then(map)?.on_cohomology_sheaf(degree) == induced.then(&induced)?);
        }
        resolution::augmentation(&case.a.to_sheaves())
    }
}

struct Summands;

impl Operation for Summands {
    fn objects<F: Field>(case: &Case<F>) -> Result<Vec<Derived<F>>> {
        let (sum, swapped) = (case.a.direct_sum(&case.b)?, case.b.direct_sum(&case.a)?);
        assert!(sum.isomorphism_to(&swapped)?.is_some());
        let mut sum_of_summands = Derived::zero(&case.poset);
        for summand in sum.decompose()?.summands() {
            sum_of_summands = sum_of_summands.direct_sum(summand.object())?;
        }
        Ok(vec![sum_of_summands])
    }

    fn laws<F: Field>(case: &Case<F>) -> Verdict {
        let disguised = case.any.isomorphism_from(case.endomorphism.source());
        isomorphic(disguised.source(), disguised.target())?;
        summands::decomposition(&case.a)
    }
}

macro_rules! route_tests {
    ($($test:ident: $operation:ty, $routes:expr;)*) => {$(
        #[test]
        fn $test() -> Result<()> {
            check::<$operation>(&$routes)
        }
    )*};
}

route_tests! {
    pullback_by_adjoint: Pullbacks, [PullbackByAdjoint];
    pullback_by_staircases: Pullbacks, [PullbackByStaircases];
    pullback_by_meets: Pullbacks, [PullbackByMeets];
    pullback_by_chains: Pullbacks, [SweepOfLabelsByChains];
    extension_by_formulas: Extensions, [ExtensionByPullback, PullbackByAdjoint, PullbackByStaircases, PullbackByMeets];
    extension_by_chains: Extensions, [SweepOfLabelsByChains];
    serre_functor_by_koszul: SerreFunctor, [ProjectivesByKoszul];
    serre_functor_by_chains: SerreFunctor, [SweepOfLabelsByChains];
    left_pushforward_by_adjoint: LeftPushforwards, [LeftPushforwardByAdjoint, PullbackByAdjoint];
    truncation_by_intervals: Truncations, [TruncationByIntervals];
    truncation_by_syzygies: Truncations, [TruncationBySyzygies];
    truncation_by_chains: Truncations, [SweepOfLabelsByChains];
    tensor_by_meets: Products, [TensorByMeets];
    tensor_by_chains: Products, [TensorByChains];
    tensor_by_classes_along_chains: Products, [SweepOfStalksByChains, ContractionByChains];
    hom_by_stars: Homs, [ContractionByStars];
    hom_by_chains: Homs, [ContractionByChains];
    sheaves_by_classes_and_chains: CohomologySheaves, [CohomologySheavesByClasses, ContractionByChains, SweepOfStalksByChains];
    summands_by_blocks_and_bricks: Summands, [IsomorphismByBlocks, SummandsByBrickTest];
}

/// The products are the same on both sides, so the two morphisms must be equal.
fn associators<F: Field>() -> Result<()> {
    for Case { a, b, .. } in cases_with_meets::<F>()? {
        let work = || associator(&a, &b)?.at(&a);
        let (by_inclusion, taken) = Trial::Only(vec![TensorByMeets, AssociatorByInclusion]).run(work);
        assert!(taken.contains(&AssociatorByInclusion));
        assert!(by_inclusion? == Trial::Only(vec![TensorByMeets]).run(work).0?);
    }
    Ok(())
}

#[test]
fn associator_by_inclusion() -> Result<()> {
    associators::<Gf2>()?;
    associators::<Gf3>()?;
    associators::<Rational>()
}

fn stalks_and_strata<F: Field>() -> Result<()> {
    let mut taken_in_all = Vec::new();
    for case in cases_with_meets::<F>()?.iter().chain(&random_cases()?) {
        let work = || (case.a.stalks(), case.a.stratification());
        let (by_chains, taken) = Trial::Only(vec![StalksByChains]).run(work);
        assert!(by_chains == Trial::Only(Vec::new()).run(work).0);
        taken_in_all.extend(taken);
    }
    assert!(taken_in_all.contains(&StalksByChains));
    Ok(())
}

#[test]
fn stalks_and_strata_by_chains() -> Result<()> {
    stalks_and_strata::<Gf2>()?;
    stalks_and_strata::<Gf3>()?;
    stalks_and_strata::<Rational>()
}

/// Routes meet within one law, as when a morphism that one has made is lifted by another.
fn every_law<F: Field>(routes: &[Special]) -> Result<()> {
    let runner = Runner::default().with_cases(1).with_size(25).with_env()?;
    let (counterexample, taken) = Trial::Only(routes.to_vec()).run(|| {
        let laws = (runner.seed..).zip(all::<F>()).enumerate();
        let mut laws = laws.filter(|(number, _)| is_dealt::<F>(*number)).map(|(_, law)| law);
        laws.find_map(|(seed, law)| Some(format!("{law:?}: {}", runner.with_seed(seed).refute(|any| law.check(any))?)))
    });
    assert_eq!(counterexample, None);
    assert!(taken.len() > routes.len() / 2, "{taken:?}");
    Ok(())
}

const ALONG_CHAINS: [Special; 7] = [
    TensorByChains,
    SweepOfLabelsByChains,
    SweepOfStalksByChains,
    ContractionByChains,
    StalksByChains,
    CohomologySheavesByClasses,
    IsomorphismByBlocks,
];

const FORMULAS: [Special; 10] = [
    PullbackByAdjoint,
    PullbackByStaircases,
    PullbackByMeets,
    ExtensionByPullback,
    ProjectivesByKoszul,
    LeftPushforwardByAdjoint,
    TruncationByIntervals,
    TruncationBySyzygies,
    TensorByMeets,
    AssociatorByInclusion,
];

fn every_law_on_both<F: Field>() -> Result<()> {
    every_law::<F>(&ALONG_CHAINS)?;
    every_law::<F>(&[&FORMULAS[..], &ALONG_CHAINS].concat())
}

#[test]
fn every_law_by_special_routes_over_gf2() -> Result<()> {
    every_law_on_both::<Gf2>()
}

#[test]
fn every_law_by_special_routes_over_gf3() -> Result<()> {
    every_law_on_both::<Gf3>()
}

#[test]
fn every_law_by_special_routes_over_q() -> Result<()> {
    every_law_on_both::<Rational>()
}
