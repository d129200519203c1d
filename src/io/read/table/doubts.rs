//! Whether a table is what we take it for.
//!
//! Each sign is a pattern that an ordinary list of facets or relations has only by accident, since a warning
//! on everything is no warning. Those of single rows are in `headings.rs`, those of single columns in
//! `columns.rs`, and those of the whole table here.

use super::frame::Frame;
use crate::Result;
use crate::error::Remedy;
use crate::files::read::names::is_integer;
use crate::files::read::rows::Rows;
use crate::files::read::signatures::{FILTRATION, refusal};
use crate::files::read::source::excerpt;
use crate::files::read::{ReadOptions, Warning};

/// What the signs of a table add up to.
#[derive(PartialEq)]
pub(super) enum Verdict {
    /// The first column cannot be vertices, since a row would have one twice.
    SkipIndexColumn,
    /// `-1` cannot be a vertex, since a row would have it twice.
    DropPadding,
    Read(Vec<Warning>),
}

/// The rows, with what the signs ask about them.
pub(super) struct Table<'a> {
    pub(super) rows: &'a Rows<'a>,
    pub(super) frame: &'a Frame,
    pub(super) is_relations: bool,
    /// The value of each name that is a natural number.
    values: Vec<Option<usize>>,
    /// The look of each name.
    looks: Vec<Look>,
}

/// The names of one space mostly look alike, and a title or a keyword looks different.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Look {
    /// Such as `7`, or a corner `1/2/3` of OBJ.
    NoLetters,
    /// Such as `a` or `v1`.
    Short { is_capital: bool },
    /// With three letters in a row.
    Long { is_capital: bool },
}

impl Look {
    fn of(name: &str) -> Self {
        let Some(first) = name.chars().find(|c| c.is_alphabetic()) else { return Look::NoLetters };
        let is_long = name.split(|c: char| !c.is_alphabetic()).any(|letters| letters.chars().count() >= 3);
        let is_capital = first.is_uppercase();
        if is_long { Look::Long { is_capital } } else { Look::Short { is_capital } }
    }

    pub(super) fn is_long(self) -> bool {
        matches!(self, Look::Long { .. })
    }
}

pub(super) fn examine(rows: &Rows, frame: &Frame, options: &ReadOptions) -> Result<Verdict> {
    let values = rows.names.names().iter().map(|name| name.parse().ok()).collect();
    let looks = rows.names.names().iter().map(|name| Look::of(name)).collect();
    let table = Table { rows, frame, is_relations: options.relations, values, looks };
    let may_have_headings = options.header != Some(false);
    let counting_rows = if may_have_headings { table.counting_rows() } else { 0 };
    let mut warnings = Vec::new();
    if !options.relations {
        if options.format.is_none() {
            table.refuse_other_formats(counting_rows)?;
            warnings.extend(table.other_kind_of_file().or_else(|| table.weights()).or_else(|| table.edge_labels()));
        }
        if frame.index_column.is_none() && table.has_sure_index_column() {
            return Ok(Verdict::SkipIndexColumn);
        }
        if frame.padding.is_none() && table.has_sure_padding() {
            return Ok(Verdict::DropPadding);
        }
    }
    if may_have_headings {
        warnings.extend(table.heading(counting_rows)?);
    }
    if !options.relations && frame.index_column.is_none() {
        warnings.extend(table.first_column(counting_rows));
    }
    if !options.relations && frame.padding.is_none() {
        warnings.extend(table.padding());
    }
    Ok(Verdict::Read(warnings))
}

impl Table<'_> {
    pub(super) fn len(&self) -> usize {
        self.rows.lists.len()
    }

    pub(super) fn row(&self, row: usize) -> &[u32] {
        &self.rows.lists[row]
    }

    /// The rows from the one at `start` on.
    pub(super) fn rows_from(&self, start: usize) -> impl Iterator<Item = &[u32]> + Clone {
        (start..self.len()).map(|row| self.row(row))
    }

    /// The length of the rows from `start` on, if they all have the same.
    pub(super) fn width_from(&self, start: usize) -> Option<usize> {
        let width = self.row(start).len();
        self.rows_from(start).all(|row| row.len() == width).then_some(width)
    }

    pub(super) fn value(&self, id: u32) -> Option<usize> {
        self.values[id as usize]
    }

    pub(super) fn is_word(&self, id: u32) -> bool {
        self.value(id).is_none() && !is_integer(self.rows.name(id))
    }

    pub(super) fn look(&self, id: u32) -> Look {
        self.looks[id as usize]
    }

    /// A warning that shows a row, and then the `cause`.
    pub(super) fn doubt(&self, row: usize, cause: &str, remedy: Remedy) -> Warning {
        let place = self.rows.place(row);
        self.rows.source.warning(place, format!("{} {cause}", excerpt(place)), remedy)
    }

    fn refuse_other_formats(&self, counting_rows: usize) -> Result<()> {
        let is_matrix = self.len() > 2
            && self.values.iter().all(|value| matches!(value, Some(0 | 1)))
            && self.width_from(0) > Some(2);
        if self.is_phat() {
            Err(refusal("a boundary matrix in PHAT's format", FILTRATION))
        } else if self.is_zigzag(counting_rows) {
            Err(refusal("a zigzag filtration", FILTRATION))
        } else if is_matrix {
            Err(refusal("a matrix of zeros and ones", "list the edges or the facets, one to a line"))
        } else {
            Ok(())
        }
    }

    /// Each row is a dimension and the earlier rows that are its faces.
    fn is_phat(&self) -> bool {
        let is_cell = |(i, row): (usize, &[u32])| match self.value(row[0]) {
            Some(0) => row.len() == 1,
            Some(dimension) => {
                row.len() - 1 > dimension && row[1..].iter().all(|&id| self.value(id).is_some_and(|face| face < i))
            }
            None => false,
        };
        self.rows_from(0).enumerate().all(is_cell) && self.rows_from(0).any(|row| row.len() > 1)
    }

    /// Insertions and deletions. Rows that all start with `i` are a cone, unless a vertex comes before its edges.
    fn is_zigzag(&self, start: usize) -> bool {
        let step = |row: &[u32]| self.rows.name(row[0]);
        let is_step = |row: &[u32]| {
            matches!(step(row), "i" | "d") && row.len() > 1 && row[1..].iter().all(|&id| self.value(id).is_some())
        };
        (step(self.row(start)), self.row(start).len()) == ("i", 2)
            && self.rows_from(start).all(is_step)
            && self.rows_from(start).any(|row| step(row) == "d" || row.len() > 2)
    }

    /// Perseus lists each simplex with its dimension before it, or has that once. The time of its birth comes last.
    fn is_perseus(&self) -> bool {
        let single = |row: usize| if let &[id] = self.row(row) { self.value(id) } else { None };
        let with_dimensions = || {
            single(0) == Some(1)
                && self.rows_from(1).all(|row| row.len() >= 3 && self.value(row[0]) == Some(row.len() - 3))
        };
        let of_one_dimension = |(dimension, coordinates): (usize, usize)| {
            let width = dimension.saturating_add(1).saturating_mul(coordinates).saturating_add(1);
            width > 2 && self.width_from(2) == Some(width)
        };
        self.len() > 3 && (with_dimensions() || single(0).zip(single(1)).is_some_and(of_one_dimension))
    }

    fn other_kind_of_file(&self) -> Option<Warning> {
        let first = self.row(0);
        let cause = if self.len() == 1 && first.iter().any(|&id| self.look(id).is_long()) {
            "is read as the one facet, but these words may be a title or the name of a space"
        } else if self.width_from(0) == Some(1)
            && (self.len() > 1 || self.is_word(first[0]) || self.value(first[0]) > Some(99))
        {
            "is read as one vertex, and so the space has nothing but isolated points; the vertices of a facet need a separator"
        } else if self.is_perseus() {
            "is read as a vertex, but the file has the shape of a simplicial filtration of Perseus"
        } else {
            return None;
        };
        Some(self.doubt(0, cause, Remedy::SetFormat))
    }
}
