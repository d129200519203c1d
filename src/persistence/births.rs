//! The grades at which the cells of a complex enter, and collecting them from a user or a file.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::grade::sealed::Birth;
use super::order::{Axis, Order};
use super::{Grade, Value};
use crate::linalg::{Id, Points};
use crate::{Error, Result, budget, limits};

/// For each cell, a sorted antichain. It is empty if the cell never enters.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Births {
    pub(super) points: Points,
    /// Where those of each cell start, and the last ones end. `None` if each cell has one.
    starts: Option<Vec<usize>>,
}

impl From<Points> for Births {
    fn from(points: Points) -> Self {
        Births { points, starts: None }
    }
}

impl Births {
    /// From lists in any order, of which only the minimal points count.
    pub(super) fn of_lists(order: &Order, points: Points, starts: &[usize]) -> Self {
        let are_single = |starts: &[usize]| starts.iter().copied().eq(0..starts.len());
        if are_single(starts) {
            return points.into();
        }
        let mut minimal = Points::new(points.width());
        let mut new_starts = vec![0];
        for ends in starts.windows(2) {
            let first = minimal.len();
            let mut listed: Vec<&[u32]> = (ends[0]..ends[1]).map(|place| &points[place]).collect();
            listed.sort_unstable();
            for point in listed {
                budget::step(minimal.len() - first);
                if !(first..minimal.len()).rev().any(|earlier| order.leq(&minimal[earlier], point)) {
                    minimal.push(point);
                }
            }
            new_starts.push(minimal.len());
        }
        Births { starts: (!are_single(&new_starts)).then_some(new_starts), points: minimal }
    }

    /// The number of cells.
    pub(super) fn cells(&self) -> usize {
        self.starts.as_ref().map_or(self.points.len(), |starts| starts.len() - 1)
    }

    /// Whether each cell enters at one grade.
    pub(super) fn are_single(&self) -> bool {
        self.starts.is_none()
    }

    /// Where the points of some consecutive cells lie.
    #[inline]
    pub(super) fn places(&self, cells: Range<usize>) -> Range<usize> {
        self.starts.as_ref().map_or(cells.clone(), |starts| starts[cells.start]..starts[cells.end])
    }

    #[inline]
    pub(super) fn of(&self, cell: usize) -> impl Iterator<Item = &[u32]> + Clone {
        self.places(cell..cell + 1).map(|place| &self.points[place])
    }

    /// The place of a point of this cell that is at or below `point`.
    #[inline]
    pub(super) fn find_below(&self, order: &Order, cell: usize, point: &[u32]) -> Option<usize> {
        self.places(cell..cell + 1).find(|&place| order.leq(&self.points[place], point))
    }
}

/// Takes the grades of one cell after another.
pub(crate) struct Collector {
    kind: Option<Order>,
    /// For each parameter, its values as they came. A point has places in these lists.
    values: Vec<Vec<Value>>,
    known: Vec<FxHashMap<Value, u32>>,
    coordinates: Vec<u32>,
    starts: Vec<usize>,
}

impl Collector {
    /// The first grade decides what they all are.
    pub(super) fn new() -> Self {
        Collector { kind: None, values: Vec::new(), known: Vec::new(), coordinates: Vec::new(), starts: vec![0] }
    }

    /// For this many parameters, which ascend.
    pub(crate) fn with_parameters(count: usize) -> Result<Self> {
        let mut collector = Self::new();
        collector.set_parameters(count)?;
        Ok(collector)
    }

    /// For grades in an order like this.
    pub(super) fn like(order: &Order) -> Self {
        let count = order.parameters().unwrap_or(0);
        let (values, known) = (vec![Vec::new(); count], vec![FxHashMap::default(); count]);
        Collector { kind: Some(order.clone()), values, known, ..Self::new() }
    }

    fn set_parameters(&mut self, count: usize) -> Result<()> {
        if count == 0 {
            return Err(Error::invalid("a grade needs at least one parameter"));
        }
        limits::check("the number of parameters", count, limits::PARAMETERS)?;
        *self = Self::like(&Order::Parameters(vec![Axis::new(Vec::new(), false).0; count].into()));
        Ok(())
    }

    /// Makes a parameter descend.
    pub(crate) fn reverse(&mut self, parameter: usize) {
        if let Some(Order::Parameters(axes)) = &mut self.kind {
            std::sync::Arc::make_mut(axes)[parameter].is_reversed = true;
        }
    }

    /// A number for a value of one parameter, which may be one that it has had.
    pub(crate) fn add_value(&mut self, parameter: usize, value: Value) -> u32 {
        budget::push(&mut self.values[parameter], value);
        u32::at(self.values[parameter].len() - 1)
    }

    /// Takes the next coordinate, by that number. `NONE` stands for the least value.
    #[inline]
    pub(crate) fn push_coordinate(&mut self, number: u32) {
        budget::push(&mut self.coordinates, number);
    }

    /// Takes one more grade of the current cell.
    pub(super) fn push(&mut self, grade: Grade) -> Result<()> {
        budget::step(64);
        match (&self.kind, &grade) {
            (None, Grade::Point(values)) => self.set_parameters(values.len())?,
            (None, Grade::Element(element)) => self.kind = Some(Order::Poset(element.poset().clone())),
            (Some(_), _) => {}
        }
        match (self.kind.as_ref().expect("it was just set"), grade) {
            (Order::Poset(poset), Grade::Element(element)) => self.push_coordinate(poset.id(element)?.raw()),
            (Order::Parameters(axes), Grade::Point(values)) if axes.len() == values.len() => {
                for (parameter, value) in values.into_iter().enumerate() {
                    let known = self.known[parameter].get(&value).copied();
                    let number = known.unwrap_or_else(|| self.add_value(parameter, value.clone()));
                    self.known[parameter].insert(value, number);
                    self.push_coordinate(number);
                }
            }
            (order, grade) => return Err(order.misfit(&grade)),
        }
        Ok(())
    }

    /// Takes a grade of the current cell that may be infinite, and then must only fit the others.
    pub(super) fn push_birth(&mut self, birth: Birth) -> Result<()> {
        match (birth, &self.kind) {
            (Birth::At(grade), _) => self.push(grade),
            (Birth::Never { parameters }, None) => self.set_parameters(parameters),
            (Birth::Never { parameters }, Some(order)) if order.parameters() == Some(parameters) => Ok(()),
            (Birth::Never { parameters }, Some(order)) => Err(Error::invalid(format!(
                "an infinite grade in {} does not fit the others, which are in {}",
                crate::counted(parameters, "parameter"),
                order.describe()
            ))),
        }
    }

    /// Ends the current cell. If it got no grade, it never enters.
    pub(crate) fn end_cell(&mut self) {
        let points = self.coordinates.len() / self.values.len().max(1);
        budget::push(&mut self.starts, points);
    }

    /// Without any grade, there is one parameter.
    pub(crate) fn finish(mut self) -> (Order, Births) {
        let order = match self.kind.take() {
            None => Order::Parameters([Axis::new(Vec::new(), false).0].into()),
            Some(poset @ Order::Poset(_)) => poset,
            Some(Order::Parameters(directions)) => {
                let sorted =
                    self.values.drain(..).zip(&*directions).map(|(values, old)| Axis::new(values, old.is_reversed));
                let (axes, places): (Vec<Axis>, Vec<Vec<u32>>) = sorted.unzip();
                for point in self.coordinates.chunks_exact_mut(axes.len()) {
                    for (number, places) in point.iter_mut().zip(&places) {
                        *number = number.present().map_or(0, |number| places[number.index()]);
                    }
                }
                Order::Parameters(axes.into())
            }
        };
        let points = Points::from_coordinates(order.width(), self.coordinates);
        let births = Births::of_lists(&order, points, &self.starts);
        (order, births)
    }
}
