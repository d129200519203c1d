//! One call of [`Budget::run`], as all the threads that work for it see it.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use super::memory::Meter;
use super::{Budget, Progress};
use crate::{Error, Result};

/// A thread can fill about ten megabytes in this time.
const MEASURE_EVERY: Duration = Duration::from_millis(5);
const REPORT_EVERY: Duration = Duration::from_millis(50);

pub(super) struct Run {
    budget: Budget,
    outer: Option<Arc<Run>>,
    start: Instant,
    /// `None` where the outer run watches the same limit, and in a brief run.
    meter: Option<Meter>,
    measurements: Schedule,
    reports: Schedule,
    /// Why one thread stopped, so that the others do too.
    stopped: OnceLock<Error>,
}

impl Run {
    pub(super) fn new(budget: &Budget, outer: Option<Arc<Run>>) -> Self {
        let has_own_meter = budget.memory.is_some() || outer.is_none();
        Run {
            budget: budget.clone(),
            outer,
            start: Instant::now(),
            meter: (has_own_meter && !budget.is_brief).then(|| Meter::new(budget.memory)),
            measurements: Schedule::new(MEASURE_EVERY),
            reports: Schedule::new(REPORT_EVERY),
            stopped: OnceLock::new(),
        }
    }

    /// This run, and then those that it lies within.
    fn and_outer(&self) -> impl Iterator<Item = &Run> {
        std::iter::successors(Some(self), |run| run.outer.as_deref())
    }

    pub(super) fn is_brief(&self) -> bool {
        self.and_outer().any(|run| run.budget.is_brief)
    }

    /// Whether the work may go on. Reports the progress where that is due.
    pub(super) fn check(&self, progress: &Progress) -> Result<()> {
        for run in self.and_outer() {
            let elapsed = run.start.elapsed();
            if let Some(listener) = &run.budget.listener
                && run.reports.is_due(elapsed)
            {
                listener(progress);
            }
            run.check_own_limits(progress.stage, elapsed).inspect_err(|error| run.stop(error))?;
        }
        Ok(())
    }

    fn check_own_limits(&self, stage: &'static str, elapsed: Duration) -> Result<()> {
        self.check_not_stopped()?;
        if self.budget.cancelled.load(Ordering::Relaxed) {
            return Err(Error::Cancelled { stage });
        }
        if let Some(limit) = self.budget.time
            && elapsed >= limit
        {
            return Err(Error::OutOfTime { stage, limit });
        }
        match &self.meter {
            Some(meter) if self.measurements.is_due(elapsed) => meter.check(0, stage),
            _ => Ok(()),
        }
    }

    /// Whether there is room for this many more bytes.
    pub(super) fn check_memory(&self, bytes: u64, stage: &'static str) -> Result<()> {
        for run in self.and_outer() {
            if run.budget.is_brief {
                let error = Error::OutOfMemory { stage, limit: 0 };
                run.stop(&error);
                return Err(error);
            }
            if let Some(meter) = &run.meter {
                meter.check(bytes, stage).inspect_err(|error| run.stop(error))?;
            }
        }
        Ok(())
    }

    pub(super) fn check_not_stopped(&self) -> Result<()> {
        self.stopped.get().cloned().map_or(Ok(()), Err)
    }

    /// Records the first reason to stop.
    pub(super) fn stop(&self, error: &Error) {
        let _ = self.stopped.set(error.clone());
    }
}

/// A task that one of the threads does at intervals.
struct Schedule {
    interval: Duration,
    /// In microseconds since the start of the run.
    next: AtomicU64,
}

impl Schedule {
    fn new(interval: Duration) -> Self {
        Schedule { interval, next: AtomicU64::new(interval.as_micros() as u64) }
    }

    /// `true` for only one of the threads that ask at the same time.
    fn is_due(&self, elapsed: Duration) -> bool {
        let due = self.next.load(Ordering::Relaxed);
        let following = (elapsed + self.interval).as_micros() as u64;
        elapsed.as_micros() as u64 >= due
            && self.next.compare_exchange(due, following, Ordering::Relaxed, Ordering::Relaxed).is_ok()
    }
}
