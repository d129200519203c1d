//! Every stalk of a complex, reduced to its cohomology.
//!
//! A *covector* on the stalk at `x` is a combination of the generators above `x`, and `∂` takes a
//! generator to its row of `d`. One elimination sorts those generators into the rows of the pivots,
//! the columns of the pivots, and the rest, which stand for a basis of the cohomology: the *classes*.
//! That gives three maps of covectors, with `1 = i∘p + ∂∘h + h∘∂`:
//!
//! - `i` takes a class to its generator plus pivot rows, so that `∂` of it is zero.
//! - `p` pairs a covector with the *cocycle* of each class: its generator plus pivot columns, so that
//!   `d` of it is zero.
//! - `h` takes a covector to the combination of pivot rows whose `∂` agrees with it in the pivot columns.

use std::ops::Range;

use super::{Generator, InjectiveComplex};
use crate::linalg::{Echelon, Id, Lists, Marks, NONE, Numbering, Row, RowSum, Wanted};
use crate::parallel::{self, Pool};
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, budget};

/// The classes of all the stalks are numbered through, by element and then by descending degree.
pub(crate) struct Contraction<F: Field> {
    pub(super) complex: InjectiveComplex<F>,
    stalks: Stalks<F>,
}

/// What is found for some consecutive elements.
#[derive(Clone)]
struct Stalks<F> {
    /// For each element, the generator of each class.
    classes: Lists<ElementId, Generator>,
    degrees: Vec<Degree>,
    /// `i` of each class.
    covectors: Matrix<F>,
    cocycles: Matrix<F>,
    pivot_rows: Lists<ElementId, Generator>,
    pivot_columns: Lists<ElementId, Generator>,
}

impl<F: Field> Contraction<F> {
    #[inline(never)]
    pub(crate) fn new(complex: &InjectiveComplex<F>) -> Self {
        let stage = budget::Stage::start("finding the stalks", complex.poset().len());
        let above = complex.above();
        let scratch = Pool::<Scratch<F>>::default();
        let pieces = parallel::pieces(0..above.len(), parallel::grain(above.len(), 8 * above.items().len()), |some| {
            let mut piece = Stalks::none(complex.len());
            scratch.with(|scratch| {
                for x in ElementId::range(some) {
                    scratch.contract(complex, &above[x], &mut piece);
                }
            });
            stage.advance(piece.classes.len());
            piece
        });
        drop(above);
        let mut stalks = Stalks::none(complex.len());
        for piece in pieces {
            stalks.append(piece);
        }
        Contraction { complex: complex.clone(), stalks }
    }

    /// A copy in another type for the same field.
    pub(super) fn converted<G: Field>(&self) -> Contraction<G> {
        let Stalks { classes, degrees, covectors, cocycles, pivot_rows, pivot_columns } = self.stalks.clone();
        let (covectors, cocycles) = (covectors.converted(), cocycles.converted());
        let stalks = Stalks { classes, degrees, covectors, cocycles, pivot_rows, pivot_columns };
        Contraction { complex: self.complex.converted(), stalks }
    }

    fn classes(&self, x: ElementId) -> Range<usize> {
        self.stalks.classes.range(x)
    }

    /// That of each class at `x`. Within a stalk, classes are named by their places in this list.
    #[inline]
    pub(super) fn degrees(&self, x: ElementId) -> &[Degree] {
        &self.stalks.degrees[self.classes(x)]
    }

    /// `i`.
    #[inline]
    pub(super) fn covector(&self, x: ElementId, class: usize) -> Row<'_, F, Generator> {
        self.stalks.covectors.row(self.classes(x).start + class).cast()
    }
}

impl<F: Field> Stalks<F> {
    fn none(generators: usize) -> Self {
        Stalks {
            classes: Lists::default(),
            degrees: Vec::new(),
            covectors: Matrix::zero(0, generators),
            cocycles: Matrix::zero(0, generators),
            pivot_rows: Lists::default(),
            pivot_columns: Lists::default(),
        }
    }

    fn append(&mut self, other: Self) {
        self.classes.append(&other.classes);
        budget::reserve(&mut self.degrees, other.degrees.len());
        self.degrees.extend(other.degrees);
        self.covectors.append(other.covectors);
        self.cocycles.append(other.cocycles);
        self.pivot_rows.append(&other.pivot_rows);
        self.pivot_columns.append(&other.pivot_columns);
    }
}

struct Scratch<F> {
    echelon: Echelon<F>,
    classes: Vec<Generator>,
    pivot_rows: Vec<Generator>,
    pivot_columns: Vec<Generator>,
    /// For finding cocycles: the columns that they may use, and those as rows.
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
    fn contract(&mut self, complex: &InjectiveComplex<F>, stalk: &[Generator], found: &mut Stalks<F>) {
        self.echelon.clear();
        // The pivots whose rows are in the degree before.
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
            found.degrees.resize(found.degrees.len() + relations.rows(), degree);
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
        found.classes.push(self.classes.drain(..));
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
    /// The entry of this generator before, or `NONE`.
    previous: u32,
}

impl<F> Default for Projection<F> {
    fn default() -> Self {
        Projection { last: Vec::new(), entries: Vec::new() }
    }
}

impl<F: Field> Projection<F> {
    pub(super) fn move_to(&mut self, contraction: &Contraction<F>, x: ElementId) {
        for entry in self.entries.drain(..) {
            self.last[entry.generator.index()] = NONE;
        }
        self.last.resize(contraction.complex.len(), NONE);
        for (class, row) in (0..).zip(contraction.classes(x)) {
            let cocycle = contraction.stalks.cocycles.row(row).cast::<Generator>();
            budget::step(cocycle.len());
            for (generator, value) in cocycle.cloned() {
                let previous = std::mem::replace(&mut self.last[generator.index()], u32::at(self.entries.len()));
                self.entries.push(Coordinate { generator, class, value, previous });
            }
        }
    }

    /// Adds the coordinates of a covector.
    fn add(&self, covector: Row<'_, F, Generator>, sum: &mut RowSum<F>) {
        for (generator, value) in covector.iter() {
            for (class, coordinate) in self.of(generator) {
                sum.push(u32::at(class), value.clone() * coordinate.clone());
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
        contraction: &Contraction<F>,
        x: ElementId,
        covectors: &Matrix<F>,
        mut found: impl FnMut(usize, Generator, F),
    ) {
        if covectors.is_zero() {
            return;
        }
        let (rows, columns) = (&contraction.stalks.pivot_rows[x], &contraction.stalks.pivot_columns[x]);
        self.is_pivot_column.reserve(contraction.complex.len());
        for &column in columns {
            self.is_pivot_column.insert(column);
        }
        self.system.clear();
        self.system.set_columns(contraction.complex.len());
        let of_pivots = rows.iter().map(|&row| contraction.complex.d().row_of(row));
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

impl<F: Field> InjectiveComplex<F> {
    /// For each cover `x < y`, whether the restriction is an isomorphism in cohomology.
    #[inline(never)]
    pub(crate) fn invertible_covers(&self) -> Vec<bool> {
        if F::SHARES_KERNELS {
            return self.lend(|complex| complex.invertible_covers());
        }
        let (poset, contraction) = (self.poset(), Contraction::new(self));
        let stage = budget::Stage::start("comparing stalks", poset.len());
        let scratch = Pool::<(Projection<F>, RowSum<F>, Matrix<F>, Echelon<F>)>::default();
        let grain = parallel::grain(poset.len(), 8 * (poset.up().items().len() + contraction.stalks.cocycles.len()));
        let pieces = parallel::pieces(0..poset.len(), grain, |some| {
            let mut is_invertible = Vec::new();
            scratch.with(|(projection, sum, restriction, echelon)| {
                for x in ElementId::range(some.clone()) {
                    let dimension = contraction.degrees(x).len();
                    projection.move_to(&contraction, x);
                    for &y in &poset.up()[x] {
                        if contraction.degrees(x) != contraction.degrees(y) {
                            is_invertible.push(false);
                            continue;
                        }
                        restriction.clear();
                        restriction.set_columns(dimension);
                        for class in 0..dimension {
                            projection.add(contraction.covector(y, class), sum);
                            sum.finish(restriction);
                        }
                        echelon.reduce_all(restriction, Wanted::Rank { at_most: dimension });
                        is_invertible.push(echelon.pivots().len() == dimension);
                    }
                }
            });
            stage.advance(some.len());
            is_invertible
        });
        pieces.concat()
    }
}
