//! Compiles programs against the library that Cargo has just built. A project of their own would
//! build that and every dependency again.

use std::any::TypeId;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use posheaf::Poset;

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

fn against(library: &Path) -> Command {
    let mut rustc = rustc();
    rustc.arg(format!("-Ldependency={}", build_directory().display()));
    rustc.arg(format!("--extern=posheaf={}", library.display()));
    rustc
}

/// The LLVM code of a program, or the compiler's errors.
pub fn generate_code(program: &Path, library: &Path, flags: &[&str]) -> Result<String, String> {
    let scratch = tempfile::tempdir().unwrap();
    let code = scratch.path().join("program.ll");
    output(
        against(library).args(["--emit=llvm-ir", "-Ccodegen-units=1"]).args(flags).arg(program).arg("-o").arg(&code),
    )?;
    Ok(fs::read_to_string(code).unwrap())
}

/// Compiles a program against one build of the library, and runs it.
pub fn run(program: &str, library: &Path) -> Result<String, String> {
    let scratch = tempfile::tempdir().unwrap();
    let source = scratch.path().join("main.rs");
    let binary = scratch.path().join("main").with_extension(env::consts::EXE_EXTENSION);
    fs::write(&source, program).unwrap();
    output(against(library).arg(source).arg("-o").arg(&binary))?;
    output(&mut Command::new(binary))
}

/// Whether this test was linked with that build. Cargo gives each choice of version, features,
/// profile and compiler its own crate identity, and a `TypeId` includes the identity of its crate.
fn is_this_build(library: &Path) -> Result<bool, String> {
    let probe = r#"fn main() { print!("{:?}", std::any::TypeId::of::<posheaf::Poset>()) }"#;
    Ok(run(probe, library)? == format!("{:?}", TypeId::of::<Poset>()))
}

/// The library that this test was linked with, among all the builds that lie beside it.
pub fn this_build() -> PathBuf {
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
