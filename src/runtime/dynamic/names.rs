//! Reading the names of elements and cells.

use std::fmt;

use super::argument::arguments;
use super::{ArgumentType, Value};
use crate::persistence::{Cell, CellComplex};
use crate::poset::{ElementId, Locate};
use crate::{Error, Poset, Result, SimplicialComplex, budget};

/// The name of an element. A tuple is a simplex, or else an element of a product.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Name {
    Integer(i64),
    Text(String),
    Tuple(Vec<Name>),
    /// The names that one value can have in different posets. A lookup takes the first that is there, and a new
    /// element gets the last.
    Spellings(Vec<Name>),
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Name::Integer(n) => n.fmt(f),
            Name::Text(text) => text.fmt(f),
            Name::Tuple(parts) => write!(f, "({})", parts.iter().map(Name::to_string).collect::<Vec<_>>().join(",")),
            Name::Spellings(spellings) => spellings.last().map_or(Ok(()), |last| last.fmt(f)),
        }
    }
}

impl Name {
    /// The element of this name. It builds no error, since that searches the whole poset for a suggestion.
    fn lookup(&self, poset: &Poset) -> Option<ElementId> {
        match self {
            Name::Tuple(parts) => poset.lookup(&self.to_string()).or_else(|| {
                let parts = texts(parts);
                // Sage prints a partition as `[2, 1]`, and takes the list of its parts for it.
                let printed =
                    || [parts.join(" "), format!("[{}]", parts.join(", ")), format!("({})", parts.join(", "))];
                poset.lookup_simplex(&parts).or_else(|| printed().iter().find_map(|name| poset.lookup(name)))
            }),
            Name::Spellings(spellings) => spellings
                .iter()
                .find_map(|spelling| spelling.lookup(poset))
                .or_else(|| with_sets_in_any_order(poset, &spellings.first()?.to_string())),
            // A node that is a whole float is named as it prints.
            Name::Integer(n) => poset.lookup(&n.to_string()).or_else(|| poset.lookup(&format!("{n}.0"))),
            Name::Text(text) => poset.lookup(text),
        }
    }

    pub(super) fn is_in(&self, poset: &Poset) -> bool {
        self.lookup(poset).is_some()
    }

    /// The cell of this name.
    pub(super) fn cell(&self, complex: &CellComplex) -> Result<Cell> {
        match (complex.as_simplicial(), self) {
            (Some(simplices), _) => Ok(complex.of_simplex(self.locate(simplices)?)),
            (None, Name::Tuple(parts)) => complex.cell(texts(parts).join(" ")),
            (None, _) => complex.cell(self),
        }
    }

    /// A complex may have a vertex that is named by a tuple, and also the simplex of the items of that tuple.
    fn check_one_meaning(&self, found: ElementId, poset: &Poset) -> Result<()> {
        match self {
            Name::Tuple(vertices) if poset.has_simplices() => match poset.lookup_simplex(&texts(vertices)) {
                Some(simplex) if simplex != found => Err(Error::invalid(format!(
                    "that could be the vertex `{self}` or the simplex `{}`; give one of those names as text",
                    poset.name(simplex)
                ))),
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }
}

impl Locate for Name {
    fn locate(&self, poset: &Poset) -> Result<ElementId> {
        match (self.lookup(poset), self) {
            (Some(found), _) => self.check_one_meaning(found, poset).map(|()| found),
            (None, Name::Spellings(spellings)) if !spellings.is_empty() => spellings[0].locate(poset),
            (None, Name::Tuple(parts)) if poset.has_simplices() => parts.locate(poset),
            (None, _) => poset.find(&self.to_string()),
        }
    }
}

fn texts(names: &[Name]) -> Vec<String> {
    names.iter().map(Name::to_string).collect()
}

/// The element whose name differs from `printed` only in the order and the spacing within sets. Python and Sage
/// print two equal sets as `{8, 0}` and `{0, 8}`, if they were built in different orders.
fn with_sets_in_any_order(poset: &Poset, printed: &str) -> Option<ElementId> {
    if !printed.contains('{') || poset.has_simplices() {
        return None;
    }
    let wanted = with_sets_sorted(printed)?;
    let signs = |text: &str| text.bytes().filter(|&sign| sign != b' ').count();
    poset.ids().find(|&x| {
        budget::step(printed.len());
        let name = poset.name(x);
        signs(&name) == signs(printed) && with_sets_sorted(&name).is_some_and(|sorted| sorted == wanted)
    })
}

/// The text with the items between each pair of braces sorted. It is `None` if the brackets do not match.
fn with_sets_sorted(text: &str) -> Option<String> {
    // For the whole text and each bracket that is open, the items so far. The last item is still growing.
    let mut levels = vec![vec![String::new()]];
    for sign in text.chars() {
        match sign {
            '(' | '[' | '{' => {
                levels.last_mut()?.last_mut()?.push(sign);
                levels.push(vec![String::new()]);
            }
            ')' | ']' | '}' => {
                let mut items: Vec<String> = levels.pop()?.iter().map(|item| item.trim_start().to_owned()).collect();
                if sign == '}' {
                    items.sort_unstable();
                }
                levels.last_mut()?.last_mut()?.push_str(&format!("{}{sign}", items.join(",")));
            }
            ',' => levels.last_mut()?.push(String::new()),
            _ => levels.last_mut()?.last_mut()?.push(sign),
        }
    }
    let [items] = &levels[..] else { return None };
    Some(items.join(","))
}

pub(super) struct Facets(pub(super) SimplicialComplex);

fn vertex(value: &Value) -> Result<Name> {
    match value {
        // A table of floats is more likely to be points than facets.
        Value::Float(x) if x.fract() != 0.0 || x.abs() >= 1e15 => Err(value.wrong_type("a vertex")),
        Value::Float(x) => Ok(Name::Integer(*x as i64)),
        other => super::Argument::read(other),
    }
}

arguments! {
    for Name, ArgumentType::Name, |value| match value {
        Value::Integer(n) => Ok(Name::Integer(*n)),
        Value::Rational(x) => Ok(Name::Text(x.to_string())),
        Value::Float(x) => Ok(Name::Text(x.to_string())),
        Value::Text(text) => Ok(Name::Text(text.clone())),
        Value::Object(object) => object.name().map(Name::Text).ok_or_else(|| value.wrong_type("a name")),
        Value::List(_) | Value::Tuple(_) => Vec::read(value).map(Name::Tuple),
        Value::Readings(readings) => readings.iter().map(Name::read).collect::<Result<_>>().map(Name::Spellings),
        other => Err(other.wrong_type("a name")),
    };
    for Facets, ArgumentType::Facets, |value| Ok(Facets(match value {
        Value::Array { columns: columns @ 1.., entries, .. } => SimplicialComplex::from_facets(entries.chunks(*columns))?,
        other => {
            let rows = Vec::<Vec<Value>>::read(other)?;
            let facets: Vec<Vec<Name>> = rows.iter().map(|row| row.iter().map(vertex).collect()).collect::<Result<_>>()?;
            SimplicialComplex::from_facets(facets)?
        }
    }));
}
