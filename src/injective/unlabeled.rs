//! Complexes without their labels, and the differential of their strict tensor product.

use std::sync::Arc;

use super::{Generator, InjectiveComplex};
use crate::field::sharing::{apply, convertible};
use crate::field::sign;
use crate::linalg::{Id, RowSum};
use crate::{Degree, Field, Matrix};

/// A complex without its labels. Its generators may come in any order.
#[derive(PartialEq)]
#[apply(convertible)]
pub(super) struct Unlabeled<F> {
    pub(super) degrees: Vec<Degree>,
    pub(super) d: Arc<Matrix<F>>,
}

impl<F: Field> Unlabeled<F> {
    pub(super) fn of(complex: &InjectiveComplex<F>) -> Self {
        Unlabeled { degrees: complex.grading().degrees().collect(), d: complex.d().clone() }
    }

    /// The complex with one generator, in degree 0.
    pub(super) fn field() -> Self {
        Unlabeled { degrees: vec![0], d: Arc::new(Matrix::zero(1, 1)) }
    }

    /// The strict tensor product, whose generators are in the order of their [numbers](add_row_of_product).
    pub(super) fn times(&self, other: &Self) -> Self {
        let len = self.len() * other.len();
        let d = Matrix::build(len, len, 0, |number, sum| add_row_of_product([self, other], number, Generator::at, sum));
        let degrees = self.degrees.iter().flat_map(|first| other.degrees.iter().map(move |second| first + second));
        Unlabeled { degrees: degrees.collect(), d: Arc::new(d) }
    }

    pub(super) fn len(&self) -> usize {
        self.degrees.len()
    }
}

/// Adds `∂(g ⊗ s) = ∂g ⊗ s + (−1)^|g| g ⊗ ∂s`. The product `g ⊗ s` has the *number* `g · second.len() + s`, and
/// `column_of` takes that to a column, or to `NONE`.
#[inline]
pub(super) fn add_row_of_product<F: Field>(
    [first, second]: [&Unlabeled<F>; 2],
    number: usize,
    column_of: impl Fn(usize) -> Generator,
    sum: &mut RowSum<F>,
) {
    let (g, s) = (number / second.len(), number % second.len());
    let koszul: F = sign(first.degrees[g]);
    let in_first = first.d.row(g).cloned().map(|(other, value)| (other.index() * second.len() + s, value));
    let in_second =
        second.d.row(s).cloned().map(|(other, value)| (g * second.len() + other.index(), koszul.clone() * value));
    for (number, value) in in_first.chain(in_second) {
        if let Some(column) = column_of(number).present() {
            sum.push(column, value);
        }
    }
}
