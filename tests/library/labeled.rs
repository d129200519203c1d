use posheaf::{
    Derived, Error, Field, Gf2, InjectiveComplex, LabeledMatrix, Matrix, Poset, Rational, Result, SimplicialComplex,
};

use crate::{F3, edge, names, refused};

fn triangular() -> LabeledMatrix<Rational> {
    LabeledMatrix::new(&edge(), ["b", "a"], ["b", "a"], [[2, 0], [3, 1]]).unwrap()
}

#[test]
fn construction_is_checked() {
    let error = refused(LabeledMatrix::<F3>::new(&edge(), ["b"], ["a"], [[1]]), &["`b`", "`a`"]);
    assert!(matches!(error, Error::EntryAgainstOrder { .. }));
    refused(LabeledMatrix::<F3>::new(&edge(), ["a"], ["a"], [[1, 0]]), &["1×1", "1×2"]);
    let terms = [(4, ["b"]), (5, ["b"]), (6, ["a"])];
    refused(InjectiveComplex::<F3>::new(&edge(), terms, [(4, [[1]]), (5, [[1]])]), &["degree 4", "`a`"]);
    refused(InjectiveComplex::<F3>::new(&edge(), terms, [(6, [[1]])]), &["degree 6", "0×1"]);
    refused(InjectiveComplex::<F3>::new(&edge(), [(i64::MAX, ["a"])], [(0, Matrix::zero(0, 0))]), &["limit"]);
}

#[test]
fn submatrices_products_and_inverses() -> Result<()> {
    let (m, poset) = (triangular(), edge());
    assert_eq!((m.at("b")?, m.at("a")?), ([[2]].into(), m.matrix().clone()));
    assert_eq!(m.submatrix(&poset.subset([""; 0])?, &poset.whole())?.matrix().shape(), (0, 2));
    assert_eq!(m.mul(&m.inverse().unwrap())?, LabeledMatrix::identity(&poset, ["b", "a"])?);
    assert_eq!(m.change_basis(&m, &m)?, m);
    refused(m.mul(&LabeledMatrix::identity(&poset, ["a", "b"])?), &["labeled"]);
    Ok(())
}

#[test]
fn only_allowed_operations_run_and_a_refusal_changes_nothing() -> Result<()> {
    let mut m = triangular();
    refused(m.add_row(1, 0, Rational::one()), &["`b`", "`a`"]);
    refused(m.add_column(0, 1, Rational::one()), &["`b`", "`a`"]);
    refused(m.add_row(0, 0, Rational::one()), &["itself"]);
    refused(m.scale_row(0, Rational::zero()), &["invertible"]);
    refused(m.swap_columns(0, 2), &["column 2"]);
    assert_eq!(m, triangular());
    m.add_row(0, 1, Rational::from(-1))?;
    m.add_column(1, 0, Rational::from(-1))?;
    m.scale_column(0, Rational::from(3))?;
    m.scale_row(1, Rational::from(5))?;
    m.swap_rows(0, 1)?;
    assert_eq!(m, LabeledMatrix::new(&edge(), ["a", "b"], ["b", "a"], [[0, 5], [6, 0]])?);
    Ok(())
}

#[test]
fn a_change_of_basis_acts_on_both_neighbours() -> Result<()> {
    let complex = InjectiveComplex::<Rational>::new(
        &edge(),
        [(0, vec!["b"]), (1, vec!["b", "a"]), (2, vec!["a"])],
        [(0, Matrix::from([[1], [0]])), (1, [[0, 1]].into())],
    )?;
    let changed = complex.change_basis(1, &triangular())?;
    assert_eq!(*changed.differential(0).matrix(), [[2], [3]].into());
    assert_eq!(changed.differential(1).matrix().scale(&2.into()), [[-3, 2]].into());
    assert_eq!(InjectiveComplex::from_matrices(0, &[changed.differential(0), changed.differential(1)])?, changed);
    Ok(())
}

#[test]
fn the_entry_two_is_invertible_over_q_and_zero_over_gf2() -> Result<()> {
    fn peeled<F: Field>() -> Result<Derived<F>> {
        Ok(InjectiveComplex::new(&Poset::point(), [(0, ["*"]), (1, ["*"])], [(0, [[2]])])?.peel())
    }
    assert!(peeled::<Rational>()?.is_zero());
    assert_eq!(peeled::<Gf2>()?.generators(), [(0, 1), (1, 1)].into());
    Ok(())
}

#[test]
fn a_shift_moves_degrees_down_and_changes_the_sign() -> Result<()> {
    let shifted = InjectiveComplex::<F3>::new(&edge(), [(0, ["b"]), (1, ["a"])], [(0, [[1]])])?.peel().shift(1);
    assert_eq!((names(shifted.labels(-1)), names(shifted.labels(0))), (vec!["b".to_owned()], vec!["a".to_owned()]));
    assert_eq!(*shifted.differential(-1).matrix(), [[2]].into());
    Ok(())
}

#[test]
fn degrees_far_apart_cost_nothing() -> Result<()> {
    const FAR: i64 = 1_000_000_000_000;
    let k = Derived::<F3>::constant(&SimplicialComplex::sphere(1)?);
    let sum = k.direct_sum(&k.checked_shift(-FAR)?)?;
    assert_eq!(
        sum.tensor(&sum)?.verdier_dual()?.truncate_at_most(-FAR).stalk(0)?,
        [(-2 * FAR - 1, 1), (-FAR - 1, 2)].into()
    );
    assert_eq!(posheaf::hom_dimensions(&sum, &sum)?.total(), 8);
    assert_eq!((sum.cohomology_sheaves().len(), sum.decompose()?.summands().len()), (2, 2));
    refused(k.checked_shift(i64::MIN), &["limit"]);
    assert!(sum.differential(i64::MAX).matrix().is_zero() && sum.truncate_at_least(i64::MAX).is_zero());
    assert!(sum.truncate_at_most(i64::MAX).is_isomorphic(&sum)? && sum.cohomology_sheaf(i64::MIN).is_zero());
    Ok(())
}

#[test]
fn complexes_print_with_labels_degrees_and_field() -> Result<()> {
    let small = InjectiveComplex::<F3>::new(&edge(), [(0, ["b"]), (1, ["a"])], [(0, [[-1]])])?.peel();
    let expected =
        "object of D^b over GF(3)\ndegree 0, 1 generator: [b]\ndegree 1, 1 generator: [a]\nd^0:\n     b\n  a  2";
    assert_eq!(small.to_string(), expected);
    let large = Derived::<F3>::constant(&SimplicialComplex::torus(2, 8)?);
    assert!(large.differential(0).to_string().contains("176 more rows"));
    assert!(format!("{large:#}").lines().count() > 256);
    Ok(())
}
