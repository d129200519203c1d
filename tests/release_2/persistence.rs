//! Filtrations, modules, barcodes and Conley complexes.

use std::ops::Bound;

use posheaf::persistence::{Bar, Cell, ExtendedBarcode, Grade, Phase, Value};
use posheaf::prelude::*;

use crate::common::{F, circle, graded};
use crate::sorted;

fn square() -> SimplicialComplex {
    SimplicialComplex::from_facets([[0, 1], [1, 2], [2, 3], [0, 3]]).unwrap()
}

fn height(vertex: &Cell) -> f64 {
    [0.0, 2.5, 0.1, 4.0][vertex.position()]
}

/// The degree and the two ends of a bar that has its birth and not its death.
fn half_open(bar: &Bar) -> (Degree, f64, f64) {
    match (&bar.birth, &bar.death) {
        (Bound::Included(birth), Bound::Excluded(death)) => (bar.degree, birth.to_f64(), death.to_f64()),
        (Bound::Included(birth), Bound::Unbounded) => (bar.degree, birth.to_f64(), f64::INFINITY),
        _ => panic!("{bar}"),
    }
}

fn points(mut grades: Vec<Grade>) -> Vec<Vec<f64>> {
    grades.sort_by(|a, b| a.values().cmp(b.values()));
    grades.iter().map(|grade| grade.values().iter().map(Value::to_f64).collect()).collect()
}

/// The field on the unit square with its corner at `(x, 0)`.
fn unit_square(x: i32) -> Module<F> {
    Module::from_presentation([[x, 0]], [[x + 1, 0], [x, 1]], [[1, 1]]).unwrap()
}

#[test]
fn values_are_exact() -> Result<()> {
    assert_eq!(Value::new(0.1)?.to_rational(), Rational::parse("1/10")?);
    assert_eq!("-1.5e-3".parse::<Value>()?, Value::from(Rational::parse("-3/2000")?));
    assert!(Value::new(0.3)? < Value::new(0.1 + 0.2)?);
    Ok(())
}

#[test]
fn a_function_on_a_square_has_its_barcodes() -> Result<()> {
    let barcode = GradedComplex::<F>::from_vertices(&square(), height)?.barcode()?;
    let bars: Vec<_> = barcode.bars().iter().map(half_open).collect();
    assert_eq!(bars, [(0, 0.0, f64::INFINITY), (0, 0.1, 2.5), (1, 4.0, f64::INFINITY)]);
    let cycle = &barcode.cycles()[2];
    assert_eq!((cycle.degree(), cycle.entries().len()), (1, 4));
    assert_eq!(sorted(cycle.terms().map(|(name, _)| name)), ["0 1", "0 3", "1 2", "2 3"]);

    let extended = ExtendedBarcode::<F>::new(&square(), height)?;
    let bars: Vec<_> =
        extended.bars().iter().map(|bar| (bar.phase, bar.degree, bar.birth.to_f64(), bar.death.to_f64())).collect();
    let (ordinary, relative) = ((Phase::Ordinary, 0, 0.1, 2.5), (Phase::Relative, 1, 2.5, 0.1));
    assert_eq!(bars, [ordinary, (Phase::Extended, 0, 0.0, 4.0), (Phase::Extended, 1, 4.0, 0.0), relative]);
    assert_eq!(half_open(&extended.bars()[0].level_set_bar()), (0, 0.1, 2.5));
    Ok(())
}

#[test]
fn the_rips_complex_of_a_rectangle_has_one_loop() -> Result<()> {
    let distance = |i: usize, j: usize| [[0.0, 3.0, 5.0, 4.0], [0.0, 0.0, 4.0, 5.0], [0.0, 0.0, 0.0, 3.0]][i][j];
    let filtration = GradedComplex::<F>::function_rips(&[0.0, 0.0, 0.5, 0.0], distance, f64::INFINITY, 2)?;
    let loops = filtration.homology(1)?;
    assert_eq!((loops.parameters(), loops.betti(), loops.is_interval()), (Some(2), vec![1, 1, 0], true));
    assert_eq!([points(loops.grades(0)), points(loops.grades(1))], [[[4.0, 0.5]], [[5.0, 0.5]]]);
    assert_eq!((loops.dimension([4.5, 1.0])?, loops.rank([4, 1], [5, 1])?), (1, 0));
    assert_eq!(loops.barcode_along([0, 0], [1, 1])?.bars().iter().map(half_open).collect::<Vec<_>>(), [(1, 4.0, 5.0)]);
    let [rectangle] = &loops.signed_barcode()?[..] else { panic!("{loops}") };
    assert_eq!((rectangle.multiplicity, &rectangle.death[..]), (1, &[Some(Value::new(5)?), None][..]));
    Ok(())
}

#[test]
fn a_cell_may_enter_at_several_grades() -> Result<()> {
    let point = SimplicialComplex::simplex(0)?;
    let filtration = GradedComplex::<F>::from_multicritical(&point, |_| [[0, 1], [1, 0]])?;
    assert_eq!(points(filtration.grades(0, 0)?), [[0.0, 1.0], [1.0, 0.0]]);
    assert_eq!(points(filtration.homology(0)?.grades(1)), [[1.0, 1.0]]);
    Ok(())
}

#[test]
fn modules_split_and_extend() -> Result<()> {
    let module = GradedComplex::<F>::new([(0, vec![0, 1]), (1, vec![3])], [(1, [[1], [-1]])])?.homology(0)?;
    let summands = module.decompose()?;
    assert_eq!(sorted(summands.iter().map(|summand| summand.module().betti())), [[1, 0], [1, 1]]);
    assert!(summands.iter().all(|summand| summand.is_proved_indecomposable()));

    let (left, right) = (unit_square(0), unit_square(1));
    assert_eq!((left.hom(&left)?.len(), left.hom_dimensions(&right)?), (1, graded([(1, 1)])));
    assert!(!left.is_isomorphic(&right)?);
    let (left, right) = (left.resolution(), right.resolution());
    let grades = GradePoset::of([&left, &right])?;
    assert_eq!(points(vec![grades.grade(grades.element([2, 1])?)?]), [[2.0, 1.0]]);
    let middle = ext(&right.to_dual(&grades)?, &left.to_dual(&grades)?, 1)?[0].cone().third_object().shift(-1);
    assert_eq!(points(GradedComplex::from_dual(&grades, &middle)?.homology(0)?.grades(1)), [[0.0, 1.0], [2.0, 0.0]]);
    let back = GradedComplex::from_derived(&grades, &left.to_derived(&grades)?)?;
    assert!(back.homology(0)?.is_isomorphic(&unit_square(0))?);
    Ok(())
}

#[test]
fn a_zigzag_joins_two_points_and_parts_them() -> Result<()> {
    let mut zigzag = Zigzag::new();
    zigzag.insert([0])?.insert([1])?.insert([0, 1])?.delete([0, 1])?;
    let barcode = zigzag.barcode::<F>();
    let bars: Vec<_> = barcode.bars().iter().map(|bar| (bar.degree, bar.first, bar.last)).collect();
    assert_eq!((barcode.steps(), bars), (4, vec![(0, 1, 4), (0, 2, 2), (0, 4, 4)]));
    let [(steps, cycle)] = &barcode.cycles(1)?[..] else { panic!("{barcode}") };
    assert_eq!((steps.clone(), cycle.entries().len()), (2..=2, 2));
    Ok(())
}

#[test]
fn flows_have_conley_complexes() -> Result<()> {
    let indices = |graded: &GradedComplex<F>| {
        let name = |grade: Grade| if let Grade::Element(x) = grade { x.name() } else { panic!("{grade}") };
        let found = graded.conley_complex().unwrap().indices().into_iter();
        sorted(found.map(|(grade, index)| (name(grade), index.iter().collect::<Vec<_>>())))
    };
    let index = |name: &str, degree: Degree| (name.to_owned(), vec![(degree, 1)]);

    let line = CellComplex::cubical_complex([[0..=3]])?;
    let (middle, ends) = (line.cell("[1,2]")?, [line.cell("[0,1]")?, line.cell("[2,3]")?]);
    assert_eq!((middle.centre(), middle.faces()[0].cofaces().len(), middle.vertices().len()), (vec![1.5], 2, 2));
    let flow = GradedComplex::from_flow(&line, |cell| if *cell == middle { ends.to_vec() } else { vec![] })?;
    assert_eq!(indices(&flow), [index("[0,1]", 0), index("[1,2]", 1), index("[2,3]", 0)]);
    assert_eq!(flow.conley_complex()?.connection_matrix(1).entries().count(), 2);

    let cells = CellComplex::from(&circle());
    let vectors = [[cells.cell(1)?, cells.cell("0 1")?], [cells.cell(2)?, cells.cell("0 2")?]];
    assert_eq!(indices(&GradedComplex::from_multivector_field(&cells, vectors)?), [index("0", 0), index("1 2", 1)]);
    Ok(())
}
