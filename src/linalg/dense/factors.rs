//! The LU factorisation of a dense block modulo a prime.
//!
//! Multiples of earlier reduced rows are added to each row, until it is zero in their pivot columns.
//! If anything is left, that is a new reduced row, and its last entry is its pivot:
//!
//! ```text
//! reduced[j] = original[j] + Σ m[j][i] · reduced[i]   over i < j.
//! ```
//!
//! The reduced rows are `U`. With `−1` on the diagonal, the multiples `m` are `−L`, since
//! `original = L·U`. Read from the last row up, they are in the same triangular form as `U`. So one
//! operation, [`Packing::cancel`], both factors and solves. It takes many rows and many pivots at
//! once, which lets it work within the cache.
//!
//! Invariant: a row of a triangle is zero in the pivot columns of those before it.

use std::ops::Range;

use super::bits::Bits;
use super::residues::{self, Narrow, Wide};
use crate::linalg::echelon::Pivot;
use crate::linalg::{Entry, Id};
use crate::{budget, parallel};

/// A way to hold rows over a prime field in machine words.
pub(super) trait Packing: Sync {
    /// A row that is being worked on.
    type Row: Send;
    /// A finished row, which may be packed more tightly.
    type Stored: Sync;
    /// The rows that one thread should take at once.
    const GROUP: usize;

    fn zero(&self, len: usize) -> Self::Row;
    /// Sets an entry that is zero.
    fn set(&self, row: &mut Self::Row, at: usize, residue: u64);
    fn get(&self, row: &Self::Row, at: usize) -> u64;
    /// The place of the last non-zero entry.
    fn last(&self, row: &Self::Row) -> Option<usize>;
    /// The row up to its last non-zero entry, which is at `last`.
    fn store(&self, row: &Self::Row, last: usize) -> Self::Stored;
    /// Makes the rows zero in the pivot columns of some rows of a triangle, by adding multiples of those.
    fn cancel(&self, rows: &mut [Working<Self::Row>], triangle: &[PivotRow<Self::Stored>], some: Range<usize>);
}

/// A row of a triangle.
pub(super) struct PivotRow<S> {
    pub(super) entries: S,
    /// The column of the last entry.
    pub(super) column: usize,
}

pub(super) struct Working<R> {
    pub(super) entries: R,
    /// Where they are kept: the multiple of each row of the triangle that has been added.
    pub(super) multiples: Option<R>,
}

/// Appends the non-zero entries of a row.
pub(super) type Rows<'a> = &'a (dyn Fn(usize, &mut Vec<Entry<u64>>) + Sync);

#[derive(Clone, Copy)]
pub(super) struct Job {
    pub(super) rows: usize,
    pub(super) columns: usize,
    /// It stops when it has this many.
    pub(super) most_pivots: usize,
    /// Whether `L` is kept.
    pub(super) will_solve: bool,
}

pub(super) trait Factored: Sync {
    /// In the order of their rows.
    fn pivots(&self) -> &[Pivot];

    /// For each of some other rows, a coefficient for each pivot. The row plus that combination of the
    /// original pivot rows is zero in the pivot columns.
    fn solve(&self, count: usize, rows: Rows<'_>) -> Vec<Vec<u64>>;
}

/// For a prime below 2^63.
pub(super) fn factor(p: u64, job: Job, rows: Rows<'_>) -> Box<dyn Factored> {
    match p {
        2 => Box::new(Factors::new(Bits, p, job, rows)),
        3..16 => Box::new(Factors::new(Narrow::new(p), p, job, rows)),
        _ => Box::new(Factors::new(Wide::new(p), p, job, rows)),
    }
}

struct Factors<P: Packing> {
    packing: P,
    minus_one: u64,
    job: Job,
    pivots: Vec<Pivot>,
    upper: Vec<PivotRow<P::Stored>>,
    /// `−L`. Once it is complete, from the last row up.
    lower: Vec<PivotRow<P::Stored>>,
}

/// Rows are unpacked this many groups at a time, which bounds their memory and the number of threads.
const GROUPS_AT_ONCE: usize = 8;

impl<P: Packing> Factors<P> {
    fn new(packing: P, p: u64, job: Job, rows: Rows<'_>) -> Self {
        let job = Job { most_pivots: job.most_pivots.min(job.rows).min(job.columns), ..job };
        let mut factors =
            Factors { packing, minus_one: p - 1, job, pivots: Vec::new(), upper: Vec::new(), lower: Vec::new() };
        for first in (0..job.rows).step_by(GROUPS_AT_ONCE * P::GROUP) {
            if factors.pivots.len() == job.most_pivots {
                break;
            }
            let some = first..job.rows.min(first + GROUPS_AT_ONCE * P::GROUP);
            let grain = factors.grain(some.len(), factors.pivots.len());
            let groups = parallel::pieces(some, grain, |group| {
                // A row gets multiples only of those before it.
                let most_pivots = job.most_pivots.min(group.end);
                factors.reduced(group, rows, most_pivots)
            });
            factors.add_pivots(&mut groups.into_iter().flatten().collect::<Vec<_>>(), first);
        }
        factors.lower.reverse();
        factors
    }

    /// The rows in a piece, where some are reduced by this many pivots.
    fn grain(&self, rows: usize, pivots: usize) -> usize {
        const WORTH_A_THREAD: usize = 1 << 20;
        let work = rows.saturating_mul(pivots + P::GROUP).saturating_mul(self.job.columns) / P::GROUP * residues::GROUP;
        if work < WORTH_A_THREAD { rows.max(1) } else { P::GROUP.min(rows.div_ceil(2)) }
    }

    /// Some rows, reduced by the pivots that there are, with room for the multiples of this many.
    fn reduced(&self, some: Range<usize>, rows: Rows<'_>, most_pivots: usize) -> Vec<Working<P::Row>> {
        let mut group = Vec::new();
        let mut entries = Vec::new();
        for i in some {
            let mut row = self.packing.zero(self.job.columns);
            rows(i, &mut entries);
            budget::step(entries.len());
            for entry in entries.drain(..) {
                self.packing.set(&mut row, entry.column.index(), entry.value);
            }
            let multiples = self.job.will_solve.then(|| self.packing.zero(most_pivots));
            group.push(Working { entries: row, multiples });
        }
        self.packing.cancel(&mut group, &self.upper, 0..self.upper.len());
        group
    }

    /// Takes rows that are reduced by all the pivots so far. The first of them is row `first` of the block.
    fn add_pivots(&mut self, rows: &mut [Working<P::Row>], first: usize) {
        if self.pivots.len() == self.job.most_pivots {
            return;
        }
        if let [row] = rows {
            return self.add_pivot(row, first);
        }
        let known = self.pivots.len();
        let (earlier, later) = rows.split_at_mut(rows.len() / 2);
        self.add_pivots(earlier, first);
        let new = known..self.pivots.len();
        let grain = self.grain(later.len(), new.len());
        parallel::in_place(later, grain, |group| self.packing.cancel(group, &self.upper, new.clone()));
        self.add_pivots(later, first + earlier.len());
    }

    fn add_pivot(&mut self, row: &mut Working<P::Row>, i: usize) {
        let Some(column) = self.packing.last(&row.entries) else { return };
        if let Some(multiples) = &mut row.multiples {
            let diagonal = self.pivots.len();
            self.packing.set(multiples, diagonal, self.minus_one);
            self.lower.push(PivotRow { entries: self.packing.store(multiples, diagonal), column: diagonal });
        }
        self.upper.push(PivotRow { entries: self.packing.store(&row.entries, column), column });
        self.pivots.push(Pivot::new(u32::at(i), u32::at(column)));
    }
}

impl<P: Packing> Factored for Factors<P> {
    fn pivots(&self) -> &[Pivot] {
        &self.pivots
    }

    /// Cancelling with `U` gives `row + μ·U = 0`, and then with `−L` gives `μ − c·L = 0`.
    fn solve(&self, count: usize, rows: Rows<'_>) -> Vec<Vec<u64>> {
        let rank = self.pivots.len();
        let groups = parallel::pieces(0..count, self.grain(count, rank), |some| {
            let mut group = self.reduced(some, rows, rank);
            for row in &mut group {
                row.entries = row.multiples.replace(self.packing.zero(rank)).expect("the job was to solve");
            }
            self.packing.cancel(&mut group, &self.lower, 0..rank);
            let in_order = |multiples: P::Row| (0..rank).rev().map(|j| self.packing.get(&multiples, j)).collect();
            group.into_iter().filter_map(|row| row.multiples).map(in_order).collect::<Vec<Vec<u64>>>()
        });
        groups.into_iter().flatten().collect()
    }
}
