//! One pass over the JSON and TOML that programs write: tables, lists, decimal integers, and strings
//! without escapes.
//!
//! Invariant: it takes only valid text. For anything else, valid or not, it gives `None`, and the
//! parser of the language decides.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::tape::{Kind, Tape};

/// Well within what the parsers allow.
const DEEPEST: usize = 16;

pub(super) fn read(text: &str) -> Option<Tape> {
    let is_json = text.trim_ascii_start().starts_with('{');
    let mut scanner = Scanner { text, at: 0, is_json };
    let mut tape = Tape::default();
    if is_json {
        scanner.skip_blanks();
        scanner.value(&mut tape, 0)?;
        scanner.skip_blanks();
    } else {
        scanner.document()?.write(text, &mut tape)?;
    }
    (scanner.at == text.len()).then_some(tape)
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    is_json: bool,
}

impl<'a> Scanner<'a> {
    #[inline]
    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    #[inline]
    fn take(&mut self, byte: u8) -> Option<()> {
        (self.peek() == Some(byte)).then(|| self.at += 1)
    }

    #[inline]
    fn take_while(&mut self, passes: impl Fn(u8) -> bool) -> Range<usize> {
        let start = self.at;
        self.at += self.text.as_bytes()[start..].iter().take_while(|&&byte| passes(byte)).count();
        start..self.at
    }

    /// Within a line. In JSON a line's end is a space too.
    #[inline]
    fn skip_spaces(&mut self) {
        let is_json = self.is_json;
        self.take_while(|byte| byte == b' ' || byte == b'\t' || is_json && byte == b'\n');
    }

    #[inline]
    fn skip_comment(&mut self) {
        self.skip_spaces();
        if !self.is_json && self.peek() == Some(b'#') {
            self.take_while(|byte| byte == b'\t' || !byte.is_ascii_control());
        }
    }

    #[inline]
    fn skip_blanks(&mut self) {
        self.skip_comment();
        while self.take(b'\n').is_some() {
            self.skip_comment();
        }
    }

    #[inline]
    fn string(&mut self) -> Option<Range<usize>> {
        let quote = self.peek().filter(|&quote| quote == b'"' || quote == b'\'' && !self.is_json)?;
        self.at += 1;
        let inside = self.take_while(|byte| byte != quote && byte != b'\\' && !byte.is_ascii_control());
        self.take(quote).map(|()| inside)
    }

    /// With the spaces after it.
    #[inline]
    fn key(&mut self) -> Option<Range<usize>> {
        let is_bare = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'-';
        let key = if !self.is_json && is_bare(self.peek()?) { self.take_while(is_bare) } else { self.string()? };
        self.skip_spaces();
        Some(key)
    }

    fn value(&mut self, tape: &mut Tape, depth: usize) -> Option<()> {
        let start = self.at;
        let (kind, closer) = match self.peek()? {
            b'[' => (Kind::List, b']'),
            b'{' => (Kind::Table, b'}'),
            b'"' | b'\'' => return tape.push_as_written(Kind::Text, self.string()?),
            _ => {
                self.take(b'-');
                let digits = self.take_while(|byte| byte.is_ascii_digit());
                let is_zero = self.text[start..self.at] == *"0";
                if digits.is_empty() || self.text[digits].starts_with('0') && !is_zero {
                    return None;
                }
                return tape.push_as_written(Kind::Integer, start..self.at);
            }
        };
        if depth >= DEEPEST {
            return None;
        }
        let opened = tape.open(kind, start);
        self.at += 1;
        self.skip_blanks();
        let mut needs_item = false;
        while needs_item || self.peek() != Some(closer) {
            if kind == Kind::Table {
                tape.push_as_written(Kind::Text, self.key()?)?;
                self.take(if self.is_json { b':' } else { b'=' })?;
                self.skip_spaces();
            }
            self.value(tape, depth + 1)?;
            self.skip_blanks();
            if self.take(b',').is_none() {
                break;
            }
            self.skip_blanks();
            needs_item = self.is_json;
        }
        self.take(closer)?;
        close(tape, self.text, kind, opened)
    }

    /// A dotted key.
    fn path(&mut self, keys: &mut Vec<Range<usize>>) -> Option<()> {
        keys.clear();
        loop {
            self.skip_spaces();
            keys.push(self.key()?);
            if self.take(b'.').is_none() {
                return (keys.len() < DEEPEST).then_some(());
            }
        }
    }

    /// All of a TOML text.
    fn document(&mut self) -> Option<Table<'a>> {
        let mut root = Table::new(0, Made::ByHeader);
        let mut keys = Vec::new();
        self.assignments(&mut root, &mut keys)?;
        while self.take(b'[').is_some() {
            let is_item = self.take(b'[').is_some();
            self.path(&mut keys)?;
            self.take(b']')?;
            if is_item {
                self.take(b']')?;
            }
            self.end_line()?;
            let table = root.open_by_header(self.text, &keys, is_item)?;
            self.assignments(table, &mut keys)?;
        }
        Some(root)
    }

    /// The lines up to the next header.
    fn assignments(&mut self, table: &mut Table<'a>, keys: &mut Vec<Range<usize>>) -> Option<()> {
        self.skip_blanks();
        while self.peek().is_some_and(|byte| byte != b'[') {
            self.path(keys)?;
            self.take(b'=')?;
            self.skip_spaces();
            let (last, parents) = keys.split_last()?;
            let mut owner = &mut *table;
            for key in parents {
                owner = &mut owner.child(self.text, key, Made::ByDots).0.table;
                (owner.made == Made::ByDots).then_some(())?;
            }
            owner.values.push_as_written(Kind::Text, last.clone())?;
            self.value(&mut owner.values, 0)?;
            self.end_line()?;
            self.skip_blanks();
        }
        Some(())
    }

    fn end_line(&mut self) -> Option<()> {
        self.skip_comment();
        if self.peek().is_none() { Some(()) } else { self.take(b'\n') }
    }
}

fn close(tape: &mut Tape, text: &str, kind: Kind, opened: usize) -> Option<()> {
    tape.close(opened).ok()?;
    (kind == Kind::List || tape.repeated_key(text, opened).is_none()).then_some(())
}

/// How a TOML table came about, which decides what may add to it.
#[derive(Clone, Copy, PartialEq)]
enum Made {
    /// On the way to the table of a header.
    InPassing,
    ByHeader,
    ByDots,
    /// As an item of a list of tables.
    ByListHeader,
}

/// A TOML table that later lines may still add to.
struct Table<'a> {
    offset: usize,
    made: Made,
    /// The keys and values that are finished.
    values: Tape,
    children: Vec<Child<'a>>,
    places: FxHashMap<&'a str, usize>,
}

struct Child<'a> {
    key: Range<usize>,
    /// The length of its parent's `values` at that key.
    after: usize,
    /// In a list of tables, those before the last.
    earlier: Tape,
    table: Table<'a>,
}

impl<'a> Table<'a> {
    fn new(offset: usize, made: Made) -> Self {
        Table { offset, made, values: Tape::default(), children: Vec::new(), places: FxHashMap::default() }
    }

    /// The child with this key, and whether it had to be made.
    fn child(&mut self, text: &'a str, key: &Range<usize>, made: Made) -> (&mut Child<'a>, bool) {
        let place = *self.places.entry(&text[key.clone()]).or_insert(self.children.len());
        let is_new = place == self.children.len();
        if is_new {
            let table = Table::new(key.start, made);
            self.children.push(Child { key: key.clone(), after: self.values.len(), earlier: Tape::default(), table });
        }
        (&mut self.children[place], is_new)
    }

    fn open_by_header(&mut self, text: &'a str, keys: &[Range<usize>], is_item: bool) -> Option<&mut Table<'a>> {
        let (last, parents) = keys.split_last()?;
        let mut owner = self;
        for key in parents {
            owner = &mut owner.child(text, key, Made::InPassing).0.table;
        }
        let made = if is_item { Made::ByListHeader } else { Made::ByHeader };
        let values = owner.values.len();
        let (child, is_new) = owner.child(text, last, made);
        match (child.table.made, made) {
            _ if is_new => {}
            (Made::ByListHeader, Made::ByListHeader) => {
                std::mem::replace(&mut child.table, Table::new(last.start, made)).write(text, &mut child.earlier)?;
            }
            (Made::InPassing, Made::ByHeader) => {
                // The parser too then takes this for the place of its key.
                child.table.made = made;
                child.table.offset = last.start;
                child.key = last.clone();
                child.after = values;
            }
            _ => return None,
        }
        Some(&mut child.table)
    }

    fn write(mut self, text: &str, tape: &mut Tape) -> Option<()> {
        self.children.sort_unstable_by_key(|child| child.key.start);
        let opened = tape.open(Kind::Table, self.offset);
        let mut written = 0;
        for Child { key, after, earlier, table } in self.children {
            tape.extend(&self.values, written..after);
            written = after;
            tape.push_as_written(Kind::Text, key.clone())?;
            if table.made == Made::ByListHeader {
                let list = tape.open(Kind::List, key.start);
                tape.extend(&earlier, 0..earlier.len());
                table.write(text, tape)?;
                close(tape, text, Kind::List, list)?;
            } else {
                table.write(text, tape)?;
            }
        }
        tape.extend(&self.values, written..self.values.len());
        close(tape, text, Kind::Table, opened)
    }
}
