//! What the sweep resolves: a complex of sheaves, seen stalk by stalk.

use std::sync::Arc;

use super::deep::Levels;
use super::product::Classes;
use super::{Cell, Floor};
use crate::injective::direct::{Unlabeled, add_row_of_pair};
use crate::linalg::{Id, Lists, Row, RowSum, indices};
use crate::poset::{Chains, ElementId, Side};
use crate::{Degree, Field, InjectiveComplex, Matrix, MonotoneMap, Poset, Sheaf, SheafComplex, budget};

/// A complex of sheaves whose stalks take their bases from one numbered set of cells.
pub(crate) struct Input<F: Field> {
    pub(super) stalks: Stalks<F>,
    /// The degree of each cell.
    pub(super) degrees: Vec<Degree>,
    /// On each stalk, the differential is the submatrix of this.
    pub(super) d: Matrix<F>,
    pub(super) scope: Scope,
}

/// Which cells each stalk has, and how they restrict.
#[derive(Clone)]
pub(super) struct Stalks<F: Field> {
    pub(super) poset: Poset,
    pub(super) basis: Arc<Basis>,
    /// The same for the sweep along chains, if the stalks are too large to list.
    pub(super) levels: Option<Arc<Levels>>,
    pub(super) restriction: Restriction<F>,
}

/// Appends the ascending basis of the stalk at an element.
pub(super) type Basis = dyn Fn(ElementId, &mut Vec<Cell>) + Send + Sync;

/// How the restrictions act on the bases. That decides what becomes of a covector at `y` when it is
/// composed with the restriction from `x < y`.
#[derive(Clone)]
pub(super) enum Restriction<F: Field> {
    /// Bases shrink upwards, as for injectives. The covector stays as it is.
    Projection,
    /// Bases grow upwards, as for projectives. The covector loses its entries outside the stalk at `x`.
    Inclusion,
    /// No two stalks share a cell. The covector is *carried* down, through a matrix for each cover.
    Matrices(Terms<F>),
    /// No two stalks share a cell. The covector is worked out anew, from a form that its generator keeps.
    Forms(Arc<Classes<F>>),
}

/// Which classes get a generator.
#[derive(Clone)]
pub(super) enum Scope {
    Everywhere,
    /// Those on this floor or above it.
    From(Floor),
    /// Those at the elements that are not marked.
    Outside(Vec<bool>),
}

impl Scope {
    pub(super) fn skips(&self, x: ElementId) -> bool {
        match self {
            Scope::Outside(marked) => marked[x.index()],
            Scope::Everywhere | Scope::From(_) => false,
        }
    }

    pub(super) fn lowest_degree_at(&self, x: ElementId) -> Degree {
        match self {
            Scope::From(floor) => floor.at(x),
            Scope::Everywhere | Scope::Outside(_) => Degree::MIN,
        }
    }

    pub(super) fn lowest_degree(&self) -> Degree {
        match self {
            Scope::From(floor) => floor.least(),
            Scope::Everywhere | Scope::Outside(_) => Degree::MIN,
        }
    }
}

impl<F: Field> Input<F> {
    pub(super) fn new(
        poset: &Poset,
        degrees: Vec<Degree>,
        d: Matrix<F>,
        basis: Arc<Basis>,
        restriction: Restriction<F>,
    ) -> Self {
        debug_assert_eq!(d.shape(), (degrees.len(), degrees.len()));
        Input {
            stalks: Stalks { poset: poset.clone(), basis, levels: None, restriction },
            degrees,
            d,
            scope: Scope::Everywhere,
        }
    }

    pub(crate) fn constant(poset: &Poset) -> Self {
        let basis = |_, basis: &mut Vec<Cell>| basis.push(Cell::at(0));
        Self::new(poset, vec![0], Matrix::zero(1, 1), Arc::new(basis), Restriction::Projection)
    }

    /// `f^*` of a complex of injectives. Its cells are the generators of that complex.
    pub(crate) fn pullback(complex: &InjectiveComplex<F>, f: MonotoneMap) -> Self {
        Self::labeled(complex, f, Side::Above)
    }

    /// The stalk at `x` has the generators that are labeled on one side of `f(x)`.
    #[inline(never)]
    fn labeled(complex: &InjectiveComplex<F>, f: MonotoneMap, side: Side) -> Self {
        let poset = f.source().clone();
        let levels = Levels::new(complex.label_ids(), &f, side).map(Arc::new);
        let basis = labeled_basis(complex.label_ids(), f, side, levels.clone());
        let restriction = if let Side::Above = side { Restriction::Projection } else { Restriction::Inclusion };
        let (degrees, d) = (complex.grading().degrees().collect(), Matrix::clone(complex.d()));
        Input { stalks: Stalks { poset, basis, levels, restriction }, degrees, d, scope: Scope::Everywhere }
    }

    /// The strict tensor product. The pair of generators `(l, r)` is the cell `l · (those of B) + r`.
    #[inline(never)]
    pub(in crate::injective) fn pairs(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>, chains: Chains) -> Self {
        let poset = a.poset().clone();
        let levels = Arc::new(Levels::of_pairs(&poset, chains, a.label_ids(), b.label_ids()));
        let (first, second, len) = (Unlabeled::of(a), Unlabeled::of(b), a.len() * b.len());
        budget::need::<Degree>(len);
        let degrees =
            first.degrees.iter().flat_map(|left| second.degrees.iter().map(move |right| left + right)).collect();
        let d = Matrix::build(len, len, 8 * len, |pair, sum| add_row_of_pair([&first, &second], pair, Id::at, sum));
        let stalks = Stalks {
            poset,
            basis: levels.clone().into_basis(),
            levels: Some(levels),
            restriction: Restriction::Projection,
        };
        Input { stalks, degrees, d, scope: Scope::Everywhere }
    }

    pub(crate) fn injectives(complex: &InjectiveComplex<F>) -> Self {
        Self::pullback(complex, MonotoneMap::identity(complex.poset()))
    }

    /// `f^*` of the same labeled matrices, read as maps between projectives. That at `y` is the field on every `x ≥ y`.
    pub(super) fn projectives(complex: &InjectiveComplex<F>, f: MonotoneMap) -> Self {
        Self::labeled(complex, f, Side::Below)
    }

    /// A complex whose stalks are subcomplexes of one, with these ascending cells, and grow upwards.
    pub(crate) fn subcomplexes(
        poset: &Poset,
        degrees: Vec<Degree>,
        d: Matrix<F>,
        cells: Lists<ElementId, u32>,
    ) -> Self {
        let cells: Lists<ElementId, Cell> = cells.cast();
        Self::new(poset, degrees, d, Arc::new(move |x, basis| basis.extend(&cells[x])), Restriction::Inclusion)
    }

    /// Its cells are the bases of all the stalks, term after term.
    #[inline(never)]
    pub(crate) fn sheaves(complex: &SheafComplex<F>) -> Self {
        let mut terms = Vec::new();
        let mut degrees = Vec::new();
        let mut differentials = Vec::new();
        for (degree, sheaf) in complex.terms() {
            terms.push(Term { first: Cell::at(degrees.len()), sheaf: sheaf.clone() });
            degrees.resize(degrees.len() + sheaf.len(), degree);
            differentials.push(complex.differential(degree));
        }
        let cells: Vec<Cell> = indices(0..degrees.len());
        let blocks = terms.iter().zip(&differentials).map(|(term, d)| {
            let (own, later) = cells[term.first.index()..].split_at(term.sheaf.len());
            d.matrix().placed(later, own)
        });
        let d = Matrix::scatter(cells.len(), cells.len(), blocks);
        let restriction = Restriction::Matrices(Terms(terms.clone()));
        let basis = move |x: ElementId, basis: &mut Vec<Cell>| {
            for term in &terms {
                basis.extend(term.sheaf.stalk(x).map(|vector| Cell::at(term.first.index() + vector)));
            }
        };
        Self::new(complex.poset(), degrees, d, Arc::new(basis), restriction)
    }

    /// The truncation of this input that keeps what is on the floor or above it.
    pub(crate) fn at_least(self, floor: &Floor) -> Self {
        Input { scope: Scope::From(floor.clone()), ..self }
    }
}

impl Levels {
    fn into_basis(self: Arc<Self>) -> Arc<Basis> {
        Arc::new(move |x, basis| self.list_cells(x, basis))
    }
}

fn labeled_basis(labels: &[ElementId], f: MonotoneMap, side: Side, levels: Option<Arc<Levels>>) -> Arc<Basis> {
    if let Some(levels) = levels {
        return levels.into_basis();
    }
    let lists: Lists<ElementId, Cell> = f.target().labeled_lists(labels, side);
    Arc::new(move |x, basis| basis.extend(&lists[f.image(x)]))
}

impl<F: Field> Stalks<F> {
    /// Appends the input's cells at `x`, ascending.
    #[inline]
    pub(super) fn list_cells(&self, x: ElementId, cells: &mut Vec<Cell>) {
        (self.basis)(x, cells);
    }

    #[inline]
    pub(super) fn classes(&self) -> Option<&Classes<F>> {
        if let Restriction::Forms(classes) = &self.restriction { Some(classes) } else { None }
    }

    /// The terms, if covectors have to be carried.
    #[inline]
    pub(super) fn terms(&self) -> Option<&Terms<F>> {
        if let Restriction::Matrices(terms) = &self.restriction { Some(terms) } else { None }
    }
}

/// The non-zero terms of a complex of sheaves, by ascending degree.
#[derive(Clone)]
pub(super) struct Terms<F: Field>(pub(super) Vec<Term<F>>);

#[derive(Clone)]
pub(super) struct Term<F: Field> {
    /// The cell of the first basis vector of its first stalk.
    pub(super) first: Cell,
    pub(super) sheaf: Sheaf<F>,
}

impl<F: Field> Terms<F> {
    /// Moves a covector, the one row of a matrix, from the top of a path of covers to its bottom.
    pub(super) fn carry_down(&self, path: &[ElementId], covector: &mut Matrix<F>, sum: &mut RowSum<F>) {
        for cover in path.windows(2).rev() {
            self.carry(cover[0], cover[1], covector.row(0).cast(), sum);
            covector.clear();
            sum.finish(covector);
        }
    }

    /// Adds a covector on one term at `y`, composed with the restriction along the cover `x < y`.
    #[inline]
    pub(super) fn carry(&self, x: ElementId, y: ElementId, covector: Row<'_, F, Cell>, sum: &mut RowSum<F>) {
        let Some(&any_cell) = covector.columns.first() else { return };
        let term = &self.0[self.0.partition_point(|term| term.first <= any_cell) - 1];
        let restriction_row = term.sheaf.restriction_rows(x, y);
        for (cell, scalar) in covector.iter() {
            for (vector, value) in restriction_row(cell.index() - term.first.index()).iter() {
                sum.push(Cell::at(term.first.index() + vector.index()), value.clone() * scalar.clone());
            }
        }
    }
}
