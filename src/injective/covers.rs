//! Which restrictions of a complex are isomorphisms in cohomology.

use super::contraction::Contraction;
use super::{ChainMap, InjectiveComplex, MappingCone};
use crate::field::sharing::{apply, shared};
use crate::linalg::{Id, NONE, indices};
use crate::plan::{self, StalksRoute};
use crate::poset::{Chains, ElementId, Side};
use crate::{Field, Matrix, Poset, budget, parallel};

impl<F: Field> InjectiveComplex<F> {
    /// For each cover `x < y`, whether the restriction is an isomorphism in every degree.
    #[apply(shared)]
    pub(crate) fn invertible_covers(&self) -> Vec<bool> {
        let has_room_for_a_cone = self.grading().shift(1).check().is_ok();
        match plan::covers(self.poset(), self.label_ids(), has_room_for_a_cone) {
            StalksRoute::Chains(chains) => self.invertible_along(&chains),
            StalksRoute::Lists => Contraction::new(self).invertible_covers(),
        }
    }

    fn invertible_along(&self, chains: &Chains) -> Vec<bool> {
        let covers: Vec<(ElementId, ElementId)> = self.poset().up().pairs().collect();
        let two_chains = |cover: &u32| {
            let (x, y) = covers[cover.index()];
            (chains.place(x).0, chains.place(y).0)
        };
        // The sort is stable, so the covers of each group still ascend.
        let mut sorted: Vec<u32> = indices(0..covers.len());
        budget::sort_by_cached_key(&mut sorted, two_chains);
        let groups: Vec<&[u32]> = sorted.chunk_by(|a, b| two_chains(a) == two_chains(b)).collect();
        let found = parallel::map_as_stage("comparing stalks", groups.len(), 1, |group| {
            let (lower, upper): (Vec<_>, Vec<_>) = groups[group].iter().map(|cover| covers[cover.index()]).unzip();
            let (from, to) = two_chains(&groups[group][0]);
            if from != to {
                return self.invertible_between(&lower, &upper);
            }
            // A cover within a chain joins two consecutive members.
            let changes = self.changes_along(&chains.members[from]);
            let change_at = |&x: &ElementId| &changes[chains.place(x).1.index()];
            lower.iter().map(change_at).map(|change| change.born.is_zero() && change.dead.is_zero()).collect()
        });
        let mut is_invertible = budget::filled(true, covers.len());
        for (cover, answer) in sorted.iter().zip(found.concat()) {
            is_invertible[cover.index()] = answer;
        }
        is_invertible
    }

    /// The covers from one chain to another do not cross. So their restrictions are the stalks of one
    /// map on a chain, whose cone is exact where they are invertible.
    fn invertible_between(&self, lower: &[ElementId], upper: &[ElementId]) -> Vec<bool> {
        let poset = self.poset();
        let (mut on_lower, mut on_upper) = (poset.levels(lower, Side::Above), poset.levels(upper, Side::Above));
        // The kernels of the restrictions lie where the two lists differ, so only the closure of that set counts. The
        // part that is dropped is open, so the rest is still a complex.
        let mut in_closure = budget::filled(false, poset.len());
        for x in poset.ids().rev() {
            let differs = on_lower[x.index()] != on_upper[x.index()];
            in_closure[x.index()] = differs || poset.up()[x].iter().any(|y| in_closure[y.index()]);
            if !in_closure[x.index()] {
                (on_lower[x.index()], on_upper[x.index()]) = (NONE, NONE);
            }
        }
        let line = budget::or_refuse(Poset::chain(lower.len()));
        let (source, columns) = self.relabeled_part(&line, bytemuck::cast_slice(&on_lower));
        let (target, rows) = self.relabeled_part(&line, bytemuck::cast_slice(&on_upper));
        let restriction = Matrix::selection(&rows, self.len()).select(&indices::<u32>(0..rows.len()), &columns);
        let cone = MappingCone::new(&ChainMap::trusted(&source, &target, restriction)).complex.minimal();
        let mut is_invertible = vec![true; lower.len()];
        cone.stalks().iter().for_each(|(level, _)| is_invertible[level.index()] = false);
        is_invertible
    }
}
