//! Row reduction at every point of `N^d` at once: which graded rows are needed, and their *syzygies*,
//! the relations among them. In two parameters it is the algorithm of Lesnick and Wright, with the
//! queue of Kerber and Rolle. In more it finds a Gröbner basis.
//!
//! The rows are in the lexicographic order of their grades. At each point, a row that exists there
//! can be reduced by the earlier ones that do, and then ends in some column, its *pivot*, or is zero.
//! As the point rises the pivot only moves left. A *version* is a row as it is reduced at a point where
//! its pivot has just moved. Only those points are visited.
//!
//! The coordinates have three roles:
//!
//! ```text
//!   the first     is implied by the order of the rows, and is the same for all the versions of one
//!   the last      is swept upwards, so every version that is known is low enough in it
//!   the middle    are compared. There are none in two parameters, where a row has one version at a time.
//! ```
//!
//! Two versions with one pivot meet at the join of their points. That is an *event*: the later row must
//! be reduced there. At each value of the last coordinate, the events are taken by their middle and then their row.
//!
//! Invariant: at an event, each pivot that the earlier rows have at its point has a version there.
//!
//! So a row that is zero at its own grade depends on the others. And for each row the syzygies that end
//! in it are found at the least points that have any, which makes them generate all syzygies.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use smallvec::SmallVec;

use super::points::{GradedRows, Point, is_below, join};
use super::{Accumulator, Entry, Id, NONE, Row, indices};
use crate::field::reciprocal;
use crate::field::sharing::{apply, convertible, shared};
use crate::{Field, budget};

/// Among which rows the syzygies are wanted.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Among {
    Nothing,
    Needed,
    All,
}

#[apply(convertible)]
pub(crate) struct Syzygies<F> {
    /// The rows that the earlier ones do not generate, ascending. They are a minimal set of generators.
    pub(crate) needed: Vec<u32>,
    /// Over all the rows, and in no order. In up to two parameters they are a basis.
    pub(crate) kernel: GradedRows<F>,
}

impl<F: Field> GradedRows<F> {
    /// For rows that are [sorted](Self::sorted).
    #[apply(shared)]
    pub(crate) fn syzygies(&self, among: Among) -> Syzygies<F> {
        debug_assert!(self.grades.iter().is_sorted());
        let stage = budget::Stage::start("finding syzygies", self.len());
        let mut reduction = Reduction::new(self, among);
        let level_of = |row: &u32| self.grades[row.index()][1..].last().copied().unwrap_or(0);
        let mut by_level: Vec<u32> = indices(0..self.len());
        budget::sort_by_cached_key(&mut by_level, level_of);
        for entering in by_level.chunk_by(|a, b| level_of(a) == level_of(b)) {
            reduction.sweep_level(level_of(&entering[0]), entering);
            stage.advance(entering.len());
        }
        reduction.found.needed.sort_unstable();
        reduction.found
    }
}

struct Version<F> {
    row: u32,
    middle: Point,
    /// `None` if the row is zero.
    pivot: Option<u32>,
    /// The combination of the rows that it is, and from [`Reduction::first_column`] on its own entries.
    columns: Vec<u32>,
    values: Vec<F>,
}

/// Places in [`Reduction::versions`].
type Versions = SmallVec<[u32; 2]>;

struct Reduction<'a, F> {
    given: &'a GradedRows<F>,
    among: Among,
    first_column: u32,
    versions: Vec<Version<F>>,
    unused_places: Vec<u32>,
    of_row: Vec<Versions>,
    with_pivot: Vec<Versions>,
    events: BinaryHeap<Reverse<(Point, u32)>>,
    level: u32,
    sum: Accumulator<F>,
    entries: Vec<Entry<F>>,
    found: Syzygies<F>,
}

impl<'a, F: Field> Reduction<'a, F> {
    fn new(given: &'a GradedRows<F>, among: Among) -> Self {
        let first_column = if among == Among::Nothing { 0 } else { given.len() };
        crate::limits::require_numbered("the side of a matrix", first_column + given.rows.columns());
        Reduction {
            given,
            among,
            first_column: u32::at(first_column),
            versions: Vec::new(),
            unused_places: Vec::new(),
            of_row: budget::filled(Versions::new(), given.len()),
            with_pivot: budget::filled(Versions::new(), given.rows.columns()),
            events: BinaryHeap::new(),
            level: 0,
            sum: Accumulator::default(),
            entries: Vec::new(),
            found: Syzygies { needed: Vec::new(), kernel: GradedRows::none(given.len(), given.grades.width()) },
        }
    }

    fn sweep_level(&mut self, level: u32, entering: &[u32]) {
        self.level = level;
        for &row in entering {
            let grade = &self.given.grades[row.index()];
            self.events.push(Reverse((grade.get(1..grade.len() - 1).unwrap_or(&[]).into(), row)));
        }
        while let Some(Reverse((middle, row))) = self.events.pop() {
            budget::step(16);
            self.visit(row, middle);
        }
    }

    fn visit(&mut self, row: u32, middle: Point) {
        let versions = self.of_row[row.index()].iter().map(|place| &self.versions[place.index()]);
        let furthest =
            versions.filter(|version| is_below(&version.middle, &middle)).min_by_key(|version| version.pivot);
        let is_entering = furthest.is_none();
        match furthest {
            Some(version) if version.pivot.and_then(|pivot| self.reducer(pivot, row, &middle)).is_none() => return,
            Some(version) => self.sum.add(Row { columns: &version.columns, values: &version.values }, &F::one()),
            None => self.start_with(row),
        }
        let pivot = self.reduce(row, &middle);
        if is_entering && pivot.is_some() {
            budget::push(&mut self.found.needed, row);
        }
        if pivot.is_none() {
            if is_entering && self.among != Among::All {
                return self.entries.clear();
            }
            self.record_syzygy(row, &middle);
        }
        let (columns, values) = self.entries.drain(..).rev().map(|entry| (entry.column, entry.value)).unzip();
        self.insert(Version { row, middle, pivot, columns, values });
    }

    fn start_with(&mut self, row: u32) {
        if self.among != Among::Nothing {
            self.entries.push(Entry { column: row, value: F::one() });
        }
        for (column, value) in self.given.rows.row_of(row).cloned() {
            self.entries.push(Entry { column: self.first_column + column, value });
        }
        self.sum.add_sorted(&mut self.entries);
    }

    /// The place of a version of an earlier row that has this pivot, and exists at `middle`.
    #[inline]
    fn reducer(&self, pivot: u32, row: u32, middle: &[u32]) -> Option<usize> {
        let mut places = self.with_pivot[pivot.index()].iter().map(|place| place.index());
        places.find(|&place| self.versions[place].row < row && is_below(&self.versions[place].middle, middle))
    }

    /// Reduces the sum, and moves it to `entries`, from its last entry back. Gives its pivot.
    fn reduce(&mut self, row: u32, middle: &[u32]) -> Option<u32> {
        let mut pivot = None;
        while let Some(last) = self.sum.pop() {
            pivot = last.column.checked_sub(self.first_column);
            let Some(place) = pivot.and_then(|pivot| self.reducer(pivot, row, middle)) else {
                self.entries.push(last);
                break;
            };
            let Version { columns, values, .. } = &self.versions[place];
            let others = columns.len() - 1;
            let multiple = -(last.value * reciprocal(&values[others]));
            self.sum.add(Row { columns, values }.slice(0..others), &multiple);
            pivot = None;
        }
        while let Some(entry) = self.sum.pop() {
            self.entries.push(entry);
        }
        pivot
    }

    fn record_syzygy(&mut self, row: u32, middle: &[u32]) {
        if self.among == Among::Nothing {
            return;
        }
        let own = &self.given.grades[row.index()];
        let mut grade = Point::from_slice(&own[..1]);
        grade.extend_from_slice(middle);
        if own.len() > 1 {
            grade.push(self.level);
        }
        let kernel = &mut self.found.kernel;
        kernel.grades.push(&grade);
        kernel.rows.push_row(self.entries.drain(..).rev().map(|entry| (entry.column, entry.value)));
    }

    /// Adds a version with its events, and drops those of its row that it replaces.
    fn insert(&mut self, new: Version<F>) {
        let Reduction { versions, unused_places, of_row, with_pivot, events, .. } = self;
        of_row[new.row.index()].retain(|&mut place| {
            let old = &mut versions[place.index()];
            let is_replaced = old.pivot >= new.pivot && is_below(&new.middle, &old.middle);
            if is_replaced {
                if let Some(pivot) = old.pivot {
                    with_pivot[pivot.index()].retain(|other| *other != place);
                }
                *old =
                    Version { row: NONE, middle: Point::new(), pivot: None, columns: Vec::new(), values: Vec::new() };
                unused_places.push(place);
            }
            !is_replaced
        });

        let place = unused_places.pop().unwrap_or(u32::at(versions.len()));
        if let Some(pivot) = new.pivot {
            budget::step(with_pivot[pivot.index()].len());
            for other in with_pivot[pivot.index()].iter().map(|other| &versions[other.index()]) {
                if other.row != new.row {
                    events.push(Reverse((join(&other.middle, &new.middle), other.row.max(new.row))));
                }
            }
            with_pivot[pivot.index()].push(place);
        }
        of_row[new.row.index()].push(place);
        match versions.get_mut(place.index()) {
            Some(unused) => *unused = new,
            None => budget::push(versions, new),
        }
    }
}
