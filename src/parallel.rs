//! The one place where work is split between threads.
//!
//! Pieces depend on the input alone and are joined in order, so results do not depend on the
//! number of threads. Work that fits one piece never starts the thread pool.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use crate::field::scoped;

/// Runs `work` on consecutive pieces of `range`, each at most `grain` long.
pub(crate) fn pieces<T: Send>(range: Range<usize>, grain: usize, work: impl Fn(Range<usize>) -> T + Sync) -> Vec<T> {
    if range.len() <= grain {
        return vec![work(range)];
    }
    let modulus = scoped::current();
    let mut results: Vec<Mutex<Option<T>>> = range.clone().step_by(grain).map(|_| Mutex::new(None)).collect();
    spread(results.len(), &|i| {
        let start = range.start + i * grain;
        let result = scoped::with(modulus, || work(start..range.end.min(start + grain)));
        *results[i].lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
    });
    results.iter_mut().filter_map(|slot| slot.get_mut().ok()?.take()).collect()
}

/// Not generic, so that rayon is compiled once and not for each field and closure.
fn spread(count: usize, task: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().with_max_len(1).for_each(task);
}

/// `work(i)` for each `i` below `len`, in order.
pub(crate) fn map<T: Send>(len: usize, grain: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut all = Vec::with_capacity(len);
    for piece in pieces(0..len, grain, |range| range.map(&work).collect::<Vec<_>>()) {
        all.extend(piece);
    }
    all
}

/// A grain for `len` items that cost `work` steps in all: small jobs stay in one piece.
pub(crate) fn grain(len: usize, work: usize) -> usize {
    const STEPS: usize = 1 << 15;
    len.div_ceil(work.div_ceil(STEPS).clamp(1, 256)).max(1)
}

/// Scratch space that pieces borrow and give back, so each thread allocates it once.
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
