//! The index of a generator.

crate::linalg::id_type! {
    /// One indecomposable summand `[x]` of a complex of injectives; `x` is its *label*. The
    /// generators of all degrees are numbered through, by ascending degree.
    pub(crate) Generator
}
