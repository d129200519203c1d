//! The blocks that a decomposition starts from. A brick needs no split, and a split that gives few blocks and larger
//! fractions is dropped.

use std::sync::Arc;

use super::{Block, ChangeOfBasis, Generator, HomComplex, InjectiveComplex, Split, homology};
use crate::field::sharing::{apply, shared};
use crate::linalg::{Id, indices};
use crate::plan::thresholds::BRICK_TEST_GROWTH;
use crate::plan::{self, SummandsRoute};
use crate::poset::{ElementId, Leq};
use crate::{Field, Poset, budget};

impl<F: Field> InjectiveComplex<F> {
    /// The [split](Self::split) of a minimal complex, or else the complex as one block.
    #[apply(shared)]
    pub(crate) fn split_for_summands(&self) -> Split<F> {
        match plan::summands(self.poset(), self.d().size(), self.ties()) {
            SummandsRoute::BrickTest if self.is_shown_to_be_a_brick() => return self.as_one_block(false),
            SummandsRoute::BrickTest | SummandsRoute::Split => {}
        }
        let split = self.split();
        if F::characteristic() == 0 {
            let with_ties = split.blocks.iter().filter(|block| block.has_tie);
            let cost_of_ties = with_ties.map(|block| split.complex.cost(&block.generators)).sum();
            if plan::is_split_too_costly(split.blocks.len(), cost_of_ties, self.cost(&indices(0..self.len()))) {
                return self.as_one_block(true);
            }
        }
        split
    }

    /// The same matrices on the poset of their labels alone, which has the same chain maps. The order of that poset is
    /// `leq`, if that is given. Otherwise it is the induced order, and the poset is only made if it is much smaller.
    pub(crate) fn on_its_labels(&self, leq: Option<Leq<'_>>) -> Self {
        let mut labels = self.label_ids().to_vec();
        labels.sort_unstable();
        labels.dedup();
        if leq.is_none() && !plan::is_worth_restricting(labels.len(), self.poset().len()) {
            return self.clone();
        }
        let own_order = |x, y| self.poset().leq(x, y);
        let leq = leq.unwrap_or(&own_order);
        let names = (0..labels.len()).map(|i| i.to_string()).collect();
        let poset = Poset::from_comparisons(names, |i, j| leq(labels[i], labels[j]));
        self.relabeled(&poset, |x| ElementId::at(labels.partition_point(|&label| label < x)))
    }

    /// The entries that a top can have off its diagonal: `n(n − 1)` for each `n` tied generators.
    fn ties(&self) -> usize {
        let mut ties = 0;
        for (_, generators) in self.grading().iter() {
            let mut labels = self.label_ids()[generators].to_vec();
            budget::step(labels.len());
            labels.sort_unstable();
            ties += labels.chunk_by(|a, b| a == b).map(|tied| tied.len() * (tied.len() - 1)).sum::<usize>();
        }
        ties
    }

    /// A *brick* has only scalars as its endomorphisms. The test is not tried if their Hom complex is much larger than
    /// this complex.
    fn is_shown_to_be_a_brick(&self) -> bool {
        let size = self.d().size();
        HomComplex::within(self, self, -1..=1, size, BRICK_TEST_GROWTH.get() * size)
            .is_ok_and(|hom| homology(&hom.grading, &hom.d)[0] == 1)
    }

    /// The cost of arithmetic with the entries in some rows.
    fn cost(&self, rows: &[Generator]) -> usize {
        rows.iter().flat_map(|&row| self.d().row_of(row).values).map(F::arithmetic_cost).sum()
    }

    fn as_one_block(&self, has_tie: bool) -> Split<F> {
        let blocks = vec![Block { generators: indices(0..self.len()), has_tie }];
        Split { complex: self.clone(), blocks, change: Arc::new(ChangeOfBasis::identity(self.len())) }
    }
}
