//! The minimal injective hull, which also proves that restrictions commute.

use super::{Sheaf, SheafMap};
use crate::field::sharing::{apply, shared};
use crate::linalg::{Echelon, Id, Lists, RowSum, Wanted, indices};
use crate::poset::{ElementId, Side};
use crate::{Element, ElementName, Error, Field, Matrix, Open, Result, Subset, limits};

/// The embedding into `⊕ [label]`, from the top element down.
struct Hull<F> {
    labels: Vec<ElementId>,
    /// For each element, by its index in the opposite poset, the summands at or above it.
    summands: Lists<ElementId, u32>,
    /// For each item of `summands`, its coordinate on the stalk.
    covectors: Matrix<F>,
}

impl<F: Field> Sheaf<F> {
    /// Each stalk embeds in the summands above it. So all paths from `x` agree exactly when each
    /// summand's coordinate is the same through every cover of `x`, and no path is ever listed.
    /// Only the `wanted` elements, an open set, are visited.
    fn hull(&self, wanted: &Open, limit: usize) -> Result<Hull<F>> {
        let poset = self.poset();
        let mut hull = Hull { labels: Vec::new(), summands: Lists::default(), covectors: Matrix::zero(0, self.len()) };
        let (mut routes, mut sum, mut echelon) = (Vec::new(), RowSum::default(), Echelon::default());
        let mut pulled = Matrix::zero(0, self.len());
        for x in poset.ids().rev() {
            if !wanted.has(x) {
                hull.summands.push([]);
                continue;
            }
            limits::check("the size of the injective hull of a sheaf", hull.covectors.size(), limit)?;
            routes.clear();
            for &y in &poset.up()[x] {
                let items = hull.summands.range(poset.opposite_id(y));
                routes.extend(items.map(|item| (hull.summands.items()[item], y, item)));
            }
            routes.sort_unstable();
            let first = hull.covectors.rows();
            for to_one_summand in routes.chunk_by(|a, b| a.0 == b.0) {
                pulled.clear();
                for &(_, y, item) in to_one_summand {
                    self.pull(x, y, hull.covectors.row(item), &mut sum);
                    sum.finish(&mut pulled);
                }
                if (1..pulled.rows()).any(|i| pulled.row(i) != pulled.row(0)) {
                    return Err(self.disagreement(x));
                }
                hull.covectors.push_row(pulled.row(0).cloned());
            }
            routes.dedup_by_key(|route| route.0);
            let inherited: Vec<u32> = indices(first..hull.covectors.rows());
            echelon.reduce(&hull.covectors, &inherited, Wanted::Rank { at_most: self.stalk(x).len() });
            let known = hull.labels.len() as u32;
            for free in u32::range(self.stalk(x)).filter(|&i| !echelon.is_pivot(i)) {
                hull.covectors.push_row([(free, F::one())]);
                hull.labels.push(x);
            }
            hull.summands.push(routes.iter().map(|route| route.0).chain(known..hull.labels.len() as u32));
        }
        Ok(hull)
    }

    #[apply(shared)]
    pub(super) fn check_commutes(&self) -> Result<()> {
        let poset = self.poset();
        // Without an element that has two upper covers there is only one path between any two.
        if poset.up().iter().all(|above| above.len() < 2) {
            return Ok(());
        }
        let support = Subset::new(poset, poset.ids().filter(|&x| !self.stalk(x).is_empty()).collect());
        self.hull(&support.star(), limits::ENTRIES).map(|_| ())
    }

    /// The hull may show a fault far above where the paths from `x` meet; this names the first such place.
    fn disagreement(&self, x: ElementId) -> Error {
        let poset = self.poset();
        let mut reached: Vec<Option<Matrix<F>>> = crate::budget::filled(None, poset.len());
        reached[x.index()] = Some(Matrix::identity(self.stalk(x).len()));
        let mut meeting = ElementId::NONE;
        for y in poset.ids() {
            let Some(so_far) = reached[y.index()].take().filter(|_| y < meeting) else { continue };
            for &z in &poset.up()[y] {
                let further = self.on_cover(y, z).times(&so_far);
                if *reached[z.index()].get_or_insert_with(|| further.clone()) != further {
                    meeting = meeting.min(z);
                }
            }
        }
        Error::NotCommutative { lower: poset.name(x), upper: poset.name(meeting) }
    }

    /// A basis, as columns, of the vectors at an element that every restriction kills.
    pub fn maximal_vectors(&self, element: impl ElementName) -> Result<Matrix<F>> {
        let x = self.poset().id(element)?;
        let restrictions = self.poset().up()[x].iter().map(|&y| self.on_cover(x, y));
        Ok(Matrix::stack(self.stalk(x).len(), restrictions).kernel())
    }

    /// The minimal injective hull `F ↪ ⊕ [x]`, and the `x` of its summands. The basis of each stalk
    /// of the target is the summands above it, in that order.
    pub fn injective_hull(&self) -> (SheafMap<F>, Vec<Element>) {
        let poset = self.poset();
        let hull = self.hull(&poset.whole(), usize::MAX).expect("the restrictions of a sheaf commute");
        let target = Sheaf::spanned(poset, &poset.labeled_lists::<u32>(&hull.labels, Side::Above));
        let rows: Vec<u32> = poset.ids().rev().flat_map(|slot| u32::range(hull.summands.range(slot))).collect();
        (
            SheafMap::trusted(self, &target, hull.covectors.select_rows(&rows)),
            hull.labels.iter().map(|&x| poset.at(x)).collect(),
        )
    }

    /// If the sheaf is injective, an isomorphism to `⊕ [x]` and the `x` of the summands.
    pub fn injective_decomposition(&self) -> Option<(SheafMap<F>, Vec<Element>)> {
        Some(self.injective_hull()).filter(|(hull, _)| hull.target().len() == self.len())
    }

    /// Whether the sheaf is injective.
    pub fn is_injective(&self) -> bool {
        self.injective_decomposition().is_some()
    }
}
