//! The library under its users' own parallel loops.

use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use posheaf::{Derived, Gf2, Result, SimplicialComplex, ext};

/// One thread finds a basis. Whenever it waits for the others' shares, jobs that ask for the same
/// basis are there for it to take.
fn ask_for_a_basis_from_many_jobs() -> Result<()> {
    let k = Derived::<Gf2>::constant(&SimplicialComplex::torus(2, 30)?);
    for round in 0..10 {
        let h = ext(&k, &k, 1)?;
        rayon::scope(|scope| {
            scope.spawn(|scope| {
                thread::sleep(Duration::from_millis(1 << round >> 2));
                // Every thread gets this job, and takes it as soon as it waits.
                scope.spawn_broadcast(|_, _| assert_eq!(h.basis().len(), 2));
            });
            assert_eq!(h.basis().len(), 2);
        });
    }
    Ok(())
}

#[test]
fn a_lazy_value_does_not_deadlock() {
    let (sender, result) = mpsc::channel();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    pool.spawn(move || sender.send(ask_for_a_basis_from_many_jobs()).unwrap());
    // Far longer than it takes: this only turns a hang into a failure.
    assert_eq!(result.recv_timeout(Duration::from_secs(300)), Ok(Ok(())));
}
