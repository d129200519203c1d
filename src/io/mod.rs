//! Reading spaces and filtrations, and saving and loading results. Within the crate this module is `files`.

mod read;
pub(crate) mod saved;
mod scc;
pub(crate) mod write;

pub use read::{
    FileSpace, Filtration, Format, ReadOptions, Reading, parse_filtration, parse_space, read_filtration, read_space,
    write_facets,
};
pub(crate) use read::{FiltrationFormat, decode, describe, read_bytes, read_with_format};
pub use saved::{Saved, load, save};

use crate::Error;

/// Why JSON was refused, without the position that serde_json appends.
pub(crate) fn json_cause(error: &serde_json::Error) -> String {
    let message = error.to_string();
    message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause).to_owned()
}

pub(crate) fn io_error(path: &std::path::Path, error: std::io::Error) -> Error {
    Error::Io { path: path.display().to_string(), cause: error.to_string() }
}
