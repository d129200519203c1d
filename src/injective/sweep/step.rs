//! One step of the sweep: a generator for each homology class at one element.

use std::ops::Range;

use super::above::Inherited;
use super::cell::Cell;
use super::cone::{Cone, NewGenerators};
use super::input::Restriction;
use crate::linalg::{Echelon, Id, Numbering, Wanted};
use crate::plan::thresholds::MANY_CELLS;
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix};

/// Scratch space for the steps of one thread.
pub(super) struct Step<F> {
    echelon: Echelon<F>,
    /// The cells at the element, by ascending degree.
    cells: Vec<Cell>,
    /// Where rows are copied: the place of each of those cells, the places of the ones to reduce, and
    /// their rows at this element, over the places.
    places: Numbering<Cell>,
    uncleared: Vec<u32>,
    rows_here: Matrix<F>,
}

impl<F> Default for Step<F> {
    fn default() -> Self {
        Step {
            echelon: Echelon::default(),
            cells: Vec::new(),
            places: Numbering::default(),
            uncleared: Vec::new(),
            rows_here: Matrix::default(),
        }
    }
}

impl<F: Field> Step<F> {
    /// Adds the generators that make the cone exact at `x`, and counts the cells that it met.
    ///
    /// Degrees are taken from the top down. The rows of one degree are the boundaries in the degree
    /// below, and reducing them picks a pivot cell in each of a basis. Modulo boundaries, a cycle has
    /// just one form without those cells. So they are left out, which is called
    /// [clearing](Echelon::uncleared), and the relations among the other rows are a basis of the homology.
    pub(super) fn make_exact(
        &mut self,
        x: ElementId,
        cone: &Cone<F>,
        inherited: &Inherited<F>,
        new: &mut NewGenerators<F>,
    ) -> usize {
        self.cells.clear();
        cone.stalks.list_cells(x, &mut self.cells);
        self.cells.extend_from_slice(&inherited.generators);
        if !self.cells.is_sorted_by_key(|&cell| cone.degree(cell)) {
            sort_by_degree(&mut self.cells, &cone.degrees);
        }
        // Under projections a row is the same at every element, and can be reduced where it lies.
        let copies_rows =
            self.cells.len() >= MANY_CELLS.get() || !matches!(cone.stalks.restriction, Restriction::Projection);
        if copies_rows {
            self.places.set(cone.len(), self.cells.iter().copied());
        }

        self.echelon.clear();
        let mut end = self.cells.len();
        while let Some(degree) = self.cells[..end].last().map(|&cell| cone.degree(cell))
            && degree >= cone.scope.lowest_degree_at(x)
        {
            let start = self.cells[..end].partition_point(|&cell| cone.degree(cell) < degree);
            if copies_rows {
                self.append_classes(start..end, cone, inherited, &mut new.rows);
            } else {
                self.echelon.reduce_uncleared(&cone.d, self.cells[start..end].iter().copied(), Wanted::Relations);
                new.rows.extend(&self.echelon.relations);
            }
            new.describe_last_rows(x, degree + 1);
            end = start;
        }
        self.cells.len()
    }

    /// Appends cycles that are a basis of the homology in the degree of the cells at these places.
    fn append_classes(
        &mut self,
        places: Range<usize>,
        cone: &Cone<F>,
        inherited: &Inherited<F>,
        cycles: &mut Matrix<F>,
    ) {
        self.uncleared.clear();
        self.uncleared.extend(self.echelon.uncleared(u32::range(places)));
        self.write_rows_here(cone, inherited);
        self.echelon.reduce_all(&self.rows_here, Wanted::Relations);
        let cell_of = |row: u32| self.cells[self.uncleared[row.index()].index()];
        for i in 0..self.echelon.relations.rows() {
            cycles.push_row(self.echelon.relations.row(i).cloned().map(|(row, value)| (cell_of(row), value)));
        }
    }

    /// The rows of the uncleared cells, composed with the restrictions from this element. Under
    /// inclusions, that drops the entries of the cells that are not here.
    fn write_rows_here(&mut self, cone: &Cone<F>, inherited: &Inherited<F>) {
        self.rows_here.clear();
        self.rows_here.set_columns(self.cells.len());
        let is_carried = matches!(cone.stalks.restriction, Restriction::Matrices(_) | Restriction::Forms(_));
        let placed = |(cell, value): (Cell, F)| Some((self.places.place(cell)?, value));
        for cell in self.uncleared.iter().map(|place| self.cells[place.index()]) {
            if is_carried && let Some(carried) = inherited.carried_row(cell) {
                let rest = cone.generator_part(cell).cloned().take_while(|_| !inherited.are_cycles);
                self.rows_here.push_row(carried.cloned().chain(rest).filter_map(placed));
            } else {
                self.rows_here.push_row(cone.row(cell).cloned().filter_map(placed));
            }
        }
    }
}

fn sort_by_degree(cells: &mut [Cell], degrees: &[Degree]) {
    cells.sort_by_key(|cell| degrees[cell.index()]);
}
