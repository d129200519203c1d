//! The Hom complex of two complexes of injectives, and the null-homotopy solver.

use std::sync::Arc;

use super::{ChainMap, Equivalence, Generator, GradedMap, Grading, Homotopy, InjectiveComplex};
use crate::field::sign;
use crate::linalg::{Id, Lists, Row, id_type, positions};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, Result, budget, limits};

id_type! {
    /// A basis vector of a Hom complex: the graded map with a single entry 1.
    pub(crate) Unit
}

/// An entry that a map from `A` to `B` may have: the label of `row` is at or below that of `column`.
#[derive(Clone, Copy)]
struct Place {
    /// A generator of `B`.
    row: Generator,
    /// A generator of `A`.
    column: Generator,
}

/// The graded maps from `A` to `B`, with the differential `Df = d∘f − (−1)^n f∘d`. It has a [`Unit`]
/// for each [`Place`], in the degree of the row less that of the column.
pub(crate) struct HomComplex<F> {
    /// For each row, the columns that it may have entries in.
    allowed: Lists<Generator, Generator>,
    /// The unit of each item of `allowed`.
    units: Vec<Unit>,
    /// The place of each unit.
    places: Vec<Place>,
    columns: usize,
    pub(crate) grading: Grading,
    pub(crate) d: Arc<Matrix<F>>,
}

/// For each generator of `b`, those of `a` that it may have an entry for, in maps of a degree up to
/// `highest`. `above` has the generators of `a` above each element.
fn allowed_columns<'a, F: Field>(
    a: &'a InjectiveComplex<F>,
    b: &'a InjectiveComplex<F>,
    above: &'a Lists<ElementId, Generator>,
    highest: Degree,
) -> impl Iterator<Item = &'a [Generator]> {
    b.grading().iter().flat_map(move |(degree, rows)| {
        let first = Generator::at(a.grading().range(degree.saturating_sub(highest)).start);
        b.label_ids()[rows].iter().map(move |&label| {
            let columns = &above[label];
            &columns[columns.partition_point(|&column| column < first)..]
        })
    })
}

impl<F: Field> HomComplex<F> {
    /// The part in degrees up to `highest`, which has the right homology below that.
    #[inline(never)]
    pub(crate) fn new(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>, highest: Degree) -> Result<Self> {
        a.poset().check_same(b.poset(), "the two objects")?;
        let stage = budget::Stage::start("building the Hom complex", 0);
        let above = a.above();
        let size = allowed_columns(a, b, &above, highest).map(<[_]>::len).sum();
        limits::check("the size of the Hom complex", size, limits::GENERATORS)?;
        let allowed: Lists<_, _> = allowed_columns(a, b, &above, highest).map(|list| list.iter().copied()).collect();
        drop(above);

        // Each entry of either differential is met once for each place that it can extend.
        let mut rows_allowing = vec![0; a.len()];
        for column in allowed.items() {
            rows_allowing[column.index()] += 1;
        }
        let through_a: usize = a.d().support::<Generator>().map(|(row, _)| rows_allowing[row.index()]).sum();
        let through_b: usize = b.d().support::<Generator>().map(|(_, column)| allowed[column].len()).sum();
        limits::check("the number of entries in the Hom complex", through_a + through_b, limits::ENTRIES)?;
        drop(stage);
        Ok(Self::on(a, b, allowed))
    }

    fn on(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>, allowed: Lists<Generator, Generator>) -> Self {
        let len = allowed.items().len();
        limits::require_numbered("the size of the Hom complex", len);
        budget::need::<Degree>(len);
        let degrees: Vec<Degree> = allowed.pairs().map(|(row, column)| b.degree(row) - a.degree(column)).collect();
        let (grading, order) = Grading::sort::<u32>(&degrees);
        drop(degrees);
        let units: Vec<Unit> = positions(&order, len);
        let mut places = budget::filled(Place { row: Generator::NONE, column: Generator::NONE }, len);
        for ((row, column), unit) in allowed.pairs().zip(&units) {
            places[unit.index()] = Place { row, column };
        }
        let mut hom = HomComplex { allowed, units, places, columns: a.len(), grading, d: Arc::default() };
        hom.d = Arc::new(hom.differential(a, b));
        hom
    }

    /// For `f` of degree `n − 1`: `(Df)[h, g] = Σ d[h, k] f[k, g] + (−1)^n Σ f[h, l] d[l, g]`.
    fn differential(&self, a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Matrix<F> {
        const LONG_ROW: usize = 64;
        let columns_of_a = a.d().transpose();
        // A long row of `b` is met from the other side, by the rows that a column allows.
        let has_long_rows = b.d().pattern().iter().any(|row| row.len() > LONG_ROW);
        let allowed_rows = has_long_rows.then(|| self.allowed.transpose(a.len()));
        let len = self.places.len();
        Matrix::build(len, len, 8 * len, |unit, sum| {
            let Place { row: h, column: g } = self.places[unit];
            let row_of_b = b.d().row_of(h);
            let mut add = |k: Generator, value: &F| {
                if let Some(unit) = self.find(k, g) {
                    sum.push(unit, value.clone());
                }
            };
            match &allowed_rows {
                Some(allowed_rows) if allowed_rows[g].len() < row_of_b.len() => {
                    for &k in &allowed_rows[g] {
                        if let Some(value) = row_of_b.get(k) {
                            add(k, value);
                        }
                    }
                }
                _ => row_of_b.iter().for_each(|(k, value)| add(k, value)),
            }
            let sign: F = sign(self.grading.degree(unit));
            self.for_each_allowed(h, columns_of_a.row_of(g), |unit, value| {
                sum.push(unit, sign.clone() * value.clone())
            });
        })
    }

    #[inline]
    fn find(&self, row: Generator, column: Generator) -> Option<Unit> {
        let place = self.allowed[row].binary_search(&column).ok()?;
        Some(self.units[self.allowed.range(row).start + place])
    }

    /// The unit of an entry of a graded map.
    pub(crate) fn unit_at(&self, row: Generator, column: Generator) -> Unit {
        self.find(row, column).expect("an entry obeys its labels")
    }

    /// The row and the column of a unit's entry.
    pub(crate) fn place_of(&self, unit: Unit) -> (Generator, Generator) {
        let Place { row, column } = self.places[unit.index()];
        (row, column)
    }

    /// Visits each of the `entries` whose column `row` allows, with its unit. The shorter list is walked.
    #[inline]
    fn for_each_allowed(&self, row: Generator, entries: Row<'_, F, Generator>, mut visit: impl FnMut(Unit, &F)) {
        let items = self.allowed.range(row);
        if entries.len() <= items.len() {
            for (column, value) in entries.iter() {
                if let Some(unit) = self.find(row, column) {
                    visit(unit, value);
                }
            }
        } else {
            for item in items {
                if let Some(value) = entries.get(self.allowed.items()[item]) {
                    visit(self.units[item], value);
                }
            }
        }
    }

    /// The sheaf Hom: each unit takes the label of its row.
    #[inline(never)]
    pub(crate) fn labeled(&self, b: &InjectiveComplex<F>) -> Result<InjectiveComplex<F>> {
        self.grading.check()?;
        let labels: Vec<ElementId> = self.places.iter().map(|place| b.label(place.row)).collect();
        Ok(InjectiveComplex::trusted(b.poset(), labels, self.grading.clone(), self.d.clone()))
    }

    /// The matrix of `x ↦ after ∘ x ∘ before`, from `source` to this complex.
    #[inline(never)]
    pub(crate) fn induced(&self, source: &Self, before: &Matrix<F>, after: &Matrix<F>) -> Matrix<F> {
        let columns_of_before = before.transpose();
        Matrix::build(self.places.len(), source.places.len(), self.d.len(), |unit, sum| {
            let Place { row, column } = self.places[unit];
            for (middle, left) in after.row_of(row).iter() {
                source.for_each_allowed(middle, columns_of_before.row_of(column), |unit, right| {
                    sum.push(unit, left.clone() * right.clone());
                });
            }
        })
    }

    /// Graded maps as columns over the units.
    pub(crate) fn vectors<'a>(&self, maps: impl IntoIterator<Item = &'a Matrix<F>>) -> Matrix<F> {
        let mut rows = Matrix::zero(0, self.places.len());
        for map in maps {
            // Within one degree, the units are in the order of the entries.
            for (row, column, value) in map.entries() {
                rows.push(self.unit_at(Generator::at(row), Generator::at(column)), value.clone());
            }
            rows.end_row();
        }
        rows.transpose()
    }

    /// Columns over the units as graded maps.
    #[inline(never)]
    pub(crate) fn maps(&self, vectors: &Matrix<F>) -> Vec<Matrix<F>> {
        let rows = vectors.transpose();
        let triple = |(unit, value): (u32, F)| {
            let Place { row, column } = self.places[unit.index()];
            (row.raw(), column.raw(), value)
        };
        let map =
            |i| Matrix::from_triples(self.allowed.len(), self.columns, rows.row(i).cloned().map(triple).collect());
        (0..rows.rows()).map(map).collect()
    }

    pub(crate) fn to_homology(&self) -> Equivalence<F> {
        Equivalence::to_homology(&self.grading, &self.d)
    }
}

/// A chain map as a cycle of the Hom complex. It is null-homotopic when it is a boundary.
struct Cycle<F> {
    hom: HomComplex<F>,
    to_homology: Equivalence<F>,
    vector: Matrix<F>,
}

impl<F: Field> Cycle<F> {
    fn new(f: &ChainMap<F>) -> Self {
        let (a, b) = (f.source(), f.target());
        let allowed = allowed_columns(a, b, &a.above(), 0).map(|list| list.iter().copied()).collect();
        let hom = HomComplex::on(a, b, allowed);
        Cycle { to_homology: hom.to_homology(), vector: hom.vectors([&**f.matrix()]), hom }
    }

    fn is_boundary(&self) -> bool {
        self.to_homology.project(self.vector.clone()).is_zero()
    }
}

impl<F: Field> ChainMap<F> {
    /// A homotopy `h` with `self = d∘h + h∘d`, or `None` if there is none.
    #[inline(never)]
    pub fn null_homotopy(&self) -> Option<Homotopy<F>> {
        let (a, b) = (self.source(), self.target());
        let h = if self.is_zero() {
            Matrix::zero(b.len(), a.len())
        } else {
            let cycle = Cycle::new(self);
            if !cycle.is_boundary() {
                return None;
            }
            cycle.hom.maps(&cycle.to_homology.homotopy(cycle.vector)).swap_remove(0)
        };
        Some(Homotopy { start: self.clone(), end: self.scale(&F::zero()), map: GradedMap::trusted(a, b, -1, h) })
    }

    /// A homotopy `h` with `self − other = d∘h + h∘d`, or `None` if there is none.
    pub fn homotopy_to(&self, other: &Self) -> Result<Option<Homotopy<F>>> {
        Ok(self.sub(other)?.null_homotopy().map(|h| Homotopy { start: self.clone(), end: other.clone(), map: h.map }))
    }

    #[inline(never)]
    pub(crate) fn is_null_homotopic(&self) -> bool {
        self.is_zero() || Cycle::new(self).is_boundary()
    }
}
