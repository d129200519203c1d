//! A value in a worksheet, and what it can be read as.

use crate::{Degree, Error, Field, Matrix, Rational, Result, limits};

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) line: usize,
    pub(super) value: Value,
}

#[derive(Clone, Debug)]
pub(super) enum Value {
    Integer(String),
    Text(String),
    List(Vec<Node>),
    Table(Vec<(String, Node)>),
    /// A float, date, boolean or null, as written.
    Other(String),
}

impl Node {
    pub(super) fn locate(&self, error: Error) -> Error {
        error.within(format!("line {}", self.line))
    }

    pub(super) fn error(&self, cause: impl Into<String>) -> Error {
        Error::parse(self.line, cause)
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        let found = match &self.value {
            Value::Integer(text) | Value::Other(text) => format!("`{text:.60}`"),
            Value::Text(text) => format!("the string `{text:.60}`"),
            Value::List(items) => format!("a list of {}", crate::counted(items.len(), "item")),
            Value::Table(_) => "a table".to_owned(),
        };
        self.error(format!("expected {what}, but found {found}"))
    }

    fn word(&self, what: &str) -> Result<&str> {
        match &self.value {
            Value::Integer(text) | Value::Text(text) => Ok(text),
            _ => Err(self.expected(what)),
        }
    }

    pub(super) fn name(&self) -> Result<&str> {
        self.word("a name")
    }

    /// A name, or the vertices of a simplex.
    pub(super) fn element(&self) -> Result<String> {
        match &self.value {
            Value::List(_) => Ok(self.list(Node::name)?.join(" ")),
            _ => self.word("an element").map(str::to_owned),
        }
    }

    pub(super) fn elements(&self) -> Result<Vec<String>> {
        self.list(Node::element)
    }

    pub(super) fn integer<N: std::str::FromStr>(&self, what: &str) -> Result<N> {
        self.word(what)?.parse().map_err(|_| self.expected(what))
    }

    pub(super) fn degree(&self) -> Result<Degree> {
        let degree = self.integer("a degree, a whole number within the limit of 10^15")?;
        limits::check_ordinary_degree(degree).map(|()| degree).map_err(|error| self.locate(error))
    }

    pub(super) fn dimension(&self) -> Result<usize> {
        let dimension = self.integer("a dimension")?;
        let checked = limits::check("the dimension of a stalk", dimension, limits::STALK_DIMENSION);
        checked.map(|()| dimension).map_err(|error| self.locate(error))
    }

    pub(super) fn scalar<F: Field>(&self) -> Result<F> {
        F::parse(self.word("an integer, or a fraction in quotes such as \"-1/5\"")?).map_err(|error| self.locate(error))
    }

    /// An integer, a fraction, or a decimal, which is taken exactly as it is written.
    pub(super) fn number(&self) -> Result<Rational> {
        let expected = || self.expected("an integer, a decimal, or a fraction in quotes such as \"-1/5\"");
        let decimal = match &self.value {
            Value::Other(text) => Rational::parse_decimal(&text.replace('_', "")),
            Value::Text(text) if text.contains(['.', 'e', 'E']) => Rational::parse_decimal(text),
            Value::Text(_) | Value::Integer(_) => return self.scalar(),
            Value::List(_) | Value::Table(_) => None,
        };
        decimal.ok_or_else(expected)?.map_err(|error| self.locate(error))
    }

    pub(super) fn matrix<F: Field>(&self) -> Result<Matrix<F>> {
        Matrix::from_rows(self.list(|row| row.list(Node::scalar))?).map_err(|error| self.locate(error))
    }

    pub(super) fn list<'a, T>(&'a self, item: impl FnMut(&'a Node) -> Result<T>) -> Result<Vec<T>> {
        match &self.value {
            Value::List(items) => items.iter().map(item).collect(),
            _ => Err(self.expected("a list")),
        }
    }

    pub(super) fn array<'a, T, const N: usize>(&'a self, item: impl FnMut(&'a Node) -> Result<T>) -> Result<[T; N]> {
        let expected = || self.expected(&format!("a list of {N} items"));
        let Value::List(_) = self.value else { return Err(expected()) };
        self.list(item)?.try_into().map_err(|_| expected())
    }

    pub(super) fn pairs<'a, T>(&'a self, item: impl Fn(&'a Node) -> Result<T>) -> Result<Vec<(T, T)>> {
        self.list(|pair| pair.array(&item).map(|[a, b]| (a, b)))
    }

    pub(super) fn entries(&self) -> Result<&[(String, Node)]> {
        match &self.value {
            Value::Table(entries) => Ok(entries),
            _ => Err(self.expected("a table")),
        }
    }

    /// A table with any keys.
    pub(super) fn table<'a, T>(&'a self, value: impl Fn(&'a Node) -> Result<T>) -> Result<Vec<(&'a str, T)>> {
        self.entries()?.iter().map(|(key, node)| Ok((&**key, value(node)?))).collect()
    }

    /// Itself, if it is a table with no keys but these.
    pub(super) fn with_keys(&self, keys: &[&str]) -> Result<&Self> {
        let Some((key, node)) = self.entries()?.iter().find(|(key, _)| !keys.contains(&&**key)) else {
            return Ok(self);
        };
        Err(match Error::unknown("key", key, keys) {
            Error::UnknownName { nearest: None, .. } if keys.len() < 10 => {
                node.error(format!("unknown key `{key}`; the keys here are `{}`", keys.join("`, `")))
            }
            error => node.locate(error),
        })
    }

    pub(super) fn get(&self, key: &str) -> Option<&Node> {
        let Value::Table(entries) = &self.value else { return None };
        entries.iter().find(|(other, _)| other == key).map(|(_, node)| node)
    }

    pub(super) fn at(&self, key: &str) -> Result<&Node> {
        self.get(key).ok_or_else(|| self.locate(Error::Missing { what: format!("the key `{key}`") }))
    }

    pub(super) fn optional<'a, T>(&'a self, key: &str, read: impl FnOnce(&'a Node) -> Result<T>) -> Result<Option<T>> {
        self.get(key).map(read).transpose()
    }

    /// What a name stands for, among some `choices`.
    pub(super) fn choice<T: Clone>(&self, kind: &'static str, choices: &[(&str, T)]) -> Result<T> {
        let name = self.name()?;
        let found = choices.iter().find(|(other, _)| *other == name).map(|(_, choice)| choice.clone());
        found.ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|(name, _)| *name).collect();
            self.error(format!("unknown {kind} `{name}`; write one of `{}`", names.join("`, `")))
        })
    }
}
