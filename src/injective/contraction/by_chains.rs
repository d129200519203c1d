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
use std::sync::Arc;

use super::{Classes, Contraction, Maps};
use crate::field::reciprocal;
use crate::injective::{Generator, Grading, InjectiveComplex, Split};
use crate::linalg::{Id, Lists, NONE, Row, indices, indices_where, positions};
use crate::poset::{ElementId, Side};
use crate::{Field, Matrix, MonotoneMap, Poset, budget, parallel};

pub(super) struct ByChains<F> {
    chains: Arc<[Chain<F>]>,
    /// For each element, its chain and its level there.
    places: Vec<(u32, u32)>,
    /// Where the generators of a stalk are labeled.
    side: Side,
}

/// A new generator has the number, the degree and the level of an old one.
struct Chain<F> {
    /// That of each generator, or `NONE` if no stalk along the chain has it.
    levels: Vec<u32>,
    /// A row for each new generator, over the old ones.
    new_in_old: Matrix<F>,
    old_in_new: Matrix<F>,
    /// For the column of a pair, its row with the entry.
    pairs_by_column: Matrix<F>,
}

impl<F: Field> Contraction<F> {
    /// `None` unless the poset has a few long chains. For `Side::Below` the matrices are read as maps
    /// of projectives, and a covector may name generators that its stalk does not have: they count as zero.
    #[inline(never)]
    pub(in crate::injective) fn if_deep(complex: &InjectiveComplex<F>, side: Side) -> Option<Self> {
        let poset = complex.poset();
        if F::SHARES_KERNELS {
            return poset
                .is_deep()
                .then(|| complex.lend(|complex| Some(Contraction::if_deep(&complex, side)?.converted())))?;
        }
        let members = poset.long_chains(complex.len())?.members;
        let found = parallel::map_as_stage("reducing along chains", members.len(), 1, |chain| {
            let reduced = Chain::new(complex, &members[chain], side);
            (reduced.classes(members[chain].len(), side), reduced)
        });
        let (of_chains, chains): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        let mut places = budget::filled((NONE, NONE), poset.len());
        for (chain, members) in (0..).zip(members.iter()) {
            for (level, x) in (0..).zip(members) {
                places[x.index()] = (chain, level);
            }
        }
        let lists = places.iter().map(|&(chain, level)| &of_chains[chain.index()][level]);
        let classes = Classes::listed(lists, complex.grading());
        let maps = Maps::ByChains(ByChains { chains: chains.into(), places, side });
        Some(Contraction { poset: poset.clone(), grading: complex.grading().clone(), classes, maps })
    }

    /// That of the constant sheaf, as one generator that every stalk has.
    pub(in crate::injective) fn constant(poset: &Poset) -> Self {
        let (new_in_old, old_in_new) = (Matrix::identity(1), Matrix::identity(1));
        let chain = Chain { levels: vec![0], new_in_old, old_in_new, pairs_by_column: Matrix::zero(1, 1) };
        let maps = ByChains { chains: [chain].into(), places: budget::filled((0, 0), poset.len()), side: Side::Above };
        let (grading, only) = (Grading::new([(0, 1)]), [Generator::at(0)]);
        let classes = Classes::listed(poset.ids().map(|_| &only[..]), &grading);
        Contraction { poset: poset.clone(), grading, classes, maps: Maps::ByChains(maps) }
    }

    /// For one that is [made by chains](Self::if_deep), that of its pullback. `None` if its stalks would
    /// have too little to cancel for that to pay.
    pub(in crate::injective) fn pulled_back(&self, f: &MonotoneMap) -> Option<Self> {
        const GENERATORS_PER_CLASS: usize = 32;
        let Maps::ByChains(maps) = &self.maps else { return None };
        let lists = f.images().iter().map(|&y| &self.classes.generators[y]);
        let per_element = lists.clone().map(<[_]>::len).sum::<usize>() / f.source().len().max(1);
        if per_element > GENERATORS_PER_CLASS.max(self.grading.len() / GENERATORS_PER_CLASS) {
            return None;
        }
        let places = f.images().iter().map(|y| maps.places[y.index()]).collect();
        let maps = Maps::ByChains(ByChains { chains: maps.chains.clone(), places, side: maps.side });
        let classes = Classes::listed(lists, &self.grading);
        Some(Contraction { poset: f.source().clone(), grading: self.grading.clone(), classes, maps })
    }
}

impl Classes {
    fn listed<'a>(lists: impl Iterator<Item = &'a [Generator]>, grading: &Grading) -> Self {
        let mut classes = Classes::default();
        for list in lists {
            classes.generators.push_slice(list);
            budget::reserve(&mut classes.degrees, list.len());
            classes.degrees.extend(list.iter().map(|generator| grading.degree(generator.index())));
        }
        classes
    }
}

impl<F: Field> Chain<F> {
    fn new(complex: &InjectiveComplex<F>, members: &[ElementId], side: Side) -> Self {
        let level_of = complex.poset().levels(members, side);
        let levels: Vec<u32> = complex.label_ids().iter().map(|x| level_of[x.index()]).collect();
        let seen: Vec<Generator> =
            indices_where(levels.len(), |generator: Generator| levels[generator.index()] != NONE);
        let line = budget::or_refuse(Poset::chain(members.len()));
        let Split { complex: split, change, .. } =
            complex.part(&seen).relabeled(&line, |x| ElementId::from_raw(level_of[x.index()])).split();

        let (all, place): (Vec<Generator>, Vec<u32>) = (indices(0..seen.len()), positions(&seen, levels.len()));
        let widened = |matrix: Matrix<F>| {
            matrix.rearrange(&all, levels.len(), |column| seen[column.index()].raw()).select_rows(&place)
        };
        let new_in_old = widened(change.projection(&all));
        let old_in_new = widened(change.inclusion(&all));
        let pairs_by_column = widened(split.d().transpose());
        Chain { levels, new_in_old, old_in_new, pairs_by_column }
    }

    /// Those at each level, descending.
    fn classes(&self, len: usize, side: Side) -> Lists<u32, Generator> {
        let mut partners = budget::filled(Generator::NONE, self.levels.len());
        for (column, row) in self.pairs_by_column.support::<Generator>() {
            debug_assert!(partners[column.index()] == Generator::NONE && partners[row.index()] == Generator::NONE);
            partners[column.index()] = row;
            partners[row.index()] = column;
        }
        // Levels are taken in the order in which the stalks grow.
        let turn = |level: u32| if let Side::Above = side { u32::at(len - 1) - level } else { level };
        let seen = self.levels.iter().zip(Generator::range(0..self.levels.len())).filter(|(level, _)| **level != NONE);
        let arriving = Lists::group(len, seen.map(|(&level, generator)| (turn(level), generator)));
        let mut alive = BTreeSet::new();
        let mut in_turn = Lists::<u32, Generator>::default();
        for generators in arriving.iter() {
            for &generator in generators {
                if !alive.remove(&partners[generator.index()]) {
                    alive.insert(generator);
                }
            }
            in_turn.push(alive.iter().rev().copied());
        }
        u32::range(0..len).map(|level| in_turn[turn(level)].iter().copied()).collect()
    }
}

impl<F: Field> ByChains<F> {
    pub(super) fn converted<G: Field>(&self) -> ByChains<G> {
        let chain = |chain: &Chain<F>| Chain {
            levels: chain.levels.clone(),
            new_in_old: chain.new_in_old.clone().converted(),
            old_in_new: chain.old_in_new.clone().converted(),
            pairs_by_column: chain.pairs_by_column.clone().converted(),
        };
        ByChains { chains: self.chains.iter().map(chain).collect(), places: self.places.clone(), side: self.side }
    }

    #[inline]
    pub(super) fn at(&self, x: ElementId) -> Stalk<'_, F> {
        let (chain, level) = self.places[x.index()];
        Stalk { chain: &self.chains[chain.index()], level, side: self.side }
    }
}

pub(super) struct Stalk<'a, F> {
    chain: &'a Chain<F>,
    level: u32,
    side: Side,
}

impl<'a, F: Field> Stalk<'a, F> {
    #[inline]
    fn has(&self, generator: Generator) -> bool {
        let level = self.chain.levels[generator.index()];
        level != NONE && if let Side::Above = self.side { level >= self.level } else { level <= self.level }
    }

    /// An old generator in the new ones. Those that the stalk does not have are still in it.
    #[inline]
    pub(super) fn coordinates(&self, generator: Generator) -> Row<'a, F, Generator> {
        let row = self.chain.old_in_new.row_of(generator);
        budget::step(row.len());
        row
    }

    /// Gives `found` each entry of a new generator, in the old ones.
    pub(super) fn new_generator(&self, new: Generator, mut found: impl FnMut(Generator, &F)) {
        let row = self.chain.new_in_old.row_of(new);
        budget::step(row.len());
        row.iter().filter(|&(old, _)| self.has(old)).for_each(|(old, value)| found(old, value));
    }

    /// Gives `found` the terms of `h` of an old generator.
    pub(super) fn homotopy(&self, generator: Generator, mut found: impl FnMut(Generator, F)) {
        for (column, coefficient) in self.coordinates(generator).iter().filter(|&(column, _)| self.has(column)) {
            for (row, entry) in self.chain.pairs_by_column.row_of(column).iter().filter(|&(row, _)| self.has(row)) {
                let scalar = coefficient.clone() * reciprocal(entry);
                self.new_generator(row, |old, value| found(old, scalar.clone() * value.clone()));
            }
        }
    }
}
