//! Rows over a small prime field, in machine words.

/// A row that is written out in full, and is reduced from right to left.
pub(super) trait PackedRow {
    /// A finished row, which may be packed more tightly.
    type Stored;
    /// Makes it a zero row of this length.
    fn reset(&mut self, len: usize);
    /// Sets an entry that is zero.
    fn set(&mut self, at: usize, residue: u32);
    fn get(&self, at: usize) -> u32;
    /// The last non-zero entry, given that those from `end` on are zero.
    fn last_before(&self, end: usize) -> Option<usize>;
    /// Clears the entry `at` with a stored row that ends there in 1.
    fn cancel(&mut self, at: usize, other: &Self::Stored);
    /// Sets the entry `at` to zero, and changes no other.
    fn discard(&mut self, at: usize);
    /// The entries up to `at`, times `scalar`.
    fn store(&self, at: usize, scalar: u32) -> Self::Stored;
}

/// A row over GF(2).
#[derive(Default)]
pub(super) struct Bits {
    words: Vec<u64>,
}

impl PackedRow for Bits {
    type Stored = Box<[u64]>;

    fn reset(&mut self, len: usize) {
        self.words.clear();
        self.words.resize(len.div_ceil(64), 0);
    }

    fn set(&mut self, at: usize, _: u32) {
        self.words[at / 64] |= 1 << (at % 64);
    }

    fn get(&self, at: usize) -> u32 {
        (self.words[at / 64] >> (at % 64) & 1) as u32
    }

    fn last_before(&self, end: usize) -> Option<usize> {
        let word = self.words[..end.div_ceil(64)].iter().rposition(|&word| word != 0)?;
        Some(word * 64 + self.words[word].ilog2() as usize)
    }

    fn cancel(&mut self, _: usize, other: &Self::Stored) {
        for (word, other) in self.words.iter_mut().zip(other) {
            *word ^= other;
        }
    }

    fn discard(&mut self, at: usize) {
        self.words[at / 64] &= !(1 << (at % 64));
    }

    fn store(&self, at: usize, _: u32) -> Self::Stored {
        self.words[..=at / 64].into()
    }
}

/// A row over GF(p). Its lanes grow unreduced for as many additions as they hold, so the inner loop
/// is a plain multiply-add that the compiler vectorises.
pub(super) struct Residues<Lane> {
    p: Lane,
    lanes: Vec<Lane>,
    additions_left: Lane,
}

macro_rules! residues {
    ($lane:ty, $half:ty) => {
        impl Residues<$lane> {
            pub(super) fn new(p: $lane) -> Self {
                Residues { p, lanes: Vec::new(), additions_left: 0 }
            }

            /// How many products of two residues fit on top of one residue.
            fn most_additions(&self) -> $lane {
                (<$lane>::MAX - self.p) / (self.p * self.p)
            }
        }

        impl PackedRow for Residues<$lane> {
            type Stored = Box<[$half]>;

            fn reset(&mut self, len: usize) {
                self.lanes.clear();
                self.lanes.resize(len, 0);
                self.additions_left = self.most_additions();
            }

            fn set(&mut self, at: usize, residue: u32) {
                self.lanes[at] = residue as $lane;
            }

            fn get(&self, at: usize) -> u32 {
                (self.lanes[at] % self.p) as u32
            }

            fn last_before(&self, end: usize) -> Option<usize> {
                self.lanes[..end].iter().rposition(|&lane| lane != 0 && !lane.is_multiple_of(self.p))
            }

            fn cancel(&mut self, at: usize, other: &Self::Stored) {
                if self.additions_left == 0 {
                    for lane in &mut self.lanes[..=at] {
                        *lane %= self.p;
                    }
                    self.additions_left = self.most_additions();
                }
                self.additions_left -= 1;
                let multiple = <$lane>::from((self.p - self.lanes[at] % self.p) as $half);
                for (lane, &other) in self.lanes.iter_mut().zip(other) {
                    *lane += multiple * <$lane>::from(other);
                }
            }

            fn discard(&mut self, at: usize) {
                self.lanes[at] = 0;
            }

            fn store(&self, at: usize, scalar: u32) -> Self::Stored {
                self.lanes[..=at].iter().map(|lane| (lane % self.p * scalar as $lane % self.p) as $half).collect()
            }
        }
    };
}

residues!(u32, u16);
residues!(u64, u32);
