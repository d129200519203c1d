//! The new subcommands, flags and JSON keys. Text for people is free, and so is standard error.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};

use crate::common::{Scratch, assert_json};
use crate::files::{EXPORTED, FORMATS};
use crate::sorted;

/// A hollow triangle, which is filled at two grades.
const FILLED_TWICE: &str =
    "--datatype bifiltration\n0 ; 0 0\n1 ; 0 0\n2 ; 0 0\n0 1 ; 0 0\n0 2 ; 0 0\n1 2 ; 0 0\n0 1 2 ; 1 0 0 1.5\n";

fn posheaf(line: &str, paths: &[&std::path::Path], input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_posheaf"));
    command.args(line.split(' ')).args(paths).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A command that refuses its arguments may have ended without reading.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child.wait_with_output().unwrap()
}

#[track_caller]
fn printed(line: &str, paths: &[&std::path::Path], input: &str) -> String {
    let output = posheaf(line, paths, input);
    assert_eq!(output.status.code(), Some(0), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The JSON of a subcommand that reads standard input over GF(3).
#[track_caller]
fn answer(line: &str, input: &str) -> Value {
    serde_json::from_str(&printed(&format!("{line} --field 3 --json -"), &[], input)).unwrap()
}

#[test]
fn generated_complexes_have_their_cohomology() {
    let shapes = [
        ("orientable-surface 2", json!({"0": 1, "1": 4, "2": 1})),
        ("orientable-surface 0 3", json!({"0": 1, "1": 2})),
        ("nonorientable-surface 2", json!({"0": 1, "1": 1})),
        ("nonorientable-surface 1 2", json!({"0": 1, "1": 2})),
        ("real-projective-space 3", json!({"0": 1, "3": 1})),
        ("complex-projective-plane", json!({"0": 1, "2": 1, "4": 1})),
        ("lens-space 3 1", json!({"0": 1, "1": 1, "2": 1, "3": 1})),
        ("poincare-sphere", json!({"0": 1, "3": 1})),
        ("moore-space 3 2", json!({"0": 1, "2": 1, "3": 1})),
        ("dunce-hat", json!({"0": 1})),
        ("chessboard-complex 3 4", json!({"0": 1, "1": 2, "2": 1})),
        ("matching-complex 5", json!({"0": 1, "1": 6})),
    ];
    for (shape, cohomology) in shapes {
        let file = printed(&format!("generate {shape}"), &[], "");
        assert_eq!(answer("resolve", &file)["hypercohomology"], cohomology, "{shape}");
    }
}

#[test]
fn generated_posets_have_their_sizes() {
    let shapes = [
        ("chain 3", 3),
        ("grid 2 3", 6),
        ("fence 5", 5),
        ("crown 3", 6),
        ("dynkin A 1", 1),
        ("dynkin d 4", 4),
        ("dynkin E 6", 6),
        ("boolean-lattice 3", 8),
        ("partition-lattice 4", 15),
        ("tamari-lattice 4", 14),
        ("weak-order 3", 6),
        ("bruhat-order 3", 6),
        ("cubical-complex 0..1,0..1,2 5,5,5", 10),
        ("cubical-complex -- -1..1", 5),
    ];
    for (shape, elements) in shapes {
        let file = printed(&format!("generate {shape}"), &[], "");
        assert_eq!(answer("resolve --relations", &file)["elements"], elements, "{shape}");
    }
}

#[test]
fn resolve_says_what_it_read() {
    for (_, name, text) in FORMATS {
        let expected = json!({"read": {"format": name, "vertices": 4, "facets": 2, "dimension": 2}, "elements": 9});
        assert_json(&answer(&format!("resolve --format {name}"), text), &expected);
    }
    let cases = [
        ("resolve --format dot --relations", "digraph { a -> b }", 2),
        ("resolve --header --index-column --padding --separator |", EXPORTED, 9),
        ("resolve --no-header --no-index-column --no-padding --separator tab", "0\t5\t-1\n1\t5\t-1\n", 11),
        ("resolve --separator space", "0  1\n", 3),
    ];
    for (line, text, elements) in cases {
        assert_eq!(answer(line, text)["elements"], elements, "{line}");
    }
}

#[test]
fn persistence_resolves_and_decomposes_a_module() {
    let (betti, grades) = (json!([1, 2, 1]), json!([[[0, 0]], [[0, 1.5], [1, 0]], [[1, 1.5]]]));
    let found = answer("persistence --degree 1 --decompose --cycles", FILLED_TWICE);
    let expected = json!({
        "read": {"format": "bifiltration", "cells": {"0": 3, "1": 3, "2": 1}},
        "field": 3, "parameters": 2, "degree": 1, "betti": betti, "grades": grades, "summands": 1, "undecided": 0,
        "decomposition": [{"betti": betti, "grades": grades, "interval": true, "proved": true}],
    });
    assert_json(&found, &expected);
    for cycles in [&found["cycles"], &found["decomposition"][0]["cycles"]] {
        let [cycle]: [Vec<(String, String)>; 1] = serde_json::from_value(cycles.clone()).unwrap();
        let (cells, coefficients): (Vec<String>, Vec<String>) = sorted(cycle).into_iter().unzip();
        assert_eq!(cells, ["0 1", "0 2", "1 2"]);
        assert!(coefficients == ["1", "2", "1"] || coefficients == ["2", "1", "2"], "{coefficients:?}");
    }
}

#[test]
fn persistence_reads_rivets_presentations_over_their_field() {
    let firep = "--datatype firep\n1 1 0\n1 2 ; 0\n0 0 ;\n";
    let found = serde_json::from_str(&printed("persistence - --field 2 --degree 1 --json", &[], firep)).unwrap();
    assert_json(&found, &json!({"read": {"format": "firep"}, "field": 2, "grades": [[[0, 0]], [[1, 2]], []]}));
}

#[test]
fn persistence_writes_a_presentation_and_a_picture() {
    let folder = Scratch::new("second-command");
    let (scc, svg) = (folder.path("module.scc"), folder.path("module.svg"));
    printed("persistence - --field 3 --degree 1 --presentation", &[&scc, "--svg".as_ref(), &svg], FILLED_TWICE);
    assert!(std::fs::read_to_string(svg).unwrap().contains("<svg"));
    let again = serde_json::from_str(&printed("persistence --field 3 --degree 1 --json", &[&scc], "")).unwrap();
    assert_json(&again, &json!({"read": {"format": "scc2020"}, "betti": [1, 2, 1]}));
}

#[test]
fn persistence_gives_the_bars_of_a_zigzag() {
    let zigzag = "i 0\ni 1\ni 2\ni 0 1\ni 1 2\ni 0 2\nd 0 1\n";
    let expected = json!({
        "read": {"format": "fzz"}, "field": 3, "steps": 7, "counts": {"0": 3, "1": 1},
        "bars": [[0, 1, 7], [0, 2, 3], [0, 3, 4], [1, 6, 6]],
    });
    assert_json(&answer("persistence", zigzag), &expected);
    let found = answer("persistence --degree 1 --cycles", zigzag);
    assert_eq!(found["bars"], json!([[1, 6, 6]]));
    type Cycle = Vec<(String, String)>;
    let [[(first, last, cycle)]]: [[(usize, usize, Cycle); 1]; 1] =
        serde_json::from_value(found["cycles"].clone()).unwrap();
    assert_eq!((first, last, cycle.len()), (6, 6, 3));
}

#[test]
fn every_subcommand_takes_limits() {
    let sheet = "field = 3\nspaces.X = { facets = [[0]] }\nobjects.k = { constant = 'X' }\nask.n = { summands = 'k' }";
    for limits in ["--max-memory 500MB --max-time 600", "--max-memory 8GiB --max-time 5min", "--max-time 2h"] {
        assert_eq!(answer(&format!("resolve {limits}"), "0 1\n")["elements"], 3);
        assert_eq!(answer(&format!("{limits} persistence"), "i 0\n")["steps"], 1);
        assert!(printed(&format!("run - {limits} --json"), &[], sheet).contains("\"n\""));
        assert!(printed(&format!("generate simplex 1 {limits}"), &[], "").contains("0 1"));
    }
}

#[test]
fn exit_codes_tell_a_limit_or_bad_input_from_bad_arguments() {
    // 28 layers of three elements, each wholly below the next.
    let deep: String = (0..81 * 3).map(|n| format!("{} < {}\n", n / 3, n / 9 * 3 + 3 + n % 3)).collect();
    let cases = [
        ("resolve - --field 3 --relations --max-memory 10MB", &deep[..], 1),
        ("generate torus 3 100 --max-time 0.001", "", 1),
        ("persistence - --field 3", "i 0 1\n", 1),
        ("persistence - --degree 1", FILLED_TWICE, 2),
        ("resolve - --field 3 --max-memory plenty", "0 1\n", 2),
    ];
    for (line, input, code) in cases {
        let output = posheaf(line, &[], input);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(code), 0), "{line}");
    }
}
