//! The cohomology of the fibres of a height function on a torus, as the stalks of `Rf_* k`, and its
//! level-set barcode, as the indecomposable summands.

use posheaf::{Derived, MonotoneMap, Poset, Rational, Result, SimplicialComplex};

fn main() -> Result<()> {
    // A torus stands on its rim: vertex (i, j) is at angle i around the hole and j around the tube.
    let torus = SimplicialComplex::torus(2, 24)?;
    let height = |vertex: &String| {
        let v: usize = vertex.parse().expect("vertices are numbers");
        let [i, j] = [v / 24, v % 24].map(|step| step as f64 * std::f64::consts::TAU / 24.0);
        ((2.0 + j.cos()) * i.sin()).round() as i32
    };

    // The line is a zigzag of the heights −3 to 3 and the open intervals between them.
    let between = |low: i32| format!("({low},{})", low + 1);
    let line = Poset::from_relations((-3..3).flat_map(|t| [t, t + 1].map(|end| (end.to_string(), between(t)))))?;
    let f = MonotoneMap::from_fn(&torus, &line, |simplex| {
        let heights: Vec<i32> = simplex.vertices().into_iter().flatten().map(|vertex| height(&vertex)).collect();
        let low = heights.iter().copied().fold(i32::MAX, i32::min);
        if heights.iter().all(|&t| t == low) { low.to_string() } else { between(low) }
    })?;

    let pushed = Derived::<Rational>::constant(&torus).pushforward(&f)?;
    for t in -3..=3 {
        println!("{t:>7}: {}", pushed.stalk(t)?);
        if t < 3 {
            println!("{:>7}: {}", between(t), pushed.stalk(between(t))?);
        }
    }
    for summand in pushed.decompose()?.summands() {
        for (degree, sheaf) in summand.object().cohomology_sheaves() {
            println!("a bar in degree {degree} on {}", line.subset(sheaf.dimensions().map(|(x, _)| x))?);
        }
    }
    Ok(())
}
