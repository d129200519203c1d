//! The rejected programs with their one mistake corrected.

use posheaf::typenum::{U1, U2, U7};
use posheaf::{Derived, Field, FixedMatrix, Fp, Gf2, InjectiveComplex, MonotoneMap, Poset, Sheaf, hom};

struct X;
struct Y;

fn main() -> posheaf::Result<()> {
    let point = Poset::point();
    let k = Derived::<Gf2>::constant(&point);
    k.direct_sum(&Derived::<Gf2>::constant(&point))?;
    assert_eq!(Fp::<U7>::characteristic(), 7);
    let f = MonotoneMap::from_fn(&point.tagged::<X>(), &point.tagged::<Y>(), |_| "*")?;
    Derived::<Gf2, X>::constant(&point.tagged()).pushforward(&f)?;
    hom(&k, &InjectiveComplex::zero(&point).peel())?;
    k.proper_pullback(&point.locally_closed(["*"])?.inclusion())?;
    let mut builder = Sheaf::<Gf2>::builder(&Poset::chain(2)?);
    let (a, b) = (builder.fixed_stalk::<U2>(0), builder.fixed_stalk::<U1>(1));
    builder.fixed_restriction(&a, &b, FixedMatrix::<Gf2, U1, U2>::from([[1, 0]])).build()?;
    Ok(())
}
