//! The numbers that the choices of the plan depend on, and those that tune the kernels. None changes an answer,
//! though one may change its basis.
//!
//! This file imports nothing, so any module may read it.

// The shape of a poset.

/// On a poset with fewer elements, all work is quick.
pub(crate) const SMALL: usize = 64;
/// The least average length at which a cover by chains pays.
pub(crate) const LONG: usize = 16;
/// A chain of this length makes a poset deep, however wide it is.
pub(crate) const VERY_LONG: usize = 128;
/// The most chains through which elements are compared and meets are found. The table has a column for each.
pub(crate) const MOST_CHAINS: usize = 64;
/// The most axes that are looked for. With `n` of them, a projective is resolved by `2ⁿ` injectives or more.
pub(crate) const MOST_AXES: usize = 4;

// Lists against chains.

/// The stalks from which the length of all the lists is estimated.
pub(super) const SAMPLES: usize = 8;
/// With fewer generators than this, lists are short on any poset.
pub(super) const FEW_LABELS: usize = 64;
/// What an injective costs on a chain, where an item of a list costs 1.
pub(super) const STEPS_FOR_AN_INJECTIVE: usize = 6;
/// The same for a projective. Its stalks shrink downwards, so it must also leave the chain's reduction again.
pub(super) const STEPS_FOR_A_PROJECTIVE: usize = 16;
/// Lists are given up when they are this many times the input and one pass for each chain.
pub(super) const LISTS_BEFORE_CHAINS: usize = 8;
/// Lists that were given up are taken to need this many times what they had stored.
pub(super) const STEPS_FOR_LISTS: usize = 4;
/// On a deep poset, up to this many stalks are quicker to search one by one than to follow along chains.
pub(super) const FEW_STALKS: usize = 16;

// Formulas.

/// The most injectives that resolve one projective. On a tree with three long arms they are 40, and a sweep does better.
pub(super) const MOST_KOSZUL_TERMS: usize = 32;
/// The generators that a truncation by syzygies may make for each generator and each element. They can multiply
/// from one degree to the next, only to be peeled.
pub(super) const TRUNCATION_GROWTH: usize = 16;

// Hom and the split.

/// Beyond this dimension a basis of Hom is avoided. Written out, it takes the size of the objects for each morphism.
pub(crate) const LARGE_HOM: usize = 16;
/// The steps that the split may spend on ties, for each entry of the complex.
pub(super) const EFFORT_FOR_EACH_ENTRY: usize = 64;
/// On a deep poset, the further steps for each two generators.
pub(super) const EFFORT_FOR_TWO_GENERATORS: usize = 8;
/// A test for a brick is not tried if its Hom complex has more entries than this for each of the object's.
pub(crate) const BRICK_TEST_GROWTH: usize = 16;
/// Over Q a split that only grew the fractions is dropped, if it has no more blocks than this.
pub(crate) const FEW_BLOCKS: usize = 16;
/// The most tied generators of one block whose endomorphisms the split examines itself.
pub(crate) const MOST_TIED: usize = 24;
/// The size at which the split first solves a linear system. From there the size doubles.
pub(crate) const FIRST_SYSTEM: usize = 32;
/// The passes that make a presentation sparser. Later ones find little.
pub(crate) const THINNING_PASSES: usize = 3;
/// Thinning leaves a longer row or column alone, since it would take time for each two of its entries.
pub(crate) const LONGEST_THINNED: usize = 256;
/// An object of up to this many generators shows all of them to the search for idempotents, which over Q then has
/// more vectors to try.
pub(crate) const SMALL_OBJECT: usize = 256;

// The peel.

/// Coreduction goes on while it finds one in this many of the entries that could still be cancelled.
pub(crate) const COREDUCTION_YIELD: usize = 8;
/// The steps for each entry that an elimination may take in the given order, before it picks its own.
pub(crate) const EFFORT_IN_ORDER: usize = 32;
/// A round writes its images out in full while they take at most this much for each entry of `d`.
pub(crate) const FILL_FACTOR: usize = 8;
/// What the images of a round may take beyond that.
pub(crate) const FILL_SLACK: usize = 1024;
/// A part with more generators is tested for exactness by a peel, and a smaller one by one elimination.
pub(crate) const LARGE_PART: usize = 256;

// The sweep.

/// From this many cells on, a step copies their rows so that the columns lie close together.
pub(crate) const MANY_CELLS: usize = 512;
/// A sweep works out a lower bound on its result when it has stored this many entries for each of the input's.
pub(crate) const ORDINARY_GROWTH: usize = 16;
/// What a sweep may store beyond that, before it works out the bound.
pub(crate) const ALWAYS_ORDINARY: usize = 1 << 18;
