//! Labeled matrices, their complexes and graded maps, and the two kernels: the sweep and the peel.

mod complex;
mod elimination;
mod grading;
mod hom;
mod input;
mod labeled;
mod lift;
pub mod literal;
mod map;
mod matching;
mod peel;
mod round;
mod stalkwise;
mod sweep;

pub use complex::InjectiveComplex;
pub(crate) use grading::Grading;
pub(crate) use hom::HomComplex;
pub(crate) use input::{Input, Restriction};
pub use labeled::LabeledMatrix;
pub use map::{ChainMap, GradedMap, Homotopy};
pub(crate) use peel::{Reduction, homology};
pub(crate) use sweep::Sweep;
