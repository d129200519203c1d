//! The section `spaces`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::definition::{Definition, Kind};
use super::node::Node;
use super::values::{Job, Section, Space, job};
use super::{operations, syntax};
use crate::files::{Format, ReadOptions, read_space};
use crate::poset::compare_names;
use crate::{Poset, Result, SimplicialComplex, limits};

const KINDS: &[Kind] = &[
    ("facets", &[]),
    ("elements", &["relations"]),
    ("relations", &["elements"]),
    ("file", &["format", "name", "max_faces", "header", "index_column", "padding", "separator"]),
    ("subset", &["of"]),
];

pub(super) fn read<'a>(d: &mut Definition<'a, '_>) -> Result<Job<'a, Space>> {
    let (node, (kind, value)) = (d.node, d.kind(&[KINDS, &operations::kinds(Section::Spaces)])?);
    match kind {
        "facets" => {
            let facets = value.list(|facet| facet.list(Node::name))?;
            job(move |_| {
                // Names are slow to compare, so each is sorted only once.
                let distinct: FxHashSet<&str> = facets.iter().flatten().copied().collect();
                let mut names = Vec::from_iter(distinct);
                names.sort_unstable_by(|a, b| compare_names(a, b));
                let place: FxHashMap<&str, u32> = names.iter().copied().zip(0..).collect();
                let facets = facets.iter().map(|facet| facet.iter().map(|name| place[name])).collect();
                let names = names.into_iter().map(str::to_owned).collect();
                let complex = SimplicialComplex::from_indexed(names, facets, limits::FACES)?;
                Ok(Space { complex: Some(complex.clone()), ..Poset::from(complex).into() })
            })
        }
        "elements" | "relations" => {
            let elements = node.optional("elements", |list| list.list(Node::name))?;
            let relations = node.optional("relations", |list| list.pairs(Node::name))?.unwrap_or_default();
            job(move |_| match &elements {
                Some(elements) => Poset::new(elements.iter().copied(), relations.iter().copied()).map(Space::from),
                None => Poset::from_relations(relations.iter().copied()).map(Space::from),
            })
        }
        "file" => {
            let (options, path) = (read_options(node)?, d.input(value)?);
            job(move |_| {
                let space = read_space(&path, &options)?;
                let file = Some((space.reading(), space.warnings().to_vec()));
                Ok(Space { complex: space.complex().cloned(), file, ..Poset::from(space).into() })
            })
        }
        "subset" => {
            let (elements, x) = (value.elements()?, d.space(node.at("of")?)?);
            job(move |v| {
                let subset = v[x].subset(&elements)?;
                Ok(Space { inclusion: Some(subset.inclusion()), ..subset.subposet().clone().into() })
            })
        }
        _ => operations::read_space(d, kind),
    }
}

fn read_options(node: Node<'_>) -> Result<ReadOptions> {
    let mut options = ReadOptions::new();
    let words =
        |format| if Node::kind(format) == syntax::Kind::List { Node::list(format, Ok) } else { Ok(vec![format]) };
    let formats = Format::ALL.map(|(name, format)| (name, (false, Some(format))));
    let choices = [&[("facets", (false, None)), ("relations", (true, None))], &formats[..]].concat();
    for word in node.get("format").map(words).transpose()?.unwrap_or_default() {
        match word.choice("format", &choices)? {
            (relations, None) => options.relations = relations,
            (_, format) => options.format = format,
        }
    }
    options.name = node.optional("name", Node::name)?.map(str::to_owned);
    options.max_faces = node.optional("max_faces", |n| n.integer("a count"))?.unwrap_or(options.max_faces);
    options.header = node.optional("header", Node::truth)?;
    options.index_column = node.optional("index_column", Node::truth)?;
    options.padding = node.optional("padding", Node::truth)?;
    options.separator =
        node.optional("separator", |text| text.name()?.parse().map_err(|_| text.expected("one character")))?;
    Ok(options)
}
