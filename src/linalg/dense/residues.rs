//! Dense rows over GF(p), for an odd prime below 2^63.
//!
//! Vector instructions multiply 32 bits by 32. So a stored residue is cut into one or two *parts*,
//! a multiplier into up to three *limbs*, and each limb has its own 64-bit *lane* to add to:
//!
//! ```text
//! m·s = Σ m_h·s_h  over the parts s_h,     with m_h = m·2^(h·part_bits) mod p,
//!     = Σ 2^(l·limb_bits) · m_hl·s_h       over the limbs m_hl of each m_h.
//! ```
//!
//! Those products have at most 53 bits, so a lane holds two thousand of them before it must be
//! reduced. The inner loop is then a plain multiply-add, and the same for every prime.
//!
//! Invariant: a lane is below `2^limb_bits`, plus as many products as its row has counted.

use std::ops::Range;

use multiversion::multiversion;
use num_integer::Integer;

use super::factors::{Packing, PivotRow, Working};
use crate::budget;

const PRODUCT_BITS: u32 = 53;

/// The pivot rows that are applied at once, and the columns. Together they fit the first cache, and
/// a strip of one row fits the registers.
const PANEL: usize = 32;
const STRIP: usize = 32;

/// The parts of the rows of a panel, in the columns of a strip.
type Tile = [[u64; STRIP]; 2 * PANEL];

pub(super) struct Residues {
    p: u64,
    parts: usize,
    part_bits: u32,
    limbs: usize,
    limb_bits: u32,
}

pub(super) struct Lanes {
    /// For each strip of columns, the lanes of each limb.
    strips: Vec<[u64; STRIP]>,
    products: u64,
}

pub(super) struct Parts {
    /// For each strip of columns, each part of the residues.
    strips: Vec<[u32; STRIP]>,
    /// Minus one over the last entry.
    scale: u64,
}

/// A limb of a multiplier, and the row of a [`Tile`] that it multiplies.
#[derive(Clone, Copy)]
struct Term {
    row: u32,
    limb: u32,
}

#[inline]
fn digit(value: u64, place: usize, bits: u32) -> u64 {
    value >> (place as u32 * bits) & ((1 << bits) - 1)
}

impl Residues {
    pub(super) fn new(p: u64) -> Self {
        let bits = p.ilog2() + 1;
        let parts = bits.div_ceil(32);
        let part_bits = bits.div_ceil(parts);
        let limbs = bits.div_ceil(PRODUCT_BITS - part_bits);
        Residues { p, parts: parts as usize, part_bits, limbs: limbs as usize, limb_bits: bits.div_ceil(limbs) }
    }

    #[inline]
    fn reduce(&self, n: u128) -> u64 {
        match u64::try_from(n) {
            Ok(n) => n % self.p,
            Err(_) => (n % u128::from(self.p)) as u64,
        }
    }

    /// An entry, up to a multiple of `p`.
    #[inline]
    fn unreduced(&self, row: &Lanes, at: usize) -> u128 {
        let lanes = &row.strips[at / STRIP * self.limbs..][..self.limbs];
        lanes.iter().rev().fold(0, |value, lanes| (value << self.limb_bits) + u128::from(lanes[at % STRIP]))
    }

    fn stored(&self, row: &Parts, at: usize) -> u64 {
        let parts = row.strips.iter().skip(at / STRIP * self.parts).take(self.parts);
        parts.rev().fold(0, |value, parts| (value << self.part_bits) + u64::from(parts[at % STRIP]))
    }

    fn len(&self, row: &Lanes) -> usize {
        row.strips.len() / self.limbs * STRIP
    }

    /// Counts some more products, and first reduces the lanes if those would not fit.
    fn make_room(&self, row: &mut Lanes, products: u64) {
        if (row.products + products + 1) >> (64 - self.part_bits - self.limb_bits) > 0 {
            for at in 0..self.len(row) {
                self.set(row, at, self.get(row, at));
            }
            row.products = 0;
        }
        row.products += products;
    }

    /// The multiple of each row of a panel that cancels `row`, by forward substitution. `corner[k]` has
    /// the entries of the panel in the pivot column of its row `k`.
    #[inline]
    fn multipliers(&self, row: &Lanes, panel: &[PivotRow<Parts>], corner: &[[u64; PANEL]]) -> [u64; PANEL] {
        let mut multipliers = [0; PANEL];
        let first = panel.iter().position(|pivot| self.unreduced(row, pivot.column) != 0).unwrap_or(PANEL);
        for (k, pivot) in panel.iter().enumerate().skip(first) {
            let mut entry = self.unreduced(row, pivot.column);
            for (&multiplier, &above) in multipliers[..k].iter().zip(&corner[k]) {
                entry += u128::from(multiplier) * u128::from(above);
                if entry >> 127 > 0 {
                    entry = self.reduce(entry).into();
                }
            }
            if entry != 0 {
                multipliers[k] = self.reduce(u128::from(self.reduce(entry)) * u128::from(pivot.entries.scale));
            }
        }
        multipliers
    }

    /// Appends the terms of a multiple of row `k` of a panel to the list of each limb.
    #[inline]
    fn push_terms(&self, mut multiplier: u64, k: usize, terms: &mut [Vec<Term>]) {
        for part in 0..self.parts {
            if part > 0 {
                multiplier = self.reduce(u128::from(multiplier) << self.part_bits);
            }
            for (place, terms) in terms.iter_mut().enumerate() {
                let limb = digit(multiplier, place, self.limb_bits) as u32;
                terms.push(Term { row: (k * self.parts + part) as u32, limb });
            }
        }
    }
}

impl Packing for Residues {
    type Row = Lanes;
    type Stored = Parts;
    const GROUP: usize = 32;

    fn zero(&self, len: usize) -> Lanes {
        Lanes { strips: budget::filled([0; STRIP], len.div_ceil(STRIP) * self.limbs), products: 0 }
    }

    #[inline]
    fn set(&self, row: &mut Lanes, at: usize, residue: u64) {
        for (place, lanes) in row.strips[at / STRIP * self.limbs..][..self.limbs].iter_mut().enumerate() {
            lanes[at % STRIP] = digit(residue, place, self.limb_bits);
        }
    }

    #[inline]
    fn get(&self, row: &Lanes, at: usize) -> u64 {
        match self.unreduced(row, at) {
            0 => 0,
            entry => self.reduce(entry),
        }
    }

    fn last(&self, row: &Lanes) -> Option<usize> {
        budget::step(self.len(row));
        (0..self.len(row)).rfind(|&at| self.get(row, at) != 0)
    }

    fn store(&self, row: &Lanes, last: usize) -> Parts {
        let mut strips = budget::filled([0; STRIP], (last / STRIP + 1) * self.parts);
        for at in 0..=last {
            let residue = self.get(row, at);
            for part in 0..self.parts {
                strips[at / STRIP * self.parts + part][at % STRIP] = digit(residue, part, self.part_bits) as u32;
            }
        }
        let inverse = (self.get(row, last) as i64).extended_gcd(&(self.p as i64)).x;
        Parts { strips, scale: (-inverse).rem_euclid(self.p as i64) as u64 }
    }

    fn cancel(&self, rows: &mut [Working<Lanes>], triangle: &[PivotRow<Parts>], some: Range<usize>) {
        if some.is_empty() {
            return;
        }
        // A list for each limb of each row.
        let mut terms = vec![Vec::new(); rows.len() * self.limbs];
        let mut corner = vec![[0; PANEL]; some.len().min(PANEL)];
        let mut tile = [[0; STRIP]; 2 * PANEL];
        for first in some.clone().step_by(PANEL) {
            let panel = &triangle[first..some.end.min(first + PANEL)];
            for (k, pivot) in panel.iter().enumerate() {
                for (above, earlier) in corner[k].iter_mut().zip(&panel[..k]) {
                    *above = self.stored(&earlier.entries, pivot.column);
                }
            }
            for (row, terms) in rows.iter_mut().zip(terms.chunks_exact_mut(self.limbs)) {
                budget::step(8 * panel.len());
                terms.iter_mut().for_each(Vec::clear);
                let multipliers = self.multipliers(&row.entries, panel, &corner);
                for (k, &multiplier) in multipliers[..panel.len()].iter().enumerate().filter(|(_, m)| **m != 0) {
                    self.push_terms(multiplier, k, terms);
                    if let Some(multiples) = &mut row.multiples {
                        self.set(multiples, first + k, multiplier);
                    }
                }
                self.make_room(&mut row.entries, terms[0].len() as u64);
            }
            if terms.iter().any(|terms| !terms.is_empty()) {
                add_panel(self, rows, &terms, panel, &mut tile);
            }
        }
    }
}

/// Adds the terms to the rows, strip by strip.
#[multiversion(targets("x86_64+avx2"))]
fn add_panel(
    packing: &Residues,
    rows: &mut [Working<Lanes>],
    terms: &[Vec<Term>],
    panel: &[PivotRow<Parts>],
    tile: &mut Tile,
) {
    let (parts, limbs) = (packing.parts, packing.limbs);
    let strips = panel.iter().map(|pivot| pivot.column / STRIP + 1).max().unwrap_or(0);
    for strip in 0..strips {
        budget::step(terms.len() * panel.len() / 2);
        for (k, pivot) in panel.iter().enumerate() {
            for part in 0..parts {
                let stored = pivot.entries.strips.get(strip * parts + part).unwrap_or(&[0; STRIP]);
                for (wide, &narrow) in tile[k * parts + part].iter_mut().zip(stored) {
                    *wide = narrow.into();
                }
            }
        }
        for (row, terms) in rows.iter_mut().zip(terms.chunks_exact(limbs)) {
            for (lanes, terms) in row.entries.strips[strip * limbs..].iter_mut().zip(terms) {
                if !terms.is_empty() {
                    add_terms(lanes, terms, tile);
                }
            }
        }
    }
}

#[inline(always)]
fn add_terms(lanes: &mut [u64; STRIP], terms: &[Term], tile: &Tile) {
    let mut sums = *lanes;
    for term in terms {
        let parts = &tile[term.row as usize % tile.len()];
        for (sum, &part) in sums.iter_mut().zip(parts) {
            // The casts tell the compiler that both factors have 32 bits.
            *sum += u64::from(term.limb) * u64::from(part as u32);
        }
    }
    *lanes = sums;
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every product is `(p − 1)²`, and there are more than a lane holds.
    #[test]
    fn a_long_sum_of_the_largest_products_is_right() {
        const TIMES: u64 = 5000;
        for p in [(1 << 26) - 5, (1 << 32) - 5, (1 << 61) - 1, (1 << 63) - 25] {
            let packing = Residues::new(p);
            let mut pivot = packing.zero(2);
            packing.set(&mut pivot, 0, p - 1);
            packing.set(&mut pivot, 1, 1);
            let triangle = [PivotRow { entries: packing.store(&pivot, 1), column: 1 }];
            let mut rows = [Working { entries: packing.zero(2), multiples: None }];
            for _ in 0..TIMES {
                packing.set(&mut rows[0].entries, 1, 1);
                packing.cancel(&mut rows, &triangle, 0..1);
            }
            assert_eq!([0, 1].map(|at| packing.get(&rows[0].entries, at)), [TIMES, 0]);
        }
    }
}
