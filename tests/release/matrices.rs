//! Matrices and graded dimensions.

use posheaf::typenum::{U1, U2};
use posheaf::*;

use crate::common::{F, Outcome, graded, matrix, scalar};

#[test]
fn matrices_are_built_and_read() -> Result<()> {
    let m: Matrix<F> = Matrix::from([[1_i64, 0, 2], [0, 0, 1]]);
    assert_eq!([m.rows(), m.columns()], [2_usize, 3]);
    assert_eq!(m.shape(), (2_usize, 3_usize));
    let entry: Option<F> = m.get(0_usize, 2_usize);
    assert_eq!((entry, m.get(1, 0), m.get(2, 0)), (Some(scalar(2)), Some(scalar(0)), None));
    let entries: Vec<(usize, usize, &F)> = m.entries().collect();
    assert_eq!(entries, [(0, 0, &scalar(1)), (0, 2, &scalar(2)), (1, 2, &scalar(1))]);

    let rows: Vec<Vec<F>> = m.to_rows();
    assert_eq!(Matrix::from_rows(rows)?, m);
    assert_eq!(Matrix::from(&m), m);
    let repeated = [(0_usize, 1_usize, scalar(1)), (0, 1, scalar(1))];
    assert_eq!(Matrix::from_entries(1_usize, 2_usize, repeated)?, matrix([[0, 2]]));

    let zero: Matrix<F> = Matrix::zero(0_usize, 4_usize);
    assert!(zero.is_zero() && zero.shape() == (0, 4) && !m.is_zero());
    assert_eq!(Matrix::<F>::identity(2_usize), matrix([[1, 0], [0, 1]]));
    assert_eq!(Matrix::<F>::default().shape(), (0, 0));
    assert_eq!(m.transpose(), matrix([[1, 0], [0, 0], [2, 1]]));
    Ok(())
}

#[test]
fn matrices_add_and_multiply() -> Result<()> {
    let (a, b) = (matrix([[1, 1], [0, 1]]), matrix([[1, 0], [1, 1]]));
    assert_eq!(a.mul(&b)?, matrix([[2, 1], [1, 1]]));
    assert_eq!(a.add(&b)?, matrix([[2, 1], [1, 2]]));
    assert_eq!(a.sub(&b)?, matrix([[0, 1], [-1, 0]]));
    assert_eq!(a.scale(&scalar(2)), matrix([[2, 2], [0, 2]]));
    Ok(())
}

#[test]
fn linear_systems_are_solved() -> Result<()> {
    // The determinant is −3, so the rank depends on the field.
    let m = matrix([[1, 2], [2, 1]]);
    assert_eq!(m.rank(), 1_usize);
    assert_eq!(Matrix::<Rational>::from([[1, 2], [2, 1]]).rank(), 2);

    let kernel: Matrix<F> = m.kernel();
    assert_eq!((kernel.shape(), kernel.rank()), ((2, 1), 1));
    assert!(m.mul(&kernel)?.is_zero());

    let right = matrix([[1], [2]]);
    let solution: Option<Matrix<F>> = m.solve(&right)?;
    assert_eq!(m.mul(&solution.unwrap())?, right);
    assert_eq!(m.solve(&matrix([[1], [0]]))?, None);

    assert_eq!(m.inverse(), None);
    assert_eq!(matrix([[1, 1], [0, 1]]).inverse(), Some(matrix([[1, -1], [0, 1]])));
    Ok(())
}

#[test]
fn fixed_matrices_have_their_shape_in_their_type() {
    let row: FixedMatrix<F, U1, U2> = [[1_i64, 2]].into();
    let column: FixedMatrix<F, U2, U1> = row.transpose();
    assert_eq!(column, FixedMatrix::from_fn(|i: usize, _: usize| scalar(i as i64 + 1)));
    let product: FixedMatrix<F, U1, U1> = &row * &column;
    assert_eq!(Matrix::from(product), matrix([[5]]));
    let identity: FixedMatrix<F, U2, U2> = FixedMatrix::identity();
    assert_eq!(&row * &identity, row);
}

#[test]
fn graded_dimensions_leave_out_zeros() -> Outcome {
    let lowest: Degree = -1_i64;
    let h: GradedDimension = [(2, 1_usize), (lowest, 2), (0, 0), (2, 2)].into_iter().collect();
    assert_eq!(h, GradedDimension::from([(-1, 2), (2, 3)]));
    assert_eq!([h[lowest], h[0], h[Degree::MAX], h.total()], [2_usize, 0, 0, 5]);
    assert_eq!(h.euler_characteristic(), 1_i64);
    assert_eq!(h.dual(), graded([(-2, 3), (1, 2)]));
    let descending: Vec<(Degree, usize)> = h.iter().rev().collect();
    assert_eq!(descending, [(2, 3), (-1, 2)]);
    assert!(GradedDimension::default().is_zero() && !h.is_zero());
    assert_eq!(serde_json::to_value(&h)?, serde_json::json!({"-1": 2, "2": 3}));
    Ok(())
}
