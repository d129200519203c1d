//! The new variants of `Error`, their remedies, the new limits, and budgets.

use std::time::Duration;

use posheaf::io::{ReadOptions, Remedy, parse_space};
use posheaf::prelude::*;
use posheaf::{RuntimeFp, limits};

use crate::common::{F, arrow, circle, graded, simple};

/// Asserts the variant at the root of a refusal.
macro_rules! assert_refused {
    ($result:expr, $variant:pat $(if $condition:expr)?) => {
        let error: Error = $result.map(drop).expect_err("it must be refused");
        assert!(matches!(error.root(), $variant $(if $condition)?), "{error}");
    };
}

fn _fields(error: Error) {
    fn typed<T>(_: T) {}
    type Word = &'static str;
    match error {
        Error::ModulusNotSet { slot, .. } => typed::<usize>(slot),
        Error::NotPerverse { part, element, degree, perversity, .. } => {
            typed::<(Word, String, i64, i64)>((part, element, degree, perversity))
        }
        Error::NotIndecomposable { summands, .. } => typed::<usize>(summands),
        Error::CompositeNotZero { pair, .. } => typed::<Word>(pair),
        Error::NotExceptional { from, to, dimensions, .. } => typed::<(usize, usize, String)>((from, to, dimensions)),
        Error::NotTilting { cause, .. } => typed::<String>(cause),
        Error::InfiniteType { cause, .. } => typed::<Word>(cause),
        Error::OutOfMemory { stage, limit, .. } => typed::<(Word, u64)>((stage, limit)),
        Error::OutOfTime { stage, limit, .. } => typed::<(Word, Duration)>((stage, limit)),
        Error::Cancelled { stage, .. } => typed::<Word>(stage),
        Error::Invalid { remedy, .. } | Error::Limit { remedy, .. } | Error::Parse { remedy, .. } => {
            typed::<Option<Remedy>>(remedy)
        }
        _ => {}
    }
}

#[test]
fn a_broken_hypothesis_has_its_variant() -> Result<()> {
    let space = arrow();
    let (a, b) = (simple(&space, "a"), simple(&space, "b"));
    assert_refused!(RuntimeFp::<5>::modulus(), Error::ModulusNotSet { slot: 5, .. });
    assert_refused!(
        TStructure::new(&space, [("a", 0), ("b", 0)])?.composition_factors(&a.shift(-1)),
        Error::NotPerverse { element, degree: 1, perversity: 0, .. } if element == "a"
    );
    assert_refused!(a.direct_sum(&b)?.almost_split_triangle(), Error::NotIndecomposable { summands: 2, .. });
    let one = Morphism::identity(&a);
    assert_refused!(toda_bracket(&one, &one, &one), Error::CompositeNotZero { .. });
    assert_refused!(ExceptionalSequence::new(&space, &[b, a.clone()]), Error::NotExceptional { from: 1, to: 0, .. });
    assert_refused!(TiltingEquivalence::new(&a), Error::NotTilting { .. });
    assert_refused!(AuslanderReitenQuiver::<F>::new(&Poset::crown(2)?), Error::InfiniteType { .. });
    Ok(())
}

#[test]
fn an_error_names_the_option_that_would_help() {
    let remedy = |text: &str, options: ReadOptions| parse_space(text, &options).unwrap_err().remedy();
    assert_eq!(remedy("0 1 2\n", ReadOptions::new().max_faces(6)), Some(Remedy::RaiseMaxFaces));
    assert_eq!(remedy("a := [[1, 2]];\nb := [[1, 2, 3]];\n", ReadOptions::new()), Some(Remedy::PickList));
    assert_eq!(arrow().element("c").unwrap_err().remedy(), None);
}

#[test]
fn no_limit_is_lower_than_at_release() {
    let sizes: [(usize, usize); 9] = [
        (limits::ALGEBRA_DIMENSION, 5_000),
        (limits::COXETER_ELEMENTS, 2_000),
        (limits::DECIMAL_EXPONENT, 10_000),
        (limits::DRAWN_TERMS, 20_000),
        (limits::DYNKIN_ELEMENTS, 200),
        (limits::GRADES, 1_000_000),
        (limits::PARAMETERS, 64),
        (limits::QUIVER_OBJECTS, 50_000),
        (limits::RELATIONS, 2_000_000),
    ];
    for (limit, at_release) in sizes {
        assert!(limit >= at_release, "{limit} was {at_release}");
    }
    const CEILING: Degree = limits::DEGREE_CEILING;
    assert!(CEILING >= 1 << 61);
}

#[test]
fn a_budget_gives_the_answer_or_says_what_ran_out() -> Result<()> {
    let small = || Ok(Derived::<F>::constant(&circle()).hypercohomology());
    let ample = Budget::new().memory(1 << 32).time(Duration::from_secs(600)).on_progress(|_| ());
    assert_eq!([ample.run(small)?, ample.run_parallel(small)?], [graded([(0, 1), (1, 1)]), graded([(0, 1), (1, 1)])]);
    ample.clone().cancel();
    assert_refused!(ample.run(small), Error::Cancelled { .. });

    // 28 layers of three elements, each wholly below the next. The resolution has some 2^28 generators.
    let deep = Poset::from_relations((0..81).flat_map(|x| (0..3).map(move |i| (x, x / 3 * 3 + 3 + i))))?;
    assert_refused!(
        Budget::new().memory(10_000_000).run(|| Ok(Derived::<F>::constant(&deep))),
        Error::OutOfMemory { .. }
    );
    let (instant, mut turns) = (Duration::from_millis(1), 0..100_000);
    let long =
        || turns.try_for_each(|_| SimplicialComplex::torus(2, 30).map(|torus| drop(Derived::<F>::constant(&torus))));
    assert_refused!(Budget::new().time(instant).run(long), Error::OutOfTime { limit, .. } if *limit == instant);
    Ok(())
}
