//! Natural transformations, with kernels, images and cokernels.

use std::fmt;
use std::sync::Arc;

use super::Sheaf;
use crate::error::{check_fit, check_shape};
use crate::field::sharing::{apply, convertible, shared};
use crate::linalg::{Id, RowSum, Subquotient};
use crate::operators::{checked_operator, linear_operators, owned_negation};
use crate::poset::ElementId;
use crate::sample::sample;
use crate::{Element, ElementName, Error, Field, Inclusion, Matrix, MonotoneMap, Result};

/// A natural transformation of sheaves: a matrix at each element, commuting with the restrictions.
///
/// ```
/// use posheaf::{Gf2, Poset, Sheaf, SheafMap};
/// let edge = Poset::from_relations([("a", "b")])?;
/// let (k, top) = (Sheaf::<Gf2>::constant(&edge), Sheaf::simple(&edge.element("b")?));
/// let inclusion = SheafMap::new(&top, &k, [("b", [[1]])])?;
/// assert_eq!(*inclusion.cokernel().target(), Sheaf::simple(&edge.element("a")?));
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
#[apply(convertible)]
pub struct SheafMap<F: Field> {
    source: Sheaf<F>,
    target: Sheaf<F>,
    /// The components along a diagonal.
    matrix: Arc<Matrix<F>>,
}

impl<F: Field> SheafMap<F> {
    /// The map with these components. Those that are not listed are zero.
    pub fn new(
        source: &Sheaf<F>,
        target: &Sheaf<F>,
        components: impl IntoIterator<Item = (impl ElementName, impl Into<Matrix<F>>)>,
    ) -> Result<Self> {
        let poset = source.poset();
        poset.check_same(target.poset(), "the source and target of the map")?;
        let shape = |x| (target.stalk(x).len(), source.stalk(x).len());
        let mut given: Vec<Option<Matrix<F>>> = vec![None; poset.len()];
        for (element, matrix) in components {
            let (x, matrix) = (poset.id(element)?, matrix.into());
            let what = || format!("the matrix at `{}`", poset.name(x));
            check_shape(what, shape(x), matrix.shape())?;
            if given[x.index()].replace(matrix).is_some() {
                return Err(Error::Repeated { what: what() });
            }
        }
        let blocks = given
            .into_iter()
            .zip(poset.ids())
            .map(|(matrix, x)| matrix.unwrap_or_else(|| Matrix::zero(shape(x).0, shape(x).1)));
        let map =
            SheafMap { source: source.clone(), target: target.clone(), matrix: Arc::new(Matrix::diagonal(blocks)) };
        let unnatural = poset.up().pairs().find(|&(x, y)| !map.commutes(x, y));
        unnatural.map_or(Ok(map), |(x, y)| Err(Error::NotNatural { lower: poset.name(x), upper: poset.name(y) }))
    }

    /// The map with the matrix `component(x)` wherever both stalks are non-zero.
    pub fn from_fn<M: Into<Matrix<F>>>(
        source: &Sheaf<F>,
        target: &Sheaf<F>,
        mut component: impl FnMut(&Element) -> M,
    ) -> Result<Self> {
        source.poset().check_same(target.poset(), "the source and target of the map")?;
        let common = source.dimensions().map(|(x, _)| x).filter(|x| !target.stalk(x.id).is_empty());
        Self::new(source, target, common.map(|x| (x.clone(), component(&x))))
    }

    fn commutes(&self, x: ElementId, y: ElementId) -> bool {
        let (mut sum, mut both) = (RowSum::default(), Matrix::zero(0, self.source.len()));
        let pulled = self.target.restriction_rows(x, y);
        self.target.stalk(y).all(|i| {
            both.clear();
            self.source.pull(x, y, self.matrix.row(i), &mut sum);
            sum.finish(&mut both);
            sum.add_product(pulled(i), &self.matrix);
            sum.finish(&mut both);
            both.row(0) == both.row(1)
        })
    }

    pub(crate) fn trusted(source: &Sheaf<F>, target: &Sheaf<F>, matrix: Matrix<F>) -> Self {
        debug_assert_eq!(matrix.shape(), (target.len(), source.len()));
        let map = SheafMap { source: source.clone(), target: target.clone(), matrix: Arc::new(matrix) };
        let is_natural_at = |x: ElementId| source.poset().up()[x].iter().all(|&cover| map.commutes(x, cover));
        debug_assert!(map.is_zero() || sample(source.poset().len()).map(ElementId::at).all(is_natural_at));
        map
    }

    /// The identity.
    pub fn identity(sheaf: &Sheaf<F>) -> Self {
        Self::trusted(sheaf, sheaf, Matrix::identity(sheaf.len()))
    }

    /// The zero map.
    pub fn zero(source: &Sheaf<F>, target: &Sheaf<F>) -> Result<Self> {
        source.poset().check_same(target.poset(), "the source and target of the map")?;
        Ok(Self::null(source, target))
    }

    pub(crate) fn null(source: &Sheaf<F>, target: &Sheaf<F>) -> Self {
        Self::trusted(source, target, Matrix::zero(target.len(), source.len()))
    }

    /// The domain.
    pub fn source(&self) -> &Sheaf<F> {
        &self.source
    }

    /// The codomain.
    pub fn target(&self) -> &Sheaf<F> {
        &self.target
    }

    /// The matrix at an element.
    pub fn component(&self, element: impl ElementName) -> Result<Matrix<F>> {
        Ok(self.at(self.source.poset().id(element)?))
    }

    /// Whether every component is zero.
    pub fn is_zero(&self) -> bool {
        self.matrix.is_zero()
    }

    /// Whether every component is injective.
    pub fn is_monomorphism(&self) -> bool {
        self.matrix.rank() == self.source.len()
    }

    /// Whether every component is surjective.
    pub fn is_epimorphism(&self) -> bool {
        self.matrix.rank() == self.target.len()
    }

    /// Whether every component is invertible.
    pub fn is_isomorphism(&self) -> bool {
        self.matrix.is_invertible()
    }

    /// `next ∘ self`.
    pub fn then(&self, next: &Self) -> Result<Self> {
        check_fit(self.target == next.source, "the first must end where the second starts")?;
        Ok(Self::trusted(&self.source, &next.target, next.matrix.times(&self.matrix)))
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        check_fit(
            self.source == other.source && self.target == other.target,
            "summands must have one source and one target",
        )?;
        Ok(Self::trusted(&self.source, &self.target, self.matrix.plus(&other.matrix)))
    }

    /// The multiple by a scalar.
    pub fn scale(&self, scalar: &F) -> Self {
        Self::trusted(&self.source, &self.target, self.matrix.scale(scalar))
    }

    /// The map between the direct sums.
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        let (source, target) = (self.source.direct_sum(&other.source)?, self.target.direct_sum(&other.target)?);
        let (columns, rows) = (self.source.places_in_sum(&other.source), self.target.places_in_sum(&other.target));
        let blocks = [self.matrix.placed(&rows[0], &columns[0]), other.matrix.placed(&rows[1], &columns[1])];
        Ok(Self::trusted(&source, &target, Matrix::scatter(target.len(), source.len(), blocks)))
    }

    /// The inclusion of the kernel.
    pub fn kernel(&self) -> Self {
        let (kernel, basis) = self.source.subquotient(&Matrix::zero(self.source.len(), 0), &self.matrix);
        Self::trusted(&kernel, &self.source, basis.representatives)
    }

    /// The projection onto the cokernel.
    pub fn cokernel(&self) -> Self {
        let (cokernel, basis) = self.target.subquotient(&self.matrix, &Matrix::zero(0, self.target.len()));
        Self::trusted(&self.target, &cokernel, basis.coordinates)
    }

    /// The inclusion of the image.
    pub fn image(&self) -> Self {
        self.cokernel().kernel()
    }

    /// `f^*` of this map.
    pub fn pullback<S, T>(&self, f: &MonotoneMap<S, T>) -> Result<Self> {
        let (source, target) = (self.source.pullback(f)?, self.target.pullback(f)?);
        Ok(Self::trusted(&source, &target, Matrix::diagonal(f.images().iter().map(|&y| self.at(y)))))
    }

    /// `i_!` of this map.
    pub fn proper_pushforward<S, T>(&self, i: &Inclusion<S, T>) -> Result<Self> {
        let (source, target) = (self.source.proper_pushforward(i)?, self.target.proper_pushforward(i)?);
        let blocks = i.preimages().into_iter().filter(|&x| x != ElementId::NONE).map(|x| self.at(x));
        Ok(Self::trusted(&source, &target, Matrix::diagonal(blocks)))
    }

    pub(crate) fn at(&self, x: ElementId) -> Matrix<F> {
        self.matrix.block(self.target.stalk(x), self.source.stalk(x))
    }

    pub(crate) fn matrix(&self) -> &Matrix<F> {
        &self.matrix
    }
}

impl<F: Field> Sheaf<F> {
    /// `ker outgoing / im incoming`. Elimination never mixes stalks, so one run serves them all.
    #[apply(shared)]
    pub(super) fn subquotient(&self, incoming: &Matrix<F>, outgoing: &Matrix<F>) -> (Self, Subquotient<F>) {
        let basis = Subquotient::new(incoming, outgoing);
        let owners: Vec<ElementId> =
            basis.coordinates.pattern().iter().map(|row| self.owner(row[0] as usize)).collect();
        let classes = |x: ElementId| owners.partition_point(|&y| y < x)..owners.partition_point(|&y| y <= x);
        let sheaf = Self::assemble(self.poset(), self.poset().ids().map(|x| classes(x).len()), |x, y, rows| {
            let representatives = basis.representatives.block(self.stalk(x), classes(x));
            *rows =
                basis.coordinates.block(classes(y), self.stalk(y)).times(&self.on_cover(x, y)).times(&representatives);
        });
        (sheaf, basis)
    }
}

/// The non-zero components, shortened when many; `{:#}` prints all of them.
impl<F: Field> fmt::Display for SheafMap<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "map of sheaves over {} ", F::name())?;
        let shown = crate::text::shown(f);
        let components =
            self.source.poset().elements().map(|x| (self.at(x.id), x)).filter(|(matrix, _)| !matrix.is_zero());
        crate::write_set(f, components.map(|(matrix, x)| format!("{x}: {}", matrix.inline(shown))))
    }
}

crate::debug_as_display!([F: Field] SheafMap<F>);

linear_operators!([F: Field] SheafMap<F>, |after, before| before.then(after));
checked_operator!(owned [F: Field] SheafMap<F>, Mul mul);
owned_negation!([F: Field] SheafMap<F>);
