//! Which restrictions are isomorphisms in cohomology.

use super::{Contraction, Cursor};
use crate::linalg::{Echelon, Id, RowSum, Wanted};
use crate::parallel::{self, Pool};
use crate::poset::ElementId;
use crate::{Field, Matrix, budget};

impl<F: Field> Contraction<F> {
    /// For each cover `x < y`, whether the restriction is an isomorphism in every degree.
    pub(in crate::injective) fn invertible_covers(&self) -> Vec<bool> {
        let poset = self.poset();
        let stage = budget::Stage::start("comparing stalks", poset.len());
        let scratch = Pool::<(Cursor<F>, RowSum<F>, Matrix<F>, Echelon<F>)>::default();
        let grain = parallel::grain(poset.len(), 8 * (poset.up().items().len() + self.classes.degrees.len()));
        let pieces = parallel::pieces(0..poset.len(), grain, |some| {
            let mut is_invertible = Vec::new();
            scratch.with(|(cursor, sum, restriction, echelon)| {
                for x in ElementId::range(some.clone()) {
                    cursor.move_to(self, x);
                    for &y in &poset.up()[x] {
                        is_invertible.push(
                            self.degrees(x) == self.degrees(y) && {
                                write_restriction(self, cursor, y, sum, restriction);
                                echelon.reduce_all(restriction, Wanted::Rank { at_most: restriction.columns() });
                                echelon.pivots().len() == restriction.rows()
                            },
                        );
                    }
                }
            });
            stage.advance(some.len());
            is_invertible
        });
        pieces.concat()
    }
}

/// Writes the restriction from the cursor's element to `y`. Each row is `p` of `i` of a class at `y`.
fn write_restriction<F: Field>(
    contraction: &Contraction<F>,
    cursor: &Cursor<F>,
    y: ElementId,
    sum: &mut RowSum<F>,
    restriction: &mut Matrix<F>,
) {
    restriction.clear();
    restriction.set_columns(contraction.degrees(cursor.x).len());
    for class in 0..contraction.degrees(y).len() {
        cursor.add_projection(contraction, contraction.covector(y, class), &F::one(), |below| below, sum);
        sum.finish(restriction);
    }
}
