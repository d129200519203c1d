//! A prime that holds for the length of one call, so that one copy of the kernels serves any number
//! of primes. It is private because its values must not outlive the call.

use std::cell::Cell;

use super::prime::{Fp, sealed};

thread_local! {
    static MODULUS: Cell<u64> = const { Cell::new(0) };
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Scoped;

pub(crate) type ScopedFp = Fp<Scoped>;

impl sealed::Value for Scoped {
    const IS_PRECOMPILED: bool = true;

    #[inline]
    fn value() -> u64 {
        current()
    }
}

#[inline]
pub(crate) fn current() -> u64 {
    MODULUS.get()
}

/// Runs `work` with `p` as this thread's prime. `parallel` hands it on to other threads.
pub(crate) fn with<T>(p: u64, work: impl FnOnce() -> T) -> T {
    struct Restore(u64);
    impl Drop for Restore {
        fn drop(&mut self) {
            MODULUS.set(self.0);
        }
    }
    let _restore = Restore(MODULUS.replace(p));
    work()
}
