//! Values of any type.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use crate::render::Rich;
use crate::{Error, FieldChoice, GradedDimension, Rational, Result};

/// What an operation takes or gives.
#[derive(Clone, Debug)]
#[allow(missing_docs, reason = "most variants are what they are called")]
pub enum Value {
    None,
    Bool(bool),
    Integer(i64),
    /// A fraction, or an integer that is too large.
    Rational(Rational),
    Float(f64),
    Text(String),
    Bytes(Vec<u8>),
    List(Vec<Value>),
    Tuple(Vec<Value>),
    Table(Vec<(Value, Value)>),
    /// Rows of integers, one after another.
    Array {
        rows: usize,
        columns: usize,
        entries: Vec<i64>,
    },
    /// Some ways to read one argument. The first that fits is meant.
    Readings(Vec<Value>),
    Dimensions(GradedDimension),
    Field(FieldChoice),
    Object(Object),
    Function(Function),
}

/// A value of one of the library's types. Cloning is cheap.
#[derive(Clone)]
pub struct Object {
    pub(super) content: Arc<dyn Class>,
    /// A finite field's elements mean something only within its scope, so each use checks this.
    pub(super) field: Option<FieldChoice>,
}

/// A function of the caller's. It gives `None` to cancel the whole operation.
#[derive(Clone)]
pub struct Function(pub Arc<dyn Fn(Vec<Value>) -> Option<Value> + Send + Sync>);

/// A type that an [`Object`] can hold.
pub(crate) trait Class: Any + Send + Sync + fmt::Debug {
    fn class_name(&self) -> &'static str;

    /// What it dereferences to.
    fn parent(&self) -> Option<&dyn Class> {
        None
    }

    /// `None` for a type that has no equality.
    fn equals(&self, _other: &dyn Class) -> Option<bool> {
        None
    }

    fn rich(&self) -> Option<Rich> {
        None
    }

    /// For an element or a cell.
    fn own_name(&self) -> Option<String> {
        None
    }
}

impl Object {
    /// The name of its type.
    pub fn class(&self) -> &'static str {
        self.content.class_name()
    }

    /// Its field, if its type has one.
    pub fn field(&self) -> Option<FieldChoice> {
        self.field
    }

    /// The name of an element or a cell.
    pub fn name(&self) -> Option<String> {
        self.content.own_name()
    }

    /// Itself, and what it dereferences to in turn.
    pub(super) fn and_parents(&self) -> impl Iterator<Item = &dyn Class> {
        std::iter::successors(Some(&*self.content), |content| content.parent())
    }

    pub(super) fn check_field(&self, field: Option<FieldChoice>) -> Result<()> {
        match self.field.zip(field) {
            Some((own, other)) if own != other => {
                Err(Error::DifferentFields { first: other.to_string(), second: own.to_string() })
            }
            _ => Ok(()),
        }
    }
}

impl Value {
    pub(super) fn wrong_type(&self, expected: &str) -> Error {
        let found = match self {
            Value::None => "None".to_owned(),
            Value::Bool(_) => "a truth value".to_owned(),
            Value::Integer(n) => format!("the number {n}"),
            Value::Rational(x) => format!("the number {}", crate::text::excerpt(&x.to_string())),
            Value::Float(x) => format!("the float {x:?}"),
            Value::Text(text) => format!("the text {}", crate::text::excerpt(text)),
            Value::Bytes(_) => "bytes".to_owned(),
            Value::List(items) | Value::Tuple(items) => format!("a list of {}", crate::counted(items.len(), "item")),
            Value::Table(_) | Value::Dimensions(_) => "a mapping".to_owned(),
            Value::Array { rows, columns, .. } => format!("a {rows}×{columns} array"),
            Value::Readings(readings) => {
                return readings.last().unwrap_or(&Value::None).wrong_type(expected);
            }
            Value::Field(field) => format!("the field {field}"),
            Value::Object(object) => format!("a value of type {}", object.class()),
            Value::Function(_) => "a function".to_owned(),
        };
        Error::WrongType { expected: expected.to_owned(), found }
    }
}

impl fmt::Debug for Object {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.class())
    }
}

impl fmt::Debug for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("function")
    }
}
