//! Files of other programs that look like tables, and ordinary tables that look like those.

use posheaf::Error;
use posheaf::io::{FileSpace, ReadOptions, Remedy, parse_space};

use crate::{assert_refused, facets, relations};

#[track_caller]
fn assert_warns(read: Result<FileSpace, Error>, line: usize, words: &str) {
    let read = read.unwrap();
    let found = read.warnings().iter().any(|warning| warning.line == line && warning.cause.contains(words));
    assert!(found, "line {line}, {words}: {:?} for {read}", read.warnings());
}

#[test]
fn a_first_line_that_measures_the_rest_is_doubted() {
    for text in [
        // Triangle's and TetGen's `.ele`, `.face` and `.edge`.
        "2  3  0\n  1  4 5 6\n  2  5 6 7\n# by Triangle\n",
        "2 4 0\n0 5 6 7 8\n1 6 7 8 9\n",
        "2 1\n1 5 6 7 -1\n2 5 6 8 9\n",
        "3 0\n1 5 6\n2 6 7\n3 5 7\n",
        // The numbers of vertices and edges, of rows and columns, or of facets.
        "4 5\n0 1\n1 2\n2 3\n3 0\n0 2\n",
        "4\n5\n0 1\n1 2\n2 3\n3 0\n0 2\n",
        "5 4 3\n2 1\n3 2\n4 1\n",
        "3 2\n0 1\n1 5\n0 5\n",
        "3\n0 1 2\n2 4\n4 5 6\n",
        // METIS and hMETIS.
        "4 3\n2\n1 3\n2 4\n3\n",
        "4 7\n1 2\n1 7 5 6\n5 6 4\n2 3 4\n",
    ] {
        assert_warns(facets(text), 1, "a count");
    }
    for text in ["5 4\n0 1\n0 2\n1 3\n2 4\n", "4\n0 1\n0 2\n1 3\n", "4 3\na b\nb c\nb d\n"] {
        assert_warns(relations(text), 1, "a count");
    }
    // Where the count breaks the table, the error points to it.
    let repeats = facets("3 3\n0 1\n1 2\n0 2\n");
    assert_eq!(repeats.as_ref().unwrap_err().remedy(), Some(Remedy::SetHeader));
    assert_refused(repeats, 1, "may be a count");
}

#[test]
fn the_options_of_the_warnings_read_a_mesh() {
    let tetrahedra = "2 4 0\n1 5 6 7 8\n2 6 7 8 9\n";
    let remedies: Vec<Remedy> = facets(tetrahedra).unwrap().warnings().iter().map(|warning| warning.remedy).collect();
    assert_eq!(remedies, [Remedy::SetHeader, Remedy::SetIndexColumn]);
    let settled = |text, skips| {
        let read = parse_space(text, &ReadOptions::new().header(skips).index_column(true)).unwrap();
        (read.len(), read.warnings().len())
    };
    assert_eq!(settled(tetrahedra, true), (23, 0));
    assert_eq!(settled("f 1 2 3\nf 1 2 4\n", false), (11, 0));
}

#[test]
fn a_column_of_keywords_or_counts_is_doubted() {
    for (text, line, words) in [
        ("f 1 2 3\nf 1 2 4\n", 1, "OBJ"),
        ("f 1/1 2/2 3/3\nl 3 4\n", 1, "OBJ"),
        ("c a graph\np edge 4 3\ne 1 2\ne 2 3\ne 3 4\n", 1, "DIMACS"),
        ("v 1\nv 2\nv 3\ne 1 2\ne 2 3\ne 1 3\n", 1, "keywords"),
        ("CTRIA3,11,10,1,2,3\nCTRIA3,12,10,2,3,4\n", 1, "keywords"),
        ("edge a b\nedge b c\n", 1, "keywords"),
        ("edge left right\nedge right top\n", 1, "keywords"),
        ("f a b c\nf b c d\n", 1, "keywords"),
        ("t1 0 1 2\nt2 1 2 3\n", 1, "labels"),
        ("1 pp 2\n2 pp 3\n", 1, "between two names"),
        ("4\n3 0 1 2\n3 0 1 4\n3 0 2 4\n3 1 2 4\n", 2, "count the vertices"),
        // Each vertex with its later neighbours.
        ("0 1 2 3\n1 2 3\n2 3\n3\n", 1, "row numbers"),
    ] {
        assert_warns(facets(text), line, words);
    }
}

#[test]
fn a_row_with_words_of_its_own_is_doubted() {
    for (text, line) in [
        ("My poset,\n,\nsource,target\na,c\nb,c\n", 1),
        ("Covers,\nsource,target\na,c\nb,c\n", 1),
        ("source,target\n", 1),
        ("Covers\na b\n", 1),
        ("covers\nalice bob\nbob carol\n", 1),
        ("Order\nalice < bob < carol\n", 1),
        ("P1\na,b\nb,c\n", 1),
        ("u,v\na,c\nb,c\n", 1),
        ("0,1\na,c\nb,c\n", 1),
        ("source,target\nstring,string\na,c\nb,c\n", 2),
        ("source,target\nvon,nach\nalice,bob\nbob,carol\n", 2),
        ("Elements\nann\nbob\nRelations\nann bob\n", 1),
        ("a c\nb c\nEND\n", 3),
        // TGF.
        ("1 A\n2 B\n3 C\n#\n1 2\n2 3\n", 1),
    ] {
        assert_warns(relations(text), line, "header");
        assert_eq!(relations(&format!("{text}# no header\n")).unwrap().warnings(), [], "{text}");
    }
    assert_refused(facets("*Vertices 3\n*Edges\n1 2\n2 3\n"), 1, "title");
}

#[test]
fn ordinary_tables_with_such_accidents_stay_quiet() {
    for text in [
        "1 2\n2 3\n1 3\n",
        "2 3\n1 2\n1 3\n",
        "5 6\n1 2\n3 4\n2 3\n4 5\n6 1\n",
        "1 2 3\n3 4\n4 5\n3 5\n",
        "1 2\n2 3 4\n3 4 5\n",
        "0\n1 2\n2 3\n",
        "3\n0 1 3\n1 2 3\n0 2 3\n",
        "# Nodes: 3 Edges: 3\n# FromNodeId\tToNodeId\n0\t1\n0\t2\n1\t2\n",
        "N 1 2\nN 2 3\nS 2 3\nS 1 2\n",
        "a 1\na 2\nb 1\n",
        "a b c\na c d\na b d\n",
        "1 2 apex\n2 5 apex\n",
        "north east west\nsouth east west\n",
    ] {
        assert_eq!(facets(text).unwrap().warnings(), [], "{text}");
    }
    for text in [
        "e\na b\nb c\n",
        "a b\nc d\nd e\n",
        "alice bob\ncarol dave\n",
        "alice bob\nbob carol\nzachary\n",
        "bottom a\nbottom b\na top\nb top\n",
        "0,1\n1,2\n1,3\n2,4\n3,4\n",
        "0 a\n0 b\na 1\nb 1\n",
    ] {
        assert_eq!(relations(text).unwrap().warnings(), [], "{text}");
    }
}
