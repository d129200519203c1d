//! Finite posets, their subsets and maps, and simplicial complexes.

mod adjoint;
mod axes;
mod chains;
mod constructions;
mod element;
mod faces;
mod grid;
mod inclusion;
mod labeled;
mod map;
mod meets;
mod names;
mod order;
mod reach;
mod relations;
mod simplicial;
mod subset;
mod tag;

pub(crate) use axes::Axes;
pub(crate) use chains::Chains;
pub use constructions::MappingCylinder;
#[cfg(feature = "worksheet")]
pub(crate) use element::sealed::Locate;
pub use element::{Element, ElementName};
pub use inclusion::Inclusion;
pub(crate) use labeled::Side;
pub use map::{MonotoneMap, SimplicialMap};
pub(crate) use meets::Meets;
pub(crate) use names::{as_vertex_names, compare_names, made_distinct};
pub use order::Poset;
pub use simplicial::SimplicialComplex;
pub use subset::{Closed, LocallyClosed, Open, Subset};
pub use tag::{Space, Tagged, Untagged};
pub(crate) use tag::{TagOf, untagged_traits};

use crate::linalg::{Lists, id_type};

id_type! {
    /// The position of an element in its poset's linear extension. It is `pub` only because a sealed
    /// trait returns it; nothing outside the crate can name it.
    pub ElementId
}

/// For each element, either its upper covers or its lower covers.
pub(crate) type Edges = Lists<ElementId, ElementId>;

/// An order on the elements, where that is known without its covers.
pub(crate) type Leq<'a> = &'a (dyn Fn(ElementId, ElementId) -> bool + Sync);
