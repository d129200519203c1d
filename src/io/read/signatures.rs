//! Formats that are known by their signature and are not read, each with a way to export it.

use super::polymake;
use super::source::Source;
use crate::{Error, Result};

const AS_MESH: &str = "export it as OFF, OBJ or PLY, or list the vertices of each cell on a line";
const AS_LISTS: &str = "write the vertices of each facet on a line of a text file";
const AS_EDGES: &str = "list its edges one to a line, as `write_edgelist` does";
const FROM_SIMPCOMP: &str = "in GAP, print `SCFacets` of the complex to a file";
const STL: &str = "an STL mesh, which does not say which vertices are shared; export it as OFF, OBJ or PLY";
pub(super) const FILTRATION: &str = "`posheaf persistence` reads filtrations, in scc2020 and RIVET's formats";

pub(super) fn refusal(what: &str, advice: &str) -> Error {
    Error::invalid(format!("the file is {what}, which is not read as a space; {advice}"))
}

/// Comes before decoding, which would only say that the file is not text.
pub(super) fn refuse_binary(bytes: &[u8]) -> Result<()> {
    const DIPHA: [u8; 8] = 8_067_171_840u64.to_le_bytes();
    const STARTS: [(&[u8], &str, &str); 9] = [
        (b"$MeshFormat", "a Gmsh mesh", AS_MESH),
        (b"$NOD\n", "a Gmsh mesh", AS_MESH),
        (b"# vtk DataFile", "a VTK mesh", AS_MESH),
        (b"SCSC", "a complex in simpcomp's binary format", FROM_SIMPCOMP),
        (b"\x93NUMPY", "a numpy array", "write it with `numpy.savetxt`, or use the Python package"),
        (b"MATLAB ", "a MATLAB workspace", AS_LISTS),
        (b"\x89HDF", "in HDF5", AS_LISTS),
        (b"PAR1\x15", "a Parquet table", "save it as CSV"),
        (&DIPHA, "a filtration in DIPHA's format", FILTRATION),
    ];
    if let Some((_, what, advice)) = STARTS.iter().find(|(start, ..)| bytes.starts_with(start)) {
        // A table may have a vertex with such a name.
        if !bytes.starts_with(b"MATLAB ") && !bytes.starts_with(b"SCSC")
            || bytes.iter().take(256).any(|&byte| byte < b'\t')
        {
            return Err(refusal(what, advice));
        }
    }
    let triangles =
        bytes.get(80..).and_then(|rest| rest.first_chunk()).map(|&count| u64::from(u32::from_le_bytes(count)));
    if triangles.is_some_and(|count| 84 + 50 * count == bytes.len() as u64) {
        return Err(Error::invalid(format!("the file is {STL}")));
    }
    let cells = bytes.first_chunk().map_or(0, |&count| u64::from_le_bytes(count));
    // PHAT's first cell is a vertex: of dimension 0, and with no faces.
    if (1..=bytes.len() as u64 / 16).contains(&cells)
        && bytes.len().is_multiple_of(8)
        && bytes.get(8..24) == Some(&[0; 16])
    {
        return Err(refusal("a boundary matrix in PHAT's binary format", FILTRATION));
    }
    Ok(())
}

pub(super) fn refuse_text(source: &Source) -> Result<()> {
    let Some(first) = source.lines().next() else { return Ok(()) };
    let (word, second) = (first.split_whitespace().next().unwrap_or(""), source.lines().nth(1).unwrap_or(""));
    let start: String = source.text().chars().take(2000).collect();
    let (what, advice) = if word == "$MeshFormat" {
        ("a Gmsh mesh", AS_MESH)
    } else if word.starts_with("MeshVersionFormatted") {
        ("a Medit mesh", AS_MESH)
    } else if word == "solid" && (second.starts_with("facet") || second.starts_with("endsolid")) {
        return Err(Error::invalid(format!("the file is {STL}")));
    } else if word == "%%MatrixMarket" {
        ("a matrix in the format of Matrix Market", "list the edges or the facets, one to a line")
    } else if first.starts_with("% Triangulation") {
        (
            "a SnapPea triangulation",
            "that is no simplicial complex; subdivide it twice, as Regina can, and list the vertices of each tetrahedron",
        )
    } else if first.starts_with('<') && start.contains("SimplicialComplexV") {
        ("a complex in simpcomp's XML", FROM_SIMPCOMP)
    } else if first.starts_with("<?xml") {
        return Err(source.error(
            first,
            "XML is not read; list the edges or the facets, one to a line, or from polymake save the complex as JSON",
        ));
    } else if word == "scc2020" || is_rivet(first, &start) {
        ("a filtration", FILTRATION)
    } else if start.starts_with('#') && start.lines().nth(1).is_some_and(|line| line.starts_with("# GMT ")) {
        ("an adjacency list of networkx", AS_EDGES)
    } else if is_node_link(source.from(first)) {
        ("a graph in JSON, such as networkx's node-link data", AS_EDGES)
    } else if is_perseus(source) {
        ("a cubical filtration in the format of Perseus", FILTRATION)
    } else {
        return Ok(());
    };
    Err(refusal(what, advice))
}

fn is_rivet(first: &str, start: &str) -> bool {
    matches!(first, "firep" | "bifiltration") || (first.starts_with("--") && start.contains("--datatype"))
}

/// networkx's JSON, which would otherwise be taken for polymake's.
fn is_node_link(text: &str) -> bool {
    let has_key = |key: &str| text.contains(&format!("\"{key}\""));
    polymake::is_json(text) && has_key("nodes") && !has_key("FACETS") && !has_key("INPUT_FACES")
}

/// A dimension, that many sides, and a value for each cube. Distinct whole numbers may as well be points.
fn is_perseus(source: &Source) -> bool {
    let mut lines = source.lines();
    let mut whole = || lines.next()?.parse::<i64>().ok();
    let Some(dimension @ 1..=32) = whole() else { return false };
    let cubes = (0..dimension).try_fold(1u64, |product, _| product.checked_mul(whole()?.unsigned_abs()));
    if cubes.is_none() || lines.try_fold(0u64, |count, line| line.parse::<f64>().ok().map(|_| count + 1)) != cubes {
        return false;
    }
    let mut seen = std::collections::HashSet::new();
    source.lines().any(|line| line.parse::<u64>().is_err() || !seen.insert(line))
}
