//! Elementary changes of basis.
//!
//! One adds `c` times generator `k` to generator `b`, of the same degree and a label that is no
//! higher. With `E = 1 + c·e_bk` the differential becomes `E·d·E⁻¹`: row `b` gains `c` times row `k`,
//! and column `k` loses `c` times column `b`.

use super::arrival::{Arrival, Direction};
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::Generator;
use crate::linalg::{Entry, Id};
use crate::memo::Memo;
use crate::{Field, Matrix, budget};

/// The non-zero entries of a row or of a column, in order.
type Line<F> = Vec<Entry<F>>;

#[derive(Clone, PartialEq)]
#[apply(convertible)]
struct Elementary<F> {
    b: u32,
    k: u32,
    scalar: F,
}

/// A differential that such changes act on, stored by rows and by columns.
pub(super) struct Changing<F> {
    rows: Vec<Line<F>>,
    columns: Vec<Line<F>>,
    steps: Vec<Elementary<F>>,
}

fn lines<F: Field>(matrix: &Matrix<F>) -> Vec<Line<F>> {
    budget::need::<Line<F>>(matrix.rows());
    let line = |i| {
        budget::step(8 + matrix.row(i).len());
        matrix.row(i).cloned().map(|(column, value)| Entry { column, value }).collect()
    };
    (0..matrix.rows()).map(line).collect()
}

fn from_lines<F: Field>(lines: Vec<Line<F>>, columns: usize) -> Matrix<F> {
    let mut matrix = Matrix::zero(0, columns);
    for line in lines {
        matrix.push_row(line.into_iter().map(|entry| (entry.column, entry.value)));
    }
    matrix
}

/// Adds `scalar` times line `from` to line `to`, and tells `changed` each new value, zero or not.
fn add_line<F: Field>(lines: &mut [Line<F>], to: u32, from: u32, scalar: &F, mut changed: impl FnMut(u32, &F)) {
    if lines[from.index()].is_empty() {
        return;
    }
    let mut old = std::mem::take(&mut lines[to.index()]).into_iter().peekable();
    let added = &lines[from.index()];
    budget::step(old.len() + added.len() * (4 + scalar.arithmetic_cost()));
    let mut sum = Vec::with_capacity(old.len() + added.len());
    for Entry { column, value } in added {
        sum.extend(std::iter::from_fn(|| old.next_if(|entry| entry.column < *column)));
        let before = old.next_if(|entry| entry.column == *column).map_or_else(F::zero, |entry| entry.value);
        let value = before + scalar.clone() * value.clone();
        changed(*column, &value);
        if !value.is_zero() {
            sum.push(Entry { column: *column, value });
        }
    }
    sum.extend(old);
    lines[to.index()] = sum;
}

fn set<F: Field>(line: &mut Line<F>, column: u32, value: &F) {
    match line.binary_search_by_key(&column, |entry| entry.column) {
        Ok(place) if value.is_zero() => _ = line.remove(place),
        Ok(place) => line[place].value = value.clone(),
        Err(place) => line.insert(place, Entry { column, value: value.clone() }),
    }
}

impl<F: Field> Changing<F> {
    pub(super) fn new(d: &Matrix<F>) -> Self {
        Changing { rows: lines(d), columns: lines(&d.transpose()), steps: Vec::new() }
    }

    /// A row or a column.
    #[inline]
    pub(super) fn line(&self, direction: Direction, generator: Arrival) -> &[Entry<F>] {
        &(if direction == Direction::Row { &self.rows } else { &self.columns })[generator.index()]
    }

    /// The entries in a row or column that join it to the generators before `g`.
    #[inline]
    pub(super) fn present(&self, direction: Direction, generator: Arrival, g: Arrival) -> &[Entry<F>] {
        let line = self.line(direction, generator);
        &line[..line.partition_point(|entry| entry.column < g.raw())]
    }

    /// The change in which the line of `to` in this direction gains a multiple of that of `from`.
    pub(super) fn add_multiple(&mut self, direction: Direction, to: Arrival, from: Arrival, scalar: F) {
        let (b, k, scalar) = match direction {
            Direction::Row => (to.raw(), from.raw(), scalar),
            Direction::Column => (from.raw(), to.raw(), -scalar),
        };
        let Changing { rows, columns, steps } = self;
        add_line(rows, b, k, &scalar, |column, value| set(&mut columns[column.index()], b, value));
        add_line(columns, k, b, &-scalar.clone(), |row, value| set(&mut rows[row.index()], k, value));
        budget::push(steps, Elementary { b, k, scalar });
    }

    /// The new differential, still in the order of arrival, and the change in terms of the generators.
    pub(super) fn finish(mut self, order: &[Generator]) -> (Matrix<F>, ChangeOfBasis<F>) {
        for step in &mut self.steps {
            step.b = order[step.b.index()].raw();
            step.k = order[step.k.index()].raw();
        }
        (from_lines(self.rows, order.len()), ChangeOfBasis::new(order.len(), self.steps))
    }
}

/// An isomorphism from a complex to the same in a new basis. Its matrices are formed on request.
#[apply(convertible)]
pub(crate) struct ChangeOfBasis<F> {
    generators: usize,
    steps: Vec<Elementary<F>>,
    forward: Memo<Matrix<F>>,
    backward_by_columns: Memo<Matrix<F>>,
}

/// Two changes are equal if they are made of the same steps.
impl<F: Field> PartialEq for ChangeOfBasis<F> {
    fn eq(&self, other: &Self) -> bool {
        self.generators == other.generators && self.steps == other.steps
    }
}

impl<F: Field> ChangeOfBasis<F> {
    fn new(generators: usize, steps: Vec<Elementary<F>>) -> Self {
        ChangeOfBasis { generators, steps, forward: Memo::new(), backward_by_columns: Memo::new() }
    }

    pub(in crate::injective) fn identity(generators: usize) -> Self {
        Self::new(generators, Vec::new())
    }

    /// This change, made on some `generators` of a complex that has `len` in all.
    pub(crate) fn within(&self, generators: &[Generator], len: usize) -> Self {
        let moved = |generator: u32| generators[generator.index()].raw();
        let step =
            |step: &Elementary<F>| Elementary { b: moved(step.b), k: moved(step.k), scalar: step.scalar.clone() };
        Self::new(len, self.steps.iter().map(step).collect())
    }

    /// [`Self::projection`], without forming the other rows, which may be far denser. It takes a pass over all the steps.
    pub(crate) fn projection_alone(&self, generators: &[Generator]) -> Matrix<F> {
        let start = Matrix::selection(generators, self.generators).transpose();
        replay(&start, self.steps.iter().rev().map(|step| (step.k, step.b, step.scalar.clone())).collect()).transpose()
    }

    /// [`Self::inclusion`], without forming the other columns.
    pub(crate) fn inclusion_alone(&self, generators: &[Generator]) -> Matrix<F> {
        let start = Matrix::selection(generators, self.generators).transpose();
        replay(&start, self.steps.iter().rev().map(|step| (step.b, step.k, -step.scalar.clone())).collect())
    }

    /// The isomorphism from the complex to the new one.
    pub(crate) fn forward(&self) -> &Matrix<F> {
        let additions = self.steps.iter().map(|step| (step.b, step.k, step.scalar.clone()));
        self.forward.get_or_compute(|| replay(&Matrix::identity(self.generators), additions.collect()))
    }

    /// The isomorphism from the new complex to the old one.
    pub(crate) fn backward(&self) -> Matrix<F> {
        self.backward_by_columns().transpose()
    }

    /// The projection from the complex to the part on some of the new generators.
    pub(crate) fn projection(&self, generators: &[Generator]) -> Matrix<F> {
        self.forward().select_rows(generators)
    }

    /// The inclusion of the part on some of the new generators.
    pub(crate) fn inclusion(&self, generators: &[Generator]) -> Matrix<F> {
        self.backward_by_columns().select_rows(generators).transpose()
    }

    fn backward_by_columns(&self) -> &Matrix<F> {
        let additions = self.steps.iter().map(|step| (step.k, step.b, -step.scalar.clone()));
        self.backward_by_columns.get_or_compute(|| replay(&Matrix::identity(self.generators), additions.collect()))
    }
}

/// A matrix after each addition `(to, from, scalar)` of a multiple of one row to another.
#[apply(shared)]
fn replay<F: Field>(start: &Matrix<F>, additions: Vec<(u32, u32, F)>) -> Matrix<F> {
    let mut rows = lines(start);
    for (to, from, scalar) in additions {
        add_line(&mut rows, to, from, &scalar, |_, _| {});
    }
    from_lines(rows, start.columns())
}
