//! What a draw prints is Rust source that rebuilds its values, also after it has shrunk.

use std::any::TypeId;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use posheaf::laws::{Draw, Runner};
use posheaf::quickcheck::Arbitrary;
use posheaf::{Field, Poset, Rational};

/// Draws one value of each kind, and describes them all.
fn describe<F: Field>(any: &Draw<F>) -> String {
    let (poset, space) = (any.poset(), any.simplicial_complex());
    let (map, (_, simplicial)) = (any.map_to(&poset), any.simplicial_map_to(&space));
    let (open, set, sheaf, object) =
        (any.open(&poset), any.locally_closed(&space), any.sheaf(&poset), any.object(&space));
    let (sheaf_map, morphism) = (any.sheaf_map(&poset), any.morphism_on(&poset));
    let chain_map = any.chain_map(&any.complex(&poset), &any.complex(&poset));
    let (isomorphism, n) = (any.isomorphism_from(&object), any.integer(9));
    format!("{:#?}", (map, simplicial, open, set, sheaf, object, sheaf_map, morphism, chain_map, isomorphism, n))
}

const VARIABLES: &str =
    "(map1, map2, set1, set2, sheaf1, object1, sheaf_map1, morphism1, chain_map1, isomorphism1, n1)";

fn rustc() -> Command {
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args(["--edition=2024", "-Awarnings"]);
    rustc
}

/// What a command prints, or its complaint if it fails.
fn output(command: &mut Command) -> Result<String, String> {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    if output.status.success() { Ok(text(&output.stdout)) } else { Err(text(&output.stderr)) }
}

/// Where Cargo put this test and the crates that it uses.
fn build_directory() -> PathBuf {
    env::current_exe().unwrap().parent().unwrap().to_owned()
}

/// Compiles a program against one build of the library, and runs it.
fn run(program: &str, library: &Path) -> Result<String, String> {
    let scratch = tempfile::tempdir().unwrap();
    let source = scratch.path().join("main.rs");
    let binary = scratch.path().join("main").with_extension(env::consts::EXE_EXTENSION);
    fs::write(&source, program).unwrap();
    let mut compile = rustc();
    compile.arg(format!("-Ldependency={}", build_directory().display()));
    compile.arg(format!("--extern=posheaf={}", library.display()));
    output(compile.arg(source).arg("-o").arg(&binary))?;
    output(&mut Command::new(binary))
}

/// Whether this test was linked with that build. Cargo gives each choice of version, features,
/// profile and compiler its own crate identity, and a `TypeId` includes the identity of its crate.
fn is_this_build(library: &Path) -> Result<bool, String> {
    let probe = r#"fn main() { print!("{:?}", std::any::TypeId::of::<posheaf::Poset>()) }"#;
    Ok(run(probe, library)? == format!("{:?}", TypeId::of::<Poset>()))
}

/// The library that this test was linked with, among all the builds that lie beside it.
fn this_build() -> PathBuf {
    let mut libraries = Vec::new();
    for entry in fs::read_dir(build_directory()).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_string_lossy();
        if name.starts_with("libposheaf-") && name.ends_with(".rlib") {
            libraries.push(path);
        }
    }
    // Builds that differ only in RUSTFLAGS share an identity. The newest has the current source.
    libraries.sort_by_key(|path| path.metadata().unwrap().modified().unwrap());
    let mut complaints = String::new();
    for library in libraries.into_iter().rev() {
        match is_this_build(&library) {
            Ok(true) => return library,
            Ok(false) => {}
            Err(complaint) => complaints += &complaint,
        }
    }
    panic!("the library of this test is not in {}\n{complaints}", build_directory().display());
}

#[test]
fn another_build_is_not_taken_for_this_one() {
    let scratch = tempfile::tempdir().unwrap();
    let (source, library) = (scratch.path().join("posheaf.rs"), scratch.path().join("libposheaf-other.rlib"));
    fs::write(&source, "mod poset { pub mod order { pub struct Poset; } } pub use poset::order::Poset;").unwrap();
    output(rustc().arg("--crate-type=rlib").arg(source).arg("-o").arg(&library)).unwrap();
    assert_eq!(is_this_build(&library), Ok(false));
}

#[test]
fn printed_source_rebuilds_the_values() {
    let mut program = "use posheaf::*;\ntype F = Rational;\nfn main() -> Result<()> {\n".to_owned();
    let mut add = |any: &Draw<Rational>| {
        let expected = describe(&any.clone());
        program += &format!("{{\n{any:?}\nassert_eq!(format!(\"{{:#?}}\", {VARIABLES}), {expected:?});\n}}\n");
    };
    for any in Runner::default().with_cases(4).draws() {
        add(&any);
        any.shrink().take(2).for_each(|smaller| add(&smaller));
    }
    // A space with torsion, which carries a local system of rank two.
    let twisted = Runner::default().draws::<Rational>().find(|any| any.clone().poset().len() == 13).unwrap();
    let sheaf = twisted.local_system(&twisted.poset(), 2);
    let [f, g] = twisted.composable_maps();
    let expected = format!("{:#?}", (sheaf, f.then(&g).unwrap()));
    program += &format!("{twisted:?}\nassert_eq!(format!(\"{{:#?}}\", (sheaf1, map2.then(&map1)?)), {expected:?});\n");
    program += "Ok(())\n}\n";
    assert!(program.contains("F::parse") && program.contains("; 0]"), "fractions and empty lists must occur");

    if let Err(complaint) = run(&program, &this_build()) {
        panic!("{complaint}");
    }
}
