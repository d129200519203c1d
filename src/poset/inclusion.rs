//! Inclusions of locally closed sets: the maps that `i_!` and `i^!` are defined for.

use std::fmt;
use std::ops::Deref;

use super::{ElementId, LocallyClosed, MonotoneMap, Poset, Space, Subset, Untagged, untagged_traits};
use crate::linalg::{Id, positions};
use crate::{Error, Result};

/// An isomorphism onto a locally closed subset of the target. It dereferences to [`MonotoneMap`].
///
/// Get one from [`LocallyClosed::inclusion`], or from any map by `try_into`.
pub struct Inclusion<S = Untagged, T = Untagged>(MonotoneMap<S, T>);

impl LocallyClosed {
    /// The inclusion of [`Subset::subposet`] into the ambient poset.
    pub fn inclusion(&self) -> Inclusion {
        Inclusion(Subset::inclusion(self))
    }
}

impl Inclusion {
    pub(crate) fn of_whole(poset: &Poset) -> Self {
        Inclusion(MonotoneMap::identity(poset))
    }
}

impl<S, T> Inclusion<S, T> {
    /// The same inclusion with the tags of these spaces, which must be its source and target.
    pub fn between<A: Space, B: Space>(&self, source: &A, target: &B) -> Result<Inclusion<A::Tag, B::Tag>> {
        self.0.between(source, target).map(Inclusion)
    }

    pub(super) fn trusted(source: &Poset, target: &Poset, images: Vec<ElementId>) -> Self {
        Inclusion(MonotoneMap::trusted(source, target, images))
    }

    pub(crate) fn retagged<A, B>(&self) -> Inclusion<A, B> {
        Inclusion(self.0.retag())
    }

    /// `next ∘ self` as an inclusion, where [`then`](MonotoneMap::then) gives it as a monotone map.
    pub fn composed<U>(&self, next: &Inclusion<T, U>) -> Result<Inclusion<S, U>> {
        self.0.then(next).map(Inclusion)
    }

    /// For each element of the target, its preimage or `NONE`.
    pub(crate) fn preimages(&self) -> Vec<ElementId> {
        positions(self.images(), self.target().len())
    }
}

impl<S, T> TryFrom<MonotoneMap<S, T>> for Inclusion<S, T> {
    type Error = Error;

    fn try_from(map: MonotoneMap<S, T>) -> Result<Self> {
        let inclusion = Inclusion(map);
        let (source, target, preimage) = (inclusion.source(), inclusion.target(), inclusion.preimages());
        let refuse = |x: ElementId, y: ElementId, fault: &str| {
            let (x, y) = (source.name(x), source.name(y));
            Err(Error::invalid(format!(
                "the map is not the inclusion of a locally closed set: `{x}` and `{y}` {fault}"
            )))
        };
        if let Some(x) = source.ids().find(|&x| preimage[inclusion.image(x).index()] != x) {
            return refuse(x, preimage[inclusion.image(x).index()], "have the same image");
        }
        let mut members = inclusion.images().to_vec();
        members.sort();
        let image = LocallyClosed::try_from(Subset::new(target, members))?;
        for (a, b) in target.up().pairs().filter(|&(a, b)| image.has(a) && image.has(b)) {
            if !source.leq(preimage[a.index()], preimage[b.index()]) {
                return refuse(preimage[a.index()], preimage[b.index()], "are incomparable, but their images are not");
            }
        }
        Ok(inclusion)
    }
}

impl<S, T> Deref for Inclusion<S, T> {
    type Target = MonotoneMap<S, T>;

    fn deref(&self) -> &MonotoneMap<S, T> {
        &self.0
    }
}

impl<S, T> From<Inclusion<S, T>> for MonotoneMap<S, T> {
    fn from(inclusion: Inclusion<S, T>) -> Self {
        inclusion.0
    }
}

impl<S, T> PartialEq for Inclusion<S, T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<S, T> Eq for Inclusion<S, T> {}

impl<S, T> fmt::Display for Inclusion<S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

untagged_traits!([S, T] Inclusion<S, T> { 0 });
