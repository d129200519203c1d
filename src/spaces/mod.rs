//! Spaces worth testing on, and constructions of new spaces from old.
