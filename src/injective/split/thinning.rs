//! Making a presentation sparser before it is split. The systems of the split grow with the lengths of its lines.

use super::arrival::{Arrival, Direction};
use super::basis::Changing;
use crate::field::reciprocal;
use crate::linalg::{Entry, Id};
use crate::plan::thresholds::{LONGEST_THINNED, THINNING_PASSES};
use crate::{Field, budget};

/// Adds one line to another wherever that shortens it, for a complex of two terms. `may_add(b, k)`
/// tells whether row `k` may be added to row `b`.
pub(super) fn thin<F: Field>(d: &mut Changing<F>, len: usize, may_add: impl Fn(Arrival, Arrival) -> bool) {
    let mut overlaps = Overlaps { counts: budget::filled(0, len), others: Vec::new() };
    for _ in 0..THINNING_PASSES.get() {
        for k in Arrival::range(0..len).rev() {
            while let Some((b, scalar)) = overlaps.best(d, Direction::Column, k, |b| may_add(b, k)) {
                d.add_multiple(Direction::Column, k, b, scalar);
            }
        }
        for b in Arrival::range(0..len) {
            while let Some((k, scalar)) = overlaps.best(d, Direction::Row, b, |k| may_add(b, k)) {
                d.add_multiple(Direction::Row, b, k, scalar);
            }
        }
    }
}

/// For each line in `others`, its entries in common with one line. All other counts are zero.
struct Overlaps {
    counts: Vec<usize>,
    others: Vec<Arrival>,
}

impl Overlaps {
    /// The line that overlaps most beyond half its length, with a multiple of it that shortens that of `g`.
    fn best<F: Field>(
        &mut self,
        d: &Changing<F>,
        direction: Direction,
        g: Arrival,
        is_allowed: impl Fn(Arrival) -> bool,
    ) -> Option<(Arrival, F)> {
        let line = d.line(direction, g);
        for crossing in line.iter().map(|entry| d.line(direction.other(), Arrival::from_raw(entry.column))) {
            budget::step(crossing.len().min(LONGEST_THINNED.get()));
            for other in crossing
                .iter()
                .filter(|_| crossing.len() <= LONGEST_THINNED.get())
                .map(|entry| Arrival::from_raw(entry.column))
            {
                if self.counts[other.index()] == 0 {
                    self.others.push(other);
                }
                self.counts[other.index()] += 1;
            }
        }
        let (mut best, mut best_gain) = (None, 0);
        for other in self.others.drain(..) {
            let gain =
                (2 * std::mem::take(&mut self.counts[other.index()])).saturating_sub(d.line(direction, other).len());
            if gain > best_gain && other != g && is_allowed(other) {
                (best, best_gain) = (Some(other), gain);
            }
        }

        let added = d.line(direction, best?);
        let own = |entry: &Entry<F>| {
            Some(line[line.binary_search_by_key(&entry.column, |own| own.column).ok()?].value.clone())
        };
        let cancelling: Vec<F> =
            added.iter().filter_map(|entry| Some(-own(entry)? * reciprocal(&entry.value))).collect();
        let cancelled = cancelling.iter().filter(|&scalar| *scalar == cancelling[0]).count();
        (cancelled > added.len() - cancelling.len()).then_some((best?, cancelling[0].clone()))
    }
}
