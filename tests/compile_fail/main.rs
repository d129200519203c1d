//! Mistakes that must not compile, each with the compiler's message beside it.

#[test]
fn mistakes_do_not_compile() {
    let cases = trybuild::TestCases::new();
    // A case that passes makes trybuild generate code, which is when a modulus is tested.
    cases.pass("tests/compile_fail/accepted/*.rs");
    cases.compile_fail("tests/compile_fail/rejected/*.rs");
}
