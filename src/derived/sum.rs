//! Direct sums with their maps.

use std::fmt;

use super::{Derived, Morphism};
use crate::error::check_index;
use crate::injective::{Generator, Sum};
use crate::poset::untagged_traits;
use crate::{Field, Matrix, Result, Space, Untagged};

/// A direct sum of objects, with its inclusions and projections.
pub struct DirectSum<F: Field, T = Untagged> {
    object: Derived<F, T>,
    summands: Vec<Derived<F, T>>,
    places: Vec<Vec<Generator>>,
}

impl<F: Field, T> DirectSum<F, T> {
    /// The sum of any number of objects on `space`.
    pub fn new(space: &impl Space<Tag = T>, summands: &[Derived<F, T>]) -> Result<Self> {
        let Sum { complex: sum, places } =
            Sum::checked(space.poset(), &summands.iter().map(Derived::complex).collect::<Vec<_>>())?;
        Ok(DirectSum { object: Derived::trusted(sum), summands: summands.to_vec(), places })
    }

    /// The sum.
    pub fn object(&self) -> &Derived<F, T> {
        &self.object
    }

    /// The inclusion of a summand, counted from 0.
    pub fn inclusion(&self, summand: usize) -> Result<Morphism<F, T>> {
        let matrix = self.selection(summand)?.transpose();
        Ok(Morphism::trusted(&self.summands[summand], &self.object, matrix))
    }

    /// The projection to a summand, counted from 0.
    pub fn projection(&self, summand: usize) -> Result<Morphism<F, T>> {
        let matrix = self.selection(summand)?;
        Ok(Morphism::trusted(&self.object, &self.summands[summand], matrix))
    }

    fn selection(&self, summand: usize) -> Result<Matrix<F>> {
        check_index("summand", summand, self.summands.len())?;
        Ok(Matrix::selection(&self.places[summand], self.object.len()))
    }
}

impl<F: Field, T> fmt::Display for DirectSum<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "direct sum of {}: ", crate::counted(self.summands.len(), "object"))?;
        self.object.fmt(f)
    }
}

untagged_traits!([F: Field, T] DirectSum<F, T> { object, summands, places });
