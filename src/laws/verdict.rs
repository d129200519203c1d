//! What a law returns, and the checks that laws are made of.

use std::fmt::Debug;

use crate::field::sharing::{apply, shared};
use crate::{
    ChainMap, Degree, Derived, Error, Field, GradedDimension, GradedMap, InjectiveComplex, Matrix, Morphism, hom,
};

/// Whether a law holds on its inputs.
pub type Verdict = Result<(), Failure>;

/// Why a law did not hold. Only [`False`](Self::False) is a statement about the mathematics.
#[derive(Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Failure {
    /// This claim was computed, and is false.
    #[error("it is false that {0}")]
    False(String),
    /// An operation refused its input, so nothing was decided.
    #[error("an operation failed: {0}")]
    Error(#[from] Error),
    /// The property panicked with this message.
    #[error("the property panicked: {0}")]
    Panic(String),
}

crate::debug_as_display!([] Failure);

/// Fails with `claim` unless it `holds`.
pub fn ensure(holds: bool, claim: &str) -> Verdict {
    if holds { Ok(()) } else { Err(Failure::False(claim.to_owned())) }
}

/// The two objects are isomorphic. The witness is multiplied out.
#[apply(shared)]
pub fn isomorphic<F: Field, T>(a: &Derived<F, T>, b: &Derived<F, T>) -> Verdict {
    let Some(isomorphism) = a.isomorphism_to(b)? else { return ensure(false, "the two objects are isomorphic") };
    for (f, g, object) in
        [(isomorphism.forward(), isomorphism.backward(), a), (isomorphism.backward(), isomorphism.forward(), b)]
    {
        is_chain_map(f.chain_map())?;
        let product = f.chain_map().then(g.chain_map())?;
        ensure(product == ChainMap::identity(object), "the isomorphism and its inverse multiply to the identity")?;
    }
    Ok(())
}

pub(super) fn equal<V: PartialEq + Debug>(left: V, right: V, claim: &str) -> Verdict {
    if left == right { Ok(()) } else { Err(Failure::False(format!("{claim}: {left:?} is not {right:?}"))) }
}

/// Rebuilds it through the checked constructor, which the operations skip.
pub(super) fn is_complex<F: Field>(a: &InjectiveComplex<F>) -> Verdict {
    let terms = degrees([a.generators()]).map(|d| (d, a.labels(d)));
    let differentials = degrees([a.generators()]).map(|d| (d, a.differential(d).matrix().clone()));
    ensure(InjectiveComplex::new(a.poset(), terms, differentials).is_ok(), "the result is a complex of injectives")
}

pub(super) fn rebuilt<F: Field>(f: &GradedMap<F>) -> crate::Result<GradedMap<F>> {
    let components = degrees([f.source().generators()]).map(|d| (d, f.component(d).matrix().clone()));
    GradedMap::new(f.source(), f.target(), f.degree(), components)
}

#[apply(shared)]
pub(super) fn is_chain_map<F: Field>(f: &ChainMap<F>) -> Verdict {
    is_complex(f.source())?;
    is_complex(f.target())?;
    ensure(rebuilt(f).and_then(ChainMap::try_from).is_ok(), "the result is a chain map")
}

/// The degrees that occur in any of these, and their neighbours.
pub(super) fn degrees(dimensions: impl IntoIterator<Item = GradedDimension>) -> impl Iterator<Item = Degree> {
    let mut all = std::collections::BTreeSet::new();
    dimensions.into_iter().for_each(|graded| all.extend(graded.iter().flat_map(|(d, _)| d - 1..=d + 1)));
    all.into_iter()
}

/// The matrix of `Hom(X, f)`.
pub(super) fn hom_from<F: Field>(x: &Derived<F>, f: &Morphism<F>) -> crate::Result<Matrix<F>> {
    let (source, target) = (hom(x, f.source())?, hom(x, f.target())?);
    let mut rows = Matrix::zero(0, target.dimension());
    for g in source.basis() {
        rows.push_dense(target.coordinates(&g.then(f)?)?);
    }
    Ok(rows.transpose())
}

/// The places where a map of this degree may have an entry.
pub(super) fn allowed_entries<F: Field>(
    a: &InjectiveComplex<F>,
    b: &InjectiveComplex<F>,
    degree: Degree,
) -> Vec<(usize, usize)> {
    let blocks = a.grading().iter().map(|(d, columns)| (b.grading().range(d + degree), columns));
    let places = blocks.flat_map(|(rows, columns)| rows.flat_map(move |i| columns.clone().map(move |j| (i, j))));
    places.filter(|&(i, j)| a.poset().leq(b.label_ids()[i], a.label_ids()[j])).collect()
}
