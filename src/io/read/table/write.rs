//! Writing a complex as a table.

use std::borrow::Cow;
use std::io::{self, Write};

use super::{Frame, Verdict, doubts, headings, lines};
use crate::SimplicialComplex;
use crate::files::read::names::{is_integer, unpadded};
use crate::files::read::source::Source;
use crate::files::read::{ReadOptions, off, signatures};

/// Writes the facets one to a line, so that [`parse_space`](super::super::parse_space) gives a complex
/// with the same simplices. It is equal if the vertices were in the order of their names.
///
/// A vertex name that is empty, holds a control character or has white space at an end cannot be
/// written, and gives an error of the kind [`InvalidInput`](io::ErrorKind::InvalidInput).
///
/// ```
/// let path = posheaf::SimplicialComplex::from_facets([[0, 1], [1, 2]])?;
/// let mut file = Vec::new();
/// posheaf::io::write_facets(&path, &mut file)?;
/// assert_eq!(file, b"0 1\n1 2\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn write_facets(complex: &SimplicialComplex, mut output: impl Write) -> io::Result<()> {
    let names: Vec<String> = complex.simplices(0).map(|vertex| vertex.name()).collect();
    let words = names.iter().map(|name| word(name)).collect::<io::Result<Vec<_>>>()?;
    let mut text = String::new();
    for facet in complex.facet_ids() {
        text += &complex.faces().vertices(facet).iter().map(|&v| &*words[v as usize]).collect::<Vec<_>>().join(" ");
        text.push('\n');
    }
    if complex.is_empty() {
        writeln!(output, "[]")?;
    } else if !names.iter().all(|name| is_integer(name)) || !is_plainly_facets(&Source::new(text.as_str().into())) {
        writeln!(output, "{}", headings::NO_HEADER)?;
    }
    output.write_all(text.as_bytes())?;
    output.flush()
}

/// Whether a reader would take these rows of numbers for facets, and have no doubt.
fn is_plainly_facets(source: &Source) -> bool {
    let options = ReadOptions::new();
    let check = || {
        signatures::refuse_text(source)?;
        let rows = lines::rows(source, &options)?;
        doubts::examine(&rows, &Frame::new(source, &options, false)?, &options)
    };
    !off::lacks_only_its_keyword(source) && check().is_ok_and(|verdict| verdict == Verdict::Read(Vec::new()))
}

fn word(name: &str) -> io::Result<Cow<'_, str>> {
    let altered = Source::new(name.into()).text() != name;
    if name.is_empty() || name.trim() != name || name.contains(char::is_control) || altered {
        Err(io::Error::new(io::ErrorKind::InvalidInput, format!("the vertex name {name:?} cannot be written")))
    } else if is_integer(name) && unpadded(name).is_none() {
        Ok(name.into())
    } else {
        Ok(format!("\"{}\"", name.replace('"', "\"\"")).into())
    }
}
