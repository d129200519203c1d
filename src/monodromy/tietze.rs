//! Tietze's transformations: a generator that occurs just once in some relation is not needed.

use std::collections::BTreeMap;

use super::word::Word;
use crate::{budget, limits};

/// By how many letters the relations may grow, beyond doubling, for the sake of fewer generators.
const SLACK: u64 = 1000;

pub(super) struct Simplified {
    /// The old numbers of the generators that are left.
    pub(super) generators: Vec<usize>,
    pub(super) relations: Vec<Word>,
    /// The other old generators, each as a word in those that now come before it.
    pub(super) abbreviations: Vec<Word>,
    /// The new number of each old generator.
    pub(super) number: Vec<usize>,
}

pub(super) fn simplify(count: usize, relations: Vec<Word>) -> Simplified {
    let mut relations = tidied(relations);
    let letters: u64 = relations.iter().map(Word::length).sum();
    let most_letters = u64::min(2 * letters + SLACK, limits::GENERATORS as u64);
    let mut is_kept = vec![true; count];
    let mut eliminated = Vec::new();
    while let Some((generator, value)) = cheapest_elimination(count, &relations, most_letters) {
        relations = tidied(relations.iter().map(|relation| substituted(relation, generator, &value)).collect());
        is_kept[generator] = false;
        eliminated.push((generator, value));
    }

    // A value uses only generators that were eliminated later, or never.
    eliminated.reverse();
    let generators: Vec<usize> = (0..count).filter(|&generator| is_kept[generator]).collect();
    let mut number = vec![0; count];
    for (new, &old) in generators.iter().chain(eliminated.iter().map(|(generator, _)| generator)).enumerate() {
        number[old] = new;
    }
    Simplified {
        generators,
        relations: relations.iter().map(|relation| relation.renumbered(&number)).collect(),
        abbreviations: eliminated.iter().map(|(_, value)| value.renumbered(&number)).collect(),
        number,
    }
}

/// Without repeats or empty words, the shortest first.
fn tidied(relations: Vec<Word>) -> Vec<Word> {
    let mut relations: Vec<(u64, Word)> =
        relations.iter().map(Word::normal_form).map(|relation| (relation.length(), relation)).collect();
    relations.sort_unstable_by(|a, b| {
        budget::step(4);
        a.cmp(b)
    });
    relations.dedup();
    relations.into_iter().filter(|(length, _)| *length > 0).map(|(_, relation)| relation).collect()
}

/// The generator, with its value, whose elimination leaves the fewest letters, if those are few enough.
fn cheapest_elimination(count: usize, relations: &[Word], most_letters: u64) -> Option<(usize, Word)> {
    let mut in_all = budget::filled(0u64, count);
    for &(generator, exponent) in relations.iter().flat_map(Word::powers) {
        in_all[generator] += exponent.unsigned_abs();
    }
    let letters: u64 = in_all.iter().sum();
    let mut best = None;
    let mut fewest = most_letters;
    for relation in relations {
        let mut in_this = BTreeMap::<usize, u64>::new();
        for &(generator, exponent) in relation.powers() {
            budget::step(16);
            *in_this.entry(generator).or_default() += exponent.unsigned_abs();
        }
        let length = relation.length();
        for (place, &(generator, _)) in relation.powers().iter().enumerate() {
            if in_this[&generator] == 1 {
                let elsewhere = in_all[generator] - 1;
                let left = (letters - length - elsewhere).saturating_add(elsewhere.saturating_mul(length - 1));
                if left < fewest {
                    fewest = left;
                    best = Some((relation, place));
                }
            }
        }
    }
    let (relation, place) = best?;
    let (generator, sign) = relation.powers()[place];
    // The relation is conjugate to `g^sign · rest`.
    let mut rest = Word::generator(generator).power(-sign);
    rest.append(&relation.rotated(place), 1);
    Some((generator, rest.power(-sign)))
}

fn substituted(word: &Word, generator: usize, value: &Word) -> Word {
    let mut result = Word::default();
    for &(other, exponent) in word.powers() {
        if other == generator {
            result.append(value, exponent);
        } else {
            result.push(other, exponent);
        }
    }
    result
}
