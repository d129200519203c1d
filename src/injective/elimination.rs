//! The last round of the peel: elimination in what coreduction leaves.

use super::Grading;
use super::matching::Labels;
use super::round::{Pair, Solved};
use crate::linalg::{Echelon, RowSum, indices};
use crate::{Field, Matrix, parallel};

/// Elimination in each block of equal labels, which leaves no such entry.
pub(super) fn eliminate<F: Field>(
    d: &Matrix<F>,
    grading: &Grading,
    labels: Labels<'_>,
    with_inverse: bool,
) -> (Vec<Pair>, Solved<F>) {
    let mut order = indices(0..d.rows());
    let label = |&i: &u32| labels.map_or(0, |labels| labels[i as usize]);
    order.sort_by_key(|i| std::cmp::Reverse(label(i)));
    let groups: Vec<&[u32]> = order.chunk_by(|a, b| label(a) == label(b)).filter(|group| group.len() > 1).collect();
    let pieces = parallel::pieces(0..groups.len(), parallel::grain(groups.len(), 8 * d.len()), |some| {
        let (mut pairs, mut solved, mut echelon) = (Vec::new(), Solved::new(d.rows()), Echelon::default());
        for group in &groups[some] {
            let block = d.select(group, group);
            echelon.clear();
            for (_, range) in grading.select(group).iter().rev() {
                let rows: Vec<u32> = indices(range).into_iter().filter(|&i| !echelon.is_pivot(i)).collect();
                echelon.reduce(&block, &rows, false);
                let (rows, mut columns): (Vec<u32>, Vec<u32>) = echelon
                    .pivots()
                    .iter()
                    .map(|pivot| (group[pivot.row as usize], group[pivot.column as usize]))
                    .unzip();
                columns.sort_unstable();
                if !rows.is_empty() {
                    solve_block(d, &rows, &columns, with_inverse, &mut solved);
                }
                pairs.extend(rows.into_iter().zip(columns).map(|(row, column)| Pair { row, column }));
            }
        }
        (pairs, solved)
    });
    let (mut pairs, mut all) = (Vec::new(), Solved::new(d.rows()));
    for (some, solved) in pieces {
        pairs.extend(some);
        all.rows.append(solved.rows);
        all.inverse.append(solved.inverse);
    }
    (pairs, all)
}

/// Appends the `rows` of `d`, times the inverse of their block in `columns`.
fn solve_block<F: Field>(d: &Matrix<F>, rows: &[u32], columns: &[u32], with_inverse: bool, solved: &mut Solved<F>) {
    let mut others: Vec<u32> = rows
        .iter()
        .flat_map(|&i| d.row(i as usize).columns)
        .copied()
        .filter(|j| columns.binary_search(j).is_err())
        .collect();
    others.sort_unstable();
    others.dedup();
    let identity = if with_inverse { Matrix::identity(rows.len()) } else { Matrix::default() };
    let right = Matrix::stack(rows.len(), [d.select(rows, &others).transpose(), identity]);
    let x = d
        .select(rows, columns)
        .transpose()
        .solve_left(&right)
        .expect("the block of the pivots is invertible")
        .transpose();
    let mut sum = RowSum::default();
    for (i, &column) in columns.iter().enumerate() {
        let (rest, inverse) = x.row(i).split(others.len() as u32);
        sum.push(column, F::one());
        rest.cloned().for_each(|(j, value)| sum.push(others[j as usize], value));
        sum.finish(&mut solved.rows);
        solved.inverse.push_row(inverse.cloned().map(|(j, value)| (rows[j as usize - others.len()], value)));
    }
}
