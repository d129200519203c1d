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
            where_offered(file.as_file().sync_all())?;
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
    where_offered(fs::File::open(folder).and_then(|folder| folder.sync_all()))
}

/// The outcome of a sync, which is no failure where there is no way to do one: on some network and FUSE file
/// systems, for a folder on Windows, and for a folder that may only be written.
fn where_offered(synced: io::Result<()>) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    /// macOS answers with ENOTSUP or ENOTTY on a network share, and Rust has no kind for either.
    const NOT_ON_MACOS: [Option<i32>; 2] = [Some(45), Some(25)];
    match synced {
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) => Ok(()),
        Err(error) if cfg!(target_os = "macos") && NOT_ON_MACOS.contains(&error.raw_os_error()) => Ok(()),
        outcome => outcome,
    }
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use rustix::io::Errno;

    use super::*;

    #[test]
    fn a_sync_that_is_not_offered_is_no_failure() {
        let device = fs::File::open("/dev/null").unwrap();
        assert!(device.sync_all().is_err() && where_offered(device.sync_all()).is_ok());
        let passes = |code: Errno| where_offered(Err(code.into())).is_ok();
        assert_eq!([Errno::NOSYS, Errno::OPNOTSUPP, Errno::IO, Errno::NOSPC].map(passes), [true, true, false, false]);
    }
}
