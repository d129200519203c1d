//! Decomposition into indecomposable modules.
//!
//! The summands of a minimal presentation, as a complex of two terms, are the presentations of the
//! summands. Its transpose is a minimal complex of injectives on the opposite of its grades, so that is
//! the decomposition of an object. It asks only whether two grades are in order, and needs no covers.

use std::fmt;
use std::sync::Arc;

use super::Module;
use super::module::{Cycles, resolution};
use crate::field::sharing::{apply, convertible, shared};
use crate::linalg::{GradedRows, Id, Points};
use crate::poset::ElementId;
use crate::{Derived, Field, InjectiveComplex, Matrix, Morphism, Poset, Result, Summand};

/// One summand of a [`Module`].
#[derive(Clone)]
#[apply(convertible)]
pub struct ModuleSummand<F: Field> {
    module: Module<F>,
    dual: Arc<Summand<F>>,
}

impl<F: Field> ModuleSummand<F> {
    /// The summand. Its [cycles](Module::cycles) are in the cells of the complex that the whole came from.
    pub fn module(&self) -> &Module<F> {
        &self.module
    }

    /// From the summand to the whole: a column for each of its generators, over those of the whole.
    pub fn inclusion(&self) -> Matrix<F> {
        on_generators(&self.dual.projection()).transpose()
    }

    /// From the whole to the summand. The projections undo the inclusions and kill the other summands,
    /// and the idempotents sum to the identity, all even as matrices.
    pub fn projection(&self) -> Matrix<F> {
        on_generators(&self.dual.inclusion()).transpose()
    }

    /// `false` means undecided, as for a [summand of an object](Summand::is_proved_indecomposable).
    /// Over the built-in finite fields it is always `true`.
    pub fn is_proved_indecomposable(&self) -> bool {
        self.dual.is_proved_indecomposable()
    }
}

/// The part in degree 0 of a morphism between duals.
pub(super) fn on_generators<F: Field>(dual: &Morphism<F>) -> Matrix<F> {
    dual.matrix().block(dual.target().grading().range(0), dual.source().grading().range(0))
}

impl<F: Field> Module<F> {
    /// The indecomposable summands, with repeats.
    ///
    /// ```
    /// use posheaf::prelude::*;
    /// // Two generators become equal. If one is below the other, their difference splits off.
    /// let merging = |second: [i32; 2]| Module::<Gf3>::from_presentation([[0, 1], second], [[2, 2]], [[1], [-1]]);
    /// assert_eq!(merging([1, 0])?.decompose()?.len(), 1);
    /// assert_eq!(merging([1, 1])?.decompose()?.len(), 2);
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    #[apply(shared)]
    pub fn decompose(&self) -> Result<Vec<ModuleSummand<F>>> {
        let presentation = self.presentation();
        let (grades, places) = presentation.births.points.distinct();
        let numbers = Poset::chain(grades.len())?;
        let descending = grades.select(u32::range(0..grades.len()).rev());
        let grade = |label: ElementId| &descending[label.index()];
        let labels: Vec<ElementId> =
            places.iter().map(|&place| numbers.opposite_id(ElementId::from_raw(place))).collect();
        let dual = Derived::<F>::trusted(InjectiveComplex::trusted(
            &numbers,
            labels,
            presentation.grading,
            presentation.boundaries,
        ));
        let decomposition = dual.decompose_under(Some(&|x, y| self.order.leq(grade(y), grade(x))))?;

        let mut summands = Vec::new();
        for dual in decomposition.summands() {
            let object = dual.object();
            let [generators, relations] = [0, 1].map(|degree| {
                let mut points = Points::new(self.order.width());
                object.label_ids()[object.grading().range(degree)].iter().for_each(|&label| points.push(grade(label)));
                points
            });
            let rows = object.d().block(object.grading().range(1), object.grading().range(0));
            let terms = resolution(&self.order, generators, GradedRows { rows, grades: relations });
            let (dual, whole) = (Arc::new(dual.clone()), self.cycles.clone());
            let in_whole = dual.clone();
            let find = move || on_generators(&in_whole.projection()).times(whole.rows());
            let cycles = Cycles::new(self.cycles.degree, self.cycles.names.clone(), find);
            summands.push(ModuleSummand { module: Module { order: self.order.clone(), terms, cycles }, dual });
        }
        Ok(summands)
    }
}

impl<F: Field> fmt::Display for ModuleSummand<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_proved_indecomposable() { "indecomposable " } else { "undecided " })?;
        self.module.fmt(f)
    }
}

crate::debug_as_display!([F: Field] ModuleSummand<F>);
