//! The degrees of a basis that is sorted by degree.

use std::ops::Range;

use crate::linalg::{Id, Lists, indices};
use crate::{Degree, GradedDimension, Result, limits};

/// Only degrees that occur are stored, so a gap costs nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Grading {
    /// The degrees that occur, ascending.
    terms: Vec<Term>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Term {
    degree: Degree,
    /// Where the basis in this degree ends. It starts where that of the term before ends.
    end: usize,
}

impl Grading {
    /// The grading with these ascending degrees, each with its dimension.
    pub(crate) fn new(dimensions: impl IntoIterator<Item = (Degree, usize)>) -> Self {
        let mut grading = Self::default();
        for (degree, dimension) in dimensions {
            if dimension > 0 {
                grading.terms.push(Term { degree, end: grading.len() + dimension });
            }
        }
        grading
    }

    /// The grading of a basis with these degrees once it is stably sorted, and its order then.
    pub(crate) fn sort<I: Id>(degrees: &[Degree]) -> (Self, Vec<I>) {
        let runs = degrees.chunk_by(|a, b| a == b).map(|run| (run[0], run.len()));
        if degrees.is_sorted() {
            return (Self::new(runs), indices(0..degrees.len()));
        }
        let grading = Self::new(runs.collect::<GradedDimension>().iter());
        let terms = degrees.iter().map(|&degree| u32::at(grading.terms.partition_point(|term| term.degree < degree)));
        let order = Lists::group(grading.terms.len(), terms.zip(I::range(0..degrees.len()))).into_items();
        (grading, order)
    }

    pub(crate) fn len(&self) -> usize {
        self.terms.last().map_or(0, |term| term.end)
    }

    /// The dimension of the first `count` terms.
    fn len_of_first(&self, count: usize) -> usize {
        count.checked_sub(1).map_or(0, |last| self.terms[last].end)
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (Degree, Range<usize>)> + Clone + '_ {
        self.terms.iter().enumerate().map(|(before, term)| (term.degree, self.len_of_first(before)..term.end))
    }

    /// Where the basis in a degree lies. For a degree that does not occur, that is the empty range where it would be.
    pub(crate) fn range(&self, degree: Degree) -> Range<usize> {
        let below = self.terms.partition_point(|term| term.degree < degree);
        let up_to = self.terms.partition_point(|term| term.degree <= degree);
        self.len_of_first(below)..self.len_of_first(up_to)
    }

    #[inline]
    fn term_of(&self, vector: usize) -> Term {
        self.terms[self.terms.partition_point(|term| term.end <= vector)]
    }

    #[inline]
    pub(crate) fn degree(&self, vector: usize) -> Degree {
        self.term_of(vector).degree
    }

    /// The degree of each basis vector.
    pub(crate) fn degrees(&self) -> impl Iterator<Item = Degree> + '_ {
        self.iter().flat_map(|(degree, range)| range.map(move |_| degree))
    }

    /// The grading of some ascending basis vectors.
    pub(crate) fn select(&self, chosen: &[impl Id]) -> Self {
        let mut selected = Self::default();
        while let Some(next) = chosen.get(selected.len()) {
            let Term { degree, end } = self.term_of(next.index());
            selected.terms.push(Term { degree, end: chosen.partition_point(|vector| vector.index() < end) });
        }
        selected
    }

    /// The grading with every degree lowered by `n`.
    pub(crate) fn shift(&self, n: Degree) -> Self {
        Grading { terms: self.terms.iter().map(|term| Term { degree: term.degree - n, end: term.end }).collect() }
    }

    pub(crate) fn dimensions(&self) -> GradedDimension {
        self.iter().map(|(degree, range)| (degree, range.len())).collect()
    }

    /// The lowest degree and the highest, unless there are none.
    pub(crate) fn extremes(&self) -> impl Iterator<Item = Degree> {
        self.terms.first().into_iter().chain(self.terms.last()).map(|term| term.degree)
    }

    /// Whether a complex may have these degrees.
    pub(crate) fn check(&self) -> Result<()> {
        self.extremes().try_for_each(limits::check_degree)
    }
}
