//! From a filtered complex of vector spaces to its pages.
//!
//! A filtered complex is a complex of injectives on a chain. It is a sum of single generators, which
//! survive, and of pairs. A pair whose filtrations differ by `r` is one rank of `d_r`.

use std::collections::BTreeMap;

use super::Bidegree;
use crate::injective::Grading;
use crate::linalg::Id;
use crate::microlocal::{Filtration, bars};
use crate::poset::ElementId;
use crate::{Degree, Field, InjectiveComplex, Matrix, Poset, Result};

/// The summands from some page on, counted.
#[derive(Default)]
pub(super) struct Summands {
    pub(super) singles: BTreeMap<Bidegree, usize>,
    /// For each `r`, the pairs by the place of their source.
    pub(super) pairs: BTreeMap<usize, BTreeMap<Bidegree, usize>>,
}

/// `d` must raise the filtration by at least `first_page − 1`.
///
/// The labels are the values of `p − (first_page − 1)·n`, in falling order. The pairs that die before
/// the first page are then those with equal labels, which the peel removes.
pub(super) fn summands<F: Field>(
    grading: &Grading,
    d: &Matrix<F>,
    filtration: &[Degree],
    first_page: usize,
) -> Result<Summands> {
    let slope = first_page as Degree - 1;
    let keys: Vec<Degree> = filtration.iter().zip(grading.degrees()).map(|(p, n)| slope * n - p).collect();
    let mut levels = keys.clone();
    levels.sort_unstable();
    levels.dedup();
    let labels: Vec<ElementId> =
        keys.iter().map(|key| ElementId::at(levels.partition_point(|level| level < key))).collect();
    let complex = InjectiveComplex::trusted(&Poset::chain(levels.len())?, labels, grading.clone(), d.clone());
    let place = |level: usize, n: Degree| {
        let p = slope * n - levels[level];
        (p, n - p)
    };
    let mut summands = Summands::default();
    for bar in bars(&complex.minimal(), Filtration::SublevelShriek) {
        let target = place(bar.positions.start, bar.degree);
        if bar.positions.end == levels.len() {
            *summands.singles.entry(target).or_default() += 1;
        } else {
            let source = place(bar.positions.end, bar.degree - 1);
            let page = (target.0 - source.0) as usize;
            *summands.pairs.entry(page).or_default().entry(source).or_default() += 1;
        }
    }
    Ok(summands)
}

/// The independent columns.
pub(super) fn column_space<F: Field>(matrix: &Matrix<F>) -> Matrix<F> {
    matrix.transpose().row_space().transpose()
}
