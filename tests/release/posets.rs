//! Posets, simplicial complexes, their subsets, maps and tags.

use std::collections::HashSet;

use posheaf::*;

use crate::common::{F, arrow, circle, graded, names, pairs};

/// `a < b, c < d`, given with an implied relation.
fn diamond() -> Poset {
    Poset::new(["d", "c", "b", "a"], [("a", "b"), ("a", "c"), ("b", "d"), ("c", "d"), ("a", "d")]).unwrap()
}

#[test]
fn a_poset_lists_its_elements_in_a_linear_extension() -> Result<()> {
    let poset: Poset = diamond();
    assert_eq!((poset.len(), poset.is_empty(), poset.height()), (4_usize, false, Some(2_usize)));
    assert_eq!(pairs(poset.covers()), ["a ≤ b", "a ≤ c", "b ≤ d", "c ≤ d"]);
    assert_eq!(ExactSizeIterator::len(&poset.elements()), 4);
    assert_eq!(poset.elements().next_back(), Some(poset.element("d")?));
    for (position, x) in poset.elements().enumerate() {
        assert_eq!(x.index(), position);
    }
    for (x, y) in poset.covers() {
        assert!(x.index() < y.index());
    }
    assert_eq!(poset, diamond());

    let opposite: Poset = poset.opposite();
    assert_eq!(pairs(opposite.covers()), ["b ≤ a", "c ≤ a", "d ≤ b", "d ≤ c"]);
    let empty: Poset = Poset::from_relations(Vec::<(u32, u32)>::new())?;
    assert_eq!((empty.is_empty(), empty.height()), (true, None));
    Ok(())
}

#[test]
fn elements_compare_by_the_order() -> Result<()> {
    let poset = diamond();
    let [a, b, c, d]: [Element; 4] = ["a", "b", "c", "d"].map(|name| poset.element(name).unwrap());
    assert!(a < d && a <= a && d > b);
    assert_eq!(b.partial_cmp(&c), None);
    let (home, name, vertices): (&Poset, String, Option<Vec<String>>) = (b.poset(), b.name(), b.vertices());
    assert_eq!((home, name.as_str(), vertices), (&poset, "b", None));
    // An element is documented to print as its name.
    assert_eq!(b.to_string(), "b");
    let (above, below): (Vec<Element>, Vec<Element>) = (a.upper_covers(), b.lower_covers());
    assert_eq!(names(above), ["b", "c"]);
    assert_eq!(names(below), ["a"]);
    let (star, closure): (Open, Closed) = (b.star(), b.closure());
    assert_eq!([names(star.elements()), names(closure.elements())], [["b", "d"], ["a", "b"]]);
    assert_eq!(HashSet::from([a.clone(), a, b]).len(), 2);
    Ok(())
}

#[test]
fn many_types_name_an_element() -> Result<()> {
    let space = circle();
    macro_rules! assert_names {
        ($expected:literal: $($name:expr),*) => {$(
            assert_eq!(space.element($name)?.name(), $expected);
        )*};
    }
    assert_names!("1": 1_u8, 1_u16, 1_u32, 1_u64, 1_usize, 1_i8, 1_i16, 1_i32, 1_i64, 1_isize, 1_f32, 1_f64);
    assert_names!("1": '1', "1", String::from("1"), &String::from("1"), &&1, Rational::from(1), [1]);
    assert_names!("0 2": "0 2", "2 0", [2, 0], ["0", "2"], &[2, 0][..], vec![2, 0], space.element([0, 2])?);

    fn by_reference<N: ElementName + ?Sized>(poset: &Poset, name: &N) -> Result<Element> {
        poset.element(name)
    }
    assert_eq!(by_reference::<str>(&space, "2")?, space.element(2)?);

    // An element serves in an equal poset, and in the subposets and the opposite of its own.
    let vertex = space.element(1)?;
    assert_eq!(circle().element(&vertex)?, vertex);
    assert_eq!(space.opposite().element(&vertex)?.name(), "1");
    assert_eq!(vertex.star().subposet().element(&vertex)?.name(), "1");
    Ok(())
}

#[test]
fn ready_made_posets_have_their_documented_names() -> Result<()> {
    let point: Poset = Poset::point();
    assert_eq!(names(point.elements()), ["*"]);
    assert_eq!(pairs(Poset::chain(3_usize)?.covers()), ["0 ≤ 1", "1 ≤ 2"]);
    let grid: Poset = Poset::grid(2_usize, 3_usize)?;
    assert!(grid.len() == 6 && grid.element("(0,1)")? < grid.element("(1,2)")?);
    let subsets: Poset = Poset::boolean_lattice(2_usize)?;
    assert_eq!(names(subsets.elements()), ["{0,1}", "{0}", "{1}", "{}"]);
    let pentagon: Poset = Poset::tamari_lattice(3_usize)?;
    assert_eq!((pentagon.len(), pentagon.covers().count(), pentagon.height()), (5, 5, Some(3)));
    pentagon.element("(2,0,0)")?;

    let square: Poset = arrow().product(&Poset::chain(2)?)?;
    assert_eq!(names(square.elements()), ["(a,0)", "(a,1)", "(b,0)", "(b,1)"]);
    let (first, second): (MonotoneMap, MonotoneMap) = arrow().projections(&Poset::chain(2)?)?;
    assert_eq!(first.source(), &square);
    assert_eq!([first.apply("(a,1)")?.name(), second.apply("(a,1)")?.name()], ["a", "1"]);
    let chains: SimplicialComplex = diamond().order_complex()?;
    assert_eq!(chains.f_vector(), [4, 5, 2]);
    Ok(())
}

#[test]
fn a_simplicial_complex_is_its_face_poset() -> Result<()> {
    let kite: SimplicialComplex = SimplicialComplex::from_facets([vec![2, 0, 1], vec![2, 10], vec![0, 1]])?;
    let (f_vector, dimension): (Vec<usize>, Option<usize>) = (kite.f_vector(), kite.dimension());
    assert_eq!((f_vector, dimension), (vec![4, 4, 1], Some(2)));
    assert_eq!(names(kite.facets()), ["0 1 2", "2 10"]);
    assert_eq!(names(kite.simplices(1_usize)), ["0 1", "0 2", "1 2", "2 10"]);
    assert_eq!(ExactSizeIterator::len(&kite.simplices(0)), 4);
    assert_eq!(kite.element([10, 2])?.vertices().unwrap(), ["2", "10"]);
    assert!(kite.elements().map(|x| x.vertices().unwrap().len()).is_sorted());
    let faces: &Poset = &kite;
    assert_eq!((faces.len(), faces), (9, &Poset::from(kite.clone())));

    let name = |&(x, y): &(u8, u8)| -> String { format!("p{x}{y}") };
    let edge: SimplicialComplex = SimplicialComplex::from_facets_with([[(0, 0), (0, 1)]], name, 3_usize)?;
    assert_eq!(names(edge.facets()), ["p00 p01"]);
    Ok(())
}

#[test]
fn ready_made_complexes_have_their_faces() -> Result<()> {
    let plane: SimplicialComplex = SimplicialComplex::projective_plane();
    let cases: [(SimplicialComplex, &[usize]); 9] = [
        (SimplicialComplex::simplex(2_usize)?, &[3, 3, 1]),
        (SimplicialComplex::simplex_skeleton(4_usize, 1_usize)?, &[5, 10]),
        (SimplicialComplex::sphere(2_usize)?, &[4, 6, 4]),
        (SimplicialComplex::torus(2_usize, 3_usize)?, &[9, 27, 18]),
        (plane.skeleton(1_usize)?, &[6, 15]),
        (plane, &[6, 15, 10]),
        (circle().cone("apex")?, &[4, 6, 3]),
        (circle().suspension("north", 7)?, &[5, 9, 6]),
        (circle().barycentric_subdivision()?, &[6, 6]),
    ];
    for (complex, f_vector) in cases {
        assert_eq!(complex.f_vector(), f_vector);
    }
    assert_eq!(circle().cone("apex")?.element("apex")?.upper_covers().len(), 3);
    assert_eq!(circle().barycentric_subdivision()?.element("(0,1)")?.upper_covers().len(), 2);
    Ok(())
}

#[test]
fn subsets_know_whether_they_are_open_or_closed() -> Result<()> {
    let poset = diamond();
    let ends: Subset = poset.subset(["d", "a"])?;
    let (ambient, subposet): (&Poset, &Poset) = (ends.ambient(), ends.subposet());
    assert_eq!(ambient, &poset);
    assert_eq!(pairs(subposet.covers()), ["a ≤ d"]);
    assert_eq!((ends.len(), ends.is_empty(), ends.contains("a")?, ends.contains("b")?), (2_usize, false, true, false));
    assert_eq!(ExactSizeIterator::len(&ends.elements()), 2);
    assert_eq!(ends.elements().next_back(), Some(poset.element("d")?));
    let (star, closure, whole): (Open, Closed, Open) = (ends.star(), ends.closure(), poset.whole());
    assert_eq!((star, closure.len()), (whole, 4));
    let inclusion: MonotoneMap = ends.inclusion();
    assert_eq!((inclusion.source(), inclusion.target()), (subposet, &poset));

    let open: Open = poset.open(["b", "d"])?;
    let closed: Closed = poset.closed(["a", "c"])?;
    assert_eq!((open.complement(), closed.complement()), (closed.clone(), open.clone()));
    let single: LocallyClosed = poset.locally_closed(["b"])?;
    let interval: LocallyClosed = poset.interval("a", "b")?;
    assert_eq!(open.intersection(&interval)?, single);
    assert!(poset.interval("b", "c")?.is_empty());

    // Forgetting is free, and remembering is checked.
    let (from_open, from_closed): (&LocallyClosed, &LocallyClosed) = (&open, &closed);
    assert_eq!(&LocallyClosed::from(open.clone()), from_open);
    assert_eq!(&LocallyClosed::from(closed.clone()), from_closed);
    let forgotten: &Subset = &single;
    assert_eq!(&Subset::from(single.clone()), forgotten);
    let checked: Result<LocallyClosed, Error> = forgotten.clone().try_into();
    assert_eq!(checked?, single);
    assert_eq!(Open::try_from(poset.subset(["b", "d"])?)?, open);
    assert_eq!(Closed::try_from(poset.subset(["a", "c"])?)?, closed);
    Ok(())
}

#[test]
fn monotone_maps_compose_and_have_fibres() -> Result<()> {
    let (source, target) = (diamond(), Poset::chain(2)?);
    let f: MonotoneMap = MonotoneMap::new(&source, &target, [("a", 0), ("b", 0), ("c", 1), ("d", 1)])?;
    let image = |x: &Element| if x.name().as_str() < "c" { 0 } else { 1 };
    assert_eq!(MonotoneMap::from_fn(&source, &target, image)?, f);
    assert_eq!((f.source(), f.target()), (&source, &target));
    assert_eq!(f.apply("c")?, target.element(1)?);

    let (fibre, preimage): (LocallyClosed, LocallyClosed) = (f.fibre(1)?, f.preimage(&target.element(1)?.star())?);
    assert_eq!(names(fibre.elements()), ["c", "d"]);
    assert_eq!(fibre, preimage);
    let (identity, to_point): (MonotoneMap, MonotoneMap) =
        (MonotoneMap::identity(&source), MonotoneMap::to_point(&target));
    assert_eq!(identity.then(&f)?, f);
    assert_eq!(f.then(&to_point)?, MonotoneMap::to_point(&source));
    let opposite: MonotoneMap = f.opposite();
    assert_eq!((opposite.source(), opposite.apply("b")?.name().as_str()), (&source.opposite(), "0"));

    let cylinder: MappingCylinder = f.cylinder();
    let (poset, p, l): (&Poset, &Inclusion, &Inclusion) =
        (cylinder.poset(), cylinder.source_inclusion(), cylinder.target_inclusion());
    assert_eq!([p.apply("b")?.name(), l.apply(0)?.name()], ["s:b", "t:0"]);
    assert!(poset.len() == 6 && p.apply("b")? < l.apply(0)?);
    Ok(())
}

#[test]
fn inclusions_and_simplicial_maps_are_monotone_maps() -> Result<()> {
    let set = diamond().locally_closed(["b", "d"])?;
    let inclusion: Inclusion = set.inclusion();
    let map: &MonotoneMap = &inclusion;
    assert_eq!((map.source(), map), (set.subposet(), &MonotoneMap::from(inclusion.clone())));
    let checked: Result<Inclusion, Error> = map.clone().try_into();
    assert_eq!(checked?, inclusion);
    assert!(Inclusion::try_from(MonotoneMap::to_point(&arrow())).is_err());

    let (circle, edge) = (circle(), SimplicialComplex::simplex(1)?);
    let fold: SimplicialMap = SimplicialMap::new(&circle, &edge, [(2, 1)])?;
    let swap = SimplicialMap::new(&edge, &edge, [(0, 1), (1, 0)])?;
    let composite: SimplicialMap = fold.then(&swap)?;
    assert_eq!([composite.apply([1, 2])?.name(), composite.apply([0, 2])?.name()], ["0", "0 1"]);
    let map: &MonotoneMap = &fold;
    assert_eq!(map, &MonotoneMap::from(fold.clone()));
    Ok(())
}

struct Total;
struct Base;

/// A user's own kind of space.
struct Mine(Poset);

impl Space for Mine {
    type Tag = Base;

    fn poset(&self) -> &Poset {
        &self.0
    }
}

#[test]
fn tags_tell_spaces_apart() -> Result<()> {
    let total: Tagged<Total, SimplicialComplex> = circle().tagged::<Total>();
    let base: Tagged<Base> = Poset::point().tagged::<Base>();
    let (complex, point): (&SimplicialComplex, &Poset) = (&total, &base);
    assert_eq!((complex, point), (&circle(), Space::poset(&base)));

    let f: MonotoneMap<Total, Base> = MonotoneMap::from_fn(&total, &base, |_| "*")?;
    let collapse: MonotoneMap<Total, Untagged> = MonotoneMap::to_point(&total);
    let retagged: MonotoneMap<Total, Base> = collapse.between(&total, &Mine(Poset::point()))?;
    let identity: MonotoneMap<Base, Base> = MonotoneMap::identity(&&base);
    assert_eq!(retagged.then(&identity)?, f);

    let vertex = total.closed([0])?;
    let i: Inclusion<Untagged, Total> = vertex.inclusion().between(vertex.subposet(), &total)?;
    let k: Derived<F, Total> = Derived::constant(&total);
    let (pushed, costalk): (Derived<F, Base>, Derived<F, Untagged>) = (k.pushforward(&f)?, k.proper_pullback(&i)?);
    assert_eq!((pushed.hypercohomology(), costalk.hypercohomology()), (graded([(0, 1), (1, 1)]), graded([(1, 1)])));
    let untagged: Derived<F> = k.on(&circle())?;
    assert_eq!(untagged.complex(), k.complex());
    let identity: Morphism<F, Total> = Morphism::identity(&untagged).on(&total)?;
    assert_eq!(identity.source(), &k);
    Ok(())
}

/// `Untagged` has no values.
fn _absurd(tag: Untagged) -> ! {
    match tag {}
}
