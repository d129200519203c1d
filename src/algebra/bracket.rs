//! Toda brackets and Massey products.

use std::fmt;

use crate::field::sharing::{apply, convertible, shared};
use crate::poset::untagged_traits;
use crate::{Error, Field, Hom, Matrix, Morphism, Result, Untagged, hom};

/// A coset in a Hom space: a representative, and a subspace that is its indeterminacy.
#[apply(convertible)]
pub struct Bracket<F: Field, T = Untagged> {
    space: Hom<F, T>,
    representative: Morphism<F, T>,
    /// Its basis, as rows of coordinates.
    indeterminacy: Matrix<F>,
    contains_zero: bool,
}

/// The Toda bracket of `u: A → B`, `v: B → C` and `w: C → D`, with `v∘u` and `w∘v` zero. It lies in `Hom(A[1], D)`.
///
/// With `v∘u = dh + hd` and `w∘v = dk + kd`, it has `w∘h − k∘u`. Those are the `θ` for which some
/// `e: cone(u) → C` extends `v`, and `w∘e` is the third map of that cone followed by `θ`. The
/// indeterminacy is `w∘Hom(A[1], C) + Hom(B[1], D)∘u[1]`.
#[apply(shared)]
pub fn toda_bracket<F: Field, T>(u: &Morphism<F, T>, v: &Morphism<F, T>, w: &Morphism<F, T>) -> Result<Bracket<F, T>> {
    let (first_two, last_two) = (u.then(v)?, v.then(w)?);
    let h = first_two.chain_map().null_homotopy().ok_or(Error::CompositeNotZero { pair: "first" })?;
    let k = last_two.chain_map().null_homotopy().ok_or(Error::CompositeNotZero { pair: "last" })?;
    let shifted = u.shifted(1)?;
    let difference = w.matrix().times(h.matrix()).minus(&k.matrix().times(u.matrix()));
    let representative = Morphism::trusted(shifted.source(), w.target(), difference);

    let mut spanning = Vec::new();
    for f in &hom(shifted.source(), w.source())? {
        spanning.push(f.then(w)?);
    }
    for g in &hom(shifted.target(), w.target())? {
        spanning.push(shifted.then(g)?);
    }
    let space = hom(shifted.source(), w.target())?;
    let indeterminacy = space.columns(&spanning)?.transpose().row_space();
    let contains_zero = is_among(&space, &indeterminacy, &representative)?;
    Ok(Bracket { space, representative, indeterminacy, contains_zero })
}

/// The Massey product `⟨x, y, z⟩` of three morphisms from one object `A` to its shifts, with `x·y` and `y·z`
/// zero in the [Ext algebra](super::Algebra). It lies in `Hom(A, A[deg x + deg y + deg z − 1])`.
///
/// It is the [Toda bracket](toda_bracket) of `z`, `y[deg z]` and `x[deg y + deg z]`, shifted by `[−1]`.
/// Other conventions differ by a sign that depends on the degrees.
pub fn massey_product<F: Field, T>(
    x: &Morphism<F, T>,
    y: &Morphism<F, T>,
    z: &Morphism<F, T>,
) -> Result<Bracket<F, T>> {
    let degree = |f: &Morphism<F, T>| {
        let degree = x.source().shift_to(f.target()).filter(|_| f.source() == x.source());
        degree.ok_or(Error::Mismatch { cause: "a Massey product takes morphisms from one object to its shifts" })
    };
    let [_, of_y, of_z] = [degree(x)?, degree(y)?, degree(z)?];
    let bracket = toda_bracket(z, &y.shifted(of_z)?, &x.shifted(of_y + of_z)?).map_err(|error| match error {
        // The bracket takes the three in the other order.
        Error::CompositeNotZero { pair } => {
            Error::CompositeNotZero { pair: if pair == "first" { "last" } else { "first" } }
        }
        other => other,
    })?;
    Ok(Bracket { space: bracket.space.shifted(-1)?, representative: bracket.representative.shifted(-1)?, ..bracket })
}

fn is_among<F: Field, T>(space: &Hom<F, T>, span: &Matrix<F>, morphism: &Morphism<F, T>) -> Result<bool> {
    Ok(span.solve_left(&space.columns(std::slice::from_ref(morphism))?.transpose()).is_some())
}

impl<F: Field, T> Bracket<F, T> {
    /// One of its elements.
    pub fn representative(&self) -> &Morphism<F, T> {
        &self.representative
    }

    /// A basis of the differences of its elements.
    pub fn indeterminacy(&self) -> Vec<Morphism<F, T>> {
        let morphism = |row: Vec<F>| self.space.morphism(&row).expect("the rows are coordinates in this space");
        self.indeterminacy.to_rows().into_iter().map(morphism).collect()
    }

    /// Whether zero is one of its elements. If not, the bracket is said not to vanish.
    pub fn contains_zero(&self) -> bool {
        self.contains_zero
    }

    /// Whether a morphism is one of its elements.
    pub fn contains(&self, morphism: &Morphism<F, T>) -> Result<bool> {
        is_among(&self.space, &self.indeterminacy, &morphism.sub(&self.representative)?)
    }
}

impl<F: Field, T> fmt::Display for Bracket<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verb = if self.contains_zero { "contains" } else { "does not contain" };
        write!(
            f,
            "bracket over {} that {verb} zero, with an indeterminacy of dimension {}",
            F::name(),
            self.indeterminacy.rows()
        )
    }
}

untagged_traits!([F: Field, T] Bracket<F, T> { space, representative, indeterminacy, contains_zero });
