//! The test for a tilting object.
//!
//! Let `T` have no morphism to a positive shift of itself, and let `n` be the highest degree of `RHom(T, X)`.
//! The cone of a map from copies of `T[−n]` that hits all of that degree has only lower degrees. Go on
//! until they are below `l`, the least `n` with `Hom(X, T[−n]) ≠ 0`, and call the result `X′`.
//!
//! If `T` generates `X`, then `X` is built from the `T[−n]` with `n ≥ l`. None of them maps to `X′`, so
//! `X → X′` is zero. If that map is zero, `X` is a summand of its fibre, which is built from `T`.

use super::mutation::from_the_sum;
use crate::field::sharing::{apply, convertible};
use crate::{Derived, Error, Field, Morphism, Result, budget, ext, hom_dimensions};

/// The indecomposable summands of a tilting object, without repeats, and the dimensions of Hom between them.
#[apply(convertible)]
pub(super) struct Basic<F: Field, T> {
    pub(super) summands: Vec<Derived<F, T>>,
    pub(super) dimensions: Vec<Vec<usize>>,
}

impl<F: Field, T> Derived<F, T> {
    /// Whether `Hom(T, T[n])` is zero for all `n ≠ 0`, and the summands of `T` generate D^b.
    /// [`TiltingEquivalence::new`](super::TiltingEquivalence::new) says why not.
    pub fn is_tilting(&self) -> Result<bool> {
        match Basic::new(self) {
            Err(Error::NotTilting { .. }) => Ok(false),
            other => other.map(|_| true),
        }
    }
}

impl<F: Field, T> Basic<F, T> {
    pub(super) fn new(object: &Derived<F, T>) -> Result<Self> {
        let refuse = |cause: String| Err(Error::NotTilting { cause });
        if let Some((n, _)) = hom_dimensions(object, object)?.iter().find(|&(n, _)| n != 0) {
            return refuse(format!("it has a morphism to its shift by [{n}]"));
        }
        let decomposition = object.decompose()?;
        decomposition.check_complete()?;
        let mut summands: Vec<Derived<F, T>> = Vec::new();
        for summand in decomposition.summands() {
            let mut comparisons = summands.iter().map(|known| known.is_isomorphic(summand.object()));
            if comparisons.find(|answer| *answer != Ok(false)).transpose()?.is_none() {
                summands.push(summand.object().clone());
            }
        }
        let poset = object.poset();
        if summands.len() != poset.len() {
            return refuse(format!(
                "it has {} different summands, and the poset has {} elements",
                summands.len(),
                poset.len()
            ));
        }

        let mut dimensions = Vec::new();
        for from in &summands {
            dimensions.push(summands.iter().map(|to| Ok(hom_dimensions(from, to)?[0])).collect::<Result<Vec<_>>>()?);
        }
        let basic = Basic { summands, dimensions };
        let stage = budget::Stage::start("testing a tilting object", poset.len());
        let order = basic.last_first();
        for x in poset.elements() {
            if !generates(&order, object, &Derived::injective(&poset.tagged(), &x)?)? {
                return refuse(format!("it does not generate the injective at `{x}`"));
            }
            stage.advance(1);
        }
        Ok(basic)
    }

    /// Each summand before those that map to it, as far as that can be. A morphism that factors through
    /// an earlier one then needs no copy of its own, which keeps the cones small.
    fn last_first(&self) -> Vec<&Derived<F, T>> {
        let mut left: Vec<usize> = (0..self.summands.len()).collect();
        let mut order = Vec::new();
        let targets = |from: usize, left: &[usize]| left.iter().filter(|&&to| self.dimensions[from][to] > 0).count();
        while let Some(place) = (0..left.len()).min_by_key(|&place| targets(left[place], &left)) {
            order.push(&self.summands[left.remove(place)]);
        }
        order
    }
}

/// Whether `whole`, with these summands, generates `object`.
fn generates<F: Field, T>(summands: &[&Derived<F, T>], whole: &Derived<F, T>, object: &Derived<F, T>) -> Result<bool> {
    let Some((lowest, _)) = hom_dimensions(object, whole)?.dual().iter().next() else { return Ok(false) };
    let mut to_rest = Morphism::identity(object);
    while let Some((n, _)) = hom_dimensions(whole, to_rest.target())?.iter().next_back().filter(|&(n, _)| n >= lowest) {
        for summand in summands {
            let morphisms = ext(summand, to_rest.target(), n)?.shifted(-n)?;
            if morphisms.dimension() > 0 {
                to_rest = to_rest.then(from_the_sum(morphisms.basis(), to_rest.target())?.cone().second())?;
            }
        }
    }
    Ok(to_rest.is_zero())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::laws::Runner;
    use crate::{DirectSum, Fp};

    /// Some injectives generate the objects whose labels are among theirs. The Serre functor hides that.
    #[test]
    fn a_partial_tilting_object_generates_what_it_should() -> Result<()> {
        let mut outcomes = [0, 0];
        for any in Runner::default().with_cases(80).with_size(25).draws::<Fp<typenum::U3>>() {
            let poset = any.poset();
            let (set, object) = (any.locally_closed(&poset), any.object(&poset));
            let summands =
                set.elements().map(|x| Derived::injective(&poset, x)?.serre(-1)).collect::<Result<Vec<_>>>()?;
            let expected = object.label_ids().iter().all(|&x| set.has(x));
            let whole = DirectSum::new(&poset, &summands)?;
            if !object.is_zero() {
                assert_eq!(
                    generates(&summands.iter().collect::<Vec<_>>(), whole.object(), &object.serre(-1)?)?,
                    expected
                );
                outcomes[usize::from(expected)] += 1;
            }
        }
        assert!(outcomes[0] > 5 && outcomes[1] > 5, "{outcomes:?}");
        Ok(())
    }
}
