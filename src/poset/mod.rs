//! Finite posets, their subsets and maps, and simplicial complexes.

mod constructions;
mod element;
mod faces;
mod inclusion;
mod map;
mod names;
mod order;
mod reach;
mod relations;
mod simplicial;
mod spaces;
mod subset;
mod tag;

pub use constructions::MappingCylinder;
pub use element::{Element, ElementName};
pub use inclusion::Inclusion;
pub use map::{MonotoneMap, SimplicialMap};
pub(crate) use names::compare_names;
pub use order::Poset;
pub use simplicial::SimplicialComplex;
pub use subset::{Closed, LocallyClosed, Open, Subset};
pub use tag::{Space, Tagged, Untagged};
pub(crate) use tag::{TagOf, untagged_traits};
