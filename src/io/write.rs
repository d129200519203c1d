//! Atomic, durable writes: a file has its old content or all of the new, even after a crash.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, TempPath};

use super::io_error;
use crate::Result;

/// Content that waits beside its destination. Dropping it leaves nothing behind.
pub(crate) struct Staged {
    temporary: TempPath,
    destination: PathBuf,
    /// As the user gave it, for errors.
    path: PathBuf,
}

impl Staged {
    pub(crate) fn new(path: &Path, content: &[u8]) -> Result<Self> {
        let stage = || {
            let destination = follow_links(path)?;
            let old = fs::metadata(path).ok();
            // A rename would replace a device or a protected file as readily as any other.
            if old.as_ref().is_some_and(|old| !old.is_file() || old.permissions().readonly()) {
                return Err(io::Error::other("it exists, and is not a regular file that can be written"));
            }
            // Opened here, since tempfile's own files are for their owner alone.
            let mut file = Builder::new().make_in(folder_of(&destination), |path| fs::File::create_new(path))?;
            if let Some(old) = old {
                file.as_file().set_permissions(old.permissions())?;
            }
            file.write_all(content)?;
            file.as_file().sync_all()?;
            Ok(Staged { temporary: file.into_temp_path(), destination, path: path.to_owned() })
        };
        stage().map_err(|error| io_error(path, error))
    }

    pub(crate) fn commit(self) -> Result<()> {
        let renamed = self.temporary.persist(&self.destination).map_err(|failure| failure.error);
        renamed.and_then(|()| sync_folder(folder_of(&self.destination))).map_err(|error| io_error(&self.path, error))
    }
}

/// The file that writing to `path` reaches. Unlike `canonicalize`, it need not exist yet.
pub(crate) fn follow_links(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if !path.is_symlink() {
            return Ok(path);
        }
        path = folder_of(&path).join(fs::read_link(&path)?);
    }
    Err(io::Error::other("its symbolic links go round in a circle"))
}

/// A rename is on the disk only once its folder is.
fn sync_folder(folder: &Path) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    match fs::File::open(folder).and_then(|folder| folder.sync_all()) {
        // Windows, some file systems, and a folder that may only be written offer no way to do it.
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) => Ok(()),
        result => result,
    }
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
