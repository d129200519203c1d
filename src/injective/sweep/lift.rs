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

use super::cell::Cell;
use super::cone::Cone;
use super::input::Restriction;
use crate::budget::{self, Stage};
use crate::injective::Generator;
use crate::linalg::{Echelon, Id, Lists, Marks, Row, RowSum, Wanted, indices, positions};
use crate::parallel::{self, Pool};
use crate::poset::{ElementId, Side};
use crate::{Degree, Field, InjectiveComplex, Matrix};

/// The equation, and the rows that are known so far.
struct Lift<'a, F: Field> {
    cone: &'a Cone<F>,
    target: &'a InjectiveComplex<F>,
    /// The chain map `f`.
    map: &'a Matrix<F>,
    /// The generators of the cone at or above each element.
    above: Lists<ElementId, Cell>,
    rows: Matrix<F>,
}

/// Scratch space for one thread.
struct Scratch<F> {
    echelon: Echelon<F>,
    sum: RowSum<F>,
    input_cells: Vec<Cell>,
    unknowns: Vec<Cell>,
    /// The input's cells at the element, where rows may have others.
    is_here: Marks<Cell>,
    right_sides: Matrix<F>,
    system: Matrix<F>,
}

impl<F> Default for Scratch<F> {
    fn default() -> Self {
        Scratch {
            echelon: Echelon::default(),
            sum: RowSum::default(),
            input_cells: Vec::new(),
            unknowns: Vec::new(),
            is_here: Marks::default(),
            right_sides: Matrix::default(),
            system: Matrix::default(),
        }
    }
}

/// `ψ`, with a column for each cell.
pub(super) fn solve<F: Field>(cone: &Cone<F>, map: &Matrix<F>, target: &InjectiveComplex<F>) -> Matrix<F> {
    let stage = Stage::start("lifting a morphism", target.len());
    let mut above: Lists<ElementId, Cell> = cone.poset().labeled_lists(&cone.labels, Side::Above);
    for cell in above.items_mut() {
        *cell = Cell::at(cone.first_generator.index() + cell.index());
    }
    let cells_per_element = 1 + above.items().len() / cone.poset().len().max(1);
    let mut lift = Lift { cone, target, map, above, rows: Matrix::zero(0, cone.len()) };
    let scratch = Pool::default();
    for (degree, generators) in target.grading().iter() {
        let (groups, back_in_order) = groups_by_label(target, generators.clone());
        let grain = parallel::grain(groups.len(), 8 * cells_per_element * generators.len());
        let pieces = parallel::pieces(0..groups.len(), grain, |some| {
            let mut piece = Matrix::zero(0, cone.len());
            scratch.with(|scratch| {
                for group in some {
                    lift.solve_group(&groups[group], degree + 1, scratch, &mut piece);
                }
            });
            stage.advance(piece.rows());
            piece
        });
        lift.rows.append(Matrix::stack(cone.len(), pieces).select_rows(&back_in_order));
    }
    lift.rows
}

/// Groups some consecutive generators by their label, since those with one label share their system. Also tells the
/// place of each among all the groups.
pub(in crate::injective) fn groups_by_label<F: Field>(
    target: &InjectiveComplex<F>,
    generators: Range<usize>,
) -> (Lists<u32, Generator>, Vec<u32>) {
    let mut by_label: Vec<Generator> = indices(generators.clone());
    budget::sort_by_cached_key(&mut by_label, |&generator| target.label(generator));
    let groups = by_label.chunk_by(|&a, &b| target.label(a) == target.label(b)).map(|group| group.iter().copied());
    let places: Vec<u32> = by_label.iter().map(|generator| u32::at(generator.index() - generators.start)).collect();
    (groups.collect(), positions(&places, places.len()))
}

impl<F: Field> Lift<'_, F> {
    /// Appends the rows of some generators with one label and one degree, over the cells of `degree`.
    fn solve_group(&self, group: &[Generator], degree: Degree, scratch: &mut Scratch<F>, rows: &mut Matrix<F>) {
        let Scratch { echelon, sum, input_cells, unknowns, is_here, right_sides, system } = scratch;
        let cone = self.cone;
        let x = self.target.label(group[0]);
        self.write_negated_right_sides(x, group, sum, right_sides);
        if right_sides.is_zero() {
            return rows.extend(right_sides);
        }

        input_cells.clear();
        cone.stalks.list_cells(x, input_cells);
        unknowns.clear();
        unknowns.extend(input_cells.iter().chain(&self.above[x]).filter(|&&cell| cone.degree(cell) == degree));
        system.clear();
        system.set_columns(cone.len());
        if let Restriction::Inclusion = cone.stalks.restriction {
            is_here.reserve(cone.len());
            input_cells.iter().for_each(|&cell| _ = is_here.insert(cell));
            let sides = (0..group.len()).map(|i| right_sides.row(i).cast());
            for row in unknowns.iter().map(|&cell| cone.row(cell)).chain(sides) {
                system
                    .push_row(row.cloned().filter(|&(cell, _)| cell >= cone.first_generator || is_here.contains(cell)));
            }
            is_here.remove_all(input_cells);
        } else {
            for &cell in unknowns.iter() {
                self.add_restricted(x, cone.label(cell).unwrap_or(x), cone.row(cell), &F::one(), sum);
                sum.finish(system);
            }
            system.extend(right_sides);
        }
        append_solutions(system, unknowns, echelon, rows);
    }

    /// The rows of `s·d_J·ψ − f` for the generators of the group, at their label `x`.
    fn write_negated_right_sides(&self, x: ElementId, group: &[Generator], sum: &mut RowSum<F>, sides: &mut Matrix<F>) {
        sides.clear();
        for &generator in group {
            sum.add(self.map.row(generator.index()), &-F::one());
            for (earlier, entry) in self.target.d().row_of(generator).iter() {
                let scalar = self.cone.sign.clone() * entry.clone();
                self.add_restricted(x, self.target.label(earlier), self.rows.row(earlier.index()).cast(), &scalar, sum);
            }
            sum.finish(sides);
        }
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
