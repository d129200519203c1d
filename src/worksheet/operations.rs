//! The keys that come from the table of operations.

use super::answer::{Answer, Data};
use super::definition::{Definition, Kind};
use super::operands::Operand;
use super::values::{Job, Resident, Section, Sort, Space, job};
use crate::runtime::dynamic::key::{Form, Keyed};
use crate::runtime::dynamic::{Argument, Operation, Value, keyed_operations};
use crate::{Error, Poset, Result};

type Line = (&'static Keyed, &'static Operation);

fn lines(section: Section) -> impl Iterator<Item = Line> {
    keyed_operations().filter(move |(keyed, _)| keyed.result == section)
}

pub(super) fn kinds(section: Section) -> Vec<Kind> {
    lines(section).map(|(keyed, _)| (keyed.key.name, keyed.key.others)).collect()
}

/// The line that a definition means, among those with its key. Its other keys decide.
fn line(d: &Definition<'_, '_>, section: Section, kind: &str) -> Result<Line> {
    let lines: Vec<Line> = lines(section).filter(|(keyed, _)| keyed.key.name == kind).collect();
    let has = |(keyed, _): &Line, key: &&str| keyed.key.others.contains(key);
    let all_keys = lines.iter().flat_map(|(keyed, _)| keyed.key.others.iter().copied());
    let deciding: Vec<&str> = all_keys.filter(|key| !lines.iter().all(|line| has(line, key))).collect();
    let fits = |line: &&Line| deciding.iter().all(|key| has(line, key) == d.node.get(key).is_some());
    let fault = || d.node.error(format!("`{kind}` takes exactly one of `{}`", deciding.join("` and `")));
    lines.iter().find(fits).copied().ok_or_else(fault)
}

/// The operands of a line, in the order of its parameters.
fn operands<'a>(d: &mut Definition<'a, '_>, Keyed { key, parameters, .. }: &Keyed) -> Result<Vec<Operand<'a>>> {
    let (node, value) = (d.node, d.node.at(key.name)?);
    let written = parameters.iter().filter(|&&form| form != Form::Field).count();
    let listed = match written - key.others.len() {
        1 => vec![value],
        2 => value.array::<_, 2>(Ok)?.to_vec(),
        _ => value.array::<_, 3>(Ok)?.to_vec(),
    };
    let (mut listed, mut others) = (listed.into_iter(), key.others.iter());
    let mut operands = Vec::new();
    for &form in *parameters {
        let operand = if form == Form::Field {
            Operand::read(d, form, node)?
        } else if let Some(item) = listed.next() {
            Operand::read(d, form, item)?
        } else {
            let other = others.next().expect("each later parameter has a key");
            match Operand::by_default(form) {
                Some(default) if node.get(other).is_none() => default,
                _ => Operand::read(d, form, node.at(other)?)?,
            }
        };
        operands.push(operand);
    }
    Ok(operands)
}

/// For one of the [`kinds`] of a section. If the call is on a space as a complex, the job gives that space too.
fn read<'a>(d: &mut Definition<'a, '_>, section: Section, kind: &str) -> Result<Job<'a, (Value, Option<Poset>)>> {
    let (keyed, operation) = line(d, section, kind)?;
    let (operands, field) = (operands(d, keyed)?, d.field);
    job(move |v| {
        let home = operands.iter().find_map(|operand| operand.home(v, keyed.key.end).transpose()).transpose()?;
        let mut arguments = Vec::new();
        for operand in &operands {
            arguments.push(operand.value(v, &operands, home.as_ref())?);
        }
        let space = if let Operand::Complex(x) = operands[0] { Some(v[x].poset.clone()) } else { None };
        Ok((operation.call(field, &arguments)?, space))
    })
}

pub(super) fn read_space<'a>(d: &mut Definition<'a, '_>, kind: &str) -> Result<Job<'a, Space>> {
    let call = read(d, Section::Spaces, kind)?;
    job(move |v| Poset::read(&call(v)?.0).map(Space::from))
}

/// An object or a morphism.
pub(super) fn read_resident<'a, T: Argument + Resident + Sort>(
    d: &mut Definition<'a, '_>,
    kind: &str,
) -> Result<Job<'a, T>> {
    let call = read(d, T::SECTION, kind)?;
    job(move |v| match call(v)? {
        // A closed subset lists its simplices in one order as a space, and may list them in another as a complex.
        (value, Some(space)) => T::read(&value)?.moved(&space),
        (value, None) => T::read(&value),
    })
}

pub(super) fn read_question<'a>(d: &mut Definition<'a, '_>, kind: &str) -> Result<Job<'a, Answer>> {
    let call = read(d, Section::Ask, kind)?;
    job(move |v| data(call(v)?.0).map(Answer::new))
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
