//! Files of bracketed lists: their definitions, and what a list means as facets or relations.

use std::collections::HashSet;

use super::names::bare;
use super::rows::Rows;
use super::source::{Source, excerpt, uncommented};
use super::terms::{Call, Kind, OPENING, Terms, skip};
use super::{Content, ReadOptions, table};
use crate::error::Remedy;
use crate::{Error, Result};

/// How Sage starts to print a complex whose facets it lists.
const SAGE: &str = "Simplicial complex with vertex set";

/// Whether a file whose `first` line is this holds bracketed lists.
pub(super) fn starts(source: &Source, first: &str, options: &ReadOptions) -> Result<bool> {
    let mut text = source.from(first);
    skip(&mut text);
    if !text.starts_with(OPENING) {
        let defines = definition(text).is_some() && !table::is_separator_hint(first);
        return Ok(defines || text.starts_with(SAGE) || Call::parse(text).is_some());
    }
    if !options.relations {
        return Ok(true);
    }
    // A line of a plain file may start with a tuple too: `(0) < (0,1)`, or `(0) (0,1)`.
    let (mut terms, mut rest) = (Terms::new(source), uncommented(first));
    let Ok(lower) = terms.parse(&mut rest) else { return Ok(true) };
    rest = rest.trim_start_matches([' ', '\t', ',', ';']);
    let signed = source.lines().any(|line| uncommented(line).contains(['<', '≤']) && !line.contains(['"', '\'']));
    let upper = if rest.is_empty() || signed { None } else { terms.parse(&mut rest).ok().filter(|_| rest.is_empty()) };
    match upper {
        Some(upper) if [lower, upper].iter().all(|&term| terms.items(term).count() == 2) => Err(terms.error(
            lower,
            "may be two relations or one between two pairs; put all relations in one list, or `<` between the pairs",
        )),
        _ => Ok(upper.is_none() && !signed),
    }
}

/// The name in `name =` or `name :=`, and the text after that. Lutz's names can hold a `#`.
fn definition(text: &str) -> Option<(&str, &str)> {
    const LONGEST: usize = 200;
    let (end, _) = text.char_indices().take(LONGEST).find(|&(_, c)| c.is_whitespace() || ":=<≤,;\"".contains(c))?;
    let (name, rest) = (&text[..end], text[end..].trim_start());
    let rest = rest.strip_prefix(":=").or(rest.strip_prefix('='))?;
    let commented = name.split_once('#').is_some_and(|(before, _)| !before.contains(char::is_alphabetic));
    (!name.is_empty() && !name.starts_with(OPENING) && !commented).then_some((name, rest))
}

/// The terms of a file, with the names of those that have one.
fn statements<'a>(source: &'a Source, terms: &mut Terms<'a>) -> Result<Vec<(Option<&'a str>, usize)>> {
    let (mut rest, mut found) = (source.text(), Vec::<(Option<&str>, usize)>::new());
    loop {
        skip(&mut rest);
        // Macaulay2 follows `o1 = ...` with its type.
        let type_line = found.last().and_then(|(name, _)| rest.strip_prefix((*name)?)?.strip_prefix(" : "));
        if rest.is_empty() {
            return Ok(found);
        } else if let Some(after) = rest.strip_prefix([';', ',']) {
            rest = after;
        } else if let Some(after) = type_line {
            rest = after.trim_start_matches(char::is_alphabetic);
        } else if let Some(after) = rest.strip_prefix(SAGE) {
            rest = after;
            let vertices = terms.parse(&mut rest)?;
            let facets = rest.trim_start().strip_prefix("and facets");
            rest = facets.ok_or_else(|| {
                terms.error(vertices, "is a summary that is not followed by the facets; print `.facets()`")
            })?;
        } else {
            let name = definition(rest).map(|(name, after)| {
                rest = after;
                name
            });
            let term = terms.parse(&mut rest)?;
            if name.is_none() && !terms.is_list(term) {
                return Err(terms.error(term, "stands outside the lists; put `#` before a remark"));
            }
            found.push((name, term));
        }
    }
}

/// The one list that is asked for. Those without a name go by their position, from 1.
fn pick(lists: &[(Option<&str>, usize)], terms: &Terms, wanted: Option<&str>) -> Result<usize> {
    const SHOWN: usize = 20;
    let names: Vec<String> = (lists.iter().zip(1..))
        .map(|((name, _), position): (_, usize)| name.map_or_else(|| position.to_string(), str::to_owned))
        .collect();
    let more = if names.len() > SHOWN { ", …" } else { "" };
    let listed = names.iter().take(SHOWN).map(|name| excerpt(name)).collect::<Vec<_>>().join(", ") + more;
    let mut found = lists.iter().zip(&names).filter(|(_, name)| wanted.is_none_or(|wanted| wanted == *name));
    match (found.next(), found.next(), wanted) {
        (Some((&(_, term), _)), None, _) => Ok(term),
        (_, Some((&(_, term), _)), Some(name)) => Err(terms.error(term, &format!("defines `{name}` a second time"))),
        (_, _, Some(name)) => Err(Error::unknown("list", name, &names).within(format!("the file has {listed}"))),
        _ => Err(Error::invalid(format!("the file has {} lists; pick one by its name: {listed}", names.len()))
            .with_remedy(Remedy::PickList)),
    }
}

/// The generators of a Stanley–Reisner ideal look just like Macaulay2's facets.
pub(super) fn refuse_ideals(source: &Source) -> Result<()> {
    let mut lines = source.lines().filter(|line| !line.starts_with("--")).map(uncommented);
    let is_ideal = |line: &&str| {
        let opens = |(at, _): (usize, &str)| {
            line[at + 4..].trim_start().starts_with(OPENING) && line[..at].ends_with(['i', 'I'])
        };
        line.match_indices("deal").any(opens) || line.ends_with("Ideal") || line.contains("Ideal of ")
    };
    match lines
        .find(is_ideal)
        .filter(|_| !source.text().contains("implicialComplex {") && !source.text().contains("[["))
    {
        Some(line) => Err(source.error(
            line,
            format!("{} is an ideal, whose generators are non-faces; print the facets of its complex", excerpt(line)),
        )),
        None => Ok(()),
    }
}

pub(super) fn read(source: &Source, options: &ReadOptions) -> Result<Content> {
    refuse_ideals(source)?;
    let mut terms = Terms::new(source);
    let statements = statements(source, &mut terms)?;
    let mut reader = Reader { terms: &terms, rows: Rows::new(source), row: Vec::new(), relations: options.relations };
    // `{0 1 2}` lines are the entries of a list whose own brackets are left out.
    let is_entry = |&(name, term): &(Option<&str>, usize)| {
        let flat = !terms.items(term).any(|item| terms.is_list(item)) && !reader.is_monomials(term);
        // Sage prints a facet of a product as a tuple of tuples, and never a complex so.
        let is_tuple = statements.len() > 1 && terms.kind(term) == Kind::List(b'(', None) && !options.relations;
        name.is_none()
            && (flat || is_tuple || (options.relations && statements.len() > 1 && terms.items(term).count() == 2))
    };
    let is_empty_list = matches!(statements[..], [(_, term)] if terms.items(term).next().is_none());
    if options.name.is_none() && !is_empty_list && statements.iter().all(is_entry) {
        reader.entries(statements.iter().map(|&(_, term)| term))?;
    } else {
        reader.list(pick(&statements, &terms, options.name.as_deref())?)?;
    }
    reader.rows.finish(options)
}

struct Reader<'a> {
    terms: &'a Terms<'a>,
    rows: Rows<'a>,
    row: Vec<u32>,
    relations: bool,
}

impl Reader<'_> {
    /// Macaulay2 writes facets as `{a*b*c, c*d}`.
    fn is_monomials(&self, list: usize) -> bool {
        let terms = self.terms;
        let is_product = |item| terms.text(item).trim_matches('*').contains('*');
        !self.relations
            && terms.items(list).all(|item| terms.kind(item) == Kind::Word)
            && (terms.kind(list) == Kind::List(b'{', Some(Call::Complex)) || terms.items(list).any(is_product))
    }

    /// `([0, 1, 2], [[0, 1]])`, which is what Sage's `Poset` takes.
    fn is_elements_and_relations(&self, list: usize) -> bool {
        let terms = self.terms;
        let [elements, pairs] = terms.items(list).take(3).collect::<Vec<_>>()[..] else { return false };
        let kinds = [list, elements, pairs].map(|term| terms.kind(term));
        if kinds != [b'(', b'[', b'['].map(|bracket| Kind::List(bracket, None)) {
            return false;
        }
        let names: HashSet<_> = terms.items(elements).filter_map(|element| terms.name(element, true).ok()).collect();
        let is_known = |item| terms.name(item, true).is_ok_and(|name| names.contains(&name));
        let is_relation = |pair| terms.items(pair).count() == 2 && terms.items(pair).all(is_known);
        (self.relations || terms.items(pairs).next().is_some()) && terms.items(pairs).all(is_relation)
    }

    fn list(&mut self, mut list: usize) -> Result<()> {
        let terms = self.terms;
        let Kind::List(_, call) = terms.kind(list) else { return Err(terms.error(list, "is not a list")) };
        let call = call.or(self.is_elements_and_relations(list).then_some(Call::SagePoset));
        match call {
            Some(Call::Complex) if self.relations => {
                return Err(terms.error(list, "holds facets, not relations").with_remedy(Remedy::ReadFacets));
            }
            Some(Call::Poset | Call::SagePoset) if !self.relations => {
                return Err(terms
                    .error(list, "is a poset, but the file is read as facets; ask for relations")
                    .with_remedy(Remedy::ReadRelations));
            }
            Some(Call::Poset | Call::SagePoset) => match terms.items(list).collect::<Vec<_>>()[..] {
                [elements, pairs]
                    if terms.is_list(elements)
                        && terms.is_list(pairs)
                        && terms.items(pairs).all(|pair| terms.is_list(pair))
                        && (call == Some(Call::SagePoset) || matches!(terms.kind(list), Kind::List(b'(', _))) =>
                {
                    for element in terms.items(elements) {
                        let id = self.element(element, elements)?;
                        self.rows.push(&[id], terms.text(element));
                    }
                    list = pairs;
                }
                _ if call == Some(Call::Poset) => {}
                _ => {
                    return Err(terms.error(list, "is not given by elements and relations; print `.cover_relations()`"));
                }
            },
            _ => {}
        }
        if self.is_monomials(list) {
            terms.items(list).try_for_each(|item| self.monomial(item))
        } else {
            self.entries(terms.items(list))
        }
    }

    /// The facets or relations. Sage prints each edge of a graph with its label, as `(0, 1, None)`.
    fn entries(&mut self, mut lists: impl Iterator<Item = usize> + Clone) -> Result<()> {
        let terms = self.terms;
        let has_empty_label = |list: usize| {
            let is_none = |label: usize| terms.kind(label) == Kind::Word && terms.text(label) == "None";
            terms.kind(list) == Kind::List(b'(', None)
                && terms.items(list).count() == 3
                && terms.items(list).last().is_some_and(is_none)
        };
        let labels = usize::from(lists.clone().all(has_empty_label));
        lists.try_for_each(|list| self.entry(list, labels))?;
        if labels > 0
            && !self.relations
            && let Some(row) = self.rows.parallel_edge()
        {
            let cause = "an edge is given twice, but a simplicial complex has no parallel edges; subdivide them";
            return Err(self.rows.source.error(self.rows.place(row), cause));
        }
        Ok(())
    }

    fn monomial(&mut self, term: usize) -> Result<()> {
        let text = self.terms.text(term);
        self.row.clear();
        for factor in text.split('*') {
            if !factor.starts_with(char::is_alphabetic) || factor.contains(['^', '+', '-']) || bare(factor).is_err() {
                return Err(self.terms.error(term, "is not a product of distinct variables"));
            }
            self.row.push(self.rows.names.name(factor));
        }
        self.rows.push(&self.row, text);
        Ok(())
    }

    /// One facet or relation, without the `labels` at its end.
    fn entry(&mut self, list: usize, labels: usize) -> Result<()> {
        let terms = self.terms;
        let Kind::List(bracket, call) = terms.kind(list) else {
            return Err(terms.error(list, "needs brackets: each facet or relation is a list of its own"));
        };
        let size = terms.items(list).count() - labels;
        if self.relations && (size != 2 || call == Some(Call::Set)) {
            return Err(terms.error(list, "is not an ordered pair, as a relation must be"));
        }
        self.row.clear();
        for item in terms.items(list).take(size) {
            // Sage prints tuples in tuples; any other nesting may be a list of complexes.
            if let Kind::List(inner, _) = terms.kind(item)
                && !self.relations
                && (bracket, inner) != (b'(', b'(')
            {
                return Err(terms
                    .error(
                        list,
                        "has a list in place of a vertex; give several complexes a name each, or ask for relations",
                    )
                    .with_remedy(Remedy::ReadRelations));
            }
            let id = self.element(item, list)?;
            self.row.push(id);
        }
        self.rows.push(&self.row, terms.text(list));
        Ok(())
    }

    fn element(&mut self, term: usize, parent: usize) -> Result<u32> {
        // Where braces keep the order of a pair, as in Macaulay2, they keep it inside an element.
        let name = self.terms.name(term, !matches!(self.terms.kind(parent), Kind::List(b'{', _)))?;
        match self.terms.kind(term) {
            Kind::Word => self.rows.unquoted(&name, self.terms.text(term)),
            _ => Ok(self.rows.names.name(&name)),
        }
    }
}
