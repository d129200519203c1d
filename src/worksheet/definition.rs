//! Reading one definition: its kind, and the names and files that it mentions.

use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::node::Node;
use super::values::{Ref, Section, Sort, Space};
use crate::{Derived, Error, Field, MonotoneMap, Result};

/// The key that says what a definition is, and the keys that may go with it.
pub(super) type Kind = (&'static str, &'static [&'static str]);

/// The position of each definition.
pub(super) type Names<'a> = FxHashMap<(Section, &'a str), usize>;

pub(super) struct Definition<'a, 'n, F> {
    pub(super) node: Node<'a>,
    pub(super) needs: Vec<usize>,
    pub(super) inputs: Vec<PathBuf>,
    names: &'n Names<'a>,
    folder: &'a Path,
    field: PhantomData<F>,
}

impl<'a, 'n, F: Field> Definition<'a, 'n, F> {
    pub(super) fn new(node: Node<'a>, names: &'n Names<'a>, folder: &'a Path) -> Self {
        Definition { node, needs: Vec::new(), inputs: Vec::new(), names, folder, field: PhantomData }
    }

    /// The first of the `kinds` whose key it has, with that key's value. No other kind's keys may occur.
    pub(super) fn kind(&self, kinds: &[&[Kind]]) -> Result<(&'static str, Node<'a>)> {
        let kinds = || kinds.iter().copied().flatten();
        let keys = |&(key, others): &Kind| [key].into_iter().chain(others.iter().copied());
        let Some((kind, value)) = kinds().find_map(|kind| Some((kind, self.node.get(kind.0)?))) else {
            self.node.with_keys(&kinds().flat_map(keys).collect::<Vec<_>>())?;
            let fitting = kinds().filter(|kind| self.node.with_keys(kind.1).is_ok()).map(|kind| kind.0);
            let mut wanted: Vec<_> = fitting.collect();
            if wanted.is_empty() {
                wanted.extend(kinds().map(|kind| kind.0));
            }
            return Err(self.node.error(format!("one of the keys `{}` is needed", wanted.join("`, `"))));
        };
        self.node.with_keys(&keys(kind).collect::<Vec<_>>()).map_err(|error| {
            let clashes = |other: &&Kind| self.node.get(other.0).is_some() && keys(kind).all(|key| key != other.0);
            let clash = |other: &Kind| self.node.error(format!("`{}` cannot go with `{}`", other.0, kind.0));
            kinds().find(clashes).map_or(error, clash)
        })?;
        Ok((kind.0, value))
    }

    /// Whether the name in `node` is defined in a section.
    pub(super) fn is_in(&self, section: Section, node: Node<'_>) -> bool {
        node.name().is_ok_and(|name| self.names.contains_key(&(section, name)))
    }

    /// The definition that `node` names, which is then needed first.
    pub(super) fn named<T: Sort<F>>(&mut self, node: Node<'a>) -> Result<Ref<'a, T>> {
        let (name, noun) = (node.name()?, T::SECTION.noun());
        if let Some(&index) = self.names.get(&(T::SECTION, name)) {
            self.needs.push(index);
            return Ok(Ref::new(index, name));
        }
        if let Some(other) = Section::ALL[..4].iter().find(|&&section| self.is_in(section, node)) {
            return Err(node.error(format!("unknown {noun} `{name}`; that name is in `{}`", other.key())));
        }
        let known = self.names.keys().filter(|(section, _)| *section == T::SECTION).map(|(_, name)| name);
        Err(node.locate(Error::unknown(noun, name, known)))
    }

    pub(super) fn space(&mut self, node: Node<'a>) -> Result<Ref<'a, Space>> {
        self.named(node)
    }

    pub(super) fn object(&mut self, node: Node<'a>) -> Result<Ref<'a, Derived<F>>> {
        self.named(node)
    }

    pub(super) fn objects<const N: usize>(&mut self, node: Node<'a>) -> Result<[Ref<'a, Derived<F>>; N]> {
        node.array(|item| self.named(item))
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
