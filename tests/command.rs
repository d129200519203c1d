//! The command, as a process.

#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Child, Command, Stdio};

const BINARY: &str = env!("CARGO_BIN_EXE_posheaf");

fn start(arguments: &str) -> Child {
    start_with(&mut Command::new(BINARY), arguments)
}

fn start_with(command: &mut Command, arguments: &str) -> Child {
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

/// The exit code, standard output and standard error.
fn finish(mut child: Child, input: &str) -> (i32, String, String) {
    // A command that refuses its arguments reads nothing.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[track_caller]
fn output(arguments: &str, input: &str) -> String {
    let (code, output, errors) = finish(start(arguments), input);
    assert_eq!((code, &*errors), (0, ""));
    output
}

#[test]
fn the_manual_is_right() {
    let examples: Vec<&str> = include_str!("../docs/command.md").split("$ posheaf ").skip(1).take(2).collect();
    assert_eq!(examples.len(), 2);
    for mut lines in examples.into_iter().map(str::lines) {
        assert_eq!(output(lines.next().unwrap(), "").trim_end(), lines.next().unwrap());
    }
}

#[test]
fn the_samples_run() {
    assert!(
        output("generate projective-plane", "")
            .lines()
            .eq(include_str!("../examples/data/projective-plane.txt").lines())
    );
    assert_eq!(
        output("run examples/data/projective-plane.toml", ""),
        "over GF(2)\nread `Plane`: format table, 6 vertices, 10 facets, dimension 2\nbetti: {0: 1, 1: 1, 2: 1}\nrelative_to_the_band: {2: 1}\ncup_square: 1\n"
    );
}

#[test]
fn generated_complexes_have_their_cohomology() {
    for (shape, betti) in [
        ("torus 2 3", r#"{"0":1,"1":2,"2":1}"#),
        ("sphere 3", r#"{"0":1,"3":1}"#),
        ("simplex 3", r#"{"0":1}"#),
        ("skeleton 4 1", r#"{"0":1,"1":6}"#),
        ("orientable-surface 2", r#"{"0":1,"1":4,"2":1}"#),
        ("nonorientable-surface 2 3", r#"{"0":1,"1":4}"#),
        ("real-projective-space 3", r#"{"0":1,"3":1}"#),
        ("complex-projective-plane", r#"{"0":1,"2":1,"4":1}"#),
        ("lens-space 5 2", r#"{"0":1,"3":1}"#),
        ("poincare-sphere", r#"{"0":1,"3":1}"#),
        ("moore-space 3 2", r#"{"0":1}"#),
        ("dunce-hat", r#"{"0":1}"#),
        ("chessboard-complex 3 4", r#"{"0":1,"1":2,"2":1}"#),
        ("matching-complex 5", r#"{"0":1,"1":6}"#),
        ("matching-complex 1", "{}"),
    ] {
        let result = output("resolve - --field 9223372036854775783 --json", &output(&format!("generate {shape}"), ""));
        assert!(result.ends_with(&format!("\"hypercohomology\":{betti}}}\n")), "{shape}: {result}");
    }
}

#[test]
fn generated_posets_are_read_back() {
    for (shape, elements, betti) in [
        ("cubical-complex 0..1,0 0..1,1 0,0..1 1,0..1 5,-5", 9, r#"{"0":2,"1":1}"#),
        ("chain 0", 0, "{}"),
        ("chain 1", 1, r#"{"0":1}"#),
        ("grid 2 3", 6, r#"{"0":1}"#),
        ("fence 5", 5, r#"{"0":1}"#),
        ("crown 3", 6, r#"{"0":1,"1":1}"#),
        ("dynkin E 7", 7, r#"{"0":1}"#),
        ("boolean-lattice 3", 8, r#"{"0":1}"#),
        ("partition-lattice 4", 15, r#"{"0":1}"#),
        ("tamari-lattice 4", 14, r#"{"0":1}"#),
        ("weak-order 0", 1, r#"{"0":1}"#),
        ("bruhat-order 4", 24, r#"{"0":1}"#),
    ] {
        let result = output("resolve - --field 3 --relations --json", &output(&format!("generate {shape}"), ""));
        assert!(result.contains(&format!("\"elements\":{elements},")), "{shape}: {result}");
        assert!(result.ends_with(&format!("\"hypercohomology\":{betti}}}\n")), "{shape}: {result}");
    }
    assert_refused(start("resolve - --field 3"), &output("generate crown 2", ""), &["--relations"]);
}

#[test]
fn refusals_are_clean_and_name_the_flag() {
    let huge = (0..60).map(|v| format!("{v} ")).collect::<String>();
    for (arguments, input, expected, words) in [
        ("resolve -", "0 1", 2, "--field"),
        ("resolve - --field 561", "0 1", 2, "561 is not a prime"),
        ("resolve - --field 2", &huge, 1, "--max-faces"),
        ("resolve - --field 2 --max-faces 2", "0 1", 1, "--max-faces"),
        ("resolve - --field 2", "a = [[0, 1]]\nb = [[1, 2]]", 1, "--name"),
        ("resolve - --field 2", "a < b", 1, "--relations"),
        ("resolve - --field 2 --relations", "OFF\n0 0 0", 1, "leave out --relations"),
        ("resolve no-such-file --field 2", "", 1, "no-such-file"),
        ("run - --json", "field = 2\nask.a.stalks = 'k'", 1, "standard input: question `a`: line 2"),
        ("generate torus 2 2", "", 1, "3"),
        ("generate lens-space 4 2", "", 1, "coprime"),
        ("generate bruhat-order 40", "", 1, "limit"),
        ("generate cubical-complex 0..x", "", 2, "range"),
    ] {
        let (code, output, errors) = finish(start(arguments), input);
        assert_eq!((code, &*output), (expected, ""), "{arguments}");
        assert!(errors.contains(words), "`{words}` is not in: {errors}");
    }
}

#[test]
fn a_doubt_goes_to_standard_error_until_a_flag_settles_it() {
    let numbered = "0,5,6\n1,6,7\n2,5,7\n";
    let (code, answer, errors) = finish(start("resolve - --field 2"), numbered);
    assert!(
        code == 0 && errors.starts_with("warning: standard input: line 1: ") && errors.contains("--index-column"),
        "{errors}"
    );
    assert!(answer.starts_with("read: format table, 6 vertices, 3 facets, dimension 2\n"));
    assert_eq!(output("resolve - --field 2 --no-index-column", numbered), answer);
    for (flags, input) in [
        ("--index-column", numbered),
        ("--header --separator |", "0|1\n5|6\n6|7\n5|7\n"),
        ("--padding --separator tab --format table", "5\t6\t-1\n6\t7\t-1\n5\t7\t-1\n"),
    ] {
        let answer = output(&format!("resolve - --field 2 {flags}"), input);
        assert!(answer.starts_with("read: format table, 3 vertices, 3 facets, dimension 1\n"), "{flags}: {answer}");
    }
    assert_eq!(finish(start("resolve - --field 2 --header --no-header"), "").0, 2);
}

#[test]
fn a_worksheet_warns_of_its_files_and_names_the_key() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("circle.csv"), "0,5,6\n1,6,7\n2,5,7\n").unwrap();
    let run = |keys: &str| {
        let sheet = format!("field = 2\nspaces.X = {{ file = 'circle.csv'{keys} }}\nask.h = {{ borel_moore = 'X' }}");
        finish(start_with(Command::new(BINARY).current_dir(&folder), "run - --json"), &sheet)
    };
    let (code, _, errors) = run("");
    assert!(code == 0 && errors.contains("space `X`: line 1") && errors.contains("`index_column = true`"), "{errors}");
    let (_, answer, errors) =
        run(", index_column = true, header = false, separator = ',', format = ['facets', 'table']");
    assert!(
        errors.is_empty()
            && answer.contains(r#""read":{"X":{"format":"table","vertices":3,"facets":3,"dimension":1}}"#),
        "{errors}"
    );
    assert!(run(", header = 'true'").2.contains("`true` or `false`"));
}

#[test]
fn relations_are_summarised_as_a_poset() {
    let json = output("resolve - --relations --field 2 --json", "a b\na c\n");
    assert!(json.contains(r#""vertices":1,"facets":2,"dimension":1,"minimal":1,"maximal":2,"height":1}"#), "{json}");
    let text = output("resolve - --relations --field 2", "a b\na c\n");
    assert!(text.starts_with("read: format table, a poset with 1 minimal and 2 maximal elements, height 1"), "{text}");
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    for arguments in ["resolve - --field Q", "resolve - --field Q --json", "generate torus 2 90"] {
        let mut child = start(arguments);
        drop(child.stdout.take());
        assert_eq!(finish(child, "0 1"), (0, String::new(), String::new()));
    }
}

/// The relations of layers of equal width, each wholly below the next.
fn layers(count: usize, width: usize) -> String {
    let mut text = String::new();
    for x in 0..(count - 1) * width {
        for i in 0..width {
            text += &format!("{x} {}\n", (x / width + 1) * width + i);
        }
    }
    text
}

#[track_caller]
fn assert_refused(child: Child, input: &str, words: &[&str]) {
    let (code, output, errors) = finish(child, input);
    assert_eq!((code, &*output), (1, ""), "{errors}");
    assert!(words.iter().all(|word| errors.contains(word)), "`{errors}` should mention {words:?}");
}

#[test]
fn the_limits_on_memory_and_time_refuse_cleanly() {
    let resolve = |flags: &str| start(&format!("resolve - --field 2 --relations {flags}"));
    assert_refused(resolve("--max-memory 20MB"), &layers(22, 3), &["limit of 20.0 MB", "--max-memory"]);
    assert_refused(resolve("--max-time 0.05"), &layers(22, 3), &["time limit of 50ms", "--max-time"]);
    assert_refused(resolve("--json"), &layers(40, 3), &["limit"]);
    assert_refused(resolve("--json"), &layers(12, 10), &["limit"]);
    assert!(output("resolve - --field 2 --relations --max-memory 1GiB --max-time 1h", &layers(3, 3)).contains("GF(2)"));
    for flags in ["--max-memory lots", "--max-time=-1", "--max-time NaN"] {
        assert_eq!(finish(resolve(flags), "").0, 2);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_limit_on_address_space_is_found_and_kept() {
    let capped = |arguments| {
        let mut shell = Command::new("sh");
        shell.args(["-c", r#"ulimit -v 400000 && exec "$0" "$@""#, BINARY]).env("RAYON_NUM_THREADS", "1");
        start_with(&mut shell, arguments)
    };
    assert_refused(capped("resolve - --field 2 --relations"), &layers(24, 3), &["memory", "limit"]);
    let sheet =
        "field = 2\nspaces.X = { elements = ['a'] }\nobjects.k = { constant = 'X' }\nask.h = { hypercohomology = 'k' }";
    assert_eq!(finish(capped("run -"), sheet).0, 0);
}

#[test]
fn work_goes_on_where_no_thread_can_start() {
    let torus = output("generate torus 2 60", "");
    // No system has room for such a stack.
    let mut command = Command::new(BINARY);
    command.env("RUST_MIN_STACK", (usize::MAX / 4).to_string());
    let (code, answer, errors) = finish(start_with(&mut command, "resolve - --field 3 --json"), &torus);
    assert_eq!((code, &*errors), (0, ""));
    assert_eq!(answer, output("resolve - --field 3 --json", &torus));
}

#[test]
fn a_hint_follows_the_cause_and_not_the_words() {
    let (code, _, errors) = finish(start("run -"), "field = 2\nspaces.X = { 'ask for relations' = 1 }");
    assert!(code == 1 && errors.contains("ask for relations") && !errors.contains("hint"), "{errors}");
}

/// A triangle that is filled at two grades. The second parameter descends.
const FILLED_TWICE: &str = "--datatype bifiltration\n--yreverse\n0 ; 0 1\n1 ; 0 2\n2 ; 0.10000000000000000001 3\n\
                            0 1 ; 0 1\n0 2 ; 1 1\n1 2 ; 1 1\n0 1 2 ; 2 1 1 -2.5\n";

#[test]
fn persistence_prints_the_resolution_with_the_values_of_the_file() {
    assert_eq!(
        output("persistence - --field Q --degree 1 --cycles --json", FILLED_TWICE).trim_end(),
        r#"{"read":{"format":"bifiltration","cells":{"0":3,"1":3,"2":1}},"#.to_owned()
            + r#""field":"Q","parameters":2,"degree":1,"betti":[1,2,1],"grades":[[[1,1]],[[1,-2.5],[2,1]],[[2,-2.5]]],"#
            + r#""cycles":[[["0 1","1"],["0 2","-1"],["1 2","1"]]]}"#
    );
    let components = output("persistence - --field 3 --degree 0 --decompose --cycles --json", FILLED_TWICE);
    assert!(
        components
            .contains(r#""grades":[[[0,2],[0.10000000000000000001,3]],[[1,1]],[]],"cycles":[[["1","1"]],[["2","1"]]]"#)
    );
    assert!(components.contains(r#""summands":1,"undecided":0,"#) && components.contains(r#""interval":false"#));
    let text = output("persistence - --field 2 --degree 1 --decompose", FILLED_TWICE);
    assert!(text.contains("β1 = 2: {(1, -2.5), (2, 1)}") && text.contains("1 summand, with 1 interval"), "{text}");
}

#[test]
fn persistence_warns_of_a_file_for_another_field() {
    let edge = "--datatype firep\n0 1 2\n0 0 ; 0 1\n";
    assert!(output("persistence - --field 2 --degree 1", edge).contains("GF(2)"));
    let (code, answer, errors) = finish(start("persistence - --field 3 --degree 1 --json"), edge);
    assert!(code == 0 && answer.contains(r#""betti":[0,0,0]"#), "{errors}");
    assert!(errors.starts_with("warning: standard input: line 2: ") && errors.contains("GF(2)"), "{errors}");
}

#[test]
fn persistence_prints_the_bars_of_a_zigzag() {
    let steps = "i 0\ni 1\ni 0 1\n";
    let printed = |flags: &str| output(&format!("persistence - --field 2{flags}"), steps);
    assert_eq!(
        printed(" --json").trim_end(),
        r#"{"read":{"format":"fzz"},"field":2,"steps":3,"counts":{"0":2},"bars":[[0,1,3],[0,2,2]]}"#
    );
    assert!(printed(" --json --degree 1").contains(r#""bars":[]"#));
    assert!(printed(" --cycles").ends_with("cycles of H0 [2, 2]\n  steps 2 to 2: [0] + [1]\n"));
}

#[test]
fn persistence_writes_its_files_only_when_all_is_done() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &str, input: &str| {
        finish(start_with(Command::new(BINARY).current_dir(&folder), &format!("persistence {arguments}")), input)
    };
    assert_eq!(run("- --field 3 --degree 1 --presentation h1.scc --svg h1.svg", FILLED_TWICE).0, 0);
    assert!(
        run("h1.scc --field 3 --degree 1 --json", "").1.contains(r#""grades":[[[1,1]],[[1,-2.5],[2,1]],[[2,-2.5]]]"#)
    );
    let refusals = [
        ("h1.scc --field 3", "", "hint: --degree N"),
        ("h1.scc --field 3 --degree 0 --presentation ./h1.scc", "", "given twice"),
        ("- --field 3 --degree 0 --presentation other --svg h1.svg", "scc2020\n3\n1\n0 0 0", "two parameters"),
        ("- --field 3 --presentation other", "i 0", "no presentation"),
        ("- --field 2 --degree 2", "--datatype firep\n0 0 0", "middle term"),
    ];
    for (arguments, input, words) in refusals {
        let (code, output, errors) = run(arguments, input);
        assert!(code == 1 && output.is_empty() && errors.contains(words), "{errors}");
    }
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 2);
    assert!(std::fs::read_to_string(folder.path().join("h1.svg")).unwrap().contains("β2 = 1"));
}
