//! The new keys of worksheets, and the shapes of their answers.

use posheaf::io::{Answers, Remedy, Worksheet};
use serde_json::{Value, json};

use crate::common::{Outcome, Scratch, assert_json};
use crate::files::{EXPORTED, FORMATS};

const DEFINITIONS: &str = r#"
    field = 3

    [spaces]
    Arrow = { relations = [["a", "b"]] }
    Square = { product = ["Arrow", "Arrow"] }
    Circle = { facets = [[0, 1], [1, 2], [2, 0]] }
    Star = { subset = [0, "0 1", "0 2"], of = "Circle" }
    Sphere = { facets = [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]] }

    [maps]
    j = { inclusion = "Star" }
    height = { from = "Circle", values = { 0 = "3e-2", 1 = 0.1, 2 = 1.25 } }

    [objects]
    Sa = { simple = "Arrow", at = "a" }
    Ib = { injective = "Arrow", at = "b" }
    k = { constant = "Circle" }
    on_star = { constant = "Star" }
    on_sphere = { constant = "Sphere" }
    hopf = { cone = ["on_sphere", "on_sphere"], degree = 2, class = [1] }
    lower = { perverse_truncate = "Ib", perversity = { a = -1, b = 0 }, at_most = 0 }
    upper = { perverse_truncate = "Ib", perversity = { a = -1, b = 0 }, at_least = 1 }
    heart = { perverse_cohomology = "Ib", perversity = { a = -1, b = 0 }, degree = 1 }
    middle = { perverse_cohomology = "on_sphere", perversity = "middle", degree = 1 }
    extended = { intermediate_extension = "on_star", along = "j", perversity = "middle" }
    left = { left_mutation = "Sa", through = "Ib" }
    right = { right_mutation = "Ib", through = "Sa" }
    between = { almost_split = "Sa" }

    [morphisms]
    w = { hom = ["k", "k"], degree = 1, class = [1] }
    w1 = { shift = "w", by = 1 }
    w2 = { shift = "w", by = 2 }
"#;

fn ask(question: &str) -> Value {
    let sheet = Worksheet::parse(format!("{DEFINITIONS}\n[ask]\nanswer = {{ {question} }}")).unwrap();
    serde_json::to_value(sheet.run(|_| ()).unwrap()).unwrap()["answers"]["answer"].take()
}

#[test]
fn new_objects() {
    assert_eq!(ask("stalks = 'lower'"), json!({"b": {"0": 1}}));
    assert_eq!(ask("stalks = 'upper'"), json!({"a": {"0": 1}}));
    assert_eq!(ask("stalks = 'heart'"), json!({"a": {"-1": 1}}));
    assert_eq!(ask("hypercohomology = 'middle'"), json!({"-1": 1, "1": 1}));
    assert_eq!(ask("hypercohomology = 'extended'"), json!({"1": 1}));
    assert_eq!(ask("stalks = 'left'"), json!({"b": {"-1": 1}}));
    assert_eq!(ask("stalks = 'right'"), json!({"b": {"0": 1}}));
    assert_eq!(ask("isomorphic = ['between', 'Ib']"), json!(true));
}

#[test]
fn new_questions() {
    assert_eq!(ask("indecomposables = 'Square'"), json!(12));
    assert_json(&ask("toda = ['w', 'w1', 'w2']"), &json!({"contains_zero": true, "indeterminacy": 0}));
    let pages = json!([
        {"page": 2, "terms": {"0,-2": 1, "0,-1": 1, "2,-2": 1, "2,-1": 1}, "ranks": {"0,-1": 1}},
        {"page": 3, "terms": {"0,-2": 1, "2,-1": 1}, "ranks": {}},
    ]);
    assert_json(&ask("spectral_sequence = 'hopf'"), &pages);
}

#[test]
fn decimals_are_values_as_they_are_written() {
    let levels = json!([{"level": "3/100"}, {"level": "1/10"}, {"level": "5/4"}]);
    assert_json(&ask("morse = 'k', along = 'height'"), &levels);
}

#[test]
fn files_are_read_with_options_and_reported() -> Outcome {
    let folder = Scratch::new("second-worksheets");
    let run = |content: &str, options: &str| -> Answers {
        folder.write("space", content);
        let sheet = format!("field = 3\nspaces.X = {{ file = 'space'{options} }}\nask.h = {{ coxeter_matrix = 'X' }}");
        Worksheet::read(folder.write("sheet.toml", &sheet)).unwrap().run(|_| ()).unwrap()
    };
    let read = |content: &str, options: &str| serde_json::to_value(run(content, options)).unwrap()["read"]["X"].take();
    for (_, name, text) in FORMATS {
        let expected = json!({"format": name, "vertices": 4, "facets": 2, "dimension": 2});
        assert_json(&read(text, &format!(", format = '{name}'")), &expected);
    }
    let options = ", header = true, index_column = true, padding = true, separator = '|'";
    assert_json(&read(EXPORTED, options), &json!({"vertices": 4, "facets": 2, "dimension": 2}));
    assert_json(&read("digraph { a -> b }", ", format = ['relations', 'dot']"), &json!({"format": "dot"}));

    let doubtful = run("0,5,6\n1,6,7\n2,5,7\n", "");
    assert!(doubtful.warnings().any(|(space, warning)| space == "X" && warning.remedy == Remedy::SetIndexColumn));
    Ok(())
}
