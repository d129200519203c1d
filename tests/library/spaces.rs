//! The catalogue of spaces and the constructions, each checked by a second route.
