//! The ways into D^b, each with the maps that prove it: resolving and peeling.

use std::fmt;

use super::{Derived, Morphism};
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::{Equivalence, Input, Resolved};
use crate::{
    ChainMap, Degree, Element, Field, GradedDimension, GradedMap, Homotopy, InjectiveComplex, LabeledMatrix, Matrix,
    MonotoneMap, Result, Sheaf, SheafComplex, SheafComplexMap, SheafMap, budget,
};

impl<F: Field> Resolved<F> {
    pub(crate) fn into_object<T>(self) -> Derived<F, T> {
        Derived::trusted(self.complex)
    }

    /// The morphism that a chain map from the input to a minimal complex becomes.
    pub(crate) fn lift<T>(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Morphism<F, T> {
        Morphism::trusted(&self.complex, target, self.lift_matrix(target, map))
    }

    /// The morphism that a chain map between the two inputs becomes.
    pub(crate) fn map_to<T>(&self, target: &Self, map: &Matrix<F>) -> Morphism<F, T> {
        Morphism::trusted(&self.complex, &target.complex, self.matrix_to(target, map))
    }
}

/// The minimal injective resolution of a sheaf or complex of sheaves, with its quasi-isomorphism.
pub struct Resolution<F: Field> {
    source: SheafComplex<F>,
    resolved: Resolved<F>,
}

impl<F: Field> Resolution<F> {
    /// The resolution, as an object of D^b.
    pub fn object(&self) -> Derived<F> {
        Derived::trusted(self.resolved.complex.clone())
    }

    /// The quasi-isomorphism from the input to the resolution [as sheaves](InjectiveComplex::to_sheaves).
    pub fn augmentation(&self) -> SheafComplexMap<F> {
        self.resolved.augmentation_of_sheaves(&self.source)
    }
}

impl<F: Field> fmt::Debug for Resolution<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Resolution").field("source", &self.source).field("object", &self.object()).finish()
    }
}

impl<F: Field> SheafComplex<F> {
    /// The minimal injective resolution: this complex as an object of D^b.
    pub fn resolve(&self) -> Derived<F> {
        budget::or_refuse(Resolved::new(Input::sheaves(self))).into_object()
    }

    /// [`resolve`](Self::resolve), but refused past the [limit](crate::limits::ENTRIES) on the size
    /// of a resolution, where that is bounded only by a [budget](crate::budget).
    #[apply(shared)]
    pub fn checked_resolve(&self) -> Result<Derived<F>> {
        Ok(Resolved::checked(Input::sheaves(self))?.into_object())
    }

    /// [`resolve`](Self::resolve), with the quasi-isomorphism.
    pub fn resolution(&self) -> Resolution<F> {
        Resolution { source: self.clone(), resolved: budget::or_refuse(Resolved::new(Input::sheaves(self))) }
    }
}

impl<F: Field> Sheaf<F> {
    /// The minimal injective resolution: this sheaf as an object of D^b.
    pub fn resolve(&self) -> Derived<F> {
        budget::or_refuse(self.try_resolve())
    }

    #[apply(shared)]
    pub(crate) fn try_resolve(&self) -> Result<Derived<F>> {
        Ok(Resolved::new(Input::sheaves(&self.clone().into()))?.into_object())
    }

    /// [`resolve`](Self::resolve), with the quasi-isomorphism.
    pub fn resolution(&self) -> Resolution<F> {
        SheafComplex::from(self.clone()).resolution()
    }

    /// The minimal projective resolution, in degrees up to 0.
    pub fn projective_resolution(&self) -> ProjectiveResolution<F> {
        self.resolve().projective_resolution()
    }
}

impl<F: Field> SheafComplexMap<F> {
    /// This map as a morphism between the [resolutions](SheafComplex::resolve) of its source and target.
    pub fn resolve(&self) -> Morphism<F> {
        budget::or_refuse(self.try_resolve())
    }

    #[apply(shared)]
    fn try_resolve(&self) -> Result<Morphism<F>> {
        let (source, target) = (self.source(), self.target());
        let mut degrees: Vec<Degree> = source.terms().chain(target.terms()).map(|(degree, _)| degree).collect();
        degrees.sort_unstable();
        degrees.dedup();
        let matrix = Matrix::diagonal(degrees.into_iter().map(|degree| self.component(degree).matrix().clone()));
        Ok(Resolved::new(Input::sheaves(source))?.map_to(&Resolved::new(Input::sheaves(target))?, &matrix))
    }
}

impl<F: Field> SheafMap<F> {
    /// This map as a morphism between the [resolutions](Sheaf::resolve) of its source and target.
    pub fn resolve(&self) -> Morphism<F> {
        budget::or_refuse(self.try_resolve())
    }

    #[apply(shared)]
    pub(crate) fn try_resolve(&self) -> Result<Morphism<F>> {
        SheafComplexMap::from(self.clone()).try_resolve()
    }
}

/// A minimal complex of projectives with a quasi-isomorphism to an object. The projective at `x` is
/// `k` on `St x`, and maps between projectives are labeled matrices under the usual rule.
#[derive(Clone, Debug)]
#[apply(convertible)]
pub struct ProjectiveResolution<F: Field> {
    pub(crate) matrices: InjectiveComplex<F>,
    object: InjectiveComplex<F>,
    /// For each generator of the projectives, a vector of the object at its label.
    pub(crate) augmentation: Matrix<F>,
}

impl<F: Field, T> Derived<F, T> {
    /// The minimal projective resolution: the transpose of the injective resolution of the linear
    /// dual, on the opposite poset.
    pub fn projective_resolution(&self) -> ProjectiveResolution<F> {
        budget::or_refuse(self.try_projective_resolution())
    }

    #[apply(shared)]
    pub(crate) fn try_projective_resolution(&self) -> Result<ProjectiveResolution<F>> {
        let opposite = self.poset().opposite();
        let dual = Resolved::projectives(&self.transposed(&opposite), MonotoneMap::identity(&opposite), usize::MAX)?;
        Ok(ProjectiveResolution {
            matrices: dual.complex.transposed(self.poset()),
            object: self.complex().clone(),
            augmentation: dual.augmentation().antitranspose(),
        })
    }
}

impl<F: Field> ProjectiveResolution<F> {
    /// The number of indecomposable projective summands in each degree.
    pub fn generators(&self) -> GradedDimension {
        self.matrices.generators()
    }

    /// The element of each indecomposable projective summand in a degree.
    pub fn labels(&self, degree: Degree) -> Vec<Element> {
        self.matrices.labels(degree)
    }

    /// The differential that leaves a degree.
    pub fn differential(&self, degree: Degree) -> LabeledMatrix<F> {
        self.matrices.differential(degree)
    }

    /// The complex by its stalks.
    pub fn to_sheaves(&self) -> SheafComplex<F> {
        self.matrices.to_projective_sheaves()
    }

    /// The quasi-isomorphism to the object [as sheaves](InjectiveComplex::to_sheaves).
    pub fn augmentation(&self) -> SheafComplexMap<F> {
        self.matrices.projective_map(&self.object, &self.augmentation)
    }
}

/// A complex of injectives, its minimal complex, and the homotopy equivalence between them. The
/// inclusion followed by the projection is the identity.
pub struct Peeling<F: Field> {
    original: InjectiveComplex<F>,
    pub(crate) minimal: InjectiveComplex<F>,
    pub(crate) equivalence: Equivalence<F>,
}

impl<F: Field> InjectiveComplex<F> {
    /// The minimal complex: this one as an object of D^b.
    pub fn peel(&self) -> Derived<F> {
        Derived::trusted(self.minimal())
    }

    /// [`peel`](Self::peel), with the homotopy equivalence.
    pub fn peeling(&self) -> Peeling<F> {
        let (minimal, equivalence) = self.minimal_with_maps();
        Peeling { original: self.clone(), minimal, equivalence }
    }
}

impl<F: Field> ChainMap<F> {
    /// This map as a morphism between the [minimal complexes](InjectiveComplex::peel) of its source and target.
    pub fn peel(&self) -> Morphism<F> {
        self.source().peeling().map_to(&self.target().peeling(), self.matrix())
    }
}

impl<F: Field> Peeling<F> {
    /// The minimal complex.
    pub fn object(&self) -> Derived<F> {
        Derived::trusted(self.minimal.clone())
    }

    /// From the minimal complex to the original.
    pub fn inclusion(&self) -> ChainMap<F> {
        ChainMap::trusted(&self.minimal, &self.original, self.equivalence.inclusion())
    }

    /// From the original to the minimal complex.
    pub fn projection(&self) -> ChainMap<F> {
        ChainMap::trusted(
            &self.original,
            &self.minimal,
            self.equivalence.project(Matrix::identity(self.original.len())),
        )
    }

    /// From the identity of the original to the projection followed by the inclusion.
    pub fn homotopy(&self) -> Homotopy<F> {
        let (original, identity) = (&self.original, Matrix::identity(self.original.len()));
        let end =
            ChainMap::trusted(original, original, self.equivalence.include(self.equivalence.project(identity.clone())));
        Homotopy {
            start: ChainMap::identity(original),
            end,
            map: GradedMap::trusted(original, original, -1, self.equivalence.homotopy(identity)),
        }
    }

    /// The morphism that a chain map between the two originals becomes.
    pub(crate) fn map_to<T>(&self, target: &Self, map: &Matrix<F>) -> Morphism<F, T> {
        target.receive(&self.minimal, map.times(&self.equivalence.inclusion()))
    }

    /// The morphism that a chain map from a minimal complex to the original becomes.
    pub(crate) fn receive<T>(&self, source: &InjectiveComplex<F>, map: Matrix<F>) -> Morphism<F, T> {
        Morphism::trusted(source, &self.minimal, self.equivalence.project(map))
    }

    /// The morphism that a chain map from the original to a minimal complex becomes.
    pub(crate) fn send<T>(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Morphism<F, T> {
        Morphism::trusted(&self.minimal, target, map.times(&self.equivalence.inclusion()))
    }
}

impl<F: Field> fmt::Debug for Peeling<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Peeling").field("original", &self.original).field("minimal", &self.minimal).finish()
    }
}
