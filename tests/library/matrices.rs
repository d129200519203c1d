use posheaf::{Field, Gf2, Matrix, Rational};

use crate::{F3, refused};

#[test]
fn empty_matrices_keep_their_shape() {
    let wide = Matrix::<Gf2>::zero(0, 3);
    assert_ne!(wide, Matrix::zero(0, 0));
    assert_eq!((wide.kernel(), wide.transpose().shape()), (Matrix::identity(3), (3, 0)));
    assert_eq!(wide.transpose().mul(&wide).unwrap(), Matrix::zero(3, 3));
    assert_eq!(wide.to_string(), "0×3 matrix over GF(2)");
}

#[test]
fn shapes_and_indices_are_checked() {
    let m = Matrix::<F3>::from([[1, 2]]);
    refused(m.mul(&m), &["2×2", "1×2"]);
    refused(m.add(&m.transpose()), &["2×1"]);
    refused(Matrix::from_rows([vec![F3::one()], vec![]]), &["row 1"]);
    refused(Matrix::from_entries(1, 1, [(0, 1, F3::one())]), &["column 1"]);
    refused(Matrix::<F3>::from_entries(usize::MAX, 1, []), &["limit"]);
    assert_eq!((m.get(0, 1), m.get(1, 0)), (Some(F3::from(2)), None));
}

fn solves<F: Field>(size: usize) {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut random = |rows: usize, columns: usize| {
        let entries = (0..rows * columns).map(|i| (i / columns, i % columns, F::from_i64(rng.i64(-2..=2))));
        Matrix::from_entries(rows, columns, entries).unwrap()
    };
    let m = random(size, size - 3).mul(&random(size - 3, size + 2)).unwrap();
    let kernel = m.kernel();
    assert!(m.mul(&kernel).unwrap().is_zero());
    assert_eq!((m.rank() + kernel.rank(), m.rank()), (m.columns(), m.transpose().rank()));
    let right = m.mul(&random(size + 2, 2)).unwrap();
    assert_eq!(m.mul(&m.solve(&right).unwrap().unwrap()).unwrap(), right);
    assert_eq!(m.solve(&Matrix::identity(size)).unwrap(), None);
    let (square, inverse) =
        std::iter::repeat_with(|| random(size, size)).find_map(|m| Some((m.clone(), m.inverse()?))).unwrap();
    assert_eq!(square.mul(&inverse).unwrap(), Matrix::identity(size));
}

#[test]
fn systems_are_solved_on_the_sparse_and_the_dense_route() {
    for size in [5, 90] {
        solves::<Gf2>(size);
        solves::<F3>(size);
    }
    solves::<Rational>(12);
}
