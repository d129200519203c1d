//! Complexes of injectives seen stalk by stalk: the way back to sheaves.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::input::pull;
use super::peel::homology_of_part;
use super::{ChainMap, InjectiveComplex, Restriction, Sweep};
use crate::linalg::{Echelon, Lists, NONE, RowSum};
use crate::parallel::{self, Pool};
use crate::sheaf::labeled_lists;
use crate::{
    Degree, Element, ElementName, Field, GradedDimension, Matrix, Result, Sheaf, SheafComplex, SheafComplexMap,
    SheafMap,
};

const ALL: RangeInclusive<Degree> = Degree::MIN..=Degree::MAX;

fn around(degree: Degree) -> RangeInclusive<Degree> {
    degree.saturating_sub(1)..=degree.saturating_add(1)
}

/// Some terms of a complex as sheaves, with the generators in each stalk of each.
struct Unpacked<F: Field> {
    sheaves: SheafComplex<F>,
    bases: BTreeMap<Degree, Lists>,
}

/// The stalks of a labeled matrix, along a diagonal.
fn unpack_matrix<F: Field>(matrix: &Matrix<F>, source: &Lists, target: &Lists) -> Matrix<F> {
    let mut stalks = Matrix::zero(0, source.items().len());
    for (x, i) in target.pairs() {
        let (basis, start) = (&source[x as usize], source.range(x as usize).start);
        let place = |j: u32| basis.binary_search(&j).ok().map(|at| (start + at) as u32);
        stalks.push_row(matrix.row(i as usize).cloned().filter_map(|(j, value)| Some((place(j)?, value))));
    }
    stalks
}

impl<F: Field> InjectiveComplex<F> {
    /// For each element, the generators labeled at or above it: the basis of its stalk.
    pub(crate) fn above(&self) -> Lists {
        labeled_lists(self.poset(), self.label_ids(), false)
    }

    /// The dimensions of the stalks of the cohomology sheaves at an element.
    pub fn stalk(&self, element: impl ElementName) -> Result<GradedDimension> {
        let star = self.poset().element(element)?.star();
        Ok(self.part(&self.labeled_in(|x| star.has(x))).hypercohomology())
    }

    /// [`stalk`](Self::stalk) at each element where it is not zero.
    pub fn stalks(&self) -> Vec<(Element, GradedDimension)> {
        let (above, echelons) = (self.above(), Pool::<Echelon<F>>::default());
        let pieces = parallel::pieces(0..above.len(), parallel::grain(above.len(), 8 * above.items().len()), |some| {
            echelons.with(|echelon| {
                some.map(|x| homology_of_part(self.grading(), self.d(), &above[x], echelon)).collect::<Vec<_>>()
            })
        });
        self.poset().elements().zip(pieces.into_iter().flatten()).filter(|(_, stalk)| !stalk.is_zero()).collect()
    }

    /// The cohomology sheaf `H^degree`, with its restrictions.
    pub fn cohomology_sheaf(&self, degree: Degree) -> Sheaf<F> {
        self.unpack(around(degree), false).sheaves.cohomology_sheaf(degree)
    }

    /// The cohomology sheaves that are not zero, by ascending degree.
    pub fn cohomology_sheaves(&self) -> Vec<(Degree, Sheaf<F>)> {
        let sheaves = self.to_sheaves();
        sheaves
            .terms()
            .map(|(degree, _)| (degree, sheaves.cohomology_sheaf(degree)))
            .filter(|(_, sheaf)| !sheaf.is_zero())
            .collect()
    }

    /// The same complex by its stalks, each with the generators above it as its basis.
    pub fn to_sheaves(&self) -> SheafComplex<F> {
        self.unpack(ALL, false).sheaves
    }

    /// The same labeled matrices as maps of projectives, by their stalks.
    pub(crate) fn to_projective_sheaves(&self) -> SheafComplex<F> {
        self.unpack(ALL, true).sheaves
    }

    fn unpack(&self, degrees: RangeInclusive<Degree>, projective: bool) -> Unpacked<F> {
        let basis = |range: std::ops::Range<usize>| {
            let mut lists = labeled_lists(self.poset(), &self.label_ids()[range.clone()], projective);
            lists.items_mut().iter_mut().for_each(|i| *i += range.start as u32);
            lists
        };
        let bases: BTreeMap<_, _> = self
            .grading()
            .iter()
            .filter(|(degree, _)| degrees.contains(degree))
            .map(|(degree, range)| (degree, basis(range)))
            .collect();
        let terms: BTreeMap<_, _> =
            bases.iter().map(|(&degree, basis)| (degree, Sheaf::spanned(self.poset(), basis))).collect();
        let differential = |(&degree, basis): (&Degree, &Lists)| {
            let matrix = unpack_matrix(self.d(), basis, bases.get(&(degree + 1))?);
            Some((degree, SheafMap::trusted(&terms[&degree], &terms[&(degree + 1)], matrix)))
        };
        let differentials = bases.iter().filter_map(differential).collect();
        Unpacked { sheaves: SheafComplex::trusted(self.poset(), terms, differentials), bases }
    }
}

impl<F: Field> Unpacked<F> {
    /// The map to `target` that a matrix over the generators gives.
    fn map_to(&self, target: &Self, matrix: &Matrix<F>) -> SheafComplexMap<F> {
        let component = |(&degree, basis): (&Degree, &Lists)| {
            let matrix = unpack_matrix(matrix, basis, target.bases.get(&degree)?);
            Some((degree, SheafMap::trusted(&self.sheaves.term(degree), &target.sheaves.term(degree), matrix)))
        };
        SheafComplexMap::trusted(&self.sheaves, &target.sheaves, self.bases.iter().filter_map(component).collect())
    }
}

impl<F: Field> ChainMap<F> {
    /// The same map by its stalks, between the [complexes of sheaves](InjectiveComplex::to_sheaves).
    pub fn to_sheaves(&self) -> SheafComplexMap<F> {
        self.source().unpack(ALL, false).map_to(&self.target().unpack(ALL, false), self.matrix())
    }

    /// The induced map of the [cohomology sheaves](InjectiveComplex::cohomology_sheaf) in a degree.
    pub fn on_cohomology_sheaf(&self, degree: Degree) -> SheafMap<F> {
        let unpack = |complex: &InjectiveComplex<F>| complex.unpack(around(degree), false);
        unpack(self.source()).map_to(&unpack(self.target()), self.matrix()).on_cohomology_sheaf(degree)
    }
}

impl<F: Field> InjectiveComplex<F> {
    /// The map from these matrices read as projectives to a complex of injectives, by its stalks.
    pub(crate) fn projective_map(&self, target: &Self, matrix: &Matrix<F>) -> SheafComplexMap<F> {
        self.unpack(ALL, true).map_to(&target.unpack(ALL, false), matrix)
    }
}

impl<F: Field> Sweep<F> {
    /// The augmentation by its stalks, for a sweep of `source` whose resolution is `resolution`.
    pub(crate) fn augmentation_of_sheaves(
        &self,
        source: &SheafComplex<F>,
        resolution: &InjectiveComplex<F>,
        cells: &[u32],
    ) -> SheafComplexMap<F> {
        let Restriction::Matrices(terms) = &self.cone.restriction else {
            unreachable!("the input was a complex of sheaves")
        };
        let (poset, own, target) = (source.poset(), self.augmentation(cells), resolution.unpack(ALL, false));
        let mut components = BTreeMap::new();
        for ((degree, term), (start, _)) in source.terms().zip(terms) {
            let Some(basis) = target.bases.get(&degree) else { continue };
            // `row[item]` is where the covector of that item of `basis` lies in `rows`.
            let (mut rows, mut row, mut sum) =
                (Matrix::zero(0, self.inputs), vec![NONE; basis.items().len()], RowSum::default());
            for x in poset.ids().rev() {
                let covers =
                    poset.up()[x as usize].iter().flat_map(|&y| basis.range(y as usize).map(move |item| (y, item)));
                for (y, item) in covers.chain(basis.range(x as usize).map(|item| (x, item))) {
                    let generator = basis.items()[item];
                    let here = basis.range(x as usize).start + basis[x as usize].partition_point(|&g| g < generator);
                    if row[here] == NONE {
                        match y == x {
                            true => sum.add(own.row(generator as usize), &F::one()),
                            false => pull(terms, x, y, rows.row(row[item] as usize), &mut sum),
                        }
                        row[here] = rows.rows() as u32;
                        sum.finish(&mut rows);
                    }
                }
            }
            let matrix = rows.rearrange(&row, term.len(), |j| j - *start as u32);
            components.insert(degree, SheafMap::trusted(term, &target.sheaves.term(degree), matrix));
        }
        SheafComplexMap::trusted(source, &target.sheaves, components)
    }
}
