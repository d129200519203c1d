//! The persistence of a file, over a field that is chosen at run time.

mod report;

use std::path::{Path, PathBuf};

pub use report::PersistenceReport;
use report::{ModuleReport, Part, Read, Report, ZigzagReport};

use super::OverField;
use crate::error::Warning;
use crate::files::write::{Staged, follow_links};
use crate::files::{Filtration, FiltrationFormat, read_with_format};
use crate::persistence::{GradedComplex, Zigzag};
use crate::{Degree, Error, Field, FieldChoice, Result};

/// What [`persistence`] is asked for. The default is only the barcode of a zigzag.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PersistenceOptions {
    /// The degree of the homology. A filtration needs it. For a zigzag it picks the bars that are listed.
    pub degree: Option<Degree>,
    /// Whether to decompose the module.
    pub decompose: bool,
    /// Whether to give cycles.
    pub cycles: bool,
    /// Where to write the minimal presentation, as scc2020.
    pub presentation: Option<PathBuf>,
    /// Where to draw the Betti numbers in two parameters, or else the persistence diagram.
    pub svg: Option<PathBuf>,
}

/// Does what `posheaf persistence` does. `progress` is told of each step as it starts, and `warn` of each
/// doubt about the file as soon as it is read. Files are written only when all the work is done, and never over
/// the input.
pub fn persistence(
    path: impl AsRef<Path>,
    field: FieldChoice,
    options: &PersistenceOptions,
    mut progress: impl FnMut(&str),
    mut warn: impl FnMut(&Warning),
) -> Result<PersistenceReport> {
    Work { path: path.as_ref(), field, options, progress: &mut progress, warn: &mut warn, files: Vec::new() }.start()
}

struct Work<'a> {
    path: &'a Path,
    field: FieldChoice,
    options: &'a PersistenceOptions,
    progress: &'a mut dyn FnMut(&str),
    warn: &'a mut dyn FnMut(&Warning),
    files: Vec<Staged>,
}

impl OverField for Work<'_> {
    type Output = Result<PersistenceReport>;

    fn run<F: Field>(mut self) -> Self::Output {
        (self.progress)("reading the filtration");
        let (filtration, format) = read_with_format::<F>(self.path)?;
        filtration.warnings().iter().for_each(&mut self.warn);
        let read = Read::new(format, &filtration);
        let report = match filtration {
            Filtration::Complex(complex) => Report::Module(self.of_complex(complex, format)?),
            Filtration::Zigzag(zigzag) => Report::Zigzag(self.of_zigzag::<F>(&zigzag)?),
        };
        self.files.into_iter().try_for_each(Staged::commit)?;
        Ok(PersistenceReport { read, report })
    }
}

impl Work<'_> {
    /// Not generic, so that the kernels are compiled here and not again for each caller.
    fn start(self) -> Result<PersistenceReport> {
        let mut seen = Vec::new();
        for path in
            [Some(self.path), self.options.presentation.as_deref(), self.options.svg.as_deref()].into_iter().flatten()
        {
            let file = follow_links(path).unwrap_or_else(|_| path.to_owned());
            let place =
                (crate::files::write::folder_of(&file).canonicalize().ok(), file.file_name().map(ToOwned::to_owned));
            if seen.contains(&place) {
                return Err(Error::Repeated {
                    what: format!("among the input and the outputs, the file {}", path.display()),
                });
            }
            seen.push(place);
        }
        self.field.run(self)
    }

    fn of_complex<F: Field>(&mut self, complex: GradedComplex<F>, format: FiltrationFormat) -> Result<ModuleReport> {
        let degree = self.options.degree.ok_or(Error::Missing { what: "the degree of the homology".to_owned() })?;
        if format == FiltrationFormat::Firep && degree != 1 {
            return Err(Error::invalid(
                "an FIRep has the grades for one module, in its middle term: that is degree 1, whichever homology it was made from",
            ));
        }
        (self.progress)("resolving the homology");
        let module = complex.homology(degree)?;
        drop(complex);
        let parameters = module.parameters().unwrap_or(1);
        if let Some(path) = &self.options.presentation {
            self.files.push(Staged::new(path, module.to_scc()?.as_bytes())?);
        }
        if let Some(path) = &self.options.svg {
            self.files.push(Staged::new(path, module.to_svg()?.as_bytes())?);
        }
        let mut report = ModuleReport::new(self.field, parameters, degree, Part::new(&module, self.options.cycles));
        if self.options.decompose {
            (self.progress)("decomposing");
            report.add_summands(&module.decompose()?, self.options.cycles);
        }
        Ok(report)
    }

    fn of_zigzag<F: Field>(&mut self, zigzag: &Zigzag) -> Result<ZigzagReport> {
        if self.options.presentation.is_some() {
            return Err(Error::invalid("a zigzag has no presentation to write"));
        }
        (self.progress)("reducing the zigzag");
        let barcode = zigzag.barcode::<F>();
        if let Some(path) = &self.options.svg {
            self.files.push(Staged::new(path, barcode.to_svg().as_bytes())?);
        }
        ZigzagReport::new(self.field, &barcode, self.options)
    }
}
