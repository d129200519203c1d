//! State a conjecture, and get a small counterexample as Rust source. Put your own in its place.

use posheaf::laws::{Draw, Runner, Verdict, isomorphic};
use posheaf::{Rational, Result};

/// Every object is the sum of its two truncations.
fn conjecture(any: &Draw<Rational>) -> Verdict {
    let poset = any.poset();
    let a = any.object(&poset);
    let n = any.integer(2);
    isomorphic(&a, &a.truncate_at_most(n).direct_sum(&a.truncate_at_least(n + 1))?)
}

fn main() -> Result<()> {
    let runner = Runner::default().with_cases(10_000).with_env()?;
    match runner.refute(conjecture) {
        Some(counterexample) => println!("{counterexample}"),
        None => println!("no counterexample in {} cases", runner.cases),
    }
    Ok(())
}
