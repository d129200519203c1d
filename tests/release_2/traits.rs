//! The new types with their traits, fields and variants, and the prelude. All of this only has to compile.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{Add, Bound, Index, Mul, Neg, Sub};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

use posheaf::algebra::{Algebra, Arrow, Bracket, Presentation, Quiver, Relation, Vertex};
use posheaf::budget::{Budget, Progress};
use posheaf::depth::{Depth, Obstruction, Property};
use posheaf::functor::natural::{AnyFunctor, Identity, Shift, Square, Transformation};
use posheaf::functor::{Composite, Functor, IntegralTransform, LeftAdjoint, Pullback, Pushforward, SheafHom, Tensor};
use posheaf::io::{Filtration, Format, ReadOptions, Reading, Remedy, Warning};
use posheaf::monodromy::FundamentalGroup;
use posheaf::persistence::{
    Bar, Barcode, Cell, CellComplex, Chain, ConleyComplex, ExtendedBar, ExtendedBarcode, Grade, GradePoset,
    GradedComplex, Module, ModuleSummand, Phase, SignedBar, ToGrade, Value, Zigzag, ZigzagBar, ZigzagBarcode,
};
use posheaf::perverse::{Specialization, TStructure};
use posheaf::render::Hasse;
use posheaf::representation::{AuslanderReitenQuiver, CalabiYau, ExceptionalSequence, Shifted, TiltingEquivalence};
use posheaf::spaces::Dynkin;
use posheaf::spectral::{Bidegree, Page, SpectralSequence};
use posheaf::typenum::{U3, U5, U7};
use posheaf::{
    Degree, Derived, Element, Error, Field, Fp, GradedDimension, Hom, Morphism, Rational, Result, SheafBuilder,
    SimplicialComplex, Untagged,
};
use serde::Serialize;

use crate::common::F;

/// Each of the types has these traits.
macro_rules! have {
    ([$($traits:tt)*] $($type:ty),* $(,)?) => {{
        fn check<Type: ?Sized + $($traits)*>() {}
        $(check::<$type>();)*
    }};
}

/// The type has these public fields.
macro_rules! fields {
    ($($type:ty { $($field:ident: $field_type:ty),* })*) => {
        $(let _ = |value: $type| { $(let _: $field_type = value.$field;)* };)*
    };
}

/// What every new type is.
trait Shared: Clone + Debug + Send + Sync + Unpin + 'static {}

impl<T: Clone + Debug + Send + Sync + Unpin + 'static> Shared for T {}

/// Most are safe across panics too.
trait Plain: Shared + UnwindSafe + RefUnwindSafe {}

impl<T: Shared + UnwindSafe + RefUnwindSafe> Plain for T {}

trait Is<T> {}

impl<T> Is<T> for T {}

/// A tag needs no trait at all, and takes none away from what it tags.
struct Tag(*mut std::cell::Cell<u8>, std::marker::PhantomPinned);

fn _theories() {
    have!([Plain + Display]
        Algebra<F, Tag>, Arrow<F, Tag>, Bracket<F, Tag>, Presentation<F, Tag>, Quiver<F, Tag>, Vertex<F, Tag>,
        AuslanderReitenQuiver<F, Tag>, ExceptionalSequence<F, Tag>, TiltingEquivalence<F, Tag>,
        Depth, FundamentalGroup, Specialization, TStructure<Tag>, Identity<Tag>, Shift<Tag>, Hasse,
    );
    have!([Shared + Display] AnyFunctor<F, Tag, Tag>, Transformation<F, Tag, Tag>, SpectralSequence<F>);
    have!([Plain + Eq + Display] Relation<F>, Obstruction, Page<F>);
    have!([Plain + Eq] Square);
    have!([Plain + Copy + Eq + Hash] Property, Dynkin);
    have!([Plain + Copy + Eq + Hash + Display] CalabiYau, Shifted);
    have!([Plain + Copy + Eq] Progress);
    have!([Shared + Default] Budget, Identity<Tag>);
}

fn _persistence() {
    have!([Shared + Display]
        Barcode<F>, Chain<F>, ConleyComplex<F>, GradedComplex<F>, Module<F>, ModuleSummand<F>, ZigzagBarcode<F>,
    );
    have!([Plain + Display] CellComplex, ExtendedBarcode<F>, GradePoset, Zigzag);
    have!([Plain + Eq + Hash + Display] Bar, Cell, ExtendedBar, Grade);
    have!([Plain + Eq + Hash] SignedBar);
    have!([Plain + Copy + Ord + Hash] Phase);
    have!([Plain + Copy + Ord + Hash + Display] ZigzagBar);
    have!([Plain + Ord + Hash + Display + From<Rational> + FromStr<Err = Error>] Value);
    have!([Default] Zigzag);
    have!([for<'a> From<&'a SimplicialComplex> + for<'a> From<&'a CellComplex>] CellComplex);
}

fn _grades<V: Display, G: ToGrade>(grade: &dyn ToGrade) {
    have!([ToGrade] u8, u16, u32, u64, usize, i8, i16, i32, i64, isize, f32, f64, Rational, Value);
    have!([ToGrade] Grade, Element, [V], [V; 3], Vec<V>, &G, &[V], Result<G>);
}

fn _files() {
    have!([Shared] Filtration<F>);
    have!([Plain + Copy + Eq + Hash + Display + Serialize + FromStr<Err = Error>] Format);
    have!([Plain + Eq + Display + Serialize] Reading);
    have!([Plain + Eq + Display] Warning);
    have!([Plain + Copy + Eq + Hash] Remedy);
}

/// What generic code may conclude.
fn _generic<K: Field, S, T>() {
    have!([Clone + Debug + Display + Send + Sync]
        Algebra<K, T>, Arrow<K, T>, Bracket<K, T>, Presentation<K, T>, Quiver<K, T>, Relation<K>, Vertex<K, T>,
        AuslanderReitenQuiver<K, T>, ExceptionalSequence<K, T>, TiltingEquivalence<K, T>, TStructure<T>,
        AnyFunctor<K, S, T>, Transformation<K, S, T>, Page<K>, SpectralSequence<K>,
        Barcode<K>, Chain<K>, ConleyComplex<K>, ExtendedBarcode<K>, GradedComplex<K>, Module<K>, ModuleSummand<K>,
        ZigzagBarcode<K>,
    );
    have!([Debug] SheafBuilder<K>, Filtration<K>);
}

fn _functors<K: Field, S, T, G: LeftAdjoint<K>, H: LeftAdjoint<K, Source = G::Target>>() {
    fn functor<K: Field, G: Functor<K, Source = S, Target = T>, S, T>() {}
    fn adjoint<K: Field, Left: LeftAdjoint<K, Right = Right>, Right>() {}
    functor::<K, AnyFunctor<K, S, T>, S, T>();
    functor::<K, Identity<T>, T, T>();
    functor::<K, Shift<T>, T, T>();
    functor::<K, TiltingEquivalence<K, T>, Untagged, T>();
    adjoint::<K, Identity<T>, Identity<T>>();
    adjoint::<K, Tensor<K, T>, SheafHom<K, T>>();
    adjoint::<K, Composite<G, H>, Composite<H::Right, G::Right>>();
}

fn _hom() {
    have!([Index<usize, Output = Morphism<F, Tag>>] Hom<F, Tag>);
    have!([IntoIterator<Item = Morphism<F, Tag>, IntoIter = std::vec::IntoIter<Morphism<F, Tag>>>] Hom<F, Tag>);
    fn lent<K: Field, T>(space: &Hom<K, T>) -> std::slice::Iter<'_, Morphism<K, T>> {
        IntoIterator::into_iter(space)
    }
}

fn _aliases_and_default_tags() {
    type U = Untagged;
    have!([Is<(Degree, Degree)>] Bidegree);
    have!([Is<Composite<Composite<Pullback<U, Tag>, Tensor<F>>, Pushforward<U, u8>>>] IntegralTransform<F, Tag, u8>);
    have!([Is<(Fp<U3>, Fp<U5>, Fp<U7>)>] (posheaf::prelude::Gf3, posheaf::prelude::Gf5, posheaf::prelude::Gf7));
    have!([Is<(Algebra<F, U>, Arrow<F, U>, Bracket<F, U>, Presentation<F, U>, Quiver<F, U>, Vertex<F, U>)>]
        (Algebra<F>, Arrow<F>, Bracket<F>, Presentation<F>, Quiver<F>, Vertex<F>));
    have!([Is<(AnyFunctor<F, U, U>, Transformation<F, U, U>, IntegralTransform<F, U, U>, Identity<U>, Shift<U>)>]
        (AnyFunctor<F>, Transformation<F>, IntegralTransform<F>, Identity, Shift));
    have!([Is<(AuslanderReitenQuiver<F, U>, ExceptionalSequence<F, U>, TiltingEquivalence<F, U>, TStructure<U>)>]
        (AuslanderReitenQuiver<F>, ExceptionalSequence<F>, TiltingEquivalence<F>, TStructure));
}

fn _fields<K: Field, T>() {
    fields! {
        Arrow<K, T> { source: usize, target: usize, degree: Degree, morphism: Morphism<K, T> }
        Vertex<K, T> { object: Derived<K, T>, multiplicity: usize, residue_dimension: usize }
        Progress { stage: &'static str, done: usize, total: usize }
        Obstruction { face: Option<Element>, local_cohomology: GradedDimension }
        CalabiYau { shift: Degree, power: usize }
        Shifted { object: usize, shift: Degree }
        Bar { degree: Degree, birth: Bound<Value>, death: Bound<Value> }
        ExtendedBar { phase: Phase, degree: Degree, birth: Value, death: Value }
        SignedBar { birth: Grade, death: Vec<Option<Value>>, multiplicity: i64 }
        ZigzagBar { degree: Degree, first: usize, last: usize }
        ReadOptions { format: Option<Format>, separator: Option<char> }
        ReadOptions { header: Option<bool>, index_column: Option<bool>, padding: Option<bool> }
        Reading { format: Format, vertices: usize, facets: usize, dimension: Option<usize> }
        Warning { line: usize, cause: String, remedy: Remedy }
    }
}

fn _variants<K: Field>(phase: Phase) {
    let _: [Property; 3] = [Property::Buchsbaum, Property::CohenMacaulay, Property::GorensteinStar];
    let _: [fn(usize) -> Dynkin; 3] = [Dynkin::A, Dynkin::D, Dynkin::E];
    let _: (fn(Vec<Value>) -> Grade, fn(Element) -> Grade) = (Grade::Point, Grade::Element);
    let _: fn(GradedComplex<K>) -> Filtration<K> = Filtration::Complex;
    let _: fn(Zigzag) -> Filtration<K> = Filtration::Zigzag;
    let _: [Format; 4] = [Format::Table, Format::Lists, Format::Polymake, Format::Oscar];
    let _: [Format; 4] = [Format::Off, Format::Obj, Format::Ply, Format::Dot];
    let _: [Remedy; 4] = [Remedy::RaiseMaxFaces, Remedy::PickList, Remedy::ReadRelations, Remedy::ReadFacets];
    let _: [Remedy; 4] = [Remedy::SetFormat, Remedy::SetHeader, Remedy::SetIndexColumn, Remedy::SetPadding];
    // This is the one new enum that a program may match in full.
    let (Phase::Ordinary | Phase::Relative | Phase::Extended) = phase;
}

/// The functions that return iterators, which can go to other threads.
fn _iterators<K: Field>(group: &FundamentalGroup, cells: &CellComplex, chain: &Chain<K>, of: &SpectralSequence<K>) {
    fn gives<T>(_: impl Iterator<Item = T> + Send + Sync) {}
    fn counts<T>(_: impl ExactSizeIterator<Item = T> + Send + Sync) {}
    counts::<Vec<Element>>(FundamentalGroup::generators(group));
    counts::<&[(usize, i64)]>(FundamentalGroup::relations(group));
    counts::<Cell>(CellComplex::cells(cells, 0usize));
    gives::<(String, &K)>(Chain::terms(chain));
    gives::<Page<K>>(SpectralSequence::pages(of));
    #[cfg(feature = "worksheet")]
    let _ = |answers: &posheaf::io::Answers| counts::<(&str, &Warning)>(posheaf::io::Answers::warnings(answers));
}

/// A field of a user's own, which replaces the three new methods. `tests/release/` has fields that do not.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Own(Rational);

macro_rules! as_for_rationals {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Own {
            type Output = Own;

            fn $method(self, other: Own) -> Own {
                Own($operator::$method(self.0, other.0))
            }
        }
    )*};
}

as_for_rationals!(Add add, Sub sub, Mul mul);

impl Neg for Own {
    type Output = Own;

    fn neg(self) -> Own {
        Own(-self.0)
    }
}

impl Display for Own {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        Display::fmt(&self.0, f)
    }
}

impl Field for Own {
    fn zero() -> Own {
        Own(Field::zero())
    }

    fn one() -> Own {
        Own(Field::one())
    }

    fn inverse(&self) -> Option<Own> {
        Field::inverse(&self.0).map(Own)
    }

    fn characteristic() -> u64 {
        0
    }

    fn name() -> String {
        "Q".to_owned()
    }

    fn as_rational(&self) -> Option<Rational> {
        Some(self.0.clone())
    }

    fn from_rational(fraction: Rational) -> Option<Own> {
        Some(Own(fraction))
    }

    fn arithmetic_cost(&self) -> usize {
        2
    }
}

mod prelude {
    use posheaf::prelude::{
        AnyFunctor, AuslanderReitenQuiver, Budget, CellComplex, ChainMap, Closed, Composite, Degree, Depth, Derived,
        DirectSum, Draw, Dynkin, Element, Error, ExceptionalPullback, ExceptionalSequence, Field, Fp, Functor,
        FundamentalGroup, Gf, Gf2, Gf3, Gf5, Gf7, GradePoset, GradedComplex, GradedDimension, GradedMap, Hom, Homotopy,
        Identity, Inclusion, InjectiveComplex, Isomorphism, LabeledMatrix, LeftAdjoint, LeftPushforward, LocallyClosed,
        Matrix, Module, MonotoneMap, Morphism, Open, Perversity, Poset, Prime, ProperPullback, ProperPushforward,
        Pullback, Pushforward, Rational, Result, Runner, Serre, Sheaf, SheafComplex, SheafComplexMap, SheafHom,
        SheafMap, Shift, SimplicialComplex, SimplicialMap, Specialization, SpectralSequence, Square, Subset,
        TStructure, Tensor, TiltingEquivalence, Transformation, Triangle, Verdict, Zigzag, depth, distinguished,
        ensure, ext, hom, hom_dimensions, integral_transform, isomorphic, laws, massey_product, microlocal, natural,
        persistence, representation, toda_bracket,
    };
}
