//! The one error type, and the warning of a reader.

use std::fmt;
use std::time::Duration;

use bytesize::ByteSize;

/// `Result` with this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an input was refused. Elements appear by name, shapes as `(rows, columns)`.
///
/// `Debug` prints the message too, since that is what `?` in `main` and `unwrap` show.
#[derive(Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message shows what its fields mean")]
pub enum Error {
    /// The modulus of a prime field is not a prime, or is too large.
    #[error("{modulus} is not a prime below 2^63")]
    #[non_exhaustive]
    NotPrime { modulus: String },
    /// A run-time modulus was set a second time, to another prime.
    #[error("this run-time field is already GF({current}); use another slot for GF({requested})")]
    #[non_exhaustive]
    ModulusAlreadySet { current: u64, requested: u64 },
    /// A run-time field was used before its prime was set.
    #[error("`RuntimeFp<{slot}>` has no prime yet; call its `set_modulus` first")]
    #[non_exhaustive]
    ModulusNotSet { slot: usize },
    /// Text that does not name an element of the field.
    #[error("`{text}` is not a scalar of {field}: {cause}")]
    #[non_exhaustive]
    Scalar { text: String, field: String, cause: &'static str },
    /// A name that nothing has.
    #[error("unknown {kind} `{name}`{}", hint(.nearest))]
    #[non_exhaustive]
    UnknownName { kind: &'static str, name: String, nearest: Option<String> },
    /// Something was given twice.
    #[error("{what} is given twice")]
    #[non_exhaustive]
    Repeated { what: String },
    /// Something that is required was left out.
    #[error("{what} is missing")]
    #[non_exhaustive]
    Missing { what: String },
    /// The relations do not generate a partial order.
    #[error("the relations have a cycle: {}", .elements.join(" < "))]
    #[non_exhaustive]
    Cycle { elements: Vec<String> },
    /// Two elements had to be in order.
    #[error("`{lower}` is not at or below `{upper}`")]
    #[non_exhaustive]
    NotBelow { lower: String, upper: String },
    /// A subset does not contain everything above its elements.
    #[error("the set is not open: it has `{inside}` but not `{outside}` above it")]
    #[non_exhaustive]
    NotOpen { inside: String, outside: String },
    /// A subset does not contain everything below its elements.
    #[error("the set is not closed: it has `{inside}` but not `{outside}` below it")]
    #[non_exhaustive]
    NotClosed { inside: String, outside: String },
    /// A subset is not convex.
    #[error("the set is not locally closed: it has `{lower}` and `{upper}` but not `{between}` between them")]
    #[non_exhaustive]
    NotLocallyClosed { lower: String, between: String, upper: String },
    /// A map does not preserve the order.
    #[error(
        "the map is not monotone: `{lower}` < `{upper}`, but their images `{lower_image}` and `{upper_image}` are not in that order"
    )]
    #[non_exhaustive]
    NotMonotone { lower: String, upper: String, lower_image: String, upper_image: String },
    /// A map of vertices does not take simplices to simplices.
    #[error("the map is not simplicial: the simplex `{simplex}` goes to `{image}`, which is not a simplex")]
    #[non_exhaustive]
    NotSimplicial { simplex: String, image: String },
    /// Two values had to live on one poset.
    #[error("{what} are on different spaces")]
    #[non_exhaustive]
    DifferentSpaces { what: String },
    /// Two values whose fields are known only at run time had to have the same one.
    #[error("values over {first} and over {second} cannot be mixed")]
    #[doc(hidden)]
    #[non_exhaustive]
    DifferentFields { first: String, second: String },
    /// A value whose type is known only at run time has the wrong one.
    #[error("expected {expected}, but found {found}")]
    #[doc(hidden)]
    #[non_exhaustive]
    WrongType { expected: String, found: String },
    /// Two maps do not have the sources and targets that an operation needs.
    #[error("the maps do not fit: {cause}")]
    #[non_exhaustive]
    Mismatch { cause: &'static str },
    /// A matrix or vector has the wrong size.
    #[error("{what} must be {}×{}, but is {}×{}", .expected.0, .expected.1, .found.0, .found.1)]
    #[non_exhaustive]
    Shape { what: String, expected: (usize, usize), found: (usize, usize) },
    /// An index is past the end.
    #[error("there is no {what} {index}: there are only {len}, counted from 0")]
    #[non_exhaustive]
    OutOfRange { what: &'static str, index: usize, len: usize },
    /// A labeled matrix has an entry that its labels forbid.
    #[error(
        "an entry in a row labeled `{row}` and a column labeled `{column}` must be zero, since `{row}` is not at or below `{column}`"
    )]
    #[non_exhaustive]
    EntryAgainstOrder { row: String, column: String },
    /// A matrix or map has no inverse.
    #[error("{what} is not invertible")]
    #[non_exhaustive]
    NotInvertible { what: &'static str },
    /// The restrictions of a sheaf depend on the path.
    #[error("the restrictions do not commute: two paths from `{lower}` to `{upper}` give different maps")]
    #[non_exhaustive]
    NotCommutative { lower: String, upper: String },
    /// A map of sheaves does not commute with a restriction.
    #[error("the map is not natural: it does not commute with the restriction from `{lower}` to `{upper}`")]
    #[non_exhaustive]
    NotNatural { lower: String, upper: String },
    /// `d² ≠ 0`.
    #[error("not a complex: the differentials from degree {degree} and the next do not compose to zero at `{element}`")]
    #[non_exhaustive]
    NotAComplex { degree: i64, element: String },
    /// A graded map does not commute with the differentials.
    #[error("not a chain map: it does not commute with the differential from degree {degree} at `{element}`")]
    #[non_exhaustive]
    NotAChainMap { degree: i64, element: String },
    /// An object had to be in the heart of a t-structure.
    #[error(
        "the object is not perverse: its {part} at `{element}` has cohomology in degree {degree}, and the perversity there is {perversity}"
    )]
    #[non_exhaustive]
    NotPerverse { part: &'static str, element: String, degree: i64, perversity: i64 },
    /// An object had to have exactly one summand.
    #[error("the object is not indecomposable: it has {summands} summands")]
    #[non_exhaustive]
    NotIndecomposable { summands: usize },
    /// Two morphisms had to compose to zero.
    #[error("the bracket is not defined: the composite of its {pair} two morphisms is not zero")]
    #[non_exhaustive]
    CompositeNotZero { pair: &'static str },
    /// Some objects had to be an exceptional sequence. They are counted from 0.
    #[error("the sequence is not exceptional: RHom from object {from} to object {to} has the dimensions {dimensions}")]
    #[non_exhaustive]
    NotExceptional { from: usize, to: usize, dimensions: String },
    /// An object had to be tilting.
    #[error("the object is not tilting: {cause}")]
    #[non_exhaustive]
    NotTilting { cause: String },
    /// A poset had to have finitely many indecomposables up to shift.
    #[error("there are infinitely many indecomposables up to shift, since {cause}")]
    #[non_exhaustive]
    InfiniteType { cause: &'static str },
    /// An input breaks a hypothesis of the construction, which the message states.
    #[error("{cause}")]
    #[non_exhaustive]
    Invalid { cause: String, remedy: Option<Remedy> },
    /// An input is past one of the [`limits`](crate::limits).
    #[error("{what} is past the limit of {limit}")]
    #[non_exhaustive]
    Limit { what: String, limit: u64, remedy: Option<Remedy> },
    /// The work needs more bytes than its [budget](crate::budget) allows, or than the system gives.
    #[error("{stage} needs more memory than the limit of {}", ByteSize(*.limit).display().si())]
    #[non_exhaustive]
    OutOfMemory { stage: &'static str, limit: u64 },
    /// The work took longer than its [budget](crate::budget) allows.
    #[error("the time limit of {limit:?} ran out while {stage}")]
    #[non_exhaustive]
    OutOfTime { stage: &'static str, limit: Duration },
    /// The [budget](crate::budget) of the work was cancelled.
    #[error("cancelled while {stage}")]
    #[non_exhaustive]
    Cancelled { stage: &'static str },
    /// A file is broken or ambiguous.
    #[error("line {line}: {cause}")]
    #[non_exhaustive]
    Parse { line: usize, cause: String, remedy: Option<Remedy> },
    /// The system could not read or write a file.
    #[error("{path}: {cause}")]
    #[non_exhaustive]
    Io { path: String, cause: String },
    /// Another error, with the file, definition or question in which it arose.
    #[error("{place}: {error}")]
    #[non_exhaustive]
    Within { place: String, error: Box<Error> },
}

crate::debug_as_display!([] Error);

/// A sign that a file may mean something other than what was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// The line that shows it, counted from 1.
    pub line: usize,
    /// What is in doubt, and how it was read.
    pub cause: String,
    /// The option that settles it.
    pub remedy: Remedy,
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause)
    }
}

/// The option of a reader that would get past an error, or settle a warning. Each front end has its own name for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Remedy {
    /// Raise the limit on the number of faces.
    RaiseMaxFaces,
    /// Pick one of the file's lists by its name.
    PickList,
    /// Read the file as order relations.
    ReadRelations,
    /// Read the file as facets.
    ReadFacets,
    /// Say which format the file has.
    SetFormat,
    /// Say whether the first line is a header.
    SetHeader,
    /// Say whether the first column is to be skipped.
    SetIndexColumn,
    /// Say whether `-1` is padding.
    SetPadding,
    /// No option settles it. The cause says what to write in the file.
    EditFile,
}

fn hint(nearest: &Option<String>) -> String {
    nearest.as_ref().map_or_else(String::new, |name| format!("; did you mean `{name}`?"))
}

impl Error {
    /// The error itself, without the places that [`Error::Within`] adds.
    pub fn root(&self) -> &Error {
        match self {
            Error::Within { error, .. } => error.root(),
            other => other,
        }
    }

    /// The option that would help, if there is one.
    pub fn remedy(&self) -> Option<Remedy> {
        match self.root() {
            Error::Invalid { remedy, .. } | Error::Limit { remedy, .. } | Error::Parse { remedy, .. } => *remedy,
            _ => None,
        }
    }

    pub(crate) fn with_remedy(mut self, known: Remedy) -> Self {
        if let Error::Invalid { remedy, .. } | Error::Limit { remedy, .. } | Error::Parse { remedy, .. } = &mut self {
            *remedy = Some(known);
        }
        self
    }

    pub(crate) fn parse(line: usize, cause: impl Into<String>) -> Self {
        Error::Parse { line, cause: cause.into(), remedy: None }
    }

    pub(crate) fn within(self, place: impl Into<String>) -> Self {
        Error::Within { place: place.into(), error: Box::new(self) }
    }

    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Error::Invalid { cause: cause.into(), remedy: None }
    }

    /// An unknown name, with the nearest of the `known` ones if it is near enough to be a slip.
    pub(crate) fn unknown(kind: &'static str, name: &str, known: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        // Edit distance is quadratic, and an error should come quickly.
        const LONGEST: usize = 100;
        const MOST: usize = 100_000;
        let lower = name.to_lowercase();
        let slack = name.chars().count().div_ceil(3);
        let nearest = (known.into_iter().take(MOST))
            .filter(|other| name.len().max(other.as_ref().len()) <= LONGEST)
            .map(|other| (strsim::osa_distance(&lower, &other.as_ref().to_lowercase()), other))
            .filter(|(distance, _)| *distance <= slack)
            .min_by_key(|(distance, _)| *distance)
            .map(|(_, other)| other.as_ref().to_owned());
        Error::UnknownName { kind, name: name.to_owned(), nearest }
    }
}

pub(crate) fn check_shape(
    what: impl FnOnce() -> String,
    expected: (usize, usize),
    found: (usize, usize),
) -> Result<()> {
    if expected == found { Ok(()) } else { Err(Error::Shape { what: what(), expected, found }) }
}

pub(crate) fn check_index(what: &'static str, index: usize, len: usize) -> Result<()> {
    if index < len { Ok(()) } else { Err(Error::OutOfRange { what, index, len }) }
}

pub(crate) fn check_fit(fits: bool, cause: &'static str) -> Result<()> {
    if fits { Ok(()) } else { Err(Error::Mismatch { cause }) }
}
