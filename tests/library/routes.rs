//! The fast routes against literal constructions and theorems.

use std::collections::BTreeMap;

use posheaf::laws::Runner;
use posheaf::microlocal::Kind;
use posheaf::prelude::*;
use posheaf::{InjectiveComplex, SheafComplex};

use crate::effort::share;

over_three_fields! {
    the_sheaf_hom_is_the_complex_of_comparable_pairs: sheaf_hom_is_literal,
    the_tensor_product_is_the_resolution_of_all_pairs: tensor_is_literal,
    intervals_are_the_sets_with_local_cohomology: intervals_are_literal,
    a_chessboard_has_torsion_and_bases: chessboard,
    a_long_zigzag_falls_into_its_intervals: zigzag,
    the_summands_on_a_chain_are_the_bars: bars,
    a_large_sum_is_matched_block_by_block: large_sum,
    a_morphism_of_a_large_hom_is_the_same_without_the_basis: combination_without_basis,
    large_ties_are_split_only_if_they_are_no_brick: large_ties,
    tied_generators_are_separated_by_a_map_between_earlier_blocks: tie_with_a_helper,
}

/// Each generator with its degree and label, and each entry as `(row, column, value)` over those.
type Listed<F> = (Vec<(Degree, Element)>, Vec<(usize, usize, F)>);

fn listed<F: Field>(a: &Derived<F>) -> Listed<F> {
    let (mut generators, mut entries) = (Vec::new(), Vec::new());
    for (degree, count) in a.generators().iter() {
        let (first, d) = (generators.len(), a.differential(degree));
        entries.extend(d.matrix().entries().map(|(i, j, value)| (first + count + i, first + j, value.clone())));
        generators.extend(a.labels(degree).into_iter().map(|label| (degree, label)));
    }
    (generators, entries)
}

fn sign<F: Field>(n: Degree) -> F {
    F::from_i64(if n % 2 == 0 { 1 } else { -1 })
}

type Pair = (usize, usize);

fn matrix_on<F: Field>(rows: &[Pair], columns: &[Pair], entry: impl Fn(Pair, Pair) -> F) -> Matrix<F> {
    let places = (0..rows.len()).flat_map(|i| (0..columns.len()).map(move |j| (i, j)));
    Matrix::from_entries(rows.len(), columns.len(), places.map(|(i, j)| (i, j, entry(rows[i], columns[j])))).unwrap()
}

fn entry<F: Field>(entries: &[(usize, usize, F)], row: usize, column: usize) -> F {
    entries.iter().find(|entry| (entry.0, entry.1) == (row, column)).map_or_else(F::zero, |entry| entry.2.clone())
}

fn pairs_by_degree(left: usize, right: usize, degree: impl Fn(Pair) -> Option<Degree>) -> BTreeMap<Degree, Vec<Pair>> {
    let mut pairs = BTreeMap::<_, Vec<_>>::new();
    for pair in (0..left).flat_map(|l| (0..right).map(move |r| (l, r))) {
        if let Some(degree) = degree(pair) {
            pairs.entry(degree).or_default().push(pair);
        }
    }
    pairs
}

fn small_pairs<F: Field>() -> impl Iterator<Item = (Derived<F>, Derived<F>)> {
    let draws: Vec<_> = Runner::default().with_cases(share(40)).with_size(30).draws::<F>().collect();
    let drawn = draws.into_iter().map(|any| (any.poset(), any)).map(|(x, any)| (any.object(&x), any.object(&x)));
    let count = |a: &Derived<F>| a.generators().iter().map(|(_, count)| count).sum::<usize>();
    drawn.filter(move |(a, b)| count(a) * count(b) <= 300)
}

fn sheaf_hom_is_literal<F: Field>() -> Result<()> {
    for (a, b) in small_pairs::<F>() {
        let ((of_a, d_a), (of_b, d_b)) = (listed(&a), listed(&b));
        let degree = |(g, h): Pair| (of_b[h].1 <= of_a[g].1).then(|| of_b[h].0 - of_a[g].0);
        let pairs = pairs_by_degree(of_a.len(), of_b.len(), degree);
        let differential = |n: Degree| {
            matrix_on(pairs.get(&(n + 1)).map_or(&[], Vec::as_slice), &pairs[&n], |(g, h), (from_g, from_h)| {
                let after = if g == from_g { entry(&d_b, h, from_h) } else { F::zero() };
                let before = if h == from_h { entry(&d_a, from_g, g) } else { F::zero() };
                after - sign::<F>(n) * before
            })
        };
        let terms = pairs.iter().map(|(&n, pairs)| (n, pairs.iter().map(|&(_, h)| &of_b[h].1)));
        let literal = InjectiveComplex::new(a.poset(), terms, pairs.keys().map(|&n| (n, differential(n))))?;
        assert!(a.sheaf_hom(&b)?.is_isomorphic(&literal.peel())?);
        assert_eq!(hom_dimensions(&a, &b)?, literal.hypercohomology());
    }
    Ok(())
}

fn tensor_is_literal<F: Field>() -> Result<()> {
    for (a, b) in small_pairs::<F>() {
        let ((of_a, d_a), (of_b, d_b)) = (listed(&a), listed(&b));
        let pairs = pairs_by_degree(of_a.len(), of_b.len(), |(l, r)| Some(of_a[l].0 + of_b[r].0));
        let stalk = |n: Degree, x: &Element| -> Vec<Pair> {
            pairs[&n].iter().copied().filter(|&(l, r)| *x <= of_a[l].1 && *x <= of_b[r].1).collect()
        };
        let mut terms = BTreeMap::new();
        for &n in pairs.keys() {
            let restriction =
                |x: &Element, y: &Element| matrix_on(&stalk(n, y), &stalk(n, x), |p, q| F::from_i64((p == q).into()));
            terms.insert(n, Sheaf::from_fn(a.poset(), |x| stalk(n, x).len(), restriction)?);
        }
        let mut differentials = Vec::new();
        for &n in pairs.keys().filter(|n| pairs.contains_key(&(*n + 1))) {
            let component = |x: &Element| {
                matrix_on(&stalk(n + 1, x), &stalk(n, x), |(l, r), (from_l, from_r)| {
                    let left = if r == from_r { entry(&d_a, l, from_l) } else { F::zero() };
                    let right = if l == from_l { entry(&d_b, r, from_r) } else { F::zero() };
                    left + sign::<F>(of_a[l].0) * right
                })
            };
            differentials.push((n, SheafMap::from_fn(&terms[&n], &terms[&(n + 1)], component)?));
        }
        assert!(a.tensor(&b)?.is_isomorphic(&SheafComplex::new(a.poset(), terms, differentials)?.resolve())?);
    }
    Ok(())
}

fn intervals_are_literal<F: Field>() -> Result<()> {
    for (a, _) in small_pairs::<F>() {
        let (poset, support) = (a.poset(), a.microsupport()?);
        for kind in [Kind::Shriek, Kind::Star] {
            let mut expected = Vec::new();
            for (x, y) in poset.elements().flat_map(|x| poset.elements().map(move |y| (x.clone(), y))) {
                if x <= y && support.contains(kind, &poset.interval(&x, &y)?)? {
                    expected.push((x, y));
                }
            }
            assert_eq!(support.intervals(kind), expected);
        }
    }
    Ok(())
}

/// The 5×5 board has `H₂ = Z/3` and `H₃ = Z^56`. Coreduction keeps many of its generators.
fn chessboard<F: Field>() -> Result<()> {
    let k = Derived::<F>::constant(&SimplicialComplex::chessboard_complex(5, 5)?);
    let torsion = usize::from(F::characteristic() == 3);
    assert_eq!(k.hypercohomology(), [(0, 1), (2, torsion), (3, 56 + torsion)].into());
    let basis = k.hypercohomology_basis(3);
    assert!(k.differential(3).matrix().mul(&basis)?.is_zero());
    assert_eq!(Morphism::identity(&k).on_hypercohomology(3), Matrix::identity(basis.columns()));
    Ok(())
}

/// A sheaf with random stalks and restrictions, on a poset with no two paths between two elements.
fn random_sheaf<F: Field>(poset: &Poset, most: usize, rng: &mut fastrand::Rng) -> Result<Sheaf<F>> {
    let dimensions: Vec<usize> = poset.elements().map(|_| rng.usize(1..=most)).collect();
    let restriction = |x: &Element, y: &Element| {
        let mut row = |_| (0..dimensions[x.index()]).map(|_| F::from_i64(rng.i64(-1..=1))).collect::<Vec<_>>();
        Matrix::from_rows((0..dimensions[y.index()]).map(&mut row)).unwrap()
    };
    Sheaf::from_fn(poset, |x| dimensions[x.index()], restriction)
}

fn zigzag<F: Field>() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(1);
    // It goes up for long enough to be deep, and then at random.
    let steps = (0..170).map(|i| if i < 130 || rng.bool() { (i, i + 1) } else { (i + 1, i) });
    let fence = Poset::from_relations(steps.collect::<Vec<_>>())?;
    let (first, second) = (random_sheaf::<F>(&fence, 3, &mut rng)?, random_sheaf::<F>(&fence, 2, &mut rng)?);
    let sum = first.resolve().direct_sum(&second.resolve().shift(-1))?.serre(1)?.serre(-1)?;
    assert!(sum.cohomology(0).is_isomorphic(&first.resolve())? && sum.cohomology(1).is_isomorphic(&second.resolve())?);
    let triangle = sum.truncation_triangle(0);
    Triangle::new(triangle.first(), triangle.second(), triangle.third())?;
    assert!(natural::from_truncation(0).source().morphism(&Morphism::identity(&sum))?.is_isomorphism());

    let decomposition = sum.decompose()?;
    assert!(decomposition.is_complete());
    let mut total = Matrix::zero(sum.generators()[1], sum.generators()[1]);
    for summand in decomposition.summands() {
        assert!(summand.object().stalks().iter().all(|(_, stalk)| stalk.iter().map(|(_, n)| n).eq([1])));
        total = total.add(summand.projection().then(&summand.inclusion())?.chain_map().component(1).matrix())?;
    }
    assert_eq!(total, Matrix::identity(total.rows()));
    Ok(())
}

fn bars<F: Field>() -> Result<()> {
    let torus = SimplicialComplex::torus(2, 12)?;
    let height = MonotoneMap::lower_star(&torus, (0..144).map(|v| (v, v * v * 37 % 149)))?;
    let k = Derived::<F>::constant(&torus);
    let barcode = k.morse(&height)?.barcode(posheaf::microlocal::Filtration::SuperlevelStar)?;
    let expected: Vec<_> =
        barcode.bars().iter().map(|bar| (bar.degree, bar.positions.start, bar.positions.end)).collect();
    let mut found = Vec::new();
    for summand in k.pushforward(&height)?.decompose()?.summands() {
        let stalks = summand.object().stalks();
        let degree = stalks[0].1.iter().next().unwrap().0;
        found.push((degree, stalks[0].0.index(), stalks[stalks.len() - 1].0.index() + 1));
    }
    found.sort_unstable();
    assert!(found.len() > 10 && found == expected);
    Ok(())
}

fn combination_without_basis<F: Field>() -> Result<()> {
    let graph = SimplicialComplex::from_facets((0..9).flat_map(|i| (0..i).map(move |j| [j, i])))?;
    let k = Derived::<F>::constant(&graph);
    let space = ext(&k, &k, 1)?;
    assert_eq!(space.dimension(), 28);
    let coordinates: Vec<F> = (0..28).map(|i| F::from_i64(i * i / 5 - 7)).collect();
    let without_basis = space.morphism(&coordinates)?;
    assert_eq!(space.coordinates(&without_basis)?, coordinates);
    let mut sum = Morphism::zero(space.source(), space.target())?;
    for (f, coordinate) in space.iter().zip(&coordinates) {
        sum = sum.add(&f.scale(coordinate))?;
    }
    assert_eq!(sum.chain_map(), without_basis.chain_map());
    Ok(())
}

/// The vertices of a skeleton have many generators of one degree.
fn large_ties<F: Field>() -> Result<()> {
    let k = Derived::<F>::constant(&SimplicialComplex::torus(3, 3)?.skeleton(2)?);
    let count = |a: &Derived<F>| a.decompose().map(|found| (found.summands().len(), found.is_complete()));
    assert_eq!(count(&k)?, (1, true));
    let with_a_point = k.direct_sum(&Derived::injective(k.poset(), 0)?.shift(5))?;
    assert_eq!(count(&with_a_point)?, (2, true));
    Ok(())
}

fn large_sum<F: Field>() -> Result<()> {
    for any in Runner::default().with_cases(share(6)).with_size(20).draws::<F>() {
        let poset = any.poset();
        let (a, b) = (any.object(&poset), any.object(&poset));
        let sum =
            |parts: [&Derived<F>; 5]| parts.iter().try_fold(Derived::zero(&poset), |sum, part| sum.direct_sum(part));
        let (many, mixed) = (sum([&a, &a, &a, &a, &b])?, sum([&b, &a, &a, &a, &a])?);
        let found = many.isomorphism_to(any.isomorphism_from(&mixed).target())?.expect("they are isomorphic");
        assert!(found.forward().then(found.backward())? == Morphism::identity(&many));
    }
    let k = Derived::<F>::constant(&SimplicialComplex::sphere(1)?);
    let turned = Sheaf::<F>::from_fn(
        k.poset(),
        |_| 2,
        |x, y| Matrix::from([[1, i64::from(x.index() == 0 && y.index() == 3)], [0, 1]]),
    )?;
    let copies = |n| (0..n).try_fold(Derived::zero(k.poset()), |sum, _| sum.direct_sum(&k));
    assert!(!copies(6)?.is_isomorphic(&copies(4)?.direct_sum(&turned.resolve())?)?);
    Ok(())
}

/// The lists of this sweep are so near the size at which they are given up for chains that the whole
/// augmentation, which only a morphism needs, would tip it if it counted.
#[test]
fn a_tensor_product_is_the_same_alone_and_as_the_end_of_a_morphism() -> Result<()> {
    let poset = Poset::from_relations((0..259).map(|x| (x, x + 1)).chain([(43, 260), (260, 261)]))?;
    let mut state = 1u64;
    let mut below = |bound: u64| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) % bound
    };
    let mut object = || -> Result<_> {
        let mut dimensions = vec![0; poset.len()];
        for name in (42..47).chain(260..262) {
            dimensions[poset.element(name)?.index()] = 1 + below(4) as usize;
        }
        let restriction = |x: &Element, y: &Element| {
            let mut row = |_| (0..dimensions[x.index()]).map(|_| Gf3::from_i64(below(3) as i64)).collect::<Vec<_>>();
            Matrix::from_rows((0..dimensions[y.index()]).map(&mut row)).unwrap()
        };
        Ok(Sheaf::from_fn(&poset, |x| dimensions[x.index()], restriction)?.resolve())
    };
    let (a, b) = (object()?, object()?);
    assert_eq!(*Morphism::identity(&a).tensor(&Morphism::identity(&b))?.source(), a.tensor(&b)?);
    Ok(())
}

#[test]
fn hom_counts_only_the_degrees_that_it_needs() -> Result<()> {
    let terms = (0..7100).map(|degree| (degree, ["*"]));
    let a = InjectiveComplex::<Gf3>::new(&Poset::point(), terms, Vec::<(Degree, Matrix<Gf3>)>::new())?.peel();
    assert_eq!(hom(&a, &a.shift(-7099))?.dimension(), 1);
    Ok(())
}

/// The rows at `g` are `v + s` and `u − v`, and the row at `r` joins `t`, `u` and `v`. Neither splits off. But
/// their sum `u + s` does, together with `s`, just if `u` may be added to `s`.
fn tie_with_a_helper<F: Field>() -> Result<()> {
    for (above_s, summands) in [("u", 2), ("other", 1)] {
        let relations = [("g", "r"), ("r", "t"), ("r", "u"), ("r", "v"), ("g", "s"), ("s", above_s)];
        let terms = [(0, vec!["s", "t", "u", "v"]), (1, vec!["r", "g", "g"])];
        let d = [[0, 1, 1, 1], [1, 0, 0, 1], [0, 0, 1, -1]];
        let a = InjectiveComplex::<F>::new(&Poset::from_relations(relations)?, terms, [(0, d)])?.peel();
        assert_eq!(a.decompose()?.summands().len(), summands);
        assert!(posheaf::laws::summands::decomposition(&a).is_ok());
    }
    Ok(())
}
