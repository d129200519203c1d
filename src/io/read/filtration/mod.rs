//! Filtrations and zigzags from files, whose format is told by their content.

mod blocks;
mod cells;
mod doubts;
mod rivet;
mod simplices;
mod zigzag;

use std::path::Path;

use super::source::{Source, excerpt, uncommented};
use super::text::{decode, describe, read_bytes};
use crate::error::Warning;
use crate::field::sharing::{apply, convertible, field_free, shared};
use crate::persistence::{GradedComplex, Zigzag};
use crate::{Error, Field, Result};

/// What a file for persistence holds.
#[derive(Clone, Debug)]
#[apply(convertible)]
#[non_exhaustive]
pub enum Filtration<F: Field> {
    /// From scc2020, or RIVET's `firep` or `bifiltration`.
    Complex(GradedComplex<F>),
    /// From fzz's format.
    Zigzag(Zigzag),
}

impl<F: Field> Filtration<F> {
    /// What is in doubt. An ordinary file has nothing. Show these to whoever supplied the file.
    ///
    /// ```
    /// use posheaf::{Gf2, Rational, io::parse_filtration};
    /// let circle_without_signs = "scc2020\n1\n3 3\n1 ; 0 1\n1 ; 0 2\n1 ; 1 2\n0\n0\n0";
    /// assert!(parse_filtration::<Gf2>(circle_without_signs)?.warnings().is_empty());
    /// assert_eq!(parse_filtration::<Rational>(circle_without_signs)?.warnings().len(), 1);
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    pub fn warnings(&self) -> &[Warning] {
        match self {
            Filtration::Complex(complex) => &complex.warnings,
            Filtration::Zigzag(_) => &[],
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Format {
    Scc,
    Firep,
    Bifiltration,
    Zigzag,
}

field_free!(Format);

impl Format {
    pub(crate) fn name(self) -> &'static str {
        ["scc2020", "firep", "bifiltration", "fzz"][self as usize]
    }
}

/// Reads the file at `path`, or standard input for `-`, as [`parse_filtration`] does. Errors name the file.
pub fn read_filtration<F: Field>(path: impl AsRef<Path>) -> Result<Filtration<F>> {
    Ok(read_with_format(path.as_ref())?.0)
}

pub(crate) fn read_with_format<F: Field>(path: &Path) -> Result<(Filtration<F>, Format)> {
    parse(&read_bytes(path)?).map_err(|error| error.within(describe(path)))
}

/// The graded complex or the zigzag in the content of a file, which may be gzipped. What is broken is
/// refused with its line. That includes a boundary that is not a cycle over this field. What may mean something
/// else is read with a [warning](Filtration::warnings).
///
/// ```
/// use posheaf::io::{Filtration, parse_filtration};
/// let Filtration::Complex(edge) = parse_filtration::<posheaf::Rational>("scc2020\n1\n1 2\n3.5 ; 0 1:-1\n0\n1")? else {
///     panic!("that is no zigzag")
/// };
/// assert_eq!(format!("{:?}", edge.barcode()?.bars()), "[H0 [0, ∞), H0 [1, 3.5)]");
/// # Ok::<(), posheaf::Error>(())
/// ```
pub fn parse_filtration<F: Field>(bytes: impl AsRef<[u8]>) -> Result<Filtration<F>> {
    Ok(parse(bytes.as_ref())?.0)
}

#[apply(shared)]
fn parse<F: Field>(bytes: &[u8]) -> Result<(Filtration<F>, Format)> {
    let source = Source::new(decode(bytes)?);
    let mut lines = Vec::new();
    for line in source.lines() {
        crate::budget::step(line.len());
        crate::budget::push(&mut lines, uncommented(line));
    }
    let Some(&first) = lines.first() else {
        return Err(Error::invalid("the file is empty, or has only comments"));
    };
    let (complex, format) = match first.split_whitespace().next().unwrap_or("") {
        "scc2020" => (blocks::read_scc(&source, &lines)?, Format::Scc),
        _ if zigzag::starts(&lines) => return Ok((Filtration::Zigzag(zigzag::read(&source, &lines)?), Format::Zigzag)),
        word if rivet::starts(word) => rivet::read(&source, &lines)?,
        _ => {
            let known = "`scc2020`, a flag of RIVET such as `--datatype firep`, or an insertion such as `i 0`";
            return Err(source.error(first, format!("a filtration starts with {known}, not with {}", excerpt(first))));
        }
    };
    Ok((Filtration::Complex(complex), format))
}

/// A whole number that is not negative.
fn natural(source: &Source, word: &str, what: &str) -> Result<usize> {
    word.parse().map_err(|_| source.error(word, format!("{} is not {what}", excerpt(word))))
}
