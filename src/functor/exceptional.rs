//! The outer adjoints `Lf_♯ ⊣ f^*` and `Rf_* ⊣ f^×`, for every monotone map.

use super::interface::along;
use super::serre::inverse_serre;
use super::{Functor, LeftAdjoint, Pullback, Pushforward, Serre};
use crate::field::sharing::{apply, shared};
use crate::injective::Resolved;
use crate::plan::{self, LeftPushforwardRoute};
use crate::{Derived, Error, Field, Matrix, MonotoneMap, Morphism, Result, limits};

along! {
    /// `f^× = S f^* S⁻¹`, the right adjoint of `Rf_*`. For a closed inclusion it is `i^!`, and for a
    /// simplicial map it is the topologists' `f^!`.
    ///
    /// Transposing matrices swaps left and right adjoints and commutes with relabeling, so it is
    /// computed as the transpose of the pullback along the opposite map: one sweep, not three.
    ExceptionalPullback(MonotoneMap)
}

along! {
    /// `Lf_♯ = S⁻¹ Rf_* S`, the left adjoint of `f^*`. To a point, it gives homology.
    LeftPushforward(MonotoneMap)
}

impl<S, T> ExceptionalPullback<S, T> {
    /// The pullback along the opposite map, and its target.
    fn mirror<F: Field>(&self, object: &Derived<F, T>) -> Result<(Pullback, crate::Poset)> {
        object.check_on(self.0.target(), "the target of the map")?;
        Ok((Pullback::new(&self.0.opposite()), self.0.target().opposite()))
    }
}

impl<F: Field, S, T> Functor<F> for ExceptionalPullback<S, T> {
    type Source = T;
    type Target = S;

    #[apply(shared)]
    fn object(&self, object: &Derived<F, T>) -> Result<Derived<F, S>> {
        let (pullback, opposite) = self.mirror(object)?;
        Ok(pullback.object(&object.transpose(&opposite))?.transpose(self.0.source()))
    }

    #[apply(shared)]
    fn morphism(&self, f: &Morphism<F, T>) -> Result<Morphism<F, S>> {
        let (pullback, opposite) = self.mirror(f.source())?;
        Ok(pullback.morphism(&f.transpose(&opposite))?.transpose(self.0.source()))
    }
}

impl<F: Field, S, T> LeftAdjoint<F> for Pushforward<S, T> {
    type Right = ExceptionalPullback<S, T>;

    fn right_adjoint(&self) -> ExceptionalPullback<S, T> {
        ExceptionalPullback::new(self.map())
    }

    // These are the transposes of the counit and the unit of the pullback along the opposite map.
    #[apply(shared)]
    fn unit(&self, object: &Derived<F, S>) -> Result<Morphism<F, S>> {
        let pushed = self.relabel(object)?.peeling();
        let image = pushed.object().retag();
        let (pullback, opposite) = ExceptionalPullback::new(self.map()).mirror(&image)?;
        let projection = pushed.equivalence.project(Matrix::identity(object.len())).antitranspose();
        let counit: Morphism<F> = pullback
            .resolve(&image.transpose(&opposite))?
            .lift(&object.transposed(&object.poset().opposite()), &projection);
        Ok(counit.transpose(object.poset()))
    }

    #[apply(shared)]
    fn counit(&self, object: &Derived<F, T>) -> Result<Morphism<F, T>> {
        let (pullback, opposite) = ExceptionalPullback::new(self.map()).mirror(object)?;
        let pulled = pullback.resolve(&object.transpose(&opposite))?;
        let image = Derived::trusted(pulled.complex.transposed(self.map().source()));
        Ok(self.relabel(&image)?.peeling().send(object, &pulled.augmentation().antitranspose()))
    }
}

impl<S, T> LeftPushforward<S, T> {
    /// The right adjoint `r` of `f`, if the plan computes `Lf_♯` as `r^*`.
    fn adjoint_map(&self) -> Option<MonotoneMap<T, S>> {
        match plan::left_pushforward(&self.0.retag()) {
            LeftPushforwardRoute::Adjoint(r) => Some(r.retag()),
            LeftPushforwardRoute::Serre => None,
        }
    }
}

impl<F: Field, S, T> Functor<F> for LeftPushforward<S, T> {
    type Source = S;
    type Target = T;

    #[apply(shared)]
    fn object(&self, object: &Derived<F, S>) -> Result<Derived<F, T>> {
        object.check_on(self.0.source(), "the source of the map")?;
        if self.0.is_identity() {
            return Ok(object.retag());
        }
        if let Some(r) = self.adjoint_map() {
            return object.pullback(&r);
        }
        object.serre(1)?.pushforward(&self.0)?.serre(-1)
    }

    #[apply(shared)]
    fn morphism(&self, f: &Morphism<F, S>) -> Result<Morphism<F, T>> {
        f.source().check_on(self.0.source(), "the source of the map")?;
        if self.0.is_identity() {
            return Ok(f.retag());
        }
        if let Some(r) = self.adjoint_map() {
            return Pullback::new(&r).morphism(f);
        }
        let pushed = Pushforward::new(&self.0).morphism(&Serre::new(&self.0.source().tagged(), 1).morphism(f)?)?;
        Serre::new(&self.0.target().tagged(), -1).morphism(&pushed)
    }
}

impl<F: Field, S, T> LeftAdjoint<F> for LeftPushforward<S, T> {
    type Right = Pullback<S, T>;

    fn right_adjoint(&self) -> Pullback<S, T> {
        Pullback::new(&self.0)
    }

    #[apply(shared)]
    fn unit(&self, object: &Derived<F, S>) -> Result<Morphism<F, S>> {
        object.check_on(self.0.source(), "the source of the map")?;
        if self.0.is_identity() {
            return Ok(Morphism::identity(object));
        }
        if let Some(r) = self.adjoint_map() {
            // It is the restriction from `x` to `r(f(x))`.
            let image = Pullback::new(&r).resolve(object)?;
            let pulled = Pullback::new(&self.0).resolve(&Derived::trusted(image.complex.clone()))?;
            return Ok(Morphism::trusted(object, &pulled.complex, pulled.augmentation().times(&image.augmentation())));
        }
        // For the projective resolution `P → A`, a map `f_♯ P → L` and a map `P → f^* L` are one matrix.
        let resolution = object.try_projective_resolution()?;
        let projectives = Derived::trusted(resolution.matrices);
        let pushed = Pushforward::new(&self.0).relabel(&projectives)?.peeling();
        let image = inverse_serre(&pushed.object())?;
        let pulled = Pullback::new(&self.0).resolve(&Derived::trusted(image.complex.clone()))?;
        let to_image = image.augmentation().times(&pushed.equivalence.project(Matrix::identity(projectives.len())));
        let again = inverse_serre(&projectives)?;
        let from_object = again
            .lift(object, &resolution.augmentation)
            .inverse()
            .ok_or(Error::NotInvertible { what: "a resolution" })?;
        from_object.then(&again.lift(&pulled.complex, &pulled.augmentation().times(&to_image)))
    }

    #[apply(shared)]
    fn counit(&self, object: &Derived<F, T>) -> Result<Morphism<F, T>> {
        let pulled = Pullback::new(&self.0).resolve(object)?;
        if self.0.is_identity() {
            return Ok(Morphism::identity(object));
        }
        if let Some(r) = self.adjoint_map() {
            // It is adjoint to the isomorphism `f^* B → r_* B`.
            let to_relabeled =
                pulled.lift_matrix(&Pushforward::new(&r).relabel(object)?, &Matrix::identity(object.len()));
            return Ok(Pullback::new(&r).resolve(&pulled.into_object())?.lift(object, &to_relabeled));
        }
        // The projective resolution `P` of the resolved `f^* B` maps to `f^* B` itself, and that matrix is
        // also the map `f_♯ P → B`. It is found as a lift on the opposite posets.
        let opposite = self.0.opposite();
        let of_resolved = inverse_serre(&Derived::<F>::trusted(pulled.complex.transposed(opposite.source())))?;
        let of_strict = Resolved::projectives(&object.transposed(opposite.target()), opposite, limits::ENTRIES)?;
        let comparison: Morphism<F> = of_resolved.map_to(&of_strict, &pulled.augmentation().antitranspose());
        let back = comparison.inverse().ok_or(Error::NotInvertible { what: "a resolution" })?;
        let to_object = back.matrix().times(&of_strict.augmentation()).antitranspose();

        let projectives = Derived::trusted(of_resolved.complex.transposed(self.0.source()));
        let pushed = Pushforward::new(&self.0).relabel(&projectives)?.peeling();
        Ok(inverse_serre(&pushed.object())?.lift(object, &to_object.times(&pushed.equivalence.inclusion())))
    }
}

impl<F: Field, T> Derived<F, T> {
    /// `f^× A`, for the [right adjoint](ExceptionalPullback) of `Rf_*`.
    pub fn exceptional_pullback<S>(&self, f: &MonotoneMap<S, T>) -> Result<Derived<F, S>> {
        ExceptionalPullback::new(f).object(self)
    }

    /// `Lf_♯ A`, for the [left adjoint](LeftPushforward) of `f^*`.
    pub fn left_pushforward<U>(&self, f: &MonotoneMap<T, U>) -> Result<Derived<F, U>> {
        LeftPushforward::new(f).object(self)
    }
}
