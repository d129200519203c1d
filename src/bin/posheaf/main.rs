//! The `posheaf` command: output, hints and exit codes around calls of [`posheaf::io`].

mod arguments;
mod generate;
mod hints;
mod progress;

use std::fmt::{self, Display};
use std::io::{self, BufWriter, Write};
use std::mem::ManuallyDrop;
use std::path::Path;
use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::Parser;
use posheaf::budget::Budget;
use posheaf::command::{PersistenceOptions, persistence};
use posheaf::io::{Reading, Summary, Warning, Worksheet, read_space, resolve};

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let message = match execute(&arguments.command, arguments.budget()) {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Ok(Err(error)) => format!("standard output: {error}"),
        Err(error) => match hints::hint(&arguments.command, &error) {
            Some(hint) => format!("{error}\nhint: {hint}"),
            None => error.to_string(),
        },
    };
    // Standard error may be closed too, and then there is nobody to tell.
    let _ = writeln!(io::stderr(), "error: {message}");
    ExitCode::FAILURE
}

/// A refusal, or else how the printing went. Large values are left for the system to free.
fn execute(command: &Command, budget: Budget) -> posheaf::Result<io::Result<()>> {
    match command {
        Command::Resolve { file, field, json, reading } => {
            let resolved = progress::watch(budget, |step| {
                step("reading the space");
                let space = ManuallyDrop::new(read_space(file, &reading.options())?);
                // At once, since the work on a misread space may be long.
                space.warnings().iter().for_each(|warning| hints::warn(command, name_of(file), warning));
                Ok(Resolved { read: space.reading(), summary: resolve(&space, *field, step) })
            })?;
            Ok(print(&resolved, *json))
        }
        Command::Run { sheet, json } => {
            let answers = progress::watch(budget, |step| {
                step("reading the worksheet");
                ManuallyDrop::new(Worksheet::read(sheet)?).run(step).map(ManuallyDrop::new)
            })?;
            answers
                .warnings()
                .for_each(|(name, warning)| hints::warn(command, format!("the file of space `{name}`"), warning));
            Ok(print(&*answers, *json))
        }
        Command::Persistence { file, field, degree, decompose, cycles, presentation, svg, json } => {
            let mut options = PersistenceOptions::default();
            options.degree = degree.map(Into::into);
            options.decompose = *decompose;
            options.cycles = *cycles;
            options.presentation.clone_from(presentation);
            options.svg.clone_from(svg);
            let warn = |warning: &Warning| hints::warn(command, name_of(file), warning);
            let report =
                progress::watch(budget, |step| persistence(file, *field, &options, step, warn).map(ManuallyDrop::new))?;
            Ok(print(&*report, *json))
        }
        Command::Generate(shape) => {
            let space = progress::watch(budget, |step| {
                step("building the space");
                shape.build().map(ManuallyDrop::new)
            })?;
            Ok(space.write(io::stdout().lock()))
        }
    }
}

fn name_of(file: &Path) -> String {
    if file == Path::new("-") { "standard input".to_owned() } else { file.display().to_string() }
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

#[derive(serde::Serialize)]
struct Resolved {
    read: Reading,
    #[serde(flatten)]
    summary: Summary,
}

impl Display for Resolved {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "read: {}\n{}", self.read, self.summary)
    }
}
