//! Montgomery's reduction modulo an odd prime below 2^63, which needs no division.

use num_integer::Integer;

pub(super) struct Montgomery {
    p: u64,
    /// `1/p` modulo 2^64.
    inverse: u64,
    /// The [factor](Self::factor) of 1.
    one: u64,
}

impl Montgomery {
    pub(super) fn new(p: u64) -> Self {
        // Newton's method doubles the number of right bits, from three.
        let mut inverse = p;
        for _ in 0..5 {
            inverse = inverse.wrapping_mul(2u64.wrapping_sub(p.wrapping_mul(inverse)));
        }
        let one = ((u128::MAX % u128::from(p) + 1) % u128::from(p)) as u64;
        Montgomery { p, inverse, one }
    }

    /// `n / 2^64` modulo `p`, for `n` below `p · 2^64`.
    #[inline(always)]
    fn reduce(&self, n: u128) -> u64 {
        // This multiple of `p` has the same low word as `n`.
        let multiple = u128::from((n as u64).wrapping_mul(self.inverse)) * u128::from(self.p);
        let difference = ((n >> 64) as u64).wrapping_sub((multiple >> 64) as u64);
        difference.min(difference.wrapping_add(self.p))
    }

    /// `n · 2^128` modulo `p`, which is how [`Self::times`] takes `n`.
    pub(super) fn factor(&self, n: u64) -> u64 {
        (u128::from(n) * u128::from(self.one) % u128::from(self.p)) as u64
    }

    /// The residue of a product, for `n` below `p · 2^64`. The two below have that bound too.
    #[inline(always)]
    pub(super) fn times(&self, n: u128, factor: u64) -> u64 {
        self.reduce(u128::from(self.reduce(n)) * u128::from(factor))
    }

    #[inline(always)]
    pub(super) fn residue(&self, n: u128) -> u64 {
        self.times(n, self.one)
    }

    #[inline(always)]
    pub(super) fn divides(&self, n: u128) -> bool {
        self.reduce(n) == 0
    }

    /// `−1/n`, for a residue that is not zero.
    pub(super) fn minus_inverse(&self, n: u64) -> u64 {
        (-(n as i64).extended_gcd(&(self.p as i64)).x).rem_euclid(self.p as i64) as u64
    }
}
