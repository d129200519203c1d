//! Chains in the user's own cells.

use std::fmt;
use std::sync::Arc;

use crate::field::sharing::{apply, convertible};
use crate::linalg::Id;
use crate::{Degree, Field, Matrix};

/// The name of a cell, from its degree and its position there.
pub(crate) type Names = Arc<dyn Fn(Degree, usize) -> String + Send + Sync>;

pub(crate) fn positions_as_names() -> Names {
    Arc::new(|_, position| position.to_string())
}

pub(crate) fn simplex_name(vertices: &[usize]) -> String {
    vertices.iter().map(usize::to_string).collect::<Vec<_>>().join(" ")
}

/// A combination of cells of one degree. A simplex is oriented by the order of its vertices, and a
/// cube by that of the axes.
#[derive(Clone)]
#[apply(convertible)]
pub struct Chain<F> {
    degree: Degree,
    entries: Vec<(usize, F)>,
    names: Names,
}

impl<F: Field> Chain<F> {
    /// One for each row, over the cells of this degree.
    pub(super) fn of_rows(rows: &Matrix<F>, degree: Degree, names: &Names) -> Vec<Self> {
        let entries = |i| rows.row(i).cloned().map(|(position, value)| (position.index(), value)).collect();
        (0..rows.rows()).map(|i| Chain { degree, entries: entries(i), names: names.clone() }).collect()
    }

    /// The degree of its cells.
    pub fn degree(&self) -> Degree {
        self.degree
    }

    /// The non-zero coefficients, by the ascending position of the cell among those of its degree.
    pub fn entries(&self) -> &[(usize, F)] {
        &self.entries
    }

    /// The same, by the name of the cell. A cell that has no other name goes by its position.
    pub fn terms(&self) -> impl Iterator<Item = (String, &F)> {
        self.entries.iter().map(|(position, value)| ((self.names)(self.degree, *position), value))
    }
}

/// Such as `[0 1] + (-1)·[0 2]`, shortened when long; `{:#}` prints all of it.
impl<F: Field> fmt::Display for Chain<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.entries.is_empty() {
            return f.write_str("0");
        }
        let term = |(name, value): (String, &F)| match *value == F::one() {
            true => format!("[{name}]"),
            false => format!("({value})·[{name}]"),
        };
        crate::write_list(f, self.terms().map(term), " + ")
    }
}

crate::debug_as_display!([F: Field] Chain<F>);
