//! The record of random choices that values are built from, and how it shrinks.
//!
//! Every recipe builds a valid value: a step that names a missing element, or that would break a
//! rule, is skipped. So shrinking needs to know nothing about what is built. Elements are recorded
//! by name, so that dropping one leaves the steps about the others as they were.

use std::collections::BTreeSet;

use super::Rng;
use crate::{Element, Field, Poset};

/// One move in building a value, such as adding a relation or a generator.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Step {
    pub(super) names: Vec<String>,
    /// Something small, such as a degree.
    pub(super) number: u64,
    /// Stands for any number of [`scalars`](Self::scalars).
    pub(super) code: u64,
}

/// The steps of each request, in the order of the requests.
pub(super) type Recipe = Vec<Vec<Step>>;

/// The codes below this one are zero and the unit vectors.
const ALL_ONES: u64 = 7;

impl Step {
    pub(super) fn new(names: impl IntoIterator<Item = impl ToString>, number: usize, rng: &mut Rng) -> Self {
        Step { number: number as u64, code: rng.word().max(ALL_ONES), ..Self::named(names) }
    }

    pub(super) fn named(names: impl IntoIterator<Item = impl ToString>) -> Self {
        Step { names: names.into_iter().map(|name| name.to_string()).collect(), ..Self::default() }
    }

    pub(super) fn unnamed(number: usize, rng: &mut Rng) -> Self {
        Self::new([""; 0], number, rng)
    }

    pub(super) fn element(&self, i: usize, poset: &Poset) -> Option<Element> {
        poset.element(self.names.get(i)?).ok()
    }

    pub(super) fn below(&self, bound: usize) -> usize {
        (self.number % bound as u64) as usize
    }

    /// Half of the random ones are `±1`, so that they cancel over large fields too.
    pub(super) fn scalars<F: Field>(&self, count: usize) -> Vec<F> {
        let mut rng = Rng::new(self.code);
        let scalar = |i: usize| match self.code {
            ..ALL_ONES => F::from_i64((self.code == i as u64 + 1).into()),
            ALL_ONES => F::one(),
            _ if rng.chance(1, 2) => rng.sign(),
            _ => rng.scalar(),
        };
        (0..count).map(scalar).collect()
    }

    fn simpler(&self) -> Vec<Step> {
        let numbers: BTreeSet<u64> = [0, 1, self.number / 2, self.number.saturating_sub(1)].into();
        let numbers = numbers.into_iter().filter(|&n| n < self.number).map(|number| Step { number, ..self.clone() });
        let codes = (0..self.code.min(2 * ALL_ONES)).map(|code| Step { code, ..self.clone() });
        let names = without_one(&self.names).map(|names| Step { names, ..self.clone() });
        numbers.chain(codes).chain(names).collect()
    }
}

pub(super) fn letter(i: usize) -> char {
    char::from(b'a' + i as u8)
}

fn without_one<T: Clone>(items: &[T]) -> impl Iterator<Item = Vec<T>> {
    (0..items.len()).map(|i| [&items[..i], &items[i + 1..]].concat())
}

/// Smaller recipes, the boldest first. Each has fewer steps or names, or lower numbers or letters,
/// so shrinking ends.
pub(super) fn shrink(recipe: &Recipe) -> Vec<Recipe> {
    let with = |i: usize, steps: Vec<Step>| [&recipe[..i], &[steps], &recipe[i + 1..]].concat();
    let parts = || recipe.iter().enumerate();
    let mut smaller: Vec<Recipe> = parts().filter(|(_, steps)| steps.len() > 1).map(|(i, _)| with(i, vec![])).collect();
    smaller.extend(parts().flat_map(|(i, steps)| without_one(steps).map(move |steps| with(i, steps))));
    for (i, steps) in parts() {
        if steps.len() > 1 && steps.iter().all(|step| step.number > 0) {
            smaller.push(with(i, steps.iter().map(|step| Step { number: step.number - 1, ..step.clone() }).collect()));
        }
        for (j, step) in steps.iter().enumerate() {
            smaller
                .extend(step.simpler().into_iter().map(|new| with(i, [&steps[..j], &[new], &steps[j + 1..]].concat())));
        }
    }
    // Renaming merges two elements, or closes a gap in the alphabet.
    let used: BTreeSet<char> = recipe.iter().flatten().flat_map(|step| &step.names).flat_map(|x| x.chars()).collect();
    for old in used.into_iter().filter(char::is_ascii_lowercase) {
        for new in 'a'..old {
            let mut renamed = recipe.clone();
            for name in renamed.iter_mut().flatten().flat_map(|step| &mut step.names) {
                *name = name.replace(old, &new.to_string());
            }
            smaller.push(renamed);
        }
    }
    smaller
}
