//! From a chain map `f: A → J` to one from the resolution, for a complex of injectives `J`, the *target*.
//!
//! It finds a map `ψ = (h, φ)` from the cone `A ⊕ I`. A generator of `J` labeled `x` gets a row of `ψ`: a
//! covector on the cone's stalk at `x`. The generators are taken by ascending degree, and each row
//! solves its part of
//!
//! ```text
//! ψ·D = f − s·d_J·ψ,
//! ```
//!
//! whose right side has only rows that are known. That side is a cycle at `x`. The cone is exact
//! there, so it is a boundary, and one small linear system finds the row. The two blocks of the
//! equation say that `φ∘ε − f = −s·(h·d_A + d_J·h)`, and that `φ` is a chain map.

use std::ops::Range;

use super::cone::{Cell, Cone};
use super::input::Restriction;
use crate::budget::{self, Stage};
use crate::injective::Generator;
use crate::linalg::{Echelon, Id, Lists, Row, RowSum, Wanted, indices, positions};
use crate::parallel::{self, Pool};
use crate::poset::{ElementId, Side};
use crate::{Degree, Field, InjectiveComplex, Matrix};

/// The equation, and the rows that are known so far.
struct Lift<'a, F: Field> {
    cone: &'a Cone<F>,
    target: &'a InjectiveComplex<F>,
    /// `f`.
    map: &'a Matrix<F>,
    /// The generators of the cone at or above each element.
    above: Lists<ElementId, Cell>,
    rows: Matrix<F>,
}

/// `ψ`, with a column for each cell.
#[inline(never)]
pub(super) fn solve<F: Field>(cone: &Cone<F>, map: &Matrix<F>, target: &InjectiveComplex<F>) -> Matrix<F> {
    if F::SHARES_KERNELS {
        return super::shared::solve(cone, map, target);
    }
    if let Some(levels) = &cone.stalks.levels {
        return super::deep::lift(cone, levels, map, target);
    }
    let stage = Stage::start("lifting a morphism", target.len());
    let mut above: Lists<ElementId, Cell> = cone.poset().labeled_lists(&cone.labels, Side::Above);
    for cell in above.items_mut() {
        *cell = Cell::at(cone.first_generator.index() + cell.index());
    }
    let cells_per_element = 1 + above.items().len() / cone.poset().len().max(1);
    let mut lift = Lift { cone, target, map, above, rows: Matrix::zero(0, cone.len()) };
    let echelons = Pool::default();
    for (degree, generators) in target.grading().iter() {
        let (groups, back_in_order) = groups_by_label(target, generators.clone());
        let grain = parallel::grain(groups.len(), 8 * cells_per_element * generators.len());
        let pieces = parallel::pieces(0..groups.len(), grain, |some| {
            let mut piece = Matrix::zero(0, cone.len());
            echelons.with(|echelon| {
                for group in some {
                    lift.solve_group(&groups[group], degree + 1, echelon, &mut piece);
                }
            });
            stage.advance(piece.rows());
            piece
        });
        lift.rows.append(Matrix::stack(cone.len(), pieces).select_rows(&back_in_order));
    }
    lift.rows
}

/// Generators with one label share their system. This groups some consecutive ones so, and tells the
/// place of each among all the groups.
pub(in crate::injective) fn groups_by_label<F: Field>(
    target: &InjectiveComplex<F>,
    generators: Range<usize>,
) -> (Lists<u32, Generator>, Vec<u32>) {
    let mut by_label: Vec<Generator> = indices(generators.clone());
    budget::sort_by_key(&mut by_label, |&generator| target.label(generator));
    let groups = by_label.chunk_by(|&a, &b| target.label(a) == target.label(b)).map(|group| group.iter().copied());
    let places: Vec<u32> = by_label.iter().map(|generator| u32::at(generator.index() - generators.start)).collect();
    (groups.collect(), positions(&places, places.len()))
}

impl<F: Field> Lift<'_, F> {
    /// Appends the rows of some generators with one label and one degree, over the cells of `degree`.
    fn solve_group(&self, group: &[Generator], degree: Degree, echelon: &mut Echelon<F>, rows: &mut Matrix<F>) {
        let cone = self.cone;
        let x = self.target.label(group[0]);
        let mut sum = RowSum::default();
        let right_sides = self.negated_right_sides(x, group, &mut sum);
        if right_sides.is_zero() {
            return rows.append(right_sides);
        }

        let mut input_cells = Vec::new();
        cone.stalks.list_cells(x, &mut input_cells);
        let at_x = input_cells.iter().chain(&self.above[x]).copied();
        let unknowns: Vec<Cell> = at_x.filter(|&cell| cone.degree(cell) == degree).collect();
        let mut system = Matrix::zero(0, cone.len());
        for &cell in &unknowns {
            self.add_restricted(x, cone.label(cell).unwrap_or(x), cone.row(cell), &F::one(), &mut sum);
            sum.finish(&mut system);
        }
        system.append(right_sides);
        if let Restriction::Inclusion = cone.stalks.restriction {
            let is_at_x = |cell: Cell| cell >= cone.first_generator || input_cells.binary_search(&cell).is_ok();
            system = system.filter(|_, column| is_at_x(Cell::at(column)));
        }
        append_solutions(&system, &unknowns, echelon, rows);
    }

    /// The rows of `s·d_J·ψ − f` for the generators of the group, at their label `x`.
    fn negated_right_sides(&self, x: ElementId, group: &[Generator], sum: &mut RowSum<F>) -> Matrix<F> {
        let mut sides = Matrix::zero(0, self.cone.len());
        for &generator in group {
            sum.add(self.map.row(generator.index()), &-F::one());
            for (earlier, entry) in self.target.d().row_of(generator).iter() {
                let scalar = self.cone.sign.clone() * entry.clone();
                self.add_restricted(x, self.target.label(earlier), self.rows.row(earlier.index()).cast(), &scalar, sum);
            }
            sum.finish(&mut sides);
        }
        sides
    }

    /// Adds a multiple of a covector at `y`, carried down to `x ≤ y` where covectors need that.
    fn add_restricted(&self, x: ElementId, y: ElementId, covector: Row<'_, F, Cell>, scalar: &F, sum: &mut RowSum<F>) {
        let Some(terms) = self.cone.stalks.terms() else { return sum.add(covector, scalar) };
        sum.add(covector.starting_at(self.cone.first_generator), scalar);
        let on_input = covector.before(self.cone.first_generator);
        if on_input.is_empty() {
            return;
        }
        let mut carried = Matrix::zero(0, self.cone.len());
        carried.push_row(on_input.cloned());
        terms.carry_down(&self.cone.poset().path(x, y), &mut carried, &mut RowSum::default());
        sum.add(carried.row(0), scalar);
    }
}

/// `system` has the row of each unknown cell, and then the negated right sides. For each of those,
/// appends the combination of the unknowns whose rows sum to that side.
pub(in crate::injective) fn append_solutions<F: Field>(
    system: &Matrix<F>,
    unknowns: &[impl Id],
    echelon: &mut Echelon<F>,
    rows: &mut Matrix<F>,
) {
    echelon.reduce_all(system, Wanted::Relations);
    let is_solvable = echelon.pivots().last().is_none_or(|pivot| pivot.row.index() < unknowns.len());
    assert!(is_solvable, "a cycle in an exact complex is a boundary");
    // Each side depends on the unknowns' rows, so the last relations are `combination − side = 0`, in order.
    let (relations, sides) = (echelon.relations.rows(), system.rows() - unknowns.len());
    for i in relations - sides..relations {
        let solution = echelon.relations.row(i).before(u32::at(unknowns.len()));
        rows.push_row(solution.cloned().map(|(unknown, value)| (unknowns[unknown.index()], value)));
    }
}
