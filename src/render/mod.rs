//! Pictures and print, with no outside program.
//!
//! | To show | Call |
//! |---|---|
//! | a poset, with stalks, multiplicities, a microsupport, strata or a Morse function | [`Hasse`] |
//! | a barcode | [`Barcode::to_svg`](crate::microlocal::Barcode::to_svg) |
//! | a labeled matrix | [`LabeledMatrix::to_latex`](crate::LabeledMatrix::to_latex) |
//! | a complex or an object of D^b | [`InjectiveComplex::to_latex`](crate::InjectiveComplex::to_latex) |
//! | a Morse table | [`MorseTable::to_latex`](crate::microlocal::MorseTable::to_latex) |
//!
//! The output is the same on every run, and names the field of each result that it shows.
//!
//! A name is always text, never markup, and a long one is wrapped. A character that cannot be shown
//! appears as its code point, such as `<U+0007>`: a control character in any format, and in LaTeX
//! whatever pdfLaTeX cannot set without more packages.

mod barcode;
mod canvas;
mod dot;
mod hasse;
mod latex;
mod layout;
mod names;
mod ordering;
mod style;
mod svg;

pub use hasse::Hasse;
