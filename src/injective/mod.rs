//! Labeled matrices and their complexes, the kernels that compute with them, and the constructions on those.
//!
//! Each floor uses only those above it, and no files import each other in a circle. `tests/library/layout.rs`
//! checks both.
//!
//! | Floor | Files | Job |
//! |---|---|---|
//! | values | `generator`, `grading`, `floor`, `forms`, `invariants`, `labeled`, `complex`, `map`, `sum`, `unlabeled` | labeled matrices, complexes and their maps |
//! | kernels | `peel/`, `minimal`, `split/`, `pairing`, `contraction/`, `sweep/`, `exactness`, `literal` | Each takes the route that it is given, and never asks the [plan](crate::plan). |
//! | constructions | `planned`, `hom/`, `formula/`, `resolved`, `extension`, `tensor/`, `stalkwise`, `covers`, `homotopy`, `blocks` | Each asks the plan for a route, and calls the kernels for it. |
//!
//! The peel needs only matrices. So a complex can keep the result of one, which is the only use of a lower floor.

mod blocks;
mod complex;
mod contraction;
mod covers;
mod exactness;
mod extension;
mod floor;
mod forms;
mod formula;
mod generator;
mod grading;
mod hom;
mod homotopy;
mod invariants;
mod labeled;
pub mod literal;
mod map;
mod minimal;
mod pairing;
mod peel;
mod planned;
mod resolved;
mod split;
mod stalkwise;
mod sum;
mod sweep;
mod tensor;
mod unlabeled;

pub use complex::InjectiveComplex;
pub(crate) use exactness::Exactness;
pub(crate) use extension::Extended;
pub(crate) use floor::Floor;
pub(crate) use forms::{Forms, Term};
pub(crate) use generator::Generator;
pub(crate) use grading::Grading;
pub(crate) use hom::HomComplex;
pub use labeled::LabeledMatrix;
pub use map::{ChainMap, GradedMap, Homotopy};
pub(crate) use pairing::{Pivot, pivots};
pub(crate) use peel::{Equivalence, homology};
pub(crate) use resolved::Resolved;
pub(crate) use split::{Block, ChangeOfBasis, Split};
pub(crate) use sum::{MappingCone, Sum};
pub(crate) use sweep::Input;
pub(crate) use tensor::Product;
