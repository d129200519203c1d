//! What the rest of the crate calls, so that a budget can see and stop its work.
//!
//! A loop that can run long calls [`step`]. Building a row of a `Matrix` or a list of `Lists` does
//! that already, so most loops need nothing of their own. An allocation that can be much larger than
//! its input goes through [`reserve`] or [`filled`]. Any of these may unwind.

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::run::Run;
use super::{Budget, Progress, system};
use crate::{Error, Result};

/// The work between two looks at the budget, in steps of a few nanoseconds.
const STEPS_BETWEEN_CHECKS: usize = 1 << 15;

/// Smaller allocations are left to the regular measurements.
const LARGE_BYTES: usize = 4 << 20;
const HUGE_BYTES: usize = 64 << 20;

const NO_STAGE: &str = "computing";

thread_local! {
    static STEPS_LEFT: Cell<usize> = const { Cell::new(STEPS_BETWEEN_CHECKS) };
    static CONTEXT: RefCell<Context> = const { RefCell::new(Context::NONE) };
    static IDLE: RefCell<Context> = const { RefCell::new(Context::NONE) };
}

/// The run and the stage that a thread works for.
#[derive(Clone)]
pub(crate) struct Context {
    run: Option<Arc<Run>>,
    stage: Option<Arc<Tally>>,
}

struct Tally {
    name: &'static str,
    done: AtomicUsize,
    total: usize,
}

/// What unwinds to [`within`].
struct Stopped(Error);

impl Context {
    const NONE: Context = Context { run: None, stage: None };

    pub(crate) fn current() -> Context {
        // A user's own thread-local value may compute while it is dropped, after this one is.
        CONTEXT.try_with(|context| context.borrow().clone()).unwrap_or(Context::NONE)
    }

    /// What the other jobs of this thread's pool work for. A thread that waits may run one of them.
    pub(crate) fn idle() -> Context {
        IDLE.try_with(|context| context.borrow().clone()).unwrap_or(Context::NONE)
    }

    /// Whether the work must stay on this thread.
    pub(crate) fn is_brief(&self) -> bool {
        self.run.as_deref().is_some_and(Run::is_brief)
    }

    fn install(self) -> Context {
        CONTEXT.try_with(|context| context.replace(self)).unwrap_or(Context::NONE)
    }

    /// Does `work` in this context, unless its run has to stop, and then returns to the thread's own.
    pub(crate) fn enter<T>(&self, work: impl FnOnce() -> T) -> T {
        struct Restore(Context);
        impl Drop for Restore {
            fn drop(&mut self) {
                std::mem::replace(&mut self.0, Context::NONE).install();
            }
        }
        let _restore = Restore(self.clone().install());
        self.check();
        work()
    }

    fn progress(&self) -> Progress {
        match &self.stage {
            Some(tally) => Progress { stage: tally.name, done: tally.done.load(Ordering::Relaxed), total: tally.total },
            None => Progress { stage: NO_STAGE, done: 0, total: 0 },
        }
    }

    fn check(&self) {
        // To unwind from a destructor that runs during unwinding would abort.
        if let Some(run) = &self.run
            && !std::thread::panicking()
        {
            // The listener is the user's code, and what it computes is no part of the run.
            or_refuse(Context::NONE.enter(|| run.check(&self.progress())));
        }
    }
}

pub(super) fn within<T>(budget: &Budget, work: impl FnOnce() -> Result<T>) -> Result<T> {
    let outer = Context::current();
    let run = Arc::new(Run::new(budget, outer.run));
    let context = Context { run: Some(run.clone()), stage: outer.stage };
    match catch_unwind(AssertUnwindSafe(|| context.enter(work))) {
        // Work that swallowed a stop has skipped something, and its result is not to be trusted.
        Ok(result) => result.and_then(|value| run.check_not_stopped().map(|()| value)),
        Err(payload) => match payload.downcast::<Stopped>() {
            Ok(stopped) => Err(stopped.0),
            Err(panic) => resume_unwind(panic),
        },
    }
}

/// Runs `work` in a new thread pool, all of whose threads work for the current run.
pub(super) fn in_own_pool<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let context = Context::current();
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(if rayon::current_thread_index().is_some() { rayon::current_num_threads() } else { 0 })
        .start_handler(move |_| {
            IDLE.set(context.clone());
            context.clone().install();
        })
        .build();
    match pool {
        Ok(pool) => Context::idle().enter(|| pool.install(work)),
        Err(_) => work(),
    }
}

/// `catch_unwind` for panics alone: the stop of a budget goes on to its run.
pub(crate) fn catch_panic<T>(work: impl FnOnce() -> T) -> std::thread::Result<T> {
    match catch_unwind(AssertUnwindSafe(work)) {
        Err(payload) if payload.is::<Stopped>() => resume_unwind(payload),
        result => result,
    }
}

/// Gives up where no error can be returned. The nearest [`Budget::run`] returns it; outside any, this panics.
#[cold]
pub(crate) fn refuse(error: Error) -> ! {
    match Context::current().run {
        Some(run) if cfg!(panic = "unwind") => {
            run.stop(&error);
            resume_unwind(Box::new(Stopped(error)))
        }
        Some(_) => panic!("{error}"),
        None => panic!("{error} (inside `posheaf::budget::Budget::run` this is an error, and not a panic)"),
    }
}

/// The value, or else [`refuse`].
pub(crate) fn or_refuse<T>(result: Result<T>) -> T {
    result.unwrap_or_else(|error| refuse(error))
}

/// Counts about this many steps of work, and now and then looks at the budget.
#[inline]
pub(crate) fn step(work: usize) {
    #[cold]
    fn look() {
        STEPS_LEFT.set(STEPS_BETWEEN_CHECKS);
        Context::current().check();
    }
    match STEPS_LEFT.get().checked_sub(work) {
        Some(left) => STEPS_LEFT.set(left),
        None => look(),
    }
}

/// Whether the budget, if there is one, has room for this many more bytes.
pub(crate) fn check_memory(bytes: u64) -> Result<()> {
    let context = Context::current();
    context.run.as_ref().map_or(Ok(()), |run| run.check_memory(bytes, context.progress().stage))
}

/// Announces that `len` values of `T` are about to be stored.
#[inline]
pub(crate) fn need<T>(len: usize) {
    #[cold]
    fn need_bytes(bytes: usize) {
        or_refuse(check_memory(bytes as u64));
        // An allocation that fails would abort, so a very large one is tried first.
        let mut trial = Vec::<u8>::new();
        if bytes >= HUGE_BYTES && std::hint::black_box(&mut trial).try_reserve_exact(bytes).is_err() {
            allocation_failed();
        }
    }
    let bytes = len.saturating_mul(size_of::<T>());
    if bytes >= LARGE_BYTES {
        need_bytes(bytes);
    }
}

fn allocation_failed() -> ! {
    let limit = system::address_space_limit().unwrap_or_else(system::free_memory);
    refuse(Error::OutOfMemory { stage: Context::current().progress().stage, limit })
}

/// `vec![value; len]`, if there is room.
#[inline]
pub(crate) fn filled<T: Clone>(value: T, len: usize) -> Vec<T> {
    need::<T>(len);
    step(len);
    vec![value; len]
}

/// `Vec::reserve`, which refuses where that would abort.
#[inline]
pub(crate) fn reserve<T>(values: &mut Vec<T>, additional: usize) {
    #[cold]
    #[inline(never)]
    fn grow<T>(values: &mut Vec<T>, additional: usize) {
        need::<T>(additional);
        if values.try_reserve(additional).is_err() {
            allocation_failed();
        }
    }
    if additional > values.capacity() - values.len() {
        grow(values, additional);
    }
}

/// `Vec::push`, which refuses where that would abort.
#[inline]
pub(crate) fn push<T>(values: &mut Vec<T>, value: T) {
    if values.len() == values.capacity() {
        reserve(values, 1);
    }
    values.push(value);
}

/// A stable sort that can be stopped, for a list that may be very long.
pub(crate) fn sort_by_key<T, K: Ord>(values: &mut [T], key: impl Fn(&T) -> K) {
    need::<T>(values.len() / 2);
    values.sort_by(|a, b| {
        step(4);
        key(a).cmp(&key(b))
    });
}

/// The same order as [`sort_by_key`], with each key computed once. The sort itself is then compiled once for the two
/// types, and not again for each closure and each field.
pub(crate) fn sort_by_cached_key<T: Copy, K: Ord + Copy>(values: &mut [T], key: impl Fn(&T) -> K) {
    fn sort_pairs<K: Ord + Copy, T>(pairs: &mut [(K, T)]) {
        sort_by_key(pairs, |pair| pair.0);
    }
    need::<(K, T)>(values.len());
    let mut pairs: Vec<(K, T)> = values.iter().map(|value| (key(value), *value)).collect();
    sort_pairs(&mut pairs);
    for (value, pair) in values.iter_mut().zip(pairs) {
        *value = pair.1;
    }
}

/// A part of the work that reports how far it is, until it is dropped. A stage within another says
/// nothing, since it counts only a share of one of that one's items.
pub(crate) struct Stage(Option<Arc<Tally>>);

impl Stage {
    pub(crate) fn start(name: &'static str, total: usize) -> Stage {
        let start = |context: &RefCell<Context>| {
            let mut context = context.borrow_mut();
            if context.run.is_none() || context.stage.is_some() {
                return None;
            }
            context.stage = Some(Arc::new(Tally { name, done: AtomicUsize::new(0), total }));
            context.stage.clone()
        };
        Stage(CONTEXT.try_with(start).unwrap_or(None))
    }

    /// Counts some more items as finished.
    #[inline]
    pub(crate) fn advance(&self, items: usize) {
        if let Some(tally) = &self.0 {
            tally.done.fetch_add(items, Ordering::Relaxed);
        }
    }

    /// Sets the count, which is cheaper, where one thread does all the work.
    #[inline]
    pub(crate) fn advance_to(&self, done: usize) {
        if let Some(tally) = &self.0 {
            tally.done.store(done, Ordering::Relaxed);
        }
    }
}

impl Drop for Stage {
    fn drop(&mut self) {
        if self.0.is_some() {
            CONTEXT.with_borrow_mut(|context| context.stage = None);
        }
    }
}
