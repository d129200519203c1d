//! One round of the peel: Gaussian elimination of an invertible block of the differential.
//!
//! With `h` the inverse of the block, the generators that are kept have the differential `d − dhd`,
//! the inclusion `1 − hd` and the projection `1 − dh`, and `h` is the homotopy. The block is
//! triangular, so `h` is applied by substitution and never formed.

use std::sync::Arc;

use crate::field::reciprocal;
use crate::linalg::{Accumulator, NONE, Row, RowSum, indices_where, positions};
use crate::{Field, Matrix, parallel};

/// An entry that is cancelled. Its row is zero in the columns of later pairs.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) row: u32,
    pub(super) column: u32,
}

/// For a block that was not triangular: for each pair, a combination of rows that makes it so.
pub(super) struct Solved<F> {
    pub(super) rows: Matrix<F>,
    /// The coefficients of those combinations, if they were asked for.
    pub(super) inverse: Matrix<F>,
}

impl<F: Field> Solved<F> {
    pub(super) fn new(columns: usize) -> Self {
        Solved { rows: Matrix::zero(0, columns), inverse: Matrix::zero(0, columns) }
    }
}

pub(super) struct Round<F> {
    d: Arc<Matrix<F>>,
    pairs: Vec<Pair>,
    solved: Option<Solved<F>>,
    pub(super) kept: Vec<u32>,
    /// For each generator: its position in `kept`; or, past those, that of the pair that has it as
    /// its column; or `NONE` for the row of a pair.
    key: Vec<u32>,
}

impl<F: Field> Round<F> {
    pub(super) fn new(d: Arc<Matrix<F>>, pairs: Vec<Pair>, solved: Option<Solved<F>>) -> Self {
        const KEPT: u32 = NONE - 1;
        let mut key = vec![KEPT; d.rows()];
        for (pair, place) in pairs.iter().zip((d.rows() - 2 * pairs.len()) as u32..) {
            (key[pair.row as usize], key[pair.column as usize]) = (NONE, place);
        }
        let kept = indices_where(key.len(), |i| key[i] == KEPT);
        kept.iter().zip(0..).for_each(|(&i, place)| key[i as usize] = place);
        Round { d, pairs, solved, kept, key }
    }

    #[inline]
    fn row(&self, pair: usize) -> Row<'_, F> {
        self.solved.as_ref().map_or_else(|| self.d.row(self.pairs[pair].row as usize), |solved| solved.rows.row(pair))
    }

    /// The pair that has this generator as its column.
    #[inline]
    fn pair_of(&self, generator: u32) -> Option<usize> {
        Some(self.key[generator as usize])
            .filter(|&key| key != NONE)
            .and_then(|key| (key as usize).checked_sub(self.kept.len()))
    }

    /// The row of a pair, solved for its column: the other entries over minus the pivot.
    #[inline]
    fn others(&self, pair: usize) -> (F, impl Iterator<Item = (u32, F)>) {
        let (row, column) = (self.row(pair), self.pairs[pair].column);
        let inverse = reciprocal(row.get(column).expect("a pair is an entry"));
        let scalar = -inverse.clone();
        (
            inverse,
            row.iter()
                .filter(move |entry| entry.0 != column)
                .map(move |(j, value)| (j, value.clone() * scalar.clone())),
        )
    }

    /// The differential on the generators that are kept.
    pub(super) fn differential(&self) -> Matrix<F> {
        let kept = self.kept.len();
        let mut needed = vec![false; self.pairs.len()];
        let mark = |row: Row<'_, F>, needed: &mut [bool]| {
            row.columns.iter().filter_map(|&j| self.pair_of(j)).for_each(|pair| needed[pair] = true)
        };
        self.kept.iter().for_each(|&i| mark(self.d.row(i as usize), &mut needed));
        for pair in (0..self.pairs.len()).rev() {
            if needed[pair] {
                mark(self.row(pair), &mut needed);
            }
        }

        // Each column is written in the kept generators, in order, while that stays sparse. The
        // later ones are only written in earlier columns, and each kept row unwinds those it meets.
        let (mut images, mut sum) = (Matrix::zero(0, kept + self.pairs.len()), RowSum::default());
        images.reserve(self.pairs.len(), 0);
        let (budget, mut expanded) = (8 * self.d.len() + 1024, 0);
        for (pair, &needed) in needed.iter().enumerate() {
            expanded += usize::from(images.len() <= budget);
            if needed {
                self.others(pair).1.for_each(|(j, value)| self.add_image(j, value, &images, pair < expanded, &mut sum));
            }
            sum.finish(&mut images);
        }

        let work = (self.d.len() + images.len()) * if expanded < self.pairs.len() { 16 } else { 1 };
        let pieces = parallel::pieces(0..kept, parallel::grain(kept, work), |some| {
            let (mut piece, mut first) = (Matrix::zero(0, images.columns()), Matrix::zero(0, images.columns()));
            let (mut sum, mut row) = (RowSum::default(), Accumulator::default());
            for &i in &self.kept[some] {
                self.d
                    .row(i as usize)
                    .cloned()
                    .for_each(|(j, value)| self.add_image(j, value, &images, true, &mut sum));
                if expanded == self.pairs.len() {
                    sum.finish(&mut piece);
                    continue;
                }
                first.clear();
                sum.finish(&mut first);
                row.add(first.row(0), &F::one());
                while let Some((key, value)) = row.pop() {
                    match (key as usize).checked_sub(kept) {
                        Some(pair) => row.add(images.row(pair), &value),
                        None => piece.push(key, value),
                    }
                }
                piece.end_reversed_row();
            }
            piece
        });
        Matrix::stack(kept, pieces)
    }

    #[inline]
    fn add_image(&self, generator: u32, value: F, images: &Matrix<F>, expand: bool, sum: &mut RowSum<F>) {
        match self.key[generator as usize] {
            NONE => {}
            key if expand && key as usize >= self.kept.len() => {
                sum.add(images.row(key as usize - self.kept.len()), &value)
            }
            key => sum.push(key, value),
        }
    }

    /// `h · w`.
    pub(super) fn homotopy(&self, w: &Matrix<F>) -> Matrix<F> {
        let (mut solution, mut sum) = (Matrix::zero(0, w.columns()), RowSum::default());
        for (pair, &Pair { row, .. }) in self.pairs.iter().enumerate() {
            let (inverse, others) = self.others(pair);
            match &self.solved {
                Some(solved) => sum.add_product(solved.inverse.row(pair), w),
                None => sum.add(w.row(row as usize), &inverse),
            }
            others
                .filter_map(|(j, value)| Some((self.pair_of(j)?, value)))
                .for_each(|(earlier, value)| sum.add(solution.row(earlier), &value));
            sum.finish(&mut solution);
        }
        let rows: Vec<u32> =
            (0..self.key.len() as u32).map(|i| self.pair_of(i).map_or(NONE, |pair| pair as u32)).collect();
        solution.select_rows(&rows)
    }

    /// The inclusion, times `w`.
    pub(super) fn include(&self, w: &Matrix<F>) -> Matrix<F> {
        let w = w.select_rows(&positions(&self.kept, self.key.len()));
        w.minus(&self.homotopy(&self.d.times(&w)))
    }

    /// The projection, times `w`.
    pub(super) fn project(&self, w: &Matrix<F>) -> Matrix<F> {
        w.select_rows(&self.kept).minus(&self.d.select_rows(&self.kept).times(&self.homotopy(w)))
    }
}
