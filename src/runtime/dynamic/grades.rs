//! Reading numbers, grades and distances for persistence.

use super::argument::{arguments, items};
use super::{Argument, ArgumentType, Value};
use crate::persistence::{Birth, Grade, Value as Number, is_infinite};
use crate::{Element, Error, Field, Rational, Result};

/// A number, or `None` for +∞.
#[derive(Clone)]
pub(super) struct Extended(pub(super) Option<Number>);

/// The rows of a square matrix, of which only the part above the diagonal is read.
pub(super) struct Distances(Value);

impl Distances {
    /// A function that gives the distance between two of `count` points, unless it is above the radius.
    pub(super) fn within(
        &self,
        Extended(radius): Extended,
        count: usize,
    ) -> Result<impl Fn(usize, usize) -> Result<Option<Number>>> {
        let rows = items(&self.0)?;
        let mut columns = count;
        for row in rows.iter() {
            let len = items(row)?.len();
            columns = if len == count { columns } else { len };
        }
        crate::error::check_shape(|| "the distances".into(), (count, count), (rows.len(), columns))?;
        let rounded_radius = radius.as_ref().map_or(f64::INFINITY, Number::to_f64);
        let zero = Number::from(Rational::zero());
        Ok(move |i: usize, j: usize| {
            let what = || format!("the distance between the points {i} and {j}");
            let given = &items(&rows[i])?[j];
            // Rounding keeps the order, and most distances need not become exact.
            if matches!(given, Value::Float(x) if *x > rounded_radius.max(0.0)) {
                return Ok(None);
            }
            match Extended::read(given).map_err(|error| error.within(what()))?.0 {
                Some(length) if length < zero => Err(Error::invalid(format!("{} is {length}", what()))),
                length => Ok(length.filter(|length| radius.as_ref().is_none_or(|radius| length <= radius))),
            }
        })
    }
}

fn birth(coordinates: Vec<Extended>) -> Birth {
    let parameters = coordinates.len();
    match coordinates.into_iter().map(|coordinate| coordinate.0).collect() {
        Some(finite) => Birth::At(Grade::Point(finite)),
        None => Birth::Never { parameters },
    }
}

arguments! {
    for Number, ArgumentType::Number, |value| match value {
        Value::Integer(n) => Ok(Rational::from_i64(*n).into()),
        Value::Rational(x) => Ok(x.clone().into()),
        Value::Float(x) => Number::new(x),
        Value::Text(text) => text.parse(),
        other => Err(other.wrong_type("a number")),
    };
    for Extended, ArgumentType::Number, |value| match value {
        Value::Float(f64::INFINITY) => Ok(Extended(None)),
        Value::Text(text) if is_infinite(text) => Ok(Extended(None)),
        finite => Ok(Extended(Some(Number::read(finite)?))),
    };
    for Grade, ArgumentType::Grade, |value| match value {
        Value::Object(_) => Element::read(value).map(Grade::Element),
        Value::List(_) | Value::Tuple(_) => Vec::read(value).map(Grade::Point),
        number => Ok(Grade::Point(vec![Number::read(number)?])),
    };
    for Birth, ArgumentType::Grade, |value| match value {
        Value::Object(_) => Grade::read(value).map(Birth::At),
        Value::List(_) | Value::Tuple(_) => Vec::read(value).map(birth),
        number => Ok(birth(vec![Extended::read(number)?])),
    };
    for Distances, ArgumentType::Distances, |value| Ok(Distances(value.clone()));
}
