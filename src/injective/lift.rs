//! Lifting maps through a sweep: where the cone is exact, each row of a lift solves a small system.

use super::input::pull;
use super::{InjectiveComplex, Restriction, Sweep};
use crate::linalg::{Echelon, Lists, NONE, Row, RowSum, indices, positions};
use crate::parallel::{self, Pool};
use crate::sheaf::labeled_lists;
use crate::{Degree, Field, Matrix};

/// The rows of a map from the cone to `target`, as far as they are known.
struct Lift<'a, F: Field> {
    sweep: &'a Sweep<F>,
    target: &'a InjectiveComplex<F>,
    given: &'a Matrix<F>,
    /// Each row `ψ` must have `ψ · cone = given + sign · d · (earlier rows)`.
    sign: F,
    above: Lists,
    rows: Matrix<F>,
}

impl<F: Field> Sweep<F> {
    /// Factors a chain map from the input to `target` through the resolution, up to homotopy.
    /// `map` has, for each generator of `target`, a covector at its label. `cells` is as from
    /// [`Self::resolution`].
    pub(crate) fn lift(&self, cells: &[u32], target: &InjectiveComplex<F>, map: &Matrix<F>) -> Matrix<F> {
        self.solve(cells, target, map, -self.sign.clone(), 1)
    }

    /// Completes a chain map from the whole cone to `target`. `known` has the rows at frozen labels,
    /// over the input's vectors, and is zero elsewhere. `cells` is as from [`Self::whole`].
    pub(crate) fn extend(&self, cells: &[u32], target: &InjectiveComplex<F>, known: &Matrix<F>) -> Matrix<F> {
        self.solve(cells, target, known, self.sign.clone(), 0)
    }

    /// A generator of `target` in degree `d` gets a row over the cells in degree `d + offset`.
    fn solve(
        &self,
        cells: &[u32],
        target: &InjectiveComplex<F>,
        given: &Matrix<F>,
        sign: F,
        offset: Degree,
    ) -> Matrix<F> {
        let columns = self.cone.d.columns();
        let above = labeled_lists(&self.cone.poset, &self.labels, false);
        let mut lift = Lift { sweep: self, target, given, sign, above, rows: Matrix::zero(0, columns) };
        let (labels, echelons) = (target.label_ids(), Pool::default());
        let cells_each = 1 + lift.above.items().len() / self.cone.poset.len().max(1);
        for (degree, range) in target.grading().iter() {
            let mut order = indices(range.clone());
            order.sort_by_key(|&j| labels[j as usize]);
            let groups: Vec<&[u32]> = order.chunk_by(|&a, &b| labels[a as usize] == labels[b as usize]).collect();
            let pieces = parallel::pieces(
                0..groups.len(),
                parallel::grain(groups.len(), 8 * cells_each * range.len()),
                |some| {
                    let mut piece = Matrix::zero(0, columns);
                    echelons.with(|echelon| {
                        groups[some].iter().for_each(|group| lift.solve_at(group, degree + offset, echelon, &mut piece))
                    });
                    piece
                },
            );
            order.iter_mut().for_each(|j| *j -= range.start as u32);
            lift.rows.append(Matrix::stack(columns, pieces).select_rows(&positions(&order, order.len())));
        }
        lift.rows.select(&indices(0..target.len()), cells)
    }

    /// Adds a multiple of a row that lives at `y`, as it is seen at `x ≤ y`.
    fn add_seen_from(&self, x: u32, y: u32, row: Row<'_, F>, scalar: &F, sum: &mut RowSum<F>) {
        let (covector, rest) = row.split(self.inputs as u32);
        let Restriction::Matrices(terms) = &self.cone.restriction else { return sum.add(row, scalar) };
        sum.add(rest, scalar);
        if covector.is_empty() {
            return;
        }
        let (mut steps, mut step) = (Matrix::zero(0, self.inputs), RowSum::default());
        steps.push_row(covector.cloned());
        for cover in self.cone.poset.path(x, y).windows(2).rev() {
            pull(terms, cover[0], cover[1], steps.row(0), &mut step);
            steps.clear();
            step.finish(&mut steps);
        }
        sum.add(steps.row(0), scalar);
    }
}

impl<F: Field> Lift<'_, F> {
    /// Appends the rows of some generators that have one label and one degree.
    fn solve_at(&self, group: &[u32], degree: Degree, echelon: &mut Echelon<F>, rows: &mut Matrix<F>) {
        let (sweep, labels) = (self.sweep, self.target.label_ids());
        let (cone, x) = (&sweep.cone, labels[group[0] as usize]);
        if cone.is_frozen(x) {
            return rows.append(self.given.select_rows(group));
        }
        let (mut sum, mut wanted) = (RowSum::default(), Matrix::zero(0, cone.d.columns()));
        for &j in group {
            sum.add(self.given.row(j as usize), &-F::one());
            for (k, entry) in self.target.d().row(j as usize).iter() {
                let scalar = -(self.sign.clone() * entry.clone());
                sweep.add_seen_from(x, labels[k as usize], self.rows.row(k as usize), &scalar, &mut sum);
            }
            sum.finish(&mut wanted);
        }
        if wanted.is_zero() {
            return rows.append(wanted);
        }

        let mut stalk = Vec::new();
        (cone.basis)(x, &mut stalk);
        let generators = self.above[x as usize].iter().map(|&g| g + sweep.inputs as u32);
        let cells: Vec<u32> =
            stalk.iter().copied().chain(generators).filter(|&cell| cone.degrees[cell as usize] == degree).collect();
        let mut system = Matrix::zero(0, cone.d.columns());
        for &cell in &cells {
            let home = (cell as usize).checked_sub(sweep.inputs).map_or(x, |g| sweep.labels[g]);
            sweep.add_seen_from(x, home, cone.d.row(cell as usize), &F::one(), &mut sum);
            sum.finish(&mut system);
        }
        system.append(wanted);
        if let Restriction::Inclusion = cone.restriction {
            system = system.filter(|_, j| j >= sweep.inputs || stalk.binary_search(&(j as u32)).is_ok());
        }
        echelon.reduce_all(&system, true);
        let last_pivot = echelon.pivots().last().map_or(NONE, |pivot| pivot.row);
        assert!(last_pivot == NONE || (last_pivot as usize) < cells.len(), "a cycle in an exact complex is a boundary");
        let count = echelon.relations.rows();
        for solution in (count - group.len()..count).map(|i| echelon.relations.row(i).split(cells.len() as u32).0) {
            rows.push_row(solution.cloned().map(|(i, value)| (cells[i as usize], value)));
        }
    }
}
