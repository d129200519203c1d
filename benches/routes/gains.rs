//! Runs each operation as planned, and then without each special route that it took. It prints the greatest ratio of
//! the two times for each route.

use std::collections::BTreeMap;
use std::time::Duration;

use posheaf::routes::{Special, Trial};

use crate::inputs::inputs;
use crate::operations::OPERATIONS;
use crate::{NOTICEABLE, made, time};

/// Work without a route is stopped when it has taken this many times as long.
const MOST_RATIO: f64 = 20.0;
/// Planned work that takes more is left out.
const MOST_TIME: Duration = Duration::from_secs(2);
/// Shorter work is repeated.
const LEAST_TIME: Duration = Duration::from_millis(60);

pub fn report(is_wanted: &dyn Fn(&str) -> bool) {
    let mut best: BTreeMap<Special, (f64, String)> = BTreeMap::new();
    for (name, make) in inputs().into_iter().filter(|(name, _)| is_wanted(name)) {
        let Some(input) = made(&name, &make) else { continue };
        eprintln!("{name}: {} elements, {} generators", input.a.poset().len(), input.a.generators().total());
        for (operation, work) in OPERATIONS {
            let timed = |trial: Trial, most| trial.run(|| time(LEAST_TIME, most, &|| work(&input)));
            let (Some(planned), routes) = timed(Trial::AsPlanned, MOST_TIME) else { continue };
            for route in routes {
                let known = best.entry(route).or_default();
                // A short pause of the machine must not pass for slow work.
                let most = (MOST_RATIO * planned).max(0.3);
                let (without, _) = timed(Trial::Without(vec![route]), Duration::from_secs_f64(most));
                let ratio = without.map_or(MOST_RATIO, |seconds| MOST_RATIO.min(seconds / planned));
                eprintln!("  {operation}, {planned:.4} s: {ratio:.1} without {route:?}");
                if ratio > known.0 && without.is_none_or(|seconds| seconds >= NOTICEABLE) {
                    *known = (ratio, format!("{operation} | {name}"));
                }
            }
        }
    }
    println!("| Route | Gain | Operation | Input |\n|---|---|---|---|");
    for (route, (ratio, place)) in best {
        let gain = if ratio < MOST_RATIO { format!("{ratio:.1}") } else { format!("over {MOST_RATIO}") };
        println!("| {route:?} | {gain} | {place} |");
    }
}
