//! The section `ask`.

use super::answer::{Answer, Data};
use super::definition::{Definition, Kind};
use super::node::Node;
use super::values::{Job, Section, Sort, job};
use super::{matrices, microlocal, operations, pictures};
use crate::files::{Saved, saved};
use crate::functor::coxeter_matrix;
use crate::spectral::{Bidegree, Page, SpectralSequence};
use crate::{Derived, Field, Morphism, Result};

/// The questions whose answers have a layout of their own.
const KINDS: &[Kind] = &[
    ("matrices", &[]),
    ("cohomology_sheaves", &[]),
    ("coxeter_matrix", &[]),
    ("spectral_sequence", &[]),
    ("save", &["file"]),
];

pub(super) fn read<'a, F: Field>(d: &mut Definition<'a, '_>) -> Result<Job<'a, Answer>> {
    // Pictures come first, since their decorations have the keys of other questions.
    let (kind, value) = d.kind(&[pictures::KINDS, &operations::kinds(Section::Ask), KINDS, microlocal::KINDS])?;
    let is_morphism = d.is_in(Section::Morphisms, value);
    let mut about = |question: fn(&Derived<F>) -> Result<Answer>| {
        let a = d.object::<F>(value)?;
        job(move |v| question(&v[a]))
    };
    match kind {
        "matrices" if is_morphism => {
            let f = d.named::<Morphism<F>>(value)?;
            job(move |v| matrices::of_morphism(&v[f]))
        }
        "matrices" => about(matrices::of_object),
        "cohomology_sheaves" => about(matrices::of_cohomology),
        "coxeter_matrix" => {
            let x = d.space(value)?;
            job(move |v| {
                matrices::check_printable([(v[x].len(), v[x].len())])?;
                let (elements, matrix) = (Data::list(v[x].elements()), coxeter_matrix(&v[x])?);
                let text = format!("on {elements}: {matrix:#}");
                Ok(Answer::new(Data::table([("elements", elements), ("matrix", matrices::rows(&matrix))]))
                    .shown_as(text))
            })
        }
        "spectral_sequence" => about(pages),
        "save" if is_morphism => save::<Morphism<F>>(d, value),
        "save" => save::<Derived<F>>(d, value),
        "hasse" | "barcode_svg" | "latex" => pictures::read::<F>(d, kind),
        "microsupport" | "morse" | "barcodes" | "inequalities" => microlocal::read::<F>(d, kind),
        _ => operations::read_question(d, kind),
    }
}

fn save<'a, T: Saved + Sort>(d: &mut Definition<'a, '_>, value: Node<'a>) -> Result<Job<'a, Answer>> {
    let (a, file) = (d.named::<T>(value)?, d.node.at("file")?.name()?);
    job(move |v| Ok(Answer::written(file, saved::content(&v[a])?)))
}

fn pages<F: Field>(object: &Derived<F>) -> Result<Answer> {
    let sequence = SpectralSequence::hypercohomology(object)?;
    let by_place =
        |numbers: Vec<(Bidegree, usize)>| Data::table(numbers.into_iter().map(|((p, q), n)| (format!("{p},{q}"), n)));
    let page = |page: Page<F>| {
        Data::table([
            ("page", page.number().into()),
            ("terms", by_place(page.terms())),
            ("ranks", by_place(page.ranks())),
        ])
    };
    Ok(Answer::new(Data::list(sequence.pages().map(page))).shown_as(format!("{sequence:#}")))
}
