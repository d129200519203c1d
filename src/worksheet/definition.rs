//! Reading one definition: its kind, and the names and files that it mentions.

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use super::node::Node;
use super::values::{Name, Ref, Section, Sort, Space};
use crate::{Derived, Error, Field, FieldChoice, MonotoneMap, Result};

/// The key that says what a definition is, and keys that may go with it. Several kinds may have one key.
pub(super) type Kind = (&'static str, &'static [&'static str]);

/// The position of each definition.
pub(super) type Names<'a> = FxHashMap<(Section, &'a str), usize>;

pub(super) struct Definition<'a, 'n> {
    pub(super) node: Node<'a>,
    pub(super) field: FieldChoice,
    pub(super) needs: Vec<usize>,
    pub(super) inputs: Vec<PathBuf>,
    names: &'n Names<'a>,
    folder: &'a Path,
}

impl<'a, 'n> Definition<'a, 'n> {
    pub(super) fn new(node: Node<'a>, names: &'n Names<'a>, folder: &'a Path, field: FieldChoice) -> Self {
        Definition { node, needs: Vec::new(), inputs: Vec::new(), names, folder, field }
    }

    /// The first of the `kinds` whose key it has, with that key's value. No other kind's keys may occur.
    pub(super) fn kind(&self, kinds: &[&[Kind]]) -> Result<(&'static str, Node<'a>)> {
        let kinds = || kinds.iter().copied().flatten();
        let keys = |name: &'static str| {
            let others = kinds().filter(move |kind| kind.0 == name).flat_map(|kind| kind.1.iter().copied());
            distinct([name].into_iter().chain(others).collect())
        };
        let names = || distinct(kinds().map(|kind| kind.0).collect());
        let Some((kind, value)) = kinds().find_map(|kind| Some((kind.0, self.node.get(kind.0)?))) else {
            self.node.with_keys(&distinct(names().into_iter().flat_map(keys).collect()))?;
            let mut wanted = names();
            wanted.retain(|&name| self.node.with_keys(&keys(name)).is_ok());
            let wanted = if wanted.is_empty() { names() } else { wanted };
            return Err(self.node.error(format!("one of the keys `{}` is needed", wanted.join("`, `"))));
        };
        let allowed = keys(kind);
        self.node.with_keys(&allowed).map_err(|error| {
            match names().into_iter().find(|other| self.node.get(other).is_some() && !allowed.contains(other)) {
                Some(other) => self.node.error(format!("`{other}` cannot go with `{kind}`")),
                None => error,
            }
        })?;
        Ok((kind, value))
    }

    /// Whether the name in `node` is defined in a section.
    pub(super) fn is_in(&self, section: Section, node: Node<'_>) -> bool {
        node.name().is_ok_and(|name| self.names.contains_key(&(section, name)))
    }

    /// The definition that `node` names, which is then needed first.
    pub(super) fn named<T: Sort>(&mut self, node: Node<'a>) -> Result<Ref<'a, T>> {
        self.name_in(T::SECTION, node).map(Ref::new)
    }

    /// [`named`](Self::named), without the type.
    pub(super) fn name_in(&mut self, section: Section, node: Node<'a>) -> Result<Name<'a>> {
        let (name, noun) = (node.name()?, section.noun());
        if let Some(&index) = self.names.get(&(section, name)) {
            self.needs.push(index);
            return Ok(Name { index, text: name });
        }
        if let Some(other) = Section::ALL[..4].iter().find(|&&other| self.is_in(other, node)) {
            return Err(node.error(format!("unknown {noun} `{name}`; that name is in `{}`", other.key())));
        }
        let known = self.names.keys().filter(|(other, _)| *other == section).map(|(_, name)| name);
        Err(node.locate(Error::unknown(noun, name, known)))
    }

    pub(super) fn space(&mut self, node: Node<'a>) -> Result<Ref<'a, Space>> {
        self.named(node)
    }

    pub(super) fn object<F: Field>(&mut self, node: Node<'a>) -> Result<Ref<'a, Derived<F>>> {
        self.named(node)
    }

    pub(super) fn along(&mut self) -> Result<Ref<'a, MonotoneMap>> {
        self.named(self.node.at("along")?)
    }

    /// The path of a file to read, which is then never written.
    pub(super) fn input(&mut self, node: Node<'_>) -> Result<PathBuf> {
        let path = self.folder.join(node.name()?);
        self.inputs.push(path.clone());
        Ok(path)
    }
}

fn distinct(mut words: Vec<&'static str>) -> Vec<&'static str> {
    let mut seen = FxHashSet::default();
    words.retain(|word| seen.insert(*word));
    words
}
