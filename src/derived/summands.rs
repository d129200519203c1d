//! Krull–Schmidt: decomposition into indecomposables.
//!
//! The split does most of it. Only a block that it cannot prove indecomposable is taken apart by its
//! endomorphism algebra.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use super::{Derived, Morphism, hom};
use crate::field::sharing::{apply, convertible, shared};
use crate::injective::{Block, ChangeOfBasis, Generator, Split};
use crate::linalg::{Echelon, Id, Wanted, idempotents, indices, indices_where};
use crate::plan::thresholds::SMALL_OBJECT;
use crate::poset::{Leq, untagged_traits};
use crate::{Error, Field, InjectiveComplex, Matrix, Result, Untagged};

/// An object as a direct sum. The projections undo the inclusions and kill the other summands, and
/// the sum of the idempotents is the identity, all even as chain maps.
#[apply(convertible)]
pub struct Decomposition<F: Field, T = Untagged> {
    summands: Vec<Summand<F, T>>,
}

/// One summand of a [`Decomposition`].
#[apply(convertible)]
pub struct Summand<F: Field, T = Untagged> {
    object: Derived<F, T>,
    whole: Derived<F, T>,
    /// The summand lies in a block of the split, which is some generators in this new basis of the whole object.
    change: Arc<ChangeOfBasis<F>>,
    block: Arc<[Generator]>,
    /// The inclusion into that block. `project` is the projection from it.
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

    pub(crate) fn check_complete(&self) -> Result<()> {
        if self.is_complete() {
            return Ok(());
        }
        Err(Error::invalid(format!("over {}, a summand could be neither split nor proved indecomposable", F::name())))
    }
}

impl<F: Field, T> Summand<F, T> {
    /// The summand.
    pub fn object(&self) -> &Derived<F, T> {
        &self.object
    }

    /// From the summand to the whole.
    pub fn inclusion(&self) -> Morphism<F, T> {
        Morphism::trusted(&self.object, &self.whole, self.change.inclusion(&self.block).times(&self.include))
    }

    /// From the whole to the summand.
    pub fn projection(&self) -> Morphism<F, T> {
        Morphism::trusted(&self.whole, &self.object, self.project.times(&self.change.projection(&self.block)))
    }

    /// `true` if its endomorphism ring is proved local. `false` means undecided, not decomposable.
    pub fn is_proved_indecomposable(&self) -> bool {
        self.proved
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
    pub fn decompose(&self) -> Result<Decomposition<F, T>> {
        self.decompose_under(None)
    }

    /// The decomposition. If `leq` is given, the object has two terms, its poset is a chain that only numbers the
    /// labels, and `leq` is the true order of the labels.
    #[apply(shared)]
    pub(crate) fn decompose_under(&self, leq: Option<Leq<'_>>) -> Result<Decomposition<F, T>> {
        let Split { complex, blocks, change } =
            leq.map_or_else(|| self.split_for_summands(), |leq| self.split_presentation(leq));
        let mut summands = Vec::new();
        for Block { generators, has_tie } in blocks {
            let part = complex.part(&generators);
            let pieces = if has_tie { Derived::<F>::trusted(part).pieces(leq)? } else { vec![Piece::whole(part)] };
            let block: Arc<[Generator]> = generators.into();
            summands.extend(pieces.into_iter().map(|piece| Summand {
                object: Derived::trusted(piece.complex),
                whole: self.clone(),
                change: change.clone(),
                block: block.clone(),
                include: piece.include.into(),
                project: piece.project.into(),
                proved: piece.proved,
            }));
        }
        Ok(Decomposition { summands })
    }
}

/// A summand of a block, with its two maps.
struct Piece<F: Field> {
    complex: InjectiveComplex<F>,
    include: Matrix<F>,
    project: Matrix<F>,
    proved: bool,
}

impl<F: Field> Piece<F> {
    fn whole(indecomposable: InjectiveComplex<F>) -> Self {
        let identity = Matrix::identity(indecomposable.len());
        Piece { complex: indecomposable, include: identity.clone(), project: identity, proved: true }
    }
}

impl<F: Field> Derived<F> {
    /// The summands, from the idempotents of the endomorphism algebra.
    fn pieces(&self, leq: Option<Leq<'_>>) -> Result<Vec<Piece<F>>> {
        let idempotents = Self::trusted(self.on_its_labels(leq)).idempotents()?;
        if let [(_, proved)] = idempotents[..] {
            return Ok(vec![Piece { proved, ..Piece::whole(self.complex().clone()) }]);
        }
        let images: Vec<_> = idempotents.iter().map(|(idempotent, _)| self.image(idempotent)).collect();
        // Together the images are an isomorphism from their sum, whose inverse has the projections.
        let all = Matrix::stack(self.len(), images.iter().map(|(_, include)| include.transpose())).transpose();
        let inverse = all.inverse().expect("the tops of the idempotents are orthogonal and sum to one");
        let mut pieces = Vec::new();
        let mut start = 0;
        for ((generators, include), (_, proved)) in images.into_iter().zip(idempotents) {
            let project = inverse.block(start..start + generators.len(), 0..self.len());
            start += generators.len();
            let complex = self.with_generators(&generators, project.times(&self.d().times(&include)));
            pieces.push(Piece { complex, include, project, proved });
        }
        Ok(pieces)
    }

    /// Chain maps whose tops are orthogonal idempotents. With each comes whether it is proved primitive.
    fn idempotents(&self) -> Result<Vec<(Matrix<F>, bool)>> {
        let endomorphisms = hom(self, self)?;
        if endomorphisms.dimension() == 1 {
            return Ok(vec![(Matrix::identity(self.len()), true)]);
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

    /// The generators of enough labels and degrees to tell the tops apart. A small object keeps all its generators,
    /// since each gives the search over Q more vectors to try.
    fn faithful_generators(&self, tops: &[Matrix<F>]) -> Vec<Generator> {
        let block = |i: usize| (self.label_ids()[i], self.grading().degree(i));
        let (places, echelon) = (Matrix::places(tops), Echelon::of(&Matrix::flatten(tops), Wanted::Rows));
        let blocks: HashSet<_> = echelon.pivots().iter().map(|pivot| block(places[pivot.column as usize].0)).collect();
        indices_where(self.len(), |i: Generator| self.len() <= SMALL_OBJECT.get() || blocks.contains(&block(i.index())))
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

untagged_traits!([F: Field, T] Summand<F, T> { object, whole, change, block, include, project, proved });
untagged_traits!([F: Field, T] Decomposition<F, T> { summands });
