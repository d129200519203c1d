//! Graphviz's DOT. An arrow `a -> b` is the relation `a < b`, and an undirected graph is a complex of dimension 1.
//!
//! The parsers that are published as crates refuse `a -> {b c}`, or have a licence that this crate cannot take.

use std::borrow::Cow;

use super::rows::Rows;
use super::source::{Source, excerpt};
use super::{Content, ReadOptions, Warning};
use crate::error::Remedy;
use crate::{Error, Result, budget, limits};

struct Parser<'a> {
    rest: &'a str,
    rows: Rows<'a>,
    /// `->` or `--`.
    edge: &'static str,
    /// The first attribute that may change what an edge means.
    doubtful: Option<&'a str>,
}

/// Moves past white space and comments.
fn skip(rest: &mut &str) {
    loop {
        *rest = rest.trim_start();
        let end = if rest.starts_with('#') || rest.starts_with("//") {
            rest.find('\n')
        } else if let Some(comment) = rest.strip_prefix("/*") {
            comment.find("*/").map(|at| at + 4)
        } else {
            return;
        };
        *rest = &rest[end.unwrap_or(rest.len())..];
    }
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '.' || !c.is_ascii()
}

/// Moves past a sign, or a keyword in any letter case, if that comes next.
fn take(rest: &mut &str, token: &str) -> bool {
    skip(rest);
    let after = rest
        .split_at_checked(token.len())
        .filter(|(start, _)| start.eq_ignore_ascii_case(token))
        .map(|(_, after)| after);
    let after = after.filter(|after| !(token.ends_with(is_in_word) && after.starts_with(is_in_word)));
    *rest = after.unwrap_or(rest);
    after.is_some()
}

pub(super) fn starts(source: &Source) -> bool {
    let mut rest = source.text();
    take(&mut rest, "strict");
    (take(&mut rest, "digraph") || take(&mut rest, "graph"))
        && rest
            .trim_start()
            .lines()
            .take(2)
            .any(|line| line.split_once('{').is_some_and(|(name, _)| !name.contains('=')))
}

pub(super) fn read(source: &Source, options: &ReadOptions, warnings: &mut Vec<Warning>) -> Result<Content> {
    let mut parser = Parser { rest: source.text(), rows: Rows::new(source), edge: "--", doubtful: None };
    let is_strict = parser.take("strict");
    if parser.take("digraph") {
        parser.edge = "->";
    } else if !parser.take("graph") {
        return Err(parser.expected("`graph` or `digraph`"));
    }
    match (parser.edge, options.relations) {
        ("->", false) => {
            let cause = "a directed graph holds relations, but the file is read as facets; ask for relations";
            return Err(source.error(parser.rest, cause).with_remedy(Remedy::ReadRelations));
        }
        ("--", true) => {
            return Err(source.error(parser.rest, "an undirected graph has no order").with_remedy(Remedy::ReadFacets));
        }
        _ => parser.name_and_body(0)?,
    };
    skip(&mut parser.rest);
    if !parser.rest.is_empty() {
        return Err(parser.expected("the end of the file"));
    }
    if let Some(place) = parser.doubtful.filter(|_| options.format.is_none()) {
        let cause = format!(
            "{} hides or reverses what is drawn, but every node and edge is read as it is written",
            excerpt(place)
        );
        warnings.push(source.warning(place, cause, Remedy::SetFormat));
    }
    // In a strict graph, and in an order, saying it twice adds nothing.
    if !is_strict
        && !options.relations
        && options.format.is_none()
        && let Some(row) = parser.rows.parallel_edge()
    {
        let [a, b] = [0, 1].map(|end| excerpt(parser.rows.name(parser.rows.lists[row][end])));
        let cause = format!(
            "the edge between {a} and {b} is given twice, and is read once; to keep parallel edges, subdivide them"
        );
        warnings.push(source.warning(parser.rows.place(row), cause, Remedy::SetFormat));
    }
    parser.rows.finish(options)
}

impl<'a> Parser<'a> {
    fn take(&mut self, token: &str) -> bool {
        take(&mut self.rest, token)
    }

    fn expected(&self, what: &str) -> Error {
        let found = if self.rest.is_empty() { "the end of the file".to_owned() } else { excerpt(self.rest) };
        self.rows.source.error(self.rest, format!("expected {what}, but found {found}"))
    }

    /// A word, a number, strings that are joined by `+`, or HTML.
    fn name(&mut self) -> Result<Cow<'a, str>> {
        skip(&mut self.rest);
        let start = self.rest;
        if start.starts_with('"') {
            let mut name = self.string()?;
            while self.take("+") {
                skip(&mut self.rest);
                name += &self.string()?;
            }
            return Ok(name.into());
        }
        let length = if start.starts_with('<') {
            let mut depth = 0usize;
            let closes = |&(_, c): &(usize, char)| {
                depth = if c == '<' { depth + 1 } else { depth - usize::from(c == '>') };
                depth == 0
            };
            start.char_indices().find(closes).map_or(0, |(at, _)| at + 1)
        } else {
            let sign = usize::from(start.starts_with('-'));
            Some(start[sign..].find(|c| !is_in_word(c)).map_or(start.len(), |at| at + sign))
                .filter(|&end| end > sign)
                .unwrap_or(0)
        };
        if length == 0 {
            return Err(self.expected("a name"));
        }
        self.rest = &start[length..];
        Ok(start[..length].into())
    }

    fn string(&mut self) -> Result<String> {
        let Some(inside) = self.rest.strip_prefix('"') else { return Err(self.expected("a string")) };
        let (mut name, mut characters) = (String::new(), inside.chars());
        loop {
            match characters.next() {
                Some('"') => break,
                Some('\\') => match characters.next() {
                    Some('"') => name.push('"'),
                    Some('\n') | None => {}
                    Some(other) => name.extend(['\\', other]),
                },
                Some(c) => name.push(c),
                None => return Err(self.expected("a string with an end")),
            }
        }
        self.rest = characters.as_str();
        Ok(name)
    }

    fn attributes(&mut self) -> Result<()> {
        while self.take("[") {
            while !self.take("]") {
                let (place, key) = (self.rest, self.name()?);
                let value = if self.take("=") { self.name()? } else { "".into() };
                if matches!((&*key, &*value), ("dir", "back" | "both") | ("style", "invis")) {
                    self.doubtful.get_or_insert(&place[..place.len() - self.rest.len()]);
                }
                _ = self.take(",") || self.take(";");
            }
        }
        Ok(())
    }

    /// The nodes of a graph or a subgraph.
    fn name_and_body(&mut self, depth: usize) -> Result<Vec<u32>> {
        limits::check("the depth of subgraphs", depth, limits::BRACKET_DEPTH)?;
        if !self.take("{") && !self.name().map(|_| self.take("{"))? {
            return Err(self.expected("`{`"));
        }
        let mut nodes = Vec::new();
        while !self.take("}") {
            budget::step(64);
            if ["graph", "node", "edge"].iter().any(|keyword| self.take(keyword)) {
                self.attributes()?;
            } else if !self.take(";") {
                self.statement(depth, &mut nodes)?;
            }
        }
        nodes.sort_unstable();
        nodes.dedup();
        Ok(nodes)
    }

    fn statement(&mut self, depth: usize, nodes: &mut Vec<u32>) -> Result<()> {
        let mut sources = self.operand(depth)?;
        nodes.extend(&sources);
        while self.take(self.edge) {
            let (place, targets) = (self.rest, self.operand(depth)?);
            let count = sources.len().saturating_mul(targets.len()).saturating_add(self.rows.lists.len());
            limits::check("the number of edges", count, limits::GENERATORS)?;
            for &source in &sources {
                for &target in &targets {
                    self.rows.push(&[source, target], place);
                }
            }
            nodes.extend(&targets);
            sources = targets;
        }
        self.attributes()
    }

    /// A subgraph, or some nodes with commas between them. An attribute `key = value` has no nodes.
    fn operand(&mut self, depth: usize) -> Result<Vec<u32>> {
        if self.take("subgraph") || self.rest.starts_with('{') {
            return self.name_and_body(depth + 1);
        }
        let mut nodes = Vec::new();
        loop {
            let (place, name) = (self.rest, self.name()?);
            if self.take("=") {
                return self.name().map(|_| nodes);
            }
            // A port says where on the node a line ends.
            while self.take(":") {
                self.name()?;
            }
            let node = self.rows.names.name(&name);
            self.rows.push(&[node], place);
            nodes.push(node);
            if !self.take(",") {
                return Ok(nodes);
            }
        }
    }
}
