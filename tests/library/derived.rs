use posheaf::typenum::U2;
use posheaf::{
    ChainMap, Derived, DirectSum, Field, Gf, Gf2, GradedMap, Homotopy, Matrix, Morphism, Poset, Rational, Result,
    Sheaf, SheafMap, SimplicialComplex, Triangle, ext, hom,
};

use crate::{F3, circle, edge, refused};

fn local_system<F: Field>(monodromy: Matrix<F>) -> Result<Derived<F>> {
    let rank = monodromy.rows();
    let restriction = |x: &posheaf::Element, y: &posheaf::Element| {
        if (x.index(), y.index()) == (0, 2) { monodromy.clone() } else { Matrix::identity(rank) }
    };
    Ok(Sheaf::from_fn(&circle(), |_| rank, restriction)?.resolve())
}

/// The blocks along a diagonal, in a random basis.
fn scrambled<F: Field>(blocks: &[&Matrix<F>], seed: u64) -> Result<Derived<F>> {
    let (mut entries, mut size, mut rng) = (Vec::new(), 0, fastrand::Rng::with_seed(seed));
    for block in blocks {
        entries.extend(block.entries().map(|(i, j, value)| (size + i, size + j, value.clone())));
        size += block.rows();
    }
    loop {
        let change = Matrix::from_entries(
            size,
            size,
            (0..size * size).map(|i| (i / size, i % size, F::from_i64(rng.i64(-1..=2)))),
        )?;
        if let Some(inverse) = change.inverse() {
            return local_system(change.mul(&Matrix::from_entries(size, size, entries)?)?.mul(&inverse)?);
        }
    }
}

#[test]
fn equal_homotopic_and_isomorphic_are_three_questions() -> Result<()> {
    let k = Derived::<F3>::constant(&circle());
    let (h, shifted) = (GradedMap::new(&k, &k.shift(1), -1, [(0, [[1, 0], [0, 0]])])?, k.shift(1));
    let boundary = ChainMap::try_from(h.differential())?;
    let zero = ChainMap::zero(&k, &shifted)?;
    assert_ne!(boundary, zero);
    assert_eq!(boundary.peel(), zero.peel());
    let witness = boundary.null_homotopy().unwrap();
    assert!(Homotopy::new(&boundary, &zero, (*witness).clone()).is_ok());
    refused(Homotopy::new(&zero, &boundary, h), &["difference"]);
    assert!(ext(&k, &k, 1)?.basis()[0].chain_map().null_homotopy().is_none());
    Ok(())
}

#[test]
fn morphisms_that_do_not_fit_are_refused() -> Result<()> {
    let (k, other) = (Derived::<F3>::constant(&circle()), Derived::constant(&edge()));
    let class = ext(&k, &k, 1)?.basis()[0].clone();
    refused(class.then(&class), &["must end where"]);
    refused(class.add(&Morphism::identity(&k)), &["one source"]);
    refused(hom(&k, &other), &["different spaces"]);
    refused(k.is_isomorphic(&other), &["different spaces"]);
    refused(hom(&k, &k)?.coordinates(&class), &["source and target"]);
    refused(hom(&k, &k)?.morphism(&[]), &["1×1", "0×1"]);
    refused(Morphism::new(&k, &k, [(0, [[1, 0], [0, 1]])]), &["not a chain map"]);
    refused(DirectSum::new(&circle(), &[k])?.inclusion(1), &["summand 1"]);
    Ok(())
}

#[test]
fn equations_are_solved_up_to_homotopy() -> Result<()> {
    let k = Derived::<Rational>::constant(&SimplicialComplex::torus(2, 3)?);
    let (a, top) = (ext(&k, &k, 1)?.basis()[0].clone(), ext(&k, &k, 2)?.basis()[0].clone());
    assert_eq!(a.then(&top.extend_along(&a)?.unwrap())?, top);
    assert_eq!(top.lift_through(&a.shift(1))?.unwrap().then(&a.shift(1))?, top);
    assert!(Morphism::identity(&k).extend_along(&a)?.is_none());
    Ok(())
}

#[test]
fn a_triangle_with_one_sign_changed_is_not_distinguished() -> Result<()> {
    let (top, k) = (Sheaf::<F3>::simple(&edge().element("b")?), Sheaf::constant(&edge()));
    let inclusion = SheafMap::new(&top, &k, [("b", [[1]])])?;
    let triangle = Triangle::from_short_exact(&inclusion, &inclusion.cokernel())?;
    assert!(!triangle.third().is_zero());
    assert!(Triangle::new(triangle.first(), triangle.second(), triangle.third()).is_ok());
    refused(Triangle::new(triangle.first(), triangle.second(), &triangle.third().neg()), &["not distinguished"]);
    refused(Triangle::from_short_exact(&inclusion, &SheafMap::identity(&k)), &["compose to zero"]);
    Ok(())
}

#[test]
fn the_connecting_map_of_a_pair() -> Result<()> {
    let disc = SimplicialComplex::simplex(2)?;
    let k = Derived::<Rational>::constant(&disc);
    let triangle = k.recollement_star(&disc.open([[0, 1, 2]])?)?;
    let sequence = triangle.long_exact_sequence();
    assert_eq!(
        (sequence.connecting(1).shape(), sequence.connecting(1).rank(), sequence.second(0).rank()),
        ((1, 1), 1, 1)
    );
    assert_eq!(sequence.connecting(1), triangle.third().on_hypercohomology(1));
    let rim = triangle.third_object();
    assert!(rim.differential(1).matrix().mul(&rim.hypercohomology_basis(1))?.is_zero());
    assert_eq!(rim.differential(0).matrix().solve(&rim.hypercohomology_basis(1))?, None);
    Ok(())
}

/// Over GF(2), a random map between sums of many different summands is rarely invertible.
#[test]
fn isomorphism_is_decided_where_guessing_fails() -> Result<()> {
    let chain = Poset::chain(12)?;
    let summands: Vec<Derived<Gf2>> = chain.elements().map(|x| Sheaf::simple(&x).resolve()).collect();
    let reversed: Vec<_> = summands.iter().rev().cloned().collect();
    let (a, b) = (DirectSum::new(&chain, &summands)?, DirectSum::new(&chain, &reversed)?);
    let witness = a.object().isomorphism_to(b.object())?.unwrap();
    assert_eq!(*witness.then(witness.backward())?.chain_map(), ChainMap::identity(a.object()));
    Ok(())
}

fn conjugacy_is_isomorphism<F: Field>() -> Result<()> {
    let one = Matrix::<F>::identity(1);
    let (two, three) = (Matrix::from([[1, 1], [0, 1]]), Matrix::from([[1, 1, 0], [0, 1, 1], [0, 0, 1]]));
    let a = scrambled(&[&two, &two, &one], 1)?;
    assert!(a.is_isomorphic(&scrambled(&[&one, &two, &two], 2)?)?);
    // The same stalks, multiplicities and hypercohomology.
    assert!(!a.is_isomorphic(&scrambled(&[&three, &one, &one], 3)?)?);
    Ok(())
}

#[test]
fn local_systems_are_isomorphic_when_their_monodromies_are_conjugate() -> Result<()> {
    conjugacy_is_isomorphism::<Gf2>()?;
    conjugacy_is_isomorphism::<F3>()?;
    conjugacy_is_isomorphism::<Rational>()
}

fn ranks_of_summands<F: Field>(blocks: &[&Matrix<F>]) -> Result<Vec<usize>> {
    let decomposition = scrambled(blocks, 7)?.decompose()?;
    assert!(decomposition.is_complete());
    let mut ranks = decomposition
        .summands()
        .iter()
        .map(|summand| Ok(summand.object().stalk("a")?[0]))
        .collect::<Result<Vec<_>>>()?;
    ranks.sort();
    Ok(ranks)
}

#[test]
fn summands_follow_the_factors_of_the_monodromy() -> Result<()> {
    let (turn, root_two, jordan) = (&[[0, -1], [1, 0]].into(), &[[0, 2], [1, 0]].into(), &[[3, 1], [0, 3]].into());
    let turn_twice_over = &[[0, -1, 1, 0], [1, 0, 0, 1], [0, 0, 0, -1], [0, 0, 1, 0]].into();
    assert_eq!(ranks_of_summands::<Rational>(&[turn, turn, root_two, &[[2]].into(), &[[5]].into()])?, [1, 1, 2, 2, 2]);
    assert_eq!(ranks_of_summands::<Rational>(&[jordan, jordan, turn_twice_over])?, [2, 2, 4]);
    let third_turn = [[0, 1], [1, 1]];
    assert_eq!(ranks_of_summands::<Gf2>(&[&third_turn.into(); 3])?, [2, 2, 2]);
    assert_eq!(ranks_of_summands::<Gf<U2, U2>>(&[&third_turn.into(); 2])?, [1, 1, 1, 1]);
    Ok(())
}

/// Two loops that act as `i` and `j` have the quaternions as endomorphisms. That they are a division
/// algebra is beyond the search, and it must say so. Over GF(3) they split.
#[test]
fn an_undecided_summand_is_marked() -> Result<()> {
    fn quaternions<F: Field>() -> Result<posheaf::Decomposition<F>> {
        let theta = Poset::from_relations(["c", "d", "e"].into_iter().flat_map(|top| [("a", top), ("b", top)]))?;
        let restriction = |x: &posheaf::Element, y: &posheaf::Element| match (&*x.name(), &*y.name()) {
            ("a", "c") => [[0, -1, 0, 0], [1, 0, 0, 0], [0, 0, 0, -1], [0, 0, 1, 0]].into(),
            ("a", "d") => [[0, 0, -1, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, -1, 0, 0]].into(),
            _ => Matrix::identity(4),
        };
        Sheaf::from_fn(&theta, |_| 4, restriction)?.resolve().decompose()
    }
    let (rational, finite) = (quaternions::<Rational>()?, quaternions::<F3>()?);
    assert_eq!((rational.summands().len(), rational.is_complete()), (1, false));
    assert_eq!((finite.summands().len(), finite.is_complete()), (2, true));
    Ok(())
}

#[test]
fn an_object_moves_to_the_same_order_listed_differently() -> Result<()> {
    let other = Poset::from_relations([("b", "d"), ("b", "c"), ("a", "d"), ("a", "c")])?;
    let simple = |poset: &Poset| Ok::<_, posheaf::Error>(Sheaf::<F3>::simple(&poset.element("c")?).resolve());
    assert!(simple(&circle())?.on(&other)?.is_isomorphic(&simple(&other)?)?);
    refused(simple(&circle())?.is_isomorphic(&simple(&other)?), &["different orders"]);
    refused(simple(&circle())?.on(&circle().opposite()), &["different spaces"]);
    Ok(())
}

#[test]
fn values_cross_threads_whatever_their_tag() {
    fn shared<T: Send + Sync + std::fmt::Debug>() {}
    type Local = std::rc::Rc<()>;
    shared::<(
        Derived<F3, Local>,
        Morphism<F3, Local>,
        Triangle<F3, Local>,
        posheaf::Hom<F3, Local>,
        posheaf::Decomposition<F3, Local>,
    )>();
    shared::<(Sheaf<F3>, posheaf::Resolution<F3>, posheaf::Peeling<F3>, posheaf::microlocal::Morse<F3>, posheaf::Error)>(
    );
    shared::<posheaf::laws::Counterexample<F3>>();
    let k = Derived::<F3, Local>::constant(&circle().tagged());
    assert_eq!(std::thread::spawn(move || k.hypercohomology()).join().unwrap(), [(0, 1), (1, 1)].into());
}
