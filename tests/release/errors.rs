//! Each fault keeps its variant of `Error`, with the fields that name it. No limit is lowered.

use posheaf::limits::*;
use posheaf::*;

use crate::common::{F, Scratch, arrow, circle, matrix, scalar};

/// Asserts the variant at the root of a refusal, and something about its fields.
macro_rules! assert_refused {
    ($result:expr, $variant:pat $(if $condition:expr)?) => {
        let error: Error = $result.map(drop).expect_err("it must be refused");
        assert!(matches!(error.root(), $variant $(if $condition)?), "{error}");
        assert!(!error.to_string().is_empty());
    };
}

/// Every variant with the type of every field. This only has to compile.
fn _fields(error: Error) {
    fn typed<T>(_: T) {}
    match error {
        Error::NotPrime { modulus, .. } => typed::<String>(modulus),
        Error::ModulusAlreadySet { current, requested, .. } => typed::<[u64; 2]>([current, requested]),
        Error::Scalar { text, field, cause, .. } => typed::<(String, String, &'static str)>((text, field, cause)),
        Error::UnknownName { kind, name, nearest, .. } => {
            typed::<(&'static str, String, Option<String>)>((kind, name, nearest))
        }
        Error::Repeated { what, .. } | Error::Missing { what, .. } => typed::<String>(what),
        Error::Cycle { elements, .. } => typed::<Vec<String>>(elements),
        Error::NotBelow { lower, upper, .. } => typed::<[String; 2]>([lower, upper]),
        Error::NotOpen { inside, outside, .. } => typed::<[String; 2]>([inside, outside]),
        Error::NotClosed { inside, outside, .. } => typed::<[String; 2]>([inside, outside]),
        Error::NotLocallyClosed { lower, between, upper, .. } => typed::<[String; 3]>([lower, between, upper]),
        Error::NotMonotone { lower, upper, lower_image, upper_image, .. } => {
            typed::<[String; 4]>([lower, upper, lower_image, upper_image])
        }
        Error::NotSimplicial { simplex, image, .. } => typed::<[String; 2]>([simplex, image]),
        Error::DifferentSpaces { what, .. } => typed::<String>(what),
        Error::Mismatch { cause, .. } => typed::<&'static str>(cause),
        Error::Shape { what, expected, found, .. } => typed::<(String, [(usize, usize); 2])>((what, [expected, found])),
        Error::OutOfRange { what, index, len, .. } => typed::<(&'static str, usize, usize)>((what, index, len)),
        Error::EntryAgainstOrder { row, column, .. } => typed::<[String; 2]>([row, column]),
        Error::NotInvertible { what, .. } => typed::<&'static str>(what),
        Error::NotCommutative { lower, upper, .. } => typed::<[String; 2]>([lower, upper]),
        Error::NotNatural { lower, upper, .. } => typed::<[String; 2]>([lower, upper]),
        Error::NotAComplex { degree, element, .. } => typed::<(i64, String)>((degree, element)),
        Error::NotAChainMap { degree, element, .. } => typed::<(i64, String)>((degree, element)),
        Error::Invalid { cause, .. } => typed::<String>(cause),
        Error::Limit { what, limit, .. } => typed::<(String, u64)>((what, limit)),
        Error::Parse { line, cause, .. } => typed::<(usize, String)>((line, cause)),
        Error::Io { path, cause, .. } => typed::<[String; 2]>([path, cause]),
        Error::Within { place, error, .. } => typed::<(String, Box<Error>)>((place, error)),
        _ => {}
    }
}

/// The alias is the standard type, and its error type can be replaced.
fn _aliases(own: Result<u8>, other: Result<u8, ()>) -> (std::result::Result<u8, Error>, std::result::Result<u8, ()>) {
    (own, other)
}

#[test]
fn faults_of_fields_and_matrices() {
    assert_refused!(FieldChoice::prime(6), Error::NotPrime { modulus, .. } if modulus == "6");
    RuntimeFp::<1>::set_modulus(5).unwrap();
    assert_refused!(RuntimeFp::<1>::set_modulus(7), Error::ModulusAlreadySet { current: 5, requested: 7, .. });
    assert_refused!(F::parse("1/3"), Error::Scalar { text, field, .. } if text == "1/3" && field == "GF(3)");
    assert_refused!(matrix([[1, 1]]).add(&matrix([[1]])), Error::Shape { .. });
    assert_refused!(Matrix::from_entries(2, 2, [(5, 0, scalar(1))]), Error::OutOfRange { index: 5, len: 2, .. });
}

#[test]
fn faults_of_spaces_and_maps() -> Result<()> {
    let (poset, chain) = (arrow(), Poset::chain(3)?);
    assert_refused!(poset.element("z"), Error::UnknownName { name, .. } if name == "z");
    assert_refused!(Poset::new(["a", "a"], []), Error::Repeated { .. });
    assert_refused!(
        Poset::from_relations([("a", "b"), ("b", "a")]),
        Error::Cycle { elements, .. } if ["a", "b"].iter().all(|x| elements.contains(&x.to_string()))
    );
    assert_refused!(poset.open(["a"]), Error::NotOpen { inside, outside, .. } if [inside, outside] == ["a", "b"]);
    assert_refused!(poset.closed(["b"]), Error::NotClosed { inside, outside, .. } if [inside, outside] == ["b", "a"]);
    assert_refused!(
        chain.locally_closed([0, 2]),
        Error::NotLocallyClosed { lower, between, upper, .. } if [lower, between, upper] == ["0", "1", "2"]
    );
    assert_refused!(MonotoneMap::new(&poset, &chain, [("a", 0)]), Error::Missing { .. });
    assert_refused!(
        MonotoneMap::new(&poset, &chain, [("a", 2), ("b", 0)]),
        Error::NotMonotone { lower, upper, lower_image, upper_image, .. }
            if [lower, upper, lower_image, upper_image] == ["a", "b", "2", "0"]
    );
    assert_refused!(
        SimplicialMap::new(&SimplicialComplex::simplex(2)?, &circle(), [(0, 0)]),
        Error::NotSimplicial { simplex, image, .. } if [simplex, image] == ["0 1 2", "0 1 2"]
    );
    assert_refused!(
        circle().cone(3)?.intersection_complex::<F>(&functor::Perversity::Values(vec![1])),
        Error::Invalid { .. }
    );
    Ok(())
}

#[test]
fn faults_of_sheaves() -> Result<()> {
    let poset = arrow();
    let k = Sheaf::<F>::constant(&poset);
    assert_refused!(k.restriction("b", "a"), Error::NotBelow { lower, upper, .. } if [lower, upper] == ["b", "a"]);
    assert_refused!(k.direct_sum(&Sheaf::constant(&circle())), Error::DifferentSpaces { .. });
    assert_refused!(Sheaf::<F>::builder(&poset).stalk("a", 1).stalk("b", 1).build(), Error::Missing { .. });
    assert_refused!(
        Sheaf::<F>::builder(&poset).stalk("a", 2).stalk("b", 1).restriction("a", "b", [[1], [1]]).build(),
        Error::Shape { expected: (1, 2), found: (2, 1), .. }
    );
    let one_sign = |x: &Element, _: &Element| matrix([[if x.name() == "(0,1)" { -1 } else { 1 }]]);
    assert_refused!(
        Sheaf::from_fn(&Poset::grid(2, 2)?, |_| 1, one_sign),
        Error::NotCommutative { lower, upper, .. } if [lower, upper] == ["(0,0)", "(1,1)"]
    );
    assert_refused!(
        SheafMap::new(&k, &k, [("a", [[1]])]),
        Error::NotNatural { lower, upper, .. } if [lower, upper] == ["a", "b"]
    );
    Ok(())
}

#[test]
fn faults_of_complexes_and_morphisms() -> Result<()> {
    let (poset, point) = (arrow(), Poset::point());
    assert_refused!(
        LabeledMatrix::<F>::new(&poset, ["b"], ["a"], [[1]]),
        Error::EntryAgainstOrder { row, column, .. } if [row, column] == ["b", "a"]
    );
    assert_refused!(
        InjectiveComplex::<F>::new(&point, [(4, ["*"]), (5, ["*"]), (6, ["*"])], [(4, [[1]]), (5, [[1]])]),
        Error::NotAComplex { degree: 4, element, .. } if element == "*"
    );
    let complex = InjectiveComplex::<F>::new(&point, [(4, ["*"]), (5, ["*"])], [(4, [[1]])])?;
    assert_refused!(
        ChainMap::new(&complex, &complex, [(4, [[1]])]),
        Error::NotAChainMap { degree: 4, element, .. } if element == "*"
    );
    let k = Derived::<F>::constant(&poset);
    let identity = Morphism::identity(&k);
    assert_refused!(identity.then(&identity.shift(1)), Error::Mismatch { .. });
    assert_refused!(Isomorphism::try_from(Morphism::zero(&k, &k)?), Error::NotInvertible { .. });
    assert_refused!(hom(&k, &Derived::constant(&point)), Error::DifferentSpaces { .. });
    Ok(())
}

#[test]
fn faults_of_files() {
    let (folder, options) = (Scratch::new("errors"), io::ReadOptions::new());
    assert_refused!(io::read_space(folder.path("absent"), &options), Error::Io { path, .. } if path.contains("absent"));
    let error = io::read_space(folder.write("broken", "0 1\n1 \"2\n"), &options).unwrap_err();
    assert!(matches!(&error, Error::Within { place, .. } if place.contains("broken")), "{error}");
    let root: &Error = error.root();
    assert!(matches!(root, Error::Parse { line: 2, .. }), "{error}");
}

#[test]
fn no_limit_is_lower_than_at_release() {
    const SIZES: [(usize, usize); 15] = [
        (FACES, 50_000_000),
        (FACES_CEILING, 1_000_000_000),
        (STALK_DIMENSION, 1_000_000),
        (GENERATORS, 50_000_000),
        (ENTRIES, 250_000_000),
        (SERRE_POWER, 10_000),
        (SERRE_GROWTH, 1_000_000),
        (ALL_SUBSETS, 20),
        (FILE_BYTES, 1 << 30),
        (BRACKET_DEPTH, 64),
        (RANGE_ITEMS, 1_000_000),
        (SVG_ELEMENTS, 2_000),
        (SVG_LINES, 20_000),
        (LATEX_SIDE, 1_000),
        (PRINTED_ENTRIES, 1_000_000),
    ];
    for (limit, at_release) in SIZES {
        assert!(limit >= at_release, "{limit} was {at_release}");
    }
    const LARGEST: Degree = DEGREE;
    assert!(LARGEST >= 1_000_000_000_000_000);
}

#[test]
fn an_input_past_a_limit_is_refused() -> Result<()> {
    assert_refused!(SimplicialComplex::from_facets_with([[0, 1, 2]], i32::to_string, 6), Error::Limit { limit: 6, .. });
    assert_refused!(SimplicialComplex::simplex(100), Error::Limit { .. });
    let highest = Derived::<F>::constant(&Poset::point()).checked_shift(-DEGREE)?;
    assert_refused!(highest.checked_shift(-1), Error::Limit { .. });
    Ok(())
}
