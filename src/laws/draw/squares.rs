//! Random commuting squares.

use super::Draw;
use super::script::{Script, Source};
use crate::functor::natural::Square;
use crate::{Field, MonotoneMap, Poset, Result};

impl<F: Field> Draw<F> {
    /// A commuting square with this right side. Half of them are cartesian. In the others a new poset
    /// maps to the fibre product. It fails only if the product of the two sources is past a limit.
    pub fn square_on(&self, right: &MonotoneMap) -> Result<Square> {
        let cartesian = as_printed(&Square::fibre_product(right, &self.map_to(right.target()))?)?;
        // Both requests are made in either case, so that shrinking the choice moves no later draw.
        let is_cartesian = self.step(|rng| rng.index(2)).below(2) == 0;
        let corner = self.map_to(cartesian.top().source());
        if is_cartesian {
            return Ok(self.given(cartesian));
        }
        let (top, left) = (corner.then(cartesian.top())?, corner.then(cartesian.left())?);
        Ok(self.given(Square::new(&top, &left, right, cartesian.bottom())?))
    }
}

/// The same square, with the elements of its corner in the order that [`Poset::new`] gives them.
fn as_printed(square: &Square) -> Result<Square> {
    let old = square.top().source();
    let corner = Poset::new(old.elements(), old.covers())?;
    let renumbering = MonotoneMap::from_fn(&corner, old, |x| x.name())?;
    Square::new(&renumbering.then(square.top())?, &renumbering.then(square.left())?, square.right(), square.bottom())
}

impl Source for Square {
    const STEM: &'static str = "square";

    fn expression(&self, script: &mut Script) -> String {
        let sides = [self.top(), self.left(), self.right(), self.bottom()].map(|side| side.expression(script));
        format!("functor::natural::Square::new(&{})?", sides.join(", &"))
    }
}
