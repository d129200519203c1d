//! The Hilbert function, the rank invariant, and the signed barcode that holds both.

use std::collections::BTreeMap;

use super::syzygies::resolve;
use super::{Grade, Module, ToGrade, Value};
use crate::field::sharing::{apply, shared};
use crate::linalg::{Among, GradedRows, Id, NONE, Point, Points};
use crate::{Field, Matrix, Result, budget, limits};

/// A rectangle, counted with a sign.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SignedBar {
    /// Its least corner, which belongs to it.
    pub birth: Grade,
    /// For each parameter, the first value that is past it, if there is one.
    pub death: Vec<Option<Value>>,
    /// Not zero.
    pub multiplicity: i64,
}

impl<F: Field> Module<F> {
    /// The Hilbert function: the dimension at any grade.
    pub fn dimension(&self, at: impl ToGrade) -> Result<usize> {
        let point = self.order.floor(&at.grade()?)?;
        let sizes = (0..self.terms.len()).rev().map(|term| self.present(term, point.as_deref()).len());
        // The resolution is exact there, so each difference is the rank of one of its maps.
        Ok(sizes.fold(0, |rank_into, size| size - rank_into))
    }

    /// The rank invariant: the rank of the map between two grades, which must be in order.
    pub fn rank(&self, from: impl ToGrade, to: impl ToGrade) -> Result<usize> {
        self.rank_between(&from.grade()?, &to.grade()?)
    }

    #[apply(shared)]
    pub(crate) fn rank_between(&self, from: &Grade, to: &Grade) -> Result<usize> {
        self.order.check_leq(from, to)?;
        let mut rows = self.terms[1].rows.select_rows(&self.present(1, self.order.floor(to)?.as_deref()));
        let relations = rows.rows();
        rows.append(Matrix::selection(&self.present(0, self.order.floor(from)?.as_deref()), rows.columns()));
        Ok(rows.independent_rows().iter().filter(|row| row.index() >= relations).count())
    }

    /// The signed barcode of Botnan, Oppermann and Oudot: the one set of rectangles with multiplicities
    /// for which the rank between any two grades counts those that have both. In one parameter it is the barcode.
    #[apply(shared)]
    pub fn signed_barcode(&self) -> Result<Vec<SignedBar>> {
        let axes = self.order.axes("a signed barcode")?;
        let mut rectangles = BTreeMap::new();
        for summand in self.decompose()? {
            summand.module().add_rectangles(&mut rectangles)?;
        }
        let bar = |((birth, death), multiplicity): ((Point, Point), i64)| {
            let ends = axes.iter().zip(death).map(|(axis, place)| Some(axis.values[place.present()?.index()].clone()));
            SignedBar { birth: self.order.grade(&birth), death: ends.collect(), multiplicity }
        };
        Ok(rectangles.into_iter().filter(|rectangle| rectangle.1 != 0).map(bar).collect())
    }

    /// The generators below `s` and the relations below `t` span a space, whose dimension is the rank
    /// from `s` to `t` plus that of the relations alone. As a function of `(s, t)` that is the Hilbert function
    /// of a module in twice the parameters. So its Betti numbers, at points `(a, b)`, make the rank a signed sum of
    ///
    /// ```text
    /// [a ≤ s]·[b ≤ t]  =  [a ≤ s]·Π (1 − [tᵢ < bᵢ]),     over the i with aᵢ < bᵢ, since s ≤ t.
    /// ```
    ///
    /// Multiplied out, each term is a rectangle.
    fn add_rectangles(&self, rectangles: &mut BTreeMap<(Point, Point), i64>) -> Result<()> {
        let width = self.order.width();
        // The coordinates are raised by one, so that 0 is below everything.
        let raised = |point: &[u32]| point.iter().map(|place| place + 1).collect::<Vec<u32>>();
        let mut grades = Points::new(2 * width);
        self.terms[0].grades.iter().for_each(|a| grades.push(&[raised(a), vec![0; width]].concat()));
        self.terms[1].grades.iter().for_each(|b| grades.push(&[vec![0; width], raised(b)].concat()));
        let generators = self.terms[0].len();
        let rows = Matrix::stack(generators, [Matrix::identity(generators), self.terms[1].rows.clone()]);

        let terms = resolve(GradedRows { rows, grades }, |rows| rows.syzygies(Among::Needed));
        for (term, sign) in terms.iter().zip([1, -1].into_iter().cycle()) {
            // The points without an `a` are those of the relations alone.
            for (a, b) in term.grades.iter().map(|point| point.split_at(width)).filter(|(a, _)| a[0] > 0) {
                let sides: Vec<usize> = (0..width).filter(|&i| a[i] < b[i]).collect();
                let count = 2usize.saturating_pow(sides.len() as u32);
                limits::check(
                    "the size of the signed barcode",
                    count.saturating_add(rectangles.len()),
                    limits::GENERATORS,
                )?;
                for bounded in 0..count {
                    budget::step(64);
                    let mut death = Point::from_elem(NONE, width);
                    for (_, &i) in sides.iter().enumerate().filter(|(bit, _)| bounded >> bit & 1 == 1) {
                        death[i] = b[i] - 1;
                    }
                    let birth = a.iter().map(|place| place - 1).collect();
                    *rectangles.entry((birth, death)).or_default() +=
                        if bounded.count_ones() % 2 == 0 { sign } else { -sign };
                }
            }
        }
        Ok(())
    }
}
