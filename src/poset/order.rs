//! The poset type and its queries.

use std::fmt;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashSet;

use super::names::Names;
use super::reach::Reach;
use super::{Element, ElementName};
use crate::linalg::{Lists, Marks};
use crate::{Error, Result};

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
    up: Lists,
    down: Lists,
    names: Names,
    reach: OnceLock<Reach>,
    opposite: OnceLock<Poset>,
}

impl Poset {
    pub(super) fn from_covers(up: Lists, down: Lists, names: Names) -> Self {
        Poset(Arc::new(Data { up, down, names, reach: OnceLock::new(), opposite: OnceLock::new() }))
    }

    pub(super) fn from_upper_covers(up: Lists, names: Names) -> Self {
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
        let reverse = |lists: &Lists| -> Lists {
            let last = (self.len() as u32).wrapping_sub(1);
            lists.iter().rev().map(|list| list.iter().rev().map(move |x| last - x)).collect()
        };
        let make = || Self::from_covers(reverse(&self.0.down), reverse(&self.0.up), self.0.names.reversed());
        self.0.opposite.get_or_init(make).clone()
    }

    pub(crate) fn ids(&self) -> Range<u32> {
        0..self.len() as u32
    }

    pub(crate) fn at(&self, x: u32) -> Element {
        Element::new(self.clone(), x)
    }

    pub(crate) fn id(&self, name: impl ElementName) -> Result<u32> {
        name.locate(self)
    }

    pub(crate) fn find(&self, name: &str) -> Result<u32> {
        self.0.names.find(name).ok_or_else(|| Error::unknown("element", name, self.ids().map(|x| self.name(x))))
    }

    pub(crate) fn name(&self, x: u32) -> String {
        self.0.names.name(x)
    }

    pub(super) fn names(&self) -> &Names {
        &self.0.names
    }

    #[inline]
    pub(crate) fn up(&self) -> &Lists {
        &self.0.up
    }

    #[inline]
    pub(crate) fn down(&self) -> &Lists {
        &self.0.down
    }

    /// The index of `x` in the opposite poset.
    pub(crate) fn opposite_id(&self, x: u32) -> u32 {
        self.len() as u32 - 1 - x
    }

    /// The position of the cover `x < y` among all covers.
    pub(crate) fn cover_index(&self, x: u32, y: u32) -> Option<usize> {
        self.0.up[x as usize].binary_search(&y).ok().map(|at| self.0.up.range(x as usize).start + at)
    }

    pub(crate) fn leq(&self, x: u32, y: u32) -> bool {
        let search = || self.0.reach.get_or_init(|| Reach::new(&self.0.up)).reaches(&self.0.up, &[x], y);
        x == y || x < y && self.0.names.leq(x, y).unwrap_or_else(search)
    }

    pub(crate) fn check_leq(&self, x: u32, y: u32) -> Result<()> {
        if self.leq(x, y) { Ok(()) } else { Err(Error::NotBelow { lower: self.name(x), upper: self.name(y) }) }
    }

    /// A chain of covers from `x` up to `y`, for `x ≤ y`.
    pub(crate) fn path(&self, x: u32, y: u32) -> Vec<u32> {
        let below = |&z: &u32| self.0.down[z as usize].iter().copied().find(|&w| self.leq(x, w));
        let mut path: Vec<u32> = std::iter::successors(Some(y), below).collect();
        path.reverse();
        path
    }

    /// Ranges of indices with no relation inside, from the top down.
    pub(crate) fn layers(&self) -> Vec<Range<usize>> {
        let (mut layers, mut end) = (Vec::new(), self.len());
        for x in (0..self.len()).rev() {
            if self.0.up[x].first().is_some_and(|&y| (y as usize) < end) {
                layers.push(x + 1..end);
                end = x + 1;
            }
        }
        layers.push(0..end);
        layers
    }

    pub(crate) fn ranks(&self) -> Vec<u32> {
        ranks(&self.0.up)
    }

    pub(crate) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// The index of each element in `other`, if that has the same names and the same order.
    pub(crate) fn places_in(&self, other: &Self) -> Option<Vec<u32>> {
        if self.len() != other.len() || self.up().items().len() != other.up().items().len() {
            return None;
        }
        let place: Vec<u32> = self.ids().map(|x| other.names().find(&self.name(x))).collect::<Option<_>>()?;
        let one_to_one = Lists::fibres(other.len(), &place).iter().all(|fibre| fibre.len() == 1);
        let covers_kept =
            self.up().pairs().all(|(x, y)| other.cover_index(place[x as usize], place[y as usize]).is_some());
        (one_to_one && covers_kept).then_some(place)
    }

    /// What equal posets share, as far as it can be compared in the time of one lookup.
    pub(super) fn looks_alike_at(&self, other: &Self, x: u32) -> bool {
        let outline = |poset: &Self| (poset.len(), poset.up().items().len());
        let here = |poset: &Self| (poset.name(x), poset.up().range(x as usize), poset.down().range(x as usize));
        outline(self) == outline(other) && here(self) == here(other)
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
pub(super) fn ranks(up: &Lists) -> Vec<u32> {
    let mut rank = vec![0; up.len()];
    up.pairs().for_each(|(x, y)| rank[y as usize] = rank[y as usize].max(rank[x as usize] + 1));
    rank
}

/// The `seeds` and all that `edges` lead to from them within `allowed`, ascending.
pub(super) fn saturate(edges: &Lists, seeds: &[u32], allowed: impl Fn(u32) -> bool) -> Vec<u32> {
    // Clearing a bit for each element would dominate a small search in a large poset.
    let mut marks = (edges.len() >> 15 <= seeds.len()).then(|| Marks::new(edges.len()));
    let mut few = FxHashSet::default();
    let mut is_new = |x: u32| marks.as_mut().map_or_else(|| few.insert(x), |marks| marks.insert(x));
    let mut found: Vec<u32> = seeds.iter().copied().filter(|&x| is_new(x)).collect();
    let mut next = 0;
    while let Some(&x) = found.get(next) {
        found.extend(edges[x as usize].iter().filter(|&&y| allowed(y) && is_new(y)));
        next += 1;
    }
    found.sort_unstable();
    found
}

impl PartialEq for Poset {
    fn eq(&self, other: &Self) -> bool {
        self.is_same(other) || self.0.up == other.0.up && self.0.names == other.0.names
    }
}

impl Eq for Poset {}

/// The covers and the isolated elements, shortened when many; `{:#}` prints all of them.
impl fmt::Display for Poset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let isolated = self.ids().filter(|&x| self.0.up[x as usize].is_empty() && self.0.down[x as usize].is_empty());
        let covers = self.covers().map(|(x, y)| format!("{x} < {y}"));
        write!(f, "poset of {} ", crate::counted(self.len(), "element"))?;
        crate::write_set(f, covers.chain(isolated.map(|x| self.name(x))))
    }
}

crate::debug_as_display!([] Poset);
