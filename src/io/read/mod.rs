//! Spaces from files, whose format is told by their content.
//!
//! | Files | Job |
//! |---|---|
//! | `options.rs`, `space.rs` | what goes in, and what comes out |
//! | `text.rs`, `source.rs`, `names.rs`, `rows.rs` | bytes to text, words to names, and rows of names to a space |
//! | `signatures.rs` | the formats that are named and not read |
//! | `table/` | one facet or relation to a line |
//! | `terms.rs`, `brackets.rs`, `languages.rs` | lists: their syntax, their meaning, and what languages print around them |
//! | `tuples.rs` | edges between tuples |
//! | `polymake.rs`, `dot.rs`, `mesh/` | the formats with a signature |
//! | `filtration/` | the files of persistence |

mod brackets;
mod dot;
mod filtration;
mod languages;
mod mesh;
mod names;
mod options;
mod polymake;
mod rows;
mod signatures;
mod source;
mod space;
mod table;
mod terms;
mod text;
mod tuples;

use std::path::Path;

pub use filtration::{Filtration, parse_filtration, read_filtration};
pub(crate) use filtration::{Format as FiltrationFormat, read_with_format};
use mesh::{obj, off, ply};
pub use options::{Format, ReadOptions};
use source::Source;
use space::Content;
pub use space::{FileSpace, Reading};
pub use table::write_facets;
pub(crate) use text::{decode, describe, read_bytes};

use crate::error::{Remedy, Warning};
use crate::{Error, Result};

/// Reads the file at `path`, or standard input for `-`, as [`parse_space`] does. Errors name the file.
pub fn read_space(path: impl AsRef<Path>, options: &ReadOptions) -> Result<FileSpace> {
    let path = path.as_ref();
    parse_space(read_bytes(path)?, options).map_err(|error| error.within(describe(path)))
}

/// The space in the content of a file in any [`Format`], which may be gzipped. What is broken is refused
/// with its line. What may mean something else is refused, or is read with a [warning](FileSpace::warnings).
///
/// ```
/// use posheaf::io::{ReadOptions, parse_space};
/// let circle = parse_space("0 1\n1 2\n0 2\n", &ReadOptions::new())?;
/// assert_eq!(circle, parse_space("facets := [[0, 1], [1, 2], [0, 2]];", &ReadOptions::new())?);
/// assert_eq!(circle.complex().unwrap().f_vector(), [3, 3]);
///
/// let chain = parse_space("a < b < c", &ReadOptions::new().relations(true))?;
/// assert!(chain.element("a")? < chain.element("c")?);
///
/// let numbered = "0,5,6\n1,6,7\n2,5,7\n";
/// assert_eq!(parse_space(numbered, &ReadOptions::new())?.warnings().len(), 1);
/// assert_eq!(parse_space(numbered, &ReadOptions::new().index_column(true))?.len(), 6);
/// # Ok::<(), posheaf::Error>(())
/// ```
pub fn parse_space(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Result<FileSpace> {
    parse(bytes.as_ref(), options)
}

fn parse(bytes: &[u8], options: &ReadOptions) -> Result<FileSpace> {
    let (bytes, format) = (text::unpack(bytes)?, options.known_format()?);
    if format == Some(Format::Ply) || (format.is_none() && ply::starts(&bytes)) {
        check_options(Format::Ply, options)?;
        return Ok(FileSpace { content: ply::read(&bytes, options)?, format: Format::Ply, warnings: Vec::new() });
    }
    if format.is_none() {
        signatures::refuse_binary(&bytes)?;
    }
    off::refuse_binary(&bytes)?;
    let source = Source::new(decode(&bytes)?);
    if format.is_none() && !table::says_all_is_data(&source) {
        signatures::refuse_text(&source)?;
    }
    let error = match read_text(&source, format, options) {
        Err(error) if matches!(format, None | Some(Format::Lists)) && !matches!(error.root(), Error::Limit { .. }) => {
            error
        }
        outcome => return outcome,
    };
    brackets::refuse_ideals(&source)?;
    // Only now, so that a file that can be read as it stands is never changed.
    let Some(cleaned) = languages::cleaned(&source)? else { return Err(error) };
    let space = read_text(&Source::new(cleaned.into()), None, options)?;
    // A printed matrix is a table once its frame is gone.
    Ok(if space.format == Format::Table { FileSpace { format: Format::Lists, ..space } } else { space })
}

fn read_text(source: &Source, format: Option<Format>, options: &ReadOptions) -> Result<FileSpace> {
    let Some(first) = source.lines().next() else {
        return Err(Error::invalid("the file is empty, or has only comments"));
    };
    let mut warnings = Vec::new();
    if let Some(content) = tuples::read(source, options, &mut warnings) {
        return Ok(FileSpace { content: content?, format: Format::Table, warnings });
    }
    let format = format.map_or_else(|| recognised(source, first, options), Ok)?;
    check_options(format, options).map_err(|error| match error {
        Error::Invalid { cause, remedy: Some(remedy) } => source.error(first, cause).with_remedy(remedy),
        other => other,
    })?;
    let content = match format {
        Format::Table => table::read(source, options, &mut warnings)?,
        Format::Lists => brackets::read(&source.joined(), options)?,
        Format::Polymake if !polymake::is_json(source.from(first)) => polymake::read_plain(source, options)?,
        Format::Polymake | Format::Oscar => polymake::read_json(source, format, options)?,
        Format::Off => off::read(source, options, &mut warnings)?,
        Format::Obj => obj::read(source, options)?,
        Format::Dot => dot::read(source, options, &mut warnings)?,
        Format::Ply => ply::read(source.text().as_bytes(), options)?,
    };
    Ok(FileSpace { content, format, warnings })
}

/// The format of a text whose `first` line is this.
fn recognised(source: &Source, first: &str, options: &ReadOptions) -> Result<Format> {
    Ok(
        if off::starts(first)
            || (!options.relations && off::lacks_only_its_keyword(source) && !table::says_all_is_data(source))
        {
            Format::Off
        } else if polymake::is_json(source.from(first)) {
            if polymake::is_oscar(source) { Format::Oscar } else { Format::Polymake }
        } else if polymake::is_plain(source) {
            Format::Polymake
        } else if dot::starts(source) {
            Format::Dot
        } else if obj::starts(source) {
            Format::Obj
        } else if brackets::starts(source, first, options)? {
            Format::Lists
        } else {
            Format::Table
        },
    )
}

fn check_options(format: Format, options: &ReadOptions) -> Result<()> {
    if options.relations && !matches!(format, Format::Table | Format::Lists | Format::Dot) {
        let cause = format!("a file in the format `{format}` holds faces, not order relations");
        return Err(Error::invalid(cause).with_remedy(Remedy::ReadFacets));
    }
    match &options.name {
        Some(name) if format != Format::Lists => {
            Err(Error::invalid(format!("`{name}` cannot be picked: the file has no named lists")))
        }
        _ => Ok(()),
    }
}
