//! Reading numbers, text, collections and functions from values.

use std::borrow::Cow;
use std::marker::PhantomData;

use super::{ArgumentType, Function, Object, Output, Value};
use crate::{Error, Result, budget};

/// A type that an operation can take.
pub(crate) trait Argument: Sized {
    fn argument_type() -> ArgumentType;

    fn read(value: &Value) -> Result<Self>;
}

/// Lines of the form `for Type, ArgumentType, |value| Result`.
macro_rules! arguments {
    ($($([$($generics:tt)*])? for $type:ty, $argument_type:expr, |$value:ident| $read:expr;)*) => {$(
        impl$(<$($generics)*>)? $crate::runtime::dynamic::Argument for $type {
            fn argument_type() -> ArgumentType {
                $argument_type
            }

            fn read($value: &Value) -> Result<Self> {
                $read
            }
        }
    )*};
}
pub(super) use arguments;

fn integer<N: TryFrom<i64>>(value: &Value, expected: &str) -> Result<N> {
    let out_of_range =
        |n: &dyn std::fmt::Display| Error::invalid(format!("{n} is out of range: it must be {expected}"));
    match value {
        Value::Integer(n) => N::try_from(*n).map_err(|_| out_of_range(n)),
        Value::Rational(n) if !n.to_string().contains('/') => Err(out_of_range(&crate::text::excerpt(&n.to_string()))),
        other => Err(other.wrong_type("an integer")),
    }
}

/// The items of a list, or the rows of an array.
pub(super) fn items(value: &Value) -> Result<Cow<'_, [Value]>> {
    match value {
        Value::List(items) | Value::Tuple(items) => Ok(items.into()),
        Value::Array { rows, columns, entries } => {
            let row = |i: usize| entries[i * columns..][..*columns].iter().copied().map(Value::Integer).collect();
            Ok((0..*rows).map(|i| Value::List(row(i))).collect())
        }
        other => Err(other.wrong_type("a list")),
    }
}

/// A mapping, or a list of pairs.
pub(super) struct Pairs<K, V>(pub(super) Vec<(K, V)>);

/// Items whose order changes no answer, so that a set may stand for the list.
#[derive(Clone)]
pub(super) struct Set<T>(pub(super) Vec<T>);

impl<T> IntoIterator for Set<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

/// A function of the caller's, from one value to an `R`.
pub(super) struct Callback<A, R>(Function, PhantomData<fn(A) -> R>);

impl<A: Output, R: Argument> Callback<A, R> {
    pub(super) fn call(&self, argument: A) -> Result<R> {
        // The library may take an error of a closure as an answer, so this unwinds.
        let cancel = || budget::refuse(Error::Cancelled { stage: "calling a function" });
        let result = (self.0.0)(vec![argument.into_value()]).unwrap_or_else(cancel);
        R::read(&result).map_err(|error| error.within("the result of the function"))
    }
}

fn boxed<T: Argument>() -> Box<ArgumentType> {
    Box::new(T::argument_type())
}

arguments! {
    for i64, ArgumentType::Integer, |value| integer(value, "an integer of 64 bits");
    for i32, ArgumentType::Integer, |value| integer(value, "a small whole number");
    for u64, ArgumentType::Integer, |value| integer(value, "a natural number below 2^63");
    for usize, ArgumentType::Integer, |value| integer(value, "a natural number below 2^63");
    for bool, ArgumentType::Boolean, |value| match value {
        Value::Bool(truth) => Ok(*truth),
        other => Err(other.wrong_type("True or False")),
    };
    for String, ArgumentType::Text, |value| match value {
        Value::Text(text) => Ok(text.clone()),
        other => Err(other.wrong_type("text")),
    };
    for Value, ArgumentType::Class("Any"), |value| Ok(value.clone());
    for Object, ArgumentType::Class("Any"), |value| match value {
        Value::Object(object) => Ok(object.clone()),
        other => Err(other.wrong_type("a value of the library")),
    };
    [A: Output, R: Argument] for Callback<A, R>, ArgumentType::Function(A::annotation(), boxed::<R>()), |value| match value {
        Value::Function(function) => Ok(Callback(function.clone(), PhantomData)),
        other => Err(other.wrong_type("a function")),
    };
    [T: Argument] for Option<T>, ArgumentType::Optional(boxed::<T>()), |value| match value {
        Value::None => Ok(None),
        other => T::read(other).map(Some),
    };
    [T: Argument] for Vec<T>, ArgumentType::List(boxed::<T>()), |value| {
        items(value)?.iter().inspect(|_| budget::step(8)).map(T::read).collect()
    };
    [T: Argument] for Set<T>, ArgumentType::Set(boxed::<T>()), |value| Vec::read(value).map(Set);
    [A: Argument, B: Argument] for (A, B), ArgumentType::Tuple(vec![A::argument_type(), B::argument_type()]), |value| {
        let [a, b] = &*items(value)? else { return Err(value.wrong_type("a pair")) };
        Ok((A::read(a)?, B::read(b)?))
    };
    [A: Argument, B: Argument, C: Argument] for (A, B, C),
    ArgumentType::Tuple(vec![A::argument_type(), B::argument_type(), C::argument_type()]), |value| {
        let [a, b, c] = &*items(value)? else { return Err(value.wrong_type("a triple")) };
        Ok((A::read(a)?, B::read(b)?, C::read(c)?))
    };
    [K: Argument, V: Argument] for Pairs<K, V>, ArgumentType::Mapping(boxed::<K>(), boxed::<V>()), |value| match value {
        Value::Table(pairs) => pairs.iter().map(|(k, v)| Ok((K::read(k)?, V::read(v)?))).collect::<Result<_>>().map(Pairs),
        other => Vec::read(other).map(Pairs),
    };
}
