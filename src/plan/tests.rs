//! Which route the plan picks, on posets of each shape.

use super::special::Special::{self, *};
use super::special::Trial;
use super::*;
use crate::linalg::Id;
use crate::poset::{ElementId, Side};
use crate::{MonotoneMap, Poset, Result, SimplicialComplex};

fn picked<T>(choose: impl FnOnce() -> T) -> Vec<Special> {
    Trial::AsPlanned.run(choose).1
}

/// A generator at each element.
fn everywhere(poset: &Poset) -> Vec<ElementId> {
    poset.ids().collect()
}

/// Posets with no special route: small ones, and large ones with short chains.
fn ordinary() -> Result<Vec<Poset>> {
    Ok(vec![Poset::grid(7, 9)?, Poset::chain(63)?, SimplicialComplex::torus(2, 12)?.into(), Poset::boolean_lattice(8)?])
}

/// Four long rows over a square that has no meets.
fn without_meets() -> Result<Poset> {
    Poset::crown(2)?.product(&Poset::chain(200)?)
}

fn rank(poset: &Poset) -> Result<MonotoneMap> {
    let ranks = poset.ranks();
    MonotoneMap::from_fn(poset, &Poset::chain(poset.longest_chain())?, |x| ranks[x.index()])
}

/// The inclusion of the lower half, which has many maximal elements.
fn lower_half(poset: &Poset) -> Result<MonotoneMap> {
    let (ranks, middle) = (poset.ranks(), poset.longest_chain() / 2);
    Ok(MonotoneMap::clone(&poset.closed_where(|x| ranks[x.index()].index() <= middle)?.inclusion()))
}

#[test]
fn the_shapes_are_as_defined() -> Result<()> {
    let deep = [Poset::chain(64)?, Poset::grid(4, 16)?, Poset::grid(70, 70)?, without_meets()?];
    assert!(deep.iter().all(shape::is_deep));
    assert!(!ordinary()?.iter().any(shape::is_slow_to_sweep));
    // Its longest chain has 23 elements, and its widest layer 12 of the 144.
    let square = Poset::grid(12, 12)?;
    assert!(!shape::is_deep(&square) && shape::is_large_grid(&square));
    Ok(())
}

#[test]
fn an_ordinary_poset_takes_every_general_route() -> Result<()> {
    for poset in ordinary()? {
        let (f, labels) = (rank(&poset)?, everywhere(&poset));
        let (i, size) = (lower_half(&poset)?, labels.len());
        let taken = picked(|| {
            _ = (pullback(&i, &labels, &|| Ok(1)), extension(&poset), projectives(&f, size, &|| Ok(1)));
            _ = (
                left_pushforward(&f),
                truncation(&poset, size, true),
                associator(false),
                tensor(&poset, 1, &|| usize::MAX),
            );
            _ = (sweep_of_labels(&i, &labels, Side::Above), sweep_of_stalks(&poset, size, Lists::GivenUp));
            _ = (contraction(&poset, &labels, 1), stalks(&poset, &labels), cohomology_sheaves(&poset));
        });
        assert_eq!(taken, []);
    }
    Ok(())
}

#[test]
fn the_routes_of_a_pullback() -> Result<()> {
    let route = |f: &MonotoneMap, k: usize| picked(|| pullback(f, &everywhere(f.target()), &|| Ok(k)).map(drop));
    let square = Poset::grid(12, 12)?;
    let cube = square.product(&Poset::chain(12)?)?;
    assert_eq!(route(&Poset::chain(12)?.projections(&Poset::chain(12)?)?.0, 1), [PullbackByAdjoint]);
    assert_eq!(route(&rank(&square)?, 1), [PullbackByStaircases]);
    assert_eq!(route(&lower_half(&square)?, 23), [PullbackByStaircases]);
    assert_eq!(route(&lower_half(&cube)?, 200), [PullbackByMeets]);
    assert_eq!(route(&lower_half(&cube)?, 2000), []);
    assert_eq!(route(&rank(&cube)?, 1), []);
    assert_eq!(route(&lower_half(&without_meets()?)?, 4), []);
    Ok(())
}

#[test]
fn the_routes_of_the_other_functors() -> Result<()> {
    let (line, square, tube) = (Poset::chain(200)?, Poset::grid(12, 12)?, without_meets()?);
    let truncate = |poset: &Poset, is_standard| picked(|| _ = truncation(poset, 100, is_standard));
    assert_eq!([truncate(&line, true), truncate(&line, false)], [vec![TruncationByIntervals], vec![]]);
    assert_eq!([truncate(&square, false), truncate(&tube, true)], [vec![TruncationBySyzygies], vec![]]);

    let serre = |poset: &Poset, k| picked(|| projectives(&MonotoneMap::identity(poset), 100, &|| Ok(k)).map(drop));
    assert_eq!([serre(&square, 1), serre(&square, 9), serre(&tube, 1)], [vec![ProjectivesByKoszul], vec![], vec![]]);

    let (to_line, to_ranks) = (line.projections(&square)?.0, rank(&square)?);
    assert_eq!(picked(|| left_pushforward(&to_line)), [LeftPushforwardByAdjoint]);
    assert_eq!(picked(|| left_pushforward(&to_ranks)), []);

    let multiply = |poset: &Poset, classes| picked(|| _ = tensor(poset, 10_000, &|| classes));
    assert_eq!([multiply(&square, 10_000), multiply(&square, 9_999)], [vec![TensorByMeets], vec![]]);
    assert_eq!([multiply(&tube, 100_000), multiply(&tube, 10_000)], [vec![TensorByChains], vec![]]);
    assert_eq!(picked(|| associator(true)), [AssociatorByInclusion]);
    Ok(())
}

#[test]
fn chains_are_taken_where_lists_would_be_long() -> Result<()> {
    let tube = without_meets()?;
    let (identity, many) = (MonotoneMap::identity(&tube), everywhere(&tube));
    // Nothing but the lowest elements has these in its stalk.
    let at_the_bottom = vec![ElementId::at(0); 800];
    for (labels, is_long) in [(&many[..], true), (&many[..63], false), (&at_the_bottom[..], false)] {
        let taken = picked(|| {
            _ = (
                sweep_of_labels(&identity, labels, Side::Above),
                contraction(&tube, labels, 17),
                stalks(&tube, labels),
            );
        });
        assert_eq!(
            taken,
            if is_long { &[SweepOfLabelsByChains, ContractionByChains, StalksByChains][..] } else { &[] }
        );
    }
    assert_eq!(picked(|| contraction(&tube, &many, 16)), [ContractionByStars]);

    let first_try = sweep_of_stalks(&tube, 1000, Lists::Untried);
    assert!(matches!(first_try, SweepRoute::Lists { most_stored: Some(most) } if most < tube.len().pow(2)));
    assert_eq!(picked(|| sweep_of_stalks(&tube, 1000, Lists::GivenUp)), [SweepOfStalksByChains]);
    Ok(())
}

#[test]
fn a_hom_is_weighed_against_the_split() -> Result<()> {
    let (point, line) = (Poset::point(), Poset::chain(64)?);
    let compare = |poset: &Poset, dimension| picked(|| isomorphism(poset, &|| Ok(dimension)).map(drop));
    assert_eq!([compare(&point, 16), compare(&point, 17)], [vec![], vec![IsomorphismByBlocks]]);
    assert_eq!(picked(|| isomorphism(&line, &|| unreachable!()).map(drop)), [IsomorphismByBlocks]);
    let decompose = |poset: &Poset, ties| picked(|| summands(poset, 100, ties));
    assert_eq!([decompose(&point, 101), decompose(&point, 100)], [vec![SummandsByBrickTest], vec![]]);
    assert_eq!(decompose(&line, 101), []);
    Ok(())
}

#[test]
fn sizes_alone_decide_the_smaller_choices() {
    assert_eq!([basis(17, 100, 849), basis(17, 100, 850)], [BasisRoute::Entries, BasisRoute::Matrices]);
    assert_eq!(basis(16, 100, 0), BasisRoute::Matrices);
    assert_eq!(combination(17, false), CombinationRoute::HomComplex);
    assert_eq!([combination(17, true), combination(16, false)], [CombinationRoute::Basis, CombinationRoute::Basis]);
    assert_eq!([exactness(256), exactness(257)], [ExactnessRoute::Elimination, ExactnessRoute::Peel]);
    assert!(is_worth_restricting(10, 100) && !is_worth_restricting(11, 100));
    assert!(is_split_too_costly(16, 2, 1) && !is_split_too_costly(17, 2, 1) && !is_split_too_costly(16, 1, 1));
}
