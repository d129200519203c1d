//! Zigzags, extended persistence and level sets.

use std::collections::BTreeSet;
use std::ops::{Bound, RangeBounds};

use fastrand::Rng;
use posheaf::persistence::{Chain, ExtendedBarcode, Phase, Value};
use posheaf::prelude::*;

use super::{Simplices, beside, boundary, random_complex, sheaves};
use crate::effort::share;

over_three_fields! {
    the_bars_of_a_zigzag_are_the_summands_of_its_homology: zigzag_bars,
    the_cycles_of_a_zigzag_split_it: zigzag_cycles,
    level_set_bars_count_the_homology_between_any_two_levels: level_sets,
    the_representatives_of_extended_persistence_die_when_they_should: extended_cycles,
}

/// With the complex at each step, from the empty one on.
fn random_zigzag(seed: u64, steps: usize) -> Result<(Zigzag, Vec<Simplices>)> {
    let mut rng = Rng::with_seed(seed);
    let whole = if seed.is_multiple_of(3) {
        SimplicialComplex::projective_plane()
    } else {
        SimplicialComplex::simplex_skeleton(4, 2 + seed as usize % 2)?
    };
    let (mut zigzag, mut present, mut complexes) = (Zigzag::new(), BTreeSet::new(), vec![Simplices(Vec::new())]);
    while zigzag.steps() < steps {
        let has = |x: &Element| present.contains(&x.index());
        // It mostly grows for a while, and then mostly shrinks.
        let inserts = (zigzag.steps() % 70 < 48) == (rng.u8(..7) > 0);
        let is_possible = |x: &Element| match inserts {
            true => !has(x) && x.lower_covers().iter().all(has),
            false => has(x) && !x.upper_covers().iter().any(has),
        };
        let Some(simplex) = rng.choice(whole.elements().filter(is_possible).collect::<Vec<_>>()) else { continue };
        let vertices = simplex.vertices().unwrap().into_iter().rev().map(|vertex| vertex.parse().unwrap());
        if inserts {
            present.insert(simplex.index());
            zigzag.insert(vertices)?;
        } else {
            present.remove(&simplex.index());
            zigzag.delete(vertices)?;
        }
        complexes.push(Simplices::of(&whole, |x| present.contains(&x.index())));
    }
    Ok((zigzag, complexes))
}

fn zigzag_bars<F: Field>() -> Result<()> {
    for seed in 0..share(6) as u64 {
        let (zigzag, complexes) = random_zigzag(seed, 90)?;
        let arrow = |t: usize| if complexes[t].0.len() > complexes[t - 1].0.len() { (t - 1, t) } else { (t, t - 1) };
        let path = Poset::from_relations((1..complexes.len()).map(arrow))?;
        let step = |x: &Element| x.name().parse::<usize>().unwrap();
        let mut expected = Vec::new();
        for summand in sheaves::<F>(&path, |x| complexes[step(x)].clone())?.resolve().decompose()?.summands() {
            let stalks = summand.object().stalks();
            let steps: BTreeSet<usize> = stalks.iter().map(|(x, _)| step(x)).collect();
            expected.push((-stalks[0].1.iter().next().unwrap().0, *steps.first().unwrap(), *steps.last().unwrap()));
        }
        expected.sort_unstable();
        assert_eq!(
            zigzag.barcode::<F>().bars().iter().map(|bar| (bar.degree, bar.first, bar.last)).collect::<Vec<_>>(),
            expected
        );
    }
    Ok(())
}

fn zigzag_cycles<F: Field>() -> Result<()> {
    let mut kinds = BTreeSet::new();
    for seed in 0..share(9) as u64 {
        let (zigzag, complexes) = random_zigzag(seed, 150)?;
        let barcode = zigzag.barcode::<F>();
        let families = (0..barcode.bars().len()).map(|bar| barcode.cycles(bar)).collect::<Result<Vec<_>>>()?;
        let at =
            |bar: usize, t: usize| families[bar].iter().find(|(steps, _)| steps.contains(&t)).map(|(_, cycle)| cycle);
        let grows = |t: usize| complexes[t].0.len() > complexes[t - 1].0.len();
        for t in 1..complexes.len() {
            for degree in 0..3 {
                let bars = (0..families.len()).filter(|&bar| barcode.bars()[bar].degree == degree);
                complexes[t].assert_basis(degree, bars.clone().filter_map(|bar| at(bar, t)));
                // The inclusion takes each cycle of the smaller complex to that of the larger, or to zero.
                let (smaller, larger) = if grows(t) { (t - 1, t) } else { (t, t - 1) };
                let here = &complexes[larger];
                for (bar, cycle) in bars.filter_map(|bar| Some((bar, at(bar, smaller)?))) {
                    let mut difference = here.columns(degree, [cycle]);
                    if let Some(image) = at(bar, larger) {
                        difference = difference.sub(&here.columns(degree, [image]))?;
                    }
                    assert_eq!(here.span(degree, &difference), 0);
                }
            }
        }
        for (bar, family) in barcode.bars().iter().zip(&families) {
            assert!(family.iter().flat_map(|(steps, _)| steps.clone()).eq(bar.first..=bar.last));
            kinds
                .extend((bar.last < zigzag.steps()).then(|| (grows(bar.first), grows(bar.last + 1), family.len() > 1)));
        }
    }
    assert!(kinds.len() >= 7, "{kinds:?}");
    Ok(())
}

const LEVELS: usize = 5;

fn heights(simplex: &Element, of_vertices: &[usize]) -> Vec<usize> {
    simplex.vertices().unwrap().iter().map(|vertex| of_vertices[vertex.parse::<usize>().unwrap()]).collect()
}

fn extended<F: Field>(complex: &SimplicialComplex, of_vertices: &[usize]) -> Result<ExtendedBarcode<F>> {
    ExtendedBarcode::new(complex, |vertex| of_vertices[vertex.to_string().parse::<usize>().unwrap()])
}

/// No simplex passes a level, so what lies between two levels is a subcomplex.
fn level_sets<F: Field>() -> Result<()> {
    let mut kinds = BTreeSet::new();
    for seed in 0..20 {
        let mut rng = Rng::with_seed(seed);
        let of_vertices: Vec<usize> = (0..16).map(|_| rng.usize(..LEVELS - seed as usize % 3)).collect();
        let is_flat =
            |x: &Element| heights(x, &of_vertices).iter().all(|a| heights(x, &of_vertices).iter().all(|b| *a <= b + 1));
        let all = SimplicialComplex::simplex_skeleton(9 + seed as usize % 3, 2)?;
        let kept = all.elements().filter(|x| is_flat(x) && rng.u8(..5) < 2);
        let complex = SimplicialComplex::from_facets(kept.map(|x| x.vertices().unwrap()))?;
        let bars: Vec<_> =
            extended::<F>(&complex, &of_vertices)?.bars().iter().map(|bar| bar.level_set_bar()).collect();
        for (low, high) in (0..LEVELS).flat_map(|high| (0..=high).map(move |low| (low, high))) {
            let between = Simplices::of(&complex, |x| {
                heights(x, &of_vertices).iter().all(|height| (low..=high).contains(height))
            });
            let mut counts = [0; 4];
            for bar in &bars {
                let (range, [low, high]) =
                    ((bar.birth.as_ref(), bar.death.as_ref()), [low, high].map(|end| Value::new(end).unwrap()));
                let (Bound::Included(start) | Bound::Excluded(start), Bound::Included(end) | Bound::Excluded(end)) =
                    range
                else {
                    panic!("{bar} is not bounded")
                };
                let is_open = [range.0, range.1].map(|end| matches!(end, Bound::Excluded(_)));
                kinds.insert(is_open);
                // Cut down to the two levels, a closed bar counts in its degree and an open one in the next.
                match [is_open[0] && *start >= low, is_open[1] && *end <= high] {
                    [false, false] if range.contains(&low) || low <= *start && *start <= high => {
                        counts[bar.degree as usize] += 1
                    }
                    [true, true] => counts[bar.degree as usize + 1] += 1,
                    _ => {}
                }
            }
            assert_eq!(counts, [0, 1, 2, 3].map(|degree| between.betti::<F>(degree)));
        }
    }
    assert_eq!(kinds.len(), 4);
    Ok(())
}

/// Whether a chain is a boundary in `whole`, up to a chain in `part`.
fn bounds<F: Field>(chain: &Chain<F>, whole: &Simplices, part: &Simplices) -> bool {
    let (degree, cells) = (chain.degree(), whole.cells(chain.degree()));
    let inside = cells.iter().enumerate().filter(|(_, cell)| part.0.contains(cell)).map(|(i, _)| (i, i, F::one()));
    let known = beside(&whole.boundary(degree + 1), &Matrix::from_entries(cells.len(), cells.len(), inside).unwrap());
    known.solve(&whole.columns(degree, [chain])).unwrap().is_some()
}

fn extended_cycles<F: Field>() -> Result<()> {
    let mut phases = BTreeSet::new();
    for seed in 0..40 {
        let mut rng = Rng::with_seed(seed);
        let (complex, of_vertices) =
            (random_complex(&mut rng), (0..7).map(|_| 1 + rng.usize(..LEVELS)).collect::<Vec<_>>());
        let sublevel =
            |level: usize| Simplices::of(&complex, |x| heights(x, &of_vertices).iter().all(|&height| height <= level));
        let superlevel =
            |level: usize| Simplices::of(&complex, |x| heights(x, &of_vertices).iter().all(|&height| height >= level));
        let (barcode, whole, nothing) = (extended::<F>(&complex, &of_vertices)?, sublevel(LEVELS), sublevel(0));
        for (bar, cycle) in barcode.bars().iter().zip(barcode.cycles()) {
            let (degree, birth, death) = (bar.degree, bar.birth.to_f64() as usize, bar.death.to_f64() as usize);
            phases.insert(bar.phase);
            if bar.phase == Phase::Relative {
                let outside: Vec<String> =
                    whole.cells(degree - 1).into_iter().filter(|cell| !superlevel(birth).0.contains(cell)).collect();
                assert!(boundary(&outside, &whole.cells(degree)).mul(&whole.columns(degree, [&cycle]))?.is_zero());
            } else {
                assert_eq!(sublevel(birth).span(degree, &sublevel(birth).columns(degree, [&cycle])), 1);
            }
            let at_death_and_before = match bar.phase {
                Phase::Ordinary => [death, death - 1].map(|level| bounds(&cycle, &sublevel(level), &nothing)),
                _ => [death, death + 1].map(|level| bounds(&cycle, &whole, &superlevel(level))),
            };
            assert_eq!(at_death_and_before, [true, false]);
        }
    }
    assert_eq!(phases.len(), 3);
    Ok(())
}
