//! Supports, microsupports and Morse theory.

use std::ops::Range;

use posheaf::microlocal::*;
use posheaf::*;
use serde_json::json;

use crate::common::{F, Outcome, arrow, assert_json, assert_table, circle, graded, names, pairs, simple};

/// The constant sheaf on a circle, along a height with its minimum at 10 and its maximum at 30.
pub fn height_on_a_circle() -> Morse<F> {
    let height: MonotoneMap = MonotoneMap::lower_star(&circle(), [(0, 10), (1, 20), (2, 30)]).unwrap();
    Derived::<F>::constant(&circle()).morse(&height).unwrap()
}

#[test]
fn an_object_has_two_supports_and_microsupports() -> Result<()> {
    let poset = arrow();
    let (object, a) = (simple(&poset, "b"), poset.locally_closed(["a"])?);
    let microsupport: Microsupport<F> = object.microsupport()?;
    assert_eq!(microsupport.poset(), &poset);
    for kind in [Kind::Shriek, Kind::Star] {
        let (support, at_a, intervals): (&[&str], _, &[&str]) = match kind {
            Kind::Shriek => (&["a", "b"], graded([(1, 1)]), &["a ≤ a", "b ≤ b"]),
            Kind::Star => (&["b"], graded([]), &[]),
        };
        let found: Subset = object.support(kind);
        assert_eq!(names(found.elements()), support);
        assert_eq!(microsupport.cohomology(kind, &a)?, at_a);
        assert_eq!(microsupport.contains(kind, &a)?, !at_a.is_zero());
        assert_eq!(microsupport.contains(kind, &poset.whole())?, false);
        assert_eq!(microsupport.contains_strictly(kind, &poset.whole())?, kind == Kind::Shriek);
        let (found, sets): (Vec<(Element, Element)>, Vec<LocallyClosed>) =
            (microsupport.intervals(kind), microsupport.sets(kind)?);
        assert_eq!(pairs(found), intervals);
        assert_eq!(sets.len(), intervals.len());
    }

    let (propagation, strata): (Vec<(Element, Element)>, Vec<LocallyClosed>) =
        (object.propagation_set(), object.stratification());
    assert_eq!(pairs(propagation), ["a ≤ a", "b ≤ b"]);
    assert_eq!(strata, [poset.locally_closed(["b"])?, a]);
    Ok(())
}

#[test]
fn morse_functions_come_from_levels_values_and_matchings() -> Result<()> {
    let space = circle();
    let levels: MonotoneMap = MonotoneMap::from_levels(&space, [vec!["0", "1", "0 1"], vec!["2", "0 2", "1 2"]])?;
    assert_eq!((levels.target(), levels.apply("0 2")?.index()), (&Poset::chain(2)?, 1));
    let values: MonotoneMap = MonotoneMap::lower_star(&space, [(0, 0.5), (1, -1.5), (2, 0.5)])?;
    assert_eq!(pairs(values.target().covers()), ["-1.5 ≤ 0.5"]);
    assert_eq!(names(values.fibre(-1.5)?.elements()), ["1"]);

    let matching: MonotoneMap = MonotoneMap::from_matching(&space, [(1, [0, 1]), (2, [0, 2])])?;
    assert_eq!(names(matching.target().elements()), ["0", "1 2", "1 → 0 1", "2 → 0 2"]);
    let critical = Derived::<F>::constant(&space).morse(&matching)?.critical(Kind::Star);
    assert_table(critical, &[("0", graded([(0, 1)])), ("1 2", graded([(1, 1)]))]);
    Ok(())
}

#[test]
fn three_filtrations_change_at_critical_levels() -> Result<()> {
    const ALL: [Filtration; 3] = Filtration::ALL;
    let morse: Morse<F> = height_on_a_circle();
    let function: &MonotoneMap = morse.function();
    assert_eq!(function.apply([0, 1])?.name(), "20");
    assert_table(morse.critical(Kind::Star), &[("10", graded([(0, 1)])), ("30", graded([(1, 1)]))]);
    assert_table(morse.critical(Kind::Shriek), &[("10", graded([(1, 1)])), ("30", graded([(0, 1)]))]);

    assert_eq!(ALL, [Filtration::SublevelShriek, Filtration::SublevelStar, Filtration::SuperlevelStar]);
    for filtration in ALL {
        // The kind, the degree of the class that lives at every level, and the bars.
        let (kind, degree, expected): (Kind, Degree, [(Degree, Range<usize>); 2]) = match filtration {
            Filtration::SublevelShriek => (Kind::Shriek, 1, [(0, 2..3), (1, 0..3)]),
            Filtration::SublevelStar => (Kind::Star, 0, [(0, 0..3), (1, 2..3)]),
            Filtration::SuperlevelStar => (Kind::Shriek, 0, [(0, 0..3), (1, 0..1)]),
            _ => unreachable!("a filtration of a later release"),
        };
        assert_eq!(filtration.kind(), kind);
        assert_eq!(morse.cohomology(filtration, 20)?, graded([(degree, 1)]));
        let map: Matrix<F> = morse.map(filtration, 10, 30, degree)?;
        assert_eq!((map.shape(), map.rank()), ((1, 1), 1));

        let barcode: Barcode = morse.barcode(filtration)?;
        let (field, levels, bars): (&str, &Poset, &[Bar]) = (barcode.field(), barcode.levels(), barcode.bars());
        assert_eq!((barcode.filtration(), field, levels), (filtration, "GF(3)", function.target()));
        let found: Vec<(Degree, Range<usize>)> =
            bars.iter().map(|Bar { degree, positions, .. }| (*degree, positions.clone())).collect();
        assert_eq!(found, expected);
    }
    // This filtration's maps go down, from the circle to its lowest point.
    assert_eq!(morse.map(Filtration::SublevelStar, 10, 30, 1)?.shape(), (0, 1));
    Ok(())
}

#[test]
fn the_morse_table_has_a_row_for_each_level() -> Outcome {
    let table: MorseTable = height_on_a_circle().table();
    let (field, rows): (&str, &[MorseRow]) = (table.field(), table.rows());
    assert_eq!((field, rows.len()), ("GF(3)", 3));
    let MorseRow { level, shriek, star, sublevel_shriek, sublevel_star, superlevel_star, .. } = rows[0].clone();
    assert_eq!(Element::name(&level), "10");
    assert_eq!(
        [shriek, star, sublevel_shriek, sublevel_star, superlevel_star],
        [graded([(1, 1)]), graded([(0, 1)]), graded([(1, 1)]), graded([(0, 1)]), graded([(0, 1), (1, 1)])]
    );
    let middle = json!({
        "shriek": {}, "star": {}, "sublevel_shriek": {"1": 1}, "sublevel_star": {"0": 1}, "superlevel_star": {"0": 1},
    });
    assert_json(&serde_json::to_value(&rows[1])?, &middle);
    Ok(())
}

#[test]
fn the_morse_inequalities_hold() -> Result<()> {
    // Along the identity, every simplex is critical.
    let morse = Derived::<F>::constant(&circle()).morse(&MonotoneMap::identity(&circle()))?;
    let report: MorseInequalities = morse.inequalities(Kind::Star);
    assert_eq!((report.global(), report.critical()), (&graded([(0, 1), (1, 1)]), &graded([(0, 3), (1, 3)])));
    assert!(report.hold());
    let inequalities: Vec<Inequality> = report.inequalities();
    let sums: Vec<(Degree, i64, i64)> =
        inequalities.iter().map(|&Inequality { degree, global, critical, .. }| (degree, global, critical)).collect();
    assert_eq!(sums, [(0, 1, 3), (1, 0, 0), (2, 0, 0)]);
    Ok(())
}
