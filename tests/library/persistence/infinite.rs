//! Cells at an infinite grade, against the complex that lacks them.

use fastrand::Rng;
use posheaf::prelude::*;

use super::{Simplices, random_complex};

over_three_fields! {
    a_cell_at_infinity_never_enters: against_the_subcomplex,
    a_relation_at_infinity_never_holds: presentations,
}

const INFINITY: f64 = f64::INFINITY;

fn against_the_subcomplex<F: Field>() -> Result<()> {
    for seed in 0..12 {
        let mut rng = Rng::with_seed(seed);
        let whole = random_complex(&mut rng);
        let mut values = [[0.0; 2]; 7].map(|_| [f64::from(rng.u8(..3)), f64::from(rng.u8(..3))]);
        values[rng.usize(1..6)][rng.usize(..2)] = INFINITY;
        let value = |vertex: &str| values[vertex.parse::<usize>().unwrap()];
        let grade = |simplex: String| [0, 1].map(|i| simplex.split(' ').map(|v| value(v)[i]).fold(0.0, f64::max));
        let entering: Vec<Element> = whole.elements().filter(|x| !grade(x.name()).contains(&INFINITY)).collect();
        let part = SimplicialComplex::from_facets(entering.iter().map(|x| x.vertices().unwrap()))?;

        let expected = GradedComplex::<F>::from_cells(&part, |cell| grade(cell.to_string()))?;
        let by_vertices = GradedComplex::<F>::from_vertices(&whole, |vertex| grade(vertex.to_string()))?;
        let by_cells = GradedComplex::<F>::from_cells(&whole, |cell| grade(cell.to_string()))?;
        let grades = GradePoset::of([&expected])?;
        for complex in [by_vertices, by_cells] {
            for (position, edge) in whole.simplices(1).enumerate() {
                assert_eq!(complex.grades(1, position)?.len(), usize::from(entering.contains(&edge)));
            }
            for degree in 0..3 {
                let module = complex.homology(degree)?;
                assert!(module.is_isomorphic(&expected.homology(degree)?)?);
                let at_the_end = Simplices::of(&part, |_| true);
                let cycles = at_the_end.columns(degree, &module.cycles());
                assert_eq!(at_the_end.span(degree, &cycles), at_the_end.betti::<F>(degree));
            }
            assert!(complex.to_derived(&grades)?.is_isomorphic(&expected.to_derived(&grades)?)?);
            assert!(complex.to_dual(&grades)?.is_isomorphic(&expected.to_dual(&grades)?)?);
        }

        let sum = |name: String| grade(name).iter().sum::<f64>();
        let barcode = GradedComplex::<F>::from_vertices(&whole, |vertex| sum(vertex.to_string()))?.barcode()?;
        let of_part = GradedComplex::<F>::from_vertices(&part, |vertex| sum(vertex.to_string()))?.barcode()?;
        assert_eq!(barcode.bars(), of_part.bars());
        assert_eq!(barcode.cycles().len(), barcode.bars().len());
    }
    Ok(())
}

fn presentations<F: Field>() -> Result<()> {
    let module = Module::<F>::from_presentation([0.0, 1.0, INFINITY], [2.0, INFINITY], [[1, 0], [0, 1], [0, 1]])?;
    assert_eq!(format!("{:?}", module.barcode()?.bars()), "[H0 [0, 2), H0 [1, ∞)]");
    let nothing = Module::<F>::from_presentation([[INFINITY, 0.0]], [[0.0, INFINITY]], [[1]])?;
    assert_eq!((nothing.betti(), nothing.parameters()), (vec![0, 0, 0], Some(2)));
    let two_points = GradedComplex::<F>::function_rips(&[0.0, INFINITY, 1.0], |i, j| (j - i) as f64, INFINITY, 2)?;
    assert_eq!(two_points.homology(0)?.grades(1)[0].to_string(), "(2, 1)");
    Ok(())
}
