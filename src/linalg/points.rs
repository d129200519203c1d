//! Points with natural numbers as coordinates, and matrices that have one at each row.

use std::cmp::Ordering;
use std::ops::Index;

use smallvec::SmallVec;

use super::{Id, Matrix};
use crate::field::sharing::{apply, convertible};
use crate::{Field, budget};

pub(crate) type Point = SmallVec<[u32; 4]>;

/// The product order.
#[inline]
pub(crate) fn is_below(lower: &[u32], upper: &[u32]) -> bool {
    lower.iter().zip(upper).all(|(a, b)| a <= b)
}

#[inline]
pub(crate) fn join(first: &[u32], second: &[u32]) -> Point {
    first.iter().zip(second).map(|(&a, &b)| a.max(b)).collect()
}

/// A list of points with equally many coordinates, and at least one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Points {
    width: usize,
    coordinates: Vec<u32>,
}

impl Points {
    pub(crate) fn new(width: usize) -> Self {
        Self::from_coordinates(width, Vec::new())
    }

    pub(crate) fn from_coordinates(width: usize, coordinates: Vec<u32>) -> Self {
        debug_assert!(width > 0 && coordinates.len().is_multiple_of(width));
        Points { width, coordinates }
    }

    pub(crate) fn width(&self) -> usize {
        self.width
    }

    pub(crate) fn len(&self) -> usize {
        self.coordinates.len() / self.width
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = &[u32]> + ExactSizeIterator + Clone {
        self.coordinates.chunks_exact(self.width)
    }

    #[inline]
    pub(crate) fn push(&mut self, point: &[u32]) {
        debug_assert_eq!(point.len(), self.width);
        budget::step(self.width);
        budget::reserve(&mut self.coordinates, self.width);
        self.coordinates.extend_from_slice(point);
    }

    pub(crate) fn extend(&mut self, other: &Self) {
        other.iter().for_each(|point| self.push(point));
    }

    pub(crate) fn select(&self, chosen: impl IntoIterator<Item = impl Id>) -> Self {
        let mut selected = Self::new(self.width);
        for place in chosen {
            selected.push(&self[place.index()]);
        }
        selected
    }

    /// The places in lexicographic order, which extends the product order. Equal points keep theirs.
    pub(crate) fn sorted_places(&self) -> Vec<u32> {
        let start = |point: &[u32]| u64::from(point[0]) << 32 | u64::from(point.get(1).copied().unwrap_or(0));
        budget::need::<(u64, u32)>(self.len());
        let mut keyed: Vec<(u64, u32)> = self.iter().map(start).zip(0..).collect();
        budget::sort_by_key(&mut keyed, |&(start, _)| start);
        if self.width > 2 {
            for run in keyed.chunk_by_mut(|a, b| a.0 == b.0) {
                budget::sort_by_key(run, |&(_, place)| &self[place.index()]);
            }
        }
        keyed.into_iter().map(|(_, place)| place).collect()
    }

    /// The place of a point, if these are distinct and sorted.
    pub(crate) fn search(&self, point: &[u32]) -> Option<usize> {
        let (mut start, mut end) = (0, self.len());
        while start < end {
            let middle = start.midpoint(end);
            match self[middle].cmp(point) {
                Ordering::Less => start = middle + 1,
                Ordering::Equal => return Some(middle),
                Ordering::Greater => end = middle,
            }
        }
        None
    }

    /// The distinct points in lexicographic order, and the place among them of each of these.
    pub(crate) fn distinct(&self) -> (Points, Vec<u32>) {
        let mut distinct = Self::new(self.width);
        let mut places = budget::filled(0, self.len());
        for run in self.sorted_places().chunk_by(|a, b| self[a.index()] == self[b.index()]) {
            for original in run {
                places[original.index()] = u32::at(distinct.len());
            }
            distinct.push(&self[run[0].index()]);
        }
        (distinct, places)
    }
}

impl Index<usize> for Points {
    type Output = [u32];

    #[inline]
    fn index(&self, place: usize) -> &[u32] {
        &self.coordinates[place * self.width..][..self.width]
    }
}

/// Vectors that each exist from a point on, which is its *grade*. They generate a module.
#[derive(Clone, PartialEq, Eq)]
#[apply(convertible)]
pub(crate) struct GradedRows<F> {
    pub(crate) rows: Matrix<F>,
    pub(crate) grades: Points,
}

impl<F: Field> GradedRows<F> {
    pub(crate) fn none(columns: usize, width: usize) -> Self {
        GradedRows { rows: Matrix::zero(0, columns), grades: Points::new(width) }
    }

    pub(crate) fn len(&self) -> usize {
        self.rows.rows()
    }

    pub(crate) fn select(&self, chosen: &[u32]) -> Self {
        GradedRows { rows: self.rows.select_rows(chosen), grades: self.grades.select(chosen.iter().copied()) }
    }

    /// In the lexicographic order of the grades.
    pub(crate) fn sorted(&self) -> Self {
        self.select(&self.grades.sorted_places())
    }

    pub(crate) fn append(&mut self, other: Self) {
        self.rows.append(other.rows);
        self.grades.extend(&other.grades);
    }
}
