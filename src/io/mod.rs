//! Files. The formats are described in `docs/formats.md`.

mod read;

pub use read::{FileSpace, ReadOptions, parse_space, read_space, write_facets};
pub(crate) use read::{decode, read_bytes};
