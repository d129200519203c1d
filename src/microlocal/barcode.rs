//! Barcodes of the three filtrations.

use std::fmt;
use std::ops::Range;

use super::{Filtration, Morse};
use crate::field::sharing::{apply, shared};
use crate::injective::Pivot;
use crate::linalg::{Id, Lists};
use crate::poset::ElementId;
use crate::{Degree, Error, Field, GradedDimension, InjectiveComplex, Poset, Result};

/// A class that lives on a range of levels.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Bar {
    /// The degree of the class.
    pub degree: Degree,
    /// The positions in [`Barcode::levels`] at which it is not zero, counted from 0. They are not
    /// the names of the levels.
    pub positions: Range<usize>,
}

/// The intervals into which a filtration over a totally ordered target decomposes.
#[derive(Clone, PartialEq, Eq)]
pub struct Barcode {
    filtration: Filtration,
    field: String,
    levels: Poset,
    bars: Vec<Bar>,
}

impl Barcode {
    /// The filtration that it describes.
    pub fn filtration(&self) -> Filtration {
        self.filtration
    }

    /// The name of the field.
    pub fn field(&self) -> &str {
        &self.field
    }

    /// The target of the Morse function.
    pub fn levels(&self) -> &Poset {
        &self.levels
    }

    /// The bars, with repeats, by degree, start and end. None is empty.
    pub fn bars(&self) -> &[Bar] {
        &self.bars
    }

    /// The bars over each level, counted by degree.
    pub(super) fn dimensions(&self) -> Vec<GradedDimension> {
        let by = |end: fn(&Bar) -> usize| {
            Lists::<u32, u32>::fibres(
                self.levels.len() + 1,
                &self.bars.iter().map(|bar| end(bar) as u32).collect::<Vec<_>>(),
            )
        };
        let (starting, ending) = (by(|bar| bar.positions.start), by(|bar| bar.positions.end));
        let mut alive = GradedDimension::default();
        let at = |level: usize| {
            starting[level].iter().for_each(|&bar| alive.add(self.bars[bar as usize].degree, 1));
            ending[level].iter().for_each(|&bar| alive.remove(self.bars[bar as usize].degree, 1));
            alive.clone()
        };
        (0..self.levels.len()).map(at).collect()
    }
}

impl<F: Field> Morse<F> {
    /// The barcode of a filtration, from one reduction. The target must be totally ordered.
    #[apply(shared)]
    pub fn barcode(&self, filtration: Filtration) -> Result<Barcode> {
        if !self.is_linear() {
            return Err(Error::invalid("a barcode needs a Morse function whose target is totally ordered"));
        }
        let bars = bars(&self.model(filtration.kind()).complex, filtration);
        Ok(Barcode { filtration, field: F::name(), levels: self.function().target().clone(), bars })
    }
}

/// The bars of a complex whose labels are the levels.
pub(crate) fn bars<F: Field>(complex: &InjectiveComplex<F>, filtration: Filtration) -> Vec<Bar> {
    let (end, mut bars) = (complex.poset().len(), Vec::new());
    for Pivot { degree, row, column } in complex.pivots_by_level(&ElementId::raw) {
        let (low, high) = (row.index(), column.map(u32::index));
        bars.push(match (filtration, high) {
            (Filtration::SuperlevelStar, Some(high)) => Bar { degree: degree - 1, positions: low + 1..high + 1 },
            (Filtration::SuperlevelStar, None) => Bar { degree, positions: 0..low + 1 },
            (Filtration::SublevelShriek, _) => Bar { degree, positions: low..high.unwrap_or(end) },
            (Filtration::SublevelStar, _) => Bar { degree: -degree, positions: low..high.unwrap_or(end) },
        });
    }
    bars.sort_by_key(|bar| (bar.degree, bar.positions.start, bar.positions.end));
    bars
}

/// Each bar by its first and last level, shortened when many; `{:#}` prints all of them.
impl fmt::Display for Barcode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} barcode over {}, {}", self.filtration, self.field, crate::counted(self.bars.len(), "bar"))?;
        let name = |level: usize| self.levels.name(ElementId::at(level));
        let line = |bar: &Bar| {
            format!("\n  H^{}: [{}, {}]", bar.degree, name(bar.positions.start), name(bar.positions.end - 1))
        };
        crate::write_list(f, self.bars.iter().map(line), "")
    }
}

crate::debug_as_display!([] Barcode);
