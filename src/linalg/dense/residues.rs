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
//! Both factors have at most 32 bits and their product 53, so a lane holds two thousand before it must
//! be reduced. The inner loop is then a plain multiply-add, and the same for every prime. For a prime
//! below 16 a lane has only 16 bits, so that an instruction takes four times as many.
//!
//! Invariant: a lane is below `2^limb_bits`, plus as many products as its row has counted.

use std::marker::PhantomData;
use std::ops::Range;

use multiversion::multiversion;

use super::factors::{Packing, PivotRow, Working};
use super::montgomery::Montgomery;
use crate::budget;

const PRODUCT_BITS: u32 = 53;

/// The pivot rows that are applied at once, and the rows that they are applied to.
const PANEL: usize = 32;
pub(super) const GROUP: usize = 32;

/// An integer that sums are kept in.
pub(super) trait Lane: Copy + Default + PartialEq + Into<u64> + Send + Sync + 'static {
    /// A factor: it has half as many bits.
    type Part: Copy + Default + Into<Self> + Into<u64> + Send + Sync;
    const BITS: u32;
    fn low_bits(n: u64) -> Self;
    fn part(n: u64) -> Self::Part;
    /// For two factors that fit a part.
    fn add_product(&mut self, a: Self, b: Self);
}

macro_rules! lane {
    ($lane:ty, $part:ty, $mask:expr) => {
        impl Lane for $lane {
            type Part = $part;
            const BITS: u32 = <$lane>::BITS;

            #[inline(always)]
            fn low_bits(n: u64) -> Self {
                n as Self
            }

            #[inline(always)]
            fn part(n: u64) -> $part {
                n as $part
            }

            #[inline(always)]
            fn add_product(&mut self, a: Self, b: Self) {
                *self += (a & $mask) * (b & $mask);
            }
        }
    };
}

// The mask lets the compiler multiply 32 bits by 32. There is no such instruction for 8 by 8.
lane!(u64, u32, 0xffff_ffff);
lane!(u16, u8, u16::MAX);

/// The lanes that are added to at once, which fit the registers.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Strip<L, const N: usize>([L; N]);

/// A strip for each *term*: part `h` of row `k` of a panel is term `k·parts + h`. It fits the first cache.
type Tile<L, const N: usize> = [Strip<L, N>; 2 * PANEL];

fn zero_tile<L: Lane, const N: usize>() -> Tile<L, N> {
    [Strip([L::default(); N]); 2 * PANEL]
}

pub(super) type Wide = Residues<u64, 32>;
pub(super) type Narrow = Residues<u16, 128>;

/// With strips of `N` lanes.
pub(super) struct Residues<L, const N: usize> {
    modulus: Montgomery,
    parts: usize,
    part_bits: u32,
    limbs: usize,
    limb_bits: u32,
    /// The factor that multiplies by `2^part_bits`.
    next_part: u64,
    lane: PhantomData<L>,
}

pub(super) struct Lanes<L, const N: usize> {
    /// For each strip of columns, the lanes of each limb.
    strips: Vec<[L; N]>,
    products: u64,
}

pub(super) struct Parts<L: Lane, const N: usize> {
    /// For each strip of columns, each part of the residues.
    strips: Vec<[L::Part; N]>,
    /// The factor that multiplies by minus one over the last entry.
    scale: u64,
}

/// The multiples of one panel that cancel up to [`GROUP`] rows.
struct Multipliers {
    /// For each limb, its value for each term and each row.
    limbs: Vec<Tile<u64, GROUP>>,
    /// The terms that are not zero for every row.
    terms: Vec<usize>,
    is_zero_for: [bool; GROUP],
}

#[inline(always)]
fn digit(value: u64, place: usize, bits: u32) -> u64 {
    value >> (place as u32 * bits) & ((1 << bits) - 1)
}

impl<L: Lane, const N: usize> Residues<L, N> {
    pub(super) fn new(p: u64) -> Self {
        let bits = p.ilog2() + 1;
        let parts = bits.div_ceil(32);
        let part_bits = bits.div_ceil(parts);
        let limbs = bits.div_ceil((PRODUCT_BITS - part_bits).min(32));
        let modulus = Montgomery::new(p);
        let next_part = modulus.factor(1 << part_bits);
        let limb_bits = bits.div_ceil(limbs);
        Residues {
            modulus,
            parts: parts as usize,
            part_bits,
            limbs: limbs as usize,
            limb_bits,
            next_part,
            lane: PhantomData,
        }
    }

    /// The number whose limbs have these lanes.
    #[inline(always)]
    fn join<M: Lane, const K: usize>(&self, lanes: &[[M; K]], at: usize) -> u128 {
        let mut value = u128::from(lanes[0][at].into());
        for (place, lanes) in lanes[..self.limbs].iter().enumerate().skip(1) {
            value += u128::from(lanes[at].into()) * u128::from(1u64 << (place as u32 * self.limb_bits));
        }
        value
    }

    /// An entry, up to a multiple of `p`.
    #[inline(always)]
    fn unreduced(&self, row: &Lanes<L, N>, at: usize) -> u128 {
        self.join(&row.strips[at / N * self.limbs..], at % N)
    }

    fn len(&self, row: &Lanes<L, N>) -> usize {
        row.strips.len() / self.limbs * N
    }

    /// Counts some more products, and first reduces the lanes if those would not fit.
    fn make_room(&self, row: &mut Lanes<L, N>, products: u64) {
        if (row.products + products + 1) >> (L::BITS - self.part_bits - self.limb_bits) > 0 {
            for at in 0..self.len(row) {
                self.set(row, at, self.get(row, at));
            }
            row.products = 0;
        }
        row.products += products;
    }
}

impl<L: Lane, const N: usize> Packing for Residues<L, N> {
    type Row = Lanes<L, N>;
    type Stored = Parts<L, N>;
    const GROUP: usize = GROUP;

    fn zero(&self, len: usize) -> Lanes<L, N> {
        Lanes { strips: budget::filled([L::default(); N], len.div_ceil(N) * self.limbs), products: 0 }
    }

    #[inline(always)]
    fn set(&self, row: &mut Lanes<L, N>, at: usize, residue: u64) {
        for place in 0..self.limbs {
            row.strips[at / N * self.limbs + place][at % N] = L::low_bits(digit(residue, place, self.limb_bits));
        }
    }

    #[inline(always)]
    fn get(&self, row: &Lanes<L, N>, at: usize) -> u64 {
        self.modulus.residue(self.unreduced(row, at))
    }

    fn last(&self, row: &Lanes<L, N>) -> Option<usize> {
        budget::step(self.len(row));
        let last_strip = row.strips.iter().rposition(|strip| *strip != [L::default(); N])?;
        (0..(last_strip / self.limbs + 1) * N).rfind(|&at| !self.modulus.divides(self.unreduced(row, at)))
    }

    fn store(&self, row: &Lanes<L, N>, last: usize) -> Parts<L, N> {
        let mut strips = budget::filled([L::Part::default(); N], (last / N + 1) * self.parts);
        for at in 0..=last {
            let residue = self.get(row, at);
            for part in 0..self.parts {
                strips[at / N * self.parts + part][at % N] = L::part(digit(residue, part, self.part_bits));
            }
        }
        Parts { strips, scale: self.modulus.factor(self.modulus.minus_inverse(self.get(row, last))) }
    }

    fn cancel(&self, rows: &mut [Working<Lanes<L, N>>], triangle: &[PivotRow<Parts<L, N>>], some: Range<usize>) {
        if some.is_empty() {
            return;
        }
        let mut tile = zero_tile();
        let mut multipliers =
            Multipliers { limbs: vec![zero_tile(); self.limbs], terms: Vec::new(), is_zero_for: [true; GROUP] };
        for group in rows.chunks_mut(GROUP) {
            for first in some.clone().step_by(PANEL) {
                let panel = &triangle[first..some.end.min(first + PANEL)];
                find_multipliers(self, group, panel, first, &mut multipliers);
                if !multipliers.terms.is_empty() {
                    add_panel(self, group, panel, &multipliers, &mut tile);
                }
            }
        }
    }
}

/// Forward substitution in the pivot columns of a panel, which starts at row `first` of its triangle.
/// Here the lanes of a strip are the rows.
#[multiversion(targets = "simd")]
fn find_multipliers<L: Lane, const N: usize>(
    packing: &Residues<L, N>,
    rows: &mut [Working<Lanes<L, N>>],
    panel: &[PivotRow<Parts<L, N>>],
    first: usize,
    found: &mut Multipliers,
) {
    let parts = packing.parts;
    found.terms.clear();
    found.is_zero_for.fill(true);
    budget::step(8 * rows.len() * panel.len());
    let mut in_column = [0; 2 * PANEL];
    let mut added = [[0; GROUP]; 3];
    for (k, pivot) in panel.iter().enumerate() {
        for (j, earlier) in panel[..k].iter().enumerate() {
            for part in 0..parts {
                let strip = earlier.entries.strips.get(pivot.column / N * parts + part);
                in_column[j * parts + part] = strip.map_or(0, |strip| strip[pivot.column % N].into());
            }
        }
        for (lanes, limbs) in added.iter_mut().zip(&found.limbs) {
            *lanes = [0; GROUP];
            add_products(lanes, &found.terms, |term| in_column[term], limbs);
        }

        let mut is_used = false;
        for (i, row) in rows.iter_mut().enumerate() {
            let entry = packing.unreduced(&row.entries, pivot.column) + packing.join(&added, i);
            let mut multiplier = packing.modulus.times(entry, pivot.entries.scale);
            is_used |= multiplier != 0;
            found.is_zero_for[i] &= multiplier == 0;
            if let Some(multiples) = &mut row.multiples {
                packing.set(multiples, first + k, multiplier);
            }
            for part in 0..parts {
                if part > 0 {
                    multiplier = packing.modulus.times(multiplier.into(), packing.next_part);
                }
                for (place, limbs) in found.limbs.iter_mut().enumerate() {
                    limbs[k * parts + part].0[i] = digit(multiplier, place, packing.limb_bits);
                }
            }
        }
        if is_used {
            found.terms.extend(k * parts..(k + 1) * parts);
        }
    }
}

/// Adds the multiples to the rows. Here the lanes of a strip are columns.
#[multiversion(targets = "simd")]
fn add_panel<L: Lane, const N: usize>(
    packing: &Residues<L, N>,
    rows: &mut [Working<Lanes<L, N>>],
    panel: &[PivotRow<Parts<L, N>>],
    multipliers: &Multipliers,
    tile: &mut Tile<L, N>,
) {
    let (parts, terms) = (packing.parts, &multipliers.terms[..]);
    for row in rows.iter_mut() {
        packing.make_room(&mut row.entries, terms.len() as u64);
    }
    let strips = terms.iter().map(|term| panel[term / parts].column / N + 1).max().unwrap_or(0);
    for strip in 0..strips {
        budget::step(rows.len() * terms.len() / 2);
        for (k, pivot) in panel.iter().enumerate() {
            for part in 0..parts {
                match pivot.entries.strips.get(strip * parts + part) {
                    Some(&stored) => {
                        for (wide, narrow) in tile[k * parts + part].0.iter_mut().zip(&stored) {
                            *wide = (*narrow).into();
                        }
                    }
                    None => tile[k * parts + part].0.fill(L::default()),
                }
            }
        }
        for (i, row) in rows.iter_mut().enumerate().filter(|&(i, _)| !multipliers.is_zero_for[i]) {
            for (lanes, limbs) in row.entries.strips[strip * packing.limbs..].iter_mut().zip(&multipliers.limbs) {
                add_products(lanes, terms, |term| L::low_bits(limbs[term].0[i]), tile);
            }
        }
    }
}

/// The inner loop.
#[inline(always)]
fn add_products<L: Lane, const N: usize>(
    lanes: &mut [L; N],
    terms: &[usize],
    scalar: impl Fn(usize) -> L,
    tile: &Tile<L, N>,
) {
    // The check of the index keeps the compiler from vectorising across the terms.
    let mut sums = *lanes;
    for &term in terms {
        let scalar = scalar(term);
        for (sum, &factor) in sums.iter_mut().zip(&tile[term].0) {
            sum.add_product(scalar, factor);
        }
    }
    *lanes = sums;
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::check_prime;

    /// Every product is `(p − 1)²`.
    fn long_sum_is_right<L: Lane, const N: usize>(p: u64, times: u64) {
        let packing = Residues::<L, N>::new(p);
        let mut pivot = packing.zero(2);
        packing.set(&mut pivot, 0, p - 1);
        packing.set(&mut pivot, 1, 1);
        let triangle = [PivotRow { entries: packing.store(&pivot, 1), column: 1 }];
        let mut rows = [Working { entries: packing.zero(2), multiples: None }];
        for _ in 0..times {
            packing.set(&mut rows[0].entries, 1, 1);
            packing.cancel(&mut rows, &triangle, 0..1);
        }
        assert_eq!([0, 1].map(|at| packing.get(&rows[0].entries, at)), [times % p, 0]);
    }

    #[test]
    fn sums_are_right_for_the_largest_prime_of_each_length() {
        for bits in 2..=63 {
            let p = (0..1 << bits).rfind(|&p| check_prime(p).is_ok()).unwrap();
            // Only these fill a lane within the time of a test.
            let times = if [4, 26, 32, 63].contains(&bits) { 5000 } else { 7 };
            if p < 16 { long_sum_is_right::<u16, 128>(p, times) } else { long_sum_is_right::<u64, 32>(p, times) }
        }
    }
}
