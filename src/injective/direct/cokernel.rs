//! The truncation `τ≥n A`, on a poset with two [axes](Axes).
//!
//! It is `C → Aⁿ⁺¹ → …`, where `C` is the cokernel of `Aⁿ⁻¹ → Aⁿ`. The covectors on a stalk of `C` are the
//! relations among the rows of degree `n` that the stalk has. The axes embed the poset in `N²`, where the kernel
//! of a map of free modules is free. So the relations have one basis for all the stalks, the
//! [syzygies](crate::linalg::GradedRows::syzygies), and each is present wherever all its rows are. Hence `C` is
//! injective, with a generator for each syzygy, at the meet of the labels of its rows. Where those have no
//! meet, no stalk has the syzygy, and it is left out.

use crate::injective::{Generator, Grading, InjectiveComplex};
use crate::linalg::{Among, GradedRows, Id, Points, indices};
use crate::poset::{Axes, ElementId};
use crate::{Degree, Field, Matrix};

/// The map from `A` onto that complex `K`.
pub(super) struct Quotient<F> {
    /// The generators of `A` from degree `n` on.
    order: Vec<Generator>,
    /// A row over those for each generator of `K`. No two end in the same column, so solving only substitutes.
    covectors: Matrix<F>,
    len_of_a: usize,
}

impl<F: Field> Quotient<F> {
    /// With the grading and the labels of `K`.
    pub(super) fn new(a: &InjectiveComplex<F>, n: Degree, axes: &Axes<'_>) -> (Self, Grading, Vec<ElementId>) {
        let (columns, _) = from_the_top(a, n - 1, axes);
        let (mut order, grades) = from_the_top(a, n, axes);
        let syzygies = GradedRows { rows: a.d().select(&order, &columns), grades }.syzygies(Among::All).kernel.rows;

        let (mut kept, mut labels) = (Vec::new(), Vec::new());
        for syzygy in u32::range(0..syzygies.rows()) {
            let of_rows = syzygies.row_of(syzygy).columns.iter().map(|place| a.label(order[place.index()]));
            if let Some(meet) = axes.meets.of_all(of_rows) {
                kept.push(syzygy);
                labels.push(meet);
            }
        }

        let higher: Vec<Generator> = indices(a.grading().range(n).end..a.len());
        let of_higher = a.grading().select(&higher);
        let dimensions = of_higher.iter().map(|(degree, generators)| (degree, generators.len()));
        let grading = Grading::new([(n, kept.len())].into_iter().chain(dimensions));
        labels.extend(higher.iter().map(|&generator| a.label(generator)));
        let in_degree_n = order.len();
        order.extend(higher);
        let mut covectors = syzygies.select_rows(&kept);
        covectors.set_columns(order.len());
        covectors.append(Matrix::selection(&indices::<u32>(in_degree_n..order.len()), order.len()));
        (Quotient { order, covectors, len_of_a: a.len() }, grading, labels)
    }

    /// That of `K`, whose first generators are the syzygies. Their rows are zero.
    pub(super) fn differential(&self, a: &InjectiveComplex<F>, n: Degree) -> Matrix<F> {
        let higher = &self.order[a.grading().range(n).len()..];
        let len = self.covectors.rows();
        let mut d = Matrix::zero(len - higher.len(), len);
        d.append(self.descend(&a.d().select_rows(higher)));
        d
    }

    /// From `A` to `K`.
    pub(super) fn matrix(&self) -> Matrix<F> {
        self.covectors.times(&Matrix::selection(&self.order, self.len_of_a))
    }

    /// Covectors on `A` that vanish on its boundaries in degree `n` and on all lower degrees, as covectors on `K`.
    pub(super) fn descend(&self, covectors: &Matrix<F>) -> Matrix<F> {
        let in_order = covectors.select(&indices::<u32>(0..covectors.rows()), &self.order);
        self.covectors.solve_left(&in_order).expect("the syzygies are a basis of the relations")
    }
}

/// The generators of one degree, in the lexicographic order of their points.
fn from_the_top<F: Field>(a: &InjectiveComplex<F>, degree: Degree, axes: &Axes<'_>) -> (Vec<Generator>, Points) {
    let generators = a.grading().range(degree);
    let mut points = Points::new(axes.len());
    for &x in &a.label_ids()[generators.clone()] {
        points.push(&axes.point_from_the_top(x));
    }
    let places = points.sorted_places();
    (places.iter().map(|place| Generator::at(generators.start + place.index())).collect(), points.select(places))
}
