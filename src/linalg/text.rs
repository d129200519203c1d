//! Matrices as text.

use std::fmt;

use super::Matrix;
use crate::Field;

/// How many rows, columns or list items print before the rest is left out. `{:#}` prints all.
pub(crate) const SHOWN: usize = 16;

type Heading<'a> = &'a dyn Fn(usize) -> String;

/// Writes an aligned table, with dots for zeros, under optional row and column headings.
pub(crate) fn write_table<F: Field>(
    f: &mut fmt::Formatter<'_>,
    matrix: &Matrix<F>,
    headings: Option<(Heading<'_>, Heading<'_>)>,
) -> fmt::Result {
    let shown = |len: usize| if f.alternate() { len } else { len.min(SHOWN) };
    let (rows, columns) = (shown(matrix.rows()), shown(matrix.columns()));
    let mut table: Vec<Vec<String>> = Vec::new();
    if let Some((_, column)) = headings {
        table.push([String::new()].into_iter().chain((0..columns).map(column)).collect());
    }
    for i in 0..rows {
        let entry = |j| matrix.row(i).get(j).map_or_else(|| "·".to_owned(), F::to_string);
        table.push(headings.map(|(row, _)| row(i)).into_iter().chain((0..columns as u32).map(entry)).collect());
    }
    let width = |j: usize| table.iter().map(|line| line[j].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..table.first().map_or(0, Vec::len)).map(width).collect();
    for line in &table {
        writeln!(f)?;
        line.iter().zip(&widths).try_for_each(|(cell, &width)| write!(f, "  {cell:>width$}"))?;
        if columns < matrix.columns() {
            f.write_str("  …")?;
        }
    }
    if rows < matrix.rows() {
        write!(f, "\n  … {} more rows", matrix.rows() - rows)?;
    }
    Ok(())
}

/// A table, shortened when large; `{:#}` prints all of it.
impl<F: Field> fmt::Display for Matrix<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}×{} matrix over {}", self.rows(), self.columns(), F::name())?;
        if self.columns() == 0 { Ok(()) } else { write_table(f, self, None) }
    }
}

crate::debug_as_display!([F: Field] Matrix<F>);
