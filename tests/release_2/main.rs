//! The promise of the second release, commit 59c01e2: all that it added to the library and the command.
//! `tests/release/` has the rest, and `python/tests/release/` has the Python package.
//!
//! **Nothing in this folder may be edited.** If it stops compiling or passing, the library has broken
//! the promise. A later release gets a folder of its own for what it adds.
//!
//! Functions whose names start with `_` are never called. They pin types, and cost no code. The tests
//! that run are small, and use one field, which the library compiles ahead.
//!
//! The assertions are only facts that any correct version gives. They leave free the choice of a basis,
//! the order of summands and of incomparable elements, the triangulation of a space, the wording of
//! messages, further warnings, the bytes of pictures, the inputs that a seed draws, and new keys in JSON.

#![allow(
    warnings,
    deprecated,
    clippy::all,
    clippy::pedantic,
    clippy::nursery,
    reason = "these files are frozen, so no later lint or deprecation may force an edit"
)]

#[cfg(feature = "cli")]
mod command;
#[path = "../release/common.rs"]
mod common;
mod errors;
mod files;
mod functors;
mod operators;
mod persistence;
mod signatures;
mod spaces;
mod theories;
mod traits;
#[cfg(feature = "worksheet")]
mod worksheets;

/// One of the files of this release.
fn released(name: &str) -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release_2/files").join(name)
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort();
    items
}
