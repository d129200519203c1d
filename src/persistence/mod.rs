//! Persistence in any number of parameters, zigzags and Conley complexes, over any field.
//!
//! A persistence module is a sheaf on the poset of its grades. That poset is never built here, since
//! real data has as many distinct values as cells. `docs/persistence.md` leads through an example.
//!
//! | For | See |
//! |---|---|
//! | a filtered complex | [`GradedComplex`], on a [`CellComplex`], from matrices, or [from a file](crate::io::read_filtration) |
//! | Betti numbers, ranks, summands, Hom | [`GradedComplex::homology`], and then [`Module`] |
//! | barcodes with their cycles | [`Barcode`], [`Zigzag`], [`ExtendedBarcode`] |
//! | Conley indices and connection matrices | [`ConleyComplex`] |
//! | Ext, cones and functors | [`GradePoset`], the bridge to [`Derived`](crate::Derived) |
//!
//! ```
//! use posheaf::prelude::*;
//! let circle = SimplicialComplex::sphere(1)?;
//! let values = [[0, 2], [1, 1], [2, 0]];
//! let filtration = GradedComplex::<Gf3>::from_vertices(&circle, |vertex| values[vertex.position()])?;
//! assert_eq!(filtration.homology(0)?.betti(), [3, 2, 0]);
//! let loops = filtration.homology(1)?;
//! assert_eq!(loops.grades(0)[0].to_string(), "(2, 2)");
//! assert_eq!(loops.cycles()[0].entries().len(), 3);
//! # Ok::<(), posheaf::Error>(())
//! ```

mod barcode;
mod births;
mod bridge;
mod cells;
mod chain;
mod complex;
mod conley;
mod cubes;
mod extended;
mod filtrations;
mod flow;
mod grade;
mod homology;
mod interval;
mod module;
mod order;
mod pairing;
mod ranks;
mod summands;
mod syzygies;
mod value;
mod zigzag;

pub use barcode::{Bar, Barcode};
pub(crate) use births::Collector;
pub use bridge::GradePoset;
pub use cells::{Cell, CellComplex};
pub use chain::Chain;
pub(crate) use chain::{Names, positions_as_names, simplex_name};
pub(crate) use complex::Fault;
pub use complex::GradedComplex;
pub use conley::ConleyComplex;
pub use extended::{ExtendedBar, ExtendedBarcode, Phase};
pub use grade::{Grade, ToGrade};
#[cfg(feature = "worksheet")]
pub(crate) use grade::{is_infinite, sealed::Birth};
pub use module::Module;
pub(crate) use order::Axis;
pub use ranks::SignedBar;
pub use summands::ModuleSummand;
pub use value::Value;
pub use zigzag::{Zigzag, ZigzagBar, ZigzagBarcode};
