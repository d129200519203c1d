//! The contractions of all the stalks along a chain, from one change of basis.
//!
//! Give each generator the [level](crate::Poset::levels) of its label as a new label. That is a complex
//! on the chain, with the same stalks there, and the [split](crate::injective::split) makes it a sum of
//! single generators and of *pairs*: a row with one entry, and its column. At a level,
//!
//! - the classes are the new generators that are present, and have no partner that is;
//! - `i` writes one in the old generators, and `p` writes an old one in the new;
//! - `h` takes the column of a pair that is present to its row.

use std::collections::BTreeSet;

use super::classes::{Classes, Request};
use crate::field::reciprocal;
use crate::field::sharing::{apply, convertible};
use crate::injective::{ChangeOfBasis, Generator, InjectiveComplex, Split};
use crate::linalg::{Id, Lists, Marks, NONE, Row, RowSum, indices, indices_where, positions};
use crate::memo::Memo;
use crate::poset::{Chains, ElementId, Side};
use crate::{Field, Matrix, Poset, budget, parallel};

#[apply(convertible)]
pub(super) struct ByChains<F> {
    chains: Chains,
    /// The reduction along each chain, or `None` for a chain on which no stalk is wanted.
    reduced: Vec<Option<Chain<F>>>,
}

/// The contraction along one chain. Each new generator has the number, the degree and the level of an old one.
#[apply(convertible)]
struct Chain<F> {
    /// The level of each generator, or `NONE` if no stalk along the chain has it.
    levels: Vec<u32>,
    change: ChangeOfBasis<F>,
    /// Each new generator that is a class somewhere, as a row over the old generators. `coordinates` writes each old
    /// generator in those classes.
    covectors: Matrix<F>,
    coordinates: Matrix<F>,
    /// For the column of each pair, the pair's row and its entry.
    pairs_by_column: Matrix<F>,
    /// Each old generator in all the new ones. The whole change of basis can be dense, and only `h` needs it.
    old_in_new: Memo<Matrix<F>>,
}

pub(super) fn contract<F: Field>(
    complex: &InjectiveComplex<F>,
    chains: Chains,
    request: &Request,
) -> (Classes, ByChains<F>) {
    let found = parallel::map_as_stage("reducing along chains", chains.members.len(), 1, |chain| {
        let members = &chains.members[chain];
        if !members.iter().any(|&x| request.has(x)) {
            return (Lists::empty(members.len()), None);
        }
        let on_chain = OnChain::new(complex, members);
        let from_the_top = on_chain.classes(members, request);
        let mut is_class = Marks::new(complex.len());
        from_the_top.items().iter().for_each(|&class| _ = is_class.insert(class));
        let classes = indices_where(complex.len(), |generator| is_class.contains(generator));
        (from_the_top, Some(on_chain.into_maps(&classes, complex.len())))
    });
    let (lists, reduced): (Vec<_>, Vec<_>) = found.into_iter().unzip();
    let mut classes = Classes::default();
    for (chain, level) in complex.poset().ids().map(|x| chains.place(x)) {
        let list = &lists[chain][lists[chain].len() - 1 - level.index()];
        classes.generators.push_slice(list);
        budget::reserve(&mut classes.degrees, list.len());
        classes.degrees.extend(list.iter().map(|&generator| complex.degree(generator)));
    }
    (classes, ByChains { chains, reduced })
}

/// The complex on one chain, split.
struct OnChain<F: Field> {
    /// The generators that some stalk along the chain has.
    seen: Vec<Generator>,
    split: Split<F>,
}

impl<F: Field> OnChain<F> {
    fn new(complex: &InjectiveComplex<F>, members: &[ElementId]) -> Self {
        let line = budget::or_refuse(Poset::chain(members.len()));
        let levels = complex.poset().levels(members, Side::Above);
        let (on_line, seen) = complex.relabeled_part(&line, bytemuck::cast_slice(&levels));
        // On a chain no tie is left, so none takes any effort.
        OnChain { seen, split: on_line.split_within(usize::MAX) }
    }

    /// For each member of the chain from the top down, the classes there that are asked for, descending.
    fn classes(&self, members: &[ElementId], request: &Request) -> Lists<u32, Generator> {
        let complex = &self.split.complex;
        let labeled: Lists<ElementId, Generator> = Lists::fibres(members.len(), complex.label_ids());
        let (mut alive, mut lists) = (BTreeSet::new(), Lists::default());
        for level in complex.poset().ids().rev() {
            for &new in &labeled[level] {
                if let Some(column) = complex.d().row_of(new).columns.first() {
                    alive.remove(&self.seen[column.index()]);
                } else if request.degree.is_none_or(|degree| complex.degree(new) == degree) {
                    alive.insert(self.seen[new.index()]);
                }
            }
            if request.has(members[level.index()]) {
                lists.push(alive.iter().rev().copied());
            } else {
                lists.push([]);
            }
        }
        lists
    }

    /// The maps of the contraction, for a complex with `len` generators.
    fn into_maps(self, classes: &[Generator], len: usize) -> Chain<F> {
        let OnChain { seen, split } = self;
        let mut levels = budget::filled(NONE, len);
        for (generator, level) in seen.iter().zip(split.complex.label_ids()) {
            levels[generator.index()] = level.raw();
        }
        let change = split.change.within(&seen, len);
        let place: Vec<u32> = positions(classes, len);
        let covectors = change.projection_alone(classes).select_rows(&place);
        let all: Vec<Generator> = indices(0..len);
        let coordinates = change.inclusion_alone(classes).rearrange(&all, len, |class| classes[class.index()].raw());
        let pairs = split.complex.d().transpose();
        let pairs_by_column = Matrix::scatter(len, len, [pairs.placed(&seen, &seen)]);
        Chain { levels, change, covectors, coordinates, pairs_by_column, old_in_new: Memo::new() }
    }
}

impl<F: Field> ByChains<F> {
    #[inline]
    fn chain(&self, x: ElementId) -> &Chain<F> {
        self.reduced[self.chains.place(x).0].as_ref().expect("the stalk was asked for")
    }

    /// The coordinates of an old generator in the classes of the chain through `x`.
    #[inline]
    pub(super) fn coordinates(&self, x: ElementId, generator: Generator) -> Row<'_, F, Generator> {
        let row = self.chain(x).coordinates.row_of(generator);
        budget::step(row.len());
        row
    }

    /// A class of the chain through `x`, written in the old generators.
    #[inline]
    pub(super) fn covector(&self, x: ElementId, class: Generator) -> Row<'_, F, Generator> {
        self.chain(x).covectors.row_of(class)
    }

    /// `h` of each row of `covectors`.
    pub(super) fn homotopy(&self, x: ElementId, covectors: &Matrix<F>) -> Matrix<F> {
        let Chain { levels, change, pairs_by_column, old_in_new, .. } = self.chain(x);
        let level = self.chains.place(x).1;
        let old_in_new = old_in_new.get_or_compute(|| change.backward());
        let (mut sum, mut in_new, mut images) = (RowSum::default(), Matrix::default(), Matrix::zero(0, levels.len()));
        for i in 0..covectors.rows() {
            in_new.clear();
            sum.add_product(covectors.row(i), old_in_new);
            sum.finish(&mut in_new);
            for (column, coefficient) in in_new.row(0).iter() {
                for (row, entry) in
                    pairs_by_column.row_of(column).iter().filter(|(row, _)| levels[row.index()] >= level)
                {
                    sum.add(change.forward().row_of(row), &(coefficient.clone() * reciprocal(entry)));
                }
            }
            sum.finish(&mut images);
        }
        images
    }
}
