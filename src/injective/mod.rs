//! Labeled matrices, their complexes and graded maps, and the two kernels: the sweep and the peel.

mod complex;
mod grading;
mod hom;
mod invariants;
mod labeled;
pub mod literal;
mod map;
mod peel;
mod stalkwise;
mod sum;
mod sweep;

pub use complex::InjectiveComplex;
pub(crate) use grading::Grading;
pub(crate) use hom::HomComplex;
pub use labeled::LabeledMatrix;
pub use map::{ChainMap, GradedMap, Homotopy};
pub(crate) use peel::{Equivalence, homology};
pub(crate) use sum::{MappingCone, Sum};
pub(crate) use sweep::{Cell, Extended, Input, Resolved};

crate::linalg::id_type! {
    /// One indecomposable summand `[x]` of a complex of injectives; `x` is its *label*. The
    /// generators of all degrees are numbered through, by ascending degree.
    pub(crate) Generator
}
