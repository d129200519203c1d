//! The types of the library that a value can hold.

use std::any::Any;
use std::sync::Arc;

use super::functor::Dynamic;
use super::value::Class;
use super::{Argument, ArgumentType, Object, Output, Value, inputs};
use crate::algebra::{Algebra, Bracket, Presentation, Quiver};
use crate::depth::Depth;
use crate::functor::natural::{Square, Transformation};
use crate::laws::Draw;
use crate::microlocal::{self, Microsupport, Morse, MorseTable};
use crate::monodromy::FundamentalGroup;
use crate::persistence::{
    self, Cell, CellComplex, ConleyComplex, ExtendedBarcode, GradePoset, GradedComplex, Module, ModuleSummand, Zigzag,
    ZigzagBarcode,
};
use crate::perverse::{Specialization, TStructure};
use crate::render::{Hasse, Rich, Shows};
use crate::representation::{AuslanderReitenQuiver, ExceptionalSequence, TiltingEquivalence};
use crate::spectral::{Page, SpectralSequence};
use crate::{
    ChainMap, Closed, Derived, DirectSum, Element, Field, FieldChoice, GradedMap, Hom, Inclusion, InjectiveComplex,
    Isomorphism, LabeledMatrix, LocallyClosed, LongExactSequence, Matrix, MonotoneMap, Morphism, Octahedron, Open,
    Poset, Result, Sheaf, SheafComplex, SheafMap, SimplicialComplex, SimplicialMap, Subset, Summand, Triangle,
};

/// A type that values can have.
#[derive(Debug)]
pub struct ClassInfo {
    /// Its name in the library.
    pub name: &'static str,
    /// The type that it dereferences to, whose methods it has too.
    pub parent: Option<&'static str>,
    /// What it is.
    pub doc: &'static str,
    /// Which of `field`, `equality`, `picture` and `name` its values have.
    pub traits: &'static [&'static str],
}

/// What a class is known by before there is a value.
trait Known: Class + Sized {
    const NAME: &'static str;

    fn field() -> Option<FieldChoice>;
}

/// A value that is of this type, or dereferences to it.
fn borrowed<T: Known>(value: &Value) -> Result<&T> {
    let Value::Object(object) = value else { return Err(value.wrong_type(&format!("a value of type {}", T::NAME))) };
    object.check_field(T::field())?;
    let found = object.and_parents().find_map(|content| (content as &dyn Any).downcast_ref());
    found.ok_or_else(|| value.wrong_type(&format!("a value of type {}", T::NAME)))
}

/// For a type that is costly to clone.
impl<T: Known> Argument for Arc<T> {
    fn argument_type() -> ArgumentType {
        ArgumentType::Class(T::NAME)
    }

    fn read(value: &Value) -> Result<Self> {
        borrowed::<T>(value)?;
        let content: Arc<dyn Any + Send + Sync> = Object::read(value)?.content;
        content.downcast().map_err(|_| value.wrong_type(T::NAME))
    }
}

/// Lines of the form `"Name": "Parent" = Type, traits…;` after a doc comment. One may end in
/// `=> ArgumentType, |value| Option<Result>`, for other values that can stand for it as an argument.
macro_rules! classes {
    ($(
        $(#[doc = $doc:literal])+
        $name:literal $(: $parent:literal)? = $($path:ident)::+ $(<$F:ident>)? $(, $trait:ident)*
        $(=> $argument_type:expr, |$value:ident| $otherwise:expr)?;
    )*) => {
        /// All the types, each after its parent.
        pub fn classes() -> &'static [ClassInfo] {
            &[$(ClassInfo {
                name: $name,
                parent: classes!(@or None $(, Some($parent))?),
                doc: concat!($($doc),+),
                traits: &[$(classes!(@word "field" $F),)? $(stringify!($trait)),*],
            }),*]
        }

        $(
            impl$(<$F: Field>)? Known for $($path)::+ $(<$F>)? {
                const NAME: &'static str = $name;

                fn field() -> Option<FieldChoice> {
                    classes!(@or None $(, Some(FieldChoice::of::<$F>()))?)
                }
            }

            impl$(<$F: Field>)? Class for $($path)::+ $(<$F>)? {
                fn class_name(&self) -> &'static str {
                    $name
                }

                $(classes!(@parent $parent);)?
                $(classes!(@method $trait);)*
            }

            impl$(<$F: Field>)? Argument for $($path)::+ $(<$F>)? {
                fn argument_type() -> ArgumentType {
                    classes!(@or ArgumentType::Class($name) $(, $argument_type)?)
                }

                fn read(value: &Value) -> Result<Self> {
                    borrowed(value).cloned()$(.or_else(|error| {
                        let $value = value;
                        let other: Option<Result<Self>> = $otherwise;
                        other.unwrap_or(Err(error))
                    }))?
                }
            }

            impl$(<$F: Field>)? Output for $($path)::+ $(<$F>)? {
                fn annotation() -> String {
                    $name.to_owned()
                }

                fn into_value(self) -> Value {
                    Value::Object(Object { content: Arc::new(self), field: <Self as Known>::field() })
                }
            }
        )*
    };
    (@or $default:expr) => { $default };
    (@or $default:expr, $given:expr) => { $given };
    (@word $word:literal $F:ident) => { $word };
    (@parent $parent:literal) => {
        fn parent(&self) -> Option<&dyn Class> {
            Some(&**self)
        }
    };
    (@method equality) => {
        fn equals(&self, other: &dyn Class) -> Option<bool> {
            Some((other as &dyn Any).downcast_ref() == Some(self))
        }
    };
    (@method picture) => {
        fn rich(&self) -> Option<Rich> {
            Shows::rich(self)
        }
    };
    (@method name) => {
        fn own_name(&self) -> Option<String> {
            Some(self.to_string())
        }
    };
}

/// A subset of a kind that it was not made as.
fn checked<T: TryFrom<Subset, Error = crate::Error>>(value: &Value) -> Option<Result<T>> {
    borrowed::<Subset>(value).ok().map(|set| set.clone().try_into())
}

classes! {
    /// A finite poset. Open sets and the maps of a sheaf go up.
    "Poset" = Poset, equality, picture;
    /// A simplicial complex, which is also the poset of its faces. A face is named by its vertices, with spaces between them.
    "SimplicialComplex": "Poset" = SimplicialComplex => ArgumentType::Class("Poset"), |value| {
        borrowed::<Poset>(value).ok().and_then(|poset| poset.as_complex().filter(|complex| **complex == *poset)).map(Ok)
    };
    /// An element of a poset. It is also its name, as a string.
    "Element" = Element, name;
    /// A subset of a poset.
    "Subset" = Subset, equality;
    /// A convex subset.
    "LocallyClosed": "Subset" = LocallyClosed => ArgumentType::Class("Subset"), |value| checked(value);
    /// A subset that has everything above its elements.
    "Open": "LocallyClosed" = Open => ArgumentType::Class("Subset"), |value| checked(value);
    /// A subset that has everything below its elements.
    "Closed": "LocallyClosed" = Closed => ArgumentType::Class("Subset"), |value| checked(value);
    /// An order-preserving map.
    "MonotoneMap" = MonotoneMap, equality;
    /// The inclusion of a locally closed set.
    "Inclusion": "MonotoneMap" = Inclusion => ArgumentType::Class("MonotoneMap"), |value| {
        borrowed::<MonotoneMap>(value).ok().map(|map| map.clone().try_into())
    };
    /// A map of simplicial complexes, as a map of their faces.
    "SimplicialMap": "MonotoneMap" = SimplicialMap;
    /// A presentation of the fundamental group of a connected poset.
    "FundamentalGroup" = FundamentalGroup;
    /// A sparse matrix over a field. It acts on columns.
    "Matrix" = Matrix<F>, equality, picture => ArgumentType::Matrix, |value| {
        (!matches!(value, Value::Object(_))).then(|| inputs::matrix(value))
    };
    /// A sheaf, by its stalks and restrictions.
    "Sheaf" = Sheaf<F>, equality;
    /// A map of sheaves.
    "SheafMap" = SheafMap<F>, equality;
    /// A bounded complex of sheaves.
    "SheafComplex" = SheafComplex<F>, equality;
    /// A map between sums of injectives: a matrix whose rows and columns have elements as labels.
    "LabeledMatrix" = LabeledMatrix<F>, equality, picture;
    /// A bounded complex of injectives, which need not be minimal.
    "InjectiveComplex" = InjectiveComplex<F>, equality, picture;
    /// A map of some degree between complexes of injectives.
    "GradedMap" = GradedMap<F>, equality;
    /// A graded map of degree 0 that commutes with the differentials.
    "ChainMap": "GradedMap" = ChainMap<F>;
    /// An object of D^b: a minimal complex of injectives. `==` compares entries; to compare objects, use `is_isomorphic`.
    "Derived": "InjectiveComplex" = Derived<F>;
    /// A morphism of D^b. `==` is equality in D^b, and `g @ f` is the composite.
    "Morphism" = Morphism<F>, equality, picture;
    /// A morphism with its inverse.
    "Isomorphism": "Morphism" = Isomorphism<F>;
    /// The vector space Hom(A, B). Indexing and iterating give its basis.
    "Hom" = Hom<F>;
    /// A distinguished triangle A → B → C → A[1].
    "Triangle" = Triangle<F>;
    /// The four triangles of the octahedral axiom.
    "Octahedron" = Octahedron<F>;
    /// The long exact sequence of a triangle, in hypercohomology.
    "LongExactSequence" = LongExactSequence<F>, equality;
    /// A direct sum with its inclusions and projections.
    "DirectSum" = DirectSum<F>;
    /// A summand of an object, with its two maps.
    "Summand" = Summand<F>;
    /// A functor between derived categories. Call it on an object, a morphism or a triangle.
    "Functor" = Dynamic<F>;
    /// A natural transformation. Call it on an object for its component there.
    "Transformation" = Transformation<F>;
    /// A commuting square of monotone maps.
    "Square" = Square, equality;
    /// The two discrete microsupports of an object.
    "Microsupport" = Microsupport<F>;
    /// An object with a Morse function.
    "Morse" = Morse<F>;
    /// The cohomology of the fibres and of the three filtrations of a Morse function, level by level.
    "MorseTable" = MorseTable, equality;
    /// The barcode of a filtration by a Morse function.
    "MorseBarcode" = microlocal::Barcode, equality, picture;
    /// A simplicial or cubical complex that is to be filtered.
    "CellComplex" = CellComplex => ArgumentType::Class("CellComplex | SimplicialComplex"), |value| {
        SimplicialComplex::read(value).ok().map(|complex| Ok((&complex).into()))
    };
    /// A cell of a complex. It is also its name, as a string.
    "Cell" = Cell, name;
    /// A chain complex whose cells have grades, in some parameters or in a poset.
    "GradedComplex" = GradedComplex<F>;
    /// A persistence module, by its minimal free resolution.
    "Module" = Module<F>, picture;
    /// A summand of a module, with its two maps.
    "ModuleSummand" = ModuleSummand<F>;
    /// A finite poset of grades, on which modules are objects of D^b.
    "GradePoset" = GradePoset;
    /// A barcode in one parameter.
    "Barcode" = persistence::Barcode<F>, picture;
    /// The extended persistence of a function.
    "ExtendedBarcode" = ExtendedBarcode<F>, picture;
    /// A sequence of insertions and deletions of simplices.
    "Zigzag" = Zigzag;
    /// The barcode of a zigzag.
    "ZigzagBarcode" = ZigzagBarcode<F>, picture;
    /// The Conley indices and a connection matrix of a graded complex.
    "ConleyComplex" = ConleyComplex<F>, picture;
    /// The t-structure of a perversity: any function from the elements to the integers.
    "TStructure" = TStructure;
    /// An open generic part and a special fibre, for nearby and vanishing cycles.
    "Specialization" = Specialization;
    /// A cohomological spectral sequence with all its pages.
    "SpectralSequence" = SpectralSequence<F>, picture;
    /// One page of a spectral sequence.
    "Page" = Page<F>, equality;
    /// The Ext algebra or the endomorphism algebra of an object. An element is the list of its coordinates.
    "Algebra" = Algebra<F>;
    /// Generators and relations of an algebra.
    "Presentation" = Presentation<F>;
    /// The quiver of an algebra.
    "Quiver" = Quiver<F>, picture;
    /// A Toda bracket or a Massey product: a coset in a Hom space.
    "Bracket" = Bracket<F>;
    /// An exceptional sequence.
    "ExceptionalSequence" = ExceptionalSequence<F>;
    /// Indecomposables up to shift, with the Auslander–Reiten triangles that end at them.
    "AuslanderReitenQuiver" = AuslanderReitenQuiver<F>, picture;
    /// The equivalence of a tilting object whose endomorphism algebra is that of a poset.
    "TiltingEquivalence" = TiltingEquivalence<F>;
    /// The depth of a complex, a poset or a sheaf, and its Cohen–Macaulay properties.
    "Depth" = Depth;
    /// A Hasse diagram with its decorations.
    "Hasse" = Hasse, picture;
    /// A source of random spaces, maps, objects and morphisms, which shrink together.
    "Draw" = Draw<F>;
}
