//! Bad input to the constructors and the questions.

use std::time::Duration;

use posheaf::persistence::ExtendedBarcode;
use posheaf::prelude::*;
use posheaf::render::Hasse;

use crate::refused;

type Complex = GradedComplex<Gf3>;

#[test]
fn a_complex_is_checked() -> Result<()> {
    let edge = SimplicialComplex::from_facets([[0, 1]])?;
    refused(Complex::from_cells(&edge, |cell| 1 - cell.dimension()), &["`0 1`", "enters at (0)", "face `0`"]);
    refused(Complex::from_cells(&edge, |cell| vec![0; 1 + cell.dimension()]), &["`0 1`", "1 parameter"]);
    refused(Complex::from_cells(&edge, |_| f64::NAN), &["`NaN` is not a finite number"]);
    let (inf, late_vertices) = (f64::INFINITY, [f64::INFINITY, 0.0]);
    refused(Complex::from_cells(&edge, |cell| late_vertices[cell.dimension()]), &["`0 1`", "face `0` is not there"]);
    refused(Complex::from_cells(&edge, |cell| vec![inf; 1 + cell.dimension()]), &["`0 1`", "infinite", "1 parameter"]);
    refused(Complex::from_cells(&edge, |_| [inf, f64::NAN]), &["`NaN` is not a finite number"]);
    refused(Complex::from_cells(&edge, |_| -inf), &["`-inf` is not a finite number"]);
    refused(Complex::from_cells(&edge, |_| [0; 0]), &["at least one parameter"]);
    refused(Complex::from_cells(&edge, |_| [0; 65]), &["parameters", "64"]);
    refused(Complex::from_cells(&edge, |_| edge.element("x")), &["unknown element `x`"]);
    refused(Complex::from_multicritical(&edge, |_| [0; 0]), &["the grade of `0` is missing"]);
    refused(Complex::from_vertices(&edge, |_| edge.element(0)), &["needs grades in parameters"]);
    refused(
        Complex::new([(0, [0]), (1, [0]), (2, [0])], [(1, [[1]]), (2, [[1]])]),
        &["degree 2", "not a cycle over GF(3)"],
    );
    refused(Complex::new([(0, [0]), (0, [0])], [(1, [[1]])]), &["degree 0 is given twice"]);
    refused(Complex::new([(0, [0]), (1, [0])], [(1, [[1]]), (1, [[1]])]), &["from degree 1 is given twice"]);
    refused(Complex::new([(0, [0]), (1, [0])], [(1, [[1, 1]])]), &["must be 1×1"]);
    refused(Complex::new([(Degree::MIN, [0])], [(1, [[1]])]), &["limit"]);
    refused(Complex::function_rips(&[0.0, 0.0], |_, _| -1.0, 1.0, 1), &["points 0 and 1 is -1"]);
    refused(Complex::function_rips(&[0.0, f64::NEG_INFINITY], |_, _| 1.0, 1.0, 1), &["point 1", "finite"]);
    refused(Complex::function_rips(&[0.0], |_, _| 1.0, f64::NAN, 1), &["radius"]);
    refused(Complex::function_rips(&[0.0; 300], |_, _| 1.0, 1.0, 40), &["number of faces", "limit"]);
    refused(ExtendedBarcode::<Gf2>::new(&edge, |_| "high"), &["`0`", "`high`"]);
    refused(
        CellComplex::cubical_complex([[0..=0, 0..=0], [i32::MAX..=i32::MAX, i32::MIN..=i32::MIN]]),
        &["box around", "limit"],
    );
    refused(CellComplex::cubical_complex([[0..=3]])?.cell("[0,2]"), &["unknown cube"]);
    Ok(())
}

#[test]
fn a_question_must_fit_the_grades() -> Result<()> {
    let plane = Module::<Gf3>::from_presentation([[0, 0]], [[1, 1]], [[1]])?;
    let line = Module::<Gf3>::from_presentation([0], [1], [[1]])?;
    let chain = Poset::chain(2)?;
    let on_poset = Module::<Gf3>::from_presentation([chain.element(0)], [chain.element(1)], [[1]])?;
    refused(plane.dimension(0), &["2 parameters"]);
    refused(plane.rank([0.5, 0.0], [0.25, 7.0]), &["`(0.5, 0)` is not at or below"]);
    refused(on_poset.rank(chain.element(1), chain.element(0)), &["not at or below"]);
    refused(plane.barcode(), &["one parameter"]);
    refused(plane.barcode_along([0, 0], [1, -1]), &["direction"]);
    refused(plane.barcode_along([0, 0], [0, 0]), &["direction"]);
    refused(plane.barcode_along(0, [1, 1]), &["`(0)` does not fit"]);
    refused(plane.hom(&line), &["1 parameter", "2 parameters"]);
    refused(on_poset.signed_barcode(), &["parameters"]);
    refused(on_poset.to_scc(), &["parameters"]);
    refused(Module::<Gf3>::from_presentation([["1/3"]], [["1"]], [[1]])?.to_scc(), &["fraction"]);
    refused(Module::<Gf3>::from_presentation([[0; 3]], [[1; 3]], [[1]])?.to_svg(), &["two parameters"]);
    refused(Hasse::conley_morse_graph(&plane.resolution().conley_complex()?), &["poset"]);
    refused(plane.resolution().grades(1, 1), &["position 1"]);
    let grades = GradePoset::of([&line.resolution()])?;
    refused(grades.element(0.5), &["unknown grade `(0.5)`"]);
    refused(Complex::from_derived(&grades, &Derived::constant(&chain)), &["different spaces"]);
    refused(GradePoset::of::<Gf3>([]), &["missing"]);
    Ok(())
}

#[test]
fn a_dynamical_system_is_checked() -> Result<()> {
    let cells = CellComplex::from(&SimplicialComplex::from_facets([[0, 1, 2]])?);
    let field = |parts: &[[&str; 2]]| {
        Complex::from_multivector_field(&cells, parts.iter().map(|part| part.map(|name| cells.cell(name).unwrap())))
    };
    refused(field(&[["0", "0 1 2"]]), &["multivector", "has `0` and `0 1 2` but not `0 "]);
    refused(field(&[["0", "0 1"], ["0", "0 2"]]), &["`0` is given twice"]);
    refused(Complex::from_flow(&cells, |cell| cell.faces()), &["flows into `0 1`"]);
    refused(Complex::from_multicritical(&cells, |_| [[0, 1], [1, 0]])?.conley_complex(), &["one grade"]);
    Ok(())
}

#[test]
fn a_refused_step_leaves_a_zigzag_as_it_was() -> Result<()> {
    let mut zigzag = Zigzag::new();
    zigzag.insert([0])?.insert([1])?.insert([1, 0])?;
    refused(zigzag.insert([0, 2]), &["its face `2` is not there"]);
    refused(zigzag.insert([0, 1]), &["there already"]);
    refused(zigzag.insert([2, 2]), &["twice"]);
    refused(zigzag.insert([]), &["at least one vertex"]);
    refused(zigzag.delete([0]), &["face of `0 1`"]);
    refused(zigzag.delete([2]), &["not there"]);
    zigzag.delete([0, 1])?.delete([0])?;
    assert_eq!(format!("{:?}", zigzag.barcode::<Gf2>().bars()), "[H0 [1, 5], H0 [2, 2], H0 [4, 4]]");
    refused(zigzag.barcode::<Gf2>().cycles(3), &["no bar 3"]);
    Ok(())
}

#[test]
fn nothing_is_a_complex_too() -> Result<()> {
    let nothing = CellComplex::cubical_complex(Vec::<Vec<_>>::new())?;
    let complex = Complex::from_vertices(&nothing, |_| 0)?;
    let module = complex.homology(0)?;
    assert!(module.is_zero() && !module.is_interval() && module.cycles().is_empty());
    assert!(module.decompose()?.is_empty() && module.signed_barcode()?.is_empty() && module.hom(&module)?.is_empty());
    assert!(
        complex.barcode()?.cycles().is_empty() && ExtendedBarcode::<Gf2>::new(&nothing, |_| 0)?.cycles().is_empty()
    );
    assert!(Complex::from_flow(&nothing, |_| [])?.conley_complex()?.indices().is_empty());
    assert!(Zigzag::new().barcode::<Gf2>().bars().is_empty());
    Ok(())
}

#[test]
fn a_budget_stops_a_resolution() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(1);
    let complex = Complex::from_vertices(&SimplicialComplex::torus(2, 40)?, |_| [(); 6].map(|()| rng.u32(..)))?;
    let stopped = Budget::new().time(Duration::from_millis(50)).run(|| complex.homology(1));
    assert!(matches!(stopped, Err(Error::OutOfTime { .. })));
    Ok(())
}
