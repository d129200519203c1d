//! The small structs that operations give. In Python each is a dict, whose keys have these types.

use super::{Output, Value};
use crate::persistence::{self, Grade};
use crate::{Degree, Derived, Element, Field, Gf2, GradedDimension, Morphism};

/// A type of dict.
#[derive(Debug)]
pub struct RecordInfo {
    /// Its name in Python.
    pub name: &'static str,
    /// What it is.
    pub doc: &'static str,
    /// The name, the annotation and the description of each key.
    pub keys: Vec<(&'static str, String, &'static str)>,
}

/// The end of a bar, which is an infinite float where the bar has none.
pub(super) struct End(pub(super) Value);

impl Output for End {
    fn annotation() -> String {
        persistence::Value::annotation()
    }

    fn into_value(self) -> Value {
        self.0
    }
}

macro_rules! records {
    ($(#[doc = $doc:literal] $name:ident $(<$F:ident>)? { $(#[doc = $key_doc:literal] $key:ident: $type:ty,)* })*) => {
        /// All the types of dict, each after those that it has as parts.
        pub fn records() -> Vec<RecordInfo> {
            type F = Gf2;
            vec![$(RecordInfo {
                name: stringify!($name),
                doc: $doc,
                keys: vec![$((stringify!($key), <$type>::annotation(), $key_doc)),*],
            }),*]
        }

        $(
            pub(super) struct $name $(<$F: Field>)? {
                $(pub(super) $key: $type,)*
            }

            impl$(<$F: Field>)? Output for $name $(<$F>)? {
                fn annotation() -> String {
                    stringify!($name).to_owned()
                }

                fn into_value(self) -> Value {
                    Value::Table(vec![$((Value::Text(stringify!($key).to_owned()), self.$key.into_value())),*])
                }
            }
        )*
    };
}

records! {
    /// A bar of a barcode in one parameter.
    Bar {
        /// The degree of its class.
        degree: Degree,
        /// Where it starts, which may be infinite.
        birth: End,
        /// Where it ends, which may be infinite.
        death: End,
        /// Whether the birth and the death belong to it.
        closed: [bool; 2],
    }
    /// A bar of extended persistence.
    ExtendedBar {
        /// "ordinary", "extended" or "relative".
        phase: String,
        /// The degree of its class.
        degree: Degree,
        /// The value at which it is born.
        birth: persistence::Value,
        /// The value at which it dies.
        death: persistence::Value,
        /// The same bar in the persistence of the level sets.
        level_set_bar: Bar,
    }
    /// A rectangle of a signed barcode.
    SignedBar {
        /// Its least corner, which belongs to it.
        birth: Grade,
        /// For each parameter, the first value that is past it, or None if it has no end.
        death: Vec<Option<persistence::Value>>,
        /// How often it counts, which may be negative.
        multiplicity: i64,
    }
    /// A bar of a zigzag, or of a filtration by a Morse function.
    DiscreteBar {
        /// The degree of its class.
        degree: Degree,
        /// The first step at which it lives, or the position of the first level.
        first: usize,
        /// The last step at which it lives, or the position of the last level.
        last: usize,
    }
    /// The two sides of the Morse inequalities.
    MorseInequalities {
        /// The dimensions of the hypercohomology.
        total: GradedDimension,
        /// The dimensions of the local cohomology, summed over the critical levels.
        critical: GradedDimension,
        /// Whether the inequalities hold.
        hold: bool,
    }
    /// The dimensions at one level of a Morse function.
    MorseRow {
        /// The element of the target.
        level: Element,
        /// The cohomology with support in the fibre.
        shriek: GradedDimension,
        /// The local cohomology of the fibre, of the kind "star".
        star: GradedDimension,
        /// The cohomology with support in the sublevel set.
        sublevel_shriek: GradedDimension,
        /// The cohomology of the sublevel set.
        sublevel_star: GradedDimension,
        /// The cohomology of the superlevel set.
        superlevel_star: GradedDimension,
    }
    /// A vertex of the quiver of an algebra.
    QuiverVertex<F> {
        /// The indecomposable summand.
        object: Derived<F>,
        /// How often it occurs.
        multiplicity: usize,
        /// The dimension of its endomorphisms modulo their radical.
        residue_dimension: usize,
    }
    /// An arrow of the quiver of an algebra.
    QuiverArrow<F> {
        /// The number of the vertex that it starts from.
        source: usize,
        /// The number of the vertex that it goes to.
        target: usize,
        /// The shift of its target.
        degree: Degree,
        /// The morphism that it stands for.
        morphism: Morphism<F>,
    }
    /// A face at which a Cohen–Macaulay property fails.
    Obstruction {
        /// The face, or None for the empty one.
        face: Option<Element>,
        /// The dimensions of the local cohomology there.
        local_cohomology: GradedDimension,
    }
}
