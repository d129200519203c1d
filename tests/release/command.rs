//! The command: its subcommands, flags, exit codes and JSON. Its text for people is free, and so is
//! whatever it says on standard error.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};

use crate::common::{Scratch, assert_json, released};

fn posheaf(arguments: &[&str], input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_posheaf"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A command that refuses its arguments may have ended without reading.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child.wait_with_output().unwrap()
}

#[track_caller]
fn printed(arguments: &[&str], input: &str) -> String {
    let output = posheaf(arguments, input);
    assert_eq!(output.status.code(), Some(0), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn printed_json(arguments: &[&str], input: &str) -> Value {
    serde_json::from_str(&printed(arguments, input)).unwrap()
}

#[test]
fn generated_facets_are_resolved() {
    let shapes: [(&[&str], usize, usize, Value); 5] = [
        (&["torus", "2", "3"], 18, 54, json!({"0": 1, "1": 2, "2": 1})),
        (&["sphere", "2"], 4, 14, json!({"0": 1, "2": 1})),
        (&["simplex", "3"], 1, 15, json!({"0": 1})),
        (&["skeleton", "3", "1"], 6, 10, json!({"0": 1, "1": 3})),
        (&["projective-plane"], 10, 31, json!({"0": 1})),
    ];
    for (shape, facets, elements, cohomology) in shapes {
        let file = printed(&[&["generate"], shape].concat(), "");
        assert_eq!(file.lines().filter(|line| !line.starts_with('#')).count(), facets);
        let summary = printed_json(&["resolve", "-", "--field", "Q", "--json"], &file);
        assert_json(&summary, &json!({"field": "Q", "elements": elements, "hypercohomology": cohomology}));
    }
}

#[test]
fn resolve_keeps_its_flags() {
    let torus = released("facets-torus.txt");
    let expected = json!({
        "field": 7, "elements": 54,
        "generators": {"0": 18, "1": 27, "2": 9}, "hypercohomology": {"0": 1, "1": 2, "2": 1},
    });
    assert_json(&printed_json(&["resolve", torus.to_str().unwrap(), "--field", "7", "--json"], ""), &expected);

    let crown = "a c\na d\nb c\nb d\n";
    let summary = printed_json(&["resolve", "-", "--field=2", "--relations", "--json"], crown);
    assert_json(&summary, &json!({"field": 2, "elements": 4, "hypercohomology": {"0": 1, "1": 1}}));
    let lists = "edge := [[1, 2]];\ntriangle := [[1, 2, 3]];\n";
    let summary =
        printed_json(&["resolve", "--name", "edge", "--max-faces", "3", "--field", "2", "--json", "-"], lists);
    assert_json(&summary, &json!({"elements": 3}));
    assert!(printed(&["resolve", "-", "--field", "7"], "0 1\n").contains("GF(7)"));
}

#[test]
fn run_answers_in_the_order_of_the_questions() {
    let sheet = r#"
        field = 3
        spaces.Circle = { facets = [[0, 1], [1, 2], [2, 0]] }
        objects.k = { constant = "Circle" }
        ask.zeta = { hypercohomology = "k" }
        ask.alpha = { summands = "k" }
    "#;
    let expected = json!({"field": 3, "answers": {"zeta": {"0": 1, "1": 1}, "alpha": 1}});
    let folder = Scratch::new("command");
    let file = folder.write("sheet.toml", sheet);
    assert_json(&printed_json(&["run", file.to_str().unwrap(), "--json"], ""), &expected);
    assert_json(&printed_json(&["run", "-", "--json"], sheet), &expected);
    for text in [printed(&["run", "-", "--json"], sheet), printed(&["run", "-"], sheet)] {
        assert!(text.find("zeta").unwrap() < text.find("alpha").unwrap());
    }
}

#[test]
fn exit_codes_tell_bad_input_from_bad_arguments() {
    let cases: [(&[&str], &str, i32); 8] = [
        (&["resolve", "-", "--field", "2", "--json"], "[[0, 1], [1,", 1),
        (&["resolve", "-", "--field", "2", "--max-faces", "6"], "0 1 2\n", 1),
        (&["resolve", "-", "--field", "2", "--relations"], "a b\nb a\n", 1),
        (&["run", "-", "--json"], "field = 2\nask.h = { hypercohomology = 'undefined' }", 1),
        (&["resolve", "-"], "0 1\n", 2),
        (&["resolve", "-", "--field", "6"], "0 1\n", 2),
        (&["generate", "sphere", "many"], "", 2),
        (&["no-such-subcommand"], "", 2),
    ];
    for (arguments, input, code) in cases {
        let output = posheaf(arguments, input);
        assert_eq!(output.status.code(), Some(code), "{arguments:?}");
        assert!(output.stdout.is_empty() && !output.stderr.is_empty(), "{arguments:?}");
    }
}

#[test]
fn a_closed_pipe_is_not_a_failure() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_posheaf"));
    let mut child = command.args(["generate", "torus", "2", "30"]).stdout(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    assert_eq!(child.wait().unwrap().code(), Some(0));
}

#[test]
fn the_command_describes_itself() {
    for flag in ["--help", "-h", "help"] {
        assert!(printed(&[flag], "").contains("resolve"));
    }
    for flag in ["--version", "-V"] {
        assert!(printed(&[flag], "").contains(env!("CARGO_PKG_VERSION")));
    }
}
