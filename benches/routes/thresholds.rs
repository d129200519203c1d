//! Runs each piece of work as planned, and then with each threshold that it read at an eighth and at eight times its
//! value. It prints the least and the greatest ratio of the times.

use std::collections::BTreeMap;
use std::time::Duration;

use posheaf::microlocal::Kind;
use posheaf::prelude::*;
use posheaf::routes::{thresholds_read, with_scaled};

use crate::common::{local_system, random_two_complex};
use crate::inputs::{inputs, point_cloud};
use crate::operations::{Input, OPERATIONS, done};
use crate::{F, NOTICEABLE, made, time};

const FACTORS: [f64; 2] = [0.125, 8.0];
/// Work with another value is stopped when it has taken this many times as long.
const MOST_RATIO: f64 = 10.0;
/// Planned work that takes more is left out.
const MOST_TIME: Duration = Duration::from_millis(500);
/// The same for work that makes its own input.
const MOST_OWN_TIME: Duration = Duration::from_secs(4);
/// A ratio that is nearer to 1 than this is taken for noise.
const NOISE: f64 = 1.5;
/// A poset keeps what these decide, so an input is made again for each of their values.
const KEPT_BY_POSETS: [&str; 3] = ["SMALL", "LONG", "MOST_CHAINS"];

type Work<'a> = &'a dyn Fn() -> Result<()>;
/// Work that makes its own input.
type OwnWork = fn() -> Result<()>;

/// For each threshold and each of the factors: the least and the greatest ratio, each with the name of its work.
#[derive(Default)]
struct Extremes(BTreeMap<&'static str, [[(f64, String); 2]; 2]>);

impl Extremes {
    /// `planned` and `changed` do the same work. The threshold is scaled while the second runs.
    fn compare(&mut self, name: &str, threshold: &'static str, side: usize, planned: Work<'_>, changed: Work<'_>) {
        let none = || [(1.0 / NOISE, String::new()), (NOISE, String::new())];
        let [least, greatest] = &mut self.0.entry(threshold).or_insert_with(|| [none(), none()])[side];
        let (mut as_planned, mut as_changed) = (f64::INFINITY, f64::INFINITY);
        // The two take turns, and go on only while they are about to set a record. From the second turn on, short
        // work is repeated.
        for least_time in [0, 20, 20, 20].map(Duration::from_millis) {
            let Some(seconds) = time(least_time, 2 * MOST_OWN_TIME, planned) else { return };
            as_planned = as_planned.min(seconds);
            let most = (MOST_RATIO * as_planned).max(0.05);
            let timed = || time(least_time, Duration::from_secs_f64(most), changed);
            as_changed = as_changed.min(with_scaled(threshold, FACTORS[side], timed).unwrap_or(most));
            let ratio = MOST_RATIO.min(as_changed / as_planned);
            if as_planned.max(as_changed) < NOTICEABLE || (least.0..=greatest.0).contains(&ratio) {
                return;
            }
        }
        let ratio = MOST_RATIO.min(as_changed / as_planned);
        eprintln!("  {name}, {as_planned:.4} s: {ratio:.2} with {threshold} times {}", FACTORS[side]);
        *(if ratio < 1.0 { least } else { greatest }) = (ratio, name.to_owned());
    }
}

/// The thresholds that some work reads, or none if it is too slow.
fn read_by(most: Duration, work: Work<'_>) -> Vec<&'static str> {
    let mut seconds = None;
    let read = thresholds_read(|| seconds = time(Duration::ZERO, most, work));
    if seconds.is_some() { read } else { Vec::new() }
}

/// Each operation on one small poset, which is made anew as in a search.
fn on_a_small_poset(poset: fn() -> Result<Poset>) -> Result<()> {
    let poset = poset()?;
    let middle = poset.elements().nth(poset.len() / 2).expect("the poset is not empty");
    let input = Input::new(Derived::simple(&poset, middle)?.serre(2)?.direct_sum(&Derived::constant(&poset))?)?;
    OPERATIONS.iter().try_for_each(|(_, work)| work(&input))
}

/// The summands of three copies of a local system, in a random basis.
fn disguised_sum<K: Field>(rank: usize) -> Result<()> {
    let a = local_system::<K>(&SimplicialComplex::torus(1, 6)?, 6, rank).resolve();
    let any = Runner::default().draws::<K>().next().expect("there are many cases");
    any.isomorphism_from(&a.direct_sum(&a)?.direct_sum(&a)?).target().decompose().map(drop)
}

/// Work that the operations on the inputs do not have.
const OTHER_WORK: [(&str, OwnWork); 13] = [
    ("chain of 40", || on_a_small_poset(|| Poset::chain(40))),
    ("grid of 6×6", || on_a_small_poset(|| Poset::grid(6, 6))),
    ("grid of 12×12", || on_a_small_poset(|| Poset::grid(12, 12))),
    ("cohomology of a 3-torus", || done(Derived::<F>::constant(&SimplicialComplex::torus(3, 16)?).hypercohomology())),
    ("cohomology of a chessboard", || {
        done(Derived::<Gf3>::constant(&SimplicialComplex::chessboard_complex(5, 7)?).hypercohomology())
    }),
    ("cohomology of a random complex", || {
        done(Derived::<Gf3>::constant(&random_two_complex(90, 2.9)).hypercohomology())
    }),
    ("cohomology of a partition lattice", || {
        done(Derived::<F>::simple(&Poset::partition_lattice(7)?, "{{0,1,2,3,4,5,6}}")?.hypercohomology())
    }),
    ("cohomology of a local system", || {
        done(local_system::<Gf3>(&SimplicialComplex::torus(2, 8)?, 8, 12).resolve().hypercohomology())
    }),
    ("basis of a large Hom", || {
        let k = Derived::<F>::constant(&SimplicialComplex::simplex(14)?.skeleton(2)?);
        done(ext(&k, &k, 2)?.basis().len())
    }),
    ("summands of a module", || point_cloud(150)?.decompose().map(drop)),
    ("summands of a disguised sum", || disguised_sum::<Gf3>(5)),
    ("summands of a disguised sum over Q", || disguised_sum::<Rational>(2)),
    ("microsupport", || {
        let k = Derived::<F>::constant(&SimplicialComplex::simplex(8)?.skeleton(4)?);
        done(k.microsupport()?.intervals(Kind::Shriek))
    }),
];

pub fn report(is_wanted: &dyn Fn(&str) -> bool) {
    let mut extremes = Extremes::default();
    for (name, work) in OTHER_WORK.iter().filter(|(name, _)| is_wanted(name)) {
        let thresholds = read_by(MOST_OWN_TIME, work);
        eprintln!("{name}: {} thresholds", thresholds.len());
        for threshold in thresholds {
            for side in 0..FACTORS.len() {
                extremes.compare(name, threshold, side, work, work);
            }
        }
    }
    for (name, make) in inputs().into_iter().filter(|(name, _)| is_wanted(name)) {
        let Some(input) = made(&name, &make) else { continue };
        eprintln!("{name}");
        let read = OPERATIONS.map(|(_, work)| read_by(MOST_TIME, &|| work(&input)));
        let mut thresholds = [read.concat(), KEPT_BY_POSETS.to_vec()].concat();
        thresholds.sort_unstable();
        thresholds.dedup();
        for threshold in thresholds {
            for (side, factor) in FACTORS.into_iter().enumerate() {
                let is_kept = KEPT_BY_POSETS.contains(&threshold);
                let again = is_kept.then(|| with_scaled(threshold, factor, || made(&name, &make))).flatten();
                let changed = again.as_ref().unwrap_or(&input);
                for ((operation, work), read) in OPERATIONS.iter().zip(&read) {
                    if read.contains(&threshold) || (is_kept && !read.is_empty()) {
                        let name = format!("{operation}; {name}");
                        extremes.compare(&name, threshold, side, &|| work(&input), &|| work(changed));
                    }
                }
            }
        }
    }

    println!("| Threshold | An eighth, at best | at worst | Eight times, at best | at worst |\n|---|---|---|---|---|");
    for (threshold, ratios) in extremes.0 {
        let cell = |(ratio, name): &(f64, String)| {
            if name.is_empty() { "1".to_owned() } else { format!("{ratio:.2} ({name})") }
        };
        println!("| {threshold} | {} |", ratios.as_flattened().iter().map(cell).collect::<Vec<_>>().join(" | "));
    }
}
