//! Splitting lines into names, whatever separates them.

use crate::error::Remedy;
use crate::files::read::ReadOptions;
use crate::files::read::names::{bare, check_end, is_integer, quoted};
use crate::files::read::rows::Rows;
use crate::files::read::source::{Source, excerpt};
use crate::files::read::terms::{OPENING, Terms};
use crate::{Error, Result};

pub(super) fn rows<'a>(source: &'a Source, options: &ReadOptions) -> Result<Rows<'a>> {
    let (mut rows, mut row) = (Rows::new(source), Vec::new());
    let mut rest = source.text();
    while !rest.is_empty() {
        let length = match small_numbers(rest.as_bytes(), &mut row) {
            Some(length) if !options.relations || row.len() <= 2 => {
                row.iter_mut().for_each(|value| *value = rows.names.number(*value as usize));
                length
            }
            _ => {
                let line = rest.split_inclusive('\n').next().unwrap_or(rest);
                row.clear();
                if source.offset(line) > 0 || !is_separator_hint(line) {
                    any_line(line, &mut rows, &mut row, options.relations)
                        .map_err(|error| explain(&rows, line, error))?;
                }
                line.len()
            }
        };
        if !row.is_empty() {
            rows.push(&row, rest);
        }
        rest = &rest[length..];
    }
    Ok(rows)
}

/// Adds to the error in a `line` that the first line may be a title.
fn explain(rows: &Rows, line: &str, mut error: Error) -> Error {
    let first = if rows.lists.len() == 0 { line } else { rows.place(0) };
    let in_doubt = rows.lists.len() == 0 || line.trim_start().starts_with(OPENING);
    if let Error::Parse { cause, .. } = &mut error
        && in_doubt
        && first.trim_start().starts_with(char::is_alphabetic)
    {
        *cause += &format!("; if line {} is a title or header, put `#` before it", rows.source.line(first));
    }
    error
}

/// The first line `sep=;` that tells a spreadsheet the separator.
pub(in crate::files::read) fn is_separator_hint(line: &str) -> bool {
    let line = line.trim_start().trim_start_matches('"');
    line.split_at_checked(4).is_some_and(|(key, value)| {
        key.eq_ignore_ascii_case("sep=") && value.chars().all(|c| c.is_whitespace() || ",;\"".contains(c))
    })
}

/// Whether the text starts with one. It would otherwise pass for a comment.
pub(super) fn is_spreadsheet_error(text: &str) -> bool {
    ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!"].iter().any(|error| text.starts_with(error))
}

/// The common line, without looking at words: small numbers with one and the same byte between
/// them. Gives its length, and leaves the numbers in `row`.
#[inline]
fn small_numbers(text: &[u8], row: &mut Vec<u32>) -> Option<usize> {
    let (mut at, mut separator) = (0, None);
    row.clear();
    loop {
        let (value, digits) = leading_number(*text.get(at..)?.first_chunk()?)?;
        row.push(value);
        at += digits + 1;
        match text[at - 1] {
            b'\n' => return Some(at),
            byte @ (b' ' | b'\t' | b',' | b';') if *separator.get_or_insert(byte) == byte => {}
            _ => return None,
        }
    }
}

/// The value and length of a number of one to seven digits without a leading zero. All bytes are
/// handled at once, since a branch on each is mispredicted where lengths vary.
#[inline]
fn leading_number(bytes: [u8; 8]) -> Option<(u32, usize)> {
    const EACH: u64 = u64::MAX / 0xff;
    let values = u64::from_le_bytes(bytes) ^ (0x30 * EACH);
    let above_nine = (values | values.wrapping_add(0x76 * EACH)) & (0x80 * EACH);
    let digits = above_nine.trailing_zeros() as usize / 8;
    if !(1..8).contains(&digits) || (bytes[0] == b'0' && digits > 1) {
        return None;
    }
    // Neighbouring digits are joined, then pairs, then fours.
    let ones = values << (64 - 8 * digits);
    let pairs = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    Some(((fours as u32) * 10_000 + (fours >> 32) as u32, digits))
}

/// What stands between two cells, by its strongest character.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    Space,
    Tab,
    Comma,
    Semicolon,
    Less,
    AtMost,
}

/// Moves past a gap. Also says how many marks other than white space it has.
fn gap(rest: &mut &str) -> (Gap, usize) {
    // An empty cell in quotes weighs as the two commas around one without.
    const SIGNS: [(&str, Gap, usize); 7] = [
        (",", Gap::Comma, 1),
        (";", Gap::Semicolon, 1),
        ("<=", Gap::AtMost, 1),
        ("≤", Gap::AtMost, 1),
        ("<", Gap::Less, 1),
        ("\t", Gap::Tab, 0),
        ("\"\"", Gap::Space, 2),
    ];
    let (mut kind, mut marks) = (Gap::Space, 0);
    loop {
        *rest = rest.trim_start_matches(|c: char| c.is_whitespace() && c != '\t');
        match SIGNS.iter().find(|(sign, ..)| rest.starts_with(sign) && !rest.starts_with("\"\"\"")) {
            Some(&(sign, found, weight)) => {
                (kind, marks) = (kind.max(found), marks + weight);
                *rest = &rest[sign.len()..];
            }
            None => return (kind, marks),
        }
    }
}

fn any_line<'a>(line: &'a str, rows: &mut Rows<'a>, row: &mut Vec<u32>, relations: bool) -> Result<()> {
    let source = rows.source;
    let refuse = |cause: &str| Err(source.error(line, format!("{} {cause}", excerpt(line))));
    let (mut rest, mut separator) = (line, None);
    loop {
        let (kind, marks) = gap(&mut rest);
        if is_spreadsheet_error(rest) {
            return refuse("has a spreadsheet's error in a cell");
        } else if kind >= Gap::Less && !relations {
            let refusal = refuse("is an order relation, but the file is read as facets; ask for relations");
            return refusal.map_err(|error| error.with_remedy(Remedy::ReadRelations));
        } else if rest.is_empty() || rest.starts_with('#') {
            if kind >= Gap::Less {
                return refuse("has no element after `<`");
            }
            break;
        } else if marks > usize::from(!row.is_empty()) {
            return refuse("has an empty cell before a full one");
        }
        let id = cell(&mut rest, rows, relations)?;
        if let Some(&last) = row.last() {
            let first = *separator.get_or_insert(kind);
            // Tabs and spaces both align numbers, but between tabs a name may have a space.
            let aligned = first.max(kind) == Gap::Tab && [last, id].iter().all(|&id| is_integer(rows.name(id)));
            if first != kind && !aligned && first.min(kind) < Gap::Less {
                return refuse("mixes separators; use one kind, and put a name that has another in quotes");
            } else if kind == Gap::Less && last == id {
                return refuse("puts an element strictly below itself");
            }
        }
        row.push(id);
    }
    if relations && row.len() > 2 && separator < Some(Gap::Less) {
        return refuse(&format!("has {} elements, but a relation has two; a chain is written `a < b < c`", row.len()));
    }
    Ok(())
}

/// Moves past one name.
fn cell<'a>(rest: &mut &'a str, rows: &mut Rows<'a>, tuples: bool) -> Result<u32> {
    let (source, start) = (rows.source, *rest);
    let ends = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '#' | '<' | '≤');
    let id = if start.starts_with(['"', '\'']) {
        let (name, after) = quoted(start, false).map_err(|cause| source.error(start, cause))?;
        if name.trim().is_empty() {
            return Err(source.error(start, "a name in quotes is blank"));
        }
        *rest = after;
        rows.names.name(name.trim())
    } else if tuples && start.starts_with(OPENING) {
        let mut terms = Terms::new(source);
        let tuple = terms.parse(rest)?;
        rows.names.name(&terms.name(tuple, true)?)
    } else {
        let word;
        (word, *rest) = start.split_at(start.find(ends).unwrap_or(start.len()));
        let name = check_end(word, rest).and_then(|()| bare(word));
        rows.unquoted(&name.map_err(|cause| source.error(start, cause))?, start)?
    };
    if rest.chars().next().is_none_or(ends) {
        Ok(id)
    } else {
        Err(source.error(start, format!("a separator is missing before {}", excerpt(rest))))
    }
}
