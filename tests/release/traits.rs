//! The traits that each public type implements. All of this only has to compile. Operators and
//! conversions are used where their values are tested.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

use posheaf::functor::*;
use posheaf::io::{FileSpace, ReadOptions, Saved, Summary};
use posheaf::laws::{Any, Counterexample, Draw, Failure, Law, Runner};
use posheaf::microlocal::*;
use posheaf::render::Hasse;
use posheaf::typenum::{U2, U3};
use posheaf::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::common::F;

/// Each of the types has these traits.
macro_rules! have {
    ([$($traits:tt)*] $($type:ty),* $(,)?) => {{
        fn check<Type: $($traits)*>() {}
        $(check::<$type>();)*
    }};
}

/// What nearly every type is: printable for debugging, and safe across threads and panics.
trait Plain: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {}

impl<T: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static> Plain for T {}

/// A tag needs no trait at all, and takes none away from what it tags.
struct Tag(*mut std::cell::Cell<u8>, std::marker::PhantomPinned);

fn _scalars() {
    have!([Plain + Copy + Eq + Hash + Display] Gf2, F, Fp<Prime<7>>, RuntimeFp<0>, FieldChoice, Kind, Filtration);
    have!([Plain + Copy + Eq + Hash] Prime<7>, Runtime<0>, Untagged);
    have!([Plain + Clone + Eq + Hash + Display] Gf<U3, U2>, Rational, GradedDimension, Element);
    have!([Ord] Rational);
    have!([PartialOrd] Element);
    have!([Default] Matrix<F>, GradedDimension, ReadOptions, Runner);
}

fn _spaces() {
    have!([Plain + Clone + Eq + Display]
        Poset, SimplicialComplex, FileSpace, Subset, LocallyClosed, Open, Closed,
        MonotoneMap<Tag, Tag>, Inclusion<Tag, Tag>, SimplicialMap,
    );
    have!([Plain + Clone + Eq] MappingCylinder);
    have!([Plain + Clone + Display + Space<Tag = Tag>] Tagged<Tag>, Tagged<Tag, SimplicialComplex>);
    have!([Space<Tag = Untagged>] Poset, SimplicialComplex, FileSpace, &Poset);
}

fn _algebra() {
    have!([Plain + Clone + Eq + Display]
        Matrix<F>, Sheaf<F>, SheafMap<F>, SheafComplex<F>, SheafComplexMap<F>,
        LabeledMatrix<F>, InjectiveComplex<F>, GradedMap<F>, ChainMap<F>, Homotopy<F>,
        Derived<F, Tag>, Morphism<F, Tag>, LongExactSequence<F>,
    );
    have!([Plain + Clone + PartialEq + Display] FixedMatrix<F, U2, U3>);
    have!([Plain + Clone + Display]
        Hom<F, Tag>, Triangle<F, Tag>, Octahedron<F, Tag>, Isomorphism<F, Tag>,
        DirectSum<F, Tag>, Decomposition<F, Tag>, Summand<F, Tag>,
    );
    have!([Plain + Clone] SheafBuilder<F>, Stalk<U2>, ProjectiveResolution<F>);
    have!([Plain] Peeling<F>);
    have!([Debug + Send + Sync + Unpin + 'static] Resolution<F>);
}

fn _functors() {
    have!([Plain + Clone + Display]
        Pushforward<Tag, Tag>, Pullback<Tag, Tag>, ProperPushforward<Tag, Tag>, ProperPullback<Tag, Tag>,
        LeftPushforward<Tag, Tag>, ExceptionalPullback<Tag, Tag>, Serre<Tag>, Tensor<F, Tag>, SheafHom<F, Tag>,
    );
    have!([Plain + Clone] Composite<Pullback, Pushforward>);
    have!([Plain + Clone + Eq + Hash] Perversity);
}

fn _morse_theory() {
    have!([Plain + Clone + Eq + Display] Barcode, MorseTable, MorseInequalities);
    have!([Plain + Clone + Eq + Hash] Bar);
    have!([Plain + Clone + Eq] MorseRow);
    have!([Plain + Copy + Eq] Inequality);
    have!([Plain + Clone] Microsupport<F>, Morse<F>, Hasse);
}

fn _laws() {
    have!([Plain + Clone + Eq + std::error::Error] Error, Failure);
    have!([Plain + Copy + Eq] Runner);
    have!([Plain + Clone] Law<F>);
    have!([Plain + Clone + quickcheck::Arbitrary] Draw<F>);
    have!([Plain + Display] Counterexample<F>);
    have!([Clone + Debug + Send + Sync + Unpin + 'static] Any<Poset>, Any<Morphism<F>>);
}

fn _files() {
    have!([Plain + Clone + Eq] ReadOptions);
    have!([Plain + Clone + Eq + Display + Serialize] Summary);
    have!([Serialize] FieldChoice, GradedDimension, MorseRow);
    have!([Saved] Derived<F, Tag>, Morphism<F, Tag>);
    #[cfg(feature = "worksheet")]
    {
        have!([Plain + Clone + Eq + Display + Serialize] io::Answer, io::Answers);
        have!([Plain + Clone] io::Worksheet);
    }
}

/// What generic code may conclude from the library's traits.
fn _generic<K: Field, T, S: Saved>() {
    have!([Clone + Eq + Hash + Debug + Display + Send + Sync + 'static] K);
    have!([Clone + Eq + Debug + Display + Send + Sync] Matrix<K>, Sheaf<K>, Derived<K, T>, Morphism<K, T>);
    have!([Serialize + DeserializeOwned] S, Derived<K, T>, Morphism<K, T>);
}

/// The iterators that the library returns can go to other threads.
fn _iterators(space: &SimplicialComplex, m: &Matrix<F>, c: &SheafComplex<F>, sequence: &LongExactSequence<F>) {
    fn shared(_: impl Iterator + Send + Sync) {}
    shared(space.elements());
    shared(space.covers());
    shared(space.facets());
    shared(space.simplices(0));
    shared(space.whole().elements());
    shared(m.entries());
    shared(c.terms());
    shared(c.term(0).dimensions());
    shared(sequence.degrees());
    shared(GradedDimension::default().iter());
}
