//! A seed stands for the same inputs on every platform and in every version.
//!
//! People cite seeds, so the values here are never updated. Nothing here depends on a choice of
//! basis or of minimal complex. A new kind of draw gets a test of its own.

use posheaf::laws::{Draw, Runner};
use posheaf::{Field, Gf2, Rational, SimplicialComplex};

use crate::Gf3;

fn cases<F: Field>(count: usize) -> impl Iterator<Item = Draw<F>> {
    Runner::default().with_seed(1234567).with_cases(count).draws()
}

/// The expected numbers were worked out from the algorithm as `Runner` documents it.
#[test]
fn integers() {
    let drawn: Vec<_> = cases::<Gf2>(3).map(|any| [5, 1000, u64::MAX].map(|bound| any.integer(bound))).collect();
    assert_eq!(
        drawn,
        [[0, 603, 6992663629789390222], [2, -586, -5095891098604854902], [-1, -819, -353939756588341504]]
    );
}

#[test]
fn spaces_maps_and_subsets() {
    let mut printed = String::new();
    for any in cases::<Gf2>(4) {
        let poset = any.poset();
        any.map_to(&poset);
        any.open(&poset);
        any.locally_closed(&poset);
        any.filtration(&poset);
        any.discrete_morse_function(&poset);
        any.zigzag();
        any.simplicial_map_to(&any.simplicial_complex());
        any.manifold();
        printed += &format!("{any:?}\n");
    }
    assert_eq!(printed, include_str!("pinned/spaces.txt").replace('\r', ""));
}

/// The cases with a large space, each with the sizes of its poset and its complex.
#[test]
fn special_spaces() {
    let mut large = Vec::new();
    for (case, any) in cases::<Gf2>(42).enumerate() {
        let (poset, complex) = (any.poset(), any.simplicial_complex());
        if poset.len() > 8 || complex.simplices(2).len() >= 10 {
            large.push((case, poset.len(), complex.len()));
        }
    }
    let expected =
        [(0, 4, 31), (12, 8, 30), (23, 6, 30), (27, 13, 7), (35, 13, 7), (37, 8, 31), (38, 13, 31), (41, 13, 49)];
    assert_eq!(large, expected);
}

/// The dimensions of the stalks, and then the ranks of the restrictions, which no basis changes.
fn invariants_of_sheaves<F: Field>() -> Vec<String> {
    let mut all = Vec::new();
    for any in cases::<F>(6) {
        let poset = SimplicialComplex::simplex(2).unwrap();
        let sheaf = any.sheaf(&poset);
        let stalks: String = poset.elements().map(|x| sheaf.dimension(x).unwrap().to_string()).collect();
        let ranks: String = poset.covers().map(|(x, y)| sheaf.restriction(x, y).unwrap().rank().to_string()).collect();
        all.push(format!("{stalks} {ranks}"));
    }
    all
}

#[test]
fn sheaves() {
    let expected = [
        "0000000 000000000",
        "1000111 010000000",
        "2202110 212100000",
        "1101111 111100111",
        "0111212 001111121",
        "0101021 001100101",
    ];
    assert_eq!(invariants_of_sheaves::<Gf2>(), expected);
    let expected = [
        "0000000 000000000",
        "1000111 010000000",
        "2202110 212100000",
        "1102111 111100111",
        "0111222 001111112",
        "0201032 001200102",
    ];
    assert_eq!(invariants_of_sheaves::<Gf3>(), expected);
    let expected = [
        "0000000 000000000",
        "1001111 110000111",
        "2202110 212100000",
        "1102111 111100111",
        "0111222 001111122",
        "0201032 001200102",
    ];
    assert_eq!(invariants_of_sheaves::<Rational>(), expected);
}

/// How many choices an object takes depends on its minimal complex, and so on the field.
fn integers_after_morphisms<F: Field>() -> Vec<i64> {
    let mut integers = Vec::new();
    for any in cases::<F>(4) {
        let poset = any.poset();
        any.isomorphism_from(any.morphism_on(&poset).target());
        any.chain_map(&any.complex(&poset), &any.complex(&poset));
        any.sheaf_map(&poset);
        integers.push(any.integer(1000));
    }
    integers
}

#[test]
fn objects_and_morphisms_do_not_disturb_later_draws() {
    let expected = [950, -85, -57, -606];
    assert_eq!(integers_after_morphisms::<Gf2>(), expected);
    assert_eq!(integers_after_morphisms::<Gf3>(), expected);
    assert_eq!(integers_after_morphisms::<Rational>(), expected);
}
