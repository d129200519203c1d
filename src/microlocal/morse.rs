//! The Morse theory of an object along a monotone map.

use std::fmt;

use super::Kind;
use super::support::Model;
use crate::field::sharing::{apply, convertible, shared};
use crate::linalg::indices;
use crate::poset::ElementId;
use crate::{
    Degree, Derived, Element, ElementName, Field, GradedDimension, InjectiveComplex, Matrix, MonotoneMap, Result,
};

/// The three families of sets whose cohomology the Morse theorem is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Filtration {
    /// `H(Ri^! A)` on `{f ≤ t}`. Its maps go up with `t`, and it changes at `!`-critical elements.
    SublevelShriek,
    /// `H(Ri^* A)` on `{f ≤ t}`. Its maps go down, and it changes at `*`-critical elements.
    SublevelStar,
    /// `H(Ri^* A)` on `{f ≥ t}`. Its maps go up, and it changes at `!`-critical elements.
    SuperlevelStar,
}

impl Filtration {
    /// The three of the Morse theorem.
    pub const ALL: [Filtration; 3] = [Self::SublevelShriek, Self::SublevelStar, Self::SuperlevelStar];

    /// The kind of critical elements at which it can change.
    pub fn kind(self) -> Kind {
        if self == Self::SublevelStar { Kind::Star } else { Kind::Shriek }
    }
}

impl fmt::Display for Filtration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["sublevel !", "sublevel *", "superlevel *"][*self as usize])
    }
}

/// An object and a Morse function `f`, which is any monotone map. Both models are pushed forward
/// along `f` and peeled, so what is left has one generator for each critical class.
///
/// The Morse theorem: for `a ≤ b`, the [map](Self::map) of a sublevel filtration is an isomorphism
/// if `{≤ b} ∖ {≤ a}` has no critical element, and that of the superlevel one if `{≥ a} ∖ {≥ b}` has none.
///
/// ```
/// use posheaf::microlocal::{Filtration, Kind};
/// use posheaf::{Derived, Gf2, MonotoneMap, SimplicialComplex};
/// let circle = SimplicialComplex::sphere(1)?;
/// let height = MonotoneMap::lower_star(&circle, [(0, 0.0), (1, 0.5), (2, 1.0)])?;
/// let morse = Derived::<Gf2>::constant(&circle).morse(&height)?;
/// assert_eq!(morse.critical(Kind::Star).len(), 2);
/// assert_eq!(morse.cohomology(Filtration::SublevelStar, "0.5")?, [(0, 1)].into());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
#[apply(convertible)]
pub struct Morse<F: Field> {
    function: MonotoneMap,
    models: [Model<F>; 2],
}

impl<F: Field, T> Derived<F, T> {
    /// The Morse theory of this object along `function`.
    #[apply(shared)]
    pub fn morse<U>(&self, function: &MonotoneMap<T, U>) -> Result<Morse<F>> {
        self.check_on(function.source(), "the Morse function")?;
        let push = |complex: &InjectiveComplex<F>, kind| {
            Model::new(&complex.relabeled(function.target(), |x| function.image(x)).peel(), kind)
        };
        let dual = self.verdier_dual()?;
        Ok(Morse { function: function.retag(), models: [push(self, Kind::Shriek), push(&dual, Kind::Star)] })
    }
}

impl<F: Field> Morse<F> {
    /// The Morse function.
    pub fn function(&self) -> &MonotoneMap {
        &self.function
    }

    pub(super) fn model(&self, kind: Kind) -> &Model<F> {
        &self.models[kind as usize]
    }

    /// The critical elements of the target, each with the local cohomology of its fibre.
    #[apply(shared)]
    pub fn critical(&self, kind: Kind) -> Vec<(Element, GradedDimension)> {
        let all = self.function.target().elements().map(|t| (self.model(kind).cohomology(&[t.id]), t));
        all.filter(|(cohomology, _)| !cohomology.is_zero()).map(|(cohomology, t)| (t, cohomology)).collect()
    }

    /// The hypercohomology of the sublevel or superlevel set at an element of the target.
    pub fn cohomology(&self, filtration: Filtration, level: impl ElementName) -> Result<GradedDimension> {
        Ok(self.cohomology_at(filtration, self.function.target().id(level)?))
    }

    pub(super) fn cohomology_at(&self, filtration: Filtration, level: ElementId) -> GradedDimension {
        self.model(filtration.kind()).cohomology(&self.levels(filtration, level))
    }

    fn levels(&self, filtration: Filtration, level: ElementId) -> Vec<ElementId> {
        let level = self.function.target().at(level);
        if filtration == Filtration::SuperlevelStar {
            level.star().members().to_vec()
        } else {
            level.closure().members().to_vec()
        }
    }

    /// The natural map in one degree between the levels `lower ≤ upper`. It goes from `lower` to
    /// `upper`, except for [`Filtration::SublevelStar`]. Each level has one basis, so the maps compose.
    pub fn map(
        &self,
        filtration: Filtration,
        lower: impl ElementName,
        upper: impl ElementName,
        degree: Degree,
    ) -> Result<Matrix<F>> {
        let (a, b) = (self.function.target().id(lower)?, self.function.target().id(upper)?);
        self.function.target().check_leq(a, b)?;
        let (model, dual) = (self.model(filtration.kind()), filtration == Filtration::SublevelStar);
        let degree = if dual { degree.saturating_neg() } else { degree };
        let [from, to] = [a, b].map(|level| model.generators(&self.levels(filtration, level)));
        let common = Matrix::selection(&to, model.complex.len()).select(&indices::<u32>(0..to.len()), &from);
        let images = common.times(&model.complex.part(&from).to_hypercohomology().representatives(degree));
        let map = model.complex.part(&to).to_hypercohomology().coordinates(degree, images);
        Ok(if dual { map.transpose() } else { map })
    }

    /// Whether the target is totally ordered, so that indices are the order.
    pub(super) fn is_linear(&self) -> bool {
        self.function.target().is_chain()
    }
}

impl<F: Field> fmt::Debug for Morse<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Morse").field(&self.function).finish()
    }
}
