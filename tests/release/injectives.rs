//! Labeled matrices, complexes of injectives, and their maps.

use posheaf::literal::*;
use posheaf::*;

use crate::common::{F, arrow, assert_isomorphic, assert_table, circle, graded, matrix, names, scalar};

/// `[b] → [a]`, the minimal resolution of `S_b`.
fn minimal() -> InjectiveComplex<F> {
    InjectiveComplex::new(&arrow(), [(0_i64, ["b"]), (1, ["a"])], [(0_i64, [[1]])]).unwrap()
}

/// `[b] → [b]`, which is contractible.
fn contractible() -> InjectiveComplex<F> {
    InjectiveComplex::new(&arrow(), [(0, ["b"]), (1, ["b"])], [(0, matrix([[1]]))]).unwrap()
}

fn labeled(entries: [[i64; 2]; 2]) -> LabeledMatrix<F> {
    LabeledMatrix::new(&arrow(), ["a", "b"], ["a", "b"], entries).unwrap()
}

#[test]
fn labeled_matrices_are_maps_of_injectives() -> Result<()> {
    let (poset, m) = (arrow(), labeled([[1, 1], [0, 2]]));
    assert_eq!((m.poset(), m.matrix()), (&poset, &matrix([[1, 1], [0, 2]])));
    let (rows, columns): (Vec<Element>, Vec<Element>) = (m.row_labels(), m.column_labels());
    assert_eq!(rows, [poset.element("a")?, poset.element("b")?]);
    assert_eq!(rows, columns);
    let corner: LabeledMatrix<F> = m.submatrix(&poset.subset(["a"])?, &poset.subset(["b"])?)?;
    assert_eq!(corner, LabeledMatrix::new(&poset, ["a"], ["b"], matrix([[1]]))?);
    assert_eq!(m.at("b")?, matrix([[2]]));

    let identity: LabeledMatrix<F> = LabeledMatrix::identity(&poset, ["a", "b"])?;
    let inverse: Option<LabeledMatrix<F>> = m.inverse();
    assert_eq!(m.mul(&inverse.unwrap())?, identity);
    assert_eq!(corner.inverse(), None);
    assert_eq!(m.change_basis(&m, &identity)?, identity);
    Ok(())
}

#[test]
fn row_and_column_operations_respect_the_labels() -> Result<()> {
    let mut m = labeled([[1, 0], [0, 1]]);
    let () = m.add_row(1_usize, 0_usize, scalar(1))?;
    assert_eq!(m, labeled([[1, 1], [0, 1]]));
    let () = m.add_column(0_usize, 1_usize, scalar(1))?;
    assert_eq!(m, labeled([[1, 2], [0, 1]]));
    let () = m.scale_row(0_usize, scalar(2))?;
    assert_eq!(m, labeled([[2, 1], [0, 1]]));
    let () = m.scale_column(1_usize, scalar(2))?;
    assert_eq!(m, labeled([[2, 2], [0, 2]]));
    assert!(m.add_row(0, 1, scalar(1)).is_err() && m.add_column(1, 0, scalar(1)).is_err());
    let () = m.swap_rows(0_usize, 1_usize)?;
    let () = m.swap_columns(0_usize, 1_usize)?;
    assert_eq!(m, LabeledMatrix::new(&arrow(), ["b", "a"], ["b", "a"], [[2, 0], [2, 2]])?);
    Ok(())
}

#[test]
fn a_complex_keeps_the_matrices_that_it_is_given() -> Result<()> {
    let (poset, complex) = (arrow(), minimal());
    let d: LabeledMatrix<F> = complex.differential(0_i64);
    assert_eq!(d, LabeledMatrix::new(&poset, ["a"], ["b"], [[1]])?);
    assert_eq!(InjectiveComplex::from_matrices(0_i64, &[d])?, complex);
    let labels: Vec<Element> = complex.labels(1_i64);
    assert_eq!(names(labels), ["a"]);
    assert_eq!((complex.poset(), complex.generators()), (&poset, graded([(0, 1), (1, 1)])));
    assert!(complex.is_minimal() && !contractible().is_minimal());
    let zero: InjectiveComplex<F> = InjectiveComplex::zero(&poset);
    assert!(zero.is_zero() && !contractible().is_zero());

    let shifted: InjectiveComplex<F> = complex.shift(1_i32);
    assert_eq!(shifted.differential(-1).matrix(), &matrix([[-1]]));
    let rescaled: InjectiveComplex<F> =
        complex.change_basis(1_i64, &LabeledMatrix::new(&poset, ["a"], ["a"], [[2]])?)?;
    assert_eq!(rescaled.differential(0).matrix(), &matrix([[2]]));
    let sum: InjectiveComplex<F> = rescaled.direct_sum(&contractible())?;
    assert_eq!(sum.differential(0), LabeledMatrix::new(&poset, ["a", "b"], ["b", "b"], [[2, 0], [0, 1]])?);
    Ok(())
}

#[test]
fn a_complex_has_stalks_and_hypercohomology() -> Result<()> {
    let complex = minimal();
    assert_eq!((complex.hypercohomology(), complex.euler_characteristic()), (graded([]), 0_i64));
    assert_eq!([complex.stalk("a")?, complex.stalk("b")?], [graded([]), graded([(0, 1)])]);
    assert_table(complex.stalks(), &[("b", graded([(0, 1)]))]);
    let sheaf: Sheaf<F> = complex.cohomology_sheaf(0_i64);
    assert_eq!(sheaf, Sheaf::simple(&arrow().element("b")?));
    let all: Vec<(Degree, Sheaf<F>)> = complex.cohomology_sheaves();
    assert_eq!(all, [(0, sheaf)]);
    let sheaves: SheafComplex<F> = complex.to_sheaves();
    assert_eq!(sheaves.differential(0).component("a")?, matrix([[1]]));
    Ok(())
}

#[test]
fn graded_maps_have_the_documented_differential() -> Result<()> {
    let complex = contractible();
    let h: GradedMap<F> = GradedMap::new(&complex, &complex, -1_i64, [(1_i64, [[1]])])?;
    assert_eq!((h.source(), h.target(), h.degree(), h.is_zero()), (&complex, &complex, -1_i64, false));
    let component: LabeledMatrix<F> = h.component(1_i64);
    assert_eq!(component.matrix(), &matrix([[1]]));
    assert_eq!(h.add(&h)?, h.scale(&scalar(2)));
    let square: GradedMap<F> = h.then(&h)?;
    assert!(square.is_zero() && square.degree() == -2);

    // Dh = dh + hd is the identity, so h contracts the complex.
    let boundary: GradedMap<F> = h.differential();
    let identity: Result<ChainMap<F>, Error> = ChainMap::try_from(boundary);
    let (identity, zero): (ChainMap<F>, ChainMap<F>) = (identity?, ChainMap::zero(&complex, &complex)?);
    assert_eq!(identity, ChainMap::identity(&complex));
    let homotopy: Homotopy<F> = Homotopy::new(&identity, &zero, h.clone())?;
    let map: &GradedMap<F> = &homotopy;
    assert_eq!((homotopy.start(), homotopy.end(), map), (&identity, &zero, &h));
    assert!(Homotopy::new(&zero, &identity, h).is_err());

    // There is no other homotopy to find.
    assert_eq!(identity.null_homotopy(), Some(homotopy.clone()));
    assert_eq!(identity.homotopy_to(&zero)?, Some(homotopy));
    assert_eq!(ChainMap::identity(&minimal()).null_homotopy(), None);
    Ok(())
}

#[test]
fn chain_maps_have_the_documented_cone() -> Result<()> {
    let source = minimal();
    let target = InjectiveComplex::<F>::new(&arrow(), [(0, ["b"])], Vec::<(Degree, Matrix<F>)>::new())?;
    let f: ChainMap<F> = ChainMap::new(&source, &target, [(0_i64, [[1]])])?;
    let map: &GradedMap<F> = &f;
    assert_eq!(map.degree(), 0);
    assert_eq!(f.then(&ChainMap::identity(&target))?, f);
    let double: ChainMap<F> = f.scale(&scalar(2));
    assert_eq!((f.add(&f)?, double.sub(&f)?), (double, f.clone()));
    let shifted: ChainMap<F> = f.shift(1_i32);
    assert_eq!(shifted.component(-1), f.component(0));

    let (inclusion, projection): (ChainMap<F>, ChainMap<F>) = f.cone();
    assert_eq!((inclusion.source(), projection.target()), (&target, &source.shift(1)));
    assert!(inclusion.then(&projection)?.is_zero());
    assert_eq!(inclusion.target().differential(-1), LabeledMatrix::new(&arrow(), ["a", "b"], ["b"], [[-1], [1]])?);

    let (sheaves, induced, class): (SheafComplexMap<F>, SheafMap<F>, Morphism<F>) =
        (f.to_sheaves(), f.on_cohomology_sheaf(0_i64), f.peel());
    assert_eq!(sheaves.source(), &source.to_sheaves());
    assert!(induced.is_monomorphism() && !induced.is_epimorphism() && !class.is_zero());
    Ok(())
}

#[test]
fn peeling_is_a_homotopy_equivalence() -> Result<()> {
    let complex = minimal().direct_sum(&contractible())?;
    let (peeled, peeling): (Derived<F>, Peeling<F>) = (complex.peel(), complex.peeling());
    let object: Derived<F> = peeling.object();
    assert_isomorphic(&peeled, &minimal().peel());
    assert_isomorphic(&peeled, &object);
    let (inclusion, projection, homotopy): (ChainMap<F>, ChainMap<F>, Homotopy<F>) =
        (peeling.inclusion(), peeling.projection(), peeling.homotopy());
    assert_eq!(inclusion.then(&projection)?, ChainMap::identity(&object));
    assert_eq!((homotopy.start(), homotopy.end()), (&ChainMap::identity(&complex), &projection.then(&inclusion)?));
    Ok(())
}

#[test]
fn the_algorithms_of_the_paper_agree() -> Result<()> {
    let sheaf = Sheaf::<F>::constant(&circle());
    let (small, large): (InjectiveComplex<F>, InjectiveComplex<F>) =
        (resolution(&sheaf)?, order_complex_resolution(&sheaf)?);
    assert_eq!([small.generators(), large.generators()], [graded([(0, 3), (1, 3)]), graded([(0, 6), (1, 6)])]);
    assert_isomorphic(&small.peel(), &large.peel());
    assert_eq!(hom_dimension(&small, &large.shift(1))?, 1_usize);

    // 0 → [b] → 0 needs one row [a] to be exact at a.
    let none: [&str; 0] = [];
    let previous = LabeledMatrix::<F>::new(&arrow(), ["b"], none, Matrix::zero(1, 0))?;
    let current = LabeledMatrix::<F>::new(&arrow(), none, ["b"], Matrix::zero(0, 1))?;
    let exact: LabeledMatrix<F> = make_exact(&previous, &current, "a")?;
    assert_eq!(names(exact.row_labels()), ["a"]);
    assert_eq!(exact.matrix().rank(), 1);
    Ok(())
}
