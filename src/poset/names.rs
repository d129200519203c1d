//! The names of elements, kept apart from the order so that no kernel touches them.

use std::cmp::Ordering;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::ElementId;
use super::faces::Faces;
use crate::linalg::Id;
use crate::memo::Memo;
use crate::{Error, Result, budget};

/// Distinct strings, with an index that is built on first use.
pub(super) struct NameList {
    pub(super) names: Vec<String>,
    index: Memo<FxHashMap<String, u32>>,
}

impl NameList {
    pub(super) fn new(names: Vec<String>) -> Self {
        NameList { names, index: Memo::new() }
    }

    pub(super) fn find(&self, name: &str) -> Option<u32> {
        let index = || {
            budget::need::<(String, u32)>(2 * self.names.len());
            self.names.iter().inspect(|_| budget::step(32)).cloned().zip(0..).collect()
        };
        budget::step(32);
        self.index.get_or_compute(index).get(name).copied()
    }

    pub(super) fn checked(names: Vec<String>) -> Result<Self> {
        let list = Self::new(names);
        match list.names.iter().zip(0..).find(|(name, i)| list.find(name) != Some(*i)) {
            Some((name, _)) => Err(Error::Repeated { what: format!("the name `{name}`") }),
            None => Ok(list),
        }
    }
}

/// The positions of the names that an earlier one equals.
fn repeats(names: &[String]) -> Vec<usize> {
    budget::need::<&str>(2 * names.len());
    let mut seen = FxHashSet::default();
    (0..names.len()).inspect(|_| budget::step(16)).filter(|&i| !seen.insert(names[i].as_str())).collect()
}

/// Generated names, where each repeat has got primes until it is new. Even `(x,y)` can stand for two
/// pairs, since `x` and `y` may be any text.
pub(crate) fn made_distinct(mut names: Vec<String>) -> Vec<String> {
    let repeats = repeats(&names);
    if !repeats.is_empty() {
        let mut taken: FxHashSet<String> = names.iter().inspect(|_| budget::step(32)).cloned().collect();
        for i in repeats {
            while !taken.insert(names[i].clone()) {
                budget::step(32 + names[i].len());
                names[i].push('\'');
            }
        }
    }
    names
}

/// Distinct names without spaces, which are what separates the vertices of a simplex.
///
/// `a b` becomes `(a,b)`. Where commas would confuse two names, such as `(0 1,2)` and `(0,1 2)`,
/// all the spaces become underscores instead.
pub(crate) fn as_vertex_names(names: Vec<String>) -> Vec<String> {
    let respelled = |space: &str| {
        let respell = |name: &String| {
            budget::step(16);
            if name.contains(' ') { format!("({})", name.replace(' ', space)) } else { name.clone() }
        };
        names.iter().map(respell).collect::<Vec<String>>()
    };
    let with_commas = respelled(",");
    if repeats(&with_commas).is_empty() { with_commas } else { made_distinct(respelled("_")) }
}

#[derive(Clone)]
pub(super) enum Table {
    Listed(Arc<NameList>),
    Simplices(Arc<Faces>),
}

/// A view of a table. Subposets and opposites share the table of the poset that they come from.
#[derive(Clone)]
pub(super) struct Names {
    table: Table,
    len: usize,
    /// The entries of the table that are in view, ascending; `None` for all.
    chosen: Option<Arc<[u32]>>,
    reversed: bool,
}

impl Names {
    pub(super) fn new(table: Table) -> Self {
        let len = match &table {
            Table::Listed(list) => list.names.len(),
            Table::Simplices(faces) => faces.len(),
        };
        Names { table, len, chosen: None, reversed: false }
    }

    fn flip(&self, x: u32) -> u32 {
        if self.reversed { self.len as u32 - 1 - x } else { x }
    }

    fn entry(&self, x: ElementId) -> u32 {
        let x = x.raw();
        self.chosen.as_ref().map_or(self.flip(x), |chosen| chosen[self.flip(x) as usize])
    }

    pub(super) fn name(&self, x: ElementId) -> String {
        match &self.table {
            Table::Listed(list) => list.names[self.entry(x) as usize].clone(),
            Table::Simplices(faces) => faces.name(self.entry(x)),
        }
    }

    pub(super) fn find(&self, name: &str) -> Option<ElementId> {
        let entry = match &self.table {
            Table::Listed(list) => list.find(name)?,
            Table::Simplices(faces) => faces.find_name(name)?,
        };
        self.of_entry(entry)
    }

    /// The simplex with these vertices in any order, if the elements are simplices.
    pub(super) fn find_simplex(&self, vertices: &[String]) -> Option<ElementId> {
        let Table::Simplices(faces) = &self.table else { return None };
        self.of_entry(faces.find_named(vertices.iter().map(String::as_str))?)
    }

    #[cfg(feature = "worksheet")]
    pub(super) fn are_simplices(&self) -> bool {
        matches!(self.table, Table::Simplices(_))
    }

    /// The element that an entry of the table is, if that is in view.
    fn of_entry(&self, entry: u32) -> Option<ElementId> {
        let place = match &self.chosen {
            Some(chosen) => chosen.binary_search(&entry).ok()? as u32,
            None => entry,
        };
        Some(ElementId::from_raw(self.flip(place)))
    }

    /// The names of the vertices, if the elements are simplices.
    pub(super) fn vertices(&self, x: ElementId) -> Option<Vec<String>> {
        let Table::Simplices(faces) = &self.table else { return None };
        Some(faces.vertex_names(self.entry(x)).map(str::to_owned).collect())
    }

    /// `x ≤ y`, if the elements are simplices and so the names tell.
    pub(super) fn leq(&self, x: ElementId, y: ElementId) -> Option<bool> {
        let Table::Simplices(faces) = &self.table else { return None };
        let (face, simplex) = if self.reversed { (y, x) } else { (x, y) };
        Some(faces.is_face(self.entry(face), self.entry(simplex)))
    }

    pub(super) fn has_table_of(&self, other: &Self) -> bool {
        match (&self.table, &other.table) {
            (Table::Listed(a), Table::Listed(b)) => Arc::ptr_eq(a, b),
            (Table::Simplices(a), Table::Simplices(b)) => Arc::ptr_eq(a, b),
            _ => false,
        }
    }

    pub(super) fn reversed(&self) -> Self {
        Names { reversed: !self.reversed, ..self.clone() }
    }

    pub(super) fn select(&self, members: &[ElementId]) -> Self {
        let mut chosen: Vec<u32> = members.iter().map(|&x| self.entry(x)).collect();
        chosen.sort();
        Names { table: self.table.clone(), len: members.len(), chosen: Some(chosen.into()), reversed: self.reversed }
    }
}

impl PartialEq for Names {
    fn eq(&self, other: &Self) -> bool {
        let one_table = self.has_table_of(other);
        let same = |x| {
            budget::step(32);
            if one_table { self.entry(x) == other.entry(x) } else { self.name(x) == other.name(x) }
        };
        self.len == other.len && ElementId::range(0..self.len).all(same)
    }
}

/// Integers of any size first, in numeric order, then the other names in byte order.
pub(crate) fn compare_names(a: &str, b: &str) -> Ordering {
    fn integer(name: &str) -> Option<(bool, usize, &str)> {
        let digits = name.strip_prefix('-').unwrap_or(name);
        let significant = digits.trim_start_matches('0');
        (!digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit())).then_some((
            digits.len() == name.len(),
            significant.len(),
            significant,
        ))
    }
    budget::step(8);
    let by_value = match (integer(a), integer(b)) {
        (Some(x), Some(y)) if !x.0 && !y.0 => y.cmp(&x),
        (Some(x), Some(y)) => x.cmp(&y),
        (x, y) => x.is_none().cmp(&y.is_none()),
    };
    by_value.then_with(|| a.cmp(b))
}
