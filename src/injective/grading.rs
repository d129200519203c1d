//! The degrees of a basis that is sorted by degree.

use std::ops::Range;

use crate::linalg::{Lists, indices};
use crate::{Degree, GradedDimension};

/// Only degrees that occur are stored, so a gap costs nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Grading {
    /// Each degree, ascending, with where its basis ends.
    ends: Vec<(Degree, usize)>,
}

impl Grading {
    /// From ascending degrees, each with its dimension.
    pub(crate) fn new(dimensions: impl IntoIterator<Item = (Degree, usize)>) -> Self {
        let mut grading = Self::default();
        for (degree, dimension) in dimensions.into_iter().filter(|&(_, dimension)| dimension > 0) {
            grading.ends.push((degree, grading.len() + dimension));
        }
        grading
    }

    /// The grading of a basis with these degrees once it is stably sorted, and its order then.
    pub(crate) fn sort(degrees: &[Degree]) -> (Self, Vec<u32>) {
        let runs = degrees.chunk_by(|a, b| a == b).map(|run| (run[0], run.len()));
        if degrees.is_sorted() {
            return (Self::new(runs), indices(0..degrees.len()));
        }
        let grading = Self::new(runs.collect::<GradedDimension>().iter());
        let slots = degrees.iter().map(|degree| grading.ends.partition_point(|end| end.0 < *degree) as u32);
        let order = Lists::group(grading.ends.len(), slots.zip(0..)).into_items();
        (grading, order)
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.last().map_or(0, |end| end.1)
    }

    fn start(&self, slot: usize) -> usize {
        slot.checked_sub(1).map_or(0, |before| self.ends[before].1)
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (Degree, Range<usize>)> + Clone + '_ {
        self.ends.iter().enumerate().map(|(slot, &(degree, end))| (degree, self.start(slot)..end))
    }

    /// For a degree that does not occur, the empty range where it would be.
    pub(crate) fn range(&self, degree: Degree) -> Range<usize> {
        self.start(self.ends.partition_point(|end| end.0 < degree))
            ..self.start(self.ends.partition_point(|end| end.0 <= degree))
    }

    #[inline]
    pub(crate) fn degree(&self, i: usize) -> Degree {
        self.ends[self.ends.partition_point(|end| end.1 <= i)].0
    }

    /// The degree of each basis vector.
    pub(crate) fn degrees(&self) -> impl Iterator<Item = Degree> + '_ {
        self.iter().flat_map(|(degree, range)| range.map(move |_| degree))
    }

    /// Ascending indices, split by degree.
    pub(crate) fn split<'a>(&'a self, mut chosen: &'a [u32]) -> impl Iterator<Item = (Degree, &'a [u32])> {
        std::iter::from_fn(move || {
            let first = *chosen.first()? as usize;
            let (degree, end) = self.ends[self.ends.partition_point(|end| end.1 <= first)];
            let part;
            (part, chosen) = chosen.split_at(chosen.partition_point(|&i| (i as usize) < end));
            Some((degree, part))
        })
    }

    /// The grading of some ascending indices.
    pub(crate) fn select(&self, chosen: &[u32]) -> Self {
        Self::new(self.split(chosen).map(|(degree, part)| (degree, part.len())))
    }

    /// Every degree lowered by `n`.
    pub(crate) fn shift(&self, n: Degree) -> Self {
        Grading { ends: self.ends.iter().map(|&(degree, end)| (degree - n, end)).collect() }
    }

    pub(crate) fn dimensions(&self) -> GradedDimension {
        self.iter().map(|(degree, range)| (degree, range.len())).collect()
    }
}
