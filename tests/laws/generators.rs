//! The random inputs are valid and interesting, and the same on every run.

use posheaf::functor::natural::{Square, base_change};
use posheaf::laws::{Draw, Runner};
use posheaf::microlocal::Kind;
use posheaf::{Derived, Field, Gf2, Morphism, Poset, Rational, Sheaf, Triangle, hom_dimensions};

use crate::Gf3;
use crate::effort::{is_thorough, share};

/// Each feature must occur in at least its percentage of the cases. Few cases tell a rate poorly, so a quick run asks
/// only for half of that.
fn occur<F: Field, const N: usize>(floors: [(&str, usize); N], features: impl Fn(&Draw<F>) -> [bool; N]) {
    occur_in(150, floors, features);
}

fn occur_in<F: Field, const N: usize>(
    count: usize,
    floors: [(&str, usize); N],
    features: impl Fn(&Draw<F>) -> [bool; N],
) {
    let count = share(count);
    let needed = floors.map(|(_, floor)| (floor * count).div_ceil(if is_thorough() { 100 } else { 200 }));
    let mut seen = [0; N];
    for any in Runner::default().with_cases(count).draws() {
        for (seen, occurs) in seen.iter_mut().zip(features(&any)) {
            *seen += usize::from(occurs);
        }
        if seen.iter().zip(&needed).all(|(seen, needed)| seen >= needed) {
            return;
        }
    }
    for i in 0..N {
        assert!(seen[i] >= needed[i], "over {} only {} of {count} cases have {}", F::name(), seen[i], floors[i].0);
    }
}

fn differentials<F: Field>(a: &Derived<F>) -> usize {
    a.generators().iter().filter(|&(d, _)| !a.differential(d).matrix().is_zero()).count()
}

fn objects_and_morphisms<F: Field>() {
    let floors = [
        ("a non-zero differential", 70),
        ("two non-zero differentials", 15),
        ("cohomology sheaves in two degrees", 40),
        ("a non-zero Hom in some degree between unrelated objects", 80),
        ("a non-zero morphism", 70),
        ("a non-zero composite", 40),
        ("a cone that does not split", 60),
        ("a complex that is not minimal", 50),
        ("a null-homotopic chain map that is not zero", 15),
        ("a chain map that is not null-homotopic", 15),
        ("a stalk of dimension two or more", 40),
        ("a sheaf that is not injective", 40),
        ("a non-zero map of sheaves", 35),
    ];
    occur(floors, |any: &Draw<F>| {
        let poset = any.poset();
        let (a, b, sheaf) = (any.object(&poset), any.object(&poset), any.sheaf(&poset));
        let f: Morphism<F> = any.morphism_from(&a);
        let chain_map = any.chain_map(&any.complex(&poset), &any.complex(&poset));
        let null = chain_map.null_homotopy().is_some();
        let (triangle, split) = (f.cone(), f.target().direct_sum(&a.shift(1)).unwrap());
        [
            differentials(&a) >= 1,
            differentials(&a) >= 2,
            a.cohomology_sheaves().len() >= 2,
            !hom_dimensions(&a, &b).unwrap().is_zero(),
            !f.is_zero(),
            !f.then(&any.morphism_from(f.target())).unwrap().is_zero(),
            !triangle.third_object().is_isomorphic(&split).unwrap() && !triangle.third().is_zero(),
            !chain_map.source().is_minimal(),
            null && !chain_map.is_zero(),
            !null,
            sheaf.dimensions().any(|(_, n)| n >= 2),
            !sheaf.is_injective(),
            !any.sheaf_map(&poset).is_zero(),
        ]
    });
}

#[test]
fn objects_and_morphisms_are_interesting() {
    objects_and_morphisms::<Gf2>();
    objects_and_morphisms::<Gf3>();
    objects_and_morphisms::<Rational>();
}

#[test]
fn spaces_are_interesting() {
    let floors = [
        ("a poset of height two or more", 40),
        ("a poset with higher cohomology", 8),
        ("a map that is neither constant nor injective", 50),
        ("a source with higher cohomology", 5),
        ("a set that is neither open nor closed", 10),
        ("a proper open set", 60),
        ("a simplicial complex with a triangle", 50),
        ("a simplicial complex with higher cohomology", 15),
        ("a simplicial map that collapses some simplex, but not all", 25),
    ];
    occur(floors, |any: &Draw<Gf2>| {
        let (poset, complex) = (any.poset(), any.simplicial_complex());
        let (f, set, open) = (any.map_to(&poset), any.locally_closed(&poset), any.open(&poset));
        let has_holes = |poset| Derived::<Gf2>::constant(poset).hypercohomology().iter().any(|(d, _)| d > 0);
        let fibres: Vec<_> = poset.elements().map(|y| f.fibre(y).unwrap().len()).filter(|&n| n > 0).collect();
        let (source, g) = any.simplicial_map_to(&complex);
        let collapsed = source.simplices(1).filter(|edge| g.apply(edge).unwrap().lower_covers().is_empty()).count();
        [
            poset.height() >= Some(2),
            has_holes(&poset),
            fibres.len() > 1 && fibres.iter().any(|&n| n > 1),
            has_holes(f.source()),
            set.star().len() > set.len() && set.closure().len() > set.len(),
            !open.is_empty() && open.len() < poset.len(),
            complex.dimension() >= Some(2),
            has_holes(&complex),
            0 < collapsed && collapsed < source.simplices(1).len(),
        ]
    });
}

fn has_torsion<F: Field>(space: &Poset) -> bool {
    Derived::<F>::constant(space).hypercohomology() != Derived::<Rational>::constant(space).hypercohomology()
}

/// A local system is constant when it has as many sections as the constant one.
fn has_monodromy<F: Field>(sheaf: &Sheaf<F>, rank: usize) -> bool {
    let sections = |sheaf: &Sheaf<F>| sheaf.resolve().hypercohomology()[0];
    sheaf.is_locally_constant()
        && sheaf.poset().elements().all(|x| sheaf.dimension(x) == Ok(rank))
        && sections(sheaf) < rank * sections(&Sheaf::constant(sheaf.poset()))
}

/// Whether the lowest cohomology sheaf is glued to the others by a class in `Extⁿ` or higher.
fn is_glued<F: Field>(a: &Derived<F>, n: i64) -> bool {
    let degrees: Vec<i64> = a.cohomology_sheaves().into_iter().map(|(degree, _)| degree).collect();
    let [lowest, next, ..] = degrees[..] else { return false };
    next - lowest + 1 >= n && !a.truncation_triangle(lowest).third().is_zero()
}

#[test]
fn hard_cases_occur() {
    let floors = [
        ("a poset with 2-torsion", 3),
        ("a poset with 3-torsion", 1),
        ("a simplicial complex with 2-torsion", 4),
        ("a simplicial complex with 3-torsion", 1),
        ("a sheaf that is a local system of rank one with monodromy", 5),
        ("a local system of rank two with monodromy", 15),
        ("an object with a non-split extension in degree two or more", 8),
        ("an object with a non-split extension in degree three or more", 2),
        ("two maps whose composite is not constant", 50),
    ];
    occur_in(400, floors, |any: &Draw<Gf3>| {
        let (poset, complex) = (any.poset(), any.simplicial_complex());
        let object = any.object(&poset);
        let [f, g] = any.composable_maps();
        let composite = f.then(&g).unwrap();
        [
            has_torsion::<Gf2>(&poset),
            has_torsion::<Gf3>(&poset),
            has_torsion::<Gf2>(&complex),
            has_torsion::<Gf3>(&complex),
            has_monodromy(&any.sheaf(&poset), 1),
            has_monodromy(&any.local_system(&poset, 2), 2),
            is_glued(&object, 2),
            is_glued(&object, 3),
            g.target().elements().filter(|z| !composite.fibre(z).unwrap().is_empty()).count() > 1,
        ]
    });
}

#[test]
fn conditional_laws_meet_their_conditions() {
    let floors = [
        ("a fibre with stalks that is not !-critical", 10),
        ("a fibre with stalks that is not *-critical", 10),
        ("a short exact sequence that does not split", 15),
        ("two cones with equal multiplicities that are not isomorphic", 10),
    ];
    occur(floors, |any: &Draw<Gf2>| {
        let function = any.map_to(&any.poset());
        let f = any.morphism_on(function.source());
        let (a, morse) = (f.source(), f.source().morse(&function).unwrap());
        let regular = |kind| {
            let critical = morse.critical(kind);
            a.stalks().iter().any(|(x, _)| critical.iter().all(|(t, _)| *t != function.apply(x).unwrap()))
        };
        let image = any.sheaf_map(function.target()).image();
        let [b, c] = [f.cone(), any.morphism(a, f.target()).cone()].map(|triangle| triangle.third_object().clone());
        [
            regular(Kind::Shriek),
            regular(Kind::Star),
            !Triangle::from_short_exact(&image, &image.cokernel()).unwrap().third().is_zero(),
            b.multiplicities() == c.multiplicities() && !b.is_isomorphic(&c).unwrap(),
        ]
    });
    occur([("a complete decomposition", 90)], |any: &Draw<Rational>| {
        [any.object(&any.poset()).decompose().unwrap().is_complete()]
    });
}

#[test]
fn the_seed_decides_the_inputs() {
    let objects =
        |seed| Runner::default().with_cases(5).with_seed(seed).draws::<Gf3>().map(|any| any.object(&any.poset()));
    assert!(objects(1).eq(objects(1)));
    assert!(!objects(1).eq(objects(2)));
}

#[test]
fn squares_are_of_every_kind() {
    let floors =
        [("a cartesian square with a corner", 25), ("a square that is not cartesian", 25), ("no base change", 20)];
    occur(floors, |any: &Draw<Gf2>| {
        let square = any.square_on(&any.map_to(&any.poset())).unwrap();
        let pairs = Square::fibre_product(square.right(), square.bottom()).unwrap().top().source().len();
        let corner = square.top().source().len();
        let component = base_change(&square).at(&any.object(square.right().source())).unwrap();
        [corner == pairs && corner > 0, corner != pairs, !component.is_isomorphism()]
    });
}

#[test]
fn monodromy_need_not_commute() {
    let klein_bottle = posheaf::SimplicialComplex::nonorientable_surface(2, 0).unwrap();
    let group = posheaf::monodromy::FundamentalGroup::new(&klein_bottle, 0).unwrap();
    occur_in(40, [("monodromy on a Klein bottle that does not commute", 10)], |any: &Draw<Gf3>| {
        let matrices = group.monodromy(&any.local_system(&klein_bottle, 2)).unwrap();
        [(&matrices[0] * &matrices[1]).unwrap() != (&matrices[1] * &matrices[0]).unwrap()]
    });
}
