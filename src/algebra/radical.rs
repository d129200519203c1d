//! The Jacobson radical `J`.
//!
//! It is the largest left ideal on which certain linear forms vanish.
//!
//! - In characteristic 0, or above the dimension, the trace of left multiplication is such a form.
//! - Otherwise take the idempotents `e` of the summands, and the forms `λ(e x e)` for all `λ` that vanish
//!   on the radical of the local algebra `e R e`. Modulo `J`, a left ideal that is not zero contains some
//!   `e x e` that is not zero.

use num_bigint::BigUint;

use super::Algebra;
use super::table::Table;
use crate::field::sharing::{apply, shared};
use crate::linalg::Id;
use crate::{Degree, Error, Field, Matrix, Morphism, Result, Summand};

pub(super) type WithIdempotent<F, T> = (Summand<F, T>, Matrix<F>);

impl<F: Field, T> Algebra<F, T> {
    /// A basis of the Jacobson radical: each a degree `n` and a morphism `A → A[n]`.
    pub fn radical(&self) -> Result<Vec<(Degree, Morphism<F, T>)>> {
        self.morphisms(&self.radical_rows()?)
    }

    #[apply(shared)]
    pub(super) fn radical_rows(&self) -> Result<Matrix<F>> {
        let p = F::characteristic();
        let has_trace_form = p == 0 || p > self.dimension() as u64;
        Ok(self.left_ideal_within(&if has_trace_form { self.trace() } else { self.forms_of_corners()? }))
    }

    /// As a column.
    fn trace(&self) -> Matrix<F> {
        let n = self.dimension();
        let on_the_diagonal = self.table.constants.entries().filter(|&(pair, k, _)| pair % n == k);
        Matrix::from_triples(
            n,
            1,
            on_the_diagonal.map(|(pair, _, value)| (u32::at(pair / n), 0, value.clone())).collect(),
        )
    }

    /// As columns. They vanish outside degree 0, since an indecomposable is not isomorphic to a shift of itself.
    fn forms_of_corners(&self) -> Result<Matrix<F>> {
        let (n, of_degree_zero) = (self.dimension(), self.grading.range(0));
        let in_degree_zero = self.table.basis().filter(|i, _| of_degree_zero.contains(&i));
        let mut forms = Vec::new();
        for (_, idempotent) in self.idempotents()? {
            let to_corner = self.table.between(&idempotent, &in_degree_zero, &idempotent);
            let radical = self.table.local_radical(&to_corner.row_space())?;
            forms.push(to_corner.times(&radical.kernel()).transpose());
        }
        Ok(Matrix::stack(n, forms).row_space().transpose())
    }

    /// Each indecomposable summand of the object, with its idempotent.
    pub(super) fn idempotents(&self) -> Result<Vec<WithIdempotent<F, T>>> {
        let decomposition = self.object.decompose()?;
        decomposition.check_complete()?;
        let with_idempotent = |summand: &Summand<F, T>| {
            let idempotent = summand.projection().then(&summand.inclusion())?;
            Ok((summand.clone(), self.row(&self.coordinates(&idempotent)?)?))
        };
        decomposition.summands().iter().map(with_idempotent).collect()
    }

    /// A homogeneous basis of the `x` for which the forms, given as columns, vanish on every `y · x`.
    fn left_ideal_within(&self, forms: &Matrix<F>) -> Matrix<F> {
        let (n, values) = (self.dimension(), self.table.constants.times(forms));
        let entry =
            |(pair, form, value): (usize, usize, &F)| (u32::at(pair % n), u32::at(form * n + pair / n), value.clone());
        let conditions = Matrix::from_triples(n, n * forms.columns(), values.entries().map(entry).collect());
        let in_degree = |(_, range): (Degree, std::ops::Range<usize>)| {
            conditions.block(range, 0..conditions.columns()).left_kernel()
        };
        Matrix::diagonal(self.grading.iter().map(in_degree))
    }
}

impl<F: Field> Table<F> {
    /// The radical of a local subalgebra over a finite field with `q` elements.
    ///
    /// Its residue ring is finite, and so commutative. So the radical contains the ideal of the
    /// commutators, and modulo that it is the kernel of a high power of the linear map `x ↦ x^q`.
    fn local_radical(&self, local: &Matrix<F>) -> Result<Matrix<F>> {
        let (n, m) = (self.dimension(), local.rows());
        if m == 1 {
            return Ok(Matrix::zero(0, n));
        }
        let Some(scalars) = F::finite_basis() else {
            return Err(Error::invalid(format!(
                "this radical needs a finite field, and {} has no `finite_basis`",
                F::name()
            )));
        };
        let products = self.products(local, local);
        let swapped: Vec<u32> = (0..m * m).map(|pair| u32::at(pair % m * m + pair / m)).collect();
        let commutators = products.minus(&products.select_rows(&swapped)).row_space();
        // `[a, b]·c = [a, bc] − b·[a, c]`, so the left ideal is two-sided.
        let ideal = self.span_of_products(local, &commutators);

        let q = BigUint::from(F::characteristic()).pow(scalars.len() as u32);
        let mut exponent = q.clone();
        while exponent < m.into() {
            exponent *= &q;
        }
        let modulo_ideal = self.powers(local, &exponent).times(&ideal.kernel());
        Ok(modulo_ideal.left_kernel().times(local))
    }
}

#[cfg(test)]
mod tests {
    use crate::laws::Runner;
    use crate::{Fp, Matrix, Prime};

    #[test]
    fn the_corners_and_the_trace_give_one_radical() {
        let mut proper = 0;
        for any in Runner::default().with_cases(60).draws::<Fp<Prime<1009>>>() {
            let poset = any.poset();
            let algebra = any.object(&poset).direct_sum(&any.object(&poset)).unwrap().ext_algebra().unwrap();
            let by_trace = algebra.left_ideal_within(&algebra.trace());
            let by_corners = algebra.left_ideal_within(&algebra.forms_of_corners().unwrap());
            assert_eq!(by_trace.rows(), by_corners.rows());
            proper += usize::from(by_trace.rows() > 0);
            assert_eq!(by_trace.rows(), Matrix::stack(algebra.dimension(), [by_trace, by_corners]).rank());
        }
        assert!(proper > 20);
    }
}
