//! The paper's algorithms as it states them. They are slow, and share no logic with the sweep and
//! the peel, so they serve as a second route to the same answers.

use super::{Grading, InjectiveComplex, LabeledMatrix};
use crate::linalg::{indices, indices_where};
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
fn kill_complement<F: Field>(incoming: &Matrix<F>, current: &LabeledMatrix<F>, x: u32) -> LabeledMatrix<F> {
    let poset = current.poset();
    let in_star = |labels: &[u32]| indices_where(labels.len(), |i| poset.leq(x, labels[i]));
    let (rows, columns) = (in_star(&current.rows), in_star(&current.columns));
    let complement = incoming.left_kernel();
    let candidates =
        complement.rearrange(&indices(0..complement.rows()), current.columns.len(), |j| columns[j as usize]);
    let stacked = Matrix::stack(current.columns.len(), [current.matrix().select_rows(&rows), candidates]);
    let mut new = stacked.independent_rows();
    new.retain(|&i| i as usize >= rows.len());
    let labels = current.rows.iter().copied().chain(new.iter().map(|_| x)).collect();
    let matrix = Matrix::stack(current.columns.len(), [current.matrix().clone(), stacked.select_rows(&new)]);
    LabeledMatrix::trusted(poset, labels, current.columns.clone(), matrix)
}

/// The minimal injective resolution of a sheaf: its hull, then MakeExact at every element from the
/// top down, one degree after another.
pub fn resolution<F: Field>(sheaf: &Sheaf<F>) -> Result<InjectiveComplex<F>> {
    let (poset, (hull, labels)) = (sheaf.poset(), sheaf.injective_hull());
    let start =
        |columns: Vec<u32>| LabeledMatrix::trusted(poset, Vec::new(), columns.clone(), Matrix::zero(0, columns.len()));
    let first = poset
        .ids()
        .rev()
        .fold(start(labels.iter().map(|x| x.id).collect()), |current, x| kill_complement(&hull.at(x), &current, x));
    let mut matrices = vec![first];
    while let Some(previous) = matrices.last().filter(|previous| !previous.rows.is_empty()) {
        let next = poset
            .elements()
            .rev()
            .try_fold(start(previous.rows.clone()), |current, x| make_exact(previous, &current, x))?;
        matrices.push(next);
    }
    InjectiveComplex::from_matrices(0, &matrices)
}

/// The resolution with `[x₀] ⊗ F(x_d)` in degree `d` for each chain `x₀ < … < x_d`. It is rarely minimal.
pub fn order_complex_resolution<F: Field>(sheaf: &Sheaf<F>) -> Result<InjectiveComplex<F>> {
    let chains = sheaf.poset().order_complex()?;
    let ends = |chain: u32| {
        let elements = chains.faces().vertices(chain);
        (elements[0], elements[elements.len() - 1])
    };
    let mut starts = vec![0];
    chains.ids().for_each(|chain| starts.push(starts[chain as usize] + sheaf.stalk(ends(chain).1).len()));
    limits::check("the size of the order-complex resolution", starts[chains.len()], limits::GENERATORS)?;
    let (mut labels, mut entries) = (Vec::new(), Vec::new());
    for chain in chains.ids() {
        labels.resize(starts[chain as usize + 1], ends(chain).0);
        for (side, negative) in chains.signed_boundary(chain) {
            for (i, j, value) in sheaf.between(ends(side).1, ends(chain).1).entries() {
                entries.push((
                    starts[chain as usize] + i,
                    starts[side as usize] + j,
                    if negative { -value.clone() } else { value.clone() },
                ));
            }
        }
    }
    let dimension = |d| chains.faces().of_dimension(d);
    let grading = Grading::new(
        (0..chains.faces().dimensions()).map(|d| (d as Degree, starts[dimension(d).end] - starts[dimension(d).start])),
    );
    let d = Matrix::from_entries(labels.len(), labels.len(), entries)?;
    InjectiveComplex::checked(sheaf.poset(), labels, grading, d)
}

/// The dimension of `Hom(A, B)` from the appendix's systems, with an unknown for every entry: the
/// chain maps, less the null-homotopic ones.
pub fn hom_dimension<F: Field>(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<usize> {
    a.poset().check_same(b.poset(), "the two complexes")?;
    limits::check("the number of unknowns", a.len().saturating_mul(b.len()), limits::GENERATORS)?;
    // The rank of `x ↦ d x + sign · x d` on the maps of one degree, and their dimension.
    let system = |degree: Degree, sign: F| {
        let entries = (0..b.len()).flat_map(|i| (0..a.len()).map(move |j| (i, j)));
        let allowed = entries.filter(|&(i, j)| {
            b.grading().degree(i) - a.grading().degree(j) == degree && a.poset().leq(b.label_ids()[i], a.label_ids()[j])
        });
        let units = allowed.map(|(i, j)| Matrix::from_triples(b.len(), a.len(), vec![(i as u32, j as u32, F::one())]));
        let images: Vec<_> = units.map(|x| b.d().times(&x).plus_multiple(&sign, &x.times(a.d()))).collect();
        (Matrix::flatten(&images).rank(), images.len())
    };
    let ((constraints, unknowns), (null_homotopic, _)) = (system(0, -F::one()), system(-1, F::one()));
    Ok(unknowns - constraints - null_homotopic)
}
