//! The part of `A` from a [floor](Floor) on, on a poset with two [axes](Axes).
//!
//! It is a complex `K` with no generator below the floor, and a map `ε: A → K` whose *fibre*, which has
//! `Aⁿ ⊕ Kⁿ⁻¹` in degree `n`, is exact in each stalk from the floor on. `K` is built from its lowest degree up.
//!
//! A *cycle* of degree `n` is a [covector](crate::injective::contraction) `(a, k)` on the fibre, with `∂a = k∘ε` and
//! `∂k = 0`. The axes embed the poset in `N²`, where the kernel of a map of free modules is free. So the cycles have
//! one basis for all the stalks, the [syzygies](GradedRows::syzygies), and each is present up to the meet of the labels
//! of its rows. Where those have no meet, no stalk has it, and it is left out.
//!
//! For each of them, take the elements that have it and whose floor is at most `n`. `Kⁿ` has a *copy* of it at each
//! one that is maximal among those. The copy has `a` as its row of `ε`, and `k` as its row of `d`. A cycle is
//! *whole* if its one copy has its own label.
//!
//! Invariant: from the floor on, each cycle in a stalk is a combination of copies. So the fibre is exact there,
//! and a map from `A` to a complex with no generator below the floor extends to `K`, with no homotopy.
//!
//! For `τ≥n` all the cycles are whole, and `K` is `coker(Aⁿ⁻¹ → Aⁿ) → Aⁿ⁺¹ → …`.

use super::staircases::corners_of_preimages;
use crate::field::sharing::{apply, convertible};
use crate::injective::{Floor, Generator, Grading, InjectiveComplex};
use crate::linalg::{Among, GradedRows, Id, Lists, Points, indices, positions};
use crate::poset::{Axes, ElementId};
use crate::{Degree, Field, Matrix, Poset};

/// The generators of `K`, and `ε`.
#[apply(convertible)]
pub(super) struct Truncation<F> {
    pub(super) grading: Grading,
    pub(super) labels: Vec<ElementId>,
    pub(super) augmentation: Matrix<F>,
    grading_of_a: Grading,
    /// The cycles by ascending degree. The degrees that are left out have no cycle from the floor on.
    cycles: Vec<Cycles<F>>,
}

/// A basis of the cycles of one degree. A covector on the fibre is one row, over `Aⁿ` and then `Kⁿ⁻¹`.
#[apply(convertible)]
struct Cycles<F> {
    degree: Degree,
    labels: Vec<ElementId>,
    /// For each generator of the fibre, its column in `basis`. It is `NONE` for the copies of whole cycles.
    places: Vec<u32>,
    /// A row for each cycle. No two rows end in the same column, so solving only substitutes.
    basis: Matrix<F>,
    /// The labels of the copies of each cycle. In this order they are the generators of `Kⁿ`.
    copies: Lists<u32, ElementId>,
}

impl<F: Field> Truncation<F> {
    /// The truncation and the differential of `K`. `None` if `K`, or the table that finds its generators, has more than
    /// `most` items.
    pub(super) fn new(
        a: &InjectiveComplex<F>,
        floor: &Floor,
        axes: &Axes<'_>,
        most: usize,
    ) -> Option<(Self, Matrix<F>)> {
        let mut upper = Truncation {
            grading: Grading::default(),
            labels: Vec::new(),
            augmentation: Matrix::zero(0, a.len()),
            grading_of_a: a.grading().clone(),
            cycles: Vec::new(),
        };
        let mut d = Matrix::default();
        let degree_of = |generator: usize| (generator < a.len()).then(|| a.grading().degree(generator));
        let mut next_degree = degree_of(a.grading().range(floor.least()).start);
        while let Some(n) = next_degree {
            let (mut cycles, on_fibre) = match upper.cycles.last().filter(|before| before.degree == n - 1) {
                Some(before) => before.next(a, axes),
                None => Cycles::generators(a, n - 1).next(a, axes),
            };
            let room = most - upper.labels.len();
            cycles.copies = copies(&cycles.labels, a.poset(), axes, &|x| floor.at(x) <= n, room)?;
            // Without copies, the next cycles come with the next generators of `A`.
            let has_copies = !cycles.copies.items().is_empty();
            next_degree = if has_copies { Some(n + 1) } else { degree_of(a.grading().range(n).end) };
            upper.append(cycles, &on_fibre, &mut d);
        }
        upper.grading = Grading::new(upper.cycles.iter().map(|cycles| (cycles.degree, cycles.copies.items().len())));
        Some((upper, d))
    }

    /// Makes the copies of some cycles the next generators of `K`.
    fn append(&mut self, cycles: Cycles<F>, on_fibre: &Matrix<F>, d: &mut Matrix<F>) {
        let rows = on_fibre.select_rows(&cycles.owners());
        let of_a = self.grading_of_a.range(cycles.degree);
        let on_a = rows.block(0..rows.rows(), 0..of_a.len());
        let on_k = rows.block(0..rows.rows(), of_a.len()..rows.columns());
        let zero_columns = |count| Matrix::zero(rows.rows(), count);
        self.augmentation.append(zero_columns(of_a.start).beside(&on_a));
        d.append(zero_columns(self.labels.len() - on_k.columns()).beside(&on_k));
        self.labels.extend_from_slice(cycles.copies.items());
        d.set_columns(self.labels.len());
        self.cycles.push(cycles);
    }

    /// A chain map from `K` that is `map` on `A`. No generator of `target` lies below the floor.
    pub(super) fn extend(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Matrix<F> {
        let mut rows = Matrix::zero(0, self.labels.len());
        for (n, generators) in target.grading().iter() {
            let Ok(place) = self.cycles.binary_search_by_key(&n, |cycles| cycles.degree) else {
                rows.append(Matrix::zero(generators.len(), self.labels.len()));
                continue;
            };
            let cycles = &self.cycles[place];
            let on_a = map.block(generators.clone(), self.grading_of_a.range(n));
            let on_k = target.d().block(generators.clone(), 0..generators.start).times(&rows);
            let on_k = on_k.block(0..generators.len(), self.grading.range(n - 1));
            let coordinates = cycles.coordinates(&on_a.beside(&on_k));

            let first = self.grading.range(n).start;
            for (row, &x) in target.label_ids()[generators].iter().enumerate() {
                let copy_above = |cycle| Generator::at(first + cycles.copy_above(cycle, x, target.poset()));
                rows.push_row(coordinates.row(row).cloned().map(|(cycle, value)| (copy_above(cycle), value)));
            }
        }
        rows
    }
}

impl<F: Field> Cycles<F> {
    /// All the generators of `A` in one degree, with no copies. They span a free module that has the
    /// boundaries, and that serves as well as the cycles do where `K` has nothing.
    fn generators(a: &InjectiveComplex<F>, degree: Degree) -> Self {
        let labels = a.label_ids()[a.grading().range(degree)].to_vec();
        let len = labels.len();
        Cycles { degree, labels, places: indices(0..len), basis: Matrix::identity(len), copies: Lists::empty(len) }
    }

    /// `(a, k) ↦ (∂a − k∘ε, −∂k)`, from the covectors of the next degree on the fibre to these cycles.
    fn boundary(&self, a: &InjectiveComplex<F>) -> Matrix<F> {
        let d = a.d().block(a.grading().range(self.degree + 1), a.grading().range(self.degree));
        let mut boundary = self.coordinates(&d);
        boundary.append(Matrix::selection(&self.owners(), self.labels.len()).negated());
        boundary
    }

    /// The cycles of the next degree, which are the kernel of [`Self::boundary`], and the covector of each on the
    /// fibre. They have no copies yet.
    fn next(&self, a: &InjectiveComplex<F>, axes: &Axes<'_>) -> (Self, Matrix<F>) {
        let (of_a, boundary) = (a.grading().range(self.degree + 1), self.boundary(a));
        let labels_of_rows = [&a.label_ids()[of_a.clone()], self.copies.items()].concat();

        // The copy of a whole cycle cancels it wherever it is present. So both stay out of the system.
        let (mut whole, mut their_copies) = (Vec::new(), Vec::new());
        let (mut rows, mut columns): (Vec<u32>, Vec<u32>) = (indices(0..of_a.len()), Vec::new());
        for cycle in u32::range(0..self.labels.len()) {
            let rows_of_copies = self.copies.range(cycle).map(|copy| u32::at(of_a.len() + copy));
            if self.copies[cycle] == [self.labels[cycle.index()]] {
                whole.push(cycle);
                their_copies.extend(rows_of_copies);
            } else {
                columns.push(cycle);
                rows.extend(rows_of_copies);
            }
        }
        let (rows, grades) = from_the_top(&rows, &labels_of_rows, axes);
        let (columns, _) = from_the_top(&columns, &self.labels, axes);
        let system = GradedRows { rows: boundary.select(&rows, &columns), grades };
        let (basis, labels) = kernel(&system, &|row| labels_of_rows[rows[row.index()].index()], axes);

        let on_whole = basis.times(&boundary.select(&rows, &whole));
        let all: Vec<u32> = indices(0..basis.rows());
        let on_fibre = Matrix::scatter(
            all.len(),
            boundary.rows(),
            [basis.placed(&all, &rows), on_whole.placed(&all, &their_copies)],
        );
        let places = positions(&rows, boundary.rows());
        (Cycles { degree: self.degree + 1, labels, places, basis, copies: Lists::empty(all.len()) }, on_fibre)
    }

    /// The cycle of each copy.
    fn owners(&self) -> Vec<u32> {
        self.copies.pairs().map(|(cycle, _)| cycle).collect()
    }

    /// Writes covectors on the fibre in the basis. Each must be a cycle in some stalk.
    fn coordinates(&self, on_fibre: &Matrix<F>) -> Matrix<F> {
        let all: Vec<u32> = indices(0..on_fibre.rows());
        let in_order = on_fibre.rearrange(&all, self.basis.columns(), |column| self.places[column.index()]);
        self.basis.solve_left(&in_order).expect("the syzygies are a basis of the cycles")
    }

    /// A copy of the cycle that the stalk at `x` has, by its place among all the copies.
    fn copy_above(&self, cycle: u32, x: ElementId, poset: &Poset) -> usize {
        let place = self.copies[cycle].iter().position(|&label| poset.leq(x, label));
        self.copies.range(cycle).start + place.expect("from the floor on, each cycle has a copy")
    }
}

/// The syzygies that some stalk has, with their labels.
fn kernel<F: Field>(
    system: &GradedRows<F>,
    label_of_row: &dyn Fn(u32) -> ElementId,
    axes: &Axes<'_>,
) -> (Matrix<F>, Vec<ElementId>) {
    let syzygies = system.syzygies(Among::All).kernel.rows;
    let (mut kept, mut labels) = (Vec::new(), Vec::new());
    for syzygy in u32::range(0..syzygies.rows()) {
        if let Some(meet) = axes.meets.of_all(syzygies.row_of(syzygy).columns.iter().map(|&row| label_of_row(row))) {
            kept.push(syzygy);
            labels.push(meet);
        }
    }
    (syzygies.select_rows(&kept), labels)
}

/// For each label, the maximal elements at or below it among those that pass. `None` if finding them takes more than
/// `most` items.
fn copies(
    labels: &[ElementId],
    poset: &Poset,
    axes: &Axes<'_>,
    passes: &dyn Fn(ElementId) -> bool,
    most: usize,
) -> Option<Lists<u32, ElementId>> {
    let mut copies = Lists::default();
    // Mostly the labels themselves pass, and then nothing takes a pass over the poset.
    if labels.iter().all(|&y| passes(y)) {
        labels.iter().for_each(|&y| copies.push([y]));
        return (labels.len() <= most).then_some(copies);
    }
    let fibres = Lists::group(poset.len(), poset.ids().filter(|&x| passes(x)).map(|x| (x, x)));
    let corners = corners_of_preimages(poset, &fibres, &axes.points_from_the_top(poset.ids()), most)?;
    for &y in labels {
        copies.push_slice(&corners[y]);
        if copies.items().len() > most {
            return None;
        }
    }
    Some(copies)
}

/// Sorts some places in a list of labels, by the lexicographic order of their points.
fn from_the_top(chosen: &[u32], labels: &[ElementId], axes: &Axes<'_>) -> (Vec<u32>, Points) {
    let points = axes.points_from_the_top(chosen.iter().map(|place| labels[place.index()]));
    let sorted = points.sorted_places();
    (sorted.iter().map(|place| chosen[place.index()]).collect(), points.select(sorted))
}
