//! TOML and JSON as one tree, which keeps lines, the order of keys, and integers of any size.

use std::fmt;

use num_bigint::BigInt;
use rustc_hash::FxHashSet;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use toml::Spanned;
use toml::de::DeValue;

use super::node::{Node, Value};
use crate::files::json_cause;
use crate::{Error, Result, budget, limits};

pub(super) fn parse(text: &str) -> Result<Node> {
    let source = Source { text, line_ends: text.match_indices('\n').map(|(at, _)| at).collect() };
    // No TOML document starts with a brace or a fence.
    let is_comment = |line: &str| ["#", "//", "/*"].iter().any(|mark| line.starts_with(mark));
    let mut lines = text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty());
    let comment = lines.clone().next().filter(|(line, _)| is_comment(line));
    let refuse = |line, cause: &str| Err(Error::parse(line, cause));
    match (lines.find(|(line, _)| !is_comment(line)), comment) {
        (Some((first, line)), _) if first.starts_with("```") => return refuse(line, "remove the Markdown fences"),
        (Some((first, _)), Some((_, line))) if first.starts_with('{') => {
            return refuse(line, "JSON has no comments; remove it, or write the worksheet in TOML");
        }
        (Some((first, _)), None) if first.starts_with('{') => {
            return source.json(serde_json::from_str(text).map_err(|error| source.json_fault(error))?, 0);
        }
        _ => {}
    }
    // The parser cannot be stopped, so the least that it will store for each item is announced.
    budget::need::<Spanned<DeValue<'_>>>(text.bytes().filter(|&byte| byte == b',').count());
    let table = toml::de::DeTable::parse(text).map_err(|error| source.toml_fault(&error))?;
    source.toml(Spanned::new(table.span(), DeValue::Table(table.into_inner())), 0)
}

struct Source<'a> {
    text: &'a str,
    line_ends: Vec<usize>,
}

impl Source<'_> {
    fn line(&self, offset: usize) -> usize {
        1 + self.line_ends.partition_point(|&end| end < offset)
    }

    /// Adds what a word processor may have put in the line, which is hard to see there.
    fn fault(&self, line: usize, mut cause: String) -> Error {
        let text = self.text.lines().nth(line.saturating_sub(1)).unwrap_or_default();
        if let Some(c) = text.chars().find(|&c| "“”‘’−".contains(c) || c.is_whitespace() && !c.is_ascii()) {
            cause += &format!("; the line has `{c}` (U+{:04X}), not a plain space, quote or minus", u32::from(c));
        }
        Error::parse(line, cause)
    }

    fn toml_fault(&self, error: &toml::de::Error) -> Error {
        let span = error.span().unwrap_or(0..0);
        let found = self.text.get(span.clone()).and_then(|found| found.lines().next());
        let place = found.map_or_else(String::new, |found| format!(", at `{found:.60}`"));
        self.fault(self.line(span.start), format!("not valid TOML{place}: {}", error.message()))
    }

    fn json_fault(&self, error: serde_json::Error) -> Error {
        let (line, column) = (error.line(), error.column());
        let start = line.checked_sub(2).and_then(|before| self.line_ends.get(before)).map_or(0, |end| end + 1);
        let read = self.text.get(..start + column).unwrap_or_default();
        match read.strip_suffix([']', '}']).is_some_and(|before| before.trim_end().ends_with(',')) {
            true => self.fault(line, "JSON allows no comma before a closing bracket".to_owned()),
            false => self.fault(line, format!("not valid JSON, in column {column}: {}", json_cause(&error))),
        }
    }

    fn toml(&self, value: Spanned<DeValue<'_>>, depth: usize) -> Result<Node> {
        let (span, line) = (value.span(), self.line(value.span().start));
        budget::step(64);
        check_depth(depth, line)?;
        let other = || Value::Other(self.text.get(span.clone()).unwrap_or_default().to_owned());
        let value = match value.into_inner() {
            DeValue::String(text) => Value::Text(text.into_owned()),
            DeValue::Integer(n) if n.radix() == 10 => integer(n.as_str()).unwrap_or_else(other),
            DeValue::Integer(n) => BigInt::parse_bytes(n.as_str().as_bytes(), n.radix())
                .map_or_else(other, |n| Value::Integer(n.to_string())),
            DeValue::Array(items) => {
                Value::List(items.into_iter().map(|item| self.toml(item, depth + 1)).collect::<Result<_>>()?)
            }
            DeValue::Table(table) => {
                let mut entries: Vec<_> = table.into_iter().collect();
                entries.sort_by_key(|(key, _)| key.span().start);
                let entry = |(key, value): (Spanned<toml::de::DeString<'_>>, _)| {
                    Ok((key.into_inner().into_owned(), self.toml(value, depth + 1)?))
                };
                Value::Table(entries.into_iter().map(entry).collect::<Result<_>>()?)
            }
            _ => other(),
        };
        Ok(Node { line, value })
    }

    /// Level by level from raw text: serde_json's own numbers would round large integers.
    fn json(&self, raw: &RawValue, depth: usize) -> Result<Node> {
        let text = raw.get();
        let line = self.line(text.as_ptr().addr() - self.text.as_ptr().addr());
        budget::step(64);
        check_depth(depth, line)?;
        let refuse = |error: serde_json::Error| Error::parse(line + error.line().saturating_sub(1), json_cause(&error));
        let value = match text.as_bytes().first() {
            Some(b'"') => Value::Text(serde_json::from_str(text).map_err(refuse)?),
            Some(b'[') => {
                let items: Vec<&RawValue> = serde_json::from_str(text).map_err(refuse)?;
                Value::List(items.into_iter().map(|item| self.json(item, depth + 1)).collect::<Result<_>>()?)
            }
            Some(b'{') => {
                let Entries(entries) = serde_json::from_str(text).map_err(refuse)?;
                let entry = |(key, raw)| Ok((key, self.json(raw, depth + 1)?));
                let entries: Vec<(String, Node)> = entries.into_iter().map(entry).collect::<Result<_>>()?;
                let mut seen = FxHashSet::default();
                if let Some((key, node)) = entries.iter().find(|(key, _)| !seen.insert(key)) {
                    return Err(node.locate(Error::Repeated { what: format!("the key `{key}`") }));
                }
                Value::Table(entries)
            }
            _ => integer(text).unwrap_or_else(|| Value::Other(text.to_owned())),
        };
        Ok(Node { line, value })
    }
}

fn check_depth(depth: usize, line: usize) -> Result<()> {
    limits::check("the depth of brackets", depth, limits::BRACKET_DEPTH)
        .map_err(|error| error.within(format!("line {line}")))
}

/// In one spelling, since an integer may be a name.
fn integer(text: &str) -> Option<Value> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    let spelling = if text.starts_with('-') && digits != "0" { text } else { digits };
    digits.bytes().all(|byte| byte.is_ascii_digit()).then(|| Value::Integer(spelling.to_owned()))
}

/// A JSON object with its order and its repeated keys.
struct Entries<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Entries<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Entries(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Entries<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'de>>(mut self, mut map: M) -> Result<Self, M::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}
