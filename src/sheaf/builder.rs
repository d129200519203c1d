//! Checked construction of sheaves.

use std::collections::BTreeMap;
use std::fmt;
use std::marker::PhantomData;

use generic_array::ArrayLength;

use super::Sheaf;
use crate::error::check_shape;
use crate::linalg::Id;
use crate::poset::ElementId;
use crate::{Element, ElementName, Error, Field, FixedMatrix, Matrix, Poset, Result, limits};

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
#[derive(Clone, Debug)]
pub struct SheafBuilder<F: Field> {
    poset: Poset,
    dimensions: BTreeMap<ElementId, usize>,
    restrictions: BTreeMap<(ElementId, ElementId), Matrix<F>>,
    fault: Option<Error>,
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

    #[inline(never)]
    pub(crate) fn set_stalk(&mut self, element: Result<ElementId>, dimension: usize) -> &mut Self {
        self.attempt(|this| {
            let x = element?;
            match this.dimensions.insert(x, dimension) {
                Some(_) => Err(Error::Repeated { what: format!("the stalk at `{}`", this.poset.name(x)) }),
                None => Ok(()),
            }
        })
    }

    /// Gives a restriction, with a row for each dimension of the stalk at `upper`.
    pub fn restriction(
        &mut self,
        lower: impl ElementName,
        upper: impl ElementName,
        matrix: impl Into<Matrix<F>>,
    ) -> &mut Self {
        self.set_restriction(self.poset.id(lower), self.poset.id(upper), matrix.into())
    }

    #[inline(never)]
    pub(crate) fn set_restriction(
        &mut self,
        lower: Result<ElementId>,
        upper: Result<ElementId>,
        matrix: Matrix<F>,
    ) -> &mut Self {
        self.attempt(|this| {
            let (x, y) = (lower?, upper?);
            this.poset.check_leq(x, y).map_err(|error| error.within(describe(&this.poset, x, y)))?;
            match this.restrictions.insert((x, y), matrix) {
                Some(_) => Err(Error::Repeated { what: describe(&this.poset, x, y) }),
                None => Ok(()),
            }
        })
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
    #[inline(never)]
    pub fn build(&self) -> Result<Sheaf<F>> {
        self.fault.clone().map_or(Ok(()), Err)?;
        let poset = &self.poset;
        let dimension = |x: ElementId| self.dimensions.get(&x).copied().unwrap_or(0);
        for (&(x, y), matrix) in &self.restrictions {
            check_shape(|| describe(poset, x, y), (dimension(y), dimension(x)), matrix.shape())?;
        }
        let given = |x, y| {
            self.restrictions.get(&(x, y)).cloned().ok_or_else(|| Error::Missing { what: describe(poset, x, y) })
        };
        let sheaf = Sheaf::checked(poset, poset.ids().map(dimension).collect(), given)?;
        let mut longer = self.restrictions.iter().filter(|((x, y), _)| poset.cover_index(*x, *y).is_none());
        match longer.find(|((x, y), matrix)| sheaf.between(*x, *y) != **matrix) {
            Some((&(x, y), _)) => Err(Error::NotCommutative { lower: poset.name(x), upper: poset.name(y) }),
            None => Ok(sheaf),
        }
    }
}

fn describe(poset: &Poset, x: ElementId, y: ElementId) -> String {
    format!("the restriction from `{}` to `{}`", poset.name(x), poset.name(y))
}

impl<F: Field> Sheaf<F> {
    /// Starts a sheaf on this poset.
    pub fn builder(poset: &Poset) -> SheafBuilder<F> {
        SheafBuilder { poset: poset.clone(), dimensions: BTreeMap::new(), restrictions: BTreeMap::new(), fault: None }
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
        Self::checked(poset, dimensions, |x, y| Ok(restriction(&poset.at(x), &poset.at(y))))
    }

    fn checked(
        poset: &Poset,
        dimensions: Vec<usize>,
        mut restriction: impl FnMut(ElementId, ElementId) -> Result<Matrix<F>>,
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
            let fitting =
                |matrix: Matrix<F>| check_shape(|| describe(poset, x, y), shape, matrix.shape()).map(|()| matrix);
            *rows = restriction(x, y).and_then(fitting).unwrap_or_else(|error| {
                fault.get_or_insert(error);
                Matrix::zero(shape.0, shape.1)
            });
        });
        fault.map_or_else(|| sheaf.check_commutes(), Err).map(|()| sheaf)
    }
}
