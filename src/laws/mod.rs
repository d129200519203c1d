//! Random inputs for quickcheck, and the identities that this crate is tested against.
//!
//! A property takes its inputs from a [`Draw`], and a [`Runner`] looks for a small counterexample,
//! which prints as Rust source.
//!
//! ```
//! use posheaf::Gf2;
//! use posheaf::laws::{Draw, Runner, isomorphic};
//! let counterexample = Runner::default().refute(|any: &Draw<Gf2>| {
//!     let a = any.object(&any.poset());
//!     isomorphic(&a.verdier_dual()?.verdier_dual()?, &a)
//! });
//! assert_eq!(counterexample.unwrap().replay().poset().len(), 2);
//! ```
//!
//! Each law is a function of ordinary values, so it can be run on your own spaces and objects too.
//! [`all`] pairs the laws with random inputs, over any field. [`Draw`] and [`Any`] are
//! [`Arbitrary`](quickcheck::Arbitrary), for use with quickcheck's own runner.

pub mod algebra;
mod catalogue;
mod cone;
pub mod depth;
mod draw;
pub mod duality;
pub mod field;
pub mod functor;
pub mod microlocal;
pub mod natural;
pub mod perverse;
pub mod representation;
pub mod resolution;
mod runner;
pub mod spectral;
pub mod summands;
pub mod tensor;
mod theories;
pub mod triangulated;
mod verdict;

pub use catalogue::{Law, all};
pub use cone::distinguished;
pub use draw::{Any, Draw};
pub use runner::{Counterexample, Runner};
pub use verdict::{Failure, Verdict, ensure, isomorphic};
