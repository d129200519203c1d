//! Auslander–Reiten triangles.

use crate::field::sharing::{apply, shared};
use crate::{Derived, Error, Field, Matrix, Morphism, Result, Triangle, hom};

impl<F: Field, T> Derived<F, T> {
    /// The Auslander–Reiten triangle `τA → E → A → SA` of an indecomposable object. Every morphism to `A`
    /// that is not a split epimorphism factors through `E`.
    #[apply(shared)]
    pub fn almost_split_triangle(&self) -> Result<Triangle<F, T>> {
        self.check_indecomposable()?;
        self.triangle_of_indecomposable()
    }

    pub(super) fn check_indecomposable(&self) -> Result<()> {
        let decomposition = self.decompose()?;
        if decomposition.summands().len() != 1 {
            return Err(Error::NotIndecomposable { summands: decomposition.summands().len() });
        }
        decomposition.check_complete()
    }

    pub(super) fn triangle_of_indecomposable(&self) -> Result<Triangle<F, T>> {
        Ok(self.socle_of_serre_maps()?.cone().rotate_back().rotate_back())
    }

    /// A morphism `A → SA` that is not zero, and that the radical of `End A` kills.
    fn socle_of_serre_maps(&self) -> Result<Morphism<F, T>> {
        let space = hom(self, &self.serre(1)?)?;
        if space.dimension() == 1 {
            return Ok(space[0].clone());
        }
        let mut conditions = Vec::new();
        for (_, radical) in self.endomorphism_algebra()?.radical()? {
            conditions.push(space.columns(&space.iter().map(|f| radical.then(f)).collect::<Result<Vec<_>>>()?)?);
        }
        let socle = Matrix::stack(space.dimension(), conditions).kernel().transpose();
        space.morphism(&socle.to_rows()[0])
    }
}
