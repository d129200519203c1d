//! The bounded derived category of sheaves on a finite poset.

mod error;
mod field;
mod graded;
pub mod io;
pub mod limits;
mod linalg;
mod parallel;
mod poset;
mod text;

pub use error::{Error, Result};
pub use field::{Field, FieldChoice, Fp, Gf, Gf2, Modulus, Prime, Rational, Runtime, RuntimeFp};
pub use graded::{Degree, GradedDimension};
pub use linalg::{FixedMatrix, Matrix};
pub use poset::{
    Closed, Element, ElementName, Inclusion, LocallyClosed, MappingCylinder, MonotoneMap, Open, Poset,
    SimplicialComplex, SimplicialMap, Space, Subset, Tagged, Untagged,
};
pub use {generic_array, num_bigint, num_rational, quickcheck, typenum};

use text::{counted, debug_as_display, write_list, write_set};
