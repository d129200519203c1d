//! The paper's Proposition 5.23, `Rf^* ≅ Rp^! Rℓ_! [1]`, checked on random morphisms.

use posheaf::prelude::*;

fn proposition<F: Field>(any: &Draw<F>) -> Verdict {
    let f = any.map_to(&any.poset());
    let phi = any.morphism_on(f.target());

    let cylinder = f.cylinder();
    let extended = ProperPushforward::new(cylinder.target_inclusion()).morphism(&phi)?;
    let through_cylinder = ProperPullback::new(cylinder.source_inclusion()).morphism(&extended)?.shift(1);
    let pulled_back = Pullback::new(&f).morphism(&phi)?;

    let alpha = natural::cylinder(&f);
    let (before, after) = (alpha.at(phi.source())?, alpha.at(phi.target())?);
    ensure(before.is_isomorphism() && after.is_isomorphism(), "α is invertible")?;
    ensure((after * pulled_back)? == (through_cylinder * before)?, "the square commutes")
}

fn main() {
    let runner = Runner::default();
    assert!(runner.refute(proposition::<Gf3>).is_none() && runner.refute(proposition::<Rational>).is_none());
    println!("no counterexample in {} cases over each of GF(3) and Q", runner.cases);
}
