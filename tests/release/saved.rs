//! The files that the first release wrote open, with all that they hold.
//!
//! Unlike a computed result, a saved one has a fixed basis, so here every entry is asserted.

use posheaf::io::*;
use posheaf::num_rational::BigRational;
use posheaf::typenum::{U3, U7};
use posheaf::*;

use crate::common::{F, Outcome, Scratch, circle, generator, names, pairs, released};

/// A degree, its labels in order, and the rows of the differential that leaves it.
type Term<'a, K> = (Degree, &'a [&'a str], Vec<Vec<K>>);

#[track_caller]
fn assert_terms<K: Field>(object: &Derived<K>, terms: &[Term<'_, K>]) {
    let degrees: Vec<Degree> = object.generators().iter().map(|(degree, _)| degree).collect();
    assert_eq!(degrees, terms.iter().map(|term| term.0).collect::<Vec<_>>());
    for (degree, labels, rows) in terms {
        assert_eq!(object.labels(*degree).iter().map(Element::name).collect::<Vec<_>>(), *labels);
        assert_eq!(object.differential(*degree).matrix().to_rows(), *rows);
    }
}

fn rows<K: Field, const R: usize, const C: usize>(entries: [[i64; C]; R]) -> Vec<Vec<K>> {
    Matrix::from(entries).to_rows()
}

/// Over each field, on a named poset and on a simplicial complex, the release saved the object
/// `[p] ⊕ [q] → [r]` with the matrix `(x y)` from some degree, and its morphism `(0 y)` to `[q]`.
fn assert_four_files<K: Field>(field: &str, degree: Degree, x: K, y: K) -> Result<()> {
    for space in ["poset", "complex"] {
        let object: Derived<K> = load(released(&format!("object-{field}-{space}.json")))?;
        let morphism: Morphism<K> = load(released(&format!("morphism-{field}-{space}.json")))?;

        let poset = object.poset();
        let [p, q, r] = if space == "poset" {
            assert_eq!(names(poset.elements()), ["New York", "alone", "x \"1\"", "é"]);
            assert_eq!(pairs(poset.covers()), ["New York ≤ x \"1\"", "New York ≤ é"]);
            ["é", "x \"1\"", "New York"]
        } else {
            assert_eq!(names(poset.elements()), ["10", "2", "2 10", "2 3", "3", "7"]);
            assert_eq!(pairs(poset.covers()), ["10 ≤ 2 10", "2 ≤ 2 10", "2 ≤ 2 3", "3 ≤ 2 3"]);
            // It is a complex again, so the vertices of a simplex may come in any order.
            assert_eq!(poset.element([10, 2])?.vertices().unwrap(), ["2", "10"]);
            ["2 10", "2 3", "2"]
        };
        assert_terms(&object, &[(degree, &[p, q], vec![vec![x.clone(), y.clone()]]), (degree + 1, &[r], vec![])]);

        assert_eq!(morphism.source(), &object);
        assert_terms(morphism.target(), &[(degree, &[q], vec![])]);
        assert_eq!(morphism.chain_map().component(degree).matrix().to_rows(), [[K::zero(), y.clone()]]);
    }
    Ok(())
}

#[test]
fn files_over_gf2_open() -> Result<()> {
    assert_four_files("gf2", 0, Gf2::one(), Gf2::one())
}

#[test]
fn files_over_a_large_prime_field_open() -> Result<()> {
    type K = Fp<Prime<{ (1 << 61) - 1 }>>;
    assert_four_files("prime", -3, K::from(-1), K::from(1234567890123456789))
}

#[test]
fn files_over_an_extension_field_open() -> Result<()> {
    type K = Gf<U3, U3>;
    let a = K::generator;
    // What the files mean depends on the polynomial of `a`.
    assert_eq!(a() * a() * a(), a() + K::from(2));
    assert_four_files("gf27", 1, a(), K::from(2) * a() * a() + a() + K::one())
}

#[test]
fn files_over_the_rationals_open() -> Result<()> {
    let fraction = |numerator: i128, denominator: i128| BigRational::new(numerator.into(), denominator.into());
    let large = fraction(123456789012345678901234567890123456789, 10_i128.pow(30) + 57);
    assert_four_files("q", -1_000_000_000_000, Rational::from(fraction(-1, 5)), Rational::from(large))
}

#[test]
fn files_on_unusual_spaces_open() -> Result<()> {
    let empty = load::<Derived<F>>(released("object-gf3-empty.json"))?;
    assert!(empty.poset().is_empty() && empty.is_zero());

    // An open subset of a complex, which is saved as a poset.
    let star: Derived<F> = load(released("object-gf3-star.json"))?;
    assert_eq!(names(star.poset().elements()), ["0", "0 1", "0 2"]);
    assert_eq!(pairs(star.poset().covers()), ["0 ≤ 0 1", "0 ≤ 0 2"]);
    assert_terms(&star, &[(0, &["0 2", "0 1"], rows([[1, 2]])), (1, &["0"], vec![])]);

    // Vertices whose names have spaces and quotes.
    let named: Derived<F> = load(released("object-gf3-named-vertices.json"))?;
    assert_terms(&named, &[(0, &["007 New York é", "x \"1\" é"], rows([[1, 2]])), (1, &["é"], vec![])]);
    assert_eq!(named.labels(0)[0].vertices().unwrap(), ["007", "New York", "é"]);
    named.on(&SimplicialComplex::from_facets([vec!["007", "New York", "é"], vec!["x \"1\"", "é"]])?)?;
    Ok(())
}

#[test]
fn files_that_a_worksheet_saved_open() -> Result<()> {
    let k: Derived<Fp<U7>> = load(released("object-gf7-worksheet.json"))?;
    let w: Morphism<Fp<U7>> = load(released("morphism-gf7-worksheet.json"))?;
    assert_eq!((k.poset().len(), pairs(k.poset().covers())), (6, pairs(circle().covers())));
    let (edges, vertices) = (["1 2", "0 2", "0 1"], ["2", "1", "0"]);
    assert_terms(&k, &[(0, &edges, rows([[1, 6, 0], [1, 0, 6], [0, 1, 6]])), (1, &vertices, vec![])]);
    assert_eq!((w.source(), w.target()), (&k, &k.shift(1)));
    assert_eq!(w.chain_map().component(0).matrix().to_rows(), rows([[0, 0, 0], [0, 0, 0], [0, 0, 3]]));
    Ok(())
}

#[test]
fn lists_of_facets_open() -> Result<()> {
    let facets = |file: &str| -> Vec<Vec<String>> {
        let space = read_space(released(file), &ReadOptions::new()).unwrap();
        let mut facets: Vec<_> = space.complex().unwrap().facets().map(|facet| facet.vertices().unwrap()).collect();
        facets.sort();
        facets
    };
    assert!(facets("facets-empty.txt").is_empty());
    assert_eq!(facets("facets-numbers.txt"), [vec!["2", "10"], vec!["2", "3"], vec!["7"]]);
    assert_eq!(facets("facets-named.txt"), [vec!["007", "New York", "é"], vec!["x \"1\"", "é"]]);
    // From `posheaf generate torus 2 3`.
    let triangles: Vec<String> = facets("facets-torus.txt").iter().map(|facet| facet.concat()).collect();
    assert_eq!(triangles.join(" "), "014 016 023 028 034 068 125 127 145 167 235 278 347 356 367 458 478 568");
    Ok(())
}

#[test]
fn a_file_opens_only_as_what_it_is() {
    assert!(load::<Derived<F>>(released("object-gf2-poset.json")).is_err());
    assert!(load::<Morphism<F>>(released("object-gf3-star.json")).is_err());
}

#[test]
fn serde_reads_the_same_files() -> Outcome {
    let (object, morphism) = (released("object-gf3-star.json"), released("morphism-gf7-worksheet.json"));
    let read: Derived<F> = serde_json::from_slice(&std::fs::read(&object)?)?;
    assert_eq!(read, load(object)?);
    let read: Morphism<Fp<U7>> = serde_json::from_slice(&std::fs::read(&morphism)?)?;
    assert_eq!(read.chain_map(), load::<Morphism<Fp<U7>>>(morphism)?.chain_map());
    Ok(())
}

#[test]
fn what_is_saved_loads_equal() -> Outcome {
    struct Circle;
    let (folder, k) = (Scratch::new("saved"), Derived::<F>::constant(&circle()));
    let w = generator(&k, &k, 1);
    let saved: [Result<()>; 2] = [save(&k, folder.path("k.json")), save(&w, folder.path("w.json").to_str().unwrap())];
    assert_eq!(saved, [Ok(()), Ok(())]);
    assert_eq!((load(folder.path("k.json"))?, load(folder.path("w.json"))?), (k.clone(), w.clone()));
    let tagged: Derived<F, Circle> = load(folder.path("k.json"))?;
    assert_eq!(tagged.complex(), k.complex());

    assert_eq!(serde_json::from_str::<Derived<F>>(&serde_json::to_string(&k)?)?, k);
    assert_eq!(serde_json::from_value::<Morphism<F>>(serde_json::to_value(&w)?)?, w);
    Ok(())
}
