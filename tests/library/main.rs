//! The library on inputs whose answers are known, through its public API.

mod derived;
mod fields;
mod functors;
mod kernels;
mod labeled;
mod matrices;
mod morse;
mod posets;
mod sheaves;

use posheaf::{Element, Error, Fp, Poset, Result, typenum};

type F3 = Fp<typenum::U3>;

fn edge() -> Poset {
    Poset::from_relations([("a", "b")]).unwrap()
}

/// `a, b < c, d`.
fn circle() -> Poset {
    Poset::from_relations([("a", "c"), ("a", "d"), ("b", "c"), ("b", "d")]).unwrap()
}

fn names(elements: impl IntoIterator<Item = Element>) -> Vec<String> {
    elements.into_iter().map(|x| x.name()).collect()
}

fn binomial(n: usize, k: usize) -> usize {
    (0..k).fold(1, |product, i| product * n.saturating_sub(i) / (i + 1))
}

/// Asserts that the result is an error whose message has all the words, and returns it.
#[track_caller]
fn refused<T>(result: Result<T>, words: &[&str]) -> Error {
    let error = result.err().expect("the input should be refused");
    assert!(words.iter().all(|word| error.to_string().contains(word)), "`{error}` should mention {words:?}");
    error
}
