//! A header and an index column that identify themselves.

use std::collections::HashSet;

use super::frame::{Frame, MISSING};
use crate::files::read::names::{bare, is_integer};
use crate::files::read::source::Source;
use crate::files::read::terms::OPENING;

const INDEX_NAMES: [&str; 8] = ["", "id", "index", "idx", "row", "x", "unnamed: 0", "...1"];

const COLUMN_WORDS: &str = "from to source target src dst lower upper smaller larger parent child v vertex vertices \
                            node facet facets face faces simplex element relation relations col column x";

/// A name in lower case, without the number or the signs at its end.
pub(super) fn stem(name: &str) -> String {
    name.trim_end_matches(|c: char| !c.is_alphabetic()).to_lowercase()
}

pub(super) fn is_column_word(stem: &str) -> bool {
    COLUMN_WORDS.split(' ').any(|word| word == stem)
}

/// Such as `V1`, `from` or `vertex_2`.
pub(super) fn names_a_column(name: &str) -> bool {
    let stem = stem(name);
    is_column_word(&stem) || (stem.len() < name.len() && matches!(&*stem, "var" | "column" | "p" | "i" | "n" | "c"))
}

fn are_ends_of_an_edge(names: &[String]) -> bool {
    const ENDS: [[&str; 2]; 4] = [["source", "target"], ["from", "to"], ["src", "dst"], ["lower", "upper"]];
    names.len() >= 2 && ENDS.iter().any(|ends| ends.iter().zip(names).all(|(end, name)| end.eq_ignore_ascii_case(name)))
}

pub(super) fn names_other_data(name: &str) -> bool {
    const WORDS: &str =
        "weight value filtration birth time grade dim dimension size count length distance label name id index";
    WORDS.split(' ').any(|word| word.eq_ignore_ascii_case(name))
}

/// A first line that is all words, or that numbers the columns from 0. The rows below it decide whether it is a header.
pub(super) struct FirstLine<'a> {
    frame: &'a Frame,
    source: &'a Source<'a>,
    /// Its cells, without an empty one at either end.
    columns: Vec<String>,
    is_words: bool,
    /// Whether its first cell is empty, and that of no other row is.
    has_corner: bool,
    /// Some programs end every line with the separator.
    ends_in_separator: bool,
}

impl<'a> FirstLine<'a> {
    pub(super) fn new(frame: &'a Frame, source: &'a Source<'a>) -> Option<Self> {
        let (.., mut columns) = frame.records(source).next()?;
        let ends_in_separator = columns.len() > 2 && columns.pop_if(|cell| cell.is_empty()).is_some();
        let starts_full = |(.., row): (usize, &str, Vec<String>)| row.first().is_some_and(|cell| !cell.is_empty());
        let has_corner = columns.first()?.is_empty() && frame.records(source).skip(1).all(starts_full);
        columns.drain(..usize::from(has_corner));

        let is_number = |name: &str| name.parse::<f64>().is_ok() || bare(name).is_ok_and(|name| is_integer(&name));
        let is_words = !columns.iter().any(|name| is_number(name) || name.starts_with(OPENING));
        let is_numbered = columns.iter().enumerate().all(|(i, name)| *name == i.to_string());
        let line = FirstLine { frame, source, columns, is_words, has_corner, ends_in_separator };
        (!line.columns.is_empty() && (is_words || is_numbered) && line.rows().next().is_some()).then_some(line)
    }

    /// Whether it is a header, and the first column an index. pandas prints such a header `is_indented`.
    pub(super) fn is_above_an_index(&self, is_indented: bool) -> bool {
        let (first, others) = (&self.columns[0], &self.columns[1..]);
        if self.rows().all(|row| row.len() == self.columns.len() + 1) {
            // The index has no name.
            return self.has_corner || ((is_indented || self.has_typical_names(&self.columns)) && self.counts_rows());
        }
        let is_named_index = !others.is_empty()
            && INDEX_NAMES.contains(&&*first.to_lowercase())
            && (self.names_full_columns() || (self.has_typical_names(others) && self.is_above_numbers()));
        // Sorting a data frame shuffles its index. `x` is R's name for one, but may as well name a vertex.
        let is_shuffled = || !first.eq_ignore_ascii_case("x") && self.has_distinct_first_cells();
        (is_named_index || first.starts_with("Unnamed: ")) && (self.counts_rows() || is_shuffled())
    }

    /// Whether it is a header, even without an index.
    pub(super) fn is_header(&self) -> bool {
        let is_above_lists =
            || self.columns.len() == 1 && self.rows().all(|row| row.len() == 1 && row[0].starts_with(OPENING));
        let names_two_ends =
            || are_ends_of_an_edge(&self.columns) && self.rows().flatten().all(|cell| !self.columns.contains(&cell));
        is_above_lists()
            || names_two_ends()
            || self.names_full_columns()
            || (self.has_typical_names(&self.columns) && self.is_above_numbers())
    }

    fn rows(&self) -> impl Iterator<Item = Vec<String>> {
        self.frame.records(self.source).skip(1).map(|(.., mut cells)| {
            cells.pop_if(|cell| self.ends_in_separator && cell.is_empty());
            cells
        })
    }

    fn has_typical_names(&self, names: &[String]) -> bool {
        self.is_words && names.iter().all(|name| names_a_column(name))
    }

    fn is_above_numbers(&self) -> bool {
        let is_number = |cell: &String| cell.parse::<f64>().is_ok() || MISSING.contains(&&**cell);
        self.rows().all(|row| row.len() <= self.columns.len() && row.iter().all(is_number))
    }

    /// A data frame has a name for each column. Between spaces, a few words are more likely a title.
    fn names_full_columns(&self) -> bool {
        let has_full_rows = || self.rows().filter(|row| row.len() == self.columns.len()).nth(1).is_some();
        self.frame.separator != b' '
            && self.is_words
            && self.columns.len() > 1
            && self.is_above_numbers()
            && has_full_rows()
    }

    fn has_distinct_first_cells(&self) -> bool {
        let mut seen = HashSet::new();
        self.rows().all(|row| seen.insert(row.into_iter().next()))
    }

    /// Whether the first column counts them from 0 or from 1.
    fn counts_rows(&self) -> bool {
        let counts_from = |start: usize| self.rows().zip(start..).all(|(row, i)| row.first() == Some(&i.to_string()));
        self.rows().nth(1).is_some() && (counts_from(0) || counts_from(1))
    }
}
