//! The classes of all the stalks, and which of them are asked for.

use crate::injective::Generator;
use crate::linalg::{Id, Lists};
use crate::poset::ElementId;
use crate::{Degree, Poset, budget};

/// The classes of all the stalks, by element and then by descending degree.
#[derive(Clone, Default)]
pub(super) struct Classes {
    /// The generator that each class stands for.
    pub(super) generators: Lists<ElementId, Generator>,
    pub(super) degrees: Vec<Degree>,
}

/// Which classes are asked for. The stalks that are not wanted count as zero.
pub(in crate::injective) struct Request {
    /// For each element, whether its stalk is wanted.
    is_wanted: Vec<bool>,
    /// If this is given, only `i` and `p` in this degree are wanted, and the classes of other degrees may be missing.
    pub(super) degree: Option<Degree>,
}

impl Request {
    pub(in crate::injective) fn everywhere(poset: &Poset, degree: Option<Degree>) -> Self {
        Request { is_wanted: budget::filled(true, poset.len()), degree }
    }

    /// Asks for the stalks at some elements, which may repeat.
    pub(in crate::injective) fn at(poset: &Poset, elements: &[ElementId]) -> Self {
        let mut is_wanted = budget::filled(false, poset.len());
        elements.iter().for_each(|x| is_wanted[x.index()] = true);
        Request { is_wanted, degree: None }
    }

    /// The number of stalks that are wanted.
    pub(in crate::injective) fn stalks(&self) -> usize {
        self.is_wanted.iter().filter(|&&is_wanted| is_wanted).count()
    }

    pub(super) fn has(&self, x: ElementId) -> bool {
        self.is_wanted[x.index()]
    }
}
