//! What the compiler does with a user's program: the mistakes that it rejects, and the code that it
//! need not generate again.

mod printing;
mod rustc;

use std::fs;
use std::path::{Path, PathBuf};

use rustc::{generate_code, this_build};

fn cases() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/compiler")
}

/// The first line of each has a part of the compiler's message.
#[test]
fn mistakes_do_not_compile() {
    let library = this_build();
    generate_code(&cases().join("accepted/corrected.rs"), &library, &[]).unwrap();
    for entry in fs::read_dir(cases().join("rejected")).unwrap() {
        let program = entry.unwrap().path();
        let source = fs::read_to_string(&program).unwrap();
        let expected = source.lines().next().unwrap().strip_prefix("// error: ").unwrap();
        let errors = generate_code(&program, &library, &[]).err().unwrap_or_default();
        assert!(errors.contains(expected), "{} should fail with {expected}:\n{errors}", program.display());
    }
}

#[test]
fn a_release_build_compiles_no_kernel_for_a_built_in_field() {
    let library = this_build();
    let kernels_in_program = |configuration: &str| {
        // As in a release build, but without the passes of LLVM, which are slow and would inline.
        let flags = ["-Copt-level=2", "-Cno-prepopulate-passes", "--cfg", configuration];
        let code = generate_code(&cases().join("accepted/kernels.rs"), &library, &flags).unwrap();
        let defined = |name: &&str| code.lines().any(|line| line.starts_with("define") && line.contains(name));
        ["make_exact", "solve_group", "run_coreduction", "reduce_row"].into_iter().filter(defined).collect::<Vec<_>>()
    };
    assert_eq!(kernels_in_program("built_in"), [""; 0]);
    // Its elements do not fit in a word, so it takes the generic route.
    assert_eq!(kernels_in_program("huge").len(), 4);
}
