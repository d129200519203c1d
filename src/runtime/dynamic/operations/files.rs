//! Files, and what a front end does with any value.

use super::common::*;
use crate::FieldChoice;
use crate::error::{Remedy, Warning};
use crate::files::{self, FileSpace, Filtration, ReadOptions, saved};
use crate::runtime::dynamic::Argument;

fn space(read: FileSpace) -> Value {
    read.complex().cloned().map_or_else(|| Poset::from(read.clone()).into_value(), Output::into_value)
}

fn option_of(remedy: Remedy) -> Option<&'static str> {
    Some(match remedy {
        Remedy::SetHeader => "header",
        Remedy::SetIndexColumn => "index_column",
        Remedy::SetPadding => "padding",
        Remedy::ReadRelations | Remedy::ReadFacets => "relations",
        Remedy::RaiseMaxFaces => "max_faces",
        Remedy::PickList => "name",
        Remedy::SetFormat => "format",
        Remedy::EditFile => return None,
    })
}

/// The text of each warning, with the option that settles it.
fn doubts(warnings: &[Warning]) -> Vec<String> {
    let text = |warning: &Warning| match option_of(warning.remedy) {
        Some(option) => format!("{warning}; the option `{option}` settles it"),
        None => warning.to_string(),
    };
    warnings.iter().map(text).collect()
}

/// A limit stays one, and so keeps its class of exception.
fn with_option(error: Error) -> Error {
    match error.remedy().filter(|&remedy| remedy != Remedy::RaiseMaxFaces).and_then(option_of) {
        Some(option) => Error::invalid(format!("{error} (see the option `{option}`)")),
        None => error,
    }
}

/// An object or a morphism in the saved format.
fn content<F: Field>(value: &Value) -> Result<Vec<u8>> {
    match Morphism::<F>::read(value) {
        Ok(morphism) => saved::content(&morphism),
        Err(_) => saved::content(&Derived::<F>::read(value)?),
    }
}

/// An object or a morphism, over the field that the file names.
struct Load<'a>(&'a str, bool);

impl crate::runtime::OverField for Load<'_> {
    type Output = Result<Value>;

    fn run<F: Field>(self) -> Result<Value> {
        let Load(text, is_morphism) = self;
        Ok(if is_morphism {
            saved::parse::<Morphism<F>>(text)?.into_value()
        } else {
            saved::parse::<Derived<F>>(text)?.into_value()
        })
    }
}

table! {
    "io" {
        /// A complex or a poset from the content of a file, and the warnings.
        _parse_space(
            content: Content, relations: bool, name: Option<String>, max_faces: Option<usize>, format: Option<String>,
            header: Option<bool>, index_column: Option<bool>, padding: Option<bool>, separator: Option<String>
        ) -> (Value, Vec<String>) => {
            let mut options = ReadOptions::new().relations(relations);
            options.name = name;
            options.max_faces = max_faces.unwrap_or(options.max_faces);
            options.format = format.map(|name| name.parse()).transpose()?;
            (options.header, options.index_column, options.padding) = (header, index_column, padding);
            let character = |text: String| text.parse().map_err(|_| Error::invalid("the separator must be one character"));
            options.separator = separator.map(character).transpose()?;
            let read = files::parse_space(content.0, &options).map_err(with_option)?;
            let warnings = doubts(read.warnings());
            (space(read), warnings)
        };
        /// A graded complex or a zigzag. The package wraps this to give the warnings, and pickles name it.
        parse_filtration(content: Content, field: Over<F>) -> Value => match files::parse_filtration::<F>(content.0)? {
            Filtration::Complex(complex) => complex.into_value(),
            Filtration::Zigzag(zigzag) => zigzag.into_value(),
        };
        /// The warnings about the file that a complex was read from.
        _warnings(complex: crate::persistence::GradedComplex<F>) -> Vec<String> => doubts(&complex.warnings);
        /// An object or a morphism in the saved format.
        _dumps(value: Value) -> Content => Content(content::<F>(&value)?);
        /// What `_dumps` gave.
        _loads(content: Content) -> Value => {
            let text = files::decode(&content.0)?;
            let (kind, field) = saved::kind_and_field(&text)?;
            field.parse::<FieldChoice>()?.run(Load(&text, kind == "morphism"))?
        };
        /// Replaces a file in one step by an object or a morphism.
        _save(value: Value, path: String) -> () => files::write::Staged::new(path.as_ref(), &content::<F>(&value)?)?.commit()?;
        /// The text of a value, which is a summary of a large one unless all is asked for.
        _text(value: Object, whole: bool) -> String => {
            value.check_field(Some(FieldChoice::of::<F>()))?;
            if whole { format!("{:#?}", value.content) } else { format!("{:?}", value.content) }
        };
        /// The media type and the content of its picture, if it has one and is not too large.
        _rich(value: Object) -> Option<(String, String)> => {
            value.check_field(Some(FieldChoice::of::<F>()))?;
            value.and_parents().find_map(|content| content.rich()).map(|rich| (rich.media_type.to_owned(), rich.content))
        };
        /// Whether two values are equal, as what they finally dereference to.
        _equals(first: Object, second: Object) -> bool => {
            [&first, &second].into_iter().try_for_each(|value| value.check_field(Some(FieldChoice::of::<F>())))?;
            let roots = first.and_parents().last().zip(second.and_parents().last());
            roots.and_then(|(first, second)| first.equals(second)).unwrap_or(false)
        };
        /// The complex whose faces these are.
        _as_complex(faces: SimplicialComplex) -> SimplicialComplex => faces;
    }
}
