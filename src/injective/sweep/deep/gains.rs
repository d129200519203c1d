//! The generators that arrive at each element of a chain.

use std::ops::Range;

use crate::injective::sweep::cell::Cell;
use crate::injective::sweep::cone::{Cone, NewGenerators};
use crate::injective::sweep::size::Allowance;
use crate::linalg::{Id, Lists, NONE};
use crate::poset::{Chains, ElementId, Side};
use crate::{Field, Result, budget};

/// Which generators a chain gains at each of its elements.
pub(super) struct Gains {
    /// For each element, the elements that are strictly above it, but not at or above the next member of its chain.
    elements: Lists<ElementId, ElementId>,
    /// The cells of the generators with each label.
    own: Vec<Range<usize>>,
}

impl Gains {
    /// The gains, with the generators that the cone has so far.
    pub(super) fn new<F: Field>(cone: &Cone<F>, chains: &Chains) -> Self {
        let poset = cone.poset();
        let mut gained = Vec::new();
        for members in chains.members.iter() {
            for (y, level) in poset.ids().zip(poset.levels(members, Side::Above)) {
                if level != NONE && members[level.index()] != y {
                    budget::push(&mut gained, (members[level.index()], y));
                }
            }
        }
        let mut own = budget::filled(0..0, poset.len());
        let mut start = cone.first_generator.index();
        for run in cone.labels.chunk_by(|a, b| a == b) {
            own[run[0].index()] = start..start + run.len();
            start += run.len();
        }
        Gains { elements: Lists::group(poset.len(), gained.iter().copied()), own }
    }

    /// The generators that the chain gains at `x`, which are strictly above `x`. Each comes before the rows that have
    /// it.
    pub(super) fn above(&self, x: ElementId) -> impl Iterator<Item = Cell> {
        self.elements[x].iter().rev().flat_map(|&y| self.at(y))
    }

    pub(super) fn at(&self, x: ElementId) -> impl Iterator<Item = Cell> + use<> {
        Cell::range(self.own[x.index()].clone())
    }

    /// Adds the generators of the step at `x` to the cone.
    pub(super) fn append<F: Field>(
        &mut self,
        x: ElementId,
        new: NewGenerators<F>,
        cone: &mut Cone<F>,
        allowance: &Allowance,
    ) -> Result<()> {
        self.own[x.index()] = cone.len()..cone.len() + new.rows.rows();
        allowance.spend_on_forms(new.forms.size())?;
        let stored = new.rows.size();
        cone.append(new);
        allowance.spend(stored, cone)
    }
}
