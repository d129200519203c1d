//! Values that are computed when they are first asked for.

use std::sync::OnceLock;

/// A lazy value that holds no lock while it is computed.
///
/// A thread that waits for parallel work runs other jobs meanwhile, and one of those may ask for the
/// same value. Under a lock it would wait for itself. So each thread that finds no value computes
/// one, and the first to finish keeps it. They all compute the same.
#[derive(Clone)]
pub(crate) struct Memo<T>(OnceLock<T>);

impl<T> Memo<T> {
    pub(crate) const fn new() -> Self {
        Memo(OnceLock::new())
    }

    pub(crate) fn if_known(&self) -> Option<&T> {
        self.0.get()
    }

    #[inline]
    pub(crate) fn get_or_compute(&self, compute: impl FnOnce() -> T) -> &T {
        if let Some(value) = self.0.get() {
            return value;
        }
        let value = compute();
        #[expect(clippy::disallowed_methods, reason = "the work is done")]
        self.0.get_or_init(|| value)
    }
}
