//! Perverse sheaves, spectral sequences, algebras, representations and depth, each on one known example.

use posheaf::depth::Property;
use posheaf::prelude::*;

use crate::common::{F, arrow, assert_isomorphic, assert_table, circle, generator, graded, names, scalar, simple};
use crate::sorted;

#[test]
fn the_constant_sheaf_on_a_node_is_perverse_and_not_simple() -> Result<()> {
    let node = SimplicialComplex::from_facets([[0, 1, 2], [0, 2, 3], [0, 3, 1], [0, 4, 5], [0, 5, 6], [0, 6, 4]])?;
    let strata = [node.locally_closed_where(|x| x.name() != "0")?, node.locally_closed([0])?];
    let t = TStructure::stratified(&node, &[(strata[0].clone(), -1), (strata[1].clone(), 0)])?;
    let k = Derived::<F>::constant(&node).shift(1);
    assert!(k.is_perverse(&t)? && t.is_at_most(&k, 0)? && !t.is_at_least(&k, 1)?);
    let ic = t.intersection_complex(&strata[0], &Sheaf::<F>::constant(strata[0].subposet()))?;
    assert_eq!(ic.stalk(0)?, graded([(-1, 2)]));
    assert_eq!(t.stratified_factors(&k, &strata)?[1].hypercohomology(), graded([(0, 1)]));
    assert_eq!(TStructure::middle(&node).perversity([0, 1, 2])?, -1);
    Ok(())
}

#[test]
fn perverse_truncations_and_nearby_cycles() -> Result<()> {
    let space = arrow();
    let (a, b, k) = (simple(&space, "a"), simple(&space, "b"), Derived::<F>::constant(&space));
    let t = TStructure::new(&space, [("a", -1), ("b", 0)])?;
    assert_isomorphic(&k.perverse_truncate_at_most(&t, 0)?, &b);
    assert_isomorphic(&k.perverse_truncate_at_least(&t, 1)?, &a);
    assert_isomorphic(&k.perverse_cohomology(&t, 1)?, &a.shift(1));
    assert_table(t.composition_factors(&b.direct_sum(&a.shift(1))?)?, &[("a", 1), ("b", 1)]);

    let space = circle();
    let specialization = Specialization::new(&space.open([[0, 1], [0, 2]])?);
    assert_eq!(names(specialization.special_fibre().elements()), ["0", "1", "1 2", "2"]);
    let triangle = specialization.triangle(&Derived::<F>::constant(&space))?;
    assert_eq!(
        [triangle.second_object().stalk(0)?, triangle.third_object().stalk(0)?],
        [graded([(0, 2)]), graded([(0, 1)])]
    );
    Ok(())
}

#[test]
fn the_spectral_sequence_of_the_hopf_map() -> Result<()> {
    let k = Derived::<F>::constant(&SimplicialComplex::sphere(2)?);
    let sequence = SpectralSequence::hypercohomology(&generator(&k, &k, 2).cone().third_object().shift(-2))?;
    let page = sequence.page(2)?;
    assert_eq!(page.terms(), [((0, 0), 1), ((0, 1), 1), ((2, 0), 1), ((2, 1), 1)]);
    assert_eq!((page.number(), page.dimension(2, 1), page.differential(0, 1).rank()), (2, 1, 1));
    assert_eq!(page.ranks(), [((0, 1), 1)]);
    assert_eq!((sequence.first_page(), sequence.degenerates_at(), sequence.pages().count()), (2, 3, 2));
    assert_eq!(sequence.limit(), graded([(0, 1), (3, 1)]));
    assert_eq!((sequence.filtration(3, 2)?.columns(), sequence.filtration(3, 3)?.columns()), (1, 0));
    assert!(sequence.to_svg()?.contains("<svg"));
    Ok(())
}

#[test]
fn a_cohomology_ring_and_a_massey_product() -> Result<()> {
    let k = Derived::<F>::constant(&SimplicialComplex::moore_space(3, 1)?);
    let (ring, x) = (k.ext_algebra()?, generator(&k, &k, 1));
    assert_eq!((ring.dimension(), ring.dimensions()), (3, graded([(0, 1), (1, 1), (2, 1)])));
    let class = ring.coordinates(&x)?;
    assert_eq!(ring.product(&ring.unit(), &class)?, class);
    assert_eq!(ring.product(&class, &class)?, [scalar(0); 3]);
    assert_eq!(sorted(ring.presentation()?.generators().iter().map(|(degree, _)| *degree)), [1, 2]);
    let bracket = massey_product(&x, &x, &x)?;
    assert!(!bracket.contains_zero() && bracket.indeterminacy().is_empty());
    assert!(bracket.contains(bracket.representative())?);
    Ok(())
}

#[test]
fn the_representations_of_an_arrow() -> Result<()> {
    let space = arrow();
    let (a, b, k) = (simple(&space, "a"), simple(&space, "b"), Derived::<F>::constant(&space));
    assert_isomorphic(&a.left_mutation(&k)?, &b.shift(1));
    assert_isomorphic(&k.right_mutation(&a)?, &b);
    assert_isomorphic(a.almost_split_triangle()?.second_object(), &k);
    let sequence = ExceptionalSequence::new(&space, &[k.clone(), a.clone()])?;
    assert!(a.is_exceptional()? && sequence.is_full()? && sequence.is_strong()?);

    let tilting = k.direct_sum(&b)?;
    assert!(tilting.is_tilting()? && !a.direct_sum(&b)?.is_tilting()?);
    let equivalence = TiltingEquivalence::new(&tilting)?;
    let (lower, upper) = equivalence.poset().covers().next().unwrap();
    assert_isomorphic(equivalence.summand(&lower)?, &k);
    assert_isomorphic(&equivalence.object(&Derived::injective(equivalence.poset(), &upper)?)?, &b);
    let quiver = tilting.endomorphism_algebra()?.quiver()?;
    let [edge] = quiver.arrows() else { panic!("{quiver}") };
    assert_isomorphic(&quiver.vertices()[edge.source].object, &b);

    let quiver = AuslanderReitenQuiver::<F>::new(&space)?;
    assert_eq!(quiver.objects().len(), 3);
    let translate = quiver.translate(0).unwrap();
    let found = quiver.objects()[translate.object].checked_shift(translate.shift)?;
    assert_isomorphic(&found, &quiver.objects()[0].auslander_reiten_translate()?);
    Ok(())
}

#[test]
fn derived_invariants() -> Result<()> {
    let dimension = representation::calabi_yau_dimension::<F>(&arrow(), 10)?.unwrap();
    assert_eq!((dimension.shift, dimension.power), (1, 3));
    assert_eq!(representation::coxeter_polynomial(&arrow())?, [1.into(), 1.into(), 1.into()]);
    assert_eq!(representation::global_dimension::<F>(&Poset::grid(2, 2)?)?, 2);
    assert_eq!(representation::hochschild_cohomology::<F>(&Poset::crown(2)?)?, graded([(0, 1), (1, 1)]));
    Ok(())
}

#[test]
fn a_bow_tie_is_not_cohen_macaulay() -> Result<()> {
    let bow_tie = SimplicialComplex::from_facets([[0, 1, 2], [2, 3, 4]])?;
    let found = Depth::of_space::<F>(&bow_tie)?;
    assert_eq!((found.depth(), found.krull_dimension(), found.is_cohen_macaulay()), (2, 3, false));
    assert_eq!(names(found.obstruction(Property::Buchsbaum).unwrap().face), ["2"]);
    let found = Depth::of_sheaf(&Sheaf::<F>::constant(&circle()))?;
    assert!(found.is_buchsbaum() && found.is_gorenstein_star());
    Ok(())
}
