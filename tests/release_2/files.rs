//! The new formats and options of the readers, and what this release wrote that the first could not.

use posheaf::io::{self, FileSpace, Filtration, Format, ReadOptions, Remedy};
use posheaf::persistence::Value;
use posheaf::prelude::*;

use crate::common::{F, graded, names, pairs};
use crate::released;

/// A triangle with a tail, in each format.
pub const FORMATS: [(Format, &str, &str); 7] = [
    (Format::Table, "table", "1 2 3\n3 4\n"),
    (Format::Lists, "lists", "{(1, 2, 3), (3, 4)}\n"),
    (Format::Polymake, "polymake", r#"{"FACETS": [[0, 1, 2], [2, 3]]}"#),
    (
        Format::Oscar,
        "oscar",
        r#"{"_ns": {"Oscar": ["", "1.3.0"]}, "_type": "SimplicialComplex",
            "data": {"_type": "topaz::SimplicialComplex", "INPUT_FACES": [[0, 1, 2], [2, 3]]}}"#,
    ),
    (Format::Off, "off", "OFF\n4 2 0\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n3 0 1 2\n2 2 3\n"),
    (Format::Obj, "obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nf 1 2 3\nl 3 4\n"),
    (
        Format::Ply,
        "ply",
        "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n\
         element face 2\nproperty list uchar int vertex_indices\nend_header\n\
         0 0 0\n1 0 0\n0 1 0\n1 1 0\n3 0 1 2\n2 2 3\n",
    ),
];

/// The facets `5 6 7` and `7 8`, with a header, an index column and padding.
pub const EXPORTED: &str = "n|a|b|c\n0|5|6|7\n1|7|8|-1\n";

fn facets(space: &FileSpace) -> Vec<String> {
    names(space.complex().unwrap().facets())
}

fn complex(filtration: Result<Filtration<F>>) -> GradedComplex<F> {
    let Filtration::Complex(complex) = filtration.unwrap() else { panic!("it must be a complex") };
    complex
}

fn grades(module: &Module<F>, term: usize) -> Vec<Vec<f64>> {
    let mut grades: Vec<Vec<Value>> = module.grades(term).iter().map(|grade| grade.values().to_vec()).collect();
    grades.sort();
    grades.iter().map(|grade| grade.iter().map(Value::to_f64).collect()).collect()
}

#[test]
fn each_format_is_told_by_its_content_or_by_its_name() -> Result<()> {
    for (format, name, text) in FORMATS {
        assert_eq!((name.parse::<Format>()?, format.to_string()), (format, name.to_owned()));
        for options in [ReadOptions::new(), ReadOptions::new().format(format)] {
            let read = io::parse_space(text, &options)?.reading();
            assert_eq!((read.format, read.vertices, read.facets, read.dimension), (format, 4, 2, Some(2)));
        }
    }
    let order = io::parse_space("digraph { a -> b; b -> c }", &ReadOptions::new().relations(true))?;
    assert_eq!(order.reading().format, Format::Dot);
    assert_eq!(pairs(order.covers()), ["a ≤ b", "b ≤ c"]);
    Ok(())
}

#[test]
fn options_settle_what_a_table_means() -> Result<()> {
    let options = ReadOptions::new().header(true).index_column(true).padding(true).separator('|');
    assert_eq!(facets(&io::parse_space(EXPORTED, &options)?), ["5 6 7", "7 8"]);
    assert_eq!(facets(&io::parse_space(",0,1\n0,5,6\n1,6,7\n", &ReadOptions::new())?), ["5 6", "6 7"]);

    let counted = "0,5,6\n1,6,7\n2,5,7\n";
    let as_data = ReadOptions::new().header(false).index_column(false).padding(false);
    assert_eq!(facets(&io::parse_space(counted, &as_data)?), ["0 5 6", "1 6 7", "2 5 7"]);
    let doubtful = io::parse_space(counted, &ReadOptions::new())?;
    assert!(doubtful.warnings().iter().any(|warning| warning.remedy == Remedy::SetIndexColumn));
    Ok(())
}

#[test]
fn filtrations_are_read() -> Result<()> {
    let scc = "scc2020\n2\n1 2\n1 1.5 ; 0:-1 1:1\n0 1.5 ;\n1 0 ;\n";
    let rivet = "--datatype bifiltration\n0 ; 0 1.5\n1 ; 1 0\n0 1 ; 1 1.5\n";
    for text in [scc, rivet] {
        let module = complex(io::parse_filtration(text)).homology(0)?;
        assert_eq!(
            (grades(&module, 0), grades(&module, 1)),
            (vec![vec![0.0, 1.5], vec![1.0, 0.0]], vec![vec![1.0, 1.5]])
        );
    }
    let Filtration::Zigzag(zigzag) = io::parse_filtration::<F>("i 0\ni 1\nd 0\n")? else { panic!("it is a zigzag") };
    assert_eq!(zigzag.steps(), 3);
    Ok(())
}

/// `Module::to_scc` wrote both. The second parameter of the second descends.
#[test]
fn a_written_presentation_opens() -> Result<()> {
    let module = complex(io::read_filtration(released("presentation.scc"))).homology(1)?;
    assert!(module.is_isomorphic(&Module::from_presentation([[0.0, 1.5], [1.0, -0.1]], [[2.0, 1.5]], [[1], [-1]])?)?);
    assert!(complex(io::parse_filtration(module.to_scc()?)).homology(1)?.is_isomorphic(&module)?);
    let reversed = complex(io::read_filtration(released("presentation-reversed.scc"))).homology(1)?;
    assert_eq!((reversed.dimension([0, -5])?, reversed.dimension([0, 5])?, reversed.dimension([1, -5])?), (1, 0, 0));
    Ok(())
}

/// `posheaf generate partition-lattice 3` wrote it.
#[test]
fn a_generated_poset_opens() -> Result<()> {
    let read = io::read_space(released("partition-lattice.txt"), &ReadOptions::new().relations(true))?;
    assert_eq!(pairs(read.covers()), pairs(Poset::partition_lattice(3)?.covers()));
    Ok(())
}

/// The format is still 1. New are degrees past `limits::DEGREE`, and the names that the constructions give.
#[test]
fn saved_results_open() -> Result<()> {
    let far: Derived<F> = io::load(released("object-far-degree.json"))?;
    assert_eq!(far.hypercohomology(), graded([(1_999_999_999_999_998, 1), (1_999_999_999_999_999, 1)]));

    let on_cubes: Derived<F> = io::load(released("object-cubical.json"))?;
    assert_eq!((on_cubes.stalk("[0,1]x[1]")?, on_cubes.stalks().len()), (graded([(0, 1)]), 1));
    assert_eq!(pairs(on_cubes.poset().covers()), pairs(Poset::cubical_complex([[0..=1, 0..=1]])?.covers()));

    let on_a_join: Morphism<F> = io::load(released("morphism-join.json"))?;
    assert_eq!(on_a_join.source().stalk(["r:1", "l:0"])?, graded([(0, 1)]));
    assert_eq!((on_a_join.source().poset().len(), on_a_join.on_hypercohomology(0).rank()), (8, 1));
    assert_eq!(on_a_join.target().hypercohomology(), graded([(-1, 1), (0, 1)]));
    Ok(())
}
