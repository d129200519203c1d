//! From a chain map `f` on the input to one `φ` on `K`, with `φ∘ε = f`.
//!
//! The rows are found in turn, each on the stalk at the label `x` of its generator `j`. It starts as any
//! covector that `ε` takes to `f(j)`. What `∂φ(j) = φ(∂j)` then *lacks* is a cycle that `ε` takes to zero.
//!
//! For each `g`, the covectors on the `(g, s)` that `ε` takes to zero are exact under the differential of
//! `R`, with a homotopy `h`. Add `(−1)^|g| h` of what is lacking to `φ(j)`. What is lacking after that has
//! only `g` of lower degrees, and `s` of higher ones. So after a few times it is zero.

use super::{StrictProduct, koszul};
use crate::field::{reciprocal, sign};
use crate::injective::contraction::{Contraction, Cursor};
use crate::injective::{Generator, InjectiveComplex};
use crate::linalg::{Id, Row, RowSum};
use crate::poset::{ElementId, Grid};
use crate::{Field, Matrix, budget};

/// What `R` is, where it resolves `k`.
pub(super) enum Resolver<F: Field> {
    /// The sets of axes, for projectives with these labels. Those with `NONE` are zero.
    Koszul(Vec<ElementId>),
    /// The resolution of the constant sheaf.
    Constant(InjectiveComplex<F>),
}

/// The same, with what its homotopies need.
enum Stalks<'a, F: Field> {
    Koszul(&'a Grid, &'a [ElementId]),
    Constant(Box<Contraction<F>>, Box<Cursor<F>>),
}

impl<F: Field> Resolver<F> {
    #[inline(never)]
    pub(super) fn extend(&self, pairs: &StrictProduct<F>, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Matrix<F> {
        if F::SHARES_KERNELS {
            return target.lend(|target| {
                self.converted().extend(&pairs.converted(), &target, &map.clone().converted()).converted()
            });
        }
        let mut stalks = match self {
            Resolver::Koszul(labels) => Stalks::Koszul(target.poset().large_grid().expect("it is a grid"), labels),
            Resolver::Constant(constant) => Stalks::Constant(Box::new(Contraction::new(constant)), Box::default()),
        };
        let stage = budget::Stage::start("lifting a morphism", target.len());
        let mut rows = Matrix::zero(0, pairs.d.rows());
        let (mut row, mut sum) = (RowSum::default(), RowSum::default());
        let (mut added, mut lacking) = (Matrix::default(), Matrix::default());
        for j in Generator::range(0..target.len()) {
            let x = target.label(j);
            stalks.add_start(pairs, x, map.row_of(j), &mut sum);
            sum.finish(&mut added);
            sum.add_product(target.d().row(j.index()), &rows);
            loop {
                row.add(added.row(0), &F::one());
                for (generator, value) in added.row(0).cloned() {
                    sum.add(pairs.d.row_of(generator), &-value);
                }
                added.clear();
                lacking.clear();
                sum.finish(&mut lacking);
                if lacking.is_zero() {
                    break;
                }
                stalks.add_homotopy(pairs, x, lacking.row(0).cast(), &mut sum);
                sum.finish(&mut added);
                assert!(!added.is_zero(), "a cycle in an exact complex is a boundary");
                sum.add(lacking.row(0), &F::one());
            }
            row.finish(&mut rows);
            stage.advance(1);
        }
        rows
    }

    /// A copy in another type for the same field.
    fn converted<G: Field>(&self) -> Resolver<G> {
        match self {
            Resolver::Koszul(labels) => Resolver::Koszul(labels.clone()),
            Resolver::Constant(constant) => Resolver::Constant(constant.converted()),
        }
    }
}

impl<F: Field> Stalks<'_, F> {
    /// Adds a covector on `K` that `ε` takes to one on the input, at `x`.
    fn add_start(&self, pairs: &StrictProduct<F>, x: ElementId, covector: Row<'_, F, Generator>, sum: &mut RowSum<F>) {
        match self {
            Stalks::Koszul(grid, labels) => {
                let is_here = |y: ElementId| y != ElementId::NONE && grid.leq(y, x);
                for (g, value) in covector.cloned().filter(|(g, _)| is_here(labels[g.index()])) {
                    sum.push(pairs.generator(g, Generator::at(0)), value);
                }
            }
            Stalks::Constant(contraction, _) => {
                let class = contraction.covector(x, 0);
                let scale = reciprocal(&class.values.iter().cloned().fold(F::zero(), |total, value| total + value));
                for (g, value) in covector.iter() {
                    for (s, coefficient) in class.iter() {
                        sum.push(pairs.generator(g, s), value.clone() * coefficient.clone() * scale.clone());
                    }
                }
            }
        }
    }

    /// Adds `(−1)^|g| h` of a covector on `K`, at `x`.
    fn add_homotopy(
        &mut self,
        pairs: &StrictProduct<F>,
        x: ElementId,
        covector: Row<'_, F, Generator>,
        sum: &mut RowSum<F>,
    ) {
        let mut add = |g: Generator, s, value: F| {
            sum.push(pairs.generator(g, s), value * sign(pairs.first.degrees[g.index()]));
        };
        let terms = covector.cloned().map(|(generator, value)| (pairs.parts(generator), value));
        match self {
            Stalks::Koszul(grid, labels) => {
                for ((g, set), value) in terms {
                    if let Some(larger) = koszul::homotopy(grid, x, labels[g.index()], set) {
                        add(g, larger, value);
                    }
                }
            }
            Stalks::Constant(contraction, cursor) => {
                // The generators of one degree of `K` are in the order of their pairs.
                let terms: Vec<((Generator, Generator), F)> = terms.collect();
                let (mut owners, mut on_second) = (Vec::new(), Matrix::default());
                for of_one in terms.chunk_by(|((g, _), _), ((next, _), _)| g == next) {
                    let ((g, _), _) = of_one[0];
                    owners.push(g);
                    on_second.push_row(of_one.iter().map(|((_, s), value)| (*s, value.clone())));
                }
                cursor.move_to(contraction, x);
                cursor.homotopy(contraction, &on_second, |row, s, value| add(owners[row], s, value));
            }
        }
    }
}
