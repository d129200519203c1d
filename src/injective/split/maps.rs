//! The linear system for a chain map between blocks, grown only as far as a question needs.
//!
//! There is an unknown `φ(b, k)` for each *target* `k` that may be added to a *source* `b`, and an
//! equation for each entry from a target `l` to a source `b`:
//!
//! ```text
//! Σ_k φ(b, k)·d(k, l) − Σ_a d(b, a)·φ(a, l).
//! ```
//!
//! A question starts with a few of the equations. An unknown comes with all its equations, and their other unknowns
//! wait on the *frontier*. An equation is *complete* when none of its unknowns waits.
//!
//! Invariant: a solution of all the equations so far solves the whole system, with the other unknowns
//! zero, and a solution of the whole solves the complete equations. Mostly the two agree long before
//! the rest of Hom is formed.
//!
//! For a column, all this is read in the transposed matrix and the opposite order.

use std::collections::VecDeque;

use super::arrival::{Arrival, Direction};
use super::basis::Changing;
use crate::linalg::{Echelon, Entry, Id, Pairs, RowSum, Wanted};
use crate::plan::thresholds::FIRST_SYSTEM;
use crate::poset::{ElementId, Leq};
use crate::{Field, Matrix, budget};

/// A source and a target, which name an unknown or an equation.
pub(super) type Position = (Arrival, Arrival);

/// The equations that [`Maps::rows`] has.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Equations {
    All,
    Complete,
}

/// The unknowns that wait, by their distance from the question. One with many equations counts as far, since a small
/// solution is unlikely to use it.
#[derive(Default)]
struct Frontier {
    /// The unknowns, by how much farther they are than the last one that was taken.
    buckets: VecDeque<Vec<Position>>,
    len: usize,
}

impl Frontier {
    #[inline(always)]
    fn push(&mut self, unknown: Position, equations: usize) {
        let step = 1 + equations.saturating_pow(3).max(1).ilog2().index();
        if self.buckets.len() <= step {
            self.buckets.resize_with(step + 1, Vec::new);
        }
        budget::push(&mut self.buckets[step], unknown);
        self.len += 1;
    }

    #[inline]
    fn pop(&mut self) -> Option<Position> {
        self.len = self.len.checked_sub(1)?;
        while self.buckets[0].is_empty() {
            self.buckets.rotate_left(1);
        }
        self.buckets[0].pop()
    }

    fn clear(&mut self) {
        if std::mem::take(&mut self.len) > 0 {
            self.buckets.iter_mut().for_each(Vec::clear);
        }
    }
}

pub(super) struct Maps<'a, F> {
    leq: Leq<'a>,
    labels: &'a [ElementId],
    direction: Direction,
    /// The generators before this one are present.
    end: Arrival,
    /// If `end` is a source too, the entries that its row counts as having among the others.
    helpers: Option<Vec<Entry<F>>>,
    unknowns: Pairs<Arrival>,
    equations: Pairs<Arrival>,
    /// For each equation, how many of its unknowns wait.
    waiting: Vec<u32>,
    frontier: Frontier,
    /// The positions that have been looked at, since steps were last taken from an effort.
    steps: usize,
    /// A row for each unknown, over the equations.
    system: Matrix<F>,
    sum: RowSum<F>,
    echelon: Echelon<F>,
}

impl<'a, F: Field> Maps<'a, F> {
    pub(super) fn new(leq: Leq<'a>, labels: &'a [ElementId]) -> Self {
        Maps {
            leq,
            labels,
            direction: Direction::Row,
            end: Arrival::at(0),
            helpers: None,
            unknowns: Pairs::default(),
            equations: Pairs::default(),
            waiting: Vec::new(),
            frontier: Frontier::default(),
            steps: 0,
            system: Matrix::default(),
            sum: RowSum::default(),
            echelon: Echelon::default(),
        }
    }

    /// Starts a system with no unknown and no equation.
    pub(super) fn start(&mut self, direction: Direction, end: Arrival, helpers: Option<Vec<Entry<F>>>) {
        self.direction = direction;
        self.end = end;
        self.helpers = helpers;
        self.helpers.iter_mut().for_each(|entries| entries.sort_unstable_by_key(Entry::column));
        self.unknowns.clear();
        self.equations.clear();
        self.waiting.clear();
        self.frontier.clear();
        self.steps = 0;
        self.system.clear();
    }

    pub(super) fn unknown(&self, row: u32) -> Position {
        self.unknowns.list()[row.index()]
    }

    /// The column of an equation. If that is new, its unknowns go to the frontier, but for `known`.
    #[inline]
    pub(super) fn add_equation(&mut self, d: &Changing<F>, (b, l): Position, known: Option<Position>) -> u32 {
        let place = self.equations.place((b, l));
        if place.index() == self.waiting.len() {
            self.offer_unknowns(d, (b, l), known);
        }
        place
    }

    fn offer_unknowns(&mut self, d: &Changing<F>, (b, l): Position, known: Option<Position>) {
        let waiting_before = self.frontier.len;
        for entry in d.present(self.direction.other(), l, self.end) {
            self.offer(d, (b, Arrival::from_raw(entry.column)), known);
        }
        if b == self.end {
            let helpers = self.helpers.take();
            for entry in helpers.iter().flatten() {
                self.offer(d, (Arrival::from_raw(entry.column), l), known);
            }
            self.helpers = helpers;
        } else {
            for entry in d.present(self.direction, b, self.end) {
                self.offer(d, (Arrival::from_raw(entry.column), l), known);
            }
        }
        let waiting = u32::at(self.frontier.len - waiting_before) + u32::from(known.is_some());
        self.waiting.push(waiting);
    }

    /// Puts a position on the frontier, if it is an unknown and not the `known` one.
    #[inline(always)]
    fn offer(&mut self, d: &Changing<F>, (a, k): Position, known: Option<Position>) {
        self.steps += 1;
        let (lower, upper) = if self.direction == Direction::Row { (a, k) } else { (k, a) };
        // Elements are numbered in a linear extension, and that is the cheaper test.
        let is_possible = Some((a, k)) != known && self.labels[lower.index()] <= self.labels[upper.index()];
        if is_possible && (self.leq)(self.labels[lower.index()], self.labels[upper.index()]) {
            self.frontier.push((a, k), d.line(self.direction, k).len() + d.line(self.direction.other(), a).len());
        }
    }

    /// Appends the row of an unknown, unless it has one.
    pub(super) fn add_unknown(&mut self, d: &Changing<F>, (a, k): Position) {
        if self.unknowns.place((a, k)).index() < self.system.rows() {
            return;
        }
        let row = d.present(self.direction, k, self.end).iter();
        let column = d.present(self.direction.other(), a, self.end).iter();
        let in_row = row.map(|entry| ((a, Arrival::from_raw(entry.column)), entry.value.clone()));
        let in_column = column.map(|entry| ((Arrival::from_raw(entry.column), k), -entry.value.clone()));
        let helpers = self.helpers.as_deref().unwrap_or(&[]);
        let as_helper = helpers.binary_search_by_key(&a.raw(), |entry| entry.column).ok();
        let at_the_end = as_helper.map(|place| ((self.end, k), -helpers[place].value.clone()));
        for (equation, value) in in_row.chain(in_column).chain(at_the_end) {
            let place = self.add_equation(d, equation, Some((a, k)));
            self.waiting[place.index()] -= 1;
            self.sum.push(place, value);
            self.steps += 1;
        }
        self.sum.finish(&mut self.system);
    }

    /// Doubles the system. It is `None` if the steps, which are taken from `effort`, run out.
    pub(super) fn grow(&mut self, d: &Changing<F>, effort: &mut usize) -> Option<()> {
        let wanted_size = FIRST_SYSTEM.get().max(2 * self.system.size());
        loop {
            budget::step(8 * self.steps);
            *effort = effort.saturating_sub(std::mem::take(&mut self.steps));
            if *effort == 0 {
                return None;
            }
            let Some(unknown) = (self.system.size() < wanted_size).then(|| self.frontier.pop()).flatten() else {
                self.system.set_columns(self.waiting.len());
                return Some(());
            };
            self.add_unknown(d, unknown);
        }
    }

    pub(super) fn is_complete(&self, equation: u32) -> bool {
        self.waiting[equation.index()] == 0
    }

    pub(super) fn is_whole(&self) -> bool {
        self.frontier.len == 0
    }

    /// The rows of the unknowns from `first` on, then those of the earlier unknowns, and then the `constants`.
    pub(super) fn rows(&self, equations: Equations, first: usize, constants: &Matrix<F>) -> Matrix<F> {
        let is_kept = |&(equation, _): &(u32, F)| equations == Equations::All || self.is_complete(equation);
        let mut rows = Matrix::zero(0, self.system.columns());
        rows.reserve(self.system.rows() + constants.rows(), self.system.len() + constants.len());
        for unknown in (first..self.system.rows()).chain(0..first) {
            rows.push_row(self.system.row(unknown).cloned().filter(is_kept));
        }
        for constant in 0..constants.rows() {
            rows.push_row(constants.row(constant).cloned().filter(is_kept));
        }
        rows
    }

    /// Whether one of the last `count` of some rows is a combination of those before it.
    pub(super) fn has_relation(&mut self, rows: &Matrix<F>, count: usize) -> bool {
        self.echelon.reduce_all(rows, Wanted::Rows);
        let pivots = self.echelon.pivots().iter().rev();
        pivots.take_while(|pivot| pivot.row.index() + count >= rows.rows()).count() < count
    }

    /// After [`Self::has_relation`]: a relation for each row from `first` on that depends on earlier ones.
    pub(super) fn relations_from(&mut self, rows: &Matrix<F>, first: usize) -> &Matrix<F> {
        let earlier = self.echelon.pivots().iter().map(|pivot| pivot.row).take_while(|row| row.index() < first);
        let chosen: Vec<u32> = earlier.chain(u32::range(first..rows.rows())).collect();
        self.echelon.reduce(rows, &chosen, Wanted::Relations);
        &self.echelon.relations
    }
}
