//! Graded complexes from functions on a cell complex, and from distances.

use super::births::{Births, Collector};
use super::grade::sealed::Birth;
use super::order::Order;
use super::{Cell, CellComplex, Grade, GradedComplex, ToGrade, Value};
use crate::linalg::{Id, Lists, NONE, Point, Points, join};
use crate::{Error, Field, Rational, Result, SimplicialComplex, budget, limits};

impl<F: Field> GradedComplex<F> {
    /// The lower-star filtration: a cell enters when all its vertices have. For a superlevel set of a
    /// function, such as a density, give its negative.
    pub fn from_vertices<G: ToGrade>(cells: impl Into<CellComplex>, mut grade: impl FnMut(&Cell) -> G) -> Result<Self> {
        let cells = cells.into();
        let (order, of_vertices) =
            collect(&cells, cells.grading().range(0).len(), &mut |vertex| Ok(vec![grade(vertex).birth()?]))?;
        order.axes("a filtration by the vertices")?;
        let births = lower_star(&cells, &order, of_vertices);
        Ok(Self::on_cells(&cells, order, births))
    }

    /// The filtration in which each cell enters at its grade, which may be an element of a poset. No
    /// cell may enter before one of its faces.
    pub fn from_cells<G: ToGrade>(cells: impl Into<CellComplex>, mut grade: impl FnMut(&Cell) -> G) -> Result<Self> {
        Self::from_multicritical(cells, |cell| [grade(cell)])
    }

    /// As [`from_cells`](Self::from_cells), where a cell enters at each of several grades.
    pub fn from_multicritical<I: IntoIterator<Item: ToGrade>>(
        cells: impl Into<CellComplex>,
        mut grades: impl FnMut(&Cell) -> I,
    ) -> Result<Self> {
        use super::grade::sealed::Convert;
        let cells = cells.into();
        let (order, births) =
            collect(&cells, cells.len(), &mut |cell| grades(cell).into_iter().map(|g| g.birth()).collect())?;
        let complex = Self::on_cells(&cells, order, births);
        complex.check_grades().map_err(|fault| complex.error(fault))?;
        Ok(complex)
    }

    /// The function-Rips filtration of the points `0, 1, …`, which have these `values`, up to a
    /// `dimension`. A simplex enters at its longest edge in the first parameter, and at the highest
    /// value of a vertex in the second. Edges longer than `radius` are left out; it may be infinite.
    /// A point whose value is +∞ never enters.
    ///
    /// Homology is right in the degrees below `dimension`. `distance(i, j)` is called for `i < j`.
    pub fn function_rips(
        values: &[f64],
        mut distance: impl FnMut(usize, usize) -> f64,
        radius: f64,
        dimension: usize,
    ) -> Result<Self> {
        if radius.is_nan() {
            return Err(Error::invalid("the radius of a Rips complex is not a number"));
        }
        let mut edge = |i: usize, j: usize| {
            let length = distance(i, j);
            if length.is_nan() || length < 0.0 {
                return Err(Error::invalid(format!("the distance between the points {i} and {j} is {length}")));
            }
            (length <= radius && length.is_finite()).then(|| Value::new(length)).transpose()
        };
        let mut exact = Vec::new();
        for (i, &value) in values.iter().enumerate() {
            let finite = (value != f64::INFINITY).then(|| Value::new(value)).transpose();
            exact.push(finite.map_err(|error| error.within(format!("the value of point {i}")))?);
        }
        Self::of_edges(&exact, &mut edge, dimension)
    }

    /// The function-Rips filtration from exact values, with `None` for +∞. `edge(i, j)` is called for `i < j`,
    /// and gives the length of that edge unless it is left out.
    pub(crate) fn of_edges(
        values: &[Option<Value>],
        edge: &mut dyn FnMut(usize, usize) -> Result<Option<Value>>,
        dimension: usize,
    ) -> Result<Self> {
        let (cells, order, births) = function_rips(values, edge, dimension)?;
        Ok(Self::on_cells(&cells, order, births))
    }

    pub(super) fn on_cells(cells: &CellComplex, order: Order, births: Births) -> Self {
        Self::unchecked(order, cells.grading().clone(), cells.boundaries(), births, cells.names())
    }
}

/// The grades of the first `count` cells.
pub(super) fn collect(
    cells: &CellComplex,
    count: usize,
    births: &mut dyn FnMut(&Cell) -> Result<Vec<Birth>>,
) -> Result<(Order, Births)> {
    let mut collector = Collector::new();
    for cell in (0..count).map(|number| cells.at(number)) {
        let what = || format!("the grade of `{cell}`");
        let given = births(&cell).map_err(|error| error.within(what()))?;
        if given.is_empty() {
            return Err(Error::Missing { what: what() });
        }
        for birth in given {
            collector.push_birth(birth).map_err(|error| error.within(what()))?;
        }
        collector.end_cell();
    }
    Ok(collector.finish())
}

/// The births of the first cells, which have at most one each. Every other cell enters when all its faces have.
fn lower_star(cells: &CellComplex, order: &Order, of_first: Births) -> Births {
    if of_first.are_single() {
        return with_faces(cells, of_first.points).into();
    }
    // A point above all others stands for "never", so that a join passes it on to the cofaces.
    let never = Point::from_elem(NONE, order.width());
    let mut points = Points::new(order.width());
    for cell in 0..of_first.cells() {
        points.push(of_first.of(cell).next().unwrap_or(&never));
    }
    let (mut finite, mut starts) = (Points::new(order.width()), vec![0]);
    for point in with_faces(cells, points).iter() {
        if *point != *never {
            finite.push(point);
        }
        budget::push(&mut starts, finite.len());
    }
    Births::of_lists(order, finite, &starts)
}

/// The points of the first cells, and then for each other cell the join of those of its faces.
pub(super) fn with_faces(cells: &CellComplex, mut points: Points) -> Points {
    let mut faces = Vec::new();
    for number in points.len()..cells.len() {
        cells.faces(number, &mut faces);
        let least = Point::from_elem(0, points.width());
        let point = faces.drain(..).fold(least, |point, (face, _)| join(&point, &points[face.index()]));
        points.push(&point);
    }
    points
}

fn function_rips(
    values: &[Option<Value>],
    edge: &mut dyn FnMut(usize, usize) -> Result<Option<Value>>,
    dimension: usize,
) -> Result<(CellComplex, Order, Births)> {
    limits::check("the number of faces", values.len(), limits::FACES)?;
    let mut collector = Collector::with_parameters(2)?;
    for value in values {
        if let Some(value) = value {
            collector.push(Grade::Point(vec![Rational::from(0).into(), value.clone()]))?;
        }
        collector.end_cell();
    }
    let mut later_neighbours = Lists::default();
    for i in 0..values.len() {
        let mut neighbours = Vec::new();
        for j in i + 1..if dimension > 0 { values.len() } else { 0 } {
            budget::step(8);
            if let (Some(length), Some(first), Some(second)) = (edge(i, j)?, &values[i], &values[j]) {
                collector.push(Grade::Point(vec![length, first.max(second).clone()]))?;
                collector.end_cell();
                neighbours.push(u32::at(j));
            }
        }
        later_neighbours.push(neighbours);
        limits::check("the number of faces", values.len() + later_neighbours.items().len(), limits::FACES)?;
    }
    let names = (0..values.len()).map(|i| i.to_string()).collect();
    let cells = CellComplex::from(&SimplicialComplex::from_indexed(
        names,
        cliques(&later_neighbours, dimension)?,
        limits::FACES,
    )?);
    let (order, of_graph) = collector.finish();
    let births = lower_star(&cells, &order, of_graph);
    Ok((cells, order, births))
}

fn faces_of_simplex(vertices: usize) -> usize {
    2usize.saturating_pow(vertices as u32) - 1
}

/// The cliques of at most `dimension + 1` vertices that no later vertex extends within that size.
fn cliques(later_neighbours: &Lists, dimension: usize) -> Result<Lists> {
    let mut found = Lists::default();
    let mut count = 0;
    for first in u32::range(0..later_neighbours.len()) {
        // Each clique with the later vertices that are joined to all of it.
        let mut pending = vec![(vec![first], later_neighbours[first].to_vec())];
        while let Some((clique, common)) = pending.pop() {
            count += 1;
            limits::check("the number of faces", count.max(faces_of_simplex(clique.len())), limits::FACES)?;
            if clique.len() > dimension || common.is_empty() {
                found.push(clique);
                continue;
            }
            // The first is taken next, since it has the most extensions and so meets the limit soonest.
            for (place, &next) in common.iter().enumerate().rev() {
                let candidates = if clique.len() < dimension { &common[place + 1..] } else { &[] };
                budget::step(16 + candidates.len());
                let joined = candidates.iter().filter(|vertex| later_neighbours[next].binary_search(vertex).is_ok());
                pending.push(([&clique[..], &[next]].concat(), joined.copied().collect()));
            }
        }
    }
    Ok(found)
}
