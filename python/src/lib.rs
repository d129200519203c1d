//! The native module of the Python package. It hands the library's table of operations to Python, and
//! calls them. No mathematics is here, and no operation is named.

mod convert;
mod plain;
mod worker;

use std::sync::LazyLock;

use posheaf::bindings::{ArgumentType, Operation, Value, classes, operations, records};
use posheaf::{Error, FieldChoice};
use pyo3::prelude::*;

/// The exception of `posheaf._errors` with this name.
fn exception(py: Python<'_>, class: &str, message: String) -> PyErr {
    let made = py.import("posheaf._errors").and_then(|errors| errors.getattr(class)?.call1((message,)));
    made.map_or_else(|failure| failure, PyErr::from_value)
}

fn raised(py: Python<'_>, error: &Error) -> PyErr {
    let class = match error.root() {
        Error::WrongType { .. } => "WrongTypeError",
        Error::DifferentFields { .. } => "DifferentFieldsError",
        Error::InfiniteType { .. } => "InfiniteTypeError",
        Error::Limit { .. } => "LimitError",
        Error::OutOfMemory { .. } => "OutOfMemoryError",
        Error::OutOfTime { .. } => "OutOfTimeError",
        Error::Io { .. } => "FileError",
        _ => "InputError",
    };
    exception(py, class, error.to_string())
}

fn field(py: Python<'_>, characteristic: u64) -> PyResult<FieldChoice> {
    match characteristic {
        0 => Ok(FieldChoice::RATIONALS),
        p => FieldChoice::prime(p).map_err(|error| raised(py, &error)),
    }
}

type Class = (&'static str, Option<&'static str>, &'static str, Vec<&'static str>);

/// The name, parent, docstring and traits of each type.
#[pyfunction]
fn class_table() -> Vec<Class> {
    classes().iter().map(|class| (class.name, class.parent, class.doc, class.traits.to_vec())).collect()
}

type Record = (&'static str, &'static str, Vec<(&'static str, String, &'static str)>);

/// The name and docstring of each type of dict, with the name, annotation and description of each key.
#[pyfunction]
fn record_table() -> Vec<Record> {
    records().into_iter().map(|record| (record.name, record.doc, record.keys)).collect()
}

type Parameter = (&'static str, String, Option<&'static str>);
type Row = (&'static str, &'static str, &'static str, Vec<Parameter>, String);

/// The owner, name, docstring, parameters and result of each operation. `call` takes its place in this list.
#[pyfunction]
fn operation_table() -> Vec<Row> {
    let row = |operation: &Operation| {
        let signature = operation.signature();
        let parameters = signature
            .parameters
            .into_iter()
            .map(|own| (own.name, own.argument_type.to_string(), own.default))
            .collect();
        (operation.owner, operation.name, operation.doc, parameters, signature.result)
    };
    operations().map(row).collect()
}

/// For the operation at this place of the table, a description of what each parameter takes.
#[pyfunction]
fn argument_types(py: Python<'_>, index: usize) -> PyResult<Bound<'_, PyAny>> {
    let descriptions = line(py, index)?.argument_types.iter().map(ArgumentType::description).collect();
    convert::to_python(Value::List(descriptions), py.None().bind(py))
}

/// One line of the table.
struct Line {
    operation: &'static Operation,
    argument_types: Vec<ArgumentType>,
}

#[expect(clippy::disallowed_methods, reason = "listing the table is no parallel work")]
fn line(py: Python<'_>, index: usize) -> PyResult<&'static Line> {
    static LINES: LazyLock<Vec<Line>> = LazyLock::new(|| {
        let types = |operation: &Operation| operation.signature().parameters.into_iter().map(|own| own.argument_type);
        operations().map(|operation| Line { operation, argument_types: types(operation).collect() }).collect()
    });
    LINES.get(index).ok_or_else(|| exception(py, "InternalError", "no such operation".into()))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::convert::{Array, Callback, Field, Handle, Readings};
    #[pymodule_export]
    use super::plain::field_of_plain;
    #[pymodule_export]
    use super::worker::call;
    #[pymodule_export]
    use super::{argument_types, class_table, operation_table, record_table};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
