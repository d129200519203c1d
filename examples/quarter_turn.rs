//! Indecomposables can split over a larger field. The local system on a circle whose monodromy is a
//! quarter turn is indecomposable over GF(3) and Q, and splits over GF(9), where −1 is a square.

use posheaf::typenum::{U2, U3};
use posheaf::{Field, FixedMatrix, Fp, Gf, Poset, Rational, Result, Sheaf};

fn summands<F: Field>() -> Result<usize> {
    let circle = Poset::from_relations([("a", "c"), ("a", "d"), ("b", "c"), ("b", "d")])?;
    let mut builder = Sheaf::<F>::builder(&circle);
    let [a, b, c, d] = ["a", "b", "c", "d"].map(|x| builder.fixed_stalk::<U2>(x));
    builder.fixed_restriction(&a, &d, [[0, -1], [1, 0]].into());
    for (lower, upper) in [(&a, &c), (&b, &c), (&b, &d)] {
        builder.fixed_restriction(lower, upper, FixedMatrix::identity());
    }

    let decomposition = builder.build()?.resolve().decompose()?;
    assert!(decomposition.is_complete());
    println!("summands over {}: {}", F::name(), decomposition.summands().len());
    Ok(decomposition.summands().len())
}

fn main() -> Result<()> {
    assert_eq!([summands::<Fp<U3>>()?, summands::<Rational>()?, summands::<Gf<U3, U2>>()?], [1, 1, 2]);
    Ok(())
}
