//! Objects of the kinds that people have.

use posheaf::io::{Filtration, read_filtration};
use posheaf::prelude::*;

use crate::F;

/// The homology of the sublevel sets of a smooth random image. It has a channel for each axis of the grid, with that
/// many grey levels. The loops are in degree 0.
fn image(side: usize, levels: &[usize]) -> Result<Derived<F>> {
    let (mut rng, pixels) = (fastrand::Rng::with_seed(1), SimplicialComplex::torus(2, side)?);
    let mut channels = Vec::new();
    for &count in levels {
        let noise: Vec<f64> = (0..side * side).map(|_| rng.f64()).collect();
        let blurred =
            |p: usize| (0..9).map(|i| noise[(p / side + i / 3) % side * side + (p + i % 3) % side]).sum::<f64>();
        let mut order: Vec<usize> = (0..side * side).collect();
        order.sort_by(|&p, &q| blurred(p).total_cmp(&blurred(q)));
        let mut grey = vec![0; side * side];
        order.iter().enumerate().for_each(|(place, &p)| grey[p] = place * count / order.len());
        channels.push(grey);
    }
    let mut grid = Poset::chain(levels[0])?;
    for &count in &levels[1..] {
        grid = grid.product(&Poset::chain(count)?)?;
    }
    let grading = MonotoneMap::from_fn(&pixels, &grid, |x| {
        let vertices: Vec<usize> =
            x.closure().elements().map(|face| face.index()).filter(|&v| v < side * side).collect();
        let greys = channels.iter().map(|grey| vertices.iter().map(|&v| grey[v]).fold(0, usize::max).to_string());
        greys.reduce(|name, grey| format!("({name},{grey})")).expect("there is a channel")
    })?;
    Ok(Derived::dualizing(&pixels).pushforward(&grading)?.shift(-1))
}

/// The restriction to the elements at which the object has generators.
fn on_its_labels(a: Derived<F>) -> Result<Derived<F>> {
    let labels = a.poset().subset(a.multiplicities().into_iter().map(|(x, _)| x))?;
    a.pullback(&labels.inclusion())
}

/// A zigzag that goes up and down through the sublevel sets of an image, with this many steps in each direction.
fn zigzag(turns: usize, steps: usize) -> Result<Derived<F>> {
    let a = image(40, &[1500])?;
    let height = |i: usize| if (i / steps).is_multiple_of(2) { i % steps } else { steps - i % steps };
    let covers = (0..turns * steps).map(|i| if height(i) < height(i + 1) { (i, i + 1) } else { (i + 1, i) });
    let fence = Poset::from_relations(covers)?;
    let level = |x: &Element| 500 + height(x.name().parse().expect("the names are numbers"));
    a.pullback(&MonotoneMap::from_fn(&fence, a.poset(), level)?)
}

/// The loops of a function-Rips filtration of a noisy circle.
pub fn point_cloud(count: usize) -> Result<Module<F>> {
    let mut rng = fastrand::Rng::with_seed(1);
    let polar: Vec<(f64, f64)> = (0..count).map(|_| (0.5 + rng.f64(), std::f64::consts::TAU * rng.f64())).collect();
    let distance = |i: usize, j: usize| {
        let ((r, alpha), (s, beta)) = (polar[i], polar[j]);
        (r * r + s * s - 2.0 * r * s * (alpha - beta).cos()).max(0.0).sqrt()
    };
    let isolation: Vec<f64> = (0..count).map(|i| (0..count).map(|j| distance(i, j).min(0.7)).sum()).collect();
    GradedComplex::function_rips(&isolation, distance, 1.5, 2)?.homology(1)
}

fn on_its_grades(module: &Module<F>) -> Result<Derived<F>> {
    let resolution = module.resolution();
    resolution.to_dual(&GradePoset::of([&resolution])?)
}

/// On a grid of this side that takes evenly spaced ones of the module's own values, as RIVET coarsens.
fn on_a_grid(module: &Module<F>, side: usize) -> Result<Derived<F>> {
    let grades = [module.grades(0), module.grades(1)].concat();
    let [xs, ys] = [0, 1].map(|axis| {
        let mut values: Vec<_> = grades.iter().map(|grade| grade.values()[axis].clone()).collect();
        values.sort();
        (1..=side).map(|i| values[i * (values.len() - 1) / side].clone()).collect::<Vec<_>>()
    });
    let resolution = module.resolution();
    let grid = xs.iter().flat_map(|x| ys.iter().map(move |y| [x.clone(), y.clone()]));
    resolution.to_derived(&GradePoset::new(&resolution, grid)?)
}

/// The order ideals of a product of two chains, as the partitions that fit in a box.
fn order_ideals(rows: usize, columns: usize) -> Result<Poset> {
    let mut partitions = vec![vec![columns]];
    for _ in 0..rows {
        let longer = |partition: &Vec<usize>| {
            (0..=partition[partition.len() - 1]).map(|part| [&partition[..], &[part]].concat()).collect::<Vec<_>>()
        };
        partitions = partitions.iter().flat_map(longer).collect();
    }
    let mut covers = Vec::new();
    for partition in &partitions {
        for row in (1..=rows).filter(|&row| partition[row] < partition[row - 1]) {
            let mut larger = partition.clone();
            larger[row] += 1;
            covers.push((format!("{partition:?}"), format!("{larger:?}")));
        }
    }
    Poset::from_relations(covers)
}

/// Some simples, and their images under the Serre functor: what a search for a Calabi–Yau dimension meets.
fn orbit_of_simples(lattice: Poset) -> Result<Derived<F>> {
    let mut sum = Derived::zero(&lattice);
    for (power, x) in (0..).zip(lattice.elements().step_by(lattice.len() / 24)) {
        sum = sum.direct_sum(&Derived::simple(&lattice, x)?.serre(power % 3)?)?;
    }
    Ok(sum)
}

type BuiltIn = fn() -> Result<Derived<F>>;
pub type Maker = Box<dyn Fn() -> Result<Derived<F>> + Send>;

pub fn inputs() -> Vec<(String, Maker)> {
    let built_in: [(&str, BuiltIn); 21] = [
        ("image, one channel", || image(60, &[2000])),
        ("image, ladder", || image(30, &[4, 256])),
        ("large image, one channel", || image(200, &[30_000])),
        ("small image, ladder", || image(11, &[3, 100])),
        ("image, ladder, on its grades", || on_its_labels(image(30, &[4, 900])?)),
        ("small image, one channel", || image(20, &[400])),
        ("large image, three channels", || image(24, &[24, 24, 24])),
        ("zigzag, short runs", || zigzag(100, 130)),
        ("zigzag, long runs", || zigzag(60, 900)),
        ("image, two channels", || image(24, &[48, 48])),
        ("small image, two channels", || image(7, &[24, 24])),
        ("image, three channels", || image(14, &[12, 12, 12])),
        ("point cloud, on its grades", || on_its_grades(&point_cloud(150)?)),
        ("point cloud, on a grid", || on_a_grid(&point_cloud(150)?, 40)),
        ("Tamari lattice of 8", || orbit_of_simples(Poset::tamari_lattice(8)?)),
        ("ideals of 2×60", || orbit_of_simples(order_ideals(2, 60)?)),
        ("ideals of 3×18", || orbit_of_simples(order_ideals(3, 18)?)),
        ("ideals of 3×30", || orbit_of_simples(order_ideals(3, 30)?)),
        ("ideals of 5×8", || orbit_of_simples(order_ideals(5, 8)?)),
        ("2-skeleton of a 3-torus", || Ok(Derived::constant(&SimplicialComplex::torus(3, 10)?.skeleton(2)?))),
        ("2-skeleton of a simplex", || Ok(Derived::constant(&SimplicialComplex::simplex(14)?.skeleton(2)?))),
    ];
    let mut inputs: Vec<(String, Maker)> = Vec::new();
    for (name, make) in built_in {
        inputs.push((name.to_owned(), Box::new(make)));
    }
    for path in std::env::var("MODULES").unwrap_or_default().split_whitespace() {
        let Ok(Filtration::Complex(complex)) = read_filtration::<F>(path) else { panic!("{path} has no module") };
        let module = complex.homology(1).expect("a presentation has its module in degree 1");
        let (name, again) = (path.rsplit('/').next().unwrap_or(path), module.clone());
        inputs.push((format!("{name}, on its grades"), Box::new(move || on_its_grades(&module))));
        inputs.push((format!("{name}, on a grid"), Box::new(move || on_a_grid(&again, 40))));
    }
    inputs
}
