//! Chain complexes whose cells have grades.

use std::fmt;
use std::sync::Arc;

use super::births::{Births, Collector};
use super::chain::{Names, positions_as_names};
use super::grade::sealed::Birth;
use super::order::Order;
use super::{Grade, ToGrade};
use crate::error::{Warning, check_index, check_shape};
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::{Equivalence, Generator, Grading};
use crate::linalg::{GradedRows, Id, NONE, Points};
use crate::poset::ElementId;
use crate::{Degree, Error, Field, GradedDimension, Matrix, Result, budget, limits};

/// A sparse chain complex whose cells enter at grades, in any number of parameters or in a poset. A
/// cell may enter at several, and is then there at and above each. A cell at an infinite grade keeps its
/// position, but never enters. Cloning is cheap.
///
/// Its degrees are homological: the boundary lowers them. A cell is known by its degree and its
/// *position* among the cells of that degree, counted from 0.
///
/// ```
/// use posheaf::persistence::GradedComplex;
/// use posheaf::Rational;
/// // Two points, and an edge between them.
/// let cells = [(0, vec![[0.0, 1.0], [1.0, 0.0]]), (1, vec![[1.0, 2.5]])];
/// let complex = GradedComplex::<Rational>::new(cells, [(1, [[-1], [1]])])?;
/// assert_eq!(complex.homology(0)?.dimension([1, 2])?, 2);
/// assert_eq!(complex.homology(0)?.dimension([1, 3])?, 1);
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
#[apply(convertible)]
pub struct GradedComplex<F: Field> {
    pub(super) order: Order,
    /// The cells of all degrees are numbered through, by ascending degree.
    pub(super) grading: Grading,
    /// The boundary of each cell, as its row.
    pub(super) boundaries: Arc<Matrix<F>>,
    pub(super) births: Arc<Births>,
    pub(super) names: Names,
    /// A file may leave out the grades of the lowest degree. Those cells are then at the least point.
    pub(super) lacks_lowest_grades: bool,
    /// What is in doubt about the file that the complex was read from.
    pub(crate) warnings: Vec<Warning>,
}

/// A cell, by its number, and what is wrong with it.
pub(crate) struct Fault {
    pub(crate) cell: usize,
    pub(crate) cause: String,
}

impl<F: Field> GradedComplex<F> {
    /// The complex with a cell at each of these grades in each degree, and these boundary matrices, each
    /// by the degree that it leaves. What is left out is zero. No cell may enter before one in its boundary.
    /// A complex without any cell has one parameter.
    pub fn new(
        terms: impl IntoIterator<Item = (Degree, impl IntoIterator<Item = impl ToGrade>)>,
        boundaries: impl IntoIterator<Item = (Degree, impl Into<Matrix<F>>)>,
    ) -> Result<Self> {
        let mut graded = Vec::new();
        for (degree, grades) in terms {
            graded.push((degree, grades.into_iter().map(|grade| grade.birth()).collect::<Result<_>>()?));
        }
        Self::from_terms(graded, boundaries.into_iter().map(|(degree, matrix)| (degree, matrix.into())).collect())
    }

    #[apply(shared)]
    pub(crate) fn from_terms(mut terms: Vec<(Degree, Vec<Birth>)>, matrices: Vec<(Degree, Matrix<F>)>) -> Result<Self> {
        terms.sort_by_key(|term| term.0);
        if let Some(pair) = terms.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(Error::Repeated { what: format!("the term in degree {}", pair[0].0) });
        }
        terms.iter().try_for_each(|term| limits::check_ordinary_degree(term.0))?;
        let grading = Grading::new(terms.iter().map(|(degree, grades)| (*degree, grades.len())));
        let mut collector = Collector::new();
        for birth in terms.into_iter().flat_map(|term| term.1) {
            collector.push_birth(birth)?;
            collector.end_cell();
        }

        let mut triples = Vec::new();
        for (place, (degree, matrix)) in matrices.iter().enumerate() {
            limits::check_ordinary_degree(*degree)?;
            let what = || format!("the matrix from degree {degree}");
            if matrices[..place].iter().any(|earlier| earlier.0 == *degree) {
                return Err(Error::Repeated { what: what() });
            }
            let (faces, cells) = (grading.range(degree - 1), grading.range(*degree));
            check_shape(what, (faces.len(), cells.len()), matrix.shape())?;
            for (face, cell, value) in matrix.entries() {
                budget::push(&mut triples, (u32::at(cells.start + cell), u32::at(faces.start + face), value.clone()));
            }
        }
        let boundaries = Matrix::from_triples(grading.len(), grading.len(), triples);
        let (order, births) = collector.finish();
        let complex = Self::unchecked(order, grading, boundaries, births, positions_as_names());
        complex.check_grades().and_then(|()| complex.check_boundaries()).map_err(|fault| complex.error(fault))?;
        Ok(complex)
    }

    pub(crate) fn unchecked(
        order: Order,
        grading: Grading,
        boundaries: impl Into<Arc<Matrix<F>>>,
        births: impl Into<Births>,
        names: Names,
    ) -> Self {
        let (boundaries, births) = (boundaries.into(), Arc::new(births.into()));
        GradedComplex { order, grading, boundaries, births, names, lacks_lowest_grades: false, warnings: Vec::new() }
    }

    pub(crate) fn without_lowest_grades(self) -> Self {
        GradedComplex { lacks_lowest_grades: true, ..self }
    }

    /// One cell for each row, in the degrees from 0 on. The columns of each term are the rows of the one before.
    pub(super) fn of_free_terms(order: &Order, terms: &[&GradedRows<F>]) -> Self {
        let grading = Grading::new((0..).zip(terms.iter().map(|term| term.len())));
        let mut boundaries = Matrix::diagonal(terms.iter().map(|term| term.rows.clone()));
        boundaries.set_columns(grading.len());
        let mut points = Points::new(order.width());
        terms.iter().for_each(|term| points.extend(&term.grades));
        Self::unchecked(order.clone(), grading, boundaries, points, positions_as_names())
    }

    /// The number of parameters, or `None` if the grades are in a poset.
    pub fn parameters(&self) -> Option<usize> {
        self.order.parameters()
    }

    /// The number of cells in each degree.
    pub fn generators(&self) -> GradedDimension {
        self.grading.dimensions()
    }

    /// The minimal grades at which a cell is there. There are none if it never enters.
    pub fn grades(&self, degree: Degree, position: usize) -> Result<Vec<Grade>> {
        let cells = self.grading.range(degree);
        check_index("cell of that degree at position", position, cells.len())?;
        self.check_has_grades(degree)?;
        Ok(self.births.of(cells.start + position).map(|point| self.order.grade(point)).collect())
    }

    /// The boundary matrix that leaves a degree. It has a column for each cell there.
    pub fn boundary(&self, degree: Degree) -> Matrix<F> {
        self.block(degree).transpose()
    }

    /// Its transpose.
    pub(super) fn block(&self, degree: Degree) -> Matrix<F> {
        self.boundaries.block(self.grading.range(degree), self.grading.range(degree.saturating_sub(1)))
    }

    /// The cells of one degree with their boundaries, if each has one grade.
    pub(super) fn free_term(&self, degree: Degree) -> GradedRows<F> {
        debug_assert!(self.births.are_single());
        GradedRows {
            rows: self.block(degree),
            grades: self.births.points.select(u32::range(self.grading.range(degree))),
        }
    }

    pub(super) fn len(&self) -> usize {
        self.grading.len()
    }

    pub(super) fn name(&self, cell: usize) -> String {
        let degree = self.grading.degree(cell);
        (self.names)(degree, cell - self.grading.range(degree).start)
    }

    /// For work that needs the grades from this degree on.
    pub(super) fn check_has_grades(&self, degree: Degree) -> Result<()> {
        match self.grading.extremes().next() {
            Some(lowest) if self.lacks_lowest_grades && degree <= lowest => Err(Error::invalid(format!(
                "that needs the grades of the cells of degree {lowest}, which the file leaves out"
            ))),
            _ => Ok(()),
        }
    }

    pub(super) fn error(&self, Fault { cell, cause }: Fault) -> Error {
        Error::invalid(format!("the cell `{}` of degree {}: {cause}", self.name(cell), self.grading.degree(cell)))
    }

    /// Whether the faces of each cell are there when it is.
    pub(crate) fn check_grades(&self) -> Result<(), Fault> {
        for cell in 0..self.len() {
            budget::step(self.boundaries.row(cell).len());
            for point in self.births.of(cell) {
                let mut faces = self.boundaries.row(cell).columns.iter().map(|face| face.index());
                if let Some(face) = faces.find(|&face| self.births.find_below(&self.order, face, point).is_none()) {
                    let (grade, face) = (self.order.grade(point), self.name(face));
                    return Err(Fault {
                        cell,
                        cause: format!("it enters at {grade}, where its face `{face}` is not there"),
                    });
                }
            }
        }
        Ok(())
    }

    pub(crate) fn check_boundaries(&self) -> Result<(), Fault> {
        match self.boundaries.times(&self.boundaries).entries().next() {
            Some((cell, ..)) => Err(Fault { cell, cause: format!("its boundary is not a cycle over {}", F::name()) }),
            None => Ok(()),
        }
    }

    /// Some ascending cells, with new boundaries. Each must have one grade.
    fn with_cells(&self, cells: &[Generator], boundaries: Arc<Matrix<F>>) -> Self {
        let (whole, kept): (Grading, Arc<[Generator]>) = (self.grading.clone(), cells.into());
        let (grading, names) = (self.grading.select(cells), self.names.clone());
        let part = grading.clone();
        let name = move |degree: Degree, position: usize| {
            let cell = kept[part.range(degree).start + position];
            names(degree, cell.index() - whole.range(degree).start)
        };
        let points = self.births.points.select(cells.iter().copied());
        Self::unchecked(self.order.clone(), grading, boundaries, points, Arc::new(name))
    }

    /// The [peel](crate::injective), where each cell has one grade: the cells that are left when no
    /// boundary has a face of its own grade. In persistence this is called chunk reduction.
    ///
    /// The peel's differential is the coboundary, so its maps are the transposes of those on chains.
    pub(super) fn minimal(&self) -> (Self, Vec<Generator>, Equivalence<F>) {
        debug_assert!(self.births.are_single());
        // Only the order of the labels counts, and a coboundary goes down in it.
        let label = |place: u32| ElementId::from_raw(NONE - 1 - place);
        let labels: Vec<ElementId> = match self.births.points.width() {
            1 => self.births.points.iter().map(|point| label(point[0])).collect(),
            _ => self.births.points.distinct().1.into_iter().map(label).collect(),
        };
        let (kept, boundaries, equivalence) = Equivalence::to_minimal(&self.grading, &self.boundaries, &labels);
        (self.with_cells(&kept, boundaries), kept, equivalence)
    }
}

impl<F: Field> fmt::Display for GradedComplex<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "complex over {}, graded in {}, with the cells {}",
            F::name(),
            self.order.describe(),
            self.generators()
        )
    }
}

crate::debug_as_display!([F: Field] GradedComplex<F>);
