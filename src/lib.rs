//! The bounded derived category of sheaves on a finite poset, exact and typed. It implements Brown
//! and Draganov's [*Discrete Microlocal Morse Theory*](https://arxiv.org/abs/2209.14993), and goes
//! on to Hom, the six operations, duality and Krull–Schmidt.
//!
//! ```
//! use posheaf::{Derived, Rational, SimplicialComplex, hom};
//! let k = Derived::<Rational>::constant(&SimplicialComplex::sphere(2)?);
//! let euler = hom(&k, &k.shift(2))?.basis()[0].clone();
//! let triangle = euler.cone();
//! assert!(triangle.first().then(triangle.second())?.is_zero());
//! assert_eq!(triangle.third_object().hypercohomology(), [(-2, 1), (1, 1)].into());
//! # Ok::<(), posheaf::Error>(())
//! ```
//!
//! # Where to look
//!
//! | For | See |
//! |---|---|
//! | fields | [`Gf2`], [`Fp`], [`RuntimeFp`], [`Gf`], [`Rational`], [`Field`] |
//! | spaces and maps | [`Poset`], [`SimplicialComplex`], [`LocallyClosed`], [`MonotoneMap`], [`Tagged`] |
//! | the abelian category | [`Sheaf`], [`SheafMap`], [`SheafComplex`] |
//! | complexes of injectives | [`LabeledMatrix`], [`InjectiveComplex`], [`ChainMap`], [`Homotopy`] |
//! | D^b | [`Derived`], [`Morphism`], [`hom`], [`ext`], [`Triangle`], [`Isomorphism`], [`Decomposition`] |
//! | functors | the methods of [`Derived`], and [`functor`] |
//! | Morse theory | [`microlocal`] |
//! | testing a conjecture | [`laws`] |
//! | files and pictures | [`io`], [`render`] |
//!
//! # Conventions
//!
//! - Open sets and the maps of a sheaf go up. The injective `[x]` is `k` on every `y ≤ x`.
//! - Matrices act on columns. Degrees are cohomological.
//! - `A[n]^d = A^(d+n)`, with the differential times `(−1)^n`.
//! - The cone of `f: A → B` is `A^(d+1) ⊕ B^d`, with `d(a, b) = (−da, fa + db)`.
//! - `f.then(&g)` is `g ∘ f`.
//! - Constructors check their input and return an [`Error`] that names the fault, so every value is valid.
//! - Results are the same on every run and with any number of threads.
//!
//! The crates whose types appear in the API are re-exported. Name them through this one, as in
//! `posheaf::typenum::U3`, and their versions always match.
//!
//! The folder `docs/` has a tutorial, the remaining signs, and the corrections to the paper.

mod derived;
mod error;
mod field;
pub mod functor;
mod graded;
mod injective;
pub mod io;
pub mod laws;
pub mod limits;
mod linalg;
pub mod microlocal;
mod parallel;
mod poset;
pub mod render;
mod sheaf;
mod text;

pub use derived::{
    Decomposition, Derived, DirectSum, Hom, Isomorphism, LongExactSequence, Morphism, Octahedron, Peeling,
    ProjectiveResolution, Resolution, Summand, Triangle, ext, hom, hom_dimensions,
};
pub use error::{Error, Result};
pub use field::{Field, FieldChoice, Fp, Gf, Gf2, Modulus, Prime, Rational, Runtime, RuntimeFp};
pub use graded::{Degree, GradedDimension};
pub use injective::{ChainMap, GradedMap, Homotopy, InjectiveComplex, LabeledMatrix, literal};
pub use linalg::{FixedMatrix, Matrix};
pub use poset::{
    Closed, Element, ElementName, Inclusion, LocallyClosed, MappingCylinder, MonotoneMap, Open, Poset,
    SimplicialComplex, SimplicialMap, Space, Subset, Tagged, Untagged,
};
pub use sheaf::{Sheaf, SheafBuilder, SheafComplex, SheafComplexMap, SheafMap, Stalk};
pub use {generic_array, num_bigint, num_rational, quickcheck, typenum};

use text::{counted, debug_as_display, write_list, write_set};

/// Runs the Rust in the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;

    #[doc = include_str!("../docs/tutorial.md")]
    struct Tutorial;
}
