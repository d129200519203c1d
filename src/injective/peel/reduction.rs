//! Which rounds are run.
//!
//! Rounds of coreduction come first, for as long as they shrink the complex well, since finding
//! their pairs takes linear time. One round of elimination finishes what they leave.
//!
//! Coreduction ignores the order of the generators, and where it keeps many, the differential on those
//! is nearly dense. The given order is often better then. So where only the homology is wanted, an
//! elimination in that order is tried first, for a limited time.

use std::borrow::Cow;
use std::sync::Arc;

use super::coreduction::coreduce;
use super::elimination::{eliminate, pairs_of_full_rank};
use super::labels::Labels;
use super::round::{Block, Round};
use crate::field::sharing::{apply, shared};
use crate::injective::{Generator, Grading};
use crate::linalg::{Echelon, Id, Wanted, indices};
use crate::plan::thresholds::{COREDUCTION_YIELD, EFFORT_IN_ORDER};
use crate::poset::ElementId;
use crate::{Field, GradedDimension, Matrix};

/// What a reduction is going to be asked for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Needs {
    Differential,
    /// The smaller complex with its inclusion, projection and homotopy.
    Maps,
}

/// The complex that is left after some rounds.
pub(super) struct Reduction<'a, F> {
    /// The labels of the original generators.
    original_labels: Labels<'a>,
    needs: Needs,
    /// The rounds so far. The list is empty unless the maps are needed.
    pub(super) rounds: Vec<Round<F>>,
    /// The original generators that are left, ascending.
    pub(super) kept: Vec<Generator>,
    pub(super) grading: Grading,
    pub(super) d: Arc<Matrix<F>>,
}

#[derive(PartialEq)]
enum Left {
    Nothing,
    EntriesToCancel,
}

impl<'a, F: Field> Reduction<'a, F> {
    /// Runs rounds until no entry can be cancelled.
    pub(super) fn complete(grading: &Grading, d: &Arc<Matrix<F>>, labels: Labels<'a>, needs: Needs) -> Self {
        let mut reduction = Self::start(grading, d, labels, needs);
        if reduction.run_coreduction() == Left::EntriesToCancel {
            reduction.apply(reduction.last_round());
        }
        debug_assert!(reduction.with_labels(|labels| reduction.d.support().all(|(i, j)| !labels.are_equal(i, j))));
        reduction
    }

    fn start(grading: &Grading, d: &Arc<Matrix<F>>, original_labels: Labels<'a>, needs: Needs) -> Self {
        let kept = indices(0..d.rows());
        Reduction { original_labels, needs, rounds: Vec::new(), kept, grading: grading.clone(), d: d.clone() }
    }

    fn run_coreduction(&mut self) -> Left {
        let mut may_try_in_order = matches!(self.original_labels, Labels::Forgotten);
        loop {
            let matching = self.with_labels(|labels| coreduce(&self.d, &self.grading, labels));
            if matching.pairs.is_empty() {
                return Left::Nothing;
            }
            if COREDUCTION_YIELD.get() * matching.pairs.len() < matching.most {
                return Left::EntriesToCancel;
            }
            let kept = self.d.rows() - 2 * matching.pairs.len();
            if std::mem::take(&mut may_try_in_order)
                && kept.saturating_mul(kept) > self.d.size()
                && let Some(round) = self.round_of_full_rank(Some(EFFORT_IN_ORDER.get() * self.d.size()))
            {
                self.apply(round);
                return Left::Nothing;
            }
            self.apply(Round::new(self.d.clone(), matching.pairs, Block::Triangular));
        }
    }

    fn round_of_full_rank(&self, effort: Option<usize>) -> Option<Round<F>> {
        Some(Round::new(self.d.clone(), pairs_of_full_rank(&self.d, &self.grading, effort)?, Block::OfFullRank))
    }

    fn last_round(&self) -> Round<F> {
        if let Labels::Forgotten = self.original_labels {
            return self.round_of_full_rank(None).expect("it has no limit");
        }
        let found = self.with_labels(|labels| eliminate(&self.d, &self.grading, labels));
        Round::new(self.d.clone(), found.pairs, Block::Solved(found.solved_rows))
    }

    /// Calls `work` with the labels of the generators that are left.
    fn with_labels<T>(&self, work: impl FnOnce(Labels<'_>) -> T) -> T {
        let Labels::Given(all) = self.original_labels else { return work(Labels::Forgotten) };
        let left: Cow<'_, [ElementId]> = match self.kept.len() == all.len() {
            true => all.into(),
            false => self.kept.iter().map(|generator| all[generator.index()]).collect(),
        };
        work(Labels::Given(&left))
    }

    fn apply(&mut self, round: Round<F>) {
        self.d = Arc::new(round.differential());
        self.grading = self.grading.select(&round.kept);
        self.kept = round.kept.iter().map(|generator| self.kept[generator.index()]).collect();
        if self.needs == Needs::Maps {
            self.rounds.push(round);
        }
    }
}

/// The generators that are kept and their differential, as in [`Equivalence::to_minimal`](super::Equivalence::to_minimal).
#[apply(shared)]
pub(in crate::injective) fn minimal_differential<F: Field>(
    grading: &Grading,
    d: &Arc<Matrix<F>>,
    labels: &[ElementId],
) -> (Vec<Generator>, Arc<Matrix<F>>) {
    let reduction = Reduction::complete(grading, d, Labels::Given(labels), Needs::Differential);
    (reduction.kept, reduction.d)
}

/// The dimensions of the homology.
#[apply(shared)]
pub(crate) fn homology<F: Field>(grading: &Grading, d: &Arc<Matrix<F>>) -> GradedDimension {
    Reduction::complete(grading, d, Labels::Forgotten, Needs::Differential).grading.dimensions()
}

/// The homology of some ascending generators whose rows have entries only among them.
pub(in crate::injective) fn homology_of_part<F: Field>(
    grading: &Grading,
    d: &Matrix<F>,
    part: &[Generator],
    echelon: &mut Echelon<F>,
) -> GradedDimension {
    let part_grading = grading.select(part);
    let mut dimensions = GradedDimension::default();
    echelon.clear();
    for (degree, places) in part_grading.iter().rev() {
        let wanted = Wanted::Rank { at_most: part_grading.range(degree - 1).len() };
        let uncleared = echelon.reduce_uncleared(d, part[places].iter().copied(), wanted);
        dimensions.add(degree, uncleared - echelon.pivots().len());
    }
    dimensions
}
