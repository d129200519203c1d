//! Reading something for each cell of a complex.

use std::marker::PhantomData;

use super::argument::{Callback, Pairs, arguments, items};
use super::names::Name;
use super::{Argument, ArgumentType, Value};
use crate::error::check_shape;
use crate::persistence::{Cell, CellComplex};
use crate::{Error, Result, budget};

/// A list in the order of the cells, a mapping from their names, or a function.
pub(super) struct ByCell<T>(Value, PhantomData<T>);

/// The values that were given.
pub(super) struct Given<T> {
    /// By the number of the cell. Each cell that was asked for has a value.
    values: Vec<Option<T>>,
    /// The cells that have a value and were not asked for. The caller checks these, so that none is dropped unseen.
    pub(super) others: Vec<Cell>,
}

impl<T> Given<T> {
    /// The value of a cell that was asked for, or is one of the others.
    pub(super) fn at(&self, cell: &Cell) -> &T {
        self.values[cell.number()].as_ref().expect("a missing value was refused")
    }
}

impl<T: Argument> ByCell<T> {
    /// The values of the cells that are wanted. A list has those, in the order of the cells.
    pub(super) fn on(&self, complex: &CellComplex, is_wanted: &dyn Fn(&Cell) -> bool) -> Result<Given<T>> {
        read(&self.0, complex, is_wanted, is_wanted)
    }

    /// The values of the cells that are no face of another. A list may also have a value for every cell.
    pub(super) fn on_top_cells(&self, complex: &CellComplex) -> Result<Given<T>> {
        let is_top = |cell: &Cell| cell.cofaces().is_empty();
        let list = if let Value::Readings(readings) = &self.0 { readings.last().unwrap_or(&self.0) } else { &self.0 };
        let lists_all = items(list).is_ok_and(|items| items.len() == complex.all_cells().len());
        read(&self.0, complex, &|cell| lists_all || is_top(cell), &is_top)
    }
}

fn read<T: Argument>(
    given: &Value,
    complex: &CellComplex,
    is_listed: &dyn Fn(&Cell) -> bool,
    is_wanted: &dyn Fn(&Cell) -> bool,
) -> Result<Given<T>> {
    budget::need::<Option<T>>(complex.all_cells().len());
    let mut values: Vec<Option<T>> = complex.all_cells().map(|_| None).collect();
    match given {
        Value::Function(_) => {
            let function = Callback::<Cell, T>::read(given)?;
            for cell in complex.all_cells().filter(is_wanted) {
                values[cell.number()] = Some(function.call(cell.clone())?);
            }
        }
        Value::Table(_) => {
            for (name, value) in Pairs::<Name, T>::read(given)?.0 {
                let cell = name.cell(complex)?;
                if values[cell.number()].replace(value).is_some() {
                    return Err(Error::Repeated { what: format!("the value of `{cell}`") });
                }
            }
        }
        // A pandas Series with the index 0, 1, … is a mapping if the cells have those names, and else a list.
        Value::Readings(readings) => {
            let [mapping, list] = &readings[..] else { return Err(given.wrong_type("values by cell")) };
            return read(mapping, complex, is_listed, is_wanted).or_else(|_| read(list, complex, is_listed, is_wanted));
        }
        list => {
            let listed: Vec<usize> = complex.all_cells().filter(is_listed).map(|cell| cell.number()).collect();
            let list = Vec::<T>::read(list)?;
            check_shape(|| "the list of values".into(), (listed.len(), 1), (list.len(), 1))?;
            for (number, value) in listed.into_iter().zip(list) {
                values[number] = Some(value);
            }
        }
    }
    let mut others = Vec::new();
    for cell in complex.all_cells() {
        budget::step(8);
        match (is_wanted(&cell), values[cell.number()].is_some()) {
            (true, false) => return Err(Error::Missing { what: format!("the value of `{cell}`") }),
            (false, true) => others.push(cell),
            _ => {}
        }
    }
    Ok(Given { values, others })
}

arguments! {
    [T: Argument] for ByCell<T>, ArgumentType::ByCell(Box::new(T::argument_type())), |value| {
        Ok(ByCell(value.clone(), PhantomData))
    };
}
