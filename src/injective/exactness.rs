//! Testing many small parts of one complex for exactness.

use super::{Generator, InjectiveComplex};
use crate::linalg::{Echelon, Numbering, Wanted};
use crate::plan::{self, ExactnessRoute};
use crate::{Field, Matrix};

/// Scratch space for one thread.
pub(crate) struct Exactness<F> {
    generators: Numbering<Generator>,
    d: Matrix<F>,
    echelon: Echelon<F>,
}

impl<F> Default for Exactness<F> {
    fn default() -> Self {
        Exactness { generators: Numbering::default(), d: Matrix::default(), echelon: Echelon::default() }
    }
}

impl<F: Field> Exactness<F> {
    /// Whether the [part](InjectiveComplex::part) on some ascending generators has no hypercohomology.
    pub(crate) fn of_part(&mut self, complex: &InjectiveComplex<F>, generators: &[Generator]) -> bool {
        if !generators.len().is_multiple_of(2) {
            return false;
        }
        match plan::exactness(generators.len()) {
            ExactnessRoute::Peel => complex.part(generators).hypercohomology().is_zero(),
            ExactnessRoute::Elimination => self.has_half_rank(complex, generators),
        }
    }

    fn has_half_rank(&mut self, complex: &InjectiveComplex<F>, generators: &[Generator]) -> bool {
        self.generators.set(complex.len(), generators.iter().copied());
        self.d.clear();
        self.d.set_columns(generators.len());
        for &generator in generators {
            let row = complex.d().row_of(generator).iter();
            self.d.push_row(row.filter_map(|(column, value)| Some((self.generators.place(column)?, value.clone()))));
        }
        let half = generators.len() / 2;
        self.echelon.reduce_all(&self.d, Wanted::Rank { at_most: half });
        self.echelon.pivots().len() == half
    }
}
