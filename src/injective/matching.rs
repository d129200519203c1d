//! The two ways to choose the entries that a round of the peel cancels.

use super::Grading;
use super::round::{Pair, Solved};
use crate::linalg::{Echelon, Lists, NONE, indices};
use crate::{Field, Matrix, parallel};

/// The label of each generator, or `None` if all are equal.
pub(super) type Labels<'a> = Option<&'a [u32]>;

/// Entries with equal labels whose block is triangular, found without any arithmetic.
pub(super) struct Matching {
    pub(super) pairs: Vec<Pair>,
    /// The generators whose row or column has an entry with equal labels.
    pub(super) candidates: usize,
}

/// Coreduction: a row with one entry left cancels it. When there is none, the lowest generator
/// left is set aside, and its column stops counting. Linear time, in any order of the generators.
pub(super) fn coreduce(d: &Lists, labels: Labels<'_>) -> Matching {
    const GONE: u32 = NONE;
    let equal: Option<Lists> = labels.map(|labels| {
        d.iter().zip(labels).map(|(row, &x)| row.iter().copied().filter(move |&j| labels[j as usize] == x)).collect()
    });
    let rows = equal.as_ref().unwrap_or(d);
    let columns = rows.transpose(rows.len());
    let candidates =
        rows.iter().zip(columns.iter()).filter(|(row, column)| !row.is_empty() || !column.is_empty()).count();
    // For each row, how many entries are left and the xor of their columns, which finds the last.
    let mut left: Vec<(u32, u32)> =
        rows.iter().map(|row| (row.len() as u32, row.iter().fold(0, |xor, j| xor ^ j))).collect();
    let mut ready: Vec<u32> = (0..rows.len() as u32).filter(|&i| left[i as usize].0 == 1).collect();
    let remove = |j: u32, left: &mut [(u32, u32)], ready: &mut Vec<u32>| {
        left[j as usize].0 = GONE;
        for &i in &columns[j as usize] {
            let (count, xor) = &mut left[i as usize];
            if *count != GONE {
                (*count, *xor) = (*count - 1, *xor ^ j);
                if *count == 1 {
                    ready.push(i);
                }
            }
        }
    };
    let (mut pairs, mut next) = (Vec::with_capacity(candidates / 2), 0);
    for lowest in 0..rows.len() {
        while let Some(&row) = ready.get(next) {
            next += 1;
            if let (1, column) = left[row as usize] {
                pairs.push(Pair { row, column });
                left[row as usize].0 = GONE;
                remove(column, &mut left, &mut ready);
                remove(row, &mut left, &mut ready);
            }
        }
        if left[lowest].0 != GONE {
            remove(lowest as u32, &mut left, &mut ready);
        }
    }
    if let Some(labels) = labels {
        // A row also has entries under higher labels, whose pairs must come first.
        pairs.sort_by_key(|pair| std::cmp::Reverse(labels[pair.row as usize]));
    }
    Matching { pairs, candidates }
}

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
    let mut sum = crate::linalg::RowSum::default();
    for (i, &column) in columns.iter().enumerate() {
        let (rest, inverse) = x.row(i).split(others.len() as u32);
        sum.push(column, F::one());
        rest.cloned().for_each(|(j, value)| sum.push(others[j as usize], value));
        sum.finish(&mut solved.rows);
        solved.inverse.push_row(inverse.cloned().map(|(j, value)| (rows[j as usize - others.len()], value)));
    }
}
