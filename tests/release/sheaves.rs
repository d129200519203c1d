//! The abelian category: sheaves, their maps and their complexes.

use posheaf::typenum::{U1, U2};
use posheaf::*;

use crate::common::{F, arrow, assert_isomorphic, assert_table, circle, graded, matrix, names, scalar};

/// The dimensions of a sheaf on `a < b`.
fn stalks(sheaf: &Sheaf<F>) -> [usize; 2] {
    [sheaf.dimension("a").unwrap(), sheaf.dimension("b").unwrap()]
}

/// The two maps of `0 → S_b → k → S_a → 0`.
pub fn short_exact_sequence() -> (SheafMap<F>, SheafMap<F>) {
    let poset = arrow();
    let [a, b] = ["a", "b"].map(|name| Sheaf::<F>::simple(&poset.element(name).unwrap()));
    let k = Sheaf::constant(&poset);
    (SheafMap::new(&b, &k, [("b", [[1]])]).unwrap(), SheafMap::new(&k, &a, [("a", matrix([[1]]))]).unwrap())
}

#[test]
fn a_sheaf_keeps_the_matrices_that_it_is_given() -> Result<()> {
    let poset = arrow();
    let mut builder: SheafBuilder<F> = Sheaf::builder(&poset);
    let chained: &mut SheafBuilder<F> = builder.stalk("a", 2_usize).stalk("b", 1).restriction("a", "b", [[1, -1]]);
    let sheaf: Sheaf<F> = chained.build()?;
    assert_eq!((sheaf.poset(), sheaf.is_zero(), stalks(&sheaf)), (&poset, false, [2, 1]));
    assert_eq!(sheaf.restriction("a", "b")?, matrix([[1, -1]]));
    assert_eq!(sheaf.restriction("a", "a")?, Matrix::identity(2));
    assert_table(sheaf.dimensions().collect(), &[("a", 2_usize), ("b", 1)]);

    let mut builder = Sheaf::<F>::builder(&poset);
    let (a, b): (Stalk<U2>, Stalk<U1>) = (builder.fixed_stalk::<U2>("a"), builder.fixed_stalk("b"));
    let restriction: FixedMatrix<F, U1, U2> = [[1, -1]].into();
    let chained: &mut SheafBuilder<F> = builder.fixed_restriction(&a, &b, restriction);
    assert_eq!(chained.build()?, sheaf);

    let dimension = |x: &Element| -> usize { sheaf.dimension(x).unwrap() };
    assert_eq!(Sheaf::from_fn(&poset, dimension, |_: &Element, _: &Element| matrix([[1, -1]]))?, sheaf);

    let dual: Sheaf<F> = sheaf.linear_dual();
    assert_eq!((dual.poset(), dual.restriction("b", "a")?), (&poset.opposite(), matrix([[1], [-1]])));
    let sum: Sheaf<F> = sheaf.direct_sum(&Sheaf::constant(&poset))?;
    assert_eq!(sum.restriction("a", "b")?, matrix([[1, -1, 0], [0, 0, 1]]));

    let killed: Matrix<F> = sheaf.maximal_vectors("a")?;
    assert!(killed.rank() == 1 && sheaf.restriction("a", "b")?.mul(&killed)?.is_zero());
    Ok(())
}

#[test]
fn standard_sheaves_have_their_supports() -> Result<()> {
    let chain = Poset::chain(3)?;
    let middle = chain.element(1)?;
    let cases: [(Sheaf<F>, &[&str]); 6] = [
        (Sheaf::zero(&chain), &[]),
        (Sheaf::constant(&chain), &["0", "1", "2"]),
        (Sheaf::constant_on(&chain.interval(1, 2)?), &["1", "2"]),
        (Sheaf::simple(&middle), &["1"]),
        (Sheaf::projective(&middle), &["1", "2"]),
        (Sheaf::injective(&middle), &["0", "1"]),
    ];
    for (sheaf, support) in cases {
        assert_eq!(names(sheaf.dimensions().map(|(x, _)| x)), support);
        assert!(sheaf.dimensions().all(|(_, dimension)| dimension == 1));
    }
    Ok(())
}

#[test]
fn a_sheaf_has_an_injective_hull() -> Result<()> {
    let k = Sheaf::<F>::constant(&circle());
    let (embedding, labels): (SheafMap<F>, Vec<Element>) = k.injective_hull();
    assert_eq!(names(labels), ["0 1", "0 2", "1 2"]);
    assert!(embedding.source() == &k && embedding.is_monomorphism());
    assert!(embedding.target().is_injective() && !k.is_injective());
    assert!(k.injective_decomposition().is_none());
    let decomposition: Option<(SheafMap<F>, Vec<Element>)> = embedding.cokernel().target().injective_decomposition();
    let (isomorphism, labels) = decomposition.unwrap();
    assert!(isomorphism.is_isomorphism());
    assert_eq!(names(labels), ["0", "1", "2"]);
    Ok(())
}

#[test]
fn maps_of_sheaves_have_kernels_and_cokernels() -> Result<()> {
    let (i, p) = short_exact_sequence();
    let k: &Sheaf<F> = i.target();
    assert_eq!(p.source(), k);
    assert_eq!(i.component("b")?, matrix([[1]]));
    assert_eq!([i.is_monomorphism(), i.is_epimorphism(), i.is_isomorphism(), i.is_zero()], [true, false, false, false]);
    assert_eq!(i.then(&p)?, SheafMap::zero(i.source(), p.target())?);
    assert_eq!(i.then(&SheafMap::identity(k))?, i);
    assert_eq!(i.add(&i)?, i.scale(&scalar(2)));
    let sum: SheafMap<F> = i.direct_sum(&p)?;
    assert_eq!([stalks(sum.source()), stalks(sum.target())], [[1, 2], [2, 1]]);

    let (kernel, image, cokernel): (SheafMap<F>, SheafMap<F>, SheafMap<F>) = (p.kernel(), i.image(), i.cokernel());
    assert_eq!([stalks(kernel.source()), stalks(image.source()), stalks(cokernel.target())], [[0, 1], [0, 1], [1, 0]]);
    assert!(kernel.is_monomorphism() && cokernel.is_epimorphism() && image.then(&cokernel)?.is_zero());
    Ok(())
}

#[test]
fn the_underived_functors_act_on_sheaves_and_maps() -> Result<()> {
    let (i, p) = short_exact_sequence();
    let (poset, k) = (arrow(), i.target());
    let (collapse, closed, open) =
        (MonotoneMap::to_point(&poset), poset.closed(["a"])?.inclusion(), poset.open(["b"])?.inclusion());

    let sections: [Sheaf<F>; 2] = [k.pushforward(&collapse)?, i.source().pushforward(&collapse)?];
    assert_eq!([sections[0].dimension("*")?, sections[1].dimension("*")?], [1, 0]);
    let on_sections: SheafMap<F> = p.pushforward(&collapse)?;
    assert!(on_sections.is_isomorphism());

    let restricted: Sheaf<F> = k.pullback(&open)?;
    let extended: Sheaf<F> = restricted.proper_pushforward(&open)?;
    assert_eq!(stalks(&extended), [0, 1]);
    let restricted: SheafMap<F> = i.pullback(&open)?;
    let extended: SheafMap<F> = restricted.proper_pushforward(&open)?;
    assert!(extended.is_isomorphism() && stalks(extended.target()) == [0, 1]);

    let supported: Sheaf<F> = k.proper_pullback(&closed)?;
    assert!(supported.is_zero());
    let supported: SheafMap<F> = p.proper_pullback(&closed)?;
    assert_eq!(supported.component("a")?.shape(), (1, 0));
    Ok(())
}

#[test]
fn complexes_of_sheaves_have_cohomology_and_cones() -> Result<()> {
    let (poset, (i, p)) = (arrow(), short_exact_sequence());
    let exact: SheafComplex<F> = SheafComplex::new(&poset, [], [(-1, i.clone()), (0, p.clone())])?;
    assert!(exact.is_exact());
    let complex: SheafComplex<F> = SheafComplex::new(&poset, [(0_i64, p.source().clone())], [(0_i64, p.clone())])?;
    let terms: Vec<(Degree, &Sheaf<F>)> = complex.terms().collect();
    assert_eq!((complex.poset(), terms), (&poset, vec![(0, p.source()), (1, p.target())]));
    assert_eq!((complex.term(7_i64), complex.differential(0_i64)), (Sheaf::zero(&poset), p.clone()));
    let shifted: SheafComplex<F> = complex.shift(1_i32);
    assert_eq!(shifted.differential(-1), p.scale(&scalar(-1)));
    let cohomology: Sheaf<F> = complex.cohomology_sheaf(0_i64);
    assert!(stalks(&cohomology) == [0, 1] && !complex.is_exact());

    let single: SheafComplex<F> = SheafComplex::from(i.source().clone());
    let f: SheafComplexMap<F> = SheafComplexMap::new(&single, &complex, [(0_i64, i.clone())])?;
    assert_eq!((f.source(), f.target(), f.component(0_i64)), (&single, &complex, i.clone()));
    assert_eq!(f.then(&SheafComplexMap::identity(&complex))?, f);
    let (induced, cone): (SheafMap<F>, SheafComplex<F>) = (f.on_cohomology_sheaf(0_i64), f.cone());
    assert!(f.is_quasi_isomorphism() && induced.is_isomorphism() && cone.is_exact());
    assert!(!SheafComplexMap::from(i).is_quasi_isomorphism());
    let resolved: Morphism<F> = f.resolve();
    assert!(resolved.is_isomorphism());
    Ok(())
}

#[test]
fn resolutions_come_with_their_quasi_isomorphisms() -> Result<()> {
    let sheaf = Sheaf::<F>::constant(&circle());
    let complex = SheafComplex::from(sheaf.clone());
    let resolutions: [Resolution<F>; 2] = [sheaf.resolution(), complex.resolution()];
    let objects: [Derived<F>; 3] = [sheaf.resolve(), complex.resolve(), complex.checked_resolve()?];
    for object in &objects {
        assert_eq!(object.generators(), graded([(0, 3), (1, 3)]));
        assert_isomorphic(object, &Derived::constant(&circle()));
    }
    for resolution in resolutions {
        let (object, augmentation): (Derived<F>, SheafComplexMap<F>) = (resolution.object(), resolution.augmentation());
        assert_eq!((augmentation.source(), augmentation.target()), (&complex, &object.to_sheaves()));
        assert!(augmentation.is_quasi_isomorphism());
    }

    let resolutions: [ProjectiveResolution<F>; 2] = [sheaf.projective_resolution(), objects[0].projective_resolution()];
    for resolution in resolutions {
        assert_eq!(resolution.generators(), graded([(-1, 3), (0, 3)]));
        let (labels, d): (Vec<Element>, LabeledMatrix<F>) = (resolution.labels(0_i64), resolution.differential(-1_i64));
        assert_eq!(names(labels), ["0", "1", "2"]);
        assert_eq!(d.matrix().rank(), 2);
        let (sheaves, augmentation): (SheafComplex<F>, SheafComplexMap<F>) =
            (resolution.to_sheaves(), resolution.augmentation());
        assert!(augmentation.source() == &sheaves && augmentation.is_quasi_isomorphism());
    }

    let (i, _) = short_exact_sequence();
    let resolved: Morphism<F> = i.resolve();
    assert_eq!((resolved.source(), resolved.target()), (&i.source().resolve(), &i.target().resolve()));
    assert!(!resolved.is_zero());
    Ok(())
}
