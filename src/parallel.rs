//! The one place where work is split between threads.
//!
//! Pieces depend on the input alone and are joined in order, so results do not depend on the
//! number of threads. Work that fits one piece never starts the thread pool.

use std::error::Error;
use std::ops::Range;
use std::sync::{Mutex, OnceLock, PoisonError};

use rayon::prelude::*;

use crate::budget::{self, Context};
use crate::field::scoped::Scope;

/// Runs `work` on consecutive pieces of `range`, each at most `grain` long.
pub(crate) fn pieces<T: Send>(range: Range<usize>, grain: usize, work: impl Fn(Range<usize>) -> T + Sync) -> Vec<T> {
    if range.len() <= grain { vec![work(range)] } else { in_several_pieces(range, grain, &work) }
}

fn in_several_pieces<T: Send>(range: Range<usize>, grain: usize, work: &(dyn Fn(Range<usize>) -> T + Sync)) -> Vec<T> {
    let mut results: Vec<Mutex<Option<T>>> = range.clone().step_by(grain).map(|_| Mutex::new(None)).collect();
    spread(results.len(), &|i| {
        let start = range.start + i * grain;
        let result = work(start..range.end.min(start + grain));
        *results[i].lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
    });
    results.iter_mut().filter_map(|slot| slot.get_mut().ok()?.take()).collect()
}

/// Runs `work` on consecutive pieces of `items`, each at most `grain` long.
pub(crate) fn in_place<T: Send>(items: &mut [T], grain: usize, work: impl Fn(&mut [T]) + Sync) {
    if items.len() <= grain {
        return work(items);
    }
    let pieces: Vec<Mutex<&mut [T]>> = items.chunks_mut(grain).map(Mutex::new).collect();
    spread(pieces.len(), &|i| work(&mut pieces[i].lock().unwrap_or_else(PoisonError::into_inner)));
}

/// Runs the tasks under this thread's budget and field. It is not generic, so that rayon is compiled
/// once and not for each field and closure.
fn spread(count: usize, task: &(dyn Fn(usize) + Sync)) {
    let context = Context::current();
    if context.is_brief() {
        return (0..count).for_each(|i| context.enter(|| task(i)));
    }
    if !has_threads() {
        return (0..count).for_each(task);
    }
    let field = Scope::current();
    let in_context = |i| context.enter(|| field.enter(|| task(i)));
    // While it waits, this thread may run a job of the user's, which is no part of this call.
    Context::idle().enter(|| (0..count).into_par_iter().with_max_len(1).for_each(in_context));
}

/// Whether rayon has a pool to run in. Left to itself, it panics if the system starts no thread.
#[expect(clippy::disallowed_methods, reason = "starting a pool runs no job")]
fn has_threads() -> bool {
    static HAS_GLOBAL_POOL: OnceLock<bool> = OnceLock::new();
    let start_global_pool = || match rayon::ThreadPoolBuilder::new().build_global() {
        Ok(()) => true,
        Err(error) if error.source().is_some() => false,
        // Someone has tried before, and only using the pool shows whether they succeeded.
        Err(_) => std::panic::catch_unwind(rayon::current_num_threads).is_ok(),
    };
    rayon::current_thread_index().is_some() || *HAS_GLOBAL_POOL.get_or_init(start_global_pool)
}

/// `work(i)` for each `i` below `len`, in order.
pub(crate) fn map<T: Send>(len: usize, grain: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut all = Vec::new();
    budget::reserve(&mut all, len);
    for piece in pieces(0..len, grain, |range| range.map(&work).collect::<Vec<_>>()) {
        all.extend(piece);
    }
    all
}

/// [`map`], as a stage of the progress.
pub(crate) fn map_as_stage<T: Send>(
    stage: &'static str,
    len: usize,
    grain: usize,
    work: impl Fn(usize) -> T + Sync,
) -> Vec<T> {
    let stage = budget::Stage::start(stage, len);
    map(len, grain, |i| {
        let result = work(i);
        stage.advance(1);
        result
    })
}

/// A grain for `len` items that cost `work` steps in all: small jobs stay in one piece.
pub(crate) fn grain(len: usize, work: usize) -> usize {
    const STEPS: usize = 1 << 15;
    len.div_ceil(work.div_ceil(STEPS).clamp(1, 256)).max(1)
}

/// Scratch space that pieces borrow and give back, so each thread allocates it once. What a stopped
/// piece had borrowed is dropped, since it may be half used.
#[derive(Default)]
pub(crate) struct Pool<S>(Mutex<Vec<S>>);

impl<S: Default> Pool<S> {
    pub(crate) fn with<T>(&self, work: impl FnOnce(&mut S) -> T) -> T {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut scratch = lock().pop().unwrap_or_default();
        let result = work(&mut scratch);
        lock().push(scratch);
        result
    }
}
