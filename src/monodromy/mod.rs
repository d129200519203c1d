//! The fundamental group of a poset, and local systems as its representations.
