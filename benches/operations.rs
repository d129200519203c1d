//! Every operation on six kinds of space, at two sizes, against resolving a complex as large as
//! its input or its answer.
//!
//! Each figure is the time of the operation over GF(3), divided by the time of that resolution. The second size is
//! ten times the first, so two equal figures show a cost in proportion to the size. Work that takes less than a
//! second is timed three times, and the median is used. *time* marks work that was stopped, and *size* work that a
//! limit refused.
//!
//! The manifold is a 3-torus, and the singular complex is its 2-skeleton. The wide poset has three layers. The other
//! three are deep, and carry the homology of a complex in two parameters: a ladder of four rows, four rows in the
//! shape of a Y, which is no grid, and a square grid. On those `f` makes the columns coarser, and has adjoints. The
//! *rank* maps them to a chain, and has none. It is left out on the others, where a pullback along it is as large as
//! the square of the space.
//!
//! Arguments keep only the spaces and operations whose names contain one of them.

#[expect(dead_code, reason = "the benchmarks share it")]
mod common;

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use common::projection;
use posheaf::budget::Budget;
use posheaf::functor::Perversity;
use posheaf::io;
use posheaf::microlocal::Kind;
use posheaf::prelude::*;

type F = Gf3;

/// Work that takes more is stopped.
const MOST_TIME: Duration = Duration::from_secs(10);
const MOST_BYTES: u64 = 6 << 30;

/// What the operations start from.
struct Inputs {
    complex: Option<SimplicialComplex>,
    a: Derived<F>,
    /// Isomorphic to `a`, in another basis.
    twin: Derived<F>,
    /// From `a`, to its restriction to `open`.
    phi: Morphism<F>,
    open: Open,
    /// The inclusion of `open`, and `phi` restricted to it.
    j: Inclusion,
    inside: Morphism<F>,
    /// To a smaller space, and `phi` pushed there.
    f: MonotoneMap,
    below: Morphism<F>,
    /// To a chain, and `a` pushed there. On the deep posets `f` has adjoints, and this has none.
    rank: MonotoneMap,
    by_rank: Derived<F>,
    height: MonotoneMap,
    folder: tempfile::TempDir,
}

impl Inputs {
    fn new(complex: Option<SimplicialComplex>, a: Derived<F>, f: MonotoneMap) -> Result<Self> {
        let space = a.poset();
        let open = space.subset(space.elements().skip(space.len() / 50).take(space.len() / 8))?.star();
        let phi = a.recollement_shriek(&open)?.second().clone();
        let j: Inclusion = Inclusion::clone(&open.inclusion());
        let inside = ProperPullback::new(&j).morphism(&phi)?;
        let below = Pushforward::new(&f).morphism(&phi)?;
        let mut twin = a.complex().clone();
        if let Some((degree, _)) = a.generators().iter().next() {
            twin = twin.change_basis(degree, &-&posheaf::LabeledMatrix::identity(space, a.labels(degree))?)?;
        }
        let rank = levels(space, |_| 0, 1)?;
        let by_rank = a.pushforward(&rank)?;
        let height = levels(space, |x| x.index() * 7919 % space.len(), 0)?;
        let folder = tempfile::tempdir().expect("a temporary folder");
        Ok(Inputs { complex, twin: twin.peel(), a, phi, open, j, inside, f, below, rank, by_rank, height, folder })
    }
}

/// Each element enters `delay` levels after the last of those below it, and a minimal one at `start`.
fn levels(space: &Poset, start: impl Fn(&Element) -> usize, delay: usize) -> Result<MonotoneMap> {
    let mut level_of = Vec::new();
    let mut levels = vec![Vec::new(); space.len()];
    for x in space.elements() {
        let highest = x.lower_covers().iter().map(|below| level_of[below.index()] + delay).max();
        level_of.push(highest.unwrap_or_else(|| start(&x)));
        levels[level_of[x.index()]].push(x);
    }
    levels.retain(|level| !level.is_empty());
    MonotoneMap::from_levels(space, levels)
}

/// `k` on the 3-torus.
fn manifold(side: usize) -> Result<Inputs> {
    let (torus, f) = projection(side);
    Inputs::new(Some(torus.clone()), Derived::constant(&torus), f.into())
}

/// `k` on the 2-skeleton of the 3-torus, which is singular along every edge.
fn singular(side: usize) -> Result<Inputs> {
    let skeleton = SimplicialComplex::torus(3, side)?.skeleton(2)?;
    // It contracts every other edge along one axis.
    let image = |x: &Element| x.vertices().into_iter().flatten().map(|v| v.parse().map_or(0, |v: usize| v / 2));
    let facets = skeleton.facets().map(|facet| image(&facet).collect::<BTreeSet<_>>());
    let f =
        SimplicialMap::new(&skeleton, &SimplicialComplex::from_facets(facets)?, (0..side.pow(3)).map(|v| (v, v / 2)))?;
    Inputs::new(Some(skeleton.clone()), Derived::constant(&skeleton), f.into())
}

/// `k` on three layers, where each element lies below three random near ones.
fn wide(width: usize) -> Result<Inputs> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut relations = Vec::new();
    for x in 0..2 * width {
        relations.extend((0..3).map(|_| (x, (x / width + 1) * width + (x + rng.usize(..8)) % width)));
    }
    let space = Poset::new(0..3 * width, relations.clone())?;
    let smaller = Poset::new(0..3 * width / 4, relations.iter().map(|(x, y)| (x / 4, y / 4)))?;
    let f = MonotoneMap::new(&space, &smaller, (0..3 * width).map(|x| (x, x / 4)))?;
    Inputs::new(None, Derived::constant(&space), f)
}

/// The homology of a complex under two functions, which take each vertex to a row and a column. Any two
/// rows must have a join.
fn module(complex: &SimplicialComplex, rows: &Poset, columns: usize, grades: Vec<(usize, usize)>) -> Result<Inputs> {
    let (line, row_list) = (Poset::chain(columns)?, rows.elements().collect::<Vec<_>>());
    let grading = MonotoneMap::from_fn(complex, &rows.product(&line)?, |x| {
        let of_vertices: Vec<_> = x.closure().elements().filter_map(|face| grades.get(face.index()).copied()).collect();
        let row = row_list.iter().find(|row| of_vertices.iter().all(|grade| row_list[grade.0] <= **row));
        let column = of_vertices.iter().map(|grade| grade.1).fold(0, usize::max);
        format!("({},{column})", row.expect("there is a join").name())
    })?;
    let coarse = MonotoneMap::from_fn(&line, &Poset::chain(columns / 4)?, |x| x.index() / 4)?;
    let f = MonotoneMap::identity(rows).product(&coarse)?;
    // The lowest cohomology sheaf but one is in degree 0.
    let shift = 1 - complex.dimension().unwrap_or(0) as i32;
    Inputs::new(None, Derived::dualizing(complex).pushforward(&grading)?.shift(shift).on(f.source())?, f)
}

/// A long path whose vertices have one of four rows at random, and a column near their own place.
fn noisy_path(rows: &Poset, length: usize) -> Result<Inputs> {
    let mut rng = fastrand::Rng::with_seed(1);
    let path = SimplicialComplex::from_facets((1..length).map(|v| [v - 1, v]))?;
    let grades = (0..length).map(|v| (rng.usize(..4), (v + rng.usize(..8)).min(length - 1))).collect();
    module(&path, rows, length, grades)
}

fn ladder(length: usize) -> Result<Inputs> {
    noisy_path(&Poset::chain(4)?, length)
}

/// Its rows branch, so the formulas for grids do not hold.
fn branched(length: usize) -> Result<Inputs> {
    noisy_path(&Poset::from_relations([(0, 2), (1, 2), (2, 3)])?, length)
}

/// A torus whose vertices have random grades in a square grid.
fn square(side: usize) -> Result<Inputs> {
    let mut rng = fastrand::Rng::with_seed(1);
    let torus = SimplicialComplex::torus(2, side * 4 / 9)?;
    let grades = torus.simplices(0).map(|_| (rng.usize(..side), rng.usize(..side))).collect();
    module(&torus, &Poset::chain(side)?, side, grades)
}

/// The generators and entries of an answer, or whatever else it lists.
trait Size {
    fn size(&self) -> usize;
}

impl Size for Poset {
    fn size(&self) -> usize {
        self.len() + self.covers().count()
    }
}

impl Size for Derived<F> {
    fn size(&self) -> usize {
        self.generators().iter().map(|(n, count)| count + self.differential(n).matrix().entries().count()).sum()
    }
}

impl Size for Morphism<F> {
    fn size(&self) -> usize {
        self.source().size() + self.target().size() + entries(self)
    }
}

/// Morphisms with one source and one target, by their entries alone.
impl Size for Vec<Morphism<F>> {
    fn size(&self) -> usize {
        self.iter().map(entries).sum()
    }
}

fn entries(f: &Morphism<F>) -> usize {
    f.source().generators().iter().map(|(n, _)| f.chain_map().component(n).matrix().entries().count()).sum()
}

impl Size for Triangle<F> {
    fn size(&self) -> usize {
        self.first().size() + self.third_object().size()
    }
}

impl Size for Sheaf<F> {
    fn size(&self) -> usize {
        self.dimensions().map(|(x, dimension)| dimension * (1 + x.lower_covers().len())).sum()
    }
}

impl Size for usize {
    fn size(&self) -> usize {
        *self
    }
}

type Operation = (&'static str, fn(&Inputs) -> Result<Box<dyn Size>>);

macro_rules! operations {
    ($inputs:ident; $($name:literal => $work:expr,)*) => {
        &[$(($name, |$inputs| Ok(Box::new($work)))),*]
    };
}

const OPERATIONS: &[Operation] = operations! { i;
    "hypercohomology" => i.a.hypercohomology().iter().count(),
    "stalks" => i.a.stalks().len(),
    "cohomology sheaf" => i.a.cohomology_sheaf(0),
    "cohomology, resolved" => i.a.cohomology(0),
    "Rf_*" => i.a.pushforward(&i.f)?,
    "Rf_* of a morphism" => Pushforward::new(&i.f).morphism(&i.phi)?,
    "f^*" => i.below.source().pullback(&i.f)?,
    "f^* of a morphism" => Pullback::new(&i.f).morphism(&i.below)?,
    "f^* along the rank" => i.by_rank.pullback(&i.rank)?,
    "f^×" => i.below.source().exceptional_pullback(&i.f)?,
    "f^× of a morphism" => ExceptionalPullback::new(&i.f).morphism(&i.below)?,
    "Lf_♯" => i.a.left_pushforward(&i.f)?,
    "Lf_♯ of a morphism" => LeftPushforward::new(&i.f).morphism(&i.phi)?,
    "Lf_♯ along the rank" => i.a.left_pushforward(&i.rank)?,
    "j_! of a morphism" => ProperPushforward::new(&i.j).morphism(&i.inside)?,
    "j^! of a morphism" => ProperPullback::new(&i.j).morphism(&i.phi)?,
    "Serre" => i.a.serre(1)?,
    "Serre of a morphism" => Serre::new(i.a.poset(), 1).morphism(&i.phi)?,
    "unit of f^*" => Pullback::new(&i.f).unit(i.below.source())?,
    "counit of f^*" => Pullback::new(&i.f).counit(&i.a)?,
    "unit of Rf_*" => Pushforward::new(&i.f).unit(&i.a)?,
    "counit of Rf_*" => Pushforward::new(&i.f).counit(i.below.source())?,
    "unit of Lf_♯" => LeftPushforward::new(&i.f).unit(&i.a)?,
    "unit of Lf_♯ along the rank" => LeftPushforward::new(&i.rank).unit(&i.a)?,
    "counit of Lf_♯" => LeftPushforward::new(&i.f).counit(i.below.source())?,
    "recollement" => i.a.recollement_star(&i.open)?,
    "cone" => i.phi.cone(),
    "truncation triangle" => i.phi.target().truncation_triangle(0),
    "truncation of a morphism" => natural::from_truncation(0).source().morphism(&i.phi)?,
    "tensor" => i.a.tensor(i.phi.target())?,
    "tensor of morphisms" => i.phi.tensor(&i.phi)?,
    "braiding" => i.a.braiding(i.phi.target())?,
    "associator" => natural::associator(&i.a, &i.twin)?.at(&i.a)?,
    "evaluation" => Tensor::new(&i.a).counit(&i.twin)?,
    "RHom" => i.a.sheaf_hom(i.phi.target())?,
    "RHom of a morphism" => SheafHom::new(&i.a).morphism(&i.phi)?,
    "Verdier dual" => i.a.verdier_dual()?,
    "A → DDA" => natural::double_dual().at(&i.a)?,
    "cylinder" => natural::cylinder(&i.f).at(i.below.source())?,
    "composition of pullbacks" => natural::compose_pullbacks(&i.j, &i.f)?.at(i.below.source())?,
    "base change" => natural::base_change(&Square::over(&i.f, &i.f.target().whole())?).at(&i.a)?,
    "projection formula" => natural::projection_formula(&i.f, i.below.source())?.at(&i.a)?,
    "Hom dimensions" => hom_dimensions(&i.a, &i.a)?.iter().count(),
    "a basis of Hom" => hom(&i.a, &i.a)?.basis().to_vec(),
    "one morphism of Hom" => {
        let space = hom(&i.a, &i.a)?;
        space.morphism(&vec![F::from_i64(1); space.dimension()])?
    },
    "equality of morphisms" => usize::from(i.phi == -&i.phi),
    "isomorphism" => i.a.isomorphism_to(&i.twin)?.map_or(0, |found| found.size()),
    "summands" => i.a.decompose()?.summands().len(),
    "IC" => match &i.complex {
        Some(complex) => complex.intersection_complex::<F>(&Perversity::LowerMiddle)?.size(),
        None => 0,
    },
    "perverse cohomology" => {
        let t = TStructure::from_fn(i.a.poset(), |x| -((x.index() % 3) as Degree))?;
        i.a.perverse_cohomology(&t, 1)?.size()
    },
    "nearby cycles" => Specialization::new(&i.open).triangle(&i.a)?.second().size(),
    "spectral sequence" => SpectralSequence::leray(&i.a, &i.f)?.degenerates_at(),
    "strata" => i.a.stratification().len(),
    "Morse table" => i.a.morse(&i.height)?.table().rows().len(),
    "microsupport" => usize::from(i.a.microsupport()?.contains(Kind::Star, &i.open)?),
    "saving" => io::save(&i.a, i.folder.path().join("a.json")).map(|()| 0)?,
    "saving and reading" => {
        let path = i.folder.path().join("a.json");
        io::save(&i.a, &path)?;
        io::load::<Derived<F>>(&path)?
    },
};

/// The seconds for each element, cover, generator and entry, in building and resolving a 3-torus.
fn unit() -> Result<f64> {
    let mut times = Vec::new();
    for _ in 0..3 {
        let start = Instant::now();
        let k = Derived::<F>::constant(&SimplicialComplex::torus(3, 22)?);
        std::hint::black_box(k.hypercohomology());
        times.push(start.elapsed().as_secs_f64() / (k.poset().size() + k.size()) as f64);
    }
    times.sort_by(f64::total_cmp);
    Ok(times[1])
}

/// The time of an operation over that of resolving as much, or else why it stopped.
fn ratio(operation: &Operation, inputs: &Inputs, unit: f64) -> String {
    let run = || {
        let start = Instant::now();
        let answer = Budget::new().time(MOST_TIME).memory(MOST_BYTES).run(|| operation.1(inputs));
        (start.elapsed().as_secs_f64(), answer)
    };
    let (mut seconds, answer) = run();
    if seconds < 1.0 {
        let mut times = [seconds, run().0, run().0];
        times.sort_by(f64::total_cmp);
        seconds = times[1];
    }
    match answer {
        Ok(answer) => {
            let size = inputs.a.poset().size() + inputs.a.size().max(answer.size());
            format!("{:.1}", seconds / (unit * size as f64))
        }
        Err(error) if matches!(error.root(), Error::OutOfTime { .. }) => "time".to_owned(),
        Err(_) => "size".to_owned(),
    }
}

fn main() -> Result<()> {
    type Space = (&'static str, fn(usize) -> Result<Inputs>, [usize; 2]);
    let spaces: [Space; 6] = [
        ("manifold", manifold, [7, 15]),
        ("singular", singular, [6, 14]),
        ("wide", wide, [2000, 20_000]),
        ("ladder", ladder, [200, 2000]),
        ("branched", branched, [200, 2000]),
        ("square", square, [20, 64]),
    ];
    let words: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let is_named = |name: &str| words.iter().any(|word| name.contains(word));
    let all_spaces = !spaces.iter().any(|space| is_named(space.0));
    let all_operations = !OPERATIONS.iter().any(|operation| is_named(operation.0));

    let (mut names, mut inputs) = (Vec::new(), Vec::new());
    for (name, make, sizes) in spaces.into_iter().filter(|space| all_spaces || is_named(space.0)) {
        names.push(name);
        inputs.push([make(sizes[0])?, make(sizes[1])?]);
    }
    println!("| Operation | {} |\n| --- |{}", names.join(" | "), " --- |".repeat(names.len()));
    let elements = |[small, large]: &[Inputs; 2]| format!("{}, {}", small.a.poset().len(), large.a.poset().len());
    println!("| elements | {} |", inputs.iter().map(elements).collect::<Vec<_>>().join(" | "));
    for operation in OPERATIONS.iter().filter(|operation| all_operations || is_named(operation.0)) {
        // Again for each row, since the speed of a shared machine drifts.
        let unit = unit()?;
        let cell = |both: &[Inputs; 2]| {
            // On a shallow space a pullback from the few ranks is the square of its size.
            if operation.0.ends_with("along the rank") && both[0].a.poset().height() <= Some(3) {
                return String::new();
            }
            both.each_ref().map(|inputs| ratio(operation, inputs, unit)).join(", ")
        };
        println!("| {} | {} |", operation.0, inputs.iter().map(cell).collect::<Vec<_>>().join(" | "));
    }
    Ok(())
}
