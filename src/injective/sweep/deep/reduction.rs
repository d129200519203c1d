//! The reduction along one chain.

use std::ops::Index;

use crate::injective::sweep::cell::Cell;
use crate::linalg::{Echelon, Id, NONE, RowSum};
use crate::{Field, Matrix, budget};

/// A place for some of the cells.
#[derive(Default)]
pub(super) struct Places(Vec<u32>);

impl Places {
    pub(super) fn insert(&mut self, cell: Cell, place: u32) {
        if let Some(more) = (cell.index() + 1).checked_sub(self.0.len()) {
            budget::reserve(&mut self.0, more);
            self.0.resize(cell.index() + 1, NONE);
        }
        self.0[cell.index()] = place;
    }

    #[inline]
    pub(super) fn get(&self, cell: Cell) -> Option<u32> {
        self.0.get(cell.index())?.present()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Index<Cell> for Places {
    type Output = u32;

    #[inline]
    fn index(&self, cell: Cell) -> &u32 {
        debug_assert!(self.get(cell).is_some());
        &self.0[cell.index()]
    }
}

/// The reduced rows of one chain. Its rows and its columns are numbered as they arrive: those are their *places*.
pub(super) struct Reduction<F> {
    /// The cell at each place, or `NONE` if it stands for none.
    pub(super) cells: Vec<Cell>,
    pub(super) places: Places,
    pub(super) rows: Matrix<F>,
    echelon: Echelon<F>,
}

impl<F: Field> Reduction<F> {
    pub(super) fn new() -> Self {
        Reduction { cells: Vec::new(), places: Places::default(), rows: Matrix::default(), echelon: Echelon::default() }
    }

    /// Takes a row over the places. If it kills a cycle, this gives the place at which that was born.
    pub(super) fn add(&mut self, cell: Cell, row: &mut RowSum<F>) -> Option<u32> {
        row.finish(&mut self.rows);
        if cell != Cell::NONE {
            self.places.insert(cell, self.next_place());
        }
        budget::step(16);
        budget::push(&mut self.cells, cell);
        self.rows.set_columns(self.cells.len());
        self.echelon.reduce_last_row(&self.rows)
    }

    pub(super) fn next_place(&self) -> u32 {
        u32::at(self.cells.len())
    }

    /// The cycle that the last row gave, if that row killed none. The places that stand for no cell are left out.
    pub(super) fn cycle(&self) -> Vec<(Cell, F)> {
        let entries = self.echelon.relations.row(0).cloned();
        entries.filter_map(|(place, value)| Some((self.cells[place.index()].present()?, value))).collect()
    }
}
