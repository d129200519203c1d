//! What each special route gains, and what each threshold is worth, on inputs of the kinds that people have.
//!
//! `cargo bench --features routes --bench routes` measures the routes, and with `-- --thresholds` the thresholds.
//! The environment variable `MODULES` lists files with further modules, separated by spaces. Other arguments keep only
//! the inputs whose names contain one of them.

#[expect(dead_code, reason = "other benchmarks use the rest")]
#[path = "../common/mod.rs"]
mod common;
mod gains;
mod inputs;
mod operations;
mod thresholds;

use std::time::{Duration, Instant};

use posheaf::prelude::*;

use inputs::Maker;
use operations::Input;

type F = Gf2;

/// Work that is quicker than this, in seconds, does not count.
const NOTICEABLE: f64 = 0.002;

/// The least time in seconds of some runs that together take `least`, or `None` if one took `most` or was refused.
fn time(least: Duration, most: Duration, work: &dyn Fn() -> Result<()>) -> Option<f64> {
    let (start, mut quickest) = (Instant::now(), f64::INFINITY);
    while quickest.is_infinite() || start.elapsed() < least {
        let before = Instant::now();
        Budget::new().time(most).memory(4 << 30).run(work).ok()?;
        quickest = quickest.min(before.elapsed().as_secs_f64());
    }
    Some(quickest)
}

fn made(name: &str, make: &Maker) -> Option<Input> {
    let input = Budget::new().time(Duration::from_secs(20)).run(|| Input::new(make()?));
    input.inspect_err(|error| eprintln!("{name}: {error}")).ok()
}

fn main() {
    let (flags, filters): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|word| word.starts_with("--"));
    let is_wanted = |name: &str| filters.is_empty() || filters.iter().any(|word| name.contains(word));
    // The plan is overruled on one thread only.
    let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build().expect("a thread can be started");
    one_thread.install(|| {
        if flags.iter().any(|flag| flag == "--thresholds") {
            thresholds::report(&is_wanted);
        } else {
            gains::report(&is_wanted);
        }
    });
}
