//! The paper's algorithms as it states them. They are slow, and share no logic with the sweep and
//! the peel, so they serve as a second route to the same answers.

use super::{Generator, Grading, InjectiveComplex, LabeledMatrix};
use crate::linalg::{Id, indices, indices_where};
use crate::poset::ElementId;
use crate::{Degree, ElementName, Field, Matrix, Result, Sheaf, limits};

/// MakeExact: adds rows labeled `element` to `current` until `previous` and it are exact there.
/// The two must compose to zero.
pub fn make_exact<F: Field>(
    previous: &LabeledMatrix<F>,
    current: &LabeledMatrix<F>,
    element: impl ElementName,
) -> Result<LabeledMatrix<F>> {
    crate::error::check_fit(current.mul(previous)?.matrix().is_zero(), "the two matrices must compose to zero")?;
    let x = current.poset().element(element)?;
    Ok(kill_complement(&previous.at(&x)?, current, x.id))
}

/// Adds the independent ones among the rows that vanish on the image of `incoming` at `x`.
fn kill_complement<F: Field>(incoming: &Matrix<F>, current: &LabeledMatrix<F>, x: ElementId) -> LabeledMatrix<F> {
    let poset = current.poset();
    let width = current.columns.len();
    let in_star = |labels: &[ElementId]| indices_where(labels.len(), |i: u32| poset.leq(x, labels[i.index()]));
    let (rows, columns) = (in_star(&current.rows), in_star(&current.columns));
    let complement = incoming.left_kernel();
    let candidates = complement.rearrange(&indices::<u32>(0..complement.rows()), width, |j| columns[j.index()]);
    let stacked = Matrix::stack(width, [current.matrix().select_rows(&rows), candidates]);
    let mut new = stacked.independent_rows();
    new.retain(|i| i.index() >= rows.len());
    let labels = current.rows.iter().copied().chain(new.iter().map(|_| x)).collect();
    let matrix = Matrix::stack(width, [current.matrix().clone(), stacked.select_rows(&new)]);
    LabeledMatrix::trusted(poset, labels, current.columns.clone(), matrix)
}

/// The minimal injective resolution of a sheaf: its hull, then MakeExact at every element from the
/// top down, one degree after another.
pub fn resolution<F: Field>(sheaf: &Sheaf<F>) -> Result<InjectiveComplex<F>> {
    let poset = sheaf.poset();
    let (hull, hull_labels) = sheaf.injective_hull();
    let no_rows = |columns: Vec<ElementId>| {
        let matrix = Matrix::zero(0, columns.len());
        LabeledMatrix::trusted(poset, Vec::new(), columns, matrix)
    };
    let mut first = no_rows(hull_labels.iter().map(|x| x.id).collect());
    for x in poset.ids().rev() {
        first = kill_complement(&hull.at(x), &first, x);
    }
    let mut matrices = vec![first];
    while let Some(previous) = matrices.last().filter(|previous| !previous.rows.is_empty()) {
        let mut next = no_rows(previous.rows.clone());
        for x in poset.elements().rev() {
            next = make_exact(previous, &next, x)?;
        }
        matrices.push(next);
    }
    InjectiveComplex::from_matrices(0, &matrices)
}

/// The resolution with `[x₀] ⊗ F(x_d)` in degree `d` for each chain `x₀ < … < x_d`. It is rarely minimal.
pub fn order_complex_resolution<F: Field>(sheaf: &Sheaf<F>) -> Result<InjectiveComplex<F>> {
    let chains = sheaf.poset().order_complex()?;
    let bottom = |chain: ElementId| ElementId::from_raw(chains.faces().vertices(chain)[0]);
    let top = |chain: ElementId| ElementId::from_raw(chains.faces().vertices(chain)[chains.faces().dimension(chain)]);
    // Where the generators of each chain start.
    let mut starts = vec![0];
    for chain in chains.ids() {
        starts.push(starts[chain.index()] + sheaf.stalk(top(chain)).len());
    }
    limits::check("the size of the order-complex resolution", starts[chains.len()], limits::GENERATORS)?;

    let mut labels = Vec::new();
    let mut entries = Vec::new();
    for chain in chains.ids() {
        labels.resize(starts[chain.index() + 1], bottom(chain));
        for (side, incidence) in chains.signed_boundary::<F>(chain) {
            for (i, j, value) in sheaf.between(top(side), top(chain)).entries() {
                entries.push((starts[chain.index()] + i, starts[side.index()] + j, incidence.clone() * value.clone()));
            }
        }
    }
    let generators_in_degree = |degree: usize| {
        let of_this_length = chains.faces().of_dimension(degree);
        (degree as Degree, starts[of_this_length.end] - starts[of_this_length.start])
    };
    let grading = Grading::new((0..chains.faces().dimensions()).map(generators_in_degree));
    let d = Matrix::from_entries(labels.len(), labels.len(), entries)?;
    InjectiveComplex::checked(sheaf.poset(), labels, grading, d)
}

/// The dimension of `Hom(A, B)` from the appendix's systems, with an unknown for every entry: the
/// chain maps, less the null-homotopic ones.
pub fn hom_dimension<F: Field>(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<usize> {
    a.poset().check_same(b.poset(), "the two complexes")?;
    limits::check("the number of unknowns", a.len().saturating_mul(b.len()), limits::GENERATORS)?;
    // `d x + sign · x d` for each map `x` of this degree that has a single entry 1, as a row.
    let system = |degree: Degree, sign: F| {
        let mut images = Vec::new();
        for row in Generator::range(0..b.len()) {
            for column in Generator::range(0..a.len()) {
                if b.degree(row) - a.degree(column) == degree && a.poset().leq(b.label(row), a.label(column)) {
                    let x = Matrix::from_triples(b.len(), a.len(), vec![(row.raw(), column.raw(), F::one())]);
                    images.push(b.d().times(&x).plus_multiple(&sign, &x.times(a.d())));
                }
            }
        }
        Matrix::flatten(&images)
    };
    let constraints = system(0, -F::one());
    let null_homotopic = system(-1, F::one());
    Ok(constraints.rows() - constraints.rank() - null_homotopic.rank())
}
