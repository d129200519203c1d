//! The pass up the degrees of `B`, which finds `w` and `p(z)`.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::HomComplex;
use crate::field::sign;
use crate::injective::contraction::Cursor;
use crate::injective::forms::FormSum;
use crate::injective::sweep::groups_by_label;
use crate::injective::{Forms, Generator, Term};
use crate::linalg::{Id, Marks, NONE, RowSum};
use crate::parallel::{self, Pool};
use crate::{Degree, Field, Matrix, Result, budget, limits};

/// What one pass gives.
pub(super) struct Transferred<F> {
    /// `w`, if it is wanted.
    pub(super) maps: Forms<F>,
    /// `p(z)`, with a column for each map.
    pub(super) vectors: Matrix<F>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    /// The maps `w`, whose terms above this degree of `A` may be left out.
    Maps {
        up_to: Degree,
    },
    Vectors,
}

impl Wanted {
    pub(super) const WHOLE_MAPS: Self = Wanted::Maps { up_to: Degree::MAX };
}

impl<F: Field> HomComplex<F> {
    /// The pass, for `count` vectors `m`, each with its graded map `v`. What is not given is zero.
    pub(super) fn transfer(
        &self,
        m: Option<&Matrix<F>>,
        v: Option<&Forms<F>>,
        count: usize,
        wanted: Wanted,
        most_entries: usize,
    ) -> Result<Transferred<F>> {
        let target = &self.target;
        let stage = budget::Stage::start("building the Hom complex", target.len());
        let mut is_used = Marks::new(target.len());
        for (_, column) in target.d().support() {
            is_used.insert(column);
        }
        let highest_degree = if let Wanted::Maps { up_to } = wanted { up_to } else { self.source.highest_degree() };
        let mut pass = Pass { hom: self, m, v, wanted, is_used, highest_degree, known: Forms::default() };
        let mut vectors = Matrix::zero(0, count);
        let mut row_of_vector = budget::filled(NONE, self.grading.len());
        let (scratch, stored) = (Pool::<Scratch<F>>::default(), AtomicUsize::new(0));
        let steps_each = 32 * (1 + target.d().len() / target.len().max(1) + self.basis.len() / target.len().max(1));
        for (degree, generators) in target.grading().iter() {
            let (groups, back_in_order) = groups_by_label(target, generators.clone());
            let pieces = parallel::pieces(
                0..groups.len(),
                parallel::grain(groups.len(), steps_each * generators.len()),
                |some| {
                    let mut piece = Transferred { maps: Forms::default(), vectors: Matrix::zero(0, count) };
                    scratch.with(|scratch| {
                        let mut counted = 0;
                        for group in some.clone() {
                            pass.take_group(&groups[group], degree, scratch, &mut piece);
                            let new = piece.maps.size() + piece.vectors.size() - counted;
                            if new > COUNTED_AT_ONCE || group + 1 == some.end {
                                counted += new;
                                let total = stored.fetch_add(new, Ordering::Relaxed) + new;
                                limits::check("the number of entries in the Hom complex", total, most_entries)?;
                            }
                        }
                        Ok(())
                    })?;
                    stage.advance(piece.maps.rows());
                    Ok(piece)
                },
            );

            let basis = groups.items().iter().flat_map(|&generator| self.basis_of(generator));
            for (row, vector) in (u32::at(vectors.rows())..).zip(basis) {
                row_of_vector[vector.index()] = row;
            }
            let mut by_label = Forms::default();
            for piece in pieces {
                let piece: Transferred<F> = piece?;
                by_label.append(piece.maps);
                vectors.append(piece.vectors);
            }
            pass.known.append(by_label.into_rows(&back_in_order));
        }
        Ok(Transferred { maps: pass.known, vectors: vectors.select_rows(&row_of_vector) })
    }
}

/// Entries are counted this many at a time, so that threads rarely touch the total.
const COUNTED_AT_ONCE: usize = 1 << 16;

struct Pass<'a, F: Field> {
    hom: &'a HomComplex<F>,
    m: Option<&'a Matrix<F>>,
    v: Option<&'a Forms<F>>,
    wanted: Wanted,
    /// The generators of `B` that are in the row of another.
    is_used: Marks<Generator>,
    /// Terms of `w` above this degree of `A` are not needed.
    highest_degree: Degree,
    /// `w`, in the degrees that are done. For vectors alone, what cannot change them is left out.
    known: Forms<F>,
}

struct Scratch<F> {
    cursor: Cursor<F>,
    form: FormSum<F>,
    z: Forms<F>,
    /// The covectors in `z`, and for each its row there and its map.
    covectors: Matrix<F>,
    owners: Vec<(usize, Generator)>,
    terms: Vec<(usize, Term<F>)>,
    by_class: Vec<RowSum<F>>,
}

impl<F> Default for Scratch<F> {
    fn default() -> Self {
        Scratch {
            cursor: Cursor::default(),
            form: FormSum::default(),
            z: Forms::default(),
            covectors: Matrix::default(),
            owners: Vec::new(),
            terms: Vec::new(),
            by_class: Vec::new(),
        }
    }
}

impl<F: Field> Pass<'_, F> {
    /// Appends the rows of some generators of `B` with one label and one degree.
    fn take_group(&self, group: &[Generator], degree: Degree, scratch: &mut Scratch<F>, found: &mut Transferred<F>) {
        let HomComplex { source, target, .. } = self.hom;
        let x = target.label(group[0]);
        scratch.z.clear();
        for &b in group {
            if let Some(v) = self.v {
                scratch.form.add(v.row(b.index()), &F::one());
            }
            for (earlier, entry) in target.d().row_of(b).cloned() {
                scratch.form.add(self.known.row(earlier.index()), &-entry);
            }
            scratch.form.finish(&mut scratch.z);
        }
        if !scratch.z.is_zero() {
            scratch.cursor.move_to(source, x);
        }
        for (i, &b) in group.iter().enumerate() {
            self.project(b, scratch.z.row(i), &scratch.cursor, &mut scratch.by_class, &mut found.vectors);
        }

        let Scratch { cursor, form, z, covectors, owners, terms, .. } = scratch;
        let degree_of = |generator: Generator| source.grading().degree(generator.index());
        covectors.clear();
        owners.clear();
        for (i, &b) in group.iter().enumerate() {
            if self.wanted == Wanted::Vectors && !self.is_used.contains(b) {
                continue;
            }
            if let Some(m) = self.m {
                for (class, vector) in (self.hom.first_classes[b.index()].index()..).zip(self.hom.basis_of(b)) {
                    for (right, scalar) in m.row(vector.index()).cast().iter() {
                        for (left, value) in source.covector(x, class).iter() {
                            budget::push(terms, (i, Term { left, right, value: scalar.clone() * value.clone() }));
                        }
                    }
                }
            }
            for of_one_map in z.row(i).chunk_by(|a, b| a.right == b.right) {
                if degree_of(of_one_map[0].left) < self.highest_degree {
                    covectors.push_row(of_one_map.iter().map(|term| (term.left, term.value.clone())));
                    owners.push((i, of_one_map[0].right));
                }
            }
        }
        cursor.homotopy(source, covectors, |covector, left, value| {
            let (i, right) = owners[covector];
            // The covector was one degree lower than `left`.
            let value = value * sign(degree - degree_of(left) + 1);
            budget::push(terms, (i, Term { left, right, value }));
        });
        found.maps.extend_with_terms(group.len(), terms, form);
    }

    /// Appends `p(z(b))`: a row for each basis vector of `b`.
    fn project(
        &self,
        b: Generator,
        z: &[Term<F>],
        cursor: &Cursor<F>,
        sums: &mut Vec<RowSum<F>>,
        rows: &mut Matrix<F>,
    ) {
        let (first_class, basis) = (self.hom.first_classes[b.index()].index(), self.hom.basis_of(b));
        if sums.len() < basis.len() {
            sums.resize_with(basis.len(), RowSum::default);
        }
        for term in z {
            cursor.project(&self.hom.source, term.left, |class, value| {
                if let Some(place) = class.checked_sub(first_class).filter(|&place| place < basis.len()) {
                    sums[place].push(term.right, term.value.clone() * value.clone());
                }
            });
        }
        for sum in &mut sums[..basis.len()] {
            sum.finish(rows);
        }
    }
}
