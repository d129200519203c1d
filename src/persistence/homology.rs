//! The homology of a graded complex, as a minimal presentation.
//!
//! ```text
//!   1. make the three terms around the degree free:   C₊ → C → C₋
//!   2. cancel the entries between equal grades
//!   3. the cycles Z are the syzygies of the boundaries of C
//!   4. the relations are the syzygies of Z and the boundaries of C₊ together, read in Z
//!   5. cancel again, which leaves a minimal set of generators
//! ```
//!
//! The syzygies of those relations then drop the ones that are not needed, and go on to the resolution.

use super::module::{Cycles, resolution};
use super::order::Order;
use super::{GradedComplex, Module, positions_as_names};
use crate::field::sharing::{apply, shared};
use crate::injective::Grading;
use crate::linalg::{Among, GradedRows, Id, NONE, Points, indices};
use crate::{Degree, Field, Matrix, Result, limits};

impl<F: Field> GradedComplex<F> {
    /// The homology in one degree, with its minimal free resolution.
    #[apply(shared)]
    pub fn homology(&self, degree: Degree) -> Result<Module<F>> {
        limits::check_degree(degree)?;
        // A degree without cells counts too, since a bifiltration may leave out all its low dimensions.
        if degree >= 0 {
            self.check_has_grades(degree)?;
        }
        let (free, cell_of_copy) = self.free_terms(degree);
        // A poset may have no least element at which to put a lowest cell that has several grades.
        let can_cancel = self.parameters().is_some() || self.births.are_single();
        let (reduced, equivalence) = match can_cancel.then(|| free.minimal()) {
            Some((reduced, _, equivalence)) => (reduced, Some(equivalence)),
            None => (free.clone(), None),
        };
        let copies = free.grading.range(1);
        drop(free);

        let [face_order, cell_order, coface_order] = [0, 1, 2].map(|term| reduced.sorted_cells(term));
        let sorted_term = |rows: &[u32], columns: &[u32]| GradedRows {
            rows: reduced.boundaries.select(rows, columns),
            grades: reduced.births.points.select(rows.iter().copied()),
        };
        let (cells, cofaces) = (sorted_term(&cell_order, &face_order), sorted_term(&coface_order, &cell_order));
        let width = reduced.len();
        drop(reduced);
        let cycles = self.order.syzygies(&cells, Among::All).kernel.sorted();
        let relations = relations(&self.order, &cycles, cofaces);
        let generators = GradedRows { rows: Matrix::zero(cycles.len(), 0), grades: cycles.grades };
        let (presentation, kept, _) = Self::of_free_terms(&self.order, &[&generators, &relations]).minimal();
        let terms = resolution(&self.order, presentation.free_term(0).grades, presentation.free_term(1));

        let generators = cycles.rows.select_rows(&kept[..terms[0].len()]);
        let cell_count = self.grading.range(degree).len();
        let in_cells = move || {
            let all: Vec<u32> = indices(0..generators.rows());
            let mut chains = generators.rearrange(&all, width, |place| cell_order[place.index()]);
            if let Some(equivalence) = &equivalence {
                chains = equivalence.after_projection(chains);
            }
            chains.rearrange(&all, cell_count, |copy| cell_of_copy[copy.index() - copies.start])
        };
        Ok(Module { order: self.order.clone(), terms, cycles: Cycles::new(degree, self.names.clone(), in_cells) })
    }

    /// The cells of one degree in the lexicographic order of their grades, if each has one.
    fn sorted_cells(&self, degree: Degree) -> Vec<u32> {
        let cells = self.grading.range(degree);
        let places = self.births.points.select(u32::range(cells.clone())).sorted_places();
        places.into_iter().map(|place| u32::at(cells.start) + place).collect()
    }

    /// A complex in the degrees 0 to 2 whose cells have one grade each, and whose homology in the
    /// middle is this one's in `degree`. With it, the position of the cell that each middle one stands for.
    ///
    /// A cell has a *copy* for each of its grades. Where two copies of a middle cell meet, one more cell
    /// above makes them equal. The lowest cells need no copies, since only the kernel into them counts.
    fn free_terms(&self, degree: Degree) -> (Self, Vec<u32>) {
        let [faces, cells, cofaces] = [degree - 1, degree, degree + 1].map(|n| self.grading.range(n));
        let births = &self.births;
        let copies = births.places(cells.clone());
        let column_of_copy = |place: usize| u32::at(faces.len() + place - copies.start);
        let mut boundaries = Matrix::zero(faces.len(), 0);
        let mut points = Points::new(self.order.width());

        let least = vec![0; self.order.width()];
        for places in faces.clone().map(|face| births.places(face..face + 1)) {
            points.push(if places.len() == 1 { &births.points[places.start] } else { &least });
        }
        let mut cell_of_copy = Vec::new();
        for cell in cells.clone() {
            for point in births.of(cell) {
                let boundary = self.boundaries.row(cell).cloned();
                boundaries.push_row(boundary.map(|(face, value)| (face - u32::at(faces.start), value)));
                points.push(point);
                cell_of_copy.push(u32::at(cell - cells.start));
            }
        }
        for coface in cofaces {
            for point in births.of(coface) {
                for (cell, value) in self.boundaries.row(coface).cloned() {
                    let copy = match births.are_single() {
                        true => cell.index(),
                        false => births.find_below(&self.order, cell.index(), point).expect("faces enter first"),
                    };
                    boundaries.push(column_of_copy(copy), value);
                }
                boundaries.end_row();
                points.push(point);
            }
        }
        for places in cells.map(|cell| births.places(cell..cell + 1)).filter(|places| places.len() > 1) {
            for (i, j, point) in self.order.meetings(&births.points.select(u32::range(places.clone()))) {
                let [first, second] = [i, j].map(|copy| column_of_copy(places.start + copy));
                boundaries.push_row([(first, F::one()), (second, -F::one())]);
                points.push(&point);
            }
        }

        boundaries.set_columns(points.len());
        let grading =
            Grading::new([(0, faces.len()), (1, copies.len()), (2, points.len() - faces.len() - copies.len())]);
        (Self::unchecked(self.order.clone(), grading, boundaries, points, positions_as_names()), cell_of_copy)
    }
}

/// The combinations of the `cycles` that are combinations of the `boundaries`. Both are sorted.
fn relations<F: Field>(order: &Order, cycles: &GradedRows<F>, mut boundaries: GradedRows<F>) -> GradedRows<F> {
    // In a Rips complex nearly all are combinations of a few, and finding those is cheaper than writing each in the cycles.
    if boundaries.len() > 2 * cycles.len() {
        boundaries = boundaries.select(&order.syzygies(&boundaries, Among::Nothing).needed);
    }
    let mut both = cycles.clone();
    both.append(boundaries);
    let places = both.grades.sorted_places();
    both = both.select(&places);
    let GradedRows { rows, grades } = order.syzygies(&both, Among::All).kernel;
    let cycle_at = |place: u32| Some(places[place.index()]).filter(|row| row.index() < cycles.len()).unwrap_or(NONE);
    GradedRows { rows: rows.rearrange(&indices::<u32>(0..rows.rows()), cycles.len(), cycle_at), grades }
}
