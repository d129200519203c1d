//! The seeded search for a counterexample.

use std::fmt;

use quickcheck::Arbitrary;

use super::{Draw, Failure, Verdict};
use crate::{Error, Field, Gf2, Result, budget};

/// Tries a property on random inputs. The same settings always give the same inputs.
///
/// # What is reproducible
///
/// Every random choice of a [`Draw`] that a runner makes comes from the generator below. It does not
/// depend on the platform, the number of threads, or the version of any other crate. So a property
/// that makes the same requests in the same order gets the same values.
///
/// Between versions of this crate, apart from the first release, whose seeds gave other inputs:
///
/// - Integers, spaces, maps of spaces and subsets stay the same, even when drawn after objects.
/// - A [sheaf](Draw::sheaf) stays the same up to isomorphism, unless it is a
///   [local system](Draw::local_system). Those are drawn on generators of the fundamental group, which may change.
/// - Complexes, objects, morphisms and maps of sheaves are random combinations in the bases of
///   minimal complexes and of Hom. A version may choose other bases, and then these change, even
///   up to isomorphism. To keep a counterexample, keep the source that it prints.
///
/// The promise does not reach values made from a [`quickcheck::Gen`], whose generator cannot be
/// replaced: your own [`Arbitrary`] types, quickcheck's integers, vectors and tuples, and a `Draw` or
/// an [`Any`](super::Any) under quickcheck's runner. A `Runner` makes none of those. Build your own
/// inputs from [`Draw::integer`], and they are reproducible, and shrink too.
///
/// # The generator
///
/// It is SplitMix64. Its state `s` starts as its seed, and each output is, modulo 2⁶⁴,
///
/// ```text
/// s ← s + 0x9e3779b97f4a7c15
/// z ← (s xor (s >> 30)) · 0xbf58476d1ce4e5b9
/// z ← (z xor (z >> 27)) · 0x94d049bb133111eb
/// output z xor (z >> 31)
/// ```
///
/// An output `w` chooses the number `⌊w·n / 2⁶⁴⌋` below `n`. The outputs for [`seed`](Self::seed)
/// seed one generator for each case, whose outputs seed one for each part of each value drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Runner {
    /// How many inputs to try. The default is 100.
    pub cases: usize,
    /// quickcheck's size. Posets have up to `√size` elements, and at most 26, except that from size 49
    /// on a few have up to 17, for the sake of torsion. The default is 49.
    pub size: usize,
    /// The seed. The default is 0.
    pub seed: u64,
}

impl Default for Runner {
    fn default() -> Self {
        Runner { cases: 100, size: 49, seed: 0 }
    }
}

impl Runner {
    /// The same with another number of cases.
    pub fn with_cases(self, cases: usize) -> Self {
        Runner { cases, ..self }
    }

    /// The same with another size.
    pub fn with_size(self, size: usize) -> Self {
        Runner { size, ..self }
    }

    /// The same with another seed.
    pub fn with_seed(self, seed: u64) -> Self {
        Runner { seed, ..self }
    }

    /// The same, but with the values of `POSHEAF_CASES`, `POSHEAF_SIZE` and `POSHEAF_SEED` where
    /// those environment variables are set.
    pub fn with_env(self) -> Result<Self> {
        fn read<N: std::str::FromStr>(name: &str, default: N) -> Result<N> {
            let Some(text) = std::env::var_os(name) else { return Ok(default) };
            let number = text.to_str().and_then(|text| text.parse().ok());
            number.ok_or_else(|| Error::invalid(format!("{name} must be a natural number, not {text:?}")))
        }
        Ok(Runner {
            cases: read("POSHEAF_CASES", self.cases)?,
            size: read("POSHEAF_SIZE", self.size)?,
            seed: read("POSHEAF_SEED", self.seed)?,
        })
    }

    /// The inputs that [`refute`](Self::refute) tries.
    pub fn draws<F: Field>(&self) -> impl Iterator<Item = Draw<F>> + use<F> {
        Draw::sequence(self.seed, self.size).take(self.cases)
    }

    /// The first input on which the property fails, shrunk until no smaller one fails in the same
    /// way. `None` proves nothing. An error or a panic is a [`Failure`] too, of a kind of its own.
    /// The stop of a [budget](crate::budget) around this call is not.
    pub fn refute<F: Field>(&self, property: impl Fn(&Draw<F>) -> Verdict) -> Option<Counterexample<F>> {
        let found = self.first_failure(&|any| property(&any.over_field()))?;
        Some(Counterexample { failure: found.failure, draw: found.draw.over_field() })
    }

    /// The search depends neither on the property's type nor on the field, so it is compiled once.
    fn first_failure(&self, property: &dyn Fn(&Draw<Gf2>) -> Verdict) -> Option<Counterexample<Gf2>> {
        let attempt = |draw: Draw<Gf2>| {
            let verdict = budget::catch_panic(|| property(&draw.clone())).unwrap_or_else(|payload| {
                let text = payload.downcast_ref::<String>().map(String::as_str);
                Err(Failure::Panic(text.or(payload.downcast_ref().copied()).unwrap_or_default().to_owned()))
            });
            verdict.err().map(|failure| Counterexample { failure, draw })
        };
        let mut found = self.draws().find_map(attempt)?;
        let kind = std::mem::discriminant(&found.failure);
        let same_kind = |smaller: &Counterexample<Gf2>| std::mem::discriminant(&smaller.failure) == kind;
        while let Some(smaller) = found.draw.shrink().filter_map(attempt).find(same_kind) {
            found = smaller;
        }
        Some(found)
    }
}

/// Inputs on which a property fails. It prints as the failure and the Rust source of the inputs.
pub struct Counterexample<F: Field> {
    failure: Failure,
    draw: Draw<F>,
}

impl<F: Field> Counterexample<F> {
    /// What went wrong.
    pub fn failure(&self) -> &Failure {
        &self.failure
    }

    /// Gives the inputs again, when it is asked what the property asked, in the same order.
    pub fn replay(&self) -> Draw<F> {
        self.draw.detached()
    }
}

impl<F: Field> fmt::Display for Counterexample<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n{:?}", self.failure, self.draw)
    }
}

crate::debug_as_display!([F: Field] Counterexample<F>);
