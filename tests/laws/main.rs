//! The public laws over several fields, and the generators that feed them.
//!
//! `POSHEAF_CASES`, `POSHEAF_SIZE` and `POSHEAF_SEED` lengthen or change the run.

#[path = "../common/effort.rs"]
mod effort;
mod fields;
mod generators;
mod hypotheses;
mod pinned;
mod refutations;
#[cfg(any(debug_assertions, feature = "routes"))]
mod routes;

use posheaf::laws::{self, Runner};
use posheaf::typenum::{U2, U3};
use posheaf::{Field, Fp, Gf, Gf2, Prime, Rational};

use effort::share;

type Gf3 = Fp<U3>;
type Gf4 = Gf<U2, U2>;
type Large = Fp<Prime<{ (1 << 61) - 1 }>>;

/// Runs the laws whose names start so, each on inputs of its own, and reports all that fail.
fn check<F: Field>(module: &str, cases: usize, size: usize) {
    let runner = Runner::default().with_cases(share(cases)).with_size(size).with_env().unwrap();
    let chosen: Vec<_> = laws::all::<F>().into_iter().filter(|law| law.name().starts_with(module)).collect();
    assert!(!chosen.is_empty());
    let failures = chosen.iter().filter_map(|law| {
        let seed = law
            .name()
            .bytes()
            .chain(F::name().bytes())
            .fold(runner.seed, |seed, byte| seed.wrapping_mul(31) ^ u64::from(byte));
        let counterexample = runner.with_seed(seed).refute(|any| law.check(any))?;
        Some(format!("{} fails: {counterexample}\n\n", law.name()))
    });
    let report: String = failures.collect();
    assert!(report.is_empty(), "{report}");
}

macro_rules! modules {
    ($($module:ident: $cases:literal of size $size:literal),*) => {
        $(mod $module {
            modules!(@fields $module, $cases, $size, gf2 Gf2, gf3 Gf3, large_prime Large, rational Rational);
        })*

        #[test]
        fn every_law_is_run() {
            for law in laws::all::<Gf2>() {
                assert!([$(stringify!($module)),*].iter().any(|module| law.name().starts_with(module)), "{law:?}");
            }
        }
    };
    (@fields $module:ident, $cases:literal, $size:literal, $($test:ident $field:ident),*) => {$(
        #[test]
        fn $test() {
            crate::check::<crate::$field>(stringify!($module), $cases, $size);
        }
    )*};
}

modules! {
    triangulated: 20 of size 49,
    resolution: 20 of size 49,
    functor: 10 of size 36,
    natural: 6 of size 25,
    tensor: 10 of size 36,
    duality: 8 of size 49,
    microlocal: 10 of size 49,
    summands: 20 of size 25,
    perverse: 15 of size 36,
    spectral: 15 of size 36,
    algebra: 12 of size 36,
    representation: 8 of size 25,
    depth: 15 of size 25
}

#[test]
fn summands_over_gf4() {
    check::<Gf4>("summands", 20, 25);
}

#[test]
fn radicals_over_gf4() {
    check::<Gf4>("algebra::radical", 20, 36);
}

/// The homotopy in `τ≤n` of a morphism is mostly zero, so its sign takes many cases to show.
#[test]
fn truncation_of_morphisms() {
    check::<Gf3>("natural::truncation", 200, 49);
    check::<Rational>("natural::truncation", 200, 49);
}
