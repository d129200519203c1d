//! What a parameter takes, in terms that a front end can act on.

use std::fmt;

use super::Value;

/// The type of a parameter. A front end converts what a user gives by this type alone, and so never has to
/// guess what a value is meant as. It prints as Python's annotation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ArgumentType {
    /// A whole number of 64 bits.
    Integer,
    /// True or false.
    Boolean,
    /// A string.
    Text,
    /// The content of a file, as text or bytes.
    Content,
    /// One of these words.
    Word(&'static [&'static str]),
    /// A field of coefficients.
    Field,
    /// A value of the library, by its annotation.
    Class(&'static str),
    /// The name of an element or a cell.
    Name,
    /// An element of the field.
    Scalar,
    /// The value of a parameter of persistence.
    Number,
    /// A number, a list of numbers, or an element of a poset.
    Grade,
    /// A matrix over the field.
    Matrix,
    /// The simplices that generate a complex.
    Facets,
    /// The distances between some points.
    Distances,
    /// A function of the caller's, by the annotation of its argument and the type of its result.
    Function(String, Box<Self>),
    /// One of these for each cell of a complex.
    ByCell(Box<Self>),
    /// This, or nothing.
    Optional(Box<Self>),
    /// Text as the first type, and anything else as the second.
    TextOr(Box<Self>, Box<Self>),
    /// Items whose order matters.
    List(Box<Self>),
    /// Items whose order does not.
    Set(Box<Self>),
    /// One item of each of these types.
    Tuple(Vec<Self>),
    /// Keys of the first type, each with a value of the second.
    Mapping(Box<Self>, Box<Self>),
}

impl ArgumentType {
    /// A tuple of the variant's name and the descriptions of the types in it. A class has its name there.
    pub fn description(&self) -> Value {
        let (variant, parts): (&str, Vec<&Self>) = match self {
            Self::Integer => ("integer", vec![]),
            Self::Boolean => ("boolean", vec![]),
            Self::Text | Self::Word(_) => ("text", vec![]),
            Self::Content => ("content", vec![]),
            Self::Field => ("field", vec![]),
            Self::Class(name) => return Value::Tuple(vec![Value::Text("class".into()), Value::Text((*name).into())]),
            Self::Name => ("name", vec![]),
            Self::Scalar => ("scalar", vec![]),
            Self::Number => ("number", vec![]),
            Self::Grade => ("grade", vec![]),
            Self::Matrix => ("matrix", vec![]),
            Self::Facets => ("facets", vec![]),
            Self::Distances => ("distances", vec![]),
            Self::Function(_, result) => ("function", vec![result]),
            Self::ByCell(value) => ("by_cell", vec![value]),
            Self::Optional(present) => ("optional", vec![present]),
            Self::TextOr(_, other) => ("text_or", vec![other]),
            Self::List(item) => ("list", vec![item]),
            Self::Set(item) => ("set", vec![item]),
            Self::Tuple(items) => ("tuple", items.iter().collect()),
            Self::Mapping(key, value) => ("mapping", vec![key, value]),
        };
        let mut description = vec![Value::Text(variant.to_owned())];
        description.extend(parts.into_iter().map(Self::description));
        Value::Tuple(description)
    }
}

impl fmt::Display for ArgumentType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer => f.write_str("int"),
            Self::Boolean => f.write_str("bool"),
            Self::Text => f.write_str("str"),
            Self::Content => f.write_str("str | bytes"),
            Self::Word(words) => write!(f, "Literal{words:?}"),
            Self::Field => f.write_str("FieldLike"),
            Self::Class(annotation) => f.write_str(annotation),
            Self::Name => f.write_str("Name"),
            Self::Scalar => f.write_str("ScalarLike"),
            Self::Number => f.write_str("NumberLike"),
            Self::Grade => f.write_str("GradeLike"),
            Self::Matrix => f.write_str("MatrixLike"),
            Self::Facets => f.write_str("Facets"),
            Self::Distances => f.write_str("Distances"),
            Self::Function(argument, result) => write!(f, "Callable[[{argument}], {result}]"),
            Self::ByCell(value) => write!(f, "ByCell[{value}]"),
            Self::Optional(present) => write!(f, "{present} | None"),
            Self::TextOr(text, other) => write!(f, "{text} | {other}"),
            Self::List(item) | Self::Set(item) => write!(f, "Iterable[{item}]"),
            Self::Tuple(items) => {
                write!(f, "tuple[{}]", items.iter().map(Self::to_string).collect::<Vec<_>>().join(", "))
            }
            Self::Mapping(key, value) => write!(f, "Pairs[{key}, {value}]"),
        }
    }
}
