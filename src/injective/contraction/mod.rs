//! Every stalk of a complex, reduced to its cohomology.
//!
//! A *covector* on a stalk is a combination of the generators that the stalk has, and `∂` takes a
//! generator to its row of `d`. A *class* is a basis vector of the stalk's cohomology. A *contraction*
//! is three maps with `1 = i∘p + ∂∘h + h∘∂`:
//!
//! - `i` takes a class to a covector whose `∂` is zero;
//! - `p` takes a covector to its coordinates in the classes;
//! - `h` takes a covector to one of the next degree.
//!
//! The stalks of injectives are large even where their cohomology is small. So the tensor product and
//! Hom work with the classes, and come back to the generators only where they must.
//!
//! | File | Job |
//! |---|---|
//! | `classes.rs` | the classes, and which are asked for |
//! | `by_element.rs` | one elimination in each stalk |
//! | `by_chains.rs` | on a deep poset, one split for all the stalks along a chain |
//! | `dimensions.rs` | the same for the dimensions alone |
//! | `covers.rs` | which restrictions are isomorphisms |
//! | `sheaves.rs` | the cohomology sheaves |
//! | `product.rs` | the contraction of a tensor product, from those of its factors |

mod by_chains;
mod by_element;
mod classes;
mod covers;
mod dimensions;
mod product;
mod sheaves;

use by_chains::ByChains;
use by_element::{ByElement, Homotopy, Projection};
use classes::Classes;
pub(super) use classes::Request;
pub(super) use product::{Factors, Stalk};

use super::{Generator, Grading, InjectiveComplex};
use crate::field::sharing::{apply, convertible};
use crate::linalg::{Id, Numbering, Row, RowSum};
use crate::plan::ContractionRoute;
use crate::poset::ElementId;
use crate::{Degree, Field, Matrix, Poset, budget};

#[apply(convertible)]
pub(crate) struct Contraction<F: Field> {
    poset: Poset,
    /// The grading of the generators.
    grading: Grading,
    classes: Classes,
    maps: Maps<F>,
}

#[apply(convertible)]
enum Maps<F: Field> {
    ByElement(ByElement<F>),
    ByChains(ByChains<F>),
}

impl<F: Field> Contraction<F> {
    pub(super) fn by(route: ContractionRoute, complex: &InjectiveComplex<F>, request: &Request) -> Self {
        let poset = complex.poset();
        let by_element = |stalks| {
            let (classes, maps) = by_element::contract(complex, stalks, request);
            (classes, Maps::ByElement(maps))
        };
        let (classes, maps) = match route {
            ContractionRoute::Lists => by_element(complex.above()),
            ContractionRoute::Stars => {
                let stalk = |x: ElementId| {
                    let star = request.has(x).then(|| poset.at(x).star());
                    star.map_or_else(Vec::new, |star| complex.labeled_in(|y| star.has(y)))
                };
                by_element(poset.ids().map(stalk).collect())
            }
            ContractionRoute::Chains(chains) => {
                let (classes, maps) = by_chains::contract(complex, chains, request);
                (classes, Maps::ByChains(maps))
            }
        };
        Contraction { poset: poset.clone(), grading: complex.grading().clone(), classes, maps }
    }

    pub(super) fn poset(&self) -> &Poset {
        &self.poset
    }

    pub(super) fn grading(&self) -> &Grading {
        &self.grading
    }

    /// The degree of each class at `x`. Within a stalk, classes are named by their places in this list.
    #[inline]
    pub(super) fn degrees(&self, x: ElementId) -> &[Degree] {
        &self.classes.degrees[self.classes.generators.range(x)]
    }

    /// The highest degree of any class. `p` takes covectors of higher degrees to zero, and `h` only raises degrees.
    pub(super) fn highest_degree(&self) -> Degree {
        self.classes.degrees.iter().copied().max().unwrap_or(Degree::MIN)
    }

    /// `i` of a class.
    #[inline]
    pub(super) fn covector(&self, x: ElementId, class: usize) -> Row<'_, F, Generator> {
        let item = self.classes.generators.range(x).start + class;
        match &self.maps {
            Maps::ByElement(maps) => maps.covector(item),
            Maps::ByChains(maps) => maps.covector(x, self.classes.generators.items()[item]),
        }
    }
}

/// `p` and `h` at one element. It is scratch space for one thread.
pub(super) struct Cursor<F> {
    x: ElementId,
    projection: Projection<F>,
    homotopy: Homotopy<F>,
    classes: Numbering<Generator>,
}

impl<F> Default for Cursor<F> {
    fn default() -> Self {
        Cursor {
            x: ElementId::NONE,
            projection: Projection::default(),
            homotopy: Homotopy::default(),
            classes: Numbering::default(),
        }
    }
}

impl<F: Field> Cursor<F> {
    pub(super) fn move_to(&mut self, contraction: &Contraction<F>, x: ElementId) {
        let (classes, generators) = (&contraction.classes.generators, contraction.grading.len());
        self.x = x;
        match &contraction.maps {
            Maps::ByElement(maps) => self.projection.load(maps, classes.range(x), generators),
            Maps::ByChains(_) => self.classes.set(generators, classes[x].iter().copied()),
        }
    }

    /// Gives `found` each class in `p` of a generator, with its coefficient.
    #[inline]
    pub(super) fn project(&self, contraction: &Contraction<F>, generator: Generator, mut found: impl FnMut(usize, &F)) {
        match &contraction.maps {
            Maps::ByElement(_) => self.projection.of(generator).for_each(|(class, value)| found(class, value)),
            Maps::ByChains(maps) => {
                for (new, value) in maps.coordinates(self.x, generator).iter() {
                    if let Some(class) = self.classes.place(new) {
                        found(class.index(), value);
                    }
                }
            }
        }
    }

    /// Adds `scalar · p(covector)` to a row that has each class in the column `column_of(class)`.
    #[inline]
    fn add_projection(
        &self,
        contraction: &Contraction<F>,
        covector: Row<'_, F, Generator>,
        scalar: &F,
        column_of: impl Fn(usize) -> usize,
        sum: &mut RowSum<F>,
    ) {
        budget::step(1 + covector.len());
        for (generator, value) in covector.iter() {
            let value = scalar.clone() * value.clone();
            self.project(contraction, generator, |class, coordinate| {
                sum.push(u32::at(column_of(class)), value.clone() * coordinate.clone());
            });
        }
    }

    /// Gives `found` the terms of `h` of each row of `covectors`, with the number of that row.
    pub(super) fn homotopy(
        &mut self,
        contraction: &Contraction<F>,
        covectors: &Matrix<F>,
        mut found: impl FnMut(usize, Generator, F),
    ) {
        match &contraction.maps {
            _ if covectors.is_zero() => {}
            Maps::ByElement(maps) => self.homotopy.apply(maps, &contraction.grading, self.x, covectors, found),
            Maps::ByChains(maps) => {
                for (i, generator, value) in maps.homotopy(self.x, covectors).entries() {
                    found(i, Generator::at(generator), value.clone());
                }
            }
        }
    }
}
