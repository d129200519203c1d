//! The sheaf type: stalks, and restrictions along covers.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use crate::field::sharing::{apply, convertible, shared};
use crate::linalg::{Id, Lists, Row, RowSum};
use crate::poset::ElementId;
use crate::{
    Element, ElementName, Field, Inclusion, LocallyClosed, Matrix, MonotoneMap, Poset, Result, budget, limits, sample,
};

/// A sheaf of finite-dimensional vector spaces: a stalk `F(x)` with a basis at each element, and
/// restrictions `F(x) → F(y)` for `x ≤ y` that compose. Cloning is cheap.
///
/// ```
/// use posheaf::{Poset, Rational, Sheaf};
/// let edge = Poset::from_relations([("a", "b")])?;
/// let sheaf = Sheaf::<Rational>::builder(&edge)
///     .stalk("a", 2)
///     .stalk("b", 1)
///     .restriction("a", "b", [[1, -1]])
///     .build()?;
/// assert_eq!(sheaf.resolve().hypercohomology(), [(0, 2)].into());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
#[apply(convertible)]
pub struct Sheaf<F: Field>(Arc<Data<F>>);

/// The bases of all the stalks are numbered through, as one basis of their direct sum.
#[derive(PartialEq, Eq)]
#[apply(convertible)]
struct Data<F: Field> {
    poset: Poset,
    /// Where the basis of each stalk starts, and the last one ends.
    offsets: Vec<usize>,
    /// For each cover `x < y`, a row for each basis vector at `y`, over the basis at `x`.
    restrictions: Matrix<F>,
    /// Where the rows of each cover start.
    cover_starts: Vec<usize>,
}

impl<F: Field> Sheaf<F> {
    /// `restriction(x, y, rows)` appends the rows of a cover, in the coordinates of the stalk at `x`.
    /// They must commute, which debug builds check of a small sheaf.
    pub(crate) fn assemble(
        poset: &Poset,
        dimensions: impl IntoIterator<Item = usize>,
        restriction: impl FnMut(ElementId, ElementId, &mut Matrix<F>),
    ) -> Self {
        let sheaf = Self::assemble_unchecked(poset, dimensions, restriction);
        debug_assert!(sheaf.is_zero() || poset.len() + sheaf.len() > sample::MOST || sheaf.check_commutes().is_ok());
        sheaf
    }

    pub(super) fn assemble_unchecked(
        poset: &Poset,
        dimensions: impl IntoIterator<Item = usize>,
        mut restriction: impl FnMut(ElementId, ElementId, &mut Matrix<F>),
    ) -> Self {
        let mut offsets = vec![0];
        dimensions.into_iter().for_each(|dimension| offsets.push(offsets[offsets.len() - 1] + dimension));
        Self::with_offsets(poset, offsets, &mut restriction)
    }

    fn with_offsets(
        poset: &Poset,
        offsets: Vec<usize>,
        restriction: &mut dyn FnMut(ElementId, ElementId, &mut Matrix<F>),
    ) -> Self {
        let mut restrictions = Matrix::zero(0, offsets[poset.len()]);
        let mut cover_starts = Vec::new();
        budget::reserve(&mut cover_starts, poset.up().items().len());
        let mut rows = Matrix::default();
        for (x, y) in poset.up().pairs() {
            cover_starts.push(restrictions.rows());
            let (start, height) = (offsets[x.index()], offsets[y.index() + 1] - offsets[y.index()]);
            if start == offsets[x.index() + 1] {
                (0..height).for_each(|_| restrictions.end_row());
            } else if height > 0 {
                rows.clear();
                rows.set_columns(offsets[x.index() + 1] - start);
                restriction(x, y, &mut rows);
                (0..height).for_each(|i| {
                    restrictions.push_row(rows.row(i).cloned().map(|(j, value)| (start as u32 + j, value)))
                });
            }
        }
        Sheaf(Arc::new(Data { poset: poset.clone(), offsets, restrictions, cover_starts }))
    }

    /// The sheaf whose stalk at `x` has the ascending basis `bases[x]`. A basis vector restricts to
    /// itself where it is present, and to zero elsewhere.
    pub(crate) fn spanned<I: Id>(poset: &Poset, bases: &Lists<ElementId, I>) -> Self {
        Self::assemble(poset, bases.iter().map(<[I]>::len), |x, y, rows| {
            for vector in &bases[y] {
                rows.push_row(bases[x].binary_search(vector).ok().map(|j| (j as u32, F::one())));
            }
        })
    }

    /// The zero sheaf.
    pub fn zero(poset: &Poset) -> Self {
        Self::assemble(poset, poset.ids().map(|_| 0), |_, _, _| {})
    }

    /// The constant sheaf `k`.
    pub fn constant(poset: &Poset) -> Self {
        Self::constant_on(&poset.whole())
    }

    /// `k` on a locally closed set, and zero elsewhere.
    #[apply(shared)]
    pub fn constant_on(set: &LocallyClosed) -> Self {
        let poset = set.ambient();
        Self::assemble(poset, poset.ids().map(|x| set.has(x).into()), |_, _, rows| rows.push_row([(0u32, F::one())]))
    }

    /// The simple sheaf: `k` at `x` alone.
    pub fn simple(x: &Element) -> Self {
        Self::constant_on(&LocallyClosed::trusted(x.poset(), vec![x.id]))
    }

    /// The indecomposable projective: `k` on the star of `x`.
    pub fn projective(x: &Element) -> Self {
        Self::constant_on(&x.star())
    }

    /// The indecomposable injective `[x]`: `k` on every `y ≤ x`.
    pub fn injective(x: &Element) -> Self {
        Self::constant_on(&x.closure())
    }

    /// The poset that it lives on.
    pub fn poset(&self) -> &Poset {
        &self.0.poset
    }

    /// Whether every stalk is zero.
    pub fn is_zero(&self) -> bool {
        self.len() == 0
    }

    /// The dimension of the stalk at an element.
    pub fn dimension(&self, element: impl ElementName) -> Result<usize> {
        Ok(self.stalk(self.poset().id(element)?).len())
    }

    /// The elements with a non-zero stalk, each with its dimension.
    pub fn dimensions(&self) -> impl Iterator<Item = (Element, usize)> + '_ {
        self.poset().ids().filter(|&x| !self.stalk(x).is_empty()).map(|x| (self.poset().at(x), self.stalk(x).len()))
    }

    /// The restriction `F(lower) → F(upper)`, for `lower ≤ upper`.
    pub fn restriction(&self, lower: impl ElementName, upper: impl ElementName) -> Result<Matrix<F>> {
        let (x, y) = (self.poset().id(lower)?, self.poset().id(upper)?);
        self.poset().check_leq(x, y)?;
        Ok(self.between(x, y))
    }

    /// The direct sum. In each stalk, the basis of `self` comes first.
    #[apply(shared)]
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        self.poset().check_same(other.poset(), "the summands")?;
        limits::check("the total dimension of a sheaf", self.len() + other.len(), limits::GENERATORS)?;
        Ok(self.plus(other))
    }

    /// The linear dual, a sheaf on the opposite poset. It swaps injectives and projectives.
    pub fn linear_dual(&self) -> Self {
        let flip = |x| self.poset().opposite_id(x);
        let dimensions = self.poset().ids().rev().map(|x| self.stalk(x).len());
        Self::assemble(&self.poset().opposite(), dimensions, |x, y, rows| {
            *rows = self.on_cover(flip(y), flip(x)).transpose()
        })
    }

    /// `f^* F`, with stalks `F(f(x))`.
    pub fn pullback<S, T>(&self, f: &MonotoneMap<S, T>) -> Result<Self> {
        self.poset().check_same(f.target(), "the sheaf and the target of the map")?;
        let dimensions = f.images().iter().map(|&y| self.stalk(y).len());
        limits::check("the total dimension of a sheaf", dimensions.clone().sum(), limits::GENERATORS)?;
        Ok(Self::assemble(f.source(), dimensions, |x, y, rows| *rows = self.between(f.image(x), f.image(y))))
    }

    /// `i_! F`, the extension by zero.
    pub fn proper_pushforward<S, T>(&self, i: &Inclusion<S, T>) -> Result<Self> {
        self.poset().check_same(i.source(), "the sheaf and the source of the inclusion")?;
        let inside = i.preimages();
        let dimensions = inside.iter().map(|&x| if x == ElementId::NONE { 0 } else { self.stalk(x).len() });
        Ok(Self::assemble(i.target(), dimensions, |x, y, rows| {
            *rows = self.on_cover(inside[x.index()], inside[y.index()])
        }))
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        let dimensions = self.poset().ids().map(|x| self.stalk(x).len() + other.stalk(x).len());
        Self::assemble(self.poset(), dimensions, |x, y, rows| {
            *rows = Matrix::diagonal([self.on_cover(x, y), other.on_cover(x, y)])
        })
    }

    /// Where the bases of the two summands lie in that of the direct sum.
    pub(crate) fn places_in_sum(&self, other: &Self) -> [Vec<u32>; 2] {
        let ids = || self.poset().ids();
        let first = ids().flat_map(|x| self.stalk(x).map(move |i| (i + other.stalk(x).start) as u32));
        let second = ids().flat_map(|x| other.stalk(x).map(move |i| (i + self.stalk(x).end) as u32));
        [first.collect(), second.collect()]
    }

    /// The sum of the dimensions of the stalks.
    pub(crate) fn len(&self) -> usize {
        self.0.restrictions.columns()
    }

    #[inline]
    pub(crate) fn stalk(&self, x: ElementId) -> Range<usize> {
        self.0.offsets[x.index()]..self.0.offsets[x.index() + 1]
    }

    /// The element whose stalk has this basis vector.
    pub(crate) fn owner(&self, vector: usize) -> ElementId {
        ElementId::at(self.0.offsets.partition_point(|&start| start <= vector) - 1)
    }

    /// For a cover `x < y`: a basis covector at `y`, composed with the restriction from `x`.
    #[inline]
    pub(crate) fn restriction_rows<'a>(&'a self, x: ElementId, y: ElementId) -> impl Fn(usize) -> Row<'a, F> {
        let start = self.0.cover_starts[self.poset().cover_index(x, y).expect("restrictions are asked for on covers")];
        let offset = self.0.offsets[y.index()];
        move |covector| self.0.restrictions.row(start + covector - offset)
    }

    /// Adds any covector at `y`, composed with the restriction along the cover `x < y`.
    #[inline]
    pub(crate) fn pull(&self, x: ElementId, y: ElementId, covector: Row<'_, F>, sum: &mut RowSum<F>) {
        let pulled = self.restriction_rows(x, y);
        covector.iter().for_each(|(i, value)| sum.add(pulled(i as usize), value));
    }

    pub(crate) fn on_cover(&self, x: ElementId, y: ElementId) -> Matrix<F> {
        let (pulled, start) = (self.restriction_rows(x, y), self.stalk(x).start as u32);
        let mut matrix = Matrix::zero(0, self.stalk(x).len());
        self.stalk(y).for_each(|i| matrix.push_row(pulled(i).cloned().map(|(j, value)| (j - start, value))));
        matrix
    }

    pub(crate) fn between(&self, x: ElementId, y: ElementId) -> Matrix<F> {
        let steps = self.poset().path(x, y);
        let steps = steps.windows(2).map(|cover| self.on_cover(cover[0], cover[1]));
        steps.reduce(|so_far, step| step.times(&so_far)).unwrap_or_else(|| Matrix::identity(self.stalk(x).len()))
    }
}

/// The non-zero stalks and restrictions, shortened when many; `{:#}` prints all of them.
impl<F: Field> fmt::Display for Sheaf<F> {
    #[apply(shared)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "sheaf over {} with stalks ", F::name())?;
        crate::write_set(f, self.dimensions().map(|(x, dimension)| format!("{x}: {dimension}")))?;
        let poset = self.poset();
        let covers = poset.up().pairs().filter(|&(x, y)| !self.stalk(x).is_empty() && !self.stalk(y).is_empty());
        let shown = crate::text::shown(f);
        let line = |(x, y)| format!("\n  {} → {}: {}", poset.name(x), poset.name(y), self.on_cover(x, y).inline(shown));
        crate::write_list(f, covers.map(line), "")
    }
}

crate::debug_as_display!([F: Field] Sheaf<F>);
