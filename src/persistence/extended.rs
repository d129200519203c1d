//! Extended persistence, and the level sets that it describes.

use std::fmt;
use std::ops::Bound;
use std::sync::Arc;

use super::barcode::write_bars;
use super::filtrations::{collect, with_faces};
use super::grade::sealed::Birth;
use super::pairing::{Pair, Pairing, up_and_down};
use super::{Bar, Cell, CellComplex, Chain, Grade, Value};
use crate::field::sharing::{apply, convertible, shared};
use crate::linalg::{Id, Points};
use crate::{Degree, Field, Matrix, Result};

/// When a class is born and dies, in the sequence of the sublevel sets and then of the whole space
/// relative to the superlevel sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Phase {
    /// Both on the way up.
    Ordinary,
    /// Born on the way up, it dies on the way down. These are the homology of the whole space.
    Extended,
    /// Both on the way down, so its birth is above its death.
    Relative,
}

/// A class of extended persistence.
#[derive(Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ExtendedBar {
    /// Its part of the diagram.
    pub phase: Phase,
    /// The degree of the homology, or of the relative homology.
    pub degree: Degree,
    /// The value at which it is born.
    pub birth: Value,
    /// The value at which it dies.
    pub death: Value,
}

impl ExtendedBar {
    /// The bar that it gives in the homology of the level sets.
    pub fn level_set_bar(&self) -> Bar {
        let (birth, death) = (self.birth.clone(), self.death.clone());
        let (degree, lower, upper) = match self.phase {
            Phase::Ordinary => (self.degree, Bound::Included(birth), Bound::Excluded(death)),
            Phase::Extended if birth <= death => (self.degree, Bound::Included(birth), Bound::Included(death)),
            Phase::Extended => (self.degree - 1, Bound::Excluded(death), Bound::Excluded(birth)),
            Phase::Relative => (self.degree - 1, Bound::Excluded(death), Bound::Included(birth)),
        };
        Bar { degree, birth: lower, death: upper, descends: false }
    }
}

impl fmt::Display for ExtendedBar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} H{} from {} to {}", self.phase, self.degree, self.birth, self.death)
    }
}

crate::debug_as_display!([] ExtendedBar);

/// The extended persistence of a function on the vertices of a complex, which is linear on its simplices.
///
/// ```
/// use posheaf::persistence::ExtendedBarcode;
/// use posheaf::{Gf2, SimplicialComplex};
/// let height = ExtendedBarcode::<Gf2>::new(&SimplicialComplex::sphere(1)?, |vertex| vertex.position())?;
/// let level_sets: Vec<String> = height.bars().iter().map(|bar| bar.level_set_bar().to_string()).collect();
/// assert_eq!(level_sets, ["H0 [0, 2]", "H0 (0, 2)"]);
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
#[apply(convertible)]
pub struct ExtendedBarcode<F: Field> {
    bars: Vec<ExtendedBar>,
    pairs: Vec<Pair>,
    coned: Arc<(Matrix<F>, Pairing<F>)>,
    cells: CellComplex,
}

impl<F: Field> ExtendedBarcode<F> {
    /// For the [value](Value::new) at each vertex.
    pub fn new<V: fmt::Display>(cells: impl Into<CellComplex>, mut value: impl FnMut(&Cell) -> V) -> Result<Self> {
        Self::of_values(cells.into(), &mut |vertex| Ok(vec![Birth::At(Grade::Point(vec![Value::new(value(vertex))?]))]))
    }

    fn of_values(cells: CellComplex, grade: &mut dyn FnMut(&Cell) -> Result<Vec<Birth>>) -> Result<Self> {
        let (order, of_vertices) = collect(&cells, cells.grading().range(0).len(), grade)?;
        let values = &order.axes("extended persistence")?[0].values;
        let from_the_top = |place: u32| u32::at(values.len() - 1) - place;
        let mut both_ways = Points::new(2);
        of_vertices.points.iter().for_each(|point| both_ways.push(&[point[0], from_the_top(point[0])]));
        let (rising, falling): (Vec<u32>, Vec<u32>) =
            with_faces(&cells, both_ways).iter().map(|point| (point[0], point[1])).unzip();
        let degrees: Vec<Degree> = cells.grading().degrees().collect();
        let coned = up_and_down(&cells.boundaries(), &degrees, &rising, &falling);

        let place = |cell: u32| {
            cell.index()
                .checked_sub(cells.len())
                .map_or_else(|| rising[cell.index()], |base| from_the_top(falling[base]))
        };
        let mut found = Vec::new();
        for &pair in &coned.1.pairs {
            let death = pair.death.expect("a cone is exact");
            let phase = match [pair.birth, death].map(|cell| cell.index() < cells.len()) {
                [true, true] => Phase::Ordinary,
                [true, false] => Phase::Extended,
                [false, _] => Phase::Relative,
            };
            if phase == Phase::Extended || place(pair.birth) != place(death) {
                found.push(((phase, pair.degree, place(pair.birth), place(death)), pair));
            }
        }
        found.sort_by_key(|(key, _)| *key);
        let bar = |&((phase, degree, birth, death), _): &((Phase, Degree, u32, u32), Pair)| ExtendedBar {
            phase,
            degree,
            birth: values[birth.index()].clone(),
            death: values[death.index()].clone(),
        };
        let (bars, pairs) = (found.iter().map(bar).collect(), found.iter().map(|(_, pair)| *pair).collect());
        Ok(ExtendedBarcode { bars, pairs, coned: Arc::new(coned), cells })
    }

    /// The bars, with repeats, by phase, degree, birth and death.
    pub fn bars(&self) -> &[ExtendedBar] {
        &self.bars
    }

    /// For each bar, a representative in its degree.
    ///
    /// | Phase | It is | At its death it is |
    /// |---|---|---|
    /// | ordinary | a cycle in the sublevel set of its birth | a boundary in the sublevel set |
    /// | extended | the same | homologous to a cycle in the superlevel set |
    /// | relative | a chain whose boundary is in the superlevel set of its birth | homologous to a chain in the superlevel set |
    #[apply(shared)]
    pub fn cycles(&self) -> Vec<Chain<F>> {
        let (boundaries, pairing) = &*self.coned;
        let cycles = pairing.chains(&self.pairs).times(boundaries);
        let names = self.cells.names();
        let of_bar = |(i, bar): (usize, &ExtendedBar)| {
            Chain::of_rows(&cycles.block(i..i + 1, self.cells.grading().range(bar.degree)), bar.degree, &names)
        };
        self.bars.iter().enumerate().flat_map(of_bar).collect()
    }
}

/// The bars, shortened when many; `{:#}` prints all of them.
impl<F: Field> fmt::Display for ExtendedBarcode<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_bars::<F>(f, "extended barcode", &self.bars)
    }
}

crate::debug_as_display!([F: Field] ExtendedBarcode<F>);
