//! The order in which the generators arrive.

use crate::Field;
use crate::injective::{Generator, InjectiveComplex};
use crate::linalg::{Id, Lists, Marks, id_type};
use crate::poset::ElementId;

id_type! {
    /// A generator, by its place in the order of arrival.
    pub(super) Arrival
}

/// Where the entries lie that join a new generator to those that are present.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    /// The entries are in its row, since its label is below those of the generators that it is joined to.
    Row,
    /// The entries are in its column, since its label is above those of the generators that it is joined to.
    Column,
}

impl Direction {
    pub(super) fn other(self) -> Self {
        if self == Direction::Row { Direction::Column } else { Direction::Row }
    }
}

/// The generators in the order of arrival, which keeps tied ones together, and the direction of each element.
pub(super) fn arrivals<F: Field>(complex: &InjectiveComplex<F>) -> (Vec<Generator>, Vec<Direction>) {
    let poset = complex.poset();
    let elements = poset.along_a_forest().unwrap_or_else(|| poset.ids().rev().collect());
    let mut directions = vec![Direction::Row; poset.len()];
    let mut is_present = Marks::new(poset.len());
    for &x in &elements {
        if poset.down()[x].iter().any(|&below| is_present.contains(below)) {
            directions[x.index()] = Direction::Column;
        }
        is_present.insert(x);
    }
    let own: Lists<ElementId, Generator> = Lists::fibres(poset.len(), complex.label_ids());
    (elements.iter().flat_map(|&x| &own[x]).copied().collect(), directions)
}
