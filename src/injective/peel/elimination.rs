//! The last round: elimination in what coreduction leaves.
//!
//! Each label is treated by itself. A block of the full rank among its entries is cancelled, and
//! then none is left. That block `p` is not triangular, so the new differential needs its rows times `p⁻¹`.
//!
//! One reduction finds both `p` and those rows. It takes the *columns* of `d`, cut down to the rows
//! with this label:
//!
//! ```text
//!   the columns with this label      those that get a pivot are the columns of p
//!   the columns with higher labels   each is written in the columns of p, which gives p⁻¹·q
//! ```
//!
//! With the labels forgotten the new differential is zero, and only `p` is found.

use std::cmp::Reverse;

use super::labels::{Labels, Pair};
use crate::injective::{Generator, Grading};
use crate::linalg::{Echelon, Id, Marks, RowSum, Wanted, indices_where};
use crate::{Field, Matrix, budget, parallel};

/// Pairs whose cancelling leaves no entry with equal labels.
pub(super) struct Eliminated<F> {
    pub(super) pairs: Vec<Pair>,
    /// For each pair, its row of `p⁻¹·d`.
    pub(super) solved_rows: Matrix<F>,
}

/// Pairs whose cancelling leaves no entry at all, by ascending degree and then descending column.
///
/// The columns are reduced from the last back, each to its first row. In that order most entries of a
/// complex that the sweep has made are pivots as they stand. With an `effort`, it keeps to the sparse
/// route and gives up after that many steps.
pub(super) fn pairs_of_full_rank<F: Field>(
    d: &Matrix<F>,
    grading: &Grading,
    mut effort: Option<usize>,
) -> Option<Vec<Pair>> {
    let reflected = d.antitranspose();
    let original = |place: u32| Generator::at(d.rows() - 1 - place.index());
    let mut pairs = Vec::new();
    let mut echelon = Echelon::default();
    for (degree, columns) in grading.iter() {
        let places = d.rows() - columns.end..d.rows() - columns.start;
        match &mut effort {
            Some(effort) => echelon.try_uncleared(&reflected, places, effort)?,
            None => {
                let wanted = Wanted::Rank { at_most: grading.range(degree + 1).len() };
                echelon.reduce_uncleared(&reflected, u32::range(places), wanted);
            }
        }
        pairs.extend(
            echelon.pivots().iter().map(|pivot| Pair { row: original(pivot.column), column: original(pivot.row) }),
        );
    }
    Some(pairs)
}

pub(super) fn eliminate<F: Field>(d: &Matrix<F>, grading: &Grading, labels: Labels<'_>) -> Eliminated<F> {
    let mut in_an_entry = Marks::new(d.rows());
    for (row, column) in d.support().filter(|&(row, column)| labels.are_equal(row, column)) {
        in_an_entry.insert(row);
        in_an_entry.insert(column);
    }
    let mut generators: Vec<Generator> = indices_where(d.rows(), |generator| in_an_entry.contains(generator));
    // A row also has entries under higher labels, whose pairs must come first.
    budget::sort_by_cached_key(&mut generators, |&generator| Reverse(labels.of(generator)));
    let groups: Vec<&[Generator]> = generators.chunk_by(|&a, &b| labels.are_equal(a, b)).collect();

    // With one label, the elimination itself tells more about how far it is.
    let stage = (groups.len() > 1).then(|| budget::Stage::start("eliminating", groups.len()));
    let pieces = parallel::pieces(0..groups.len(), parallel::grain(groups.len(), 8 * d.len()), |some| {
        let mut piece = Eliminated::nothing(d.rows());
        let mut echelon = Echelon::default();
        for group in &groups[some] {
            System::new(d, group).eliminate(grading, &mut echelon, &mut piece);
            stage.iter().for_each(|stage| stage.advance(1));
        }
        piece
    });
    let mut all = Eliminated::nothing(d.rows());
    for piece in pieces {
        all.pairs.extend(piece.pairs);
        all.solved_rows.append(piece.solved_rows);
    }
    all
}

impl<F: Field> Eliminated<F> {
    fn nothing(generators: usize) -> Self {
        Eliminated { pairs: Vec::new(), solved_rows: Matrix::zero(0, generators) }
    }
}

/// The two kinds of columns for one label, in that order, each as a row over the places in `group`.
struct System<'a, F> {
    /// The generators with the label, ascending.
    group: &'a [Generator],
    /// The columns of higher labels in which the rows of `group` have entries, ascending.
    higher: Vec<Generator>,
    matrix: Matrix<F>,
}

impl<'a, F: Field> System<'a, F> {
    fn new(d: &Matrix<F>, group: &'a [Generator]) -> Self {
        let mut higher: Vec<Generator> = group.iter().flat_map(|&row| d.row_of(row).columns).copied().collect();
        higher.retain(|column| group.binary_search(column).is_err());
        higher.sort_unstable();
        higher.dedup();
        let mut matrix = d.select(group, group).transpose();
        matrix.append(d.select(group, &higher).transpose());
        System { group, higher, matrix }
    }

    /// The column of `d` that a row stands for.
    fn column(&self, row: usize) -> Generator {
        match row.checked_sub(self.group.len()) {
            Some(place) => self.higher[place],
            None => self.group[row],
        }
    }

    /// Degrees ascend, so that clearing leaves out the generators that are already the row of a pair.
    fn eliminate(&self, grading: &Grading, echelon: &mut Echelon<F>, found: &mut Eliminated<F>) {
        let (own, higher) = (grading.select(self.group), grading.select(&self.higher));
        let wanted = Wanted::Solutions { first_target: u32::at(self.group.len()) };
        echelon.clear();
        for (degree, with_this_label) in own.iter() {
            let with_higher_labels = higher.range(degree).map(|place| self.group.len() + place);
            echelon.reduce_uncleared(&self.matrix, with_this_label.chain(with_higher_labels).map(u32::at), wanted);
            if !echelon.pivots().is_empty() {
                self.record(echelon, found);
            }
        }
    }

    /// A relation `column + Σ cᵢ · (column i of p) = 0` says that `p⁻¹ · column` has the entries `−cᵢ`.
    fn record(&self, echelon: &Echelon<F>, found: &mut Eliminated<F>) {
        let relations = &echelon.relations;
        let column_of = |relation: u32| {
            let terms = &relations.pattern()[relation];
            self.column(terms[terms.len() - 1].index())
        };
        let first_pivot = echelon.pivots()[0].row.index();
        let last_pivot = echelon.pivots()[echelon.pivots().len() - 1].row.index();
        let coefficients = relations.block(0..relations.rows(), first_pivot..last_pivot + 1).transpose();
        let mut solved_row = RowSum::default();
        for pivot in echelon.pivots() {
            let pair = Pair { row: self.group[pivot.column.index()], column: self.group[pivot.row.index()] };
            solved_row.push(pair.column, F::one());
            for (relation, coefficient) in coefficients.row(pivot.row.index() - first_pivot).cloned() {
                solved_row.push(column_of(relation), -coefficient);
            }
            solved_row.finish(&mut found.solved_rows);
            found.pairs.push(pair);
        }
    }
}
