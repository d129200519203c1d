//! Signs that a row is no data: it is a sentence, it counts the others, its words are its own, or it numbers
//! the columns.

use rustc_hash::FxHashMap;

use super::doubts::Table;
use super::words::Words;
use crate::error::{Remedy, Warning};
use crate::files::read::source::{Source, excerpt};
use crate::{Result, budget};

/// The comment by which a file says that all its lines are data.
pub(super) const NO_HEADER: &str = "# no header";

pub(in crate::files::read) fn says_all_is_data(source: &Source) -> bool {
    let mut comments = source.text().match_indices('#').map(|(at, _)| &source.text()[at..]);
    comments.any(|comment| comment.get(..NO_HEADER.len()).is_some_and(|start| start.eq_ignore_ascii_case(NO_HEADER)))
}

/// A row that may be no data.
struct Heading {
    row: usize,
    looks_like: &'static str,
    /// Whether it is so unlike data that the file is refused.
    is_sure: bool,
}

impl Table<'_> {
    /// The first sign that shows, as a refusal or a warning.
    pub(super) fn heading(&self, counting_rows: usize) -> Result<Option<Warning>> {
        let signs =
            [self.sentence(), self.unsplit_cell(), self.count(counting_rows), self.own_words(), self.column_numbers()];
        let Some(Heading { row, looks_like, is_sure }) = signs.into_iter().flatten().min_by_key(|sign| !sign.is_sure)
        else {
            return Ok(None);
        };
        let is_skippable = row == 0 && self.len() > 1 && self.frame.header.is_none();
        let advice = format!("put `#` before it, or if it is data, add the line `{NO_HEADER}` to the file");
        if is_sure {
            let place = self.rows.place(row);
            let error = self.rows.source.error(place, format!("{} looks like {looks_like}; {advice}", excerpt(place)));
            Err(if is_skippable { error.with_remedy(Remedy::SetHeader) } else { error })
        } else {
            let remedy = if is_skippable { Remedy::SetHeader } else { Remedy::EditFile };
            Ok(Some(self.doubt(row, &format!("is read as data, but may be {looks_like}; {advice}"), remedy)))
        }
    }

    /// What Sage and Oscar print in place of the facets of a large or a named complex.
    fn sentence(&self) -> Option<Heading> {
        const SMALL_WORDS: [&str; 6] = ["of", "the", "The", "with", "containing", "from"];
        let is_sentence =
            |row: &[u32]| row.len() >= 3 && row.iter().any(|&id| SMALL_WORDS.contains(&self.rows.name(id)));
        let is_prose = self.rows_from(0).all(is_sentence) || (self.len() <= 3 && is_sentence(self.row(0)));
        is_prose.then_some(Heading {
            row: 0,
            looks_like: "a sentence or a title that describes a space",
            is_sure: true,
        })
    }

    /// In a table of one column, a name that has a separator inside.
    fn unsplit_cell(&self) -> Option<Heading> {
        self.width_from(0).filter(|&width| width == 1)?;
        let is_unsplit =
            |name: &str| name.contains([' ', '\t', ',', ';', '-', '/', '.']) && !name.starts_with(['-', '(']);
        let row = self.rows_from(0).position(|row| is_unsplit(self.rows.name(row[0])))?;
        let looks_like = "several names in one cell, which need spaces or commas between them and no quotes";
        Some(Heading { row, looks_like, is_sure: true })
    }

    /// How many rows at the top give the size of the rest: one, or two with a number each, or none.
    pub(super) fn counting_rows(&self) -> usize {
        let has_two_single_numbers = self.rows_from(0).take(2).all(|row| row.len() == 1);
        if has_two_single_numbers && self.measures_the_rest(2) { 2 } else { usize::from(self.measures_the_rest(1)) }
    }

    fn measures_the_rest(&self, top: usize) -> bool {
        let numbers: Option<Vec<usize>> = self.rows_from(0).take(top).flatten().map(|&id| self.value(id)).collect();
        let (Some(numbers), rows @ 2..) = (numbers, self.len().saturating_sub(top)) else { return false };
        if let [number] = numbers[..] {
            let vertices = self.rows.names.names().len() - 1;
            return (number == rows || number == vertices) && self.row(1).len() > 1;
        } else if numbers.len() > 4 || !numbers.contains(&rows) || self.rows_from(top).all(|row| row.len() == 1) {
            return false;
        }
        let (width, cells) = (self.width_from(top), self.rows_from(top).flatten());
        let largest = cells.clone().filter_map(|&id| self.value(id)).max();
        let is_unlike_the_rest = width != Some(numbers.len());
        // Lists of neighbours have each edge twice.
        let edges = width.is_none().then(|| cells.count() / 2);
        // The largest vertex in second place is no sign among edges, since the cycle of length `n` has `n-1 n`.
        let is_size = |(place, &number): (usize, &usize)| match place {
            0 => number == rows || Some(number) >= largest,
            _ if is_unlike_the_rest && Some(number) == largest => true,
            _ => [Some(rows), width, edges].contains(&Some(number)) || Some(number) > largest,
        };
        // A few small numbers are sizes by accident.
        let are_sizes = numbers.iter().enumerate().all(is_size) && (rows >= 3 || Some(numbers[0]) > largest);
        let is_above_row_numbers = is_unlike_the_rest && numbers[0] == rows && self.is_numbered(top);
        are_sizes || is_above_row_numbers || (rows >= 4 && width > Some(numbers.len()))
    }

    /// The `counting_rows`, unless each lies in a row below them, and so adds nothing to the space.
    fn count(&self, counting_rows: usize) -> Option<Heading> {
        let below = self.rows_from(counting_rows);
        let is_face = |top: &[u32]| below.clone().any(|row| top.iter().all(|id| row.contains(id)));
        let row = self.rows_from(0).take(counting_rows).position(|top| !is_face(top))?;
        let (first, rows) = (self.row(0), self.len() - 1);
        let is_sure = first.len() <= 2
            && rows >= 4
            && first.iter().any(|&id| self.value(id) == Some(rows))
            && self.width_from(1) > Some(first.len());
        Some(Heading { row, looks_like: "a count of the lines below it, or of their vertices", is_sure })
    }

    fn own_words(&self) -> Option<Heading> {
        let words = Words::new(self)?;
        let sure = words.sure_title();
        let row = sure.or_else(|| words.possible_title())?;
        Some(Heading { row, looks_like: "a title, header or total", is_sure: sure.is_some() })
    }

    /// pandas numbers its columns from 0. Many spaces start with such a row too, so it must also fit the others badly.
    fn column_numbers(&self) -> Option<Heading> {
        let first = self.row(0);
        let (width, body) = (first.len(), || self.rows_from(1));
        let is_numbered =
            self.frame.header.is_none() && first.iter().enumerate().all(|(i, &id)| self.value(id) == Some(i));
        if !is_numbered || !(2..=32).contains(&width) || self.len() < 3 || body().map(<[u32]>::len).max() != Some(width)
        {
            return None;
        }
        // The ids of the first row are the first ones.
        let shared = |row: &[u32]| row.iter().filter(|&&id| (id as usize) < width).count();
        let most_shared = body().map(shared).max()?;
        if most_shared == width || (most_shared > 0 && (self.frame.separator == b' ' || self.is_relations)) {
            return None;
        }
        let mut ridges: FxHashMap<Vec<u32>, usize> = FxHashMap::default();
        for row in body() {
            budget::step(32 * width * width);
            sides(row).for_each(|ridge| *ridges.entry(ridge).or_default() += 1);
        }
        let on_own_ridges: Vec<usize> = sides(first).map(|ridge| ridges.get(&ridge).copied().unwrap_or(0)).collect();
        let is_apart = on_own_ridges.iter().all(|&count| count == 0)
            && body().all(|row| sides(row).any(|ridge| ridges[&ridge] > 1));
        let spoils_a_cycle = ridges.values().all(|count| count % 2 == 0);
        let spoils_a_manifold = width > 2 && ridges.values().all(|&count| count <= 2) && on_own_ridges.contains(&2);
        let is_padded = body().any(|row| row.len() < width) && self.rows.source.text().contains(",\n");
        let is_above_names = body().flatten().all(|&id| self.is_word(id));
        let looks_like = "a header that numbers the columns, since it fits the other rows badly";
        (is_apart || spoils_a_cycle || spoils_a_manifold || is_padded || is_above_names).then_some(Heading {
            row: 0,
            looks_like,
            is_sure: false,
        })
    }
}

/// The faces with one vertex less, each sorted.
fn sides(row: &[u32]) -> impl Iterator<Item = Vec<u32>> {
    let mut sorted = row.to_vec();
    sorted.sort_unstable();
    (0..sorted.len()).map(move |i| [&sorted[..i], &sorted[i + 1..]].concat())
}
