use posheaf::{
    Derived, Error, Field, Matrix, MonotoneMap, Poset, Rational, Result, Sheaf, SheafComplex, SheafComplexMap,
    SheafMap, literal,
};

use crate::{F3, circle, edge, names, refused};

#[test]
fn the_builder_names_each_fault() {
    let start = || Sheaf::<F3>::builder(&edge()).stalk("a", 1).stalk("b", 2).clone();
    refused(start().build(), &["from `a` to `b`", "missing"]);
    refused(start().restriction("a", "b", [[1, 0]]).build(), &["from `a` to `b`", "2×1", "1×2"]);
    refused(start().restriction("b", "a", [[1, 0]]).build(), &["`b` is not at or below `a`"]);
    refused(start().stalk("a", 1).build(), &["stalk at `a`", "twice"]);
    refused(start().stalk("z", 1).build(), &["unknown element `z`"]);
    refused(Sheaf::<F3>::builder(&edge()).stalk("a", usize::MAX).build(), &["limit"]);
}

#[test]
fn paths_must_agree_where_there_is_no_diamond() -> Result<()> {
    // Two paths of lengths 3 and 4 meet at `m`, below `top`.
    let hexagon = Poset::from_relations([
        ("o", "a"),
        ("a", "b"),
        ("b", "m"),
        ("o", "c"),
        ("c", "d"),
        ("d", "e"),
        ("e", "m"),
        ("m", "top"),
    ])?;
    let with = |entry: i64, hole: &str| {
        Sheaf::<F3>::from_fn(
            &hexagon,
            |x| usize::from(x.name() != hole),
            |x, _| [[if x.name() == "d" { entry } else { 1 }]].into(),
        )
    };
    assert!(with(1, "").is_ok());
    for broken in [with(2, ""), with(1, "d")] {
        assert!(matches!(refused(broken, &["from `o` to `m`"]), Error::NotCommutative { .. }));
    }
    let mut implied = Sheaf::<F3>::builder(&Poset::chain(3)?);
    implied.stalk(0, 1).stalk(2, 1);
    assert!(implied.clone().restriction(0, 2, [[0]]).build().is_ok());
    refused(implied.restriction(0, 2, [[1]]).build(), &["`0`", "`2`"]);
    Ok(())
}

#[test]
fn commutativity_is_checked_without_listing_paths() -> Result<()> {
    let grid = Poset::grid(60, 60)?;
    let sheaf = Sheaf::<F3>::from_fn(&grid, |_| 1, |_, _| [[2]].into())?;
    assert_eq!(sheaf.restriction("(0,0)", "(59,58)")?, [[2]].into());
    assert_eq!(sheaf.resolve().generators(), [(0, 1)].into());
    Ok(())
}

#[test]
fn the_top_simple_sheaf_resolves_in_two_terms() -> Result<()> {
    let object = Sheaf::<F3>::simple(&edge().element("b")?).resolve();
    assert_eq!((names(object.labels(0)), names(object.labels(1))), (vec!["b".to_owned()], vec!["a".to_owned()]));
    assert!(!object.differential(0).matrix().is_zero());
    assert!(object.hypercohomology().is_zero() && object.truncate_at_least(1).is_zero());
    assert!(object.truncate_at_most(0).is_isomorphic(&object)?);
    Ok(())
}

#[test]
fn the_zero_sheaf_has_no_terms_by_every_route() -> Result<()> {
    let zero = Sheaf::<F3>::builder(&circle()).stalk("a", 0).build()?;
    assert_eq!(zero, Sheaf::zero(&circle()));
    assert!(zero.resolve().is_zero() && zero.projective_resolution().generators().is_zero() && zero.is_injective());
    assert!(literal::resolution(&zero)?.is_zero() && literal::order_complex_resolution(&zero)?.is_zero());
    assert!(Derived::<F3>::zero(&circle()).pullback(&MonotoneMap::identity(&circle()))?.is_zero());
    Ok(())
}

#[test]
fn a_map_that_is_not_natural_is_refused() -> Result<()> {
    let (simple, k) = (Sheaf::<F3>::simple(&edge().element("a")?), Sheaf::constant(&edge()));
    assert!(matches!(
        refused(SheafMap::new(&simple, &k, [("a", [[1]])]), &["from `a` to `b`"]),
        Error::NotNatural { .. }
    ));
    assert!(SheafMap::new(&k, &simple, [("a", [[1]])])?.is_epimorphism());
    Ok(())
}

#[test]
fn kernels_images_and_hulls() -> Result<()> {
    let poset = circle();
    let k = Sheaf::<Rational>::constant(&poset);
    let (hull, labels) = k.injective_hull();
    assert_eq!(names(labels), ["d", "c"]);
    assert!(
        hull.is_monomorphism() && hull.kernel().source().is_zero() && hull.target().is_injective() && !k.is_injective()
    );
    assert_eq!(names(hull.cokernel().target().dimensions().map(|(x, _)| x)), ["a", "b"]);
    assert!(hull.image().source().resolve().is_isomorphic(&k.resolve())?);
    assert_eq!((k.maximal_vectors("a")?.shape(), k.maximal_vectors("c")?), ((1, 0), Matrix::identity(1)));

    let sum = Sheaf::<Rational>::injective(&poset.element("a")?).direct_sum(&Sheaf::injective(&poset.element("c")?))?;
    let (isomorphism, labels) = sum.injective_decomposition().unwrap();
    assert!(isomorphism.is_isomorphism());
    assert_eq!(names(labels), ["c", "a"]);
    assert_eq!(
        Sheaf::<Rational>::projective(&poset.element("a")?).linear_dual(),
        Sheaf::injective(&poset.opposite().element("a")?)
    );
    Ok(())
}

#[test]
fn complexes_and_their_maps_are_checked() -> Result<()> {
    let k = Sheaf::<F3>::constant(&edge());
    let one = SheafMap::identity(&k);
    refused(SheafComplex::new(&edge(), [], [(0, one.clone()), (1, one.clone())]), &["degree 0"]);
    refused(SheafComplex::new(&edge(), [(1, Sheaf::zero(&edge()))], [(0, one.clone())]), &["degree 1"]);
    let exact = SheafComplex::new(&edge(), [], [(0, one.clone())])?;
    assert!(exact.is_exact() && exact.resolve().is_zero());
    refused(SheafComplexMap::new(&k.clone().into(), &exact, [(0, one.clone())]), &["not a chain map"]);
    assert!(SheafComplexMap::from(one.scale(&-F3::one())).is_quasi_isomorphism());
    assert!(!SheafComplexMap::from(SheafMap::zero(&k, &k)?).is_quasi_isomorphism());
    Ok(())
}

/// `f_* F` to a point is the limit of the diagram, and `i^! F` the vectors that die outside the set.
#[test]
fn the_plain_functors_agree_with_their_definitions() -> Result<()> {
    let twisted = |x: &posheaf::Element, y: &posheaf::Element| {
        if (x.index(), y.index()) == (0, 2) { [[1, 1], [0, 1]].into() } else { Matrix::identity(2) }
    };
    let sheaf = Sheaf::<Rational>::from_fn(&circle(), |_| 2, twisted)?;
    assert_eq!(sheaf.pushforward(&MonotoneMap::to_point(&circle()))?.dimension("*")?, 1);

    let sheaf =
        Sheaf::<Rational>::builder(&edge()).stalk("a", 3).stalk("b", 1).restriction("a", "b", [[1, 1, 0]]).build()?;
    let (closed, open) = (edge().closed(["a"])?.inclusion(), edge().open(["b"])?.inclusion());
    assert_eq!((sheaf.proper_pullback(&closed)?.dimension("a")?, sheaf.pullback(&closed)?.dimension("a")?), (2, 3));
    assert_eq!(sheaf.pullback(&open)?.proper_pushforward(&open)?, Sheaf::simple(&edge().element("b")?));
    let double = SheafMap::identity(&sheaf).scale(&2.into());
    assert_eq!(double.proper_pullback(&closed)?.component("a")?, [[2, 0], [0, 2]].into());
    assert_eq!(double.pullback(&open)?.pushforward(&open)?.component("a")?, [[2]].into());
    Ok(())
}
