//! Posets that are large enough for the routes along chains and for the formulas, against theorems.

use posheaf::laws;
use posheaf::prelude::*;

use crate::effort::is_thorough;

over_three_fields! {
    a_perverse_truncation_can_be_a_restriction: truncation_to_a_staircase,
    a_perversity_may_cut_the_notches_again: alternating_perversity,
    functors_on_a_long_ladder_obey_their_laws: on_a_grid,
    they_do_without_a_grid_or_meets: without_meets,
    functors_on_a_square_grid_have_the_right_stalks: square_grid,
}

/// A quick run takes the slowest tests over GF(3) alone.
fn is_skipped<F: Field>() -> bool {
    !is_thorough() && F::characteristic() != 3
}

/// A random map to a poset with a largest element. The vertices go to elements from `first` on.
fn random_map(complex: &SimplicialComplex, poset: &Poset, first: usize, seed: u64) -> Result<MonotoneMap> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let elements: Vec<Element> = poset.elements().collect();
    let mut images: Vec<&Element> = Vec::new();
    for x in complex.elements() {
        let of_faces: Vec<&Element> = x.lower_covers().iter().map(|face| images[face.index()]).collect();
        let start = of_faces.iter().map(|y| y.index()).max().unwrap_or_else(|| rng.usize(first..poset.len()));
        images.push(elements[start..].iter().find(|&y| of_faces.iter().all(|&face| face <= y)).unwrap());
    }
    MonotoneMap::from_fn(complex, poset, |x| images[x.index()].clone())
}

/// For `k` on circles, pushed to the product of the rows with a long chain.
fn ladder<F: Field>(rows: &Poset) -> Result<()> {
    let poset = rows.product(&Poset::chain(130)?)?;
    let pushed = |vertices: usize, seed: u64| {
        let circle = SimplicialComplex::torus(1, vertices)?;
        Derived::<F>::constant(&circle).pushforward(&random_map(&circle, &poset, 0, seed)?)
    };
    let (a, b) = (pushed(200, 1)?, pushed(5, 2)?);
    let stalks = a.stalks();
    for x in poset.elements().step_by(37) {
        assert_eq!(
            stalks.iter().find(|(y, _)| *y == x).map(|(_, stalk)| stalk.clone()).unwrap_or_default(),
            a.stalk(&x)?
        );
    }
    assert!(a.serre(-1)?.serre(1)?.is_isomorphic(&a)? && a.to_sheaves().resolve().is_isomorphic(&a)?);
    assert_eq!(hom_dimensions(&a, &b)?.dual(), hom_dimensions(&b, &a.serre(1)?)?);
    assert!(Serre::new(&poset, 1).morphism(&Morphism::identity(&a))?.is_isomorphism());
    // The large stalks of `a` send this by the pairs of generators.
    assert!(a.braiding(&b)?.then(&b.braiding(&a)?)? == Morphism::identity(&a.tensor(&b)?));
    assert!(laws::tensor::tensor_hom_adjunction(&a, &b, &b).is_ok());
    Ok(())
}

fn on_a_grid<F: Field>() -> Result<()> {
    ladder::<F>(&Poset::chain(2)?)
}

fn without_meets<F: Field>() -> Result<()> {
    if is_skipped::<F>() {
        return Ok(());
    }
    ladder::<F>(&Poset::from_relations([(0, 2), (0, 3), (1, 2), (1, 3), (2, 4), (3, 4)])?)
}

#[test]
fn strata_are_found_in_the_lowest_degree_that_there_is() -> Result<()> {
    let chain = Poset::chain(70)?;
    let mut lowest = Derived::<Gf3>::injective(&chain, 35)?.checked_shift(1 << 49)?;
    for _ in 0..12 {
        lowest = lowest.tensor(&lowest)?;
    }
    let many = (0..200).try_fold(Derived::zero(&chain), |sum, _| sum.direct_sum(&lowest))?;
    assert_eq!(many.stratification().iter().map(|stratum| stratum.len()).collect::<Vec<_>>(), [34, 36]);
    Ok(())
}

fn square_grid<F: Field>() -> Result<()> {
    let (grid, torus) = (Poset::chain(18)?.product(&Poset::chain(18)?)?, SimplicialComplex::torus(2, 12)?);
    let a = Derived::<F>::dualizing(&torus).pushforward(&random_map(&torus, &grid, 2 * grid.len() / 3, 3)?)?;
    let (sheaf, truncated) = (a.cohomology_sheaf(-1), a.truncate_at_least(-1));
    assert!(sheaf.resolve().is_isomorphic(&a.cohomology(-1))?);
    let staircase = grid.closed_where(|x| x.index() < 9 * grid.len() / 10)?;
    let restricted = a.pullback(&staircase.inclusion())?;
    // One stalk at a time takes no chains.
    for (x, dimension) in sheaf.dimensions().step_by(7) {
        let (stalk, of_truncation) = (a.stalk(&x)?, truncated.stalk(&x)?);
        assert_eq!(
            [dimension, of_truncation[-2], of_truncation[-1], of_truncation[0]],
            [stalk[-1], 0, stalk[-1], stalk[0]]
        );
        assert!(!staircase.contains(&x)? || restricted.stalk(x.name())? == stalk);
    }
    Ok(())
}

/// The perversity is high outside a closed set, so the upper part of a sheaf is its restriction to that set.
/// At rank 300 the formula for two axes gives way to a sweep.
fn truncation_to_a_staircase<F: Field>() -> Result<()> {
    if is_skipped::<F>() {
        return Ok(());
    }
    let line = Poset::chain(16)?;
    let grid = line.product(&line)?;
    let staircase = grid.subset((0..16).map(|i| format!("({i},{})", 15 - i)))?.closure();
    let t = TStructure::stratified(&grid, &[(staircase.clone().into(), 0), (staircase.complement().into(), 5)])?;
    let i = staircase.inclusion();
    let mut sheaves = Vec::new();
    for rank in [1, 300] {
        let tops = vec![grid.element("(15,15)")?; rank];
        let a = posheaf::InjectiveComplex::new(&grid, [(0, tops)], [(0, Matrix::<F>::zero(0, rank))])?.peel();
        let upper = a.perverse_truncate_at_least(&t, 0)?;
        assert_eq!(upper.generators(), [(0, 16 * rank), (1, 15 * rank)].into());
        assert_eq!(upper.stalks(), a.pullback(&i)?.pushforward(&i)?.stalks());
        sheaves.push(a);
    }
    for (from, to) in [(0, 1), (1, 0)] {
        let f = hom(&sheaves[from], &sheaves[to])?.basis()[0].clone();
        assert!(laws::natural::naturality(&t.to_truncation(0), &f).is_ok());
    }
    Ok(())
}

/// The top is cut into two corners. On the grid their notch is cut in turn, and so on down the diagonal.
/// On the two arms they have no notch.
fn alternating_perversity<F: Field>() -> Result<()> {
    let line = Poset::chain(9)?;
    let points = (0..9).flat_map(|i| (0..9).map(move |j| (i, j)));
    let high_if_even = points.map(|(i, j)| (format!("({i},{j})"), if (i + j) % 2 == 0 { 20 } else { 0 }));
    let on_grid = TStructure::new(&line.product(&line)?, high_if_even)?;
    let arms = Poset::from_relations((0..80).map(|x| (x, (x + 2).min(80))))?;
    let on_arms = TStructure::from_fn(&arms, |x| if x.name() == "80" { 20 } else { 0 })?;
    for (t, steps) in [(on_grid, 8), (on_arms, 1)] {
        let triangle = Derived::<F>::constant(t.poset()).perverse_truncation_triangle(&t, -1)?;
        let (lower, upper) = (triangle.first_object(), triangle.third_object());
        assert!(t.is_at_most(lower, -1)? && t.is_at_least(upper, 0)?);
        assert_eq!(upper.generators().iter().collect::<Vec<_>>(), (0..steps).map(|n| (n, 2)).collect::<Vec<_>>());
    }
    Ok(())
}
