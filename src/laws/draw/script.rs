//! Values as Rust source, through the public constructors.

use std::fmt;

use crate::{
    ChainMap, Derived, Element, Field, InjectiveComplex, Isomorphism, LabeledMatrix, LocallyClosed, Matrix,
    MonotoneMap, Morphism, Open, Poset, Sheaf, SheafMap, SimplicialComplex, SimplicialMap,
};

/// A list of `let` statements.
#[derive(Clone, Default)]
pub(super) struct Script {
    /// The stem of each variable, its name, and its expression.
    lines: Vec<(&'static str, String, String)>,
    /// The variables of the simplicial complexes, which stand for their face posets too.
    complexes: Vec<(Poset, String)>,
}

pub(super) trait Source {
    /// What its variables are called.
    const STEM: &'static str;

    fn expression(&self, script: &mut Script) -> String;
}

impl Script {
    pub(super) fn define<V: Source>(&mut self, value: &V) {
        let expression = value.expression(self);
        self.push(V::STEM, expression);
    }

    fn next_name(&self, stem: &str) -> String {
        format!("{stem}{}", self.lines.iter().filter(|line| line.0 == stem).count() + 1)
    }

    fn push(&mut self, stem: &'static str, expression: String) -> String {
        let name = self.next_name(stem);
        self.lines.push((stem, name.clone(), expression));
        name
    }

    /// The variable that holds a value, which is defined if there is none.
    fn name<V: Source>(&mut self, value: &V) -> String {
        let expression = value.expression(self);
        let known = self.lines.iter().rfind(|line| line.2 == expression).map(|line| line.1.clone());
        known.unwrap_or_else(|| self.push(V::STEM, expression))
    }

    fn space(&mut self, poset: &Poset) -> String {
        let known = self.complexes.iter().rfind(|(faces, _)| faces == poset).map(|(_, name)| name.clone());
        known.unwrap_or_else(|| self.name(poset))
    }
}

impl fmt::Display for Script {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines.iter().try_for_each(|(_, name, expression)| write!(f, "\nlet {name} = {expression};"))
    }
}

/// An array. An empty one gets its type from `example`.
fn array(items: impl IntoIterator<Item = String>, example: &str) -> String {
    let items: Vec<String> = items.into_iter().collect();
    if items.is_empty() { format!("[{example}; 0]") } else { format!("[{}]", items.join(", ")) }
}

fn names(elements: impl IntoIterator<Item = Element>) -> String {
    array(elements.into_iter().map(|x| format!("{:?}", x.name())), r#""""#)
}

fn pairs(pairs: impl Iterator<Item = (Element, Element)>) -> String {
    array(pairs.map(|(x, y)| format!("{:?}", (x.name(), y.name()))), r#"("", "")"#)
}

fn images(map: &MonotoneMap, keep: impl Fn(&Element) -> bool) -> String {
    pairs(map.source().elements().filter(keep).map(|x| (x.clone(), map.target().at(map.image(x.id)))))
}

fn matrix<F: Field>(matrix: &Matrix<F>) -> String {
    let integer = |x: &F| {
        let mut candidates = [0, 1, -1].into_iter().chain(x.to_string().parse::<i64>().ok());
        candidates.find(|&n| F::from_i64(n) == *x).map(|n| n.to_string())
    };
    let rows = |entry: &dyn Fn(&F) -> String| {
        array(matrix.to_rows().iter().map(|row| array(row.iter().map(entry), "0")), "[0]")
    };
    if matrix.is_zero() {
        format!("Matrix::zero{:?}", matrix.shape())
    } else if matrix.entries().all(|(.., x)| integer(x).is_some()) {
        format!("Matrix::from({})", rows(&|x| integer(x).unwrap_or_default()))
    } else {
        format!("Matrix::from_rows({})?", rows(&|x| format!("F::parse({:?})?", x.to_string())))
    }
}

/// The non-zero matrices, each after its key.
fn keyed<F: Field>(matrices: impl Iterator<Item = (impl fmt::Debug, Matrix<F>)>) -> String {
    let items = matrices.filter(|(_, m)| !m.is_zero()).map(|(key, m)| format!("({key:?}, {})", matrix(&m)));
    array(items, "(0, [[0]])")
}

fn by_degree<F: Field>(source: &InjectiveComplex<F>, block: impl Fn(crate::Degree) -> LabeledMatrix<F>) -> String {
    keyed(source.generators().iter().map(|(d, _)| (d, block(d).matrix().clone())))
}

macro_rules! source {
    ($([$($generics:tt)*] $type:ty, $stem:literal, |$value:ident, $script:pat_param| $expression:expr;)*) => {$(
        impl<$($generics)*> Source for $type {
            const STEM: &'static str = $stem;

            fn expression(&self, $script: &mut Script) -> String {
                let $value = self;
                $expression
            }
        }
    )*};
}

source! {
    [] i64, "n", |n, _| format!("{n}_i64");
    [] Poset, "poset", |poset, _| format!("Poset::new({}, {})?", names(poset.elements()), pairs(poset.covers()));
    [] SimplicialComplex, "space", |complex, script| {
        script.complexes.push((Poset::clone(complex), script.next_name(Self::STEM)));
        let facets = complex.facets().map(|facet| format!("vec!{:?}", facet.vertices().unwrap_or_default()));
        format!("SimplicialComplex::from_facets({})?", array(facets, r#"[""]"#))
    };
    [] MonotoneMap, "map", |f, script| {
        let (target, source) = (script.space(f.target()), script.space(f.source()));
        format!("MonotoneMap::new(&{source}, &{target}, {})?", images(f, |_| true))
    };
    [] SimplicialMap, "map", |f, script| {
        let (target, source) = (script.space(f.target()), script.space(f.source()));
        format!("SimplicialMap::new(&{source}, &{target}, {})?", images(f, |x| x.lower_covers().is_empty()))
    };
    [] Open, "set", |set, script| format!("{}.open({})?", script.space(set.ambient()), names(set.elements()));
    [] LocallyClosed, "set", |set, script| {
        format!("{}.locally_closed({})?", script.space(set.ambient()), names(set.elements()))
    };
    [F: Field] Sheaf<F>, "sheaf", |sheaf, script| {
        let mut text = format!("Sheaf::<F>::builder(&{})", script.space(sheaf.poset()));
        text.extend(sheaf.dimensions().map(|(x, dimension)| format!(".stalk({:?}, {dimension})", x.name())));
        for (x, y) in sheaf.poset().covers() {
            let map = sheaf.between(x.id, y.id);
            if map.rows() > 0 && map.columns() > 0 {
                text += &format!(".restriction({:?}, {:?}, {})", x.name(), y.name(), matrix(&map));
            }
        }
        text + ".build()?"
    };
    [F: Field] SheafMap<F>, "sheaf_map", |f, script| {
        let components = keyed(f.source().poset().elements().map(|x| (x.name(), f.at(x.id))));
        format!("SheafMap::new(&{}, &{}, {components})?", script.name(f.source()), script.name(f.target()))
    };
    [F: Field] InjectiveComplex<F>, "complex", |a, script| {
        let terms = array(a.generators().iter().map(|(d, _)| format!("({d}, vec!{})", names(a.labels(d)))), r#"(0, [""])"#);
        let differentials = by_degree(a, |d| a.differential(d));
        format!("InjectiveComplex::<F>::new(&{}, {terms}, {differentials})?", script.space(a.poset()))
    };
    [F: Field] Derived<F>, "object", |a, script| a.complex().expression(script) + ".peel()";
    [F: Field] ChainMap<F>, "chain_map", |f, script| {
        let components = by_degree(f.source(), |d| f.component(d));
        format!("ChainMap::new(&{}, &{}, {components})?", script.name(f.source()), script.name(f.target()))
    };
    [F: Field] Morphism<F>, "morphism", |f, script| {
        let components = by_degree(f.source(), |d| f.chain_map().component(d));
        format!("Morphism::new(&{}, &{}, {components})?", script.name(f.source()), script.name(f.target()))
    };
    [F: Field] Isomorphism<F>, "isomorphism", |f, script| {
        format!("Isomorphism::try_from({})?", f.forward().expression(script))
    };
}
