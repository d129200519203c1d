//! The keys that come from the table of operations.

use super::answer::{Answer, Data};
use super::definition::{Definition, Kind};
use super::node::Node;
use super::values::{Job, Ref, Resident, Values, job};
use crate::runtime::dynamic::{Argument, ArgumentType, End, Key, Operation, Output, Parameter, Value, operations};
use crate::{Derived, Error, Field, FieldChoice, Inclusion, MonotoneMap, Morphism, Poset, Result};

/// The operations with a key whose result is of this type. For `None`, those whose result is an answer.
fn giving(result: Option<&str>) -> impl Iterator<Item = (&'static Key, &'static Operation)> {
    let keyed = operations().filter_map(|operation| Some((operation.key.as_ref()?, operation)));
    // By the Rust type, since a whole signature would be built for each definition that is read.
    keyed.filter(move |(_, operation)| {
        ["Derived", "Morphism"].into_iter().find(|name| operation.result.starts_with(name)) == result
    })
}

pub(super) fn kinds(result: Option<&str>) -> Vec<Kind> {
    giving(result).map(|(key, _)| (key.name, key.others)).collect()
}

/// An argument, as far as it is known before anything is computed.
enum Operand<'a, F: Field> {
    Object(Ref<'a, Derived<F>>),
    Morphism(Ref<'a, Morphism<F>>),
    Map { map: Ref<'a, MonotoneMap>, is_inclusion: bool },
    Number(i64),
}

impl<'a, F: Field> Operand<'a, F> {
    fn read(d: &mut Definition<'a, '_, F>, parameter: &Parameter, node: Node<'a>) -> Result<Self> {
        Ok(match &parameter.argument_type {
            ArgumentType::Class("Derived" | "InjectiveComplex") => Operand::Object(d.named(node)?),
            ArgumentType::Class("Morphism") => Operand::Morphism(d.named(node)?),
            ArgumentType::Class("MonotoneMap") => {
                Operand::Map { map: d.named(node)?, is_inclusion: parameter.name == "i" }
            }
            ArgumentType::Integer if parameter.default.is_some() => {
                Operand::Number(node.integer::<i32>("a small whole number")?.into())
            }
            ArgumentType::Integer => Operand::Number(node.degree()?),
            other => unreachable!("a worksheet cannot write a value of type {other}"),
        })
    }

    /// The space that it puts the objects on, and how an error names that.
    fn space<'v>(&self, v: &'v Values<F>, end: End) -> Option<(&'v Poset, String)> {
        match (self, end) {
            (Operand::Object(a), End::Together) => Some((v[*a].space(), a.to_string())),
            (Operand::Morphism(f), End::Together) => Some((v[*f].space(), f.to_string())),
            (Operand::Map { map, .. }, End::Source) => Some((v[*map].source(), format!("the source of {map}"))),
            (Operand::Map { map, .. }, End::Target) => Some((v[*map].target(), format!("the target of {map}"))),
            _ => None,
        }
    }

    fn value(&self, v: &Values<F>, space: Option<&(&Poset, String)>) -> Result<Value> {
        fn moved<F: Field, T: Resident<F> + Output + Clone>(
            v: &Values<F>,
            name: Ref<'_, T>,
            space: Option<&(&Poset, String)>,
        ) -> Result<Value> {
            space.map_or_else(|| Ok(v[name].clone()), |(poset, what)| v.on(name, poset, what)).map(T::into_value)
        }
        match *self {
            Operand::Object(a) => moved(v, a, space),
            Operand::Morphism(f) => moved(v, f, space),
            Operand::Map { map, is_inclusion: false } => Ok(v[map].clone().into_value()),
            Operand::Map { map, is_inclusion: true } => Inclusion::try_from(v[map].clone())
                .map(Output::into_value)
                .map_err(|error| error.within(format!("along {map}"))),
            Operand::Number(n) => Ok(Value::Integer(n)),
        }
    }
}

/// For one of the [`kinds`] with this result.
fn read<'a, F: Field>(d: &mut Definition<'a, '_, F>, kind: &str, result: Option<&str>) -> Result<Job<'a, F, Value>> {
    let (key, operation) = giving(result).find(|(key, _)| key.name == kind).expect("the kind is from the table");
    let (node, parameters) = (d.node, operation.signature().parameters);
    let (first, others) = parameters.split_at(parameters.len() - key.others.len());
    let nodes = match first.len() {
        1 => vec![node.at(kind)?],
        2 => node.at(kind)?.array::<_, 2>(Ok)?.to_vec(),
        _ => node.at(kind)?.array::<_, 3>(Ok)?.to_vec(),
    };
    let mut operands = first
        .iter()
        .zip(nodes)
        .map(|(parameter, node)| Operand::read(d, parameter, node))
        .collect::<Result<Vec<_>>>()?;
    for (parameter, &other) in others.iter().zip(key.others) {
        operands.push(
            match parameter.default.and_then(|default| default.parse().ok()).filter(|_| node.get(other).is_none()) {
                Some(default) => Operand::Number(default),
                None => Operand::read(d, parameter, node.at(other)?)?,
            },
        );
    }
    job(move |v| {
        let space = operands.iter().find_map(|operand| operand.space(v, key.end));
        let arguments = operands.iter().map(|operand| operand.value(v, space.as_ref())).collect::<Result<Vec<_>>>()?;
        operation.call(FieldChoice::of::<F>(), &arguments)
    })
}

/// An object or a morphism.
pub(super) fn read_value<'a, F: Field, T: Argument + 'a>(
    d: &mut Definition<'a, '_, F>,
    kind: &str,
) -> Result<Job<'a, F, T>> {
    let value = read(d, kind, Some(&T::argument_type().to_string()))?;
    job(move |v| T::read(&value(v)?))
}

pub(super) fn read_question<'a, F: Field>(d: &mut Definition<'a, '_, F>, kind: &str) -> Result<Job<'a, F, Answer>> {
    let value = read(d, kind, None)?;
    job(move |v| data(value(v)?).map(Answer::new))
}

fn data(value: Value) -> Result<Data> {
    Ok(match value {
        Value::Bool(truth) => truth.into(),
        Value::Integer(n) => n.into(),
        Value::Text(text) => text.into(),
        Value::Dimensions(dimensions) => dimensions.into(),
        Value::Object(object) if object.name().is_some() => object.name().unwrap_or_default().into(),
        Value::List(items) | Value::Tuple(items) => Data::List(items.into_iter().map(data).collect::<Result<_>>()?),
        Value::Table(pairs) => Data::Table(
            pairs.into_iter().map(|(key, value)| Ok((data(key)?.to_string(), data(value)?))).collect::<Result<_>>()?,
        ),
        other => return Err(Error::invalid(format!("{other:?} cannot be an answer"))),
    })
}
