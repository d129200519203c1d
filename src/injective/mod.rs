//! Labeled matrices and their complexes, the kernels that compute with them, and the constructions on those.
//!
//! Each tier uses only those above it, and no files import each other in a circle. `tests/library/layout.rs`
//! checks both.
//!
//! | Tier | Files | Job |
//! |---|---|---|
//! | values | `generator`, `grading`, `floor`, `forms`, `invariants`, `labeled`, `complex`, `map`, `sum`, `unlabeled` | labeled matrices, complexes and their maps |
//! | kernels | `peel/`, `minimal`, `split/`, `pairing`, `contraction/`, `sweep/`, `literal` | Each takes the route that it is given, and never asks the [plan](crate::plan). |
//! | constructions | `planned`, `hom/`, `formula/`, `resolved`, `extension`, `tensor/`, `stalkwise`, `covers`, `exactness`, `homotopy`, `blocks` | They call the kernels, and ask the plan where there is a choice. |
//!
//! The peel needs only matrices. So a complex can keep the result of one, which is the only use of a lower tier.
//!
//! # Glossary
//!
//! | Word | Meaning |
//! |---|---|
//! | [sweep] | the kernel that resolves a complex of sheaves, its *input*, from the top of the poset down |
//! | [peel] | the kernel that makes a complex minimal |
//! | [split] | the kernel that changes the basis of a minimal complex until it is a sum of small blocks |
//! | [contraction] | the kernel that reduces each stalk to its cohomology |
//! | generator | a summand `[x]` of a complex of injectives |
//! | label | the element `x` of a generator `[x]` |
//! | top | the entries of a map whose row and column have equal labels. A complex is *minimal* if `d` has none. |
//! | covector | a linear form on a stalk, such as a row of a matrix. `∂` takes a generator to its row of `d`. |
//! | class | a basis vector of the cohomology of a stalk |
//! | cell | a basis vector of the cone that a sweep builds: one of its input, or a generator |
//! | pair | a row and a column that an entry joins, and that cancel each other |
//! | product | `g ⊗ s`, for a generator of each of two complexes. The *strict* tensor product has all of them. |
//! | form | a covector on the stalk of a tensor product. Hom packs lists of maps in the same type, [`Forms`]. |
//! | block | in the split, a summand; elsewhere, a submatrix |
//! | tied | of generators: with one label and one degree |
//! | level | the place on a chain at which a label enters or leaves the stalks |
//! | floor | for each element, the lowest degree that a truncation keeps |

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
