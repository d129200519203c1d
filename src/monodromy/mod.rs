//! The fundamental group of a poset, and local systems as its representations.
//!
//! A path goes up and down along covers. A locally constant sheaf carries its stalks along it, by
//! the restriction going up and its inverse going down. The product `g h` of two loops runs through
//! `h` first, so it is sent to the product of their matrices in the same order.
//!
//! ```
//! use posheaf::monodromy::FundamentalGroup;
//! use posheaf::{Matrix, Rational, SimplicialComplex};
//! let group = FundamentalGroup::new(&SimplicialComplex::projective_plane(), 0)?;
//! assert_eq!(group.to_string(), "⟨g0 | g0^2⟩");
//!
//! let sign = [Matrix::<Rational>::from([[-1]])];
//! let orientation = group.local_system(1, &sign)?;
//! assert_eq!(orientation.resolve().hypercohomology(), [(2, 1)].into());
//! assert_eq!(group.monodromy(&orientation)?, sign);
//! assert!(group.local_system(1, &[Matrix::<Rational>::from([[2]])]).is_err());
//! # Ok::<(), posheaf::Error>(())
//! ```

mod covering;
mod local_system;
mod presentation;
mod tietze;
mod word;

use std::fmt;
use std::sync::Arc;

pub(crate) use presentation::Presentation;

use crate::poset::ElementId;
use crate::{Element, ElementName, Error, Poset, Result, Space};

/// A presentation of the fundamental group of a connected poset, which is that of its order complex.
/// Cloning is cheap.
///
/// It is simplified, but need not be the smallest. It is the same on every run, and may differ
/// between versions; [`generators`](Self::generators) says which loops it means.
#[derive(Clone)]
pub struct FundamentalGroup {
    presentation: Arc<Presentation>,
    base: ElementId,
}

impl FundamentalGroup {
    /// The group of loops at `base`. A poset that is not connected is refused.
    pub fn new(space: &impl Space, base: impl ElementName) -> Result<Self> {
        Self::at(space.poset(), space.poset().id(base)?)
    }

    fn at(poset: &Poset, base: ElementId) -> Result<Self> {
        let presentation = Presentation::new(poset, Some(base))?;
        match poset.ids().find(|&x| x != base && presentation.parent(x).is_none()) {
            Some(x) => Err(Error::invalid(format!(
                "a fundamental group needs a connected space, but no path leads from `{}` to `{}`",
                poset.name(base),
                poset.name(x)
            ))),
            None => Ok(FundamentalGroup { presentation: Arc::new(presentation), base }),
        }
    }

    /// The space.
    pub fn poset(&self) -> &Poset {
        &self.presentation.poset
    }

    /// The base point.
    pub fn base(&self) -> Element {
        self.poset().at(self.base)
    }

    /// Each generator as a loop: elements from the base point back to it, each covering or covered by the next.
    pub fn generators(&self) -> impl ExactSizeIterator<Item = Vec<Element>> + '_ {
        let to_base = |x: ElementId| std::iter::successors(Some(x), |&x| self.presentation.parent(x));
        self.presentation.generators.iter().map(move |&(lower, upper)| {
            let mut path: Vec<Element> = to_base(lower).map(|x| self.poset().at(x)).collect();
            path.reverse();
            path.extend(to_base(upper).map(|x| self.poset().at(x)));
            path
        })
    }

    /// The words that equal 1, as lists of `(generator, exponent)`. Generators are counted from 0.
    pub fn relations(&self) -> impl ExactSizeIterator<Item = &[(usize, i64)]> + '_ {
        self.presentation.relations.iter().map(word::Word::powers)
    }
}

/// Such as `⟨g0, g1 | g0 g1 g0^-1 g1^-1⟩`, shortened when long; `{:#}` prints it all.
impl fmt::Display for FundamentalGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("⟨")?;
        crate::write_list(f, (0..self.presentation.generators.len()).map(|i| format!("g{i}")), ", ")?;
        f.write_str(" | ")?;
        crate::write_list(f, &self.presentation.relations, ", ")?;
        f.write_str("⟩")
    }
}

crate::debug_as_display!([] FundamentalGroup);
