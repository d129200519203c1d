//! Krull–Schmidt: decomposition into indecomposables.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use super::{Derived, Morphism, hom};
use crate::injective::Generator;
use crate::linalg::{Echelon, Id, Wanted, idempotents, indices, indices_where, positions};
use crate::poset::untagged_traits;
use crate::{Field, InjectiveComplex, Matrix, Result, Untagged};

/// An object as a direct sum. The projections undo the inclusions and kill the other summands, and
/// the sum of the idempotents is the identity, all even as chain maps.
pub struct Decomposition<F: Field, T = Untagged> {
    summands: Vec<Summand<F, T>>,
}

/// One summand of a [`Decomposition`].
pub struct Summand<F: Field, T = Untagged> {
    object: Derived<F, T>,
    whole: Derived<F, T>,
    /// The generators of the whole that the two maps involve, and their matrices over those.
    component: Arc<[Generator]>,
    include: Arc<Matrix<F>>,
    project: Arc<Matrix<F>>,
    proved: bool,
}

impl<F: Field, T> Decomposition<F, T> {
    /// The summands, with repeats. None is zero.
    pub fn summands(&self) -> &[Summand<F, T>] {
        &self.summands
    }

    /// Whether every summand is proved indecomposable. Over the built-in finite fields it always is.
    pub fn is_complete(&self) -> bool {
        self.summands.iter().all(Summand::is_proved_indecomposable)
    }
}

impl<F: Field, T> Summand<F, T> {
    /// The summand.
    pub fn object(&self) -> &Derived<F, T> {
        &self.object
    }

    /// From the summand to the whole.
    pub fn inclusion(&self) -> Morphism<F, T> {
        Morphism::trusted(
            &self.object,
            &self.whole,
            self.include.select_rows(&positions::<_, u32>(&self.component, self.whole.len())),
        )
    }

    /// From the whole to the summand.
    pub fn projection(&self) -> Morphism<F, T> {
        let matrix = self
            .project
            .rearrange(&indices::<u32>(0..self.object.len()), self.whole.len(), |j| self.component[j.index()].raw());
        Morphism::trusted(&self.whole, &self.object, matrix)
    }

    /// `true` if its endomorphism ring is proved local. `false` means undecided, not decomposable.
    pub fn is_proved_indecomposable(&self) -> bool {
        self.proved
    }

    /// The same summand of `whole`, which is in another type for the same prime field.
    fn converted<G: Field, U>(self, whole: &Derived<G, U>) -> Summand<G, U> {
        let [include, project] =
            [self.include, self.project].map(|map| Arc::new(Arc::unwrap_or_clone(map).converted()));
        let object = Derived::trusted(self.object.converted());
        Summand { object, whole: whole.clone(), component: self.component, include, project, proved: self.proved }
    }
}

impl<F: Field, T> Derived<F, T> {
    /// The decomposition into indecomposables.
    ///
    /// Over a finite field it is complete and certain: its seeded randomness affects only the time.
    /// Over Q a summand is left undecided if its endomorphisms, modulo their radical, are a
    /// noncommutative simple algebra in which the search finds no zero divisor.
    ///
    /// ```
    /// use posheaf::{Gf2, Poset, Sheaf};
    /// let mut module = Sheaf::<Gf2>::builder(&Poset::chain(2)?);
    /// module.stalk(0, 2).stalk(1, 2).restriction(0, 1, [[1, 1], [1, 1]]);
    /// assert_eq!(module.build()?.resolve().decompose()?.summands().len(), 3);
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    #[inline(never)]
    pub fn decompose(&self) -> Result<Decomposition<F, T>> {
        if F::SHARES_KERNELS {
            return self.lend(|complex| {
                let shared: Decomposition<_> = Derived::trusted(complex).decompose()?;
                Ok(Decomposition {
                    summands: shared.summands.into_iter().map(|summand| summand.converted(self)).collect(),
                })
            });
        }
        let mut summands = Vec::new();
        for component in components(self.d()) {
            let part = Derived::<F, T>::trusted(self.part(&component));
            let (component, pieces): (Arc<[Generator]>, _) = (component.into(), part.idempotents()?);
            let includes: Vec<_> = pieces.iter().map(|(idempotent, _)| part.image(idempotent)).collect();
            // Together the images are an isomorphism from their sum, whose inverse has the projections.
            let all = Matrix::stack(part.len(), includes.iter().map(|(_, include)| include.transpose())).transpose();
            let (inverse, mut start) =
                (all.inverse().expect("the tops of the idempotents are orthogonal and sum to one"), 0);
            for ((generators, include), (_, proved)) in includes.into_iter().zip(pieces) {
                let project = inverse.block(start..start + generators.len(), 0..part.len());
                start += generators.len();
                let object =
                    Derived::trusted(part.with_generators(&generators, project.times(&part.d().times(&include))));
                summands.push(Summand {
                    object,
                    whole: self.clone(),
                    component: component.clone(),
                    include: include.into(),
                    project: project.into(),
                    proved,
                });
            }
        }
        Ok(Decomposition { summands })
    }

    /// Chain maps whose tops are orthogonal idempotents, each with whether it is proved primitive.
    fn idempotents(&self) -> Result<Vec<(Matrix<F>, bool)>> {
        let whole = || vec![(Matrix::identity(self.len()), true)];
        if self.len() == 1 {
            return Ok(whole());
        }
        let endomorphisms = hom(self, self)?;
        if endomorphisms.dimension() == 1 {
            return Ok(whole());
        }
        let tops = endomorphisms.tops();
        let seen = self.faithful_generators(&tops);
        let tops: Vec<_> = tops.iter().map(|top| top.select(&seen, &seen)).collect();
        let (idempotents, proved): (Vec<_>, Vec<_>) = idempotents::split(seen.len(), tops.clone())
            .into_iter()
            .map(|piece| (piece.summand.include.times(&piece.summand.project), piece.is_proved))
            .unzip();
        let lift = |(coordinates, proved): (Vec<F>, bool)| {
            Ok((Matrix::clone(endomorphisms.morphism(&coordinates)?.matrix()), proved))
        };
        Matrix::coefficients_in(&tops, &idempotents).into_iter().zip(proved).map(lift).collect()
    }

    /// Enough blocks of one label and degree to tell the tops apart. A small object keeps them all,
    /// since each gives the search over Q more vectors to try.
    fn faithful_generators(&self, tops: &[Matrix<F>]) -> Vec<Generator> {
        const SMALL: usize = 256;
        let block = |i: usize| (self.label_ids()[i], self.grading().degree(i));
        let (places, echelon) = (Matrix::places(tops), Echelon::of(&Matrix::flatten(tops), Wanted::Rows));
        let blocks: HashSet<_> = echelon.pivots().iter().map(|pivot| block(places[pivot.column as usize].0)).collect();
        indices_where(self.len(), |i: Generator| self.len() <= SMALL || blocks.contains(&block(i.index())))
    }
}

impl<F: Field> InjectiveComplex<F> {
    /// For a chain map whose top is idempotent: generators that span the image of the idempotent
    /// that it converges to, and the inclusion of that image.
    fn image(&self, almost: &Matrix<F>) -> (Vec<Generator>, Matrix<F>) {
        // `u² − u` is nilpotent, and `u ↦ 3u² − 2u³` squares it.
        let mut u = almost.clone();
        while let Some(square) = Some(u.times(&u)).filter(|square| *square != u) {
            u = square.scale(&F::from_i64(3)).plus_multiple(&F::from_i64(-2), &square.times(&u));
        }
        let generators = u.filter(|i, j| self.label_ids()[i] == self.label_ids()[j]).transpose().independent_rows();
        let include = u.select(&indices::<Generator>(0..self.len()), &generators);
        (generators.into_iter().map(Generator::from_raw).collect(), include)
    }
}

/// The sets of generators that no entry of the differential joins: summands that cost nothing.
fn components<F: Field>(d: &Matrix<F>) -> Vec<Vec<Generator>> {
    let mut sets = crate::linalg::UnionFind::new(d.rows());
    d.support().for_each(|(i, j)| sets.join(i, j));
    sets.into_sets()
}

impl<F: Field, T> fmt::Display for Summand<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.proved { "indecomposable " } else { "undecided " })?;
        self.object.fmt(f)
    }
}

impl<F: Field, T> fmt::Display for Decomposition<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&crate::counted(self.summands.len(), "summand"))?;
        self.summands.iter().try_for_each(|summand| f.write_str("\n").and_then(|()| summand.fmt(f)))
    }
}

untagged_traits!([F: Field, T] Summand<F, T> { object, whole, component, include, project, proved });
untagged_traits!([F: Field, T] Decomposition<F, T> { summands });
