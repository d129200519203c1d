//! The questions whose answers are documents: SVG, DOT and LaTeX.

use super::answer::Answer;
use super::definition::{Definition, Kind};
use super::microlocal::{FILTRATIONS, FUNCTIONS, LOCAL, function, morse};
use super::node::Node;
use super::values::{Job, Section, Values, job};
use crate::render::Hasse;
use crate::{Field, Morphism, Result};

#[rustfmt::skip]
pub(super) const KINDS: &[Kind] = &[
    ("hasse", &[
        "format", "title", "stalks", "multiplicities", "intervals", "kind", "strata", "morse",
        "levels", "values", "matching", "along", "file",
    ]),
    ("barcode_svg", &["filtration", "levels", "values", "matching", "along", "file"]),
    ("latex", &["degree", "levels", "values", "matching", "along", "file"]),
];

/// For one of the [`KINDS`].
pub(super) fn read<'a, F: Field>(d: &mut Definition<'a, '_>, kind: &str) -> Result<Job<'a, Answer>> {
    let (node, value) = (d.node, d.node.at(kind)?);
    let document = match kind {
        "hasse" => hasse::<F>(d, value),
        "latex" => latex::<F>(d, value),
        _ => {
            let (a, filtration) = (d.object::<F>(value)?, node.at("filtration")?.choice("filtration", &FILTRATIONS)?);
            let morse = morse(d, a)?;
            job(move |v| morse(v)?.barcode(filtration)?.to_svg())
        }
    }?;
    let file = node.optional("file", Node::name)?;
    job(move |v| match file {
        Some(file) => Ok(Answer::written(file, document(v)?.into_bytes())),
        None => document(v).map(Answer::new),
    })
}

fn has_function(node: Node<'_>) -> bool {
    FUNCTIONS.iter().any(|key| node.get(key).is_some())
}

fn latex<'a, F: Field>(d: &mut Definition<'a, '_>, value: Node<'a>) -> Result<Job<'a, String>> {
    let node = d.node;
    if d.is_in(Section::Morphisms, value) {
        node.with_keys(&["latex", "degree", "file"])?;
        let (f, degree) = (d.named::<Morphism<F>>(value)?, node.at("degree")?.degree()?);
        return job(move |v| v[f].chain_map().component(degree).to_latex());
    }
    let a = d.object::<F>(value)?;
    match (node.optional("degree", Node::degree)?, has_function(node)) {
        (None, false) => job(move |v| v[a].to_latex()),
        (Some(degree), false) => job(move |v| v[a].differential(degree).to_latex()),
        (None, true) => {
            let morse = morse(d, a)?;
            job(move |v| Ok(morse(v)?.table().to_latex()))
        }
        (Some(_), true) => Err(node.error("`degree` cannot go with a Morse function")),
    }
}

fn hasse<'a, F: Field>(d: &mut Definition<'a, '_>, value: Node<'a>) -> Result<Job<'a, String>> {
    let (node, x) = (d.node, d.space(value)?);
    let title = node.optional("title", Node::name)?;
    let named_dot =
        node.optional("file", Node::name)?.is_some_and(|file| file.ends_with(".dot") || file.ends_with(".gv"));
    let is_dot = node.optional("format", |format| format.choice("format", &[("svg", false), ("dot", true)]))?;
    let mut object = |key| node.optional(key, |name| d.object::<F>(name));
    let (stalks, multiplicities, strata) = (object("stalks")?, object("multiplicities")?, object("strata")?);
    let intervals = match (object("intervals")?, node.get("kind")) {
        (Some(a), _) => Some((a, node.at("kind")?.choice("kind", &LOCAL)?)),
        (None, Some(kind)) => return Err(kind.error("`kind` goes with `intervals`")),
        (None, None) => None,
    };
    let critical = object("morse")?;
    let function = if critical.is_some() || has_function(node) { Some(function(d)?) } else { None };
    job(move |v: &Values| {
        let (poset, on) = (&v[x].poset, |a| v.on(a, &v[x], &x));
        let mut diagram = Hasse::new(poset);
        if let Some(title) = title {
            diagram = diagram.title(title);
        }
        if let Some(a) = stalks {
            diagram = diagram.stalks(on(a)?.complex())?;
        }
        if let Some(a) = multiplicities {
            diagram = diagram.multiplicities(&on(a)?)?;
        }
        if let Some(a) = strata {
            diagram = diagram.strata(&on(a)?)?;
        }
        if let Some((a, kind)) = intervals {
            diagram = diagram.microsupport(&on(a)?.microsupport()?, kind)?;
        }
        if let Some(function) = &function {
            let f = function(v, poset, &x)?;
            diagram = match critical {
                Some(a) => diagram.morse(&on(a)?.morse(&f)?),
                None => diagram.levels(&f),
            }?;
        }
        if is_dot.unwrap_or(named_dot) { Ok(diagram.to_dot()) } else { diagram.to_svg() }
    })
}
