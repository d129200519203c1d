//! The bounded derived category of sheaves on a finite poset, exact and typed. It implements Brown
//! and Draganov's [*Discrete Microlocal Morse Theory*](https://arxiv.org/abs/2209.14993), and goes
//! on to Hom, the six operations, duality and Krull–Schmidt.
//!
//! ```
//! use posheaf::prelude::*;
//! let k = Derived::<Rational>::constant(&SimplicialComplex::sphere(2)?);
//! let triangle = ext(&k, &k, 2)?[0].cone();
//! assert!((triangle.second() * triangle.first())?.is_zero());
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
//! | spaces to test on, constructions, local systems | [`spaces`], [`monodromy`] |
//! | the abelian category | [`Sheaf`], [`SheafMap`], [`SheafComplex`] |
//! | complexes of injectives | [`LabeledMatrix`], [`InjectiveComplex`], [`ChainMap`], [`Homotopy`] |
//! | D^b | [`Derived`], [`Morphism`], [`hom`], [`ext`], [`Triangle`], [`Isomorphism`], [`Decomposition`] |
//! | functors | the methods of [`Derived`], and [`functor`] |
//! | natural transformations and comparison maps | [`functor::natural`] |
//! | Morse theory | [`microlocal`] |
//! | persistence in any number of parameters, zigzags, Conley complexes | [`persistence`] |
//! | perverse sheaves, intersection complexes, nearby cycles | [`perverse`] |
//! | spectral sequences | [`spectral`] |
//! | Ext algebras, radicals and quivers; Toda brackets and Massey products | [`algebra`] |
//! | mutations, Auslander–Reiten theory, tilting, derived invariants | [`representation`] |
//! | Cohen–Macaulay complexes, posets and sheaves | [`depth`] |
//! | testing a conjecture | [`laws`] |
//! | limits on memory and time, cancellation, progress | [`budget`] |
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
//! # Operators
//!
//! Morphisms, matrices, labeled matrices, graded maps, chain maps and maps of sheaves have these:
//!
//! | Write | For | It gives |
//! |---|---|---|
//! | `&f + &g`, `&f - &g` | the sum, the difference | a `Result` |
//! | `&g * &f` | `g ∘ f`, the product of matrices | a `Result` |
//! | `-&f`, `2 * &f`, `&f * c` for `c` in the field | multiples | the value |
//!
//! Operands that do not fit give an [`Error`], never a panic. One side of a sum, difference or
//! composite may be such a `Result`, so a chain needs one `?`, as in `(&h * &g * &f + &e)?`. Rust allows
//! no operator between two results, so `dh + hd` is `(&d * &h + (&h * &d)?)?`.
//!
//! The right operand may be owned. Lend the left one, as in `&(2 * &f) + 3 * &g`: an operator that
//! consumed it would hide the methods `add`, `sub`, `mul` and `neg` wherever its trait is imported.
//! Maps have no method `mul`, so `g.shift(1) * f` needs no `&`.
//!
//! # Other crates
//!
//! The crates whose types appear in the API are re-exported. Name them through this one, as in
//! `posheaf::typenum::U3`, and their versions always match.
//!
//! The folder `docs/` has a tutorial, a page that leads from a question to its call, the remaining signs, and the corrections to the paper.

pub mod algebra;
pub mod budget;
pub mod depth;
mod derived;
mod error;
mod field;
#[path = "io/mod.rs"]
mod files;
pub mod functor;
mod graded;
mod injective;
pub mod laws;
pub mod limits;
mod linalg;
mod memo;
pub mod microlocal;
pub mod monodromy;
mod operators;
mod parallel;
pub mod persistence;
pub mod perverse;
mod plan;
mod poset;
// Neither the unit tests nor the Python package are linked to a program.
#[cfg(not(any(test, feature = "bindings")))]
mod precompiled;
pub mod prelude;
pub mod render;
pub mod representation;
mod runtime;
mod sample;
mod sheaf;
pub mod spaces;
pub mod spectral;
mod text;
#[cfg(feature = "worksheet")]
mod worksheet;

pub use derived::{
    Decomposition, Derived, DirectSum, Hom, Isomorphism, LongExactSequence, Morphism, Octahedron, Peeling,
    ProjectiveResolution, Resolution, Summand, Triangle, ext, hom, hom_dimensions,
};
pub use error::{Error, Result};
pub use field::{Field, Fp, Gf, Gf2, Modulus, Prime, Rational, Runtime, RuntimeFp};
pub use graded::{Degree, GradedDimension};
pub use injective::{ChainMap, GradedMap, Homotopy, InjectiveComplex, LabeledMatrix, literal};
pub use linalg::{FixedMatrix, Matrix};
pub use poset::{
    Closed, Element, ElementName, Inclusion, LocallyClosed, MappingCylinder, MonotoneMap, Open, Poset,
    SimplicialComplex, SimplicialMap, Space, Subset, Tagged, Untagged,
};
pub use runtime::FieldChoice;
pub use sheaf::{Sheaf, SheafBuilder, SheafComplex, SheafComplexMap, SheafMap, Stalk};
pub use {generic_array, num_bigint, num_rational, quickcheck, typenum};

/// Spaces and filtrations from files, saved results, and worksheets. The formats are described in `docs/formats.md`
/// and `docs/command.md`.
// Gathered here, so that the folder `io/`, which computes nothing, imports none of the layers after it.
pub mod io {
    pub use crate::error::{Remedy, Warning};
    pub use crate::files::{
        FileSpace, Filtration, Format, ReadOptions, Reading, Saved, load, parse_filtration, parse_space,
        read_filtration, read_space, save, write_facets,
    };
    pub use crate::runtime::{Summary, resolve};
    #[cfg(feature = "worksheet")]
    pub use crate::worksheet::{Answer, Answers, Worksheet};
}

/// What only the command calls. It is no part of the API, and may change in any version.
#[doc(hidden)]
pub mod command {
    pub use crate::runtime::{PersistenceOptions, PersistenceReport, persistence};
}

/// What the tests and the benchmark of the routes call. It is no part of the API, and may change in any version.
#[cfg(any(test, debug_assertions, feature = "routes"))]
#[doc(hidden)]
pub mod routes {
    #[cfg(feature = "routes")]
    pub use crate::plan::scaling::{thresholds_read, with_scaled};
    pub use crate::plan::special::{Special, Trial};

    use crate::laws::{Verdict, natural};
    use crate::{Derived, Field, Morphism};

    /// The catalogue's law for the units of `⊗`, on given objects.
    pub fn unit_law<F: Field>(a: &Derived<F>, b: &Derived<F>) -> Verdict {
        natural::triangle(a, b)
    }

    /// The catalogue's law for the Serre pairing, on a given morphism.
    pub fn serre_law<F: Field>(f: &Morphism<F>) -> Verdict {
        natural::serre_pairing(f)
    }
}

/// What the Python package is built on. It is no part of the API, and may change in any version.
#[cfg(feature = "bindings")]
#[doc(hidden)]
pub mod bindings {
    pub use crate::runtime::dynamic::{
        ArgumentType, ClassInfo, Function, Object, Operation, Parameter, RecordInfo, Signature, Value, classes,
        operations, records,
    };
}

use text::{counted, debug_as_display, write_list, write_set};

/// Runs the Rust in the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;

    #[doc = include_str!("../docs/tutorial.md")]
    struct Tutorial;

    #[doc = include_str!("../docs/questions.md")]
    struct Questions;

    #[doc = include_str!("../docs/budget.md")]
    struct Budget;

    #[doc = include_str!("../docs/spaces.md")]
    struct Spaces;

    #[doc = include_str!("../docs/persistence.md")]
    struct Persistence;

    #[doc = include_str!("../docs/perverse.md")]
    struct Perverse;

    #[doc = include_str!("../docs/spectral.md")]
    struct Spectral;

    #[doc = include_str!("../docs/products.md")]
    struct Products;

    #[doc = include_str!("../docs/representations.md")]
    struct Representations;

    #[doc = include_str!("../docs/depth.md")]
    struct Depth;
}
