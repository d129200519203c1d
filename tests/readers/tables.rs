//! Tables as data frames export them.

use posheaf::io::{Format, ReadOptions, Remedy, parse_space, write_facets};
use posheaf::{Poset, SimplicialComplex};

use crate::{assert_quietly_reads, facets};

/// A circle on the vertices 5, 6 and 7.
const CIRCLE: [&[u32]; 3] = [&[5, 6], &[6, 7], &[5, 7]];

#[test]
fn a_frame_that_identifies_itself_is_skipped() {
    for text in [
        ",0,1\n0,5,6\n1,6,7\n2,5,7\n",
        "\t0\t1\n0\t5\t6\n1\t6\t7\n2\t5\t7\n",
        ",a,b\nfirst,5,6\nsecond,6,7\nthird,5,7\n",
        "   0  1\n0  5  6\n1  6  7\n2  5  7\n",
        "Unnamed: 0,left,right\n0,5,6\n1,6,7\n2,5,7\n",
        "\"\",\"V1\",\"V2\"\n\"1\",5,6\n\"2\",6,7\n\"3\",5,7\n",
        "\"\";\"V1\";\"V2\"\n\"1\";5;6\n\"2\";6;7\n\"3\";5;7\n",
        "\"V1\" \"V2\"\n\"1\" 5 6\n\"2\" 6 7\n\"3\" 5 7\n",
        "id,v1,v2\n1,5,6\n2,6,7\n3,5,7\n",
        ",0,1,\n0,5,6,\n1,6,7,\n2,5,7,\n",
        "v1,v2,\n5,6,\n6,7,\n5,7,\n",
        "i,j\n5,6\n6,7\n5,7\n",
        "index,i,j\n7,5,6\n0,6,7\n3,5,7\n",
        "id;a;b\n0;5;6\n1;6;7\n2;5;7\n",
        ",u,v\n0,5,6\n1,6,7\n2,5,7\n",
        "source,target\n5,6\n6,7\n5,7\n",
        ",0\n0,\"(5, 6)\"\n1,\"(6, 7)\"\n2,\"(5, 7)\"\n",
        "facet\n\"[5, 6]\"\n\"[6, 7]\"\n\"[5, 7]\"\n",
    ] {
        assert_quietly_reads(text, Format::Table, &CIRCLE);
    }
    assert_quietly_reads(",0,1,2\n0,1,2,3.0\n1,3,4,\n", Format::Table, &[&[1, 2, 3], &[3, 4]]);
    assert_quietly_reads(
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,2,3\n\"2\",3,1e+05,NA\n",
        Format::Table,
        &[&[1, 2, 3], &[3, 100_000]],
    );
    // As vertices, these would repeat within a row.
    assert_quietly_reads("0,0,1\n1,1,2\n2,0,2\n", Format::Table, &[&[0, 1], &[1, 2], &[0, 2]]);
    assert_quietly_reads("1 2 3\n4 -1 -1\n", Format::Table, &[&[1, 2, 3], &[4]]);
}

#[test]
fn a_doubt_names_the_option_that_settles_it_either_way() {
    type Setting = fn(ReadOptions, bool) -> ReadOptions;
    let cases: [(&str, usize, Remedy, Setting); 4] = [
        ("0,1\n5,6\n6,7\n5,7\n", 1, Remedy::SetHeader, ReadOptions::header),
        ("# rows\n0,5,6\n1,6,7\n2,5,7\n", 2, Remedy::SetIndexColumn, ReadOptions::index_column),
        ("2 5 6\n2 6 7\n2 5 7\n", 1, Remedy::SetIndexColumn, ReadOptions::index_column),
        ("5 6 -1\n6 7 -1\n5 7 -1\n", 1, Remedy::SetPadding, ReadOptions::padding),
    ];
    for (text, line, remedy, set) in cases {
        let doubtful = facets(text).unwrap();
        let found: Vec<_> = doubtful.warnings().iter().map(|warning| (warning.line, warning.remedy)).collect();
        assert_eq!(found, [(line, remedy)], "{text}");
        let [kept, skipped] = [false, true].map(|skips| parse_space(text, &set(ReadOptions::new(), skips)).unwrap());
        assert!(kept == doubtful && kept.warnings().is_empty() && skipped.warnings().is_empty(), "{text}");
        assert_eq!(skipped.complex(), Some(&SimplicialComplex::from_facets(CIRCLE).unwrap()), "{text}");
        assert_ne!(skipped, kept);
    }
}

#[test]
fn a_table_that_may_be_another_kind_of_file_says_so() {
    for (text, words) in [
        ("123\n124\n134\n234\n", "isolated points"),
        ("Klein bottle\n", "title"),
        ("0 1 5.0\n0 2 5.0\n1 2 4.0\n", "weights"),
        ("edge,i,j\n9,5,6\n0,6,7\n3,5,7\n", "the column `edge`"),
        ("i,j\nN,a\na,b\nb,N\n", "header"),
        ("0 1 1\n1 0 1\n1 1 0\n", "zeros and ones"),
        ("(0, 1) (2, 3)\n(0, 1) (1, 2)\n", "two tuples"),
        ("1\n1 1 2 1\n1 2 3 1\n1 1 3 2\n", "twice"),
    ] {
        match facets(text) {
            Ok(space) => assert!(space.warnings()[0].cause.contains(words), "{text}"),
            Err(error) => assert!(error.to_string().contains(words), "{text}: {error}"),
        }
    }
    assert!(parse_space("123\n124\n", &ReadOptions::new().format(Format::Table)).unwrap().warnings().is_empty());
}

#[test]
fn a_header_does_not_hide_what_is_wrong_below_it() {
    for (text, options) in [
        (",source,target,weight\n0,5,6,1\n1,6,7,2\n", ReadOptions::new()),
        ("a,b,weight\n5,6,1\n6,7,2\n", ReadOptions::new().header(true)),
        ("\"\",\"V1\",\"V2\",\"weights\"\n\"1\",5,6,1\n\"2\",6,7,2\n", ReadOptions::new()),
    ] {
        assert!(parse_space(text, &options).unwrap().warnings()[0].cause.contains("the column `weight"), "{text}");
        assert!(parse_space(text, &options.format(Format::Table)).unwrap().warnings().is_empty());
    }
    for text in ["v1,v2\n1,2\n3,#DIV/0!\n", "v1,v2\n1,2\n#N/A,3\n"] {
        crate::assert_refused(facets(text), 3, "spreadsheet");
    }
}

#[test]
fn edges_between_tuples_and_names_are_read_as_networkx_writes_them() {
    let path = facets("[((0, 1), (2, 3)), ((0, 1), (1, 2))]").unwrap();
    assert_eq!(path.complex().unwrap().f_vector(), [3, 2]);
    assert_eq!(facets("# a path\n(0, 1) (2, 3) {}\n(0, 1) (1, 2) {'weight': 2}\n"), Ok(path.clone()));
    assert_eq!(parse_space("(0, 1) (2, 3)\n(0, 1) (1, 2)\n", &ReadOptions::new().format(Format::Table)), Ok(path));
    // As a facet, the first tuple would have a vertex twice.
    assert_eq!(facets("(0, 0) (0, 1)\n(0, 0) (1, 0)\n").unwrap().len(), 5);
    assert_eq!(crate::names(&crate::relations("(0,) (0, 1) {}\n").unwrap()), ["(0)", "(0,1)"]);
    assert_eq!(facets("source,target\na,b\nb,c\n"), facets("a b\nb c\n"));
}

#[test]
fn the_separator_and_the_header_can_be_given() {
    let read = |text: &str, options: ReadOptions| parse_space(text, &options).map(Poset::from);
    let expected = read("\"New York\" Boston", ReadOptions::new().format(Format::Table));
    assert_eq!(read("New York|Boston", ReadOptions::new().separator('|')), expected);
    assert_eq!(read("one city\tanother\nNew York\tBoston", ReadOptions::new().separator('\t').header(true)), expected);
    assert_eq!(
        read("below,above\na,b", ReadOptions::new().relations(true).header(true)),
        Poset::from_relations([("a", "b")])
    );
    assert_eq!(read("v1,v2\n1,2\n", ReadOptions::new().header(false)).unwrap().len(), 6);
    assert!(
        read("1x2", ReadOptions::new().separator('x')).unwrap_err().to_string().contains("cannot be the separator")
    );
    assert!(read("1 2", ReadOptions::new().header(true).format(Format::Off)).is_err());
    assert!(read("1 2", ReadOptions::new().header(true)).unwrap_err().to_string().contains("only"));
}

#[test]
fn ordinary_files_get_no_warning() -> posheaf::Result<()> {
    let mut spaces = vec![
        SimplicialComplex::projective_plane(),
        SimplicialComplex::dunce_hat(),
        SimplicialComplex::poincare_sphere(),
    ];
    for n in 1..5 {
        spaces.extend([
            SimplicialComplex::sphere(n)?,
            SimplicialComplex::simplex(n)?,
            SimplicialComplex::simplex_skeleton(n + 2, 1)?,
            SimplicialComplex::torus(1, n + 2)?,
            SimplicialComplex::torus(2, n + 2)?,
            SimplicialComplex::orientable_surface(n, n - 1)?,
            SimplicialComplex::nonorientable_surface(n, 0)?,
            SimplicialComplex::moore_space(n + 1, 1)?,
            SimplicialComplex::lens_space(n + 1, 1)?,
        ]);
    }
    for space in spaces {
        let mut file = Vec::new();
        write_facets(&space, &mut file).unwrap();
        let text = String::from_utf8(file).unwrap();
        assert!(!text.contains('#'), "{text}");
        let from_one = |line: &str| {
            line.split(' ').map(|v| (v.parse::<u32>().unwrap() + 1).to_string()).collect::<Vec<_>>().join(" ") + "\n"
        };
        for text in [text.replace(' ', ","), text.replace(' ', "\t"), text.lines().map(from_one).collect(), text] {
            let read = facets(&text)?;
            assert_eq!((read.len(), read.warnings()), (space.len(), &[][..]), "{text}");
        }
    }
    Ok(())
}

#[test]
fn any_numbers_are_written_so_that_they_read_back_quietly() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..3000 {
        let (count, largest) = (random.usize(1..6), random.usize(1..5));
        let mut facet = || {
            let size = random.usize(largest.min(2)..=largest);
            random.choose_multiple(-1..7, size)
        };
        let (complex, mut file) = (SimplicialComplex::from_facets((0..count).map(|_| facet())).unwrap(), Vec::new());
        write_facets(&complex, &mut file).unwrap();
        let read = facets(&file).unwrap();
        assert_eq!((read.complex(), read.warnings()), (Some(&complex), &[][..]), "{}", String::from_utf8_lossy(&file));
    }
}
