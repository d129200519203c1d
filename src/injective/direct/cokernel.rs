//! The truncation `τ≥n A`, on a poset with one or two [axes](Axes).
//!
//! It is `C → Aⁿ⁺¹ → …`, where `C` is the cokernel of `Aⁿ⁻¹ → Aⁿ`. The covectors on a stalk of `C` are the
//! relations among the rows of degree `n` that the stalk has. The axes embed the poset in `N²`, where the kernel
//! of a map of free modules is free. So the relations have one basis for all the stalks, the
//! [syzygies](crate::linalg::GradedRows::syzygies), and each is present wherever all its rows are. Hence `C` is
//! injective, with a generator for each syzygy, at the meet of the labels of its rows.

use crate::injective::{Generator, Grading, InjectiveComplex};
use crate::linalg::{Among, GradedRows, Id, Points, indices};
use crate::poset::{Axes, ElementId};
use crate::{Degree, Field, Matrix};

/// The map from `A` onto that complex `K`.
pub(super) struct Quotient<F> {
    /// A covector on `A` for each generator of `K`.
    pub(super) covectors: Matrix<F>,
    /// The generators of `A` from degree `n` on. In this order no two covectors end in the same one.
    order: Vec<Generator>,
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
        let mut covectors = syzygies.rearrange(&kept, a.len(), |place| order[place.index()].raw());
        covectors.append(Matrix::selection(&higher, a.len()));
        order.extend(higher);
        (Quotient { covectors, order }, grading, labels)
    }

    /// Covectors on `A` that vanish on its boundaries in degree `n` and on all lower degrees, as covectors on `K`.
    pub(super) fn descend(&self, covectors: &Matrix<F>) -> Matrix<F> {
        let in_order = |matrix: &Matrix<F>| matrix.select(&indices::<u32>(0..matrix.rows()), &self.order);
        in_order(&self.covectors).solve_left(&in_order(covectors)).expect("the syzygies are a basis of the relations")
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
