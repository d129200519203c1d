//! Worksheets: every key of every section, and the shape of every answer.

use posheaf::io::*;
use posheaf::*;
use serde_json::{Value, json};

use crate::common::{F, Outcome, Scratch, assert_json, graded, released, says};

/// Only what a question needs is computed, so all the tests share these definitions.
const DEFINITIONS: &str = include_str!("files/definitions.toml");

fn run(sheet: Result<Worksheet>) -> Value {
    serde_json::to_value(sheet.unwrap().run(|_| ()).unwrap()).unwrap()["answers"].take()
}

fn ask(question: &str) -> Value {
    run(Worksheet::parse(format!("{DEFINITIONS}\n[ask]\nanswer = {{ {question} }}")))["answer"].take()
}

#[track_caller]
fn assert_answers(cases: &[(&str, Value)]) {
    for (question, expected) in cases {
        let found = ask(question);
        assert!(says(&found, expected), "{question}\nexpected {expected}\n   found {found}");
    }
}

/// For a list whose order is not promised.
#[track_caller]
fn assert_unordered(found: &Value, expected: Value) {
    let (found, expected) = (found.as_array().unwrap(), expected.as_array().unwrap());
    assert_eq!(found.len(), expected.len(), "{found:?}");
    for item in expected {
        assert!(found.iter().any(|found| says(found, item)), "no {item} in {found:?}");
    }
}

#[test]
fn a_worksheet_runs_from_rust() -> Outcome {
    let json = r#"{
        "field": "Q",
        "spaces": {"Circle": {"facets": [[0, 1], [1, 2], [2, 0]]}},
        "objects": {"k": {"constant": "Circle"}},
        "ask": {"second": {"hypercohomology": "k"}, "first": {"summands": "k"}}
    }"#;
    let (sheet, mut steps): (Worksheet, Vec<String>) = (Worksheet::parse(json.as_bytes())?, Vec::new());
    let answers: Answers = sheet.run(|step: &str| steps.push(step.to_string()))?;
    assert!(!steps.is_empty());
    assert_eq!([sheet.field(), answers.field()], [FieldChoice::RATIONALS; 2]);
    assert_eq!(ExactSizeIterator::len(&answers.iter()), 2);
    let listed: Vec<(&str, &Answer)> = answers.iter().collect();
    assert_eq!(listed, [("second", answers.get("second").unwrap()), ("first", answers.get("first").unwrap())]);
    assert_eq!(answers.get("third"), None);
    assert_eq!(serde_json::to_value(listed[1].1)?, json!(1));
    let expected = json!({"field": "Q", "answers": {"second": {"0": 1, "1": 1}, "first": 1}});
    assert_json(&serde_json::to_value(&answers)?, &expected);
    Ok(())
}

#[test]
fn faults_of_spelling_are_refused_before_any_work() {
    for fault in [
        "objects.A = { no_such_key = 'X' }",
        "objects.A = { constant = 'Undefined' }",
        "objects.A = { shift = 'A', by = 1 }",
        "objects.A = { constant = 'X', constant = 'X' }",
    ] {
        let sheet = |line: &str| Worksheet::parse(format!("field = 2\nspaces.X = {{ elements = ['x'] }}\n{line}"));
        assert!(sheet("objects.A = { constant = 'X' }").is_ok() && sheet(fault).is_err(), "{fault}");
    }
}

#[test]
fn every_definition_of_an_object_means_what_it_did() {
    let isomorphic = [
        ["Pb", "Sb"],
        ["by_stalks", "Sa_plus_k"],
        ["by_complex", "Sb"],
        ["by_injectives", "Sb"],
        ["upside_down", "constant_on_Reversed"],
        ["omega", "k1"],
        ["dual", "k1"],
        ["orientation", "k"],
        ["at_most", "k1"],
        ["at_least", "k"],
        ["cohomology", "k"],
        ["source", "k"],
        ["target", "k1"],
        ["cone", "cone_by_class"],
        ["extended", "open_edge"],
        ["exceptional", "supported"],
        ["tensor", "open_edge"],
        ["box", "corner"],
        ["serre", "Ib"],
        ["inverse_serre", "Sb"],
        ["translate", "Sb"],
        ["on_Home", "k"],
    ];
    for [a, b] in isomorphic {
        assert_eq!(ask(&format!("isomorphic = ['{a}', '{b}']")), json!(true), "{a} and {b}");
    }
    assert_answers(&[
        ("isomorphic = ['Sa', 'Sb']", json!(false)),
        ("hypercohomology = 'cone'", json!({"-1": 1, "0": 1})),
        ("stalks = 'folded'", json!({"0": {"0": 1}, "1": {"0": 1}, "0 1": {"0": 2}})),
        ("stalks = 'restricted'", json!({"0 1": {"0": 1}})),
        ("stalks = 'supported'", json!({"0": {"1": 1}})),
        ("stalks = 'homology'", json!({"1": {"-1": 1, "0": 1}})),
        ("stalks = 'crushed'", json!({"1": {"0": 1}})),
        ("hypercohomology = 'sheaf_hom'", json!({"0": 1})),
        ("hypercohomology = 'far'", json!({"-1000000000000000": 1})),
    ]);
}

#[test]
fn perversities_keep_their_names() -> Result<()> {
    // The cone of dimension n on a torus keeps its cohomology up to the degree p(n).
    let cases = [
        (3, "'lower_middle'", json!({"0": 1})),
        (3, "'upper_middle'", json!({"0": 1, "1": 2})),
        (3, "[0, 1]", json!({"0": 1, "1": 2})),
        (4, "'zero'", json!({"0": 1})),
        (4, "'top'", json!({"0": 1, "1": 3, "2": 3})),
    ];
    for (n, perversity, expected) in cases {
        let cone = SimplicialComplex::torus(n - 1, 3)?.cone("apex")?;
        let facets: Vec<Vec<String>> = cone.facets().map(|facet| facet.vertices().unwrap()).collect();
        let sheet = format!(
            "field = 3
            spaces.Cone = {{ facets = {facets:?} }}
            objects.ic = {{ intersection = 'Cone', perversity = {perversity} }}
            ask.cohomology = {{ hypercohomology = 'ic' }}"
        );
        assert_eq!(run(Worksheet::parse(sheet))["cohomology"], expected, "{perversity}");
    }
    Ok(())
}

#[test]
fn every_definition_of_a_morphism_means_what_it_did() {
    assert_answers(&[
        ("rank = 'w'", json!({"0": 1})),
        ("rank = 'one'", json!({"0": 1, "1": 1})),
        ("coordinates = 'two'", json!(["2"])),
        ("coordinates = 'half'", json!(["2"])),
        ("coordinates = 'zero'", json!(["0"])),
        ("coordinates = 'square'", json!([])),
        ("rank = 'w1'", json!({"-1": 1})),
        ("rank = 'w_pushforward'", json!({"0": 1})),
        ("rank = 'w_left_pushforward'", json!({"-1": 1})),
        ("rank = 'one_pullback'", json!({"0": 1})),
        ("rank = 'one_proper_pushforward'", json!({"1": 1})),
        ("rank = 'one_proper_pullback'", json!({"1": 1})),
        ("rank = 'one_exceptional_pullback'", json!({"1": 1})),
        ("rank = 'w_tensor'", json!({"0": 1})),
        ("rank = 'w_sheaf_hom'", json!({"0": 1})),
        ("rank = 'w_external_tensor'", json!({"0": 1, "1": 1})),
        ("rank = 'w_serre'", json!({"-1": 1})),
        ("rank = 'w_translate'", json!({"0": 1})),
        ("rank = 'w_dual'", json!({"0": 1})),
        ("matrices = 'one_a'", json!([{"degree": 0, "rows": ["a"], "columns": ["a"], "matrix": [["1"]]}])),
    ]);
}

#[test]
fn questions_about_objects_keep_their_shapes() {
    assert_answers(&[
        ("hypercohomology = 'Sb'", json!({})),
        ("generators = 'k'", json!({"0": 3, "1": 3})),
        ("multiplicities = 'Sb'", json!({"a": {"1": 1}, "b": {"0": 1}})),
        ("stalks = 'Sb'", json!({"b": {"0": 1}})),
        ("hom = ['Sa', 'Sb']", json!({"1": 1})),
        ("product_rank = ['k', 'k', 'k'], degrees = [0, 1]", json!(1)),
        ("product_rank = ['k', 'k', 'k'], degrees = [1, 1]", json!(0)),
        ("summands = 'by_stalks'", json!(2)),
        ("euler_form = ['Sa', 'Sb']", json!(-1)),
        ("grothendieck_class = 'Sb'", json!({"b": 1})),
        ("coxeter_matrix = 'Arrow'", json!({"elements": ["a", "b"], "matrix": [["0", "-1"], ["1", "-1"]]})),
        ("compact_support = 'k'", json!({"0": 1, "1": 1})),
        ("compact_support = 'k', on = [0, [1, 0], '2 0']", json!({"1": 1})),
        ("borel_moore = 'Circle'", json!({"0": 1, "1": 1})),
        ("borel_moore = 'Circle', on = ['0 1']", json!({"1": 1})),
        (
            "decomposition = 'Ib'",
            json!([{
                "proved_indecomposable": true,
                "multiplicities": {"b": {"0": 1}},
                "stalks": {"a": {"0": 1}, "b": {"0": 1}},
            }]),
        ),
    ]);

    // Each of these has one entry, which is a unit that depends on the basis.
    let is_unit = |matrix: &Value| *matrix == json!([["1"]]) || *matrix == json!([["2"]]);
    let terms = ask("matrices = 'Sb'");
    assert_json(&terms, &json!([{"degree": 0, "labels": ["b"]}, {"degree": 1, "labels": ["a"], "matrix": []}]));
    assert!(is_unit(&terms[0]["matrix"]));
    let sheaves = ask("cohomology_sheaves = 'Ib'");
    let expected = json!([{"degree": 0, "stalks": {"a": 1, "b": 1}, "restrictions": [{"from": "a", "to": "b"}]}]);
    assert_json(&sheaves, &expected);
    assert!(is_unit(&sheaves[0]["restrictions"][0]["matrix"]));
}

#[test]
fn questions_about_supports_keep_their_shapes() {
    let support = ask("support = 'Sb'");
    assert_unordered(&support["shriek"], json!(["a", "b"]));
    assert_unordered(&support["star"], json!(["b"]));
    let intervals = ask("intervals = 'Sa'");
    assert_unordered(&intervals["shriek"], json!([["a", "a"], ["a", "b"]]));
    assert_unordered(&intervals["star"], json!([["a", "a"], ["a", "b"]]));
    assert_unordered(&ask("propagation = 'Ib'"), json!([["a", "a"], ["a", "b"], ["b", "b"]]));
    assert_answers(&[
        ("strata = 'Sa'", json!([["b"], ["a"]])),
        (
            "microsupport = 'Sb', sets = [['a'], ['a', 'b']]",
            json!([{"shriek": {"1": 1}, "star": {}}, {"shriek": {}, "star": {}}]),
        ),
    ]);
}

#[test]
fn questions_about_morse_theory_keep_their_shapes() {
    let rows = json!([
        {
            "shriek": {}, "star": {"0": 1},
            "sublevel_shriek": {}, "sublevel_star": {"0": 1}, "superlevel_star": {"0": 1},
        },
        {
            "shriek": {"0": 1}, "star": {},
            "sublevel_shriek": {"0": 1}, "sublevel_star": {"0": 1}, "superlevel_star": {"0": 1},
        },
    ]);
    let bar = |degree: i64, first: &str, last: &str| json!({"degree": degree, "first": first, "last": last});
    let barcodes = json!({
        "sublevel_shriek": [bar(0, "10", "10"), bar(1, "-1", "10")],
        "sublevel_star": [bar(0, "-1", "10"), bar(1, "10", "10")],
        "superlevel_star": [bar(0, "-1", "10"), bar(1, "-1", "-1")],
    });
    let sum =
        |degree: i64, global: i64, critical: i64| json!({"degree": degree, "global": global, "critical": critical});
    let sides = json!({
        "global": {"0": 1, "1": 1}, "critical": {"0": 2, "1": 2},
        "sums": [sum(0, 1, 2), sum(1, 0, 0), sum(2, 0, 0)], "hold": true,
    });
    let inequalities = json!({"shriek": sides, "star": sides});
    assert_answers(&[
        ("morse = 'Ib', levels = [['a'], ['b']]", rows.clone()),
        ("morse = 'Ib', along = 'steps'", rows),
        ("morse = 'k', along = 'height'", json!([{"level": "-1"}, {"level": "1/2"}, {"level": "10"}])),
        ("barcodes = 'k', along = 'height'", barcodes.clone()),
        ("barcodes = 'k', values = { 0 = -1, 1 = '1/2', 2 = 10 }", barcodes),
        ("inequalities = 'k', along = 'flow'", inequalities.clone()),
        ("inequalities = 'k', matching = [[1, '0 1']]", inequalities),
    ]);
}

#[test]
fn documents_are_answers() {
    let mut cases: Vec<(String, &str)> = Vec::new();
    let mut case = |question: &str, mark| cases.push((question.to_string(), mark));
    case("hasse = 'Arrow', title = 'Heading'", "Heading");
    case("hasse = 'Arrow', format = 'dot', stalks = 'Sa', multiplicities = 'Sb'", "digraph");
    case("hasse = 'Arrow', format = 'svg', intervals = 'Sb', kind = 'shriek'", "<svg");
    case("hasse = 'Arrow', intervals = 'Sa', kind = 'star'", "<svg");
    case("hasse = 'Arrow', strata = 'Sa'", "<svg");
    case("latex = 'k'", "\\");
    case("latex = 'k', degree = 0", "\\");
    case("latex = 'w', degree = 0", "\\");
    for (function, filtration) in [
        ("along = 'height'", "sublevel_shriek"),
        ("values = { 0 = 0, 1 = 1, 2 = 2 }", "sublevel_star"),
        ("matching = [[1, '0 1']]", "superlevel_star"),
        ("levels = [[0, 1, 2], ['0 1', '1 2', '0 2']]", "sublevel_star"),
    ] {
        case(&format!("hasse = 'Circle', {function}"), "<svg");
        case(&format!("hasse = 'Circle', morse = 'k', {function}"), "<svg");
        case(&format!("barcode_svg = 'k', filtration = '{filtration}', {function}"), "<svg");
        case(&format!("latex = 'k', {function}"), "\\");
    }
    for (question, mark) in cases {
        assert!(ask(&question).as_str().unwrap().contains(mark), "{question}");
    }
}

#[test]
fn files_are_read_and_written_beside_the_worksheet() -> Outcome {
    let folder = Scratch::new("worksheets");
    folder.write("lists.g", "edge := [[1, 2]];\ntriangle := [[1, 2, 3]];\n");
    folder.write("order.txt", "a < b < c\n");
    let own = r#"
        [spaces.Listed]
        file = "lists.g"
        format = "facets"
        name = "edge"
        max_faces = 3

        [spaces.Ordered]
        file = "order.txt"
        format = "relations"

        [objects.listed]
        constant = "Listed"

        [objects.ordered]
        constant = "Ordered"

        [ask]
        listed = { multiplicities = "listed" }
        ordered = { multiplicities = "ordered" }
        object = { save = "k", file = "k.json" }
        morphism = { save = "w", file = "w.json" }
        svg = { hasse = "Arrow", file = "arrow.svg" }
        dot = { hasse = "Arrow", file = "arrow.dot" }
        gv = { hasse = "Arrow", file = "arrow.gv" }
        bars = { barcode_svg = "k", along = "height", filtration = "sublevel_star", file = "bars.svg" }
        latex = { latex = "k", file = "k.tex" }
    "#;
    let answers = run(Worksheet::read(folder.write("sheet.toml", &format!("{DEFINITIONS}{own}"))));
    let expected = json!({
        "listed": {"1 2": {"0": 1}}, "ordered": {"c": {"0": 1}},
        "object": {"file": "k.json"}, "morphism": {"file": "w.json"}, "svg": {"file": "arrow.svg"},
    });
    assert_json(&answers, &expected);
    let marks = [
        ("arrow.svg", "<svg"),
        ("arrow.dot", "digraph"),
        ("arrow.gv", "digraph"),
        ("bars.svg", "<svg"),
        ("k.tex", "\\"),
    ];
    for (file, mark) in marks {
        assert!(std::fs::read_to_string(folder.path(file))?.contains(mark), "{file}");
    }
    let (k, w): (Derived<F>, Morphism<F>) = (load(folder.path("k.json"))?, load(folder.path("w.json"))?);
    assert_eq!(k.hypercohomology(), graded([(0, 1), (1, 1)]));
    assert!(w.source() == &k && !w.is_zero());
    Ok(())
}

#[test]
fn a_worksheet_loads_the_files_of_the_release() {
    let expected = json!({
        "generators": {"0": 3, "1": 3},
        "cohomology": {"0": 1, "1": 1},
        "constant": true,
        "rank": {"0": 1},
        "cone": {"-1": 1, "0": 1},
        "torus": {"0": 1, "1": 2, "2": 1},
    });
    assert_json(&run(Worksheet::read(released("loads.toml"))), &expected);
}
