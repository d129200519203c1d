//! Random values from a seed, for a program that runs no property test.

use super::Rng;
use crate::{Field, Hom, Morphism};

impl<F: Field, T> Hom<F, T> {
    /// A random morphism. Its coordinates are uniform in a finite field, and otherwise integers from
    /// −3 to 3. A seed gives the same coordinates on every platform.
    ///
    /// ```
    /// use posheaf::prelude::*;
    /// let k = Derived::<Gf5>::constant(&SimplicialComplex::sphere(1)?);
    /// let space = hom(&k, &k.shift(1))?;
    /// assert!((0..10).any(|seed| !space.random(seed).is_zero()));
    /// assert_eq!(space.random(7), space.random(7));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn random(&self, seed: u64) -> Morphism<F, T> {
        let mut rng = Rng::new(seed);
        let coordinates: Vec<F> = (0..self.dimension()).map(|_| rng.scalar()).collect();
        self.morphism(&coordinates).expect("there is one coordinate for each dimension")
    }
}
