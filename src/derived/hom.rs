//! Hom in D^b as a vector space with a basis, and the linear equations that it solves.

use std::fmt;
use std::ops::Index;
use std::sync::Arc;

use super::{Derived, Morphism};
use crate::error::{check_fit, check_shape};
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::{Equivalence, Forms, Generator, HomComplex, Term, homology};
use crate::linalg::{Deferred, Id, Lists};
use crate::memo::Memo;
use crate::plan::{self, BasisRoute, CombinationRoute};
use crate::poset::untagged_traits;
use crate::{ChainMap, Degree, Field, GradedDimension, Matrix, Result, Untagged, budget, limits};

/// The vector space `Hom(A, B)` in D^b, with a basis that is the same on every run. Indexing
/// and iterating give the morphisms of that basis. Cloning is cheap.
#[apply(convertible)]
pub struct Hom<F: Field, T = Untagged> {
    source: Derived<F, T>,
    target: Derived<F, T>,
    solved: Arc<Solved<F>>,
    basis: Memo<Vec<Morphism<F, T>>>,
}

/// The Hom complex and its homology, which do not change when both objects are shifted.
#[apply(convertible)]
struct Solved<F: Field> {
    complex: HomComplex<F>,
    equivalence: Equivalence<F>,
    basis: Memo<Vec<Deferred<F>>>,
}

/// `Hom(A, B)` in D^b. The basis is computed when it is first asked for.
///
/// ```
/// use posheaf::{Derived, Rational, SimplicialComplex, hom};
/// let k = Derived::<Rational>::constant(&SimplicialComplex::sphere(2)?);
/// let space = hom(&k, &k.shift(2))?;
/// let twice = space.basis()[0].scale(&2.into());
/// assert_eq!(space.coordinates(&twice)?, [2.into()]);
/// # Ok::<(), posheaf::Error>(())
/// ```
#[apply(shared)]
pub fn hom<F: Field, T>(source: &Derived<F, T>, target: &Derived<F, T>) -> Result<Hom<F, T>> {
    let complex = HomComplex::new(source, target, -1..=1)?;
    let solved = Solved { equivalence: complex.to_homology(), complex, basis: Memo::new() };
    Ok(Hom { source: source.clone(), target: target.clone(), solved: Arc::new(solved), basis: Memo::new() })
}

/// `Extⁿ(A, B) = Hom(A, B[n])`.
pub fn ext<F: Field, T>(source: &Derived<F, T>, target: &Derived<F, T>, n: Degree) -> Result<Hom<F, T>> {
    hom(source, &target.shifted(n)?)
}

/// The dimension of `Hom(A, B[n])` for every `n`, without any basis.
#[apply(shared)]
pub fn hom_dimensions<F: Field, T>(source: &Derived<F, T>, target: &Derived<F, T>) -> Result<GradedDimension> {
    let HomComplex { grading, d, .. } = HomComplex::new(source, target, HomComplex::<F>::ALL)?;
    Ok(homology(&grading, &d))
}

/// A linear condition on an unknown morphism `x`: that `map(x)` is `value`.
pub(crate) type Condition<'a, F, T, U> = (&'a dyn Fn(&Morphism<F, T>) -> Result<Morphism<F, U>>, &'a Morphism<F, U>);

impl<F: Field, T> Hom<F, T> {
    /// `A`.
    pub fn source(&self) -> &Derived<F, T> {
        &self.source
    }

    /// `B`.
    pub fn target(&self) -> &Derived<F, T> {
        &self.target
    }

    /// The dimension.
    pub fn dimension(&self) -> usize {
        self.solved.equivalence.grading.range(0).len()
    }

    /// A basis. In a large space, the matrix of each morphism is written out when it is first used.
    pub fn basis(&self) -> &[Morphism<F, T>] {
        self.basis.get_or_compute(|| {
            let morphism = |matrix| Morphism::class(ChainMap::deferred(&self.source, &self.target, matrix));
            self.matrices().iter().map(morphism).collect()
        })
    }

    /// The morphisms of the basis.
    pub fn iter(&self) -> std::slice::Iter<'_, Morphism<F, T>> {
        self.basis().iter()
    }

    fn matrices(&self) -> &[Deferred<F>] {
        self.solved.basis.get_or_compute(|| self.find_matrices())
    }

    #[apply(shared)]
    fn find_matrices(&self) -> Vec<Deferred<F>> {
        let maps = self.solved.complex.include(&self.solved.equivalence.representatives(0));
        let (count, columns) = (self.dimension(), self.source.len());
        match plan::basis(count, maps.rows(), maps.size()) {
            BasisRoute::Entries => maps.to_listed_maps(count, columns),
            BasisRoute::Matrices => {
                maps.to_maps(count, columns).into_iter().map(|matrix| Deferred::Written(Arc::new(matrix))).collect()
            }
        }
    }

    /// The morphism with these coordinates in the basis. In a large space this does not form the basis.
    pub fn morphism(&self, coordinates: &[F]) -> Result<Morphism<F, T>> {
        check_shape(|| "the coordinates in Hom".into(), (self.dimension(), 1), (coordinates.len(), 1))?;
        let has_matrices =
            self.solved.basis.if_known().is_some_and(|basis| matches!(basis[..], [Deferred::Written(_), ..]));
        let matrix = match plan::combination(self.dimension(), has_matrices) {
            CombinationRoute::HomComplex => self.matrix_without_the_basis(coordinates),
            CombinationRoute::Basis => {
                let terms = coordinates.iter().cloned().zip(self.matrices().iter().map(|matrix| &**matrix.get()));
                Matrix::combination((self.target.len(), self.source.len()), terms)
            }
        };
        Ok(Morphism::trusted(&self.source, &self.target, matrix))
    }

    #[apply(shared)]
    fn matrix_without_the_basis(&self, coordinates: &[F]) -> Matrix<F> {
        let mut column = Matrix::zero(0, 1);
        coordinates.iter().for_each(|coordinate| column.push_dense([coordinate.clone()]));
        self.solved.complex.include(&self.solved.equivalence.with_coordinates(0, &column)).to_map(self.source.len())
    }

    /// The coordinates of a morphism in the basis.
    #[apply(shared)]
    pub fn coordinates(&self, morphism: &Morphism<F, T>) -> Result<Vec<F>> {
        Ok(self.columns(std::slice::from_ref(morphism))?.transpose().to_rows().swap_remove(0))
    }

    /// `Hom(A[n], B[n])`, with the shifted basis. It costs no new elimination.
    pub fn shift(&self, n: i32) -> Self {
        budget::or_refuse(self.shifted(n.into()))
    }

    pub(crate) fn shifted(&self, n: Degree) -> Result<Self> {
        let (source, target) = (self.source.shifted(n)?, self.target.shifted(n)?);
        Ok(Hom { source, target, solved: self.solved.clone(), basis: Memo::new() })
    }

    /// Composition `Hom(A, B) ⊗ Hom(B, C) → Hom(A, C)` as a matrix, in the bases that [`hom`] gives.
    /// The `i`-th morphism here followed by the `j`-th of `next` is column `i · next.dimension() + j`.
    ///
    /// ```
    /// use posheaf::{Derived, Rational, SimplicialComplex, ext};
    /// let k = Derived::<Rational>::constant(&SimplicialComplex::torus(2, 3)?);
    /// let h1 = ext(&k, &k, 1)?;
    /// assert_eq!(h1.composition(&h1.shift(1))?.rank(), 1); // the cup product
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    pub fn composition(&self, next: &Self) -> Result<Matrix<F>> {
        check_fit(self.target == next.source, "the first Hom must end where the second starts")?;
        self.composition_in(next, &hom(&self.source, &next.target)?)
    }

    /// [`Self::composition`], given `Hom(A, C)`.
    #[apply(shared)]
    pub(crate) fn composition_in(&self, next: &Self, space: &Self) -> Result<Matrix<F>> {
        let width = self.dimension().saturating_mul(next.dimension());
        limits::check("the number of products", width, limits::GENERATORS)?;
        // The entries of all of `next` by their column, so that the work follows the non-zero terms.
        let entries = next.matrices().iter().zip(0..).flat_map(|(g, j)| g.get().entries().map(move |entry| (j, entry)));
        let entries: Vec<(u32, (usize, usize, &F))> = entries.collect();
        let by_column: Lists = Lists::group(self.target.len(), entries.iter().map(|entry| entry.1.1 as u32).zip(0..));
        // The products are projected in batches, since each pass over the equivalence has a fixed cost and each product
        // takes memory.
        let Solved { complex, equivalence, .. } = &*space.solved;
        let (mut batches, mut terms, mut columns) = (Vec::new(), Vec::new(), 0);
        for (i, f) in self.matrices().iter().enumerate() {
            for (middle, source, value) in f.get().entries() {
                budget::step(8 * by_column[middle].len());
                budget::reserve(&mut terms, by_column[middle].len());
                for &(j, (target, _, other)) in by_column[middle].iter().map(|&at| &entries[at as usize]) {
                    let (left, right) = (Generator::at(source), Generator::at(columns + j.index()));
                    terms.push((target, Term { left, right, value: other.clone() * value.clone() }));
                }
            }
            columns += next.dimension();
            if terms.len() > complex.d.size() + next.target.d().size() || i + 1 == self.dimension() {
                let products = Forms::from_terms(next.target.len(), std::mem::take(&mut terms));
                batches.push(equivalence.coordinates(0, complex.project(&products, columns)).transpose());
                columns = 0;
            }
        }
        Ok(Matrix::stack(space.dimension(), batches).transpose())
    }

    /// The coordinates of each morphism, as a column.
    #[apply(shared)]
    pub(crate) fn columns(&self, morphisms: &[Morphism<F, T>]) -> Result<Matrix<F>> {
        let belongs = |f: &Morphism<F, T>| *f.source() == self.source && *f.target() == self.target;
        check_fit(morphisms.iter().all(belongs), "the morphism must have the source and target of this Hom")?;
        let matrices: Vec<&Matrix<F>> = morphisms.iter().map(|f| &**f.matrix()).collect();
        let vectors = self.solved.complex.project(&Forms::of_maps(self.target.len(), &matrices), matrices.len());
        Ok(self.solved.equivalence.coordinates(0, vectors))
    }

    /// A morphism that meets all the conditions in D^b, if there is one.
    pub(crate) fn solve<U>(&self, conditions: &[Condition<'_, F, T, U>]) -> Result<Option<Morphism<F, T>>> {
        let mut blocks = Vec::new();
        for &(map, value) in conditions {
            let morphisms = self.basis().iter().map(map).chain([Ok(value.clone())]).collect::<Result<Vec<_>>>()?;
            blocks.push(hom(value.source(), value.target())?.columns(&morphisms)?);
        }
        let (n, system) = (self.dimension(), Matrix::stack(self.dimension() + 1, blocks));
        let solution = system.block(0..system.rows(), 0..n).solve_right(&system.block(0..system.rows(), n..n + 1));
        solution.map(|x| self.morphism(&x.transpose().to_rows()[0])).transpose()
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// An `x` with `g ∘ x = self` in D^b, or `None` if there is none.
    pub fn lift_through(&self, g: &Self) -> Result<Option<Self>> {
        check_fit(self.target() == g.target(), "to solve g∘x = f, the two must have one target")?;
        hom(self.source(), g.source())?.solve(&[(&|x| x.then(g), self)])
    }

    /// An `x` with `x ∘ g = self` in D^b, or `None` if there is none.
    pub fn extend_along(&self, g: &Self) -> Result<Option<Self>> {
        check_fit(self.source() == g.source(), "to solve x∘g = f, the two must have one source")?;
        hom(g.target(), self.target())?.solve(&[(&|x| g.then(x), self)])
    }
}

/// A morphism of the basis. As for any slice, an index past the dimension panics; `basis().get(i)` does not.
impl<F: Field, T> Index<usize> for Hom<F, T> {
    type Output = Morphism<F, T>;

    fn index(&self, i: usize) -> &Morphism<F, T> {
        &self.basis()[i]
    }
}

impl<'a, F: Field, T> IntoIterator for &'a Hom<F, T> {
    type Item = &'a Morphism<F, T>;
    type IntoIter = std::slice::Iter<'a, Morphism<F, T>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<F: Field, T> IntoIterator for Hom<F, T> {
    type Item = Morphism<F, T>;
    type IntoIter = std::vec::IntoIter<Morphism<F, T>>;

    fn into_iter(self) -> Self::IntoIter {
        Vec::from(self.basis()).into_iter()
    }
}

impl<F: Field, T> fmt::Display for Hom<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Hom of dimension {} over {}", self.dimension(), F::name())
    }
}

untagged_traits!([F: Field, T] Hom<F, T> { source, target, solved, basis });
