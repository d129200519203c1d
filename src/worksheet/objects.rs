//! The section `objects`.

use super::definition::{Definition, Kind};
use super::values::{Job, Section, job};
use super::{matrices, morphisms, operations, syntax};
use crate::{Derived, Field, Result, files};

const KINDS: &[Kind] = &[
    ("sheaf", &["stalks", "restrictions"]),
    ("complex", &["terms"]),
    ("injectives", &["terms"]),
    ("cone", &["degree", "class"]),
    ("load", &[]),
];

pub(super) fn read<'a, F: Field>(d: &mut Definition<'a, '_>) -> Result<Job<'a, Derived<F>>> {
    let (node, (kind, value)) = (d.node, d.kind(&[KINDS, &operations::kinds(Section::Objects)])?);
    match kind {
        "sheaf" => {
            let (x, sheaf) = (d.space(value)?, matrices::Stalks::read::<F>(node)?);
            job(move |v| crate::SheafComplex::from(sheaf.on(&v[x])?).checked_resolve())
        }
        "complex" => {
            let (x, terms) = (d.space(value)?, node.at("terms")?.list(matrices::SheafTerm::read)?);
            job(move |v| matrices::sheaf_complex(&v[x], &terms)?.checked_resolve())
        }
        "injectives" => {
            let (x, terms) = (d.space(value)?, node.at("terms")?.list(matrices::InjectiveTerm::read)?);
            job(move |v| Ok(matrices::injective_complex(&v[x], &terms)?.peel()))
        }
        "cone" if value.kind() == syntax::Kind::List => {
            let morphism = morphisms::by_class::<F>(d, value)?;
            job(move |v| Ok(morphism(v)?.cone().third_object().clone()))
        }
        "cone" => {
            d.name_in(Section::Morphisms, value)?;
            node.with_keys(&[kind])?;
            operations::read_resident(d, kind)
        }
        "load" => {
            let path = d.input(value)?;
            job(move |_| files::load(&path))
        }
        _ => operations::read_resident(d, kind),
    }
}
