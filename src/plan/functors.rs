//! The routes of the functors.

use super::shape::{cheaper_chains, is_deep, is_fence, is_slow_to_sweep, length_of_lists};
use super::special::Special::*;
use super::thresholds::{MOST_KOSZUL_TERMS, TRUNCATION_GROWTH};
use crate::poset::{Axes, Chains, ElementId, Meets, Side};
use crate::{Inclusion, MonotoneMap, Poset, Result, limits};

/// How `f^* A` is resolved.
pub(crate) enum PullbackRoute<'a> {
    /// Each set `{x : f(x) ≤ y}` has a largest element, or is empty. The list has that element for each `y`, or `NONE`,
    /// and it replaces the label `y`. Projections, and inclusions of open sets, which go up, are such maps.
    Adjoint(Vec<ElementId>),
    /// The source of `f` lies in a poset with two axes, as this inclusion says. Each set `{x : f(x) ≤ y}` is then
    /// a staircase, and the generator `[y]` becomes its maximal elements and their meets. If those are more than
    /// [`limits::GENERATORS`], or have more than [`limits::ENTRIES`] entries, the sweep is taken after all.
    Staircases(Inclusion),
    /// `f` includes a locally closed set in a poset with meets. `f^* A` is `A` times the resolution of the constant
    /// sheaf `k` on that set.
    Meets(Inclusion, Meets<'a>),
    /// [`sweep_of_labels`](super::sweep_of_labels) then picks between lists and chains.
    Sweep,
}

/// For a complex with these labels. `generators_of_k` counts those of the resolution of `k` on the source of `f`.
pub(crate) fn pullback<'a>(
    f: &'a MonotoneMap,
    labels: &[ElementId],
    generators_of_k: &dyn Fn() -> Result<usize>,
) -> Result<PullbackRoute<'a>> {
    let (source, target) = (f.source(), f.target());
    if PullbackByAdjoint.pays(|| is_slow_to_sweep(source) || is_slow_to_sweep(target))
        && let Some(adjoint) = f.partial_right_adjoint()
    {
        return Ok(PullbackByAdjoint.taken(PullbackRoute::Adjoint(adjoint)));
    }
    if PullbackByStaircases.pays(|| is_slow_to_sweep(source)) && source.two_axes().is_some() {
        return Ok(PullbackByStaircases.taken(PullbackRoute::Staircases(Inclusion::of_whole(source))));
    }
    if PullbackByStaircases.pays(|| is_slow_to_sweep(target))
        && target.two_axes().is_some()
        && let Ok(inclusion) = Inclusion::try_from(f.clone())
    {
        return Ok(PullbackByStaircases.taken(PullbackRoute::Staircases(inclusion)));
    }
    if PullbackByMeets.pays(|| is_slow_to_sweep(target))
        && let Ok(inclusion) = Inclusion::try_from(f.clone())
        && let Some(meets) = target.meets()
    {
        // A sweep meets a generator only at the elements below it, and those may be few.
        let in_formula = labels.len().saturating_mul(generators_of_k()?);
        let in_sweep = || length_of_lists(source, labels, &|x| target.levels(&[f.image(x)], Side::Above));
        if in_formula <= limits::GENERATORS && PullbackByMeets.pays(|| in_formula < in_sweep()) {
            return Ok(PullbackByMeets.taken(PullbackRoute::Meets(inclusion, meets)));
        }
    }
    Ok(PullbackRoute::Sweep)
}

/// How the part of `i_! A` outside the set is resolved. It is the pullback of `Ri_* A` to the elements below the set.
pub(crate) enum ExtensionRoute {
    /// The elements below the set are made a poset, so that a special route of [`pullback`] can serve. If none does,
    /// the sweep is taken.
    Pullback,
    /// A sweep that skips the set.
    Sweep,
}

/// For a set in this poset.
pub(crate) fn extension(poset: &Poset) -> ExtensionRoute {
    if ExtensionByPullback.pays(|| is_slow_to_sweep(poset)) {
        return ExtensionByPullback.taken(ExtensionRoute::Pullback);
    }
    ExtensionRoute::Sweep
}

/// How `f^*` of a complex of projectives is resolved. For the identity, that is `S⁻¹`.
pub(crate) enum ProjectivesRoute<'a> {
    /// The source has axes, so each of its projectives has a Koszul resolution. The pullback of the projective at
    /// `y` is the one at `adjoint[y]`, or is zero if that is `NONE`.
    Koszul {
        axes: Axes<'a>,
        adjoint: Vec<ElementId>,
    },
    Sweep,
}

/// For a complex with this many generators and entries. `generators_of_k` is as in [`pullback`].
pub(crate) fn projectives<'a>(
    f: &'a MonotoneMap,
    size: usize,
    generators_of_k: &dyn Fn() -> Result<usize>,
) -> Result<ProjectivesRoute<'a>> {
    if ProjectivesByKoszul.pays(|| is_slow_to_sweep(f.source()))
        && let Some(axes) = f.source().axes()
        && let Some(adjoint) = f.partial_left_adjoint()
    {
        let terms = generators_of_k()? << axes.len();
        if terms <= MOST_KOSZUL_TERMS.get() && size.saturating_mul(terms) <= limits::ENTRIES {
            return Ok(ProjectivesByKoszul.taken(ProjectivesRoute::Koszul { axes, adjoint }));
        }
    }
    Ok(ProjectivesRoute::Sweep)
}

/// How `Lf_♯` is computed.
pub(crate) enum LeftPushforwardRoute {
    /// `f` has this right adjoint `r`, and `Lf_♯ = r^*`: the stalk at `y` is a colimit over the `x` with `f(x) ≤ y`,
    /// and `r(y)` is the largest of those.
    Adjoint(MonotoneMap),
    /// `S⁻¹ Rf_* S`.
    Serre,
}

pub(crate) fn left_pushforward(f: &MonotoneMap) -> LeftPushforwardRoute {
    if LeftPushforwardByAdjoint.pays(|| is_slow_to_sweep(f.source()))
        && let Some(adjoint) = f.right_adjoint()
    {
        return LeftPushforwardByAdjoint.taken(LeftPushforwardRoute::Adjoint(adjoint));
    }
    LeftPushforwardRoute::Serre
}

/// How the part of an object from some degree on is resolved.
pub(crate) enum TruncationRoute<'a> {
    /// On a fence each indecomposable has cohomology in one degree. So a truncation in the standard t-structure
    /// only picks blocks of the split. A sweep can be quadratic there, if few long chains do not cover the fence.
    Intervals,
    /// With two axes the cycles of each degree are a free module. If the complex that they give has more than
    /// `most_generators`, the sweep is taken after all.
    Syzygies {
        axes: Axes<'a>,
        most_generators: usize,
    },
    Sweep,
}

/// For an object with this many generators. `is_standard` tells whether the degree is the same at all elements.
pub(crate) fn truncation(poset: &Poset, generators: usize, is_standard: bool) -> TruncationRoute<'_> {
    if is_standard && TruncationByIntervals.pays(|| is_deep(poset)) && is_fence(poset) {
        return TruncationByIntervals.taken(TruncationRoute::Intervals);
    }
    if TruncationBySyzygies.pays(|| is_slow_to_sweep(poset))
        && let Some(axes) = poset.two_axes()
    {
        let most_generators = TRUNCATION_GROWTH.get() * (generators + poset.len());
        return TruncationBySyzygies.taken(TruncationRoute::Syzygies { axes, most_generators });
    }
    TruncationRoute::Sweep
}

/// How `A ⊗ B` is resolved.
pub(crate) enum TensorRoute<'a> {
    /// `[x] ⊗ [y] = [x ∧ y]`, so the products of the generators are a complex of injectives.
    Meets(Meets<'a>),
    /// A sweep of the products of the generators, along these chains.
    Chains(Chains),
    /// A sweep of the products of the cohomology classes in each stalk.
    Classes,
}

/// `generators` is the product of the numbers of generators of the factors. `classes` gives the dimension of the
/// cohomology of the product, summed over all the stalks.
pub(crate) fn tensor<'a>(poset: &'a Poset, generators: usize, classes: &dyn Fn() -> usize) -> TensorRoute<'a> {
    if TensorByMeets.pays(|| is_slow_to_sweep(poset) && generators <= classes().min(limits::GENERATORS))
        && let Some(meets) = poset.meets()
    {
        return TensorByMeets.taken(TensorRoute::Meets(meets));
    }
    match cheaper_chains(TensorByChains, poset, || (classes(), generators)) {
        Some(chains) => TensorRoute::Chains(chains),
        None => TensorRoute::Classes,
    }
}

/// How the map from `(A ⊗ B) ⊗ C` to `A ⊗ (B ⊗ C)` is found.
pub(crate) enum AssociatorRoute {
    /// The strict `A ⊗ B` is made of injectives, so its resolution maps back into it.
    Inclusion,
    /// The map from the strict product of all three is curried, and lifted to the resolution of `A ⊗ B`.
    Currying,
}

/// `is_by_meets` tells whether `A ⊗ B` took [`TensorRoute::Meets`].
pub(crate) fn associator(is_by_meets: bool) -> AssociatorRoute {
    if is_by_meets && AssociatorByInclusion.pays(|| true) {
        return AssociatorByInclusion.taken(AssociatorRoute::Inclusion);
    }
    AssociatorRoute::Currying
}
