//! What debug builds check of a value that was built without its constructor.
//!
//! A small value is checked in full. Of a large one only evenly spaced rows are, so that the cost
//! does not grow with it: a fault in a kernel rarely spares them all.

use super::Generator;
use crate::linalg::Id;
use crate::poset::ElementId;
use crate::sample::sample;
use crate::{Degree, Field, InjectiveComplex, Matrix, Poset};

/// Whether each entry's row label is at or below its column's.
pub(super) fn follows_the_order<F: Field>(
    poset: &Poset,
    rows: &[ElementId],
    columns: &[ElementId],
    matrix: &Matrix<F>,
) -> bool {
    let row_follows = |i: usize| matrix.row(i).columns.iter().all(|j| poset.leq(rows[i], columns[j.index()]));
    matrix.shape() == (rows.len(), columns.len()) && sample(rows.len()).all(row_follows)
}

/// Whether the entries follow the order, and raise degrees by `degree`.
pub(super) fn is_graded_map<F: Field>(
    source: &InjectiveComplex<F>,
    target: &InjectiveComplex<F>,
    degree: Degree,
    matrix: &Matrix<F>,
) -> bool {
    let row_has_its_degree = |i: usize| {
        let allowed = source.grading().range(target.degree(Generator::at(i)) - degree);
        matrix.row(i).columns.iter().all(|j| allowed.contains(&j.index()))
    };
    follows_the_order(source.poset(), target.label_ids(), source.label_ids(), matrix)
        && sample(target.len()).all(row_has_its_degree)
}

/// Whether `d` is a graded map of degree 1, with `d² = 0`.
pub(super) fn is_complex<F: Field>(complex: &InjectiveComplex<F>) -> bool {
    let d = complex.d();
    complex.grading().len() == complex.len() && is_graded_map(complex, complex, 1, d) && d.sampled_product(d).is_zero()
}

/// Whether `d∘f = f∘d`.
pub(super) fn commutes<F: Field>(source: &InjectiveComplex<F>, target: &InjectiveComplex<F>, f: &Matrix<F>) -> bool {
    target.d().sampled_product(f) == f.sampled_product(source.d())
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::super::Grading;
    use super::*;
    use crate::{ChainMap, Derived, Rational};

    /// One generator in each degree from 0, on the chain `0 < 1`.
    fn trusted<const N: usize>(labels: [usize; N], d: [[i64; N]; N]) -> InjectiveComplex<Rational> {
        let grading = Grading::new((0..).zip([1; N]));
        InjectiveComplex::trusted(&Poset::chain(2).unwrap(), labels.map(ElementId::at), grading, Matrix::from(d))
    }

    #[test]
    #[should_panic(expected = "is_complex")]
    fn a_square_that_is_not_zero_is_caught() {
        trusted([1, 1, 0], [[0, 0, 0], [1, 0, 0], [0, 1, 0]]);
    }

    #[test]
    #[should_panic(expected = "is_complex")]
    fn an_entry_against_the_order_is_caught() {
        trusted([0, 1], [[0, 0], [1, 0]]);
    }

    #[test]
    #[should_panic(expected = "is_complex")]
    fn an_entry_of_the_wrong_degree_is_caught() {
        trusted([0, 1], [[0, 1], [0, 0]]);
    }

    #[test]
    #[should_panic(expected = "is_minimal")]
    fn an_object_that_is_not_minimal_is_caught() {
        Derived::<Rational>::trusted(trusted([1, 1], [[0, 0], [1, 0]]));
    }

    #[test]
    #[should_panic(expected = "commutes")]
    fn a_map_that_does_not_commute_is_caught() {
        let complex = trusted([1, 0], [[0, 0], [1, 0]]);
        ChainMap::trusted(&complex, &complex, Matrix::from([[1, 0], [0, -1]]));
    }
}
