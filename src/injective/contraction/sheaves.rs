//! The cohomology sheaves and their maps, with the classes as the bases of the stalks.
//!
//! A class at `y` is a covector `i(c)`, and so also one on the stalk at any `x ≤ y`. Its row in the
//! restriction from `x` is `p(i(c))`. Likewise its row in the map that `f` induces is `p(i(c)∘f)`.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{Contraction, Cursor};
use crate::linalg::RowSum;
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, Sheaf, SheafMap};

impl<F: Field> Contraction<F> {
    /// The places of the classes of one degree, among the classes at `x`.
    fn classes_of_degree(&self, x: ElementId, degree: Degree) -> Range<usize> {
        let degrees = self.degrees(x);
        degrees.partition_point(|&other| other > degree)..degrees.partition_point(|&other| other >= degree)
    }

    pub(in crate::injective) fn cohomology_sheaves(&self) -> Vec<(Degree, Sheaf<F>)> {
        let degrees: BTreeSet<Degree> = self.classes.degrees.iter().copied().collect();
        degrees.into_iter().map(|degree| (degree, self.cohomology_sheaf(degree))).collect()
    }

    pub(in crate::injective) fn cohomology_sheaf(&self, degree: Degree) -> Sheaf<F> {
        let (mut cursor, mut sum) = (Cursor::default(), RowSum::default());
        let dimensions = self.poset.ids().map(|x| self.classes_of_degree(x, degree).len());
        Sheaf::assemble(&self.poset, dimensions, |x, y, rows| {
            if cursor.x != x {
                cursor.move_to(self, x);
            }
            let first = self.classes_of_degree(x, degree).start;
            for class in self.classes_of_degree(y, degree) {
                cursor.add_projection(self, self.covector(y, class), &F::one(), |below| below - first, &mut sum);
                sum.finish(rows);
            }
        })
    }

    /// The map of cohomology sheaves that a chain map induces. The chain map goes from this complex to that of
    /// `target`.
    pub(in crate::injective) fn on_cohomology_sheaf(
        &self,
        target: &Self,
        map: &Matrix<F>,
        degree: Degree,
    ) -> SheafMap<F> {
        let (from, to) = (self.cohomology_sheaf(degree), target.cohomology_sheaf(degree));
        let (mut cursor, mut sum) = (Cursor::default(), RowSum::default());
        let mut matrix = Matrix::zero(0, from.len());
        // Where the basis of the stalk at `x` starts, among those of all the stalks of `from`.
        let mut offset = 0;
        for x in self.poset.ids() {
            cursor.move_to(self, x);
            let columns = self.classes_of_degree(x, degree);
            let column_of = |class: usize| offset + class - columns.start;
            for class in target.classes_of_degree(x, degree) {
                for (row, scalar) in target.covector(x, class).iter() {
                    cursor.add_projection(self, map.row_of(row), scalar, column_of, &mut sum);
                }
                sum.finish(&mut matrix);
            }
            offset += columns.len();
        }
        SheafMap::trusted(&from, &to, matrix)
    }
}
