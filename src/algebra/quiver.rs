//! The Gabriel quiver of an algebra of morphisms.

use std::fmt;

use super::Algebra;
use crate::field::sharing::{apply, convertible, shared};
use crate::poset::untagged_traits;
use crate::{Degree, Derived, Field, Matrix, Morphism, Result, Summand, Untagged, counted};

/// The quiver of an [`Algebra`]: its indecomposable summands, and a basis of `J/J²` between them.
#[apply(convertible)]
pub struct Quiver<F: Field, T = Untagged> {
    vertices: Vec<Vertex<F, T>>,
    arrows: Vec<Arrow<F, T>>,
}

/// An indecomposable summand, up to isomorphism. In an Ext algebra it is also up to shift.
#[apply(convertible)]
#[non_exhaustive]
pub struct Vertex<F: Field, T = Untagged> {
    /// The first such summand.
    pub object: Derived<F, T>,
    /// How many summands are of this kind.
    pub multiplicity: usize,
    /// The dimension of its endomorphisms modulo their radical. It is 1 unless a larger field splits it.
    pub residue_dimension: usize,
}

/// A morphism between two summands that is in the radical, and not in its square.
#[apply(convertible)]
#[non_exhaustive]
pub struct Arrow<F: Field, T = Untagged> {
    /// The number of its source among the vertices.
    pub source: usize,
    /// The number of its target.
    pub target: usize,
    /// The morphism ends at the target shifted by this.
    pub degree: Degree,
    /// The morphism.
    pub morphism: Morphism<F, T>,
}

impl<F: Field, T> Algebra<F, T> {
    /// The quiver. Its arrows point as their morphisms do, and are a basis over the ground field.
    #[apply(shared)]
    pub fn quiver(&self) -> Result<Quiver<F, T>> {
        let (table, radical) = (&self.table, self.radical_rows()?);
        let modulo_radical = radical.kernel();
        let semisimple_part =
            |from: &Matrix<F>, to: &Matrix<F>| table.between(to, &table.basis(), from).times(&modulo_radical).rank();
        let mut vertices: Vec<Vertex<F, T>> = Vec::new();
        let mut chosen: Vec<(Summand<F, T>, Matrix<F>)> = Vec::new();
        for (summand, idempotent) in self.idempotents()? {
            if let Some(known) = chosen.iter().position(|(_, other)| semisimple_part(&idempotent, other) > 0) {
                vertices[known].multiplicity += 1;
            } else {
                let residue_dimension = semisimple_part(&idempotent, &idempotent);
                vertices.push(Vertex { object: summand.object().clone(), multiplicity: 1, residue_dimension });
                chosen.push((summand, idempotent));
            }
        }

        let modulo_square = table.span_of_products(&radical, &radical).kernel();
        let mut arrows = Vec::new();
        for (source, (from, from_idempotent)) in chosen.iter().enumerate() {
            let leaving = table.span_of_products(&radical, from_idempotent);
            for (target, (to, to_idempotent)) in chosen.iter().enumerate() {
                let between = table.products(to_idempotent, &leaving);
                let irreducible = between.select_rows(&between.times(&modulo_square).independent_rows());
                for (degree, of_whole) in self.morphisms(&irreducible)? {
                    let morphism = from.inclusion().then(&of_whole)?.then(&to.projection().shifted(degree)?)?;
                    arrows.push(Arrow { source, target, degree, morphism });
                }
            }
        }
        Ok(Quiver { vertices, arrows })
    }
}

impl<F: Field, T> Quiver<F, T> {
    /// The vertices.
    pub fn vertices(&self) -> &[Vertex<F, T>] {
        &self.vertices
    }

    /// The arrows, by source and target.
    pub fn arrows(&self) -> &[Arrow<F, T>] {
        &self.arrows
    }
}

impl<F: Field, T> fmt::Display for Vertex<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} of the ", counted(self.multiplicity, "summand"))?;
        self.object.fmt(f)
    }
}

impl<F: Field, T> fmt::Display for Arrow<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} → {}", self.source, self.target)?;
        if self.degree == 0 { Ok(()) } else { write!(f, "[{}]", self.degree) }
    }
}

impl<F: Field, T> fmt::Display for Quiver<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let vertices = if self.vertices.len() == 1 { "vertex" } else { "vertices" };
        write!(f, "quiver over {} with {} {vertices} and the arrows ", F::name(), self.vertices.len())?;
        crate::write_set(f, &self.arrows)
    }
}

untagged_traits!([F: Field, T] Vertex<F, T> { object, multiplicity, residue_dimension });
untagged_traits!([F: Field, T] Arrow<F, T> { source, target, degree, morphism });
untagged_traits!([F: Field, T] Quiver<F, T> { vertices, arrows });
