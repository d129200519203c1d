//! The `posheaf` command: output, hints and exit codes around calls of [`posheaf::io`].

mod arguments;
mod progress;

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::mem::ManuallyDrop;
use std::process::ExitCode;

use arguments::Command;
use clap::Parser;
use posheaf::io::{ReadOptions, Worksheet, read_space, resolve, write_facets};
use posheaf::{Error, limits};

fn main() -> ExitCode {
    let command = Command::parse();
    let message = match execute(&command) {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Ok(Err(error)) => format!("standard output: {error}"),
        Err(error) => match hint(&command, &error) {
            Some(hint) => format!("{error}\nhint: {hint}"),
            None => error.to_string(),
        },
    };
    // Standard error may be closed too, and then there is nobody to tell.
    let _ = writeln!(io::stderr(), "error: {message}");
    ExitCode::FAILURE
}

/// A refusal, or else how the printing went. Large values are left for the system to free.
fn execute(command: &Command) -> posheaf::Result<io::Result<()>> {
    match command {
        Command::Resolve { file, field, relations, name, max_faces, json } => {
            let mut options = ReadOptions::new().relations(*relations).max_faces(*max_faces);
            options.name.clone_from(name);
            let summary = progress::watch(|step| {
                step("reading the space");
                read_space(file, &options).map(|space| resolve(&ManuallyDrop::new(space), *field, step))
            })?;
            Ok(print(&summary, *json))
        }
        Command::Run { sheet, json } => {
            let answers = progress::watch(|step| {
                step("reading the worksheet");
                ManuallyDrop::new(Worksheet::read(sheet)?).run(step).map(ManuallyDrop::new)
            })?;
            Ok(print(&*answers, *json))
        }
        Command::Generate(shape) => {
            let complex = progress::watch(|step| {
                step("listing the faces");
                shape.complex().map(ManuallyDrop::new)
            })?;
            Ok(write_facets(&complex, io::stdout().lock()))
        }
    }
}

fn print(result: &(impl Display + serde::Serialize), json: bool) -> io::Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    if json {
        serde_json::to_writer(&mut output, result)?;
    } else {
        write!(output, "{result}")?;
    }
    writeln!(output)?;
    output.flush()
}

/// The flag or key that would help. The messages of the file readers cannot name it.
fn hint(command: &Command, error: &Error) -> Option<&'static str> {
    let (flag, key) = match error.root() {
        Error::Limit { what, limit, .. } if what.ends_with("of faces") || what.ends_with("of elements") => (*limit
            < limits::FACES_CEILING as u64)
            .then_some(("--max-faces N raises the limit", "for a space from a `file`, `max_faces` raises the limit"))?,
        Error::Invalid { cause, .. } if cause.contains("pick one by its name") => {
            ("--name NAME picks a list", "`name` beside `file` picks a list")
        }
        Error::Parse { cause, .. } if cause.contains("ask for relations") => {
            ("--relations reads order relations", "`format = \"relations\"` reads order relations")
        }
        Error::Parse { cause, .. } if cause.contains("holds fac") => ("leave out --relations", "leave out `format`"),
        _ => return None,
    };
    match command {
        Command::Resolve { .. } => Some(flag),
        Command::Run { .. } => Some(key),
        Command::Generate(_) => None,
    }
}
