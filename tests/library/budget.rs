//! Limits on memory and time, cancellation, and progress.

use std::sync::{Arc, Mutex, mpsc};
use std::time::Duration;

use posheaf::budget::{Budget, Progress};
use posheaf::functor::{LeftAdjoint, LeftPushforward};
use posheaf::laws::{Draw, Runner};
use posheaf::{
    Derived, Error, Gf2, Matrix, MonotoneMap, Morphism, Poset, Result, Sheaf, SheafComplex, SheafMap,
    SimplicialComplex, ext,
};
use rayon::prelude::*;

use crate::{F3, layers, refused};

/// Work that no machine finishes, though no limit and no bound refuses it.
fn endless() -> Result<()> {
    let torus = SimplicialComplex::torus(2, 40)?;
    loop {
        Derived::<Gf2>::constant(&torus).hypercohomology();
    }
}

#[test]
fn a_budget_that_is_large_enough_changes_nothing() -> Result<()> {
    let torus = SimplicialComplex::torus(2, 40)?;
    let budget = Budget::new().memory(1 << 40).time(Duration::MAX).on_progress(|_| ());
    assert_eq!(budget.run(|| Ok(Derived::<F3>::constant(&torus)))?, Derived::constant(&torus));
    assert!(matches!(budget.run(|| torus.element("none")), Err(Error::UnknownName { .. })));
    Ok(())
}

#[test]
fn time_runs_out_in_a_call_that_returns_no_result() {
    let limit = Duration::from_millis(30);
    let stopped = Budget::new().time(limit).run(endless);
    assert!(matches!(stopped, Err(Error::OutOfTime { limit: named, .. }) if named == limit));
}

#[test]
fn memory_runs_out_where_no_bound_foresees_it() -> Result<()> {
    let poset = layers(24, 3);
    let k = Sheaf::<Gf2>::constant(&poset);
    // In `k ⊕ k[1]` every Euler characteristic is zero.
    let sum = SheafComplex::new(&poset, [(0, k.clone()), (-1, k)], [])?;
    let stopped = Budget::new().memory(20_000_000).run(|| Ok(sum.resolve()));
    assert!(matches!(stopped, Err(Error::OutOfMemory { limit: 20_000_000, stage: "resolving", .. })));
    Ok(())
}

#[test]
fn what_can_be_known_first_is_refused_first() {
    let constant = |poset: &Poset| Ok(Derived::<Gf2>::constant(poset));
    for poset in [layers(40, 3), layers(12, 10)] {
        assert!(matches!(Budget::new().run(|| constant(&poset)), Err(Error::Limit { .. })));
        refused(SheafComplex::from(Sheaf::<Gf2>::constant(&poset)).checked_resolve(), &["limit"]);
    }
    // Each layer has twice the generators of the one above.
    let at_least = format!("at least {} generators", 3 * ((1u64 << 28) - 1));
    let error = refused(Budget::new().memory(8_000_000_000).run(|| constant(&layers(28, 3))), &[&at_least]);
    assert!(matches!(error.root(), Error::OutOfMemory { .. }));
}

#[test]
#[should_panic(expected = "Budget::run")]
fn without_a_budget_a_call_that_cannot_fail_says_what_to_do() {
    Derived::<Gf2>::constant(&layers(40, 3));
}

#[test]
fn another_thread_cancels() {
    let (sender, reports) = mpsc::channel();
    let budget = Budget::new().on_progress(move |_| _ = sender.send(()));
    std::thread::scope(|scope| {
        let work = scope.spawn(|| budget.run(endless));
        reports.recv().unwrap();
        budget.clone().cancel();
        assert!(matches!(work.join().unwrap(), Err(Error::Cancelled { .. })));
    });
    assert!(matches!(budget.run(|| Ok(())), Err(Error::Cancelled { .. })));
}

#[test]
fn values_are_whole_wherever_the_work_was_stopped() -> Result<()> {
    let make = || {
        let k = Derived::<F3>::constant(&SimplicialComplex::torus(2, 16)?);
        ext(&k, &k, 1)
    };
    let (h, untouched) = (make()?, make()?);
    let work = |h: &posheaf::Hom<F3>| h.basis()[1].cone().third_object().verdier_dual();
    let mut limit = Duration::from_micros(1);
    let mut stops = 0;
    let result = loop {
        match Budget::new().time(limit).run(|| work(&h)) {
            Err(Error::OutOfTime { .. }) => stops += 1,
            result => break result?,
        }
        limit *= 2;
    };
    assert!(stops > 0);
    assert_eq!(result, work(&untouched)?);
    Ok(())
}

#[test]
fn progress_names_a_stage_and_counts_within_it() {
    let reports = Arc::new(Mutex::new(Vec::<Progress>::new()));
    let budget = Budget::new();
    let (seen, handle) = (reports.clone(), budget.clone());
    let listener = move |progress: &Progress| {
        seen.lock().unwrap().push(*progress);
        if progress.stage == "resolving" && progress.done > 0 {
            handle.cancel();
        }
    };
    assert!(matches!(budget.on_progress(listener).run(endless), Err(Error::Cancelled { .. })));
    let reports = reports.lock().unwrap();
    assert!(reports.iter().all(|progress| progress.done <= progress.total));
    assert!(reports.iter().any(|progress| progress.stage == "resolving" && progress.total == 6 * 40 * 40));
}

#[test]
fn an_inner_budget_keeps_to_the_outer_one_and_leaves_it_usable() -> Result<()> {
    let short = Budget::new().time(Duration::from_millis(10));
    assert!(matches!(short.run(|| Budget::new().run(endless)), Err(Error::OutOfTime { .. })));
    let rank = Budget::new().run(|| {
        assert!(short.run(endless).is_err());
        Ok(Matrix::<F3>::identity(100_000).rank())
    });
    assert_eq!(rank?, 100_000);
    Ok(())
}

#[test]
fn a_budget_in_one_job_of_a_parallel_loop_stops_no_other() -> Result<()> {
    let torus = SimplicialComplex::torus(2, 40)?;
    let job = |i: u64| match i % 2 {
        0 => Budget::new().time(Duration::from_millis(5 * i)).run(endless).is_err(),
        _ => Derived::<Gf2>::constant(&torus).hypercohomology().total() == 4,
    };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    assert!(pool.install(|| (0..16u32).into_par_iter().with_max_len(1).all(|i| job(i.into()))));
    Ok(())
}

#[test]
#[should_panic(expected = "the user's own")]
fn a_panic_is_not_mistaken_for_a_refusal() {
    let _: Result<()> = Budget::new().run(|| panic!("the user's own"));
}

#[test]
fn a_stop_is_not_mistaken_for_a_counterexample() {
    let short = Budget::new().time(Duration::from_millis(10));
    let refuted = short.run(|| Ok(Runner::default().refute(|_: &Draw<Gf2>| Ok(endless()?)).is_some()));
    assert!(matches!(refuted, Err(Error::OutOfTime { .. })));
    let swallowed = short.run(|| Ok(Budget::new().run(endless).is_err()));
    assert!(matches!(swallowed, Err(Error::OutOfTime { .. })));
}

#[test]
fn one_budget_covers_a_whole_parallel_loop() -> Result<()> {
    let short = Budget::new().time(Duration::from_millis(20));
    let whole_loop = || short.run_parallel(|| (0..8).into_par_iter().with_max_len(1).try_for_each(|_| endless()));
    let torus = SimplicialComplex::torus(2, 40)?;
    let (stopped, unrelated) = rayon::join(whole_loop, || Derived::<Gf2>::constant(&torus).hypercohomology());
    assert!(matches!(stopped, Err(Error::OutOfTime { .. })) && unrelated.total() == 4);
    assert_eq!(Budget::new().run_parallel(|| Ok((0..100).into_par_iter().sum::<i32>()))?, 4950);
    Ok(())
}

#[test]
fn a_call_that_can_fail_needs_no_budget_to_refuse() -> Result<()> {
    let poset = layers(40, 3);
    let (k, identity) = (Sheaf::<Gf2>::constant(&poset), MonotoneMap::identity(&poset));
    let top = Derived::<Gf2>::injective(&poset, 119)?;
    refused(top.verdier_dual(), &["limit"]);
    refused(Morphism::identity(&top).verdier_dual(), &["limit"]);
    refused(k.pushforward(&identity), &["limit"]);
    refused(SheafMap::identity(&k).proper_pullback(&poset.whole().inclusion()), &["limit"]);
    let to_first_column = MonotoneMap::from_fn(&poset, &poset, |x| x.index() / 3 * 3)?;
    refused(LeftPushforward::new(&to_first_column).unit(&top), &["limit"]);
    Ok(())
}

#[test]
fn large_spaces_are_refused_before_they_are_listed() {
    let budget = Budget::new().memory(200_000_000);
    refused(budget.run(|| Poset::chain(40_000_000)), &["memory"]);
    refused(budget.run(|| Poset::boolean_lattice(25)), &["memory"]);
    refused(budget.run(|| Poset::tamari_lattice(16)), &["memory"]);
}
