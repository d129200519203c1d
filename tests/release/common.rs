//! The few spaces and objects that the tests share.
//!
//! The other modules import these by name. A name beats a glob, so nothing that a later release
//! adds to `posheaf::*` can clash with them.

use std::borrow::Borrow;
use std::path::{Path, PathBuf};

use posheaf::*;
use serde_json::Value;

/// The field of nearly every test: the smallest that sees signs. Each further field would compile
/// the library's kernels again.
pub type F = Fp<typenum::U3>;

/// What a test returns when it meets errors of several types.
pub type Outcome = Result<(), Box<dyn std::error::Error>>;

pub fn scalar(n: i64) -> F {
    F::from(n)
}

pub fn matrix<const R: usize, const C: usize>(rows: [[i64; C]; R]) -> Matrix<F> {
    Matrix::from(rows)
}

pub fn graded<const N: usize>(dimensions: [(Degree, usize); N]) -> GradedDimension {
    GradedDimension::from(dimensions)
}

/// `a < b`. It has three indecomposable sheaves, in `0 → S_b → k → S_a → 0`, and `k = [b]`, `S_a = [a]`.
pub fn arrow() -> Poset {
    Poset::from_relations([("a", "b")]).unwrap()
}

/// The boundary of the triangle on 0, 1 and 2.
pub fn circle() -> SimplicialComplex {
    SimplicialComplex::from_facets([[0, 1], [1, 2], [0, 2]]).unwrap()
}

pub fn simple(poset: &Poset, name: &str) -> Derived<F> {
    Sheaf::<F>::simple(&poset.element(name).unwrap()).resolve()
}

/// A non-zero morphism `A → B[n]`, where there is only one up to a scalar.
pub fn generator(a: &Derived<F>, b: &Derived<F>, n: Degree) -> Morphism<F> {
    let space = ext(a, b, n).unwrap();
    assert_eq!(space.dimension(), 1);
    space.basis()[0].clone()
}

#[track_caller]
pub fn assert_isomorphic<T>(a: &Derived<F, T>, b: &Derived<F, T>) {
    assert!(a.is_isomorphic(b).unwrap(), "{a}\nis not isomorphic to\n{b}");
}

/// The names of some elements, sorted, since the order of a listing is not promised.
pub fn names(elements: impl IntoIterator<Item = impl Borrow<Element>>) -> Vec<String> {
    let mut names: Vec<String> = elements.into_iter().map(|x| x.borrow().name()).collect();
    names.sort();
    names
}

/// Pairs of elements as `x ≤ y`, sorted.
pub fn pairs(pairs: impl IntoIterator<Item = (Element, Element)>) -> Vec<String> {
    let mut texts: Vec<String> = pairs.into_iter().map(|(x, y)| format!("{} ≤ {}", x.name(), y.name())).collect();
    texts.sort();
    texts
}

/// Asserts that a table has these names and values, in any order.
#[track_caller]
pub fn assert_table<V: PartialEq + std::fmt::Debug>(found: Vec<(Element, V)>, expected: &[(&str, V)]) {
    assert_eq!(found.len(), expected.len(), "{found:?}");
    for (name, value) in expected {
        assert!(found.iter().any(|(x, v)| x.name() == *name && v == value), "no ({name}, {value:?}) in {found:?}");
    }
}

/// Asserts that JSON output says what is expected. A record, whose keys are words, may have gained
/// keys. A table, whose keys are degrees or the short names of these tests' elements, may not.
#[track_caller]
pub fn assert_json(found: &Value, expected: &Value) {
    assert!(says(found, expected), "expected {expected}\n   found {found}");
}

pub fn says(found: &Value, expected: &Value) -> bool {
    let is_word = |key: &String| key.len() > 2 && key.chars().all(|c| c.is_ascii_lowercase() || c == '_');
    match (found, expected) {
        (Value::Object(found), Value::Object(expected)) => {
            (expected.keys().any(is_word) || found.len() == expected.len())
                && expected.iter().all(|(key, value)| found.get(key).is_some_and(|found| says(found, value)))
        }
        (Value::Array(found), Value::Array(expected)) => {
            found.len() == expected.len() && found.iter().zip(expected).all(|(found, value)| says(found, value))
        }
        _ => found == expected,
    }
}

/// One of the files of the first release.
pub fn released(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release/files").join(name)
}

/// An empty folder for one test, which is removed afterwards.
pub struct Scratch(PathBuf);

impl Scratch {
    pub fn new(test: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("release-{test}-{}", std::process::id()));
        let _ = std::fs::remove_dir_all(&folder);
        std::fs::create_dir_all(&folder).unwrap();
        Scratch(folder)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    pub fn write(&self, name: &str, content: &str) -> PathBuf {
        std::fs::write(self.path(name), content).unwrap();
        self.path(name)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = std::fs::remove_dir_all(&self.0);
    }
}
