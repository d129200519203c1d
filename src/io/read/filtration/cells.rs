//! Gathering the cells of a graded complex, each from a line.

use rustc_hash::FxHashMap;

use super::Source;
use crate::injective::Grading;
use crate::linalg::{NONE, RowSum};
use crate::persistence::{Collector, Fault, GradedComplex, Names, Value};
use crate::{Error, Field, Matrix, Result, budget};

/// They are taken by ascending degree.
pub(super) struct Cells<'a, F> {
    source: &'a Source<'a>,
    is_reversed: &'a [bool],
    collector: Collector,
    /// For each parameter, the number of each word that has been a value of it.
    numbers: Vec<FxHashMap<&'a str, u32>>,
    pub(super) boundary: RowSum<F>,
    boundaries: Matrix<F>,
    /// The lines of the cells after the first `ungraded`, which have none.
    lines: Vec<&'a str>,
    ungraded: usize,
    /// Whether the field has signs and the file has none, which explains a boundary that is no cycle.
    pub(super) lacks_signs: bool,
}

impl<'a, F: Field> Cells<'a, F> {
    /// With a flag for each parameter.
    pub(super) fn new(source: &'a Source<'a>, is_reversed: &'a [bool]) -> Result<Self> {
        let mut collector = Collector::with_parameters(is_reversed.len())?;
        (0..is_reversed.len())
            .filter(|&parameter| is_reversed[parameter])
            .for_each(|parameter| collector.reverse(parameter));
        let numbers = vec![FxHashMap::default(); is_reversed.len()];
        Ok(Cells {
            source,
            is_reversed,
            collector,
            numbers,
            boundary: RowSum::default(),
            boundaries: Matrix::default(),
            lines: Vec::new(),
            ungraded: 0,
            lacks_signs: false,
        })
    }

    pub(super) fn parameters(&self) -> usize {
        self.numbers.len()
    }

    /// The boundary of each cell so far, as its row.
    pub(super) fn boundaries(&self) -> &Matrix<F> {
        &self.boundaries
    }

    /// Cells that have no line and no boundary, before any other.
    pub(super) fn push_ungraded(&mut self, count: usize) {
        self.ungraded = count;
        budget::need::<u32>(count.saturating_mul(self.parameters() + 4));
        for _ in 0..count {
            (0..self.parameters()).for_each(|_| self.collector.push_coordinate(NONE));
            self.collector.end_cell();
            self.boundaries.end_row();
        }
    }

    /// The grades of the current cell, one after another. A grade that its parameters never reach is left out.
    pub(super) fn push_grades(&mut self, words: &[&'a str]) -> Result<()> {
        for grade in words.chunks(self.parameters()) {
            let is_at_the_end = |(word, &is_reversed): (&&str, &bool)| {
                infinity(word) == Some(if is_reversed { f64::NEG_INFINITY } else { f64::INFINITY })
            };
            let is_reached = !grade.iter().zip(self.is_reversed).any(is_at_the_end);
            for (parameter, word) in grade.iter().enumerate() {
                match (is_reached, infinity(word)) {
                    (true, None) => self.push_value(parameter, word)?,
                    (true, Some(_)) => return Err(self.before_all_values(parameter, word)),
                    (false, None) => _ = self.value(word)?,
                    (false, Some(_)) => {}
                }
            }
        }
        Ok(())
    }

    fn before_all_values(&self, parameter: usize, word: &str) -> Error {
        let direction = if self.is_reversed[parameter] { "descends" } else { "ascends" };
        let cause = format!(
            "`{word}` comes before every value of parameter {}, which {direction}, and a cell must enter at a finite \
             grade; write a number in its place",
            parameter + 1
        );
        self.source.error(word, cause)
    }

    fn value(&self, word: &str) -> Result<Value> {
        budget::step(64);
        word.parse().map_err(|error: Error| self.source.error(word, error.to_string()))
    }

    #[inline]
    fn push_value(&mut self, parameter: usize, word: &'a str) -> Result<()> {
        let number = match self.numbers[parameter].get(word) {
            Some(&number) => number,
            None => {
                let value = self.value(word)?;
                let number = self.collector.add_value(parameter, value);
                self.numbers[parameter].insert(word, number);
                number
            }
        };
        self.collector.push_coordinate(number);
        Ok(())
    }

    pub(super) fn end_cell(&mut self, line: &'a str) {
        self.collector.end_cell();
        self.boundary.finish(&mut self.boundaries);
        budget::push(&mut self.lines, line);
    }

    pub(super) fn finish(mut self, grading: Grading, names: Names) -> Result<GradedComplex<F>> {
        self.boundaries.set_columns(grading.len());
        let (order, births) = self.collector.finish();
        let complex = GradedComplex::unchecked(order, grading, self.boundaries, births, names);
        let in_its_line =
            |Fault { cell, cause }, advice: &str| self.source.error(self.lines[cell - self.ungraded], cause + advice);
        let advice = if self.lacks_signs { "; a file without coefficients is meant for GF(2)" } else { "" };
        complex.check_grades().map_err(|fault| in_its_line(fault, ""))?;
        complex.check_boundaries().map_err(|fault| in_its_line(fault, advice))?;
        Ok(if self.ungraded > 0 { complex.without_lowest_grades() } else { complex })
    }
}

/// The value of `inf`, `-inf` or `Infinity`, in any letter case.
#[inline]
fn infinity(word: &str) -> Option<f64> {
    // By the last letter, since a decimal such as `1e999` is infinite as a float too.
    word.ends_with(['f', 'F', 'y', 'Y']).then(|| word.parse().ok())?
}
