//! D^b: objects, morphisms, Hom, triangles, isomorphism and summands.

use posheaf::*;

use crate::common::{F, arrow, assert_isomorphic, assert_table, circle, generator, graded, scalar, simple};
use crate::sheaves::short_exact_sequence;

#[test]
fn an_object_is_a_minimal_complex() -> Result<()> {
    let space = circle();
    let k: Derived<F> = Derived::constant(&space);
    let (complex, dereferenced): (&InjectiveComplex<F>, &InjectiveComplex<F>) = (k.complex(), &k);
    assert!(complex == dereferenced && complex.is_minimal());
    assert_eq!(k.hypercohomology(), graded([(0, 1), (1, 1)]));
    assert_eq!([k.multiplicity(0)?, k.multiplicity([0, 1])?], [graded([(1, 1)]), graded([(0, 1)])]);
    assert_table(simple(&arrow(), "b").multiplicities(), &[("a", graded([(1, 1)])), ("b", graded([(0, 1)]))]);
    // The star of a vertex has three simplices, and its two edges are the generators in degree 0.
    assert_eq!(k.star_complexity(0, 0_i64)?, Rational::parse("2/3")?);
    let cocycles: Matrix<F> = k.hypercohomology_basis(0_i64);
    assert_eq!((cocycles.shape(), cocycles.rank()), ((3, 1), 1));
    assert!(k.differential(0).matrix().mul(&cocycles)?.is_zero());

    let (zero, injective): (Derived<F>, Derived<F>) = (Derived::zero(&space), Derived::injective(&space, [0, 1])?);
    assert!(zero.is_zero());
    assert_eq!((injective.generators(), injective.stalks().len()), (graded([(0, 1)]), 3));
    let shifted: Derived<F> = k.shift(2_i32);
    assert_eq!(shifted.hypercohomology(), graded([(-2, 1), (-1, 1)]));
    assert_eq!(k.checked_shift(2_i64)?, shifted);
    assert_eq!(injective.checked_shift(-1_000_000_000_000)?.generators(), graded([(1_000_000_000_000, 1)]));
    let sum: Derived<F> = k.direct_sum(&injective)?;
    assert_eq!(sum.hypercohomology(), graded([(0, 2), (1, 1)]));
    Ok(())
}

#[test]
fn an_object_moves_to_the_same_order_listed_differently() -> Result<()> {
    let relations = [("a", "b"), ("a", "c")];
    let (first, second) = (Poset::new(["a", "b", "c"], relations)?, Poset::new(["c", "b", "a"], relations)?);
    let moved: Derived<F> = simple(&first, "b").on(&second)?;
    assert_isomorphic(&moved, &simple(&second, "b"));
    assert!(moved.on(&first.opposite()).is_err());
    Ok(())
}

#[test]
fn truncation_keeps_some_cohomology_sheaves() -> Result<()> {
    let (a, b) = (simple(&arrow(), "a"), simple(&arrow(), "b").shift(-1));
    let sum = a.direct_sum(&b)?;
    let (low, high, triangle): (Derived<F>, Derived<F>, Triangle<F>) =
        (sum.truncate_at_most(0_i64), sum.truncate_at_least(1_i64), sum.truncation_triangle(0_i64));
    assert_isomorphic(&low, &a);
    assert_isomorphic(&high, &b);
    assert_isomorphic(triangle.first_object(), &a);
    assert_isomorphic(triangle.third_object(), &b);
    Ok(())
}

#[test]
fn morphisms_form_a_linear_category() -> Result<()> {
    let k = Derived::<F>::constant(&circle());
    let w = generator(&k, &k, 1);
    assert_eq!((w.source(), w.target()), (&k, &k.shift(1)));
    let chain_map: &ChainMap<F> = w.chain_map();
    let rebuilt: Morphism<F> = Morphism::new(&k, &k.shift(1), [(0_i64, chain_map.component(0).matrix())])?;
    assert_eq!(rebuilt, w);

    let (identity, zero): (Morphism<F>, Morphism<F>) = (Morphism::identity(&k), Morphism::zero(&k, w.target())?);
    assert!(zero.is_zero() && !w.is_zero());
    assert_eq!(identity.then(&w)?, w);
    assert_eq!([w.add(&w)?, w.neg(), zero.sub(&w)?], [2, -1, -1].map(|n| w.scale(&scalar(n))));
    let shifted: Morphism<F> = w.shift(1_i32);
    assert!(w.then(&shifted)?.is_zero());

    let sum: Morphism<F> = w.direct_sum(&identity)?;
    let on_sections: Matrix<F> = sum.on_hypercohomology(0_i64);
    assert_eq!((on_sections.shape(), on_sections.rank()), ((2, 2), 2));
    let on_sheaves: SheafMap<F> = w.on_cohomology_sheaf(0_i64);
    assert!(on_sheaves.is_zero());
    Ok(())
}

#[test]
fn hom_is_a_vector_space_with_a_basis() -> Result<()> {
    let k = Derived::<F>::constant(&SimplicialComplex::torus(2, 3)?);
    assert_eq!(hom_dimensions(&k, &k)?, graded([(0, 1), (1, 2), (2, 1)]));
    let (h0, h1): (Hom<F>, Hom<F>) = (hom(&k, &k)?, ext(&k, &k, 1_i64)?);
    assert_eq!([h0.dimension(), h1.dimension()], [1_usize, 2]);
    assert_eq!((h1.source(), h1.target()), (&k, &k.shift(1)));

    let basis: &[Morphism<F>] = h1.basis();
    let combination: Morphism<F> = h1.morphism(&[scalar(1), scalar(2)])?;
    assert_eq!(combination, basis[0].sub(&basis[1])?);
    let coordinates: Vec<F> = h1.coordinates(&combination)?;
    assert_eq!(coordinates, [scalar(1), scalar(2)]);

    // In any basis, the cup product of a torus is alternating and not zero.
    let shifted: Hom<F> = h1.shift(1_i32);
    let cup: Matrix<F> = h1.composition(&shifted)?;
    let product = cup.get(0, 1).unwrap();
    assert!(!product.is_zero());
    assert_eq!(cup.to_rows(), [[scalar(0), product, -product, scalar(0)]]);
    Ok(())
}

#[test]
fn morphisms_are_divided_where_they_can_be() -> Result<()> {
    let k = Derived::<F>::constant(&circle());
    let (w, identity) = (generator(&k, &k, 1), Morphism::identity(&k));
    let lift: Option<Morphism<F>> = w.neg().lift_through(&w)?;
    assert_eq!(lift, Some(identity.neg()));
    let extension: Option<Morphism<F>> = w.extend_along(&identity.neg())?;
    assert_eq!(extension, Some(w.neg()));
    assert_eq!(identity.extend_along(&w)?, None);
    Ok(())
}

#[test]
fn a_short_exact_sequence_gives_a_triangle() -> Result<()> {
    let (i, p) = short_exact_sequence();
    let triangle: Triangle<F> = Triangle::from_short_exact(&i, &p)?;
    let [f, g, h]: [&Morphism<F>; 3] = [triangle.first(), triangle.second(), triangle.third()];
    let [a, b, c]: [&Derived<F>; 3] = [triangle.first_object(), triangle.second_object(), triangle.third_object()];
    assert_eq!([f.source(), g.source(), h.source(), h.target()], [a, b, c, &a.shift(1)]);
    assert!(f.then(g)?.is_zero() && g.then(h)?.is_zero() && !h.is_zero());
    let checked: Triangle<F> = Triangle::new(f, g, h)?;
    assert_eq!(checked.third(), h);
    // Over GF(3), one sign makes a triangle that is not distinguished.
    assert!(Triangle::new(f, g, &h.neg()).is_err());

    let (next, previous): (Triangle<F>, Triangle<F>) = (triangle.rotate(), triangle.rotate_back());
    assert_eq!([next.first(), next.second(), next.third()], [g, h, &f.shift(1).neg()]);
    assert_eq!([previous.first(), previous.second(), previous.third()], [&h.shift(-1).neg(), f, g]);

    let cone: Triangle<F> = f.cone();
    let comparison: Morphism<F> = cone.complete_square(&triangle, &Morphism::identity(a), &Morphism::identity(b))?;
    assert!(comparison.is_isomorphism());
    assert_eq!(&comparison.then(h)?, cone.third());

    // The composite is zero, so its cone is a sum.
    let octahedron: Octahedron<F> = f.octahedron(g)?;
    let faces: [&Triangle<F>; 4] =
        [octahedron.first(), octahedron.second(), octahedron.composite(), octahedron.of_cones()];
    assert_eq!([faces[0].first(), faces[1].first()], [f, g]);
    assert_isomorphic(faces[2].third_object(), &a.shift(1).direct_sum(c)?);
    assert_isomorphic(faces[3].first_object(), c);
    assert_isomorphic(faces[3].third_object(), &a.shift(1));
    Ok(())
}

#[test]
fn a_triangle_has_a_long_exact_sequence() {
    let k = Derived::<F>::constant(&circle());
    let sequence: LongExactSequence<F> = generator(&k, &k, 1).cone().long_exact_sequence();
    let degrees: Vec<Degree> = sequence.degrees().collect();
    assert_eq!(degrees, [-1, 0, 1]);
    for (degree, ranks) in [(-1_i64, [0, 1, 0]), (0, [1, 0, 1]), (1, [0, 0, 0])] {
        let maps: [Matrix<F>; 3] = [sequence.first(degree), sequence.second(degree), sequence.connecting(degree)];
        assert_eq!(maps.map(|map| map.rank()), ranks);
    }
}

#[test]
fn isomorphism_is_decided_with_a_witness() -> Result<()> {
    let k = Derived::<F>::constant(&circle());
    let w = generator(&k, &k, 1);
    let (twisted, other) = (w.cone().third_object().clone(), w.neg().cone().third_object().clone());
    let split = k.shift(1).direct_sum(&k.shift(1))?;
    assert_eq!(twisted.stalks(), split.stalks());
    assert!(!twisted.is_isomorphic(&split)? && twisted.isomorphism_to(&split)?.is_none());

    let found: Option<Isomorphism<F>> = twisted.isomorphism_to(&other)?;
    let found = found.unwrap();
    let [forward, backward, dereferenced]: [&Morphism<F>; 3] = [found.forward(), found.backward(), &found];
    assert_eq!(forward, dereferenced);
    assert_eq!(forward.then(backward)?, Morphism::identity(&twisted));
    assert_eq!((forward.inverse(), w.inverse()), (Some(backward.clone()), None));
    assert!(forward.is_isomorphism() && !w.is_isomorphism());
    let checked: Result<Isomorphism<F>, Error> = backward.clone().try_into();
    assert_eq!(checked?.backward(), forward);
    Ok(())
}

#[test]
fn sums_are_built_and_decomposed() -> Result<()> {
    let poset = arrow();
    let parts = [simple(&poset, "a"), simple(&poset, "b"), simple(&poset, "b")];
    let sum: DirectSum<F> = DirectSum::new(&poset, &parts)?;
    let whole: &Derived<F> = sum.object();
    let (inclusion, projection): (Morphism<F>, Morphism<F>) = (sum.inclusion(1_usize)?, sum.projection(1_usize)?);
    assert_eq!(inclusion.then(&projection)?, Morphism::identity(&parts[1]));
    assert!(inclusion.then(&sum.projection(2)?)?.is_zero());

    let decomposition: Decomposition<F> = whole.decompose()?;
    let summands: &[Summand<F>] = decomposition.summands();
    assert!(decomposition.is_complete() && summands.len() == 3);
    let (mut total, mut copies_of_b) = (Morphism::zero(whole, whole)?, 0);
    for summand in summands {
        let (object, inclusion, projection): (&Derived<F>, Morphism<F>, Morphism<F>) =
            (summand.object(), summand.inclusion(), summand.projection());
        assert!(summand.is_proved_indecomposable());
        assert_eq!(inclusion.then(&projection)?, Morphism::identity(object));
        total = total.add(&projection.then(&inclusion)?)?;
        copies_of_b += usize::from(object.is_isomorphic(&parts[1])?);
    }
    assert_eq!((total, copies_of_b), (Morphism::identity(whole), 2));
    Ok(())
}
