//! Reading fields, scalars, matrices and options from values.

use std::marker::PhantomData;

use super::argument::arguments;
use super::{Argument, ArgumentType, Value};
use crate::functor::Perversity;
use crate::microlocal::{Filtration, Kind};
use crate::{Error, Field, FieldChoice, Matrix, Result, depth};

/// The field, where no other argument says what it is.
pub(super) struct Over<F>(PhantomData<F>);

pub(super) struct Scalar<F>(pub(super) F);

/// Text or bytes.
pub(super) struct Content(pub(super) Vec<u8>);

fn scalar<F: Field>(value: &Value) -> Result<F> {
    // Every integer up to this is a float, so such a float has not been rounded.
    const EXACT: f64 = (1u64 << 53) as f64;
    match value {
        Value::Integer(n) => Ok(F::from_i64(*n)),
        Value::Bool(truth) => Ok(F::from_i64((*truth).into())),
        Value::Float(x) if x.fract() == 0.0 && x.abs() < EXACT => Ok(F::from_i64(*x as i64)),
        Value::Float(x) => Err(Error::Scalar {
            text: format!("{x:?}"),
            field: F::name(),
            cause: "a float may have been rounded; give an integer or a fraction",
        }),
        Value::Rational(x) => F::from_rational(x.clone()).map_or_else(|| F::parse(&x.to_string()), Ok),
        Value::Text(text) => F::parse(text),
        other => Err(other.wrong_type("a scalar")),
    }
}

/// A sparse matrix is the mapping `{"shape": …, "entries": …}`.
pub(super) fn matrix<F: Field>(value: &Value) -> Result<Matrix<F>> {
    match value {
        Value::Table(parts) => {
            let [(_, shape), (_, entries)] = &parts[..] else { return Err(value.wrong_type("a matrix")) };
            let ((rows, columns), entries) = (Argument::read(shape)?, Vec::<(usize, usize, Scalar<F>)>::read(entries)?);
            Matrix::from_entries(rows, columns, entries.into_iter().map(|(i, j, x)| (i, j, x.0)))
        }
        Value::Array { rows, columns, entries } => {
            let nonzero = entries.iter().enumerate().filter(|(_, n)| **n != 0);
            Matrix::from_entries(*rows, *columns, nonzero.map(|(at, &n)| (at / columns, at % columns, F::from_i64(n))))
        }
        rows => Matrix::from_rows(Vec::<Vec<Scalar<F>>>::read(rows)?.into_iter().map(scalars)),
    }
}

pub(super) fn scalars<F>(list: Vec<Scalar<F>>) -> Vec<F> {
    list.into_iter().map(|scalar| scalar.0).collect()
}

/// The choice at the place of the given word among the `words`.
fn choice<T: Clone, const N: usize>(value: &Value, kind: &str, words: [&str; N], choices: [T; N]) -> Result<T> {
    let given = String::read(value)?;
    let Some(place) = words.iter().position(|word| *word == given) else {
        let given = crate::text::excerpt(&given);
        return Err(Error::invalid(format!("unknown {kind} {given}; it is one of `{}`", words.join("`, `"))));
    };
    Ok(choices[place].clone())
}

const KINDS: [&str; 2] = ["shriek", "star"];
const FILTRATIONS: [&str; 3] = ["sublevel_shriek", "sublevel_star", "superlevel_star"];
pub(crate) const PERVERSITIES: [&str; 4] = ["zero", "lower_middle", "upper_middle", "top"];
const PROPERTIES: [&str; 3] = ["buchsbaum", "cohen_macaulay", "gorenstein_star"];

arguments! {
    [F: Field] for Over<F>, ArgumentType::Field, |value| match value {
        Value::Field(field) if *field == FieldChoice::of::<F>() => Ok(Over(PhantomData)),
        Value::Field(field) => Err(Error::DifferentFields { first: F::name(), second: field.to_string() }),
        other => Err(other.wrong_type("a field, such as GF(2) or QQ")),
    };
    [F: Field] for Scalar<F>, ArgumentType::Scalar, |value| scalar(value).map(Scalar);
    for Content, ArgumentType::Content, |value| match value {
        Value::Bytes(bytes) => Ok(Content(bytes.clone())),
        other => String::read(other).map(|text| Content(text.into_bytes())),
    };
    for Kind, ArgumentType::Word(&KINDS), |value| choice(value, "kind", KINDS, [Kind::Shriek, Kind::Star]);
    for Filtration, ArgumentType::Word(&FILTRATIONS), |value| {
        use Filtration::*;
        choice(value, "filtration", FILTRATIONS, [SublevelShriek, SublevelStar, SuperlevelStar])
    };
    for Perversity,
    ArgumentType::TextOr(Box::new(ArgumentType::Word(&PERVERSITIES)), Box::new(Vec::<i64>::argument_type())), |value| {
        use Perversity::*;
        match value {
            Value::Text(_) => choice(value, "perversity", PERVERSITIES, [Zero, LowerMiddle, UpperMiddle, Top]),
            list => Vec::read(list).map(Values),
        }
    };
    for depth::Property, ArgumentType::Word(&PROPERTIES), |value| {
        use depth::Property::*;
        choice(value, "property", PROPERTIES, [Buchsbaum, CohenMacaulay, GorensteinStar])
    };
}
