//! Dense rows over GF(2), reduced by the method of the four Russians: all the sums of a few pivot
//! rows are tabulated, and then each row needs one addition for all of those pivots.

use std::ops::Range;

use multiversion::multiversion;

use super::factors::{Packing, PivotRow, Working};
use crate::budget;

pub(super) struct Bits;

type Words = Vec<u64>;

#[inline]
fn bit(words: &[u64], at: usize) -> usize {
    (words[at / 64] >> (at % 64) & 1) as usize
}

impl Packing for Bits {
    type Row = Words;
    type Stored = Words;
    const GROUP: usize = 512;

    fn zero(&self, len: usize) -> Words {
        budget::filled(0, len.div_ceil(64))
    }

    #[inline]
    fn set(&self, row: &mut Words, at: usize, residue: u64) {
        row[at / 64] |= residue << (at % 64);
    }

    #[inline]
    fn get(&self, row: &Words, at: usize) -> u64 {
        bit(row, at) as u64
    }

    fn last(&self, row: &Words) -> Option<usize> {
        let word = row.iter().rposition(|&word| word != 0)?;
        Some(word * 64 + row[word].ilog2() as usize)
    }

    fn store(&self, row: &Words, last: usize) -> Words {
        row[..=last / 64].to_vec()
    }

    fn cancel(&self, rows: &mut [Working<Words>], triangle: &[PivotRow<Words>], some: Range<usize>) {
        // The table has about a quarter as many sums as there are rows to use it.
        let at_once = (rows.len() / 4).clamp(2, 256).ilog2() as usize;
        let mut sums = Vec::new();
        for first in some.clone().step_by(at_once) {
            cancel_panel(rows, &triangle[first..some.end.min(first + at_once)], first, &mut sums);
        }
    }
}

/// `panel` has at most eight rows of a triangle, from row `first` on. A *choice* has a bit for each.
#[multiversion(targets = "simd")]
fn cancel_panel(rows: &mut [Working<Words>], panel: &[PivotRow<Words>], first: usize, sums: &mut Words) {
    let pattern = |words: &[u64]| panel.iter().rev().fold(0, |pattern, pivot| 2 * pattern + bit(words, pivot.column));
    budget::step(rows.len());
    if rows.iter().all(|row| pattern(&row.entries) == 0) {
        return;
    }
    let width = panel.iter().map(|pivot| pivot.entries.len()).max().unwrap_or(0);
    budget::step(rows.len() * width / 8);
    sums.clear();
    sums.resize(width, 0);
    for pivot in panel {
        let known = sums.len();
        sums.extend_from_within(..);
        for sum in sums[known..].chunks_exact_mut(width) {
            add(sum, &pivot.entries);
        }
    }
    // The panel is triangular in its pivot columns, so each pattern there belongs to one choice.
    let mut choice_with = [0u8; 256];
    for (choice, sum) in sums.chunks_exact(width).enumerate() {
        choice_with[pattern(sum)] = choice as u8;
    }
    for row in rows {
        let choice = usize::from(choice_with[pattern(&row.entries)]);
        if choice == 0 {
            continue;
        }
        add(&mut row.entries, &sums[choice * width..][..width]);
        if let Some(multiples) = &mut row.multiples {
            for k in 0..panel.len() {
                Bits.set(multiples, first + k, (choice >> k & 1) as u64);
            }
        }
    }
}

#[inline(always)]
fn add(row: &mut [u64], other: &[u64]) {
    for (word, other) in row.iter_mut().zip(other) {
        *word ^= other;
    }
}
