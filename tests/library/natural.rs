//! Comparison maps on inputs where they are known. `tests/laws` has their naturality and coherence.

use posheaf::prelude::*;

use crate::{circle, edge, refused};

#[test]
fn the_identity_map_moves_no_morphism() -> Result<()> {
    let chain = Poset::chain(2)?;
    let parts = [Derived::<Rational>::injective(&chain, 0)?, Derived::injective(&chain, 1)?];
    let f = DirectSum::new(&chain, &parts)?.inclusion(0)?;
    assert_eq!(Pullback::new(&MonotoneMap::identity(&chain)).morphism(&f)?, f);
    Ok(())
}

#[test]
fn a_square_must_commute() -> Result<()> {
    let same = MonotoneMap::identity(&edge());
    let collapse = MonotoneMap::new(&edge(), &edge(), [("a", "b"), ("b", "b")])?;
    refused(Square::new(&same, &same, &same, &collapse), &["commute", "`a`", "`b`"]);
    assert!(Square::new(&same, &same, &same, &MonotoneMap::identity(&circle())).is_err());
    assert!(Square::fibre_product(&same, &MonotoneMap::identity(&circle())).is_err());
    assert!(Square::over(&same, &circle().locally_closed(["c"])?).is_err());
    assert_eq!(Square::fibre_product(&collapse, &collapse)?.top().source().len(), 4);
    Ok(())
}

#[test]
fn transformations_that_do_not_fit_are_refused() -> Result<()> {
    let k = Derived::<Gf3>::constant(&circle());
    let misplaced = Transformation::new(Identity::new(), Shift::new(1), |a| Ok(Morphism::identity(a)));
    refused(misplaced.at(&k), &["component", "images"]);
    let zero = Transformation::new(Identity::new(), Shift::new(1), |a| Morphism::zero(a, &a.shift(1)));
    assert!(matches!(zero.inverse().at(&k), Err(Error::NotInvertible { .. })));
    assert!(zero.at(&k).is_ok() && zero.then(&zero).at(&k).is_err());

    let (f, elsewhere) = (MonotoneMap::identity(&edge()), MonotoneMap::identity(&circle()));
    assert!(natural::compose_pullbacks::<Gf3, _, _, _>(&f, &elsewhere).is_err());
    let on_the_edge = [
        natural::cylinder(&f),
        natural::compose_pullbacks(&f, &f)?,
        natural::compose_pushforwards(&f, &f)?,
        natural::compose_left_pushforwards(&f, &f)?,
        natural::compose_exceptional_pullbacks(&f, &f)?,
        natural::base_change(&Square::new(&f, &f, &f, &f)?),
        natural::tensor_unit(&edge())?,
        natural::associator(&Derived::constant(&edge()), &Derived::constant(&edge()))?,
        natural::pullback_of_tensor(&f, &Derived::constant(&edge()))?,
        natural::projection_formula(&f, &Derived::constant(&edge()))?,
        natural::kunneth(&f, &f, &Derived::constant(&edge()))?,
    ];
    for alpha in on_the_edge {
        assert!(alpha.at(&k).is_err());
    }
    refused(natural::serre_trace(&Morphism::identity(&k)), &["SA"]);
    refused(Morphism::identity(&k).curry(&k.shift(1), &k), &["A ⊗ B"]);
    refused(Morphism::identity(&k).uncurry(&k.shift(1), &k), &["RHom(B, C)"]);
    Ok(())
}

/// On a point `S` is the identity, and the trace of the identity is the Euler characteristic.
#[test]
fn the_serre_trace_on_a_point_is_the_supertrace() -> Result<()> {
    let k = Derived::<Rational>::constant(&Poset::point());
    let a = k.direct_sum(&k.shift(1))?.direct_sum(&k.shift(1))?.direct_sum(&k.shift(3))?;
    assert_eq!(natural::serre_trace(&Morphism::identity(&a))?, Rational::from_i64(-2));
    Ok(())
}

/// Evaluation after coevaluation, with the braiding between, is the same number.
#[test]
fn the_dimension_of_a_shifted_line_is_minus_one() -> Result<()> {
    let k = Derived::<Rational>::constant(&Poset::point());
    for n in -2..=2 {
        let line = k.shift(n);
        let swap = line.braiding(&line)?;
        let sign = if n % 2 == 0 { 1 } else { -1 };
        assert_eq!(swap, sign * Morphism::identity(swap.source()));
        assert_eq!(natural::double_dual().at(&line)?, sign * Morphism::identity(&line));
    }
    Ok(())
}

#[test]
fn tags_follow_a_transformation() -> Result<()> {
    struct Circle;
    struct Point;
    let (x, y) = (circle().tagged::<Circle>(), Poset::point().tagged::<Point>());
    let f = MonotoneMap::from_fn(&x, &y, |_| Poset::point().elements().next().unwrap().name())?;
    let component: Morphism<Gf3, Circle> = natural::cylinder(&f).at(&Derived::constant(&y))?;
    assert!(component.is_isomorphism() && component.target().hypercohomology() == [(0, 1), (1, 1)].into());
    Ok(())
}

#[test]
fn truncation_at_the_degree_ceiling_is_an_error() -> Result<()> {
    for direction in [1, -1] {
        let mut k = Derived::<Gf3>::constant(&Poset::point()).checked_shift(direction << 49)?;
        for _ in 0..12 {
            k = k.tensor(&k)?;
        }
        let alpha = natural::from_truncation(0);
        refused(alpha.at(&k), &["degree"]);
        refused(alpha.source().morphism(&Morphism::identity(&k)), &["degree"]);
    }
    Ok(())
}
