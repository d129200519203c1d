//! One round: cancelling some pairs.
//!
//! In most rounds the row of a pair has no entry in the column of a later pair. The block `p` is then
//! triangular, so `h = p⁻¹` is applied by substitution. In the last it is applied by solving a system.
//! It is never formed.
//!
//! For the new differential, read the row of each pair as an equation, and solve it for the pair's
//! column. Substituting these in order writes each such column in the kept generators; that is its
//! *image*. A row of `t − r·p⁻¹·q` is then a row of `d` with every column replaced by its image.

use std::cmp::Reverse;
use std::sync::Arc;

use super::labels::Pair;
use crate::field::reciprocal;
use crate::field::sharing::{apply, convertible};
use crate::injective::Generator;
use crate::linalg::{Accumulator, Entry, Id, NONE, Row, RowSum, id_type, indices, indices_where, positions};
use crate::parallel::{self, Pool};
use crate::plan::thresholds::{FILL_FACTOR, FILL_SLACK};
use crate::{Field, Matrix, budget};

/// What is known of the block `p`.
#[apply(convertible)]
pub(super) enum Block<F> {
    Triangular,
    /// For each pair, a combination of rows that makes `p` triangular, with a 1 in the pair's column.
    Solved(Matrix<F>),
    /// `p` has the rank of all of `d`, so no differential is left.
    OfFullRank,
}

#[apply(convertible)]
pub(super) struct Round<F> {
    d: Arc<Matrix<F>>,
    pairs: Vec<Pair>,
    block: Block<F>,
    /// The generators that are kept, ascending.
    pub(super) kept: Vec<Generator>,
    /// The slot of each generator, or `NONE` for the row of a pair.
    slots: Vec<Slot>,
}

id_type! {
    /// A generator that images are written in. The kept ones have the first slots, and the columns
    /// of the pairs the next, both in their order.
    Slot
}

/// The image of each pair's column, as a row over the slots. It is empty where no kept row depends on that pair.
struct Images<F> {
    rows: Matrix<F>,
    /// The pairs before this one have their images written out, in the kept generators alone. The
    /// others are written in the columns of earlier pairs too.
    first_unexpanded: usize,
}

impl<F: Field> Round<F> {
    pub(super) fn new(d: Arc<Matrix<F>>, pairs: Vec<Pair>, block: Block<F>) -> Self {
        let unpaired = Slot::from_raw(NONE - 1);
        let mut slots = budget::filled(unpaired, d.rows());
        let kept_count = d.rows() - 2 * pairs.len();
        for (place, pair) in pairs.iter().enumerate() {
            slots[pair.row.index()] = Slot::NONE;
            slots[pair.column.index()] = Slot::at(kept_count + place);
        }
        let kept = indices_where(slots.len(), |generator: Generator| slots[generator.index()] == unpaired);
        debug_assert_eq!(kept.len(), kept_count, "no generator is in two pairs");
        for (place, generator) in kept.iter().enumerate() {
            slots[generator.index()] = Slot::at(place);
        }
        let round = Round { d, pairs, block, kept, slots };
        debug_assert!(matches!(round.block, Block::OfFullRank) || round.is_triangular());
        round
    }

    fn is_triangular(&self) -> bool {
        let ends_at_its_pair =
            |pair| self.row(pair).columns.iter().filter_map(|&j| self.pair_of(j)).max() == Some(pair);
        (0..self.pairs.len()).all(ends_at_its_pair)
    }

    #[inline(always)]
    fn row(&self, pair: usize) -> Row<'_, F, Generator> {
        match &self.block {
            Block::Solved(rows) => rows.row(pair).cast(),
            Block::Triangular | Block::OfFullRank => self.d.row_of(self.pairs[pair].row),
        }
    }

    /// The pair that has this generator as its column.
    #[inline]
    fn pair_of(&self, generator: Generator) -> Option<usize> {
        self.slots[generator.index()].present()?.index().checked_sub(self.kept.len())
    }

    /// The row of a pair, solved for its column: one over the cancelled entry, and the other entries
    /// times minus that.
    #[inline]
    fn solve_for_column(&self, pair: usize) -> (F, impl Iterator<Item = (Generator, F)>) {
        let row = self.row(pair);
        let column = self.pairs[pair].column;
        let pivot_inverse = reciprocal(row.get(column).expect("a pair is an entry"));
        let scalar = -pivot_inverse.clone();
        let others = row.iter().filter(move |&(generator, _)| generator != column);
        (pivot_inverse, others.map(move |(generator, value)| (generator, value.clone() * scalar.clone())))
    }

    /// The differential on the generators that are kept.
    pub(super) fn differential(&self) -> Matrix<F> {
        if let Block::OfFullRank = self.block {
            return Matrix::zero(self.kept.len(), self.kept.len());
        }
        let stage = budget::Stage::start("cancelling entries", self.pairs.len() + self.kept.len());
        let images = self.images(&stage);
        let is_expanded = images.first_unexpanded == self.pairs.len();
        let work = (self.d.len() + images.rows.len()) * if is_expanded { 1 } else { 16 };
        let accumulators = Pool::<Accumulator<F>>::default();
        let pieces = parallel::pieces(0..self.kept.len(), parallel::grain(self.kept.len(), work), |some| {
            let mut piece = Matrix::zero(0, self.kept.len());
            let mut sum = RowSum::default();
            let mut partly_replaced = Matrix::zero(0, images.rows.columns());
            for &generator in &self.kept[some] {
                for (column, value) in self.d.row_of(generator).cloned() {
                    self.add_image(column, value, &images.rows, &mut sum);
                }
                if is_expanded {
                    sum.finish(&mut piece);
                } else {
                    partly_replaced.clear();
                    sum.finish(&mut partly_replaced);
                    accumulators
                        .with(|rest| self.finish_replacing(partly_replaced.row(0), &images.rows, rest, &mut piece));
                }
            }
            stage.advance(piece.rows());
            piece
        });
        Matrix::stack(self.kept.len(), pieces)
    }

    /// For each pair, whether a kept row depends on its image.
    fn needed_pairs(&self) -> Vec<bool> {
        let mut is_needed = vec![false; self.pairs.len()];
        let mark = |row: Row<'_, F, Generator>, is_needed: &mut [bool]| {
            budget::step(row.len());
            for pair in row.columns.iter().filter_map(|&column| self.pair_of(column)) {
                is_needed[pair] = true;
            }
        };
        for &generator in &self.kept {
            mark(self.d.row_of(generator), &mut is_needed);
        }
        for pair in (0..self.pairs.len()).rev() {
            if is_needed[pair] {
                mark(self.row(pair), &mut is_needed);
            }
        }
        is_needed
    }

    /// The images. Written out in full they can take quadratic space, so writing out stops at a limit.
    fn images(&self, stage: &budget::Stage) -> Images<F> {
        let fill_limit = FILL_FACTOR.get() * self.d.len() + FILL_SLACK.get();
        let mut images = Images { rows: Matrix::zero(0, self.kept.len() + self.pairs.len()), first_unexpanded: 0 };
        images.rows.reserve(self.pairs.len(), 0);
        let mut sum = RowSum::default();
        for (pair, is_needed) in self.needed_pairs().into_iter().enumerate() {
            let is_expanded = images.rows.len() <= fill_limit;
            if is_expanded {
                images.first_unexpanded += 1;
            }
            if !is_needed {
                images.rows.end_row();
                continue;
            }
            stage.advance_to(pair);
            let (_, others) = self.solve_for_column(pair);
            for (generator, value) in others {
                if is_expanded {
                    self.add_image(generator, value, &images.rows, &mut sum);
                } else if let Some(slot) = self.slots[generator.index()].present() {
                    sum.push(slot, value);
                }
            }
            sum.finish(&mut images.rows);
        }
        images
    }

    /// Adds a multiple of what a generator becomes: itself if it is kept, and zero for the row of a pair.
    #[inline]
    fn add_image(&self, generator: Generator, scalar: F, images: &Matrix<F>, sum: &mut RowSum<F>) {
        let Some(slot) = self.slots[generator.index()].present() else { return };
        match slot.index().checked_sub(self.kept.len()) {
            Some(pair) => sum.add(images.row(pair), &scalar),
            None => sum.push(slot, scalar),
        }
    }

    /// Appends a row over the slots, with the columns of pairs replaced from the last one back.
    fn finish_replacing(&self, row: Row<'_, F>, images: &Matrix<F>, rest: &mut Accumulator<F>, rows: &mut Matrix<F>) {
        rest.start(row);
        while let Some(Entry { column: slot, value }) = rest.pop() {
            match slot.index().checked_sub(self.kept.len()) {
                Some(pair) => rest.add(images.row(pair), &value),
                None => rows.push(slot, value),
            }
        }
        rows.end_reversed_row();
    }

    /// `h · w`: the solution of `p · x = w`.
    pub(super) fn homotopy(&self, w: &Matrix<F>) -> Matrix<F> {
        let solution = match self.block {
            Block::Triangular => self.substitute(w, &vec![true; self.pairs.len()]),
            Block::Solved(_) | Block::OfFullRank => self.solve(w),
        };
        self.by_generators(&solution)
    }

    /// Moves the row of a solution for each pair to the generator that is the pair's column. The other rows are zero.
    fn by_generators(&self, solution: &Matrix<F>) -> Matrix<F> {
        let row_in_solution = |generator| self.pair_of(generator).map_or(NONE, u32::at);
        solution.select_rows(&Generator::range(0..self.slots.len()).map(row_in_solution).collect::<Vec<_>>())
    }

    /// Solves `p · x = w` by forward substitution, with a row for each pair. The rows that are not needed are left
    /// zero.
    fn substitute(&self, w: &Matrix<F>, is_needed: &[bool]) -> Matrix<F> {
        let mut solution = Matrix::zero(0, w.columns());
        let mut sum = RowSum::default();
        for (pair, is_needed) in is_needed.iter().enumerate() {
            if !is_needed {
                solution.end_row();
                continue;
            }
            let (pivot_inverse, others) = self.solve_for_column(pair);
            sum.add(w.row(self.pairs[pair].row.index()), &pivot_inverse);
            for (generator, value) in others {
                if let Some(earlier) = self.pair_of(generator) {
                    sum.add(solution.row(earlier), &value);
                }
            }
            sum.finish(&mut solution);
        }
        solution
    }

    /// Solves `p · x = w` by elimination, with a row for each pair.
    fn solve(&self, w: &Matrix<F>) -> Matrix<F> {
        // Pivots are the last entries of the columns. These orders make them the ones that were found before.
        let mut rows: Vec<Generator> = self.pairs.iter().rev().map(|pair| pair.row).collect();
        if let Block::OfFullRank = self.block {
            budget::sort_by_cached_key(&mut rows, |&row| Reverse(row));
        }
        let columns: Vec<Generator> = self.pairs.iter().map(|pair| pair.column).collect();
        let right = w.select_rows(&rows);
        if right.is_zero() {
            return right;
        }
        self.d.select(&rows, &columns).solve_right(&right).expect("the block is invertible")
    }

    /// The inclusion, times `w`.
    pub(super) fn include(&self, w: &Matrix<F>) -> Matrix<F> {
        let place_among_kept: Vec<u32> = positions(&self.kept, self.slots.len());
        let w = w.select_rows(&place_among_kept);
        w.minus(&self.homotopy(&self.d.times(&w)))
    }

    /// The projection, times `w`.
    pub(super) fn project(&self, w: &Matrix<F>) -> Matrix<F> {
        let through_h = match self.block {
            // The rest of `h · w` can be far denser than the result.
            Block::Triangular => self.by_generators(&self.substitute(w, &self.needed_pairs())),
            Block::Solved(_) | Block::OfFullRank => self.homotopy(w),
        };
        w.select_rows(&self.kept).minus(&self.d.select_rows(&self.kept).times(&through_h))
    }

    /// `w` times the projection.
    pub(super) fn after_projection(&self, w: &Matrix<F>) -> Matrix<F> {
        let (rows, columns): (Vec<Generator>, Vec<Generator>) =
            self.pairs.iter().map(|pair| (pair.row, pair.column)).unzip();
        let in_paired_columns = w.times(&self.d.select(&self.kept, &columns));
        let through_h = self.d.select(&rows, &columns).solve_left(&in_paired_columns).expect("the block is invertible");
        let all: Vec<u32> = indices(0..w.rows());
        Matrix::scatter(
            w.rows(),
            self.slots.len(),
            [w.placed(&all, &self.kept), through_h.negated().placed(&all, &rows)],
        )
    }
}
