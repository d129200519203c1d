//! Worksheets: named spaces, maps, objects and morphisms, and questions about them.
//!
//! Each section has a module that reads a definition into a job. A plan reads them all, so every
//! fault of spelling shows before any work, and then runs the jobs that the questions need.

mod answer;
mod definition;
mod maps;
mod matrices;
mod microlocal;
mod morphisms;
mod node;
mod objects;
mod operands;
mod operations;
mod output;
mod pictures;
mod plan;
mod questions;
mod spaces;
mod syntax;
mod values;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use answer::{Answer, Answers};
use node::Node;
use plan::Plan;
use syntax::Tree;
use values::Section;

use crate::files::write::folder_of;
use crate::files::{decode, describe, read_bytes};
use crate::runtime::OverField;
use crate::{Field, FieldChoice, Result};

/// A computation written down as TOML or JSON. `docs/command.md` lists what it can define and ask.
///
/// ```
/// let sheet = posheaf::io::Worksheet::parse(r#"
///     field = 3
///     spaces.circle = { facets = [[0, 1], [1, 2], [0, 2]] }
///     objects.k = { constant = "circle" }
///     ask.betti = { hypercohomology = "k" }
/// "#)?;
/// assert_eq!(sheet.run(|_| ())?.get("betti").unwrap().to_string(), "{0: 1, 1: 1}");
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Worksheet {
    tree: Arc<Tree>,
    field: FieldChoice,
    folder: PathBuf,
    path: Option<PathBuf>,
}

impl Worksheet {
    /// Reads the file at `path`, or standard input for `-`, as [`parse`](Self::parse) does. The
    /// paths in it are relative to its folder, and errors name it.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let sheet = Self::parse(read_bytes(path)?).map_err(|error| error.within(describe(path)))?;
        Ok(Worksheet { folder: folder_of(path).to_owned(), path: Some(path.to_owned()), ..sheet })
    }

    /// Checks the keys, names and scalars of every definition, and that none is circular. Nothing is
    /// computed yet. The paths in it are relative to the current folder.
    pub fn parse(content: impl AsRef<[u8]>) -> Result<Self> {
        let text = decode(content.as_ref())?.into_owned();
        drop(content);
        Self::from_text(text)
    }

    fn from_text(text: String) -> Result<Self> {
        let tree = Arc::new(syntax::parse(text)?);
        let field =
            Node::root(&tree).with_keys(&[&["field"][..], &Section::ALL.map(Section::key)].concat())?.at("field")?;
        let name = field.name().map_err(|_| field.expected("a field: a prime, or \"Q\""))?;
        let field = name.parse().map_err(|error| field.locate(error))?;
        let sheet = Worksheet { tree, field, folder: ".".into(), path: None };
        sheet.start(None).map(|_| sheet)
    }

    fn root(&self) -> Node<'_> {
        Node::root(&self.tree)
    }

    /// The field of coefficients.
    pub fn field(&self) -> FieldChoice {
        self.field
    }

    /// Computes what the questions need, each definition once, and tells `progress` of each as it
    /// starts. Files are written only once every question has its answer.
    pub fn run(&self, mut progress: impl FnMut(&str)) -> Result<Answers> {
        self.start(Some(&mut progress)).map_err(|error| match &self.path {
            Some(path) => error.within(describe(path)),
            None => error,
        })
    }

    fn start(&self, progress: Option<&mut dyn FnMut(&str)>) -> Result<Answers> {
        self.field.run(Work { sheet: self, progress })
    }
}

/// A plan holds scalars, so it lives within one call over the field. Without `progress` it is only made.
struct Work<'a, 'p> {
    sheet: &'a Worksheet,
    progress: Option<&'p mut dyn FnMut(&str)>,
}

impl OverField for Work<'_, '_> {
    type Output = Result<Answers>;

    fn run<F: Field>(self) -> Self::Output {
        let plan = Plan::new(self.sheet, plan::read::<F>)?;
        let mut answers =
            Answers { field: self.sheet.field, read: Vec::new(), answers: Vec::new(), warnings: Vec::new() };
        if let Some(progress) = self.progress {
            plan.run(progress, &mut answers)?;
        }
        Ok(answers)
    }
}
