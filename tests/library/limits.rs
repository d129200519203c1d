//! Values at the edge of what can be stored.

use std::hash::{BuildHasher, RandomState};

use posheaf::budget::Budget;
use posheaf::num_bigint::BigInt;
use posheaf::num_rational::BigRational;
use posheaf::{
    Derived, Error, Field, InjectiveComplex, Matrix, Morphism, Poset, Rational, Result, RuntimeFp, SimplicialComplex,
    ext, hom, io, limits,
};

use crate::{F3, refused};

#[test]
fn a_dense_block_over_q_that_only_just_fits_has_a_rank() -> Result<()> {
    let huge = Rational::from(BigRational::from(BigInt::from(3).pow(63_000)));
    let mut entries: Vec<_> = (0..17_000).map(|j| (usize::from(j >= 1000), j, Rational::one())).collect();
    entries.extend((2..202).map(|i| (i, 999, huge.clone())));
    assert_eq!(Matrix::from_entries(17_000, 17_000, entries)?.rank(), 3);
    Ok(())
}

#[test]
fn long_continued_fractions_compare_and_hash_on_a_small_stack() {
    let mut fibonacci = [1, 1, 2].map(BigInt::from);
    for _ in 0..20_000 {
        fibonacci.rotate_left(1);
        fibonacci[2] = &fibonacci[0] + &fibonacci[1];
    }
    let [below, above] =
        [0, 1].map(|i| Rational::from(BigRational::new_raw(fibonacci[i + 1].clone(), fibonacci[i].clone())));
    let compare = move || {
        let hasher = RandomState::new();
        assert!(below < above && -above.clone() < -below.clone() && below != above && below == below.clone());
        assert_eq!(hasher.hash_one(&below), hasher.hash_one(below.clone()));
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(compare).unwrap().join().unwrap();
}

#[test]
fn an_object_shifted_past_the_limit_can_be_used_and_saved() -> Result<()> {
    let k = Derived::<F3>::constant(&SimplicialComplex::sphere(1)?);
    let far = k.checked_shift(limits::DEGREE)?.shift(i32::MAX);
    let n = limits::DEGREE + i64::from(i32::MAX);
    assert_eq!(far.hypercohomology(), [(-n, 1), (1 - n, 1)].into());
    assert_eq!((ext(&far, &far, 1)?.dimension(), ext(&k, &far, -n)?.dimension()), (1, 1));
    assert_eq!(far.checked_shift(-n)?, k);
    assert!(far.tensor(&k)?.is_isomorphic(&far)? && far.verdier_dual()?.verdier_dual()?.is_isomorphic(&far)?);
    assert!(far.to_sheaves().resolve().is_isomorphic(&far)?);

    let f = hom(&far, &far.shift(1))?.basis()[0].clone();
    assert_eq!(Morphism::new(&far, f.target(), [(-n, f.chain_map().component(-n).matrix())])?, f);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("far.json");
    io::save(&far, &path)?;
    assert_eq!(io::load::<Derived<F3>>(&path)?, far);
    io::save(&f, &path)?;
    assert_eq!(io::load::<Morphism<F3>>(&path)?, f);
    Ok(())
}

#[test]
fn no_value_is_past_the_ceiling_on_degrees() -> Result<()> {
    let no_matrices: [(i64, Matrix<F3>); 0] = [];
    let highest = InjectiveComplex::new(&Poset::point(), [(limits::DEGREE_CEILING, ["*"])], no_matrices)?.peel();
    assert!(highest.truncate_at_least(0).is_isomorphic(&highest)?);
    refused(highest.checked_shift(-1), &["limit"]);
    refused(highest.tensor(&highest), &["limit"]);
    refused(highest.verdier_dual()?.sheaf_hom(&highest), &["limit"]);
    refused(Budget::new().run(|| Ok(highest.shift(-1))), &["limit"]);
    refused(Budget::new().run(|| Ok(highest.to_sheaves().shift(-1))), &["limit"]);
    Ok(())
}

#[test]
fn huge_matrices_are_refused() -> Result<()> {
    assert_eq!(Matrix::<F3>::checked_zero(2, 3)?, Matrix::zero(2, 3));
    assert_eq!(Matrix::<F3>::checked_identity(2)?, Matrix::identity(2));
    refused(Matrix::<F3>::checked_zero(1, usize::MAX), &["limit"]);
    refused(Matrix::<F3>::checked_identity(usize::MAX), &["limit"]);
    refused(Budget::new().run(|| Ok(Matrix::<F3>::identity(usize::MAX))), &["limit"]);
    let wide = Matrix::<F3>::zero(1_000_000, 1_000_000);
    refused(Budget::new().run(|| Ok(wide.to_rows())), &["memory"]);
    Ok(())
}

#[test]
fn a_prime_that_is_not_set_is_an_error() -> Result<()> {
    type Late = RuntimeFp<41>;
    assert!(matches!(Late::modulus(), Err(Error::ModulusNotSet { slot: 41, .. })));
    refused(Budget::new().run(|| Ok(Late::one())), &["set_modulus"]);
    Late::set_modulus(5)?;
    assert_eq!(Late::modulus()?, 5);
    Ok(())
}
