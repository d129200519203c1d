//! The plan: which route each operation takes.
//!
//! An operation has a *general* route, which is right on every poset. It may have *special* routes, each of which
//! needs some structure and is quicker where it pays. For each operation one function goes through the special
//! routes in a fixed order, and gives the first that applies and pays. It reads only posets, maps, labels and sizes.
//! A size that takes work to find comes as a function, which is called only if the choice depends on it. So equal
//! inputs take equal routes, which a functor needs, and the plan is compiled once for all fields.
//!
//! An object is a complex of *generators* `[x]`, each with its *label* `x`. The general route of most functors is the
//! *sweep*, which visits each element with the generators above it. Most special routes write down a complex by a
//! formula, and *peel* it to make it minimal. `shape.rs` defines the words for posets, and
//! [the kernels](crate::injective#glossary) have a glossary of the others.
//!
//! | Operation | Function | Special routes, in order | General route |
//! |---|---|---|---|
//! | `f^*`, `f^×` | [`pullback`] | adjoint, staircases, meets | a sweep |
//! | `i_!` | [`extension`] | as `f^*` to the elements below the set | a sweep |
//! | `S`, `S⁻¹` | [`projectives`] | Koszul | a sweep |
//! | `Lf_♯` | [`left_pushforward`] | adjoint | `S⁻¹ Rf_* S` |
//! | `τ≥n`, for any perversity | [`truncation`] | intervals, syzygies | a sweep |
//! | `⊗` | [`tensor`] | meets, chains | a sweep of the classes |
//! | the associator | [`associator`] | inclusion | currying |
//! | a sweep of injectives or projectives | [`sweep_of_labels`] | chains | lists |
//! | any other sweep | [`sweep_of_stalks`] | chains | lists |
//! | the contraction, for Hom and `⊗` | [`contraction`] | stars, chains | lists |
//! | dimensions of stalks; strata | [`stalks`], [`covers`] | chains | lists |
//! | cohomology sheaves | [`cohomology_sheaves`] | classes | the stalks of the terms |
//! | isomorphism | [`isomorphism`] | blocks | one Hom |
//! | summands | [`summands()`] | a test for a brick | the split |
//!
//! Above the last two rows, every special route is for a poset that is [deep](shape::is_deep) or a
//! [large grid](shape::is_large_grid). So every functor takes its general route if each of its posets has fewer
//! than [`SMALL`](thresholds::SMALL) elements, or is the faces of a complex.
//!
//! `docs/architecture.md` has what each special route gains.
//!
//! | File | Job |
//! |---|---|
//! | `shape.rs` | what the routes need to know of a poset |
//! | `thresholds.rs` | the numbers that these choices depend on, and those that tune the kernels |
//! | `functors.rs` | the routes of the functors |
//! | `kernels.rs` | the routes of the sweep and the contraction |
//! | `summands.rs` | the routes of isomorphism and decomposition |
//! | `sizes.rs` | smaller choices, which depend on sizes alone |
//! | `special.rs` | the names of the special routes, by which tests and benchmarks turn them on and off |
//! | `scaling.rs` | how a benchmark varies a threshold |

mod functors;
mod kernels;
#[cfg(feature = "routes")]
pub(crate) mod scaling;
mod shape;
mod sizes;
pub(crate) mod special;
mod summands;
#[cfg(test)]
mod tests;
pub(crate) mod thresholds;

pub(crate) use functors::{
    AssociatorRoute, ExtensionRoute, LeftPushforwardRoute, ProjectivesRoute, PullbackRoute, TensorRoute,
    TruncationRoute, associator, extension, left_pushforward, projectives, pullback, tensor, truncation,
};
pub(crate) use kernels::{
    CohomologySheafRoute, ContractionRoute, Lists, StalksRoute, SweepRoute, cohomology_sheaves, contraction, covers,
    stalks, sweep_of_labels, sweep_of_stalks,
};
pub(crate) use sizes::{
    BasisRoute, CombinationRoute, ExactnessRoute, basis, combination, exactness, is_split_too_costly,
    is_worth_restricting,
};
pub(crate) use summands::{IsomorphismRoute, SummandsRoute, effort_on_ties, isomorphism, summands};
