//! The sweep on a deep poset, where most generators are above most elements.
//!
//! The generators strictly above `x` are a complex, and the step needs only cycles that are a basis of
//! its homology, with their covectors on the input. Along a [chain](crate::poset::Chains) that complex
//! only grows. So each chain keeps one reduction, as in persistence: a new row either reduces to zero,
//! and gives a cycle, or ends at the youngest cycle that it kills.
//!
//! Invariant: the *live* cycles of a chain are such a basis at its latest element.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::above::Inherited;
use super::cone::{Cell, Cone};
use super::product::Augmenter;
use super::step::Step;
use crate::budget::{self, Stage};
use crate::linalg::{Echelon, Id, Lists, NONE, RowSum};
use crate::poset::{Chains, ElementId, Side};
use crate::{Field, Matrix, Result, limits};

/// The reduction along one chain. Its generators are numbered as they arrive.
struct Reduction<F> {
    arrived: Vec<Cell>,
    places: FxHashMap<Cell, u32>,
    rows: Matrix<F>,
    echelon: Echelon<F>,
    /// By the last of their generators to arrive.
    live: BTreeMap<Cell, Cycle<F>>,
    latest: ElementId,
}

struct Cycle<F> {
    /// One row, over the cells.
    generators: Matrix<F>,
    /// Where covectors are carried: one row, with that of the cycle at the latest element.
    covector: Matrix<F>,
}

/// For an input whose covectors are carried, or come from forms.
pub(super) fn make_exact<F: Field>(mut cone: Cone<F>, chains: &Chains, limit: usize) -> Result<Cone<F>> {
    let poset = cone.poset().clone();
    let stage = Stage::start("resolving", poset.len());
    let (chain_of, entering) = entering(&cone, chains);
    let mut reductions: Vec<Reduction<F>> = chains.members.iter().map(|_| Reduction::new()).collect();
    let mut own: Vec<Range<usize>> = budget::filled(0..0, poset.len());
    let (mut inherited, mut step, mut augmenter) = (Inherited::of_cycles(), Step::default(), Augmenter::default());
    let mut sum = RowSum::default();
    for x in poset.ids().rev() {
        let reduction = &mut reductions[chain_of[x.index()].index()];
        reduction.descend(x, &cone, &mut sum);
        // Higher elements come first, and so does each generator before the rows that have it.
        for y in entering[x].iter().rev() {
            Cell::range(own[y.index()].clone()).for_each(|generator| reduction.add(generator, &cone, &mut sum));
        }
        stage.advance(1);
        if cone.scope.skips(x) {
            continue;
        }

        inherited.generators.clear();
        inherited.generators.extend(reduction.live.keys());
        inherited.carried.clear();
        match cone.stalks.classes() {
            Some(classes) => {
                let cycles = reduction.live.values().map(|cycle| cycle.generators.row(0).cast());
                augmenter.project_cycles(x, classes, &cone, cycles, &mut inherited.carried);
            }
            None => reduction.live.values().for_each(|cycle| inherited.carried.extend(&cycle.covector)),
        }
        let mut new = cone.no_generators();
        budget::step(step.make_exact(x, &cone, &inherited, &mut new));
        new.rows = reduction.written_in_generators(&new.rows, &cone, &mut sum);
        if let Some(classes) = cone.stalks.classes() {
            augmenter.augment(x, classes, &cone, &mut new);
        }
        own[x.index()] = cone.len()..cone.len() + new.rows.rows();
        cone.append(new);
        limits::check("the size of the resolution", cone.d.size() + cone.forms.size(), limit)?;
    }
    Ok(cone)
}

/// For each element, its chain; and the ascending elements that are strictly above it, but not
/// strictly above the next member of that chain.
fn entering<F: Field>(cone: &Cone<F>, chains: &Chains) -> (Vec<u32>, Lists<ElementId, ElementId>) {
    let poset = cone.poset();
    let mut chain_of = budget::filled(NONE, poset.len());
    let mut pairs = Vec::new();
    for (chain, members) in (0..).zip(chains.members.iter()) {
        members.iter().for_each(|x| chain_of[x.index()] = chain);
        for (y, level) in poset.ids().zip(poset.levels(members, Side::Above)).filter(|&(_, level)| level != NONE) {
            let level = if members[level.index()] == y { level.checked_sub(1) } else { Some(level) };
            if let Some(level) = level {
                budget::push(&mut pairs, (members[level.index()], y));
            }
        }
    }
    (chain_of, Lists::group(poset.len(), pairs.iter().copied()))
}

impl<F: Field> Reduction<F> {
    fn new() -> Self {
        Reduction {
            arrived: Vec::new(),
            places: FxHashMap::default(),
            rows: Matrix::default(),
            echelon: Echelon::default(),
            live: BTreeMap::new(),
            latest: ElementId::NONE,
        }
    }

    fn descend(&mut self, x: ElementId, cone: &Cone<F>, sum: &mut RowSum<F>) {
        if let Some(terms) = cone.stalks.terms()
            && !self.live.is_empty()
        {
            let path = cone.poset().path(x, self.latest);
            for cycle in self.live.values_mut() {
                terms.carry_down(&path, &mut cycle.covector, sum);
            }
        }
        self.latest = x;
    }

    fn add(&mut self, generator: Cell, cone: &Cone<F>, sum: &mut RowSum<F>) {
        for (earlier, value) in cone.generator_part(generator).cloned() {
            sum.push(self.places[&earlier], value);
        }
        sum.finish(&mut self.rows);
        self.places.insert(generator, u32::at(self.arrived.len()));
        budget::push(&mut self.arrived, generator);
        self.rows.set_columns(self.arrived.len());
        match self.echelon.reduce_last_row(&self.rows) {
            Some(pivot) => _ = self.live.remove(&self.arrived[pivot.index()]),
            None => {
                let mut generators = Matrix::zero(0, cone.len());
                for (place, value) in self.echelon.relations.row(0).cloned() {
                    sum.push(self.arrived[place.index()], value);
                }
                sum.finish(&mut generators);
                let covector = self.covector(&generators, cone, sum);
                self.live.insert(generator, Cycle { generators, covector });
            }
        }
    }

    /// That of a cycle, carried to the latest element.
    fn covector(&self, cycle: &Matrix<F>, cone: &Cone<F>, sum: &mut RowSum<F>) -> Matrix<F> {
        let mut covector = Matrix::zero(0, cone.len());
        let Some(terms) = cone.stalks.terms() else { return covector };
        let (mut carried, mut total) = (Matrix::zero(0, cone.len()), RowSum::default());
        for (generator, scalar) in
            cycle.row(0).cast::<Cell>().iter().filter(|&(cell, _)| !cone.input_part(cell).is_empty())
        {
            carried.clear();
            carried.push_row(cone.input_part(generator).cloned());
            let label = cone.label(generator).expect("a cycle is made of generators");
            terms.carry_down(&cone.poset().path(self.latest, label), &mut carried, sum);
            total.add(carried.row(0), scalar);
        }
        total.finish(&mut covector);
        covector
    }

    /// Rows in which each live cycle stands as its last generator, with the cycles written out.
    fn written_in_generators(&self, rows: &Matrix<F>, cone: &Cone<F>, sum: &mut RowSum<F>) -> Matrix<F> {
        let mut written = Matrix::zero(0, cone.len());
        for i in 0..rows.rows() {
            let row = rows.row(i).cast::<Cell>();
            sum.add(row.before(cone.first_generator), &F::one());
            for (last, scalar) in row.starting_at(cone.first_generator).iter() {
                sum.add(self.live[&last].generators.row(0), scalar);
            }
            sum.finish(&mut written);
        }
        written
    }
}
