//! The contraction of each stalk, by one elimination there.
//!
//! The elimination sorts the generators of a stalk into the rows of the pivots, the columns of the pivots, and the
//! rest, which stand for the classes.
//!
//! - `i` takes a class to its generator plus pivot rows.
//! - `p` evaluates a covector on the *cocycle* of each class: its generator plus pivot columns, so that `d` of it is
//!   zero.
//! - `h` takes a covector to the combination of pivot rows whose `∂` agrees with it in the pivot columns.

use std::ops::Range;
use std::sync::Arc;

use super::classes::{Classes, Request};
use crate::field::sharing::{apply, convertible};
use crate::injective::{Generator, Grading, InjectiveComplex};
use crate::linalg::{Echelon, Id, Lists, Marks, NONE, Numbering, Row, RowSum, Wanted};
use crate::parallel::{self, Pool};
use crate::poset::ElementId;
use crate::{Field, Matrix, budget};

#[apply(convertible)]
pub(super) struct ByElement<F> {
    d: Arc<Matrix<F>>,
    /// `i` of each class.
    covectors: Matrix<F>,
    cocycles: Matrix<F>,
    pivot_rows: Lists<ElementId, Generator>,
    pivot_columns: Lists<ElementId, Generator>,
}

/// Contracts the stalks that are wanted. `above` has the basis of each.
pub(super) fn contract<F: Field>(
    complex: &InjectiveComplex<F>,
    above: Lists<ElementId, Generator>,
    request: &Request,
) -> (Classes, ByElement<F>) {
    let stage = budget::Stage::start("finding the stalks", complex.poset().len());
    let scratch = Pool::<Scratch<F>>::default();
    let pieces = parallel::pieces(0..above.len(), parallel::grain(above.len(), 8 * above.items().len()), |some| {
        let (mut classes, mut maps) = (Classes::default(), ByElement::none(complex));
        scratch.with(|scratch| {
            for x in ElementId::range(some) {
                let stalk = if request.has(x) { &above[x] } else { &[] };
                scratch.contract(complex, stalk, &mut classes, &mut maps);
            }
        });
        stage.advance(classes.generators.len());
        (classes, maps)
    });
    drop(above);
    let mut pieces = pieces.into_iter();
    let (mut classes, mut maps) = pieces.next().expect("there is always a piece");
    for (more_classes, more_maps) in pieces {
        classes.generators.append(&more_classes.generators);
        budget::reserve(&mut classes.degrees, more_classes.degrees.len());
        classes.degrees.extend(more_classes.degrees);
        maps.append(more_maps);
    }
    (classes, maps)
}

impl<F: Field> ByElement<F> {
    fn none(complex: &InjectiveComplex<F>) -> Self {
        ByElement {
            d: complex.d().clone(),
            covectors: Matrix::zero(0, complex.len()),
            cocycles: Matrix::zero(0, complex.len()),
            pivot_rows: Lists::default(),
            pivot_columns: Lists::default(),
        }
    }

    fn append(&mut self, other: Self) {
        self.covectors.append(other.covectors);
        self.cocycles.append(other.cocycles);
        self.pivot_rows.append(&other.pivot_rows);
        self.pivot_columns.append(&other.pivot_columns);
    }

    /// `i` of a class, by its place among those of all the stalks.
    #[inline]
    pub(super) fn covector(&self, class: usize) -> Row<'_, F, Generator> {
        self.covectors.row(class).cast()
    }
}

struct Scratch<F> {
    echelon: Echelon<F>,
    classes: Vec<Generator>,
    pivot_rows: Vec<Generator>,
    pivot_columns: Vec<Generator>,
    /// The columns that a cocycle may use. `transposed` has each of them as a row.
    columns: Numbering<Generator>,
    triples: Vec<(u32, u32, F)>,
    transposed: Matrix<F>,
    of_columns: Echelon<F>,
    sum: RowSum<F>,
}

impl<F> Default for Scratch<F> {
    fn default() -> Self {
        Scratch {
            echelon: Echelon::default(),
            classes: Vec::new(),
            pivot_rows: Vec::new(),
            pivot_columns: Vec::new(),
            columns: Numbering::default(),
            triples: Vec::new(),
            transposed: Matrix::default(),
            of_columns: Echelon::default(),
            sum: RowSum::default(),
        }
    }
}

impl<F: Field> Scratch<F> {
    /// Appends the stalk with this basis. Degrees go down, for [clearing](Echelon::uncleared).
    fn contract(
        &mut self,
        complex: &InjectiveComplex<F>,
        stalk: &[Generator],
        classes: &mut Classes,
        found: &mut ByElement<F>,
    ) {
        self.echelon.clear();
        // The pivots whose rows are one degree higher, if there are any.
        let mut higher = 0..0;
        let mut left = stalk;
        while let Some(&last) = left.last() {
            let degree = complex.degree(last);
            let first = Generator::at(complex.grading().range(degree).start);
            let (lower, of_this_degree) = left.split_at(left.partition_point(|&generator| generator < first));
            self.echelon.reduce_uncleared(complex.d(), of_this_degree.iter().copied(), Wanted::Relations);

            let relations = &self.echelon.relations;
            let known = self.classes.len();
            self.classes.extend(relations.pattern().iter().map(|row| Generator::from_raw(row[row.len() - 1])));
            classes.degrees.resize(classes.degrees.len() + relations.rows(), degree);
            found.covectors.extend(relations);
            if self.classes.len() > known {
                self.find_cocycles(complex, higher, known, &mut found.cocycles);
            }

            higher = self.pivot_rows.len()..self.pivot_rows.len() + self.echelon.pivots().len();
            for pivot in self.echelon.pivots() {
                self.pivot_rows.push(Generator::from_raw(pivot.row));
                self.pivot_columns.push(Generator::from_raw(pivot.column));
            }
            left = lower;
        }
        classes.generators.push(self.classes.drain(..));
        found.pivot_rows.push(self.pivot_rows.drain(..));
        found.pivot_columns.push(self.pivot_columns.drain(..));
    }

    /// Writes the columns of the classes from `first_class` on in those of some pivots.
    fn find_cocycles(
        &mut self,
        complex: &InjectiveComplex<F>,
        pivots: Range<usize>,
        first_class: usize,
        cocycles: &mut Matrix<F>,
    ) {
        let columns = self.pivot_columns[pivots.clone()].iter().chain(&self.classes[first_class..]);
        self.columns.set(complex.len(), columns.copied());
        for (i, &row) in u32::range(0..pivots.len()).zip(&self.pivot_rows[pivots.clone()]) {
            for (column, value) in complex.d().row_of(row).iter() {
                if let Some(place) = self.columns.place(column) {
                    self.triples.push((place, i, value.clone()));
                }
            }
        }
        self.triples.sort_unstable_by_key(|&(place, i, _)| u64::from(place) << 32 | u64::from(i));
        self.transposed.clear();
        self.transposed.set_columns(pivots.len());
        let mut triples = self.triples.drain(..).peekable();
        for current in u32::range(0..self.columns.ids().len()) {
            while let Some((_, i, value)) = triples.next_if(|triple| triple.0 == current) {
                self.transposed.push(i, value);
            }
            self.transposed.end_row();
        }
        self.of_columns.reduce_all(&self.transposed, Wanted::Relations);
        for relation in 0..self.of_columns.relations.rows() {
            for (place, value) in self.of_columns.relations.row(relation).cloned() {
                self.sum.push(self.columns.ids()[place.index()], value);
            }
            self.sum.finish(cocycles);
        }
    }
}

/// `p` at one element: the entries of its cocycles, listed by generator.
pub(super) struct Projection<F> {
    /// For each generator, the last of its entries, or `NONE`.
    last: Vec<u32>,
    entries: Vec<Coordinate<F>>,
}

struct Coordinate<F> {
    generator: Generator,
    class: u32,
    value: F,
    /// The previous entry of the same generator, or `NONE`.
    previous: u32,
}

impl<F> Default for Projection<F> {
    fn default() -> Self {
        Projection { last: Vec::new(), entries: Vec::new() }
    }
}

impl<F: Field> Projection<F> {
    pub(super) fn load(&mut self, maps: &ByElement<F>, classes: Range<usize>, generators: usize) {
        for entry in self.entries.drain(..) {
            self.last[entry.generator.index()] = NONE;
        }
        self.last.resize(generators, NONE);
        for (class, row) in (0..).zip(classes) {
            let cocycle = maps.cocycles.row(row).cast::<Generator>();
            budget::step(cocycle.len());
            for (generator, value) in cocycle.cloned() {
                let previous = std::mem::replace(&mut self.last[generator.index()], u32::at(self.entries.len()));
                self.entries.push(Coordinate { generator, class, value, previous });
            }
        }
    }

    /// The non-zero coordinates of a generator, each with its class.
    #[inline]
    pub(super) fn of(&self, generator: Generator) -> impl Iterator<Item = (usize, &F)> {
        let entry = |place: u32| place.present().map(|place| &self.entries[place.index()]);
        let entries = std::iter::successors(entry(self.last[generator.index()]), move |later| entry(later.previous));
        entries.map(|entry| (entry.class.index(), &entry.value))
    }
}

/// `h` at one element, for several covectors at once.
pub(super) struct Homotopy<F> {
    is_pivot_column: Marks<Generator>,
    system: Matrix<F>,
    echelon: Echelon<F>,
}

impl<F> Default for Homotopy<F> {
    fn default() -> Self {
        Homotopy { is_pivot_column: Marks::default(), system: Matrix::default(), echelon: Echelon::default() }
    }
}

impl<F: Field> Homotopy<F> {
    /// Gives `found` each entry of `h` of each row of `covectors`, with the number of that row.
    pub(super) fn apply(
        &mut self,
        maps: &ByElement<F>,
        grading: &Grading,
        x: ElementId,
        covectors: &Matrix<F>,
        mut found: impl FnMut(usize, Generator, F),
    ) {
        // The pivots are by descending degree, and only those in the degrees of the covectors take part.
        let used = covectors.pattern().items();
        let degree = |generator: Option<&u32>| generator.map_or(0, |generator| grading.degree(generator.index()));
        let start = grading.range(degree(used.iter().min())).start;
        let end = grading.range(degree(used.iter().max())).end;
        let first = maps.pivot_columns[x].partition_point(|column| column.index() >= end);
        let last = maps.pivot_columns[x].partition_point(|column| column.index() >= start);
        let (rows, columns) = (&maps.pivot_rows[x][first..last], &maps.pivot_columns[x][first..last]);
        self.is_pivot_column.reserve(maps.d.rows());
        for &column in columns {
            self.is_pivot_column.insert(column);
        }
        self.system.clear();
        self.system.set_columns(maps.d.rows());
        let of_pivots = rows.iter().map(|&row| maps.d.row_of(row));
        for row in of_pivots.chain((0..covectors.rows()).map(|i| covectors.row(i).cast())) {
            self.system.push_row(row.cloned().filter(|&(column, _)| self.is_pivot_column.contains(column)));
        }
        self.is_pivot_column.remove_all(columns);

        // The block of the pivots is invertible, so each covector gets a relation with it.
        self.echelon.reduce_all(&self.system, Wanted::Relations);
        for i in 0..covectors.rows() {
            for (place, value) in self.echelon.relations.row(i).before(u32::at(rows.len())).cloned() {
                found(i, rows[place.index()], -value);
            }
        }
    }
}
