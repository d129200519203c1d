//! One facet or relation to a line.
//!
//! | File | Job |
//! |---|---|
//! | `lines.rs` | splitting lines into names |
//! | `frame.rs` | taking the header, the index column and the padding off a table |
//! | `header.rs` | telling a header and an index column from data |
//! | `headings.rs` | refusing titles and totals |
//! | `doubts.rs` | warning of a table that could mean two things |
//! | `write.rs` | writing a complex so that it reads back |

mod doubts;
mod frame;
mod header;
mod headings;
mod lines;
mod write;

use doubts::Finding;
use frame::Frame;
pub(super) use headings::says_all_is_data;
pub(super) use lines::is_separator_hint;
pub use write::write_facets;

use super::source::Source;
use super::{Content, ReadOptions, Warning, brackets};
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
        let findings = if options.relations { Vec::new() } else { doubts::findings(&rows, &frame, options)? };
        if findings.contains(&Finding::IndexColumn) {
            frame.index_column = Some(true);
        } else if findings.contains(&Finding::Padding) {
            frame.padding = Some(true);
        } else {
            if options.header != Some(false) {
                headings::check(&rows)?;
            }
            warnings.extend(
                findings
                    .into_iter()
                    .filter_map(|finding| if let Finding::Doubt(warning) = finding { Some(warning) } else { None }),
            );
            return rows.finish(options);
        }
    }
}
