//! `Rf_*` and `f^*`.

use super::interface::along;
use super::{Functor, LeftAdjoint};
use crate::field::sharing::{apply, shared};
use crate::injective::Resolved;
use crate::{Derived, Field, InjectiveComplex, MonotoneMap, Morphism, Result, Sheaf, SheafMap};

along! {
    /// `Rf_*`: each label `x` becomes `f(x)`, and the result is peeled.
    Pushforward(MonotoneMap)
}

along! {
    /// `f^*`, resolved again by a sweep.
    Pullback(MonotoneMap)
}

impl<S, T> Pushforward<S, T> {
    pub(super) fn map(&self) -> &MonotoneMap<S, T> {
        &self.0
    }

    /// `f_* A`, not yet minimal.
    pub(super) fn relabel<F: Field>(&self, object: &Derived<F, S>) -> Result<InjectiveComplex<F>> {
        object.check_on(self.0.source(), "the source of the map")?;
        Ok(object.relabeled(self.0.target(), |x| self.0.image(x)))
    }
}

impl<F: Field, S, T> Functor<F> for Pushforward<S, T> {
    type Source = S;
    type Target = T;

    #[apply(shared)]
    fn object(&self, object: &Derived<F, S>) -> Result<Derived<F, T>> {
        Ok(self.relabel(object)?.peel().retag())
    }

    #[apply(shared)]
    fn morphism(&self, f: &Morphism<F, S>) -> Result<Morphism<F, T>> {
        Ok(self.relabel(f.source())?.peeling().map_to(&self.relabel(f.target())?.peeling(), f.matrix()))
    }
}

impl<S, T> Pullback<S, T> {
    pub(crate) fn resolve<F: Field>(&self, object: &Derived<F, T>) -> Result<Resolved<F>> {
        object.check_on(self.0.target(), "the target of the map")?;
        if self.0.is_identity() {
            return Ok(Resolved::itself(object));
        }
        Resolved::pullback(object, self.0.retag())
    }
}

impl<F: Field, S, T> Functor<F> for Pullback<S, T> {
    type Source = T;
    type Target = S;

    #[apply(shared)]
    fn object(&self, object: &Derived<F, T>) -> Result<Derived<F, S>> {
        Ok(self.resolve(object)?.into_object())
    }

    #[apply(shared)]
    fn morphism(&self, f: &Morphism<F, T>) -> Result<Morphism<F, S>> {
        Ok(self.resolve(f.source())?.map_to(&self.resolve(f.target())?, f.matrix()))
    }
}

impl<F: Field, S, T> LeftAdjoint<F> for Pullback<S, T> {
    type Right = Pushforward<S, T>;

    fn right_adjoint(&self) -> Pushforward<S, T> {
        Pushforward::new(&self.0)
    }

    // A map `f^* B → I` and a map `B → f_* I` are one matrix.
    #[apply(shared)]
    fn unit(&self, object: &Derived<F, T>) -> Result<Morphism<F, T>> {
        let pulled = self.resolve(object)?;
        let pushed = Pushforward::new(&self.0).relabel(&Derived::trusted(pulled.complex.clone()))?;
        Ok(pushed.peeling().receive(object, pulled.augmentation()))
    }

    #[apply(shared)]
    fn counit(&self, object: &Derived<F, S>) -> Result<Morphism<F, S>> {
        let pushed = Pushforward::new(&self.0).relabel(object)?.peeling();
        Ok(self.resolve(&pushed.object().retag())?.lift(object, &pushed.equivalence.inclusion()))
    }
}

impl<F: Field, T> Derived<F, T> {
    /// `Rf_* A`. Its stalk at `y` is the hypercohomology of `A` on the preimage of `St y`.
    ///
    /// ```
    /// use posheaf::{Derived, Gf2, SimplicialComplex, SimplicialMap};
    /// let (torus, circle) = (SimplicialComplex::torus(2, 3)?, SimplicialComplex::torus(1, 3)?);
    /// let f = SimplicialMap::new(&torus, &circle, (0..9).map(|v| (v, v / 3)))?;
    /// let pushed = Derived::<Gf2>::constant(&torus).pushforward(&f)?;
    /// assert_eq!(pushed.stalk(0)?, [(0, 1), (1, 1)].into()); // the fibre is a circle
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    pub fn pushforward<U>(&self, f: &MonotoneMap<T, U>) -> Result<Derived<F, U>> {
        Pushforward::new(f).object(self)
    }

    /// `f^* A`, whose stalk at `x` is that of `A` at `f(x)`.
    pub fn pullback<S>(&self, f: &MonotoneMap<S, T>) -> Result<Derived<F, S>> {
        Pullback::new(f).object(self)
    }
}

impl<F: Field> Sheaf<F> {
    /// `f_* F`, whose stalk at `y` is the sections of `F` on the preimage of `St y`. It is `H⁰` of `Rf_* F`.
    pub fn pushforward<S, T>(&self, f: &MonotoneMap<S, T>) -> Result<Self> {
        Ok(self.try_resolve()?.retag().pushforward(f)?.cohomology_sheaf(0))
    }
}

impl<F: Field> SheafMap<F> {
    /// `f_*` of this map.
    pub fn pushforward<S, T>(&self, f: &MonotoneMap<S, T>) -> Result<Self> {
        Ok(Pushforward::new(f).morphism(&self.try_resolve()?.retag())?.on_cohomology_sheaf(0))
    }
}
