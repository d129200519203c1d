//! The names of the special routes. A test imposes some by name, and a benchmark bars one to see what it gains.
//!
//! A release build has no such trials, unless it has the feature `routes`.

/// A route that is not the general one of its operation. The function of that operation describes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs, reason = "each is described where it is chosen")]
pub enum Special {
    PullbackByAdjoint,
    PullbackByStaircases,
    PullbackByMeets,
    ExtensionByPullback,
    ProjectivesByKoszul,
    LeftPushforwardByAdjoint,
    TruncationByIntervals,
    TruncationBySyzygies,
    TensorByMeets,
    TensorByChains,
    AssociatorByInclusion,
    SweepOfLabelsByChains,
    SweepOfStalksByChains,
    ContractionByStars,
    ContractionByChains,
    StalksByChains,
    CohomologySheavesByClasses,
    IsomorphismByBlocks,
    SummandsByBrickTest,
}

impl Special {
    /// Whether the route is to be taken where it applies. That is the `estimate`, unless it is overruled.
    pub(super) fn pays(self, estimate: impl FnOnce() -> bool) -> bool {
        self.ruling().unwrap_or_else(estimate)
    }

    /// How much the route may take. That is the `estimate`, unless it is overruled.
    pub(super) fn allowance(self, estimate: impl FnOnce() -> usize) -> usize {
        match self.ruling() {
            Some(true) => usize::MAX,
            Some(false) => 0,
            None => estimate(),
        }
    }
}

#[cfg(not(any(test, debug_assertions, feature = "routes")))]
impl Special {
    fn ruling(self) -> Option<bool> {
        None
    }

    /// Gives back the route, which has this name.
    pub(super) fn taken<R>(self, route: R) -> R {
        route
    }
}

#[cfg(any(test, debug_assertions, feature = "routes"))]
pub use trial::Trial;

#[cfg(any(test, debug_assertions, feature = "routes"))]
mod trial {
    use std::cell::RefCell;
    use std::collections::BTreeSet;

    use super::Special;

    /// How the plan is overruled on one thread.
    #[derive(Clone, Debug)]
    pub enum Trial {
        /// It is not.
        AsPlanned,
        /// These routes are taken wherever they apply, and no other special route is.
        Only(Vec<Special>),
        /// These routes are never taken.
        Without(Vec<Special>),
    }

    thread_local! {
        static TRIAL: RefCell<Trial> = const { RefCell::new(Trial::AsPlanned) };
        static TAKEN: RefCell<BTreeSet<Special>> = const { RefCell::new(BTreeSet::new()) };
    }

    impl Trial {
        /// The result of some work on this thread, and the special routes that it took.
        pub fn run<T>(self, work: impl FnOnce() -> T) -> (T, Vec<Special>) {
            let (outer_trial, outer_taken) = (TRIAL.replace(self), TAKEN.take());
            let result = work();
            TRIAL.set(outer_trial);
            (result, TAKEN.replace(outer_taken).into_iter().collect())
        }
    }

    impl Special {
        pub(super) fn ruling(self) -> Option<bool> {
            TRIAL.with_borrow(|trial| match trial {
                Trial::AsPlanned => None,
                Trial::Only(routes) => Some(routes.contains(&self)),
                Trial::Without(routes) => routes.contains(&self).then_some(false),
            })
        }

        pub(in crate::plan) fn taken<R>(self, route: R) -> R {
            TAKEN.with_borrow_mut(|taken| taken.insert(self));
            route
        }
    }
}
