//! Things that are labeled by elements, listed by where they can be seen from.

use super::{ElementId, Poset};
use crate::budget;
use crate::linalg::{Id, Lists, Marks};

/// A direction from an element, which is itself included.
#[derive(Clone, Copy)]
pub(crate) enum Side {
    Above,
    Below,
}

impl Poset {
    /// For each element, the ascending positions in `labels` of the labels on one side of it. Each
    /// list is merged from those of the covers on that side, so the work follows the lists and not the stars.
    pub(crate) fn labeled_lists<I: Id>(&self, labels: &[ElementId], side: Side) -> Lists<ElementId, I> {
        let lists = match side {
            Side::Below => self.merged_lists(labels, self.down(), |x| x),
            Side::Above => {
                let from_the_top = self.merged_lists(labels, self.up(), |x| self.opposite_id(x));
                let mut lists = Lists::default();
                lists.reserve(self.len(), from_the_top.items().len());
                from_the_top.iter().rev().for_each(|list| lists.push_slice(list));
                lists
            }
        };
        lists.cast()
    }

    /// The lists of [`Self::labeled_lists`], with that of `x` at `place(x)`. That map is its own inverse, and puts the
    /// `covers` of `x` before it.
    fn merged_lists(
        &self,
        labels: &[ElementId],
        covers: &super::Edges,
        place: impl Fn(ElementId) -> ElementId,
    ) -> Lists<ElementId, u32> {
        let own: Lists<ElementId, u32> = Lists::fibres(self.len(), labels);
        let mut lists: Lists<ElementId, u32> = Lists::default();
        let mut seen = Marks::new(labels.len());
        let mut list = Vec::new();
        for x in self.ids().map(&place) {
            for &cover in &covers[x] {
                let of_cover = &lists[place(cover)];
                budget::step(of_cover.len());
                seen.extend_new(of_cover, &mut list);
            }
            seen.remove_all(&list);
            list.extend_from_slice(&own[x]);
            list.sort_unstable();
            lists.push_slice(&list);
            list.clear();
        }
        lists
    }
}
