//! RIVET's `bifiltration`: a line for each simplex, with the grades at which it enters.
//!
//! The file may start at any dimension `m`. The faces of its `m`-simplices are then known, but not their grades.
//! That is enough for the cycles of degree `m`, and so for the homology from degree `m` on.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::cells::Cells;
use super::{Source, excerpt, natural};
use crate::field::sign;
use crate::injective::Grading;
use crate::linalg::Id;
use crate::persistence::{GradedComplex, simplex_name};
use crate::{Degree, Field, Result, budget, limits};

struct Simplex<'a> {
    vertices: Vec<usize>,
    grades: &'a str,
    line: &'a str,
}

pub(super) fn read<'a, F: Field>(
    source: &'a Source<'a>,
    is_reversed: &'a [bool],
    lines: &[&'a str],
) -> Result<GradedComplex<F>> {
    let mut simplices: Vec<Simplex> = lines.iter().map(|line| simplex(source, line)).collect::<Result<_>>()?;
    simplices.sort_by(|a, b| (a.vertices.len(), &a.vertices).cmp(&(b.vertices.len(), &b.vertices)));
    let ungraded = faces_of_the_lowest(source, &simplices)?;
    let mut numbers: FxHashMap<&[usize], u32> = ungraded.iter().map(Vec::as_slice).zip(0..).collect();
    let mut cells = Cells::new(source, is_reversed)?;
    cells.push_ungraded(ungraded.len());
    for Simplex { vertices, grades, line } in &simplices {
        budget::step(32 * vertices.len());
        if numbers.insert(vertices, u32::at(numbers.len())).is_some() {
            return Err(source.error(line, format!("the simplex `{}` is given twice", simplex_name(vertices))));
        }
        for (lacking, face) in faces(vertices).enumerate() {
            let missing = || source.error(line, format!("its face {} has no line", excerpt(&simplex_name(&face))));
            cells.boundary.push(*numbers.get(&face[..]).ok_or_else(missing)?, sign(lacking as Degree));
        }
        cells.push_grades(&grades.split_whitespace().collect::<Vec<_>>())?;
        cells.end_cell(line);
    }
    let mut all = ungraded;
    all.extend(simplices.into_iter().map(|simplex| simplex.vertices));
    let by_dimension = all.chunk_by(|a, b| a.len() == b.len());
    let grading = Grading::new(by_dimension.map(|run| (run[0].len() as Degree - 1, run.len())));
    let degrees = grading.clone();
    cells.finish(grading, Arc::new(move |degree, position| simplex_name(&all[degrees.range(degree).start + position])))
}

/// The face without the first vertex, that without the second, and so on. A vertex has none.
fn faces(vertices: &[usize]) -> impl Iterator<Item = Vec<usize>> {
    let count = if vertices.len() > 1 { vertices.len() } else { 0 };
    (0..count).map(|lacking| [&vertices[..lacking], &vertices[lacking + 1..]].concat())
}

/// The faces, in order, of the simplices of least dimension, which come first in `sorted`.
fn faces_of_the_lowest(source: &Source, sorted: &[Simplex]) -> Result<Vec<Vec<usize>>> {
    let Some(first) = sorted.first() else { return Ok(Vec::new()) };
    let size = first.vertices.len();
    let lowest = &sorted[..sorted.partition_point(|simplex| simplex.vertices.len() == size)];
    let entries = lowest.len().saturating_mul(size).saturating_mul(size - 1);
    limits::check("the size of the faces that the file leaves out", entries, limits::FACES)
        .map_err(|error| source.error(first.line, error.to_string()))?;
    budget::need::<usize>(entries + 3 * size * lowest.len());
    let mut found = Vec::new();
    for simplex in lowest {
        budget::step(size * size);
        found.extend(faces(&simplex.vertices));
    }
    found.sort_unstable();
    found.dedup();
    Ok(found)
}

fn simplex<'a>(source: &Source, line: &'a str) -> Result<Simplex<'a>> {
    budget::step(8 * line.len());
    let malformed =
        || source.error(line, format!("a line has vertices, `;`, and pairs of values, but this is {}", excerpt(line)));
    let (vertices, grades) = line.split_once(';').ok_or_else(malformed)?;
    let mut vertices: Vec<usize> = vertices
        .split_whitespace()
        .map(|word| natural(source, word, "the number of a vertex"))
        .collect::<Result<_>>()?;
    let values = grades.split_whitespace().count();
    if vertices.is_empty() || values == 0 || values % 2 == 1 {
        return Err(malformed());
    }
    vertices.sort_unstable();
    match vertices.windows(2).find(|pair| pair[0] == pair[1]) {
        Some(pair) => Err(source.error(line, format!("the vertex `{}` is given twice", pair[0]))),
        None => Ok(Simplex { vertices, grades, line }),
    }
}
