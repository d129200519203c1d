//! A tree of values as one flat list, in eight bytes for each.
//!
//! A list is followed by its items, and a table by each of its keys and then that key's value.

use std::fmt;
use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::{Result, budget, limits};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::worksheet) enum Kind {
    /// In one spelling, since an integer may be a name.
    Integer,
    Text,
    /// A float, date, boolean or null, as written.
    Other,
    List,
    Table,
}

#[derive(Clone, Copy)]
struct Entry {
    /// Where it is in the source.
    offset: u32,
    /// From the lowest bit: three for its kind, one for whether its text was decoded, and then its *size*.
    /// That is the number of entries within a list or table, the length of a text in the source, or
    /// the place of a decoded one.
    bits: u32,
}

const MOST: usize = (1 << 28) - 1;

impl Entry {
    #[inline]
    fn new(kind: Kind, offset: usize, is_decoded: bool, size: usize) -> Self {
        Entry { offset: offset as u32, bits: (size as u32) << 4 | u32::from(is_decoded) << 3 | kind as u32 }
    }

    #[inline]
    fn kind(self) -> Kind {
        [Kind::Integer, Kind::Text, Kind::Other, Kind::List, Kind::Table][self.bits as usize & 7]
    }

    #[inline]
    fn is_decoded(self) -> bool {
        self.bits & 8 != 0
    }

    #[inline]
    fn size(self) -> usize {
        (self.bits >> 4) as usize
    }
}

/// The entries, while they are written.
#[derive(Default)]
pub(super) struct Tape {
    entries: Vec<Entry>,
    decoded: Vec<String>,
}

impl Tape {
    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    fn push(&mut self, entry: Entry) {
        budget::step(8);
        budget::push(&mut self.entries, entry);
    }

    /// A value whose text is a part of the source. `None` if that is too long for an entry.
    #[inline]
    pub(super) fn push_as_written(&mut self, kind: Kind, span: Range<usize>) -> Option<()> {
        (span.len() <= MOST).then(|| self.push(Entry::new(kind, span.start, false, span.len())))
    }

    /// A value at `offset` in the source, which may spell it differently.
    pub(super) fn push_text(&mut self, kind: Kind, source: &str, offset: usize, text: &str) {
        // The text of a string starts after its quote.
        let start = [offset, offset + 1].into_iter().find(|&start| source.get(start..start + text.len()) == Some(text));
        if start.and_then(|start| self.push_as_written(kind, start..start + text.len())).is_none() {
            self.push(Entry::new(kind, offset, true, self.decoded.len()));
            self.decoded.push(text.to_owned());
        }
    }

    /// Starts a list or table, and gives its place for [`Self::close`].
    #[inline]
    pub(super) fn open(&mut self, kind: Kind, offset: usize) -> usize {
        self.push(Entry::new(kind, offset, false, 0));
        self.len() - 1
    }

    #[inline]
    pub(super) fn close(&mut self, at: usize) -> Result<()> {
        let size = self.len() - at - 1;
        limits::check("the number of values in a worksheet", size, MOST)?;
        self.entries[at].bits |= (size as u32) << 4;
        Ok(())
    }

    /// Adds some entries of a tape that has no decoded text.
    pub(super) fn extend(&mut self, other: &Tape, entries: Range<usize>) {
        budget::step(entries.len());
        budget::reserve(&mut self.entries, entries.len());
        self.entries.extend_from_slice(&other.entries[entries]);
    }

    #[inline]
    fn end(&self, at: usize) -> usize {
        let entry = self.entries[at];
        at + 1 + if let Kind::List | Kind::Table = entry.kind() { entry.size() } else { 0 }
    }

    #[inline]
    fn text<'a>(&'a self, source: &'a str, at: usize) -> &'a str {
        let entry = self.entries[at];
        if entry.is_decoded() { &self.decoded[entry.size()] } else { &source[entry.offset as usize..][..entry.size()] }
    }

    /// A key of the closed table `at` that an earlier one equals, and where its value is in the source.
    pub(super) fn repeated_key<'a>(&'a self, source: &'a str, at: usize) -> Option<(&'a str, usize)> {
        const FEW: usize = 32;
        let end = self.end(at);
        let all_keys = std::iter::successors(Some(at + 1), |&key| (key < end).then(|| self.end(key + 1)));
        let mut keys = all_keys.take_while(|&key| key < end);
        let repeated = if end - at <= FEW {
            let all = keys.clone();
            let is_repeated = |&key: &usize| {
                all.clone()
                    .take_while(|&other| other < key)
                    .any(|other| self.text(source, other) == self.text(source, key))
            };
            keys.find(is_repeated)
        } else {
            let count = keys.clone().count();
            budget::need::<&str>(2 * count);
            let mut seen = FxHashSet::with_capacity_and_hasher(count, Default::default());
            keys.inspect(|_| budget::step(16)).find(|&key| !seen.insert(self.text(source, key)))
        };
        repeated.map(|key| (self.text(source, key), self.entries[key + 1].offset as usize))
    }
}

/// A source with its values, which are named by their places. The root is at 0.
pub(in crate::worksheet) struct Tree {
    source: String,
    tape: Tape,
}

impl Tree {
    pub(super) fn new(source: String, tape: Tape) -> Self {
        Tree { source, tape }
    }

    #[inline]
    pub(in crate::worksheet) fn kind(&self, at: usize) -> Kind {
        self.tape.entries[at].kind()
    }

    /// The place after a value and all that is within it.
    #[inline]
    pub(in crate::worksheet) fn end(&self, at: usize) -> usize {
        self.tape.end(at)
    }

    /// The text of a value that is no list or table.
    #[inline]
    pub(in crate::worksheet) fn text(&self, at: usize) -> &str {
        self.tape.text(&self.source, at)
    }

    pub(in crate::worksheet) fn line(&self, at: usize) -> usize {
        line(&self.source, self.tape.entries[at].offset as usize)
    }
}

/// Counted anew each time, since only an error asks.
pub(super) fn line(source: &str, offset: usize) -> usize {
    1 + source.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

impl fmt::Debug for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.source.fmt(f)
    }
}
