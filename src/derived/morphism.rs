//! Morphisms of D^b.

use std::fmt;
use std::sync::Arc;

use super::Derived;
use crate::error::check_fit;
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::Sum;
use crate::operators::{checked_operator, linear_operators};
use crate::poset::untagged_traits;
use crate::{ChainMap, Degree, Field, InjectiveComplex, Matrix, Result, SheafMap, Space, Untagged, limits};

/// A morphism of the derived category: a chain map of minimal complexes, up to homotopy. One of
/// degree `n` is a morphism to `B[n]`. Cloning is cheap.
///
/// `==` is equality in D^b: the same source and target, and homotopic chain maps.
///
/// ```
/// use posheaf::{Derived, Gf2, SimplicialComplex, ext};
/// let k = Derived::<Gf2>::constant(&SimplicialComplex::projective_plane());
/// let w = ext(&k, &k, 1)?.basis()[0].clone();
/// assert!(!w.then(&w.shift(1))?.is_zero());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[apply(convertible)]
pub struct Morphism<F: Field, T = Untagged> {
    source: Derived<F, T>,
    target: Derived<F, T>,
    map: ChainMap<F>,
}

impl<F: Field, T> Morphism<F, T> {
    /// The class of the chain map with these matrices, each by its degree. Those left out are zero.
    pub fn new(
        source: &Derived<F, T>,
        target: &Derived<F, T>,
        components: impl IntoIterator<Item = (Degree, impl Into<Matrix<F>>)>,
    ) -> Result<Self> {
        ChainMap::new(source, target, components).map(Self::class)
    }

    /// The homotopy class of a chain map between minimal complexes.
    pub(crate) fn class(map: ChainMap<F>) -> Self {
        Morphism { source: Derived::trusted(map.source().clone()), target: Derived::trusted(map.target().clone()), map }
    }

    pub(crate) fn trusted(
        source: &InjectiveComplex<F>,
        target: &InjectiveComplex<F>,
        matrix: impl Into<Arc<Matrix<F>>>,
    ) -> Self {
        Self::class(ChainMap::trusted(source, target, matrix))
    }

    /// The identity.
    pub fn identity(object: &Derived<F, T>) -> Self {
        Self::class(ChainMap::identity(object))
    }

    /// The zero morphism.
    pub fn zero(source: &Derived<F, T>, target: &Derived<F, T>) -> Result<Self> {
        ChainMap::zero(source, target).map(Self::class)
    }

    /// The domain.
    pub fn source(&self) -> &Derived<F, T> {
        &self.source
    }

    /// The codomain.
    pub fn target(&self) -> &Derived<F, T> {
        &self.target
    }

    /// A chain map that represents it.
    pub fn chain_map(&self) -> &ChainMap<F> {
        &self.map
    }

    /// The same morphism on `space`, as for [`Derived::on`].
    pub fn on<S: Space>(&self, space: &S) -> Result<Morphism<F, S::Tag>> {
        Ok(Morphism::trusted(self.source.on(space)?.complex(), self.target.on(space)?.complex(), self.matrix().clone()))
    }

    /// Whether it is zero in D^b. [`ChainMap::null_homotopy`] gives the witness.
    #[apply(shared)]
    pub fn is_zero(&self) -> bool {
        // Between minimal complexes, `dh + hd` has no entry with equal labels.
        self.map.top().is_zero() && self.map.is_null_homotopic()
    }

    /// `next ∘ self`. For `self: A → B[n]` and `g: B → C[m]`, the product is `self.then(&g.shift(n))`.
    pub fn then(&self, next: &Self) -> Result<Self> {
        self.map.then(&next.map).map(Self::class)
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        self.map.add(&other.map).map(Self::class)
    }

    /// The difference.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.map.sub(&other.map).map(Self::class)
    }

    /// The multiple by a scalar.
    pub fn scale(&self, scalar: &F) -> Self {
        Self::class(self.map.scale(scalar))
    }

    /// The negative.
    pub fn neg(&self) -> Self {
        self.scale(&-F::one())
    }

    /// `f[n]: A[n] → B[n]`.
    pub fn shift(&self, n: i32) -> Self {
        Self::class(self.map.shift(n))
    }

    /// [`shift`](Self::shift) by any degree within the ceiling.
    pub(crate) fn shifted(&self, n: Degree) -> Result<Self> {
        limits::check_degree(n)?;
        Ok(Self::trusted(&self.source.checked_shifted(n)?, &self.target.checked_shifted(n)?, self.matrix().clone()))
    }

    /// The morphism between the direct sums.
    #[apply(shared)]
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        let Sum { complex: source, places: columns } =
            Sum::checked(self.source.poset(), &[&self.source, &other.source])?;
        let Sum { complex: target, places: rows } = Sum::checked(self.source.poset(), &[&self.target, &other.target])?;
        let blocks = [self.matrix().placed(&rows[0], &columns[0]), other.matrix().placed(&rows[1], &columns[1])];
        Ok(Self::trusted(&source, &target, Matrix::scatter(target.len(), source.len(), blocks)))
    }

    /// The induced map of the [cohomology sheaves](InjectiveComplex::cohomology_sheaf) in a degree.
    pub fn on_cohomology_sheaf(&self, degree: Degree) -> SheafMap<F> {
        self.map.on_cohomology_sheaf(degree)
    }

    /// The induced map of the hypercohomology in a degree, in the [bases](Derived::hypercohomology_basis) of the two objects.
    pub fn on_hypercohomology(&self, degree: Degree) -> Matrix<F> {
        let images = self.matrix().times(&self.source.to_hypercohomology().representatives(degree));
        self.target.to_hypercohomology().coordinates(degree, images)
    }

    pub(crate) fn matrix(&self) -> &Arc<Matrix<F>> {
        self.map.matrix()
    }

    pub(crate) fn retag<U>(&self) -> Morphism<F, U> {
        Morphism::class(self.map.clone())
    }

    pub(crate) fn check_composable(&self, next: &Self) -> Result<()> {
        check_fit(self.target == next.source, "the first must end where the second starts")
    }
}

impl<F: Field, T> PartialEq for Morphism<F, T> {
    fn eq(&self, other: &Self) -> bool {
        self.sub(other).is_ok_and(|difference| difference.is_zero())
    }
}

impl<F: Field, T> Eq for Morphism<F, T> {}

/// The matrices of its chain map, or a summary of a large one; `{:#}` prints all of them.
impl<F: Field, T> fmt::Display for Morphism<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.map.write(f, "morphism of D^b")
    }
}

untagged_traits!([F: Field, T] Morphism<F, T> { source, target, map });

linear_operators!([F: Field, T] Morphism<F, T>, |after, before| before.then(after));
checked_operator!(owned [F: Field, T] Morphism<F, T>, Mul mul);
