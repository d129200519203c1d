use posheaf::functor::{Composite, Functor, Perversity, Pullback, Pushforward};
use posheaf::{
    Derived, Gf2, MonotoneMap, Morphism, Poset, Rational, Result, Sheaf, SimplicialComplex, SimplicialMap, ext,
};

use crate::{F3, circle, edge, refused};

#[test]
fn a_functor_refuses_an_object_on_another_space() -> Result<()> {
    let (k, i) = (Derived::<F3>::constant(&circle()), edge().closed(["a"])?.inclusion());
    let results = [
        k.pushforward(&i),
        k.pullback(&i),
        k.proper_pushforward(&i),
        k.proper_pullback(&i),
        k.exceptional_pullback(&i),
        k.left_pushforward(&i),
    ];
    for result in
        results.into_iter().chain([k.tensor(&Derived::constant(&edge())), k.sheaf_hom(&Derived::constant(&edge()))])
    {
        refused(result, &["different spaces"]);
    }
    Ok(())
}

#[test]
fn huge_powers_of_the_serre_functor_are_refused() -> Result<()> {
    let wild = Poset::from_relations((0..4).flat_map(|x| (4..8).map(move |y| (x, y))))?;
    let k = Derived::<Gf2>::constant(&wild);
    refused(k.serre(i32::MIN), &["power", "limit"]);
    refused(k.serre(200), &["growth", "limit"]);
    Ok(())
}

#[test]
fn a_double_cover_doubles_the_class_of_the_circle() -> Result<()> {
    let (upstairs, downstairs) = (SimplicialComplex::torus(1, 6)?, SimplicialComplex::torus(1, 3)?);
    let f = SimplicialMap::new(&upstairs, &downstairs, (0..6).map(|v| (v, v % 3)))?;
    let (two, three) = (Derived::<Gf2>::constant(&downstairs), Derived::<F3>::constant(&downstairs));
    assert!(Pullback::new(&f).morphism(&ext(&two, &two, 1)?.basis()[0])?.is_zero());
    assert!(!Pullback::new(&f).morphism(&ext(&three, &three, 1)?.basis()[0])?.is_zero());
    let round_trip = Composite::new(Pullback::new(&f), Pushforward::new(&f));
    assert_eq!(
        (
            round_trip.object(&two)?.decompose()?.summands().len(),
            round_trip.object(&three)?.decompose()?.summands().len()
        ),
        (1, 2)
    );
    Ok(())
}

#[test]
fn users_can_write_and_compose_their_own_functor() -> Result<()> {
    struct Double;
    impl Functor<F3> for Double {
        type Source = posheaf::Untagged;
        type Target = posheaf::Untagged;
        fn object(&self, a: &Derived<F3>) -> Result<Derived<F3>> {
            a.direct_sum(a)
        }
        fn morphism(&self, f: &Morphism<F3>) -> Result<Morphism<F3>> {
            f.direct_sum(f)
        }
    }
    let k = Derived::<F3>::constant(&circle());
    let functor = Composite::new(Double, Pushforward::new(&MonotoneMap::to_point(&circle())));
    let image = functor.triangle(&ext(&k, &k, 1)?.basis()[0].cone())?;
    assert_eq!(image.third_object().hypercohomology(), [(-1, 2), (0, 2)].into());
    Ok(())
}

#[test]
fn for_an_open_inclusion_the_right_adjoint_is_not_the_proper_pullback() -> Result<()> {
    let (i, bottom) = (edge().open(["b"])?.inclusion(), Derived::<F3>::injective(&edge(), "a")?);
    assert!(bottom.proper_pullback(&i)?.is_zero());
    assert_eq!(bottom.exceptional_pullback(&i)?.hypercohomology(), [(0, 1)].into());
    Ok(())
}

#[test]
fn the_double_dual_can_differ_off_cell_complexes() -> Result<()> {
    let top = Sheaf::<F3>::simple(&edge().element("b")?).resolve();
    assert!(top.verdier_dual()?.is_zero());
    Ok(())
}

#[test]
fn the_serre_functor_takes_projectives_to_injectives() -> Result<()> {
    let poset = Poset::tamari_lattice(3)?;
    for x in poset.elements() {
        assert_eq!(Sheaf::<Rational>::projective(&x).resolve().serre(1)?, Derived::injective(&poset, &x)?);
    }
    Ok(())
}

#[test]
fn bad_perversities_and_impure_complexes_are_refused() -> Result<()> {
    let sphere = SimplicialComplex::sphere(4)?;
    let with = |values: &[i64]| sphere.intersection_complex::<Gf2>(&Perversity::Values(values.to_vec()));
    refused(with(&[1, 1, 1]), &["p(2) must be 0"]);
    refused(with(&[0, 2, 2]), &["p(3) = 2"]);
    refused(with(&[0, 1, 0]), &["p(4) = 0"]);
    refused(with(&[0, 1]), &["p(4) is missing"]);
    assert!(with(&[0, 1, 1, 2])?.is_isomorphic(&Derived::constant(&sphere))?);
    let whisker = SimplicialComplex::from_facets([vec![0, 1, 2], vec![2, 3]])?;
    refused(whisker.intersection_complex::<Gf2>(&Perversity::Zero), &["not pure", "`2 3`"]);
    Ok(())
}
