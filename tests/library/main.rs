//! The library on inputs whose answers are known, through its public API.

macro_rules! over_three_fields {
    ($($test:ident: $check:ident),* $(,)?) => {$(
        #[test]
        fn $test() -> posheaf::Result<()> {
            $check::<posheaf::Gf2>()?;
            $check::<crate::F3>()?;
            $check::<posheaf::Rational>()
        }
    )*};
}

mod budget;
mod deep;
mod derived;
#[path = "../common/effort.rs"]
mod effort;
mod fields;
mod functors;
mod kernels;
mod labeled;
mod layout;
mod limits;
mod matrices;
mod monodromy;
mod morse;
mod natural;
mod notation;
mod persistence;
mod posets;
mod routes;
mod sheaves;
mod spaces;
mod theories;
mod threads;

use posheaf::{Element, Error, Fp, Poset, Result, typenum};

type F3 = Fp<typenum::U3>;

fn edge() -> Poset {
    Poset::from_relations([("a", "b")]).unwrap()
}

/// `a, b < c, d`.
fn circle() -> Poset {
    Poset::from_relations([("a", "c"), ("a", "d"), ("b", "c"), ("b", "d")]).unwrap()
}

/// Layers of equal width, each wholly below the next.
fn layers(count: usize, width: usize) -> Poset {
    let layer = |i: usize| i * width..(i + 1) * width;
    let relations = (1..count).flat_map(|i| layer(i - 1).flat_map(move |x| layer(i).map(move |y| (x, y))));
    Poset::from_relations(relations).unwrap()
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
