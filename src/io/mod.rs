//! Spaces from files, saved results, and worksheets. The formats are described in
//! `docs/formats.md` and `docs/command.md`.

mod read;
mod saved;
mod simplices;
mod summary;
#[cfg(feature = "worksheet")]
mod worksheet;
mod write;

pub use read::{FileSpace, ReadOptions, parse_space, read_space, write_facets};
use read::{decode, describe, read_bytes};
pub use saved::{Saved, load, save};
pub use summary::{Summary, resolve};
#[cfg(feature = "worksheet")]
pub use worksheet::{Answer, Answers, Worksheet};

use crate::Error;

/// Why JSON was refused, without the position that serde_json appends.
fn json_cause(error: &serde_json::Error) -> String {
    let message = error.to_string();
    message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause).to_owned()
}

fn io_error(path: &std::path::Path, error: std::io::Error) -> Error {
    Error::Io { path: path.display().to_string(), cause: error.to_string() }
}
