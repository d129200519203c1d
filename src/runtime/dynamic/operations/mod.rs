//! The tables of operations. An operation is one line, which calls the library and computes nothing itself.

#[cfg(feature = "bindings")]
mod derived;
#[cfg(feature = "bindings")]
mod draws;
#[cfg(feature = "bindings")]
mod files;
#[cfg(feature = "bindings")]
mod functors;
mod keyed;
#[cfg(feature = "bindings")]
mod matrices;
#[cfg(feature = "bindings")]
mod morse;
#[cfg(feature = "bindings")]
mod persistence;
#[cfg(feature = "bindings")]
mod sheaves;
#[cfg(feature = "bindings")]
mod spaces;
#[cfg(feature = "bindings")]
mod theories;
mod worksheet;

pub(crate) use worksheet::simplicial;

use super::Operation;
use super::key::Keyed;

/// The operations that are keys of worksheets.
pub(crate) fn keyed_operations() -> impl Iterator<Item = (&'static Keyed, &'static Operation)> {
    keyed::TABLE.iter().chain(worksheet::TABLE).filter_map(|operation| Some((operation.keyed.as_ref()?, operation)))
}

/// The operations that Python has.
pub fn operations() -> impl Iterator<Item = &'static Operation> {
    #[cfg(feature = "bindings")]
    let others = [
        spaces::TABLE,
        matrices::TABLE,
        sheaves::TABLE,
        derived::TABLE,
        functors::TABLE,
        morse::TABLE,
        persistence::TABLE,
        theories::TABLE,
        draws::TABLE,
        files::TABLE,
    ];
    #[cfg(not(feature = "bindings"))]
    let others = [];
    others.into_iter().chain([keyed::TABLE]).flatten()
}

/// What the tables name.
mod common {
    pub(super) use std::sync::Arc;

    pub(super) use crate::prelude::*;
    pub(super) use crate::runtime::dynamic::argument::{Callback, Pairs, Set};
    pub(super) use crate::runtime::dynamic::functor::Dynamic;
    pub(super) use crate::runtime::dynamic::inputs::{Content, Over, Scalar, scalars};
    pub(super) use crate::runtime::dynamic::names::{Facets, Name};
    pub(super) use crate::runtime::dynamic::operation::table;
    pub(super) use crate::runtime::dynamic::{Object, Output, Value};
}
