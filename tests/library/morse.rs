use posheaf::microlocal::{Filtration, Kind};
use posheaf::{Derived, Gf2, MonotoneMap, Poset, Result, Sheaf, SimplicialComplex};

use crate::{F3, circle, edge, refused};

#[test]
fn bad_morse_functions_are_refused() -> Result<()> {
    refused(MonotoneMap::from_levels(&edge(), [["b"], ["a"]]), &["not monotone", "`a` < `b`"]);
    refused(MonotoneMap::from_levels(&edge(), [["a"]]), &["level of `b`"]);
    refused(MonotoneMap::from_levels(&edge(), [["a", "b"], ["a", "b"]]), &["`a`", "twice"]);
    refused(MonotoneMap::from_matching(&circle(), [("a", "c"), ("b", "d")]), &["not acyclic", "a → c", "b → d"]);
    refused(MonotoneMap::from_matching(&circle(), [("a", "b")]), &["cover"]);
    let segment = SimplicialComplex::simplex(1)?;
    refused(MonotoneMap::lower_star(&segment, [(0, 1.0), (1, f64::NAN)]), &["NaN", "`1`"]);
    refused(MonotoneMap::lower_star(&segment, [(0, 1.0)]), &["value of `1`"]);
    let morse = Derived::<F3>::constant(&circle()).morse(&MonotoneMap::identity(&circle()))?;
    refused(morse.barcode(Filtration::SublevelStar), &["totally ordered"]);
    refused(morse.map(Filtration::SublevelStar, "a", "b", 0), &["`a`", "`b`"]);
    Ok(())
}

/// GUDHI gives these bars for this filtration over GF(2).
#[test]
fn a_lower_star_barcode_equals_the_usual_one() -> Result<()> {
    let torus = SimplicialComplex::torus(2, 4)?;
    let heights = [0, 9, 3, 12, 14, 6, 11, 5, 2, 13, 1, 15, 10, 7, 8, 4];
    let morse = Derived::<Gf2>::constant(&torus).morse(&MonotoneMap::lower_star(&torus, (0..16).zip(heights))?)?;
    let expected = [(0, 0..16), (0, 1..4), (0, 2..8), (0, 3..5), (1, 6..16), (1, 7..14), (1, 9..16), (2, 15..16)];
    let barcode = morse.barcode(Filtration::SublevelStar)?;
    assert_eq!(barcode.bars().iter().map(|bar| (bar.degree, bar.positions.clone())).collect::<Vec<_>>(), expected);
    Ok(())
}

#[test]
fn the_inequalities_show_both_sides() -> Result<()> {
    let sphere = SimplicialComplex::sphere(1)?;
    let morse = Derived::<F3>::constant(&sphere).morse(&MonotoneMap::from_matching(&sphere, [("1", "0 1")])?)?;
    let report = morse.inequalities(Kind::Star);
    let sides: Vec<_> = report.inequalities().iter().map(|row| (row.degree, row.global, row.critical)).collect();
    assert_eq!(sides, [(0, 1, 2), (1, 0, 0), (2, 0, 0)]);
    assert!(report.hold() && report.to_string().contains("up to degree 0: 1 ≤ 2"));
    Ok(())
}

#[test]
fn a_point_on_a_circle_has_two_strata() -> Result<()> {
    let sphere = SimplicialComplex::sphere(1)?;
    let object = Sheaf::<F3>::constant(&sphere).direct_sum(&Sheaf::simple(&sphere.element(0)?))?.resolve();
    let point = sphere.closed([0])?;
    assert_eq!(object.stratification(), [point.complement().into(), point.into()]);
    assert_eq!(object.propagation_set().len(), sphere.len() + 4);
    Ok(())
}

#[test]
fn a_whole_microsupport_is_listed_only_on_small_posets() -> Result<()> {
    let sets = |n| Derived::<Gf2>::constant(&Poset::chain(n)?).microsupport()?.sets(Kind::Shriek);
    assert_eq!(sets(3)?.iter().map(ToString::to_string).collect::<Vec<_>>(), ["{2}", "{1, 2}", "{0, 1, 2}"]);
    refused(sets(21), &["limit of 20"]);
    Ok(())
}
