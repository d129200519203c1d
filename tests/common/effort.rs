//! How many random cases the tests take. With `POSHEAF_THOROUGH` set they take all.

pub fn is_thorough() -> bool {
    std::env::var_os("POSHEAF_THOROUGH").is_some()
}

/// How many of this many cases are run.
pub fn share(cases: usize) -> usize {
    if is_thorough() { cases } else { cases.div_ceil(5) }
}
