//! From a chain map `f: A ⊗ B → J` to one `φ: R → J` from the resolution, for injectives `J`.
//!
//! It finds a homotopy `η` with it, so that `f = φ∘ε + d∘η + η∘d`. The generators `j` of `J` are
//! taken by ascending degree, and then the form `z = f(j) − η(∂j)` is known. At the label of `j`, with
//! `i` and `h` those of `R`:
//!
//! ```text
//! φ(j) = h(φ(∂j)) + i(m),   for the classes m that make Pε(φ(j)) = P(z). Pεi is invertible.
//! η(j) = H(z − ε(φ(j))),    of a cycle that P takes to zero.
//! ```

use crate::budget::{self, Stage};
use crate::injective::contraction::{Contraction, Cursor, Factors, Stalk};
use crate::injective::forms::FormSum;
use crate::injective::sweep::{append_solutions, groups_by_label};
use crate::injective::{Forms, Generator, InjectiveComplex};
use crate::linalg::{Echelon, Id, Marks, RowSum};
use crate::parallel::{self, Pool};
use crate::{Degree, Field, Matrix};

/// A row of `φ` and one of `η` for some generators of `J`.
struct Rows<F> {
    map: Matrix<F>,
    homotopy: Forms<F>,
}

struct Lift<'a, F: Field> {
    /// The augmentation of `R`.
    augmentation: &'a Forms<F>,
    factors: &'a Factors<F>,
    resolution: Contraction<F>,
    target: &'a InjectiveComplex<F>,
    given: &'a Forms<F>,
    /// The generators of `J` that are in the row of another. Only their `η` is needed.
    has_homotopy: Marks<Generator>,
    known: Rows<F>,
}

struct Scratch<F> {
    stalk: Stalk<F>,
    cursor: Cursor<F>,
    echelon: Echelon<F>,
    sum: RowSum<F>,
    form: FormSum<F>,
}

impl<F> Default for Scratch<F> {
    fn default() -> Self {
        Scratch {
            stalk: Stalk::default(),
            cursor: Cursor::default(),
            echelon: Echelon::default(),
            sum: RowSum::default(),
            form: FormSum::default(),
        }
    }
}

pub(super) fn lift<F: Field>(
    resolved: &InjectiveComplex<F>,
    augmentation: &Forms<F>,
    factors: &Factors<F>,
    target: &InjectiveComplex<F>,
    map: &Forms<F>,
) -> Matrix<F> {
    let resolution = Contraction::at(resolved, target.label_ids());
    let stage = Stage::start("lifting a morphism", target.len());
    let no_rows = || Rows { map: Matrix::zero(0, resolved.len()), homotopy: Forms::default() };
    let mut has_homotopy = Marks::new(target.len());
    target.d().support().for_each(|(_, column)| _ = has_homotopy.insert(column));
    let mut lift = Lift { augmentation, factors, resolution, target, given: map, has_homotopy, known: no_rows() };
    let scratch = Pool::default();
    for (degree, generators) in target.grading().iter() {
        let (groups, back_in_order) = groups_by_label(target, generators.clone());
        let grain = parallel::grain(groups.len(), 256 * generators.len());
        let pieces = parallel::pieces(0..groups.len(), grain, |some| {
            let mut piece = no_rows();
            scratch.with(|scratch| {
                for group in some {
                    lift.solve_group(&groups[group], degree, scratch, &mut piece);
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
        lift.known.homotopy.append(by_label.homotopy.into_rows(&back_in_order));
    }
    lift.known.map
}

impl<F: Field> Lift<'_, F> {
    /// Appends the rows of some generators with one label and one degree.
    fn solve_group(&self, group: &[Generator], degree: Degree, scratch: &mut Scratch<F>, found: &mut Rows<F>) {
        let (augmentation, factors) = (self.augmentation, self.factors);
        let x = self.target.label(group[0]);
        scratch.stalk.move_to(factors, x);
        let mut map = self.primitives(group, scratch);

        let mut z = Forms::default();
        for &j in group {
            scratch.form.add(self.given.row(j.index()), &F::one());
            for (earlier, entry) in self.target.d().row_of(j).cloned() {
                scratch.form.add(self.known.homotopy.row(earlier.index()), &-entry);
            }
            scratch.form.finish(&mut z);
        }
        let classes: Vec<u32> =
            (0..).zip(self.resolution.degrees(x)).filter(|class| *class.1 == degree).map(|class| class.0).collect();
        if !classes.is_empty() {
            map = self.with_classes(group[0], &classes, &map, &z, scratch);
        }

        let mut cycles = Forms::default();
        for (i, &j) in group.iter().enumerate() {
            if self.has_homotopy.contains(j) {
                scratch.form.add(z.row(i), &F::one());
                for (generator, value) in map.row(i).cloned() {
                    scratch.form.add(augmentation.row(generator.index()), &-value);
                }
            }
            scratch.form.finish(&mut cycles);
        }
        scratch.stalk.contract(factors, &cycles, &mut found.homotopy);
        found.map.append(map);
    }

    /// `h(φ(∂j))` for each generator `j` of the group.
    fn primitives(&self, group: &[Generator], scratch: &mut Scratch<F>) -> Matrix<F> {
        let columns = self.augmentation.rows();
        let mut boundaries = Matrix::zero(0, columns);
        for &j in group {
            scratch.sum.add_product(self.target.d().row(j.index()), &self.known.map);
            scratch.sum.finish(&mut boundaries);
        }
        if boundaries.is_zero() {
            return boundaries;
        }
        let mut triples = Vec::new();
        scratch.cursor.move_to(&self.resolution, self.target.label(group[0]));
        scratch.cursor.homotopy(&self.resolution, &boundaries, |i, generator, value| {
            budget::push(&mut triples, (u32::at(i), generator.raw(), value));
        });
        Matrix::from_triples(group.len(), columns, triples)
    }

    /// `partial` plus `i(m)`, where `m` is made of these `classes` at the label of `j`.
    fn with_classes(
        &self,
        j: Generator,
        classes: &[u32],
        partial: &Matrix<F>,
        z: &Forms<F>,
        Scratch { stalk, echelon, sum, .. }: &mut Scratch<F>,
    ) -> Matrix<F> {
        let (augmentation, factors) = (self.augmentation, self.factors);
        let x = self.target.label(j);
        let mut system = Matrix::zero(0, factors.dimension(x));
        for class in classes {
            for (generator, value) in self.resolution.covector(x, class.index()).iter() {
                stalk.project(factors, augmentation.row(generator.index()), value, 0, sum);
            }
            sum.finish(&mut system);
        }
        for i in 0..partial.rows() {
            for (generator, value) in partial.row(i).iter() {
                stalk.project(factors, augmentation.row(generator.index()), value, 0, sum);
            }
            stalk.project(factors, z.row(i), &-F::one(), 0, sum);
            sum.finish(&mut system);
        }
        let mut solutions = Matrix::default();
        append_solutions(&system, classes, echelon, &mut solutions);

        let mut whole = Matrix::zero(0, partial.columns());
        for i in 0..partial.rows() {
            sum.add(partial.row(i), &F::one());
            for (class, scalar) in solutions.row(i).iter() {
                for (generator, value) in self.resolution.covector(x, class.index()).iter() {
                    sum.push(generator, scalar.clone() * value.clone());
                }
            }
            sum.finish(&mut whole);
        }
        whole
    }
}
