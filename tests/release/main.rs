//! The promise of the first release: a program written against it keeps working in every later
//! one, and the files that it saved keep opening.
//!
//! This is such a program. It uses the whole API of version 0.1.0, and `files/` holds what that
//! version wrote. **Nothing in this folder may be edited.** If it stops compiling or passing, the
//! library has broken the promise. A later release gets a folder of its own for what it adds.
//!
//! Types are written out, so that a changed signature does not compile. The assertions are only
//! facts that any correct version gives. They leave free the choice of a basis, the order in which
//! a poset lists incomparable elements, the wording of messages, the bytes of pictures, the inputs
//! that a seed draws, and new keys in JSON output.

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
mod common;
mod derived;
mod errors;
mod fields;
mod functors;
mod injectives;
mod laws;
mod matrices;
mod microlocal;
mod own_fields;
mod posets;
mod readers;
mod render;
mod saved;
mod sheaves;
mod traits;
#[cfg(feature = "worksheet")]
mod worksheets;
