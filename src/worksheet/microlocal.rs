//! The questions about microsupports and Morse theory.

use std::fmt::Display;

use super::answer::{Answer, Data};
use super::definition::{Definition, Kind};
use super::maps::morse_function;
use super::node::Node;
use super::values::{Job, Ref, Values, job};
use crate::linalg::Id;
use crate::microlocal::{self, Barcode, Filtration, Morse, MorseInequalities, MorseRow};
use crate::poset::ElementId;
use crate::{Derived, Element, Error, Field, MonotoneMap, Poset, Result};

/// The ways to give a Morse function.
pub(super) const FUNCTIONS: &[&str] = &["levels", "values", "matching", "along"];

pub(super) const KINDS: &[Kind] =
    &[("microsupport", &["sets"]), ("morse", FUNCTIONS), ("barcodes", FUNCTIONS), ("inequalities", FUNCTIONS)];

pub(super) const LOCAL: [(&str, microlocal::Kind); 2] =
    [("shriek", microlocal::Kind::Shriek), ("star", microlocal::Kind::Star)];

pub(super) const FILTRATIONS: [(&str, Filtration); 3] = [
    ("sublevel_shriek", Filtration::SublevelShriek),
    ("sublevel_star", Filtration::SublevelStar),
    ("superlevel_star", Filtration::SuperlevelStar),
];

/// For one of the [`KINDS`].
pub(super) fn read<'a, F: Field>(d: &mut Definition<'a, '_>, kind: &'a str) -> Result<Job<'a, Answer>> {
    let (node, a) = (d.node, d.object::<F>(d.node.at(kind)?)?);
    match kind {
        "microsupport" => {
            let sets = node.at("sets")?.list(Node::elements)?;
            job(move |v| {
                let set = |(set, i)| v[a].poset().locally_closed(set).map_err(|error| error.within(format!("set {i}")));
                let sets = sets.iter().zip(1usize..).map(set).collect::<Result<Vec<_>>>()?;
                let support = v[a].microsupport()?;
                let answers = sets.iter().map(|set| both(|kind| support.cohomology(kind, set).map(Data::from)));
                Ok(Answer::new(Data::List(answers.collect::<Result<_>>()?)))
            })
        }
        "morse" => {
            let (morse, is_named) = (morse(d, a)?, node.get("levels").is_none());
            job(move |v| {
                let table = morse(v)?.table();
                let rows = Data::list(table.rows().iter().map(|cells| row(cells, is_named)));
                Ok(Answer::new(rows).shown_as(format!("{table:#}")))
            })
        }
        "barcodes" => {
            let morse = morse(d, a)?;
            job(move |v| {
                let (morse, mut data, mut text) = (morse(v)?, Vec::new(), Vec::new());
                for (name, filtration) in FILTRATIONS {
                    let barcode = morse.barcode(filtration)?;
                    data.push((name, bars(&barcode)));
                    text.push(format!("{barcode:#}"));
                }
                Ok(Answer::new(Data::table(data)).shown_as(text.join("\n")))
            })
        }
        "inequalities" => {
            let morse = morse(d, a)?;
            job(move |v| {
                let morse = morse(v)?;
                let text = LOCAL.map(|(_, kind)| format!("{:#}", morse.inequalities(kind))).join("\n");
                Ok(Answer::new(both(|kind| Ok(sides(&morse.inequalities(kind))))?).shown_as(text))
            })
        }
        _ => unreachable!("`{kind}` is not a microlocal question"),
    }
}

/// The Morse theory of `object`, for the function that the definition gives.
pub(super) fn morse<'a, F: Field>(
    d: &mut Definition<'a, '_>,
    object: Ref<'a, Derived<F>>,
) -> Result<Job<'a, Morse<F>>> {
    let function = function(d)?;
    job(move |v| v[object].morse(&function(v, v[object].poset(), &object)?))
}

/// A Morse function on a poset, which an error calls by the given name.
type Function<'a> = Box<dyn Fn(&Values, &Poset, &dyn Display) -> Result<MonotoneMap> + 'a>;

pub(super) fn function<'a>(d: &mut Definition<'a, '_>) -> Result<Function<'a>> {
    match FUNCTIONS.iter().filter_map(|&key| Some((key, d.node.get(key)?))).collect::<Vec<_>>()[..] {
        [("along", _)] => {
            let f = d.along()?;
            Ok(Box::new(move |v, poset, name| {
                if v[f].source() == poset {
                    return Ok(v[f].clone());
                }
                // The source may list the same order differently.
                let different = || Error::DifferentSpaces { what: format!("{name} and the source of {f}") };
                poset.places_in(v[f].source()).ok_or_else(different)?;
                MonotoneMap::from_fn(poset, v[f].source(), Element::clone)?.then(&v[f])
            }))
        }
        [(kind, value)] => {
            let function = morse_function(kind, value)?;
            Ok(Box::new(move |_, poset, _| function(poset)))
        }
        _ => Err(d.node.error(format!("a Morse function is given by exactly one of `{}`", FUNCTIONS.join("`, `")))),
    }
}

fn both(answer: impl Fn(microlocal::Kind) -> Result<Data>) -> Result<Data> {
    LOCAL.into_iter().map(|(name, kind)| Ok((name, answer(kind)?))).collect::<Result<Vec<_>>>().map(Data::table)
}

fn row(row: &MorseRow, is_named: bool) -> Data {
    let keys = LOCAL.map(|(key, _)| key).into_iter().chain(FILTRATIONS.map(|(key, _)| key));
    let level = is_named.then(|| ("level", Data::from(row.level.clone())));
    Data::table(level.into_iter().chain(keys.zip(row.cells().map(|cell| cell.clone().into()))))
}

fn bars(barcode: &Barcode) -> Data {
    let level = |position: usize| Data::from(barcode.levels().at(ElementId::at(position)));
    Data::list(barcode.bars().iter().map(|bar| {
        let (first, last) = (level(bar.positions.start), level(bar.positions.end - 1));
        Data::table([("degree", bar.degree.into()), ("first", first), ("last", last)])
    }))
}

fn sides(report: &MorseInequalities) -> Data {
    let sums = report.inequalities().into_iter();
    let sums =
        sums.map(|sum| Data::table([("degree", sum.degree), ("global", sum.global), ("critical", sum.critical)]));
    Data::table([
        ("global", report.global().clone().into()),
        ("critical", report.critical().clone().into()),
        ("sums", Data::list(sums)),
        ("hold", report.hold().into()),
    ])
}
