//! Natural transformations. Each comparison map keeps its direction.

use posheaf::prelude::*;

use crate::common::{F, arrow, assert_isomorphic, circle, generator, graded, simple};

#[test]
fn comparison_maps_are_invertible_where_the_theory_says() -> Result<()> {
    let space = circle();
    let (k, to_point) = (Derived::<F>::constant(&space), MonotoneMap::to_point(&space));
    let fold = SimplicialMap::new(&space, &space, [(2, 1)])?;
    let sections = k.pushforward(&to_point)?;
    assert!(natural::compose_pushforwards(&fold, &to_point)?.at(&k)?.is_isomorphism());
    assert!(natural::compose_pullbacks(&fold, &to_point)?.at(&sections)?.is_isomorphism());
    assert!(natural::cylinder(&fold).at(&k)?.is_isomorphism());
    assert!(natural::double_dual().at(&k)?.is_isomorphism());
    assert!(natural::projection_formula(&to_point, &sections)?.at(&k)?.is_isomorphism());
    assert_eq!(natural::serre_pairing(&k, &k)?.rank(), 1);
    assert!(laws::natural::isomorphism(&natural::double_dual(), &generator(&k, &k, 1)).is_ok());
    Ok(())
}

#[test]
fn base_change_can_fail_over_a_closed_point() -> Result<()> {
    let space = arrow();
    let (j, closed) = (space.open(["b"])?.inclusion(), space.closed(["a"])?);
    let square = Square::over(&j, &closed)?;
    assert_eq!((square.top().source().len(), square.bottom().source().len()), (0, 1));
    assert_eq!((square.left().target().len(), square.right().target().len()), (1, 2));
    let map = natural::base_change(&square).at(&Derived::<F>::constant(j.source()))?;
    assert_eq!((map.source().hypercohomology(), map.target().is_zero()), (graded([(0, 1)]), true));
    Ok(())
}

#[test]
fn transformations_of_ones_own() -> Result<()> {
    let a = simple(&arrow(), "a");
    let shift = AnyFunctor::<F>::from_fn(|a| Ok(a.shift(1)), |f| Ok(f.shift(1)));
    assert_isomorphic(&shift.then(Shift::new(2)).object(&a)?, &a.shift(3));
    let minus = Transformation::<F>::new(Identity::new(), Identity::new(), |a| Ok(-&Morphism::identity(a)));
    assert_eq!(minus.then(&minus).at(&a)?, Morphism::identity(&a));
    assert_eq!(minus.inverse().followed_by(shift).at(&a)?, -&Morphism::identity(&a.shift(1)));
    Ok(())
}

#[test]
fn truncations_have_their_maps() -> Result<()> {
    let a = simple(&arrow(), "a");
    let both = a.direct_sum(&a.shift(1))?;
    assert_isomorphic(natural::from_truncation(-1).at(&both)?.source(), &a.shift(1));
    assert_isomorphic(natural::to_truncation(0).at(&both)?.target(), &a);
    Ok(())
}
