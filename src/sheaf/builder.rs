//! Checked construction of sheaves.

use std::collections::BTreeMap;
use std::fmt;
use std::marker::PhantomData;
use std::ops::Range;

use generic_array::ArrayLength;

use super::Sheaf;
use crate::error::check_shape;
use crate::field::sharing::{apply, convertible, shared};
use crate::linalg::{Id, NONE};
use crate::poset::ElementId;
use crate::{Element, ElementName, Error, Field, FixedMatrix, Matrix, Poset, Result, budget, limits};

/// Collects stalks and restrictions in any order; [`build`](Self::build) reports the first fault.
///
/// A stalk that is not given is zero. Each cover between non-zero stalks needs a restriction.
/// One given for a longer relation is checked against the covers.
///
/// With [`fixed_stalk`](Self::fixed_stalk), the compiler checks the shapes:
///
/// ```
/// use posheaf::{Poset, Rational, Sheaf, typenum::{U1, U2}};
/// let mut builder = Sheaf::<Rational>::builder(&Poset::from_relations([("a", "b")])?);
/// let (a, b) = (builder.fixed_stalk::<U2>("a"), builder.fixed_stalk::<U1>("b"));
/// let sheaf = builder.fixed_restriction(&a, &b, [[1, 0]].into()).build()?;
/// assert_eq!(sheaf.dimension("a")?, 2);
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
#[apply(convertible)]
pub struct SheafBuilder<F: Field> {
    poset: Poset,
    dimensions: Vec<usize>,
    has_stalk: Vec<bool>,
    /// The rows of all the restrictions, as they were given.
    rows: Matrix<F>,
    given: Vec<Given>,
    /// For each cover, the place of its restriction in `given`, or `NONE`.
    of_covers: Vec<u32>,
    of_longer_relations: BTreeMap<(ElementId, ElementId), u32>,
    fault: Option<Error>,
}

/// A restriction, whose rows start where those of the one before end.
#[derive(Clone)]
struct Given {
    end: u32,
    columns: u32,
}

impl<F: Field> fmt::Debug for SheafBuilder<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("SheafBuilder");
        fields.field("poset", &self.poset).field("dimensions", &self.dimensions).field("fault", &self.fault);
        fields.finish_non_exhaustive()
    }
}

/// A stalk whose dimension `N` is a type. See [`SheafBuilder`].
#[derive(Clone)]
pub struct Stalk<N>(Result<Element>, PhantomData<N>);

impl<N: ArrayLength> fmt::Debug for Stalk<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Stalk").field(&self.0).field(&N::USIZE).finish()
    }
}

impl<F: Field> SheafBuilder<F> {
    /// Gives the dimension of a stalk.
    pub fn stalk(&mut self, element: impl ElementName, dimension: usize) -> &mut Self {
        self.set_stalk(self.poset.id(element), dimension)
    }

    pub(crate) fn set_stalk(&mut self, element: Result<ElementId>, dimension: usize) -> &mut Self {
        self.attempt(|this| {
            let x = element?;
            if std::mem::replace(&mut this.has_stalk[x.index()], true) {
                return Err(Error::Repeated { what: format!("the stalk at `{}`", this.poset.name(x)) });
            }
            this.dimensions[x.index()] = dimension;
            Ok(())
        })
    }

    /// Gives a restriction, with a row for each dimension of the stalk at `upper`.
    pub fn restriction(
        &mut self,
        lower: impl ElementName,
        upper: impl ElementName,
        matrix: impl Into<Matrix<F>>,
    ) -> &mut Self {
        let matrix = matrix.into();
        self.set_rows(self.poset.id(lower), self.poset.id(upper), &matrix, 0..matrix.rows(), matrix.columns())
    }

    /// The restriction is some `rows` of `matrix`, with this many `columns`.
    pub(crate) fn set_rows(
        &mut self,
        lower: Result<ElementId>,
        upper: Result<ElementId>,
        matrix: &Matrix<F>,
        rows: Range<usize>,
        columns: usize,
    ) -> &mut Self {
        self.attempt(|this| {
            let next = u32::at(this.given.len());
            claim(&this.poset, &mut this.of_covers, &mut this.of_longer_relations, (lower?, upper?), next)?;
            let end = this.rows.rows() + rows.len();
            limits::check("the number of rows in all the restrictions of a sheaf", end, limits::ENTRIES)?;
            rows.for_each(|i| this.rows.push_row(matrix.row(i).cloned()));
            budget::push(&mut this.given, Given { end: u32::at(end), columns: u32::at(columns) });
            Ok(())
        })
    }

    /// Where the rows of a given restriction lie, and its number of columns.
    fn rows_of(&self, place: u32) -> (Range<usize>, usize) {
        let start = place.checked_sub(1).map_or(0, |before| self.given[before.index()].end);
        let Given { end, columns } = self.given[place.index()];
        (start.index()..end.index(), columns.index())
    }

    /// Gives a stalk of dimension `N`, and returns its handle.
    pub fn fixed_stalk<N: ArrayLength>(&mut self, element: impl ElementName) -> Stalk<N> {
        self.stalk(&element, N::USIZE);
        Stalk(self.poset.element(element), PhantomData)
    }

    /// Gives a restriction whose shape fits the two stalks by its type.
    pub fn fixed_restriction<C: ArrayLength, R: ArrayLength>(
        &mut self,
        lower: &Stalk<C>,
        upper: &Stalk<R>,
        matrix: FixedMatrix<F, R, C>,
    ) -> &mut Self {
        match (&lower.0, &upper.0) {
            (Ok(lower), Ok(upper)) => self.restriction(lower, upper, matrix),
            (Err(error), _) | (_, Err(error)) => self.attempt(|_| Err(error.clone())),
        }
    }

    fn attempt(&mut self, step: impl FnOnce(&mut Self) -> Result<()>) -> &mut Self {
        if self.fault.is_none() {
            self.fault = step(self).err();
        }
        self
    }

    /// The sheaf, if the shapes are right and the restrictions commute.
    #[apply(shared)]
    pub fn build(&self) -> Result<Sheaf<F>> {
        self.fault.clone().map_or(Ok(()), Err)?;
        let poset = &self.poset;
        let on_covers = poset.up().pairs().zip(self.of_covers.iter().copied());
        let longer = self.of_longer_relations.iter().map(|(&ends, &place)| (ends, place));
        for ((x, y), place) in on_covers.chain(longer.clone()).filter(|&(_, place)| place != NONE) {
            let (rows, columns) = self.rows_of(place);
            let shape = (self.dimensions[y.index()], self.dimensions[x.index()]);
            check_shape(|| describe(poset, x, y), shape, (rows.len(), columns))?;
        }
        let sheaf = Sheaf::checked(poset, self.dimensions.clone(), |x, y, matrix| {
            let place = poset.cover_index(x, y).and_then(|cover| self.of_covers[cover].present());
            let (rows, _) = self.rows_of(place.ok_or_else(|| Error::Missing { what: describe(poset, x, y) })?);
            rows.for_each(|i| matrix.push_row(self.rows.row(i).cloned()));
            Ok(())
        })?;
        for ((x, y), place) in longer {
            let (rows, columns) = self.rows_of(place);
            if sheaf.between(x, y) != self.rows.block(rows, 0..columns) {
                return Err(Error::NotCommutative { lower: poset.name(x), upper: poset.name(y) });
            }
        }
        Ok(sheaf)
    }
}

/// Notes that the restriction along `x ≤ y` is the one given at `place`.
fn claim(
    poset: &Poset,
    of_covers: &mut [u32],
    of_longer_relations: &mut BTreeMap<(ElementId, ElementId), u32>,
    (x, y): (ElementId, ElementId),
    place: u32,
) -> Result<()> {
    let noted = match poset.cover_index(x, y) {
        Some(cover) => &mut of_covers[cover],
        None => {
            poset.check_leq(x, y).map_err(|error| error.within(describe(poset, x, y)))?;
            of_longer_relations.entry((x, y)).or_insert(NONE)
        }
    };
    if std::mem::replace(noted, place) != NONE {
        return Err(Error::Repeated { what: describe(poset, x, y) });
    }
    Ok(())
}

fn describe(poset: &Poset, x: ElementId, y: ElementId) -> String {
    format!("the restriction from `{}` to `{}`", poset.name(x), poset.name(y))
}

impl<F: Field> Sheaf<F> {
    /// Starts a sheaf on this poset.
    pub fn builder(poset: &Poset) -> SheafBuilder<F> {
        SheafBuilder {
            poset: poset.clone(),
            dimensions: budget::filled(0, poset.len()),
            has_stalk: budget::filled(false, poset.len()),
            rows: Matrix::default(),
            given: Vec::new(),
            of_covers: budget::filled(NONE, poset.up().items().len()),
            of_longer_relations: BTreeMap::new(),
            fault: None,
        }
    }

    /// The sheaf with these `(element, dimension)` stalks and `(lower, upper, matrix)` restrictions. It
    /// is checked as by the [builder](Self::builder), which also takes arrays of different shapes.
    ///
    /// ```
    /// use posheaf::prelude::*;
    /// let edge = Poset::from_relations([("a", "b")])?;
    /// let sheaf = Sheaf::<Gf3>::new(&edge, [("a", 2), ("b", 1)], [("a", "b", [[1, -1]])])?;
    /// assert_eq!(sheaf.resolve().hypercohomology(), [(0, 2)].into());
    /// # Ok::<(), Error>(())
    /// ```
    pub fn new(
        poset: &Poset,
        stalks: impl IntoIterator<Item = (impl ElementName, usize)>,
        restrictions: impl IntoIterator<Item = (impl ElementName, impl ElementName, impl Into<Matrix<F>>)>,
    ) -> Result<Self> {
        let mut builder = Self::builder(poset);
        for (element, dimension) in stalks {
            builder.stalk(element, dimension);
        }
        for (lower, upper, matrix) in restrictions {
            builder.restriction(lower, upper, matrix);
        }
        builder.build()
    }

    /// The sheaf with these stalk dimensions, and `restriction(x, y)` on each cover `x < y` between
    /// non-zero stalks. It is checked as by the builder.
    pub fn from_fn(
        poset: &Poset,
        mut dimension: impl FnMut(&Element) -> usize,
        mut restriction: impl FnMut(&Element, &Element) -> Matrix<F>,
    ) -> Result<Self> {
        let dimensions = poset.elements().map(|x| dimension(&x)).collect();
        Self::checked(poset, dimensions, |x, y, rows| {
            *rows = restriction(&poset.at(x), &poset.at(y));
            Ok(())
        })
    }

    fn checked(
        poset: &Poset,
        dimensions: Vec<usize>,
        mut restriction: impl FnMut(ElementId, ElementId, &mut Matrix<F>) -> Result<()>,
    ) -> Result<Self> {
        if let Some(x) = dimensions.iter().position(|&dimension| dimension > limits::STALK_DIMENSION) {
            limits::check(
                &format!("the dimension of the stalk at `{}`", poset.name(ElementId::at(x))),
                dimensions[x],
                limits::STALK_DIMENSION,
            )?;
        }
        limits::check("the total dimension of a sheaf", dimensions.iter().sum(), limits::GENERATORS)?;
        let rows = poset.up().items().iter().map(|&y| dimensions[y.index()]).sum();
        limits::check("the number of rows in all the restrictions of a sheaf", rows, limits::ENTRIES)?;
        let mut fault = None;
        let sheaf = Self::assemble_unchecked(poset, dimensions.iter().copied(), |x, y, rows| {
            let shape = (dimensions[y.index()], dimensions[x.index()]);
            let written = restriction(x, y, rows);
            if let Err(error) = written.and_then(|()| check_shape(|| describe(poset, x, y), shape, rows.shape())) {
                fault.get_or_insert(error);
                *rows = Matrix::zero(shape.0, shape.1);
            }
        });
        fault.map_or_else(|| sheaf.check_commutes(), Err).map(|()| sheaf)
    }
}
