//! The contraction `(I, P, H)` of the stalks of a [tensor product](crate::injective::tensor).

use std::sync::Arc;

use super::{Contraction, Cursor};
use crate::field::sharing::{apply, convertible};
use crate::field::sign;
use crate::injective::forms::FormSum;
use crate::injective::{Forms, Generator, Term};
use crate::linalg::{Id, RowSum};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, Poset, Result, budget, limits};

/// The contractions of the two factors.
#[apply(convertible)]
pub(in crate::injective) struct Factors<F: Field> {
    pub(in crate::injective) left: Arc<Contraction<F>>,
    pub(in crate::injective) right: Arc<Contraction<F>>,
}

impl<F: Field> Factors<F> {
    pub(in crate::injective) fn swapped(&self) -> Self {
        Factors { left: self.right.clone(), right: self.left.clone() }
    }

    pub(in crate::injective) fn poset(&self) -> &Poset {
        self.left.poset()
    }

    /// The number of classes of the product at `x`. The class `l ⊗ r` has the place `l · (right classes) + r`.
    pub(in crate::injective) fn dimension(&self, x: ElementId) -> usize {
        self.left.degrees(x).len().saturating_mul(self.right.degrees(x).len())
    }

    /// The degrees of the classes of the product, element after element.
    pub(in crate::injective) fn degrees(&self) -> Result<Vec<Degree>> {
        let dimensions = || self.poset().ids().map(|x| self.dimension(x));
        limits::check("the size of the tensor product", dimensions().max().unwrap_or(0), limits::GENERATORS)?;
        let len = dimensions().sum();
        limits::check("the number of entries in the tensor product", len, limits::ENTRIES)?;
        let mut degrees = Vec::new();
        budget::reserve(&mut degrees, len);
        for x in self.poset().ids() {
            for left in self.left.degrees(x) {
                budget::step(self.right.degrees(x).len());
                degrees.extend(self.right.degrees(x).iter().map(|right| left + right));
            }
        }
        degrees.iter().copied().try_for_each(limits::check_degree)?;
        Ok(degrees)
    }
}

/// Scratch space for one thread, which is at one element at a time.
pub(in crate::injective) struct Stalk<F> {
    x: ElementId,
    left: Cursor<F>,
    right: Cursor<F>,
    /// Covectors on one factor, to which `h` is applied.
    covectors: Matrix<F>,
    /// For each row of `covectors`, its form, and the generator or class that it is multiplied by.
    partners: Vec<(usize, u32)>,
    by_class: Vec<(u32, Generator, F)>,
    row: RowSum<F>,
    /// The terms of the results so far, each with its form.
    terms: Vec<(usize, Term<F>)>,
    sum: FormSum<F>,
}

impl<F> Default for Stalk<F> {
    fn default() -> Self {
        Stalk {
            x: ElementId::NONE,
            left: Cursor::default(),
            right: Cursor::default(),
            covectors: Matrix::default(),
            partners: Vec::new(),
            by_class: Vec::new(),
            row: RowSum::default(),
            terms: Vec::new(),
            sum: FormSum::default(),
        }
    }
}

impl<F: Field> Stalk<F> {
    pub(in crate::injective) fn move_to(&mut self, factors: &Factors<F>, x: ElementId) {
        self.x = x;
        self.left.move_to(&factors.left, x);
        self.right.move_to(&factors.right, x);
    }

    /// Adds `scalar · P(form)`, with the classes here in the columns from `first_column` on.
    #[inline]
    pub(in crate::injective) fn project(
        &self,
        factors: &Factors<F>,
        form: &[Term<F>],
        scalar: &F,
        first_column: usize,
        sum: &mut RowSum<F>,
    ) {
        budget::step(form.len());
        for term in form {
            self.left.project(&factors.left, term.left, |left, left_value| {
                let first = first_column + left * factors.right.degrees(self.x).len();
                let value = scalar.clone() * term.value.clone() * left_value.clone();
                self.right.project(&factors.right, term.right, |right, right_value| {
                    sum.push(u32::at(first + right), value.clone() * right_value.clone());
                });
            });
        }
    }

    /// Adds `scalar · I(class)` to result `i` of the next [`Self::contract`].
    pub(in crate::injective) fn add_class(&mut self, factors: &Factors<F>, i: usize, class: usize, scalar: &F) {
        let width = factors.right.degrees(self.x).len();
        for (left, left_value) in factors.left.covector(self.x, class / width).iter() {
            for (right, right_value) in factors.right.covector(self.x, class % width).iter() {
                let value = scalar.clone() * left_value.clone() * right_value.clone();
                budget::push(&mut self.terms, (i, Term { left, right, value }));
            }
        }
    }

    /// Appends `H` of each of the forms.
    pub(in crate::injective) fn contract(&mut self, factors: &Factors<F>, forms: &Forms<F>, results: &mut Forms<F>) {
        self.contract_left(factors, forms);
        self.contract_right(factors, forms);
        results.extend_with_terms(forms.rows(), &mut self.terms, &mut self.sum);
    }

    /// The term `ha ⊗ b` of `H`.
    fn contract_left(&mut self, factors: &Factors<F>, forms: &Forms<F>) {
        self.covectors.clear();
        self.partners.clear();
        for i in 0..forms.rows() {
            for with_one_right in forms.row(i).chunk_by(|a, b| a.right == b.right) {
                self.covectors.push_row(with_one_right.iter().map(|term| (term.left, term.value.clone())));
                self.partners.push((i, with_one_right[0].right.raw()));
            }
        }
        self.left.homotopy(&factors.left, &self.covectors, |covector, left, value| {
            let (i, right) = self.partners[covector];
            budget::push(&mut self.terms, (i, Term { left, right: Generator::from_raw(right), value }));
        });
    }

    /// The term `(−1)^|a| ipa ⊗ hb` of `H`.
    fn contract_right(&mut self, factors: &Factors<F>, forms: &Forms<F>) {
        self.covectors.clear();
        self.partners.clear();
        for i in 0..forms.rows() {
            for term in forms.row(i) {
                self.left.project(&factors.left, term.left, |class, value| {
                    budget::push(&mut self.by_class, (u32::at(class), term.right, value.clone() * term.value.clone()));
                });
            }
            self.by_class.sort_unstable_by_key(|&(class, _, _)| class);
            for with_one_class in self.by_class.chunk_by(|a, b| a.0 == b.0) {
                for (_, right, value) in with_one_class {
                    self.row.push(*right, value.clone());
                }
                self.row.finish(&mut self.covectors);
                self.partners.push((i, with_one_class[0].0));
            }
            self.by_class.clear();
        }
        self.right.homotopy(&factors.right, &self.covectors, |covector, right, value| {
            let (i, class) = self.partners[covector];
            let signed = value * sign(factors.left.degrees(self.x)[class.index()]);
            for (left, left_value) in factors.left.covector(self.x, class.index()).iter() {
                budget::push(&mut self.terms, (i, Term { left, right, value: signed.clone() * left_value.clone() }));
            }
        });
    }
}
