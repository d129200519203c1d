//! Words in a free group, and their values in other groups.

use std::fmt;

use crate::budget;

/// A reduced word: powers `(generator, exponent)`, where no exponent is 0 and neighbours have different generators.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Word(Vec<(usize, i64)>);

impl Word {
    pub(super) fn generator(generator: usize) -> Self {
        Word(vec![(generator, 1)])
    }

    pub(crate) fn powers(&self) -> &[(usize, i64)] {
        &self.0
    }

    /// The number of letters.
    pub(super) fn length(&self) -> u64 {
        self.0.iter().map(|(_, exponent)| exponent.unsigned_abs()).sum()
    }

    /// Multiplies on the right by a power of a generator.
    pub(super) fn push(&mut self, generator: usize, exponent: i64) {
        budget::step(1);
        let earlier = self.0.pop_if(|last| last.0 == generator).map_or(0, |last| last.1);
        if earlier + exponent != 0 {
            budget::push(&mut self.0, (generator, earlier + exponent));
        }
    }

    /// Multiplies on the right by a power of a word.
    pub(super) fn append(&mut self, word: &Word, exponent: i64) {
        for _ in 0..exponent {
            word.0.iter().for_each(|&(generator, exponent)| self.push(generator, exponent));
        }
        for _ in exponent..0 {
            word.0.iter().rev().for_each(|&(generator, exponent)| self.push(generator, -exponent));
        }
    }

    pub(super) fn power(&self, exponent: i64) -> Word {
        let mut power = Word::default();
        power.append(self, exponent);
        power
    }

    /// The conjugate that starts at this place.
    pub(super) fn rotated(&self, start: usize) -> Word {
        let mut rotated = Word::default();
        for &(generator, exponent) in self.0[start..].iter().chain(&self.0[..start]) {
            rotated.push(generator, exponent);
        }
        rotated
    }

    pub(super) fn renumbered(&self, number: &[usize]) -> Word {
        Word(self.0.iter().map(|&(generator, exponent)| (number[generator], exponent)).collect())
    }

    /// One word for all the conjugates of this one and of its inverse, which are the same relation.
    pub(super) fn normal_form(&self) -> Word {
        let mut core = self.powers();
        while let [first, inner @ .., last] = core
            && *first == (last.0, -last.1)
        {
            core = inner;
        }
        // Rotating merges the two ends, if they are powers of one generator.
        let word = Word(core.to_vec()).rotated(core.len() / 2);
        let inverse = word.power(-1);
        let starts = (0..word.0.len()).flat_map(|start| [(&word, start), (&inverse, start)]);
        let least = starts.min_by(|a, b| a.0.spelling(a.1).cmp(b.0.spelling(b.1)));
        least.map(|(word, start)| word.rotated(start)).unwrap_or_default()
    }

    /// A key that puts low generators and positive exponents first.
    fn spelling(&self, start: usize) -> impl Iterator<Item = (usize, bool, i64)> {
        self.0[start..].iter().chain(&self.0[..start]).map(|&(generator, exponent)| {
            budget::step(1);
            (generator, exponent < 0, exponent)
        })
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let power = |&(generator, exponent): &(usize, i64)| match exponent {
            1 => format!("g{generator}"),
            _ => format!("g{generator}^{exponent}"),
        };
        crate::write_list(f, self.0.iter().map(power), " ")
    }
}

/// A homomorphism from a free group, to matrices or permutations.
pub(super) struct Homomorphism<G> {
    pub(super) one: G,
    pub(super) product: fn(&G, &G) -> G,
    /// The image of each generator, and its inverse.
    pub(super) images: Vec<[G; 2]>,
}

impl<G: Clone> Homomorphism<G> {
    pub(super) fn of(&self, word: &Word) -> G {
        let mut value = self.one.clone();
        for &(generator, exponent) in word.powers() {
            let mut square = self.images[generator][usize::from(exponent < 0)].clone();
            let mut rest = exponent.unsigned_abs();
            while rest > 0 {
                if rest % 2 == 1 {
                    value = (self.product)(&value, &square);
                }
                rest /= 2;
                if rest > 0 {
                    square = (self.product)(&square, &square);
                }
            }
        }
        value
    }
}
