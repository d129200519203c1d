//! Fundamental groups and local systems.
