//! One facet or relation to a line.
//!
//! | File | Job |
//! |---|---|
//! | `lines.rs` | splitting lines into names |
//! | `frame.rs` | taking the header, the index column and the padding off a table |
//! | `header.rs` | telling a header and an index column from data |
//! | `doubts.rs` | weighing the signs that a table is not what we take it for |
//! | `headings.rs`, `words.rs`, `columns.rs` | those signs in a row, in its words, and in a column |
//! | `write.rs` | writing a complex so that it reads back |

mod columns;
mod doubts;
mod frame;
mod header;
mod headings;
mod lines;
mod words;
mod write;

use doubts::Verdict;
use frame::Frame;
pub(super) use headings::says_all_is_data;
pub(super) use lines::is_separator_hint;
pub use write::write_facets;

use super::source::Source;
use super::{Content, ReadOptions, Warning, brackets};
use crate::error::Remedy;
use crate::{Error, Result};

pub(super) fn read(source: &Source, options: &ReadOptions, warnings: &mut Vec<Warning>) -> Result<Content> {
    let all_is_data = headings::says_all_is_data(source);
    let mut frame = Frame::new(source, options, all_is_data)?;
    // Each further round has settled one more thing about the frame.
    loop {
        let inner = frame.inner_text(source)?.map(|text| Source::new(text.into()));
        let text = inner.as_ref().unwrap_or(source);
        if frame.has_lists {
            return brackets::read(text, options);
        }
        let rows = lines::rows(text, options)?;
        if rows.lists.len() == 0 {
            return Err(Error::invalid("the file has only separators, comments or a header"));
        }
        if options.format.is_none() && warnings.is_empty() {
            warnings.extend(frame.foreign_column(source));
        }
        if all_is_data {
            return rows.finish(options);
        }
        match doubts::examine(&rows, &frame, options)? {
            Verdict::SkipIndexColumn => frame.index_column = Some(true),
            Verdict::DropPadding => frame.padding = Some(true),
            Verdict::Read(doubts) => {
                warnings.extend(doubts);
                return rows.finish(options).map_err(|error| with_doubts(error, warnings));
            }
        }
    }
}

/// A row that is no data often breaks the table, and then the doubt about it is the better half of the error.
fn with_doubts(mut error: Error, doubts: &[Warning]) -> Error {
    if let (Error::Parse { cause, remedy, .. }, Some(doubt)) = (&mut error, doubts.first()) {
        *cause += &format!("; see {doubt}");
        *remedy = Some(doubt.remedy).filter(|&remedy| remedy != Remedy::EditFile);
    }
    error
}
