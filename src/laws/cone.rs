//! The cone written out from its formula, which is what "distinguished" is measured against.
//!
//! [`Triangle::new`] compares a triangle with [`Morphism::cone`], so it accepts that cone whatever
//! its signs are. Nothing here calls either.

use super::verdict::{degrees, is_chain_map};
use super::{Failure, Verdict, ensure};
use crate::field::sharing::{apply, shared};
use crate::{ChainMap, Error, Field, InjectiveComplex, Matrix, Morphism, Result, Triangle};

/// The inclusion `B → cone f` and the projection `cone f → A[1]`, through the checked constructors.
/// In degree `d` the cone is `A^(d+1) ⊕ B^d`, with
///
/// ```text
/// differential = ⎡ −d  0 ⎤     inclusion = ⎡ 0 ⎤     projection = [ 1  0 ]
///                ⎣  f  d ⎦                 ⎣ 1 ⎦
/// ```
pub(super) fn literal_cone<F: Field>(f: &ChainMap<F>) -> Result<(ChainMap<F>, ChainMap<F>)> {
    let (a, b) = (f.source(), f.target());
    let mut terms = Vec::new();
    let mut differentials = Vec::new();
    let mut inclusions = Vec::new();
    let mut projections = Vec::new();
    for d in degrees([a.generators(), b.generators()]) {
        let (of_a, of_b) = (a.labels(d + 1), b.labels(d));
        inclusions.push((d, Matrix::diagonal([Matrix::zero(of_a.len(), 0), Matrix::identity(of_b.len())])));
        projections.push((d, Matrix::diagonal([Matrix::identity(of_a.len()), Matrix::zero(0, of_b.len())])));
        terms.push((d, [of_a, of_b].concat()));

        let minus_da = a.differential(d + 1).matrix().scale(&-F::one());
        let db = b.differential(d).matrix().clone();
        let component = f.component(d + 1);
        let corner = component.matrix().entries().map(|(i, j, value)| (minus_da.rows() + i, j, value.clone()));
        let corner = Matrix::from_entries(minus_da.rows() + db.rows(), minus_da.columns() + db.columns(), corner)?;
        differentials.push((d, Matrix::diagonal([minus_da, db]).add(&corner)?));
    }
    let cone = InjectiveComplex::new(a.poset(), terms, differentials)?;
    Ok((ChainMap::new(b, &cone, inclusions)?, ChainMap::new(&cone, &a.shift(1), projections)?))
}

/// The proof that a triangle `A → B → C → A[1]` is distinguished: an isomorphism to it from the
/// [literal cone](literal_cone) of its first map, which is the identity on `A` and `B`.
pub(super) struct Comparison<F: Field> {
    /// `B → cone`.
    pub(super) inclusion: ChainMap<F>,
    /// `cone → A[1]`.
    pub(super) projection: ChainMap<F>,
    /// `cone → C`, a homotopy equivalence.
    pub(super) to_third_object: ChainMap<F>,
}

impl<F: Field> Comparison<F> {
    /// Solves for the isomorphism, and multiplies it out.
    pub(super) fn new<T>(triangle: &Triangle<F, T>) -> Result<Self, Failure> {
        const CLAIM: &str = "the triangle is distinguished";
        let (f, g, h) = (triangle.first(), triangle.second(), triangle.third());
        for map in [f, g, h] {
            is_chain_map(map.chain_map())?;
        }
        let (inclusion, projection) = literal_cone(f.chain_map())?;
        let peeling = inclusion.target().peeling();
        let into_cone = Morphism::class(inclusion.then(&peeling.projection())?);
        let out_of_cone = Morphism::class(peeling.inclusion().then(&projection)?);
        let standard = Triangle::trusted(f.clone(), into_cone, out_of_cone);

        // By the five lemma, every solution is an isomorphism if any is.
        let (on_a, on_b) = (Morphism::identity(f.source()), Morphism::identity(f.target()));
        let solution = match standard.complete_square(triangle, &on_a, &on_b) {
            Err(Error::Mismatch { .. }) => return Err(Failure::False(CLAIM.to_owned())),
            other => other?,
        };
        ensure(solution.is_isomorphism(), CLAIM)?;
        ensure(standard.second().then(&solution)? == *g, CLAIM)?;
        ensure(solution.then(h)? == *standard.third(), CLAIM)?;
        let to_third_object = peeling.projection().then(solution.chain_map())?;
        Ok(Comparison { inclusion, projection, to_third_object })
    }
}

/// The maps of a triangle are chain maps, and it is isomorphic to the triangle of a cone. That cone
/// is written out from its formula, and the isomorphism is multiplied out.
#[apply(shared)]
pub fn distinguished<F: Field, T>(triangle: &Triangle<F, T>) -> Verdict {
    Comparison::new(triangle).map(drop)
}
