//! Each comparison map that needs a hypothesis fails without it.

use posheaf::laws::Failure;
use posheaf::laws::natural::{isomorphism, naturality};
use posheaf::prelude::*;

/// The claim that the shrunken counterexample refutes.
fn refuted(property: impl Fn(&Draw<Gf3>) -> Verdict) -> String {
    let counterexample = Runner::default().with_size(25).refute(property).expect("a counterexample");
    match counterexample.failure() {
        Failure::False(claim) => claim.clone(),
        _ => panic!("{counterexample}"),
    }
}

const INVERTIBLE: &str = "the component is an isomorphism";

#[test]
fn base_change_fails_for_some_cartesian_square() {
    let claim = refuted(|any| {
        let f = any.map_to(&any.poset());
        let square = Square::over(&f, &any.open(f.target()).complement())?;
        isomorphism(&natural::base_change(&square), &any.morphism_on(f.source()))
    });
    assert_eq!(claim, INVERTIBLE);
}

#[test]
fn base_change_of_a_simplicial_map_needs_a_cartesian_square() {
    let claim = refuted(|any| {
        let (_, f) = any.simplicial_map_to(&any.simplicial_complex());
        isomorphism(&natural::base_change(&any.square_on(&f)?), &any.morphism_on(f.source()))
    });
    assert_eq!(claim, INVERTIBLE);
}

#[test]
fn the_projection_map_of_an_open_inclusion_is_not_invertible() {
    let claim = refuted(|any| {
        let j = any.open(&any.poset()).inclusion();
        isomorphism(&natural::projection_formula(&j, &any.object(j.target()))?, &any.morphism_on(j.source()))
    });
    assert_eq!(claim, INVERTIBLE);
}

#[test]
fn biduality_fails_on_posets() {
    assert_eq!(refuted(|any| isomorphism(&natural::double_dual(), &any.morphism_on(&any.poset()))), INVERTIBLE);
}

#[test]
fn two_pullbacks_are_not_one_on_the_nose() {
    let claim = refuted(|any| {
        let g = any.map_to(&any.poset());
        let (f, phi) = (any.map_to(g.source()), any.morphism_on(g.target()));
        let alpha = natural::compose_pullbacks(&f, &g)?;
        ensure(alpha.source().morphism(&phi)? == alpha.target().morphism(&phi)?, "they are equal")
    });
    assert_eq!(claim, "they are equal");
}

/// Each component is an isomorphism, but they are not chosen coherently.
#[test]
fn isomorphisms_of_objects_need_not_be_natural() {
    let sign = |a: &Derived<Gf3>| if a.generators().total().is_multiple_of(2) { 1 } else { -1 };
    let alpha = Transformation::new(Identity::new(), Identity::new(), move |a| Ok(sign(a) * Morphism::identity(a)));
    assert!(refuted(|any| naturality(&alpha, &any.morphism_on(&any.poset()))).contains("natural"));
}
