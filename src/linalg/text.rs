//! Matrices as text.

use std::fmt;

use super::Matrix;
use crate::text::shown;
use crate::{Field, budget};

type Heading<'a> = &'a dyn Fn(usize) -> String;

/// Writes an aligned table, with dots for zeros, under optional row and column headings.
pub(crate) fn write_table<F: Field>(
    f: &mut fmt::Formatter<'_>,
    matrix: &Matrix<F>,
    headings: Option<(Heading<'_>, Heading<'_>)>,
) -> fmt::Result {
    let (rows, columns) = (matrix.rows().min(shown(f)), matrix.columns().min(shown(f)));
    let mut table: Vec<Vec<String>> = Vec::new();
    if let Some((_, column)) = headings {
        table.push([String::new()].into_iter().chain((0..columns).map(column)).collect());
    }
    for i in 0..rows {
        budget::step(16 * columns);
        let entry = |j| matrix.row(i).get(j).map_or_else(|| "·".to_owned(), F::to_string);
        table.push(headings.map(|(row, _)| row(i)).into_iter().chain((0..columns as u32).map(entry)).collect());
    }
    if columns < matrix.columns() {
        table.iter_mut().for_each(|line| line.push("…".to_owned()));
    }
    crate::text::write_aligned(f, &table, matrix.rows() - rows)
}

/// A table, shortened when large; `{:#}` prints all of it.
impl<F: Field> fmt::Display for Matrix<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}×{} matrix over {}", self.rows(), self.columns(), F::name())?;
        if self.columns() == 0 { Ok(()) } else { write_table(f, self, None) }
    }
}

crate::debug_as_display!([F: Field] Matrix<F>);

impl<F: Field> Matrix<F> {
    /// The rows on one line, or only the shape if a side is longer than `shown`.
    pub(crate) fn inline(&self, shown: usize) -> String {
        if self.rows().max(self.columns()) > shown {
            return format!("{}×{} matrix", self.rows(), self.columns());
        }
        let row = |row: &Vec<F>| format!("[{}]", row.iter().map(F::to_string).collect::<Vec<_>>().join(", "));
        format!("[{}]", self.to_rows().iter().map(row).collect::<Vec<_>>().join(", "))
    }
}
