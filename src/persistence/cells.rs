//! Simplicial and cubical complexes, as cells with boundaries.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::Names;
use super::cubes::Cubes;
use crate::injective::Grading;
use crate::linalg::Id;
use crate::poset::ElementId;
use crate::{Error, Field, Matrix, Result, SimplicialComplex};

/// A simplicial or cubical complex, to be filtered. Cloning is cheap. A `&SimplicialComplex` can
/// stand wherever one is asked for.
#[derive(Clone)]
pub struct CellComplex(Arc<Shape>);

enum Shape {
    Simplicial(SimplicialComplex, Grading),
    Cubical(Cubes),
}

impl From<&SimplicialComplex> for CellComplex {
    fn from(complex: &SimplicialComplex) -> Self {
        CellComplex(Arc::new(Shape::Simplicial(complex.clone(), Grading::new((0..).zip(complex.f_vector())))))
    }
}

impl From<&CellComplex> for CellComplex {
    fn from(complex: &CellComplex) -> Self {
        complex.clone()
    }
}

impl CellComplex {
    /// A union of boxes, cut into unit cubes. The boxes and the names are those of
    /// [`Poset::cubical_complex`](crate::Poset::cubical_complex), but no poset is built. The one box
    /// around them all must be within the [limit](crate::limits::FACES) on faces.
    pub fn cubical_complex(
        boxes: impl IntoIterator<Item = impl IntoIterator<Item = RangeInclusive<i32>>>,
    ) -> Result<Self> {
        let boxes: Vec<Vec<_>> = boxes.into_iter().map(|sides| sides.into_iter().collect()).collect();
        Ok(CellComplex(Arc::new(Shape::Cubical(Cubes::new(&boxes)?))))
    }

    /// The cells of one dimension, by their position.
    pub fn cells(&self, dimension: usize) -> impl ExactSizeIterator<Item = Cell> + '_ {
        self.grading().range(dimension.try_into().unwrap_or(-1)).map(|number| self.at(number))
    }

    /// The cell with this name, such as `0 1 2` or `[0,1]x[2]`.
    pub fn cell(&self, name: impl fmt::Display) -> Result<Cell> {
        let name = name.to_string();
        let number = match &*self.0 {
            Shape::Simplicial(complex, _) => complex.find(&name)?.index(),
            Shape::Cubical(cubes) => cubes.find(&name).ok_or_else(|| Error::unknown("cube", &name, [""; 0]))?,
        };
        Ok(self.at(number))
    }

    /// The cells of all dimensions, the lowest first.
    #[cfg(feature = "worksheet")]
    pub(crate) fn all_cells(&self) -> impl ExactSizeIterator<Item = Cell> + '_ {
        (0..self.len()).map(|number| self.at(number))
    }

    /// The simplicial complex that this is, if it is one.
    #[cfg(feature = "worksheet")]
    pub(crate) fn as_simplicial(&self) -> Option<&SimplicialComplex> {
        if let Shape::Simplicial(complex, _) = &*self.0 { Some(complex) } else { None }
    }

    /// The cell of a simplex of that complex.
    #[cfg(feature = "worksheet")]
    pub(crate) fn of_simplex(&self, simplex: ElementId) -> Cell {
        self.at(simplex.index())
    }

    pub(super) fn at(&self, number: usize) -> Cell {
        Cell { complex: self.clone(), number }
    }

    /// The number of a cell that a user gives, which may be of another complex by its name.
    pub(super) fn number(&self, cell: &Cell) -> Result<usize> {
        Ok(if Arc::ptr_eq(&self.0, &cell.complex.0) { cell.number } else { self.cell(cell)?.number })
    }

    /// The cells are numbered through, by ascending dimension.
    pub(super) fn grading(&self) -> &Grading {
        match &*self.0 {
            Shape::Simplicial(_, grading) => grading,
            Shape::Cubical(cubes) => &cubes.grading,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.grading().len()
    }

    pub(super) fn name(&self, number: usize) -> String {
        match &*self.0 {
            Shape::Simplicial(complex, _) => complex.name(ElementId::at(number)),
            Shape::Cubical(cubes) => cubes.name(number),
        }
    }

    pub(super) fn names(&self) -> Names {
        let complex = self.clone();
        Arc::new(move |degree, position| complex.name(complex.grading().range(degree).start + position))
    }

    /// Appends the faces of codimension one, ascending, each with whether its sign is negative.
    pub(super) fn faces(&self, number: usize, faces: &mut Vec<(u32, bool)>) {
        match &*self.0 {
            Shape::Simplicial(complex, _) => {
                // The first in the list lacks the last vertex.
                let sides = &complex.down()[ElementId::at(number)];
                faces.extend(sides.iter().enumerate().map(|(i, side)| (side.raw(), (sides.len() - i) % 2 == 0)));
            }
            Shape::Cubical(cubes) => cubes.faces(number, faces),
        }
    }

    /// The boundary of each cell, as its row.
    pub(super) fn boundaries<F: Field>(&self) -> Matrix<F> {
        let faces_each = |dimension: usize| if let Shape::Cubical(_) = *self.0 { 2 * dimension } else { dimension + 1 };
        let entries = self.grading().iter().map(|(dimension, cells)| faces_each(dimension as usize) * cells.len());
        let mut boundaries = Matrix::zero(0, self.len());
        boundaries.reserve(self.len(), entries.sum());
        let signs = [F::one(), -F::one()];
        let mut faces = Vec::new();
        for number in 0..self.len() {
            self.faces(number, &mut faces);
            boundaries
                .push_row(faces.drain(..).map(|(face, is_negative)| (face, signs[usize::from(is_negative)].clone())));
        }
        boundaries
    }
}

impl fmt::Display for CellComplex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if let Shape::Cubical(_) = *self.0 { "cubical" } else { "simplicial" };
        write!(f, "{kind} complex with the cells {}", self.grading().dimensions())
    }
}

/// A simplex or a cube of a [`CellComplex`]. It prints as its name.
#[derive(Clone)]
pub struct Cell {
    complex: CellComplex,
    number: usize,
}

impl Cell {
    /// The dimension.
    pub fn dimension(&self) -> usize {
        self.complex.grading().degree(self.number) as usize
    }

    /// Its place among the cells of its dimension. Simplices are in the lexicographic order of their
    /// vertices, and cubes in that of their centres.
    pub fn position(&self) -> usize {
        let grading = self.complex.grading();
        self.number - grading.range(grading.degree(self.number)).start
    }

    /// Its place among all the cells.
    #[cfg(feature = "worksheet")]
    pub(crate) fn number(&self) -> usize {
        self.number
    }

    /// Its faces of one dimension less.
    pub fn faces(&self) -> Vec<Cell> {
        let mut faces = Vec::new();
        self.complex.faces(self.number, &mut faces);
        faces.into_iter().map(|(face, _)| self.complex.at(face.index())).collect()
    }

    /// The cells of one dimension more that have it as a face.
    pub fn cofaces(&self) -> Vec<Cell> {
        let cell = |number: usize| self.complex.at(number);
        match &*self.complex.0 {
            Shape::Simplicial(complex, _) => {
                complex.up()[ElementId::at(self.number)].iter().map(|x| cell(x.index())).collect()
            }
            Shape::Cubical(cubes) => cubes.cofaces(self.number).into_iter().map(|cube| cell(cube.index())).collect(),
        }
    }

    /// Its vertices, by their position.
    pub fn vertices(&self) -> Vec<Cell> {
        if let Shape::Simplicial(complex, _) = &*self.complex.0 {
            let vertices = complex.faces().vertices(u32::at(self.number));
            return vertices.into_iter().map(|vertex| self.complex.at(vertex.index())).collect();
        }
        // The first face and the last are opposite, and have all the vertices between them.
        match &self.faces()[..] {
            [near, .., far] => [near.vertices(), far.vertices()].concat(),
            _ => vec![self.clone()],
        }
    }

    /// The coordinates of the centre of a cube. A simplex has none.
    pub fn centre(&self) -> Vec<f64> {
        let Shape::Cubical(cubes) = &*self.complex.0 else { return Vec::new() };
        cubes.doubled_centre(self.number).into_iter().map(|doubled| doubled as f64 / 2.0).collect()
    }
}

/// Cells are equal if they are the same one of the same complex or of a clone of it.
impl PartialEq for Cell {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number && Arc::ptr_eq(&self.complex.0, &other.complex.0)
    }
}

impl Eq for Cell {}

impl Hash for Cell {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.number.hash(state);
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.complex.name(self.number))
    }
}

crate::debug_as_display!([] CellComplex);
crate::debug_as_display!([] Cell);
