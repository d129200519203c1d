//! A value in a worksheet, and what it can be read as.

use std::borrow::Cow;

use super::syntax::{Kind, Tree};
use crate::error::check_shape;
use crate::{Degree, Error, Field, Matrix, Rational, Result, limits, parallel};

#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    tree: &'a Tree,
    at: usize,
}

impl<'a> Node<'a> {
    pub(super) fn root(tree: &'a Tree) -> Self {
        Node { tree, at: 0 }
    }

    #[inline]
    pub(super) fn kind(self) -> Kind {
        self.tree.kind(self.at)
    }

    #[inline]
    fn text(self) -> &'a str {
        self.tree.text(self.at)
    }

    /// The items of a list, or the keys and values of a table in turn.
    #[inline]
    fn children(self) -> impl Iterator<Item = Self> {
        let (tree, end) = (self.tree, self.tree.end(self.at));
        let mut next = self.at + 1;
        std::iter::from_fn(move || {
            let child = (next < end).then_some(Node { tree, at: next })?;
            next = tree.end(next);
            Some(child)
        })
    }

    pub(super) fn locate(self, error: Error) -> Error {
        error.within(format!("line {}", self.tree.line(self.at)))
    }

    pub(super) fn error(self, cause: impl Into<String>) -> Error {
        Error::parse(self.tree.line(self.at), cause)
    }

    pub(super) fn expected(self, what: &str) -> Error {
        let found = match self.kind() {
            Kind::Integer | Kind::Other => format!("`{:.60}`", self.text()),
            Kind::Text => format!("the string `{:.60}`", self.text()),
            Kind::List => format!("a list of {}", crate::counted(self.children().count(), "item")),
            Kind::Table => "a table".to_owned(),
        };
        self.error(format!("expected {what}, but found {found}"))
    }

    #[inline]
    fn word(self, what: &str) -> Result<&'a str> {
        match self.kind() {
            Kind::Integer | Kind::Text => Ok(self.text()),
            _ => Err(self.expected(what)),
        }
    }

    pub(super) fn name(self) -> Result<&'a str> {
        self.word("a name")
    }

    /// A name, or the vertices of a simplex.
    #[inline]
    pub(super) fn element_name(self) -> Result<Cow<'a, str>> {
        match self.kind() {
            Kind::List => Ok(self.list(Node::name)?.join(" ").into()),
            _ => self.word("an element").map(Cow::from),
        }
    }

    pub(super) fn element(self) -> Result<String> {
        self.element_name().map(Cow::into_owned)
    }

    pub(super) fn elements(self) -> Result<Vec<String>> {
        self.list(Node::element)
    }

    pub(super) fn integer<N: std::str::FromStr>(self, what: &str) -> Result<N> {
        self.word(what)?.parse().map_err(|_| self.expected(what))
    }

    pub(super) fn truth(self) -> Result<bool> {
        self.text()
            .parse()
            .ok()
            .filter(|_| self.kind() == Kind::Other)
            .ok_or_else(|| self.expected("`true` or `false`"))
    }

    pub(super) fn degree(self) -> Result<Degree> {
        let degree = self.integer("a degree, a whole number within the limit of 10^15")?;
        limits::check_ordinary_degree(degree).map(|()| degree).map_err(|error| self.locate(error))
    }

    pub(super) fn dimension(self) -> Result<usize> {
        let dimension = self.integer("a dimension")?;
        let checked = limits::check("the dimension of a stalk", dimension, limits::STALK_DIMENSION);
        checked.map(|()| dimension).map_err(|error| self.locate(error))
    }

    pub(super) fn scalar<F: Field>(self) -> Result<F> {
        let text = self.word("an integer, or a fraction in quotes such as \"-1/5\"")?;
        text.parse().map(F::from_i64).or_else(|_| F::parse(text)).map_err(|error| self.locate(error))
    }

    /// An integer, a fraction, or a decimal, which is taken exactly as it is written.
    pub(super) fn number(self) -> Result<Rational> {
        let expected = || self.expected("an integer, a decimal, or a fraction in quotes such as \"-1/5\"");
        let decimal = match self.kind() {
            Kind::Other => Rational::parse_decimal(&self.text().replace('_', "")),
            Kind::Text if self.text().contains(['.', 'e', 'E']) => Rational::parse_decimal(self.text()),
            Kind::Text | Kind::Integer => return self.scalar(),
            Kind::List | Kind::Table => None,
        };
        decimal.ok_or_else(expected)?.map_err(|error| self.locate(error))
    }

    pub(super) fn matrix<F: Field>(self) -> Result<Matrix<F>> {
        let mut matrix = Matrix::default();
        self.append_rows(&mut matrix).map(|()| matrix)
    }

    /// Reads a matrix, whose rows it adds to `rows`. That gets its number of columns.
    pub(super) fn append_rows<F: Field>(self, rows: &mut Matrix<F>) -> Result<()> {
        let mut width = None;
        for (i, row) in self.items()?.enumerate() {
            let mut len = 0;
            for entry in row.items()? {
                let value: F = entry.scalar()?;
                if !value.is_zero() {
                    rows.push(len as u32, value);
                }
                len += 1;
            }
            rows.end_row();
            let checked = check_shape(|| format!("row {i}"), (1, *width.get_or_insert(len)), (1, len));
            checked.map_err(|error| self.locate(error))?;
        }
        rows.set_columns(width.unwrap_or(0));
        Ok(())
    }

    #[inline]
    pub(super) fn items(self) -> Result<impl Iterator<Item = Self>> {
        if self.kind() == Kind::List { Ok(self.children()) } else { Err(self.expected("a list")) }
    }

    pub(super) fn list<T>(self, item: impl FnMut(Self) -> Result<T>) -> Result<Vec<T>> {
        self.items()?.map(item).collect()
    }

    /// Takes the items of a list, which may be very long, in pieces. `read` runs on them in parallel,
    /// and `take` then in order.
    pub(super) fn in_pieces<T: Send>(
        self,
        read: impl Fn(&[Self]) -> Result<T> + Sync,
        mut take: impl FnMut(T),
    ) -> Result<()> {
        const PIECE: usize = 1 << 12;
        let mut items = self.items()?.peekable();
        while items.peek().is_some() {
            let some: Vec<Self> = items.by_ref().take(32 * PIECE).collect();
            for piece in parallel::pieces(0..some.len(), PIECE, |piece| read(&some[piece])) {
                take(piece?);
            }
        }
        Ok(())
    }

    pub(super) fn array<T, const N: usize>(self, item: impl FnMut(Self) -> Result<T>) -> Result<[T; N]> {
        let expected = || self.expected(&format!("a list of {N} items"));
        if self.kind() != Kind::List {
            return Err(expected());
        }
        self.list(item)?.try_into().map_err(|_| expected())
    }

    pub(super) fn pairs<T>(self, item: impl Fn(Self) -> Result<T>) -> Result<Vec<(T, T)>> {
        self.list(|pair| pair.array(&item).map(|[a, b]| (a, b)))
    }

    /// The keys and values of a table. Anything else has none.
    #[inline]
    fn keys_and_values(self) -> impl Iterator<Item = (&'a str, Self)> {
        let mut children = (self.kind() == Kind::Table).then(|| self.children());
        std::iter::from_fn(move || {
            let children = children.as_mut()?;
            Some((children.next()?.text(), children.next()?))
        })
    }

    #[inline]
    pub(super) fn entries(self) -> Result<impl Iterator<Item = (&'a str, Self)>> {
        if self.kind() == Kind::Table { Ok(self.keys_and_values()) } else { Err(self.expected("a table")) }
    }

    /// A table with any keys.
    pub(super) fn table<T>(self, value: impl Fn(Self) -> Result<T>) -> Result<Vec<(&'a str, T)>> {
        self.entries()?.map(|(key, node)| Ok((key, value(node)?))).collect()
    }

    /// Itself, if it is a table with no keys but these.
    pub(super) fn with_keys(self, keys: &[&str]) -> Result<Self> {
        let Some((key, node)) = self.entries()?.find(|(key, _)| !keys.contains(key)) else {
            return Ok(self);
        };
        Err(match Error::unknown("key", key, keys) {
            Error::UnknownName { nearest: None, .. } if keys.len() < 10 => {
                node.error(format!("unknown key `{key}`; the keys here are `{}`", keys.join("`, `")))
            }
            error => node.locate(error),
        })
    }

    /// The values of a table that has these keys and no other, in one pass where all is well.
    #[inline]
    pub(super) fn fields<const N: usize>(self, keys: [&str; N]) -> Result<[Self; N]> {
        let mut values = [self; N];
        let mut found = 0;
        let mut children = self.entries().map(|_| self.children())?;
        while let (Some(key), Some(value)) = (children.next(), children.next()) {
            match keys.iter().position(|&known| known == key.text()) {
                Some(place) => values[place] = value,
                None => return self.with_keys(&keys).map(|_| values),
            }
            found += 1;
        }
        if found < N {
            keys.iter().try_for_each(|key| self.at(key).map(drop))?;
        }
        Ok(values)
    }

    #[inline]
    pub(super) fn get(self, key: &str) -> Option<Self> {
        self.keys_and_values().find(|&(other, _)| other == key).map(|(_, node)| node)
    }

    pub(super) fn at(self, key: &str) -> Result<Self> {
        self.get(key).ok_or_else(|| self.locate(Error::Missing { what: format!("the key `{key}`") }))
    }

    pub(super) fn optional<T>(self, key: &str, read: impl FnOnce(Self) -> Result<T>) -> Result<Option<T>> {
        self.get(key).map(read).transpose()
    }

    /// What a name stands for, among some `choices`.
    pub(super) fn choice<T: Clone>(self, kind: &'static str, choices: &[(&str, T)]) -> Result<T> {
        let name = self.name()?;
        let found = choices.iter().find(|(other, _)| *other == name).map(|(_, choice)| choice.clone());
        found.ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|(name, _)| *name).collect();
            self.error(format!("unknown {kind} `{name}`; write one of `{}`", names.join("`, `")))
        })
    }
}
