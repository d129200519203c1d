//! What the compiler does with a user's program: the mistakes that it rejects, and the code that it
//! need not generate again.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn cases() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/compiler")
}

/// The LLVM code of a program, or the compiler's errors. It is compiled against the library that
/// cargo has just built, since a project of its own would build that and every dependency again.
fn compile(program: &Path, flags: &[&str]) -> Result<String, String> {
    let dependencies = std::env::current_exe().unwrap().parent().unwrap().to_owned();
    let is_library = |path: &PathBuf| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.starts_with("libposheaf-") && name.ends_with(".rlib")
    };
    let libraries = fs::read_dir(&dependencies).unwrap().map(|entry| entry.unwrap().path()).filter(is_library);
    let library = libraries.max_by_key(|path| path.metadata().unwrap().modified().unwrap()).unwrap();

    let scratch = tempfile::tempdir().unwrap();
    let code = scratch.path().join("program.ll");
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args(["--edition=2024", "--emit=llvm-ir", "-Ccodegen-units=1"]).args(flags).arg(program);
    rustc.arg("-L").arg(&dependencies).arg(format!("--extern=posheaf={}", library.display())).arg("-o").arg(&code);
    let output = rustc.output().unwrap();
    match output.status.success() {
        true => Ok(fs::read_to_string(code).unwrap()),
        false => Err(String::from_utf8_lossy(&output.stderr).into_owned()),
    }
}

/// The first line of each has a part of the compiler's message.
#[test]
fn mistakes_do_not_compile() {
    compile(&cases().join("accepted/corrected.rs"), &[]).unwrap();
    for entry in fs::read_dir(cases().join("rejected")).unwrap() {
        let program = entry.unwrap().path();
        let source = fs::read_to_string(&program).unwrap();
        let expected = source.lines().next().unwrap().strip_prefix("// error: ").unwrap();
        let errors = compile(&program, &[]).err().unwrap_or_default();
        assert!(errors.contains(expected), "{} should fail with {expected}:\n{errors}", program.display());
    }
}

#[test]
fn a_release_build_compiles_no_kernel_for_a_prime_field_or_q() {
    let kernels_in_program = |configuration: &str| {
        // As in a release build, but without the passes of LLVM, which are slow and would inline.
        let flags = ["-Copt-level=2", "-Cno-prepopulate-passes", "--cfg", configuration];
        let code = compile(&cases().join("accepted/kernels.rs"), &flags).unwrap();
        let defined = |name: &&str| code.lines().any(|line| line.starts_with("define") && line.contains(name));
        ["make_exact", "solve_group", "run_coreduction", "reduce_row"].into_iter().filter(defined).collect::<Vec<_>>()
    };
    assert_eq!(kernels_in_program("built_in"), [""; 0]);
    assert_eq!(kernels_in_program("extension").len(), 4);
}
