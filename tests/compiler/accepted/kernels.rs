use posheaf::prelude::*;
use posheaf::typenum::U4;

fn sweep_lift_and_peel<F: Field>(f: &MonotoneMap) -> Result<()> {
    let k = Derived::<F>::constant(f.target());
    let pulled = Pullback::new(f).morphism(&hom(&k, &k)?[0])?;
    println!("{}", Pushforward::new(f).morphism(&pulled)?.cone().third_object().hypercohomology());
    Ok(())
}

fn main() -> Result<()> {
    let f = MonotoneMap::identity(&Poset::point());
    #[cfg(huge)]
    return sweep_lift_and_peel::<Gf<Prime<1000003>, U4>>(&f);
    #[cfg(not(huge))]
    {
        sweep_lift_and_peel::<Gf2>(&f)?;
        sweep_lift_and_peel::<Gf3>(&f)?;
        sweep_lift_and_peel::<Fp<Prime<1000003>>>(&f)?;
        sweep_lift_and_peel::<Gf<Prime<3>, U4>>(&f)?;
        sweep_lift_and_peel::<Rational>(&f)
    }
}
