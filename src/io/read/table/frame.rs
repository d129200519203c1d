//! What a data frame has around its data: a header, an index column, and padding.
//!
//! They are taken off by writing the table again, line for line, so that errors keep their line numbers.

use std::borrow::Cow;

use csv::{ReaderBuilder, StringRecord};

use super::header::{FirstLine, names_a_column, names_other_data};
use super::lines::{is_separator_hint, is_spreadsheet_error};
use crate::error::Remedy;
use crate::files::read::names::is_integer;
use crate::files::read::source::{Source, excerpt, uncommented};
use crate::files::read::terms::OPENING;
use crate::files::read::{ReadOptions, Warning};
use crate::{Error, Result, budget};

pub(super) const MISSING: [&str; 6] = ["", "NA", "NaN", "nan", "<NA>", "missing"];

/// What is `None` is not known.
pub(super) struct Frame {
    pub(super) separator: u8,
    is_separator_given: bool,
    pub(super) header: Option<bool>,
    pub(super) index_column: Option<bool>,
    pub(super) padding: Option<bool>,
    /// Whether each row is one cell with a bracketed list.
    pub(super) has_lists: bool,
}

/// The lines with cells. A line that starts with a tab keeps it, since that shows an empty first cell.
fn data_lines<'a>(source: &'a Source) -> impl Iterator<Item = (usize, &'a str)> {
    let is_comment = |line: &str| line.starts_with('#') && !is_spreadsheet_error(line);
    let has_cells = move |line: &str| {
        !is_comment(line.trim_start()) && line.contains(|c: char| !c.is_whitespace() && !",;\"".contains(c))
    };
    source
        .text()
        .lines()
        .enumerate()
        .filter(move |&(number, line)| has_cells(line) && (number > 0 || !is_separator_hint(line)))
}

fn guess_separator(source: &Source) -> u8 {
    let outside_quotes: String =
        data_lines(source).take(2).flat_map(|(_, line)| uncommented(line).split('"').step_by(2)).collect();
    [b';', b',', b'\t'].into_iter().find(|&separator| outside_quotes.contains(char::from(separator))).unwrap_or(b' ')
}

impl Frame {
    /// What the options say, and unless `all_is_data` what the first lines show.
    pub(super) fn new(source: &Source, options: &ReadOptions, all_is_data: bool) -> Result<Self> {
        let usable = |c: char| {
            u8::try_from(c).ok().filter(|&byte| {
                byte == b'\t' || byte == b' ' || (byte.is_ascii_punctuation() && !b"\"#".contains(&byte))
            })
        };
        let unusable = |c| {
            Error::invalid(format!(
                "{c:?} cannot be the separator: it must be a space, a tab or an ASCII sign other than `\"` and `#`"
            ))
        };
        let separator =
            options.separator.map_or_else(|| Ok(guess_separator(source)), |c| usable(c).ok_or_else(|| unusable(c)))?;
        let ReadOptions { header, index_column, padding, .. } = *options;
        let mut frame = Frame {
            separator,
            is_separator_given: options.separator.is_some(),
            header,
            index_column,
            padding,
            has_lists: false,
        };
        if !all_is_data {
            frame.look_at(source);
        }
        Ok(frame)
    }

    /// The cells of each line with data. A comment is left out where the line has no quotes that could hold it.
    pub(super) fn records<'a>(
        &self,
        source: &'a Source,
    ) -> impl Iterator<Item = (usize, &'a str, Vec<String>)> + use<'a> {
        let is_white_space = self.separator == b' ';
        let mut builder = ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(self.separator).buffer_capacity(256);
        // One reader serves all lines, since building it costs far more than a line does.
        let mut reader = builder.from_reader(std::io::Cursor::new(Vec::new()));
        let mut record = StringRecord::new();
        data_lines(source).map(move |(number, line)| {
            budget::step(4 * line.len());
            let mut text =
                Cow::Borrowed(if line.contains('"') { line } else { line.split('#').next().unwrap_or(line) });
            if is_white_space {
                text = text.replace(char::is_whitespace, " ").into();
            }
            *reader.get_mut().get_mut() = text.into_owned().into_bytes();
            let is_read = reader
                .seek_raw(std::io::SeekFrom::Start(0), csv::Position::new())
                .and_then(|()| reader.read_record(&mut record));
            let cells =
                record.iter().map(str::trim).filter(|cell| is_read.is_ok() && !(is_white_space && cell.is_empty()));
            (number, line, cells.map(str::to_owned).collect())
        })
    }

    /// Settles a header and an index column that identify themselves.
    fn look_at(&mut self, source: &Source) {
        let mut start = data_lines(source).map(|(_, line)| line);
        let (Some(first_line), second_line) = (start.next(), start.next().unwrap_or("")) else { return };
        let has_only_digits = |line: &str| line.bytes().all(|byte| byte.is_ascii_digit() || b" ,;\t".contains(&byte));
        if first_line.starts_with(|c: char| c.is_ascii_digit())
            && has_only_digits(first_line)
            && has_only_digits(second_line)
        {
            return;
        }
        let is_indented = first_line.starts_with(' ') && !second_line.starts_with(' ');
        let (header, index_column) = match FirstLine::new(self, source) {
            Some(line) if line.is_above_an_index(is_indented) => (true, true),
            Some(line) => (line.is_header(), false),
            None => (false, false),
        };
        if self.header != Some(false) {
            self.header = self.header.or(header.then_some(true));
            self.index_column = self.index_column.or(index_column.then_some(true));
        }
        let (rows, cells) = (usize::from(self.header == Some(true)), usize::from(self.index_column == Some(true)));
        let is_list =
            |row: Vec<String>| row.len() == cells + 1 && row[cells].starts_with(OPENING) && !row[cells].contains('<');
        let is_framed = rows + cells > 0 || first_line.trim_start().starts_with('"');
        self.has_lists = is_framed && self.records(source).skip(rows).all(|(.., row)| is_list(row));
    }

    /// A column whose name says that it holds something other than vertices, such as the weights of a graph.
    pub(super) fn foreign_column(&self, source: &Source) -> Option<Warning> {
        self.header.filter(|&header| header)?;
        let (_, line, mut names) = self.records(source).next()?;
        if self.index_column == Some(true) && self.records(source).nth(1)?.2.len() <= names.len() {
            names.drain(..names.len().min(1));
        }
        let is_plain = |name: &str| name.chars().count() == 1 || names_a_column(name);
        let has_plain_columns = names.iter().any(|name| is_plain(name) && !is_integer(name));
        let stands_out = |name: &str| has_plain_columns && !name.is_empty() && !is_plain(name);
        let name = names.iter().find(|name| names_other_data(name) || stands_out(name))?;
        let cause = format!("the column {} is read as vertices; remove it if it holds something else", excerpt(name));
        Some(source.warning(line, cause, Remedy::SetFormat))
    }

    /// The table without its frame, with commas between the cells. `None` if it has none.
    pub(super) fn inner_text(&self, source: &Source) -> Result<Option<String>> {
        if ![self.header, self.index_column, self.padding].contains(&Some(true))
            && !self.is_separator_given
            && !self.has_lists
        {
            return Ok(None);
        }
        let (mut text, mut lines_written) = (String::new(), 0);
        for (number, line, mut cells) in self.records(source).skip(usize::from(self.header == Some(true))) {
            if line.matches('"').count() % 2 == 1 {
                return Err(source.error(line, format!("the quote in {} is not closed", excerpt(line))));
            } else if line.split(char::from(self.separator)).any(|cell| is_spreadsheet_error(cell.trim())) {
                return Err(source.error(line, format!("{} has a spreadsheet's error in a cell", excerpt(line))));
            }
            let is_quoted = |cell: &str| line.contains(&format!("\"{}\"", cell.replace('"', "\"\"")));
            let fills = |cell: &String| {
                let is_minus_one = self.padding == Some(true) && cell.parse::<f64>() == Ok(-1.0);
                is_minus_one || cell.is_empty() || (MISSING.contains(&&**cell) && !is_quoted(cell))
            };
            while cells.pop_if(|cell| fills(cell)).is_some() {}
            let cells = cells.get(usize::from(self.index_column == Some(true))..).unwrap_or(&[]);
            let written = |cell: &String| {
                // A cell of several numbers is a whole row, or else a mistake that reading it will show.
                let is_row = cell.split([' ', ',', ';', '\t']).all(|word| word.is_empty() || is_integer(word));
                let is_name = is_quoted(cell) || (cell.contains([' ', ',', ';', '\t']) && !cell.contains('<'));
                if is_name && !is_row && !self.has_lists {
                    format!("\"{}\"", cell.replace('"', "\"\""))
                } else {
                    cell.clone()
                }
            };
            text += &"\n".repeat(number - lines_written);
            text += &cells.iter().map(written).collect::<Vec<_>>().join(",");
            lines_written = number;
        }
        Ok(Some(text + "\n"))
    }
}
