//! Locally constant sheaves from matrices, and back.

use super::word::Homomorphism;
use super::{FundamentalGroup, Presentation};
use crate::error::check_shape;
use crate::field::sharing::{apply, shared};
use crate::poset::ElementId;
use crate::{Error, Field, Matrix, Result, Sheaf, limits};

impl<F: Field> Sheaf<F> {
    /// Whether it is a local system: every restriction is invertible.
    pub fn is_locally_constant(&self) -> bool {
        self.singular_cover().is_none()
    }

    fn singular_cover(&self) -> Option<(ElementId, ElementId)> {
        self.poset().up().pairs().find(|&(x, y)| !self.on_cover(x, y).is_invertible())
    }
}

impl FundamentalGroup {
    /// The local system of this rank whose monodromy along each generator is its matrix. The matrices
    /// must be invertible and satisfy the relations.
    #[apply(shared)]
    pub fn local_system<F: Field>(&self, rank: usize, matrices: &[Matrix<F>]) -> Result<Sheaf<F>> {
        self.presentation.local_system(rank, matrices)
    }

    /// The matrix by which each generator acts on the stalk at the base point. The sheaf must be locally constant.
    #[apply(shared)]
    pub fn monodromy<F: Field>(&self, sheaf: &Sheaf<F>) -> Result<Vec<Matrix<F>>> {
        let poset = self.poset();
        poset.check_same(sheaf.poset(), "the sheaf and the fundamental group")?;
        if let Some((x, y)) = sheaf.singular_cover() {
            return Err(Error::invalid(format!(
                "the sheaf is not locally constant: the restriction from `{}` to `{}` is not invertible",
                poset.name(x),
                poset.name(y)
            )));
        }
        let mut matrices = Vec::new();
        for path in self.generators() {
            let mut transport = Matrix::identity(sheaf.stalk(self.base).len());
            for step in path.windows(2) {
                let (from, to) = (step[0].id, step[1].id);
                let carry = if from < to {
                    sheaf.on_cover(from, to)
                } else {
                    sheaf.on_cover(to, from).inverse().expect("the sheaf is locally constant")
                };
                transport = carry.times(&transport);
            }
            matrices.push(transport);
        }
        Ok(matrices)
    }
}

impl Presentation {
    /// Every stalk has the basis that the forest carries to it, so a restriction is the matrix of the loop through it.
    #[apply(shared)]
    pub(crate) fn local_system<F: Field>(&self, rank: usize, matrices: &[Matrix<F>]) -> Result<Sheaf<F>> {
        limits::check("the rank of a local system", rank, limits::STALK_DIMENSION)?;
        self.check_count("matrix", matrices.len())?;
        let mut images = Vec::new();
        for (i, matrix) in matrices.iter().enumerate() {
            check_shape(|| format!("the matrix of g{i}"), (rank, rank), matrix.shape())?;
            let singular = || Error::NotInvertible { what: "the matrix" }.within(format!("the generator g{i}"));
            images.push([matrix.clone(), matrix.inverse().ok_or_else(singular)?]);
        }
        let restriction =
            self.on_covers(Homomorphism { one: Matrix::identity(rank), product: Matrix::times, images })?;
        Sheaf::from_fn(&self.poset, |_| rank, |x, y| restriction(x.id, y.id))
    }
}
