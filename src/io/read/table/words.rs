//! Titles, headers and totals, which show by words that no other row has.

use super::doubts::{Look, Table};
use super::header::{is_column_word, stem};

pub(super) struct Words<'a> {
    table: &'a Table<'a>,
    /// For each name, whether it is a word that one row has to itself. That row may repeat, as a header does in
    /// files that were joined.
    is_lone: Vec<bool>,
}

impl<'a> Words<'a> {
    /// `None` if no word is lone.
    pub(super) fn new(table: &'a Table<'a>) -> Option<Self> {
        let mut is_lone: Vec<bool> = (0..table.rows.names.names().len() as u32).map(|id| table.is_word(id)).collect();
        if !is_lone.contains(&true) {
            return None;
        }
        let mut last_row = vec![None; is_lone.len()];
        for row in table.rows_from(0) {
            let repeats = last_row[row[0] as usize] == Some(row);
            for &id in row {
                let last = last_row[id as usize].replace(row);
                is_lone[id as usize] &= repeats || last.is_none_or(|last| std::ptr::eq(last, row));
            }
        }
        is_lone.contains(&true).then_some(Words { table, is_lone })
    }

    fn words(&self, row: &[u32]) -> usize {
        row.iter().filter(|&&id| self.table.is_word(id)).count()
    }

    fn lone_words(&self, row: &[u32]) -> usize {
        row.iter().filter(|&&id| self.is_lone[id as usize]).count()
    }

    /// Whether most of the words of a row are lone.
    fn is_stray(&self, row: &[u32]) -> bool {
        2 * self.lone_words(row) > self.words(row)
    }

    /// A stray row that heads rows of numbers, or stands among them and starts with a long word. Or else a first
    /// row that stands out above names.
    pub(super) fn sure_title(&self) -> Option<usize> {
        let (table, first) = (self.table, self.table.row(0));
        let numeric = table.rows_from(0).filter(|row| self.words(row) == 0).count();
        let is_mostly_numeric = 2 * numeric >= table.len();
        let has_many_words = self.words(first) == first.len() || (is_mostly_numeric && self.words(first) >= 2);
        let heads_numbers = numeric > 0 && self.is_stray(first) && has_many_words;
        let heads_names = self.lone_words(first) == self.words(first) && self.stands_out_above_names();
        let is_total = |row: &[u32]| is_mostly_numeric && self.is_stray(row) && table.look(row[0]).is_long();
        let row = if heads_numbers || heads_names { 0 } else { table.rows_from(0).position(is_total)? };
        // `a a` is a way to list an element that is in no other relation.
        (!matches!(table.row(row), [a, b] if a == b)).then_some(row)
    }

    /// Whether the first row has a typical name of a column, a name much longer than all below it, or one of those
    /// in other letter case.
    fn stands_out_above_names(&self) -> bool {
        let (table, first, names) = (self.table, self.table.row(0), self.table.rows.names.names());
        // The ids of the first row are the first ones.
        let below = || (0..names.len()).filter(|&id| id >= first.len() || !self.is_lone[id]).map(|id| &names[id]);
        let Some(longest) = below().map(String::len).max().filter(|_| table.len() > 1) else { return false };
        let names_a_column = |name: &str| {
            let own = stem(name);
            name != "x" && name != "v" && is_column_word(&own) && below().all(|other| stem(other) != own)
        };
        let is_recased = |name: &str| below().any(|other| other != name && other.eq_ignore_ascii_case(name));
        let is_unlike = |name: &str| table.len() > 3 && (name.len() > longest + 1 || is_recased(name));
        let mut words = first.iter().take(100).filter(|&&id| table.is_word(id)).map(|&id| table.rows.name(id));
        words.any(|name| names_a_column(name) || is_unlike(name))
    }

    /// A stray row of typical names of columns, or of words that look like no name in the data, or with one such
    /// word that is long. At the top, it may be enough that the row meets no other.
    pub(super) fn possible_title(&self) -> Option<usize> {
        let (table, first) = (self.table, self.table.row(0));
        let mut data: Vec<&[u32]> = table.rows_from(0).filter(|row| !self.is_stray(row)).collect();
        let is_apart = |row: &[u32]| self.lone_words(row) == row.len();
        // The columns of a spreadsheet may have short names, such as `i,j`.
        let may_name_columns = table.frame.separator != b' '
            && table.frame.header.is_none()
            && first.len() >= 2
            && !table.rows_from(1).any(is_apart);
        let has_long_word = first.iter().any(|&id| table.look(id).is_long());
        if table.len() >= 3 && is_apart(first) && (may_name_columns || (has_long_word && !data.is_empty())) {
            return Some(0);
        }
        if data.is_empty() {
            data.push(table.row(table.len() - 1));
        }
        let mut looks: Vec<Look> = Vec::new();
        for &id in data.into_iter().flatten() {
            if !looks.contains(&table.look(id)) {
                looks.push(table.look(id));
            }
        }
        let is_unlike = |id: u32| !looks.contains(&table.look(id));
        let is_typical = |&id: &u32| table.look(id).is_long() && is_column_word(&table.rows.name(id).to_lowercase());
        let stands_out = |row: &[u32]| {
            let mut words = row.iter().copied().filter(|&id| table.is_word(id));
            row.iter().all(is_typical)
                || words.clone().all(is_unlike)
                || words.any(|id| is_unlike(id) && table.look(id).is_long())
        };
        table.rows_from(0).position(|row| self.is_stray(row) && stands_out(row))
    }
}
