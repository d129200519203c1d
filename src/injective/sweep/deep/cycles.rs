//! The generators alone, along chains.
//!
//! The generators strictly above `x` are a complex, and the step needs only cycles that are a basis of its homology,
//! with their covectors on the input.
//!
//! Invariant: the *live* cycles of a chain are such a basis at its latest element.

use std::collections::BTreeMap;

use super::gains::Gains;
use super::reduction::Reduction;
use crate::budget::{self, Stage};
use crate::injective::sweep::above::Inherited;
use crate::injective::sweep::cell::Cell;
use crate::injective::sweep::cone::Cone;
use crate::injective::sweep::product::Augmenter;
use crate::injective::sweep::size::Allowance;
use crate::injective::sweep::step::Step;
use crate::linalg::{Id, RowSum};
use crate::poset::{Chains, ElementId};
use crate::{Field, Matrix, Result};

/// One chain, at the latest of its elements that has been visited.
struct Walk<F> {
    reduction: Reduction<F>,
    /// The live cycles, each by the last of its generators to arrive.
    live: BTreeMap<Cell, Cycle<F>>,
    latest: ElementId,
    sum: RowSum<F>,
}

struct Cycle<F> {
    generators: Vec<(Cell, F)>,
    /// One row, with the cycle's covector at the latest element. It is empty unless covectors are carried.
    covector: Matrix<F>,
}

/// The sweep along chains, for an input whose covectors are carried or come from forms.
pub(in crate::injective::sweep) fn make_exact<F: Field>(
    mut cone: Cone<F>,
    chains: &Chains,
    limit: usize,
) -> Result<Cone<F>> {
    let poset = cone.poset().clone();
    let stage = Stage::start("resolving", poset.len());
    let allowance = Allowance::new(&cone, limit);
    let mut gains = Gains::new(&cone, chains);
    let mut walks: Vec<Walk<F>> = chains.members.iter().map(|_| Walk::new()).collect();
    let (mut inherited, mut step, mut augmenter) = (Inherited::of_cycles(), Step::default(), Augmenter::default());
    for x in poset.ids().rev() {
        let walk = &mut walks[chains.place(x).0];
        walk.descend(x, &cone);
        gains.above(x).for_each(|generator| walk.add(generator, &cone));

        inherited.generators.clear();
        inherited.generators.extend(walk.live.keys());
        inherited.carried.clear();
        match cone.stalks.classes() {
            Some(classes) => {
                let cycles = walk.live.values().map(|cycle| &cycle.generators[..]);
                augmenter.project_cycles(x, classes, &cone, cycles, &mut inherited.carried);
            }
            None => walk.live.values().for_each(|cycle| inherited.carried.extend(&cycle.covector)),
        }
        let mut new = cone.no_generators();
        budget::step(step.make_exact(x, &cone, &inherited, &mut new));
        new.rows = walk.written_in_generators(&new.rows, &cone);
        if let Some(classes) = cone.stalks.classes() {
            augmenter.augment(x, classes, &cone, &mut new);
        }

        gains.append(x, new, &mut cone, &allowance)?;
        gains.at(x).for_each(|generator| walk.add(generator, &cone));
        stage.advance(1);
    }
    Ok(cone)
}

impl<F: Field> Walk<F> {
    fn new() -> Self {
        Walk { reduction: Reduction::new(), live: BTreeMap::new(), latest: ElementId::NONE, sum: RowSum::default() }
    }

    fn descend(&mut self, x: ElementId, cone: &Cone<F>) {
        if let Some(terms) = cone.stalks.terms()
            && !self.live.is_empty()
        {
            let path = cone.poset().path(x, self.latest);
            for cycle in self.live.values_mut() {
                terms.carry_down(&path, &mut cycle.covector, &mut self.sum);
            }
        }
        self.latest = x;
    }

    fn add(&mut self, generator: Cell, cone: &Cone<F>) {
        for (earlier, value) in cone.generator_part(generator).cloned() {
            self.sum.push(self.reduction.places[earlier], value);
        }
        match self.reduction.add(generator, &mut self.sum) {
            Some(killed) => _ = self.live.remove(&self.reduction.cells[killed.index()]),
            None => {
                let generators = self.reduction.cycle();
                let covector = self.covector(&generators, cone);
                self.live.insert(generator, Cycle { generators, covector });
            }
        }
    }

    /// The covector of a cycle, carried to the latest element.
    fn covector(&mut self, cycle: &[(Cell, F)], cone: &Cone<F>) -> Matrix<F> {
        let mut covector = Matrix::default();
        let Some(terms) = cone.stalks.terms() else { return covector };
        let mut total = RowSum::default();
        for (generator, scalar) in cycle.iter().filter(|&&(generator, _)| !cone.input_part(generator).is_empty()) {
            covector.push_row(cone.input_part(*generator).cloned());
            let label = cone.label(*generator).expect("a cycle is made of generators");
            terms.carry_down(&cone.poset().path(self.latest, label), &mut covector, &mut self.sum);
            total.add(covector.row(0), scalar);
            covector.clear();
        }
        total.finish(&mut covector);
        covector
    }

    /// Rows in which each live cycle stands as its last generator, with the cycles written out.
    fn written_in_generators(&mut self, rows: &Matrix<F>, cone: &Cone<F>) -> Matrix<F> {
        let mut written = Matrix::zero(0, cone.len());
        for i in 0..rows.rows() {
            let row = rows.row(i).cast::<Cell>();
            self.sum.add(row.before(cone.first_generator), &F::one());
            for (last, scalar) in row.starting_at(cone.first_generator).iter() {
                for (generator, value) in &self.live[&last].generators {
                    self.sum.push(*generator, scalar.clone() * value.clone());
                }
            }
            self.sum.finish(&mut written);
        }
        written
    }
}
