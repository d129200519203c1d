//! Square matrices as operators, and spaces of matrices.

use fastrand::Rng;

use super::{Id, Matrix};
use crate::Field;
use crate::field::polynomial::Polynomial;
use crate::field::random;

/// A direct summand of a vector space: `project · include` is the identity.
pub(crate) struct Retract<F> {
    pub(crate) include: Matrix<F>,
    pub(crate) project: Matrix<F>,
}

impl<F: Field> Retract<F> {
    pub(crate) fn whole(size: usize) -> Self {
        Retract { include: Matrix::identity(size), project: Matrix::identity(size) }
    }

    pub(crate) fn dimension(&self) -> usize {
        self.project.rows()
    }

    /// The two spaces that the columns span, which must be complements.
    fn complements(first: Matrix<F>, second: Matrix<F>) -> [Self; 2] {
        let (size, split) = first.shape();
        let both = Matrix::stack(size, [first.transpose(), second.transpose()]).transpose();
        let inverse = both.inverse().expect("the two spaces are complements");
        [
            Retract { include: first, project: inverse.block(0..split, 0..size) },
            Retract { include: second, project: inverse.block(split..size, 0..size) },
        ]
    }

    /// A summand of this summand, as one of the whole space.
    pub(crate) fn within(&self, outer: &Self) -> Self {
        Retract { include: outer.include.times(&self.include), project: self.project.times(&outer.project) }
    }

    /// The part of a map that goes from `source` to this summand.
    pub(crate) fn corner(&self, map: &Matrix<F>, source: &Self) -> Matrix<F> {
        self.project.times(map).times(&source.include)
    }
}

impl<F: Field> Matrix<F> {
    /// A power past which the kernel stops growing.
    fn stable_power(&self) -> Self {
        let mut power = self.clone();
        let mut rank = self.rank();
        while rank > 0 {
            let square = power.times(&power);
            let rank_of_square = square.rank();
            if rank_of_square == rank {
                break;
            }
            power = square;
            rank = rank_of_square;
        }
        power
    }

    pub(crate) fn is_nilpotent(&self) -> bool {
        self.stable_power().is_zero()
    }

    /// Fitting's lemma: the summand where the operator is nilpotent, and then the one where it is invertible.
    pub(crate) fn fitting(&self) -> [Retract<F>; 2] {
        let power = self.stable_power();
        let columns = power.transpose();
        Retract::complements(power.kernel(), columns.select_rows(&columns.independent_rows()).transpose())
    }

    /// The kernels of `u` and `v` of this operator, for coprime factors of its minimal polynomial.
    pub(crate) fn primary_parts(&self, u: &Polynomial<F>, v: &Polynomial<F>) -> [Retract<F>; 2] {
        Retract::complements(self.substituted_in(u).kernel(), self.substituted_in(v).kernel())
    }

    /// `p` of this operator, by Horner's rule.
    pub(crate) fn substituted_in(&self, p: &Polynomial<F>) -> Self {
        let identity = Self::identity(self.rows());
        let mut value = Self::zero(self.rows(), self.rows());
        for coefficient in p.coefficients().iter().rev() {
            value = value.times(self).plus_multiple(coefficient, &identity);
        }
        value
    }

    /// The first relation among the powers.
    pub(crate) fn minimal_polynomial(&self) -> Polynomial<F> {
        let mut powers = vec![Self::identity(self.rows())];
        loop {
            for _ in 0..powers.len().div_ceil(2) {
                powers.push(powers[powers.len() - 1].times(self));
            }
            let relations = Self::flatten(&powers).left_kernel();
            if relations.rows() > 0 {
                return Polynomial::new(relations.select_rows(&[0u32]).to_rows().swap_remove(0));
            }
        }
    }

    /// The first of the matrices that are a basis of their span.
    pub(crate) fn independent(mut matrices: Vec<Self>) -> Vec<Self> {
        let chosen = Self::flatten(&matrices).independent_rows();
        chosen.iter().map(|&i| std::mem::take(&mut matrices[i.index()])).collect()
    }

    /// A random element of the span of some matrices, of which there is at least one.
    pub(crate) fn random_in(span: &[Self], rng: &mut Rng) -> Self {
        Self::combination(span[0].shape(), span.iter().map(|matrix| (random(rng, 3), matrix)))
    }

    /// For each of `wanted`, a row of its coefficients in `span`, which must hold it.
    pub(crate) fn coefficients_in(span: &[Self], wanted: &[Self]) -> Vec<Vec<F>> {
        let flat = Self::flatten(span.iter().chain(wanted));
        let rows = |range| flat.block(range, 0..flat.columns());
        rows(0..span.len()).solve_left(&rows(span.len()..flat.rows())).expect("it lies in the span").to_rows()
    }
}
