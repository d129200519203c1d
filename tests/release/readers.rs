//! Spaces from files, in every documented format.

use posheaf::io::*;
use posheaf::*;
use serde_json::json;

use crate::common::{Outcome, Scratch, assert_json, circle, graded, names, pairs};

#[test]
fn every_format_of_facets_is_read() -> Result<()> {
    let utf16: Vec<u8> = "\u{feff}1 2 3\r\n3 4\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files: [&[u8]; 19] = [
        b"# a triangle with a tail\n1 2 3\n\n3 4\n",
        b"1,2,3\n3,4,\n",
        b"sep=;\n1;2;3\n3;4\n",
        b"1\t2\t3\r3\t4\r1\t2",
        b"+1 \"2\" 3.0\n3 4.000000000000000000e+00\n",
        &utf16,
        b"facets := [ [ 1 .. 3 ], [ 3, 4 ] ];",
        b"manifold_2_4_1=[[1,2,3],[3,4]]",
        b"{(1, 2, 3), (3, 4)}",
        b"SimplicialComplex([[1, 2, 3], [3, 4]])",
        b"[frozenset({1, 2, 3}), frozenset({3, 4})]",
        b"-- from Macaulay2\no1 = {{1, 2, 3}, {3, 4}}",
        b"{1 2 3}\n{3 4}\n",
        b"[1, 2, 3]\n[3, 4]\n",
        br#"{"FACETS": [[1, 2, 3], [3, 4]]}"#,
        br#"{"INPUT_FACES": [[1, 2, 3], [3, 4]]}"#,
        br#"{"FACETS": [[0, 1, 2], [2, 3]], "VERTEX_INDICES": [1, 2, 3, 4]}"#,
        br#"{"FACETS": [[0, 1], [1, 2, 3]], "VERTEX_LABELS": ["4", "3", "2", "1"]}"#,
        b"_type SimplicialComplex\n\nFACETS\n{0 1 2}\n{2 3}\n\nVERTEX_LABELS\n1 2 3 4\n",
    ];
    for file in files {
        let space: FileSpace = parse_space(file, &ReadOptions::new())?;
        let complex: Option<&SimplicialComplex> = space.complex();
        assert_eq!(names(complex.unwrap().facets()), ["1 2 3", "3 4"], "{}", String::from_utf8_lossy(file));
    }
    Ok(())
}

#[test]
fn vertices_have_names() -> Result<()> {
    let files: [(&[u8], &[&str]); 5] = [
        (b"simplicialComplex {a*b*c, c*d}", &["a b c", "c d"]),
        (b"# no header\nb 10 a 9\n", &["9 10 a b"]),
        (b"# no header\n\"New York\" x_1\n", &["New York x_1"]),
        (b"# no header\n\xe9 a\n", &["a é"]),
        (b"[]", &[]),
    ];
    for (file, facets) in files {
        assert_eq!(names(parse_space(file, &ReadOptions::default())?.complex().unwrap().facets()), facets);
    }
    Ok(())
}

#[test]
fn meshes_are_read() -> Result<()> {
    let corners = "0 0 0\n1 0 0\n0 1 0\n1 1 0\n";
    let triangles = parse_space(format!("OFF\n4 2 0\n{corners}3 0 1 2\n3 1 3 2\n"), &ReadOptions::new())?;
    assert_eq!(names(triangles.complex().unwrap().facets()), ["0 1 2", "1 2 3"]);
    let square = parse_space(format!("OFF\n4 1 0\n{corners}4 0 1 3 2\n"), &ReadOptions::new())?;
    assert!(square.complex().is_none() && square.len() == 9);
    assert_eq!(square.element("0 1 3 2")?.lower_covers().len(), 4);
    Ok(())
}

#[test]
fn every_format_of_relations_is_read() -> Result<()> {
    let files = [
        "a b\nb c\na c\n",
        "a < b < c\n",
        "[['a', 'b'], ['b', 'c']]",
        "poset {{a, b}, {b, c}}",
        "Poset((['a', 'b', 'c'], [['a', 'b'], ['b', 'c']]))",
    ];
    for file in files {
        let space = parse_space(file, &ReadOptions::new().relations(true))?;
        assert_eq!(pairs(space.covers()), ["a ≤ b", "b ≤ c"], "{file}");
        assert!(space.complex().is_none());
    }
    let space = parse_space("(0,1) < (1,1)\ne\n", &ReadOptions::new().relations(true))?;
    assert_eq!(names(space.elements()), ["(0,1)", "(1,1)", "e"]);
    let poset: &Poset = &space;
    assert_eq!((poset, poset), (Space::poset(&space), &Poset::from(space.clone())));
    Ok(())
}

#[test]
fn options_pick_a_list_and_bound_its_size() -> Result<()> {
    let ReadOptions { relations, name, max_faces, .. } = ReadOptions::default();
    assert_eq!((relations, name, max_faces), (false, None::<String>, limits::FACES));
    let options: ReadOptions = ReadOptions::new().relations(false).name("edge").max_faces(3_usize);
    let mut assigned = ReadOptions::new();
    (assigned.relations, assigned.name, assigned.max_faces) = (false, Some("edge".to_string()), 3);
    assert_eq!(assigned, options);

    let folder = Scratch::new("readers");
    let file = folder.write("lists.g", "edge := [[1, 2]];\ntriangle := [[1, 2, 3]];\n");
    let edge: FileSpace = read_space(&file, &options)?;
    assert_eq!(edge.len(), 3);
    assert!(read_space(&file, &ReadOptions::new()).is_err());
    let error = read_space(file.to_str().unwrap(), &options.name(String::from("triangle"))).unwrap_err();
    assert!(matches!(error.root(), Error::Limit { limit: 3, .. }), "{error}");
    Ok(())
}

#[test]
fn written_facets_are_read_back() -> Outcome {
    let mut file: Vec<u8> = Vec::new();
    let written: std::io::Result<()> = write_facets(&circle(), &mut file);
    written?;
    assert_eq!(parse_space(file, &ReadOptions::new())?.complex(), Some(&circle()));
    Ok(())
}

#[test]
fn the_field_of_a_summary_is_chosen_at_run_time() -> Outcome {
    let (plane, mut steps) = (SimplicialComplex::projective_plane(), Vec::new());
    let summary: Summary = resolve(&plane, FieldChoice::prime(2)?, |step: &str| steps.push(step.to_string()));
    assert!(!steps.is_empty());
    let Summary { field, elements, generators, hypercohomology, .. } = summary.clone();
    assert_eq!((field, elements), (FieldChoice::prime(2)?, 31_usize));
    assert_eq!([generators, hypercohomology], [graded([(0, 10), (1, 15), (2, 6)]), graded([(0, 1), (1, 1), (2, 1)])]);
    let expected = json!({
        "field": 2, "elements": 31,
        "generators": {"0": 10, "1": 15, "2": 6}, "hypercohomology": {"0": 1, "1": 1, "2": 1},
    });
    assert_json(&serde_json::to_value(&summary)?, &expected);
    for field in [FieldChoice::RATIONALS, FieldChoice::prime(3)?] {
        assert_eq!(resolve(&plane, field, |_| ()).hypercohomology, graded([(0, 1)]));
    }
    Ok(())
}
