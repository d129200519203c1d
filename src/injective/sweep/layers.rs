//! The order of the steps.
//!
//! A *layer* is a run of elements, none of which is above another. Their steps read only what
//! higher layers made, so a layer is cut into *pieces* for the threads. The pieces are joined in
//! order, and so the generators are numbered as one thread would number them.

use std::ops::Range;

use super::above::{Above, Batch, Inherited};
use super::cone::{Cone, NewGenerators};
use super::product::Augmenter;
use super::size::Allowance;
use super::step::Step;
use crate::budget::{self, Stage};
use crate::linalg::Id;
use crate::parallel::{self, Pool};
use crate::poset::ElementId;
use crate::{Field, Result};

/// What the steps at some elements of one layer give.
struct Piece<F> {
    inherited: Batch<F>,
    new: NewGenerators<F>,
    cells_met: usize,
}

struct Scratch<F> {
    inherited: Inherited<F>,
    step: Step<F>,
    augmenter: Augmenter<F>,
}

impl<F> Default for Scratch<F> {
    fn default() -> Self {
        Scratch { inherited: Inherited::default(), step: Step::default(), augmenter: Augmenter::default() }
    }
}

/// Visits every element, with a list of the generators above it. It gives up, with `None`, once it has stored more
/// than `most_stored` entries. It is refused once it has stored more than `limit`, or is sure to.
pub(super) fn make_exact<F: Field>(
    mut cone: Cone<F>,
    most_stored: Option<usize>,
    limit: usize,
) -> Result<Option<Cone<F>>> {
    let poset = cone.poset().clone();
    let stage = Stage::start("resolving", poset.len());
    let allowance = Allowance::new(&cone, limit).giving_up_after(most_stored);
    let scratch = Pool::default();
    let mut above = Above::new(poset.len());
    // The layer before is the best guess at what a step will cost.
    let mut cells_per_element = 1 + cone.len() / poset.len().max(1);
    for layer in poset.layers() {
        let covers = poset.up().span(layer.clone()).len();
        // The number of elements in a piece.
        let grain = parallel::grain(layer.len(), (4 * layer.len() + covers) * cells_per_element);
        let pieces = parallel::pieces(0..layer.len(), grain, |from_the_top| {
            let elements = layer.end - from_the_top.end..layer.end - from_the_top.start;
            scratch.with(|scratch| visit(elements, &cone, &above, &allowance, &stage, scratch))
        });
        if allowance.has_given_up() {
            return Ok(None);
        }
        let pieces = pieces.into_iter().collect::<Result<Vec<_>>>()?;
        cells_per_element = 1 + pieces.iter().map(|piece| piece.cells_met).sum::<usize>() / layer.len();

        let generators = pieces.iter().map(|piece| piece.new.rows.rows()).sum();
        let entries = pieces.iter().map(|piece| piece.new.rows.len()).sum();
        cone.reserve(generators, entries);
        for piece in pieces {
            cone.append(piece.new);
            above.append(piece.inherited, &cone);
        }
    }
    Ok(Some(cone))
}

/// Takes the step at each of the elements, from the highest number down.
fn visit<F: Field>(
    elements: Range<usize>,
    cone: &Cone<F>,
    above: &Above<F>,
    allowance: &Allowance,
    stage: &Stage,
    scratch: &mut Scratch<F>,
) -> Result<Piece<F>> {
    let mut piece = Piece { inherited: Batch::new(), new: cone.no_generators(), cells_met: 0 };
    // The entries that have been reported so far. Threads would contend for the totals if they reported each step.
    let mut counted = 0;
    let mut unreported_end = elements.end;
    for x in ElementId::range(elements.clone()).rev() {
        scratch.inherited.gather(x, cone, above);
        if let Some(classes) = cone.stalks.classes() {
            scratch.augmenter.project(x, classes, cone, &mut scratch.inherited);
        }
        if !cone.scope.skips(x) {
            let cells = scratch.step.make_exact(x, cone, &scratch.inherited, &mut piece.new);
            piece.cells_met += cells;
            budget::step(cells);
        }
        if let Some(classes) = cone.stalks.classes() {
            let before = piece.new.forms.size();
            scratch.augmenter.augment(x, classes, cone, &mut piece.new);
            allowance.spend_on_forms(piece.new.forms.size() - before)?;
        }
        piece.inherited.push(x, cone, &scratch.inherited);

        let stored = piece.inherited.size() + piece.new.rows.size();
        if stored - counted > Allowance::BATCH || x.index() == elements.start {
            allowance.spend(stored - counted, cone)?;
            if allowance.has_given_up() {
                break;
            }
            counted = stored;
            stage.advance(unreported_end - x.index());
            unreported_end = x.index();
        }
    }
    Ok(piece)
}
