//! Simple perverse sheaves, and the factors of a perverse sheaf.

use super::TStructure;
use crate::field::sharing::{apply, shared};
use crate::functor::{LeftAdjoint, ProperPushforward};
use crate::linalg::Id;
use crate::poset::ElementId;
use crate::{
    Degree, Derived, Element, ElementName, Field, Inclusion, LocallyClosed, Matrix, Morphism, Poset, Result, Untagged,
    budget,
};

impl<T> TStructure<T> {
    /// The simple perverse sheaf of an element: the intermediate extension of `k[−p(x)]` from `x`.
    /// Every simple perverse sheaf is one of these.
    pub fn simple<F: Field>(&self, element: impl ElementName) -> Result<Derived<F, T>> {
        let (closure, simple) = self.simple_on_closure::<F>(self.poset.id(element)?)?;
        Ok(Derived::trusted(simple.relabeled(&self.poset, |y| closure.image(y))))
    }

    /// It is zero outside the closure of `x`, which on a cell complex is small.
    fn simple_on_closure<F: Field>(&self, x: ElementId) -> Result<(Inclusion, Derived<F>)> {
        let closure = self.poset.at(x).closure().inclusion();
        let t: TStructure = self.restricted(&closure.retagged())?;
        let top = t.poset.at(ElementId::at(t.poset.len() - 1));
        let pushed = Derived::injective(&t.poset, &top)?.shifted(-self.floor.at(x))?;
        Ok((closure, pushed.part_below(&t.extension_floor(&[ElementId::at(top.index())]))?))
    }

    /// How often each [simple](Self::simple) perverse sheaf occurs in a composition series, where it does.
    ///
    /// Here each element is a stratum, so a local system on a larger one has many factors. For coarser strata,
    /// see [`stratified_factors`](Self::stratified_factors).
    #[apply(shared)]
    pub fn composition_factors<F: Field>(&self, object: &Derived<F, T>) -> Result<Vec<(Element, usize)>> {
        self.check_perverse(object)?;
        let stage = budget::Stage::start("finding composition factors", self.poset.len());
        // The class of the simple at `x` is ±1 there and lies below it, so the classes are triangular.
        let mut class = object.grothendieck_class();
        let mut factors = Vec::new();
        for x in self.poset.ids().rev() {
            let count = class[x.index()].abs();
            if count > 0 {
                let (closure, simple) = self.simple_on_closure::<F>(x)?;
                for (y, entry) in closure.images().iter().zip(simple.grothendieck_class()) {
                    class[y.index()] -= count * entry;
                }
                debug_assert_eq!(class[x.index()], 0);
                factors.push((self.poset.at(x), count as usize));
            }
            stage.advance(1);
        }
        factors.reverse();
        Ok(factors)
    }

    /// The factors along a stratification: for each stratum `i`, a perverse sheaf `B` on its
    /// [`subposet`](crate::Subset::subposet). The object has a filtration whose quotients sum to `⊕ i_!* B`.
    ///
    /// If the object is constructible for the strata, each `B` is a shifted local system. If those are
    /// semisimple, their simple summands give the composition factors among the constructible perverse sheaves.
    #[apply(shared)]
    pub fn stratified_factors<F: Field>(
        &self,
        object: &Derived<F, T>,
        strata: &[LocallyClosed],
    ) -> Result<Vec<Derived<F>>> {
        self.check_perverse(object)?;
        let mut factors: Vec<Derived<F>> = strata.iter().map(|stratum| Derived::zero(stratum.subposet())).collect();
        // Invariant: it has the factors that are left, and is zero on the strata that have been taken.
        let mut rest = object.clone();
        for number in from_generic_to_special(&self.poset, strata)? {
            let i: Inclusion<Untagged, T> = strata[number].inclusion().retagged();
            factors[number] = rest.proper_pullback(&i)?;
            // What is supported off the stratum is the greatest such subobject, and a quotient of what that leaves.
            let outside = rest.labeled_in(|x| !strata[number].has(x));
            let supported =
                Morphism::trusted(&rest.part(&outside), &rest, Matrix::selection(&outside, rest.len()).transpose());
            let below = supported.source().perverse_truncation_triangle(self, 0)?.first().then(&supported)?;
            let generated = ProperPushforward::new(&i).counit(&below.cone_object())?;
            rest = below.source().direct_sum(&generated.cone_object().perverse_truncate_at_least(self, 0)?)?;
        }
        Ok(factors)
    }
}

/// The numbers of the strata, so that each is open in its union with the later ones.
fn from_generic_to_special(poset: &Poset, strata: &[LocallyClosed]) -> Result<Vec<usize>> {
    let numbered: Vec<(LocallyClosed, Degree)> = strata.iter().cloned().zip(0..).collect();
    let number = TStructure::stratified(poset, &numbered)?.floor;
    let relations =
        poset.up().pairs().map(|(x, y)| (number.at(y), number.at(x))).filter(|(above, below)| above != below);
    let order =
        Poset::new(0..strata.len() as Degree, relations).map_err(|error| error.within("the closures of the strata"))?;
    Ok(order.elements().filter_map(|stratum| stratum.name().parse().ok()).collect())
}
