//! Files of blocks that could mean another module than the one that is read.

use super::{Format, Source, excerpt};
use crate::error::{Remedy, Warning};
use crate::files::scc::signs_can_matter;
use crate::injective::Grading;
use crate::{Field, Matrix};

/// What a file of blocks says, as far as the doubts need it.
pub(super) struct Blocks<'a, F> {
    pub(super) source: &'a Source<'a>,
    pub(super) format: Format,
    pub(super) line_of_sizes: &'a str,
    pub(super) grading: &'a Grading,
    /// The boundary of each cell, as its row.
    pub(super) boundaries: &'a Matrix<F>,
    /// How many positions the boundaries list, with repeats.
    pub(super) positions: usize,
    pub(super) has_coefficients: bool,
}

impl<F: Field> Blocks<'_, F> {
    pub(super) fn doubts(&self) -> Vec<Warning> {
        let causes = [self.other_field(), self.shifted_degrees()].into_iter().flatten();
        causes.map(|cause| self.source.warning(self.line_of_sizes, cause, Remedy::EditFile)).collect()
    }

    /// Programs that work over GF(2) write no signs, and `v + w` is not the boundary of an edge over another field.
    fn other_field(&self) -> Option<String> {
        if F::characteristic() == 2 {
            return None;
        }
        let field = F::name();
        if self.format == Format::Firep {
            return Some(format!(
                "an FIRep is always meant for GF(2), and may give another module over {field}; \
                 read it over GF(2), or write it as scc2020 with coefficients"
            ));
        }
        let entries = || self.boundaries.entries().map(|(cell, face, _)| (cell, face));
        let is_in_doubt = !self.has_coefficients
            && (entries().count() < self.positions || signs_can_matter(self.grading.len(), entries()));
        is_in_doubt.then(|| {
            format!(
                "the file has no coefficients, so it is probably meant for GF(2), and may give another module over \
                 {field}; read it over GF(2), or if every coefficient is 1, say so for one of them, as in `0:1`"
            )
        })
    }

    /// function_delaunay writes an empty block below the vertices. So does a presentation, but that has nothing
    /// above its relations. The higher terms of a resolution do not start with a graph.
    fn shifted_degrees(&self) -> Option<String> {
        let [lowest, vertices, edges] = [0, 1, 2].map(|degree| self.grading.range(degree));
        let is_edge = |cell: usize| matches!(self.boundaries.row(cell).len(), 0 | 2);
        let is_in_doubt = self.format == Format::Scc
            && self.line_of_sizes.split_whitespace().count() > 3
            && lowest.is_empty()
            && !vertices.is_empty()
            && edges.clone().all(is_edge);
        is_in_doubt.then(|| {
            format!(
                "the sizes {} end in an empty block, so the last cells are read in degree 1; if they are vertices, \
                 as function_delaunay writes them, every degree is one too high: remove the last 0",
                excerpt(self.line_of_sizes)
            )
        })
    }
}
