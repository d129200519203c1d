//! Labeled matrices, their complexes and graded maps, and the kernels: the sweep, the peel and the split.

mod complex;
mod contraction;
mod direct;
mod exactness;
mod forms;
mod grading;
mod hom;
mod homotopy;
mod invariants;
mod labeled;
pub mod literal;
mod map;
mod peel;
mod split;
mod stalkwise;
mod sum;
mod sweep;
mod tensor;

pub use complex::InjectiveComplex;
pub(crate) use exactness::Exactness;
pub(crate) use forms::{Forms, Term};
pub(crate) use grading::Grading;
pub(crate) use hom::HomComplex;
pub use labeled::LabeledMatrix;
pub use map::{ChainMap, GradedMap, Homotopy};
pub(crate) use peel::{Equivalence, homology};
pub(crate) use split::{Block, ChangeOfBasis, Split};
pub(crate) use sum::{MappingCone, Sum};
pub(crate) use sweep::{Extended, Floor, Input, Resolved};
pub(crate) use tensor::Product;

crate::linalg::id_type! {
    /// One indecomposable summand `[x]` of a complex of injectives; `x` is its *label*. The
    /// generators of all degrees are numbered through, by ascending degree.
    pub(crate) Generator
}
