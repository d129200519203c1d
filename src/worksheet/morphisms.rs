//! The section `morphisms`.

use super::definition::{Definition, Kind};
use super::node::Node;
use super::operations;
use super::values::{Job, Section, job};
use crate::{Error, Field, Morphism, Result, counted, ext, files};

const KINDS: &[Kind] = &[("hom", &["degree", "class"]), ("load", &[])];

pub(super) fn read<'a, F: Field>(d: &mut Definition<'a, '_>) -> Result<Job<'a, Morphism<F>>> {
    let (kind, value) = d.kind(&[KINDS, &operations::kinds(Section::Morphisms)])?;
    match kind {
        "hom" => by_class(d, value),
        "load" => {
            let path = d.input(value)?;
            job(move |_| files::load(&path))
        }
        _ => operations::read_resident(d, kind),
    }
}

/// The morphism `A → B[degree]` with the coordinates `class`, for the `ends` `[A, B]`.
pub(super) fn by_class<'a, F: Field>(d: &mut Definition<'a, '_>, ends: Node<'a>) -> Result<Job<'a, Morphism<F>>> {
    let [a, b] = ends.array(|end| d.object::<F>(end))?;
    let (degree, class) =
        (d.node.optional("degree", Node::degree)?.unwrap_or(0), d.node.at("class")?.list(Node::scalar::<F>)?);
    job(move |v| {
        let space = ext(&v[a], &v.on(b, v[a].poset(), &a)?, degree)?;
        if space.dimension() != class.len() {
            let (given, dimension) = (counted(class.len(), "coordinate"), space.dimension());
            return Err(Error::invalid(format!(
                "`class` has {given}, but Hom from {a} to {b} has dimension {dimension} in degree {degree}"
            )));
        }
        space.morphism(&class)
    })
}
