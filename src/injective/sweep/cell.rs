//! The index of a cell.

crate::linalg::id_type! {
    /// A basis vector of the cone. The input's come first, and then the generators as they were made.
    pub(super) Cell
}
