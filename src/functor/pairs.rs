//! The strict tensor product: stalk by stalk, on pairs of basis vectors.

use std::sync::Arc;

use crate::field::sign;
use crate::injective::{Cell, Generator, Input, Resolved};
use crate::linalg::{Id, Lists, Marks, RowSum};
use crate::poset::ElementId;
use crate::{Degree, Field, InjectiveComplex, Matrix, Poset, Result, budget, limits};

/// A factor: a complex each of whose basis vectors lives on a closed set, and restricts to itself or to zero.
pub(super) struct Stalkwise<F> {
    poset: Poset,
    degrees: Vec<Degree>,
    d: Arc<Matrix<F>>,
    /// The ascending basis of each stalk.
    stalks: Lists<ElementId, u32>,
}

impl<F: Field> Stalkwise<F> {
    pub(super) fn of(complex: &InjectiveComplex<F>) -> Self {
        let stalks: Lists<ElementId, Generator> = complex.above();
        let degrees = complex.grading().degrees().collect();
        Stalkwise { poset: complex.poset().clone(), degrees, d: complex.d().clone(), stalks: stalks.cast() }
    }

    /// `A ⊗ B`, on the [`Pairs`] of their [`Product`].
    pub(super) fn product(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<Self> {
        let (a, b) = (Self::of(a), Self::of(b));
        let Strict { pairs, degrees, d } = Strict::new(&a, &b)?;
        let mut stalks = Lists::default();
        for x in a.poset.ids() {
            stalks.push(pairs.at(x, &a.stalks, &b.stalks));
        }
        Ok(Stalkwise { poset: a.poset, degrees, d: Arc::new(d), stalks })
    }
}

/// The pairs of a left and a right basis vector that meet in some stalk, numbered in their order.
#[derive(Clone)]
pub(super) struct Pairs {
    /// For each left vector, its right ones.
    partners: Arc<Lists>,
}

impl Pairs {
    fn new<F>(a: &Stalkwise<F>, b: &Stalkwise<F>) -> Result<Self> {
        // Stalks only grow downwards, so the minimal elements see every pair.
        let minimal = a.poset.ids().filter(|&x| a.poset.down()[x].is_empty());
        let largest = minimal.clone().map(|x| a.stalks[x].len().saturating_mul(b.stalks[x].len())).max();
        limits::check("the size of the tensor product", largest.unwrap_or(0), limits::GENERATORS)?;
        let seen_from = Lists::group(a.degrees.len(), minimal.flat_map(|x| a.stalks[x].iter().map(move |&v| (v, x))));
        let mut partners = Lists::default();
        let mut seen = Marks::new(b.degrees.len());
        let mut found = Vec::new();
        for elements in seen_from.iter() {
            for &x in elements {
                budget::step(b.stalks[x].len());
                seen.extend_new(&b.stalks[x], &mut found);
            }
            seen.remove_all(&found);
            found.sort_unstable();
            partners.push(found.drain(..));
            limits::check("the size of the tensor product", partners.items().len(), limits::GENERATORS)?;
        }
        Ok(Pairs { partners: Arc::new(partners) })
    }

    pub(super) fn len(&self) -> usize {
        self.partners.items().len()
    }

    /// Each `(left, right)`, in order.
    pub(super) fn iter(&self) -> impl Iterator<Item = (u32, u32)> + Clone {
        self.partners.pairs()
    }

    /// The number of a pair that meets.
    #[inline]
    pub(super) fn index(&self, left: u32, right: u32) -> u32 {
        u32::at(self.partners.range(left).start + self.partners[left].partition_point(|&other| other < right))
    }

    /// The pairs in the stalk at `x`, ascending.
    fn at(
        &self,
        x: ElementId,
        left: &Lists<ElementId, u32>,
        right: &Lists<ElementId, u32>,
    ) -> impl Iterator<Item = u32> {
        left[x].iter().flat_map(move |&l| right[x].iter().map(move |&r| self.index(l, r)))
    }

    /// The matrix with a row for each of these pairs.
    pub(super) fn rows<F: Field>(&self, columns: usize, fill: impl Fn(u32, u32, &mut RowSum<F>) + Sync) -> Matrix<F> {
        budget::need::<(u32, u32)>(self.len());
        let pairs: Vec<(u32, u32)> = self.iter().collect();
        Matrix::build(pairs.len(), columns, 8 * pairs.len(), |i, sum| {
            let (left, right) = pairs[i];
            fill(left, right, sum);
        })
    }

    /// `f ⊗ g`, from the pairs of `source` to these, for two maps of degree 0.
    pub(super) fn tensor<F: Field>(&self, source: &Pairs, f: &Matrix<F>, g: &Matrix<F>) -> Matrix<F> {
        self.rows(source.len(), |left, right, sum| {
            for (from_left, a) in f.row_of(left).iter() {
                for (from_right, b) in g.row_of(right).iter() {
                    sum.push(source.index(from_left, from_right), a.clone() * b.clone());
                }
            }
        })
    }
}

/// `A ⊗ B`, with `d(a ⊗ b) = da ⊗ b + (−1)^|a| a ⊗ db`.
struct Strict<F> {
    pairs: Pairs,
    degrees: Vec<Degree>,
    d: Matrix<F>,
}

impl<F: Field> Strict<F> {
    fn new(a: &Stalkwise<F>, b: &Stalkwise<F>) -> Result<Self> {
        a.poset.check_same(&b.poset, "the two factors")?;
        let pairs = Pairs::new(a, b)?;
        let entries = pairs.iter().map(|(left, right)| a.d.row_of(left).len() + b.d.row_of(right).len());
        limits::check("the number of entries in the tensor product", entries.sum(), limits::ENTRIES)?;
        budget::need::<Degree>(pairs.len());
        let degrees: Vec<Degree> = pairs.iter().map(|(l, r)| a.degrees[l.index()] + b.degrees[r.index()]).collect();
        degrees.iter().copied().try_for_each(limits::check_degree)?;
        let d = pairs.rows(pairs.len(), |left, right, sum| {
            for (from_left, value) in a.d.row_of(left).cloned() {
                sum.push(pairs.index(from_left, right), value);
            }
            let koszul: F = sign(a.degrees[left.index()]);
            for (from_right, value) in b.d.row_of(right).cloned() {
                sum.push(pairs.index(left, from_right), koszul.clone() * value);
            }
        });
        Ok(Strict { pairs, degrees, d })
    }
}

/// The resolution of a strict product. The cells of its input are the pairs.
pub(super) struct Product<F: Field> {
    pub(super) resolved: Resolved<F>,
    pub(super) pairs: Pairs,
}

impl<F: Field> Product<F> {
    pub(super) fn new(a: &InjectiveComplex<F>, b: &InjectiveComplex<F>) -> Result<Self> {
        Self::of(Stalkwise::of(a), Stalkwise::of(b))
    }

    #[inline(never)]
    pub(super) fn of(a: Stalkwise<F>, b: Stalkwise<F>) -> Result<Self> {
        let Strict { pairs, degrees, d } = Strict::new(&a, &b)?;
        let (numbering, left, right) = (pairs.clone(), a.stalks, b.stalks);
        let basis = move |x, cells: &mut Vec<Cell>| cells.extend(numbering.at(x, &left, &right).map(Cell::from_raw));
        Ok(Product { resolved: Resolved::checked(Input::on_closed_sets(&a.poset, degrees, d, basis))?, pairs })
    }
}
