//! The numbers that the choices of the plan depend on, and those that tune the kernels. None changes an answer,
//! though one may change its basis.
//!
//! The last lines of each comment are its measurement, by `cargo bench --features routes --bench routes -- --thresholds`.
//! That runs some 400 pieces of work with the number at an eighth (÷8) and at eight times (×8) its value. Each figure
//! is an extreme ratio of such a time to the usual one, and is followed by its work. *The same* means that no ratio
//! was beyond 1.5, either way. The grids, ladders and chains carry the homology of an image.
//!
//! This file uses no other module of the library, so any may read it.

/// A number, with the name under which the benchmark varies it.
#[derive(Clone, Copy)]
pub(crate) struct Threshold(#[cfg_attr(not(feature = "routes"), expect(dead_code))] &'static str, usize);

impl Threshold {
    #[inline]
    pub(crate) fn get(self) -> usize {
        #[cfg(feature = "routes")]
        return super::scaling::scaled(self.0, self.1);
        #[cfg(not(feature = "routes"))]
        self.1
    }
}

// The shape of a poset.

/// On a poset with fewer elements, all work is quick.
/// ÷8: over 10, `Lf_♯` from a line in a 12³ grid; but 0.46, all operations on a chain of 40.
/// ×8: over 10, `Lf_♯` from a line in a ladder of length 256.
pub(crate) const SMALL: Threshold = Threshold("SMALL", 64);
/// The least average length at which a cover by chains pays.
/// ÷8: from 0.34 to 1.7 on a Tamari lattice.
/// ×8: over 10, Hom to a simple on a 24³ grid; but 0.28, a restriction on the ideals of 3 × 18.
pub(crate) const LONG: Threshold = Threshold("LONG", 16);
/// A chain of this length makes a poset deep, however wide it is.
/// ÷8: from 0.43 to 1.8 on a Tamari lattice. ×8: the same.
pub(crate) const VERY_LONG: Threshold = Threshold("VERY_LONG", 128);
/// The most chains through which elements are compared and meets are found. The table has a column for each.
/// ÷8: over 10, `S` on the ideals of 2 × 60; but 0.37, `i_!` on those of 3 × 18.
/// ×8: over 10, `i_!` on a 24³ grid; but 0.09, `S` on the ideals of 3 × 30.
pub(crate) const MOST_CHAINS: Threshold = Threshold("MOST_CHAINS", 64);
/// The most axes that are looked for. With `n` of them, a projective is resolved by `2ⁿ` injectives or more.
/// It is the length of an array, so the benchmark does not vary it.
pub(crate) const MOST_AXES: usize = 4;

// Lists against chains.

/// The stalks from which the length of all the lists is estimated.
/// ÷8: 2.4, `Lf_♯` on the grades of an image. ×8: 8.6, strata on a 48² grid; but 0.61, Hom there.
pub(super) const SAMPLES: Threshold = Threshold("SAMPLES", 8);
/// With fewer generators than this, lists are short on any poset.
/// ÷8: the same. ×8: over 10, strata on a chain of 400.
pub(super) const FEW_LABELS: Threshold = Threshold("FEW_LABELS", 64);
/// What an injective costs on a chain, where an item of a list costs 1.
/// ÷8: 1.7, an isomorphism on a 48² grid. ×8: 8.4, stalks on the grades of an image; but 0.48, Hom on a 48² grid.
pub(super) const STEPS_FOR_AN_INJECTIVE: Threshold = Threshold("STEPS_FOR_AN_INJECTIVE", 6);
/// The same for a projective. Its stalks shrink downwards, so it must also leave the chain's reduction again.
/// ÷8: the same. ×8: 2.4, `Lf_♯` on the grades of an image.
pub(super) const STEPS_FOR_A_PROJECTIVE: Threshold = Threshold("STEPS_FOR_A_PROJECTIVE", 16);
/// Lists are given up when they are this many times the input and one pass for each chain.
/// ÷8: 0.46, `⊗` on a ladder. ×8: the same.
pub(super) const LISTS_BEFORE_CHAINS: Threshold = Threshold("LISTS_BEFORE_CHAINS", 8);
/// Lists that were given up are taken to need this many times what they had stored.
/// ÷8 and ×8: the same.
pub(super) const STEPS_FOR_LISTS: Threshold = Threshold("STEPS_FOR_LISTS", 4);
/// On a deep poset, up to this many stalks are quicker to search one by one than to follow along chains.
/// ÷8: over 10, Hom to a simple on a 24³ grid. ×8: the same.
pub(super) const FEW_STALKS: Threshold = Threshold("FEW_STALKS", 16);

// Formulas.

/// The most injectives that resolve one projective. On a tree with three long arms they are 40, and a sweep does better.
/// ÷8: over 10, `S` on a 24³ grid. ×8: the same.
pub(super) const MOST_KOSZUL_TERMS: Threshold = Threshold("MOST_KOSZUL_TERMS", 32);
/// The generators that a truncation by syzygies may make for each generator and each element. They can multiply
/// from one degree to the next, only to be peeled.
/// ÷8: 6.4, a perverse truncation on a 48² grid. ×8: the same.
pub(super) const TRUNCATION_GROWTH: Threshold = Threshold("TRUNCATION_GROWTH", 16);

// Hom and the split.

/// Beyond this dimension a basis of Hom is avoided. Written out, it takes the size of the objects for each morphism.
/// ÷8 and ×8: the same.
pub(crate) const LARGE_HOM: Threshold = Threshold("LARGE_HOM", 16);
/// The steps that the split may spend on ties, for each entry of the complex.
/// ÷8: 1.9, summands of local systems in a random basis. ×8: the same.
pub(super) const EFFORT_FOR_EACH_ENTRY: Threshold = Threshold("EFFORT_FOR_EACH_ENTRY", 64);
/// On a deep poset, the further steps for each two generators.
/// ÷8 and ×8: the same.
pub(super) const EFFORT_FOR_TWO_GENERATORS: Threshold = Threshold("EFFORT_FOR_TWO_GENERATORS", 8);
/// A test for a brick is not tried if its Hom complex has more entries than this for each of the object's.
/// ÷8 and ×8: the same.
pub(crate) const BRICK_TEST_GROWTH: Threshold = Threshold("BRICK_TEST_GROWTH", 16);
/// Over Q a split that only grew the fractions is dropped, if it has no more blocks than this.
/// No work of the benchmark reads it.
pub(crate) const FEW_BLOCKS: Threshold = Threshold("FEW_BLOCKS", 16);
/// The most tied generators of one block whose endomorphisms the split examines itself.
/// ÷8: 2.0, summands of local systems in a random basis. ×8: the same.
pub(crate) const MOST_TIED: Threshold = Threshold("MOST_TIED", 24);
/// The size at which the split first solves a linear system. From there the size doubles.
/// ÷8 and ×8: the same.
pub(crate) const FIRST_SYSTEM: Threshold = Threshold("FIRST_SYSTEM", 32);
/// The passes that make a presentation sparser. Later ones find little.
/// ÷8 and ×8: the same.
pub(crate) const THINNING_PASSES: Threshold = Threshold("THINNING_PASSES", 3);
/// Thinning leaves a longer row or column alone, since it would take time for each two of its entries.
/// ÷8 and ×8: the same.
pub(crate) const LONGEST_THINNED: Threshold = Threshold("LONGEST_THINNED", 256);
/// An object of up to this many generators shows all of them to the search for idempotents, which over Q then has
/// more vectors to try.
/// No work of the benchmark reads it.
pub(crate) const SMALL_OBJECT: Threshold = Threshold("SMALL_OBJECT", 256);

// The peel.

/// Coreduction goes on while it finds one in this many of the entries that could still be cancelled.
/// ÷8: 4.6, `i_!` on a 12³ grid. ×8: the same.
pub(crate) const COREDUCTION_YIELD: Threshold = Threshold("COREDUCTION_YIELD", 8);
/// The steps for each entry that an elimination may take in the given order, before it picks its own.
/// ÷8: the same. ×8: 1.5, a basis of Hom on a skeleton of a simplex.
pub(crate) const EFFORT_IN_ORDER: Threshold = Threshold("EFFORT_IN_ORDER", 32);
/// A round writes its images out in full while they take at most this much for each entry of `d`.
/// ÷8 and ×8: the same.
pub(crate) const FILL_FACTOR: Threshold = Threshold("FILL_FACTOR", 8);
/// What the images of a round may take beyond that.
/// ÷8 and ×8: the same.
pub(crate) const FILL_SLACK: Threshold = Threshold("FILL_SLACK", 1024);
/// A part with more generators is tested for exactness by a peel, and a smaller one by one elimination.
/// ÷8: 1.7, the intervals of a microsupport. ×8: the same.
pub(crate) const LARGE_PART: Threshold = Threshold("LARGE_PART", 256);

// The sweep.

/// From this many cells on, a step copies their rows so that the columns lie close together.
/// ÷8 and ×8: the same.
pub(crate) const MANY_CELLS: Threshold = Threshold("MANY_CELLS", 512);
/// The lists of fewer visits and entries than this join those of the visits before them.
/// ÷8 and ×8: the same.
pub(crate) const TINY_BATCH: Threshold = Threshold("TINY_BATCH", 64);
/// A sweep works out a lower bound on its result when it has stored this many entries for each of the input's.
/// ÷8 and ×8: the same.
pub(crate) const ORDINARY_GROWTH: Threshold = Threshold("ORDINARY_GROWTH", 16);
/// What a sweep may store beyond that, before it works out the bound.
/// ÷8 and ×8: the same.
pub(crate) const ALWAYS_ORDINARY: Threshold = Threshold("ALWAYS_ORDINARY", 1 << 18);
