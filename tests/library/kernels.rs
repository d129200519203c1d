//! The sweep and the peel: the paper's examples, and inputs large enough to leave the small paths.

use posheaf::{
    Derived, Field, Gf2, GradedDimension, InjectiveComplex, Matrix, MonotoneMap, Poset, Rational, Result, Sheaf,
    SimplicialComplex, SimplicialMap, ext, literal,
};

use crate::effort::share;
use crate::{F3, binomial};

fn agrees_with_make_exact<F: Field>(poset: &Poset) -> Result<Derived<F>> {
    let (swept, slow) = (Derived::<F>::constant(poset), literal::resolution(&Sheaf::constant(poset))?);
    assert!(slow.is_minimal() && slow.peel().is_isomorphic(&swept)?);
    Ok(swept)
}

#[test]
fn the_boundary_of_a_tetrahedron() -> Result<()> {
    let k = agrees_with_make_exact::<F3>(&SimplicialComplex::sphere(2)?.into())?;
    assert_eq!((k.generators(), k.euler_characteristic()), ([(0, 4), (1, 6), (2, 4)].into(), 2));
    assert_eq!(k.star_complexity(0, 1)?, Rational::parse("3/7")?);
    Ok(())
}

#[test]
fn the_star_with_two_extra_edges() -> Result<()> {
    let tetrahedra = (1..=5).map(|gone| (1..=5).filter(|&v| v != gone).collect());
    let complex = SimplicialComplex::from_facets(tetrahedra.chain([vec![1, 6], vec![1, 7]]))?;
    let k = agrees_with_make_exact::<Rational>(complex.element(1)?.star().subposet())?;
    assert_eq!(k.generators(), [(0, 6), (1, 8), (2, 4), (3, 1)].into());
    assert_eq!(k.multiplicity(1)?, [(1, 2), (3, 1)].into());
    Ok(())
}

#[test]
fn multiplicities_on_skeleta_of_a_simplex() -> Result<()> {
    for (n, d) in [(3, 2), (5, 1), (5, 2), (6, 3), (8, 3)] {
        let skeleton = SimplicialComplex::simplex_skeleton(n, d)?;
        let k = Derived::<F3>::constant(&skeleton);
        for (dimension, x) in (0..=d).flat_map(|dimension| skeleton.simplices(dimension).map(move |x| (dimension, x))) {
            assert_eq!(
                k.multiplicity(x)?,
                [((d - dimension) as i64, binomial(n - dimension - 1, d - dimension))].into()
            );
        }
        assert_eq!(k.hypercohomology(), [(0, 1), (d as i64, binomial(n, d + 1))].into());
    }
    Ok(())
}

#[test]
fn a_vertex_with_many_neighbours_has_one_long_cycle() -> Result<()> {
    const N: usize = 5000;
    let mut rim: Vec<usize> = (1..=N).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut rim);
    let k = Derived::<F3>::constant(&SimplicialComplex::from_facets((0..N).map(|i| [0, rim[i], rim[(i + 1) % N]]))?);
    assert_eq!((k.generators(), k.differential(1).matrix().entries().count()), ([(0, N), (1, N), (2, 1)].into(), N));
    assert_eq!(posheaf::hom_dimensions(&k, &k)?, [(0, 1)].into());
    Ok(())
}

#[test]
fn a_long_chain_needs_no_recursion() -> Result<()> {
    let chain =
        Poset::from_relations((1..50_000).flat_map(|i| [(i - 1, i), (i - 1, 50_000)]).chain([(49_999, 50_000)]))?;
    assert_eq!((chain.covers().count(), Derived::<Gf2>::constant(&chain).generators()), (50_000, [(0, 1)].into()));
    Ok(())
}

/// Ranks of the simplicial boundary, by plain elimination.
fn betti_numbers<F: Field>(complex: &SimplicialComplex) -> GradedDimension {
    let omega = complex.dualizing_complex::<F>();
    let rank = |d: i64| omega.differential(-d).matrix().rank();
    (0..).zip(complex.f_vector()).map(|(d, count)| (d, count - rank(d) - rank(d + 1))).collect()
}

fn random_two_complex<F: Field>(n: usize) -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(3);
    let triangles = (0..n * n / 2).map(|_| rng.choose_multiple(0..n, 3));
    let complex = SimplicialComplex::from_facets(triangles)?;
    let k = Derived::<F>::constant(&complex);
    assert_eq!(k.hypercohomology(), betti_numbers::<F>(&complex));
    assert_eq!(k.pushforward(&MonotoneMap::to_point(&complex))?.generators(), k.hypercohomology());
    Ok(())
}

#[test]
fn random_two_complexes_agree_with_their_boundary_matrices() -> Result<()> {
    random_two_complex::<Gf2>(90)?;
    random_two_complex::<F3>(70)?;
    random_two_complex::<Rational>(30)
}

fn peeling_multiplies_out<F: Field>(complex: &InjectiveComplex<F>) -> Result<Derived<F>> {
    let peeling = complex.peeling();
    assert_eq!(peeling.inclusion().then(&peeling.projection())?, posheaf::ChainMap::identity(&peeling.object()));
    let there_and_back = peeling.projection().then(&peeling.inclusion())?;
    posheaf::Homotopy::new(&posheaf::ChainMap::identity(complex), &there_and_back, (*peeling.homotopy()).clone())?;
    assert_eq!(peeling.object(), complex.peel());
    Ok(peeling.object())
}

/// Dense blocks leave coreduction nothing to take, so the round of elimination does the work.
#[test]
fn dense_blocks_are_peeled_with_their_maps() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(4);
    let labels: Vec<usize> = (0..120).map(|i| i % 3).collect();
    let allowed = (0..120 * 120)
        .map(|i| (i / 120, i % 120))
        .filter(|&(i, j)| labels[i] <= labels[j] && (i > 9 || labels[i] < labels[j]));
    let d = Matrix::from_entries(120, 120, allowed.map(|(i, j)| (i, j, F3::from(rng.i64(..)))))?;
    let chain = Poset::chain(3)?;
    let complex = InjectiveComplex::new(&chain, [(0, &labels), (1, &labels)], [(0, d)])?;
    assert_eq!(peeling_multiplies_out(&complex)?.stalks(), complex.stalks());
    Ok(())
}

/// Along a bidiagonal block, each column's image is longer than the last, which exhausts the budget
/// for writing images out.
#[test]
fn long_images_are_unwound_row_by_row() -> Result<()> {
    const N: usize = 300;
    let pivots =
        (0..N).flat_map(|i| [(i, N + i), (i, i)].into_iter().chain(i.checked_sub(1).map(|before| (i, N + before))));
    let entries = pivots.chain([(N, 2 * N - 1), (N + 1, N + 250), (N + 1, 3)]).map(|(i, j)| (i, j, Rational::one()));
    let (columns, rows) = ([vec![2; N], vec![1; N]].concat(), [vec![1; N], vec![0; 2]].concat());
    let d = Matrix::from_entries(N + 2, 2 * N, entries)?;
    let complex = InjectiveComplex::new(&Poset::chain(3)?, [(0, columns), (1, rows)], [(0, d)])?;
    let minimal = peeling_multiplies_out(&complex)?;
    assert_eq!((minimal.stalks(), minimal.differential(0).matrix().entries().count()), (complex.stalks(), N + 251));
    Ok(())
}

#[test]
fn results_are_identical_with_one_thread_and_two() {
    let compute = || -> Result<_> {
        let (torus, base) = (SimplicialComplex::torus(3, 8)?, SimplicialComplex::torus(2, 8)?);
        let f = SimplicialMap::new(&torus, &base, (0..512).map(|v| (v, v / 8)))?;
        let k = Derived::<F3>::constant(&torus);
        let pushed = k.pushforward(&f)?;
        let classes: Vec<_> = ext(&k, &k, 1)?.basis().iter().map(|class| class.chain_map().clone()).collect();
        let mut rng = fastrand::Rng::with_seed(1);
        let dense = Matrix::from_rows((0..300).map(|_| Vec::from_iter((0..280).map(|_| F3::from_i64(rng.i64(..))))))?;
        let others = (pushed.braiding(&pushed)?.chain_map().clone(), dense.transpose().kernel(), k.tensor(&k)?);
        Ok((pushed.pullback(&f)?, Sheaf::<F3>::constant(&torus).resolve(), pushed.verdier_dual()?, classes, others))
    };
    let [one, two] = [1, 2]
        .map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(compute).unwrap());
    assert_eq!(one.3.len(), 3);
    assert!(one == two);
}

/// GF(9) borrows the code that finite fields share. Over a prime that is chosen at run time it has its own, since its
/// elements might not fit in a word.
#[test]
fn shared_kernels_give_the_same_matrices() -> Result<()> {
    use posheaf::functor::{Functor, Pullback, Pushforward};
    use posheaf::{Gf, Prime, Runtime, RuntimeFp, typenum::U2};
    fn results<F: Field>() -> Result<Vec<String>> {
        let mut all = Vec::new();
        for any in posheaf::laws::Runner::default().with_cases(share(30)).draws::<F>() {
            let f = any.map_to(&any.poset());
            let pulled = Pullback::new(&f).morphism(&any.morphism_on(f.target()))?;
            let pushed = Pushforward::new(&f).morphism(&pulled)?;
            let (resolved, peeling) = (any.sheaf_map(f.source()).resolve(), any.complex(f.source()).peeling());
            let (a, sheaf) = (pulled.source(), any.sheaf(f.source()));
            let isomorphism = a.isomorphism_to(any.isomorphism_from(a).target())?;
            let summands: Vec<_> = a.decompose()?.summands().iter().map(|s| (s.inclusion(), s.projection())).collect();
            let table = a.morse(&any.filtration(f.source()))?.table();
            all.push(format!(
                "{:#?}",
                (isomorphism, summands, table, a.cohomology_sheaves(), a.stalks(), sheaf.resolve())
            ));
            all.push(format!("{pushed:#} {:#} {resolved:#} {:#}", pushed.cone().third_object(), peeling.homotopy()));
        }
        Ok(all)
    }
    RuntimeFp::<40>::set_modulus(3)?;
    assert_eq!(results::<Gf<Prime<3>, U2>>()?, results::<Gf<Runtime<40>, U2>>()?);
    Ok(())
}
