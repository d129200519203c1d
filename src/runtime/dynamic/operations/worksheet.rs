//! The keys of worksheets that are no methods in Python, where a user would write their few calls.

use super::common::*;
use crate::algebra::toda_bracket;
use crate::microlocal::Kind;
use crate::runtime::dynamic::key::Key;
use crate::runtime::dynamic::output::{Record, record};

table! {
    "objects" {
        /// The field on a locally closed set, and zero elsewhere.
        constant_on(_space: Poset, set: LocallyClosed) -> Derived<F>, key Key::new("constant", &["on"])
            => Sheaf::constant_on(&set).resolve();
        /// The field on the star of an element.
        projective(space: Poset, element: Name) -> Derived<F>, key Key::new("projective", &["at"])
            => Sheaf::projective(&space.element(element)?).resolve();
        /// The orientation sheaf.
        orientation(space: SimplicialComplex) -> Derived<F>, key Key::new("orientation", &[])
            => space.orientation_sheaf().resolve();
        /// The direct sum.
        sum(summands: Vec<Derived<F>>) -> Derived<F>, key Key::new("sum", &[])
            => DirectSum::new(summands[0].poset(), &summands)?.object().clone();
        /// The cone.
        cone(f: Morphism<F>) -> Derived<F>, key Key::new("cone", &[]) => f.cone().third_object().clone();
        /// The middle of the Auslander–Reiten triangle that ends at an object.
        almost_split(end: Derived<F>) -> Derived<F>, key Key::new("almost_split", &[])
            => end.almost_split_triangle()?.second_object().clone();
    }
    "morphisms" {
        /// The composite.
        then(first: Morphism<F>, next: Morphism<F>) -> Morphism<F>, key Key::new("first", &["then"]) => {
            if first.target() != next.source() {
                let hint = "after one to B[n], `shift` the next by n";
                return Err(Error::invalid(format!("`first` does not end where `then` starts; {hint}")));
            }
            first.then(&next)?
        };
    }
    "ask" {
        /// The Euler characteristic of the stalk, at each element where it is not zero.
        grothendieck_class(a: Derived<F>) -> Pairs<Element, i64>, key Key::new("grothendieck_class", &[])
            => Pairs(a.poset().elements().zip(a.grothendieck_class()).filter(|(_, n)| *n != 0).collect());
        /// The number of indecomposable summands.
        summands(a: Derived<F>) -> usize, key Key::new("summands", &[]) => count_summands(&a)?;
        /// The summands.
        decomposition(a: Derived<F>) -> Vec<Record>, key Key::new("decomposition", &[]) => {
            let describe = |summand: &crate::Summand<F>| record! {
                proved_indecomposable: summand.is_proved_indecomposable(),
                multiplicities: Pairs(summand.object().multiplicities()),
                stalks: Pairs(summand.object().stalks()),
            };
            a.decompose()?.summands().iter().map(describe).collect()
        };
        /// The rank of the product Hom(A, B[i]) ⊗ Hom(B, C[j]) → Hom(A, C[i + j]).
        product_rank(a: Derived<F>, b: Derived<F>, c: Derived<F>, degrees: (Degree, Degree)) -> usize,
            key Key::new("product_rank", &["degrees"]) => {
            let first = ext(&a, &b, degrees.0)?;
            first.composition(&ext(first.target(), &c, degrees.0 + degrees.1)?)?.rank()
        };
        /// The cohomology with compact support.
        compact_support(a: Derived<F>, set: LocallyClosed) -> GradedDimension, key Key::new("compact_support", &["on"])
            => simplicial(a.poset(), "the space of the object")?.compactly_supported_cohomology(&set, &a)?;
        /// The coordinates in the basis of Hom.
        coordinates(f: Morphism<F>) -> Vec<String>, key Key::new("coordinates", &[])
            => hom(f.source(), f.target())?.coordinates(&f)?.iter().map(F::to_string).collect();
        /// The rank on hypercohomology.
        rank(f: Morphism<F>) -> GradedDimension, key Key::new("rank", &[])
            => f.source().hypercohomology().iter().map(|(n, _)| (n, f.on_hypercohomology(n).rank())).collect();
        /// The Toda bracket.
        toda(u: Morphism<F>, v: Morphism<F>, w: Morphism<F>) -> Record, key Key::new("toda", &[]) => {
            let bracket = toda_bracket(&u, &v, &w)?;
            record! { contains_zero: bracket.contains_zero(), indeterminacy: bracket.indeterminacy().len() }
        };
        /// The number of indecomposables up to shift.
        indecomposables(space: Poset) -> usize, key Key::new("indecomposables", &[])
            => AuslanderReitenQuiver::<F>::new(&space)?.objects().len();
        /// The two supports.
        support(a: Derived<F>) -> Record, key Key::new("support", &[]) => {
            let elements = |kind| a.support(kind).elements().collect::<Vec<_>>();
            record! { shriek: elements(Kind::Shriek), star: elements(Kind::Star) }
        };
        /// The intervals in the two microsupports.
        intervals(a: Derived<F>) -> Record, key Key::new("intervals", &[]) => {
            let microsupport = a.microsupport()?;
            record! { shriek: microsupport.intervals(Kind::Shriek), star: microsupport.intervals(Kind::Star) }
        };
        /// The microlocal strata.
        strata(a: Derived<F>) -> Vec<Vec<Element>>, key Key::new("strata", &[])
            => a.stratification().iter().map(|stratum| stratum.elements().collect()).collect();
    }
}

/// The poset as a simplicial complex. `what` names it in the error.
pub(crate) fn simplicial(poset: &Poset, what: impl std::fmt::Display) -> Result<SimplicialComplex> {
    poset.as_complex().ok_or_else(|| {
        Error::invalid(format!("{what} is not a simplicial complex: one given by facets, or a closed subset of one"))
    })
}

fn count_summands<F: Field>(object: &Derived<F>) -> Result<usize> {
    let parts = object.decompose()?;
    let count = parts.summands().len();
    match parts.summands().iter().filter(|summand| !summand.is_proved_indecomposable()).count() {
        0 => Ok(count),
        undecided => Err(Error::invalid(format!(
            "the number of summands is at least {count}, but undecided: over {}, {undecided} of them could be neither \
             split nor proved indecomposable; `decomposition` shows them, and over a finite field the count is certain",
            F::name()
        ))),
    }
}
