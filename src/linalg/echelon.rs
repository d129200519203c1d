//! Sparse row reduction: the one elimination under ranks, kernels, solving and both kernels.

use super::{Accumulator, Matrix, dense};
use crate::Field;
use crate::field::reciprocal;

/// Reduces rows in order, each by the earlier ones, until its last entry is in a new column.
///
/// That column is the row's pivot. A row that reaches zero gives a relation: the one linear
/// combination of it (with coefficient 1) and earlier rows with pivots that is zero. Relations are
/// unique, so the dense route gives the same ones. The value is reusable scratch space.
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
}

#[derive(Clone, Copy)]
pub(crate) struct Pivot {
    pub(crate) row: u32,
    pub(crate) column: u32,
    reduced: u32,
}

/// What must be exact. Over Q the dense route proves less when less is wanted; whatever is, the
/// pivots are an invertible block of the full rank.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    Rank,
    /// Which rows have pivots.
    Rows,
    /// Those rows, and the relations of the others.
    Relations,
    /// Those rows, and the column of each.
    Pairing,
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
        self.run(matrix, rows, if with_relations { Wanted::Relations } else { Wanted::Rows }, usize::MAX, PATIENCE);
    }

    /// Finds only an invertible block of the full rank, and stops early when that is `most`.
    pub(crate) fn reduce_until_rank(&mut self, matrix: &Matrix<F>, rows: &[u32], most: usize) {
        self.run(matrix, rows, Wanted::Rank, most, PATIENCE);
    }

    /// Finds the persistence pairs: each pivot is in the very column where its reduced row ends.
    pub(crate) fn pair(&mut self, matrix: &Matrix<F>, rows: &[u32]) {
        self.run(matrix, rows, Wanted::Pairing, usize::MAX, PATIENCE);
    }

    #[inline]
    fn run(&mut self, matrix: &Matrix<F>, rows: &[u32], wanted: Wanted, most: usize, mut patience: usize) {
        self.clear();
        if self.owner.len() < matrix.columns() {
            self.owner = vec![0; matrix.columns().max(2 * self.owner.len())];
        }
        self.relations.set_columns(matrix.rows());
        self.row.work = 0;
        let with_relations = wanted == Wanted::Relations;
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
                match dense::Block::new(matrix, rows, wanted) {
                    Some(block) if block.cost() <= self.row.work => return self.reduce_dense(&block),
                    Some(block) => patience = block.cost(),
                    None => patience = usize::MAX,
                }
            }
        }
    }

    fn reduce_dense(&mut self, block: &dense::Block<'_, F>) {
        self.clear();
        for (row, column) in block.reduce(&mut self.relations) {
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
    use typenum::U3;

    use super::*;
    use crate::field::random;
    use crate::{Fp, Gf2, Prime, Rational};

    fn routes_agree<F: Field>(m: &Matrix<F>, chosen: &[u32]) {
        let (mut sparse, mut relations) = (Echelon::default(), Matrix::zero(0, m.rows()));
        sparse.run(m, chosen, Wanted::Relations, usize::MAX, usize::MAX);
        let expected: Vec<_> = sparse.pivots().iter().map(|pivot| (pivot.row, pivot.column)).collect();
        for wanted in [Wanted::Rank, Wanted::Rows, Wanted::Relations] {
            let pivots = dense::Block::new(m, chosen, wanted).unwrap().reduce(&mut relations);
            let (rows, columns): (Vec<u32>, Vec<u32>) = pivots.iter().copied().unzip();
            assert!(rows.len() == expected.len() && m.select(&rows, &columns).is_invertible());
            assert!(wanted == Wanted::Rank || rows.iter().eq(expected.iter().map(|pivot| &pivot.0)));
            assert!(F::characteristic() == 0 || pivots == expected);
        }
        assert_eq!(relations, sparse.relations);
        assert_eq!(expected.len() + relations.rows(), chosen.len());
        assert!(relations.times(m).is_zero());
    }

    fn on_random_products<F: Field>(shrink: usize) {
        let mut rng = fastrand::Rng::with_seed(1);
        for shape in [[90, 70, 150], [150, 66, 70], [150, 90, 30], [9, 5, 5], [40, 200, 130]] {
            let [rows, inner, columns] = shape.map(|size| size / shrink);
            let mut matrix = |rows: usize, columns: usize| {
                let entry = |i: usize| {
                    (i / columns, i % columns, random::<F>(&mut rng, 9) * reciprocal(&F::from_i64([1, 1, 5][i % 3])))
                };
                Matrix::from_entries(rows, columns, (0..rows * columns).map(entry)).unwrap()
            };
            let m = matrix(rows, inner).times(&matrix(inner, columns));
            routes_agree(&m, &(0..rows as u32).filter(|i| i % 7 != 1).collect::<Vec<_>>());
        }
    }

    #[test]
    fn the_dense_route_gives_the_same_pivots_and_relations() {
        on_random_products::<Gf2>(1);
        on_random_products::<Fp<U3>>(1);
        on_random_products::<Fp<Prime<4093>>>(2);
        on_random_products::<Fp<Prime<{ (1 << 31) - 1 }>>>(2);
        on_random_products::<Rational>(5);
    }

    #[test]
    fn primes_that_lower_the_rank_are_found_out() {
        let primes: Vec<i64> = super::super::modular::primes().take(3).map(|p| p as i64).collect();
        for unlucky in [primes[0], primes[1], primes[0] * primes[1], primes[1] * primes[2]] {
            routes_agree(
                &Matrix::<Rational>::from([[1, 1, 0], [1, 1 + unlucky, 0], [0, 1, 0], [3, 7, unlucky]]),
                &[0, 1, 2, 3],
            );
            routes_agree(&Matrix::<Rational>::from([[1, 1], [1, 1 + unlucky]]), &[0, 1]);
        }
    }
}
