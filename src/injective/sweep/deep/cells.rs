//! The whole cone, along chains.
//!
//! The stalks of injectives grow downwards, so their cells arrive just as the generators do. Each
//! cycle that is left alive at an element is then the row of a new generator there.
//!
//! The stalks of projectives shrink downwards. All their cells arrive at the top of the chain, and a
//! cell `c` *leaves* by the arrival of a row `c′` with `∂c′ = c − (∂c)′`. The cells that have left and
//! those rows are an exact subcomplex, and the stalk is the quotient by it. A row `r` that is a cycle
//! only in that quotient arrives as `r − (∂r)′`.
//!
//! Invariant: the reduction of a chain is a complex with the homology of the cone at its latest element.

use std::collections::BTreeMap;

use super::gains::Gains;
use super::reduction::{Places, Reduction};
use crate::budget::{self, Stage};
use crate::injective::sweep::cell::Cell;
use crate::injective::sweep::cone::Cone;
use crate::injective::sweep::levels::Levels;
use crate::injective::sweep::size::Allowance;
use crate::injective::{Generator, InjectiveComplex};
use crate::linalg::{Id, Lists, NONE, Row, RowSum};
use crate::poset::{ElementId, Side};
use crate::{Field, Matrix, Result};

/// One chain, at the latest of its elements that has been visited.
struct Walk<F> {
    reduction: Reduction<F>,
    side: Side,
    by_level: Lists<u32, Cell>,
    /// For each cell `c` that has left, the place of `c′`.
    left: Places,
    /// The cycles that are alive and may get a generator, by the places at which they were born.
    live: BTreeMap<u32, Vec<(Cell, F)>>,
    sum: RowSum<F>,
    product: Matrix<F>,
}

impl<F: Field> Walk<F> {
    fn all(levels: &Levels) -> Vec<Self> {
        let walk = |(members, of_cells): (&[ElementId], &Vec<u32>)| {
            let seen = of_cells.iter().copied().zip(Cell::range(0..of_cells.len())).filter(|&(level, _)| level != NONE);
            Walk {
                reduction: Reduction::new(),
                side: levels.side,
                by_level: Lists::group(members.len(), seen),
                left: Places::default(),
                live: BTreeMap::new(),
                sum: RowSum::default(),
                product: Matrix::default(),
            }
        };
        levels.chains.members.iter().zip(&levels.levels).map(walk).collect()
    }

    /// Moves to the next element down, whose level this is. The input's cells ascend with their
    /// degrees, so each comes before the rows that have it.
    fn descend(&mut self, level: u32, cone: &Cone<F>) {
        let by_level = std::mem::take(&mut self.by_level);
        match self.side {
            Side::Above => by_level[level].iter().for_each(|&cell| self.add(cell, cone)),
            Side::Below if level.index() + 1 == by_level.len() => {
                let mut all = by_level.items().to_vec();
                all.sort_unstable();
                all.into_iter().for_each(|cell| self.add(cell, cone));
            }
            Side::Below => by_level[level + 1].iter().for_each(|&cell| self.leave(cell, cone)),
        }
        self.by_level = by_level;
    }

    fn add(&mut self, cell: Cell, cone: &Cone<F>) {
        self.write(cone.row(cell));
        self.take(cell, cone.degree(cell) >= cone.scope.lowest_degree());
    }

    fn leave(&mut self, cell: Cell, cone: &Cone<F>) {
        self.sum.push(self.reduction.places[cell], F::one());
        for (other, value) in cone.row(cell).cloned() {
            if let Some(primed) = self.left.get(other) {
                self.sum.push(primed, -value);
            }
        }
        self.left.insert(cell, self.reduction.next_place());
        self.take(Cell::NONE, true);
    }

    /// Starts the sum with a row that is a cycle in the stalk.
    fn write(&mut self, row: Row<'_, F, Cell>) {
        let Reduction { places, rows, cells, .. } = &self.reduction;
        let entries = row.iter().filter_map(|(cell, value)| Some((places.get(cell)?, value)));
        if !self.left.is_empty() {
            entries.clone().for_each(|(place, value)| self.sum.add(rows.row_of(place), value));
            self.product.clear();
            self.sum.finish(&mut self.product);
            for (place, value) in self.product.row(0).cloned() {
                if let Some(cell) = cells[place.index()].present() {
                    self.sum.push(self.left[cell], -value);
                }
            }
        }
        entries.for_each(|(place, value)| self.sum.push(place, value.clone()));
    }

    /// Adds the sum to the reduction, as the row of a cell.
    fn take(&mut self, cell: Cell, keeps_cycle: bool) {
        let place = self.reduction.next_place();
        match self.reduction.add(cell, &mut self.sum) {
            Some(killed) => _ = self.live.remove(&killed),
            None if keeps_cycle => _ = self.live.insert(place, self.reduction.cycle()),
            None => {}
        }
    }

    /// Appends a combination of cells, without those that have left.
    fn push_in_stalk(&mut self, entries: Vec<(Cell, F)>, rows: &mut Matrix<F>) {
        for (cell, value) in entries.into_iter().filter(|&(cell, _)| self.left.get(cell).is_none()) {
            self.sum.push(cell, value);
        }
        self.sum.finish(rows);
    }
}

pub(in crate::injective::sweep) fn make_exact<F: Field>(
    mut cone: Cone<F>,
    levels: &Levels,
    limit: usize,
) -> Result<Cone<F>> {
    let poset = cone.poset().clone();
    let stage = Stage::start("resolving", poset.len());
    let allowance = Allowance::new(&cone, limit);
    let (mut gains, mut walks) = (Gains::new(&cone, &levels.chains), Walk::all(levels));
    for x in poset.ids().rev() {
        let (chain, level) = levels.chains.place(x);
        let walk = &mut walks[chain];
        walk.descend(level, &cone);
        gains.above(x).for_each(|generator| walk.add(generator, &cone));
        stage.advance(1);
        if cone.scope.skips(x) || walk.live.is_empty() {
            continue;
        }
        let mut new = cone.no_generators();
        for (place, cycle) in std::mem::take(&mut walk.live) {
            let degree = cone.degree(cycle[0].0);
            if degree < cone.scope.lowest_degree_at(x) {
                walk.live.insert(place, cycle);
                continue;
            }
            walk.push_in_stalk(cycle, &mut new.rows);
            new.describe_last_rows(x, degree + 1);
        }
        gains.append(x, new, &mut cone, &allowance)?;
        gains.at(x).for_each(|generator| walk.add(generator, &cone));
    }
    Ok(cone)
}

/// The `ψ` of [`lift`](crate::injective::sweep::lift). The reductions are made again, and each row is
/// found when they pass its label.
pub(in crate::injective::sweep) fn lift<F: Field>(
    cone: &Cone<F>,
    levels: &Levels,
    map: &Matrix<F>,
    target: &InjectiveComplex<F>,
) -> Matrix<F> {
    let poset = cone.poset();
    let stage = Stage::start("lifting a morphism", poset.len());
    let (gains, mut walks) = (Gains::new(cone, &levels.chains), Walk::all(levels));
    let labeled: Lists<ElementId, Generator> = Lists::fibres(poset.len(), target.label_ids());
    let (mut rows, mut row_of) = (Matrix::zero(0, cone.len()), budget::filled(NONE, target.len()));
    let (mut side, mut sum) = (Matrix::default(), RowSum::default());
    for x in poset.ids().rev() {
        let (chain, level) = levels.chains.place(x);
        let walk = &mut walks[chain];
        walk.descend(level, cone);
        gains.above(x).chain(gains.at(x)).for_each(|generator| walk.add(generator, cone));
        stage.advance(1);
        for &generator in &labeled[x] {
            sum.add(map.row(generator.index()), &-F::one());
            for (earlier, entry) in target.d().row_of(generator).cloned() {
                sum.add(rows.row_of(row_of[earlier.index()]), &(cone.sign.clone() * entry));
            }
            side.clear();
            sum.finish(&mut side);
            walk.write(side.row(0).cast());
            assert!(
                walk.reduction.add(Cell::NONE, &mut walk.sum).is_none(),
                "a cycle in an exact complex is a boundary"
            );
            row_of[generator.index()] = u32::at(rows.rows());
            walk.push_in_stalk(walk.reduction.cycle(), &mut rows);
        }
    }
    rows.select_rows(&row_of)
}
