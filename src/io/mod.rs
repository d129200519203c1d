//! Files. The formats are described in `docs/formats.md`.

mod read;
mod summary;

pub use read::{FileSpace, ReadOptions, parse_space, read_space, write_facets};
pub(crate) use read::{decode, read_bytes};
pub use summary::{Summary, resolve};
