//! Transformations as values, and how they compose.

use std::fmt;
use std::sync::Arc;

use super::AnyFunctor;
use crate::error::check_fit;
use crate::field::sharing::{Convert, Loan};
use crate::functor::Functor;
use crate::poset::untagged_traits;
use crate::{Derived, Error, Field, Morphism, Result, Untagged};

/// A transformation `α: G ⇒ H` between two functors from the space tagged `S` to that tagged `T`: a
/// morphism `GA → HA` for each object `A`. It is computed when it is asked for. Cloning is cheap.
///
/// This crate makes only natural ones. [`laws::natural::naturality`](crate::laws::natural::naturality)
/// tests one of your own.
pub struct Transformation<F: Field, S = Untagged, T = Untagged> {
    source: AnyFunctor<F, S, T>,
    target: AnyFunctor<F, S, T>,
    component: Arc<Component<F, S, T>>,
}

type Component<F, S, T> = dyn Fn(&Derived<F, S>) -> Result<Morphism<F, T>> + Send + Sync;

impl<F: Field, S: 'static, T: 'static> Transformation<F, S, T> {
    /// The transformation with these components. Each is checked to go between the two images.
    /// It keeps its functors and the closure, so give it clones and `move |a| …`: both are cheap.
    ///
    /// ```
    /// use posheaf::prelude::*;
    /// let twice = Transformation::new(Identity::new(), Identity::new(), |a| Ok(2 * &Morphism::identity(a)));
    /// let k = Derived::<Rational>::constant(&Poset::point());
    /// assert_eq!(twice.then(&twice.inverse()).at(&k)?, Morphism::identity(&k));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn new(
        source: impl Functor<F, Source = S, Target = T> + Send + Sync + 'static,
        target: impl Functor<F, Source = S, Target = T> + Send + Sync + 'static,
        component: impl Fn(&Derived<F, S>) -> Result<Morphism<F, T>> + Send + Sync + 'static,
    ) -> Self {
        let (source, target) = (AnyFunctor::new(source), AnyFunctor::new(target));
        Self::trusted(source.clone(), target.clone(), move |object| {
            let morphism = component(object)?;
            let fits = *morphism.source() == source.object(object)? && *morphism.target() == target.object(object)?;
            check_fit(fits, "a component must go between the images of its object under the two functors")?;
            Ok(morphism)
        })
    }

    pub(super) fn trusted(
        source: AnyFunctor<F, S, T>,
        target: AnyFunctor<F, S, T>,
        component: impl Fn(&Derived<F, S>) -> Result<Morphism<F, T>> + Send + Sync + 'static,
    ) -> Self {
        Transformation { source, target, component: Arc::new(component) }
    }

    /// The identity of a functor.
    pub fn identity(functor: impl Functor<F, Source = S, Target = T> + Send + Sync + 'static) -> Self {
        let functor = AnyFunctor::new(functor);
        Self::trusted(functor.clone(), functor.clone(), move |object| Ok(Morphism::identity(&functor.object(object)?)))
    }

    /// `G`.
    pub fn source(&self) -> &AnyFunctor<F, S, T> {
        &self.source
    }

    /// `H`.
    pub fn target(&self) -> &AnyFunctor<F, S, T> {
        &self.target
    }

    /// The component `GA → HA`. To see whether it is invertible, ask [`Morphism::is_isomorphism`].
    pub fn at(&self, object: &Derived<F, S>) -> Result<Morphism<F, T>> {
        (self.component)(object)
    }

    /// The vertical composite `next ∘ self`, for `next: H ⇒ K`.
    ///
    /// Functors cannot be compared, so it is for you to see that `next` starts at `H`. Where its
    /// functor differs from `H` on an object, [`at`](Self::at) gives an error. If the two differ only
    /// on morphisms, as `f^* g^*` and `(gf)^*` may, the composite is not natural, and only
    /// [`naturality`](crate::laws::natural::naturality) shows that.
    pub fn then(&self, next: &Self) -> Self {
        let (first, second) = (self.clone(), next.clone());
        Self::trusted(self.source.clone(), next.target.clone(), move |object| {
            first.at(object)?.then(&second.at(object)?)
        })
    }

    /// `H ⇒ G`. Where a component has no inverse, [`at`](Self::at) gives [`Error::NotInvertible`].
    pub fn inverse(&self) -> Self {
        let forward = self.clone();
        Self::trusted(self.target.clone(), self.source.clone(), move |object| {
            forward.at(object)?.inverse().ok_or(Error::NotInvertible { what: "the component of the transformation" })
        })
    }

    /// `Kα: KG ⇒ KH`, where the functor `K` comes afterwards.
    pub fn followed_by<U: 'static>(
        &self,
        functor: impl Functor<F, Source = T, Target = U> + Send + Sync + 'static,
    ) -> Transformation<F, S, U> {
        let (inner, functor) = (self.clone(), AnyFunctor::new(functor));
        let (source, target) = (self.source.then(functor.clone()), self.target.then(functor.clone()));
        Transformation::trusted(source, target, move |object| functor.morphism(&inner.at(object)?))
    }

    /// `αK: GK ⇒ HK`, where the functor `K` comes first.
    pub fn preceded_by<R: 'static>(
        &self,
        functor: impl Functor<F, Source = R, Target = S> + Send + Sync + 'static,
    ) -> Transformation<F, R, T> {
        let (outer, functor) = (self.clone(), AnyFunctor::new(functor));
        let (source, target) = (functor.then(self.source.clone()), functor.then(self.target.clone()));
        Transformation::trusted(source, target, move |object| outer.at(&functor.object(object)?))
    }

    /// The horizontal composite `KG ⇒ LH`, for `next: K ⇒ L`.
    pub fn horizontal<U: 'static>(&self, next: &Transformation<F, T, U>) -> Transformation<F, S, U> {
        self.followed_by(next.source.clone()).then(&next.preceded_by(self.target.clone()))
    }
}

impl<F: Field, G: Field, S: 'static, T: 'static> Convert<G> for Transformation<F, S, T> {
    type Converted = Transformation<G, S, T>;

    fn convert(&self, loan: &mut Loan) -> Transformation<G, S, T> {
        let (source, target) = (Convert::<G>::convert(&self.source, loan), Convert::<G>::convert(&self.target, loan));
        let component = self.component.clone();
        Transformation::trusted(source, target, move |object| {
            Loan::later::<F, G, _>(|loan| component(&Convert::<F>::convert(object, loan)))
        })
    }
}

impl<F: Field, S, T> fmt::Display for Transformation<F, S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "transformation of functors over {}", F::name())
    }
}

untagged_traits!([F: Field, S, T] Transformation<F, S, T> { source, target, component });
