//! Subsets, with what is known about them in their type.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use super::order::saturate;
use super::relations::transitive_reduction;
use super::{Edges, Element, ElementId, ElementName, MonotoneMap, Poset};
use crate::linalg::{Id, indices, positions};
use crate::memo::Memo;
use crate::{Error, Result, sample};

/// Any subset of a poset. Cloning is cheap.
#[derive(Clone)]
pub struct Subset(Arc<Data>);

struct Data {
    ambient: Poset,
    members: Vec<ElementId>,
    gaps: Memo<Vec<ElementId>>,
    subposet: Memo<Poset>,
}

/// A convex subset: the intersection of an open and a closed one. It dereferences to [`Subset`].
#[derive(Clone, PartialEq, Eq)]
pub struct LocallyClosed(Subset);

/// A subset that holds everything above its elements. It dereferences to [`LocallyClosed`].
#[derive(Clone, PartialEq, Eq)]
pub struct Open(LocallyClosed);

/// A subset that holds everything below its elements. It dereferences to [`LocallyClosed`].
#[derive(Clone, PartialEq, Eq)]
pub struct Closed(LocallyClosed);

impl Poset {
    /// The subset with these elements.
    pub fn subset(&self, elements: impl IntoIterator<Item = impl ElementName>) -> Result<Subset> {
        let mut members = elements.into_iter().map(|name| self.id(name)).collect::<Result<Vec<_>>>()?;
        members.sort_unstable();
        members.dedup();
        Ok(Subset::new(self, members))
    }

    /// The subset with these elements, which must be open.
    pub fn open(&self, elements: impl IntoIterator<Item = impl ElementName>) -> Result<Open> {
        self.subset(elements)?.try_into()
    }

    /// The subset with these elements, which must be closed.
    pub fn closed(&self, elements: impl IntoIterator<Item = impl ElementName>) -> Result<Closed> {
        self.subset(elements)?.try_into()
    }

    /// The subset with these elements, which must be locally closed.
    pub fn locally_closed(&self, elements: impl IntoIterator<Item = impl ElementName>) -> Result<LocallyClosed> {
        self.subset(elements)?.try_into()
    }

    /// The elements that pass a test.
    pub fn subset_where(&self, mut test: impl FnMut(&Element) -> bool) -> Subset {
        Subset::new(self, self.ids().filter(|&x| test(&self.at(x))).collect())
    }

    /// The elements that pass a test, which must be open.
    pub fn open_where(&self, test: impl FnMut(&Element) -> bool) -> Result<Open> {
        self.subset_where(test).try_into()
    }

    /// The elements that pass a test, which must be closed.
    pub fn closed_where(&self, test: impl FnMut(&Element) -> bool) -> Result<Closed> {
        self.subset_where(test).try_into()
    }

    /// The elements that pass a test, which must be locally closed.
    pub fn locally_closed_where(&self, test: impl FnMut(&Element) -> bool) -> Result<LocallyClosed> {
        self.subset_where(test).try_into()
    }

    /// The whole poset, as an open set.
    pub fn whole(&self) -> Open {
        Open::trusted(self, indices(0..self.len()))
    }

    /// `[lower, upper] = {x : lower ≤ x ≤ upper}`, which is empty unless `lower ≤ upper`.
    pub fn interval(&self, lower: impl ElementName, upper: impl ElementName) -> Result<LocallyClosed> {
        let (x, y) = (self.id(lower)?, self.id(upper)?);
        let above = saturate(self.up(), &[x], |z| z <= y);
        let members =
            if self.leq(x, y) { saturate(self.down(), &[y], |z| above.binary_search(&z).is_ok()) } else { Vec::new() };
        Ok(LocallyClosed::trusted(self, members))
    }
}

impl Subset {
    /// The subset with these ascending indices.
    pub(crate) fn new(ambient: &Poset, members: Vec<ElementId>) -> Self {
        debug_assert!(members.is_sorted());
        Subset(Arc::new(Data { ambient: ambient.clone(), members, gaps: Memo::new(), subposet: Memo::new() }))
    }

    /// The poset that it is a subset of.
    pub fn ambient(&self) -> &Poset {
        &self.0.ambient
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.members().len()
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.members().is_empty()
    }

    /// Its elements, as elements of the ambient poset, in that poset's linear extension.
    pub fn elements(&self) -> impl DoubleEndedIterator<Item = Element> + ExactSizeIterator + '_ {
        self.members().iter().map(|&x| self.ambient().at(x))
    }

    /// Whether it has this element of the ambient poset.
    pub fn contains(&self, element: impl ElementName) -> Result<bool> {
        Ok(self.has(self.ambient().id(element)?))
    }

    /// The least open set around it.
    pub fn star(&self) -> Open {
        Open::trusted(self.ambient(), saturate(self.ambient().up(), self.members(), |_| true))
    }

    /// The least closed set around it.
    pub fn closure(&self) -> Closed {
        Closed::trusted(self.ambient(), saturate(self.ambient().down(), self.members(), |_| true))
    }

    /// The induced order on its elements, which keep their names.
    pub fn subposet(&self) -> &Poset {
        self.0.subposet.get_or_compute(|| {
            let ambient = self.ambient();
            if self.len() == ambient.len() {
                return ambient.clone();
            }
            // A table for the whole poset would dominate the work on a small subset.
            let table: Option<Vec<ElementId>> =
                (ambient.len() / 64 <= self.len()).then(|| positions(self.members(), ambient.len()));
            let position = |y: ElementId| match &table {
                Some(table) => table[y.index()].present(),
                None => self.position(y).map(ElementId::at),
            };
            let inside = |list: &[ElementId]| list.iter().copied().filter_map(position).collect::<Vec<ElementId>>();
            let gaps = self.gaps();
            let up = if gaps.is_empty() {
                self.members().iter().map(|&x| inside(&ambient.up()[x])).collect()
            } else {
                // The members first met on the way up, through the gaps.
                let first_met = |&x: &ElementId| {
                    let passed = saturate(ambient.up(), &[x], |z| gaps.binary_search(&z).is_ok());
                    passed.iter().flat_map(|&z| inside(&ambient.up()[z])).collect::<Vec<ElementId>>()
                };
                transitive_reduction(self.members().iter().map(first_met).collect())
            };
            Poset::from_upper_covers(up, ambient.names().select(self.members()))
        })
    }

    /// The inclusion of [`Subset::subposet`] into the ambient poset.
    pub fn inclusion(&self) -> MonotoneMap {
        MonotoneMap::trusted(self.subposet(), self.ambient(), self.members().to_vec())
    }

    pub(crate) fn members(&self) -> &[ElementId] {
        &self.0.members
    }

    pub(crate) fn has(&self, x: ElementId) -> bool {
        self.position(x).is_some()
    }

    /// The index of an element in the subposet.
    pub(crate) fn position(&self, x: ElementId) -> Option<usize> {
        self.members().binary_search(&x).ok()
    }

    /// The elements outside that lie between two inside.
    fn gaps(&self) -> &[ElementId] {
        self.0.gaps.get_or_compute(|| self.find_gaps())
    }

    fn find_gaps(&self) -> Vec<ElementId> {
        let (first, last) = (self.members().first(), self.members().last());
        let above = saturate(self.ambient().up(), self.members(), |z| Some(&z) < last);
        let mut gaps =
            saturate(self.ambient().down(), self.members(), |z| Some(&z) > first && above.binary_search(&z).is_ok());
        gaps.retain(|&z| !self.has(z));
        gaps
    }

    /// The names at the ends of an edge that leaves the subset.
    fn exit(&self, edges: &Edges) -> Option<(String, String)> {
        let leaves = |&x: &ElementId| edges[x].iter().find(|&&y| !self.has(y)).map(|&y| (x, y));
        self.members().iter().find_map(leaves).map(|(x, y)| (self.ambient().name(x), self.ambient().name(y)))
    }

    fn outside(&self) -> Vec<ElementId> {
        self.ambient().ids().filter(|&x| !self.has(x)).collect()
    }
}

impl LocallyClosed {
    pub(crate) fn trusted(ambient: &Poset, members: Vec<ElementId>) -> Self {
        let set = Subset::new(ambient, members);
        debug_assert!(set.len() > sample::MOST || set.find_gaps().is_empty());
        set.0.gaps.get_or_compute(Vec::new);
        LocallyClosed(set)
    }

    /// The intersection. With an open set's complement, that is a difference such as `St σ ∖ St τ`.
    pub fn intersection(&self, other: &LocallyClosed) -> Result<LocallyClosed> {
        self.ambient().check_same(other.ambient(), "the two subsets")?;
        Ok(Self::trusted(self.ambient(), self.members().iter().copied().filter(|&x| other.has(x)).collect()))
    }
}

impl Open {
    pub(crate) fn trusted(ambient: &Poset, members: Vec<ElementId>) -> Self {
        Open(LocallyClosed::trusted(ambient, members))
    }

    /// The other elements.
    pub fn complement(&self) -> Closed {
        Closed::trusted(self.ambient(), self.outside())
    }
}

impl Closed {
    pub(crate) fn trusted(ambient: &Poset, members: Vec<ElementId>) -> Self {
        Closed(LocallyClosed::trusted(ambient, members))
    }

    /// The other elements.
    pub fn complement(&self) -> Open {
        Open::trusted(self.ambient(), self.outside())
    }
}

impl TryFrom<Subset> for LocallyClosed {
    type Error = Error;

    fn try_from(set: Subset) -> Result<Self> {
        let Some(&gap) = set.gaps().first() else { return Ok(LocallyClosed(set)) };
        let poset = set.ambient();
        let member = |edges| {
            saturate(edges, &[gap], |_| true)
                .into_iter()
                .find(|&x| set.has(x))
                .map(|x| poset.name(x))
                .unwrap_or_default()
        };
        Err(Error::NotLocallyClosed {
            lower: member(poset.down()),
            between: poset.name(gap),
            upper: member(poset.up()),
        })
    }
}

impl TryFrom<Subset> for Open {
    type Error = Error;

    fn try_from(set: Subset) -> Result<Self> {
        let exit = set.exit(set.ambient().up());
        exit.map_or(Ok(Open(LocallyClosed(set))), |(inside, outside)| Err(Error::NotOpen { inside, outside }))
    }
}

impl TryFrom<Subset> for Closed {
    type Error = Error;

    fn try_from(set: Subset) -> Result<Self> {
        let exit = set.exit(set.ambient().down());
        exit.map_or(Ok(Closed(LocallyClosed(set))), |(inside, outside)| Err(Error::NotClosed { inside, outside }))
    }
}

impl PartialEq for Subset {
    fn eq(&self, other: &Self) -> bool {
        self.members() == other.members() && self.ambient() == other.ambient()
    }
}

impl Eq for Subset {}

impl fmt::Display for Subset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::write_set(f, self.elements())
    }
}

crate::debug_as_display!([] Subset);

macro_rules! refines {
    ($($type:ident: $weaker:ident),*) => {$(
        impl Deref for $type {
            type Target = $weaker;

            fn deref(&self) -> &$weaker {
                &self.0
            }
        }

        impl From<$type> for $weaker {
            fn from(set: $type) -> Self {
                set.0
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        crate::debug_as_display!([] $type);
    )*};
}

refines!(LocallyClosed: Subset, Open: LocallyClosed, Closed: LocallyClosed);
