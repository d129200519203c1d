//! Krull–Schmidt, and the exactness of the isomorphism test.

use super::verdict::{equal, is_chain_map};
use super::{Verdict, ensure, isomorphic};
use crate::{ChainMap, Derived, DirectSum, Field, Isomorphism, Result, Sheaf, hom};

/// The inclusions and projections multiply out, and the sum of the summands is isomorphic to the
/// object. Over a finite field each summand is proved indecomposable. If it is, each morphism in the
/// basis of its endomorphisms is invertible or nilpotent.
pub fn decomposition<F: Field>(a: &Derived<F>) -> Verdict {
    let (decomposition, mut sum) = (a.decompose()?, ChainMap::zero(a, a)?);
    ensure(decomposition.is_complete() || F::finite_basis().is_none(), "the decomposition is complete")?;
    for (i, summand) in decomposition.summands().iter().enumerate() {
        let (object, inclusion, projection) = (summand.object(), summand.inclusion(), summand.projection());
        ensure(!object.is_zero(), "no summand is zero")?;
        is_chain_map(inclusion.chain_map())?;
        is_chain_map(projection.chain_map())?;
        sum = sum.add(projection.then(&inclusion)?.chain_map())?;
        for (j, other) in decomposition.summands().iter().enumerate() {
            let expected = if i == j { ChainMap::identity(object) } else { ChainMap::zero(object, other.object())? };
            ensure(*inclusion.then(&other.projection())?.chain_map() == expected, "pⱼ iᵢ = δᵢⱼ")?;
        }
        let local = hom(object, object)?.basis().iter().all(|f| f.is_isomorphism() || f.matrix().is_nilpotent());
        ensure(local || !summand.is_proved_indecomposable(), "an indecomposable has local endomorphisms")?;
    }
    ensure(sum == ChainMap::identity(a), "the idempotents sum to the identity")?;
    let objects: Vec<_> = decomposition.summands().iter().map(|summand| summand.object().clone()).collect();
    isomorphic(DirectSum::new(a.poset(), &objects)?.object(), a)
}

/// The indecomposable summands of all the objects, unless one is undecided.
fn indecomposables<F: Field>(objects: &[Derived<F>]) -> Result<Option<Vec<Derived<F>>>> {
    let all = objects.iter().map(Derived::decompose).collect::<Result<Vec<_>>>()?;
    let summands = all.iter().flat_map(|decomposition| decomposition.summands());
    Ok(summands.map(|summand| summand.is_proved_indecomposable().then(|| summand.object().clone())).collect())
}

/// Whether the two lists are the same up to order and isomorphism.
fn pair_off<F: Field>(left: &[Derived<F>], mut right: Vec<Derived<F>>) -> bool {
    let partner = |a: &Derived<F>| {
        let found = right.iter().position(|b| a.is_isomorphic(b) == Ok(true));
        found.map(|i| right.swap_remove(i))
    };
    left.iter().map(partner).all(|found| found.is_some()) && right.is_empty()
}

/// An object that is isomorphic to the sum of the `parts` has their indecomposable summands, as
/// often as they do. This says nothing if a summand is undecided.
pub fn krull_schmidt<F: Field>(parts: &[Derived<F>], whole: &Derived<F>) -> Verdict {
    let Some((of_parts, of_whole)) = indecomposables(parts)?.zip(indecomposables(std::slice::from_ref(whole))?) else {
        return Ok(());
    };
    equal(of_whole.len(), of_parts.len(), "the numbers of summands add up")?;
    ensure(pair_off(&of_parts, of_whole), "the summands are those of the parts")
}

/// On a chain or a zigzag, every summand is a shift of the constant sheaf on a connected set.
pub fn intervals<F: Field>(a: &Derived<F>) -> Verdict {
    for summand in a.decompose()?.summands() {
        let stalks = summand.object().stalks();
        let support = a.poset().locally_closed(stalks.iter().map(|(x, _)| x))?;
        equal(support.subposet().covers().count() + 1, support.len(), "a summand has connected support")?;
        let degree = stalks.iter().find_map(|(_, stalk)| stalk.iter().next()).map_or(0, |(degree, _)| degree);
        isomorphic(summand.object(), &Sheaf::constant_on(&support).resolve().checked_shift(-degree)?)?;
    }
    Ok(())
}

/// Where there is an isomorphism, the test finds one.
pub fn isomorphism_is_found<F: Field>(known: &Isomorphism<F>) -> Verdict {
    isomorphic(known.source(), known.target())
}

/// Two objects are isomorphic exactly when their indecomposable summands are. Over a finite field,
/// where Hom has at most 512 elements, the answer is also that of trying them all.
pub fn isomorphism_is_exact<F: Field>(a: &Derived<F>, b: &Derived<F>) -> Verdict {
    let (answer, space, p) = (a.is_isomorphic(b)?, hom(a, b)?, F::characteristic());
    if answer {
        isomorphic(a, b)?;
    }
    if let Some((left, right)) =
        indecomposables(std::slice::from_ref(a))?.zip(indecomposables(std::slice::from_ref(b))?)
    {
        equal(answer, pair_off(&left, right), "objects are isomorphic when their summands are")?;
    }
    let Some(scalars) = F::finite_basis() else { return Ok(()) };
    let spanning: Vec<_> = space.basis().iter().flat_map(|f| scalars.iter().map(|x| f.scale(x))).collect();
    if p.checked_pow(spanning.len() as u32).is_none_or(|count| count > 512) {
        return Ok(());
    }
    let mut all = vec![crate::Morphism::zero(a, b)?];
    for f in spanning {
        let multiples = all.iter().flat_map(|g| (0..p).map(|n| g.add(&f.scale(&F::from_i64(n as i64)))));
        all = multiples.collect::<Result<_>>()?;
    }
    equal(answer, all.iter().any(|f| f.matrix().is_invertible()), "the test agrees with trying every morphism")
}
