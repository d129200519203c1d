//! Every form of a file gives the space of the clean one, or a message with the line and the cause.

#[path = "../common/effort.rs"]
mod effort;
mod languages;
mod signatures;
mod signs;
mod tables;

use posheaf::io::{FileSpace, Format, ReadOptions, parse_space, read_space, write_facets};
use posheaf::{Error, Poset, SimplicialComplex, limits};

fn facets(text: impl AsRef<[u8]>) -> Result<FileSpace, Error> {
    parse_space(text, &ReadOptions::new())
}

fn relations(text: &str) -> Result<FileSpace, Error> {
    parse_space(text, &ReadOptions::new().relations(true))
}

fn names(space: &Poset) -> Vec<String> {
    space.elements().map(|x| x.name()).collect()
}

fn vertices(text: impl AsRef<[u8]>) -> Vec<String> {
    facets(text).unwrap().complex().unwrap().simplices(0).map(|v| v.name()).collect()
}

#[track_caller]
fn assert_refused(result: Result<FileSpace, Error>, line: usize, cause: &str) {
    let message = result.expect_err(cause).to_string();
    assert!(message.starts_with(&format!("line {line}: ")) && message.contains(cause), "{cause}: {message}");
}

#[track_caller]
fn assert_quietly_reads(bytes: impl AsRef<[u8]>, format: Format, expected: &[&[u32]]) {
    let text = String::from_utf8_lossy(bytes.as_ref());
    let read = facets(&bytes).unwrap_or_else(|error| panic!("{text}\n{error}"));
    assert_eq!(read.complex(), Some(&SimplicialComplex::from_facets(expected.iter().copied()).unwrap()), "{text}");
    assert_eq!((read.reading().format, read.warnings()), (format, &[][..]), "{text}");
}

#[test]
fn every_form_gives_the_same_complex() {
    let expected = SimplicialComplex::from_facets([vec![1, 2, 3], vec![3, 10]]).unwrap();
    for text in [
        "1 2 3\n3 10",
        "# a comment\n\n 3\t2  1 # another\n10 3\n1 2\n3 10\n",
        "sep=;\n1;2;3;\n;;\n3;10;;\n",
        "\"1\",\"2\",\"3\"\n\"3\",\"10\",\"\"\n",
        "1, 2, 3\r3, +10\r\x1a",
        "1\u{a0}2 3\u{2028}\u{feff}3 10",
        "1.000000000000000000e+00 2.0 3.\n3.0 1.000000000000000000e+01\n",
        "facets := [ [ 1 .. 3 ],\n [ 3, 1\\\n0 ] ];;",
        "SC([[1,2..3],[3,10..10]]);",
        "## a library\nmanifold_lex_d2_#1=[[1,2,3],\n  [3,10]]\n",
        "Simplicial complex with vertex set (1, 2, 3, 10) and facets {(3, 10), (1, 2, 3)}",
        "K = SimplicialComplex([(1, '2', \"3\"), {3, 10}, (3,), (),])",
        "{frozenset({1, 2, 3}), frozenset({10, 3})}",
        "-- Macaulay2\no4 = {{1, 2, 3}, {3, 10}}\n\no4 : List\n",
        "{1 2 3}\n{3 10}\n",
        "[1, 2, 3],\n[3, 10],\n",
        r#"{"_type": "topaz::SimplicialComplex", "INPUT_FACES": [[1,2,3], [3,10]]}"#,
        r#"{"FACETS": [[0,1,2], [2,3]], "VERTEX_INDICES": [1,2,3,10]}"#,
        r#"{"VERTEX_LABELS": ["10","3","2","1"], "FACETS": [[0,1], [1,2,3]]}"#,
        "_type SimplicialComplex\n\nDIM\n2\n\nFACETS\n{ 0 1 2 }\n{2 3}\n\nVERTEX_LABELS\n1 2 3 10\n",
        "INPUT_FACES\n{1 2 3}\n{3 10}\n",
    ] {
        assert_eq!(facets(text).as_ref().map(FileSpace::complex), Ok(Some(&expected)), "{text}");
    }
    assert_eq!(facets("simplicialComplex {a*b*c, d}").unwrap(), facets("{{a, b, c}, {d}}").unwrap());
    assert_eq!(vertices("{((0, 1), (1, 0))}"), ["(0,1)", "(1,0)"]);
}

#[test]
fn names_are_kept_and_ordered() {
    let huge = "123456789012345678901234567890";
    assert_eq!(
        vertices(format!("b {huge} 10\n4294967297 a -3 1 007\na b\n")),
        ["-3", "1", "007", "10", "4294967297", huge, "a", "b"]
    );
    assert_eq!(vertices("\"1.5\",\"New York\",\"a\"\"#\",x'"), ["1.5", "New York", "a\"#", "x'"]);
    assert_eq!(vertices("é a\ne\u{301} b\n"), ["a", "b", "é"]);
    assert_eq!(vertices("7 '007'"), ["007", "7"]);
    assert_eq!(vertices("apex 1 2\napex 2 3\n1 3\n1 4\n3 4"), ["1", "2", "3", "4", "apex"]);
    assert_eq!(vertices("# no header\nx y\n1 2\n"), ["1", "2", "x", "y"]);
    assert_eq!(vertices("v1 v2\nv3 v4\nv4 v5\nv3 v5"), ["v1", "v2", "v3", "v4", "v5"]);
}

#[test]
fn numbers_of_every_length_keep_their_value() {
    let mut random = fastrand::Rng::with_seed(4);
    let mut numbers: Vec<u64> = (0..12).flat_map(|n| [10u64.pow(n) - 1, 10u64.pow(n)]).collect();
    numbers.extend((0..3000).map(|i| random.u64(..10u64.pow(1 + i % 11))));
    let text: String = numbers.iter().map(|n| format!("{n} {}\n", n + 1)).collect();
    let expected = SimplicialComplex::from_facets(numbers.iter().map(|&n| [n, n + 1])).unwrap();
    assert_eq!(facets(text).unwrap().complex(), Some(&expected));
}

#[test]
fn encodings_agree() {
    let text = "é b\r\nb ü\r\n";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{text}");
    for bytes in [
        text.chars().map(|c| c as u8).collect(),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        marked.into_bytes(),
    ] {
        assert_eq!(vertices(bytes), ["b", "é", "ü"]);
    }
    assert_refused(facets(b"\xc3\xa9 a\n\xe9 b\n"), 2, "partly in UTF-8");
    assert_refused(facets(b"10 20 30\n40\0\n"), 2, "zero byte");
    assert_refused(facets(b"OFF BINARY\n\0\0\0\x08\xff"), 1, "binary OFF");
}

#[test]
fn doubtful_facets_are_refused_with_their_line() {
    for (text, line, cause) in [
        ("1 2\r\n\r\n3 4 3\r\n", 3, "`3` is given twice"),
        ("7 1\n007 2\n", 2, "`007` and `7`"),
        ("1 2\n1.5 2\n", 2, "not a whole number"),
        ("1.5,2.5\n1,2\n2,3\n", 1, "not a whole number"),
        ("1 1.23457E+11\n", 1, "rounded"),
        ("999 1.000\n", 1, "thousands"),
        ("1,2,3\n1,,4\n", 2, "empty cell"),
        (",0,1\n,,6\n", 1, "empty cell"),
        ("1,2,3\n3,4,NaN\n", 2, "missing value"),
        ("1,2,#N/A\n", 1, "spreadsheet"),
        ("1,2;3,4\n", 1, "mixes separators"),
        ("New York\tBoston\n", 1, "mixes separators"),
        ("1 2\n-> 3\n", 2, "`->`"),
        ("1 2\n\"3 4\n", 2, "not closed"),
        ("1 2\n１ 3\n", 2, "other digits"),
        ("A C# E\n", 1, "`#` touches `C`"),
        ("((f(1), g),)", 1, "`(` touches `f`"),
        ("A B\na b\nb c\na c\n", 1, "header"),
        ("a < b\n", 1, "ask for relations"),
        ("first second third\n1 2 3\n", 1, "header"),
        ("\"V1\",\"V2\"\n1,2\n\"V1\",\"V2\"\n2,3\n", 1, "header"),
        ("# c\nTable 1\n1 2\n2 3\n", 2, "title"),
        ("1 2\n2 3\nTotal 2\n", 3, "total"),
        ("parent,child\na,b\n", 1, "header"),
        ("A triangle\na b\nb c\na c\n", 1, "title"),
        ("Torus\n[[1,2]]\n", 2, "line 1 is a title"),
        ("4\n0 1\n1 2\n2 3\n0 3\n", 1, "count"),
        ("\"1 2\"\n\"2 3\"\n", 1, "one cell"),
        ("[[1,2],\n[2,3]", 1, "never closed"),
        ("[[1,2],\n[2,3)]", 2, "another kind"),
        ("[[1,\\\n2],\n[2,2]]", 3, "twice"),
        ("[[1,2],\n3]", 2, "needs brackets"),
        ("[[1,2 3]]", 1, "comma"),
        ("[1 2\n3 4]", 2, "comma"),
        ("[[1,,2]]", 1, "entry is missing"),
        ("[[1,2], ..., [3,4]]", 1, "needs brackets"),
        ("[[[1,2]],[[2,3]]]", 1, "in place of a vertex"),
        ("[[1,2]]\nend", 2, "outside the lists"),
        ("[[1,3..6]]", 1, "range"),
        ("[[1..2000000000]]", 1, "limit"),
        ("{\"FACETS\":\n[[0,-1]]}", 2, "-1"),
        ("{\"_type\":\"polytope::Polytope\",\"FACETS\":[[0,1]]}", 1, "Polytope"),
        ("FACETS\n{0 1}\n\nVERTEX_LABELS\na a\n", 5, "two vertices"),
        ("FACETS\n{0 1}\n\nVERTEX_LABELS\na\n", 5, "1 labels for 2"),
        ("FACETS\n{0 1}\n{1 2\n", 3, "not a face"),
        ("OFF\n99999999999999 1 0\n0 0 0\n", 2, "more vertices"),
        ("OFF\n1 1 0\n0 0 0\n2 0 1\n", 4, "counted from 0"),
        ("OFF\n1 1 0\n0 0 0\n2 0 0\n", 4, "twice"),
        ("OFF\n1 1 0\n0 0 0\n1 0\n1 0\n", 5, "comes after"),
        ("4OFF\n1 0 0\n0 0 0\n", 3, "4 coordinates"),
    ] {
        assert_refused(facets(text), line, cause);
    }
    assert!(facets("# nothing\n").unwrap_err().to_string().contains("empty"));
}

#[test]
fn limits_refuse() {
    let is_limit = |result: Result<FileSpace, Error>| matches!(result.unwrap_err().root(), Error::Limit { .. });
    let nested = |depth| format!("[[0, {}1{}]]", "(".repeat(depth - 2), ")".repeat(depth - 2));
    assert_eq!(relations(&nested(limits::BRACKET_DEPTH)).unwrap().len(), 2);
    assert!(is_limit(relations(&nested(1_000_000))));
    assert!(is_limit(facets("[[1..200]]")));
    assert!(is_limit(parse_space("1 2 3", &ReadOptions::new().max_faces(6))));
    assert!(is_limit(parse_space("1 2", &ReadOptions::new().relations(true).max_faces(1))));
}

#[test]
fn one_of_several_lists_is_picked_by_name() {
    let text = "edge=[[1,2]]\n\npoint=[[3]]\n";
    let pick = |text, name| parse_space(text, &ReadOptions::new().name(name));
    assert!(facets(text).unwrap_err().to_string().ends_with("`edge`, `point`"));
    assert_eq!(names(&pick(text, "point").unwrap()), ["3"]);
    assert_eq!(names(&pick("[[1,2]]\n[[3]]", "2").unwrap()), ["3"]);
    assert!(pick(text, "piont").unwrap_err().to_string().ends_with("did you mean `point`?"));
    assert_refused(pick("a=[[1]]\na=[[2]]", "a"), 2, "second time");
    assert!(pick("1 2", "edge").is_err());
}

#[test]
fn relations_come_in_every_list_form() {
    let expected = Poset::from_relations([("a", "b"), ("b", "c")]).unwrap();
    for text in [
        "b c\na b\na c\n",
        "a<b<c",
        "a <= a\na ≤ b\nb,c",
        "[('a', 'b'), ('b', 'c')]",
        "poset {{a, b}, {b, c}}",
        "poset({a, b, c}, {{a, b}, {b, c}})",
        "Poset((['c'], [['a', 'b'], ['b', 'c']]))",
        "{a b}\n{b c}",
    ] {
        assert_eq!(relations(text).map(Poset::from).as_ref(), Ok(&expected), "{text}");
    }
    assert_eq!(names(&relations("1 2\n3\n").unwrap()), ["1", "3", "2"]);
    for text in ["[[(1,), (1, 2)]]", "(1,) (1, 2)", "(1) < (1,2)", "{{{1}, {1, 2}}}", "[[1],[1,2]]\n[[1],[1,2]]"] {
        assert_eq!(names(&relations(text).unwrap()), ["(1)", "(1,2)"], "{text}");
    }
    assert_eq!(names(&relations("[({1}, {2, 1}), ({2}, {1, 2})]").unwrap()), ["{1}", "{2}", "{1,2}"]);
    for (text, line, cause) in [
        ("1 2\n1 2 3\n", 2, "3 elements"),
        ("1 2\n2 > 3\n", 2, "`>`"),
        ("1 < 2\n2 <\n", 2, "after `<`"),
        ("1 < 1\n", 1, "itself"),
        ("1 2\n2 3\n3 1\n3 4\n", 3, "cycle"),
        ("[[1,2],\n[3]]", 2, "ordered pair"),
        ("(0,0) (0,1)\n", 1, "two relations or one"),
        ("Poset([[1,2],[3,4]])", 1, "cover_relations"),
        ("OFF\n0 0 0\n", 1, "not order relations"),
    ] {
        assert_refused(relations(text), line, cause);
    }
}

#[test]
fn polygons_stay_cells() {
    let points = "0 0 0 1\n".repeat(6);
    for header in ["OFF\n6 4 0", "COFF 6 4", "OFF6 4 0 # glued", "STCNOFF\n6 4 9", "nOFF\n4\n6 4 0", "4nOFF 3 6 4 0"] {
        let mesh = facets(format!("{header}\n{points}4 0 2 1 3  .5 .5 .5\n4 1 2 0 3\n2 3 4\n1 4 7\n")).unwrap();
        assert!(mesh.complex().is_none());
        assert_eq!(names(&mesh), ["0", "1", "2", "3", "4", "5", "0 2", "0 3", "1 2", "1 3", "3 4", "0 2 1 3"]);
        assert_eq!(mesh.element("0 2 1 3").unwrap().lower_covers().len(), 4);
    }
}

#[test]
fn errors_name_the_file() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("edge.off");
    assert!(matches!(read_space(&path, &ReadOptions::new()), Err(Error::Io { .. })));
    std::fs::write(&path, "1 2\n").unwrap();
    assert_eq!(read_space(&path, &ReadOptions::new()).unwrap().len(), 3);
    std::fs::write(&path, "1 1\n").unwrap();
    assert!(read_space(&path, &ReadOptions::new()).unwrap_err().to_string().contains("edge.off: line 1: "));
}

#[test]
fn a_random_complex_reads_back_from_each_form() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let count = random.usize(1..12);
        let mut lists: Vec<Vec<usize>> = Vec::new();
        for _ in 0..random.usize(1..8) {
            let size = random.usize(1..=3);
            lists.push(random.choose_multiple(0..count, size));
        }
        lists.extend((0..count).map(|v| vec![v]));
        let expected = SimplicialComplex::from_facets(lists.clone()).unwrap();
        let lines = |form: &dyn Fn(&Vec<usize>) -> String| lists.iter().map(|l| form(l) + "\n").collect::<String>();
        let spaced = |list: &Vec<usize>| list.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
        let mut written = Vec::new();
        write_facets(&expected, &mut written).unwrap();
        for text in [
            String::from_utf8(written).unwrap(),
            lines(&spaced).replace(' ', ";"),
            lines(&|list| format!("{{{}}}", spaced(list))),
            format!("facets:={lists:#?};"),
            format!("{lists:?}").replace('[', "(").replace(']', ")"),
            format!("{{\"FACETS\": {lists:?}}}"),
            format!("FACETS\n{}", lines(&|list| format!("{{{}}}", spaced(list)))),
            format!("OFF {count} {} 0\n", lists.len())
                + &"0 0 0\n".repeat(count)
                + &lines(&|list| format!("{} {}", list.len(), spaced(list))),
        ] {
            assert_eq!(facets(&text).as_ref().map(FileSpace::complex), Ok(Some(&expected)), "{text}");
        }
    }
}

/// Words of all the formats, from which texts that reach deep into each reader can be made.
const PIECES: &str = "[|]|(|)|{|}|[[|]]|,|,|;| | |\t|\n|\n|\r|0|1|2|3|07|-1|1.0|1e+9|99999999999999999999|a|é|≤|<|..|.|\
                      #|--|\"|'|\\|\\\n|=|:=|:|*|x=|OFF|n|FACETS|VERTEX_LABELS|set(|Poset(|poset|sep=|\u{feff}|\u{a0}";

#[test]
fn any_names_are_written_so_that_they_read_back() {
    let (mut random, pieces) = (fastrand::Rng::with_seed(2), PIECES.split('|').collect::<Vec<_>>());
    let mut checked = 0;
    for _ in 0..5000 {
        let mut name = || (0..random.usize(1..3)).map(|_| pieces[random.usize(..pieces.len())]).collect::<String>();
        let lists = [vec![name(), name()], vec![name()]];
        let (Ok(complex), mut file) = (SimplicialComplex::from_facets(lists), Vec::new()) else { continue };
        if write_facets(&complex, &mut file).is_ok() {
            let sorted = |complex: &SimplicialComplex| {
                let mut names: Vec<_> = complex.simplices(0).map(|v| v.name()).collect();
                names.sort();
                (names, complex.f_vector())
            };
            assert_eq!(facets(&file).map(|read| sorted(read.complex().unwrap())), Ok(sorted(&complex)));
            checked += 1;
        }
    }
    assert!(checked > 1000);
}

#[test]
fn no_text_makes_a_reader_panic() {
    const SAMPLES: [&str; 9] = [
        "",
        "1 2 3\n\"a\",b\n",
        "(1,) < (1, 2)\na b\n",
        "x := [[1..3], (4, '5'), set([6])];\n",
        "Poset(([1], [[(1, {2}), 3]]))",
        "simplicialComplex {a*b, c}",
        "{\"FACETS\": [[0,1]], \"VERTEX_LABELS\": [\"a\",\"b\"]}",
        "_type SimplicialComplex\nFACETS\n{0 1}\n\nVERTEX_LABELS\na b\n",
        "nOFF 1\n4 2 0\n0\n1\n2\n3\n4 0 1 2 3\n2 0 2\n",
    ];
    let (mut random, pieces) = (fastrand::Rng::with_seed(3), PIECES.split('|').collect::<Vec<_>>());
    let texts = [&SAMPLES, languages::PRINTED, &[signatures::DOT, ",0,1\n0,5,-1\n1,\"6\",7\n2,5,7\n"]].concat();
    let mut samples: Vec<Vec<u8>> = texts.into_iter().map(Vec::from).collect();
    samples.extend(signatures::samples().into_iter().map(|(.., bytes)| bytes));
    for sample in samples.iter().cycle().take(effort::share(8000)) {
        let mut bytes = sample.clone();
        for _ in 0..random.usize(1..6) {
            let start = random.usize(..=bytes.len());
            let end = bytes.len().min(start + random.usize(..3));
            let byte = [random.u8(..)];
            let piece = if random.u8(..20) == 0 { &byte } else { pieces[random.usize(..pieces.len())].as_bytes() };
            bytes.splice(start..end, piece.iter().copied());
        }
        let options = ReadOptions::new().relations(random.bool()).max_faces(1000);
        let outcome = std::panic::catch_unwind(|| parse_space(&bytes, &options).map(|space| space.len()));
        assert!(outcome.is_ok(), "{:?} with {options:?}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn an_error_names_the_option_that_would_help() {
    use posheaf::io::Remedy;
    let remedy = |text: &str, options: ReadOptions| parse_space(text, &options).unwrap_err().remedy();
    let (facets, relations) = (ReadOptions::new, || ReadOptions::new().relations(true));
    assert_eq!(remedy("0 1 2", facets().max_faces(3)), Some(Remedy::RaiseMaxFaces));
    assert_eq!(remedy("a < b", relations().max_faces(1)), Some(Remedy::RaiseMaxFaces));
    assert_eq!(remedy("a = [[0, 1]]\nb = [[1, 2]]", facets()), Some(Remedy::PickList));
    assert_eq!(remedy("a < b", facets()), Some(Remedy::ReadRelations));
    assert_eq!(remedy("OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2", relations()), Some(Remedy::ReadFacets));
    assert_eq!(remedy("0 1 1", facets()), None);
    // No option lifts the ceiling.
    let huge: Vec<String> = (0..40).map(|vertex| vertex.to_string()).collect();
    assert_eq!(remedy(&huge.join(" "), facets().max_faces(usize::MAX)), None);
}
