//! What the sweep does beside its steps when the input is a [tensor product](crate::injective::tensor).

use super::above::Inherited;
use super::cell::Cell;
use super::cone::{Cone, NewGenerators};
use super::input::{Augmentation, Classes};
use crate::injective::Forms;
use crate::injective::contraction::Stalk;
use crate::injective::forms::FormSum;
use crate::linalg::{Id, RowSum};
use crate::poset::ElementId;
use crate::{Field, Matrix};

/// Scratch space for one thread.
pub(super) struct Augmenter<F> {
    stalk: Stalk<F>,
    row: RowSum<F>,
    form: FormSum<F>,
    boundaries: Forms<F>,
}

impl<F> Default for Augmenter<F> {
    fn default() -> Self {
        Augmenter {
            stalk: Stalk::default(),
            row: RowSum::default(),
            form: FormSum::default(),
            boundaries: Forms::default(),
        }
    }
}

impl<F: Field> Augmenter<F> {
    /// Before the step at `x`: each generator above it gets `Pε` as its carried row.
    pub(super) fn project(&mut self, x: ElementId, classes: &Classes<F>, cone: &Cone<F>, inherited: &mut Inherited<F>) {
        self.stalk.move_to(&classes.factors, x);
        inherited.carried.clear();
        for &generator in &inherited.generators {
            if cone.degree(generator) - 1 <= classes.highest_degree {
                self.stalk.project(
                    &classes.factors,
                    cone.form(generator),
                    &F::one(),
                    classes.starts[x.index()],
                    &mut self.row,
                );
            }
            self.row.finish(&mut inherited.carried);
        }
    }

    /// As [`Self::project`], for cycles of generators.
    pub(super) fn project_cycles<'a>(
        &mut self,
        x: ElementId,
        classes: &Classes<F>,
        cone: &Cone<F>,
        cycles: impl Iterator<Item = &'a [(Cell, F)]>,
        carried: &mut Matrix<F>,
    ) {
        self.stalk.move_to(&classes.factors, x);
        for cycle in cycles {
            for (generator, scalar) in cycle {
                self.stalk.project(
                    &classes.factors,
                    cone.form(*generator),
                    scalar,
                    classes.starts[x.index()],
                    &mut self.row,
                );
            }
            self.row.finish(carried);
        }
    }

    /// After the step at `x`: each new generator gets its form.
    pub(super) fn augment(&mut self, x: ElementId, classes: &Classes<F>, cone: &Cone<F>, new: &mut NewGenerators<F>) {
        let has_elements_below = !cone.poset().down()[x].is_empty();
        self.boundaries.clear();
        for (i, generator) in (new.forms.rows()..new.rows.rows()).enumerate() {
            let can_matter = has_elements_below && new.degrees[generator] - 1 <= classes.highest_degree;
            if can_matter || classes.wanted == Augmentation::Whole {
                let row = new.rows.row(generator).cast::<Cell>();
                for (cell, value) in row.before(cone.first_generator).iter() {
                    self.stalk.add_class(&classes.factors, i, cell.index() - classes.starts[x.index()], value);
                }
                // The row has `−s·∂r`.
                for (cell, value) in row.starting_at(cone.first_generator).cloned() {
                    self.form.add(cone.form(cell), &-(value * cone.sign.clone()));
                }
            }
            self.form.finish(&mut self.boundaries);
        }
        self.stalk.contract(&classes.factors, &self.boundaries, &mut new.forms);
    }
}
