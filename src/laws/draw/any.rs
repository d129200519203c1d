//! Single values as quickcheck arguments.

use std::fmt;
use std::ops::Deref;

use quickcheck::{Arbitrary, Gen};

use super::Draw;
use crate::{
    Derived, Field, Gf2, InjectiveComplex, LocallyClosed, MonotoneMap, Morphism, Open, Poset, Sheaf, SheafMap,
    SimplicialComplex, SimplicialMap,
};

/// One random value on a space of its own, as an argument of a quickcheck property. It dereferences
/// to the value, and shrinks and prints as a [`Draw`] does. For values that must fit together, take
/// a `Draw`.
///
/// ```
/// use posheaf::{Gf2, Morphism, laws::Any, quickcheck::QuickCheck};
/// fn only_isomorphisms_have_no_cone(f: Any<Morphism<Gf2>>) -> bool {
///     f.is_isomorphism() == f.cone().third_object().is_zero()
/// }
/// QuickCheck::new().tests(10).quickcheck(only_isomorphisms_have_no_cone as fn(_) -> _);
/// ```
#[derive(Clone)]
pub struct Any<V> {
    value: V,
    source: String,
    smaller: std::sync::Arc<dyn Fn() -> Box<dyn Iterator<Item = Self>> + Send + Sync>,
}

impl<V: 'static> Any<V> {
    fn new<F: Field>(draw: Draw<F>, build: fn(&Draw<F>) -> V) -> Self {
        let (value, source) = (build(&draw), format!("{draw:?}"));
        let smaller = move || Box::new(draw.shrink().map(move |draw| Self::new(draw, build))) as _;
        Any { value, source, smaller: std::sync::Arc::new(smaller) }
    }
}

impl<V> Deref for Any<V> {
    type Target = V;

    fn deref(&self) -> &V {
        &self.value
    }
}

impl<V> fmt::Debug for Any<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.source)
    }
}

macro_rules! arbitrary {
    ($([$($generics:tt)*] $value:ty, $field:ty: $build:expr;)*) => {$(
        impl<$($generics)*> Arbitrary for Any<$value> {
            fn arbitrary(random: &mut Gen) -> Self {
                Self::new(Draw::<$field>::arbitrary(random), $build)
            }

            fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
                (self.smaller)()
            }
        }
    )*};
}

arbitrary! {
    [] Poset, Gf2: Draw::poset;
    [] SimplicialComplex, Gf2: Draw::simplicial_complex;
    [] MonotoneMap, Gf2: |any| any.map_to(&any.poset());
    [] SimplicialMap, Gf2: |any| any.simplicial_map_to(&any.simplicial_complex()).1;
    [] LocallyClosed, Gf2: |any| any.locally_closed(&any.poset());
    [] Open, Gf2: |any| any.open(&any.poset());
    [F: Field] Sheaf<F>, F: |any| any.sheaf(&any.poset());
    [F: Field] SheafMap<F>, F: |any| any.sheaf_map(&any.poset());
    [F: Field] InjectiveComplex<F>, F: |any| any.complex(&any.poset());
    [F: Field] Derived<F>, F: |any| any.object(&any.poset());
    [F: Field] Morphism<F>, F: |any| any.morphism_on(&any.poset());
}
