//! Values and operations whose types are known only at run time.
//!
//! | File | Job |
//! |---|---|
//! | `value.rs` | the values |
//! | `classes.rs` | the types of the library that a value can hold |
//! | `argument_type.rs` | what a parameter takes |
//! | `argument.rs` | from a value to a Rust type: numbers, text, collections and functions |
//! | `inputs.rs`, `names.rs`, `grades.rs`, `by_cell.rs` | the same for matrices, names, grades, and values on cells |
//! | `output.rs` | from a Rust type to a value |
//! | `records.rs` | the small structs that are dicts in Python |
//! | `operation.rs` | an operation with its signature, and the macro that makes tables of them |
//! | `key.rs` | how a worksheet writes an operation |
//! | `operations/` | the tables. Worksheets need only `keyed.rs` and `worksheet.rs`; the feature `bindings` adds the others. |
#![cfg_attr(
    not(feature = "bindings"),
    allow(dead_code, unused_imports, unused_macros, reason = "worksheets use only a part")
)]

mod argument;
mod argument_type;
mod by_cell;
mod classes;
mod functor;
mod grades;
mod inputs;
pub(crate) mod key;
mod names;
mod operation;
mod operations;
mod output;
#[cfg(feature = "bindings")]
mod records;
mod value;

pub(crate) use argument::Argument;
pub use argument_type::ArgumentType;
pub use classes::{ClassInfo, classes};
pub(crate) use inputs::PERVERSITIES;
pub use operation::{Operation, Parameter, Signature};
pub use operations::operations;
pub(crate) use operations::{keyed_operations, simplicial};
pub(crate) use output::Output;
#[cfg(feature = "bindings")]
pub use records::{RecordInfo, records};
pub use value::{Function, Object, Value};
