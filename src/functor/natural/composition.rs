//! The functors along a composite, and the pullback through the mapping cylinder.
//!
//! Each functor is a strict operation on complexes, followed by a resolution or a peel. The strict
//! operations compose on the nose. So for `f^*` the comparison comes from the augmentations, and for
//! `Rf_*` from the maps of the peels; `i^!` needs neither. The other three are their conjugates.

use super::{AnyFunctor, Identity, Shift, Transformation};
use crate::field::sharing::{apply, shared};
use crate::functor::{Composite, Functor, LeftPushforward, ProperPullback, ProperPushforward, Pullback, Pushforward};
use crate::linalg::Id;
use crate::{Derived, Field, Inclusion, MonotoneMap, Morphism, Result};

/// The isomorphism `f^* g^* ⇒ (gf)^*`.
#[apply(shared)]
pub fn compose_pullbacks<F: Field, S: 'static, T: 'static, U: 'static>(
    f: &MonotoneMap<S, T>,
    g: &MonotoneMap<T, U>,
) -> Result<Transformation<F, U, S>> {
    Ok(split_pullback(f, g)?.inverse())
}

/// `(gf)^* ⇒ f^* g^*`.
fn split_pullback<F: Field, S: 'static, T: 'static, U: 'static>(
    f: &MonotoneMap<S, T>,
    g: &MonotoneMap<T, U>,
) -> Result<Transformation<F, U, S>> {
    let (along_f, along_g, along_both) = (Pullback::new(f), Pullback::new(g), Pullback::new(&f.then(g)?));
    let in_two_steps = AnyFunctor::new(along_g.clone()).then(along_f.clone());
    Ok(Transformation::trusted(AnyFunctor::new(along_both.clone()), in_two_steps, move |object| {
        let first = along_g.resolve(object)?;
        let second = along_f.resolve(&Derived::trusted(first.complex.clone()))?;
        Ok(along_both.resolve(object)?.map_to(&second, &first.augmentation()))
    }))
}

/// The isomorphism `Rg_* Rf_* ⇒ R(gf)_*`.
#[apply(shared)]
pub fn compose_pushforwards<F: Field, S: 'static, T: 'static, U: 'static>(
    f: &MonotoneMap<S, T>,
    g: &MonotoneMap<T, U>,
) -> Result<Transformation<F, S, U>> {
    let (along_f, along_g, along_both) = (Pushforward::new(f), Pushforward::new(g), Pushforward::new(&f.then(g)?));
    let in_two_steps = AnyFunctor::new(along_f.clone()).then(along_g.clone());
    Ok(Transformation::trusted(in_two_steps, AnyFunctor::new(along_both.clone()), move |object| {
        let first = along_f.relabel(object)?.peeling();
        let second = along_g.relabel(&first.object().retag())?.peeling();
        let into_object = first.equivalence.include(second.equivalence.inclusion());
        Ok(along_both.relabel(object)?.peeling().receive(&second.minimal, into_object))
    }))
}

/// The isomorphism `i^! j^! ⇒ (ji)^!`. These two are equal, and it is the identity.
pub fn compose_proper_pullbacks<F: Field, S: 'static, T: 'static, U: 'static>(
    i: &Inclusion<S, T>,
    j: &Inclusion<T, U>,
) -> Result<Transformation<F, U, S>> {
    let along_both = ProperPullback::new(&i.composed(j)?);
    let in_two_steps = AnyFunctor::new(ProperPullback::new(j)).then(ProperPullback::new(i));
    Ok(Transformation::trusted(in_two_steps, AnyFunctor::new(along_both.clone()), move |object| {
        Ok(Morphism::identity(&along_both.object(object)?))
    }))
}

/// The isomorphism `j_! i_! ⇒ (ji)_!`.
pub fn compose_proper_pushforwards<F: Field, S: 'static, T: 'static, U: 'static>(
    i: &Inclusion<S, T>,
    j: &Inclusion<T, U>,
) -> Result<Transformation<F, S, U>> {
    let in_two_steps = Composite::new(ProperPushforward::new(i), ProperPushforward::new(j));
    let in_one = ProperPushforward::new(&i.composed(j)?);
    Ok(compose_proper_pullbacks(i, j)?
        .inverse()
        .left_mate((&Identity::new(), &in_two_steps), (&in_one, &Identity::new())))
}

/// The isomorphism `f^× g^× ⇒ (gf)^×`.
pub fn compose_exceptional_pullbacks<F: Field, S: 'static, T: 'static, U: 'static>(
    f: &MonotoneMap<S, T>,
    g: &MonotoneMap<T, U>,
) -> Result<Transformation<F, U, S>> {
    let in_two_steps = Composite::new(Pushforward::new(f), Pushforward::new(g));
    let in_one = Pushforward::new(&f.then(g)?);
    Ok(compose_pushforwards(f, g)?.inverse().right_mate((&Identity::new(), &in_one), (&in_two_steps, &Identity::new())))
}

/// The isomorphism `Lg_♯ Lf_♯ ⇒ L(gf)_♯`.
pub fn compose_left_pushforwards<F: Field, S: 'static, T: 'static, U: 'static>(
    f: &MonotoneMap<S, T>,
    g: &MonotoneMap<T, U>,
) -> Result<Transformation<F, S, U>> {
    let in_two_steps = Composite::new(LeftPushforward::new(f), LeftPushforward::new(g));
    let in_one = LeftPushforward::new(&f.then(g)?);
    Ok(split_pullback(f, g)?.left_mate((&Identity::new(), &in_two_steps), (&in_one, &Identity::new())))
}

/// The isomorphism `f^* ⇒ [1] ∘ Rp^! ∘ Rℓ_!` of the paper's Proposition 5.23. Here `p` and `ℓ` are the
/// inclusions of the source and the target of `f` in its [mapping cylinder](MonotoneMap::cylinder).
///
/// The complex `Rℓ_! A` is `A`, joined to the part `Rp^! Rℓ_! A` by a block of its differential. The
/// map is minus that block: the last map of the [recollement triangle](Derived::recollement_shriek).
///
/// Like every connecting map it anticommutes with the shift: its component at `A[1]` is minus the
/// shift of that at `A`. So for a class `A → B[1]`, take the component at `B[1]` itself.
#[apply(shared)]
pub fn cylinder<F: Field, S: 'static, T: 'static>(f: &MonotoneMap<S, T>) -> Transformation<F, T, S> {
    let cylinder = f.cylinder();
    let extend = ProperPushforward::<T, ()>::new(&cylinder.target_inclusion().retagged());
    let restrict = ProperPullback::<S, ()>::new(&cylinder.source_inclusion().retagged());
    let through_cylinder = AnyFunctor::new(extend.clone()).then(restrict.clone()).then(Shift::new(1));
    let pullback = Pullback::new(f);
    // The elements of the source come first in the cylinder.
    let source_len = f.source().len();
    Transformation::trusted(AnyFunctor::new(pullback.clone()), through_cylinder, move |object| {
        let extended = extend.object(object)?;
        let on_source = extended.labeled_in(|x| x.index() < source_len);
        let on_target = extended.labeled_in(|x| x.index() >= source_len);
        let target = restrict.object(&extended)?.checked_shifted(1)?;
        Ok(pullback.resolve(object)?.lift(&target, &extended.d().select(&on_source, &on_target).negated()))
    })
}
