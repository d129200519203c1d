//! Complexes of labeled matrices.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use super::labeled::{check_order, label_ids};
use super::{Grading, LabeledMatrix, homology};
use crate::error::{check_fit, check_shape};
use crate::linalg::{indices, indices_where, positions};
use crate::{Degree, Element, ElementName, Error, Field, GradedDimension, Matrix, Poset, Result, limits};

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
pub struct InjectiveComplex<F: Field> {
    poset: Poset,
    /// The generators of all degrees are numbered through, by ascending degree.
    labels: Arc<[u32]>,
    grading: Arc<Grading>,
    /// One square matrix for all degrees.
    d: Arc<Matrix<F>>,
}

impl<F: Field> InjectiveComplex<F> {
    /// The complex with these labels in each degree, and these matrices, each by the degree that it
    /// leaves. What is left out is zero.
    pub fn new(
        poset: &Poset,
        terms: impl IntoIterator<Item = (Degree, impl IntoIterator<Item = impl ElementName>)>,
        differentials: impl IntoIterator<Item = (Degree, impl Into<Matrix<F>>)>,
    ) -> Result<Self> {
        let mut labels = BTreeMap::new();
        for (degree, names) in terms {
            limits::check_degree(degree)?;
            if labels.insert(degree, label_ids(poset, names)?).is_some() {
                return Err(Error::Repeated { what: format!("the term in degree {degree}") });
            }
        }
        let grading = Grading::new(labels.iter().map(|(&degree, labels)| (degree, labels.len())));
        let d = graded_matrix(&grading, &grading, 1, differentials)?;
        Self::checked(poset, labels.into_values().flatten().collect(), grading, d)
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

    /// For a `d` that raises degrees by one.
    pub(crate) fn checked(poset: &Poset, labels: Vec<u32>, grading: Grading, d: Matrix<F>) -> Result<Self> {
        check_order(poset, &labels, &labels, &d)?;
        if let Some((i, j, _)) = d.times(&d).entries().next() {
            return Err(Error::NotAComplex { degree: grading.degree(j), element: poset.name(labels[i]) });
        }
        Ok(Self::trusted(poset, labels, grading, d))
    }

    pub(crate) fn trusted(
        poset: &Poset,
        labels: impl Into<Arc<[u32]>>,
        grading: impl Into<Arc<Grading>>,
        d: impl Into<Arc<Matrix<F>>>,
    ) -> Self {
        InjectiveComplex { poset: poset.clone(), labels: labels.into(), grading: grading.into(), d: d.into() }
    }

    /// From generators in any order. Also gives the index that each had, in their new order.
    pub(crate) fn sorted(poset: &Poset, labels: &[u32], degrees: &[Degree], d: Matrix<F>) -> (Self, Vec<u32>) {
        let (grading, order) = Grading::sort(degrees);
        let d = if order.is_sorted() { d } else { d.select(&order, &order) };
        (Self::trusted(poset, order.iter().map(|&i| labels[i as usize]).collect::<Vec<_>>(), grading, d), order)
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
        self.d.pattern().pairs().all(|(i, j)| self.labels[i as usize] != self.labels[j as usize])
    }

    /// `A[n]`, with `A[n]^d = A^(d+n)` and the differential times `(−1)^n`.
    pub fn shift(&self, n: i32) -> Self {
        self.shifted(n.into())
    }

    /// The direct sum. In each degree, the generators of `self` come first.
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        Ok(Self::checked_sum(&self.poset, &[self, other])?.0)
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

    /// The dimensions of the hypercohomology: the cohomology of the matrices without their labels.
    pub fn hypercohomology(&self) -> GradedDimension {
        homology(&self.grading, &self.d)
    }

    /// The alternating sum of the dimensions of the hypercohomology.
    pub fn euler_characteristic(&self) -> i64 {
        self.generators().euler_characteristic()
    }

    pub(crate) fn len(&self) -> usize {
        self.labels.len()
    }

    pub(crate) fn label_ids(&self) -> &[u32] {
        &self.labels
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

    pub(crate) fn shifted(&self, n: Degree) -> Self {
        let d = if n % 2 == 0 || F::characteristic() == 2 {
            self.d.clone()
        } else {
            Arc::new(Matrix::clone(&self.d).negated())
        };
        Self::trusted(&self.poset, self.labels.clone(), self.grading.shift(n), d)
    }

    /// Every degree lowered by one, with no change of sign.
    pub(super) fn lowered(self) -> Self {
        InjectiveComplex { grading: Arc::new(self.grading.shift(1)), ..self }
    }

    pub(crate) fn check_degrees(self) -> Result<Self> {
        self.grading.iter().try_for_each(|(degree, _)| limits::check_degree(degree))?;
        Ok(self)
    }

    /// The same matrices with the label `x` changed to `label(x)`.
    pub(crate) fn relabeled(&self, poset: &Poset, label: impl Fn(u32) -> u32) -> Self {
        Self::trusted(
            poset,
            self.labels.iter().map(|&x| label(x)).collect::<Vec<_>>(),
            self.grading.clone(),
            self.d.clone(),
        )
    }

    pub(crate) fn labeled_in(&self, set: impl Fn(u32) -> bool) -> Vec<u32> {
        indices_where(self.len(), |i| set(self.labels[i]))
    }

    /// The part on some ascending generators, whose labels are a locally closed set.
    pub(crate) fn part(&self, chosen: &[u32]) -> Self {
        self.with_generators(chosen, self.d.select(chosen, chosen))
    }

    pub(crate) fn with_generators(&self, chosen: &[u32], d: impl Into<Arc<Matrix<F>>>) -> Self {
        Self::trusted(
            &self.poset,
            chosen.iter().map(|&i| self.labels[i as usize]).collect::<Vec<_>>(),
            self.grading.select(chosen),
            d,
        )
    }

    /// The transposed matrices, in the negated degrees, on `opposite`. Read as projectives, that is
    /// the linear dual. Generators come in reverse order, so doing it twice gives the complex back.
    pub(crate) fn transposed(&self, opposite: &Poset) -> Self {
        let labels: Vec<u32> = self.labels.iter().rev().map(|&x| self.poset.opposite_id(x)).collect();
        let grading = Grading::new(self.grading.iter().rev().map(|(degree, range)| (-degree, range.len())));
        Self::trusted(opposite, labels, grading, self.d.antitranspose())
    }

    pub(crate) fn checked_sum(poset: &Poset, summands: &[&Self]) -> Result<(Self, Vec<Vec<u32>>)> {
        summands.iter().try_for_each(|summand| poset.check_same(&summand.poset, "the summands"))?;
        limits::check(
            "the number of generators",
            summands.iter().map(|summand| summand.len()).sum(),
            limits::GENERATORS,
        )?;
        limits::check("the number of entries", summands.iter().map(|summand| summand.d.len()).sum(), limits::ENTRIES)?;
        Ok(Self::sum(poset, summands))
    }

    /// The direct sum, and where the generators of each summand lie in it.
    pub(crate) fn sum(poset: &Poset, summands: &[&Self]) -> (Self, Vec<Vec<u32>>) {
        let labels: Vec<u32> = summands.iter().flat_map(|summand| summand.labels.iter().copied()).collect();
        let degrees: Vec<Degree> = summands.iter().flat_map(|summand| summand.grading.degrees()).collect();
        let (sum, order) = Self::sorted(
            poset,
            &labels,
            &degrees,
            Matrix::diagonal(summands.iter().map(|summand| Matrix::clone(&summand.d))),
        );
        let mut places = positions(&order, order.len()).into_iter();
        (sum, summands.iter().map(|summand| places.by_ref().take(summand.len()).collect()).collect())
    }

    pub(crate) fn with_differential(&self, d: Matrix<F>) -> Self {
        InjectiveComplex { d: Arc::new(d), ..self.clone() }
    }

    /// Writes the terms and the non-zero matrices, a line or table for each.
    pub(crate) fn write_terms(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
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

/// One matrix from blocks that raise degrees by `step`, each given by the degree that it leaves.
pub(super) fn graded_matrix<F: Field>(
    source: &Grading,
    target: &Grading,
    step: Degree,
    blocks: impl IntoIterator<Item = (Degree, impl Into<Matrix<F>>)>,
) -> Result<Matrix<F>> {
    let mut placed = BTreeMap::new();
    for (degree, block) in blocks {
        limits::check_degree(degree)?;
        let (rows, columns, block) =
            (indices(target.range(degree + step)), indices(source.range(degree)), block.into());
        let what = || format!("the matrix from degree {degree}");
        check_shape(what, (rows.len(), columns.len()), block.shape())?;
        if placed.insert(degree, (block, rows, columns)).is_some() {
            return Err(Error::Repeated { what: what() });
        }
    }
    Ok(Matrix::scatter(
        target.len(),
        source.len(),
        placed.values().map(|(block, rows, columns)| (block, &rows[..], &columns[..])),
    ))
}

impl<F: Field> PartialEq for InjectiveComplex<F> {
    fn eq(&self, other: &Self) -> bool {
        let same_d = || Arc::ptr_eq(&self.d, &other.d) || self.d == other.d;
        self.grading == other.grading && self.labels == other.labels && self.poset == other.poset && same_d()
    }
}

impl<F: Field> Eq for InjectiveComplex<F> {}

/// The terms and matrices, shortened when large; `{:#}` prints all of them.
impl<F: Field> fmt::Display for InjectiveComplex<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}complex of injectives over {}", if self.is_zero() { "zero " } else { "" }, F::name())?;
        self.write_terms(f)
    }
}

crate::debug_as_display!([F: Field] InjectiveComplex<F>);
