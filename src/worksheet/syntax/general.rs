//! All of TOML and JSON, through their parsers, and the messages for what is neither.

use std::fmt;

use num_bigint::BigInt;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use toml::Spanned;
use toml::de::DeValue;

use super::tape::{Kind, Tape, line};
use crate::files::json_cause;
use crate::{Error, Result, budget, limits};

pub(super) fn read(text: &str) -> Result<Tape> {
    let mut source = Source { text, tape: Tape::default() };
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
            source.json(serde_json::from_str(text).map_err(|error| source.json_fault(error))?, 0)?;
            return Ok(source.tape);
        }
        _ => {}
    }
    // The parser cannot be stopped, so the least that it will store for each item is announced.
    budget::need::<Spanned<DeValue<'_>>>(text.bytes().filter(|&byte| byte == b',').count());
    let table = toml::de::DeTable::parse(text).map_err(|error| source.toml_fault(&error))?;
    source.toml(Spanned::new(table.span(), DeValue::Table(table.into_inner())), 0)?;
    Ok(source.tape)
}

struct Source<'a> {
    text: &'a str,
    tape: Tape,
}

impl Source<'_> {
    fn line(&self, offset: usize) -> usize {
        line(self.text, offset)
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
        let start: usize = self.text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
        let read = self.text.get(..start + column).unwrap_or_default();
        match read.strip_suffix([']', '}']).is_some_and(|before| before.trim_end().ends_with(',')) {
            true => self.fault(line, "JSON allows no comma before a closing bracket".to_owned()),
            false => self.fault(line, format!("not valid JSON, in column {column}: {}", json_cause(&error))),
        }
    }

    fn toml(&mut self, value: Spanned<DeValue<'_>>, depth: usize) -> Result<()> {
        let span = value.span();
        self.check_depth(depth, span.start)?;
        let written = self.text.get(span.clone()).unwrap_or_default();
        match value.into_inner() {
            DeValue::String(text) => self.push(Kind::Text, span.start, &text),
            DeValue::Integer(n) if n.radix() == 10 => self.push_number(span.start, n.as_str(), written),
            DeValue::Integer(n) => match BigInt::parse_bytes(n.as_str().as_bytes(), n.radix()) {
                Some(n) => self.push(Kind::Integer, span.start, &n.to_string()),
                None => self.push(Kind::Other, span.start, written),
            },
            DeValue::Array(items) => {
                let list = self.tape.open(Kind::List, span.start);
                items.into_iter().try_for_each(|item| self.toml(item, depth + 1))?;
                self.tape.close(list)?;
            }
            DeValue::Table(entries) => {
                let mut entries: Vec<_> = entries.into_iter().collect();
                entries.sort_by_key(|(key, _)| key.span().start);
                let table = self.tape.open(Kind::Table, span.start);
                for (key, value) in entries {
                    self.push(Kind::Text, key.span().start, key.get_ref());
                    self.toml(value, depth + 1)?;
                }
                self.tape.close(table)?;
            }
            _ => self.push(Kind::Other, span.start, written),
        }
        Ok(())
    }

    /// Level by level from raw text: serde_json's own numbers would round large integers.
    fn json(&mut self, raw: &RawValue, depth: usize) -> Result<()> {
        let (source, text) = (self.text, raw.get());
        let offset_of = |part: &str| part.as_ptr().addr() - source.as_ptr().addr();
        let offset = offset_of(text);
        self.check_depth(depth, offset)?;
        let refuse = |error: serde_json::Error| {
            Error::parse(line(source, offset) + error.line().saturating_sub(1), json_cause(&error))
        };
        match text.as_bytes().first() {
            Some(b'"') => self.push(Kind::Text, offset, &serde_json::from_str::<String>(text).map_err(refuse)?),
            Some(b'[') => {
                let items: Vec<&RawValue> = serde_json::from_str(text).map_err(refuse)?;
                let list = self.tape.open(Kind::List, offset);
                items.into_iter().try_for_each(|item| self.json(item, depth + 1))?;
                self.tape.close(list)?;
            }
            Some(b'{') => {
                let Entries(entries) = serde_json::from_str(text).map_err(refuse)?;
                let table = self.tape.open(Kind::Table, offset);
                for (key, value) in entries {
                    self.json(key, depth)?;
                    self.json(value, depth + 1)?;
                }
                self.tape.close(table)?;
                if let Some((key, offset)) = self.tape.repeated_key(source, table) {
                    let repeated = Error::Repeated { what: format!("the key `{key}`") };
                    return Err(repeated.within(format!("line {}", self.line(offset))));
                }
            }
            _ => self.push_number(offset, text, text),
        }
        Ok(())
    }

    fn push(&mut self, kind: Kind, offset: usize, text: &str) {
        self.tape.push_text(kind, self.text, offset, text);
    }

    /// An integer in its one spelling, if `text` is one.
    fn push_number(&mut self, offset: usize, text: &str, written: &str) {
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        if digits.bytes().all(|byte| byte.is_ascii_digit()) {
            self.push(Kind::Integer, offset, if text.starts_with('-') && digits != "0" { text } else { digits });
        } else {
            self.push(Kind::Other, offset, written);
        }
    }

    fn check_depth(&self, depth: usize, offset: usize) -> Result<()> {
        budget::step(64);
        limits::check("the depth of brackets", depth, limits::BRACKET_DEPTH)
            .map_err(|error| error.within(format!("line {}", self.line(offset))))
    }
}

/// A JSON object with its order and its repeated keys.
struct Entries<'a>(Vec<(&'a RawValue, &'a RawValue)>);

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
