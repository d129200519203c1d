//! What the sweep resolves: a complex of sheaves, seen stalk by stalk.

use super::InjectiveComplex;
use crate::linalg::{Row, RowSum, indices};
use crate::sheaf::labeled_lists;
use crate::{Degree, Field, Matrix, MonotoneMap, Poset, Sheaf, SheafComplex};

/// Appends the ascending basis of the stalk at an element.
type Basis = Box<dyn Fn(u32, &mut Vec<u32>) + Send + Sync>;

/// A complex of sheaves whose stalks take their bases from one numbered set of vectors.
pub(crate) struct Input<F: Field> {
    pub(crate) poset: Poset,
    pub(crate) degrees: Vec<Degree>,
    /// On each stalk, the differential is the submatrix of this.
    pub(crate) d: Matrix<F>,
    pub(crate) basis: Basis,
    pub(crate) restriction: Restriction<F>,
    /// No generator is made below this degree, which truncates.
    pub(crate) lowest: Degree,
    /// Elements where no generator is made, if any.
    pub(crate) frozen: Vec<bool>,
}

/// How the restrictions act on the bases, which decides how much the sweep must do to use a row
/// at an element below its label.
pub(crate) enum Restriction<F: Field> {
    /// Bases shrink upwards, as for injectives. A row is used as it is.
    Projection,
    /// Bases grow upwards, as for projectives. A row loses the entries outside the stalk.
    Inclusion,
    /// These are the terms, each with the number of its first vector. A row is carried down.
    Matrices(Vec<(usize, Sheaf<F>)>),
}

impl<F: Field> Input<F> {
    pub(crate) fn new(
        poset: &Poset,
        degrees: Vec<Degree>,
        d: Matrix<F>,
        basis: Basis,
        restriction: Restriction<F>,
    ) -> Self {
        Input { poset: poset.clone(), degrees, d, basis, restriction, lowest: Degree::MIN, frozen: Vec::new() }
    }

    pub(crate) fn constant(poset: &Poset) -> Self {
        Self::new(poset, vec![0], Matrix::zero(1, 1), Box::new(|_, basis| basis.push(0)), Restriction::Projection)
    }

    fn of(complex: &InjectiveComplex<F>, poset: &Poset, basis: Basis, restriction: Restriction<F>) -> Self {
        Self::new(poset, complex.grading().degrees().collect(), Matrix::clone(complex.d()), basis, restriction)
    }

    /// `f^*` of a complex of injectives.
    pub(crate) fn pullback(complex: &InjectiveComplex<F>, f: MonotoneMap) -> Self {
        let (above, poset) = (complex.above(), f.source().clone());
        Self::of(
            complex,
            &poset,
            Box::new(move |x, basis| basis.extend(&above[f.image(x) as usize])),
            Restriction::Projection,
        )
    }

    pub(crate) fn injectives(complex: &InjectiveComplex<F>) -> Self {
        Self::pullback(complex, MonotoneMap::identity(complex.poset()))
    }

    /// The same labeled matrices, read as maps between projectives.
    pub(crate) fn projectives(complex: &InjectiveComplex<F>) -> Self {
        let below = labeled_lists(complex.poset(), complex.label_ids(), true);
        Self::of(
            complex,
            complex.poset(),
            Box::new(move |x, basis| basis.extend(&below[x as usize])),
            Restriction::Inclusion,
        )
    }

    pub(crate) fn sheaves(complex: &SheafComplex<F>) -> Self {
        let (mut terms, mut degrees, mut blocks) = (Vec::new(), Vec::new(), Vec::new());
        for (degree, term) in complex.terms() {
            let (start, d) = (degrees.len(), complex.differential(degree));
            let end = start + term.len();
            blocks.push((indices(end..end + d.target().len()), indices(start..end), d));
            degrees.resize(end, degree);
            terms.push((start, term.clone()));
        }
        let d = Matrix::scatter(
            degrees.len(),
            degrees.len(),
            blocks.iter().map(|(rows, columns, d)| (d.matrix(), &rows[..], &columns[..])),
        );
        let restriction = Restriction::Matrices(terms.clone());
        let basis = move |x, basis: &mut Vec<u32>| {
            terms.iter().for_each(|(start, term)| basis.extend(term.stalk(x).map(|i| (start + i) as u32)))
        };
        Self::new(complex.poset(), degrees, d, Box::new(basis), restriction)
    }

    pub(super) fn is_frozen(&self, x: u32) -> bool {
        self.frozen.get(x as usize) == Some(&true)
    }
}

/// Adds a covector on one of the `terms` at `y`, composed with the restriction along the cover `x < y`.
#[inline]
pub(super) fn pull<F: Field>(terms: &[(usize, Sheaf<F>)], x: u32, y: u32, covector: Row<'_, F>, sum: &mut RowSum<F>) {
    let Some(&first) = covector.columns.first() else { return };
    let (start, term) = &terms[terms.partition_point(|term| term.0 <= first as usize) - 1];
    let pulled = term.pullbacks(x, y);
    for (i, scalar) in covector.iter() {
        pulled(i as usize - start)
            .iter()
            .for_each(|(j, value)| sum.push(*start as u32 + j, value.clone() * scalar.clone()));
    }
}
