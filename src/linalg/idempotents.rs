//! Splitting a space into indecomposable summands under an algebra of operators.
//!
//! An element whose minimal polynomial has two coprime factors splits the space. If none is found,
//! the algebra is proved local: a nilpotent ideal is shown whose quotient is a field.

use fastrand::Rng;

use super::operator::Retract;
use super::{Id, Matrix};
use crate::field::factor::{Primary, primary};
use crate::{Field, budget};

/// Attempts to split before the proof that nothing can is started, and before a field in which the
/// search need not end gives up.
const BEFORE_PROOF: usize = 8;
const BEFORE_GIVING_UP: usize = 64;

enum Outcome<F> {
    Split(Box<[Retract<F>; 2]>),
    Local,
    Undecided,
}

/// One of the summands that [`split`] finds.
pub(crate) struct Piece<F> {
    pub(crate) summand: Retract<F>,
    /// Whether it is proved to split no further. Over a finite field it always is.
    pub(crate) is_proved: bool,
}

/// A summand that is still to be examined, with operators that span the algebra on it.
struct Waiting<F> {
    summand: Retract<F>,
    span: Vec<Matrix<F>>,
}

/// Summands whose projections lie in the unital algebra that `span` spans.
pub(crate) fn split<F: Field>(size: usize, span: Vec<Matrix<F>>) -> Vec<Piece<F>> {
    let stage = budget::Stage::start("splitting into summands", size);
    let mut rng = Rng::with_seed(0);
    let mut pieces = Vec::new();
    let mut waiting = vec![Waiting { summand: Retract::whole(size), span }];
    while let Some(Waiting { summand, span }) = waiting.pop() {
        let basis = Matrix::independent(span);
        match examine(&basis, &mut rng) {
            Outcome::Split(parts) => {
                for part in parts.iter() {
                    let span = basis.iter().map(|operator| part.corner(operator, part)).collect();
                    waiting.push(Waiting { summand: part.within(&summand), span });
                }
            }
            outcome => {
                stage.advance(summand.dimension());
                pieces.push(Piece { summand, is_proved: matches!(outcome, Outcome::Local) });
            }
        }
    }
    pieces
}

fn examine<F: Field>(basis: &[Matrix<F>], rng: &mut Rng) -> Outcome<F> {
    if basis.len() == 1 {
        return Outcome::Local;
    }
    let is_finite = F::finite_basis().is_some();
    if !is_finite && let Some(singular) = annihilating_element(basis) {
        return Outcome::Split(singular.fitting().into());
    }
    // `None` once the ideal has proved not to be nilpotent, so that no proof will come.
    let mut ideal = Some(Vec::new());
    let mut previous = basis[0].clone();
    let attempts = if is_finite { usize::MAX } else { BEFORE_GIVING_UP + 2 * basis.len() };
    for attempt in 0..attempts {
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
/// The elements that kill one vector are a one-sided ideal, which in characteristic 0 is nilpotent exactly
/// when the trace vanishes on it.
fn annihilating_element<F: Field>(basis: &[Matrix<F>]) -> Option<Matrix<F>> {
    let size = basis[0].rows();
    let mut traces = Matrix::zero(0, 1);
    for operator in basis {
        traces.push_dense([(0..size).filter_map(|i| operator.get(i, i)).fold(F::zero(), |sum, entry| sum + entry)]);
    }
    let transposes: Vec<_> = basis.iter().map(Matrix::transpose).collect();
    for vector in u32::range(0..size) {
        // The rows of the transposes give the left ideal, and those of the operators the right one.
        for side in [&transposes[..], basis] {
            let images = Matrix::stack(size, side.iter().map(|operator| operator.select_rows(&[vector])));
            let killers = images.left_kernel();
            if let Some((with_trace, _, _)) = killers.times(&traces).entries().next() {
                let terms = killers.row(with_trace).cloned().map(|(k, coefficient)| (coefficient, &basis[k.index()]));
                return Some(Matrix::combination((size, size), terms));
            }
        }
    }
    None
}

/// A basis of the ideal that `ideal` and `generators` generate, if it is nilpotent. By Wedderburn's
/// theorem that is so exactly when each element of a basis is.
fn grow_nilpotent_ideal<F: Field>(
    mut ideal: Vec<Matrix<F>>,
    mut generators: Vec<Matrix<F>>,
    algebra: &[Matrix<F>],
) -> Option<Vec<Matrix<F>>> {
    // The products of the first `closed` elements with the algebra are in the span already.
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
