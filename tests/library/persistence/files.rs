//! The formats of filtrations, and the pictures.

use std::io::Write;

use posheaf::io::{Filtration, parse_filtration};
use posheaf::persistence::ExtendedBarcode;
use posheaf::prelude::*;
use posheaf::render::Hasse;

use crate::refused;

/// A hollow triangle at (0, 0), which is filled at (1, 0) and at (0, 1).
const SCC: &str = "scc2020\n2\n2 3 3\n1 0 ; 0 1:-1 2\n0 1 ; 0 1:-1 2\n0 0 ; 0:-1 1\n0 0 ; 0:-1 2\n0 0 ; 1:-1 2\n";
const FIREP: &str = "2 3 3\n1 0 ; 0 1 2\n0 1 ; 0 1 2\n0 0 ; 0 1\n0 0 ; 0 2\n0 0 ; 1 2\n";
const SIMPLICES: &str = "2 1 0 ; 0 1 1 0 3 3\n0 ; 0 0\n1 ; 0 0\n2 ; 0 0\n0 1 ; 0 0\n0 2 ; 0 0\n1 2 ; 0 0\n";
const ZIGZAG: &str = "i 0\ni 1\ni 0 1\nd 0 1\n";

fn complex<F: Field>(text: impl AsRef<[u8]>) -> Result<GradedComplex<F>> {
    match parse_filtration(text)? {
        Filtration::Complex(complex) => Ok(complex),
        other => panic!("{other:?} is no complex"),
    }
}

fn grades<F: Field>(text: impl AsRef<[u8]>) -> Result<String> {
    let module = complex::<F>(text)?.homology(1)?;
    Ok(format!("{:?}", [0, 1, 2].map(|term| module.grades(term))))
}

fn gzipped(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn every_format_gives_the_same_module() -> Result<()> {
    let expected = "[[(0, 0)], [(0, 1), (1, 0)], [(1, 1)]]";
    let texts = [
        SCC.to_owned(),
        format!("{SCC}0 0\n0 0 ;\n0e0 -0.0;"),
        format!("\u{feff}# a comment\n\n{}", SCC.replace(" ;", "\t").replace('\n', " # more\r\n")),
        format!("--datatype firep\n--xlabel a b\n--xbins 0\n\n{FIREP}"),
        format!("firep\nfirst\nsecond\n{FIREP}"),
        format!("firep\nfirst\nsecond\n0 0 {FIREP}"),
        SCC.replace("2 3 3\n1 0 ; 0 1:-1 2\n0 1 ;", "1 3 3\n1 0 2 2 0 1 ;"),
        format!("--type bifiltration\n{SIMPLICES}"),
        format!("--numthreads 2\n-b\n-k\n--maxdist 0.5\n--bifil function\n--datatype bifiltration\n{SIMPLICES}"),
        format!("bifiltration\nfirst\nsecond\n{SIMPLICES}"),
    ];
    for text in texts {
        assert_eq!(grades::<Gf2>(&text)?, expected);
        assert_eq!(grades::<Gf2>([gzipped(&text[..12]), gzipped(&text[12..])].concat())?, expected);
    }
    assert_eq!(grades::<Rational>(SCC.replace("; 0 1:-1 2", "; 0:1/2 1:-1/2 2:1/2"))?, expected);
    let cycle = &complex::<Gf3>(format!("--datatype bifiltration\n{SIMPLICES}"))?.homology(1)?.cycles()[0];
    assert_eq!(cycle.to_string(), "[0 1] + (2)·[0 2] + [1 2]");
    Ok(())
}

#[test]
fn a_reversed_parameter_descends_and_is_written_back() -> Result<()> {
    let (scc, firep) = (SCC.replace("0 1 ;", "0 -1 ;"), FIREP.replace("0 1 ;", "0 -1 ;"));
    let texts = [
        scc.replace("2 3 3\n", "2 3 3\n--reverse 2\n"),
        scc.replace("2 3 3\n", "--reverse 2\n2 3 3\n"),
        format!("--datatype firep\n--yreverse\n{firep}"),
        format!("firep\nfirst\n[-] second\n{firep}"),
        format!("firep\n[ + ] first\n[ - ]second\n{firep}"),
    ];
    for text in texts {
        let module = complex::<Gf2>(&text)?.homology(1)?;
        assert_eq!(grades::<Gf2>(module.to_scc()?)?, "[[(0, 0)], [(0, -1), (1, 0)], [(1, -1)]]");
        assert_eq!([0.5, -0.5, -1.0].map(|y| module.dimension([0.0, y]).unwrap()), [0, 1, 0]);
        assert_eq!(module.rank([0, 0], [0.5, -0.5])?, 1);
        assert_eq!(module.barcode_along([0, 0], [1, -4])?.bars()[0].to_string(), "H1 [0, 0.25)");
        assert_eq!(module.hom(&module)?.len(), 1);
        refused(module.hom(&complex::<Gf2>(SCC)?.homology(1)?), &["directions"]);
    }
    let descending = complex::<Gf3>("scc2020\n1\n--reverse 1\n1 2\n1 ; 0 1:-1\n5\n3")?.barcode()?;
    assert_eq!(format!("{:?}", descending.bars()), "[H0 [5, -∞), H0 [3, 1)]");
    Ok(())
}

#[test]
fn a_grade_that_is_never_reached_does_not_count() -> Result<()> {
    let filled_once = "[[(0, 0)], [(1, 0)], []]";
    for never in ["inf inf", "0 +Infinity", "INF -inf", "inf 0 0 inf"] {
        assert_eq!(grades::<Gf3>(SCC.replace("0 1 ;", &format!("{never} ;")))?, filled_once);
        let simplices = SIMPLICES.replace("0 1 1 0", &format!("{never} 1 0"));
        assert_eq!(grades::<Gf3>(format!("--datatype bifiltration\n{simplices}"))?, filled_once);
    }
    let descending = SCC.replace("2 3 3\n", "2 3 3\n--reverse 2\n").replace("0 1 ;", "0 -inf ;");
    assert_eq!(grades::<Gf3>(descending)?, filled_once);
    // A decimal is exact, even where no float is that large.
    assert_eq!(complex::<Gf3>(SCC.replace("0 1 ;", "0 1e999 ;"))?.homology(1)?.betti(), [1, 2, 1]);

    let two_points = complex::<Gf3>("scc2020\n1\n1 3\ninf ; 1 2:-1\ninf\n0\n1")?;
    assert_eq!(format!("{:?}", two_points.barcode()?.bars()), "[H0 [0, ∞), H0 [1, ∞)]");
    assert_eq!(complex::<Gf3>("scc2020\n2\n1 2\ninf inf ; 0 1:-1")?.homology(1)?.betti(), [0, 0, 0]);
    Ok(())
}

#[test]
fn a_bifiltration_answers_from_its_lowest_dimension_on() -> Result<()> {
    // The faces of a 4-simplex. Each enters at the sum of its vertices, and at its size.
    let from_dimension = |lowest: u32| {
        let mut text = "--datatype bifiltration\n".to_owned();
        for set in (1..32u32).filter(|set| set.count_ones() > lowest) {
            let vertices: Vec<u32> = (0..5).filter(|vertex| set >> vertex & 1 == 1).collect();
            vertices.iter().for_each(|vertex| text += &format!("{vertex} "));
            text += &format!("; {} {}\n", vertices.iter().sum::<u32>(), vertices.len());
        }
        complex::<Gf3>(text)
    };
    let whole = from_dimension(0)?;
    for lowest in 1..4 {
        let part = from_dimension(lowest)?;
        for degree in 0..lowest {
            refused(part.homology(degree.into()), &["grades", "leaves out"]);
        }
        for degree in lowest..4 {
            let [found, expected] = [part.homology(degree.into())?, whole.homology(degree.into())?];
            assert!(!expected.grades(0).is_empty());
            assert_eq!([0, 1, 2].map(|term| found.grades(term)), [0, 1, 2].map(|term| expected.grades(term)));
        }
        refused(part.barcode_along([0, 0], [1, 1]), &["grades", "leaves out"]);
    }
    let without_edges = "--datatype bifiltration\n0 ; 0 0\n1 ; 0 0\n2 ; 0 0\n0 1 2 ; 0 0";
    refused(complex::<Gf3>(without_edges), &["line 5: its face `1 2` has no line"]);
    Ok(())
}

#[test]
fn a_zigzag_may_start_with_its_number_of_steps() -> Result<()> {
    let Filtration::Zigzag(zigzag) = parse_filtration::<Gf2>(format!("4\n{ZIGZAG}"))? else { panic!("no zigzag") };
    assert_eq!(zigzag.barcode::<Gf2>().bars().len(), 3);
    Ok(())
}

/// The warnings, as text.
fn doubts<F: Field>(text: &str) -> Vec<String> {
    parse_filtration::<F>(text).unwrap().warnings().iter().map(ToString::to_string).collect()
}

#[test]
fn a_file_for_the_field_of_two_warns_over_another() -> Result<()> {
    let circle = "scc2020\n2\n3 3 0\n1 1 ; 0 1\n1 1 ; 0 2\n1 1 ; 1 2\n0 0 ;\n0 0 ;\n0 0 ;\n";
    let repeated_position = "scc2020\n2\n1 1 0\n1 1 ; 0 0\n0 0 ;\n";
    let firep = "firep\nx\ny\n0 1 2\n0 0 ; 0 1\n";
    for (text, line) in [(circle, "line 3"), (repeated_position, "line 3"), (firep, "line 4")] {
        assert_eq!(doubts::<Gf2>(text), [""; 0]);
        for found in [doubts::<Gf3>(text), doubts::<Rational>(text)] {
            assert!(found.len() == 1 && found[0].starts_with(line) && found[0].contains("GF(2)"), "{found:?}");
        }
    }
    let path = circle.replace("3 3 0\n1 1 ; 0 1\n", "2 3 0\n");
    for text in [&circle.replace("; 0 1", "; 0:1 1"), &path, SCC, ZIGZAG] {
        assert_eq!(doubts::<Rational>(text), [""; 0], "{text}");
    }

    // Every coefficient of this presentation is 1, and it is another module over GF(2).
    let module = complex::<Gf3>(circle)?.homology(1)?;
    assert_ne!(module.betti(), complex::<Gf2>(circle)?.homology(1)?.betti());
    assert_eq!(doubts::<Gf3>(&module.to_scc()?), [""; 0]);
    assert_eq!(grades::<Gf3>(module.to_scc()?)?, grades::<Gf3>(circle)?);
    assert!(!complex::<Gf2>(circle)?.homology(1)?.to_scc()?.contains(':'));
    Ok(())
}

#[test]
fn an_empty_block_below_the_vertices_warns() -> Result<()> {
    let triangle = "scc2020\n2\n1 3 3 0\n2 0 ; 0 1 2\n1 0 ; 0 1\n1 0 ; 0 2\n1 0 ; 1 2\n0 0 ;\n0 0 ;\n0 0 ;\n";
    let found = doubts::<Gf2>(triangle);
    assert!(found.len() == 1 && found[0].starts_with("line 3") && found[0].contains("remove the last 0"), "{found:?}");
    let settled = triangle.replace("3 3 0", "3 3");
    assert_eq!(complex::<Gf2>(triangle)?.homology(2)?.grades(0), complex::<Gf2>(&settled)?.homology(1)?.grades(0));

    let presentation = "scc2020\n2\n1 2 0\n1 1 ; 0 1\n0 1 ;\n1 0 ;\n";
    let resolution = "scc2020\n2\n1 2 1 0\n1 1 ; 0 1\n0 1 ; 0\n1 0 ; 0\n0 0 ;\n";
    for text in [&settled, presentation, resolution, &presentation.replace("2 0", "2 0 0")] {
        assert_eq!(doubts::<Gf2>(text), [""; 0], "{text}");
    }
    Ok(())
}

#[test]
fn a_broken_file_is_refused_with_its_line() {
    let broken = |old: &str, new: &str| SCC.replacen(old, new, 1);
    let simplices = |old: &str, new: &str| format!("--datatype bifiltration\n{}", SIMPLICES.replacen(old, new, 1));
    let long_simplex: String = (0..10_000).map(|vertex| format!("{vertex} ")).collect();
    let cases = [
        ("0 1 2".to_owned(), "line 1: a filtration starts with"),
        ("scc2020".to_owned(), "line 1: the file ends"),
        ("scc2020\n2".to_owned(), "line 2: the file ends"),
        (broken("\n2\n", "\n0\n"), "line 2: the number of parameters"),
        (broken("2 3 3", "2 3 x"), "line 3: `x` is not the size"),
        (broken("2 3 3", "2 3 99999999999"), "line 3: the number of cells is past"),
        (broken("2 3 3", "2 4 3"), "line 8: the file ends here, after 5 of the 9"),
        (broken("2 3 3", "2 2 0"), "line 8: the sizes of the blocks add up to 4"),
        (broken("2 3 3", "2 3 3\n--reverse 3"), "line 4: there is no parameter 3"),
        (broken("2 3 3", "2 3 3\n--flip 1"), "line 4: the only flag"),
        (broken("1 0 ;", "1 ;"), "line 4: a grade has 2 values"),
        (broken("1 0 ;", "1 0 0 ;"), "line 4: a grade has 2 values"),
        (broken("1 0 ;", "1 -inf ;"), "line 4: `-inf` comes before every value of parameter 2"),
        (broken("2 3 3\n1 0", "2 3 3\n--reverse 1\ninf 0"), "line 5: `inf` comes before every value of parameter 1"),
        (broken("1 0 ;", "1 nan ;"), "line 4: `nan` is not a finite number"),
        (broken("1 0 ;", "inf x ;"), "line 4: `x` is not a finite number"),
        (broken("0 0 ; 0:-1 1", "inf 0 ; 0:-1 1"), "line 4: it enters at (1, 0), where its face `0`"),
        (broken("1 0 ;", ";"), "line 4: a grade has 2 values"),
        (broken("\n2\n", "\n1\n"), "line 6: a grade has 1 value"),
        ("scc2020\n1\n2 1\n0 ;\n0 ;\n1 ; 0 1".to_owned(), "line 6: this cell has a boundary, but no cells are below"),
        (format!("scc2020\n2\n{FIREP}"), "line 4: its boundary is not a cycle over GF(3); a file without coefficients"),
        (format!("--datatype firep\n1 {FIREP}"), "line 2: an FIRep starts"),
        (format!("--datatype firep\n--function balldensity[]\n{FIREP}"), "line 2: the flag `--function"),
        (format!("5\n{ZIGZAG}"), "line 1: this line announces 5 steps, but the file has 4"),
        (format!("--type bifiltration\n{long_simplex}; 0 0"), "line 2: the size of the faces that the file leaves out"),
        (broken("1 0 ;", "1 1e99999 ;"), "line 4: the exponent"),
        (broken("1 0 ;", "1 -1 ;"), "line 4: it enters at (1, -1), where its face `0`"),
        (broken("1:-1 2", "1:-1 3"), "line 4: there is no position 3"),
        (broken("1:-1 2", "1:1/3 2"), "line 4: `1/3` is not a scalar of GF(3)"),
        (broken("1:-1 2", "1 2"), "line 4: its boundary is not a cycle over GF(3)"),
        ("--datatype points\n0 0".to_owned(), "line 1: of RIVET's types"),
        (
            format!("bifiltration\n# of points\nsize\n{SIMPLICES}"),
            "line 4: `bifiltration` must be followed by two labels",
        ),
        (format!("--type firep\n--type bifiltration\n{FIREP}"), "line 2: the file is given a second type"),
        ("--xlabel a\n0 0".to_owned(), "line 1: the flags must have"),
        (format!("--datatype firep\n--xbins 20\n{FIREP}"), "line 2: the flag `--xbins 20`"),
        ("--datatype firep\n1 1".to_owned(), "line 2: an FIRep starts"),
        (simplices("1 2 ; 0 0\n", ""), "line 2: its face `1 2` has no line"),
        (simplices("1 2 ; 0 0", "1 2 ; 0 1"), "line 2: it enters at (1, 0), where its face `1 2`"),
        (simplices("1 2 ; 0 0", "2 0 ; 0 0"), "line 8: the simplex `0 2` is given twice"),
        (simplices("3 3", "3"), "line 2: a line has vertices"),
        (simplices("2 1 0", "2 1 1"), "line 2: the vertex `1` is given twice"),
        (ZIGZAG.replace("d 0 1", "d 1"), "line 4: `1` cannot be deleted"),
        (ZIGZAG.replace("d 0 1", "x 1"), "line 4: a step starts with"),
        (ZIGZAG.replace("i 1", "i -1"), "line 2: `-1` is not the number of a vertex"),
    ];
    for (text, message) in cases {
        refused(parse_filtration::<Gf3>(text), &[message]);
    }
    refused(parse_filtration::<Gf3>("# nothing"), &["empty"]);
    refused(parse_filtration::<Gf3>(&gzipped(SCC)[..30]), &["gzip", "cut short"]);
    let without_vertices = complex::<Gf3>(SCC).unwrap();
    refused(without_vertices.homology(0), &["grades", "degree 0"]);
    refused(without_vertices.barcode_along([0, 0], [1, 1]), &["grades", "degree 0"]);
}

#[test]
fn no_change_of_a_few_bytes_causes_a_panic() {
    let mut rng = fastrand::Rng::with_seed(1);
    let samples = [
        SCC.to_owned(),
        format!("--datatype firep\n{FIREP}"),
        format!("bifiltration\nx\ny\n{SIMPLICES}"),
        ZIGZAG.to_owned(),
    ];
    let mut accepted = 0;
    for sample in samples.iter().cycle().take(4000) {
        let mut bytes = sample.clone().into_bytes();
        for _ in 0..rng.usize(1..3) {
            let at = rng.usize(..bytes.len());
            bytes.splice(at..at + rng.usize(..2), rng.choice(*b"0123 \n;:-.e#id\xff"));
        }
        match parse_filtration::<Gf2>(bytes) {
            Ok(Filtration::Complex(complex)) => accepted += usize::from(complex.homology(1).is_ok()),
            Ok(Filtration::Zigzag(zigzag)) => accepted += zigzag.barcode::<Gf2>().bars().len().min(1),
            _ => {}
        }
    }
    assert!((200..3000).contains(&accepted), "{accepted}");
}

/// The shapes in each group of one class, and all the text.
fn read_picture(svg: &str, class: &str) -> (Vec<Vec<[f64; 2]>>, String) {
    let document = roxmltree::Document::parse(svg).unwrap();
    let place = |shape: roxmltree::Node| {
        let corner = shape.attribute("points").and_then(|points| points.split(' ').next()?.split_once(','));
        let (x, y) = corner
            .or(shape.attribute("cx").zip(shape.attribute("cy")))
            .or(shape.attribute("x").zip(shape.attribute("y")))?;
        Some([x, y].map(|number| number.parse().unwrap()))
    };
    let groups =
        document.descendants().filter(|node| node.attribute("class").is_some_and(|own| own.starts_with(class)));
    let shapes = groups.map(|group| group.children().filter_map(place).collect()).collect();
    (shapes, document.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect())
}

#[test]
fn pictures_put_each_mark_in_its_place() -> Result<()> {
    let svg = complex::<Gf3>(SCC)?.homology(1)?.to_svg()?;
    let (marks, text) = read_picture(&svg, "betti");
    assert_eq!(marks.iter().map(Vec::len).collect::<Vec<_>>(), [1, 2, 1]);
    let (generator, syzygy) = (marks[0][0], marks[2][0]);
    assert!(
        generator[0] < syzygy[0] && generator[1] > syzygy[1] && text.contains("GF(3)") && text.contains("dimension 1")
    );
    let shaded = &read_picture(&svg, "hilbert").0[0];
    assert!(
        shaded.len() > 100
            && shaded
                .iter()
                .all(|[x, y]| (x - generator[0]).abs() < 3.0 && (syzygy[1] - 3.0..generator[1]).contains(y))
    );

    let circle = SimplicialComplex::sphere(1)?;
    let (marks, text) =
        read_picture(&GradedComplex::<Gf2>::from_vertices(&circle, |v| v.position())?.barcode()?.to_svg(), "bars");
    assert!(
        marks[0][0][0] < marks[1][0][0]
            && marks[0][0][1] == 0.0
            && text.contains("H1, 1 bar")
            && text.contains("never dies")
    );
    assert_eq!(read_picture(&ExtendedBarcode::<Gf2>::new(&circle, |v| v.position())?.to_svg(), "bars").0.len(), 2);
    let close = Module::<Gf2>::from_presentation([[1700000000.0, 1.00001]], [[1700000100.0, 1.00003]], [[1]])?;
    let (_, text) = read_picture(&close.to_svg()?, "betti");
    assert!(text.contains("1700000040") && text.contains("1.000020"), "{text}");
    for extreme in ["1e400", "1e-400", "0"] {
        let svg = Module::<Gf2>::from_presentation([["0", "0"]], [[extreme, "1"]], [[1]])?.to_svg()?;
        assert!(!svg.contains("NaN") && !svg.contains("inf"));
    }

    let named = CellComplex::from(&SimplicialComplex::from_facets([["<a>", "b&"]])?);
    let conley = GradedComplex::<Gf2>::from_multivector_field(&named, [[]; 0])?.conley_complex()?;
    let (sets, text) = read_picture(&Hasse::conley_morse_graph(&conley)?.to_svg()?, "element");
    assert!(sets.len() == 3 && text.contains("<a> b&") && text.contains("CH = {1: 1}"));
    Ok(())
}
