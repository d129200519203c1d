//! The sweep: MakeExact in all degrees at once, from the top of the poset down.
//!
//! It grows the cone of a map from the input to a complex of injectives. The cells of the cone are
//! the input's vectors and then the generators, and each has a row: its entries of the differential.
//! At `x`, the rows of the stalk and of the generators above `x` form a small complex. Each of its
//! homology classes becomes a generator labeled `x`, with the cycle as its row. The cone is then
//! exact at `x`, and since no such cycle uses a generator labeled `x`, the result is minimal.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::input::pull;
use super::{InjectiveComplex, Input, Restriction};
use crate::field::sign;
use crate::linalg::{Echelon, Lists, Marks, Row, RowSum};
use crate::parallel::{self, Pool};
use crate::{Degree, Field, Matrix, Result, limits};

/// The cone, exact wherever the input is not frozen.
pub(crate) struct Sweep<F: Field> {
    /// Its `degrees` and `d` have grown to hold all the cells.
    pub(super) cone: Input<F>,
    /// The number of the input's vectors.
    pub(super) inputs: usize,
    /// The label of each generator.
    pub(super) labels: Vec<u32>,
    /// The cone's differential is the input's times this. It follows the parity of the lowest
    /// degree, so shifting the input shifts the result and changes nothing else.
    pub(super) sign: F,
}

/// What some elements of one layer pass on to those below, from the highest index down.
struct Passed<F> {
    /// The first element's place in that order over the whole poset.
    first: usize,
    /// The generators strictly above each element.
    inherited: Lists,
    /// For [`Restriction::Matrices`]: the input's part of the row of each of those, on this stalk.
    carried: Matrix<F>,
}

/// The generators that some elements of one layer make.
struct Made<F> {
    rows: Matrix<F>,
    degrees: Vec<Degree>,
    labels: Vec<u32>,
    /// The cells that were looked at, to size the pieces of the next layer.
    cells: usize,
}

/// The generators above each element that is done.
struct Above<F> {
    passed: Vec<Passed<F>>,
    /// In the order of the sweep: each element's index in `passed`, and where its own generators end.
    elements: Vec<(u32, u32)>,
}

/// How much the pieces have stored. Whether the total passes the limit does not depend on their timing.
struct Budget {
    spent: AtomicUsize,
    limit: usize,
}

impl Budget {
    /// A piece reports after this much, so that threads rarely touch the counter.
    const STEP: usize = 1 << 16;

    /// Whether the total is still within the limit.
    fn spend(&self, amount: usize) -> bool {
        self.spent.fetch_add(amount, Ordering::Relaxed) + amount <= self.limit
    }
}

struct Scratch<F> {
    seen: Marks,
    echelon: Echelon<F>,
    generators: Vec<u32>,
    /// For carrying: a generator, the cover that it came through, and its row there.
    routes: Vec<(u32, u32, usize)>,
    cells: Vec<u32>,
    rows: Vec<u32>,
    local: Matrix<F>,
    sum: RowSum<F>,
}

impl<F> Default for Scratch<F> {
    fn default() -> Self {
        let (generators, routes, cells, rows) = Default::default();
        Scratch {
            seen: Marks::default(),
            echelon: Echelon::default(),
            generators,
            routes,
            cells,
            rows,
            local: Matrix::default(),
            sum: RowSum::default(),
        }
    }
}

impl<F: Field> Sweep<F> {
    pub(crate) fn new(input: Input<F>) -> Self {
        Self::within(input, usize::MAX).expect("no count exceeds usize::MAX")
    }

    /// Stops once it has stored more than [`limits::ENTRIES`] numbers. Its size is not known sooner.
    pub(crate) fn checked(input: Input<F>) -> Result<Self> {
        Self::within(input, limits::ENTRIES)
    }

    fn within(mut input: Input<F>, limit: usize) -> Result<Self> {
        let budget = Budget { spent: AtomicUsize::new(0), limit };
        let lowest = input.degrees.iter().copied().min().unwrap_or(0);
        if lowest % 2 != 0 {
            input.d = input.d.negated();
        }
        let poset = input.poset.clone();
        let mut sweep = Sweep { inputs: input.degrees.len(), cone: input, labels: Vec::new(), sign: sign(lowest) };
        let mut above = Above { passed: Vec::new(), elements: Vec::with_capacity(poset.len()) };
        let (scratch, mut cells_each) = (Pool::default(), 1 + sweep.inputs / poset.len().max(1));
        for layer in poset.layers().into_iter().filter(|layer| !layer.is_empty()) {
            let covers = poset.up().span(layer.clone()).len();
            let grain = parallel::grain(layer.len(), (4 * layer.len() + covers) * cells_each);
            let places = poset.len() - layer.end..poset.len() - layer.start;
            let pieces = parallel::pieces(places, grain, |places| {
                scratch.with(|scratch| sweep.visit(places, &above, &budget, scratch))
            });
            limits::check("the size of the resolution", budget.spent.load(Ordering::Relaxed), limit)?;
            cells_each = 1 + pieces.iter().map(|(_, made)| made.cells).sum::<usize>() / layer.len();
            sweep.join(pieces, &mut above);
        }
        Ok(sweep)
    }

    fn join(&mut self, pieces: Vec<(Passed<F>, Made<F>)>, above: &mut Above<F>) {
        let (rows, entries) = pieces
            .iter()
            .fold((0, 0), |(rows, entries), (_, made)| (rows + made.rows.rows(), entries + made.rows.len()));
        self.cone.d.reserve(rows, entries);
        for (passed, made) in pieces {
            let (mut end, mut labels) = (self.cone.degrees.len() as u32, made.labels.iter().peekable());
            for place in passed.first..passed.first + passed.inherited.len() {
                let x = self.cone.poset.opposite_id(place as u32);
                while labels.next_if_eq(&&x).is_some() {
                    end += 1;
                }
                above.elements.push((above.passed.len() as u32, end));
            }
            above.passed.push(passed);
            self.cone.d.append(made.rows);
            self.cone.degrees.extend(made.degrees);
            self.labels.extend(made.labels);
        }
        self.cone.d.set_columns(self.cone.degrees.len());
    }

    fn visit(
        &self,
        places: Range<usize>,
        above: &Above<F>,
        budget: &Budget,
        scratch: &mut Scratch<F>,
    ) -> (Passed<F>, Made<F>) {
        let (poset, columns) = (&self.cone.poset, self.cone.d.columns());
        let mut passed = Passed { first: places.start, inherited: Lists::default(), carried: Matrix::zero(0, columns) };
        let mut made = Made { rows: Matrix::zero(0, columns), degrees: Vec::new(), labels: Vec::new(), cells: 0 };
        scratch.seen.reserve(columns);
        scratch.local.set_columns(columns);
        let (mut stored, mut reported) = (0, 0);
        for x in places.map(|place| poset.opposite_id(place as u32)) {
            if stored > reported + Budget::STEP && !budget.spend(stored - std::mem::replace(&mut reported, stored)) {
                break;
            }
            let carried = passed.carried.rows();
            self.gather(x, above, scratch, &mut passed.carried);
            if !self.cone.is_frozen(x) {
                self.make_exact(x, scratch, |i| passed.carried.row(carried + i), &mut made);
            }
            if poset.down()[x as usize].is_empty() {
                scratch.generators.clear();
                passed.carried.truncate(carried);
            }
            passed.inherited.push(scratch.generators.iter().copied());
            stored = passed.inherited.items().len() + passed.carried.size() + made.rows.size();
        }
        budget.spend(stored - reported);
        (passed, made)
    }

    /// Lists the generators above `x` from those of its covers, so the work never follows the star.
    fn gather(&self, x: u32, above: &Above<F>, scratch: &mut Scratch<F>, carried: &mut Matrix<F>) {
        const OWN: usize = usize::MAX;
        let Scratch { seen, generators, routes, sum, .. } = scratch;
        let poset = &self.cone.poset;
        let terms = if let Restriction::Matrices(terms) = &self.cone.restriction { Some(terms) } else { None };
        generators.clear();
        for &y in &poset.up()[x as usize] {
            let place = poset.opposite_id(y) as usize;
            let (piece, end) = above.elements[place];
            let own = place.checked_sub(1).map_or(self.inputs as u32, |before| above.elements[before].1)..end;
            let passed = &above.passed[piece as usize];
            let items = passed.inherited.range(place - passed.first);
            let inherited = &passed.inherited.items()[items.clone()];
            if terms.is_some() {
                routes.extend(
                    inherited.iter().zip(items).filter(|&(&g, _)| seen.insert(g)).map(|(&g, item)| (g, y, item)),
                );
                routes.extend(own.map(|g| (g, y, OWN)));
            } else {
                seen.extend_new(inherited, generators);
                // Covers are incomparable, so no other one lists these.
                generators.extend(own);
            }
        }
        if let Some(terms) = terms {
            routes.sort_unstable_by_key(|route| route.0);
            for (g, y, item) in routes.drain(..) {
                let covector = match item {
                    OWN => self.cone.d.row(g as usize).split(self.inputs as u32).0,
                    _ => above.passed[above.elements[poset.opposite_id(y) as usize].0 as usize].carried.row(item),
                };
                pull(terms, x, y, covector, sum);
                sum.finish(carried);
                generators.push(g);
            }
        }
        generators.sort_unstable();
        seen.remove_all(generators);
    }

    /// `carried(i)` is the input's part of the row of the `i`-th generator above `x`.
    fn make_exact<'a>(
        &self,
        x: u32,
        scratch: &mut Scratch<F>,
        carried: impl Fn(usize) -> Row<'a, F>,
        made: &mut Made<F>,
    ) {
        let Scratch { seen, echelon, generators, cells, rows, local, .. } = scratch;
        let Input { degrees, d, restriction, .. } = &self.cone;
        cells.clear();
        (self.cone.basis)(x, cells);
        cells.extend_from_slice(generators);
        if !cells.is_sorted_by_key(|&cell| degrees[cell as usize]) {
            cells.sort_by_key(|&cell| degrees[cell as usize]);
        }
        made.cells += cells.len();
        if let Restriction::Inclusion = restriction {
            cells.iter().for_each(|&cell| _ = seen.insert(cell));
        }
        echelon.clear();
        for group in cells.chunk_by(|&a, &b| degrees[a as usize] == degrees[b as usize]).rev() {
            let degree = degrees[group[0] as usize];
            if degree < self.cone.lowest {
                break;
            }
            // A pivot of the degree above is a row that would reduce to a boundary: skip it.
            rows.clear();
            rows.extend(group.iter().filter(|&&cell| !echelon.is_pivot(cell)));
            if let Restriction::Projection = restriction {
                echelon.reduce(d, rows, true);
                made.rows.extend(&echelon.relations);
            } else {
                local.clear();
                for &cell in rows.iter() {
                    let row = d.row(cell as usize);
                    match (restriction, generators.binary_search(&cell)) {
                        (Restriction::Inclusion, _) => {
                            local.push_row(row.cloned().filter(|entry| seen.contains(entry.0)))
                        }
                        (_, Ok(i)) => {
                            local.push_row(carried(i).cloned().chain(row.split(self.inputs as u32).1.cloned()))
                        }
                        (_, Err(_)) => local.push_row(row.cloned()),
                    }
                }
                echelon.reduce_all(local, true);
                for i in 0..echelon.relations.rows() {
                    made.rows.push_row(echelon.relations.row(i).cloned().map(|(j, value)| (rows[j as usize], value)));
                }
            }
            made.degrees.resize(made.rows.rows(), degree + 1);
        }
        made.labels.resize(made.rows.rows(), x);
        if let Restriction::Inclusion = restriction {
            seen.remove_all(cells);
        }
    }

    /// The minimal injective resolution of the input, and the cell of each of its generators.
    pub(crate) fn resolution(&self) -> (InjectiveComplex<F>, Vec<u32>) {
        let generators = self.inputs..self.cone.degrees.len();
        let d = self.cone.d.block(generators.clone(), generators.clone()).into_scaled(&-self.sign.clone());
        let (complex, mut cells) =
            InjectiveComplex::sorted(&self.cone.poset, &self.labels, &self.cone.degrees[generators], d);
        cells.iter_mut().for_each(|cell| *cell += self.inputs as u32);
        (complex.lowered(), cells)
    }

    /// The quasi-isomorphism to the resolution: for each generator, a covector at its label.
    pub(crate) fn augmentation(&self, cells: &[u32]) -> Matrix<F> {
        let mut rows = Matrix::zero(0, self.inputs);
        cells
            .iter()
            .for_each(|&cell| rows.push_row(self.cone.d.row(cell as usize).split(self.inputs as u32).0.cloned()));
        rows
    }

    /// The whole cone, for an input of injectives with these labels, and the cell of each generator.
    pub(crate) fn whole(&self, input_labels: &[u32]) -> (InjectiveComplex<F>, Vec<u32>) {
        let labels = [input_labels, &self.labels].concat();
        InjectiveComplex::sorted(&self.cone.poset, &labels, &self.cone.degrees, self.cone.d.scale(&self.sign))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Error, Gf2, SimplicialComplex};

    #[test]
    fn a_sweep_past_its_budget_is_refused() {
        let skeleton = SimplicialComplex::simplex_skeleton(20, 3).unwrap();
        let within = |limit| Sweep::<Gf2>::within(Input::constant(&skeleton), limit).map(|sweep| sweep.labels.len());
        assert!(matches!(within(100_000), Err(Error::Limit { limit: 100_000, .. })));
        assert_eq!(within(10_000_000), Ok(5985 + 1330 * 17 + 210 * 153 + 21 * 969));
    }
}
