//! The order in which the generators arrive.

use crate::Field;
use crate::injective::{Generator, InjectiveComplex};
use crate::linalg::{Id, Lists, Marks, id_type};
use crate::poset::ElementId;

id_type! {
    /// A generator, by its place in that order.
    pub(super) Arrival
}

/// Where the entries lie that join a new generator to those that are present.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    /// Its label is below theirs.
    Row,
    /// Its label is above theirs.
    Column,
}

impl Direction {
    pub(super) fn other(self) -> Self {
        if self == Direction::Row { Direction::Column } else { Direction::Row }
    }
}

/// The generators in their order, which keeps tied ones together, and the direction of each element.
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
