//! Signs that a column of a table of facets holds something other than vertices.

use rustc_hash::FxHashMap;

use super::doubts::{Look, Table};
use crate::error::{Remedy, Warning};
use crate::files::read::rows::repeated;
use crate::files::read::source::uncommented;

impl Table<'_> {
    /// Whether the rows from `start` on begin with their own numbers, counted from 0 or from 1.
    pub(super) fn is_numbered(&self, start: usize) -> bool {
        let counts_from = |first| self.rows_from(start).zip(first..).all(|(row, i)| self.value(row[0]) == Some(i));
        counts_from(0) || counts_from(1)
    }

    /// What the first column of the rows from `start` on may count.
    fn counted_in_first_column(&self, start: usize) -> Option<&'static str> {
        let is_size = |row: &[u32]| row.len() > 1 && self.value(row[0]) == Some(row.len() - 1);
        if self.rows_from(start).all(|row| row.len() <= 2) {
            // Without that column there would be only isolated points.
            None
        } else if self.len() >= 3 && self.is_numbered(start) {
            Some("may be row numbers, or an index")
        } else if self.len() >= 2 && self.rows_from(start).all(is_size) {
            Some("may count the vertices of each row")
        } else {
            None
        }
    }

    pub(super) fn has_sure_index_column(&self) -> bool {
        self.counted_in_first_column(0).is_some()
            && self.rows_from(0).all(|row| row.len() > 1)
            && self.rows_from(0).any(|row| row[1..].contains(&row[0]))
    }

    /// A first column that counts something, or that has keywords.
    pub(super) fn first_column(&self, start: usize) -> Option<Warning> {
        let doubt = match self.counted_in_first_column(start) {
            Some(_) if start == 0 && self.frame.separator == b' ' && self.is_strip() => return None,
            Some(doubt) => doubt,
            None if self.has_one_first_word(start) || (self.has_keywords(start, 0) && !self.is_suspension()) => {
                "may be labels, or keywords such as `f` in OBJ and `e` in DIMACS"
            }
            None => return None,
        };
        let cause = format!("starts a first column that is read as vertices, but {doubt}");
        Some(self.doubt(start, &cause, Remedy::SetIndexColumn))
    }

    /// `0 1 2`, `1 2 3` and so on, whose first column counts the rows by nature.
    fn is_strip(&self) -> bool {
        let mut neighbours = self.rows_from(0).zip(self.rows_from(1));
        self.is_numbered(0) && neighbours.all(|(row, next)| next.len() > 1 && row.contains(&next[0]))
    }

    /// Whether one word starts all the rows from `start` on. In a sorted cone the least name does, such as `a`.
    fn has_one_first_word(&self, start: usize) -> bool {
        let word = self.row(start)[0];
        let is_least = || self.rows.names.names().iter().all(|other| self.rows.name(word) <= other.as_str());
        self.is_word(word)
            && self.len() - start > 1
            && self.rows_from(start).all(|row| row[0] == word && row.len() > 2)
            && (self.look(word).is_long() || !is_least())
    }

    /// Whether each row from `start` on has a word in this column, which in at least half of them looks like
    /// nothing else in the row. A list of edges is exempt, since it may have two kinds of vertices.
    fn has_keywords(&self, start: usize, column: usize) -> bool {
        let has_word = |row: &[u32]| row.get(column).is_some_and(|&id| self.look(id) != Look::NoLetters);
        let stands_out = |row: &&[u32]| row.iter().filter(|&&id| self.look(id) == self.look(row[column])).count() == 1;
        let with_keyword = self.rows_from(start).filter(stands_out);
        self.rows_from(start).all(has_word)
            && 2 * with_keyword.clone().count() >= self.len() - start
            && with_keyword.clone().any(|row| row.len() > 2)
    }

    /// Whether the first column has several vertices, and each starts the same rows.
    fn is_suspension(&self) -> bool {
        let mut links: FxHashMap<u32, Vec<&[u32]>> = FxHashMap::default();
        self.rows_from(0).for_each(|row| links.entry(row[0]).or_default().push(&row[1..]));
        links.values_mut().for_each(|link| link.sort_unstable());
        links.len() > 1 && links.values().all(|link| *link == links[&self.row(0)[0]])
    }

    /// One keyword between the two names of every row, as in `1 covers 2` and in Cytoscape's SIF.
    pub(super) fn edge_labels(&self) -> Option<Warning> {
        let cause = "has a word between two names, which is read as a vertex; remove that column if it labels edges";
        let is_edge = |row: &[u32]| row.len() == 3 && row[1] == self.row(0)[1];
        let has_labels = self.len() > 1 && self.rows_from(0).all(is_edge) && self.has_keywords(0, 1);
        has_labels.then(|| self.doubt(0, cause, Remedy::SetFormat))
    }

    /// A last column of decimals, after columns without. A data frame has that only if some rows are short.
    pub(super) fn weights(&self) -> Option<Warning> {
        let has_weight = |row: usize| {
            let line = uncommented(self.rows.place(row).lines().next().unwrap_or(""));
            let (ends, weight) = line.rsplit_once([' ', '\t', ',', ';']).unwrap_or_default();
            weight.contains('.') && weight.parse::<f64>().is_ok() && !ends.contains('.')
        };
        let cause =
            "ends in a decimal, as every line does, which is read as a vertex; remove that column if it holds weights";
        ((0..self.len()).all(has_weight) && self.width_from(0).is_some())
            .then(|| self.doubt(0, cause, Remedy::SetFormat))
    }

    /// The first row with `-1`, if that is at the ends of rows of one length, and nowhere else.
    fn first_padded_row(&self) -> Option<usize> {
        let filler = self.rows.names.find("-1")?;
        let is_padded =
            |row: &[u32]| row[0] != filler && row.iter().skip_while(|&&id| id != filler).all(|&id| id == filler);
        // Other negative vertices come with a cross-polytope.
        let is_alone = !self.rows.names.names().iter().any(|name| name.starts_with('-') && name != "-1");
        let may_be_padding = is_alone && self.width_from(0).is_some() && self.rows_from(0).all(is_padded);
        self.rows_from(0).position(|row| may_be_padding && row.contains(&filler))
    }

    pub(super) fn has_sure_padding(&self) -> bool {
        self.first_padded_row().is_some() && repeated(&self.rows.lists, self.rows.names.names().len()).is_some()
    }

    pub(super) fn padding(&self) -> Option<Warning> {
        let cause = "has `-1`, which is read as a vertex, but may be padding";
        Some(self.doubt(self.first_padded_row()?, cause, Remedy::SetPadding))
    }
}
