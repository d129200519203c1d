//! Complexes of injectives seen stalk by stalk: the way back to sheaves.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::contraction::Contraction;
use super::peel::homology_of_part;
use super::{ChainMap, Generator, InjectiveComplex, Resolved};
use crate::field::sharing::{apply, shared};
use crate::linalg::{Echelon, Id, Lists};
use crate::parallel::{self, Pool};
use crate::plan::{self, CohomologySheafRoute, StalksRoute};
use crate::poset::{ElementId, Side};
use crate::{
    Degree, Element, ElementName, Field, GradedDimension, Matrix, Result, Sheaf, SheafComplex, SheafComplexMap,
    SheafMap, budget,
};

const ALL: RangeInclusive<Degree> = Degree::MIN..=Degree::MAX;

fn around(degree: Degree) -> RangeInclusive<Degree> {
    degree.saturating_sub(1)..=degree.saturating_add(1)
}

/// For each element, the generators that are a basis of a stalk there.
type Bases = Lists<ElementId, Generator>;

/// Some terms of a complex as sheaves, with their bases.
struct Unpacked<F: Field> {
    sheaves: SheafComplex<F>,
    bases: BTreeMap<Degree, Bases>,
}

/// The maps of the stalks of a labeled matrix, as one block-diagonal matrix.
fn unpack_matrix<F: Field>(matrix: &Matrix<F>, source: &Bases, target: &Bases) -> Matrix<F> {
    let mut stalks = Matrix::zero(0, source.items().len());
    for (x, row) in target.pairs() {
        for (column, value) in matrix.row_of(row).iter() {
            if let Ok(place) = source[x].binary_search(&column) {
                stalks.push(u32::at(source.range(x).start + place), value.clone());
            }
        }
        stalks.end_row();
    }
    stalks
}

impl<F: Field> InjectiveComplex<F> {
    /// The dimensions of the stalks of the cohomology sheaves at an element.
    pub fn stalk(&self, element: impl ElementName) -> Result<GradedDimension> {
        Ok(self.stalk_at(&self.poset().element(element)?))
    }

    #[apply(shared)]
    pub(crate) fn stalk_at(&self, x: &Element) -> GradedDimension {
        let star = x.star();
        self.part(&self.labeled_in(|y| star.has(y))).hypercohomology()
    }

    /// [`stalk`](Self::stalk) at each element where it is not zero.
    #[apply(shared)]
    pub fn stalks(&self) -> Vec<(Element, GradedDimension)> {
        let stalks = match plan::stalks(self.poset(), self.label_ids()) {
            StalksRoute::Chains(chains) => self.stalks_along(&chains),
            StalksRoute::Lists => self.stalk_by_stalk(),
        };
        self.poset().elements().zip(stalks).filter(|(_, stalk)| !stalk.is_zero()).collect()
    }

    fn stalk_by_stalk(&self) -> Vec<GradedDimension> {
        let stage = budget::Stage::start("finding the stalks", self.poset().len());
        let above = self.above();
        let echelons = Pool::<Echelon<F>>::default();
        let pieces = parallel::pieces(0..above.len(), parallel::grain(above.len(), 8 * above.items().len()), |some| {
            let mut stalks = Vec::new();
            echelons.with(|echelon| {
                for x in ElementId::range(some) {
                    stalks.push(homology_of_part(self.grading(), self.d(), &above[x], echelon));
                }
            });
            stage.advance(stalks.len());
            stalks
        });
        pieces.into_iter().flatten().collect()
    }

    /// The cohomology sheaf `H^degree`, with its restrictions. That has a basis of every stalk, so on a poset
    /// with long chains it can be much larger than its resolution, which [`Derived::cohomology`](crate::Derived::cohomology) gives.
    #[apply(shared)]
    pub fn cohomology_sheaf(&self, degree: Degree) -> Sheaf<F> {
        match plan::cohomology_sheaves(self.poset()) {
            CohomologySheafRoute::Classes => Contraction::in_degree(self, degree).cohomology_sheaf(degree),
            CohomologySheafRoute::Terms => self.unpack(around(degree), Side::Above).sheaves.cohomology_sheaf(degree),
        }
    }

    /// The cohomology sheaves that are not zero, by ascending degree.
    #[apply(shared)]
    pub fn cohomology_sheaves(&self) -> Vec<(Degree, Sheaf<F>)> {
        if let CohomologySheafRoute::Classes = plan::cohomology_sheaves(self.poset()) {
            return Contraction::new(self).cohomology_sheaves();
        }
        let sheaves = self.to_sheaves();
        sheaves
            .terms()
            .map(|(degree, _)| (degree, sheaves.cohomology_sheaf(degree)))
            .filter(|(_, sheaf)| !sheaf.is_zero())
            .collect()
    }

    /// The same complex by its stalks, each with the generators above it as its basis.
    pub fn to_sheaves(&self) -> SheafComplex<F> {
        self.unpack(ALL, Side::Above).sheaves
    }

    /// The same labeled matrices as maps of projectives, by their stalks.
    pub(crate) fn to_projective_sheaves(&self) -> SheafComplex<F> {
        self.unpack(ALL, Side::Below).sheaves
    }

    /// The map from these matrices read as projectives to a complex of injectives, by its stalks.
    pub(crate) fn projective_map(&self, target: &Self, matrix: &Matrix<F>) -> SheafComplexMap<F> {
        self.unpack(ALL, Side::Below).map_to(&target.unpack(ALL, Side::Above), matrix)
    }

    /// The terms in some degrees as sheaves. A stalk has the generators labeled above it for injectives, and those
    /// below it for projectives.
    fn unpack(&self, degrees: RangeInclusive<Degree>, side: Side) -> Unpacked<F> {
        let mut bases = BTreeMap::new();
        let mut terms = BTreeMap::new();
        for (degree, generators) in self.grading().iter().filter(|(degree, _)| degrees.contains(degree)) {
            let mut basis: Bases = self.poset().labeled_lists(&self.label_ids()[generators.clone()], side);
            for generator in basis.items_mut() {
                *generator = Generator::at(generators.start + generator.index());
            }
            terms.insert(degree, Sheaf::spanned(self.poset(), &basis));
            bases.insert(degree, basis);
        }
        let mut differentials = BTreeMap::new();
        for (&degree, basis) in &bases {
            if let Some(next_basis) = bases.get(&(degree + 1)) {
                let matrix = unpack_matrix(self.d(), basis, next_basis);
                differentials.insert(degree, SheafMap::trusted(&terms[&degree], &terms[&(degree + 1)], matrix));
            }
        }
        Unpacked { sheaves: SheafComplex::trusted(self.poset(), terms, differentials), bases }
    }
}

impl<F: Field> Unpacked<F> {
    /// The map to `target` that a matrix over the generators gives.
    fn map_to(&self, target: &Self, matrix: &Matrix<F>) -> SheafComplexMap<F> {
        let mut components = BTreeMap::new();
        for (&degree, basis) in &self.bases {
            if let Some(target_basis) = target.bases.get(&degree) {
                let (from, to) = (self.sheaves.term(degree), target.sheaves.term(degree));
                components.insert(degree, SheafMap::trusted(&from, &to, unpack_matrix(matrix, basis, target_basis)));
            }
        }
        SheafComplexMap::trusted(&self.sheaves, &target.sheaves, components)
    }
}

impl<F: Field> ChainMap<F> {
    /// The same map by its stalks, between the [complexes of sheaves](InjectiveComplex::to_sheaves).
    pub fn to_sheaves(&self) -> SheafComplexMap<F> {
        self.unpack(ALL)
    }

    /// The induced map of the [cohomology sheaves](InjectiveComplex::cohomology_sheaf) in a degree.
    pub fn on_cohomology_sheaf(&self, degree: Degree) -> SheafMap<F> {
        if let CohomologySheafRoute::Classes = plan::cohomology_sheaves(self.source().poset()) {
            let [source, target] = [self.source(), self.target()].map(|end| Contraction::in_degree(end, degree));
            return source.on_cohomology_sheaf(&target, self.matrix(), degree);
        }
        self.unpack(around(degree)).on_cohomology_sheaf(degree)
    }

    fn unpack(&self, degrees: RangeInclusive<Degree>) -> SheafComplexMap<F> {
        let source = self.source().unpack(degrees.clone(), Side::Above);
        source.map_to(&self.target().unpack(degrees, Side::Above), self.matrix())
    }
}

impl<F: Field> Resolved<F> {
    /// The augmentation by its stalks, where the input was `source`.
    pub(crate) fn augmentation_of_sheaves(&self, source: &SheafComplex<F>) -> SheafComplexMap<F> {
        let target = self.complex.unpack(ALL, Side::Above);
        let mut components = BTreeMap::new();
        for (place, (degree, term)) in source.terms().enumerate() {
            if let Some(basis) = target.bases.get(&degree) {
                let matrix = self.sweep().augmentation_on_stalks(place, basis);
                components.insert(degree, SheafMap::trusted(term, &target.sheaves.term(degree), matrix));
            }
        }
        SheafComplexMap::trusted(source, &target.sheaves, components)
    }
}
