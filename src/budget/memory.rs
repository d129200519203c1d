//! Holding the size of the process against a limit.
//!
//! A library cannot choose the allocator, so it asks the system how large the process is. That
//! counts everything, big integers and a user's own field included.

use std::sync::{Mutex, PoisonError};

use super::system::{self, Size};
use crate::{Error, Result};

/// The part of the free memory that is left alone, for what is allocated between measurements.
const MARGIN: u64 = 8;

/// Other processes take memory too, so what is free is read again after this much growth.
const READ_AGAIN_AFTER: u64 = 64 << 20;

pub(super) enum Meter {
    /// The user's limit on growth, and the resident size that it is counted from.
    Given { limit: u64, start: u64 },
    /// What the system has free, once that has been read.
    Free(Mutex<Option<Reading>>),
}

#[derive(Clone, Copy)]
pub(super) struct Reading {
    resident: u64,
    free: u64,
    /// Fixed at the first reading, so that it does not shrink with what is free.
    margin: u64,
}

impl Meter {
    pub(super) fn new(limit: Option<u64>) -> Self {
        match limit {
            Some(limit) => Meter::Given { limit, start: system::size().resident },
            None => Meter::Free(Mutex::new(None)),
        }
    }

    /// Whether the process is within the limit, and would be with `extra` more bytes.
    pub(super) fn check(&self, extra: u64, stage: &'static str) -> Result<()> {
        let Size { resident, address_space } = system::size();
        let hold = |used: u64, limit: u64| match used.saturating_add(extra) <= limit {
            true => Ok(()),
            false => Err(Error::OutOfMemory { stage, limit }),
        };
        if let Some(cap) = system::address_space_limit() {
            hold(address_space, cap - cap / MARGIN)?;
        }
        match self {
            Meter::Given { limit, start } => hold(resident.saturating_sub(*start), *limit),
            Meter::Free(last) => {
                let mut last = last.lock().unwrap_or_else(PoisonError::into_inner);
                let reading = Reading::refreshed(*last, resident);
                *last = Some(reading);
                hold(resident, reading.resident.saturating_add(reading.free).saturating_sub(reading.margin))
            }
        }
    }
}

impl Reading {
    fn refreshed(last: Option<Reading>, resident: u64) -> Reading {
        match last {
            Some(last) if resident < last.resident + READ_AGAIN_AFTER => last,
            Some(last) => Reading { resident, free: system::free_memory(), margin: last.margin },
            None => {
                let free = system::free_memory();
                Reading { resident, free, margin: free / MARGIN }
            }
        }
    }
}
