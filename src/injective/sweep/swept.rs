//! Running a sweep, and reading the resolution and its maps off the finished cone.

use std::sync::Arc;

use super::cell::Cell;
use super::cone::Cone;
use super::input::{Input, Walk};
use super::{deep, layers, lift};
use crate::field::sharing::{apply, convertible};
use crate::injective::map::Lifted;
use crate::injective::{Forms, Generator, Grading};
use crate::linalg::{Id, Lists, NONE, RowSum, indices, positions};
use crate::poset::ElementId;
use crate::{Field, InjectiveComplex, Matrix, Result, budget};

/// A finished sweep, without the resolution that it gave.
#[apply(convertible)]
pub(in crate::injective) struct Swept<F: Field> {
    cone: Cone<F>,
    /// The cell of each generator of the resolution.
    cells: Vec<Cell>,
}

/// The cone, made exact by the walk that its input has. It is `None` if that walk gives up.
fn finish<F: Field>(cone: Cone<F>, limit: usize) -> Result<Option<Cone<F>>> {
    match cone.stalks.walk.clone() {
        Walk::Lists { most_stored } => layers::make_exact(cone, most_stored, limit),
        Walk::Cells(levels) => deep::make_exact_with_cells(cone, &levels, limit).map(Some),
        Walk::Cycles(chains) => deep::make_exact_with_cycles(cone, &chains, limit).map(Some),
    }
}

/// The map `ψ` from the cone that [`lift`] describes.
fn solve<F: Field>(cone: &Cone<F>, map: &Matrix<F>, target: &InjectiveComplex<F>) -> Matrix<F> {
    match &cone.stalks.walk {
        Walk::Cells(levels) => deep::lift(cone, levels, map, target),
        Walk::Lists { .. } | Walk::Cycles(_) => lift::solve(cone, map, target),
    }
}

/// The resolution in a finished cone, and for each of its generators the place in which it was made.
fn assemble<F: Field>(cone: &Cone<F>) -> Result<(InjectiveComplex<F>, Vec<Generator>)> {
    let _stage = budget::Stage::start("assembling the resolution", 0);
    let (in_the_cone, order) = Grading::sort::<Generator>(&cone.degrees[cone.generators()]);
    // The shift lowers each degree by one, from that in the cone to that in `I`.
    let grading = in_the_cone.shift(1);
    grading.check()?;
    let labels: Arc<[ElementId]> = order.iter().map(|made| cone.labels[made.index()]).collect();

    // The entries of a row have one degree, so sorting by degree keeps their order.
    let moved: Option<Vec<u32>> = (!order.is_sorted()).then(|| positions(&order, order.len()));
    let place = |cell: Cell| {
        let made = cell.index() - cone.first_generator.index();
        moved.as_ref().map_or(u32::at(made), |places| places[made])
    };
    let mut d = Matrix::zero(0, order.len());
    d.reserve(order.len(), cone.d.pattern().span(cone.generators()).len());
    for &made in &order {
        let row = cone.generator_part(cone.cell_of(made)).cloned();
        d.push_row(row.map(|(cell, value)| (place(cell), value)));
    }
    Ok((InjectiveComplex::trusted(cone.poset(), labels, grading, d.into_scaled(&-cone.sign.clone())), order))
}

impl<F: Field> Swept<F> {
    /// The resolution of the input, by the route that it has. It is `None` if that route gives up, and is
    /// refused past `limit` stored entries.
    pub(in crate::injective) fn new(input: Input<F>, limit: usize) -> Result<Option<(InjectiveComplex<F>, Self)>> {
        let Some(cone) = finish(Cone::new(input), limit)? else { return Ok(None) };
        let (complex, order) = assemble(&cone)?;
        let cells = order.into_iter().map(|made| cone.cell_of(made)).collect();
        Ok(Some((complex, Swept { cone, cells })))
    }

    /// `ε`: for each generator, a covector on the input at its label.
    pub(in crate::injective) fn augmentation(&self) -> Matrix<F> {
        let mut rows = Matrix::zero(0, self.cone.first_generator.index());
        for &cell in &self.cells {
            rows.push_row(self.cone.input_part(cell).cloned());
        }
        rows
    }

    /// `ε` as a form for each generator, if the input was the classes of a tensor product.
    pub(in crate::injective) fn into_forms(self) -> Forms<F> {
        let first = self.cone.first_generator.index();
        let made: Vec<Generator> = self.cells.iter().map(|cell| Generator::at(cell.index() - first)).collect();
        self.cone.forms.into_rows(&made)
    }

    /// A chain map `φ` from the resolution to `target`, with `φ∘ε` homotopic to `map`.
    pub(in crate::injective) fn lift_matrix(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Matrix<F> {
        columns(&solve(&self.cone, map, target), &self.cells)
    }

    /// [`Self::lift_matrix`], with the homotopy.
    pub(in crate::injective) fn lift_with_homotopy(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Lifted<F> {
        let both = solve(&self.cone, map, target);
        let on_input = both.block(0..both.rows(), 0..self.cone.first_generator.index());
        Lifted { map: columns(&both, &self.cells), homotopy: on_input.into_scaled(&self.cone.sign) }
    }

    /// `ε` on the stalks of one term, for an input that is a complex of sheaves.
    ///
    /// `basis` has the generators of that term's degree at each element. Each item of it is an element with a generator
    /// above that, and gets a row: that generator's covector at that element. It is carried down from the first cover
    /// that has the generator.
    pub(in crate::injective) fn augmentation_on_stalks(
        &self,
        term: usize,
        basis: &Lists<ElementId, Generator>,
    ) -> Matrix<F> {
        let Swept { cone, cells } = self;
        let terms = cone.stalks.terms().expect("the input was a complex of sheaves");
        let poset = cone.poset();
        let mut covectors = Matrix::zero(0, cone.first_generator.index());
        // For each item of `basis`, where its covector lies in `covectors`.
        let mut row_of_item = budget::filled(NONE, basis.items().len());
        let mut sum = RowSum::default();
        for x in poset.ids().rev() {
            let item_here = |generator| basis.range(x).start + basis[x].partition_point(|&other| other < generator);
            for &cover in &poset.up()[x] {
                for (item_above, &generator) in basis.range(cover).zip(&basis[cover]) {
                    let item = item_here(generator);
                    if row_of_item[item] == NONE {
                        terms.carry(x, cover, covectors.row_of(row_of_item[item_above]).cast(), &mut sum);
                        row_of_item[item] = u32::at(covectors.rows());
                        sum.finish(&mut covectors);
                    }
                }
            }
            // A generator that no cover has is labeled `x`.
            for (item, generator) in basis.range(x).zip(&basis[x]) {
                if row_of_item[item] == NONE {
                    row_of_item[item] = u32::at(covectors.rows());
                    covectors.push_row(cone.input_part(cells[generator.index()]).cloned());
                }
            }
        }
        let term = &terms.0[term];
        covectors.rearrange(&row_of_item, term.sheaf.len(), |cell| cell - term.first.raw())
    }
}

/// The part of a map from the cone that starts at these cells.
fn columns<F: Field>(map: &Matrix<F>, cells: &[Cell]) -> Matrix<F> {
    map.select(&indices::<Generator>(0..map.rows()), cells)
}
