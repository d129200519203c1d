//! The catalogue of spaces, the constructions with the names that they give, and monodromy.

use posheaf::prelude::*;

use crate::common::{F, arrow, circle, graded, matrix, names, pairs};

fn betti(space: &Poset) -> GradedDimension {
    Derived::<F>::constant(space).hypercohomology()
}

#[test]
fn complexes_have_their_cohomology() -> Result<()> {
    let cases: [(SimplicialComplex, &[(Degree, usize)]); 11] = [
        (SimplicialComplex::orientable_surface(2, 0)?, &[(0, 1), (1, 4), (2, 1)]),
        (SimplicialComplex::orientable_surface(0, 3)?, &[(0, 1), (1, 2)]),
        (SimplicialComplex::nonorientable_surface(2, 0)?, &[(0, 1), (1, 1)]),
        (SimplicialComplex::real_projective_space(3)?, &[(0, 1), (3, 1)]),
        (SimplicialComplex::complex_projective_plane(), &[(0, 1), (2, 1), (4, 1)]),
        (SimplicialComplex::lens_space(3, 1)?, &[(0, 1), (1, 1), (2, 1), (3, 1)]),
        (SimplicialComplex::poincare_sphere(), &[(0, 1), (3, 1)]),
        (SimplicialComplex::moore_space(3, 2)?, &[(0, 1), (2, 1), (3, 1)]),
        (SimplicialComplex::dunce_hat(), &[(0, 1)]),
        (SimplicialComplex::chessboard_complex(3, 4)?, &[(0, 1), (1, 2), (2, 1)]),
        (SimplicialComplex::matching_complex(5)?, &[(0, 1), (1, 6)]),
    ];
    for (space, expected) in cases {
        assert_eq!(betti(&space).iter().collect::<Vec<_>>(), expected);
    }
    Ok(())
}

#[test]
fn posets_have_their_sizes_and_names() -> Result<()> {
    let cases: [(Poset, usize, usize, &str); 8] = [
        (Poset::fence(5)?, 5, 4, "4"),
        (Poset::crown(3)?, 6, 6, "5"),
        (Poset::dynkin(Dynkin::D(4))?, 4, 3, "4"),
        (Poset::dynkin(Dynkin::E(6))?, 6, 5, "6"),
        (Poset::partition_lattice(3)?, 5, 6, "{{0,2},{1}}"),
        (Poset::weak_order(3)?, 6, 6, "(1,0,2)"),
        (Poset::bruhat_order(3)?, 6, 8, "(1,0,2)"),
        (Poset::cubical_complex([[0..=1, 0..=1]])?, 9, 12, "[0,1]x[1]"),
    ];
    for (poset, elements, covers, name) in cases {
        assert_eq!((poset.len(), poset.covers().count(), poset.element(name)?.name()), (elements, covers, name.into()));
    }
    Ok(())
}

#[test]
fn constructions_on_posets() -> Result<()> {
    let space = arrow();
    let (union, [_, right]) = space.disjoint_union(&space)?;
    assert_eq!(pairs(union.covers()), ["l:a ≤ l:b", "r:a ≤ r:b"]);
    assert_eq!(right.apply("a")?.name(), "r:a");
    assert_eq!(pairs(space.join(&space)?.0.covers()), ["l:a ≤ l:b", "l:b ≤ r:a", "r:a ≤ r:b"]);
    let (wedge, [left, right]) = space.wedge("b", &space, "a")?;
    assert_eq!((wedge.len(), left.apply("b")?), (3, right.apply("a")?));
    let (quotient, map) = Poset::chain(3)?.quotient([[1, 2]])?;
    assert_eq!((pairs(quotient.covers()), map.apply(2)?.name()), (vec!["0 ≤ 1".to_owned()], "1".to_owned()));

    let is_b = |x: &Element| x.name() == "b";
    assert_eq!(names(space.subset_where(is_b).elements()), ["b"]);
    assert_eq!(names(space.open_where(is_b)?.elements()), ["b"]);
    assert_eq!(names(space.locally_closed_where(is_b)?.elements()), ["b"]);
    assert!(space.closed_where(is_b).is_err());
    Ok(())
}

#[test]
fn constructions_on_complexes() -> Result<()> {
    let space = circle();
    assert_eq!(betti(&space.disjoint_union(&space)?.0), graded([(0, 2), (1, 2)]));
    assert_eq!(betti(&space.wedge(0, &space, 1)?.0), graded([(0, 1), (1, 2)]));
    assert_eq!(betti(&space.join(&space)?.0), graded([(0, 1), (3, 1)]));
    let (torus, [first, _]) = space.simplicial_product(&space)?;
    assert_eq!((betti(&torus), first.apply("(1,2)")?.name()), (graded([(0, 1), (1, 2), (2, 1)]), "1".to_owned()));
    assert_eq!(names(space.link(0)?.0.elements()), ["1", "2"]);
    let path = SimplicialComplex::from_facets([[0, 1], [1, 2], [2, 3]])?;
    assert_eq!(names(path.quotient([[0, 3]])?.0.facets()), ["0 1", "0 2", "1 2"]);

    let constant = SimplicialMap::from_fn(&space, &path, |_| 3)?;
    let (cone, inclusion) = constant.mapping_cone()?;
    assert_eq!((betti(&cone), inclusion.apply(0)?.name()), (graded([(0, 1), (2, 1)]), "t:0".to_owned()));
    assert_eq!(constant.product(&MonotoneMap::identity(&arrow()))?.apply("(0,b)")?.name(), "(3,b)");
    Ok(())
}

#[test]
fn a_circle_has_its_local_systems_and_covers() -> Result<()> {
    let group = FundamentalGroup::new(&circle(), 1)?;
    assert_eq!((group.base().name(), group.poset().len()), ("1".to_owned(), 6));
    assert_eq!((group.generators().len(), group.relations().len()), (1, 0));
    let twisted = group.local_system::<F>(1, &[matrix([[-1]])])?;
    assert!(twisted.is_locally_constant() && twisted.resolve().hypercohomology().is_zero());
    assert_eq!(group.monodromy(&twisted)?, [matrix([[-1]])]);
    let (cover, projection) = group.covering(2, &[[1, 0]])?;
    assert_eq!((cover.len(), betti(&cover)), (12, graded([(0, 1), (1, 1)])));
    assert_eq!(projection.apply("(2,1)")?.name(), "2");
    Ok(())
}
