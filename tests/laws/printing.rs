//! What a draw prints is Rust source that rebuilds its values, also after it has shrunk.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use posheaf::laws::{Draw, Runner};
use posheaf::quickcheck::Arbitrary;
use posheaf::{Field, Rational};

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

/// The library that this test was linked with: the newest beside it.
fn library(directory: &Path) -> PathBuf {
    let files = fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path());
    let is_library = |name: &str| name.starts_with("libposheaf-") && name.ends_with(".rlib");
    let libraries = files.filter(|path| is_library(&path.file_name().unwrap().to_string_lossy()));
    libraries.max_by_key(|path| path.metadata().unwrap().modified().unwrap()).unwrap()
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
    program += "Ok(())\n}\n";
    assert!(program.contains("F::parse") && program.contains("; 0]"), "fractions and empty lists must occur");

    let (scratch, test) = (tempfile::tempdir().unwrap(), env::current_exe().unwrap());
    let (source, binary, dependencies) =
        (scratch.path().join("main.rs"), scratch.path().join("main"), test.parent().unwrap());
    fs::write(&source, program).unwrap();
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args(["--edition=2024", "-Awarnings", "-L"]).arg(dependencies).arg(source).arg("-o").arg(&binary);
    rustc.arg(format!("--extern=posheaf={}", library(dependencies).display()));
    for mut command in [rustc, Command::new(binary)] {
        let output = command.output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }
}
