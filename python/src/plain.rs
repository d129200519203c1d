//! Recognising arguments that need no conversion, since converting costs more than a small call.

use posheaf::bindings::ArgumentType;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyString, PyTuple};

use crate::convert::{Field, handle_of};

/// For the operation at this place of the table: `NotImplemented` if an argument needs its conversion. Otherwise the
/// field of the first argument that has one, or `None`.
#[pyfunction]
pub(crate) fn field_of_plain<'py>(index: usize, arguments: &Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyAny>> {
    use ArgumentType::{Class, Integer, Matrix, Name, Scalar, Text, Word};

    let py = arguments.py();
    let (types, not_plain) = (&crate::line(py, index)?.argument_types, py.NotImplemented().into_bound(py));
    if types.len() != arguments.len() {
        return Ok(not_plain);
    }
    let mut field = py.None().into_bound(py);
    for (argument_type, argument) in types.iter().zip(arguments) {
        let own_field = match argument_type {
            Integer | Name | Scalar if argument.is_exact_instance_of::<PyInt>() => continue,
            Name | Text | Word(_) if argument.is_exact_instance_of::<PyString>() => continue,
            Name if handle_of(&argument)?.is_some_and(|own| own.get().0.class() == "Element") => continue,
            Class(_) | Matrix if handle_of(&argument)?.is_some() => argument.getattr(intern!(py, "_field"))?,
            ArgumentType::Field if is_field(&argument)? => argument,
            _ => return Ok(not_plain),
        };
        if field.is_none() {
            field = own_field;
        }
    }
    Ok(field)
}

fn is_field(value: &Bound<'_, PyAny>) -> PyResult<bool> {
    Ok(value.getattr_opt(intern!(value.py(), "_native"))?.is_some_and(|native| native.is_instance_of::<Field>()))
}
