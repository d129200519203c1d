//! What a draw prints is Rust source that rebuilds its values, also after it has shrunk.

use posheaf::laws::{Draw, Runner};
use posheaf::quickcheck::Arbitrary;
use posheaf::{Field, Rational};

use crate::rustc::{run, this_build};

/// Draws one value of each kind, and describes them all.
fn describe<F: Field>(any: &Draw<F>) -> String {
    let (poset, space) = (any.poset(), any.simplicial_complex());
    let (map, (_, simplicial)) = (any.map_to(&poset), any.simplicial_map_to(&space));
    let (open, set, sheaf, object) =
        (any.open(&poset), any.locally_closed(&space), any.sheaf(&poset), any.object(&space));
    let (sheaf_map, morphism) = (any.sheaf_map(&poset), any.morphism_on(&poset));
    let chain_map = any.chain_map(&any.complex(&poset), &any.complex(&poset));
    let (isomorphism, n) = (any.isomorphism_from(&object), any.integer(9));
    format!("{:#?}", (map, simplicial, open, set, sheaf, object, sheaf_map, morphism, chain_map, isomorphism, n))
}

const VARIABLES: &str =
    "(map1, map2, set1, set2, sheaf1, object1, sheaf_map1, morphism1, chain_map1, isomorphism1, n1)";

#[test]
fn printed_source_rebuilds_the_values() {
    let mut program = "use posheaf::*;\ntype F = Rational;\nfn main() -> Result<()> {\n".to_owned();
    let mut add = |any: &Draw<Rational>| {
        let expected = describe(&any.clone());
        program += &format!("{{\n{any:?}\nassert_eq!(format!(\"{{:#?}}\", {VARIABLES}), {expected:?});\n}}\n");
    };
    for any in Runner::default().with_cases(4).draws() {
        add(&any);
        any.shrink().take(2).for_each(|smaller| add(&smaller));
    }
    // A space with torsion, which carries a local system of rank two.
    let twisted = Runner::default().draws::<Rational>().find(|any| any.clone().poset().len() == 13).unwrap();
    let sheaf = twisted.local_system(&twisted.poset(), 2);
    let [f, g] = twisted.composable_maps();
    let expected = format!("{:#?}", (sheaf, f.then(&g).unwrap()));
    program += &format!("{twisted:?}\nassert_eq!(format!(\"{{:#?}}\", (sheaf1, map2.then(&map1)?)), {expected:?});\n");
    // A square, and an object that must lie on its corner.
    for any in Runner::default().with_cases(30).draws::<Rational>() {
        let square = any.square_on(&any.map_to(&any.poset())).unwrap();
        let expected = format!("{:#?}", (any.object(square.top().source()).pushforward(square.top()).unwrap(), square));
        let found = r#"format!("{:#?}", (object1.pushforward(square1.top())?, square1))"#;
        program += &format!("{{\n{any:?}\nassert_eq!({found}, {expected:?});\n}}\n");
    }
    program += "Ok(())\n}\n";
    assert!(program.contains("F::parse") && program.contains("; 0]"), "fractions and empty lists must occur");

    if let Err(complaint) = run(&program, &this_build()) {
        panic!("{complaint}");
    }
}
