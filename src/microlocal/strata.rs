//! Where an object is locally constant: the propagation set and the stratification.

use crate::linalg::{Id, UnionFind};
use crate::poset::ElementId;
use crate::{Derived, Element, Field, LocallyClosed, budget, parallel};

impl<F: Field, T> Derived<F, T> {
    /// The propagation set: the pairs `σ ≤ τ` such that for every `γ` between them, `St σ ∖ St γ`
    /// and `St γ ∖ St τ` are outside the `!`-microsupport. Equivalently, every restriction within
    /// `[σ, τ]` is an isomorphism.
    pub fn propagation_set(&self) -> Vec<(Element, Element)> {
        let (poset, invertible) = (self.poset(), self.invertible_covers());
        let from = |x: usize| {
            let star = poset.at(ElementId::at(x)).star();
            let mut reached = Vec::new();
            for &y in star.members() {
                budget::step(16 * poset.down()[y].len());
                let passes = |&z: &ElementId| {
                    reached.binary_search(&z).is_ok() && poset.cover_index(z, y).is_some_and(|cover| invertible[cover])
                };
                if poset.down()[y].iter().filter(|&&z| star.has(z)).all(passes) {
                    reached.push(y);
                }
            }
            reached.into_iter().map(|y| (poset.at(ElementId::at(x)), poset.at(y))).collect::<Vec<_>>()
        };
        parallel::map_as_stage("propagating", poset.len(), 64, from).into_iter().flatten().collect()
    }

    /// Connected, locally closed strata on which every cohomology sheaf is locally constant.
    ///
    /// The first strata are the components of the largest open set where that holds; the next are
    /// found in the same way in what is left. So each initial run of the list has an open union.
    pub fn stratification(&self) -> Vec<LocallyClosed> {
        let (poset, invertible) = (self.poset(), self.invertible_covers());
        let mut depth = vec![0; poset.len()];
        for x in poset.ids().rev() {
            let through = |(&y, cover): (&ElementId, usize)| depth[y.index()] + u32::from(!invertible[cover]);
            depth[x.index()] = poset.up()[x].iter().zip(poset.up().range(x)).map(through).max().unwrap_or(0);
        }
        let mut sets = UnionFind::new(poset.len());
        poset.up().pairs().filter(|&(x, y)| depth[x.index()] == depth[y.index()]).for_each(|(x, y)| sets.join(x, y));
        let mut strata = sets.into_sets();
        strata.sort_by_key(|stratum| depth[stratum[0].index()]);
        strata.into_iter().map(|members| LocallyClosed::trusted(poset, members)).collect()
    }
}
