//! Resolving without a sweep, where a formula gives a complex of injectives `K` that only has to be peeled.
//!
//! On a deep poset a sweep repeats its work for each chain of a cover, and a formula does not. Most `K` are made of
//! *products* `g ⊗ s` of a generator `g` of the given complex `A` and a generator `s` of a second complex `R`.
//!
//! | Input | Where | `R` | The label of `g ⊗ s` |
//! |---|---|---|---|
//! | `f^* A` | `f` has a partial right adjoint `r` | `k` | `r(g)` |
//! | `A ⊗ B` | the poset has [meets](Meets) | `B` | `g ∧ s` |
//! | `i^* A` | `i` includes a locally closed set in such a poset | the resolution of `k` on that set | `g ∧ s` |
//! | `A`, read as projectives | such a poset has few [axes](crate::poset::Axes) | the sets of axes, times the resolution of `k` | see `koszul.rs` |
//!
//! In the first two, `K` is the input itself. In the others `R` resolves `k`, and the augmentation takes `g` to the sum
//! of the `g ⊗ s` with `s` in degree 0.
//!
//! With two axes there are two more formulas, for any pullback and for any truncation.
//!
//! | File | Job |
//! |---|---|
//! | `strict.rs` | the differential on the products, and their maps |
//! | `koszul.rs` | the resolution of a projective |
//! | `lift.rs` | extending a map from the input to the products |
//! | `staircases.rs` | the `K` of any pullback |
//! | `truncation.rs` | the `K` of a truncation |

mod koszul;
mod lift;
mod staircases;
mod strict;
mod truncation;

use std::sync::Arc;

use lift::Resolver;
use staircases::Staircases;
use strict::StrictProduct;
use truncation::Truncation;

use super::map::Lifted;
use super::unlabeled::Unlabeled;
use super::{Equivalence, Floor, Generator, Grading, InjectiveComplex};
use crate::field::sharing::{apply, convertible};
use crate::linalg::Id;
use crate::poset::{Axes, ElementId, Meets};
use crate::{Field, Inclusion, Matrix, MonotoneMap, Poset, Result};

/// The maps between an input and the minimal complex of `K`. The input has the cells that it has in a sweep.
#[apply(convertible)]
pub(super) struct FormulaMaps<F: Field> {
    formula: Formula<F>,
    equivalence: Equivalence<F>,
}

/// The minimal complex of `K`, with its maps.
type Found<F> = (InjectiveComplex<F>, FormulaMaps<F>);

#[apply(convertible)]
enum Formula<F: Field> {
    /// `K` is the input, and its cells are the products.
    Itself(StrictProduct<F>),
    Resolution(StrictProduct<F>, Resolver<F>),
    Staircases(Staircases<F>),
    Truncation(Truncation<F>),
}

/// `f^* A` on `source`, for the partial right adjoint of `f`.
pub(super) fn pullback_by_adjoint<F: Field>(
    a: &InjectiveComplex<F>,
    source: &Poset,
    adjoint: &[ElementId],
) -> Result<Found<F>> {
    resolve(source, a, Unlabeled::field(), &|g, _| adjoint[a.label(g).index()], None)
}

/// `f^* A`, where `inclusion` takes the source of `f` to a poset with two axes. `None` if `K` is too large.
pub(super) fn pullback_by_staircases<F: Field>(
    a: &InjectiveComplex<F>,
    f: &MonotoneMap,
    inclusion: &Inclusion,
) -> Result<Option<Found<F>>> {
    let Some(staircases) = Staircases::new(a, f, inclusion) else { return Ok(None) };
    let (grading, d, labels) = (staircases.grading.clone(), staircases.d.clone(), staircases.labels.clone());
    peel(f.source(), &grading, &d, &labels, Formula::Staircases(staircases)).map(Some)
}

/// `i^* A`, for the meets of the target of `i` and the resolution of `k` on its source.
pub(super) fn pullback_by_meets<F: Field>(
    a: &InjectiveComplex<F>,
    i: &Inclusion,
    meets: &Meets,
    constant: InjectiveComplex<F>,
) -> Result<Found<F>> {
    let inside = i.preimages();
    let label = |g, s| {
        let meet = meets.of(a.label(g), i.image(constant.label(s)));
        meet.present().map_or(ElementId::NONE, |meet| inside[meet.index()])
    };
    let resolver = Resolver { constant: constant.clone(), projectives: None };
    resolve(i.source(), a, Unlabeled::of(&constant), &label, Some(resolver))
}

/// `f^*` of the matrices read as projectives, for the partial left adjoint of `f`. The axes and the resolution of
/// `k` are those of its source.
pub(super) fn projectives_by_koszul<F: Field>(
    a: &InjectiveComplex<F>,
    adjoint: &[ElementId],
    axes: &Axes<'_>,
    constant: InjectiveComplex<F>,
) -> Result<Found<F>> {
    let labels: Vec<ElementId> = a.label_ids().iter().map(|y| adjoint[y.index()]).collect();
    let label = |g: Generator, s: Generator| {
        let term = koszul::Term::of(s, constant.len());
        koszul::corner(axes, labels[g.index()], term.set, constant.label(term.in_constant)).unwrap_or(ElementId::NONE)
    };
    let second = koszul::sets_of_axes(axes).times(&Unlabeled::of(&constant));
    let resolver = Resolver { constant: constant.clone(), projectives: Some(labels.clone()) };
    resolve(constant.poset(), a, second, &label, Some(resolver))
}

/// The strict tensor product.
pub(super) fn product_by_meets<F: Field>(
    a: &InjectiveComplex<F>,
    b: &InjectiveComplex<F>,
    meets: &Meets,
) -> Result<Found<F>> {
    resolve(a.poset(), a, Unlabeled::of(b), &|g, s| meets.of(a.label(g), b.label(s)), None)
}

/// The part from a floor on, on a poset with two axes. `None` if `K` has more than `most_generators`.
pub(super) fn truncation_by_syzygies<F: Field>(
    a: &InjectiveComplex<F>,
    floor: &Floor,
    axes: &Axes<'_>,
    most_generators: usize,
) -> Result<Option<Found<F>>> {
    let Some((upper, d)) = Truncation::new(a, floor, axes, most_generators) else { return Ok(None) };
    let (grading, labels) = (upper.grading.clone(), upper.labels.clone());
    peel(a.poset(), &grading, &Arc::new(d), &labels, Formula::Truncation(upper)).map(Some)
}

/// Peels the product of `A` and `second`. The products of generators whose `label` is `NONE` are left out.
fn resolve<F: Field>(
    poset: &Poset,
    a: &InjectiveComplex<F>,
    second: Unlabeled<F>,
    label: &dyn Fn(Generator, Generator) -> ElementId,
    resolver: Option<Resolver<F>>,
) -> Result<Found<F>> {
    let (product, grading, labels) = StrictProduct::new(Unlabeled::of(a), second, label)?;
    let d = product.d.clone();
    let formula = match resolver {
        Some(resolver) => Formula::Resolution(product, resolver),
        None => Formula::Itself(product),
    };
    peel(poset, &grading, &d, &labels, formula)
}

/// Peels `K`. Its degrees may pass the limit where those of its minimal complex do not.
fn peel<F: Field>(
    poset: &Poset,
    grading: &Grading,
    d: &Arc<Matrix<F>>,
    labels: &[ElementId],
    formula: Formula<F>,
) -> Result<Found<F>> {
    let (kept, d, equivalence) = Equivalence::to_minimal(grading, d, labels);
    equivalence.grading.check()?;
    let labels: Vec<ElementId> = kept.iter().map(|generator| labels[generator.index()]).collect();
    let minimal = InjectiveComplex::trusted(poset, labels, equivalence.grading.clone(), d);
    Ok((minimal, FormulaMaps { formula, equivalence }))
}

impl<F: Field> FormulaMaps<F> {
    /// As [`Resolved::augmentation`](super::Resolved::augmentation), which goes to `minimal`.
    pub(super) fn augmentation(&self, minimal: &InjectiveComplex<F>) -> Matrix<F> {
        let covectors = self.equivalence.project(self.map_from_input());
        let Formula::Resolution(_, Resolver { projectives: Some(labels), .. }) = &self.formula else {
            return covectors;
        };
        // The covectors come from maximal elements, where the stalks have more projectives.
        covectors.filter(|row, cell| minimal.poset().leq(labels[cell], minimal.label_ids()[row]))
    }

    /// As [`Resolved::lift_matrix`](super::Resolved::lift_matrix).
    pub(super) fn lift_matrix(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Matrix<F> {
        self.extend(target, map).times(&self.equivalence.inclusion())
    }

    /// As [`Self::lift_matrix`], with the homotopy. The extension to `K` needs no homotopy, so the only one is that of the peel.
    pub(super) fn lift_with_homotopy(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Lifted<F> {
        let extended = self.extend(target, map);
        let homotopy = extended.times(&self.equivalence.homotopy(self.map_from_input()));
        Lifted { map: extended.times(&self.equivalence.inclusion()), homotopy }
    }

    /// The chain map from the input to `K`.
    fn map_from_input(&self) -> Matrix<F> {
        match &self.formula {
            Formula::Itself(product) => product.selection(),
            Formula::Resolution(product, _) => product.augmentation(),
            Formula::Staircases(staircases) => staircases.augmentation(),
            Formula::Truncation(upper) => upper.augmentation.clone(),
        }
    }

    /// A chain map on `K` that is `map` on the input.
    fn extend(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Matrix<F> {
        match &self.formula {
            Formula::Itself(product) => product.restrict_columns(map),
            Formula::Resolution(product, resolver) => resolver.extend(product, target, map),
            Formula::Staircases(staircases) => staircases.extend(target.label_ids(), target.d(), map),
            Formula::Truncation(upper) => upper.extend(target, map),
        }
    }

    /// The chain map from the minimal complex to the input, if `K` is the input.
    pub(super) fn inclusion(&self) -> Option<Matrix<F>> {
        let Formula::Itself(product) = &self.formula else { return None };
        Some(product.rows_by_number(&self.equivalence.inclusion()))
    }

    /// What a chain map between the two given complexes becomes, if that can be found between the two `K`.
    /// An augmentation can be dense where this is not.
    pub(super) fn map_to(&self, target: &Self, map: &Matrix<F>) -> Option<Matrix<F>> {
        let before_the_peels = match (&self.formula, &target.formula) {
            (Formula::Itself(from), Formula::Itself(to)) => from.map_to(to, map)?,
            (Formula::Resolution(from, _), Formula::Resolution(to, _)) => from.map_to(to, map)?,
            (Formula::Staircases(from), Formula::Staircases(to)) => from.map_to(to, map),
            _ => return None,
        };
        Some(target.equivalence.project(before_the_peels.times(&self.equivalence.inclusion())))
    }
}
