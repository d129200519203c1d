//! The library under its users' own parallel loops.

use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use posheaf::{Derived, Gf2, Result, SimplicialComplex, ext};
use rayon::prelude::*;

/// A thread that waits for its share of the basis takes a job that asks for the same basis.
fn ask_for_a_basis_in_nested_loops() -> Result<()> {
    let k = Derived::<Gf2>::constant(&SimplicialComplex::torus(2, 30)?);
    for round in 0..12 {
        let h = ext(&k, &k, 1)?;
        let ask_once = || h.basis().len();
        let ask_often = || {
            thread::sleep(Duration::from_millis(4 * round));
            (0..64).into_par_iter().with_max_len(1).map(|_| h.basis().len()).sum::<usize>()
        };
        assert_eq!(rayon::join(ask_once, ask_often), (2, 128));
    }
    Ok(())
}

#[test]
fn a_lazy_value_does_not_deadlock() {
    let (sender, result) = mpsc::channel();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    pool.spawn(move || sender.send(ask_for_a_basis_in_nested_loops()).unwrap());
    // Far longer than it takes: this only turns a hang into a failure.
    assert_eq!(result.recv_timeout(Duration::from_secs(300)), Ok(Ok(())));
}
