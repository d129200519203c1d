//! The bounded derived category of sheaves on a finite poset.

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
