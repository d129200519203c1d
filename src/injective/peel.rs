//! The peel: cancelling entries with equal labels until none is left.
//!
//! Rounds of coreduction run while they shrink the complex well, since finding their pivots takes
//! linear time. One round of elimination finishes what they leave.

use std::borrow::Cow;
use std::sync::Arc;

use super::elimination::eliminate;
use super::matching::{Labels, Matching, coreduce};
use super::round::Round;
use super::{Grading, InjectiveComplex};
use crate::linalg::{Echelon, indices};
use crate::{Field, GradedDimension, Matrix};

/// A homotopy equivalence to a smaller complex, whose generators are some of the original ones.
pub(crate) struct Reduction<F> {
    /// Empty unless the maps were asked for.
    rounds: Vec<Round<F>>,
    kept: Vec<u32>,
    pub(crate) grading: Grading,
    d: Arc<Matrix<F>>,
}

impl Matching {
    fn is_worthwhile(&self) -> bool {
        8 * self.pairs.len() >= self.most
    }
}

impl<F: Field> Reduction<F> {
    /// With `labels`, to the minimal complex; without, to the homology. The methods that apply the
    /// maps need `with_maps`.
    pub(crate) fn new(grading: &Grading, d: &Arc<Matrix<F>>, labels: Labels<'_>, with_maps: bool) -> Self {
        let (mut reduction, finished) = Self::by_coreduction(grading, d, labels, with_maps);
        if !finished {
            let labels = labels.map(|labels| reduction.labels(labels));
            let (pairs, solved) = eliminate(&reduction.d, &reduction.grading, labels.as_deref(), with_maps);
            reduction.apply(Round::new(reduction.d.clone(), pairs, Some(solved)), with_maps);
        }
        reduction
    }

    /// Also tells whether that left no entry to cancel.
    fn by_coreduction(grading: &Grading, d: &Arc<Matrix<F>>, labels: Labels<'_>, with_maps: bool) -> (Self, bool) {
        let mut reduction =
            Reduction { rounds: Vec::new(), kept: indices(0..d.rows()), grading: grading.clone(), d: d.clone() };
        loop {
            let labels = labels.map(|labels| reduction.labels(labels));
            let matching = coreduce(reduction.d.pattern(), &reduction.grading, labels.as_deref());
            if matching.pairs.is_empty() {
                return (reduction, true);
            }
            if !matching.is_worthwhile() {
                return (reduction, false);
            }
            reduction.apply(Round::new(reduction.d.clone(), matching.pairs, None), with_maps);
        }
    }

    fn labels<'a>(&self, all: &'a [u32]) -> Cow<'a, [u32]> {
        if self.kept.len() == all.len() { all.into() } else { self.kept.iter().map(|&i| all[i as usize]).collect() }
    }

    fn apply(&mut self, round: Round<F>, with_maps: bool) {
        self.d = Arc::new(round.differential());
        self.grading = self.grading.select(&round.kept);
        self.kept = round.kept.iter().map(|&i| self.kept[i as usize]).collect();
        if with_maps {
            self.rounds.push(round);
        }
    }

    /// The inclusion of the smaller complex, times `w`.
    pub(crate) fn include(&self, w: Matrix<F>) -> Matrix<F> {
        self.rounds.iter().rev().fold(w, |w, round| round.include(&w))
    }

    pub(crate) fn inclusion(&self) -> Matrix<F> {
        self.include(Matrix::identity(self.kept.len()))
    }

    /// The columns of the inclusion in one degree.
    pub(crate) fn representatives(&self, degree: crate::Degree) -> Matrix<F> {
        self.include(Matrix::selection(&indices(self.grading.range(degree)), self.kept.len()).transpose())
    }

    /// The projection to the smaller complex, times `w`.
    pub(crate) fn project(&self, w: Matrix<F>) -> Matrix<F> {
        self.rounds.iter().fold(w, |w, round| round.project(&w))
    }

    /// The rows of [`Self::project`] in one degree.
    pub(crate) fn coordinates(&self, degree: crate::Degree, w: Matrix<F>) -> Matrix<F> {
        self.project(w).select_rows(&indices(self.grading.range(degree)))
    }

    /// `h · w`, where `1 − inclusion · projection = dh + hd`.
    pub(crate) fn homotopy(&self, mut w: Matrix<F>) -> Matrix<F> {
        let mut parts = Vec::new();
        for round in &self.rounds {
            parts.push(round.homotopy(&w));
            w = round.project(&w);
        }
        let zero = Matrix::zero(self.kept.len(), w.columns());
        self.rounds.iter().zip(parts).rev().fold(zero, |later, (round, part)| part.plus(&round.include(&later)))
    }
}

/// The dimensions of the homology. Only ranks are needed, so the last round is a plain reduction.
pub(crate) fn homology<F: Field>(grading: &Grading, d: &Arc<Matrix<F>>) -> GradedDimension {
    let (reduction, _) = Reduction::by_coreduction(grading, d, None, false);
    homology_of_part(&reduction.grading, &reduction.d, &indices(0..reduction.d.rows()), &mut Echelon::default())
}

/// The homology of some ascending generators whose rows have entries only among them.
pub(super) fn homology_of_part<F: Field>(
    grading: &Grading,
    d: &Matrix<F>,
    part: &[u32],
    echelon: &mut Echelon<F>,
) -> GradedDimension {
    let groups: Vec<_> = grading.split(part).collect();
    let mut dimensions = GradedDimension::default();
    echelon.clear();
    for (i, &(degree, group)) in groups.iter().enumerate().rev() {
        let rows: Vec<u32> = group.iter().copied().filter(|&row| !echelon.is_pivot(row)).collect();
        echelon.reduce_until_rank(d, &rows, i.checked_sub(1).map_or(0, |below| groups[below].1.len()));
        dimensions.add(degree, rows.len() - echelon.pivots().len());
    }
    dimensions
}

impl<F: Field> InjectiveComplex<F> {
    /// The minimal complex, and the reduction to it.
    pub(crate) fn reduce(&self, with_maps: bool) -> (Self, Reduction<F>) {
        let reduction = Reduction::new(self.grading(), self.d(), Some(self.label_ids()), with_maps);
        (self.with_generators(&reduction.kept, reduction.d.clone()), reduction)
    }

    /// The reduction to the hypercohomology.
    pub(crate) fn reduce_globally(&self) -> Reduction<F> {
        Reduction::new(self.grading(), self.d(), None, true)
    }
}
