//! Graded maps between complexes of injectives, and the two kinds that are checked: chain maps and
//! homotopies.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use super::complex::graded_matrix;
use super::labeled::check_order;
use super::{InjectiveComplex, LabeledMatrix, invariants};
use crate::error::check_fit;
use crate::field::sharing::{apply, convertible, shared};
use crate::field::sign;
use crate::linalg::Deferred;
use crate::operators::{checked_operator, linear_operators, owned_negation};
use crate::{Degree, Error, Field, Matrix, Result, limits};

/// Labeled matrices `A^d → B^(d+n)` for a degree `n`, with no condition on them.
#[derive(Clone, PartialEq, Eq)]
#[apply(convertible)]
pub struct GradedMap<F: Field> {
    source: InjectiveComplex<F>,
    target: InjectiveComplex<F>,
    degree: Degree,
    matrix: Deferred<F>,
}

impl<F: Field> GradedMap<F> {
    /// The map with these matrices, each by the degree that it leaves. Those left out are zero.
    pub fn new(
        source: &InjectiveComplex<F>,
        target: &InjectiveComplex<F>,
        degree: Degree,
        components: impl IntoIterator<Item = (Degree, impl Into<Matrix<F>>)>,
    ) -> Result<Self> {
        source.poset().check_same(target.poset(), "the source and target of the map")?;
        limits::check_degree(degree)?;
        let matrix = graded_matrix(source.grading(), target.grading(), degree, components)?;
        check_order(source.poset(), target.label_ids(), source.label_ids(), &matrix)?;
        Ok(Self::trusted(source, target, degree, matrix))
    }

    pub(crate) fn trusted(
        source: &InjectiveComplex<F>,
        target: &InjectiveComplex<F>,
        degree: Degree,
        matrix: impl Into<Arc<Matrix<F>>>,
    ) -> Self {
        let map = GradedMap {
            source: source.clone(),
            target: target.clone(),
            degree,
            matrix: Deferred::Written(matrix.into()),
        };
        debug_assert!(invariants::is_graded_map(
            source.poset(),
            (source.label_ids(), source.grading()),
            (target.label_ids(), target.grading()),
            degree,
            map.matrix()
        ));
        map
    }

    /// The domain.
    pub fn source(&self) -> &InjectiveComplex<F> {
        &self.source
    }

    /// The codomain.
    pub fn target(&self) -> &InjectiveComplex<F> {
        &self.target
    }

    /// By how much it raises degrees.
    pub fn degree(&self) -> Degree {
        self.degree
    }

    /// The matrix that leaves a degree.
    pub fn component(&self, degree: Degree) -> LabeledMatrix<F> {
        self.source.block(self.matrix(), &self.target, degree, self.degree)
    }

    /// Whether every entry is zero.
    pub fn is_zero(&self) -> bool {
        self.matrix().is_zero()
    }

    /// `next ∘ self`. The degrees add.
    pub fn then(&self, next: &Self) -> Result<Self> {
        check_fit(self.target == next.source, "the first must end where the second starts")?;
        limits::check_degree(self.degree + next.degree)?;
        Ok(Self::trusted(&self.source, &next.target, self.degree + next.degree, next.matrix().times(self.matrix())))
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        check_fit(self.is_parallel(other), "summands must have one source, one target and one degree")?;
        Ok(self.with_matrix(self.matrix().plus(other.matrix())))
    }

    /// The multiple by a scalar.
    pub fn scale(&self, scalar: &F) -> Self {
        self.with_matrix(self.matrix().scale(scalar))
    }

    /// `Df = d∘f − (−1)^n f∘d`, for `f` of degree `n`.
    pub fn differential(&self) -> Self {
        let d_after = self.target.d().times(self.matrix());
        let d_before = self.matrix().times(self.source.d());
        let matrix = d_after.plus_multiple(&sign(self.degree + 1), &d_before);
        Self::trusted(&self.source, &self.target, self.degree + 1, matrix)
    }

    pub(crate) fn is_parallel(&self, other: &Self) -> bool {
        self.degree == other.degree && self.source == other.source && self.target == other.target
    }

    pub(crate) fn matrix(&self) -> &Arc<Matrix<F>> {
        self.matrix.get()
    }

    fn with_matrix(&self, matrix: Matrix<F>) -> Self {
        Self::trusted(&self.source, &self.target, self.degree, matrix)
    }

    /// The *top*: the entries with equal labels. The top of a composite is the product of the tops, and an endomorphism
    /// whose top is zero is nilpotent.
    pub(crate) fn top(&self) -> Matrix<F> {
        self.matrix().filter(|i, j| self.target.label_ids()[i] == self.source.label_ids()[j])
    }

    #[apply(shared)]
    pub(crate) fn write(&self, f: &mut fmt::Formatter<'_>, kind: &str) -> fmt::Result {
        write!(f, "{}{kind} over {}", if self.is_zero() { "zero " } else { "" }, F::name())?;
        if self.source.is_summarised(f) || self.target.is_summarised(f) {
            write!(f, ", from {} to {}", self.source.summary(), self.target.summary())?;
            // The first entry is enough to tell most maps between two complexes apart.
            let Some((row, column, value)) = self.matrix().entries().next() else { return Ok(()) };
            let [from, to] = [self.source.label_ids()[column], self.target.label_ids()[row]];
            let (from, to) = (self.source.poset().name(from), self.source.poset().name(to));
            return write!(
                f,
                "; non-zero entries: {}, the first being {value} from [{from}] to [{to}]",
                self.matrix().len()
            );
        }
        for (degree, component) in self.source.grading().iter().map(|(degree, _)| (degree, self.component(degree))) {
            if !component.matrix().is_zero() {
                write!(f, "\nfrom degree {degree}:")?;
                component.write_table(f)?;
            }
        }
        Ok(())
    }
}

impl<F: Field> fmt::Display for GradedMap<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, &format!("map of degree {}", self.degree))
    }
}

crate::debug_as_display!([F: Field] GradedMap<F>);

/// A graded map of degree 0 that commutes with the differentials. It dereferences to [`GradedMap`].
/// `==` compares entries; [`homotopy_to`](Self::homotopy_to) compares up to homotopy.
#[derive(Clone, PartialEq, Eq)]
#[apply(convertible)]
pub struct ChainMap<F: Field>(GradedMap<F>);

impl<F: Field> ChainMap<F> {
    /// The chain map with these matrices, each by its degree. Those left out are zero.
    pub fn new(
        source: &InjectiveComplex<F>,
        target: &InjectiveComplex<F>,
        components: impl IntoIterator<Item = (Degree, impl Into<Matrix<F>>)>,
    ) -> Result<Self> {
        GradedMap::new(source, target, 0, components)?.try_into()
    }

    pub(crate) fn trusted(
        source: &InjectiveComplex<F>,
        target: &InjectiveComplex<F>,
        matrix: impl Into<Arc<Matrix<F>>>,
    ) -> Self {
        let map = GradedMap::trusted(source, target, 0, matrix);
        debug_assert!(invariants::commutes(source.d(), target.d(), map.matrix()));
        ChainMap(map)
    }

    /// A chain map whose matrix may be written out later. Debug builds check it only if it is written out already.
    pub(crate) fn deferred(source: &InjectiveComplex<F>, target: &InjectiveComplex<F>, matrix: &Deferred<F>) -> Self {
        if let Deferred::Written(matrix) = matrix {
            return Self::trusted(source, target, matrix.clone());
        }
        ChainMap(GradedMap { source: source.clone(), target: target.clone(), degree: 0, matrix: matrix.clone() })
    }

    /// The identity.
    pub fn identity(complex: &InjectiveComplex<F>) -> Self {
        Self::trusted(complex, complex, Matrix::identity(complex.len()))
    }

    /// The zero map.
    pub fn zero(source: &InjectiveComplex<F>, target: &InjectiveComplex<F>) -> Result<Self> {
        Self::new(source, target, std::iter::empty::<(Degree, Matrix<F>)>())
    }

    /// `next ∘ self`.
    pub fn then(&self, next: &Self) -> Result<Self> {
        self.0.then(next).map(ChainMap)
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        self.0.add(other).map(ChainMap)
    }

    /// The difference.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.add(&other.scale(&-F::one()))
    }

    /// The multiple by a scalar.
    pub fn scale(&self, scalar: &F) -> Self {
        ChainMap(self.0.scale(scalar))
    }

    /// `f[n]: A[n] → B[n]`, which has the same matrices.
    pub fn shift(&self, n: i32) -> Self {
        self.shifted(n.into())
    }

    pub(crate) fn shifted(&self, n: Degree) -> Self {
        ChainMap(GradedMap { source: self.source.shifted(n), target: self.target.shifted(n), ..self.0.clone() })
    }
}

/// A graded map of degree `n` with `Df = 0` is a chain map `A → B[n]`.
impl<F: Field> TryFrom<GradedMap<F>> for ChainMap<F> {
    type Error = Error;

    fn try_from(map: GradedMap<F>) -> Result<Self> {
        if let Some((i, j, _)) = map.differential().matrix().entries().next() {
            let element = map.target.poset().name(map.target.label_ids()[i]);
            return Err(Error::NotAChainMap { degree: map.source.grading().degree(j), element });
        }
        Ok(ChainMap(GradedMap::trusted(&map.source, &map.target.checked_shifted(map.degree)?, 0, map.matrix().clone())))
    }
}

impl<F: Field> Deref for ChainMap<F> {
    type Target = GradedMap<F>;

    fn deref(&self) -> &GradedMap<F> {
        &self.0
    }
}

impl<F: Field> fmt::Display for ChainMap<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, "chain map")
    }
}

crate::debug_as_display!([F: Field] ChainMap<F>);

/// A graded map `h` of degree −1 with `start − end = d∘h + h∘d`. It dereferences to [`GradedMap`].
#[derive(Clone, PartialEq, Eq)]
#[apply(convertible)]
pub struct Homotopy<F: Field> {
    pub(crate) start: ChainMap<F>,
    pub(crate) end: ChainMap<F>,
    pub(crate) map: GradedMap<F>,
}

impl<F: Field> Homotopy<F> {
    /// The homotopy `map` between two chain maps, if it multiplies out.
    pub fn new(start: &ChainMap<F>, end: &ChainMap<F>, map: GradedMap<F>) -> Result<Self> {
        check_fit(map.differential() == start.sub(end)?.0, "d∘h + h∘d must be the difference of the two chain maps")?;
        Ok(Homotopy { start: start.clone(), end: end.clone(), map })
    }

    /// The first of the two chain maps.
    pub fn start(&self) -> &ChainMap<F> {
        &self.start
    }

    /// The second of the two chain maps.
    pub fn end(&self) -> &ChainMap<F> {
        &self.end
    }
}

impl<F: Field> Deref for Homotopy<F> {
    type Target = GradedMap<F>;

    fn deref(&self) -> &GradedMap<F> {
        &self.map
    }
}

impl<F: Field> fmt::Display for Homotopy<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, "homotopy")
    }
}

crate::debug_as_display!([F: Field] Homotopy<F>);

linear_operators!([F: Field] GradedMap<F>, |after, before| before.then(after));
checked_operator!(owned [F: Field] GradedMap<F>, Mul mul);
owned_negation!([F: Field] GradedMap<F>);

linear_operators!([F: Field] ChainMap<F>, |after, before| before.then(after));
checked_operator!(owned [F: Field] ChainMap<F>, Mul mul);
owned_negation!([F: Field] ChainMap<F>);

/// A lift `φ` of a chain map `f`, and an `h` with `f − φ∘ε = d∘h + h∘d`.
#[apply(convertible)]
pub(crate) struct Lifted<F> {
    pub(crate) map: Matrix<F>,
    pub(crate) homotopy: Matrix<F>,
}
