//! The section `maps`, and Morse functions.

use rustc_hash::{FxHashMap, FxHashSet};

use super::definition::{Definition, Kind};
use super::node::Node;
use super::values::{Job, Space, job};
use crate::poset::compare_names;
use crate::runtime::dynamic::simplicial;
use crate::{Element, Error, MonotoneMap, Poset, Result, SimplicialMap};

const KINDS: &[Kind] = &[
    ("vertices", &["from", "to"]),
    ("elements", &["from", "to"]),
    ("inclusion", &[]),
    ("levels", &["from"]),
    ("values", &["from"]),
    ("matching", &["from"]),
];

pub(super) fn read<'a>(d: &mut Definition<'a, '_>) -> Result<Job<'a, MonotoneMap>> {
    let (node, (kind, value)) = (d.node, d.kind(&[KINDS])?);
    if kind == "inclusion" {
        let z = d.space(value)?;
        return job(move |v| v[z].inclusion.clone().ok_or_else(|| Error::invalid(format!("{z} is not a `subset`"))));
    }
    let x = d.space(node.at("from")?)?;
    match kind {
        "vertices" => {
            let (y, images) = (d.space(node.at("to")?)?, value.table(Node::name)?);
            job(move |v| {
                let is_listed = |space: &Space| space.elements().next().is_some_and(|x| x.vertices().is_none());
                match [x, y].into_iter().find(|&space| is_listed(&v[space])) {
                    Some(z) => Err(Error::invalid(format!("the elements of {z} are not simplices; use `elements`"))),
                    None => on_vertices(&v[x], &v[y], &images),
                }
            })
        }
        "elements" => {
            let (y, images) = (d.space(node.at("to")?)?, value.table(Node::element)?);
            job(move |v| MonotoneMap::new(&v[x].poset, &v[y].poset, images.iter().map(|(x, y)| (x, y))))
        }
        _ => {
            let function = morse_function(kind, value)?;
            job(move |v| function(&v[x]))
        }
    }
}

/// A map that is given on vertices, between any sets of simplices.
fn on_vertices(source: &Space, target: &Space, images: &[(&str, &str)]) -> Result<MonotoneMap> {
    if let (Some(source), Some(target)) = (&source.complex, &target.complex) {
        return SimplicialMap::new(source, target, images.iter().copied()).map(MonotoneMap::from);
    }
    let vertices = |x: &Element| x.vertices().unwrap_or_default();
    let known: FxHashSet<String> = source.elements().flat_map(|x| vertices(&x)).collect();
    if let Some((vertex, _)) = images.iter().find(|(vertex, _)| !known.contains(*vertex)) {
        return Err(Error::unknown("vertex", vertex, &known));
    }
    let images: FxHashMap<&str, &str> = images.iter().copied().collect();
    let image = |x: Element| {
        let own = vertices(&x);
        let mut names: Vec<&str> = own.iter().map(|vertex| images.get(&**vertex).copied().unwrap_or(vertex)).collect();
        names.sort_by(|a, b| compare_names(a, b));
        names.dedup();
        let found = target.element(&names).ok().filter(|y| vertices(y).len() == names.len());
        found.map(|y| y.id).ok_or_else(|| Error::NotSimplicial { simplex: x.name(), image: names.join(" ") })
    };
    MonotoneMap::checked(source, target, source.elements().map(image).collect::<Result<_>>()?)
}

type Function<'a> = Box<dyn Fn(&Poset) -> Result<MonotoneMap> + 'a>;

/// A map to a chain, from `levels`, `values` or a `matching`.
pub(super) fn morse_function<'a>(kind: &str, value: Node<'a>) -> Result<Function<'a>> {
    Ok(match kind {
        "levels" => {
            let levels = value.list(Node::elements)?;
            Box::new(move |poset| MonotoneMap::from_levels(poset, &levels))
        }
        "values" => {
            let values = value.table(Node::number)?;
            Box::new(move |poset| {
                MonotoneMap::lower_star(&simplicial(poset, "the space")?, values.iter().map(|(x, value)| (x, value)))
            })
        }
        _ => {
            let pairs = value.pairs(Node::element)?;
            Box::new(move |poset| MonotoneMap::from_matching(poset, pairs.iter().map(|(x, y)| (x, y))))
        }
    })
}
