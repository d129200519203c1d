//! What the sweep resolves: a complex of sheaves, seen stalk by stalk.

use std::sync::Arc;

use super::cell::Cell;
use super::levels::Levels;
use crate::field::sharing::{apply, convertible};
use crate::injective::Floor;
use crate::injective::contraction::Factors;
use crate::injective::unlabeled::{Unlabeled, add_row_of_product};
use crate::linalg::{Id, Lists, Row, RowSum, indices};
use crate::plan::SweepRoute;
use crate::poset::{Chains, ElementId, Side};
use crate::{Degree, Field, InjectiveComplex, Matrix, MonotoneMap, Poset, Result, Sheaf, SheafComplex, budget};

/// A complex of sheaves whose stalks take their bases from one numbered set of cells.
#[derive(Clone)]
#[apply(convertible)]
pub(crate) struct Input<F: Field> {
    pub(super) stalks: Stalks<F>,
    /// The degree of each cell.
    pub(super) degrees: Vec<Degree>,
    /// The differential on all the cells. That of each stalk is a submatrix.
    pub(super) d: Matrix<F>,
    pub(super) scope: Scope,
}

/// Which cells each stalk has, and how they restrict.
#[derive(Clone)]
#[apply(convertible)]
pub(super) struct Stalks<F: Field> {
    pub(super) poset: Poset,
    pub(super) basis: Arc<Basis>,
    pub(super) restriction: Restriction<F>,
    pub(super) walk: Walk,
}

/// The [route](SweepRoute) of the sweep, in the form that it takes for this input.
#[derive(Clone)]
pub(super) enum Walk {
    /// Layer by layer, with a list at each element, until more than `most_stored` entries are stored.
    Lists { most_stored: Option<usize> },
    /// Along chains, where the stalks share their cells.
    Cells(Arc<Levels>),
    /// Along chains, where each stalk has cells of its own.
    Cycles(Arc<Chains>),
}

/// Appends the ascending basis of the stalk at an element.
pub(super) type Basis = dyn Fn(ElementId, &mut Vec<Cell>) + Send + Sync;

/// How the restrictions act on the bases. That decides what becomes of a covector at `y` when it is
/// composed with the restriction from `x < y`.
#[derive(Clone)]
#[apply(convertible)]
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

/// The cohomology classes of a product, which are the cells of the input.
#[apply(convertible)]
pub(super) struct Classes<F: Field> {
    pub(super) factors: Arc<Factors<F>>,
    /// Where the cells of each element start, and those of the last one end.
    pub(super) starts: Vec<usize>,
    pub(super) wanted: Augmentation,
    /// The highest degree of a class. `P` takes the forms of higher degrees to zero.
    pub(super) highest_degree: Degree,
}

/// Which forms of the augmentation are worked out. The others are not to be read.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::injective) enum Augmentation {
    Whole,
    /// Only the forms that can change the complex.
    AsNeeded,
}

/// Which classes get a generator.
#[derive(Clone)]
pub(super) enum Scope {
    Everywhere,
    /// The classes on this floor or above it.
    From(Floor),
    /// The classes at the elements that are not marked.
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
    fn new(poset: &Poset, degrees: Vec<Degree>, d: Matrix<F>, basis: Arc<Basis>, restriction: Restriction<F>) -> Self {
        debug_assert_eq!(d.shape(), (degrees.len(), degrees.len()));
        Input {
            stalks: Stalks { poset: poset.clone(), basis, restriction, walk: Walk::Lists { most_stored: None } },
            degrees,
            d,
            scope: Scope::Everywhere,
        }
    }

    pub(crate) fn constant(poset: &Poset) -> Self {
        let basis = |_, basis: &mut Vec<Cell>| basis.push(Cell::at(0));
        Self::new(poset, vec![0], Matrix::zero(1, 1), Arc::new(basis), Restriction::Projection)
    }

    /// `f^*` of a complex of injectives, or of its matrices read as projectives. The cells are its generators,
    /// and the stalk at `x` has those that are labeled on one side of `f(x)`: above it for injectives.
    pub(in crate::injective) fn labeled(
        complex: &InjectiveComplex<F>,
        f: MonotoneMap,
        side: Side,
        route: SweepRoute,
    ) -> Self {
        let poset = f.source().clone();
        let (basis, walk): (Arc<Basis>, Walk) = match route {
            SweepRoute::Lists { most_stored } => {
                let lists: Lists<ElementId, Cell> = f.target().labeled_lists(complex.label_ids(), side);
                (Arc::new(move |x, basis| basis.extend(&lists[f.image(x)])), Walk::Lists { most_stored })
            }
            SweepRoute::Chains(chains) => {
                let levels = Arc::new(Levels::new(complex.label_ids(), &f, side, chains));
                (levels.clone().into_basis(), Walk::Cells(levels))
            }
        };
        let restriction = if let Side::Above = side { Restriction::Projection } else { Restriction::Inclusion };
        let (degrees, d) = (complex.grading().degrees().collect(), Matrix::clone(complex.d()));
        Input { stalks: Stalks { poset, basis, restriction, walk }, degrees, d, scope: Scope::Everywhere }
    }

    /// The strict tensor product. The product `l ⊗ r` of two generators is the cell `l · (generators of B) + r`.
    pub(in crate::injective) fn strict_product(
        a: &InjectiveComplex<F>,
        b: &InjectiveComplex<F>,
        chains: Chains,
    ) -> Self {
        let poset = a.poset().clone();
        let levels = Arc::new(Levels::of_products(&poset, chains, a.label_ids(), b.label_ids()));
        let (first, second, len) = (Unlabeled::of(a), Unlabeled::of(b), a.len() * b.len());
        budget::need::<Degree>(len);
        let degrees =
            first.degrees.iter().flat_map(|left| second.degrees.iter().map(move |right| left + right)).collect();
        let d =
            Matrix::build(len, len, 8 * len, |number, sum| add_row_of_product([&first, &second], number, Id::at, sum));
        let stalks = Stalks {
            poset,
            basis: levels.clone().into_basis(),
            walk: Walk::Cells(levels),
            restriction: Restriction::Projection,
        };
        Input { stalks, degrees, d, scope: Scope::Everywhere }
    }

    /// The cohomology of a tensor product. Its cells are the classes of all the stalks.
    pub(in crate::injective) fn classes(factors: &Arc<Factors<F>>, wanted: Augmentation) -> Result<Self> {
        let degrees = factors.degrees()?;
        let mut starts = vec![0];
        for x in factors.poset().ids() {
            starts.push(starts[x.index()] + factors.dimension(x));
        }
        let highest_degree = degrees.iter().copied().max().unwrap_or(0);
        let classes = Arc::new(Classes { factors: factors.clone(), starts, wanted, highest_degree });
        let restriction = Restriction::Forms(classes.clone());
        let basis = move |x: ElementId, cells: &mut Vec<Cell>| {
            cells.extend(Cell::range(classes.starts[x.index()]..classes.starts[x.index() + 1]));
        };
        let d = Matrix::zero(degrees.len(), degrees.len());
        Ok(Self::new(factors.poset(), degrees, d, Arc::new(basis), restriction))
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

    /// A complex of sheaves. Its cells are the bases of all the stalks, term after term.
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

    /// The same input, of which the sweep skips the elements that are marked.
    pub(in crate::injective) fn outside(self, is_marked: Vec<bool>) -> Self {
        Input { scope: Scope::Outside(is_marked), ..self }
    }

    /// The poset and the size of the input, if each stalk has cells of its own. Such an input gets its route from
    /// [`Self::by`], and any other when it is made.
    pub(in crate::injective) fn with_own_cells(&self) -> Option<(&Poset, usize)> {
        let has_own_cells = matches!(self.stalks.restriction, Restriction::Matrices(_) | Restriction::Forms(_));
        has_own_cells.then(|| (&self.stalks.poset, self.d.size()))
    }

    pub(in crate::injective) fn by(mut self, route: SweepRoute) -> Self {
        debug_assert!(self.with_own_cells().is_some());
        self.stalks.walk = match route {
            SweepRoute::Lists { most_stored } => Walk::Lists { most_stored },
            SweepRoute::Chains(chains) => Walk::Cycles(Arc::new(chains)),
        };
        self
    }
}

impl Levels {
    fn into_basis(self: Arc<Self>) -> Arc<Basis> {
        Arc::new(move |x, basis| self.list_cells(x, basis))
    }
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
#[apply(convertible)]
pub(super) struct Terms<F: Field>(pub(super) Vec<Term<F>>);

#[derive(Clone)]
#[apply(convertible)]
pub(super) struct Term<F: Field> {
    /// The first cell of this term.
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
