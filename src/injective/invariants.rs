//! What debug builds check of a value that was built without its constructor.
//!
//! A small value is checked in full. Of a large one only evenly spaced rows are, so that the cost
//! does not grow with it: a fault in a kernel rarely spares them all.

use super::Grading;
use crate::linalg::Id;
use crate::poset::ElementId;
use crate::sample::sample;
use crate::{Degree, Field, Matrix, Poset};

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

/// The label of each generator of a complex, and their grading.
pub(super) type Generators<'a> = (&'a [ElementId], &'a Grading);

/// Whether the entries follow the order, and raise degrees by `degree`.
pub(super) fn is_graded_map<F: Field>(
    poset: &Poset,
    (columns, source): Generators<'_>,
    (rows, target): Generators<'_>,
    degree: Degree,
    matrix: &Matrix<F>,
) -> bool {
    let row_has_its_degree = |i: usize| {
        let allowed = source.range(target.degree(i) - degree);
        matrix.row(i).columns.iter().all(|j| allowed.contains(&j.index()))
    };
    follows_the_order(poset, rows, columns, matrix) && sample(rows.len()).all(row_has_its_degree)
}

/// Whether `d` is a graded map of degree 1, with `d² = 0`.
pub(super) fn is_complex<F: Field>(poset: &Poset, generators: Generators<'_>, d: &Matrix<F>) -> bool {
    let (labels, grading) = generators;
    grading.len() == labels.len()
        && is_graded_map(poset, generators, generators, 1, d)
        && d.sampled_product(d).is_zero()
}

/// Whether `d∘f = f∘d`, for the differentials of the source and the target.
pub(super) fn commutes<F: Field>(source: &Matrix<F>, target: &Matrix<F>, f: &Matrix<F>) -> bool {
    target.sampled_product(f) == f.sampled_product(source)
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::*;
    use crate::{ChainMap, Derived, InjectiveComplex, Rational};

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
