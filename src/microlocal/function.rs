//! Morse functions from levels, values and matchings. Any other monotone map is one too.

use std::cmp::Ordering;
use std::fmt::Display;

use crate::linalg::Id;
use crate::poset::{ElementId, made_distinct};
use crate::{ElementName, Error, MonotoneMap, Poset, Result, SimplicialComplex};

/// The part that each element is in, `NONE` where it is in none.
fn partition(
    poset: &Poset,
    parts: impl IntoIterator<Item = impl IntoIterator<Item = impl ElementName>>,
) -> Result<(Vec<ElementId>, usize)> {
    let (mut part_of, mut count) = (vec![ElementId::NONE; poset.len()], 0);
    for part in parts {
        for element in part {
            let x = poset.id(element)?;
            if std::mem::replace(&mut part_of[x.index()], ElementId::at(count)) != ElementId::NONE {
                return Err(Error::Repeated { what: format!("the element `{}`", poset.name(x)) });
            }
        }
        count += 1;
    }
    Ok((part_of, count))
}

fn check_total(poset: &Poset, given: &[ElementId], what: &str) -> Result<()> {
    let missing = given.iter().position(|&value| value == ElementId::NONE);
    missing
        .map_or(Ok(()), |x| Err(Error::Missing { what: format!("the {what} of `{}`", poset.name(ElementId::at(x))) }))
}

impl MonotoneMap {
    /// The map to the chain `0 < 1 < …` whose fibres are the `levels`, lowest first. They must
    /// partition the poset, and no element may come in a later level than one above it.
    pub fn from_levels(
        poset: &Poset,
        levels: impl IntoIterator<Item = impl IntoIterator<Item = impl ElementName>>,
    ) -> Result<Self> {
        let (level_of, count) = partition(poset, levels)?;
        check_total(poset, &level_of, "level")?;
        Self::checked(poset, &Poset::chain(count)?, level_of)
    }

    /// The map that gives each simplex the largest value of its vertices. Its target is the chain
    /// of the distinct values, named as they print.
    pub fn lower_star<V: PartialOrd + Display>(
        complex: &SimplicialComplex,
        values: impl IntoIterator<Item = (impl ElementName, V)>,
    ) -> Result<Self> {
        let mut values = values
            .into_iter()
            .map(|(vertex, value)| Ok((complex.element(vertex)?, value)))
            .collect::<Result<Vec<_>>>()?;
        if let Some((x, _)) = values.iter().find(|(x, _)| complex.faces().dimension(x.id) > 0) {
            return Err(Error::invalid(format!("`{x}` is not a vertex")));
        }
        let unordered = |(x, value): &(crate::Element, V)| {
            Error::invalid(format!("the value {value} at `{x}` is not ordered with the others"))
        };
        if let Some(entry) = values.iter().find(|(_, value)| value.partial_cmp(&values[0].1).is_none()) {
            return Err(unordered(entry));
        }
        values.sort_by(|a, b| a.1.partial_cmp(&b.1).unwrap_or(Ordering::Equal));
        if let Some(pair) = values.windows(2).find(|pair| pair[0].1.partial_cmp(&pair[1].1).is_none()) {
            return Err(unordered(&pair[1]));
        }
        let levels: Vec<_> = values.chunk_by(|a, b| a.1 == b.1).collect();
        let (mut level_of, _) = partition(complex, levels.iter().map(|level| level.iter().map(|(x, _)| x)))?;
        let vertices = complex.faces().of_dimension(0).end;
        check_total(complex, &level_of[..vertices], "value")?;
        for x in vertices..complex.len() {
            level_of[x] = complex.down()[ElementId::at(x)]
                .iter()
                .map(|side| level_of[side.index()])
                .fold(ElementId::at(0), Ord::max);
        }
        let target = Poset::checked_chain(levels.iter().map(|level| level[0].1.to_string()).collect())?;
        Ok(Self::trusted(complex, &target, level_of))
    }

    /// A discrete Morse function in Forman's sense, from an acyclic matching of covers `x < y`: the
    /// map to a chain whose fibres are the pairs, named `x → y`, and the other elements. A matching
    /// with a cycle is refused, and the error shows one.
    pub fn from_matching(
        poset: &Poset,
        pairs: impl IntoIterator<Item = (impl ElementName, impl ElementName)>,
    ) -> Result<Self> {
        let pairs =
            pairs.into_iter().map(|(x, y)| Ok([poset.element(x)?, poset.element(y)?])).collect::<Result<Vec<_>>>()?;
        if let Some([x, y]) = pairs.iter().find(|[x, y]| poset.cover_index(x.id, y.id).is_none()) {
            return Err(Error::invalid(format!("`{x}` and `{y}` cannot be matched: the second must cover the first")));
        }
        let (mut part_of, _) = partition(poset, &pairs)?;
        let mut names: Vec<String> = pairs.iter().map(|[x, y]| format!("{x} → {y}")).collect();
        for (x, part) in poset.ids().zip(&mut part_of).filter(|(_, part)| **part == ElementId::NONE) {
            *part = ElementId::at(names.len());
            names.push(poset.name(x));
        }
        let names = made_distinct(names);
        let relations: Vec<_> =
            poset.up().pairs().map(|(x, y)| (part_of[x.index()].raw(), part_of[y.index()].raw())).collect();
        let quotient = Poset::from_indexed(names.clone(), &relations)
            .map_err(|error| error.within("the matching is not acyclic"))?;
        let target = Poset::checked_chain(quotient.ids().map(|x| quotient.name(x)).collect())?;
        let images = part_of.iter().map(|&part| target.find(&names[part.index()])).collect::<Result<_>>()?;
        Ok(Self::trusted(poset, &target, images))
    }
}
