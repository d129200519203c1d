//! Monotone and simplicial maps.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;
use std::sync::Arc;

use super::{
    Element, ElementId, ElementName, LocallyClosed, Poset, SimplicialComplex, Space, TagOf, Untagged, untagged_traits,
};
use crate::linalg::{Id, indices, indices_where};
use crate::sample::sample;
use crate::{Error, Result, budget, parallel};

/// An order-preserving map, that is, a continuous one. `S` and `T` tag its source and target.
///
/// ```
/// use posheaf::{MonotoneMap, Poset};
/// let (x, y) = (Poset::chain(3)?, Poset::chain(2)?);
/// let f = MonotoneMap::new(&x, &y, [(0, 0), (1, 0), (2, 1)])?;
/// assert_eq!(f.preimage(&y.element(0)?.closure())?.to_string(), "{0, 1}");
/// # Ok::<(), posheaf::Error>(())
/// ```
pub struct MonotoneMap<S = Untagged, T = Untagged> {
    source: Poset,
    target: Poset,
    images: Arc<[ElementId]>,
    tags: TagOf<(S, T)>,
}

impl<S, T> MonotoneMap<S, T> {
    /// The map with these `(element, image)` pairs. Every element must be listed once.
    pub fn new(
        source: &impl Space<Tag = S>,
        target: &impl Space<Tag = T>,
        pairs: impl IntoIterator<Item = (impl ElementName, impl ElementName)>,
    ) -> Result<Self> {
        let (source, target) = (source.poset(), target.poset());
        let images = listed_images(source, target, pairs)?;
        match images.iter().position(|&y| y == ElementId::NONE) {
            Some(x) => Err(Error::Missing { what: format!("the image of `{}`", source.name(ElementId::at(x))) }),
            None => Self::checked(source, target, images),
        }
    }

    /// The map that takes each element to `image(element)`.
    pub fn from_fn<N: ElementName>(
        source: &impl Space<Tag = S>,
        target: &impl Space<Tag = T>,
        mut image: impl FnMut(&Element) -> N,
    ) -> Result<Self> {
        let images = source.poset().elements().map(|x| target.poset().id(image(&x))).collect::<Result<_>>()?;
        Self::checked(source.poset(), target.poset(), images)
    }

    pub(crate) fn checked(source: &Poset, target: &Poset, images: Vec<ElementId>) -> Result<Self> {
        check_monotone(source, target, &images)?;
        Ok(Self::trusted(source, target, images))
    }

    pub(crate) fn trusted(source: &Poset, target: &Poset, images: Vec<ElementId>) -> Self {
        let keeps_covers =
            |x: usize| source.up()[ElementId::at(x)].iter().all(|cover| target.leq(images[x], images[cover.index()]));
        debug_assert!(images.len() == source.len() && sample(images.len()).all(keeps_covers));
        MonotoneMap { source: source.clone(), target: target.clone(), images: images.into(), tags: PhantomData }
    }

    /// The domain.
    pub fn source(&self) -> &Poset {
        &self.source
    }

    /// The codomain.
    pub fn target(&self) -> &Poset {
        &self.target
    }

    /// The image of an element.
    pub fn apply(&self, element: impl ElementName) -> Result<Element> {
        Ok(self.target.at(self.image(self.source.id(element)?)))
    }

    /// `next ∘ self`.
    pub fn then<U>(&self, next: &MonotoneMap<T, U>) -> Result<MonotoneMap<S, U>> {
        self.target.check_same(&next.source, "the target of the first map and the source of the second")?;
        Ok(MonotoneMap::trusted(&self.source, &next.target, self.images.iter().map(|&y| next.image(y)).collect()))
    }

    /// The preimage of a locally closed set. The preimage of an open or closed set is again one, and
    /// [`star`](super::Subset::star) or [`closure`](super::Subset::closure) gives it that type.
    pub fn preimage(&self, set: &LocallyClosed) -> Result<LocallyClosed> {
        self.target.check_same(set.ambient(), "the set and the target of the map")?;
        Ok(LocallyClosed::trusted(&self.source, indices_where(self.images.len(), |x| set.has(self.image(x)))))
    }

    /// The preimage of one element.
    pub fn fibre(&self, element: impl ElementName) -> Result<LocallyClosed> {
        self.preimage(&LocallyClosed::trusted(&self.target, vec![self.target.id(element)?]))
    }

    /// `f × g`, between the [products](Poset::product) of the sources and of the targets.
    pub fn product<U, V>(&self, other: &MonotoneMap<U, V>) -> Result<MonotoneMap> {
        let (from_first, from_second) = self.source.projections(&other.source)?;
        let (to_first, to_second) = self.target.projections(&other.target)?;
        let (source, target) = (from_first.source(), to_first.source());
        let slot = |x: ElementId, y: ElementId| x.index() * other.target.len() + y.index();
        let mut pair_in_slot = budget::filled(ElementId::NONE, target.len());
        for pair in target.ids() {
            pair_in_slot[slot(to_first.image(pair), to_second.image(pair))] = pair;
        }
        let image = |pair| pair_in_slot[slot(self.image(from_first.image(pair)), other.image(from_second.image(pair)))];
        Ok(MonotoneMap::trusted(source, target, source.ids().map(image).collect()))
    }

    /// The same map between the opposite posets.
    pub fn opposite(&self) -> MonotoneMap {
        let images = self.images.iter().rev().map(|&y| self.target.opposite_id(y)).collect();
        MonotoneMap::trusted(&self.source.opposite(), &self.target.opposite(), images)
    }

    /// The same map with the tags of these spaces, which must be its source and target.
    pub fn between<A: Space, B: Space>(&self, source: &A, target: &B) -> Result<MonotoneMap<A::Tag, B::Tag>> {
        self.source.check_same(source.poset(), "the map and the given source")?;
        self.target.check_same(target.poset(), "the map and the given target")?;
        Ok(self.retag())
    }

    pub(crate) fn retag<A, B>(&self) -> MonotoneMap<A, B> {
        MonotoneMap {
            source: self.source.clone(),
            target: self.target.clone(),
            images: self.images.clone(),
            tags: PhantomData,
        }
    }

    pub(crate) fn is_identity(&self) -> bool {
        self.source.ids().eq(self.images.iter().copied()) && self.source == self.target
    }

    #[inline]
    pub(crate) fn image(&self, x: ElementId) -> ElementId {
        self.images[x.index()]
    }

    pub(crate) fn images(&self) -> &[ElementId] {
        &self.images
    }
}

impl<S> MonotoneMap<S, S> {
    /// The identity.
    pub fn identity(space: &impl Space<Tag = S>) -> Self {
        Self::trusted(space.poset(), space.poset(), indices(0..space.poset().len()))
    }
}

impl<S> MonotoneMap<S> {
    /// The map to [`Poset::point`].
    pub fn to_point(space: &impl Space<Tag = S>) -> Self {
        Self::trusted(space.poset(), &Poset::point(), vec![ElementId::at(0); space.poset().len()])
    }
}

/// The image of each element, `NONE` where none is listed.
fn listed_images(
    source: &Poset,
    target: &Poset,
    pairs: impl IntoIterator<Item = (impl ElementName, impl ElementName)>,
) -> Result<Vec<ElementId>> {
    let mut images = vec![ElementId::NONE; source.len()];
    for (x, y) in pairs {
        let x = source.id(x)?;
        if std::mem::replace(&mut images[x.index()], target.id(y)?) != ElementId::NONE {
            return Err(Error::Repeated { what: format!("the image of `{}`", source.name(x)) });
        }
    }
    Ok(images)
}

fn check_monotone(source: &Poset, target: &Poset, images: &[ElementId]) -> Result<()> {
    let image = |x: ElementId| images[x.index()];
    match source.up().pairs().find(|&(x, y)| !target.leq(image(x), image(y))) {
        Some((x, y)) => Err(Error::NotMonotone {
            lower: source.name(x),
            upper: source.name(y),
            lower_image: target.name(image(x)),
            upper_image: target.name(image(y)),
        }),
        None => Ok(()),
    }
}

impl<S, T> PartialEq for MonotoneMap<S, T> {
    fn eq(&self, other: &Self) -> bool {
        self.images == other.images && self.source == other.source && self.target == other.target
    }
}

impl<S, T> Eq for MonotoneMap<S, T> {}

impl<S, T> fmt::Display for MonotoneMap<S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::write_set(f, self.source.elements().map(|x| format!("{x} ↦ {}", self.target.name(self.image(x.id)))))
    }
}

untagged_traits!([S, T] MonotoneMap<S, T> { source, target, images, tags });

/// A map of simplicial complexes. It dereferences to the [`MonotoneMap`] of their face posets.
#[derive(Clone, PartialEq, Eq)]
pub struct SimplicialMap(MonotoneMap);

impl SimplicialMap {
    /// The map with these `(vertex, image)` pairs. A vertex that is not listed keeps its name.
    pub fn new(
        source: &SimplicialComplex,
        target: &SimplicialComplex,
        vertices: impl IntoIterator<Item = (impl ElementName, impl ElementName)>,
    ) -> Result<Self> {
        Self::from_listed(source, target, listed_images(source, target, vertices)?)
    }

    /// [`Self::new`], from the image of each face that is listed.
    fn from_listed(source: &SimplicialComplex, target: &SimplicialComplex, mut images: Vec<ElementId>) -> Result<Self> {
        let not_a_vertex = |name: String| Err(Error::invalid(format!("`{name}` is not a vertex")));
        let vertex_count = source.faces().of_dimension(0).end;
        if let Some(x) = (vertex_count..images.len()).find(|&x| images[x] != ElementId::NONE) {
            return not_a_vertex(source.name(ElementId::at(x)));
        }
        images.truncate(vertex_count);
        for (v, image) in source.ids().zip(&mut images) {
            if *image == ElementId::NONE {
                *image = target
                    .find(&source.name(v))
                    .map_err(|error| error.within("a vertex that is not listed keeps its name"))?;
            }
            if target.faces().dimension(*image) > 0 {
                return not_a_vertex(target.name(*image));
            }
        }
        let image_vertices = |x: usize| {
            budget::step(64);
            let mut vertices: Vec<u32> =
                source.faces().vertices(x as u32).iter().map(|&v| images[v.index()].raw()).collect();
            vertices.sort_unstable();
            vertices.dedup();
            vertices
        };
        let simplices = parallel::map(source.len(), 1 << 12, |x| {
            target.faces().find(&image_vertices(x)).map_or(ElementId::NONE, ElementId::from_raw)
        });
        match simplices.iter().position(|&y| y == ElementId::NONE) {
            Some(x) => Err(Error::NotSimplicial {
                simplex: source.name(ElementId::at(x)),
                image: image_vertices(x)
                    .iter()
                    .map(|&v| target.name(ElementId::from_raw(v)))
                    .collect::<Vec<_>>()
                    .join(" "),
            }),
            None => Ok(SimplicialMap(MonotoneMap::trusted(source, target, simplices))),
        }
    }

    /// The map that takes each vertex to `image(vertex)`.
    pub fn from_fn<N: ElementName>(
        source: &SimplicialComplex,
        target: &SimplicialComplex,
        mut image: impl FnMut(&Element) -> N,
    ) -> Result<Self> {
        Self::new(source, target, source.simplices(0).map(|vertex| (vertex.clone(), image(&vertex))))
    }

    /// `next ∘ self`.
    pub fn then(&self, next: &SimplicialMap) -> Result<SimplicialMap> {
        self.0.then(next).map(SimplicialMap)
    }
}

impl Deref for SimplicialMap {
    type Target = MonotoneMap;

    fn deref(&self) -> &MonotoneMap {
        &self.0
    }
}

impl From<SimplicialMap> for MonotoneMap {
    fn from(map: SimplicialMap) -> Self {
        map.0
    }
}

impl fmt::Display for SimplicialMap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

crate::debug_as_display!([] SimplicialMap);
