//! Atomic writes: a file has its old content or all of the new.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, TempPath};

use super::io_error;
use crate::Result;

/// Content that waits beside its destination. Dropping it leaves nothing behind.
pub(super) struct Staged {
    temporary: TempPath,
    path: PathBuf,
}

impl Staged {
    pub(super) fn new(path: &Path, content: &[u8]) -> Result<Self> {
        let stage = || {
            let old = fs::metadata(path).ok();
            // A rename would replace a device or a protected file as readily as any other.
            if old.as_ref().is_some_and(|old| !old.is_file() || old.permissions().readonly()) {
                return Err(io::Error::other("it exists, and is not a regular file that can be written"));
            }
            // Opened here, since tempfile's own files are for their owner alone.
            let mut file = Builder::new().make_in(folder_of(path), |path| fs::File::create_new(path))?;
            if let Some(old) = old {
                file.as_file().set_permissions(old.permissions())?;
            }
            file.write_all(content)?;
            file.as_file().sync_all()?;
            Ok(Staged { temporary: file.into_temp_path(), path: path.to_owned() })
        };
        stage().map_err(|error| io_error(path, error))
    }

    pub(super) fn commit(self) -> Result<()> {
        self.temporary.persist(&self.path).map_err(|failure| io_error(&self.path, failure.error))
    }
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
