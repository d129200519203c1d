//! The bars of a zigzag, by the method of Dey and Hou.
//!
//! Each insertion makes a new *cell*, even of a simplex that has been there before. Then all the
//! insertions can come first, and the deletions be undone from the last one back, which is
//! [one reduction](up_and_down). Its pairs are the bars, with their ends at the same cells.
//!
//! The reduction gives each pair a chain `c + (c′)^` of cells and cones. Write `x|t` for the part of a
//! chain that has been deleted by step `t`. The cycle at that step is
//!
//! ```text
//!   ∂c + c′ − ∂(c|t)     for a bar that starts with an insertion,
//!   ∂(c′|t)              for one that starts with a deletion.
//! ```
//!
//! Either is in the complex of that step, and changes only by the boundary of a cell that is deleted.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{Life, Zigzag};
use crate::error::check_index;
use crate::field::sharing::{apply, convertible, shared};
use crate::field::sign;
use crate::linalg::{Id, Lists, NONE, Row};
use crate::memo::Memo;
use crate::persistence::barcode::write_bars;
use crate::persistence::pairing::{Pair, Pairing, up_and_down};
use crate::persistence::{Chain, Names, simplex_name};
use crate::{Degree, Field, Matrix, Result, budget};

impl Zigzag {
    /// The barcode of its homology, in all degrees.
    #[apply(shared)]
    pub fn barcode<F: Field>(&self) -> ZigzagBarcode<F> {
        let len = self.cells.len();
        let mut cells = self.cells.clone();
        // What is left is deleted after the last step, from the youngest back, so cofaces go first.
        let mut end = self.steps;
        for cell in cells.iter_mut().rev().filter(|cell| cell.deleted == NONE) {
            end += 1;
            cell.deleted = end;
        }
        let boundaries = Matrix::build(len, len, 4 * self.faces.items().len(), |cell, sum| {
            (0..).zip(&self.faces[cell]).for_each(|(lacking, &face)| sum.push(face, sign(lacking)));
        });
        let degrees: Vec<Degree> = cells.iter().map(|cell| cell.simplex.len() as Degree - 1).collect();
        let (rising, falling): (Vec<u32>, Vec<u32>) =
            cells.iter().map(|cell| (cell.inserted, end - cell.deleted)).unzip();
        let (boundaries, pairing) = up_and_down(&boundaries, &degrees, &rising, &falling);

        let step = |cell: u32| {
            cell.index().checked_sub(len).map_or_else(|| rising[cell.index()], |base| cells[base].deleted).index()
        };
        let mut found = Vec::new();
        for &pair in &pairing.pairs {
            let (birth, death) = (step(pair.birth), step(pair.death.expect("a cone is exact")));
            let degree = if birth < death { pair.degree } else { pair.degree - 1 };
            let bar = ZigzagBar { degree, first: birth.min(death), last: self.steps().min(birth.max(death) - 1) };
            if bar.first <= bar.last {
                found.push((bar, pair));
            }
        }
        found.sort_by_key(|(bar, _)| *bar);
        let (bars, pairs) = found.into_iter().unzip();
        let reduction = Reduction { pairs, cells: cells.into(), boundaries, pairing, representatives: Memo::new() };
        ZigzagBarcode { bars, steps: self.steps(), reduction: Arc::new(reduction) }
    }
}

/// A class of a [`Zigzag`], and the steps at which it is alive.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct ZigzagBar {
    /// The degree of the homology.
    pub degree: Degree,
    /// The first step.
    pub first: usize,
    /// The last step.
    pub last: usize,
}

impl fmt::Display for ZigzagBar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "H{} [{}, {}]", self.degree, self.first, self.last)
    }
}

/// The bars of a [`Zigzag`].
#[derive(Clone)]
#[apply(convertible)]
pub struct ZigzagBarcode<F: Field> {
    bars: Vec<ZigzagBar>,
    steps: usize,
    reduction: Arc<Reduction<F>>,
}

#[apply(convertible)]
struct Reduction<F> {
    /// The persistence pair of each bar.
    pairs: Vec<Pair>,
    cells: Arc<[Life]>,
    /// Of the cells and their cones.
    boundaries: Matrix<F>,
    pairing: Pairing<F>,
    representatives: Memo<Representatives<F>>,
}

#[apply(convertible)]
struct Representatives<F> {
    /// For each bar, `c + (c′)^`.
    chains: Matrix<F>,
    /// The position of each cell among the cells of its degree.
    positions: Vec<u32>,
    names: Names,
}

impl<F: Field> Reduction<F> {
    fn representatives(&self) -> Representatives<F> {
        let degrees: Vec<u32> = self.cells.iter().map(|cell| u32::at(cell.simplex.len() - 1)).collect();
        let by_degree: Lists = Lists::fibres(degrees.iter().max().map_or(0, |top| top.index() + 1), &degrees);
        let mut positions = vec![0; self.cells.len()];
        for (position, cell) in by_degree.iter().flat_map(|cells| (0..).zip(cells)) {
            positions[cell.index()] = position;
        }
        let cells = self.cells.clone();
        let names: Names = Arc::new(move |degree, position| {
            simplex_name(&cells[by_degree[degree as usize][position].index()].simplex)
        });
        Representatives { chains: self.pairing.chains(&self.pairs), positions, names }
    }
}

impl<F: Field> ZigzagBarcode<F> {
    /// The bars, with repeats, by degree, first step and last step.
    pub fn bars(&self) -> &[ZigzagBar] {
        &self.bars
    }

    /// The number of steps of the zigzag.
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// For one bar, by its place, a cycle at each of its steps: each with the steps for which it stays the same.
    ///
    /// The cycles of two neighbouring steps are homologous in the larger complex. At each step those
    /// of all the bars are a basis of the homology, so they split the zigzag into its intervals. The
    /// position of a simplex counts the insertions of its dimension.
    pub fn cycles(&self, bar: usize) -> Result<Vec<(RangeInclusive<usize>, Chain<F>)>> {
        check_index("bar", bar, self.bars.len())?;
        let Reduction { pairs, cells, boundaries, representatives, .. } = &*self.reduction;
        let Representatives { chains, positions, names } =
            representatives.get_or_compute(|| self.reduction.representatives());
        let ZigzagBar { degree, first, last } = self.bars[bar];
        let len = u32::at(cells.len());

        let mut cycle: BTreeMap<u32, F> = BTreeMap::new();
        let mut changes: Vec<(u32, F)> = Vec::new();
        if degree == pairs[bar].degree {
            chains.row(bar).iter().for_each(|(cell, value)| add(&mut cycle, boundaries.row_of(cell), value));
            changes.extend(chains.row(bar).before(len).cloned().map(|(cell, value)| (cell, -value)));
        } else {
            changes.extend(chains.row(bar).starting_at(len).cloned().map(|(cone, value)| (cone - len, value)));
        }
        let deleted = |change: &(u32, F)| cells[change.0.index()].deleted.index();
        changes.sort_by_key(deleted);

        let mut changes = changes.into_iter().peekable();
        let mut found = Vec::new();
        let mut step = first;
        while step <= last {
            while let Some((cell, value)) = changes.next_if(|change| deleted(change) <= step) {
                add(&mut cycle, boundaries.row_of(cell), &value);
            }
            let until = changes.peek().map_or(last, |change| last.min(deleted(change) - 1));
            let mut row = Matrix::zero(0, cells.len());
            row.push_row(cycle.iter().map(|(cell, value)| (positions[cell.index()], value.clone())));
            found.extend(Chain::of_rows(&row, degree, names).into_iter().map(|chain| (step..=until, chain)));
            step = until + 1;
        }
        Ok(found)
    }
}

fn add<F: Field>(sum: &mut BTreeMap<u32, F>, row: Row<'_, F>, scalar: &F) {
    budget::step(16 * row.len());
    for (cell, value) in row.cloned() {
        let value = sum.remove(&cell).unwrap_or_else(F::zero) + value * scalar.clone();
        if !value.is_zero() {
            sum.insert(cell, value);
        }
    }
}

/// The bars, shortened when many; `{:#}` prints all of them.
impl<F: Field> fmt::Display for ZigzagBarcode<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_bars::<F>(f, "zigzag barcode", &self.bars)
    }
}

crate::debug_as_display!([] ZigzagBar);
crate::debug_as_display!([F: Field] ZigzagBarcode<F>);
