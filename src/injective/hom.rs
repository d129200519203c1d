//! The Hom complex of two complexes of injectives, and the null-homotopy solver.

use std::sync::Arc;

use super::{ChainMap, GradedMap, Grading, Homotopy, InjectiveComplex, Reduction};
use crate::field::sign;
use crate::linalg::{Lists, positions};
use crate::{Degree, Field, Matrix, Result, limits};

/// The graded maps from `A` to `B`, with `D`. Its basis is the entries that a labeled matrix may
/// have: the pairs of `h` in `B` and `g` in `A` with `label h ≤ label g`, in degree `deg h − deg g`.
pub(crate) struct HomComplex<F> {
    /// For each `h`, its `g`s.
    allowed: Lists,
    /// For each item of `allowed`, its place in the basis.
    place: Vec<u32>,
    /// For each place in the basis, its `(h, g)`.
    pairs: Vec<(u32, u32)>,
    columns: usize,
    pub(crate) grading: Grading,
    pub(crate) d: Arc<Matrix<F>>,
}

impl<F: Field> HomComplex<F> {
    /// The part in degrees up to `highest`, which has the right homology below that.
    pub(crate) fn new(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>, highest: Degree) -> Result<Self> {
        a.poset().check_same(b.poset(), "the two objects")?;
        let above = a.above();
        let lists = Self::lists(a, b, &above, highest);
        limits::check("the size of the Hom complex", lists.clone().map(<[u32]>::len).sum(), limits::GENERATORS)?;
        let allowed: Lists = lists.map(|list| list.iter().copied()).collect();
        drop(above);
        // Each entry of either differential is met once for each pair that it can extend.
        let mut uses = vec![0; a.len()];
        allowed.items().iter().for_each(|&g| uses[g as usize] += 1);
        let through_a = a.d().pattern().pairs().map(|(l, _)| uses[l as usize]);
        let entries = b.d().pattern().items().iter().map(|&k| allowed[k as usize].len()).chain(through_a).sum();
        limits::check("the number of entries in the Hom complex", entries, limits::ENTRIES)?;
        Ok(Self::on(a, b, allowed))
    }

    fn lists<'a>(
        a: &'a InjectiveComplex<F>,
        b: &'a InjectiveComplex<F>,
        above: &'a Lists,
        highest: Degree,
    ) -> impl Iterator<Item = &'a [u32]> + Clone {
        b.grading().iter().flat_map(move |(degree, range)| {
            let first = a.grading().range(degree.saturating_sub(highest)).start as u32;
            b.label_ids()[range]
                .iter()
                .map(|&x| &above[x as usize])
                .map(move |list| &list[list.partition_point(|&g| g < first)..])
        })
    }

    fn on(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>, allowed: Lists) -> Self {
        const LONG: usize = 64;
        let degree = |(h, g): (u32, u32)| b.grading().degree(h as usize) - a.grading().degree(g as usize);
        let (grading, order) = Grading::sort(&allowed.pairs().map(degree).collect::<Vec<_>>());
        let place = positions(&order, order.len());
        let mut pairs = vec![(0, 0); order.len()];
        allowed.pairs().zip(&place).for_each(|(pair, &at)| pairs[at as usize] = pair);
        let mut hom = HomComplex { allowed, place, pairs, columns: a.len(), grading, d: Arc::default() };

        // For `f` of degree `n − 1`: (Df)[h, g] = Σ d[h, k] f[k, g] + (−1)^n Σ f[h, l] d[l, g].
        let columns = a.d().transpose();
        let partners = b.d().pattern().iter().any(|row| row.len() > LONG).then(|| hom.allowed.transpose(a.len()));
        hom.d = Arc::new(Matrix::build(order.len(), order.len(), 8 * order.len(), |i, sum| {
            let (h, g) = hom.pairs[i];
            let row = b.d().row(h as usize);
            let mut add = |k: u32, value: &F| hom.find(k, g).into_iter().for_each(|at| sum.push(at, value.clone()));
            match partners.as_ref().map(|partners| &partners[g as usize]).filter(|partners| partners.len() < row.len())
            {
                Some(partners) => {
                    partners.iter().filter_map(|&k| Some((k, row.get(k)?))).for_each(|(k, value)| add(k, value))
                }
                None => row.iter().for_each(|(k, value)| add(k, value)),
            }
            let sign: F = sign(hom.grading.degree(i));
            hom.for_each_shared(h, columns.row(g as usize), |at, value| sum.push(at, sign.clone() * value.clone()));
        }));
        hom
    }

    #[inline]
    fn find(&self, h: u32, g: u32) -> Option<u32> {
        let at = self.allowed[h as usize].binary_search(&g).ok()?;
        Some(self.place[self.allowed.range(h as usize).start + at])
    }

    /// Where an entry of a graded map lies in the basis.
    pub(crate) fn place_of(&self, row: usize, column: usize) -> u32 {
        self.find(row as u32, column as u32).expect("an entry obeys its labels")
    }

    /// Visits the entries `l` of `row` for which `(h, l)` is in the basis, from the shorter list.
    #[inline]
    fn for_each_shared(&self, h: u32, row: crate::linalg::Row<'_, F>, mut visit: impl FnMut(u32, &F)) {
        let items = self.allowed.range(h as usize);
        if row.len() <= items.len() {
            row.iter()
                .filter_map(|(l, value)| Some((self.find(h, l)?, value)))
                .for_each(|(at, value)| visit(at, value));
        } else {
            items
                .filter_map(|item| Some((self.place[item], row.get(self.allowed.items()[item])?)))
                .for_each(|(at, value)| visit(at, value));
        }
    }

    /// Labeled by `h`, it is the sheaf Hom.
    pub(crate) fn labeled(&self, b: &InjectiveComplex<F>) -> InjectiveComplex<F> {
        let labels: Vec<u32> = self.pairs.iter().map(|&(h, _)| b.label_ids()[h as usize]).collect();
        InjectiveComplex::trusted(b.poset(), labels, self.grading.clone(), self.d.clone())
    }

    /// The matrix of `x ↦ after ∘ x ∘ before`, from `source` to this complex.
    pub(crate) fn induced(&self, source: &Self, before: &Matrix<F>, after: &Matrix<F>) -> Matrix<F> {
        let columns = before.transpose();
        Matrix::build(self.pairs.len(), source.pairs.len(), self.d.len(), |i, sum| {
            let (h, g) = self.pairs[i];
            for (k, left) in after.row(h as usize).iter() {
                source.for_each_shared(k, columns.row(g as usize), |at, right| {
                    sum.push(at, left.clone() * right.clone())
                });
            }
        })
    }

    /// Graded maps as columns over the basis.
    pub(crate) fn vectors<'a>(&self, maps: impl IntoIterator<Item = &'a Matrix<F>>) -> Matrix<F> {
        let mut rows = Matrix::zero(0, self.pairs.len());
        for map in maps {
            // Within one degree, the basis is in the order of the entries.
            rows.push_row(map.entries().map(|(h, g, value)| (self.place_of(h, g), value.clone())));
        }
        rows.transpose()
    }

    /// Columns over the basis as graded maps.
    pub(crate) fn maps(&self, vectors: &Matrix<F>) -> Vec<Matrix<F>> {
        let rows = vectors.transpose();
        let entry = |(at, value): (u32, F)| (self.pairs[at as usize].0, self.pairs[at as usize].1, value);
        (0..rows.rows())
            .map(|i| Matrix::from_triples(self.allowed.len(), self.columns, rows.row(i).cloned().map(entry).collect()))
            .collect()
    }

    pub(crate) fn reduce(&self) -> Reduction<F> {
        Reduction::new(&self.grading, &self.d, None, true)
    }
}

impl<F: Field> ChainMap<F> {
    /// A homotopy `h` with `self = d∘h + h∘d`, or `None` if there is none.
    pub fn null_homotopy(&self) -> Option<Homotopy<F>> {
        let (a, b) = (self.source(), self.target());
        let h = match self.obstruction() {
            Some((hom, reduction, vector)) if reduction.project(vector.clone()).is_zero() => {
                hom.maps(&reduction.homotopy(vector)).swap_remove(0)
            }
            Some(_) => return None,
            None => Matrix::zero(b.len(), a.len()),
        };
        Some(Homotopy { start: self.clone(), end: self.scale(&F::zero()), map: GradedMap::trusted(a, b, -1, h) })
    }

    /// A homotopy `h` with `self − other = d∘h + h∘d`, or `None` if there is none.
    pub fn homotopy_to(&self, other: &Self) -> Result<Option<Homotopy<F>>> {
        Ok(self.sub(other)?.null_homotopy().map(|h| Homotopy { start: self.clone(), end: other.clone(), map: h.map }))
    }

    pub(crate) fn is_null_homotopic(&self) -> bool {
        self.obstruction().is_none_or(|(_, reduction, vector)| reduction.project(vector).is_zero())
    }

    /// This map as a cycle of the Hom complex, unless it is zero.
    fn obstruction(&self) -> Option<(HomComplex<F>, Reduction<F>, Matrix<F>)> {
        (!self.is_zero()).then(|| {
            let (a, b) = (self.source(), self.target());
            let hom =
                HomComplex::on(a, b, HomComplex::lists(a, b, &a.above(), 0).map(|list| list.iter().copied()).collect());
            let (reduction, vector) = (hom.reduce(), hom.vectors([&**self.matrix()]));
            (hom, reduction, vector)
        })
    }
}
