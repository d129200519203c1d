//! Optional tag types that tell spaces apart at compile time.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;

use super::{Poset, SimplicialComplex};

/// The tag of a space that has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Untagged {}

/// A marker for a tag, which is `Send` and `Sync` whatever the tag is.
pub(crate) type TagOf<T> = PhantomData<fn() -> T>;

/// A poset with a tag: a [`Poset`], a [`SimplicialComplex`], or a [`Tagged`] one.
pub trait Space {
    /// The tag that objects on this space carry.
    type Tag;

    /// The poset itself.
    fn poset(&self) -> &Poset;
}

impl Space for Poset {
    type Tag = Untagged;

    fn poset(&self) -> &Poset {
        self
    }
}

impl Space for SimplicialComplex {
    type Tag = Untagged;

    fn poset(&self) -> &Poset {
        self
    }
}

impl<S: Space> Space for &S {
    type Tag = S::Tag;

    fn poset(&self) -> &Poset {
        S::poset(self)
    }
}

/// A space tagged with any type `T`. Objects and maps made from it carry the tag, so using one on
/// the wrong space does not compile. The poset is checked at run time with or without tags.
///
/// ```
/// use posheaf::{Derived, Gf2, MonotoneMap, Poset};
/// struct Total;
/// struct Base;
/// let (x, y) = (Poset::chain(3)?.tagged::<Total>(), Poset::point().tagged::<Base>());
/// let f = MonotoneMap::from_fn(&x, &y, |_| "*")?;
/// let pushed: Derived<Gf2, Base> = Derived::constant(&x).pushforward(&f)?;
/// assert_eq!(pushed, Derived::constant(&y));
/// # Ok::<(), posheaf::Error>(())
/// ```
pub struct Tagged<T, S = Poset>(S, TagOf<T>);

impl Poset {
    /// This poset with the tag `T`.
    pub fn tagged<T>(&self) -> Tagged<T> {
        Tagged(self.clone(), PhantomData)
    }
}

impl SimplicialComplex {
    /// This complex with the tag `T`.
    pub fn tagged<T>(&self) -> Tagged<T, Self> {
        Tagged(self.clone(), PhantomData)
    }
}

impl<T, S: Space> Space for Tagged<T, S> {
    type Tag = T;

    fn poset(&self) -> &Poset {
        self.0.poset()
    }
}

impl<T, S> Deref for Tagged<T, S> {
    type Target = S;

    fn deref(&self) -> &S {
        &self.0
    }
}

impl<T, S: fmt::Display> fmt::Display for Tagged<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

untagged_traits!([T, S: Clone + fmt::Display] Tagged<T, S> { 0, 1 });

/// `Clone`, and `Debug` as `Display`, without the bounds that `derive` would put on a tag.
macro_rules! untagged_traits {
    ([$($generics:tt)*] $type:ty { $($field:tt),* }) => {
        impl<$($generics)*> Clone for $type {
            fn clone(&self) -> Self {
                Self { $($field: self.$field.clone()),* }
            }
        }

        $crate::debug_as_display!([$($generics)*] $type);
    };
}
pub(crate) use untagged_traits;
