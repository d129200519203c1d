//! The part of a strict tensor product on some of the products of its generators.

use std::sync::Arc;

use crate::field::sharing::{apply, convertible};
use crate::injective::unlabeled::{Unlabeled, add_row_of_product};
use crate::injective::{Generator, Grading};
use crate::linalg::{Id, NONE, RowSum, indices, positions};
use crate::poset::ElementId;
use crate::{Field, Matrix, Result, budget, limits};

/// The generators of `K`, which are the products `g ⊗ s` that have a label, and its differential.
#[apply(convertible)]
pub(super) struct StrictProduct<F> {
    pub(super) first: Unlabeled<F>,
    second: Unlabeled<F>,
    /// The number `g · |R| + s` of each generator `g ⊗ s` of `K`.
    numbers: Vec<u32>,
    /// For each such number, the generator of `K`, or `NONE` if that product has no label.
    generators: Vec<Generator>,
    pub(super) d: Arc<Matrix<F>>,
}

impl<F: Field> StrictProduct<F> {
    /// The product of two complexes, with the grading and the labels of `K`.
    pub(super) fn new(
        first: Unlabeled<F>,
        second: Unlabeled<F>,
        label: &dyn Fn(Generator, Generator) -> ElementId,
    ) -> Result<(Self, Grading, Vec<ElementId>)> {
        let all = first.len().saturating_mul(second.len());
        limits::check("the number of generators of the resolution", all, NONE.index())?;
        let (mut labeled, mut degrees) = (Vec::new(), Vec::new());
        for g in Generator::range(0..first.len()) {
            budget::step(second.len());
            for s in Generator::range(0..second.len()) {
                if let Some(label) = label(g, s).present() {
                    budget::push(&mut labeled, (u32::at(g.index() * second.len() + s.index()), label));
                    budget::push(&mut degrees, first.degrees[g.index()] + second.degrees[s.index()]);
                }
            }
        }
        let (grading, order) = Grading::sort::<u32>(&degrees);
        budget::need::<(u32, ElementId)>(order.len());
        let (numbers, labels): (Vec<u32>, Vec<ElementId>) = order.iter().map(|place| labeled[place.index()]).unzip();
        drop((labeled, degrees, order));

        let generators: Vec<Generator> = positions(&numbers, all);
        let d = Matrix::build(numbers.len(), numbers.len(), 8 * numbers.len(), |i, sum| {
            add_row_of_product([&first, &second], numbers[i].index(), |number| generators[number], sum);
        });
        Ok((StrictProduct { first, second, numbers, generators, d: Arc::new(d) }, grading, labels))
    }

    /// `g ⊗ s` as a generator of `K`, or `NONE`.
    #[inline]
    pub(super) fn generator(&self, g: Generator, s: Generator) -> Generator {
        self.generators[g.index() * self.second.len() + s.index()]
    }

    /// The `g` and the `s` of a generator of `K`.
    #[inline]
    pub(super) fn parts(&self, generator: Generator) -> (Generator, Generator) {
        let number = self.numbers[generator.index()].index();
        (Generator::at(number / self.second.len()), Generator::at(number % self.second.len()))
    }

    /// The projection from all the products, by their numbers, to `K`.
    pub(super) fn selection(&self) -> Matrix<F> {
        Matrix::selection(&self.numbers, self.generators.len())
    }

    /// A map from all the products, as one from `K`.
    pub(super) fn restrict_columns(&self, map: &Matrix<F>) -> Matrix<F> {
        let rows: Vec<u32> = indices(0..map.rows());
        map.rearrange(&rows, self.numbers.len(), |number| self.generators[number.index()].raw())
    }

    /// A map to `K`, as one to all the products.
    pub(super) fn rows_by_number(&self, map: &Matrix<F>) -> Matrix<F> {
        map.select_rows(&self.generators)
    }

    /// The chain map from the first factor to `K`, if the second factor resolves `k`.
    pub(super) fn augmentation(&self) -> Matrix<F> {
        let source = |(g, s): (Generator, Generator)| if self.second.degrees[s.index()] == 0 { g } else { Id::NONE };
        let sources: Vec<Generator> = Generator::range(0..self.numbers.len()).map(|i| source(self.parts(i))).collect();
        Matrix::selection(&sources, self.first.len())
    }

    /// `map ⊗ 1`, if the second factors are equal.
    pub(super) fn map_to(&self, target: &Self, map: &Matrix<F>) -> Option<Matrix<F>> {
        let row = |i: usize, sum: &mut RowSum<F>| {
            let (image, s) = target.parts(Generator::at(i));
            for (g, value) in map.row_of(image).cloned() {
                if let Some(column) = self.generator(g, s).present() {
                    sum.push(column, value);
                }
            }
        };
        let work = map.size() * self.second.len();
        (self.second == target.second).then(|| Matrix::build(target.numbers.len(), self.numbers.len(), work, row))
    }
}
