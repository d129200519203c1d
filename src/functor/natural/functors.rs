//! The functors that transformations go between.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use crate::field::sharing::{Convert, Loan};
use crate::field::sign;
use crate::functor::{Composite, Functor, LeftAdjoint};
use crate::poset::{TagOf, untagged_traits};
use crate::{Derived, Field, Morphism, Result, Triangle, Untagged};

/// Any functor from the space tagged `S` to that tagged `T`, whatever its type. Cloning is cheap.
pub struct AnyFunctor<F: Field, S = Untagged, T = Untagged>(Arc<dyn Functor<F, Source = S, Target = T> + Send + Sync>);

impl<F: Field, S: 'static, T: 'static> AnyFunctor<F, S, T> {
    /// This functor, with its type forgotten.
    pub fn new(functor: impl Functor<F, Source = S, Target = T> + Send + Sync + 'static) -> Self {
        AnyFunctor(Arc::new(functor))
    }

    /// The functor that two closures give, on objects and on morphisms.
    pub fn from_fn(
        object: impl Fn(&Derived<F, S>) -> Result<Derived<F, T>> + Send + Sync + 'static,
        morphism: impl Fn(&Morphism<F, S>) -> Result<Morphism<F, T>> + Send + Sync + 'static,
    ) -> Self {
        Self::new(Closures { object: Box::new(object), morphism: Box::new(morphism) })
    }

    /// `next ∘ self`.
    pub fn then<U: 'static>(
        &self,
        next: impl Functor<F, Source = T, Target = U> + Send + Sync + 'static,
    ) -> AnyFunctor<F, S, U> {
        AnyFunctor::new(Composite::new(self.clone(), AnyFunctor::new(next)))
    }
}

impl<F: Field, S, T> Functor<F> for AnyFunctor<F, S, T> {
    type Source = S;
    type Target = T;

    fn object(&self, object: &Derived<F, S>) -> Result<Derived<F, T>> {
        self.0.object(object)
    }

    fn morphism(&self, morphism: &Morphism<F, S>) -> Result<Morphism<F, T>> {
        self.0.morphism(morphism)
    }

    fn triangle(&self, triangle: &Triangle<F, S>) -> Result<Triangle<F, T>> {
        self.0.triangle(triangle)
    }
}

impl<F: Field, S, T> fmt::Display for AnyFunctor<F, S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "functor over {}", F::name())
    }
}

untagged_traits!([F: Field, S, T] AnyFunctor<F, S, T> { 0 });

impl<F: Field, G: Field, S: 'static, T: 'static> Convert<G> for AnyFunctor<F, S, T> {
    type Converted = AnyFunctor<G, S, T>;

    fn convert(&self, _: &mut Loan) -> AnyFunctor<G, S, T> {
        AnyFunctor::new(Converting(self.clone()))
    }
}

/// A functor over `F`, which acts on values over another type for the same field.
struct Converting<F: Field, S, T>(AnyFunctor<F, S, T>);

impl<F: Field, G: Field, S, T> Functor<G> for Converting<F, S, T> {
    type Source = S;
    type Target = T;

    fn object(&self, object: &Derived<G, S>) -> Result<Derived<G, T>> {
        Loan::later::<F, G, _>(|loan| self.0.object(&Convert::<F>::convert(object, loan)))
    }

    fn morphism(&self, morphism: &Morphism<G, S>) -> Result<Morphism<G, T>> {
        Loan::later::<F, G, _>(|loan| self.0.morphism(&Convert::<F>::convert(morphism, loan)))
    }

    fn triangle(&self, triangle: &Triangle<G, S>) -> Result<Triangle<G, T>> {
        Loan::later::<F, G, _>(|loan| self.0.triangle(&Convert::<F>::convert(triangle, loan)))
    }
}

type Action<From, To> = Box<dyn Fn(&From) -> Result<To> + Send + Sync>;

struct Closures<F: Field, S, T> {
    object: Action<Derived<F, S>, Derived<F, T>>,
    morphism: Action<Morphism<F, S>, Morphism<F, T>>,
}

impl<F: Field, S, T> Functor<F> for Closures<F, S, T> {
    type Source = S;
    type Target = T;

    fn object(&self, object: &Derived<F, S>) -> Result<Derived<F, T>> {
        (self.object)(object)
    }

    fn morphism(&self, morphism: &Morphism<F, S>) -> Result<Morphism<F, T>> {
        (self.morphism)(morphism)
    }
}

/// The identity functor, on any space with the tag `T`. It is its own adjoint.
pub struct Identity<T = Untagged>(TagOf<T>);

impl<T> Identity<T> {
    /// The functor.
    pub fn new() -> Self {
        Identity(PhantomData)
    }
}

impl<T> Default for Identity<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<F: Field, T> Functor<F> for Identity<T> {
    type Source = T;
    type Target = T;

    fn object(&self, object: &Derived<F, T>) -> Result<Derived<F, T>> {
        Ok(object.clone())
    }

    fn morphism(&self, morphism: &Morphism<F, T>) -> Result<Morphism<F, T>> {
        Ok(morphism.clone())
    }
}

impl<F: Field, T> LeftAdjoint<F> for Identity<T> {
    type Right = Self;

    fn right_adjoint(&self) -> Self {
        Self::new()
    }

    fn unit(&self, object: &Derived<F, T>) -> Result<Morphism<F, T>> {
        Ok(Morphism::identity(object))
    }

    fn counit(&self, object: &Derived<F, T>) -> Result<Morphism<F, T>> {
        Ok(Morphism::identity(object))
    }
}

impl<T> fmt::Display for Identity<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("identity functor")
    }
}

untagged_traits!([T] Identity<T> { 0 });

/// The functor `[n]`, on any space with the tag `T`. For odd `n` it takes a triangle to a
/// distinguished one only once the last map is negated, which [`Functor::triangle`] does.
pub struct Shift<T = Untagged> {
    by: i32,
    tag: TagOf<T>,
}

impl<T> Shift<T> {
    /// `[n]`.
    pub fn new(n: i32) -> Self {
        Shift { by: n, tag: PhantomData }
    }
}

impl<F: Field, T> Functor<F> for Shift<T> {
    type Source = T;
    type Target = T;

    fn object(&self, object: &Derived<F, T>) -> Result<Derived<F, T>> {
        object.checked_shifted(self.by.into()).map(Derived::trusted)
    }

    fn morphism(&self, morphism: &Morphism<F, T>) -> Result<Morphism<F, T>> {
        let (source, target) = (self.object(morphism.source())?, self.object(morphism.target())?);
        Ok(Morphism::trusted(&source, &target, morphism.matrix().clone()))
    }

    fn triangle(&self, triangle: &Triangle<F, T>) -> Result<Triangle<F, T>> {
        let third = self.morphism(triangle.third())?.scale(&sign(self.by.into()));
        Ok(Triangle::trusted(self.morphism(triangle.first())?, self.morphism(triangle.second())?, third))
    }
}

impl<T> fmt::Display for Shift<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "shift by {}", self.by)
    }
}

untagged_traits!([T] Shift<T> { by, tag });
