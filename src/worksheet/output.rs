//! The files that a worksheet writes. It may come from anyone, so they stay within its folder.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use crate::files::io_error;
use crate::files::write::{Staged, folder_of, follow_links};
use crate::{Error, Result};

pub(super) struct Files<'a> {
    folder: &'a Path,
    inputs: FxHashSet<PathBuf>,
    claimed: FxHashSet<PathBuf>,
}

/// One spelling for each file, whether or not it exists yet.
fn identity(path: &Path) -> Result<PathBuf> {
    // Even a link that leads nowhere is written through.
    let path = &follow_links(path).map_err(|error| io_error(path, error))?;
    let new = |_| Ok(folder_of(path).canonicalize()?.join(path.file_name().unwrap_or_default()));
    path.canonicalize().or_else(new).map_err(|error| io_error(folder_of(path), error))
}

impl<'a> Files<'a> {
    pub(super) fn new(folder: &'a Path, inputs: &[PathBuf]) -> Self {
        let inputs = inputs.iter().filter_map(|path| identity(path).ok()).collect();
        Files { folder, inputs, claimed: FxHashSet::default() }
    }

    /// Checks a name before any work is done.
    pub(super) fn claim(&mut self, name: &str) -> Result<()> {
        let given = self.folder.join(name);
        let (path, home) = (identity(&given)?, identity(self.folder)?);
        let fault = if !path.starts_with(&home) || !identity(folder_of(&given))?.starts_with(&home) {
            "it is outside the folder of the worksheet"
        } else if self.inputs.contains(&path) {
            "the worksheet reads it"
        } else if path.is_dir() || name.ends_with(std::path::is_separator) {
            "it is a folder"
        } else if !self.claimed.insert(path) {
            "another question writes it"
        } else {
            return Ok(());
        };
        Err(Error::invalid(format!("`{name}` cannot be written: {fault}")))
    }

    /// All the contents are on disk before the first file is replaced.
    pub(super) fn write(self, files: impl Iterator<Item = (String, Vec<u8>)>) -> Result<()> {
        let staged = files.map(|(name, content)| Staged::new(&self.folder.join(name), &content));
        staged.collect::<Result<Vec<_>>>()?.into_iter().try_for_each(Staged::commit)
    }
}
