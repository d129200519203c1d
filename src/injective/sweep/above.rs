//! Finding the generators above an element.
//!
//! The generators strictly above `x` are the ones at or above one of its covers. So each element leaves a list for the
//! elements below, and the work follows these lists. It never walks all the elements above `x`, which on a long chain
//! would take quadratic time.
//!
//! Elements are visited from the highest number down, and everything here is stored in that order:
//!
//! ```text
//! element          9    8    7  |  6    5     the poset has ten
//! visit            0    1    2  |  3    4
//! batch                 0       |     1       one for each piece of a layer
//! place in batch   0    1    2  |  0    1     where its inherited list is
//! ```

use std::ops::Range;

use super::cell::Cell;
use super::cone::Cone;
use super::input::Terms;
use crate::linalg::{Id, Lists, Marks, Row, RowSum};
use crate::plan::thresholds::TINY_BATCH;
use crate::poset::ElementId;
use crate::{Field, Matrix, Poset};

/// The generators that are strictly above one element.
pub(super) struct Inherited<F> {
    /// The generators, ascending.
    pub(super) generators: Vec<Cell>,
    /// The input's part of the row of each generator, on this element's stalk. It is empty unless covectors are
    /// carried, or come from forms.
    pub(super) carried: Matrix<F>,
    /// Whether each generator stands for a cycle of which it is the last, and so has no row but the carried one.
    pub(super) are_cycles: bool,
    seen: Marks<Cell>,
    /// The generators that are labeled by a cover of the element.
    of_covers: Vec<Cell>,
    routes: Vec<Route>,
    sum: RowSum<F>,
}

/// A generator, and the cover through which its row is carried. Any cover would give the same.
struct Route {
    generator: Cell,
    cover: ElementId,
    /// The generator's place in what that cover inherited, unless it is labeled by the cover itself.
    inherited_as: Option<usize>,
}

/// What consecutive elements inherited, in the order of their visits.
pub(super) struct Batch<F> {
    generators: Lists<u32, Cell>,
    /// A row for each item of `generators`, where covectors are carried.
    carried: Matrix<F>,
}

/// The generators at or above each element that has been visited.
pub(super) struct Above<F> {
    batches: Vec<Batch<F>>,
    /// The number of visits before each batch.
    batch_starts: Vec<usize>,
    /// The visits in their order, which is down the numbers of the elements.
    visits: Vec<Visit>,
}

#[derive(Clone, Copy)]
struct Visit {
    batch: u32,
    /// Where the generators that this visit made end. They follow those of the visit before.
    own_end: Cell,
}

/// The generators that one element passes to the elements below it.
struct Legacy<'a, F> {
    own: Range<usize>,
    batch: &'a Batch<F>,
    /// Where in the batch the generators that the element inherited lie.
    inherited: Range<usize>,
}

#[inline]
fn visit_of(x: ElementId, poset: &Poset) -> usize {
    poset.len() - 1 - x.index()
}

fn element_of(visit: usize, poset: &Poset) -> ElementId {
    ElementId::at(poset.len() - 1 - visit)
}

impl<F> Default for Inherited<F> {
    fn default() -> Self {
        Inherited {
            generators: Vec::new(),
            carried: Matrix::default(),
            are_cycles: false,
            seen: Marks::default(),
            of_covers: Vec::new(),
            routes: Vec::new(),
            sum: RowSum::default(),
        }
    }
}

impl<F: Field> Inherited<F> {
    pub(super) fn of_cycles() -> Self {
        Inherited { are_cycles: true, ..Self::default() }
    }

    /// Finds the generators above `x`, all of whose covers have been visited.
    pub(super) fn gather(&mut self, x: ElementId, cone: &Cone<F>, above: &Above<F>) {
        self.generators.clear();
        self.seen.reserve(cone.len());
        match cone.stalks.terms() {
            None => self.gather_cells(x, cone, above),
            Some(terms) => self.gather_and_carry(x, cone, above, terms),
        }
    }

    #[inline]
    fn gather_cells(&mut self, x: ElementId, cone: &Cone<F>, above: &Above<F>) {
        // The covers are taken in the order of their visits, so that their own generators come out ascending.
        for &cover in cone.poset().up()[x].iter().rev() {
            let legacy = above.legacy(cover, cone);
            self.seen.extend_new(legacy.inherited_generators(), &mut self.generators);
            // Covers are incomparable, so no other cover lists this one's own generators.
            for generator in Cell::range(legacy.own) {
                self.of_covers.push(generator);
            }
        }
        self.seen.remove_all(&self.generators);
        self.generators.sort_unstable();
        let interleaves = self.of_covers.first().is_some_and(|first| self.generators.last() > Some(first));
        self.generators.append(&mut self.of_covers);
        if interleaves {
            self.generators.sort_unstable();
        }
    }

    fn gather_and_carry(&mut self, x: ElementId, cone: &Cone<F>, above: &Above<F>, terms: &Terms<F>) {
        for &cover in cone.poset().up()[x].iter().rev() {
            let legacy = above.legacy(cover, cone);
            for (place, &generator) in legacy.inherited_generators().iter().enumerate() {
                if self.seen.insert(generator) {
                    self.routes.push(Route { generator, cover, inherited_as: Some(place) });
                }
            }
            for generator in Cell::range(legacy.own) {
                self.routes.push(Route { generator, cover, inherited_as: None });
            }
        }
        self.routes.sort_unstable_by_key(|route| route.generator);
        self.carried.clear();
        for route in self.routes.drain(..) {
            let at_cover = match route.inherited_as {
                Some(place) => above.legacy(route.cover, cone).carried_row(place),
                None => cone.input_part(route.generator),
            };
            terms.carry(x, route.cover, at_cover, &mut self.sum);
            self.sum.finish(&mut self.carried);
            self.generators.push(route.generator);
        }
        self.seen.remove_all(&self.generators);
    }

    /// The carried covector of a cell, if it is one of these generators.
    #[inline]
    pub(super) fn carried_row(&self, cell: Cell) -> Option<Row<'_, F, Cell>> {
        self.generators.binary_search(&cell).ok().map(|place| self.carried.row(place).cast())
    }
}

impl<F: Field> Batch<F> {
    pub(super) fn new() -> Self {
        Batch { generators: Lists::default(), carried: Matrix::default() }
    }

    /// Records the next visit. Nothing is kept for an element that has none below it.
    pub(super) fn push(&mut self, x: ElementId, cone: &Cone<F>, inherited: &Inherited<F>) {
        if cone.poset().down()[x].is_empty() {
            return self.generators.push([]);
        }
        self.generators.push_slice(&inherited.generators);
        if cone.stalks.terms().is_some() {
            self.carried.extend(&inherited.carried);
        }
    }

    /// The number of entries that the batch stores.
    pub(super) fn size(&self) -> usize {
        self.generators.items().len() + self.carried.size()
    }
}

impl<F: Field> Above<F> {
    pub(super) fn new(elements: usize) -> Self {
        Above { batches: Vec::new(), batch_starts: Vec::new(), visits: Vec::with_capacity(elements) }
    }

    /// Records the next visits, once the generators that they made are the last in the cone.
    pub(super) fn append(&mut self, batch: Batch<F>, cone: &Cone<F>) {
        let visits = self.visits.len()..self.visits.len() + batch.generators.len();
        match self.batches.last_mut() {
            // A deep poset has many tiny batches, and allocations for each would outweigh them.
            Some(last) if visits.len() + batch.size() < TINY_BATCH.get() => {
                last.generators.append(&batch.generators);
                last.carried.append(batch.carried);
            }
            _ => {
                self.batches.push(batch);
                self.batch_starts.push(visits.start);
            }
        }
        let mut own_end = self.visits.last().map_or(cone.first_generator, |visit| visit.own_end);
        for visit in visits {
            let x = element_of(visit, cone.poset());
            while own_end.index() < cone.len() && cone.label(own_end) == Some(x) {
                own_end = Cell::at(own_end.index() + 1);
            }
            self.visits.push(Visit { batch: u32::at(self.batches.len() - 1), own_end });
        }
    }

    #[inline(always)]
    fn legacy(&self, x: ElementId, cone: &Cone<F>) -> Legacy<'_, F> {
        let visit = visit_of(x, cone.poset());
        let Visit { batch, own_end } = self.visits[visit];
        let own_start = visit.checked_sub(1).map_or(cone.first_generator, |before| self.visits[before].own_end);
        let place_in_batch = u32::at(visit - self.batch_starts[batch.index()]);
        let batch = &self.batches[batch.index()];
        Legacy { own: own_start.index()..own_end.index(), batch, inherited: batch.generators.range(place_in_batch) }
    }
}

impl<'a, F: Field> Legacy<'a, F> {
    #[inline]
    fn inherited_generators(&self) -> &'a [Cell] {
        &self.batch.generators.items()[self.inherited.clone()]
    }

    #[inline]
    fn carried_row(&self, place: usize) -> Row<'a, F, Cell> {
        self.batch.carried.row(self.inherited.start + place).cast()
    }
}
