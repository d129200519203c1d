//! Rows of names, gathered by a reader, and the space that they describe.

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

use super::names::{Interner, unpadded};
use super::source::{Source, excerpt};
use super::{Content, ReadOptions};
use crate::linalg::Lists;
use crate::{Error, Poset, Result, SimplicialComplex, budget};

/// Facets, or for relations chains: pairs, or single elements, or `a < b < c`.
pub(super) struct Rows<'a> {
    pub(super) source: &'a Source<'a>,
    pub(super) names: Interner,
    pub(super) lists: Lists,
    /// Where each row starts in the text.
    places: Vec<u32>,
    /// For each number that was written with leading zeros, how and where.
    padded: FxHashMap<String, (u32, &'a str)>,
    /// The names that are not in ASCII, by Unicode's composed form.
    composed: FxHashMap<String, u32>,
}

impl<'a> Rows<'a> {
    pub(super) fn new(source: &'a Source<'a>) -> Self {
        let names = Interner::new(source.text().len());
        Rows {
            source,
            names,
            lists: Lists::default(),
            places: Vec::new(),
            padded: FxHashMap::default(),
            composed: FxHashMap::default(),
        }
    }

    /// The id of a name that stands outside quotes at `place`.
    pub(super) fn unquoted(&mut self, name: &str, place: &'a str) -> Result<u32> {
        // An accented letter can be encoded in two ways. The first spelling stands for both.
        let id = match name.is_ascii() {
            true => self.names.name(name),
            false => *self.composed.entry(name.nfc().collect()).or_insert_with(|| self.names.name(name)),
        };
        match unpadded(name).map(|number| self.padded.entry(number).or_insert((id, place)).0) {
            Some(other) if other != id => Err(self.two_spellings(id, other, place)),
            _ => Ok(id),
        }
    }

    fn two_spellings(&self, a: u32, b: u32, place: &str) -> Error {
        let [a, b] = [a, b].map(|id| excerpt(self.name(id)));
        self.source.error(place, format!("{a} and {b} may be one number or two names; write them alike, or in quotes"))
    }

    pub(super) fn name(&self, id: u32) -> &str {
        &self.names.names()[id as usize]
    }

    #[inline]
    pub(super) fn push(&mut self, row: &[u32], place: &str) {
        self.lists.push_slice(row);
        budget::push(&mut self.places, self.source.offset(place) as u32);
    }

    /// The text from the start of a row on.
    pub(super) fn place(&self, row: usize) -> &'a str {
        &self.source.text()[self.places[row] as usize..]
    }

    /// The first row that is an edge and repeats an earlier one, in either direction.
    pub(super) fn parallel_edge(&self) -> Option<usize> {
        let mut seen = FxHashSet::default();
        self.lists.iter().position(|row| {
            budget::step(8);
            matches!(*row, [a, b] if !seen.insert((a.min(b), a.max(b))))
        })
    }

    pub(super) fn finish(mut self, options: &ReadOptions) -> Result<Content> {
        let clashes =
            self.padded.iter().filter_map(|(number, &(id, place))| Some((id, self.names.find(number)?, place)));
        if let Some((id, other, place)) = clashes.min() {
            return Err(self.two_spellings(id, other, place));
        }
        if options.relations {
            return self.into_poset(options).map(Content::Poset);
        }
        if let Some((row, vertex)) = repeated(&self.lists, self.names.names().len()) {
            let cause = format!("the vertex {} is given twice in one facet", excerpt(self.name(vertex)));
            return Err(self.source.error(self.place(row), cause));
        }
        let vertices = self.names.sorted(self.lists.items_mut());
        SimplicialComplex::from_indexed(vertices, self.lists, options.max_faces).map(Content::Complex)
    }

    fn into_poset(mut self, options: &ReadOptions) -> Result<Poset> {
        options.check_elements(self.names.names().len())?;
        let mut names = std::mem::replace(&mut self.names, Interner::new(0)).sorted(self.lists.items_mut());
        let mut pairs = Vec::new();
        for row in self.lists.iter() {
            for pair in row.windows(2) {
                budget::push(&mut pairs, (pair[0], pair[1]));
            }
        }
        Poset::taking_names(&mut names, &pairs).map_err(|error| {
            let Error::Cycle { elements } = &error else { return error };
            let next: FxHashMap<_, _> = elements.iter().zip(&elements[1..]).collect();
            let in_cycle = |pair: &[u32]| next.get(&names[pair[0] as usize]) == Some(&&names[pair[1] as usize]);
            let last = (0..self.lists.len()).rfind(|&row| self.lists[row].windows(2).any(in_cycle)).unwrap_or(0);
            error.within(format!("line {}", self.source.line(self.place(last))))
        })
    }
}

/// The first list that holds an item twice, and the item. All items are below `len`.
pub(super) fn repeated(lists: &Lists, len: usize) -> Option<(usize, u32)> {
    let mut seen_in = vec![u32::MAX; len];
    lists.iter().enumerate().find_map(|(i, list)| {
        let twice = list.iter().find(|&&item| std::mem::replace(&mut seen_in[item as usize], i as u32) == i as u32);
        Some((i, *twice?))
    })
}
