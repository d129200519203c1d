//! Splitting a space into indecomposable summands under an algebra of operators.
//!
//! An element whose minimal polynomial has two coprime factors splits the space. If none is found,
//! the algebra is proved local: a nilpotent ideal is shown whose quotient is a field.

use fastrand::Rng;

use super::operator::Retract;
use super::{Matrix, indices};
use crate::Field;
use crate::field::factor::{Primary, primary};

/// Attempts to split before the proof that nothing can is started, and before a field in which the
/// search need not end gives up.
const BEFORE_PROOF: usize = 8;
const BEFORE_GIVING_UP: usize = 64;

enum Outcome<F> {
    Split(Box<[Retract<F>; 2]>),
    Local,
    Undecided,
}

/// Summands whose projections lie in the unital algebra that `span` spans, each with whether it is
/// proved to split no further. Over a finite field, each is.
pub(crate) fn split<F: Field>(size: usize, span: Vec<Matrix<F>>) -> Vec<(Retract<F>, bool)> {
    let mut rng = Rng::with_seed(0);
    let (mut done, mut waiting) = (Vec::new(), vec![(Retract::whole(size), span)]);
    while let Some((summand, span)) = waiting.pop() {
        let basis = Matrix::independent(span);
        match examine(&basis, &mut rng) {
            Outcome::Local => done.push((summand, true)),
            Outcome::Undecided => done.push((summand, false)),
            Outcome::Split(parts) => {
                waiting.extend(
                    parts
                        .iter()
                        .map(|part| (part.within(&summand), basis.iter().map(|b| part.corner(b, part)).collect())),
                );
            }
        }
    }
    done
}

fn examine<F: Field>(basis: &[Matrix<F>], rng: &mut Rng) -> Outcome<F> {
    if basis.len() == 1 {
        return Outcome::Local;
    }
    let finite = F::finite_basis().is_some();
    if let Some(singular) = (!finite).then(|| annihilating_element(basis)).flatten() {
        return Outcome::Split(singular.fitting().into());
    }
    // `None` once the ideal has proved not to be nilpotent, so that no proof will come.
    let mut ideal = Some(Vec::new());
    let mut previous = basis[0].clone();
    for attempt in (0..).take_while(|&attempt| finite || attempt < BEFORE_GIVING_UP + 2 * basis.len()) {
        // Basis elements are sparse and keep fractions small, but only random ones are sure to work.
        let a = if attempt % 2 == 0 && attempt / 2 < basis.len() {
            basis[attempt / 2].clone()
        } else {
            Matrix::random_in(basis, rng)
        };
        let q = match primary(&a.minimal_polynomial(), rng) {
            Primary::Split(u, v) => return Outcome::Split(a.primary_parts(&u, &v).into()),
            Primary::PowerOf(q) => q,
            Primary::Unknown => continue,
        };
        if q.degree() == basis.len() {
            return Outcome::Local;
        }
        if attempt >= BEFORE_PROOF {
            // In a local algebra with a commutative quotient, both of these lie in the radical.
            let generators = vec![a.substituted_in(&q), a.times(&previous).minus(&previous.times(&a))];
            ideal = ideal.and_then(|ideal| grow_nilpotent_ideal(ideal, generators, basis));
            // The quotient holds the field `k[a]/(q)`. If it is no larger, the algebra is local.
            if ideal.as_ref().is_some_and(|ideal| ideal.len() + q.degree() == basis.len()) {
                return Outcome::Local;
            }
        }
        previous = a;
    }
    Outcome::Undecided
}

/// An element that kills a basis vector and is not nilpotent. Over an infinite field this finds the
/// repeated summands, for which a random element has an irreducible minimal polynomial.
///
/// Those that kill one vector are a one-sided ideal, which in characteristic 0 is nilpotent exactly
/// when the trace vanishes on it.
fn annihilating_element<F: Field>(basis: &[Matrix<F>]) -> Option<Matrix<F>> {
    let (size, transposes): (_, Vec<_>) = (basis[0].rows(), basis.iter().map(Matrix::transpose).collect());
    let mut traces = Matrix::zero(0, 1);
    for b in basis {
        traces.push_dense([b.entries().filter(|(i, j, _)| i == j).fold(F::zero(), |sum, entry| sum + entry.2.clone())]);
    }
    indices(0..size).into_iter().flat_map(|v| [(&transposes[..], v), (basis, v)]).find_map(|(side, v)| {
        let killers = Matrix::stack(size, side.iter().map(|b| b.select_rows(&[v]))).left_kernel();
        let (found, _, _) = killers.times(&traces).entries().next()?;
        Some(Matrix::combination((size, size), killers.row(found).cloned().map(|(k, c)| (c, &basis[k as usize]))))
    })
}

/// A basis of the ideal that `ideal` and `generators` generate, if it is nilpotent. By Wedderburn's
/// theorem that is so exactly when each element of a basis is.
fn grow_nilpotent_ideal<F: Field>(
    mut ideal: Vec<Matrix<F>>,
    mut generators: Vec<Matrix<F>>,
    algebra: &[Matrix<F>],
) -> Option<Vec<Matrix<F>>> {
    let mut closed = ideal.len();
    loop {
        ideal.append(&mut generators);
        ideal = Matrix::independent(ideal);
        let Some(x) = ideal.get(closed) else { return Some(ideal) };
        if !x.is_nilpotent() {
            return None;
        }
        generators = algebra.iter().flat_map(|b| [b.times(x), x.times(b)]).collect();
        closed += 1;
    }
}
