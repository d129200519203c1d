//! Sheaves by their stalks, with their maps and complexes: the abelian category.

mod builder;
mod complex;
mod hull;
mod map;
mod stalks;

pub use builder::{SheafBuilder, Stalk};
pub use complex::{SheafComplex, SheafComplexMap};
pub use map::SheafMap;
pub use stalks::Sheaf;
