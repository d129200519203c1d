//! From a diagram that commutes in D^b to one that commutes on the nose.
//!
//! The result is one complex of injectives on `X` whose generators are each owned by an element of the
//! index poset `Y`. Those owned at or below `y` are a quotient complex `K_y`, which is a model of `T_y`.
//!
//! The elements are added from the bottom. The generators strictly below `y` are the homotopy limit `N` of
//! the objects there. No summand has a morphism to a negative shift of another, so just one `g: T_y → N` lifts
//! the given morphisms. Let `s: N → C` be the cone of `g`. Then `y` gets the generators of `C[−1]`, attached by `s`.

use super::incidence::Incidence;
use crate::derived::Condition;
use crate::field::sharing::{apply, convertible};
use crate::injective::Generator;
use crate::linalg::{Id, indices_where};
use crate::poset::ElementId;
use crate::{Degree, Field, InjectiveComplex, Matrix, Morphism, Peeling, Poset, Result, budget, hom};

#[apply(convertible)]
pub(super) struct Diagram<F: Field> {
    /// `X`.
    pub(super) space: Poset,
    /// `Y`.
    pub(super) index: Poset,
    pub(super) labels: Vec<ElementId>,
    pub(super) owners: Vec<ElementId>,
    pub(super) degrees: Vec<Degree>,
    pub(super) d: Matrix<F>,
}

/// A quotient complex, peeled.
struct Quotient<F: Field> {
    generators: Vec<Generator>,
    peeling: Peeling<F>,
}

impl<F: Field> Diagram<F> {
    pub(super) fn new<T>(space: &Poset, incidence: &Incidence<F, T>) -> Result<Self> {
        let index = &incidence.poset;
        let stage = budget::Stage::start("building an equivalence", index.len());
        let (labels, owners, degrees, d) = Default::default();
        let mut diagram = Diagram { space: space.clone(), index: index.clone(), labels, owners, degrees, d };
        // For each element so far: `K_y`, and the isomorphism to it from `T_y`.
        let mut models: Vec<(Quotient<F>, Morphism<F, T>)> = Vec::new();
        for (y, object) in index.ids().zip(&incidence.objects) {
            let limit = diagram.quotient(y);
            let mut wanted = Vec::new();
            for &lower in &index.down()[y] {
                let (model, comparison) = &models[lower.index()];
                let restriction = diagram.restriction(&limit, model);
                wanted.push((
                    move |g: &Morphism<F, T>| g.then(&restriction),
                    incidence.morphisms[&(lower, y)].then(comparison)?,
                ));
            }
            let conditions: Vec<Condition<'_, F, T, T>> = wanted.iter().map(|(map, value)| (map as _, value)).collect();
            let g = hom(object, &limit.peeling.object().retag())?.solve(&conditions)?;
            let g = g.expect("a commuting diagram without negative Ext has a map to its limit");
            diagram.attach(y, &limit, g.cone().second());

            let model = diagram.quotient(y);
            let comparison = if index.down()[y].is_empty() {
                hom(object, &model.peeling.object().retag())?[0].clone()
            } else {
                g.lift_through(&diagram.restriction(&model, &limit))?.expect("the model is the fibre of the cone")
            };
            debug_assert!(comparison.is_isomorphism());
            models.push((model, comparison));
            stage.advance(1);
        }
        Ok(diagram)
    }

    /// The generators so far that are owned at or below `y`, by degree.
    pub(super) fn generators(&self, y: ElementId) -> Vec<Generator> {
        let closure = self.index.at(y).closure();
        let mut generators = indices_where(self.owners.len(), |g: Generator| closure.has(self.owners[g.index()]));
        crate::budget::sort_by_cached_key(&mut generators, |g| self.degrees[g.index()]);
        generators
    }

    fn quotient(&self, y: ElementId) -> Quotient<F> {
        let generators = self.generators(y);
        let labels: Vec<ElementId> = generators.iter().map(|g| self.labels[g.index()]).collect();
        let degrees: Vec<Degree> = generators.iter().map(|g| self.degrees[g.index()]).collect();
        let (complex, _) =
            InjectiveComplex::sorted(&self.space, &labels, &degrees, self.d.select(&generators, &generators));
        Quotient { generators, peeling: complex.peeling() }
    }

    fn restriction<T>(&self, larger: &Quotient<F>, smaller: &Quotient<F>) -> Morphism<F, T> {
        let projection = Matrix::identity(self.owners.len()).select(&smaller.generators, &larger.generators);
        larger.peeling.map_to(&smaller.peeling, &projection)
    }

    /// Gives `y` the generators of `C[−1]`, for `s: N → C`.
    fn attach<T>(&mut self, y: ElementId, limit: &Quotient<F>, s: &Morphism<F, T>) {
        let (fibre, old) = (s.target().shift(-1), self.owners.len());
        let from_quotient = limit.peeling.equivalence.after_projection(Matrix::clone(s.matrix()));
        let attaching = from_quotient.times(&Matrix::selection(&limit.generators, old));
        self.d.set_columns(old + fibre.len());
        self.d.append(attaching.beside(fibre.d()));
        self.labels.extend(fibre.label_ids());
        self.degrees.extend(fibre.grading().degrees());
        self.owners.resize(old + fibre.len(), y);
    }
}
