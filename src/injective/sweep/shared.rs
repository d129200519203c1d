//! The sweep and the lift for a finite field that has no kernels of its own. See `linalg/shared.rs`.

use super::cone::Cone;
use super::input::{Restriction, Stalks, Term, Terms};
use super::{layers, lift};
use crate::field::scoped::{Scope, ScopedField};
use crate::linalg::shared::same_element;
use crate::{Field, InjectiveComplex, Matrix, Result};

pub(super) fn sweep<F: Field>(cone: Cone<F>, limit: usize) -> Result<Cone<F>> {
    Scope::of::<F>().enter(|| layers::make_exact::<ScopedField>(converted(cone), limit).map(converted))
}

pub(super) fn solve<F: Field>(cone: &Cone<F>, map: &Matrix<F>, target: &InjectiveComplex<F>) -> Matrix<F> {
    map.lend(|map| lift::solve(&converted(cone.clone()), &map, &target.converted()).converted())
}

fn converted<F: Field, G: Field>(cone: Cone<F>) -> Cone<G> {
    let Cone { stalks, scope, first_generator, degrees, labels, d, forms, sign } = cone;
    let restriction = match stalks.restriction {
        Restriction::Projection => Restriction::Projection,
        Restriction::Inclusion => Restriction::Inclusion,
        Restriction::Forms(_) => unreachable!("a tensor product is lent as a whole"),
        Restriction::Matrices(Terms(terms)) => {
            let terms = terms.iter().map(|term| Term { first: term.first, sheaf: term.sheaf.converted() });
            Restriction::Matrices(Terms(terms.collect()))
        }
    };
    let stalks = Stalks { poset: stalks.poset, basis: stalks.basis, levels: stalks.levels, restriction };
    Cone {
        stalks,
        scope,
        first_generator,
        degrees,
        labels,
        d: d.converted(),
        forms: forms.converted(),
        sign: same_element(sign),
    }
}
