//! On the suspension of a torus, Poincaré duality fails for cohomology and holds for intersection
//! cohomology.

use posheaf::functor::Perversity;
use posheaf::{Derived, Rational, Result, SimplicialComplex};

fn main() -> Result<()> {
    let space = SimplicialComplex::torus(2, 3)?.suspension("north", "south")?;
    let k = Derived::<Rational>::constant(&space);
    assert!(!k.verdier_dual()?.is_isomorphic(&k.shift(3))?);
    println!("cohomology {} is not symmetric, and Dk is not k[3]", k.hypercohomology());

    let lower = space.intersection_complex::<Rational>(&Perversity::LowerMiddle)?;
    let upper = space.intersection_complex(&Perversity::UpperMiddle)?;
    assert!(lower.verdier_dual()?.is_isomorphic(&upper.shift(3))?);
    println!("the middle perversities give {} and {}, and are dual", lower.hypercohomology(), upper.hypercohomology());
    println!("their stalks at a pole are {} and {}", lower.stalk("north")?, upper.stalk("north")?);
    Ok(())
}
