//! Inputs that several benchmarks use.

use posheaf::{Element, Field, Matrix, Sheaf, SimplicialComplex, SimplicialMap};

/// The 3-torus, and its projection to the 2-torus.
pub fn projection(side: usize) -> (SimplicialComplex, SimplicialMap) {
    let (total, base) = (SimplicialComplex::torus(3, side).unwrap(), SimplicialComplex::torus(2, side).unwrap());
    let map = SimplicialMap::new(&total, &base, (0..side.pow(3)).map(|v| (v, v / side))).unwrap();
    (total, map)
}

/// Every edge on `n` vertices, and each triangle with probability `degree / n`. Homology in
/// degree 2 appears at a degree near 2.754, and elimination turns dense around there.
pub fn random_two_complex(n: usize, degree: f64) -> SimplicialComplex {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut facets = Vec::new();
    for a in 0..n {
        for b in a + 1..n {
            facets.push(vec![a, b]);
            facets.extend((b + 1..n).filter(|_| rng.f64() * (n as f64) < degree).map(|c| vec![a, b, c]));
        }
    }
    SimplicialComplex::from_facets(facets).unwrap()
}

/// A random invertible matrix with no zero forced on it.
pub fn random_invertible<F: Field>(size: usize, rng: &mut fastrand::Rng) -> Matrix<F> {
    loop {
        let rows: Vec<Vec<F>> = (0..size).map(|_| (0..size).map(|_| F::from_i64(rng.i64(-9..=9))).collect()).collect();
        let matrix = Matrix::from_rows(rows).unwrap();
        if matrix.rank() == size {
            return matrix;
        }
    }
}

/// The local system on a torus whose monodromies around the axes are `M`, `M²`, `M³`, … for a
/// random `M`. A stalk is identified with that of its least vertex.
pub fn local_system<F: Field>(torus: &SimplicialComplex, side: usize, rank: usize) -> Sheaf<F> {
    let m = random_invertible::<F>(rank, &mut fastrand::Rng::with_seed(2));
    let dimension = torus.dimension().unwrap();
    let reach = dimension * (dimension + 1) / 2;
    let lowest = (0..reach).fold(Matrix::identity(rank), |power, _| power.mul(&m.inverse().unwrap()).unwrap());
    let powers: Vec<_> = std::iter::successors(Some(lowest), |power| power.mul(&m).ok()).take(2 * reach + 1).collect();
    let mut least = Vec::new();
    for x in torus.elements() {
        least.push(x.lower_covers().first().map_or(x.index(), |side| least[side.index()]));
    }
    let crossings = |x: &Element, y: &Element| {
        (0..dimension).fold(reach, |exponent, axis| {
            let digit = |z: &Element| least[z.index()] / side.pow(axis as u32) % side;
            match (digit(x), digit(y)) {
                (from, 0) if from == side - 1 => exponent + axis + 1,
                (0, to) if to == side - 1 => exponent - axis - 1,
                _ => exponent,
            }
        })
    };
    Sheaf::from_fn(torus, |_| rank, |x, y| powers[crossings(x, y)].clone()).unwrap()
}
