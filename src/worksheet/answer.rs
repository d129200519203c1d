//! Answers, as JSON for programs and as text for people. They hold no element of a field.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::error::Warning;
use crate::files::Reading;
use crate::{Element, FieldChoice, GradedDimension};

/// What a [`Worksheet`](super::Worksheet) finds. It serializes as `posheaf run --json` prints it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Answers {
    pub(super) field: FieldChoice,
    /// The spaces that came from files.
    #[serde(serialize_with = "as_map", skip_serializing_if = "Vec::is_empty")]
    pub(super) read: Vec<(String, Reading)>,
    #[serde(skip)]
    pub(super) warnings: Vec<(String, Warning)>,
    #[serde(serialize_with = "as_map")]
    pub(super) answers: Vec<(String, Answer)>,
}

impl Answers {
    /// The field of coefficients.
    pub fn field(&self) -> FieldChoice {
        self.field
    }

    /// The answer to the question of this name.
    pub fn get(&self, question: &str) -> Option<&Answer> {
        self.iter().find(|(name, _)| *name == question).map(|(_, answer)| answer)
    }

    /// The name of each question with its answer, in the order of the worksheet.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &Answer)> {
        self.answers.iter().map(|(name, answer)| (&**name, answer))
    }

    /// What is in doubt about the files that were read, each with the name of its space.
    pub fn warnings(&self) -> impl ExactSizeIterator<Item = (&str, &Warning)> {
        self.warnings.iter().map(|(name, warning)| (&**name, warning))
    }
}

/// The answer to one question. Print it, or take it apart with `serde_json::to_value`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct Answer {
    data: Data,
    /// For people, where the data would read badly.
    #[serde(skip)]
    text: Option<String>,
    /// A name and a content, until they are written.
    #[serde(skip)]
    pub(super) file: Option<(String, Vec<u8>)>,
}

impl Answer {
    pub(super) fn new(data: impl Into<Data>) -> Self {
        Answer { data: data.into(), text: None, file: None }
    }

    pub(super) fn shown_as(self, text: String) -> Self {
        Answer { text: Some(text), ..self }
    }

    pub(super) fn written(name: &str, content: Vec<u8>) -> Self {
        let answer = Answer::new(Data::table([("file", name)])).shown_as(format!("written to {name}"));
        Answer { file: Some((name.to_owned(), content)), ..answer }
    }
}

/// JSON whose tables keep their order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub(super) enum Data {
    Bool(bool),
    Integer(i64),
    Text(String),
    Graded(GradedDimension),
    List(Vec<Data>),
    Table(#[serde(serialize_with = "as_map")] Vec<(String, Data)>),
}

fn as_map<S: Serializer>(entries: &[(String, impl Serialize)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(entries.iter().map(|(key, value)| (key, value)))
}

impl Data {
    pub(super) fn list(items: impl IntoIterator<Item = impl Into<Data>>) -> Self {
        Data::List(items.into_iter().map(Into::into).collect())
    }

    pub(super) fn table(entries: impl IntoIterator<Item = (impl ToString, impl Into<Data>)>) -> Self {
        Data::Table(entries.into_iter().map(|(key, value)| (key.to_string(), value.into())).collect())
    }
}

macro_rules! data_from {
    ($($value:ident: $type:ty => $data:expr),*) => {$(
        impl From<$type> for Data {
            fn from($value: $type) -> Self {
                $data
            }
        }
    )*};
}

data_from!(
    truth: bool => Data::Bool(truth),
    n: i64 => Data::Integer(n),
    n: usize => Data::Integer(n as i64),
    text: &str => Data::Text(text.to_owned()),
    text: String => Data::Text(text),
    x: Element => Data::Text(x.name()),
    pair: (Element, Element) => Data::list([pair.0, pair.1]),
    dimensions: GradedDimension => Data::Graded(dimensions)
);

/// On one line.
impl fmt::Display for Data {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let join = |parts: Vec<String>| parts.join(", ");
        match self {
            Data::Bool(truth) => truth.fmt(f),
            Data::Integer(n) => n.fmt(f),
            Data::Text(text) => text.fmt(f),
            Data::Graded(dimensions) => dimensions.fmt(f),
            Data::List(items) => write!(f, "[{}]", join(items.iter().map(Data::to_string).collect())),
            Data::Table(entries) => {
                write!(f, "{{{}}}", join(entries.iter().map(|(key, value)| format!("{key}: {value}")).collect()))
            }
        }
    }
}

/// All of it, with a line for each entry of a table or of a list of them.
impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<_> = match (&self.text, &self.data) {
            (Some(text), _) => return f.write_str(text),
            (_, Data::Table(entries)) if entries.len() > 1 => {
                entries.iter().map(|(key, value)| format!("{key}: {value}")).collect()
            }
            (_, Data::List(items)) if matches!(items[..], [Data::Table(_) | Data::List(_), _, ..]) => {
                items.iter().map(Data::to_string).collect()
            }
            (_, data) => return data.fmt(f),
        };
        f.write_str(&lines.join("\n"))
    }
}

impl fmt::Display for Answers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "over {}", self.field)?;
        for (name, reading) in &self.read {
            write!(f, "\nread `{name}`: {reading}")?;
        }
        for (name, answer) in self.iter() {
            let text = answer.to_string();
            write!(f, "\n{name}:")?;
            let lead = if text.contains('\n') { "\n  " } else { " " };
            text.lines().try_for_each(|line| write!(f, "{lead}{line}"))?;
        }
        Ok(())
    }
}
