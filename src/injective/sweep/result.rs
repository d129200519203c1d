//! A resolution with its maps. They are read off a finished sweep, unless a shortcut has replaced that.

use std::sync::Arc;

use super::cone::{Cell, Cone};
use super::floor::Floor;
use super::input::Input;
use super::layers::sweep;
use super::lift::solve;
use crate::injective::direct::{self, Direct};
use crate::injective::{ChangeOfBasis, Generator, Grading, Split};
use crate::linalg::{Id, Lists, NONE, RowSum, indices, positions};
use crate::poset::ElementId;
use crate::{Field, InjectiveComplex, Matrix, MonotoneMap, Result, budget, limits};

/// The minimal injective resolution of an input, with what lets maps be lifted to it.
pub(crate) struct Resolved<F: Field> {
    pub(crate) complex: InjectiveComplex<F>,
    origin: Origin<F>,
}

enum Origin<F: Field> {
    Swept(Swept<F>),
    Direct(Direct<F>),
    /// The input was the resolution itself.
    Itself,
    /// The input was the sum of the resolution, on these generators of a new basis, and of a complex
    /// that every map to be lifted kills.
    Summand(Arc<ChangeOfBasis<F>>, Vec<Generator>),
}

/// The resolution in a finished cone, and for each of its generators the place in which it was made.
#[inline(never)]
pub(super) fn assemble<F: Field>(cone: &Cone<F>) -> Result<(InjectiveComplex<F>, Vec<Generator>)> {
    let _stage = budget::Stage::start("assembling the resolution", 0);
    let (in_the_cone, order) = Grading::sort::<Generator>(&cone.degrees[cone.generators()]);
    // The shift lowers each degree by one, from that in the cone to that in `I`.
    let grading = in_the_cone.shift(1);
    grading.check()?;
    let labels: Arc<[ElementId]> = order.iter().map(|made| cone.labels[made.index()]).collect();

    // The entries of a row have one degree, so sorting by degree keeps their order.
    let moved: Option<Vec<u32>> = (!order.is_sorted()).then(|| positions(&order, order.len()));
    let place = |cell: Cell| {
        let made = cell.index() - cone.first_generator.index();
        moved.as_ref().map_or(u32::at(made), |places| places[made])
    };
    let mut d = Matrix::zero(0, order.len());
    d.reserve(order.len(), cone.d.pattern().span(cone.generators()).len());
    for &made in &order {
        let row = cone.generator_part(cone.cell_of(made)).cloned();
        d.push_row(row.map(|(cell, value)| (place(cell), value)));
    }
    Ok((InjectiveComplex::trusted(cone.poset(), labels, grading, d.into_scaled(&-cone.sign.clone())), order))
}

struct Swept<F: Field> {
    cone: Cone<F>,
    /// The cell of each generator of the result.
    cells: Vec<Cell>,
}

/// A lift `φ` of a chain map `f`, and an `h` with `f − φ∘ε = d∘h + h∘d`.
pub(crate) struct Lifted<F> {
    pub(crate) map: Matrix<F>,
    pub(crate) homotopy: Matrix<F>,
}

impl<F: Field> Resolved<F> {
    /// A minimal complex as its own resolution. A sweep would give it back in another basis.
    pub(crate) fn itself(minimal: &InjectiveComplex<F>) -> Self {
        Resolved { complex: minimal.clone(), origin: Origin::Itself }
    }

    /// Some of the blocks of a split, if every map that will be lifted is zero on the others.
    pub(crate) fn summand(split: Split<F>, generators: Vec<Generator>) -> Self {
        Resolved { complex: split.complex.part(&generators), origin: Origin::Summand(split.change, generators) }
    }

    pub(in crate::injective) fn direct(minimal: InjectiveComplex<F>, maps: Direct<F>) -> Self {
        Resolved { complex: minimal, origin: Origin::Direct(maps) }
    }

    /// For `f^*` of a complex of injectives. A sweep has the limit of [`Self::checked`].
    pub(crate) fn pullback(complex: &InjectiveComplex<F>, f: MonotoneMap) -> Result<Self> {
        match direct::pullback(complex, &f)? {
            Some(resolved) => Ok(resolved),
            None => Self::checked(Input::pullback(complex, f)),
        }
    }

    /// For `f^*` of the same labeled matrices, read as maps between projectives. A sweep is
    /// refused past `limit` stored entries.
    pub(crate) fn projectives(complex: &InjectiveComplex<F>, f: MonotoneMap, limit: usize) -> Result<Self> {
        match direct::projectives(complex, &f)? {
            Some(resolved) => Ok(resolved),
            None => Self::from_cone(sweep(Input::projectives(complex, f), limit)?),
        }
    }

    /// For the part of a complex of injectives from a floor on.
    pub(crate) fn upper_part(complex: &InjectiveComplex<F>, floor: &Floor) -> Result<Self> {
        match direct::upper_part(complex, floor)? {
            Some(resolved) => Ok(resolved),
            None => Self::new(Input::injectives(complex).at_least(floor)),
        }
    }

    /// Bounded only by the budget, and by what can be numbered.
    pub(crate) fn new(input: Input<F>) -> Result<Self> {
        Self::from_cone(sweep(input, usize::MAX)?)
    }

    /// Refused past [`limits::ENTRIES`] stored entries.
    pub(crate) fn checked(input: Input<F>) -> Result<Self> {
        Self::from_cone(sweep(input, limits::ENTRIES)?)
    }

    #[inline(never)]
    fn from_cone(cone: Cone<F>) -> Result<Self> {
        let (complex, order) = assemble(&cone)?;
        let cells = order.into_iter().map(|made| cone.cell_of(made)).collect();
        Ok(Resolved { complex, origin: Origin::Swept(Swept { cone, cells }) })
    }

    /// `ε`: for each generator, a covector on the input at its label.
    #[inline(never)]
    pub(crate) fn augmentation(&self) -> Matrix<F> {
        let Swept { cone, cells } = match &self.origin {
            Origin::Swept(swept) => swept,
            Origin::Direct(maps) => return maps.augmentation(&self.complex),
            Origin::Itself => return Matrix::identity(self.complex.len()),
            Origin::Summand(change, generators) => return change.projection(generators),
        };
        let mut rows = Matrix::zero(0, cone.first_generator.index());
        for &cell in cells {
            rows.push_row(cone.input_part(cell).cloned());
        }
        rows
    }

    /// A chain map `φ` from the resolution to `target`, with `φ∘ε` homotopic to `map`.
    ///
    /// `map` is a chain map from the input: for each generator of `target`, a covector at its label.
    /// After a truncation, no generator of `target` may lie below its floor.
    pub(crate) fn lift_matrix(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Matrix<F> {
        match &self.origin {
            Origin::Swept(Swept { cone, cells }) => columns(&solve(cone, map, target), cells),
            Origin::Direct(maps) => maps.lift_matrix(target, map),
            Origin::Itself => map.clone(),
            Origin::Summand(change, generators) => map.times(&change.inclusion(generators)),
        }
    }

    /// The chain map between the two resolutions that one between the two inputs becomes.
    pub(crate) fn matrix_to(&self, target: &Self, map: &Matrix<F>) -> Matrix<F> {
        if let (Origin::Direct(from), Origin::Direct(to)) = (&self.origin, &target.origin)
            && let Some(matrix) = from.map_to(to, map)
        {
            return matrix;
        }
        self.lift_matrix(&target.complex, &target.augmentation().times(map))
    }

    /// A chain map from the resolution to the input that `ε` undoes, where a formula gives one.
    pub(in crate::injective) fn inclusion(&self) -> Option<Matrix<F>> {
        if let Origin::Direct(maps) = &self.origin { maps.inclusion() } else { None }
    }

    /// [`Self::lift_matrix`], with the homotopy.
    pub(crate) fn lift_with_homotopy(&self, target: &InjectiveComplex<F>, map: &Matrix<F>) -> Lifted<F> {
        match &self.origin {
            Origin::Swept(Swept { cone, cells }) => {
                let both = solve(cone, map, target);
                let homotopy = both.block(0..both.rows(), 0..cone.first_generator.index()).into_scaled(&cone.sign);
                Lifted { map: columns(&both, cells), homotopy }
            }
            Origin::Direct(maps) => maps.lift_with_homotopy(target, map),
            Origin::Itself | Origin::Summand(..) => {
                Lifted { map: self.lift_matrix(target, map), homotopy: Matrix::zero(map.rows(), map.columns()) }
            }
        }
    }

    /// `ε` on the stalks of one term, for an input that is a complex of sheaves.
    ///
    /// `basis` has the generators of that term's degree at each element. So one of its *items* is an
    /// element with a generator above it, and gets a row: that generator's covector at that element.
    /// It is carried down from the first cover that has the generator.
    pub(in crate::injective) fn augmentation_on_stalks(
        &self,
        term: usize,
        basis: &Lists<ElementId, Generator>,
    ) -> Matrix<F> {
        let Origin::Swept(Swept { cone, cells }) = &self.origin else { unreachable!("a complex of sheaves is swept") };
        let terms = cone.stalks.terms().expect("the input was a complex of sheaves");
        let poset = cone.poset();
        let mut covectors = Matrix::zero(0, cone.first_generator.index());
        // For each item of `basis`, where its covector lies in `covectors`.
        let mut row_of_item = budget::filled(NONE, basis.items().len());
        let mut sum = RowSum::default();
        for x in poset.ids().rev() {
            let item_here = |generator| basis.range(x).start + basis[x].partition_point(|&other| other < generator);
            for &cover in &poset.up()[x] {
                for (item_above, &generator) in basis.range(cover).zip(&basis[cover]) {
                    let item = item_here(generator);
                    if row_of_item[item] == NONE {
                        terms.carry(x, cover, covectors.row_of(row_of_item[item_above]).cast(), &mut sum);
                        row_of_item[item] = u32::at(covectors.rows());
                        sum.finish(&mut covectors);
                    }
                }
            }
            // What no cover has is labeled `x`.
            for (item, generator) in basis.range(x).zip(&basis[x]) {
                if row_of_item[item] == NONE {
                    row_of_item[item] = u32::at(covectors.rows());
                    covectors.push_row(cone.input_part(cells[generator.index()]).cloned());
                }
            }
        }
        let term = &terms.0[term];
        covectors.rearrange(&row_of_item, term.sheaf.len(), |cell| cell - term.first.raw())
    }
}

/// The part of a map from the cone that starts at these cells.
fn columns<F: Field>(map: &Matrix<F>, cells: &[Cell]) -> Matrix<F> {
    map.select(&indices::<Generator>(0..map.rows()), cells)
}
