//! Isomorphisms, and the exact test for whether there is one.
//!
//! A chain map of minimal complexes is invertible exactly when its top, the entries with equal
//! labels, is. So the search runs on tops alone.

use std::cell::LazyCell;
use std::fmt;
use std::ops::Deref;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::{Derived, Hom, Morphism, hom};
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::{Block, Generator, Split};
use crate::linalg::indices;
use crate::linalg::operator::Retract;
use crate::plan::{self, IsomorphismRoute};
use crate::poset::untagged_traits;
use crate::{Error, Field, Matrix, Result, Untagged, parallel};

/// An invertible morphism with its inverse. It dereferences to the forward [`Morphism`].
#[apply(convertible)]
pub struct Isomorphism<F: Field, T = Untagged> {
    forward: Morphism<F, T>,
    backward: Morphism<F, T>,
}

impl<F: Field, T> Isomorphism<F, T> {
    /// `A → B`.
    pub fn forward(&self) -> &Morphism<F, T> {
        &self.forward
    }

    /// `B → A`. Both composites are the identity, even as chain maps.
    pub fn backward(&self) -> &Morphism<F, T> {
        &self.backward
    }
}

impl<F: Field, T> TryFrom<Morphism<F, T>> for Isomorphism<F, T> {
    type Error = Error;

    fn try_from(forward: Morphism<F, T>) -> Result<Self> {
        let backward = forward.inverse().ok_or(Error::NotInvertible { what: "the morphism" })?;
        Ok(Isomorphism { forward, backward })
    }
}

impl<F: Field, T> Deref for Isomorphism<F, T> {
    type Target = Morphism<F, T>;

    fn deref(&self) -> &Morphism<F, T> {
        &self.forward
    }
}

impl<F: Field, T> fmt::Display for Isomorphism<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.forward.chain_map().write(f, "isomorphism of D^b")
    }
}

untagged_traits!([F: Field, T] Isomorphism<F, T> { forward, backward });

impl<F: Field, T> Morphism<F, T> {
    /// Whether it is invertible in D^b.
    #[apply(shared)]
    pub fn is_isomorphism(&self) -> bool {
        self.chain_map().top().is_invertible()
    }

    /// The inverse, if there is one.
    #[apply(shared)]
    pub fn inverse(&self) -> Option<Self> {
        let inverse = self.is_isomorphism().then(|| self.matrix().inverse())??;
        Some(Morphism::trusted(self.target(), self.source(), inverse))
    }
}

impl<F: Field, T> Hom<F, T> {
    pub(super) fn tops(&self) -> Vec<Matrix<F>> {
        self.basis().iter().map(|f| f.chain_map().top()).collect()
    }
}

impl<F: Field, T> Derived<F, T> {
    /// Whether the two are isomorphic in D^b. Both answers are exact, over every field.
    pub fn is_isomorphic(&self, other: &Self) -> Result<bool> {
        Ok(self.invertible_morphism_to(other)?.is_some())
    }

    /// An isomorphism in D^b, or `None` if there is none. Both answers are exact, over every field.
    ///
    /// ```
    /// use posheaf::{Derived, Gf2, SimplicialComplex, ext};
    /// let k = Derived::<Gf2>::constant(&SimplicialComplex::sphere(2)?);
    /// let twisted = ext(&k, &k, 2)?.basis()[0].cone().third_object().clone();
    /// let split = k.shift(1).direct_sum(&k.shift(2))?;
    /// assert_eq!(twisted.stalks(), split.stalks());
    /// assert!(twisted.isomorphism_to(&split)?.is_none());
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    pub fn isomorphism_to(&self, other: &Self) -> Result<Option<Isomorphism<F, T>>> {
        self.invertible_morphism_to(other)?.map(Isomorphism::try_from).transpose()
    }

    #[apply(shared)]
    fn invertible_morphism_to(&self, other: &Self) -> Result<Option<Morphism<F, T>>> {
        self.poset().check_same(other.poset(), "the two objects")?;
        if self == other {
            return Ok(Some(Morphism::identity(self)));
        }
        if self.multiplicities() != other.multiplicities() {
            return Ok(None);
        }
        self.search_for_isomorphism(other)
    }

    /// An isomorphism between two objects on one poset that have the same multiplicities, if there is one.
    fn search_for_isomorphism(&self, other: &Self) -> Result<Option<Morphism<F, T>>> {
        let lazy_hom = LazyCell::new(|| hom(self, other));
        let there = || lazy_hom.as_ref().map_err(Clone::clone);
        match plan::isomorphism(self.poset(), &|| Ok(there()?.dimension()))? {
            IsomorphismRoute::Hom => there()?.invertible_element(),
            IsomorphismRoute::Blocks => {
                // The Hom may be large, and the splits do not use it.
                drop(lazy_hom);
                Ok(self.search_by_blocks(other)?.map(|matrix| Morphism::trusted(self, other, matrix)))
            }
        }
    }

    /// Matches the isomorphic blocks of the two objects first. By Krull–Schmidt those cancel, and the other blocks
    /// decide.
    fn search_by_blocks(&self, other: &Self) -> Result<Option<Matrix<F>>> {
        let both = [self.complex(), other.complex()];
        let splits = parallel::map(2, parallel::grain(2, 16 * self.d().size()), |side| both[side].split());
        let (a, b) = (&splits[0], &splits[1]);
        let shape = |split: &Split<F>, block: &Block| {
            let mut shape: Vec<_> =
                block.generators.iter().map(|&g| (split.complex.degree(g), split.complex.label(g))).collect();
            shape.sort_unstable();
            shape
        };
        let between = |source: &[Generator], target: &[Generator]| {
            let part = |split: &Split<F>, chosen| Derived::<F>::trusted(split.complex.part(chosen).on_its_labels(None));
            let (source, target) = (part(a, source), part(b, target));
            if source == target {
                return Ok(Some(Matrix::identity(source.len())));
            }
            Ok(hom(&source, &target)?.invertible_element()?.map(|found| Matrix::clone(found.matrix())))
        };
        let mut unmatched: FxHashMap<_, Vec<&[Generator]>> = FxHashMap::default();
        for block in &b.blocks {
            unmatched.entry(shape(b, block)).or_default().push(&block.generators);
        }
        let mut matched = Vec::new();
        let mut rest_of_a = Vec::new();
        for block in &a.blocks {
            let candidates = unmatched.entry(shape(a, block)).or_default();
            // Each block gets one quick try. The blocks that this misses are searched in full below.
            let found: Result<_> =
                candidates.last().map_or(Ok(None), |candidate| between(&block.generators, candidate));
            match found?.and_then(|matrix| Some((matrix, candidates.pop()?))) {
                Some((matrix, image)) => matched.push((matrix, image, &block.generators[..])),
                None => rest_of_a.extend(&block.generators),
            }
        }
        let mut rest_of_b: Vec<Generator> = unmatched.into_values().flatten().flatten().copied().collect();
        rest_of_a.sort_unstable();
        rest_of_b.sort_unstable();
        let Some(on_the_rest) = between(&rest_of_a, &rest_of_b)? else { return Ok(None) };
        matched.push((on_the_rest, &rest_of_b, &rest_of_a));

        let blocks = matched.iter().map(|(matrix, rows, columns)| matrix.placed(rows, columns));
        let all = indices(0..self.len());
        let in_new_bases = Matrix::scatter(self.len(), self.len(), blocks);
        Ok(Some(b.change.inclusion(&all).times(&in_new_bases).times(&a.change.projection(&all))))
    }
}

impl<F: Field, T> Hom<F, T> {
    /// An isomorphism, if there is one. The two objects have the same multiplicities.
    fn invertible_element(&self) -> Result<Option<Morphism<F, T>>> {
        let mut rng = Rng::with_seed(0);
        let tops = self.tops();
        // A lucky guess saves the second Hom.
        let guesses =
            tops.iter().take(4).cloned().chain((0..tops.len().min(4)).map(|_| Matrix::random_in(&tops, &mut rng)));
        let top = match { guesses }.find(Matrix::is_invertible) {
            Some(guess) => Some(guess),
            None => {
                let back = hom(self.target(), self.source())?;
                (back.dimension() == self.dimension())
                    .then(|| invertible_top(self.source().len(), tops.clone(), back.tops(), &mut rng))
                    .flatten()
            }
        };
        top.map(|top| self.morphism(&Matrix::coefficients_in(&tops, &[top])[0])).transpose()
    }
}

/// The method of Brooksbank and Luks: if `g∘f` is not nilpotent, then by Fitting's lemma `f` is an
/// isomorphism between two summands. Split them off and go on with their complements.
///
/// The products of the two bases span an ideal. By Wedderburn's theorem it is nilpotent if they all
/// are, and then there is no common summand.
fn invertible_top<F: Field>(
    size: usize,
    mut there: Vec<Matrix<F>>,
    mut back: Vec<Matrix<F>>,
    rng: &mut Rng,
) -> Option<Matrix<F>> {
    let (mut found, mut a, mut b) = (Matrix::zero(size, size), Retract::whole(size), Retract::whole(size));
    while a.dimension() > 0 {
        (there, back) = (Matrix::independent(there), Matrix::independent(back));
        if there.is_empty() || there.len() != back.len() {
            return None;
        }
        // Random `f` and `g` split off more at once, but over an infinite field their entries grow.
        let tries = if F::finite_basis().is_some() { 8 } else { 0 };
        let random = (0..tries).map(|_| (Matrix::random_in(&there, rng), Matrix::random_in(&back, rng)));
        let all = there.iter().flat_map(|f| back.iter().map(move |g| (f.clone(), g.clone())));
        let (f, g) = random.chain(all).find(|(f, g)| !g.times(f).is_nilpotent())?;
        let ([rest_of_a, common], [rest_of_b, _]) = (g.times(&f).fitting(), f.times(&g).fitting());
        found = found.plus(&b.include.times(&f.times(&common.include)).times(&common.project.times(&a.project)));
        there = there.iter().map(|f| rest_of_b.corner(f, &rest_of_a)).collect();
        back = back.iter().map(|g| rest_of_a.corner(g, &rest_of_b)).collect();
        (a, b) = (rest_of_a.within(&a), rest_of_b.within(&b));
    }
    Some(found)
}
