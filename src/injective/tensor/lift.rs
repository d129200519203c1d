//! From a chain map `f: A ⊗ B → J` to one `φ: R → J` from the resolution, for injectives `J`.
//!
//! It finds a homotopy `η` with it, so that `f = φ∘ε + d∘η + η∘d`. The generators `j` of `J` are
//! taken by ascending degree, and then the form `z = f(j) − η(∂j)` is known. At the label of `j`:
//!
//! ```text
//! φ(j)  solves  Pε(φ(j)) = P(z)  and  ∂φ(j) = φ(∂j),    which it can since the cone is exact;
//! η(j)  is  H(z − ε(φ(j))),                             of a cycle that P takes to zero.
//! ```

use super::{FormSum, Forms, Product, Stalk};
use crate::budget::{self, Stage};
use crate::injective::sweep::{append_solutions, groups_by_label};
use crate::injective::{Generator, InjectiveComplex};
use crate::linalg::{Echelon, Id, Lists, Marks, RowSum};
use crate::parallel::{self, Pool};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix};

/// A row of `φ` and one of `η` for some generators of `J`.
struct Rows<F> {
    map: Matrix<F>,
    homotopy: Forms<F>,
}

struct Lift<'a, F: Field> {
    product: &'a Product<F>,
    target: &'a InjectiveComplex<F>,
    given: &'a Forms<F>,
    above: Lists<ElementId, Generator>,
    /// The generators of `J` that are in the row of another. Only their `η` is needed.
    is_used: Marks<Generator>,
    known: Rows<F>,
}

impl<F: Field> Product<F> {
    /// `φ`. `map` has a form for each generator of `target`, on the stalk at its label.
    #[inline(never)]
    pub(crate) fn lift_matrix(&self, target: &InjectiveComplex<F>, map: &Forms<F>) -> Matrix<F> {
        if F::SHARES_KERNELS {
            return target.lend(|target| self.converted().lift_matrix(&target, &map.converted()).converted());
        }
        let stage = Stage::start("lifting a morphism", target.len());
        let no_rows = || Rows { map: Matrix::zero(0, self.complex.len()), homotopy: Forms::default() };
        let mut is_used = Marks::new(target.len());
        for (_, column) in target.d().support() {
            is_used.insert(column);
        }
        let above = self.complex.above();
        let cells_per_element = 1 + above.items().len() / above.len().max(1);
        let mut lift = Lift { product: self, target, given: map, above, is_used, known: no_rows() };
        let scratch = Pool::<(Stalk<F>, Echelon<F>)>::default();
        for (degree, generators) in target.grading().iter() {
            let (groups, back_in_order) = groups_by_label(target, generators.clone());
            let grain = parallel::grain(groups.len(), 32 * cells_per_element * generators.len());
            let pieces = parallel::pieces(0..groups.len(), grain, |some| {
                let mut piece = no_rows();
                scratch.with(|(stalk, echelon)| {
                    for group in some {
                        lift.solve_group(&groups[group], degree, stalk, echelon, &mut piece);
                    }
                });
                stage.advance(piece.map.rows());
                piece
            });
            let mut by_label = no_rows();
            for piece in pieces {
                by_label.map.append(piece.map);
                by_label.homotopy.append(piece.homotopy);
            }
            lift.known.map.append(by_label.map.select_rows(&back_in_order));
            lift.known.homotopy.append(by_label.homotopy.select_rows(back_in_order.iter().map(|row| row.index())));
        }
        lift.known.map
    }
}

impl<F: Field> Lift<'_, F> {
    /// Appends the rows of some generators with one label and one degree.
    fn solve_group(
        &self,
        group: &[Generator],
        degree: Degree,
        stalk: &mut Stalk<F>,
        echelon: &mut Echelon<F>,
        found: &mut Rows<F>,
    ) {
        let Product { complex, augmentation, factors } = self.product;
        let x = self.target.label(group[0]);
        stalk.move_to(factors, x);

        let (mut negated_z, mut form) = (Forms::default(), FormSum::default());
        for &j in group {
            form.add(self.given.row(j.index()), &-F::one());
            for (earlier, entry) in self.target.d().row_of(j).iter() {
                form.add(self.known.homotopy.row(earlier.index()), entry);
            }
            form.finish(&mut negated_z);
        }

        // Its columns are the generators of the resolution, and then the classes at `x`.
        let mut system = Matrix::zero(0, complex.len() + factors.dimension(x));
        let mut sum = RowSum::default();
        let of_degree = complex.grading().range(degree);
        let unknowns: Vec<Generator> =
            self.above[x].iter().copied().filter(|generator| of_degree.contains(&generator.index())).collect();
        budget::step(self.above[x].len());
        for &generator in &unknowns {
            sum.add(complex.d().row_of(generator), &F::one());
            stalk.project(factors, augmentation.row(generator.index()), complex.len(), &mut sum);
            sum.finish(&mut system);
        }
        for (i, &j) in group.iter().enumerate() {
            for (earlier, entry) in self.target.d().row_of(j).cloned() {
                sum.add(self.known.map.row_of(earlier), &-entry);
            }
            stalk.project(factors, negated_z.row(i), complex.len(), &mut sum);
            sum.finish(&mut system);
        }
        let first_row = found.map.rows();
        append_solutions(&system, &unknowns, echelon, &mut found.map);

        let mut cycles = Forms::default();
        for (i, &j) in group.iter().enumerate() {
            if self.is_used.contains(j) {
                form.add(negated_z.row(i), &-F::one());
                for (generator, value) in found.map.row(first_row + i).cloned() {
                    form.add(augmentation.row(generator.index()), &-value);
                }
            }
            form.finish(&mut cycles);
        }
        stalk.contract(factors, &cycles, &mut found.homotopy);
    }
}
