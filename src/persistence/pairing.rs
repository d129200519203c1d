//! The persistence pairs of a filtration in one parameter, and their chains.

use crate::field::sharing::{apply, convertible, shared};
use crate::injective::{Grading, Pivot, pivots};
use crate::linalg::{Echelon, Id, NONE, indices_where, positions};
use crate::{Degree, Field, Matrix, budget};

/// A class of a filtration in one parameter, by its cells.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) degree: Degree,
    pub(super) birth: u32,
    pub(super) death: Option<u32>,
}

/// A complex in the order of a filtration, with its persistence pairs.
#[apply(convertible)]
pub(super) struct Pairing<F> {
    /// The given cell at each place. They are by degree, and then by time.
    cells: Vec<u32>,
    /// Over the places.
    boundaries: Matrix<F>,
    given: usize,
    /// All of them, also those whose two cells have one time.
    pub(super) pairs: Vec<Pair>,
}

impl<F: Field> Pairing<F> {
    /// `boundaries` has a row for each cell. One whose time is `NONE` never enters, and none enters before its faces.
    #[apply(shared)]
    pub(super) fn new(boundaries: &Matrix<F>, degrees: &[Degree], times: &[u32]) -> Self {
        let mut cells: Vec<u32> = indices_where(times.len(), |cell: u32| times[cell.index()] != NONE);
        budget::sort_by_cached_key(&mut cells, |cell| (degrees[cell.index()], times[cell.index()]));
        let runs = cells.chunk_by(|a, b| degrees[a.index()] == degrees[b.index()]);
        let grading = Grading::new(runs.map(|run| (degrees[run[0].index()], run.len())));
        let boundaries = boundaries.select(&cells, &cells);
        let mut pairs = pair_places(&boundaries, &grading);
        for pair in &mut pairs {
            pair.birth = cells[pair.birth.index()];
            pair.death = pair.death.map(|death| cells[death.index()]);
        }
        Pairing { cells, boundaries, given: times.len(), pairs }
    }

    /// A row over the given cells for each of some pairs. For one that dies, it is a chain whose latest
    /// cell is the death, and whose boundary has the birth as its latest. For any other it is a cycle
    /// whose latest cell is the birth.
    #[apply(shared)]
    pub(super) fn chains(&self, wanted: &[Pair]) -> Matrix<F> {
        let place: Vec<u32> = positions(&self.cells, self.given);
        let last_cell = |pair: &Pair| place[pair.death.unwrap_or(pair.birth).index()];
        // The cells that are born and die would reduce to zero, and change no other.
        let mut rows: Vec<u32> = self.pairs.iter().map(last_cell).collect();
        rows.sort_unstable();
        let chains = combinations(&self.boundaries, &rows, &wanted.iter().map(last_cell).collect::<Vec<_>>());
        chains
            .rearrange(&crate::linalg::indices::<u32>(0..chains.rows()), self.given, |place| self.cells[place.index()])
    }
}

fn combinations<F: Field>(boundaries: &Matrix<F>, rows: &[u32], wanted: &[u32]) -> Matrix<F> {
    Echelon::combinations(boundaries, rows, wanted)
}

/// By the coboundaries, from the last cell back. With clearing, that never reduces a cell of the top
/// degree, and those are most of a Rips complex.
fn pair_places<F: Field>(boundaries: &Matrix<F>, grading: &Grading) -> Vec<Pair> {
    let reflected = Grading::new(grading.iter().rev().map(|(degree, cells)| (-degree, cells.len())));
    let place = |reflection: u32| u32::at(grading.len() - 1) - reflection;
    let pair = |Pivot { degree, row, column }| Pair { degree: -degree, birth: place(row), death: column.map(place) };
    pivots(&reflected, &boundaries.antitranspose()).into_iter().map(pair).collect()
}

/// The pairing of a complex that first grows, and then is coned off in another order.
///
/// Cell `σ` of `m` has the cone `σ + m`, one degree higher, with the boundary `σ − (∂σ)^`. The cells
/// enter by `rising`, and after all of them the cones by `falling`. The whole is exact, so every class dies.
pub(super) fn up_and_down<F: Field>(
    boundaries: &Matrix<F>,
    degrees: &[Degree],
    rising: &[u32],
    falling: &[u32],
) -> (Matrix<F>, Pairing<F>) {
    let len = u32::at(degrees.len());
    let mut whole = boundaries.clone();
    whole.set_columns(2 * degrees.len());
    for cell in 0..len {
        whole.push(cell, F::one());
        whole.push_row(boundaries.row_of(cell).cloned().map(|(face, value)| (len + face, -value)));
    }
    let degrees: Vec<Degree> = degrees.iter().copied().chain(degrees.iter().map(|degree| degree + 1)).collect();
    let top = rising.iter().max().map_or(0, |last| last + 1);
    let times: Vec<u32> = rising.iter().copied().chain(falling.iter().map(|time| top + time)).collect();
    let pairing = Pairing::new(&whole, &degrees, &times);
    (whole, pairing)
}
