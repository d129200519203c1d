//! The Hom complex of two complexes of injectives, on the classes of the first.
//!
//! A graded map from `A` to `B` gives each generator `b` of `B` a covector on the stalk of `A` at the
//! label of `b`. On those of degree `n`, the differential `Df = d∘f − (−1)^n f∘d` is a sum of two:
//!
//! ```text
//! (δf)(b) = f(∂b),        and  −(−1)^n ∂  on each covector.
//! ```
//!
//! The second is [contracted](super::contraction) by `i`, `p` and `h′ = (−1)^n h`. So by the perturbation lemma there
//! is an equivalent complex with only one basis vector for each generator of `B` and each class of `A` at its label.
//! For a vector `m` of that complex and a graded map `v`, one pass up the degrees of `B` solves
//!
//! ```text
//! w = i(m) + h′(z),      z = v − δw,
//! ```
//!
//! and gives all of that equivalence: `w` is the inclusion of `m` plus the homotopy of `v`, and `p(z)` is
//! the projection of `v` less the differential of `m`.
//!
//! An entry of that differential joins basis vectors of two generators that `d` joins by a path. So with the labels of
//! their generators the basis vectors are a complex of injectives, the sheaf Hom, which is minimal if `B` is.

mod complex;
mod transfer;

use std::ops::RangeInclusive;
use std::sync::Arc;

pub(crate) use complex::HomComplex;
use transfer::{Transferred, Wanted};

use super::contraction::Contraction;
use super::{Equivalence, Forms, Generator, Grading, InjectiveComplex};
use crate::field::sharing::{apply, shared};
use crate::linalg::{Id, positions};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, Result, budget, limits};

impl<F: Field> HomComplex<F> {
    pub(crate) const ALL: RangeInclusive<Degree> = Degree::MIN..=Degree::MAX;

    /// The part of the Hom complex in some degrees, which has the right homology strictly between the two ends.
    pub(crate) fn new(
        a: &InjectiveComplex<F>,
        b: &InjectiveComplex<F>,
        degrees: RangeInclusive<Degree>,
    ) -> Result<Self> {
        a.poset().check_same(b.poset(), "the two objects")?;
        Self::within(a, b, degrees, limits::GENERATORS, limits::ENTRIES)
    }

    /// As [`Self::new`], with limits on the dimension and on the entries that are stored.
    #[apply(shared)]
    pub(super) fn within(
        a: &InjectiveComplex<F>,
        b: &InjectiveComplex<F>,
        degrees: RangeInclusive<Degree>,
        most_dimension: usize,
        most_entries: usize,
    ) -> Result<Self> {
        let source = Contraction::at(a, b.label_ids());
        let (mut starts, mut first_classes) = (vec![0], Vec::new());
        for (degree, &x) in b.grading().degrees().zip(b.label_ids()) {
            // The degrees of the classes descend, so those of their basis vectors ascend.
            let first = source.degrees(x).partition_point(|class| degree - class < *degrees.start());
            let end = source.degrees(x).partition_point(|class| degree - class <= *degrees.end());
            first_classes.push(u32::at(first));
            starts.push(starts[starts.len() - 1] + end - first);
        }
        limits::check("the size of the Hom complex", starts[b.len()], most_dimension)?;
        let mut of_vectors = Vec::new();
        budget::reserve(&mut of_vectors, starts[b.len()]);
        for (generator, (degree, &x)) in b.grading().degrees().zip(b.label_ids()).enumerate() {
            let count = starts[generator + 1] - starts[generator];
            budget::step(count);
            of_vectors.extend(
                source.degrees(x)[first_classes[generator].index()..][..count].iter().map(|class| degree - class),
            );
        }
        let (grading, order) = Grading::sort::<u32>(&of_vectors);
        let basis = positions(&order, order.len());

        // The basis vectors of the highest degree have no differential.
        let below_the_top = grading.extremes().last().map_or(0, |highest| grading.range(highest).start);
        let mut seeds = Matrix::identity(below_the_top);
        (below_the_top..grading.len()).for_each(|_| seeds.end_row());
        seeds.set_columns(grading.len());
        let mut hom =
            HomComplex { source, target: b.clone(), first_classes, starts, basis, grading, d: Arc::default() };
        hom.d = Arc::new(
            hom.transfer(Some(&seeds), None, seeds.columns(), Wanted::Vectors, most_entries)?.vectors.negated(),
        );
        Ok(hom)
    }

    /// The sheaf Hom.
    pub(crate) fn labeled(&self) -> Result<InjectiveComplex<F>> {
        self.grading.check()?;
        let labels: Vec<ElementId> = self.generators().into_iter().map(|b| self.target.label(b)).collect();
        Ok(InjectiveComplex::trusted(self.target.poset(), labels, self.grading.clone(), self.d.clone()))
    }

    /// For each basis vector, its generator of `B`.
    pub(crate) fn generators(&self) -> Vec<Generator> {
        let mut generators = budget::filled(Generator::NONE, self.grading.len());
        for generator in Generator::range(0..self.target.len()) {
            for vector in self.basis_of(generator) {
                generators[vector.index()] = generator;
            }
        }
        generators
    }

    /// The graded maps that some columns over the basis stand for.
    #[apply(shared)]
    pub(crate) fn include(&self, vectors: &Matrix<F>) -> Forms<F> {
        self.unlimited(Some(vectors), None, vectors.columns(), Wanted::WHOLE_MAPS).maps
    }

    /// As [`Self::include`], without the terms that `other` projects to zero, since their degrees in `A` are too high.
    #[apply(shared)]
    pub(crate) fn include_for(&self, other: &Self, vectors: &Matrix<F>) -> Forms<F> {
        let wanted = Wanted::Maps { up_to: other.source.highest_degree() };
        self.unlimited(Some(vectors), None, vectors.columns(), wanted).maps
    }

    /// Projects `count` graded maps to columns over the basis.
    #[apply(shared)]
    pub(crate) fn project(&self, maps: &Forms<F>, count: usize) -> Matrix<F> {
        self.unlimited(None, Some(maps), count, Wanted::Vectors).vectors
    }

    /// Graded maps whose differentials are the `cycles`, given `vectors` whose differentials are the projections of the
    /// cycles.
    pub(super) fn primitives(&self, cycles: &Forms<F>, vectors: &Matrix<F>) -> Forms<F> {
        self.unlimited(Some(vectors), Some(cycles), vectors.columns(), Wanted::WHOLE_MAPS).maps
    }

    pub(crate) fn to_homology(&self) -> Equivalence<F> {
        Equivalence::to_homology(&self.grading, &self.d)
    }

    fn unlimited(&self, m: Option<&Matrix<F>>, v: Option<&Forms<F>>, count: usize, wanted: Wanted) -> Transferred<F> {
        budget::or_refuse(self.transfer(m, v, count, wanted, usize::MAX))
    }
}
