//! Between Python's values and the library's.

use posheaf::bindings::{ArgumentType, Object, Value};
use posheaf::num_bigint::BigInt;
use posheaf::num_rational::BigRational;
use posheaf::{FieldChoice, Rational};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyBytes, PyDict, PyFloat, PyInt, PyList, PyString, PyTuple};
use pyo3::{IntoPyObjectExt, intern};

/// A value of one of the library's types.
#[pyclass(frozen, module = "posheaf._native")]
pub(crate) struct Handle(pub(crate) Object);

#[pymethods]
impl Handle {
    #[getter]
    fn class_name(&self) -> &'static str {
        self.0.class()
    }

    #[getter]
    fn characteristic(&self) -> Option<u64> {
        self.0.field().map(FieldChoice::characteristic)
    }

    #[getter]
    fn name(&self) -> Option<String> {
        self.0.name()
    }
}

impl Handle {
    /// Whether it can be used as it is in a call over this field. If not, `_lowered` may make it again over that.
    fn serves(&self, field: &Field) -> bool {
        self.0.field().is_none_or(|own| own == field.0)
    }
}

/// The handle of a value of the library, or `None` for any other value.
pub(crate) fn handle_of<'py>(value: &Bound<'py, PyAny>) -> PyResult<Option<Bound<'py, Handle>>> {
    Ok(value.getattr_opt(intern!(value.py(), "_handle"))?.and_then(|handle| handle.cast_into().ok()))
}

/// A field that has been checked.
#[pyclass(frozen, module = "posheaf._native")]
pub(crate) struct Field(pub(crate) FieldChoice);

#[pymethods]
impl Field {
    #[new]
    fn new(py: Python<'_>, characteristic: u64) -> PyResult<Self> {
        crate::field(py, characteristic).map(Field)
    }
}

/// A table of integers, from their bytes.
#[pyclass(frozen, module = "posheaf._native")]
pub(crate) struct Array(Value);

#[pymethods]
impl Array {
    #[new]
    fn new(rows: usize, columns: usize, little_endian: &[u8]) -> PyResult<Self> {
        let entries: Vec<i64> = little_endian.as_chunks().0.iter().copied().map(i64::from_le_bytes).collect();
        if rows.checked_mul(columns) != Some(entries.len()) {
            return Err(PyValueError::new_err("the bytes do not fill the array"));
        }
        Ok(Array(Value::Array { rows, columns, entries }))
    }
}

/// Some ways to read one argument, of which the first that fits is meant.
#[pyclass(frozen, module = "posheaf._native")]
pub(crate) struct Readings(Value);

#[pymethods]
impl Readings {
    #[new]
    fn new(readings: &Bound<'_, PyTuple>, field: &Bound<'_, Field>) -> PyResult<Self> {
        let readings = readings.iter().map(|reading| from_python(&reading, field));
        Ok(Readings(Value::Readings(readings.collect::<PyResult<_>>()?)))
    }
}

/// A Python function that the library may call.
#[pyclass(frozen, module = "posheaf._native")]
pub(crate) struct Callback(Value);

#[pymethods]
impl Callback {
    #[new]
    fn new(function: Py<PyAny>) -> Self {
        Callback(Value::Function(crate::worker::on_the_calling_thread(function)))
    }
}

/// The plain arguments of a call. An element that is given for a name stands for its name alone.
pub(crate) fn read_arguments(
    arguments: &Bound<'_, PyTuple>,
    types: &[ArgumentType],
    field: &Bound<'_, Field>,
) -> PyResult<Vec<Value>> {
    let mut values = Vec::new();
    for (place, argument) in arguments.iter().enumerate() {
        let is_element = argument.is_instance_of::<PyString>() && !argument.is_exact_instance_of::<PyString>();
        values.push(match types.get(place) {
            Some(ArgumentType::Name) if is_element => Value::Text(argument.extract()?),
            _ => from_python(&argument, field)?,
        });
    }
    Ok(values)
}

/// The value must be plain, as `posheaf._inputs` describes. Anything in it but numbers, text and their
/// collections has the method `_lowered`, which gives one of the classes above.
pub(crate) fn from_python(value: &Bound<'_, PyAny>, field: &Bound<'_, Field>) -> PyResult<Value> {
    let each = |items: &Bound<'_, PyTuple>| items.iter().map(|item| from_python(&item, field)).collect::<PyResult<_>>();
    Ok(if value.is_exact_instance_of::<PyInt>() {
        match value.extract() {
            Ok(n) => Value::Integer(n),
            Err(_) => Value::Rational(BigRational::from(value.extract::<BigInt>()?).into()),
        }
    } else if let Ok(items) = value.cast_exact::<PyTuple>() {
        Value::List(each(items)?)
    } else if value.is_exact_instance_of::<PyString>() {
        let not_text = |_| crate::exception(value.py(), "InputError", "a string has a lone surrogate".into());
        Value::Text(value.extract().map_err(not_text)?)
    } else if value.is_exact_instance_of::<PyFloat>() {
        Value::Float(value.extract()?)
    } else if value.is_exact_instance_of::<PyBool>() {
        Value::Bool(value.extract()?)
    } else if value.is_none() {
        Value::None
    } else if let Ok(bytes) = value.cast_exact::<PyBytes>() {
        Value::Bytes(bytes.as_bytes().to_vec())
    } else if let Ok(pairs) = value.cast_exact::<PyDict>() {
        let pair = |(key, value)| Ok((from_python(&key, field)?, from_python(&value, field)?));
        Value::Table(pairs.iter().map(pair).collect::<PyResult<_>>()?)
    } else if let Some(handle) = handle_of(value)?.filter(|handle| handle.get().serves(field.get())) {
        Value::Object(handle.get().0.clone())
    } else if let Some(lower) = value.getattr_opt(intern!(value.py(), "_lowered"))? {
        lowered(&lower.call1((field,))?)?
    } else {
        let [numerator, denominator] =
            ["numerator", "denominator"].map(|part| value.getattr(part)?.extract::<BigInt>());
        Value::Rational(BigRational::new(numerator?, denominator?).into())
    })
}

fn lowered(value: &Bound<'_, PyAny>) -> PyResult<Value> {
    if let Ok(handle) = value.cast::<Handle>() {
        Ok(Value::Object(handle.get().0.clone()))
    } else if let Ok(field) = value.cast::<Field>() {
        Ok(Value::Field(field.get().0))
    } else if let Ok(array) = value.cast::<Array>() {
        Ok(array.get().0.clone())
    } else if let Ok(readings) = value.cast::<Readings>() {
        Ok(readings.get().0.clone())
    } else {
        Ok(value.cast::<Callback>()?.get().0.clone())
    }
}

/// `wrap` makes the Python value of each [`Handle`].
pub(crate) fn to_python<'py>(value: Value, wrap: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    let py = wrap.py();
    let each = |items: Vec<Value>| items.into_iter().map(|item| to_python(item, wrap)).collect::<PyResult<Vec<_>>>();
    match value {
        Value::None => Ok(py.None().into_bound(py)),
        Value::Bool(truth) => truth.into_bound_py_any(py),
        Value::Integer(n) => n.into_bound_py_any(py),
        Value::Rational(x) => number(py, x),
        Value::Float(x) => x.into_bound_py_any(py),
        Value::Text(text) => text.into_bound_py_any(py),
        Value::Bytes(bytes) => Ok(PyBytes::new(py, &bytes).into_any()),
        Value::List(items) => Ok(PyList::new(py, each(items)?)?.into_any()),
        Value::Tuple(items) => Ok(PyTuple::new(py, each(items)?)?.into_any()),
        Value::Table(pairs) => {
            let dict = PyDict::new(py);
            for (key, value) in pairs {
                dict.set_item(to_python(key, wrap)?, to_python(value, wrap)?)?;
            }
            Ok(dict.into_any())
        }
        Value::Dimensions(graded) => graded.iter().collect::<std::collections::BTreeMap<_, _>>().into_bound_py_any(py),
        Value::Object(object) => wrap.call1((Handle(object),)),
        Value::Array { .. } | Value::Readings(_) | Value::Field(_) | Value::Function(_) => {
            Err(PyTypeError::new_err("this is only an argument"))
        }
    }
}

fn number(py: Python<'_>, x: Rational) -> PyResult<Bound<'_, PyAny>> {
    let fraction = BigRational::from(x);
    if fraction.is_integer() {
        return fraction.to_integer().into_bound_py_any(py);
    }
    py.import("fractions")?.getattr("Fraction")?.call1(fraction.into_raw())
}
