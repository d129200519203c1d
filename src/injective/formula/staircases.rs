//! The pullback along any map from a poset with two [axes](crate::poset::Axes), or from a locally closed set in one.
//!
//! `f^*[y]` is the field on the `x` with `f(x) ≤ y`, and that set is a staircase. It is resolved by its
//! *corners*, which are its maximal elements, and the *notches*, which are the meets of two neighbours:
//!
//! ```text
//!   ─────●            ● corner, in the degree n of the generator
//!        ○────●       ○ notch, in degree n + 1. Its row starts as (−1)ⁿ (the corner after it − the one before).
//!             │
//! ```
//!
//! Two corners with nothing below both have no notch, and no stalk needs one.
//!
//! `K` has these for each generator of `A`. The corners of one staircase that lie above `x` are consecutive.
//! So a combination of them whose coefficients add up to zero is the boundary of notches above `x`, in one way.
//!
//! That gives each row of `K`, and of a map from it. The row *starts* with corners. What its boundary then
//! lacks on corners adds up to zero on each staircase, and notches supply it. What is lacking after that is a
//! cycle of notches alone, and so is zero.

use std::ops::Range;
use std::sync::Arc;

use crate::field::sharing::{apply, convertible};
use crate::field::sign;
use crate::injective::{Generator, Grading, InjectiveComplex};
use crate::linalg::{Id, Lists, Points, Row, RowSum, is_below, positions};
use crate::poset::{ElementId, Meets};
use crate::{Degree, Field, Inclusion, Matrix, MonotoneMap, Poset, budget, limits};

/// The complex `K`. The corners of one staircase are consecutive generators.
#[apply(convertible)]
pub(super) struct Staircases<F> {
    /// The coordinates of each element, [from the top](crate::poset::Axes::points_from_the_top).
    points: Points,
    pub(super) grading: Grading,
    pub(super) labels: Vec<ElementId>,
    /// The corners of the staircase of each generator of `A`.
    corners: Vec<Range<usize>>,
    /// The [`Turn::owner`] of each generator.
    owners: Vec<Generator>,
    /// For a notch the corner before it, and for a corner the notch after it, or `NONE`.
    neighbours: Vec<Generator>,
    pub(super) d: Arc<Matrix<F>>,
}

/// A corner or a notch.
struct Turn {
    /// For a corner its generator of `A`, and for a notch `NONE`.
    owner: Generator,
    label: ElementId,
    degree: Degree,
}

/// A row in the making.
struct Draft<F> {
    row: RowSum<F>,
    /// The boundary that the row should have, less the boundary that it has.
    lacking: RowSum<F>,
    finished: Matrix<F>,
}

impl<F: Field> Staircases<F> {
    /// The staircases of `f^* A`, where `inclusion` takes the source of `f` to a poset with two axes. `None` if `K` is
    /// too large.
    pub(super) fn new(a: &InjectiveComplex<F>, f: &MonotoneMap, inclusion: &Inclusion) -> Option<Self> {
        let axes = inclusion.target().two_axes()?;
        let points = axes.points_from_the_top(inclusion.images().iter().copied());
        let fibres = Lists::fibres(f.target().len(), f.images());
        let corners_below = corners_of_preimages(f.target(), &fibres, &points, limits::ENTRIES)?;
        if 2 * a.label_ids().iter().map(|&y| corners_below[y].len()).sum::<usize>() > limits::GENERATORS {
            return None;
        }

        let listed = list_along_the_edges(a, &corners_below, inclusion, &axes.meets);
        let degrees: Vec<Degree> = listed.iter().map(|turn| turn.degree).collect();
        let (grading, order) = Grading::sort::<u32>(&degrees);
        let owners: Vec<Generator> = order.iter().map(|place| listed[place.index()].owner).collect();
        let labels: Vec<ElementId> = order.iter().map(|place| listed[place.index()].label).collect();

        let generators: Vec<Generator> = positions(&order, order.len());
        let mut corners = budget::filled(0..0, a.len());
        let mut neighbours = budget::filled(Generator::NONE, order.len());
        for (place, &generator) in generators.iter().enumerate() {
            if let Some(g) = owners[generator.index()].present() {
                let so_far = corners[g.index()].len();
                corners[g.index()] = generator.index() - so_far..generator.index() + 1;
            } else {
                let before = generators[place - 1];
                (neighbours[generator.index()], neighbours[before.index()]) = (before, generator);
            }
        }
        let mut staircases = Staircases { points, grading, labels, corners, owners, neighbours, d: Arc::default() };
        staircases.d = Arc::new(staircases.differential(a)?);
        Some(staircases)
    }

    /// The differential of `K`, or `None` if it has too many entries.
    fn differential(&self, a: &InjectiveComplex<F>) -> Option<Matrix<F>> {
        let stage = budget::Stage::start("resolving", self.labels.len());
        let (mut d, mut draft) = (Matrix::zero(0, self.labels.len()), Draft::new());
        for generator in 0..self.labels.len() {
            if let Some(g) = self.owners[generator].present() {
                self.start(self.labels[generator], a.d().row_of(g), &d, &mut draft);
            } else {
                let before = self.neighbours[generator];
                let koszul: F = sign(self.grading.degree(before.index()));
                draft.add(before, -koszul.clone(), &d);
                draft.add(Generator::at(before.index() + 1), koszul, &d);
            }
            self.finish(&mut draft, &mut d);
            if d.size() > limits::ENTRIES {
                return None;
            }
            stage.advance(1);
        }
        Some(d)
    }

    /// The chain map from the pullback to `K`.
    pub(super) fn augmentation(&self) -> Matrix<F> {
        Matrix::selection(&self.owners, self.corners.len())
    }

    /// A chain map from `K` that is `map` on the pullback. It goes to a complex with these labels.
    pub(super) fn extend(&self, labels: &[ElementId], d: &Matrix<F>, map: &Matrix<F>) -> Matrix<F> {
        let stage = budget::Stage::start("lifting a morphism", labels.len());
        let (mut rows, mut draft) = (Matrix::zero(0, self.labels.len()), Draft::new());
        for (j, &x) in labels.iter().enumerate() {
            draft.lacking.add_product(d.row(j), &rows);
            self.start(x, map.row(j).cast(), &self.d, &mut draft);
            self.finish(&mut draft, &mut rows);
            stage.advance(1);
        }
        rows
    }

    /// What a chain map between the two given complexes becomes.
    pub(super) fn map_to(&self, target: &Self, map: &Matrix<F>) -> Matrix<F> {
        self.extend(&target.labels, &target.d, &map.select_rows(&target.owners))
    }

    /// Adds a covector on the pullback at `x`, with a corner above `x` for each generator.
    fn start(&self, x: ElementId, covector: Row<'_, F, Generator>, d: &Matrix<F>, draft: &mut Draft<F>) {
        let first_coordinate = |x: &ElementId| self.points[x.index()][0];
        for (g, value) in covector.cloned() {
            let corners = self.corners[g.index()].clone();
            let high_enough =
                self.labels[corners.clone()].partition_point(|corner| first_coordinate(corner) <= first_coordinate(&x));
            let corner = corners.start + high_enough - 1;
            debug_assert!(is_below(&self.points[self.labels[corner].index()], &self.points[x.index()]));
            draft.add(Generator::at(corner), value, d);
        }
    }

    /// Adds the notches, and appends the row.
    fn finish(&self, draft: &mut Draft<F>, rows: &mut Matrix<F>) {
        draft.finished.clear();
        draft.lacking.finish(&mut draft.finished);
        let (mut previous, mut coefficient) = (0, F::zero());
        for (corner, value) in draft.finished.row(0).cloned() {
            if self.owners[corner.index()] == Generator::NONE {
                continue;
            }
            if !coefficient.is_zero() {
                budget::step(corner.index() - previous);
                let signed = coefficient.clone() * sign(self.grading.degree(previous));
                for &notch in &self.neighbours[previous..corner.index()] {
                    draft.row.push(notch, signed.clone());
                }
            }
            (previous, coefficient) = (corner.index(), coefficient - value);
        }
        draft.row.finish(rows);
    }
}

impl<F: Field> Draft<F> {
    fn new() -> Self {
        Draft { row: RowSum::default(), lacking: RowSum::default(), finished: Matrix::default() }
    }

    fn add(&mut self, generator: Generator, value: F, d: &Matrix<F>) {
        self.lacking.add(d.row_of(generator), &-value.clone());
        self.row.push(generator, value);
    }
}

/// Lists the staircase of each generator in turn, so that a notch comes just after the corner before it.
fn list_along_the_edges<F: Field>(
    a: &InjectiveComplex<F>,
    corners_below: &Lists<ElementId, ElementId>,
    inclusion: &Inclusion,
    meets: &Meets,
) -> Vec<Turn> {
    let inside = inclusion.preimages();
    let notch_between = |corner: ElementId, next: ElementId| {
        let meet = meets.of(inclusion.image(corner), inclusion.image(next)).present()?;
        inside[meet.index()].present()
    };
    let mut listed = Vec::new();
    for (g, degree) in Generator::range(0..a.len()).zip(a.grading().degrees()) {
        let corners = &corners_below[a.label(g)];
        for (place, &corner) in corners.iter().enumerate() {
            budget::push(&mut listed, Turn { owner: g, label: corner, degree });
            if let Some(notch) = corners.get(place + 1).and_then(|&next| notch_between(corner, next)) {
                budget::push(&mut listed, Turn { owner: Generator::NONE, label: notch, degree: degree + 1 });
            }
        }
    }
    listed
}

/// For each `y`, the maximal `x` in the fibres at or below `y`, in the order of their points. `None` if there
/// are more than `most` in all.
pub(super) fn corners_of_preimages(
    target: &Poset,
    fibres: &Lists<ElementId, ElementId>,
    points: &Points,
    most: usize,
) -> Option<Lists<ElementId, ElementId>> {
    let (mut corners, mut candidates) = (Lists::<ElementId, ElementId>::default(), Vec::new());
    for y in target.ids() {
        candidates.clear();
        candidates.extend_from_slice(&fibres[y]);
        for &lower in &target.down()[y] {
            candidates.extend_from_slice(&corners[lower]);
        }
        budget::sort_by_key(&mut candidates, |x| &points[x.index()]);
        candidates.dedup_by(|next, kept| points[next.index()][1] >= points[kept.index()][1]);
        corners.push_slice(&candidates);
        if corners.items().len() > most {
            return None;
        }
    }
    Some(corners)
}
