//! Barcodes in one parameter, and along a line in several.

use std::fmt;
use std::ops::Bound;
use std::sync::Arc;

use super::module::Cycles;
use super::order::{Axis, Order};
use super::pairing::{Pair, Pairing};
use super::{Chain, Grade, GradedComplex, Module, ToGrade, Value};
use crate::field::sharing::{apply, convertible, shared};
use crate::linalg::{Id, NONE};
use crate::{Degree, Error, Field, Matrix, Rational, Result};

/// A class, and the values at which it is alive.
#[derive(Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Bar {
    /// The degree of the homology.
    pub degree: Degree,
    /// Where it is born.
    pub birth: Bound<Value>,
    /// Where it dies. Along a reversed parameter that is the lower end.
    pub death: Bound<Value>,
    pub(super) descends: bool,
}

/// Such as `H1 [0.5, 2)`.
impl fmt::Display for Bar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.birth {
            Bound::Included(value) => write!(f, "H{} [{value}, ", self.degree)?,
            Bound::Excluded(value) => write!(f, "H{} ({value}, ", self.degree)?,
            Bound::Unbounded => write!(f, "H{} (-∞, ", self.degree)?,
        }
        match &self.death {
            Bound::Included(value) => write!(f, "{value}]"),
            Bound::Excluded(value) => write!(f, "{value})"),
            Bound::Unbounded => f.write_str(if self.descends { "-∞)" } else { "∞)" }),
        }
    }
}

crate::debug_as_display!([] Bar);

/// The bars of a filtration in one parameter. Each has its birth and not its death.
///
/// ```
/// use posheaf::prelude::*;
/// let path = SimplicialComplex::from_facets([[0, 1], [1, 2]])?;
/// let barcode = GradedComplex::<Gf3>::from_vertices(&path, |v| [0.0, 2.5, 1.0][v.position()])?.barcode()?;
/// assert_eq!(format!("{:?}", barcode.bars()), "[H0 [0, ∞), H0 [1, 2.5)]");
/// assert_eq!(barcode.cycles()[1].to_string(), "(2)·[0] + [2]");
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
#[apply(convertible)]
pub struct Barcode<F: Field> {
    bars: Vec<Bar>,
    descends: bool,
    pairs: Vec<Pair>,
    pairing: Arc<Pairing<F>>,
    complex: GradedComplex<F>,
    /// If the complex is the presentation of a module, the cycles of its generators.
    generators: Option<Arc<Cycles<F>>>,
}

impl<F: Field> Barcode<F> {
    /// `times` has the place of each cell on the axis.
    #[apply(shared)]
    fn new(complex: &GradedComplex<F>, times: &[u32], axis: &Axis, keeps: fn(&Pair) -> bool) -> Self {
        let Axis { values, is_reversed } = axis;
        let pairing = Pairing::new(&complex.boundaries, &complex.grading.degrees().collect::<Vec<_>>(), times);
        let ends = |pair: &Pair| (times[pair.birth.index()], pair.death.map_or(NONE, |death| times[death.index()]));
        let mut pairs: Vec<Pair> =
            pairing.pairs.iter().copied().filter(|pair| keeps(pair) && ends(pair).0 < ends(pair).1).collect();
        crate::budget::sort_by_cached_key(&mut pairs, |pair| (pair.degree, ends(pair)));
        let bar = |pair: &Pair| {
            let (birth, death) = ends(pair);
            let death =
                death.present().map_or(Bound::Unbounded, |death| Bound::Excluded(values[death.index()].clone()));
            Bar {
                degree: pair.degree,
                birth: Bound::Included(values[birth.index()].clone()),
                death,
                descends: *is_reversed,
            }
        };
        let bars = pairs.iter().map(bar).collect();
        Barcode {
            bars,
            descends: *is_reversed,
            pairs,
            pairing: Arc::new(pairing),
            complex: complex.clone(),
            generators: None,
        }
    }

    /// The bars, with repeats, by degree, birth and death. None is empty.
    pub fn bars(&self) -> &[Bar] {
        &self.bars
    }

    /// Whether its parameter is reversed.
    pub(crate) fn descends(&self) -> bool {
        self.descends
    }

    /// For each bar, a cycle that is there from its birth, and a boundary from its death. At each value,
    /// those of the bars that are alive are a basis of the homology.
    pub fn cycles(&self) -> Vec<Chain<F>> {
        let chains = self.pairing.chains(&self.pairs);
        let boundaries = chains.times(&self.complex.boundaries);
        let mut cycles = Vec::new();
        for (i, pair) in self.pairs.iter().enumerate() {
            let rows: &Matrix<F> = if pair.death.is_some() { &boundaries } else { &chains };
            let cycle = rows.block(i..i + 1, self.complex.grading.range(pair.degree));
            cycles.extend(match &self.generators {
                Some(generators) => {
                    Chain::of_rows(&cycle.times(generators.rows()), generators.degree, &generators.names)
                }
                None => Chain::of_rows(&cycle, pair.degree, &self.complex.names),
            });
        }
        cycles
    }
}

/// The bars, shortened when many; `{:#}` prints all of them.
impl<F: Field> fmt::Display for Barcode<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_bars::<F>(f, "barcode", &self.bars)
    }
}

crate::debug_as_display!([F: Field] Barcode<F>);

pub(super) fn write_bars<F: Field>(f: &mut fmt::Formatter<'_>, title: &str, bars: &[impl fmt::Display]) -> fmt::Result {
    write!(f, "{title} over {}, {}", F::name(), crate::counted(bars.len(), "bar"))?;
    crate::write_list(f, bars.iter().map(|bar| format!("\n  {bar}")), "")
}

impl<F: Field> GradedComplex<F> {
    /// The barcode in all degrees, of a complex in one parameter.
    #[apply(shared)]
    pub fn barcode(&self) -> Result<Barcode<F>> {
        self.check_has_grades(Degree::MIN)?;
        let (times, axis) = self.times()?;
        Ok(Barcode::new(self, &times, axis, |_| true))
    }

    /// The place of each cell on the one axis.
    fn times(&self) -> Result<(Vec<u32>, &Axis)> {
        let [axis] = self.order.axes("a barcode")? else {
            return Err(Error::invalid("a barcode needs one parameter; in more, take it along a line"));
        };
        let time = |cell: usize| self.births.of(cell).next().map_or(NONE, |point| point[0]);
        Ok(((0..self.len()).map(time).collect(), axis))
    }

    /// The barcode along the line `base + t·direction`, with the values of `t` as the ends of its bars.
    /// No entry of the direction may go against its parameter, and not all may be zero.
    pub fn barcode_along(&self, base: impl ToGrade, direction: impl ToGrade) -> Result<Barcode<F>> {
        self.check_has_grades(Degree::MIN)?;
        let (times, line) = self.times_along(&base.grade()?, &direction.grade()?)?;
        Ok(Barcode::new(self, &times, &line, |_| true))
    }

    /// For each cell the place of the least `t` at which it is there, or `NONE`; and the axis of those.
    fn times_along(&self, base: &Grade, direction: &Grade) -> Result<(Vec<u32>, Axis)> {
        let (times_on_axes, line) = cross_axes(&self.order, base, direction)?;
        let time_at = |point: &[u32]| point.iter().zip(&times_on_axes).map(|(place, times)| times[place.index()]).max();
        let time = |cell: usize| self.births.of(cell).filter_map(time_at).min().unwrap_or(NONE);
        Ok(((0..self.len()).map(time).collect(), line))
    }
}

/// For each value on each axis, the place of the `t` from which the line has passed it; and the axis of those.
/// Where the line keeps to one value, that place is 0 or `NONE`.
fn cross_axes(order: &Order, base: &Grade, direction: &Grade) -> Result<(Vec<Vec<u32>>, Axis)> {
    let axes = order.axes("a line")?;
    if let Some(misfit) = [base, direction].into_iter().find(|grade| grade.values().len() != axes.len()) {
        return Err(order.misfit(misfit));
    }
    let slopes: Vec<Rational> = direction.values().iter().map(Value::to_rational).collect();
    let goes_against =
        |(axis, slope): (&Axis, &Rational)| !slope.is_zero() && axis.is_reversed != (*slope < Rational::zero());
    if slopes.iter().all(Rational::is_zero) || axes.iter().zip(&slopes).any(goes_against) {
        return Err(Error::invalid(format!("the direction {direction} must go with the parameters, and not be zero")));
    }
    let mut crossings = Vec::new();
    for ((axis, start), slope) in axes.iter().zip(base.values()).zip(&slopes) {
        if let Some(inverse) = slope.inverse() {
            let crossing = |value: &Value| Value::from((value.to_rational() - start.to_rational()) * inverse.clone());
            crossings.extend(axis.values.iter().inspect(|_| crate::budget::step(64)).map(crossing));
        }
    }
    let (line, places) = Axis::new(crossings, false);
    let mut places = places.into_iter();
    let times_on = |((axis, start), slope): ((&Axis, &Value), &Rational)| match slope.is_zero() {
        true => u32::range(0..axis.values.len())
            .map(|place| if Some(place) <= axis.floor(start) { 0 } else { NONE })
            .collect(),
        false => places.by_ref().take(axis.values.len()).collect(),
    };
    Ok((axes.iter().zip(base.values()).zip(&slopes).map(times_on).collect(), line))
}

impl<F: Field> Module<F> {
    /// The barcode along a line, as for [a complex](GradedComplex::barcode_along). Its degree and its
    /// cycles are those of the homology that this module is.
    pub fn barcode_along(&self, base: impl ToGrade, direction: impl ToGrade) -> Result<Barcode<F>> {
        let presentation = self.presentation();
        let (times, line) = presentation.times_along(&base.grade()?, &direction.grade()?)?;
        Ok(self.barcode_of(&presentation, &times, &line))
    }

    /// The barcode, in one parameter.
    pub fn barcode(&self) -> Result<Barcode<F>> {
        let presentation = self.presentation();
        let (times, axis) = presentation.times()?;
        Ok(self.barcode_of(&presentation, &times, axis))
    }

    fn barcode_of(&self, presentation: &GradedComplex<F>, times: &[u32], axis: &Axis) -> Barcode<F> {
        let mut barcode = Barcode::new(presentation, times, axis, |pair| pair.degree == 0);
        barcode.bars.iter_mut().for_each(|bar| bar.degree = self.cycles.degree);
        barcode.generators = Some(self.cycles.clone());
        barcode
    }
}
