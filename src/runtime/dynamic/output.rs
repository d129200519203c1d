//! Making values of results.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::Value;
use super::argument::Pairs;
use super::inputs::{Content, Scalar};
use crate::persistence::{self, Chain, Grade};
use crate::{Field, GradedDimension, Rational, budget};

/// A type that an operation can give.
pub(crate) trait Output {
    /// The type in Python's notation.
    fn annotation() -> String;

    fn into_value(self) -> Value;
}

/// A few values by name, as the answer of a worksheet.
pub(super) struct Record(pub(super) Vec<(&'static str, Value)>);

macro_rules! record {
    ($($name:ident: $value:expr),* $(,)?) => {
        Record(vec![$((stringify!($name), $crate::runtime::dynamic::Output::into_value($value))),*])
    };
}
pub(super) use record;

macro_rules! outputs {
    ($($([$($generics:tt)*])? for $type:ty, $annotation:expr, |$own:pat_param| $value:expr;)*) => {$(
        impl$(<$($generics)*>)? Output for $type {
            fn annotation() -> String {
                $annotation.to_string()
            }

            fn into_value(self) -> Value {
                let $own = self;
                $value
            }
        }
    )*};
}

fn number(x: Rational) -> Value {
    let fraction = BigRational::from(x.clone());
    match i64::try_from(fraction.numer()) {
        Ok(n) if fraction.is_integer() => Value::Integer(n),
        _ => Value::Rational(x),
    }
}

fn annotation_of_mapping(key: &str, value: &str) -> String {
    if key == "Element" { format!("ByElement[{value}]") } else { format!("dict[{key}, {value}]") }
}

outputs! {
    for (), "None", |()| Value::None;
    for bool, "bool", |truth| Value::Bool(truth);
    for i64, "int", |n| Value::Integer(n);
    for usize, "int", |n| Value::Integer(n as i64);
    for BigInt, "int", |n| number(BigRational::from(n).into());
    for f64, "float", |x| Value::Float(x);
    for String, "str", |text| Value::Text(text);
    for Content, "bytes", |content| Value::Bytes(content.0);
    for Value, "Any", |value| value;
    for Rational, "int | Fraction", |x| number(x);
    [F: Field] for Scalar<F>, "int | Fraction", |Scalar(x)| match x.residue() {
        Some(residue) => Value::Integer(residue as i64),
        None => x.as_rational().map_or_else(|| Value::Text(x.to_string()), number),
    };
    // What came as a float goes back as that float.
    for persistence::Value, "int | float | Fraction", |x| match number(x.to_rational()) {
        Value::Rational(_) if x.to_f64().fract() != 0.0 && persistence::Value::new(x.to_f64()).as_ref() == Ok(&x) => Value::Float(x.to_f64()),
        exact => exact,
    };
    for Grade, "Grade", |grade| match grade {
        Grade::Point(values) => Value::Tuple(values.into_iter().map(Output::into_value).collect()),
        Grade::Element(x) => x.into_value(),
    };
    for GradedDimension, "dict[int, int]", |graded| Value::Dimensions(graded);
    [F: Field] for Chain<F>, "dict[str, int | Fraction]", |chain| {
        Pairs(chain.terms().map(|(cell, x)| (cell, Scalar(x.clone()))).collect()).into_value()
    };
    for Record, "dict[str, Any]", |Record(parts)| {
        Value::Table(parts.into_iter().map(|(name, value)| (Value::Text(name.to_owned()), value)).collect())
    };
    [T: Output] for Option<T>, format!("{} | None", T::annotation()), |option| option.map_or(Value::None, T::into_value);
    [T: Output] for Vec<T>, format!("list[{}]", T::annotation()), |items| {
        Value::List(items.into_iter().inspect(|_| budget::step(8)).map(T::into_value).collect())
    };
    [T: Output] for [T; 2], <(T, T)>::annotation(), |[a, b]| (a, b).into_value();
    [A: Output, B: Output] for (A, B), format!("tuple[{}, {}]", A::annotation(), B::annotation()), |(a, b)| {
        Value::Tuple(vec![a.into_value(), b.into_value()])
    };
    [A: Output, B: Output, C: Output] for (A, B, C),
    format!("tuple[{}, {}, {}]", A::annotation(), B::annotation(), C::annotation()), |(a, b, c)| {
        Value::Tuple(vec![a.into_value(), b.into_value(), c.into_value()])
    };
    [K: Output, V: Output] for Pairs<K, V>,
    annotation_of_mapping(&K::annotation(), &V::annotation()), |Pairs(pairs)| {
        Value::Table(pairs.into_iter().inspect(|_| budget::step(16)).map(|(k, v)| (k.into_value(), v.into_value())).collect())
    };
}
