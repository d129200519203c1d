//! The sparse and the dense route against each other, and their relations multiplied out.

use typenum::U3;

use super::*;
use crate::field::random;
use crate::linalg::indices;
use crate::{Fp, Gf2, Prime, Rational};

fn sparse<F: Field>(m: &Matrix<F>, chosen: &[u32], wanted: Wanted) -> Echelon<F> {
    let mut echelon = Echelon::default();
    echelon.run(m, chosen, wanted, usize::MAX);
    echelon
}

fn rows_and_columns(pivots: &[Pivot]) -> (Vec<u32>, Vec<u32>) {
    pivots.iter().map(|pivot| (pivot.row, pivot.column)).unzip()
}

fn routes_agree<F: Field>(m: &Matrix<F>, chosen: &[u32]) {
    let expected = sparse(m, chosen, Wanted::Relations);
    let (expected_rows, expected_columns) = rows_and_columns(expected.pivots());
    let rank = Wanted::Rank { at_most: usize::MAX };
    let mut relations = Matrix::zero(0, m.rows());
    for wanted in [rank, Wanted::Rows, Wanted::Relations] {
        let (rows, columns) = rows_and_columns(&dense::Block::new(m, chosen, wanted).unwrap().reduce(&mut relations));
        assert!(rows.len() == expected_rows.len() && m.select(&rows, &columns).is_invertible());
        assert!(wanted == rank || rows == expected_rows);
        assert!(F::characteristic() == 0 || columns == expected_columns);
    }
    assert_eq!(relations, expected.relations);
    assert_eq!(expected_rows.len() + relations.rows(), chosen.len());
    assert!(relations.times(m).is_zero());
    for first_target in [chosen[chosen.len() / 4], chosen[chosen.len() - 1]] {
        solutions_multiply_out(m, chosen, first_target);
    }
}

fn solutions_multiply_out<F: Field>(m: &Matrix<F>, chosen: &[u32], first_target: u32) {
    let wanted = Wanted::Solutions { first_target };
    let system = &chosen[..chosen.partition_point(|&i| i < first_target)];
    let check = |pivots: &[Pivot], relations: &Matrix<F>| {
        let (rows, columns) = rows_and_columns(pivots);
        assert_eq!(rows, rows_and_columns(sparse(m, system, Wanted::Rows).pivots()).0);
        assert!(m.select(&rows, &columns).is_invertible());
        assert_eq!(rows.len() + relations.rows(), chosen.len());
        assert!(relations.times(&m.select(&indices::<u32>(0..m.rows()), &columns)).is_zero());
        let without_pivot: Vec<u32> = chosen.iter().copied().filter(|i| !rows.contains(i)).collect();
        let own = relations.select(&indices::<u32>(0..relations.rows()), &without_pivot);
        assert_eq!(own, Matrix::identity(relations.rows()));
    };
    let by_sparse = sparse(m, chosen, wanted);
    check(by_sparse.pivots(), &by_sparse.relations);
    let mut relations = Matrix::zero(0, m.rows());
    let pivots = dense::Block::new(m, chosen, wanted).unwrap().reduce(&mut relations);
    check(&pivots, &relations);
}

fn on_random_products<F: Field>(shrink: usize) {
    let mut rng = fastrand::Rng::with_seed(1);
    for shape in [[90, 70, 150], [150, 66, 70], [150, 90, 30], [9, 5, 5], [40, 200, 130]] {
        let [rows, inner, columns] = shape.map(|size| size / shrink);
        let mut matrix = |rows: usize, columns: usize| {
            let entry = |i: usize| {
                (i / columns, i % columns, random::<F>(&mut rng, 9) * reciprocal(&F::from_i64([1, 1, 5][i % 3])))
            };
            Matrix::from_entries(rows, columns, (0..rows * columns).map(entry)).unwrap()
        };
        let m = matrix(rows, inner).times(&matrix(inner, columns));
        routes_agree(&m, &(0..rows as u32).filter(|i| i % 7 != 1).collect::<Vec<_>>());
    }
}

#[test]
fn the_dense_route_gives_the_same_pivots_and_relations() {
    on_random_products::<Gf2>(1);
    on_random_products::<Fp<U3>>(1);
    on_random_products::<Fp<Prime<4093>>>(2);
    on_random_products::<Fp<Prime<{ (1 << 31) - 1 }>>>(2);
    on_random_products::<Fp<Prime<{ (1 << 35) - 31 }>>>(2);
    on_random_products::<Fp<Prime<{ (1 << 63) - 25 }>>>(2);
    on_random_products::<Rational>(5);
}

/// Rows that are added as bits, and others that are too sparse for it, across many words of the accumulator's tree.
#[test]
fn long_rows_over_gf2_are_reduced_as_by_the_dense_route() {
    let mut rng = fastrand::Rng::with_seed(3);
    for (first, stride) in [(0, 1), (4000, 3), (63, 129), (8191, 1000)] {
        let mut m = Matrix::<Gf2>::zero(0, first + 100 * stride);
        for _ in 0..140 {
            let (columns, one_in) = (rng.usize(..50)..rng.usize(50..=100), rng.u8(2..12));
            let chosen: Vec<usize> = columns.filter(|_| rng.u8(..one_in) == 0).collect();
            m.push_row(chosen.into_iter().map(|j| (u32::at(first + j * stride), Gf2::one())));
        }
        routes_agree(&m, &indices(0..m.rows()));
    }
}

#[test]
fn a_rank_over_q_is_proved_from_either_side_and_with_huge_entries() {
    let unlucky = Rational::from_i64(dense::primes().next().unwrap() as i64);
    for scale in ["1", "123456789012345678901234567890123456789/7"] {
        let scale = Rational::parse(scale).unwrap();
        let row = |i: i64| {
            let (a, b) = (Rational::from_i64(i), Rational::from_i64(i * i) * scale.clone());
            let hidden = Rational::from_i64(i * i * i) * unlucky.clone();
            [a.clone(), b.clone(), a.clone() - b, a + hidden]
        };
        let tall = Matrix::from_rows((1..12).map(row)).unwrap();
        for m in [tall.transpose(), tall] {
            assert_eq!(sparse(&m, &indices(0..m.rows()), Wanted::Rows).pivots().len(), 3);
            routes_agree(&m, &indices(0..m.rows()));
        }
    }
}

#[test]
fn targets_do_not_move_the_pivots_of_an_unlucky_prime() {
    let unlucky = dense::primes().next().unwrap() as i64;
    let m = Matrix::<Rational>::from([[1_000_003, unlucky], [999_983, 5]]);
    let pivots = |rows: &[u32]| {
        let block = dense::Block::new(&m, rows, Wanted::Solutions { first_target: 1 }).unwrap();
        block.reduce(&mut Matrix::zero(0, 2))
    };
    assert_eq!([pivots(&[0]), pivots(&[0, 1])], [[Pivot::new(0, 0)]; 2]);
}

#[test]
fn targets_that_turn_dense_are_solved_in_the_block_that_was_found() {
    let mut rng = fastrand::Rng::with_seed(2);
    // Triangular rows get their pivots at no cost, and only the targets are work.
    let mut m = Matrix::<Fp<U3>>::zero(0, 200);
    for i in 0..400 {
        let len = if i < 100 { 2 * i + 1 } else { 200 };
        m.push_dense((1..len).map(|_| random(&mut rng, 0)).chain([Fp::one()]));
    }
    let (rows, wanted) = (indices(0..400), Wanted::Solutions { first_target: 100 });
    let (by_both, by_sparse) = (Echelon::of(&m, wanted), sparse(&m, &rows, wanted));
    assert!(by_both.row.work < by_sparse.row.work / 2);
    assert_eq!((by_both.pivots, by_both.relations), (by_sparse.pivots, by_sparse.relations));
}

#[test]
fn primes_that_lower_the_rank_or_move_a_pivot_are_found_out() {
    let primes: Vec<i64> = dense::primes().take(3).map(|p| p as i64).collect();
    for unlucky in [primes[0], primes[1], primes[0] * primes[1], primes[1] * primes[2]] {
        routes_agree(
            &Matrix::<Rational>::from([[1, 1, 0], [1, 1 + unlucky, 0], [0, 1, 0], [3, 7, unlucky]]),
            &[0, 1, 2, 3],
        );
        routes_agree(&Matrix::<Rational>::from([[1, 1], [1, 1 + unlucky]]), &[0, 1]);
        routes_agree(&Matrix::<Rational>::from([[1_000_003, unlucky], [999_983, 5]]), &[0, 1]);
    }
}
