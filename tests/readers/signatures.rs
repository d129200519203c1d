//! A format with a signature is read, or named.

use std::io::Write;

use posheaf::Poset;
use posheaf::io::{Format, ReadOptions, Remedy, parse_space};

use crate::{assert_quietly_reads, assert_refused, facets, names, relations};

const PLY_ELEMENTS: &str = "element vertex 4\nproperty uchar x\nelement face 1\nproperty list uchar int vertex_indices\n\
                            element edge 1\nproperty uchar vertex1\nproperty uchar vertex2\nend_header\n";

/// Each is a triangle with a tail, on vertices that are counted from the number.
pub fn samples() -> Vec<(Format, u32, Vec<u8>)> {
    let binary = |order: &str, bytes: fn(i32) -> [u8; 4]| {
        let header = format!("ply\nformat binary_{order}_endian 1.0\n{PLY_ELEMENTS}");
        [header.as_bytes(), &[9, 9, 9, 9, 3], &[0, 1, 2].map(bytes).concat(), &[2, 3]].concat()
    };
    let oscar = r#"{"_ns": {"Oscar": ["", "1.3.0"]}, "_type": "SimplicialComplex",
        "data": {"_type": "topaz::SimplicialComplex", "INPUT_FACES": [[1, 2, 3], [3, 4]]}}"#;
    vec![
        (Format::Oscar, 1, oscar.into()),
        (Format::Obj, 1, "# m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nf 1 2 3\nl 3 4\n".into()),
        (
            Format::Obj,
            1,
            "o a\nv 0.5 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf -3/1 -2/1/1 \\\n -1//1\ng b\nv 1 1 0\nl 3 -1\np 1\n".into(),
        ),
        (Format::Ply, 0, format!("ply\nformat ascii 1.0\ncomment c\n{PLY_ELEMENTS}9\n9\n9\n9\n3 0 1 2\n2 3\n").into()),
        (Format::Ply, 0, binary("little", i32::to_le_bytes)),
        (Format::Ply, 0, binary("big", i32::to_be_bytes)),
        (Format::Off, 0, "OFF 4 2\n0 0 0 0 1 0 0 0\n1 0 1 1 0 3 0\n1 2 2 2\n3\n".into()),
        (Format::Off, 0, "OFF\n4 2 0\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n3 0 1\n2 .5 .5 .5\n2 2 3\n".into()),
        (Format::Table, 1, "1 2 3\n3 4\n".into()),
        (Format::Lists, 1, "[[1,2,3],[3,4]]".into()),
    ]
}

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn each_format_is_read_with_and_without_gzip() {
    for (format, v, bytes) in samples() {
        let expected: [&[u32]; 2] = [&[v, v + 1, v + 2], &[v + 2, v + 3]];
        assert_quietly_reads(&bytes, format, &expected);
        assert_quietly_reads(gzipped(&bytes), format, &expected);
        assert_eq!(parse_space(&bytes, &ReadOptions::new().format(format)), facets(&bytes));
        let reading = facets(&bytes).unwrap().reading();
        assert_eq!(reading.to_string(), format!("format {format}, 4 vertices, 2 facets, dimension 2"));
        assert_eq!(format.to_string().parse(), Ok(format));
    }
    assert!(facets(&gzipped(b"1 2\n2 3\n")[..20]).unwrap_err().to_string().contains("cut short"));
}

#[test]
fn a_mesh_without_its_keyword_is_read_with_a_warning() {
    let text = "3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n";
    let mesh = facets(text).unwrap();
    assert_eq!((mesh.len(), mesh.warnings()[0].remedy), (7, Remedy::SetFormat));
    assert!(parse_space(text, &ReadOptions::new().format(Format::Off)).unwrap().warnings().is_empty());
}

#[test]
fn coordinates_of_a_ply_mesh_need_not_be_finite() {
    let header = format!("ply\nformat ascii 1.0\n{}", PLY_ELEMENTS.replace("uchar x", "float x"));
    let mesh = format!("{header}nan\n-inf\n-nan(ind)\n1.#QNAN\n3 0 1 2\n2 3\n");
    assert_quietly_reads(&mesh, Format::Ply, &[&[0, 1, 2], &[2, 3]]);
    assert!(facets(mesh.replace("3 0 1 2", "3 nan 1 2")).unwrap_err().to_string().contains("broken"));
}

#[test]
fn parallel_edges_are_not_merged_in_silence() {
    let text = "graph {\na -- b -- c\nb -- a }";
    let read = facets(text).unwrap();
    assert!(read.len() == 5 && read.warnings()[0].to_string().starts_with("line 3: the edge between `b` and `a`"));
    let given = parse_space(text, &ReadOptions::new().format(Format::Dot));
    for quiet in [given, facets(format!("strict {text}")), relations("digraph { a -> b; a -> b }")] {
        assert_eq!(quiet.unwrap().warnings(), []);
    }
    assert_refused(facets("[(0, 1, None),\n(0, 1, None)]"), 2, "parallel");
}

#[test]
fn a_broken_mesh_is_refused() {
    assert_refused(facets("v 0 0 0.5\nv 1 0 0\nf 1 2 3\n"), 3, "among the 2");
    assert_refused(facets("v 0 0 0.5\nv 1 0 0\nf 1 2 1\n"), 3, "twice");
    assert_refused(facets("v 0 0 0.5\ncurv 0 1 1\n"), 2, "no curves");
    let ply = |body: &str| {
        facets(format!("ply\nformat ascii 1.0\n{PLY_ELEMENTS}9\n9\n9\n9\n{body}")).unwrap_err().to_string()
    };
    assert!(ply("3 0 1 4\n2 3\n").contains("among the 4"));
    assert!(ply("3 0 1 2\n").contains("broken"));
    assert!(ply("3 0 1 2\n2 3\n1 3\n").contains("more than its header"));
}

pub const DOT: &str = "/* c */ strict digraph \"an order\" {\n rankdir=BT; node [shape=box]\n a -> {b \"c\"} -> d:n [label=<x<b>y</b>>];\n\
                       subgraph s { e } // alone\n}\n";

#[test]
fn dot_gives_relations_or_a_graph() {
    let diamond = [("a", "b"), ("a", "c"), ("b", "d"), ("c", "d")];
    let read = relations(DOT).unwrap();
    assert_eq!(Poset::from(read.clone()), Poset::new(["a", "b", "c", "d", "e"], diamond).unwrap());
    assert_eq!(read.reading().to_string(), "format dot, a poset with 2 minimal and 2 maximal elements, height 2");
    assert_quietly_reads("graph { 5 -- 6 -- 7 -- 5 }", Format::Dot, &[&[5, 6], &[6, 7], &[5, 7]]);
    assert_eq!(facets(DOT).unwrap_err().remedy(), Some(Remedy::ReadRelations));
    assert_eq!(relations("digraph {\na -> b [dir=back] }").unwrap().warnings()[0].line, 2);
    assert_eq!(names(&relations("digraph { \"x\" + \"\\\"\" -> -1.5 }").unwrap()), ["x\"", "-1.5"]);
    assert_refused(relations("digraph {\na -> b\nb -> a }"), 3, "cycle");
    assert_refused(relations("digraph {\na -- b }"), 2, "expected a name");
}

#[test]
fn a_format_that_is_not_read_is_named_with_a_way_out() {
    let binary_stl = [&[b' '; 80][..], &1u32.to_le_bytes(), &[0; 50]].concat();
    let binary_phat = [2u64, 0, 0, 0, 0].map(u64::to_le_bytes).concat();
    let cases: [(&[u8], &str, &str); 18] = [
        (b"$MeshFormat\n4.1 0 8\n$EndMeshFormat\n", "Gmsh", "export"),
        (b"MeshVersionFormatted 1\nDimension 3\n", "Medit", "export"),
        (b"solid s\nfacet normal 0 0 1\n", "STL", "export"),
        (&binary_stl, "STL", "export"),
        (b"% Triangulation\nm004\n", "SnapPea", "subdivide"),
        (b"SCSC\x01\0\0", "simpcomp", "SCFacets"),
        (b"<?xml version=\"1.0\"?>\n<SimplicialComplexV2>\n", "simpcomp", "SCFacets"),
        (b"2\n2\n2\n1\n3\n-1\n2\n", "Perseus", "posheaf persistence"),
        (b"0\n0\n0\n1 0 1\n1 1 2\n", "PHAT", "posheaf persistence"),
        (&binary_phat, "PHAT", "posheaf persistence"),
        (b"scc2020\n2\n1 1\n", "filtration", "posheaf persistence"),
        (b"--datatype bifiltration\n0 ; 0 0\n", "filtration", "posheaf persistence"),
        (b"i 0\ni 1\ni 0 1\n", "filtration", "posheaf persistence"),
        (b"3\ni 0\ni 1\ni 0 1\n", "filtration", "posheaf persistence"),
        (b"%%MatrixMarket matrix coordinate pattern general\n3 4 1\n1 2\n", "Matrix Market", "list the edges"),
        (br#"{"nodes": [{"id": 0}], "links": []}"#, "node-link", "write_edgelist"),
        (b"\x93NUMPY\x01\0", "numpy", "savetxt"),
        (b"\xfd7zXZ\0\0", "xz", "gzip"),
    ];
    for (bytes, name, advice) in cases {
        let message = facets(bytes).expect_err(name).to_string();
        assert!(message.contains(name) && message.contains(advice), "{name}: {message}");
    }
}
