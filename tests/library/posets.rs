use posheaf::{Derived, Error, Gf2, Inclusion, MonotoneMap, Poset, Result, SimplicialComplex, SimplicialMap};

use crate::{F3, binomial, circle, edge, names, refused};

#[test]
fn isolated_elements_and_the_empty_poset_work() -> Result<()> {
    let dust = Poset::new(["c", "b", "a"], [("a", "b"), ("a", "a")])?;
    assert_eq!((names(dust.elements()), dust.height()), (vec!["c".into(), "a".into(), "b".into()], Some(1)));
    let empty = Poset::new::<&str>([], [])?;
    assert_eq!((empty.height(), empty.opposite().len(), empty.order_complex()?.dimension()), (None, 0, None));
    assert!(Derived::<Gf2>::constant(&empty).is_zero());
    Ok(())
}

#[test]
fn bad_relations_are_named() {
    let error = refused(
        Poset::from_relations([("x", "a"), ("a", "b"), ("b", "c"), ("c", "a"), ("c", "y")]),
        &["a < b < c < a"],
    );
    assert!(matches!(error, Error::Cycle { .. }));
    refused(Poset::new(["a", "a"], []), &["`a`", "twice"]);
    refused(Poset::new(["left", "right"], [("left", "rigth")]), &["`rigth`", "did you mean `right`"]);
}

/// Against Warshall's closure, from sparse relations to ones with many implied pairs at one element.
#[test]
fn order_covers_and_subposets_agree_with_the_closure() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(1);
    for (n, percent) in [(8, 30), (20, 10), (20, 50), (40, 6), (110, 2), (110, 3)] {
        let wide = |a: usize, b: usize| n > 100 && a == 0 && !b.is_multiple_of(5);
        let pairs: Vec<_> = (0..n)
            .flat_map(|b| (0..b).map(move |a| (a, b)))
            .filter(|&(a, b)| wide(a, b) || rng.u8(..100) < percent)
            .collect();
        let mut less = vec![vec![false; n]; n];
        pairs.iter().for_each(|&(a, b)| less[a][b] = true);
        for (via, a, b) in (0..n * n * n).map(|i| (i / n / n, i / n % n, i % n)) {
            less[a][b] |= less[a][via] && less[via][b];
        }
        let poset = Poset::new((0..n).rev(), pairs)?;
        let some: Vec<usize> = (0..n).filter(|_| rng.bool()).collect();
        for (order, members) in [(poset.clone(), (0..n).collect()), (poset.subset(&some)?.subposet().clone(), some)] {
            let opposite = order.opposite();
            for (&a, &b) in members.iter().flat_map(|a| members.iter().map(move |b| (a, b))) {
                let (x, y) = (order.element(a)?, order.element(b)?);
                let between = members.iter().filter(|&&c| less[a][c] && less[c][b]).count();
                assert_eq!((x < y, opposite.element(a)? > opposite.element(b)?), (less[a][b], less[a][b]));
                assert_eq!(x.upper_covers().contains(&y), less[a][b] && between == 0);
                assert_eq!(order.interval(a, b)?.len(), if less[a][b] { between + 2 } else { usize::from(a == b) });
                assert!(!less[a][b] || x.index() < y.index());
            }
            assert_eq!(opposite.opposite(), order);
        }
    }
    Ok(())
}

#[test]
fn subsets_are_checked_for_their_kind() -> Result<()> {
    let chain = Poset::chain(4)?;
    refused(chain.open([1, 2]), &["not open", "`2`", "`3`"]);
    refused(chain.closed([1]), &["not closed", "`0`"]);
    refused(chain.locally_closed([0, 2]), &["`0`", "`1`", "`2`"]);
    let middle = chain.locally_closed([2, 1])?;
    assert_eq!(middle.star().intersection(&middle.closure())?, middle);
    assert_eq!(middle.star().complement(), chain.closed([0])?);
    Ok(())
}

#[test]
fn an_element_serves_only_in_related_posets() -> Result<()> {
    let (chain, sphere) = (Poset::chain(3)?, SimplicialComplex::sphere(1)?);
    let top = chain.element(2)?;
    refused(sphere.element(&top), &["`2`", "another space"]);
    refused(chain.whole().contains("typo"), &["`typo`"]);
    assert_eq!((chain.opposite().element(&top)?.index(), top.star().subposet().element(&top)?.index()), (0, 0));
    assert_eq!(Poset::chain(3)?.element(&top)?, top);
    Ok(())
}

#[test]
fn maps_are_checked_and_compose() -> Result<()> {
    let (edge, circle) = (edge(), circle());
    refused(MonotoneMap::new(&edge, &edge, [("a", "b"), ("b", "a")]), &["not monotone", "`a` < `b`"]);
    refused(MonotoneMap::new(&edge, &edge, [("a", "b")]), &["image of `b`"]);
    let f = MonotoneMap::from_fn(&circle, &edge, |x| if x.upper_covers().is_empty() { "b" } else { "a" })?;
    assert_eq!(f.fibre("b")?, circle.locally_closed(["c", "d"])?);
    assert_eq!(f.then(&MonotoneMap::to_point(&edge))?, MonotoneMap::to_point(&circle));
    refused(f.then(&f), &["different spaces"]);
    refused(Inclusion::try_from(f), &["same image"]);
    let apart = Poset::new(["a", "b"], [])?;
    refused(Inclusion::try_from(MonotoneMap::from_fn(&apart, &edge, |x| x.name())?), &["incomparable"]);

    let (triangle, boundary) = (SimplicialComplex::simplex(2)?, SimplicialComplex::sphere(1)?);
    refused(SimplicialMap::new(&triangle, &boundary, [(0, 0)]), &["not simplicial", "0 1 2"]);
    assert_eq!(SimplicialMap::new(&triangle, &boundary, [(2, 0)])?.apply([2, 1, 0])?.name(), "0 1");
    Ok(())
}

#[test]
fn the_cylinder_has_the_stars_of_both_ends() -> Result<()> {
    let f = MonotoneMap::new(&edge(), &Poset::chain(3)?, [("a", 1), ("b", 1)])?;
    let cylinder = f.cylinder();
    assert_eq!(cylinder.source_inclusion().apply("a")?.star().to_string(), "{s:a, s:b, t:1, t:2}");
    assert_eq!(cylinder.poset().covers().count(), 4);
    Ok(())
}

#[test]
fn faces_agree_with_all_subsets_of_the_facets() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(2);
    for percent in [20, 45, 70] {
        let facets: Vec<u32> =
            (0..6).map(|_| (0..10).filter(|_| rng.u8(..100) < percent).map(|v| 1 << v).sum()).collect();
        let vertices = |set: u32| (0..10).rev().filter(move |v| set >> v & 1 == 1).collect::<Vec<_>>();
        let complex = SimplicialComplex::from_facets(facets.iter().map(|&facet| vertices(facet)))?;
        let faces: Vec<u32> = (1..1 << 10).filter(|set| facets.iter().any(|facet| set & facet == *set)).collect();
        assert_eq!(complex.len(), faces.len());
        for face in faces {
            let sides = vertices(face).into_iter().map(|v| face ^ 1 << v).filter(|&side| side != 0);
            let expected = complex.subset(sides.map(vertices))?;
            assert_eq!(complex.element(vertices(face))?.lower_covers(), expected.elements().collect::<Vec<_>>());
        }
    }
    Ok(())
}

#[test]
fn vertices_may_have_any_ordered_type_and_any_name() -> Result<()> {
    let pairs = SimplicialComplex::from_facets_with([[(1, 0), (0, 1)]], |(i, j)| format!("{i}.{j}"), 10)?;
    assert_eq!(names(pairs.facets()), ["0.1 1.0"]);
    assert_eq!(SimplicialComplex::from_facets([["new york", "rome"]])?.element("new york")?.upper_covers().len(), 1);
    refused(SimplicialComplex::from_facets([vec!["a", "b"], vec!["a b"]]), &["`a b`", "twice"]);
    refused(SimplicialComplex::from_facets([[1, 1]]), &["`1`", "twice"]);
    Ok(())
}

#[test]
fn huge_spaces_are_refused_before_they_are_built() {
    refused(SimplicialComplex::from_facets(Some(0..60)), &["limit"]);
    refused(SimplicialComplex::from_facets(Some(0..1000)), &["limit"]);
    refused(SimplicialComplex::from_facets((0..100).map(|i| 25 * i..25 * i + 25)), &["limit"]);
    refused(SimplicialComplex::from_facets_with(Some(0..4), u8::to_string, 14), &["limit of 14"]);
    assert!(SimplicialComplex::from_facets_with(Some(0..4), u8::to_string, 15).is_ok());
    refused(SimplicialComplex::sphere(usize::MAX), &["limit"]);
    refused(SimplicialComplex::torus(40, 3), &["limit"]);
    refused(Poset::boolean_lattice(64), &["limit"]);
    refused(Poset::tamari_lattice(1000), &["limit"]);
    refused(Poset::chain(100).unwrap().order_complex(), &["limit"]);
}

#[test]
fn ready_made_spaces_have_their_sizes_and_cohomology() -> Result<()> {
    let cohomology = |space: &Poset| Derived::<F3>::constant(space).hypercohomology();
    for n in 0..4 {
        assert_eq!(
            cohomology(&SimplicialComplex::torus(n, 3)?.into()),
            (0..=n).map(|k| (k as i64, binomial(n, k))).collect()
        );
        assert_eq!(cohomology(&SimplicialComplex::sphere(n)?.into()), [(0, 1), (n as i64, 1)].into());
    }
    let plane = SimplicialComplex::projective_plane();
    assert_eq!((plane.f_vector(), plane.barycentric_subdivision()?.f_vector()), (vec![6, 15, 10], vec![31, 90, 60]));
    assert_eq!(
        Derived::<Gf2>::constant(&plane.suspension("n", "s")?).hypercohomology(),
        [(0, 1), (2, 1), (3, 1)].into()
    );
    assert_eq!(Derived::<Gf2>::constant(&plane.cone("apex")?).hypercohomology(), [(0, 1)].into());
    assert_eq!(plane.skeleton(1)?, SimplicialComplex::simplex_skeleton(5, 1)?);
    assert_eq!(cohomology(&circle().product(&circle())?), [(0, 1), (1, 2), (2, 1)].into());
    let size = |poset: Poset| (poset.len(), poset.covers().count(), poset.height());
    assert_eq!(size(Poset::grid(3, 4)?), (12, 17, Some(5)));
    assert_eq!(size(Poset::boolean_lattice(4)?), (16, 32, Some(4)));
    assert_eq!(size(Poset::tamari_lattice(5)?), (42, 84, Some(10)));
    Ok(())
}

#[test]
fn an_element_of_a_poset_that_only_looks_alike_is_refused() -> Result<()> {
    let poset = |last: &str| Poset::from_relations([("a", "b"), ("b", last)]);
    let (home, equal, other) = (poset("c")?, poset("c")?, poset("d")?);
    let a = home.element("a")?;
    // Twice, since posets remember that they were found equal.
    for _ in 0..2 {
        assert_eq!(equal.element(&a)?, a);
        refused(other.element(&a), &["another space"]);
        assert!(home == equal && equal != other);
    }
    // The same names and sizes, and the same covers at `a`.
    let rewired = |pairs| Poset::new(["a", "b", "c", "d", "e"], pairs);
    let a = rewired([("b", "d"), ("c", "e")])?.element("a")?;
    refused(rewired([("b", "e"), ("c", "d")])?.element(&a), &["another space"]);
    Ok(())
}
