//! Sheaves and complexes by their matrices. Answers print them as definitions give them.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::answer::{Answer, Data};
use super::node::Node;
use crate::linalg::Id;
use crate::poset::ElementId;
use crate::{
    Degree, Derived, Error, Field, InjectiveComplex, Matrix, Morphism, Poset, Result, Sheaf, SheafComplex, SheafMap,
    limits, parallel,
};

/// A list of rows cannot show the shape of a matrix without entries, so any such list fits one.
fn fits_an_empty_shape(given_columns: usize, rows: usize, columns: usize) -> bool {
    given_columns == 0 && rows.min(columns) == 0
}

fn fitted<F: Field>(matrix: &Matrix<F>, rows: usize, columns: usize) -> Matrix<F> {
    if fits_an_empty_shape(matrix.columns(), rows, columns) { Matrix::zero(rows, columns) } else { matrix.clone() }
}

/// A sheaf may have millions of restrictions, so they stay in the worksheet until its poset is known.
pub(super) struct Stalks<'a> {
    dimensions: Option<Node<'a>>,
    restrictions: Option<Node<'a>>,
}

/// The names of the two ends of a restriction. Its rows are added to `rows`.
fn restriction<'a, F: Field>(node: Node<'a>, rows: &mut Matrix<F>) -> Result<[Cow<'a, str>; 2]> {
    let [from, to, matrix] = node.fields(["from", "to", "matrix"])?;
    let ends = [from.element_name()?, to.element_name()?];
    matrix.append_rows(rows).map(|()| ends)
}

/// A restriction whose rows lie in a matrix that holds those of several.
struct Placed {
    lower: ElementId,
    upper: ElementId,
    rows: Range<usize>,
    columns: usize,
}

/// Restrictions tend to be listed by one of their ends, so that its name repeats.
#[derive(Default)]
struct LastName<'a>(Option<(Cow<'a, str>, ElementId)>);

impl<'a> LastName<'a> {
    #[inline]
    fn find(&mut self, poset: &Poset, name: Cow<'a, str>) -> Result<ElementId> {
        if let Some((last, x)) = &self.0
            && *last == name
        {
            return Ok(*x);
        }
        let x = poset.find(&name)?;
        self.0 = Some((name, x));
        Ok(x)
    }
}

impl<'a> Stalks<'a> {
    pub(super) fn read<F: Field>(node: Node<'a>) -> Result<Self> {
        let stalks = Stalks { dimensions: node.get("stalks"), restrictions: node.get("restrictions") };
        if let Some(table) = stalks.dimensions {
            table.entries()?.try_for_each(|(_, dimension)| dimension.dimension().map(drop))?;
        }
        if let Some(list) = stalks.restrictions {
            let check = |nodes: &[Node<'_>]| {
                let mut rows = Matrix::<F>::default();
                nodes.iter().try_for_each(|&node| restriction(node, &mut rows).map(drop))
            };
            list.in_pieces(check, drop)?;
        }
        Ok(stalks)
    }

    pub(super) fn on<F: Field>(&self, poset: &Poset) -> Result<Sheaf<F>> {
        let mut builder = Sheaf::builder(poset);
        let mut dimensions = vec![0; poset.len()];
        let listed: Vec<_> = self.dimensions.map(Node::entries).transpose()?.into_iter().flatten().collect();
        let grain = parallel::grain(listed.len(), 64 * listed.len());
        let found = parallel::map(listed.len(), grain, |place| poset.lookup(listed[place].0));
        for ((name, node), found) in listed.into_iter().zip(found) {
            let x = found.map_or_else(|| poset.find(name), Ok)?;
            dimensions[x.index()] = node.dimension()?;
            builder.set_stalk(Ok(x), dimensions[x.index()]);
        }
        let read = |nodes: &[Node<'_>]| {
            let (mut placed, mut rows) = (Vec::new(), Matrix::default());
            let [mut lowers, mut uppers] = [(); 2].map(|()| LastName::default());
            for &node in nodes {
                let first = rows.rows();
                let [lower, upper] = restriction(node, &mut rows)?;
                let (upper, lower) = (uppers.find(poset, upper)?, lowers.find(poset, lower)?);
                let (height, width) = (dimensions[upper.index()], dimensions[lower.index()]);
                let mut own = Placed { lower, upper, rows: first..rows.rows(), columns: rows.columns() };
                if fits_an_empty_shape(own.columns, height, width) {
                    (0..height).for_each(|_| rows.end_row());
                    own.rows = rows.rows() - height..rows.rows();
                    own.columns = width;
                }
                placed.push(own);
            }
            Ok((placed, rows))
        };
        if let Some(list) = self.restrictions {
            list.in_pieces(read, |(placed, rows)| {
                for own in placed {
                    builder.set_rows(Ok(own.lower), Ok(own.upper), &rows, own.rows, own.columns);
                }
            })?;
        }
        builder.build()
    }
}

pub(super) struct SheafTerm<'a, F> {
    degree: Degree,
    stalks: Stalks<'a>,
    differential: Vec<(&'a str, Matrix<F>)>,
}

impl<'a, F: Field> SheafTerm<'a, F> {
    pub(super) fn read(node: Node<'a>) -> Result<Self> {
        node.with_keys(&["degree", "stalks", "restrictions", "differential"])?;
        Ok(SheafTerm {
            degree: node.at("degree")?.degree()?,
            stalks: Stalks::read::<F>(node)?,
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
    pub(super) fn read(node: Node<'_>) -> Result<Self> {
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
