//! Depth, and the Cohen–Macaulay, Buchsbaum and Gorenstein* properties. The manual is `docs/depth.md`.
//!
//! ```
//! use posheaf::prelude::*;
//! let plane = SimplicialComplex::projective_plane();
//! assert!(Depth::of_space::<Rational>(&plane)?.is_cohen_macaulay());
//! assert_eq!(Depth::of_space::<Gf2>(&plane)?.depth(), 2);
//! # Ok::<(), posheaf::Error>(())
//! ```

use std::fmt;

use crate::linalg::Id;
use crate::poset::ElementId;
use crate::{Degree, Derived, Element, Error, Field, GradedDimension, MonotoneMap, Poset, Result, Sheaf};

/// The local cohomology `Hⁱ_m` of the face ring of a simplicial complex, or of the module of a sheaf on one.
///
/// By Hochster's formula its part at a face `σ` is the cohomology of the [costalk](Derived::multiplicity)
/// there, with degree `j` at `i = j + dim σ + 1`. For the constant sheaf that is the reduced cohomology of the link.
#[derive(Clone)]
pub struct Depth {
    field: String,
    dimension: usize,
    /// Each face in the closure of the support, the empty one first, with its local cohomology by `i`.
    faces: Vec<(Option<Element>, GradedDimension)>,
}

/// A property that [`Depth`] tests. Each implies the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Property {
    /// At each face but the empty one, the local cohomology is all in the top degree.
    Buchsbaum,
    /// It is at the empty face too.
    CohenMacaulay,
    /// In addition, it has dimension 1 at each face.
    GorensteinStar,
}

/// Where a test fails.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Obstruction {
    /// `None` for the empty face, whose link is the whole space. For a poset that is not a simplicial
    /// complex it is a chain: a face of the [order complex](Poset::order_complex).
    pub face: Option<Element>,
    /// The dimension of each `Hⁱ_m` there.
    pub local_cohomology: GradedDimension,
}

impl Depth {
    /// For a simplicial complex, or for any other poset through its order complex.
    pub fn of_space<F: Field>(space: &Poset) -> Result<Self> {
        let complex = triangulation(space)?.source().clone();
        let k = Derived::<F>::try_constant(&complex)?;
        let mut reduced = k.hypercohomology();
        if complex.is_empty() {
            reduced.add(-1, 1);
        } else {
            reduced.remove(0, 1);
        }
        Ok(Self::new(&k, &complex.ids().collect::<Vec<_>>(), &reduced))
    }

    /// For a sheaf that is not zero. Its module has the stalk at each face, and the global sections at the
    /// empty one. So the constant sheaf on a connected space of positive dimension has the answers of that space.
    pub fn of_sheaf<F: Field>(sheaf: &Sheaf<F>) -> Result<Self> {
        if sheaf.is_zero() {
            return Err(Error::invalid("the zero sheaf has no depth"));
        }
        let on_complex = sheaf.pullback(&triangulation(sheaf.poset())?)?;
        let support = on_complex.poset().subset(on_complex.dimensions().filter(|(_, n)| *n > 0).map(|(x, _)| x))?;
        let object = on_complex.try_resolve()?;
        let higher = object.hypercohomology().iter().filter(|&(degree, _)| degree > 0).collect();
        Ok(Self::new(&object, support.closure().members(), &higher))
    }

    fn new<F: Field>(object: &Derived<F>, closure: &[ElementId], global: &GradedDimension) -> Self {
        let (poset, ranks) = (object.poset(), object.poset().ranks());
        let mut local = vec![GradedDimension::default(); poset.len()];
        for (x, degree) in object.label_ids().iter().zip(object.grading().degrees()) {
            local[x.index()].add(degree + Degree::from(ranks[x.index()]) + 1, 1);
        }
        let mut faces = vec![(None, global.iter().map(|(degree, n)| (degree + 1, n)).collect())];
        faces.extend(closure.iter().map(|&x| (Some(poset.at(x)), std::mem::take(&mut local[x.index()]))));
        let dimension = closure.iter().map(|x| ranks[x.index()] as usize + 1).max().unwrap_or(0);
        Depth { field: F::name(), dimension, faces }
    }

    /// The depth: the least `i` with `Hⁱ_m ≠ 0`.
    pub fn depth(&self) -> usize {
        let lowest = self.faces.iter().filter_map(|(_, local)| local.iter().next());
        lowest.map(|(i, _)| i as usize).min().unwrap_or(0)
    }

    /// The Krull dimension, which is one more than that of the complex or of the support.
    pub fn krull_dimension(&self) -> usize {
        self.dimension
    }

    /// A face at which the property fails, if it does. It is a maximal one, and so the empty face only if
    /// there is no other.
    pub fn obstruction(&self, property: Property) -> Option<Obstruction> {
        let top = self.dimension as Degree;
        let fails = |(face, local): &&(Option<Element>, GradedDimension)| match property {
            Property::Buchsbaum => face.is_some() && local[top] < local.total(),
            Property::CohenMacaulay => local[top] < local.total(),
            Property::GorensteinStar => local[top] != 1 || local.total() != 1,
        };
        let (face, local_cohomology) = self.faces.iter().rfind(fails)?.clone();
        Some(Obstruction { face, local_cohomology })
    }

    /// Whether the depth is the Krull dimension.
    pub fn is_cohen_macaulay(&self) -> bool {
        self.obstruction(Property::CohenMacaulay).is_none()
    }

    /// Whether it is Cohen–Macaulay of full dimension at each face but the empty one, as a manifold is.
    pub fn is_buchsbaum(&self) -> bool {
        self.obstruction(Property::Buchsbaum).is_none()
    }

    /// Whether it is Cohen–Macaulay, with local cohomology of dimension 1 at each face. For a space, that says
    /// that it and each link have the cohomology of a sphere of their dimension.
    pub fn is_gorenstein_star(&self) -> bool {
        self.obstruction(Property::GorensteinStar).is_none()
    }
}

/// The identity of a simplicial complex, and for any other poset the map that takes a chain to its top.
fn triangulation(poset: &Poset) -> Result<MonotoneMap> {
    if poset.as_complex().is_some() {
        return Ok(MonotoneMap::identity(poset));
    }
    let chains = poset.order_complex()?;
    // The vertices are the elements, in their order.
    let mut tops: Vec<ElementId> = Vec::new();
    for chain in chains.ids() {
        tops.push(chains.down()[chain].iter().map(|face| tops[face.index()]).max().unwrap_or(chain));
    }
    Ok(MonotoneMap::trusted(&chains, poset, tops))
}

impl fmt::Display for Obstruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let face = self.face.as_ref().map_or("the empty face".to_owned(), |face| format!("`{face}`"));
        write!(f, "the local cohomology at {face} is {}", self.local_cohomology)
    }
}

impl fmt::Display for Depth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "depth {} and Krull dimension {} over {}", self.depth(), self.dimension, self.field)?;
        let properties = [
            (Property::Buchsbaum, "Buchsbaum"),
            (Property::CohenMacaulay, "Cohen–Macaulay"),
            (Property::GorensteinStar, "Gorenstein*"),
        ];
        for (property, name) in properties {
            match self.obstruction(property) {
                None => write!(f, "\n  {name}")?,
                Some(obstruction) => write!(f, "\n  not {name}: {obstruction}")?,
            }
        }
        Ok(())
    }
}

crate::debug_as_display!([] Depth);
