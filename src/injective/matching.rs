//! Coreduction: finding a triangular block of the differential without any arithmetic.
//!
//! A column with one entry cancels it, and so does a row with one entry left. When there is neither,
//! a column is set aside and stops counting. This takes linear time in any order of the generators.
//! Choosing that column by its length or by its rows does not make the rest any smaller.

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::Grading;
use super::round::Pair;
use crate::linalg::{Lists, Marks};

/// The label of each generator, or `None` if all are equal.
pub(super) type Labels<'a> = Option<&'a [u32]>;

/// Entries with equal labels whose block is triangular.
#[derive(Default)]
pub(super) struct Matching {
    pub(super) pairs: Vec<Pair>,
    /// A bound on how many pairs there could have been.
    pub(super) most: usize,
}

pub(super) fn coreduce(d: &Lists, grading: &Grading, labels: Labels<'_>) -> Matching {
    let (mut matching, mut taken) = (Matching::default(), Marks::new(d.len()));
    matching.pairs.reserve(d.len() / 2);
    for (degree, columns) in grading.iter() {
        let rows = grading.range(degree + 1);
        // The row of a pair is gone as a column of the next degree.
        let mut entries = Lists::default();
        entries.reserve(rows.len(), d.span(rows.clone()).len());
        for i in rows.clone() {
            let counts = |j: u32| !taken.contains(j) && labels.is_none_or(|labels| labels[i] == labels[j as usize]);
            entries.push_where(&d[i], counts, columns.start as u32);
        }
        let first = matching.pairs.len();
        if !entries.items().is_empty() {
            Stage::new(entries, columns.len()).run(&mut matching);
        }
        for pair in &mut matching.pairs[first..] {
            *pair = Pair { row: pair.row + rows.start as u32, column: pair.column + columns.start as u32 };
            taken.insert(pair.row);
        }
        if let Some(labels) = labels {
            // A row also has entries under higher labels, whose pairs must come first.
            matching.pairs[first..].sort_by_key(|pair| Reverse(labels[pair.row as usize]));
        }
    }
    matching
}

/// The entries from one degree to the next.
struct Stage {
    rows: Lists,
    columns: Lists,
    /// For each row, how many entries are left and the xor of their columns, which finds the last.
    left: Vec<(u32, u32)>,
    gone: Marks,
    /// First in, first out, so that the cancelled part grows as a ball and its paths stay short.
    ready: VecDeque<u32>,
}

impl Stage {
    fn new(rows: Lists, width: usize) -> Self {
        let left = rows.iter().map(|row| (row.len() as u32, row.iter().fold(0, |xor, j| xor ^ j))).collect();
        let columns = rows.transpose(width);
        Stage { rows, columns, left, gone: Marks::new(width), ready: VecDeque::new() }
    }

    fn run(mut self, matching: &mut Matching) {
        let used = |lists: &Lists| lists.iter().filter(|list| !list.is_empty()).count();
        matching.most += used(&self.rows).min(used(&self.columns));
        let last = self.free_columns();
        self.ready.extend((0..).zip(&self.left).filter(|(_, left)| left.0 == 1).map(|(i, _)| i));
        for next in 0..self.columns.len() as u32 {
            self.cascade(&mut matching.pairs);
            if !self.gone.contains(next) {
                self.remove(next);
            }
        }
        matching.pairs.extend(last.into_iter().rev());
    }

    fn cascade(&mut self, pairs: &mut Vec<Pair>) {
        while let Some(row) = self.ready.pop_front() {
            if let (1, column) = self.left[row as usize] {
                pairs.push(Pair { row, column });
                self.remove(column);
            }
        }
    }

    /// Cancels columns with one entry while there are any. No other row waits for them, so their
    /// pairs go last, in reverse.
    fn free_columns(&mut self) -> Vec<Pair> {
        let mut count: Vec<u32> = self.columns.iter().map(|column| column.len() as u32).collect();
        let mut free: VecDeque<u32> = (0..).zip(&count).filter(|(_, count)| **count == 1).map(|(j, _)| j).collect();
        let mut pairs = Vec::new();
        while let Some(column) = free.pop_front() {
            let Some(&row) = self.columns[column as usize].iter().find(|&&row| self.left[row as usize].0 > 0) else {
                continue;
            };
            pairs.push(Pair { row, column });
            self.left[row as usize].0 = 0;
            for &j in &self.rows[row as usize] {
                count[j as usize] -= 1;
                match count[j as usize] {
                    0 => _ = self.gone.insert(j),
                    1 => free.push_back(j),
                    _ => {}
                }
            }
        }
        pairs
    }

    #[inline]
    fn remove(&mut self, column: u32) {
        self.gone.insert(column);
        for &row in &self.columns[column as usize] {
            let (count, xor) = &mut self.left[row as usize];
            (*count, *xor) = (count.saturating_sub(1), *xor ^ column);
            if *count == 1 {
                self.ready.push_back(row);
            }
        }
    }
}
