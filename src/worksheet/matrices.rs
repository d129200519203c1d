//! Sheaves and complexes by their matrices. Answers print them as definitions give them.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::answer::{Answer, Data};
use super::node::Node;
use crate::{
    Degree, Derived, Error, Field, InjectiveComplex, Matrix, Morphism, Poset, Result, Sheaf, SheafComplex, SheafMap,
    limits,
};

/// A list of rows cannot show the shape of a matrix without entries, so any such list fits one.
fn fitted<F: Field>(matrix: &Matrix<F>, rows: usize, columns: usize) -> Matrix<F> {
    if matrix.columns() == 0 && rows.min(columns) == 0 { Matrix::zero(rows, columns) } else { matrix.clone() }
}

pub(super) struct Stalks<'a, F> {
    dimensions: Vec<(&'a str, usize)>,
    restrictions: Vec<(String, String, Matrix<F>)>,
}

impl<'a, F: Field> Stalks<'a, F> {
    pub(super) fn read(node: &'a Node) -> Result<Self> {
        let restriction = |node: &Node| {
            node.with_keys(&["from", "to", "matrix"])?;
            Ok((node.at("from")?.element()?, node.at("to")?.element()?, node.at("matrix")?.matrix()?))
        };
        Ok(Stalks {
            dimensions: node.optional("stalks", |table| table.table(Node::dimension))?.unwrap_or_default(),
            restrictions: node.optional("restrictions", |list| list.list(restriction))?.unwrap_or_default(),
        })
    }

    pub(super) fn on(&self, poset: &Poset) -> Result<Sheaf<F>> {
        let (mut builder, mut dimensions) = (Sheaf::builder(poset), FxHashMap::default());
        for &(x, dimension) in &self.dimensions {
            dimensions.insert(poset.find(x)?, dimension);
            builder.stalk(x, dimension);
        }
        let dimension = |x| poset.find(x).map(|x| dimensions.get(&x).copied().unwrap_or(0));
        for (x, y, matrix) in &self.restrictions {
            builder.restriction(x, y, fitted(matrix, dimension(y)?, dimension(x)?));
        }
        builder.build()
    }
}

pub(super) struct SheafTerm<'a, F> {
    degree: Degree,
    stalks: Stalks<'a, F>,
    differential: Vec<(&'a str, Matrix<F>)>,
}

impl<'a, F: Field> SheafTerm<'a, F> {
    pub(super) fn read(node: &'a Node) -> Result<Self> {
        node.with_keys(&["degree", "stalks", "restrictions", "differential"])?;
        Ok(SheafTerm {
            degree: node.at("degree")?.degree()?,
            stalks: Stalks::read(node)?,
            differential: node.optional("differential", |table| table.table(Node::matrix))?.unwrap_or_default(),
        })
    }
}

pub(super) fn sheaf_complex<F: Field>(poset: &Poset, terms: &[SheafTerm<'_, F>]) -> Result<SheafComplex<F>> {
    let (mut sheaves, mut size, zero) = (BTreeMap::new(), 0, Sheaf::zero(poset));
    for SheafTerm { degree, stalks, .. } in terms {
        let what = format!("the term in degree {degree}");
        let sheaf = stalks.on(poset).map_err(|error| error.within(&what))?;
        size += sheaf.len();
        limits::check("the total dimension of a complex", size, limits::GENERATORS)?;
        if sheaves.insert(*degree, sheaf).is_some() {
            return Err(Error::Repeated { what });
        }
    }
    let mut differentials = Vec::new();
    for SheafTerm { degree, differential, .. } in terms.iter().filter(|term| !term.differential.is_empty()) {
        let (source, target) = (&sheaves[degree], sheaves.get(&(degree + 1)).unwrap_or(&zero));
        let component = |&(x, ref matrix): &(_, _)| Ok((x, fitted(matrix, target.dimension(x)?, source.dimension(x)?)));
        let components: Result<Vec<(&str, Matrix<F>)>> = differential.iter().map(component).collect();
        let map = components.and_then(|components| SheafMap::new(source, target, components));
        differentials
            .push((*degree, map.map_err(|error| error.within(format!("the differential from degree {degree}")))?));
    }
    SheafComplex::new(poset, sheaves, differentials)
}

pub(super) struct InjectiveTerm<F> {
    degree: Degree,
    labels: Vec<String>,
    matrix: Option<Matrix<F>>,
}

impl<F: Field> InjectiveTerm<F> {
    pub(super) fn read(node: &Node) -> Result<Self> {
        node.with_keys(&["degree", "labels", "matrix"])?;
        Ok(InjectiveTerm {
            degree: node.at("degree")?.degree()?,
            labels: node.at("labels")?.elements()?,
            matrix: node.optional("matrix", Node::matrix)?,
        })
    }
}

pub(super) fn injective_complex<F: Field>(poset: &Poset, terms: &[InjectiveTerm<F>]) -> Result<InjectiveComplex<F>> {
    let sizes: FxHashMap<_, _> = terms.iter().map(|term| (term.degree, term.labels.len())).collect();
    let matrices = terms.iter().filter_map(|InjectiveTerm { degree, labels, matrix }| {
        Some((*degree, fitted(matrix.as_ref()?, sizes.get(&(degree + 1)).copied().unwrap_or(0), labels.len())))
    });
    InjectiveComplex::new(poset, terms.iter().map(|term| (term.degree, &term.labels)), matrices)
}

/// Refuses matrices of these shapes if they are too large to print with their zeros.
pub(super) fn check_printable(shapes: impl IntoIterator<Item = (usize, usize)>) -> Result<()> {
    let size = shapes.into_iter().map(|(rows, columns)| rows.saturating_mul(columns)).fold(0, usize::saturating_add);
    limits::check("the number of entries to print", size, limits::PRINTED_ENTRIES)
}

pub(super) fn scalars<F: Field>(row: &[F]) -> Data {
    Data::list(row.iter().map(F::to_string))
}

pub(super) fn rows<F: Field>(matrix: &Matrix<F>) -> Data {
    Data::list(matrix.to_rows().iter().map(|row| scalars(row)))
}

pub(super) fn of_object<F: Field>(object: &Derived<F>) -> Result<Answer> {
    let sizes = object.generators();
    check_printable(sizes.iter().map(|(degree, size)| (sizes[degree + 1], size)))?;
    let term = |(degree, _): (Degree, _)| {
        let (labels, matrix) = (Data::list(object.labels(degree)), rows(object.differential(degree).matrix()));
        Data::table([("degree", degree.into()), ("labels", labels), ("matrix", matrix)])
    };
    Ok(Answer::new(Data::list(sizes.iter().map(term))).shown_as(format!("{object:#}")))
}

pub(super) fn of_morphism<F: Field>(morphism: &Morphism<F>) -> Result<Answer> {
    let (columns, sizes) = (morphism.source().generators(), morphism.target().generators());
    check_printable(columns.iter().map(|(degree, size)| (sizes[degree], size)))?;
    let component = |(degree, _): (Degree, _)| {
        let map = morphism.chain_map().component(degree);
        Data::table([
            ("degree", degree.into()),
            ("rows", Data::list(map.row_labels())),
            ("columns", Data::list(map.column_labels())),
            ("matrix", rows(map.matrix())),
        ])
    };
    Ok(Answer::new(Data::list(columns.iter().map(component))).shown_as(format!("{morphism:#}")))
}

pub(super) fn of_cohomology<F: Field>(object: &Derived<F>) -> Result<Answer> {
    let (poset, sheaves) = (object.poset(), object.cohomology_sheaves());
    let shape = |sheaf: &Sheaf<F>, (x, y)| (sheaf.stalk(y).len(), sheaf.stalk(x).len());
    check_printable(sheaves.iter().flat_map(|(_, sheaf)| poset.up().pairs().map(move |cover| shape(sheaf, cover))))?;
    let term = |(degree, sheaf): &(Degree, Sheaf<F>)| {
        let covers = poset.up().pairs().filter(|&cover| matches!(shape(sheaf, cover), (1.., 1..)));
        let restrictions = Data::list(covers.map(|(x, y)| {
            let matrix = rows(&sheaf.on_cover(x, y));
            Data::table([("from", poset.at(x).into()), ("to", poset.at(y).into()), ("matrix", matrix)])
        }));
        let stalks = Data::table(sheaf.dimensions());
        Data::table([("degree", (*degree).into()), ("stalks", stalks), ("restrictions", restrictions)])
    };
    let text: Vec<_> = sheaves.iter().map(|(degree, sheaf)| format!("H^{degree}: {sheaf:#}")).collect();
    let text = if text.is_empty() { "zero".to_owned() } else { text.join("\n") };
    Ok(Answer::new(Data::list(sheaves.iter().map(term))).shown_as(text))
}
