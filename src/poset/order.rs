//! The poset type and its queries.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::FxHashSet;

use super::axes::AxisTable;
use super::grid::Grid;
use super::meets::LevelTable;
use super::names::Names;
use super::reach::Reach;
use super::{Edges, Element, ElementId, ElementName};
use crate::linalg::{Id, Marks};
use crate::memo::Memo;
use crate::plan::thresholds::SMALL;
use crate::{Error, Result, budget};

/// A finite poset, as a space whose open sets go up. Cloning is cheap.
///
/// Its elements have names, and are listed in a fixed linear extension. Two posets are equal when
/// they list the same names in the same order and have the same covers.
///
/// ```
/// use posheaf::Poset;
/// let vee = Poset::from_relations([("a", "b"), ("a", "c")])?;
/// assert!(vee.element("a")? < vee.element("b")?);
/// assert_eq!(vee.element("b")?.closure().to_string(), "{a, b}");
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
pub struct Poset(Arc<Data>);

/// Indices are a linear extension, and each list of covers ascends.
struct Data {
    up: Edges,
    down: Edges,
    names: Names,
    reach: Memo<Reach>,
    layer_profile: Memo<LayerProfile>,
    longest_chain: Memo<usize>,
    grid: Memo<Option<Grid>>,
    level_table: Memo<Option<LevelTable>>,
    axis_table: Memo<Option<AxisTable>>,
    opposite: Memo<Poset>,
    #[cfg(feature = "bindings")]
    digest: Memo<u64>,
    /// A number that is shared by posets that have been found equal, so that comparing them again is free.
    class: AtomicU64,
}

#[derive(Clone, Copy)]
pub(crate) struct LayerProfile {
    pub(crate) count: usize,
    pub(crate) widest: usize,
}

static NEXT_CLASS: AtomicU64 = AtomicU64::new(0);

impl Poset {
    pub(super) fn from_covers(up: Edges, down: Edges, names: Names) -> Self {
        let class = AtomicU64::new(NEXT_CLASS.fetch_add(1, Ordering::Relaxed));
        Poset(Arc::new(Data {
            up,
            down,
            names,
            reach: Memo::new(),
            layer_profile: Memo::new(),
            longest_chain: Memo::new(),
            grid: Memo::new(),
            level_table: Memo::new(),
            axis_table: Memo::new(),
            opposite: Memo::new(),
            #[cfg(feature = "bindings")]
            digest: Memo::new(),
            class,
        }))
    }

    pub(super) fn from_upper_covers(up: Edges, names: Names) -> Self {
        let down = up.transpose(up.len());
        Self::from_covers(up, down, names)
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.0.up.len()
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The elements in a linear extension: each comes after all those below it.
    pub fn elements(&self) -> impl DoubleEndedIterator<Item = Element> + ExactSizeIterator + '_ {
        self.ids().map(|x| self.at(x))
    }

    /// The element with this name.
    pub fn element(&self, name: impl ElementName) -> Result<Element> {
        self.id(name).map(|x| self.at(x))
    }

    /// The pairs `x < y` with nothing between them.
    pub fn covers(&self) -> impl Iterator<Item = (Element, Element)> + '_ {
        self.0.up.pairs().map(|(x, y)| (self.at(x), self.at(y)))
    }

    /// The length of a longest chain, so the dimension of a simplicial complex. `None` if empty.
    pub fn height(&self) -> Option<usize> {
        ranks(&self.0.up).into_iter().max().map(|height| height as usize)
    }

    /// The same elements in the reversed order.
    pub fn opposite(&self) -> Poset {
        let reverse = |lists: &Edges| -> Edges {
            lists.iter().rev().map(|list| list.iter().rev().map(|&x| self.opposite_id(x))).collect()
        };
        let make = || Self::from_covers(reverse(&self.0.down), reverse(&self.0.up), self.0.names.reversed());
        self.0.opposite.get_or_compute(make).clone()
    }

    pub(crate) fn ids(&self) -> impl DoubleEndedIterator<Item = ElementId> + ExactSizeIterator + Clone + use<> {
        (0..self.len() as u32).map(ElementId::from_raw)
    }

    pub(crate) fn maximal_ids(&self) -> impl Iterator<Item = ElementId> + '_ {
        self.ids().filter(|&x| self.up()[x].is_empty())
    }

    pub(crate) fn at(&self, x: ElementId) -> Element {
        Element::new(self.clone(), x)
    }

    pub(crate) fn id(&self, name: impl ElementName) -> Result<ElementId> {
        name.locate(self)
    }

    pub(crate) fn find(&self, name: &str) -> Result<ElementId> {
        self.0.names.find(name).ok_or_else(|| Error::unknown("element", name, self.ids().map(|x| self.name(x))))
    }

    /// [`Self::find`], without the search for a near name that its error makes.
    #[cfg(feature = "worksheet")]
    pub(crate) fn lookup(&self, name: &str) -> Option<ElementId> {
        self.names().find(name)
    }

    /// The simplex with these vertices in any order, if the elements are simplices.
    pub(crate) fn lookup_simplex(&self, vertices: &[String]) -> Option<ElementId> {
        self.names().find_simplex(vertices)
    }

    /// Whether the elements are simplices.
    #[cfg(feature = "worksheet")]
    pub(crate) fn has_simplices(&self) -> bool {
        self.names().are_simplices()
    }

    pub(crate) fn name(&self, x: ElementId) -> String {
        budget::step(32);
        self.0.names.name(x)
    }

    pub(super) fn names(&self) -> &Names {
        &self.0.names
    }

    #[inline]
    pub(crate) fn up(&self) -> &Edges {
        &self.0.up
    }

    #[inline]
    pub(crate) fn down(&self) -> &Edges {
        &self.0.down
    }

    /// The index of `x` in the opposite poset.
    #[inline]
    pub(crate) fn opposite_id(&self, x: ElementId) -> ElementId {
        ElementId::at(self.len() - 1 - x.index())
    }

    /// The position of the cover `x < y` among all covers.
    pub(crate) fn cover_index(&self, x: ElementId, y: ElementId) -> Option<usize> {
        self.0.up[x].binary_search(&y).ok().map(|at| self.0.up.range(x).start + at)
    }

    pub(crate) fn leq(&self, x: ElementId, y: ElementId) -> bool {
        budget::step(4);
        if x >= y {
            return x == y;
        }
        if let Some(is_face) = self.0.names.leq(x, y) {
            return is_face;
        }
        // In a small poset a search is short, and needs no table.
        if self.len() >= SMALL.get() {
            if let Some(grid) = self.as_grid() {
                return grid.leq(x, y);
            }
            if let Some(table) = self.level_table() {
                return table.leq(x, y);
            }
        }
        self.0.reach.get_or_compute(|| Reach::new(&self.0.up)).reaches(&self.0.up, &[x], y)
    }

    pub(crate) fn check_leq(&self, x: ElementId, y: ElementId) -> Result<()> {
        if self.leq(x, y) { Ok(()) } else { Err(Error::NotBelow { lower: self.name(x), upper: self.name(y) }) }
    }

    /// A chain of covers from `x` up to `y`, for `x ≤ y`.
    pub(crate) fn path(&self, x: ElementId, y: ElementId) -> Vec<ElementId> {
        let below = |&z: &ElementId| self.0.down[z].iter().copied().find(|&w| self.leq(x, w));
        let mut path: Vec<ElementId> = std::iter::successors(Some(y), below).collect();
        path.reverse();
        path
    }

    /// Non-empty ranges of indices with no relation inside, from the top down.
    pub(crate) fn layers(&self) -> Vec<Range<usize>> {
        let mut layers = Vec::new();
        let mut end = self.len();
        for x in self.ids().rev() {
            if self.0.up[x].first().is_some_and(|cover| cover.index() < end) {
                layers.push(x.index() + 1..end);
                end = x.index() + 1;
            }
        }
        if end > 0 {
            layers.push(0..end);
        }
        layers
    }

    /// The elements along each tree of the Hasse diagram, from one of its leaves, so that each has at
    /// most one neighbour before it. `None` if the diagram has a cycle.
    pub(crate) fn along_a_forest(&self) -> Option<Vec<ElementId>> {
        let covers = self.up().items().len();
        if covers > self.len() {
            return None;
        }
        let mut elements = Vec::new();
        let mut seen = Marks::new(self.len());
        let mut trees = 0;
        for leaf in self.ids().rev().filter(|&x| self.up()[x].len() + self.down()[x].len() <= 1) {
            let mut stack = Vec::from_iter(seen.insert(leaf).then_some(leaf));
            trees += stack.len();
            while let Some(x) = stack.pop() {
                elements.push(x);
                stack.extend(self.up()[x].iter().chain(&self.down()[x]).filter(|&&y| seen.insert(y)));
            }
        }
        (elements.len() == self.len() && covers + trees == self.len()).then_some(elements)
    }

    /// The number of [layers](Self::layers), and the size of the largest.
    pub(crate) fn layer_profile(&self) -> LayerProfile {
        *self.0.layer_profile.get_or_compute(|| {
            let layers = self.layers();
            LayerProfile { count: layers.len(), widest: layers.iter().map(Range::len).max().unwrap_or(0) }
        })
    }

    /// The number of elements in a longest chain.
    pub(crate) fn longest_chain(&self) -> usize {
        *self.0.longest_chain.get_or_compute(|| self.height().map_or(0, |height| height + 1))
    }

    /// The poset as a product of chains, if it is one.
    #[inline]
    pub(crate) fn as_grid(&self) -> Option<&Grid> {
        self.0.grid.get_or_compute(|| Grid::recognise(self)).as_ref()
    }

    #[inline]
    pub(super) fn level_table(&self) -> Option<&LevelTable> {
        self.0.level_table.get_or_compute(|| LevelTable::new(self)).as_ref()
    }

    pub(super) fn axis_table(&self) -> Option<&AxisTable> {
        self.0.axis_table.get_or_compute(|| AxisTable::new(self)).as_ref()
    }

    pub(crate) fn ranks(&self) -> Vec<u32> {
        ranks(&self.0.up)
    }

    pub(crate) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// The index of each element in `other`, if that has the same names and the same order.
    pub(crate) fn places_in(&self, other: &Self) -> Option<Vec<ElementId>> {
        if self.len() != other.len() || self.up().items().len() != other.up().items().len() {
            return None;
        }
        let place: Vec<ElementId> = self.ids().map(|x| other.names().find(&self.name(x))).collect::<Option<_>>()?;
        let one_to_one = Edges::fibres(other.len(), &place).iter().all(|fibre| fibre.len() == 1);
        let covers_kept =
            self.up().pairs().all(|(x, y)| other.cover_index(place[x.index()], place[y.index()]).is_some());
        (one_to_one && covers_kept).then_some(place)
    }

    pub(crate) fn check_same(&self, other: &Self, what: &str) -> Result<()> {
        if self == other {
            return Ok(());
        }
        let error = Error::DifferentSpaces { what: what.to_owned() };
        let reordered = self.places_in(other).is_some();
        Err(if reordered {
            error.within("the two posets list their elements in different orders, which `on` mends")
        } else {
            error
        })
    }
}

/// The length of the longest chain that ends at each element.
pub(super) fn ranks(up: &Edges) -> Vec<u32> {
    let mut rank = vec![0; up.len()];
    up.pairs().for_each(|(x, y)| rank[y.index()] = rank[y.index()].max(rank[x.index()] + 1));
    rank
}

/// The `seeds` and all that `edges` lead to from them within `allowed`, ascending.
pub(super) fn saturate(edges: &Edges, seeds: &[ElementId], allowed: impl Fn(ElementId) -> bool) -> Vec<ElementId> {
    // Clearing a bit for each element would dominate a small search in a large poset.
    let mut marks = (edges.len() >> 15 <= seeds.len()).then(|| Marks::new(edges.len()));
    let mut few = FxHashSet::default();
    let mut is_new = |x: ElementId| marks.as_mut().map_or_else(|| few.insert(x), |marks| marks.insert(x));
    let mut found: Vec<ElementId> = seeds.iter().copied().filter(|&x| is_new(x)).collect();
    let mut next = 0;
    while let Some(&x) = found.get(next) {
        found.extend(edges[x].iter().filter(|&&y| allowed(y) && is_new(y)));
        budget::step(1 + edges[x].len());
        next += 1;
    }
    found.sort_unstable();
    found
}

#[cfg(feature = "bindings")]
impl Poset {
    /// A hash of the names and the covers, which equal posets share.
    pub(crate) fn digest(&self) -> u64 {
        use std::hash::{Hash, Hasher};
        *self.0.digest.get_or_compute(|| {
            let mut hasher = rustc_hash::FxHasher::default();
            for x in self.ids() {
                budget::step(32);
                (self.name(x), &self.up()[x]).hash(&mut hasher);
            }
            hasher.finish()
        })
    }
}

impl PartialEq for Poset {
    fn eq(&self, other: &Self) -> bool {
        // Invariant: a poset only ever takes the class of one that is equal to it.
        let class = |poset: &Self| poset.0.class.load(Ordering::Relaxed);
        let (own_class, other_class) = (class(self), class(other));
        if own_class == other_class {
            return true;
        }
        let are_equal = self.0.up == other.0.up && self.0.names == other.0.names;
        if are_equal {
            self.0.class.fetch_min(other_class, Ordering::Relaxed);
            other.0.class.fetch_min(own_class, Ordering::Relaxed);
        }
        are_equal
    }
}

impl Eq for Poset {}

/// The covers and the isolated elements, or a summary of a large one; `{:#}` prints all of them.
impl fmt::Display for Poset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cover_count = self.0.up.items().len();
        if self.len().max(cover_count) > crate::text::shown(f) {
            let (elements, covers) = (crate::counted(self.len(), "element"), crate::counted(cover_count, "cover"));
            return write!(f, "poset of {elements} with {covers} and height {}", self.height().unwrap_or(0));
        }
        let isolated = self.ids().filter(|&x| self.0.up[x].is_empty() && self.0.down[x].is_empty());
        let covers = self.covers().map(|(x, y)| format!("{x} < {y}"));
        write!(f, "poset of {} ", crate::counted(self.len(), "element"))?;
        crate::write_set(f, covers.chain(isolated.map(|x| self.name(x))))
    }
}

crate::debug_as_display!([] Poset);
