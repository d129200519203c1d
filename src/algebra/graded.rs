//! The algebra of the morphisms from an object to its shifts.

use std::fmt;
use std::sync::Arc;

use super::table::Table;
use crate::error::check_shape;
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::Grading;
use crate::linalg::Id;
use crate::poset::untagged_traits;
use crate::{
    Degree, Derived, Error, Field, GradedDimension, Hom, Matrix, Morphism, Result, Untagged, budget, ext,
    hom_dimensions, limits,
};

/// The graded algebra `⊕ Hom(A, A[n])`, or its part `End A` of degree 0. Cloning is cheap.
///
/// The product is composition: `x · y = x[deg y] ∘ y`. The basis is that of [`ext`] in each degree, by
/// ascending degree, and an element is the list of its coordinates.
#[apply(convertible)]
pub struct Algebra<F: Field, T = Untagged> {
    pub(super) object: Derived<F, T>,
    /// Whether it has all the degrees.
    pub(super) is_graded: bool,
    pub(super) spaces: Arc<[(Degree, Hom<F, T>)]>,
    pub(super) grading: Grading,
    pub(super) table: Arc<Table<F>>,
}

impl<F: Field, T> Derived<F, T> {
    /// `Ext*(A, A)`. For the constant sheaf it is the cohomology ring.
    pub fn ext_algebra(&self) -> Result<Algebra<F, T>> {
        let dimensions = hom_dimensions(self, self)?;
        limits::check("the dimension of the algebra", dimensions.total(), limits::ALGEBRA_DIMENSION)?;
        Algebra::new(self, &dimensions.iter().map(|(degree, _)| degree).collect::<Vec<_>>(), true)
    }

    /// `End A`.
    pub fn endomorphism_algebra(&self) -> Result<Algebra<F, T>> {
        Algebra::new(self, &[0], false)
    }

    /// The `n` for which `other` is this object shifted by `[n]`, entry for entry.
    pub(super) fn shift_to(&self, other: &Self) -> Option<Degree> {
        let lowest = |object: &Self| object.grading().extremes().next().unwrap_or(0);
        let n = lowest(self) - lowest(other);
        self.shifted(n).is_ok_and(|shifted| shifted == *other).then_some(n)
    }
}

impl<F: Field, T> Algebra<F, T> {
    #[apply(shared)]
    fn new(object: &Derived<F, T>, degrees: &[Degree], is_graded: bool) -> Result<Self> {
        let spaces = degrees.iter().map(|&n| Ok((n, ext(object, object, n)?))).collect::<Result<Vec<_>>>()?;
        let grading = Grading::new(spaces.iter().map(|(degree, space)| (*degree, space.dimension())));
        let n = grading.len();
        limits::check("the dimension of the algebra", n, limits::ALGEBRA_DIMENSION)?;
        let mut entries = Vec::new();
        for &(left_degree, ref left) in &spaces {
            for &(right_degree, ref right) in &spaces {
                let Some(space) = in_degree(&spaces, left_degree + right_degree) else { continue };
                let products = right.composition_in(&left.shifted(right_degree)?, space)?;
                let [left_start, right_start, start] =
                    [left_degree, right_degree, left_degree + right_degree].map(|degree| grading.range(degree).start);
                budget::reserve(&mut entries, products.len());
                for (k, pair, value) in products.entries() {
                    let (i, j) = (left_start + pair % left.dimension(), right_start + pair / left.dimension());
                    entries.push((u32::at(i * n + j), u32::at(start + k), value.clone()));
                }
            }
        }
        let mut unit = Matrix::zero(0, n);
        unit.push_dense(coordinates(&spaces, &grading, 0, &Morphism::identity(object))?);
        let table = Table { constants: Matrix::from_triples(n * n, n, entries), unit };
        Ok(Algebra { object: object.clone(), is_graded, spaces: spaces.into(), grading, table: Arc::new(table) })
    }

    /// `A`.
    pub fn object(&self) -> &Derived<F, T> {
        &self.object
    }

    /// The dimension.
    pub fn dimension(&self) -> usize {
        self.grading.len()
    }

    /// The dimension in each degree.
    pub fn dimensions(&self) -> GradedDimension {
        self.grading.dimensions()
    }

    /// The basis: each a degree `n` and a morphism `A → A[n]`.
    pub fn basis(&self) -> Vec<(Degree, Morphism<F, T>)> {
        self.spaces.iter().flat_map(|(degree, space)| space.iter().map(|f| (*degree, f.clone()))).collect()
    }

    /// The structure constants. With `n` the dimension, row `i·n + j` has the coordinates of `b_i · b_j`.
    pub fn structure_constants(&self) -> &Matrix<F> {
        &self.table.constants
    }

    /// The identity.
    pub fn unit(&self) -> Vec<F> {
        self.table.unit.to_rows().swap_remove(0)
    }

    /// `x · y`.
    pub fn product(&self, x: &[F], y: &[F]) -> Result<Vec<F>> {
        Ok(self.table.products(&self.row(x)?, &self.row(y)?).to_rows().swap_remove(0))
    }

    /// The coordinates of a morphism `A → A[n]`.
    pub fn coordinates(&self, morphism: &Morphism<F, T>) -> Result<Vec<F>> {
        let degree = self.object.shift_to(morphism.target()).filter(|&n| n == 0 || self.is_graded);
        match degree.filter(|_| *morphism.source() == self.object) {
            Some(n) => coordinates(&self.spaces, &self.grading, n, morphism),
            None => Err(Error::Mismatch { cause: "the morphism must be an element of this algebra" }),
        }
    }

    /// The part of an element in one degree `n`, as a morphism `A → A[n]`.
    pub fn morphism(&self, element: &[F], n: Degree) -> Result<Morphism<F, T>> {
        self.row(element)?;
        match in_degree(&self.spaces, n) {
            Some(space) => space.morphism(&element[self.grading.range(n)]),
            None => Morphism::zero(&self.object, &self.object.shifted(n)?),
        }
    }

    pub(super) fn row(&self, element: &[F]) -> Result<Matrix<F>> {
        check_shape(|| "the coordinates in the algebra".into(), (self.dimension(), 1), (element.len(), 1))?;
        let mut row = Matrix::zero(0, element.len());
        row.push_dense(element.iter().cloned());
        Ok(row)
    }

    /// Rows that are homogeneous and not zero, as morphisms with their degrees.
    pub(super) fn morphisms(&self, rows: &Matrix<F>) -> Result<Vec<(Degree, Morphism<F, T>)>> {
        let mut morphisms = Vec::new();
        for i in 0..rows.rows() {
            let degree = self.grading.degree(rows.row(i).columns[0].index());
            let coordinates = rows.block(i..i + 1, self.grading.range(degree)).to_rows();
            morphisms.push((
                degree,
                in_degree(&self.spaces, degree).expect("the degree has coordinates").morphism(&coordinates[0])?,
            ));
        }
        Ok(morphisms)
    }
}

fn in_degree<F: Field, T>(spaces: &[(Degree, Hom<F, T>)], degree: Degree) -> Option<&Hom<F, T>> {
    let place = spaces.binary_search_by_key(&degree, |(degree, _)| *degree).ok()?;
    Some(&spaces[place].1)
}

fn coordinates<F: Field, T>(
    spaces: &[(Degree, Hom<F, T>)],
    grading: &Grading,
    degree: Degree,
    morphism: &Morphism<F, T>,
) -> Result<Vec<F>> {
    let mut all = vec![F::zero(); grading.len()];
    if let Some(space) = in_degree(spaces, degree) {
        all[grading.range(degree)].clone_from_slice(&space.coordinates(morphism)?);
    }
    Ok(all)
}

impl<F: Field, T> fmt::Display for Algebra<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_graded {
            write!(f, "Ext algebra over {} of the dimensions {}", F::name(), self.dimensions())
        } else {
            write!(f, "endomorphism algebra over {} of dimension {}", F::name(), self.dimension())
        }
    }
}

untagged_traits!([F: Field, T] Algebra<F, T> { object, is_graded, spaces, grading, table });
