//! How soon each operation can be stopped: the longest time for which it does not look at its budget.
//!
//! Progress is reported at most every 50 ms, so that is the least that this can show.

mod common;

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use common::{local_system, projection, random_invertible, random_two_complex};
use posheaf::budget::Budget;
use posheaf::functor::{Functor, Pullback};
use posheaf::microlocal::Kind;
use posheaf::persistence::{Cell, CellComplex, GradedComplex};
use posheaf::typenum::U3;
use posheaf::{Derived, Fp, Gf2, MonotoneMap, Morphism, Poset, Rational, Result, SimplicialComplex, ext, io};

type F3 = Fp<U3>;

/// Work that takes longer is stopped, and the time to unwind it counts.
const MOST_TIME: Duration = Duration::from_secs(4);

struct Gaps {
    last: Instant,
    last_stage: &'static str,
    longest: Duration,
    longest_after: &'static str,
}

impl Gaps {
    fn mark(&mut self, stage: &'static str) {
        if self.last.elapsed() > self.longest {
            self.longest = self.last.elapsed();
            self.longest_after = self.last_stage;
        }
        self.last = Instant::now();
        self.last_stage = stage;
    }
}

fn measure<T>(name: &str, work: impl FnOnce() -> Result<T>) {
    let start = Instant::now();
    let gaps = Gaps { last: start, last_stage: "the start", longest: Duration::ZERO, longest_after: "" };
    let gaps = Arc::new(Mutex::new(gaps));
    let shared = gaps.clone();
    let budget = Budget::new().time(MOST_TIME).on_progress(move |progress| shared.lock().unwrap().mark(progress.stage));
    let result = budget.run(work);
    let mut gaps = gaps.lock().unwrap();
    gaps.mark("");
    let outcome = result.map_or_else(|error| error.to_string(), |_| "finished".to_owned());
    let (total, longest) = (start.elapsed().as_secs_f64(), gaps.longest.as_secs_f64());
    println!("| {name} | {total:.2} s | {longest:.2} s | {} | {outcome} |", gaps.longest_after);
}

fn main() -> Result<()> {
    println!("| Work | Time | Longest gap | After | Outcome |\n|---|---|---|---|---|");
    let (torus, f) = projection(34);
    let k = Derived::<F3>::constant(&torus);
    let below = Derived::<F3>::constant(f.target());
    measure("listing faces", || SimplicialComplex::torus(3, 50));
    measure("grid poset", || Poset::grid(1500, 1500));
    measure("subdivision", || torus.barycentric_subdivision());
    let mut facets = Vec::new();
    io::write_facets(&torus, &mut facets).expect("a list takes any bytes");
    measure("reading", || io::parse_space(&facets, &io::ReadOptions::new()));
    measure("resolving", || Ok(Derived::<F3>::constant(&torus).hypercohomology()));
    measure("local system", || Ok(local_system::<F3>(&torus, 34, 4).resolve()));
    measure("stalks", || Ok(k.stalks()));
    measure("cohomology sheaf", || Ok(k.cohomology_sheaf(0)));
    measure("truncation", || Ok(k.truncation_triangle(0)));
    measure("pushforward", || k.pushforward(&f));
    measure("pullback of a morphism", || Pullback::new(&f).morphism(&Morphism::identity(&below)));
    measure("Hom basis", || Ok(ext(&k, &k, 1)?.basis().len()));
    measure("tensor product", || k.tensor(&k));
    measure("Verdier dual", || k.verdier_dual());
    measure("Serre functor", || k.serre(1));
    measure("strata", || Ok(k.stratification()));
    measure("intervals", || Ok(k.microsupport()?.intervals(Kind::Star)));
    let height = MonotoneMap::lower_star(&torus, (0..34 * 34 * 34).map(|v: u64| (v, v * 7919 % 39_313)))?;
    measure("Morse table", || Ok(k.morse(&height)?.table()));
    measure("summands", || k.pushforward(&height)?.decompose());
    let folder = tempfile::tempdir().expect("a temporary folder");
    let path = folder.path().join("k.json");
    measure("saving", || io::save(&k, &path));
    io::save(&k, &path)?;
    measure("loading", || io::load::<Derived<F3>>(&path));
    let random = random_two_complex(300, 2.9);
    measure("dense, GF(2)", || Ok(Derived::<Gf2>::constant(&random).hypercohomology()));
    let random = random_two_complex(130, 2.9);
    measure("dense, Q", || Ok(Derived::<Rational>::constant(&random).hypercohomology()));
    let square = random_invertible::<Rational>(150, &mut fastrand::Rng::with_seed(0));
    measure("inverse, Q", || Ok(square.inverse()));
    let (surface, mut rng) = (SimplicialComplex::torus(2, 400)?, fastrand::Rng::with_seed(1));
    let mut filtered = || GradedComplex::<F3>::from_vertices(&surface, |_| [rng.f64(), rng.f64()]);
    measure("filtering", &mut filtered);
    let filtered = filtered()?;
    measure("persistence module", || filtered.homology(1));
    measure("barcode on a line", || filtered.barcode_along([0, 0], [1, 1]));
    let module = filtered.homology(1)?;
    measure("summands of a module", || module.decompose());
    let text = module.to_scc()?;
    measure("reading scc2020", || io::parse_filtration::<F3>(&text));
    let grid = CellComplex::cubical_complex([[0..=80, 0..=80, 0..=80]])?;
    let onwards = |top: &Cell| top.faces()[0].cofaces();
    measure("Conley complex", || GradedComplex::<F3>::from_flow(&grid, onwards)?.conley_complex());
    Ok(())
}
