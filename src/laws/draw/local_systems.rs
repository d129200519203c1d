//! Random local systems.
//!
//! Random matrices seldom satisfy a relation. So ever more special ones are tried: any, then powers
//! of one, then powers of one of order 2 or 3, whose exponents solve the relations as linear equations.

use typenum::{U2, U3};

use super::spaces::VALID;
use super::{Draw, Rng, Step};
use crate::field::sharing::{apply, shared};
use crate::monodromy::Presentation;
use crate::{Field, Fp, Matrix, Poset, Sheaf, budget, limits};

impl<F: Field> Draw<F> {
    /// A locally constant sheaf of this rank. Its monodromy need not be abelian or of finite order.
    ///
    /// It is seldom constant if `H₁` of the poset maps onto `Z/2`, or from rank 2 on `Z/3`; but over
    /// GF(2) every one of rank 1 is. Otherwise, as on `L(5, 1)` or the Poincaré sphere, it is nearly
    /// always constant. There, give [the group](crate::monodromy::FundamentalGroup::local_system) matrices of your own.
    ///
    /// # Panics
    /// If the sheaf would be past the [`limits`](crate::limits).
    #[apply(shared)]
    pub fn local_system(&self, poset: &Poset, rank: usize) -> Sheaf<F> {
        self.given(twisted(poset, rank, &self.step(|_| 0)))
    }
}

/// Whether some local system may have monodromy.
pub(super) fn has_loops(poset: &Poset) -> bool {
    !budget::or_refuse(Presentation::new(poset, None)).generators.is_empty()
}

/// The local system that a step stands for. Whatever its code, the monodromy is not trivial where
/// signs can make it so, and thus it outlasts the shrinking of the poset.
pub(super) fn twisted<F: Field>(poset: &Poset, rank: usize, step: &Step) -> Sheaf<F> {
    budget::or_refuse(limits::check("the rank of a local system", rank, limits::STALK_DIMENSION));
    let group = budget::or_refuse(Presentation::new(poset, None));
    let count = group.generators.len();
    let mut rng = Rng::new(step.code);
    let mut candidates = Vec::new();
    // The code 0, to which a step shrinks, goes straight to the simplest matrices.
    if step.code > 0 {
        candidates.push((0..count).map(|_| invertible(rank, &mut rng)).collect());
        let exponents: Vec<usize> = (0..count).map(|_| rng.index(3)).collect();
        candidates.push(powers(&invertible(rank, &mut rng), &exponents));
    }
    candidates.push(powers(&of_order_two(rank), &character::<Fp<U2>>(&group, &mut rng)));
    candidates.push(powers(&of_order_three(rank), &character::<Fp<U3>>(&group, &mut rng)));

    let identity = Matrix::identity(rank);
    candidates.retain(|matrices: &Vec<Matrix<F>>| matrices.iter().any(|matrix| *matrix != identity));
    let found = candidates.iter().find_map(|matrices| group.local_system(rank, matrices).ok());
    found.unwrap_or_else(|| budget::or_refuse(group.local_system(rank, &vec![identity; count])))
}

/// The values on the generators of a homomorphism to the prime field `P`, not zero if there is such a one.
fn character<P: Field>(group: &Presentation, rng: &mut Rng) -> Vec<usize> {
    let mut entries = Vec::new();
    for (column, relation) in group.relations.iter().enumerate() {
        entries
            .extend(relation.powers().iter().map(|&(generator, exponent)| (generator, column, P::from_i64(exponent))));
    }
    let count = group.generators.len();
    let basis = Matrix::from_entries(count, group.relations.len(), entries).expect(VALID).left_kernel();
    let mut mix = Matrix::zero(0, basis.rows());
    let present = rng.index(basis.rows().max(1));
    mix.push_dense((0..basis.rows()).map(|i| if i == present { P::one() } else { rng.scalar() }));
    let values = mix.times(&basis);
    let residue = |generator| (0..).position(|n| values.get(0, generator) == Some(P::from_i64(n))).expect(VALID);
    (0..count).map(residue).collect()
}

fn powers<F: Field>(matrix: &Matrix<F>, exponents: &[usize]) -> Vec<Matrix<F>> {
    let power = |&exponent: &usize| (0..exponent).fold(Matrix::identity(matrix.rows()), |power, _| power.times(matrix));
    exponents.iter().map(power).collect()
}

/// A triangular matrix with one entry off the diagonal, and its rows shuffled.
fn invertible<F: Field>(rank: usize, rng: &mut Rng) -> Matrix<F> {
    let mut rows: Vec<usize> = (0..rank).collect();
    rng.shuffle(&mut rows);
    let mut entries = Vec::new();
    for (column, &row) in rows.iter().enumerate() {
        let scalar: F = rng.scalar();
        entries.push((row, column, if scalar == F::zero() { -F::one() } else { scalar }));
    }
    if rank > 1 {
        entries.push((rows[0], rng.within(1..=rank - 1), rng.scalar()));
    }
    Matrix::from_entries(rank, rank, entries).expect(VALID)
}

/// `−1`, or in a higher rank a swap, which is not 1 in characteristic 2 either.
fn of_order_two<F: Field>(rank: usize) -> Matrix<F> {
    if rank == 1 { Matrix::from([[-1]]) } else { padded(Matrix::from([[0, 1], [1, 0]]), rank) }
}

fn of_order_three<F: Field>(rank: usize) -> Matrix<F> {
    padded(Matrix::from([[0, -1], [1, -1]]), rank)
}

/// The block and then ones on the diagonal, or only those if it does not fit.
fn padded<F: Field>(block: Matrix<F>, rank: usize) -> Matrix<F> {
    match rank.checked_sub(block.rows()) {
        Some(rest) => Matrix::diagonal([block, Matrix::identity(rest)]),
        None => Matrix::identity(rank),
    }
}
