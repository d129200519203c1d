//! Persistence modules, by their minimal free resolutions.

use std::fmt;
use std::sync::Arc;

use super::order::Order;
use super::syzygies::resolve;
use super::{Chain, Grade, GradedComplex, Names, ToGrade};
use crate::field::sharing::{Convert, Loan, apply, convertible};
use crate::linalg::{Among, GradedRows, Id, Points};
use crate::memo::Memo;
use crate::{Degree, Field, Matrix, Result};

/// A finitely presented persistence module, held as its minimal free resolution. Cloning is cheap.
///
/// Term 0 of that has the *generators*, and term 1 the *relations*. Each term is in the lexicographic
/// order of its grades, where a reversed parameter descends.
///
/// ```
/// use posheaf::prelude::*;
/// // The field on the square from (0, 0) up to, but not including, (2, 2).
/// let square = Module::<Rational>::from_presentation([[0, 0]], [[2, 0], [0, 2], [3, 3]], [[1, 1, 1]])?;
/// assert_eq!(square.betti(), [1, 2, 1]);
/// assert_eq!(square.grades(2)[0].to_string(), "(2, 2)");
/// assert_eq!((square.rank([0, 0], [1.5, 1.5])?, square.rank([0, 0], [2, 1])?), (1, 0));
/// assert!(square.is_interval());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
#[apply(convertible)]
pub struct Module<F: Field> {
    pub(super) order: Order,
    /// There are at least two, and no later one is empty. The rows of the first have no columns.
    pub(super) terms: Arc<Vec<GradedRows<F>>>,
    pub(super) cycles: Arc<Cycles<F>>,
}

/// A cycle for each generator, found when they are first asked for.
pub(super) struct Cycles<F> {
    pub(super) degree: Degree,
    pub(super) names: Names,
    find: Arc<dyn Fn() -> Matrix<F> + Send + Sync>,
    found: Memo<Matrix<F>>,
}

impl<F: Field> Cycles<F> {
    pub(super) fn new(degree: Degree, names: Names, find: impl Fn() -> Matrix<F> + Send + Sync + 'static) -> Arc<Self> {
        Arc::new(Cycles { degree, names, find: Arc::new(find), found: Memo::new() })
    }

    /// Over the cells of their degree.
    pub(super) fn rows(&self) -> &Matrix<F> {
        self.found.get_or_compute(&*self.find)
    }
}

impl<F: Field, G: Field> Convert<G> for Cycles<F> {
    type Converted = Cycles<G>;

    fn convert(&self, _: &mut Loan) -> Cycles<G> {
        let find = self.find.clone();
        let find = Arc::new(move || Loan::later::<F, G, _>(|_| find()));
        Cycles { degree: self.degree, names: self.names.clone(), find, found: Memo::new() }
    }
}

/// The terms of the resolution, from sorted generators of which none can be left out.
pub(super) fn resolution<F: Field>(
    order: &Order,
    generators: Points,
    relations: GradedRows<F>,
) -> Arc<Vec<GradedRows<F>>> {
    let no_relations = GradedRows::none(generators.len(), order.width());
    let mut terms = vec![GradedRows { rows: Matrix::zero(generators.len(), 0), grades: generators }];
    terms.extend(resolve(relations, |rows| order.syzygies(rows, Among::Needed)));
    if terms.len() == 1 {
        terms.push(no_relations);
    }
    terms.into()
}

impl<F: Field> Module<F> {
    /// The cokernel of a matrix, which has a row for each generator and a column for each relation. The
    /// presentation need not be minimal. The module's [cycles](Self::cycles) are in the given generators.
    /// Without any generator or relation, it has one parameter.
    pub fn from_presentation(
        generators: impl IntoIterator<Item = impl ToGrade>,
        relations: impl IntoIterator<Item = impl ToGrade>,
        matrix: impl Into<Matrix<F>>,
    ) -> Result<Self> {
        let generators = generators.into_iter().map(|grade| grade.birth()).collect::<Result<_>>()?;
        let relations = relations.into_iter().map(|grade| grade.birth()).collect::<Result<_>>()?;
        GradedComplex::from_terms(vec![(0, generators), (1, relations)], vec![(1, matrix.into())])?.homology(0)
    }

    /// The minimal free resolution, as a complex whose homology in degree 0 is this module. Its boundary
    /// from degree 1 is the minimal presentation.
    pub fn resolution(&self) -> GradedComplex<F> {
        GradedComplex::of_free_terms(&self.order, &self.terms.iter().collect::<Vec<_>>())
    }

    pub(crate) fn presentation(&self) -> GradedComplex<F> {
        GradedComplex::of_free_terms(&self.order, &[&self.terms[0], &self.terms[1]])
    }

    /// The number of parameters, or `None` if the grades are in a poset.
    pub fn parameters(&self) -> Option<usize> {
        self.order.parameters()
    }

    /// Whether it has no generator.
    pub fn is_zero(&self) -> bool {
        self.terms[0].len() == 0
    }

    /// The total Betti numbers: the size of each term of the resolution. In `d` parameters there are `d + 1`.
    pub fn betti(&self) -> Vec<usize> {
        let mut sizes: Vec<usize> = self.terms.iter().map(GradedRows::len).collect();
        sizes.resize(sizes.len().max(self.order.width() + 1), 0);
        sizes
    }

    /// The graded Betti numbers: the grades of one term of the resolution, with repeats.
    pub fn grades(&self, term: usize) -> Vec<Grade> {
        let points = self.terms.get(term).into_iter().flat_map(|term| term.grades.iter());
        points.map(|point| self.order.grade(point)).collect()
    }

    /// For each generator, a cycle that represents it. That is in the cells of the complex whose
    /// homology this is, or is a summand of, and is there at the grade of the generator.
    pub fn cycles(&self) -> Vec<Chain<F>> {
        Chain::of_rows(self.cycles.rows(), self.cycles.degree, &self.cycles.names)
    }

    /// The axes, for `what` that needs them.
    pub(crate) fn axes(&self, what: &str) -> Result<&[super::Axis]> {
        self.order.axes(what)
    }

    /// The grades of each term, as places on the axes.
    pub(crate) fn points(&self) -> impl Iterator<Item = &Points> {
        self.terms.iter().map(|term| &term.grades)
    }

    /// The rows of a term that are there at a point, if there is one.
    pub(super) fn present(&self, term: usize, point: Option<&[u32]>) -> Vec<u32> {
        let grades = &self.terms[term].grades;
        crate::linalg::indices_where(grades.len(), |row: u32| {
            point.is_some_and(|at| self.order.leq(&grades[row.index()], at))
        })
    }
}

impl<F: Field> fmt::Display for Module<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "module over {}, graded in {}", F::name(), self.order.describe())?;
        for (term, count) in self.betti().into_iter().enumerate().filter(|&(term, count)| term == 0 || count > 0) {
            write!(f, "\n  β{term} = {count}: ")?;
            crate::write_set(f, self.terms[term].grades.iter().map(|point| self.order.grade(point)))?;
        }
        Ok(())
    }
}

crate::debug_as_display!([F: Field] Module<F>);
