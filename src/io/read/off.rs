//! Geomview's OFF meshes. Coordinates and colours are checked for their form, and not used.

use super::rows::repeated;
use super::source::{Source, excerpt, uncommented};
use super::{Content, ReadOptions};
use crate::linalg::Lists;
use crate::{Poset, Result, SimplicialComplex};

const BINARY: &str = "binary OFF is not read; save the mesh as text";

/// Comes before decoding, which would only say that the file is not text.
pub(super) fn refuse_binary(bytes: &[u8]) -> Result<()> {
    let start = Source::new(String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]));
    match start.lines().next().and_then(keyword) {
        Some((_, rest)) if rest.starts_with("BINARY") => Err(start.error(rest, BINARY)),
        _ => Ok(()),
    }
}

/// The letters before `OFF` in `[ST][C][N][4][n]OFF`, and the rest of the line.
fn keyword(line: &str) -> Option<(&str, &str)> {
    let (prefix, rest) = line.split_at(line.find(|c| !"STCN4nstc".contains(c))?);
    let (word, rest) = rest.split_at_checked(3)?;
    word.eq_ignore_ascii_case("OFF").then(|| (prefix, uncommented(rest).trim_start()))
}

pub(super) fn starts(first: &str) -> bool {
    keyword(first).is_some_and(|(_, rest)| rest == "BINARY" || rest.chars().all(|c| c.is_ascii_digit() || is_gap(c)))
}

fn is_gap(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == ';'
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(is_gap).filter(|word| !word.is_empty())
}

/// How many words there are, if all are numbers.
fn numbers<'a>(mut words: impl Iterator<Item = &'a str>) -> Option<usize> {
    words.try_fold(0, |count, word| word.parse::<f64>().ok().map(|_| count + 1))
}

pub(super) fn read(source: &Source, options: &ReadOptions) -> Result<Content> {
    let refuse = |line: &str, cause: &str| source.error(line, format!("{} {cause}", excerpt(line)));
    let mut lines = source.lines().map(uncommented).filter(|line| words(line).next().is_some());
    let first = lines.next().unwrap_or(source.text());
    let (prefix, mut header) = keyword(first).unwrap_or(("", first));
    if header == "BINARY" {
        return Err(source.error(first, BINARY));
    }
    // The dimension of `nOFF` and the counts may each follow on the same line or the next.
    let has_dimension = prefix.ends_with('n');
    let mut counts: Vec<usize> = Vec::new();
    loop {
        for word in words(header) {
            counts.push(word.parse().map_err(|_| refuse(header, "is not the numbers of vertices, faces and edges"))?);
        }
        if counts.len() > usize::from(has_dimension) {
            break;
        }
        header = lines.next().ok_or_else(|| refuse(first, "is not followed by the numbers of vertices and faces"))?;
    }
    let dimension = if has_dimension { counts.remove(0) } else { 3 }.saturating_add(usize::from(prefix.contains('4')));
    let (&[vertices, faces] | &[vertices, faces, _]) = &counts[..] else {
        return Err(refuse(header, "is not the numbers of vertices, faces and edges"));
    };
    let mut next = |found: usize, what: &str| {
        lines.next().ok_or_else(|| refuse(header, &format!("declares more {what} than the {found} that the file has")))
    };
    for found in 0..vertices {
        let line = next(found, "vertices")?;
        if numbers(words(line)) < Some(dimension) {
            return Err(refuse(line, &format!("is not a vertex with {dimension} coordinates")));
        }
    }
    let (mut polygons, mut places, mut corners) = (Lists::default(), Vec::new(), Vec::new());
    for found in 0..faces {
        let line = next(found, "faces")?;
        face(line, vertices, &mut corners).map_err(|cause| refuse(line, &cause))?;
        polygons.push(corners.drain(..));
        places.push(line);
    }
    if let Some(line) = lines.next() {
        return Err(refuse(line, &format!("comes after the {vertices} vertices and {faces} faces that are declared")));
    }
    if let Some((face, vertex)) = repeated(&polygons, vertices) {
        return Err(refuse(places[face], &format!("has the vertex {vertex} twice")));
    }
    let names = (0..vertices).map(|v| v.to_string()).collect();
    if polygons.iter().all(|polygon| polygon.len() <= 3) {
        SimplicialComplex::from_indexed(names, polygons, options.max_faces).map(Content::Complex)
    } else {
        face_poset(names, &polygons, options).map(Content::Poset)
    }
}

/// The number of corners, the corners, and at most four numbers for a colour.
fn face(line: &str, vertices: usize, corners: &mut Vec<u32>) -> Result<(), String> {
    let mut words = words(line);
    let size = words.next().and_then(|word| word.parse::<usize>().ok()).filter(|&size| size > 0);
    let size = size.ok_or("is not a face: it does not start with a number of vertices")?;
    for _ in 0..size {
        let word = words.next().ok_or_else(|| format!("has fewer than the {size} vertices that it declares"))?;
        let vertex = word.parse::<u32>().ok().filter(|&v| (v as usize) < vertices);
        corners.push(vertex.ok_or_else(|| format!("has a vertex that is not one of the {vertices}, counted from 0"))?);
    }
    match numbers(words) {
        Some(..=4) => Ok(()),
        _ => Err(format!("has more than a colour after its {size} vertices")),
    }
}

/// Vertices, edges and polygons. A polygon is named by its corners in turn, from the least towards
/// its lesser neighbour, so one that is listed twice is one cell.
fn face_poset(mut names: Vec<String>, polygons: &Lists, options: &ReadOptions) -> Result<Poset> {
    fn sides(polygon: &[u32]) -> impl Iterator<Item = [u32; 2]> {
        polygon.iter().zip(polygon.iter().cycle().skip(1)).filter(|(a, b)| a != b).map(|(&a, &b)| [a.min(b), a.max(b)])
    }
    let mut edges: Vec<[u32; 2]> = polygons.iter().flat_map(sides).collect();
    edges.sort_unstable();
    edges.dedup();
    let mut cycles: Vec<Vec<u32>> = polygons.iter().filter(|polygon| polygon.len() > 2).map(<[u32]>::to_vec).collect();
    for cycle in &mut cycles {
        let least = (0..cycle.len()).min_by_key(|&i| cycle[i]).unwrap_or(0);
        cycle.rotate_left(least);
        if cycle[1] > cycle[cycle.len() - 1] {
            cycle[1..].reverse();
        }
    }
    cycles.sort_unstable();
    cycles.dedup();
    options.check_elements(names.len() + edges.len() + cycles.len())?;
    let (first_edge, mut pairs) = (names.len(), Vec::new());
    let name = |corners: &[u32]| corners.iter().map(u32::to_string).collect::<Vec<_>>().join(" ");
    for edge in &edges {
        pairs.extend(edge.map(|v| (v, names.len() as u32)));
        names.push(name(edge));
    }
    for cycle in &cycles {
        let edge = |side| (first_edge + edges.partition_point(|&edge| edge < side)) as u32;
        pairs.extend(sides(cycle).map(|side| (edge(side), names.len() as u32)));
        names.push(name(cycle));
    }
    Poset::from_indexed(names, &pairs)
}
