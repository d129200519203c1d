//! Refusing a result that is too large, before its memory is spent where that can be known.
//!
//! The cone ends up exact at `x`, so the Euler characteristic of its stalk there is zero. With
//! `m(y)` the sum of `(−1)^degree` over the generators labeled `y`, that says
//!
//! ```text
//! m(x) = −χ(A at x) − Σ m(y) over y > x.
//! ```
//!
//! This Möbius inversion needs no elimination, and `Σ |m(x)|` is a lower bound on the number of
//! generators. On an ordinary input it would still take a good part of the sweep's own time, so it
//! is worked out only once a sweep has outgrown its input. A sweep that grows exponentially gets
//! there within milliseconds.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::cell::Cell;
use super::cone::Cone;
use super::input::{Scope, Walk};
use crate::linalg::{Id, Lists, Marks, NONE};
use crate::plan::thresholds::{ALWAYS_ORDINARY, ORDINARY_GROWTH};
use crate::poset::ElementId;
use crate::{Error, Field, Result, budget, limits};

/// The least that a generator takes, in the cone and again in the result.
const BYTES_PER_GENERATOR: u64 = {
    let (degree, label, cell, row_start, one_entry) = (8, 4, 4, 8, 5);
    (degree + label + row_start + one_entry) + (label + cell + row_start)
};

/// How many entries the pieces have stored, in rows and in lists. Whether that passes the limit does not depend on the
/// timing of the threads.
pub(super) struct Allowance {
    stored: AtomicUsize,
    /// The terms of forms are counted apart, since how many are worked out must not affect the route that a sweep
    /// takes.
    terms_of_forms: AtomicUsize,
    ordinary: usize,
    limit: usize,
    /// Past this many, the sweep gives up so that another route can be taken.
    most_stored: Option<usize>,
    /// The lower bound on the generators, or 0 until it has been worked out.
    least_generators: AtomicUsize,
}

impl Allowance {
    /// A piece counts this many at a time, so that threads rarely touch the total.
    pub(super) const BATCH: usize = 1 << 16;

    pub(super) fn new<F: Field>(cone: &Cone<F>, limit: usize) -> Self {
        let input_size = cone.poset().len() + cone.poset().up().items().len() + cone.d.size();
        let ordinary = ALWAYS_ORDINARY.get() + ORDINARY_GROWTH.get() * input_size;
        Allowance {
            stored: AtomicUsize::new(0),
            terms_of_forms: AtomicUsize::new(0),
            ordinary,
            limit,
            most_stored: None,
            least_generators: AtomicUsize::new(0),
        }
    }

    /// Makes the sweep give up after this many entries. If that is above the limit, the sweep is refused first.
    pub(super) fn giving_up_after(self, most_stored: Option<usize>) -> Self {
        Allowance { most_stored: most_stored.filter(|&most| most <= self.limit), ..self }
    }

    /// Whether the sweep has stored too many entries, or is sure to. A sweep that the lower bound stops would be stopped
    /// by the count later, so the outcome does not depend on the timing of the threads.
    pub(super) fn has_given_up(&self) -> bool {
        let needed = self.stored.load(Ordering::Relaxed).max(self.least_generators.load(Ordering::Relaxed));
        self.most_stored.is_some_and(|most| needed > most)
    }

    /// Counts some more entries, and tells whether the sweep may go on.
    pub(super) fn spend<F: Field>(&self, entries: usize, cone: &Cone<F>) -> Result<()> {
        let before = self.stored.fetch_add(entries, Ordering::Relaxed);
        let stored = before + entries;
        let has_grown = before <= self.ordinary && self.ordinary < stored;
        if has_grown {
            // Along chains a sweep keeps no lists, and so the lists of the bound could cost far more than the sweep
            // does.
            let keeps_lists = matches!(cone.stalks.walk, Walk::Lists { most_stored: None });
            let effort = if keeps_lists { usize::MAX } else { ORDINARY_GROWTH.get() * self.ordinary };
            let least = least_generators(cone, self.limit.min(NONE as usize), effort);
            self.least_generators.store(least, Ordering::Relaxed);
        }
        if self.has_given_up() {
            return Ok(());
        }
        self.check(stored)?;
        if has_grown {
            let least = self.least_generators.load(Ordering::Relaxed);
            let missing = least.saturating_sub(cone.labels.len()) as u64;
            let known = |error: Error| error.within(format!("the resolution has at least {least} generators"));
            budget::or_refuse(budget::check_memory(missing * BYTES_PER_GENERATOR).map_err(known));
        }
        Ok(())
    }

    pub(super) fn spend_on_forms(&self, terms: usize) -> Result<()> {
        // Threads would contend for the total. One term a step is no more than its rows take.
        if terms <= 1 {
            return Ok(());
        }
        let total = self.terms_of_forms.fetch_add(terms, Ordering::Relaxed) + terms;
        limits::check("the number of entries in the tensor product", total, limits::ENTRIES)
    }

    fn check(&self, stored: usize) -> Result<()> {
        let least = self.least_generators.load(Ordering::Relaxed);
        limits::check("the size of the resolution", stored.max(least), self.limit)?;
        // Cells are numbered in 32 bits.
        limits::check("the number of generators of the resolution", least, NONE as usize)
    }
}

/// `Σ |m(x)|`, or as much of it as passes `enough` or is found in `effort` steps.
///
/// It lists only the elements above `x` whose `m` is not zero. Each of them has a generator, so this
/// never costs more than the sweep's own lists.
fn least_generators<F: Field>(cone: &Cone<F>, enough: usize, mut effort: usize) -> usize {
    match cone.scope {
        Scope::Everywhere | Scope::Outside(_) => {}
        // The cone of a truncation is not exact, and its Euler characteristics are not known.
        Scope::From(_) => return 0,
    }
    let poset = cone.poset();
    let mut signed_count = budget::filled(0i64, poset.len());
    // For each element in the order of the visits, the elements above it whose `m` is not zero.
    let mut counted_above: Lists<ElementId, ElementId> = Lists::default();
    let mut seen = Marks::new(poset.len());
    let mut elements = Vec::new();
    let mut cells: Vec<Cell> = Vec::new();
    let mut least = 0;
    for x in poset.ids().rev() {
        for &cover in &poset.up()[x] {
            let above_cover = &counted_above[poset.opposite_id(cover)];
            budget::step(above_cover.len());
            seen.extend_new(above_cover, &mut elements);
        }
        seen.remove_all(&elements);
        if !cone.scope.skips(x) {
            cells.clear();
            cone.stalks.list_cells(x, &mut cells);
            budget::step(cells.len());
            let of_input: i64 = cells.iter().map(|&cell| if cone.degree(cell) % 2 == 0 { 1 } else { -1 }).sum();
            let of_generators: i64 = elements.iter().map(|y| signed_count[y.index()]).sum();
            signed_count[x.index()] = -of_input - of_generators;
        }
        least += signed_count[x.index()].unsigned_abs() as usize;
        effort = effort.saturating_sub(1 + elements.len() + cells.len());
        if least > enough || effort == 0 {
            break;
        }
        if poset.down()[x].is_empty() {
            elements.clear();
        } else if signed_count[x.index()] != 0 {
            elements.push(x);
        }
        counted_above.push(elements.drain(..));
    }
    least
}

#[cfg(test)]
mod tests {
    use super::super::Input;
    use super::super::layers::make_exact;
    use super::*;
    use crate::{Gf2, Poset, SimplicialComplex};

    fn generators(poset: &Poset, most_stored: Option<usize>, limit: usize) -> Result<Option<usize>> {
        let cone = make_exact(Cone::<Gf2>::new(Input::constant(poset)), most_stored, limit)?;
        Ok(cone.map(|cone| cone.labels.len()))
    }

    #[test]
    fn a_sweep_past_its_limit_is_refused() {
        let skeleton = SimplicialComplex::simplex_skeleton(20, 3).unwrap();
        let within = |limit| generators(&skeleton, None, limit);
        assert!(matches!(within(100_000), Err(Error::Limit { limit: 100_000, .. })));
        assert_eq!(within(10_000_000), Ok(Some(5985 + 1330 * 17 + 210 * 153 + 21 * 969)));
        assert_eq!(generators(&skeleton, Some(100_000), 10_000_000), Ok(None));
    }

    #[test]
    fn the_bound_is_exact_where_each_label_has_one_degree_and_lower_elsewhere() {
        let bound_and_count = |poset: &Poset| {
            let bound = least_generators(&Cone::<Gf2>::new(Input::constant(poset)), usize::MAX, usize::MAX);
            (bound, generators(poset, None, usize::MAX).unwrap().unwrap())
        };
        let (bound, count) = bound_and_count(&SimplicialComplex::simplex_skeleton(8, 3).unwrap());
        assert_eq!(bound, count);
        // The link of the apex has classes in degrees 1 and 2, which cancel in the bound.
        let (bound, count) = bound_and_count(&SimplicialComplex::projective_plane().cone("apex").unwrap());
        assert_eq!(bound + 2, count);
    }
}
