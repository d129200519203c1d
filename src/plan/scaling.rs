//! How the benchmark `routes` varies one threshold on one thread.

use std::cell::{Cell, RefCell};

thread_local! {
    static FACTOR: Cell<(&'static str, f64)> = const { Cell::new(("", 1.0)) };
    static READ: RefCell<Option<Vec<&'static str>>> = const { RefCell::new(None) };
}

/// The names of the thresholds that some work reads.
pub fn thresholds_read(work: impl FnOnce()) -> Vec<&'static str> {
    READ.set(Some(Vec::new()));
    work();
    READ.take().unwrap_or_default()
}

/// The result of some work during which the threshold of this name is multiplied by a factor.
pub fn with_scaled<T>(name: &'static str, factor: f64, work: impl FnOnce() -> T) -> T {
    let outer = FACTOR.replace((name, factor));
    let result = work();
    FACTOR.set(outer);
    result
}

pub(super) fn scaled(name: &'static str, value: usize) -> usize {
    READ.with_borrow_mut(|read| match read {
        Some(read) if !read.contains(&name) => read.push(name),
        _ => {}
    });
    let (scaled_name, factor) = FACTOR.get();
    if name == scaled_name { (value as f64 * factor).round() as usize } else { value }
}
