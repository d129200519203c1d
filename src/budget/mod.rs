//! Limits on memory and time, cancellation, and progress, for any computation of this crate.
//!
//! ```
//! use posheaf::budget::Budget;
//! use posheaf::{Derived, Error, Gf2, SimplicialComplex};
//! let torus = SimplicialComplex::torus(2, 30)?;
//! let betti = || Ok(Derived::<Gf2>::constant(&torus).hypercohomology());
//!
//! let budget = Budget::new().memory(2_000_000_000).time(std::time::Duration::from_secs(60));
//! assert_eq!(budget.run(betti)?, [(0, 1), (1, 2), (2, 1)].into());
//!
//! budget.cancel(); // usually from another thread
//! assert!(matches!(budget.run(betti), Err(Error::Cancelled { .. })));
//! # Ok::<(), Error>(())
//! ```
//!
//! Work is stopped by unwinding to [`Budget::run`], so calls that return no `Result` are stopped
//! too. Nothing is printed, and the panic hook is not called. Values are immutable and store only
//! finished results, so all of them can be used again. A program that is built with
//! `panic = "abort"` cannot unwind: it prints the error and ends.

mod checkpoint;
mod memory;
mod run;
mod system;

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

pub(crate) use checkpoint::{
    Context, Stage, catch_panic, check_memory, filled, need, or_refuse, push, refuse, reserve, sort_by_cached_key,
    sort_by_key, step,
};

use crate::Result;

/// What a computation may spend. A clone has the same limits, and cancelling one cancels both.
///
/// In a parallel loop, each item can have a run of its own, as in
/// `objects.par_iter().map(|a| budget.run(|| a.decompose()))`. For one run around the whole loop,
/// use [`run_parallel`](Self::run_parallel).
#[derive(Clone, Default)]
pub struct Budget {
    memory: Option<u64>,
    time: Option<Duration>,
    cancelled: Arc<AtomicBool>,
    listener: Option<Listener>,
    /// Whether the work stays on its thread, and is stopped at any large allocation.
    is_brief: bool,
}

type Listener = Arc<dyn Fn(&Progress) + Send + Sync>;

/// How far a computation is. An operation goes through several stages, and may return to one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, such as `resolving`. The words are for people, and may change.
    pub stage: &'static str,
    /// The items of this stage that are finished. They need not take equally long.
    pub done: usize,
    /// All its items, or 0 if their number is not known.
    pub total: usize,
}

impl Budget {
    /// No limit on time, and the memory that the process can really get: the least that the free
    /// physical memory, its control groups and its limit on address space allow, less a margin.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lets the process grow by this many bytes during each [`run`](Self::run), whatever is free.
    /// The system measures the whole process, so the work of your other threads counts too.
    #[must_use]
    pub fn memory(self, bytes: u64) -> Self {
        Budget { memory: Some(bytes), ..self }
    }

    /// Lets each [`run`](Self::run) take this long, by the clock on the wall.
    #[must_use]
    pub fn time(self, limit: Duration) -> Self {
        Budget { time: Some(limit), ..self }
    }

    /// Tells `listener` how far long work is, at most twenty times a second and from any of the
    /// threads that do the work.
    #[must_use]
    pub fn on_progress(self, listener: impl Fn(&Progress) + Send + Sync + 'static) -> Self {
        Budget { listener: Some(Arc::new(listener)), ..self }
    }

    /// Stops every run of this budget within a fraction of a second, and refuses later ones.
    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// The result of `work`, or else [`OutOfMemory`](crate::Error::OutOfMemory),
    /// [`OutOfTime`](crate::Error::OutOfTime) or [`Cancelled`](crate::Error::Cancelled). A call that
    /// has no `Result` to return, and would panic at one of the [limits](crate::limits), gives its
    /// error here too.
    ///
    /// Work is stopped only inside calls of this crate. A run within a run keeps to both budgets.
    /// It covers this thread and those that the crate uses on its behalf, so `work` should have no
    /// parallel loop of its own.
    pub fn run<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        checkpoint::within(self, work)
    }

    /// [`run`](Self::run), for work that has rayon loops of its own. It starts a thread pool for
    /// them, so that the budget covers all of their jobs and no others.
    pub fn run_parallel<T: Send>(&self, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        self.run(|| checkpoint::in_own_pool(work))
    }
}

/// The result of work that is too short to be worth another thread, or `None` if it was stopped as too long or large.
#[cfg(feature = "bindings")]
pub(crate) fn briefly<T>(work: impl FnOnce() -> Result<T>) -> Option<Result<T>> {
    use crate::Error::{Cancelled, OutOfMemory, OutOfTime};

    /// About ten times what it costs to hand the work to another thread. That much is lost on longer work.
    const BRIEF: Duration = Duration::from_micros(200);
    match (Budget { is_brief: true, ..Budget::new() }).time(BRIEF).run(work) {
        Err(error) if matches!(error.root(), Cancelled { .. } | OutOfMemory { .. } | OutOfTime { .. }) => None,
        result => Some(result),
    }
}

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget")
            .field("memory", &self.memory)
            .field("time", &self.time)
            .field("cancelled", &self.cancelled)
            .finish_non_exhaustive()
    }
}
