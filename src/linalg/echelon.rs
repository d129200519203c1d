//! Sparse row reduction: the one elimination under ranks, kernels, solving and both kernels.

use super::{Accumulator, Matrix, dense};
use crate::Field;
use crate::field::reciprocal;

/// Reduces rows in order, each by the earlier ones, until its last entry is in a new column.
///
/// That column is the row's pivot. A row that reaches zero gives a relation: the one linear
/// combination of it (with coefficient 1) and earlier rows with pivots that is zero. Pivots and
/// relations are unique, so the dense route gives the same ones. The value is reusable scratch space.
pub(crate) struct Echelon<F> {
    /// For each column, one more than the index of its pivot, or 0.
    owner: Vec<u32>,
    pivots: Vec<Pivot>,
    /// The pivot rows that changed. Most do not, and are read where they lie.
    reduced: Matrix<F>,
    /// For each row of `reduced`, the multiples of reduced rows that were added to it. Relations are
    /// unwound from these on demand, since keeping one for every row can take quadratic time.
    steps: Matrix<F>,
    current: Vec<(u32, F)>,
    row: Accumulator<F>,
    /// Over the rows of the matrix, in order of their last entry.
    pub(crate) relations: Matrix<F>,
    pub(crate) stay_sparse: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Pivot {
    pub(crate) row: u32,
    pub(crate) column: u32,
    reduced: u32,
}

const UNCHANGED: u32 = u32::MAX;

/// Sparse steps before the dense route is first considered.
const PATIENCE: usize = 1 << 14;

impl<F> Default for Echelon<F> {
    fn default() -> Self {
        Echelon {
            owner: Vec::new(),
            pivots: Vec::new(),
            reduced: Matrix::default(),
            steps: Matrix::default(),
            current: Vec::new(),
            row: Accumulator::default(),
            relations: Matrix::default(),
            stay_sparse: false,
        }
    }
}

impl<F: Field> Echelon<F> {
    /// Reduces every row of `matrix`.
    pub(crate) fn of(matrix: &Matrix<F>, with_relations: bool) -> Self {
        let mut echelon = Self::default();
        echelon.reduce_all(matrix, with_relations);
        echelon
    }

    pub(crate) fn reduce_all(&mut self, matrix: &Matrix<F>, with_relations: bool) {
        self.reduce(matrix, &super::indices(0..matrix.rows()), with_relations);
    }

    /// In the order of their rows.
    pub(crate) fn pivots(&self) -> &[Pivot] {
        &self.pivots
    }

    #[inline]
    pub(crate) fn is_pivot(&self, column: u32) -> bool {
        self.owner.get(column as usize).is_some_and(|&owner| owner != 0)
    }

    pub(crate) fn clear(&mut self) {
        self.pivots.drain(..).for_each(|pivot| self.owner[pivot.column as usize] = 0);
        self.reduced.clear();
        self.steps.clear();
        self.relations.clear();
    }

    /// Forgets the last reduction, and reduces the given ascending `rows` of `matrix`.
    pub(crate) fn reduce(&mut self, matrix: &Matrix<F>, rows: &[u32], with_relations: bool) {
        self.run(matrix, rows, with_relations, usize::MAX);
    }

    /// Finds only the pivots, and stops early when there are `most` of them.
    pub(crate) fn reduce_until_rank(&mut self, matrix: &Matrix<F>, rows: &[u32], most: usize) {
        self.run(matrix, rows, false, most);
    }

    #[inline]
    fn run(&mut self, matrix: &Matrix<F>, rows: &[u32], with_relations: bool, most: usize) {
        self.clear();
        if self.owner.len() < matrix.columns() {
            self.owner = vec![0; matrix.columns().max(2 * self.owner.len())];
        }
        self.relations.set_columns(matrix.rows());
        self.row.work = 0;
        let mut patience = PATIENCE;
        for &i in rows {
            if self.pivots.len() == most {
                return;
            }
            match matrix.pattern()[i as usize].last() {
                Some(&column) if self.owner[column as usize] == 0 => self.add_pivot(i, column, UNCHANGED),
                Some(_) => self.reduce_row(matrix, i, with_relations),
                None if with_relations => self.relations.push_row([(i, F::one())]),
                None => {}
            }
            if self.row.work > patience {
                // Switching once the sparse route has cost what the dense one will loses at most half.
                match dense::Block::new(matrix, rows).filter(|_| !self.stay_sparse) {
                    Some(block) if block.cost() <= self.row.work => return self.reduce_dense(&block, with_relations),
                    Some(block) => patience = block.cost(),
                    None => patience = usize::MAX,
                }
            }
        }
    }

    fn reduce_dense(&mut self, block: &dense::Block<'_, F>, with_relations: bool) {
        self.clear();
        for (row, column) in block.reduce(with_relations.then_some(&mut self.relations)) {
            self.add_pivot(row, column, UNCHANGED);
        }
    }

    #[inline]
    fn add_pivot(&mut self, row: u32, column: u32, reduced: u32) {
        self.pivots.push(Pivot { row, column, reduced });
        self.owner[column as usize] = self.pivots.len() as u32;
    }

    fn reduce_row(&mut self, matrix: &Matrix<F>, i: u32, with_relations: bool) {
        self.row.add(matrix.row(i as usize), &F::one());
        while let Some((column, value)) = self.row.pop() {
            let Some(index) = self.owner[column as usize].checked_sub(1) else {
                self.add_pivot(i, column, self.reduced.rows() as u32);
                self.reduced.push(column, value);
                while let Some((column, value)) = self.row.pop() {
                    self.reduced.push(column, value);
                }
                self.reduced.end_reversed_row();
                self.current.sort_unstable_by_key(|step| step.0);
                return self.steps.push_row(self.current.drain(..));
            };
            let other = match self.pivots[index as usize] {
                Pivot { row, reduced: UNCHANGED, .. } => matrix.row(row as usize),
                Pivot { reduced, .. } => self.reduced.row(reduced as usize),
            };
            let last = other.len() - 1;
            let multiple = -(value * reciprocal(&other.values[last]));
            self.row.add(other.slice(0..last), &multiple);
            if with_relations {
                self.current.push((index, multiple));
            }
        }
        if with_relations {
            self.unwind(i);
        }
    }

    /// Turns the steps that took row `i` to zero into its relation among the original rows.
    fn unwind(&mut self, i: u32) {
        self.current.sort_unstable_by_key(|step| step.0);
        if self.current.iter().all(|step| self.pivots[step.0 as usize].reduced == UNCHANGED) {
            let original = self.current.drain(..).map(|(index, multiple)| (self.pivots[index as usize].row, multiple));
            return self.relations.push_row(original.chain([(i, F::one())]));
        }
        self.row.add_sorted(&mut self.current);
        self.relations.push(i, F::one());
        while let Some((index, multiple)) = self.row.pop() {
            let pivot = self.pivots[index as usize];
            if pivot.reduced != UNCHANGED {
                self.row.add(self.steps.row(pivot.reduced as usize), &multiple);
            }
            self.relations.push(pivot.row, multiple);
        }
        self.relations.end_reversed_row();
    }
}

#[cfg(test)]
mod tests {
    use typenum::{U3, U251};

    use super::*;
    use crate::field::random;
    use crate::{Fp, Gf2, Prime};

    fn dense_agrees_with_sparse<F: Field>() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (rows, inner, columns) in [(90, 70, 150), (150, 66, 70), (3, 1, 2), (40, 200, 130)] {
            let mut matrix = |rows, columns| {
                Matrix::<F>::from_rows((0..rows).map(|_| (0..columns).map(|_| random(&mut rng, 1)).collect::<Vec<F>>()))
                    .unwrap()
            };
            let m = matrix(rows, inner).times(&matrix(inner, columns));
            let chosen: Vec<u32> = (0..rows).filter(|i| i % 7 != 1).collect();
            let mut sparse = Echelon { stay_sparse: true, ..Echelon::default() };
            sparse.reduce(&m, &chosen, true);
            let mut relations = Matrix::zero(0, m.rows());
            let pivots = dense::Block::new(&m, &chosen).unwrap().reduce(Some(&mut relations));
            assert_eq!(pivots, sparse.pivots().iter().map(|p| (p.row, p.column)).collect::<Vec<_>>());
            assert_eq!(relations, sparse.relations);
            assert_eq!(pivots.len() + relations.rows(), chosen.len());
            assert!(relations.times(&m).is_zero());
        }
    }

    #[test]
    fn the_dense_route_gives_the_same_pivots_and_relations() {
        dense_agrees_with_sparse::<Gf2>();
        dense_agrees_with_sparse::<Fp<U3>>();
        dense_agrees_with_sparse::<Fp<U251>>();
        dense_agrees_with_sparse::<Fp<Prime<32749>>>();
    }
}
