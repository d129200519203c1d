//! The cone as far as it is built: its cells, and the row of each.

use std::ops::Range;

use super::cell::Cell;
use super::input::{Input, Scope, Stalks};
use crate::field::sharing::{apply, convertible};
use crate::field::sign;
use crate::injective::{Forms, Generator, Term};
use crate::linalg::{Id, Row};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, Poset, budget};

#[derive(Clone)]
#[apply(convertible)]
pub(super) struct Cone<F: Field> {
    pub(super) stalks: Stalks<F>,
    pub(super) scope: Scope,
    /// The cells before this one are the input's.
    pub(super) first_generator: Cell,
    /// The degree of each cell.
    pub(super) degrees: Vec<Degree>,
    /// The label of each cell from `first_generator` on.
    pub(super) labels: Vec<ElementId>,
    /// `D`, with a row for each cell.
    pub(super) d: Matrix<F>,
    /// For a tensor product, the augmentation of each generator.
    pub(super) forms: Forms<F>,
    /// The sign `s` in `D`.
    pub(super) sign: F,
}

/// Generators that are not yet in the cone.
pub(super) struct NewGenerators<F> {
    pub(super) rows: Matrix<F>,
    pub(super) degrees: Vec<Degree>,
    pub(super) labels: Vec<ElementId>,
    pub(super) forms: Forms<F>,
}

impl<F: Field> Cone<F> {
    /// The cone of the map from the input to zero.
    pub(super) fn new(input: Input<F>) -> Self {
        let Input { stalks, degrees, d, scope } = input;
        let sign: F = sign(degrees.iter().copied().min().unwrap_or(0));
        let first_generator = Cell::at(degrees.len());
        Cone {
            stalks,
            scope,
            first_generator,
            degrees,
            labels: Vec::new(),
            d: d.into_scaled(&sign),
            forms: Forms::default(),
            sign,
        }
    }

    pub(super) fn poset(&self) -> &Poset {
        &self.stalks.poset
    }

    /// The number of cells.
    pub(super) fn len(&self) -> usize {
        self.degrees.len()
    }

    /// Where the generators lie among the cells.
    pub(super) fn generators(&self) -> Range<usize> {
        self.first_generator.index()..self.len()
    }

    #[inline]
    pub(super) fn degree(&self, cell: Cell) -> Degree {
        self.degrees[cell.index()]
    }

    /// The cell of a generator, counted in the order in which they were made.
    pub(super) fn cell_of(&self, generator: Generator) -> Cell {
        Cell::at(self.first_generator.index() + generator.index())
    }

    /// The label of a cell, if the cell is a generator.
    pub(super) fn label(&self, cell: Cell) -> Option<ElementId> {
        cell.index().checked_sub(self.first_generator.index()).map(|generator| self.labels[generator])
    }

    #[inline]
    pub(super) fn row(&self, cell: Cell) -> Row<'_, F, Cell> {
        self.d.row_of(cell)
    }

    /// The part of a generator's row that lies in `ε`: a covector on the input at its label.
    #[inline]
    pub(super) fn input_part(&self, cell: Cell) -> Row<'_, F, Cell> {
        self.row(cell).before(self.first_generator)
    }

    /// The part of a generator's row that lies in other generators.
    #[inline]
    pub(super) fn generator_part(&self, cell: Cell) -> Row<'_, F, Cell> {
        self.row(cell).starting_at(self.first_generator)
    }

    #[inline]
    pub(super) fn form(&self, generator: Cell) -> &[Term<F>] {
        self.forms.row(generator.index() - self.first_generator.index())
    }

    /// An empty batch, for rows over the cells that are there now.
    pub(super) fn no_generators(&self) -> NewGenerators<F> {
        NewGenerators {
            rows: Matrix::zero(0, self.len()),
            degrees: Vec::new(),
            labels: Vec::new(),
            forms: Forms::default(),
        }
    }

    pub(super) fn reserve(&mut self, generators: usize, entries: usize) {
        self.d.reserve(generators, entries);
        budget::reserve(&mut self.degrees, generators);
        budget::reserve(&mut self.labels, generators);
    }

    pub(super) fn append(&mut self, generators: NewGenerators<F>) {
        self.d.append(generators.rows);
        self.degrees.extend(generators.degrees);
        self.labels.extend(generators.labels);
        self.forms.append(generators.forms);
        self.d.set_columns(self.len());
    }
}

impl<F: Field> NewGenerators<F> {
    /// Gives a label and a degree to the rows that have none yet.
    #[inline]
    pub(super) fn describe_last_rows(&mut self, label: ElementId, degree: Degree) {
        for _ in self.labels.len()..self.rows.rows() {
            budget::push(&mut self.labels, label);
            budget::push(&mut self.degrees, degree);
        }
    }
}
