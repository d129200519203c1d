//! The catalogue of spaces and the constructions, each checked by a second route.

use std::collections::BTreeSet;
use std::time::Duration;

use posheaf::budget::Budget;
use posheaf::laws::Runner;
use posheaf::spaces::Dynkin;
use posheaf::typenum::U5;
use posheaf::{
    Degree, Derived, Error, Field, Fp, Gf2, MonotoneMap, Morphism, Poset, Rational, Result, SimplicialComplex, Space,
    ext,
};

use crate::{F3, circle, edge, names, refused};

/// From degree 0 to the last that is not zero.
fn betti<F: Field>(space: &Poset) -> Vec<usize> {
    let cohomology = Derived::<F>::constant(space).hypercohomology();
    let last = cohomology.iter().next_back().map_or(-1, |(degree, _)| degree);
    (0..=last).map(|degree| cohomology[degree]).collect()
}

/// Over GF(2), GF(3), GF(5) and Q.
#[track_caller]
fn assert_betti(space: &impl Space, expected: [&[usize]; 4]) {
    let space = space.poset();
    assert_eq!([betti::<Gf2>(space), betti::<F3>(space), betti::<Fp<U5>>(space), betti::<Rational>(space)], expected);
}

fn sphere(dimension: usize) -> Vec<usize> {
    (0..=dimension).map(|degree| usize::from(degree == 0) + usize::from(degree == dimension)).collect()
}

/// Every link has the homology of a sphere, which up to dimension 3 makes it one.
#[track_caller]
fn assert_closed_manifold(space: &SimplicialComplex) {
    let n = space.dimension().unwrap();
    for dimension in 0..n {
        for simplex in space.simplices(dimension) {
            assert_eq!(betti::<Gf2>(&space.link(&simplex).unwrap().0), sphere(n - dimension - 1), "at {simplex}");
        }
    }
}

/// The highest power of the first class in this degree that is not zero.
fn cup_length<F: Field>(space: &Poset, degree: Degree) -> Result<i32> {
    let k = Derived::<F>::constant(space);
    let class = ext(&k, &k, degree)?.basis()[0].clone();
    let mut power = Morphism::identity(&k);
    let mut exponent = 0;
    while !power.is_zero() {
        power = power.then(&class.shift(exponent * degree as i32))?;
        exponent += 1;
    }
    Ok(exponent - 1)
}

fn proper_part(bounded: &Poset) -> Result<Poset> {
    Ok(bounded.subset(bounded.elements().take(bounded.len() - 1).skip(1))?.subposet().clone())
}

/// A surface has this many boundary circles.
#[track_caller]
fn assert_surface(surface: &SimplicialComplex, holes: usize) -> Result<()> {
    assert!(surface.simplices(1).all(|edge| matches!(edge.upper_covers().len(), 1 | 2)));
    for vertex in surface.simplices(0) {
        assert_eq!(betti::<Gf2>(&surface.link(vertex)?.0)[0], 1);
    }
    let boundary = surface.subset(surface.simplices(1).filter(|edge| edge.upper_covers().len() == 1))?.closure();
    assert_eq!(betti::<Gf2>(boundary.subposet()), if holes == 0 { vec![] } else { vec![holes; 2] });
    Ok(())
}

#[test]
fn surfaces_have_their_genus_and_boundary() -> Result<()> {
    for genus in 1..=3 {
        let closed = SimplicialComplex::orientable_surface(genus, 0)?;
        assert_surface(&closed, 0)?;
        assert_betti(&closed, [&[1, 2 * genus, 1]; 4]);
        let closed = SimplicialComplex::nonorientable_surface(genus, 0)?;
        assert_surface(&closed, 0)?;
        let odd = &[1, genus - 1][..genus.min(2)];
        assert_betti(&closed, [&[1, genus, 1], odd, odd, odd]);
        for holes in 1..=3 {
            let orientable = SimplicialComplex::orientable_surface(genus - 1, holes)?;
            assert_surface(&orientable, holes)?;
            assert_eq!(Derived::<F3>::constant(&orientable).hypercohomology()[1], 2 * (genus - 1) + holes - 1);
            let other = SimplicialComplex::nonorientable_surface(genus, holes)?;
            assert_surface(&other, holes)?;
            assert_eq!(betti::<F3>(&other), [1, genus + holes - 1]);
        }
    }
    assert_eq!(SimplicialComplex::orientable_surface(0, 0)?, SimplicialComplex::sphere(2)?);
    assert_eq!(SimplicialComplex::orientable_surface(1, 0)?.f_vector(), [7, 21, 14]);
    Ok(())
}

#[test]
fn projective_spaces_have_truncated_polynomial_rings() -> Result<()> {
    assert_eq!(SimplicialComplex::real_projective_space(0)?.f_vector(), [1]);
    for n in 1..=4 {
        let space = SimplicialComplex::real_projective_space(n)?;
        assert_eq!(space.f_vector()[0], (2 << n) - 1);
        let odd = &if n % 2 == 1 { sphere(n) } else { vec![1] };
        assert_betti(&space, [&vec![1; n + 1], odd, odd, odd]);
        if n < 4 {
            assert_closed_manifold(&space);
            assert_eq!(cup_length::<Gf2>(&space, 1)?, n as i32);
        }
    }
    let plane = SimplicialComplex::complex_projective_plane();
    assert_eq!(plane.f_vector(), [9, 36, 84, 90, 36]);
    assert_closed_manifold(&plane);
    assert_betti(&plane, [&[1, 0, 1, 0, 1]; 4]);
    assert_eq!([cup_length::<Gf2>(&plane, 2)?, cup_length::<F3>(&plane, 2)?], [2, 2]);
    Ok(())
}

#[test]
fn lens_spaces_and_the_poincare_sphere_are_small_manifolds() -> Result<()> {
    for (p, q) in [(1, 0), (2, 1), (3, 1), (5, 1), (5, 12), (6, 5)] {
        let lens = SimplicialComplex::lens_space(p, q)?;
        assert!(lens.f_vector()[0] <= 4 * p + 8);
        assert_closed_manifold(&lens);
        let over = |prime: usize| if p % prime == 0 { &[1, 1, 1, 1] } else { &[1, 0, 0, 1] };
        assert_betti(&lens, [over(2), over(3), over(5), &[1, 0, 0, 1]]);
    }
    let poincare = SimplicialComplex::poincare_sphere();
    assert!(poincare.f_vector()[0] <= 30);
    assert_closed_manifold(&poincare);
    assert_betti(&poincare, [&[1, 0, 0, 1]; 4]);
    Ok(())
}

#[test]
fn moore_spaces_and_the_dunce_hat() -> Result<()> {
    for order in 1..=6 {
        for degree in 1..=3 {
            let mut torsion = sphere(degree);
            torsion.push(1);
            let over = |prime: usize| if order % prime == 0 { &torsion[..] } else { &[1] };
            assert_betti(&SimplicialComplex::moore_space(order, degree)?, [over(2), over(3), over(5), &[1]]);
        }
    }
    let hat = SimplicialComplex::dunce_hat();
    assert_eq!(hat.f_vector(), [8, 24, 17]);
    assert_betti(&hat, [&[1]; 4]);
    assert!(hat.simplices(1).all(|edge| edge.upper_covers().len() >= 2));
    Ok(())
}

#[test]
fn complexes_of_matchings_have_three_torsion() -> Result<()> {
    for torus in [SimplicialComplex::chessboard_complex(3, 4)?, SimplicialComplex::chessboard_complex(4, 3)?] {
        assert_closed_manifold(&torus);
        assert_betti(&torus, [&[1, 2, 1]; 4]);
    }
    assert!(SimplicialComplex::chessboard_complex(4, 3)?.element(["(3,0)", "(0,2)"]).is_ok());
    let plain: &[usize] = &[1, 0, 0, 56];
    assert_betti(&SimplicialComplex::chessboard_complex(5, 5)?, [plain, &[1, 0, 1, 57], plain, plain]);

    assert_eq!(SimplicialComplex::matching_complex(5)?.f_vector(), [10, 15]);
    assert_eq!(SimplicialComplex::matching_complex(6)?.f_vector(), [15, 45, 15]);
    let plain: &[usize] = &[1, 0, 20];
    assert_betti(&SimplicialComplex::matching_complex(7)?, [plain, &[1, 1, 21], plain, plain]);
    assert!(SimplicialComplex::chessboard_complex(0, usize::MAX)?.is_empty());
    assert!(SimplicialComplex::matching_complex(0)?.is_empty() && SimplicialComplex::matching_complex(1)?.is_empty());
    Ok(())
}

#[test]
fn cubical_complexes_are_unions_of_boxes() -> Result<()> {
    let solid = Poset::cubical_complex([[-1..=1, 0..=1, 5..=5]])?;
    let product = Poset::fence(5)?.product(&Poset::fence(3)?)?;
    assert_eq!((solid.len(), solid.covers().count()), (product.len(), product.covers().count()));
    assert_eq!(names(solid.element("[-1,0]x[1]x[5]")?.lower_covers()), ["[-1]x[1]x[5]", "[0]x[1]x[5]"]);
    let wall = |axis, at| (0..3).map(move |other| if other == axis { at..=at } else { 0..=2 });
    let hollow = Poset::cubical_complex((0..3).flat_map(|axis| [wall(axis, 0), wall(axis, 2)]))?;
    assert_eq!(hollow.len(), 5 * 5 * 5 - 3 * 3 * 3);
    assert_betti(&hollow, [&[1, 0, 1]; 4]);
    Ok(())
}

#[test]
fn posets_have_their_known_counts_and_spheres() -> Result<()> {
    let counts = |poset: Poset| (poset.len(), poset.covers().count());
    assert_eq!(
        [counts(Poset::fence(0)?), counts(Poset::fence(6)?), counts(Poset::crown(4)?)],
        [(0, 0), (6, 5), (8, 8)]
    );
    assert_eq!([betti::<F3>(&Poset::fence(6)?), betti::<F3>(&Poset::crown(4)?)], [vec![1], vec![1, 1]]);
    for (n, bell) in [1, 1, 2, 5, 15, 52].into_iter().enumerate() {
        assert_eq!(Poset::partition_lattice(n)?.len(), bell);
    }
    let partitions = Poset::partition_lattice(5)?;
    assert!(partitions.element("{{0,2},{1},{3},{4}}")? < partitions.element("{{0,2,4},{1,3}}")?);
    assert_eq!(betti::<F3>(&proper_part(&partitions)?), [1, 0, 24]);

    let (weak, bruhat) = (Poset::weak_order(4)?, Poset::bruhat_order(4)?);
    assert_eq!([betti::<F3>(&proper_part(&weak)?), betti::<F3>(&proper_part(&bruhat)?)], [sphere(1), sphere(4)]);
    MonotoneMap::from_fn(&weak, &bruhat, |permutation| permutation.name())?;
    assert_eq!([counts(weak), counts(bruhat), counts(Poset::bruhat_order(0)?)], [(24, 36), (24, 58), (1, 0)]);
    Ok(())
}

/// `Sʰ = [h − 2]` for the Coxeter number `h`, which tells the diagrams apart.
#[test]
fn dynkin_posets_are_fractionally_calabi_yau() -> Result<()> {
    use Dynkin::{A, D, E};
    for (diagram, h) in [(A(1), 2), (A(4), 5), (D(4), 6), (D(6), 10), (E(6), 12), (E(7), 18), (E(8), 30)] {
        let object = Derived::<F3>::injective(&Poset::dynkin(diagram)?, 1)?;
        assert!(object.serre(h)?.is_isomorphic(&object.shift(h - 2))?, "{diagram:?}");
    }
    Ok(())
}

#[test]
fn unions_and_products_have_the_expected_cohomology() -> Result<()> {
    let (ring, plane) = (SimplicialComplex::sphere(1)?, SimplicialComplex::projective_plane());
    let cases = [
        (ring.disjoint_union(&plane)?, Poset::disjoint_union(&ring, &plane)?, vec![2, 2, 1]),
        (ring.wedge(1, &plane, 4)?, Poset::wedge(&ring, [0, 1], &plane, 4)?, vec![1, 2, 1]),
        (ring.join(&plane)?, Poset::join(&ring, &plane)?, vec![1, 0, 0, 1, 1]),
    ];
    for ((complex, simplicial), (poset, monotone), expected) in cases {
        for (space, [left, right]) in [(&*complex, simplicial), (&poset, monotone)] {
            assert_eq!(betti::<Gf2>(space), expected);
            assert_eq!([left.source(), right.source(), left.target(), right.target()], [&ring, &plane, space, space]);
            assert_eq!([left.apply(2)?.name(), right.apply(2)?.name()], ["l:2", "r:2"]);
        }
    }
    assert_eq!(ring.join(&SimplicialComplex::matching_complex(0)?)?.0.f_vector(), ring.f_vector());

    let (product, [first, second]) = ring.simplicial_product(&plane)?;
    assert_closed_manifold(&product);
    assert_betti(&product, [&[1, 2, 2, 1], &[1, 1], &[1, 1], &[1, 1]]);
    assert_eq!([first.apply("(2,5)")?.name(), second.apply("(2,5)")?.name()], ["2", "5"]);
    let k = Derived::<Gf2>::constant(&ring);
    let fibres = k.direct_sum(&k.shift(-1))?.direct_sum(&k.shift(-2))?;
    assert!(Derived::constant(&product).pushforward(&first)?.is_isomorphic(&fibres)?);
    Ok(())
}

#[test]
fn quotients_links_and_mapping_cones() -> Result<()> {
    let (ring, map) = Poset::fence(5)?.quotient([[0, 4]])?;
    assert_eq!((ring, map.apply(4)?.name()), (Poset::crown(2)?, "0".to_owned()));
    refused(Poset::chain(3)?.quotient([[0, 2]]), &["not a poset", "cycle"]);
    let path = SimplicialComplex::from_facets([[0, 1], [1, 2], [2, 3], [3, 4]])?;
    let (ring, map) = path.quotient([[0, 3], [3, 4]])?;
    assert_eq!((ring, map.apply([3, 4])?.name()), (SimplicialComplex::sphere(1)?, "0".to_owned()));
    refused(path.quotient([["0", "0 1"]]), &["`0 1` is not a vertex"]);

    let (link, inclusion) = SimplicialComplex::sphere(3)?.link([0, 2])?;
    assert_eq!(names(link.facets()), ["1 3", "1 4", "3 4"]);
    assert_eq!(inclusion.apply([4, 1])?.name(), "1 4");
    assert!(path.link([0, 1])?.0.is_empty());

    let disc = SimplicialComplex::simplex(2)?;
    let boundary = disc.subset(disc.simplices(1))?.closure();
    assert_eq!(betti::<F3>(&boundary.inclusion().mapping_cone()?.0), sphere(2));
    let three_turns =
        MonotoneMap::from_fn(&Poset::crown(6)?, &Poset::crown(2)?, |x| x.name().parse::<u8>().unwrap() % 4)?;
    let (moore, inclusion) = three_turns.mapping_cone()?;
    assert_betti(&moore, [&[1], &[1, 1, 1], &[1], &[1]]);
    assert_eq!(inclusion.source(), three_turns.target());
    Ok(())
}

#[track_caller]
fn assert_named_apart(poset: &Poset) {
    assert_eq!(names(poset.elements()).into_iter().collect::<BTreeSet<_>>().len(), poset.len());
    assert!(poset.elements().all(|x| poset.element(x.name()).unwrap() == x));
}

#[test]
fn generated_names_never_collide() -> Result<()> {
    let ring = SimplicialComplex::sphere(1)?;
    let torus = ring.product(&ring)?.order_complex()?;
    assert_eq!(betti::<Gf2>(&torus), [1, 2, 1]);
    assert!(torus.element(["(0,1)", "((0_1,1))"]).is_ok());
    // Where commas are enough, they stay.
    assert!(ring.product(&edge())?.order_complex()?.element("((0,1,a))").is_ok());

    let awkward = ["", " ", "a", "a,a", "a a", "a_a", "(a,a)", "(a_a)", "(a_a)'", "a r:a", "a → a,a"];
    let points = Poset::new(awkward, [("a", "a,a")])?;
    let complex = SimplicialComplex::from_facets(awkward.map(|name| [name]))?;
    assert_named_apart(&points.product(&points)?.product(&points)?);
    assert_named_apart(&points.product(&points)?.order_complex()?.barycentric_subdivision()?.product(&edge())?);
    assert_named_apart(&points.join(&points)?.0.order_complex()?.into());
    assert_named_apart(&complex.join(&complex)?.0);
    assert_named_apart(&complex.simplicial_product(&complex)?.0);
    assert_named_apart(MonotoneMap::from_matching(&points, [("a", "a,a")])?.target());
    Ok(())
}

#[test]
fn constructions_compose() -> Result<()> {
    for any in Runner::default().with_size(9).with_cases(20).draws::<Gf2>() {
        let x = any.simplicial_complex();
        let euler = |space: &Poset| Derived::<Gf2>::constant(space).hypercohomology().euler_characteristic();
        let two = SimplicialComplex::sphere(0)?;
        let suspension = x.skeleton(1)?.simplicial_product(&two)?.0.join(&two)?.0;
        let cone = MonotoneMap::to_point(&suspension.product(&Poset::point())?).mapping_cone()?.0;
        let whole = cone.disjoint_union(&circle())?.0.order_complex()?;
        assert_named_apart(&whole);
        assert_eq!(euler(&whole), 2 * euler(&x.skeleton(1)?.into()));
    }
    Ok(())
}

#[test]
fn bad_parameters_are_refused() {
    refused(SimplicialComplex::nonorientable_surface(0, 1), &["genus", "at least 1"]);
    refused(SimplicialComplex::lens_space(0, 1), &["at least 1"]);
    refused(SimplicialComplex::lens_space(6, 4), &["coprime"]);
    refused(SimplicialComplex::moore_space(0, 1), &["order"]);
    refused(SimplicialComplex::moore_space(2, 0), &["degree"]);
    refused(Poset::crown(1), &["at least 2"]);
    for diagram in [Dynkin::A(0), Dynkin::D(3), Dynkin::E(5), Dynkin::E(9)] {
        refused(Poset::dynkin(diagram), &["no Dynkin diagram"]);
    }
    refused(Poset::cubical_complex([vec![0..=1, 0..=1], vec![0..=1; 3]]), &["axes"]);
    refused(Poset::cubical_complex([[0..=1, std::ops::RangeInclusive::new(1, 0)]]), &["empty"]);
    refused(Poset::cubical_complex([[]]), &["one axis"]);
    refused(edge().wedge("a", &edge(), "z"), &["`z`"]);
}

#[test]
fn huge_spaces_are_refused_at_once() -> Result<()> {
    type Complex = SimplicialComplex;
    type OfSize = fn(usize) -> Result<Poset>;
    let of_size: [(usize, OfSize); 16] = [
        (2_000_000, |n| Complex::orientable_surface(n, 0).map(Poset::from)),
        (3_000_000, |n| Complex::orientable_surface(0, n).map(Poset::from)),
        (3_000_000, |n| Complex::nonorientable_surface(n, n).map(Poset::from)),
        (8, |n| Complex::real_projective_space(n).map(Poset::from)),
        (200_000, |n| Complex::lens_space(n, 1).map(Poset::from)),
        (4_000_000, |n| Complex::moore_space(n, 1).map(Poset::from)),
        (21, |n| Complex::moore_space(2, n).map(Poset::from)),
        (10, |n| Complex::chessboard_complex(n, n).map(Poset::from)),
        (17, |n| Complex::matching_complex(n).map(Poset::from)),
        (17, |n| Poset::cubical_complex([vec![0..=1; n.min(1000)]])),
        (50_000_001, Poset::fence),
        (25_000_001, Poset::crown),
        (50_000_001, |n| Poset::dynkin(Dynkin::D(n))),
        (14, Poset::partition_lattice),
        (12, Poset::weak_order),
        (12, Poset::bruhat_order),
    ];
    let budget = Budget::new().time(Duration::from_secs(10));
    for (case, (least, build)) in of_size.into_iter().enumerate() {
        for n in [least, usize::MAX / 2, usize::MAX] {
            assert!(matches!(budget.run(|| build(n)), Err(Error::Limit { .. })), "case {case} of size {n}");
        }
    }
    refused(Poset::cubical_complex([[i32::MIN..=i32::MAX, 0..=0]]), &["limit"]);
    let simplex = Complex::simplex(12)?;
    refused(simplex.join(&simplex), &["limit"]);
    refused(simplex.simplicial_product(&simplex), &["limit"]);
    let points = Poset::new(0..20_000, [])?;
    refused(points.join(&points), &["limit"]);
    Ok(())
}
