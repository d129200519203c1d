//! The Hom complex of two complexes of injectives, on the classes of the first.
//!
//! A graded map from `A` to `B` gives each generator `b` of `B` a covector on the stalk of `A` at the
//! label of `b`. On those of degree `n`, the differential `Df = d∘f − (−1)^n f∘d` is a sum of two:
//!
//! ```text
//! (δf)(b) = f(∂b),        and  −(−1)^n ∂  on each covector.
//! ```
//!
//! The second is [contracted](super::contraction) by `i`, `p` and `h′ = (−1)^n h`. So by the perturbation
//! lemma there is an equivalent complex with only a *unit* for each generator of `B` and each class of
//! `A` at its label. For a combination `m` of units and a graded map `v`, one pass up the degrees of `B`
//! solves
//!
//! ```text
//! w = i(m) + h′(z),      z = v − δw,
//! ```
//!
//! and gives all of that equivalence: `w` is the inclusion of `m` plus the homotopy of `v`, and `p(z)` is
//! the projection of `v` less the differential of `m`.
//!
//! An entry of that differential joins units of two generators that `d` joins by a path. So with the
//! labels of their generators the units are a complex of injectives, the sheaf Hom, which is minimal if `B` is.

use std::ops::RangeInclusive;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::contraction::{Contraction, Cursor};
use super::forms::FormSum;
use super::sweep::groups_by_label;
use super::{Equivalence, Forms, Generator, Grading, InjectiveComplex, Term};
use crate::field::scoped::{Scope, ScopedField};
use crate::field::sign;
use crate::linalg::{Id, Marks, NONE, RowSum, id_type, positions};
use crate::parallel::{self, Pool};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, Result, budget, limits};

id_type! {
    /// A basis vector of a Hom complex.
    Unit
}

/// Several graded maps from `A` to `B` are held as [`Forms`]: a row for each generator of `B`, whose
/// terms have a generator of `A` on the left and the number of the map on the right.
pub(crate) struct HomComplex<F: Field> {
    source: Contraction<F>,
    target: InjectiveComplex<F>,
    /// For each generator of `B`, where its classes start in `units`; and where the last ones end.
    starts: Vec<usize>,
    /// `NONE` for one in a degree that is left out.
    units: Vec<Unit>,
    pub(crate) grading: Grading,
    pub(crate) d: Arc<Matrix<F>>,
}

/// What one pass gives.
struct Transferred<F> {
    /// `w`, if it is wanted.
    maps: Forms<F>,
    /// `p(z)`, with a column for each map.
    vectors: Matrix<F>,
}

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Maps,
    Vectors,
}

impl<F: Field> HomComplex<F> {
    pub(crate) const ALL: RangeInclusive<Degree> = Degree::MIN..=Degree::MAX;

    /// The part in some degrees, which has the right homology strictly between the two ends.
    pub(crate) fn new(
        a: &InjectiveComplex<F>,
        b: &InjectiveComplex<F>,
        degrees: RangeInclusive<Degree>,
    ) -> Result<Self> {
        a.poset().check_same(b.poset(), "the two objects")?;
        Self::within(a, b, degrees, [limits::GENERATORS, limits::ENTRIES])
    }

    /// With limits on its units and on the entries that are stored.
    #[inline(never)]
    pub(super) fn within(
        a: &InjectiveComplex<F>,
        b: &InjectiveComplex<F>,
        degrees: RangeInclusive<Degree>,
        [most_units, most_entries]: [usize; 2],
    ) -> Result<Self> {
        if F::SHARES_KERNELS {
            return a.lend(|a| {
                Ok(HomComplex::within(&a, &b.converted(), degrees, [most_units, most_entries])?.converted())
            });
        }
        let source = Contraction::new(a);
        let mut starts = vec![0];
        for &x in b.label_ids() {
            starts.push(starts[starts.len() - 1] + source.degrees(x).len());
        }
        limits::check("the size of the Hom complex", starts[b.len()], most_units)?;
        let of_generator =
            |(degree, &x): (Degree, &ElementId)| source.degrees(x).iter().map(move |class| degree - class);
        let (mut items, mut of_units) = (Vec::new(), Vec::new());
        for (item, degree) in (0u32..).zip(b.grading().degrees().zip(b.label_ids()).flat_map(of_generator)) {
            budget::step(2);
            if degrees.contains(&degree) {
                budget::push(&mut items, item);
                budget::push(&mut of_units, degree);
            }
        }
        let (grading, order) = Grading::sort::<u32>(&of_units);
        let order: Vec<u32> = order.iter().map(|place| items[place.index()]).collect();
        let units = positions(&order, starts[b.len()]);

        // The units of the highest degree have no differential.
        let below_the_top = grading.extremes().last().map_or(0, |highest| grading.range(highest).start);
        let mut seeds = Matrix::identity(below_the_top);
        (below_the_top..grading.len()).for_each(|_| seeds.end_row());
        seeds.set_columns(grading.len());
        let mut hom = HomComplex { source, target: b.clone(), starts, units, grading, d: Arc::default() };
        hom.d = Arc::new(
            hom.transfer(Some(&seeds), None, seeds.columns(), Wanted::Vectors, most_entries)?.vectors.negated(),
        );
        Ok(hom)
    }

    /// A copy in another type for the same field.
    fn converted<G: Field>(&self) -> HomComplex<G> {
        HomComplex {
            source: self.source.converted(),
            target: self.target.converted(),
            starts: self.starts.clone(),
            units: self.units.clone(),
            grading: self.grading.clone(),
            d: Arc::new(Matrix::clone(&self.d).converted()),
        }
    }

    /// The sheaf Hom.
    #[inline(never)]
    pub(crate) fn labeled(&self) -> Result<InjectiveComplex<F>> {
        self.grading.check()?;
        let mut labels = budget::filled(ElementId::NONE, self.grading.len());
        for generator in Generator::range(0..self.target.len()) {
            for unit in self.units_of(generator) {
                labels[unit.index()] = self.target.label(generator);
            }
        }
        Ok(InjectiveComplex::trusted(self.target.poset(), labels, self.grading.clone(), self.d.clone()))
    }

    /// The graded maps that some columns over the units stand for.
    pub(crate) fn include(&self, vectors: &Matrix<F>) -> Forms<F> {
        self.unlimited(Some(vectors), None, vectors.columns(), Wanted::Maps).maps
    }

    /// This many graded maps, as columns over the units.
    pub(crate) fn project(&self, maps: &Forms<F>, count: usize) -> Matrix<F> {
        self.unlimited(None, Some(maps), count, Wanted::Vectors).vectors
    }

    /// For cycles whose projections are the differentials of `vectors`, maps that they are the differentials of.
    pub(super) fn primitives(&self, cycles: &Forms<F>, vectors: &Matrix<F>) -> Forms<F> {
        self.unlimited(Some(vectors), Some(cycles), vectors.columns(), Wanted::Maps).maps
    }

    pub(crate) fn to_homology(&self) -> Equivalence<F> {
        Equivalence::to_homology(&self.grading, &self.d)
    }

    fn units_of(&self, generator: Generator) -> &[Unit] {
        &self.units[self.starts[generator.index()]..self.starts[generator.index() + 1]]
    }

    fn unlimited(&self, m: Option<&Matrix<F>>, v: Option<&Forms<F>>, count: usize, wanted: Wanted) -> Transferred<F> {
        budget::or_refuse(self.transfer(m, v, count, wanted, usize::MAX))
    }

    /// The pass, for `count` pairs of `m` and `v`. What is not given is zero.
    #[inline(never)]
    fn transfer(
        &self,
        m: Option<&Matrix<F>>,
        v: Option<&Forms<F>>,
        count: usize,
        wanted: Wanted,
        most_entries: usize,
    ) -> Result<Transferred<F>> {
        if F::SHARES_KERNELS {
            return Scope::of::<F>().enter(|| {
                let (m, v) = (m.map(|m| m.clone().converted()), v.map(Forms::converted));
                let found =
                    self.converted::<ScopedField>().transfer(m.as_ref(), v.as_ref(), count, wanted, most_entries)?;
                Ok(Transferred { maps: found.maps.converted(), vectors: found.vectors.converted() })
            });
        }
        let target = &self.target;
        let stage = budget::Stage::start("building the Hom complex", target.len());
        let mut is_used = Marks::new(target.len());
        for (_, column) in target.d().support() {
            is_used.insert(column);
        }
        let highest_class = self.source.highest_degree();
        let mut pass = Pass { hom: self, m, v, wanted, is_used, highest_class, known: Forms::default() };
        let mut vectors = Matrix::zero(0, count);
        let mut row_of_unit = budget::filled(NONE, self.grading.len());
        let (scratch, stored) = (Pool::<Scratch<F>>::default(), AtomicUsize::new(0));
        let steps_each = 32 * (1 + target.d().len() / target.len().max(1) + self.units.len() / target.len().max(1));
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

            let units = groups.items().iter().flat_map(|&generator| self.units_of(generator));
            for (row, unit) in (u32::at(vectors.rows())..).zip(units.filter_map(|unit| unit.present())) {
                row_of_unit[unit.index()] = row;
            }
            let mut by_label = Forms::default();
            for piece in pieces {
                let piece: Transferred<F> = piece?;
                by_label.append(piece.maps);
                vectors.append(piece.vectors);
            }
            pass.known.append(by_label.into_rows(&back_in_order));
        }
        Ok(Transferred { maps: pass.known, vectors: vectors.select_rows(&row_of_unit) })
    }
}

/// So that threads rarely touch the total.
const COUNTED_AT_ONCE: usize = 1 << 16;

struct Pass<'a, F: Field> {
    hom: &'a HomComplex<F>,
    m: Option<&'a Matrix<F>>,
    v: Option<&'a Forms<F>>,
    wanted: Wanted,
    /// The generators of `B` that are in the row of another.
    is_used: Marks<Generator>,
    highest_class: Degree,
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
        for (i, &b) in
            group.iter().enumerate().filter(|(_, b)| self.wanted == Wanted::Maps || self.is_used.contains(**b))
        {
            if let Some(m) = self.m {
                for (class, unit) in self.hom.units_of(b).iter().enumerate().filter(|(_, unit)| **unit != Unit::NONE) {
                    for (right, scalar) in m.row(unit.index()).cast().iter() {
                        for (left, value) in source.covector(x, class).iter() {
                            budget::push(terms, (i, Term { left, right, value: scalar.clone() * value.clone() }));
                        }
                    }
                }
            }
            for of_one_map in z.row(i).chunk_by(|a, b| a.right == b.right) {
                if self.wanted == Wanted::Maps || degree_of(of_one_map[0].left) < self.highest_class {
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

    /// Appends `p(z(b))`: a row for each unit of `b`.
    fn project(
        &self,
        b: Generator,
        z: &[Term<F>],
        cursor: &Cursor<F>,
        sums: &mut Vec<RowSum<F>>,
        rows: &mut Matrix<F>,
    ) {
        let units = self.hom.units_of(b);
        if sums.len() < units.len() {
            sums.resize_with(units.len(), RowSum::default);
        }
        for term in z {
            cursor.project(&self.hom.source, term.left, |class, value| {
                if units[class] != Unit::NONE {
                    sums[class].push(term.right, term.value.clone() * value.clone());
                }
            });
        }
        for (sum, _) in sums.iter_mut().zip(units).filter(|(_, unit)| **unit != Unit::NONE) {
            sum.finish(rows);
        }
    }
}
