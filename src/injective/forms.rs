//! Sparse bilinear forms on the generators of two complexes.

use super::Generator;
use crate::field::sharing::{apply, convertible};
use crate::linalg::{Deferred, Id, Row};
use crate::{Field, Matrix, budget, parallel};

#[derive(Clone)]
#[apply(convertible)]
pub(crate) struct Term<F> {
    pub(crate) left: Generator,
    pub(crate) right: Generator,
    pub(crate) value: F,
}

impl<F> Term<F> {
    #[inline]
    fn key(&self) -> u64 {
        u64::from(self.right.raw()) << 32 | u64::from(self.left.raw())
    }
}

/// A matrix whose columns are the products `left ⊗ right` of two generators, of which there are too many to number. The
/// terms of a row are not zero, and are sorted by their right generator and then their left.
#[derive(Clone)]
#[apply(convertible)]
pub(crate) struct Forms<F> {
    /// Where each row ends in `terms`.
    ends: Vec<usize>,
    terms: Vec<Term<F>>,
}

impl<F> Default for Forms<F> {
    fn default() -> Self {
        Forms { ends: Vec::new(), terms: Vec::new() }
    }
}

impl<F: Field> Forms<F> {
    pub(crate) fn rows(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The number of rows and terms together.
    pub(crate) fn size(&self) -> usize {
        self.ends.len() + self.terms.len()
    }

    #[inline]
    pub(crate) fn row(&self, i: usize) -> &[Term<F>] {
        let start = i.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.terms[start..self.ends[i]]
    }

    pub(super) fn clear(&mut self) {
        self.ends.clear();
        self.terms.clear();
    }

    fn push(&mut self, row: &[Term<F>]) {
        budget::step(1 + row.len());
        budget::reserve(&mut self.terms, row.len());
        self.terms.extend_from_slice(row);
        budget::push(&mut self.ends, self.terms.len());
    }

    pub(super) fn append(&mut self, mut other: Self) {
        if self.ends.is_empty() {
            return *self = other;
        }
        budget::reserve(&mut self.ends, other.ends.len());
        budget::reserve(&mut self.terms, other.terms.len());
        self.ends.extend(other.ends.iter().map(|end| end + self.terms.len()));
        self.terms.append(&mut other.terms);
    }

    /// All the rows, in this order.
    pub(super) fn into_rows(self, order: &[impl Id]) -> Self {
        if order.is_sorted() {
            return self;
        }
        let mut sorted = Self::default();
        budget::reserve(&mut sorted.terms, self.terms.len());
        for i in order {
            sorted.push(self.row(i.index()));
        }
        sorted
    }

    /// Appends this many rows. It takes their terms, in any order and each with its row, out of a list.
    pub(super) fn extend_with_terms(&mut self, rows: usize, terms: &mut Vec<(usize, Term<F>)>, sum: &mut FormSum<F>) {
        if !terms.is_sorted_by_key(|&(row, _)| row) {
            budget::sort_by_key(terms, |&(row, _)| row);
        }
        let mut terms = terms.drain(..).peekable();
        for current in 0..rows {
            while let Some((_, term)) = terms.next_if(|&(row, _)| row == current) {
                sum.push(term.left, term.right, term.value);
            }
            sum.finish(self);
        }
    }

    /// Builds the rows in parallel; `work` estimates the terms touched in all.
    pub(super) fn build(rows: usize, work: usize, fill: &(dyn Fn(usize, &mut FormSum<F>) + Sync)) -> Self {
        let pieces = parallel::pieces(0..rows, parallel::grain(rows, work + rows), |some| {
            let (mut piece, mut sum) = (Self::default(), FormSum::default());
            for i in some {
                fill(i, &mut sum);
                sum.finish(&mut piece);
            }
            piece
        });
        let mut all = Self::default();
        for piece in pieces {
            all.append(piece);
        }
        all
    }

    /// The forms with these terms, which come in any order and each with its row.
    pub(crate) fn from_terms(rows: usize, mut terms: Vec<(usize, Term<F>)>) -> Self {
        let mut all = Self::default();
        all.extend_with_terms(rows, &mut terms, &mut FormSum::default());
        all
    }

    /// Packs several matrices with this many rows. A term has a column on its left, and on its right the place of its
    /// matrix in the list.
    pub(crate) fn of_maps(rows: usize, maps: &[&Matrix<F>]) -> Self {
        Self::build(rows, maps.iter().map(|map| map.size()).sum(), &|i, sum| {
            for (right, map) in Generator::range(0..maps.len()).zip(maps) {
                map.row(i).cast().cloned().for_each(|(left, value)| sum.push(left, right, value));
            }
        })
    }

    /// The inverse of [`Self::of_maps`]: `count` matrices with this many columns.
    pub(crate) fn to_maps(&self, count: usize, columns: usize) -> Vec<Matrix<F>> {
        let mut maps = vec![Matrix::zero(0, columns); count];
        for i in 0..self.rows() {
            for term in self.row(i) {
                maps[term.right.index()].push(term.left, term.value.clone());
            }
            maps.iter_mut().for_each(Matrix::end_row);
        }
        maps
    }

    /// As [`Self::to_maps`], with each matrix kept as a list of its entries.
    pub(crate) fn to_listed_maps(&self, count: usize, columns: usize) -> Vec<Deferred<F>> {
        let mut lists = budget::filled(Vec::new(), count);
        for i in 0..self.rows() {
            budget::step(1 + self.row(i).len());
            for term in self.row(i) {
                budget::push(&mut lists[term.right.index()], (u32::at(i), term.left.raw(), term.value.clone()));
            }
        }
        lists.into_iter().map(|entries| Deferred::listed(self.rows(), columns, entries)).collect()
    }

    /// As [`Self::to_maps`], for one matrix.
    pub(crate) fn to_map(&self, columns: usize) -> Matrix<F> {
        self.to_maps(1, columns).swap_remove(0)
    }

    /// The forms of a matrix whose column `j` stands for the product of the generators `factors_of(j)`.
    pub(crate) fn of_products(
        matrix: &Matrix<F>,
        factors_of: &(dyn Fn(usize) -> (Generator, Generator) + Sync),
    ) -> Self {
        Self::build(matrix.rows(), 4 * matrix.len(), &|i, sum| {
            for (column, value) in matrix.row(i).cloned() {
                let (left, right) = factors_of(column.index());
                sum.push(left, right, value);
            }
        })
    }

    /// The forms as a matrix that has `l ⊗ r` in column `l · width + r`.
    pub(super) fn to_numbered_products(&self, [height, width]: [usize; 2]) -> Matrix<F> {
        Matrix::build(self.rows(), height * width, 4 * self.size(), |i, sum| {
            for term in self.row(i) {
                sum.push(u32::at(term.left.index() * width + term.right.index()), term.value.clone());
            }
        })
    }

    /// The forms with the two sides of each term exchanged, and its value times `scalar(left, right)`.
    pub(crate) fn swapped(&self, scalar: &(dyn Fn(Generator, Generator) -> F + Sync)) -> Self {
        Self::build(self.rows(), 4 * self.size(), &|i, sum| {
            for term in self.row(i) {
                sum.push(term.right, term.left, term.value.clone() * scalar(term.left, term.right));
            }
        })
    }

    /// `self ∘ (f ⊗ g)`, for two maps of degree 0.
    pub(crate) fn after_tensor(&self, f: &Matrix<F>, g: &Matrix<F>) -> Self {
        Self::build(self.rows(), 8 * self.size(), &|i, sum| {
            for term in self.row(i) {
                for (left, value) in f.row_of(term.left).iter() {
                    sum.add_tensor(left, g.row_of(term.right), &(term.value.clone() * value.clone()));
                }
            }
        })
    }

    /// `map ∘ self`.
    pub(crate) fn before(&self, map: &Matrix<F>) -> Self {
        Self::build(map.rows(), map.len() + self.size(), &|i, sum| {
            for (row, value) in map.row(i).iter() {
                sum.add(self.row(row.index()), value);
            }
        })
    }
}

/// Collects terms in any order, and writes their sum as one form.
pub(super) struct FormSum<F>(Vec<Term<F>>);

impl<F> Default for FormSum<F> {
    fn default() -> Self {
        FormSum(Vec::new())
    }
}

impl<F: Field> FormSum<F> {
    #[inline]
    pub(super) fn push(&mut self, left: Generator, right: Generator, value: F) {
        budget::push(&mut self.0, Term { left, right, value });
    }

    /// Adds `scalar · form`.
    #[inline]
    pub(super) fn add(&mut self, form: &[Term<F>], scalar: &F) {
        budget::step(form.len());
        for term in form {
            self.push(term.left, term.right, term.value.clone() * scalar.clone());
        }
    }

    /// Adds `scalar · left ⊗ covector`.
    #[inline]
    fn add_tensor(&mut self, left: Generator, covector: Row<'_, F, Generator>, scalar: &F) {
        budget::step(covector.len());
        for (right, value) in covector.iter() {
            self.push(left, right, value.clone() * scalar.clone());
        }
    }

    /// Appends the sum to `forms`, and starts again from zero.
    pub(super) fn finish(&mut self, forms: &mut Forms<F>) {
        budget::step(1 + 4 * self.0.len());
        self.0.sort_unstable_by_key(Term::key);
        let mut terms = self.0.drain(..).peekable();
        while let Some(mut sum) = terms.next() {
            while let Some(term) = terms.next_if(|term| term.key() == sum.key()) {
                sum.value = sum.value + term.value;
            }
            if !sum.value.is_zero() {
                budget::push(&mut forms.terms, sum);
            }
        }
        budget::push(&mut forms.ends, forms.terms.len());
    }
}
