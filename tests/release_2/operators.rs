//! The operators on maps and matrices, and the other additions to the types of the first release.

use std::ops::{Add, Mul, Neg, Sub};

use posheaf::prelude::*;

use crate::common::{F, arrow, assert_isomorphic, circle, graded, matrix, scalar, simple};

fn _sum<Left: Add<Right, Output = Out> + Sub<Right, Output = Out>, Right, Out>() {}

fn _product<Left: Mul<Right, Output = Out>, Right, Out>() {}

fn _negative<Operand: Neg<Output = Out>, Out>() {}

fn _every_operator<K: Field, T>() {
    macro_rules! checked {
        ($type:ty: $($left:ty, $right:ty;)*) => {$(
            _sum::<$left, $right, Result<$type>>();
            _product::<$left, $right, Result<$type>>();
        )*};
    }
    macro_rules! linear {
        ($($type:ty),*) => {$(
            checked!($type: &$type, &$type; &$type, $type; &$type, Result<$type>;);
            checked!($type: Result<$type>, &$type; Result<$type>, $type;);
            _product::<&$type, K, $type>();
            _product::<i64, &$type, $type>();
            _product::<i64, $type, $type>();
            _negative::<&$type, $type>();
        )*};
    }
    macro_rules! owned_on_the_left {
        ($($type:ty),*) => {$(
            _product::<$type, &$type, Result<$type>>();
            _product::<$type, $type, Result<$type>>();
            _product::<$type, Result<$type>, Result<$type>>();
        )*};
    }
    macro_rules! owned_negative {
        ($($type:ty),*) => {$(_negative::<$type, $type>();)*};
    }
    linear!(Matrix<K>, LabeledMatrix<K>, GradedMap<K>, ChainMap<K>, SheafMap<K>, Morphism<K, T>);
    owned_on_the_left!(GradedMap<K>, ChainMap<K>, SheafMap<K>, Morphism<K, T>);
    owned_negative!(Matrix<K>, LabeledMatrix<K>, GradedMap<K>, ChainMap<K>, SheafMap<K>);
}

#[test]
fn matrices() -> Result<()> {
    let (m, n) = (matrix([[1, 1], [0, 1]]), matrix([[1, 0], [1, 1]]));
    assert_eq!((&m * &n)?, matrix([[2, 1], [1, 1]]));
    assert_eq!((&m * &n - &m + 2 * &n)?, matrix([[0, 0], [0, 2]]));
    assert_eq!(-&m, &m * scalar(2));
    assert_eq!((&m * Matrix::<F>::checked_identity(2)?)?, m);
    assert!((&m + Matrix::<F>::checked_zero(2, 3)?).is_err());
    Ok(())
}

#[test]
fn a_product_of_morphisms_is_their_composite() -> Result<()> {
    let k = Derived::<F>::constant(&SimplicialComplex::torus(2, 3)?);
    let classes = ext(&k, &k, 1)?;
    let (x, y) = (&classes[0], &classes[1]);
    assert!(!(y.shift(1) * x)?.is_zero());
    assert_eq!((y.shift(1) * x)?, x.then(&y.shift(1))?);
    assert_eq!((y.shift(1) * x)?, -&(x.shift(1) * y)?);
    assert_eq!(classes.coordinates(&(x - y)?)?, [scalar(1), scalar(-1)]);
    assert_eq!((classes.iter().len(), classes.clone().into_iter().len()), (2, 2));
    assert_eq!(classes.random(7), classes.random(7));
    Ok(())
}

#[test]
fn sheaves_and_their_maps_in_one_call() -> Result<()> {
    let space = arrow();
    let sheaf = Sheaf::<F>::new(&space, [("a", 2), ("b", 1)], [("a", "b", [[1, -1]])])?;
    assert_eq!(sheaf.restriction("a", "b")?, matrix([[1, -1]]));
    assert!(!sheaf.is_locally_constant() && Sheaf::<F>::constant(&space).is_locally_constant());
    let k = Sheaf::<F>::constant(&space);
    assert_eq!(SheafMap::from_fn(&k, &k, |_| [[2]])?, -SheafMap::identity(&k));
    assert_isomorphic(&Derived::simple(&space, "b")?, &simple(&space, "b"));
    let dual = Derived::<F>::constant(&circle()).verdier_dual()?;
    assert_eq!(dual.cohomology(-1).hypercohomology(), graded([(0, 1), (1, 1)]));
    Ok(())
}

#[test]
fn fractions_enter_and_leave_a_field() -> Result<()> {
    let (half, third) = (Rational::parse("1/2")?, Rational::parse("1/3")?);
    assert_eq!((F::from_rational(half.clone()), F::from_rational(third)), (Some(scalar(2)), None));
    assert_eq!((half.as_rational(), scalar(1).as_rational()), (Some(half), None));
    Ok(())
}
