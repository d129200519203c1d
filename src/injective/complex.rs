//! Complexes of labeled matrices.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use super::labeled::{check_order, label_ids};
use super::{Equivalence, Generator, Grading, LabeledMatrix, invariants};
use crate::error::{check_fit, check_shape};
use crate::field::sharing::{apply, convertible, shared};
use crate::linalg::{Id, Lists, indices, indices_where};
use crate::memo::Memo;
use crate::poset::{ElementId, Side};
use crate::{Degree, Element, ElementName, Error, Field, GradedDimension, Matrix, Poset, Result, budget, limits};

/// A bounded complex of injective sheaves, as labeled matrices with `d² = 0`. It need not be
/// minimal: [`peel`](Self::peel) makes it an object of D^b. Cloning is cheap.
///
/// `==` compares labels and entries, which is much stronger than being isomorphic.
///
/// ```
/// use posheaf::{Gf2, InjectiveComplex, Poset, Rational};
/// let (point, terms) = (Poset::point(), [(0, ["*"]), (1, ["*"])]);
/// assert!(InjectiveComplex::<Rational>::new(&point, terms, [(0, [[2]])])?.peel().is_zero());
/// assert!(InjectiveComplex::<Gf2>::new(&point, terms, [(0, [[2]])])?.is_minimal());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
#[apply(convertible)]
pub struct InjectiveComplex<F: Field> {
    poset: Poset,
    /// The label of each [`Generator`].
    labels: Arc<[ElementId]>,
    grading: Arc<Grading>,
    /// One square matrix for all degrees.
    d: Arc<Matrix<F>>,
    /// The equivalence with the hypercohomology. It is kept, since each degree of a basis or of an induced map needs
    /// it.
    pub(super) to_hypercohomology: Arc<Memo<Equivalence<F>>>,
}

impl<F: Field> InjectiveComplex<F> {
    /// The complex with these labels in each degree, and these matrices, each by the degree that it
    /// leaves. What is left out is zero.
    pub fn new(
        poset: &Poset,
        terms: impl IntoIterator<Item = (Degree, impl IntoIterator<Item = impl ElementName>)>,
        differentials: impl IntoIterator<Item = (Degree, impl Into<Matrix<F>>)>,
    ) -> Result<Self> {
        let mut terms = terms.into_iter().map(|(degree, names)| (degree, label_ids(poset, names)));
        let (labels, grading) = by_degree(&mut terms)?;
        let d = graded_matrix(&grading, &grading, 1, differentials)?;
        Self::checked(poset, labels, grading, d)
    }

    /// The complex of these labeled matrices, the first of which leaves degree `start`.
    pub fn from_matrices(start: Degree, matrices: &[LabeledMatrix<F>]) -> Result<Self> {
        limits::check_degree(start)?;
        let first = matrices.first().ok_or(Error::Missing { what: "the first matrix".to_owned() })?;
        for pair in matrices.windows(2) {
            pair[0].poset().check_same(pair[1].poset(), "the matrices")?;
            check_fit(
                pair[0].rows == pair[1].columns,
                "each matrix's columns must be labeled as the rows of the one before",
            )?;
        }
        let terms = [first.column_labels()].into_iter().chain(matrices.iter().map(LabeledMatrix::row_labels));
        Self::new(first.poset(), (start..).zip(terms), (start..).zip(matrices.iter().map(LabeledMatrix::matrix)))
    }

    /// Checks the labels and `d² = 0`, for a `d` that raises degrees by one.
    #[apply(shared)]
    pub(crate) fn checked(poset: &Poset, labels: Vec<ElementId>, grading: Grading, d: Matrix<F>) -> Result<Self> {
        check_order(poset, &labels, &labels, &d)?;
        if let Some((i, j, _)) = d.times(&d).entries().next() {
            return Err(Error::NotAComplex { degree: grading.degree(j), element: poset.name(labels[i]) });
        }
        Ok(Self::trusted(poset, labels, grading, d))
    }

    /// The complex of parts that are known to make one. Debug builds check that.
    pub(crate) fn trusted(
        poset: &Poset,
        labels: impl Into<Arc<[ElementId]>>,
        grading: impl Into<Arc<Grading>>,
        d: impl Into<Arc<Matrix<F>>>,
    ) -> Self {
        let complex = Self::from_parts(poset, labels.into(), grading.into(), d.into());
        budget::or_refuse(complex.grading.check());
        debug_assert!(invariants::is_complex(poset, (&complex.labels, &complex.grading), &complex.d));
        complex
    }

    fn from_parts(poset: &Poset, labels: Arc<[ElementId]>, grading: Arc<Grading>, d: Arc<Matrix<F>>) -> Self {
        InjectiveComplex { poset: poset.clone(), labels, grading, d, to_hypercohomology: Arc::new(Memo::new()) }
    }

    /// The complex of generators that come in any order. Also gives the index that each had, in their new order.
    pub(crate) fn sorted(
        poset: &Poset,
        labels: &[ElementId],
        degrees: &[Degree],
        d: Matrix<F>,
    ) -> (Self, Vec<Generator>) {
        let (grading, order) = Grading::sort(degrees);
        (Self::in_order(poset, labels, grading, &order, d), order)
    }

    /// The complex of generators that `order` sorts by degree. `grading` is that of the sorted generators.
    pub(super) fn in_order(
        poset: &Poset,
        labels: &[ElementId],
        grading: Grading,
        order: &[impl Id],
        d: Matrix<F>,
    ) -> Self {
        let d = if order.is_sorted() { d } else { d.select(order, order) };
        let labels: Vec<ElementId> = order.iter().map(|old| labels[old.index()]).collect();
        Self::trusted(poset, labels, grading, d)
    }

    /// The complex with no terms.
    pub fn zero(poset: &Poset) -> Self {
        Self::trusted(poset, [], Grading::default(), Matrix::default())
    }

    /// The poset that it lives on.
    pub fn poset(&self) -> &Poset {
        &self.poset
    }

    /// Whether it has no terms.
    pub fn is_zero(&self) -> bool {
        self.labels.is_empty()
    }

    /// The number of indecomposable injective summands in each degree.
    pub fn generators(&self) -> GradedDimension {
        self.grading.dimensions()
    }

    /// The `x` of each summand `[x]` in a degree.
    pub fn labels(&self, degree: Degree) -> Vec<Element> {
        self.labels[self.grading.range(degree)].iter().map(|&x| self.poset.at(x)).collect()
    }

    /// The differential that leaves a degree.
    pub fn differential(&self, degree: Degree) -> LabeledMatrix<F> {
        self.block(&self.d, self, degree, 1)
    }

    /// Whether no non-zero entry has equal row and column labels.
    pub fn is_minimal(&self) -> bool {
        self.d.support().all(|(row, column)| self.label(row) != self.label(column))
    }

    /// `A[n]`, with `A[n]^d = A^(d+n)` and the differential times `(−1)^n`.
    pub fn shift(&self, n: i32) -> Self {
        self.shifted(n.into())
    }

    /// The same complex in another basis of one degree, where `change` is the identity written from
    /// the old basis to the new.
    pub fn change_basis(&self, degree: Degree, change: &LabeledMatrix<F>) -> Result<Self> {
        let range = self.grading.range(degree);
        self.poset.check_same(change.poset(), "the complex and the change of basis")?;
        check_fit(
            change.columns == self.labels[range.clone()],
            "a change of basis must have the labels of its degree on its columns",
        )?;
        let inverse = change.inverse().ok_or(Error::NotInvertible { what: "the change of basis" })?;
        let whole = |block: &Matrix<F>| {
            Matrix::diagonal([Matrix::identity(range.start), block.clone(), Matrix::identity(self.len() - range.end)])
        };
        let labels = [&self.labels[..range.start], &change.rows, &self.labels[range.end..]].concat();
        Ok(Self::trusted(
            &self.poset,
            labels,
            self.grading.clone(),
            whole(change.matrix()).times(&self.d).times(&whole(inverse.matrix())),
        ))
    }

    /// The alternating sum of the dimensions of the hypercohomology.
    pub fn euler_characteristic(&self) -> i64 {
        self.generators().euler_characteristic()
    }

    pub(crate) fn len(&self) -> usize {
        self.labels.len()
    }

    pub(crate) fn label_ids(&self) -> &[ElementId] {
        &self.labels
    }

    #[inline]
    pub(crate) fn label(&self, generator: Generator) -> ElementId {
        self.labels[generator.index()]
    }

    #[inline]
    pub(crate) fn degree(&self, generator: Generator) -> Degree {
        self.grading.degree(generator.index())
    }

    pub(crate) fn grading(&self) -> &Grading {
        &self.grading
    }

    pub(crate) fn d(&self) -> &Arc<Matrix<F>> {
        &self.d
    }

    /// The block of a graded map to `target` that leaves `degree` and raises it by `step`.
    pub(crate) fn block(&self, matrix: &Matrix<F>, target: &Self, degree: Degree, step: Degree) -> LabeledMatrix<F> {
        let (rows, columns) = (target.grading.range(degree.saturating_add(step)), self.grading.range(degree));
        LabeledMatrix::trusted(
            &self.poset,
            target.labels[rows.clone()].to_vec(),
            self.labels[columns.clone()].to_vec(),
            matrix.block(rows, columns),
        )
    }

    /// `A[n]`, for `|n|` within the ceiling on degrees.
    pub(crate) fn checked_shifted(&self, n: Degree) -> Result<Self> {
        let grading = Arc::new(self.grading.shift(n));
        grading.check()?;
        let keeps_signs = n % 2 == 0 || F::characteristic() == 2;
        let d = if keeps_signs { self.d.clone() } else { Arc::new(Matrix::clone(&self.d).negated()) };
        Ok(Self::from_parts(&self.poset, self.labels.clone(), grading, d))
    }

    pub(crate) fn shifted(&self, n: Degree) -> Self {
        budget::or_refuse(self.checked_shifted(n))
    }

    /// The same matrices with the label `x` changed to `label(x)`, for a monotone `label`.
    pub(crate) fn relabeled(&self, poset: &Poset, label: impl Fn(ElementId) -> ElementId) -> Self {
        let labels: Vec<ElementId> = self.labels.iter().map(|&x| label(x)).collect();
        Self::trusted(poset, labels, self.grading.clone(), self.d.clone())
    }

    /// For each element, the generators labeled at or above it: the basis of its stalk.
    pub(crate) fn above(&self) -> Lists<ElementId, Generator> {
        self.poset().labeled_lists(self.label_ids(), Side::Above)
    }

    pub(crate) fn labeled_in(&self, set: impl Fn(ElementId) -> bool) -> Vec<Generator> {
        indices_where(self.len(), |generator| set(self.label(generator)))
    }

    /// The part on some ascending generators, whose labels are a locally closed set.
    pub(crate) fn part(&self, chosen: &[Generator]) -> Self {
        self.with_generators(chosen, self.d.select(chosen, chosen))
    }

    /// The part on the generators whose `new_labels` in `poset` are not `NONE`, and the list of those generators.
    pub(crate) fn relabeled_part(&self, poset: &Poset, new_labels: &[ElementId]) -> (Self, Vec<Generator>) {
        let chosen = self.labeled_in(|x| new_labels[x.index()] != ElementId::NONE);
        (self.part(&chosen).relabeled(poset, |x| new_labels[x.index()]), chosen)
    }

    pub(crate) fn with_generators(&self, chosen: &[Generator], d: impl Into<Arc<Matrix<F>>>) -> Self {
        let labels: Vec<ElementId> = chosen.iter().map(|&generator| self.label(generator)).collect();
        Self::trusted(&self.poset, labels, self.grading.select(chosen), d)
    }

    /// The transposed matrices, in the negated degrees, on `opposite`. Read as projectives, that is
    /// the linear dual. Generators come in reverse order, so doing it twice gives the complex back.
    pub(crate) fn transposed(&self, opposite: &Poset) -> Self {
        let labels: Vec<ElementId> = self.labels.iter().rev().map(|&x| self.poset.opposite_id(x)).collect();
        let grading = Grading::new(self.grading.iter().rev().map(|(degree, range)| (-degree, range.len())));
        Self::trusted(opposite, labels, grading, self.d.antitranspose())
    }

    pub(crate) fn with_differential(&self, d: Matrix<F>) -> Self {
        Self::trusted(&self.poset, self.labels.clone(), self.grading.clone(), d)
    }

    /// Whether this format prints a summary in place of the matrices.
    pub(super) fn is_summarised(&self, f: &fmt::Formatter<'_>) -> bool {
        let widest = self.grading.iter().map(|(_, range)| range.len()).max().unwrap_or(0);
        widest.max(self.len().div_ceil(3)) > crate::text::shown(f)
    }

    /// A summary such as `31 generators in degrees 0 to 2`.
    pub(super) fn summary(&self) -> String {
        let generators = crate::counted(self.len(), "generator");
        match self.grading.extremes().collect::<Vec<_>>()[..] {
            [lowest, highest] if lowest < highest => format!("{generators} in degrees {lowest} to {highest}"),
            [degree, ..] => format!("{generators} in degree {degree}"),
            [] => generators,
        }
    }

    /// Writes the terms and the non-zero matrices, a line or table for each, or else a summary.
    #[apply(shared)]
    pub(crate) fn write_terms(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_summarised(f) {
            return write!(f, " on {}, with {}", crate::counted(self.poset.len(), "element"), self.summary());
        }
        for (degree, range) in self.grading.iter() {
            write!(f, "\ndegree {degree}, {}: ", crate::counted(range.len(), "generator"))?;
            crate::write_list(f, self.labels[range].iter().map(|&x| format!("[{}]", self.poset.name(x))), " ⊕ ")?;
        }
        for (degree, d) in self.grading.iter().map(|(degree, _)| (degree, self.differential(degree))) {
            if !d.matrix().is_zero() {
                write!(f, "\nd^{degree}:")?;
                d.write_table(f)?;
            }
        }
        Ok(())
    }
}

/// The labels of terms that are given in any order, or the first fault among them.
fn by_degree(terms: &mut dyn Iterator<Item = (Degree, Result<Vec<ElementId>>)>) -> Result<(Vec<ElementId>, Grading)> {
    let mut sorted = BTreeMap::new();
    for (degree, labels) in terms {
        limits::check_degree(degree)?;
        if sorted.insert(degree, labels?).is_some() {
            return Err(Error::Repeated { what: format!("the term in degree {degree}") });
        }
    }
    let grading = Grading::new(sorted.iter().map(|(&degree, labels)| (degree, labels.len())));
    Ok((sorted.into_values().flatten().collect(), grading))
}

/// One matrix from blocks that raise degrees by `step`, each given by the degree that it leaves.
pub(super) fn graded_matrix<F: Field>(
    source: &Grading,
    target: &Grading,
    step: Degree,
    blocks: impl IntoIterator<Item = (Degree, impl Into<Matrix<F>>)>,
) -> Result<Matrix<F>> {
    place_blocks(source, target, step, blocks.into_iter().map(|(degree, block)| (degree, block.into())).collect())
}

#[apply(shared)]
fn place_blocks<F: Field>(
    source: &Grading,
    target: &Grading,
    step: Degree,
    blocks: Vec<(Degree, Matrix<F>)>,
) -> Result<Matrix<F>> {
    let mut placed = BTreeMap::new();
    for (degree, block) in blocks {
        limits::check_degree(degree)?;
        let what = || format!("the matrix from degree {degree}");
        check_shape(what, (target.range(degree + step).len(), source.range(degree).len()), block.shape())?;
        if placed.insert(degree, block).is_some() {
            return Err(Error::Repeated { what: what() });
        }
    }
    let generators: Vec<Generator> = indices(0..source.len().max(target.len()));
    let blocks = placed.iter().map(|(&degree, block)| {
        block.placed(&generators[target.range(degree + step)], &generators[source.range(degree)])
    });
    Ok(Matrix::scatter(target.len(), source.len(), blocks))
}

impl<F: Field> PartialEq for InjectiveComplex<F> {
    fn eq(&self, other: &Self) -> bool {
        let same_d = || Arc::ptr_eq(&self.d, &other.d) || self.d == other.d;
        self.grading == other.grading && self.labels == other.labels && self.poset == other.poset && same_d()
    }
}

impl<F: Field> Eq for InjectiveComplex<F> {}

/// The terms and matrices, or a summary of a large one; `{:#}` prints all of them.
impl<F: Field> fmt::Display for InjectiveComplex<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}complex of injectives over {}", if self.is_zero() { "zero " } else { "" }, F::name())?;
        self.write_terms(f)
    }
}

crate::debug_as_display!([F: Field] InjectiveComplex<F>);
