//! Telling an interval module from its presentation.

use super::Module;
use crate::field::reciprocal;
use crate::field::sharing::{apply, shared};
use crate::linalg::Id;
use crate::{Field, Matrix, budget};

/// How two generators lie in the module, at a grade above both.
enum Meeting<F> {
    BothZero,
    /// The second is this multiple of the first, and neither is zero.
    Proportional(F),
    Otherwise,
}

impl<F: Field> Module<F> {
    /// Whether it is the field on a connected convex set, with identity maps, up to isomorphism.
    ///
    /// That is so when no generator is above another, any two are both zero or proportional where they
    /// first meet, and one scaling of the generators, which those meetings determine, makes each ratio 1.
    #[apply(shared)]
    pub fn is_interval(&self) -> bool {
        let grades = &self.terms[0].grades;
        let is_above_another = |j: usize| {
            budget::step(j);
            (0..j).rev().any(|i| self.order.leq(&grades[i], &grades[j]))
        };
        if self.is_zero() || (0..grades.len()).any(is_above_another) {
            return false;
        }
        let mut ratios: Vec<Vec<(usize, F)>> = vec![Vec::new(); grades.len()];
        for (i, j, point) in self.order.meetings(grades) {
            match self.meeting(i, j, &point) {
                Meeting::BothZero => {}
                Meeting::Proportional(ratio) => {
                    ratios[j].push((i, reciprocal(&ratio)));
                    ratios[i].push((j, ratio));
                }
                Meeting::Otherwise => return false,
            }
        }

        // Each generator as a multiple of the first, along the meetings.
        let mut multiples = vec![None; grades.len()];
        let mut pending = vec![(0, F::one())];
        while let Some((i, multiple)) = pending.pop() {
            match &multiples[i] {
                Some(known) if *known != multiple => return false,
                Some(_) => continue,
                None => pending.extend(ratios[i].iter().map(|(j, ratio)| (*j, ratio.clone() * multiple.clone()))),
            }
            multiples[i] = Some(multiple);
        }
        multiples.iter().all(Option::is_some)
    }

    fn meeting(&self, first: usize, second: usize, point: &[u32]) -> Meeting<F> {
        let mut rows = self.terms[1].rows.select_rows(&self.present(1, Some(point)));
        let relations = rows.rows();
        rows.append(Matrix::selection(&[u32::at(first), u32::at(second)], rows.columns()));
        // The combinations of the two that are zero there, in a basis where each ends in a 1 of its own.
        let kernel = rows.left_kernel();
        let vanishing = kernel.block(0..kernel.rows(), relations..relations + 2).to_rows();
        let vanishing: Vec<&Vec<F>> = vanishing.iter().filter(|row| row.iter().any(|value| !value.is_zero())).collect();
        match vanishing[..] {
            [_, _] => Meeting::BothZero,
            [row] if row.iter().all(|value| !value.is_zero()) => Meeting::Proportional(-row[0].clone()),
            _ => Meeting::Otherwise,
        }
    }
}
