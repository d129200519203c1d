//! The syntax of nested lists, shared by GAP, Sage, Python and Macaulay2. Nothing here recurses.

use std::borrow::Cow;

use super::names::{bare, check_end, quoted};
use super::source::{Source, excerpt};
use crate::poset::compare_names;
use crate::{Error, Result, budget, limits};

pub(super) const OPENING: [char; 3] = ['[', '(', '{'];
const CLOSING: [char; 3] = [']', ')', '}'];

/// A function that is written around a list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Call {
    List,
    Set,
    Complex,
    /// Macaulay2's, which takes relations.
    Poset,
    /// Sage's, for which a list alone means upper covers.
    SagePoset,
}

impl Call {
    /// The call that `text` starts with, and the text from its bracket on.
    pub(super) fn parse(text: &str) -> Option<(Call, &str)> {
        let (name, rest) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic() && c != '.' && c != '_')?);
        let call = match name {
            "list" | "tuple" | "array" | "np.array" | "numpy.array" => Call::List,
            "set" | "Set" | "frozenset" => Call::Set,
            "SimplicialComplex" | "simplicialComplex" | "simplicial_complex" | "SC" | "SCFromFacets" => Call::Complex,
            "poset" => Call::Poset,
            "Poset" => Call::SagePoset,
            _ => return None,
        };
        Some((call, rest.trim_start_matches(' '))).filter(|(_, rest)| rest.starts_with(OPENING))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    Quoted,
    /// A member of a range.
    Number(i32),
    /// With its opening bracket.
    List(u8, Option<Call>),
}

#[derive(Clone, Copy)]
struct Node<'a> {
    /// The word, or the text from the start of the term on.
    text: &'a str,
    kind: Kind,
    /// The node after its last descendant.
    end: u32,
}

/// Terms, each followed by its descendants, and known by their position.
pub(super) struct Terms<'a> {
    source: &'a Source<'a>,
    nodes: Vec<Node<'a>>,
    range_items: usize,
}

/// A list that is being read.
struct Open {
    node: usize,
    last: Option<usize>,
    comma: bool,
    /// Whether its words have commas between them, once that has shown.
    commas: Option<bool>,
}

/// Moves past white space and comments, and says whether a line ended.
pub(super) fn skip(rest: &mut &str) -> bool {
    let start = *rest;
    loop {
        *rest = rest.trim_start();
        if !rest.starts_with('#') && !rest.starts_with("--") {
            return start[..start.len() - rest.len()].contains('\n');
        }
        *rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
    }
}

/// Moves past a word, which is empty only at the end of the text.
fn word<'a>(rest: &mut &'a str) -> &'a str {
    let ends = |&(i, c): &(usize, char)| {
        c.is_whitespace()
            || matches!(c, ',' | ';' | '#' | '[' | '(' | '{' | ']' | ')' | '}')
            || (c == '.' && rest[i..].starts_with(".."))
    };
    let word;
    let end = rest.char_indices().skip(1).find(ends).map_or(rest.len(), |(i, _)| i);
    (word, *rest) = rest.split_at(if rest.starts_with("...") { 3 } else { end });
    word
}

impl<'a> Terms<'a> {
    pub(super) fn new(source: &'a Source<'a>) -> Self {
        Terms { source, nodes: Vec::new(), range_items: 0 }
    }

    pub(super) fn kind(&self, term: usize) -> Kind {
        self.nodes[term].kind
    }

    pub(super) fn is_list(&self, term: usize) -> bool {
        matches!(self.kind(term), Kind::List(..))
    }

    pub(super) fn text(&self, term: usize) -> &'a str {
        self.nodes[term].text
    }

    pub(super) fn items(&self, term: usize) -> impl Iterator<Item = usize> + Clone {
        let within = move |item: usize| (item < self.nodes[term].end as usize).then_some(item);
        std::iter::successors(within(term + 1), move |&item| within(self.nodes[item].end as usize))
    }

    /// An error that shows the term, then the `cause`.
    pub(super) fn error(&self, term: usize, cause: &str) -> Error {
        self.source.error(self.text(term), format!("{} {cause}", excerpt(self.text(term))))
    }

    fn push(&mut self, text: &'a str, kind: Kind) -> usize {
        let end = self.nodes.len() as u32 + 1;
        budget::step(16);
        budget::push(&mut self.nodes, Node { text, kind, end });
        self.nodes.len() - 1
    }

    fn check_limit(&self, place: &str, what: &str, size: usize, limit: usize) -> Result<()> {
        limits::check(what, size, limit).map_err(|error| error.within(format!("line {}", self.source.line(place))))
    }

    /// Moves past one term.
    pub(super) fn parse(&mut self, rest: &mut &'a str) -> Result<usize> {
        let (source, root) = (self.source, self.nodes.len());
        let mut stack: Vec<Open> = Vec::new();
        loop {
            let new_line = skip(rest);
            let start = *rest;
            let refuse = |cause: &str| Err(source.error(start, format!("{cause} at {}", excerpt(start))));
            let (call, bracket) = Call::parse(start).map_or((None, start), |(call, rest)| (Some(call), rest));
            match (bracket.chars().next(), stack.last_mut()) {
                (None, Some(open)) => return Err(self.error(open.node, "opens a bracket that is never closed")),
                (None, None) => {
                    return Err(source
                        .error(source.text().trim_end().rsplit('\n').next().unwrap_or(start), "a list is missing"));
                }
                (Some(c @ ('[' | '(' | '{')), parent) => {
                    let node = self.push(start, Kind::List(c as u8, call));
                    if let Some(parent) = parent {
                        (parent.last, parent.comma) = (Some(node), false);
                    }
                    stack.push(Open { node, last: None, comma: false, commas: None });
                    self.check_limit(start, "the depth of brackets", stack.len(), limits::BRACKET_DEPTH)?;
                    *rest = &bracket[1..];
                }
                (Some(c @ (']' | ')' | '}')), Some(open)) => {
                    let opening = OPENING[CLOSING.iter().position(|&closing| closing == c).unwrap_or(0)];
                    if !matches!(self.kind(open.node), Kind::List(found, _) if found == opening as u8) {
                        let line = source.line(self.text(open.node));
                        return refuse(&format!("the bracket opened in line {line} is closed by another kind"));
                    }
                    self.close(open.node);
                    stack.pop();
                    *rest = &start[1..];
                }
                (Some(','), Some(open)) if open.last.is_some() && !open.comma => {
                    (open.comma, *rest) = (true, &start[1..])
                }
                (Some(','), Some(_)) => return refuse("an entry is missing"),
                (Some(';'), Some(open)) => {
                    return refuse(&format!(
                        "the bracket opened in line {} is still open",
                        source.line(self.text(open.node))
                    ));
                }
                (Some(']' | ')' | '}' | ',' | ';'), None) => return refuse("a list was expected"),
                (Some('.'), Some(open)) if start.starts_with("..") && !start.starts_with("...") => {
                    *rest = &start[2..];
                    self.range(open.node, start, rest)?;
                }
                (Some(c), parent) => {
                    let node = if c == '"' || c == '\'' {
                        *rest = quoted(start, true).map_err(|cause| source.error(start, cause))?.1;
                        self.push(start, Kind::Quoted)
                    } else {
                        let word = word(rest);
                        check_end(word, rest).map_err(|cause| source.error(start, cause))?;
                        self.push(word, Kind::Word)
                    };
                    if let Some(open) = parent {
                        let follows = open.last.replace(node).is_some();
                        let comma = std::mem::take(&mut open.comma);
                        if follows && (*open.commas.get_or_insert(comma) != comma || (new_line && !comma)) {
                            return refuse("a comma or bracket is missing in the list");
                        }
                    }
                }
            }
            if stack.is_empty() {
                return Ok(root);
            }
        }
    }

    /// Ends a list. The parentheses of a call with one argument are no level of their own.
    fn close(&mut self, list: usize) {
        let end = self.nodes.len() as u32;
        self.nodes[list].end = end;
        if let (Kind::List(b'(', Some(call)), Some(&Node { kind: Kind::List(bracket, _), end: inner, .. })) =
            (self.kind(list), self.nodes.get(list + 1))
            && inner == end
        {
            self.nodes.remove(list + 1);
            self.nodes[list].kind = Kind::List(bracket, Some(call));
            self.nodes[list..].iter_mut().for_each(|node| node.end -= 1);
        }
    }

    /// Completes `[first..last]` or `[first, second..last]`, whose `dots` have been read.
    fn range(&mut self, list: usize, dots: &'a str, rest: &mut &'a str) -> Result<()> {
        skip(rest);
        let number = |word: &str| word.parse::<i32>().ok().map(i64::from);
        let before: Option<Vec<i64>> = self.nodes[list + 1..].iter().map(|node| number(node.text)).collect();
        let last = number(word(rest));
        skip(rest);
        let (from, step, last) = match (before.as_deref(), last, rest.starts_with(CLOSING)) {
            (Some(&[first]), Some(last), true) => (first, 1, last),
            // Macaulay2 reads `{1, 3..5}` as two entries.
            (Some(&[first, second]), Some(last), true) if rest.starts_with(']') => (second, second - first, last),
            _ => (0, 0, 0),
        };
        if step == 0 || (last - from) % step != 0 || (last - from) / step < 0 {
            return Err(self.error(list, "has a range that is not like `[1..4]` or `[1,3..7]`"));
        }
        let count = (last - from) / step;
        self.range_items = self.range_items.saturating_add(count as usize);
        let beyond = self.range_items.saturating_sub(self.source.text().len());
        self.check_limit(dots, "the length of the ranges", beyond, limits::RANGE_ITEMS)?;
        (1..=count).for_each(|i| _ = self.push(dots, Kind::Number((from + i * step) as i32)));
        Ok(())
    }

    /// The name of an element: `(1,2)` for a tuple or list, and `{1,2}` in order for a set.
    pub(super) fn name(&self, term: usize, braces_are_sets: bool) -> Result<Cow<'a, str>> {
        if !self.is_list(term) {
            return self.atom(term);
        }
        let mut done: Vec<Cow<str>> = Vec::new();
        for node in (term..self.nodes[term].end as usize).rev() {
            let name = match self.kind(node) {
                Kind::List(bracket, call) => {
                    let mut parts = done.split_off(done.len() - self.items(node).count());
                    parts.reverse();
                    if call == Some(Call::Set) || (bracket == b'{' && braces_are_sets) {
                        parts.sort_by(|a, b| compare_names(a, b));
                        format!("{{{}}}", parts.join(",")).into()
                    } else {
                        format!("({})", parts.join(",")).into()
                    }
                }
                // `("a,b")` is not `(a,b)`.
                _ => match self.atom(node)? {
                    name if name.contains(|c| ",\"(){}".contains(c)) => format!("{name:?}").into(),
                    name => name,
                },
            };
            done.push(name);
        }
        Ok(done.swap_remove(0))
    }

    fn atom(&self, term: usize) -> Result<Cow<'a, str>> {
        let text = self.text(term);
        let name = match self.kind(term) {
            Kind::Number(number) => Ok(number.to_string().into()),
            Kind::Quoted => quoted(text, true).map(|(name, _)| name),
            _ => bare(text),
        };
        name.map_err(|cause| self.source.error(text, cause))
    }
}
