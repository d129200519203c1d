//! Recognising a product of chains, whatever its elements are called.

use super::{ElementId, Poset};
use crate::budget;
use crate::linalg::{Id, is_below};
use crate::plan::thresholds::MOST_AXES;

/// A position on each axis. It is 0 on the axes that a grid does not have.
type Point = [u32; MOST_AXES];

/// A product of chains.
pub(crate) struct Grid {
    /// The point of each element.
    points: Vec<Point>,
    /// The elements by their [places](Self::place).
    elements: Vec<ElementId>,
    top: Point,
}

impl Grid {
    /// The grid, if the poset is a product of at most [`MOST_AXES`] chains.
    pub(super) fn recognise(poset: &Poset) -> Option<Self> {
        let points = guess_points(poset)?;
        let top = points[poset.len() - 1];
        let size = top.iter().try_fold(1usize, |size, last| size.checked_mul(last.index() + 1))?;
        if size != poset.len() {
            return None;
        }
        let mut grid = Grid { points, elements: budget::filled(ElementId::NONE, size), top };
        for x in poset.ids() {
            let place = grid.place(grid.point(x));
            *grid.elements.get_mut(place).filter(|slot| **slot == ElementId::NONE)? = x;
        }
        poset.ids().all(|x| grid.has_lower_covers(x, &poset.down()[x])).then_some(grid)
    }

    /// Whether `x` lies within the grid, and these are just the elements one step below it.
    fn has_lower_covers(&self, x: ElementId, covers: &[ElementId]) -> bool {
        budget::step(16);
        let point = self.point(x);
        let mut steps = (0..MOST_AXES).filter(|&axis| point[axis] > 0);
        let is_cover = |axis: usize| {
            let mut lower = point;
            lower[axis] -= 1;
            covers.contains(&self.element(lower))
        };
        is_below(&point, &self.top) && steps.clone().count() == covers.len() && steps.all(is_cover)
    }

    /// The point as a number, with a digit for each axis.
    #[inline]
    fn place(&self, point: Point) -> usize {
        (0..MOST_AXES).fold(0, |place, axis| place * (self.top[axis].index() + 1) + point[axis].index())
    }

    #[inline]
    fn point(&self, x: ElementId) -> Point {
        self.points[x.index()]
    }

    #[inline]
    fn element(&self, point: Point) -> ElementId {
        self.elements[self.place(point)]
    }

    #[inline]
    pub(super) fn leq(&self, x: ElementId, y: ElementId) -> bool {
        is_below(&self.point(x), &self.point(y))
    }

    /// The largest element below both.
    #[inline]
    pub(super) fn meet(&self, x: ElementId, y: ElementId) -> ElementId {
        let (first, second) = (self.point(x), self.point(y));
        self.element(std::array::from_fn(|axis| first[axis].min(second[axis])))
    }
}

/// The point of each element, if the poset is a grid. There the axes start at the covers of the least element, an
/// element with one lower cover goes on along an axis, and any other is the join of its lower covers.
fn guess_points(poset: &Poset) -> Option<Vec<Point>> {
    let least = poset.ids().next()?;
    let mut points = vec![Point::default()];
    for x in poset.ids().skip(1) {
        let mut point = Point::default();
        for lower in &poset.down()[x] {
            point = std::array::from_fn(|axis| point[axis].max(points[lower.index()][axis]));
        }
        match poset.down()[x] {
            [] => return None,
            [lower] if lower == least => *point.get_mut(poset.up()[least].binary_search(&x).ok()?)? = 1,
            [_] => *point.iter_mut().find(|position| **position > 0)? += 1,
            _ => {}
        }
        budget::push(&mut points, point);
    }
    Some(points)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Result;

    fn product(sides: &[usize]) -> Result<Poset> {
        sides.iter().try_fold(Poset::point(), |product, &side| product.product(&Poset::chain(side)?))
    }

    #[test]
    fn a_grid_has_the_order_and_the_meets_of_its_poset() -> Result<()> {
        for sides in [&[1][..], &[7], &[3, 5], &[2, 1, 4, 3], &[2, 2, 2, 3]] {
            for poset in [product(sides)?, product(sides)?.opposite()] {
                let grid = Grid::recognise(&poset).expect("it is a product of chains");
                for x in poset.elements() {
                    for y in poset.elements() {
                        assert_eq!(grid.leq(x.id, y.id), x.star().has(y.id));
                        let mut below_both = poset.ids().filter(|&z| x.closure().has(z) && y.closure().has(z));
                        assert_eq!(Some(grid.meet(x.id, y.id)), below_both.next_back());
                    }
                }
            }
        }
        Ok(())
    }

    #[test]
    fn a_grid_with_a_cover_more_or_fewer_is_none() -> Result<()> {
        let grid = product(&[3, 4])?;
        let covers: Vec<(usize, usize)> = grid.covers().map(|(x, y)| (x.index(), y.index())).collect();
        for left_out in &covers {
            let others = covers.iter().filter(|&cover| cover != left_out).copied();
            assert!(Grid::recognise(&Poset::new(0..grid.len(), others)?).is_none());
        }
        for y in grid.ids() {
            for x in grid.ids().filter(|&x| x < y && !grid.leq(x, y)) {
                let more = covers.iter().copied().chain([(x.index(), y.index())]);
                assert!(Grid::recognise(&Poset::new(0..grid.len(), more)?).is_none());
            }
        }
        assert!(Grid::recognise(&product(&[2; MOST_AXES + 1])?).is_none());
        assert!(Grid::recognise(&Poset::chain(0)?).is_none());
        Ok(())
    }
}
