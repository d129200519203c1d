//! A block in which tied generators have just been joined.
//!
//! It has no summand without one of them, since that would have been removed. So its summands are told
//! by the *tops* of its endomorphisms: their matrices on those few generators. In a basis that splits
//! the algebra of the tops, the removals find the summands.
//!
//! That algebra can take a system that reaches across the block. But mostly the tied generators share just one
//! of the earlier blocks. Its endomorphisms are local, so of two summands, the projection to one is invertible on
//! it. The other then has a combination of the tied generators from whose row that block can be removed. If there
//! is no such combination, there are no two summands.
//!
//! Both arguments need that no removal was given up. So they draw on the same effort, and prove nothing once it is spent.

use std::ops::Range;

use super::arrival::{Arrival, Direction};
use super::basis::Changing;
use super::blocks::Blocks;
use super::maps::{Equations, Maps};
use super::removal::TiedRows;
use crate::field::reciprocal;
use crate::linalg::{Entry, Id, idempotents};
use crate::plan::thresholds::MOST_TIED;
use crate::{Field, Matrix};

/// What examining a tie has shown.
#[derive(PartialEq)]
pub(super) enum Tie {
    Indecomposable,
    /// The generators are in a new basis, and should arrive again.
    Separated,
    Undecided,
}

impl<F: Field> Maps<'_, F> {
    /// Examines the ascending generators of one block that are in a `batch`. The earlier blocks in it must have had no
    /// tie, so that they are indecomposable.
    pub(super) fn examine(
        &mut self,
        d: &mut Changing<F>,
        blocks: &mut Blocks,
        tied: &[Arrival],
        batch: Range<usize>,
        direction: Direction,
        effort: &mut usize,
    ) -> Tie {
        let (first, end) = (Arrival::at(batch.start), Arrival::at(batch.end));
        if let Some(rows) = around_shared_block(d, blocks, tied, direction)
            && self.cannot_remove(d, first, direction, rows, effort)
        {
            return Tie::Indecomposable;
        }
        let Some(tops) = (tied.len() <= MOST_TIED.get()).then(|| self.tops(d, tied, end, direction, effort)).flatten()
        else {
            return Tie::Undecided;
        };
        if tops.len() == 1 {
            return Tie::Indecomposable;
        }
        let pieces = idempotents::split(tied.len(), tops);
        if !pieces.iter().all(|piece| piece.is_proved) {
            return Tie::Undecided;
        }
        if pieces.len() == 1 {
            return Tie::Indecomposable;
        }
        let basis = pieces.iter().flat_map(|piece| piece.summand.project.to_rows()).collect();
        adapt(d, tied, direction, basis);
        Tie::Separated
    }

    /// Matrices that span the tops.
    fn tops(
        &mut self,
        d: &Changing<F>,
        tied: &[Arrival],
        end: Arrival,
        direction: Direction,
        effort: &mut usize,
    ) -> Option<Vec<Matrix<F>>> {
        self.start(direction, end, None);
        for &b in tied {
            tied.iter().for_each(|&k| self.add_unknown(d, (b, k)));
        }
        loop {
            self.grow(d, effort)?;
            let at_most = self.tops_of_solutions(tied.len(), Equations::Complete);
            if self.is_whole() || at_most.len() == 1 {
                return Some(at_most);
            }
            // The identity is an endomorphism, though it reaches over the whole block.
            let mut at_least = self.tops_of_solutions(tied.len(), Equations::All);
            at_least.push(Matrix::identity(tied.len()));
            if Matrix::flatten(&at_least).rank() == at_most.len() {
                return Some(at_least);
            }
        }
    }

    /// A basis of the tops of the solutions.
    fn tops_of_solutions(&mut self, side: usize, equations: Equations) -> Vec<Matrix<F>> {
        let rows = self.rows(equations, side * side, &Matrix::default());
        let others = rows.rows() - side * side;
        self.has_relation(&rows, side * side);
        let relations = self.relations_from(&rows, others);
        let top = |relation: usize| {
            let entries = relations.row(relation).starting_at(u32::at(others)).cloned();
            let in_square = |(row, value): (u32, F)| {
                (u32::at((row.index() - others) / side), u32::at((row.index() - others) % side), value)
            };
            Matrix::from_triples(side, side, entries.map(in_square).collect())
        };
        (0..relations.rows()).map(top).collect()
    }
}

/// An entry in the row of a tied generator, with the root of the earlier block that has its column.
struct Touch<'a, F> {
    block: Arrival,
    /// The place of the row's generator among the tied ones.
    row: usize,
    entry: &'a Entry<F>,
}

/// The rows of the tied generators, if there is just one earlier block that several of them touch.
fn around_shared_block<F: Field>(
    d: &Changing<F>,
    blocks: &mut Blocks,
    tied: &[Arrival],
    direction: Direction,
) -> Option<TiedRows<F>> {
    let mut touches = Vec::new();
    for (row, &g) in tied.iter().enumerate() {
        for entry in d.present(direction, g, g) {
            touches.push(Touch { block: blocks.root_before_batch(Arrival::from_raw(entry.column)), row, entry });
        }
    }
    touches.sort_by_key(|touch| touch.block);

    let (mut shared, mut helpers) = (Vec::new(), Vec::new());
    for of_one_block in touches.chunk_by(|a, b| a.block == b.block) {
        if of_one_block.iter().all(|touch| touch.row == of_one_block[0].row) {
            helpers.extend(of_one_block.iter().map(|touch| touch.entry.clone()));
        } else {
            shared.push(of_one_block);
        }
    }
    let [of_shared_block] = shared[..] else { return None };
    let mut in_block = vec![Vec::new(); tied.len()];
    for touch in of_shared_block {
        in_block[touch.row].push(touch.entry.clone());
    }
    Some(TiedRows { in_block, helpers })
}

/// Changes the tied generators so that the first `i` of them span what the first `i` rows of `basis` do, for each `i`.
fn adapt<F: Field>(d: &mut Changing<F>, tied: &[Arrival], direction: Direction, mut basis: Vec<Vec<F>>) {
    // Adding to one generator takes from the coordinate of the other.
    let mut add = |basis: &mut [Vec<F>], to: usize, from: usize, scalar: F| {
        for row in basis {
            row[from] = row[from].clone() - scalar.clone() * row[to].clone();
        }
        d.add_multiple(direction, tied[to], tied[from], scalar);
    };
    for i in 0..tied.len() {
        if basis[i][i].is_zero() {
            let other = (i + 1..tied.len()).find(|&j| !basis[i][j].is_zero()).expect("the rows are a basis");
            add(&mut basis, other, i, F::one());
        }
        for j in i + 1..tied.len() {
            let scalar = basis[i][j].clone() * reciprocal(&basis[i][i]);
            if !scalar.is_zero() {
                add(&mut basis, i, j, scalar);
            }
        }
    }
}
