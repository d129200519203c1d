//! `Ri_!` and `Ri^!` for a locally closed inclusion, and recollement.

use super::interface::along;
use super::{Functor, LeftAdjoint, Pullback, Pushforward};
use crate::field::sharing::{apply, shared};
use crate::injective::{Extended, Generator};
use crate::linalg::{Id, positions};
use crate::{Derived, Field, Inclusion, InjectiveComplex, Matrix, Morphism, Open, Result, Sheaf, SheafMap, Triangle};

along! {
    /// `Ri_!`, the extension by zero: the same matrices, made exact below the set by a sweep.
    ProperPushforward(Inclusion)
}

along! {
    /// `Ri^!`: the submatrices labeled in the set.
    ProperPullback(Inclusion)
}

impl<F: Field> Extended<F> {
    /// The morphism to `target` whose rows labeled in the set are `known`, over the generators of `A`.
    fn extend<T>(&self, target: &InjectiveComplex<F>, known: &Matrix<F>) -> Morphism<F, T> {
        Morphism::trusted(&self.complex, target, self.extend_matrix(target, known))
    }
}

impl<S, T> ProperPushforward<S, T> {
    fn extend<F: Field>(&self, object: &Derived<F, S>) -> Result<Extended<F>> {
        object.check_on(self.0.source(), "the source of the inclusion")?;
        let pushed = object.relabeled(self.0.target(), |x| self.0.image(x));
        Extended::new(&pushed, self.0.preimages().iter().map(|x| x.present().is_some()).collect())
    }
}

impl<F: Field, S, T> Functor<F> for ProperPushforward<S, T> {
    type Source = S;
    type Target = T;

    #[apply(shared)]
    fn object(&self, object: &Derived<F, S>) -> Result<Derived<F, T>> {
        Ok(Derived::trusted(self.extend(object)?.complex))
    }

    #[apply(shared)]
    fn morphism(&self, f: &Morphism<F, S>) -> Result<Morphism<F, T>> {
        let (source, target) = (self.extend(f.source())?, self.extend(f.target())?);
        Ok(source.extend(&target.complex, &f.matrix().select_rows(&target.originals())))
    }
}

impl<F: Field, S, T> LeftAdjoint<F> for ProperPushforward<S, T> {
    type Right = ProperPullback<S, T>;

    fn right_adjoint(&self) -> ProperPullback<S, T> {
        ProperPullback::new(&self.0)
    }

    // `i^! i_! A` is `A`, entry for entry.
    #[apply(shared)]
    fn unit(&self, object: &Derived<F, S>) -> Result<Morphism<F, S>> {
        object.check_on(self.0.source(), "the source of the inclusion")?;
        Ok(Morphism::identity(object))
    }

    #[apply(shared)]
    fn counit(&self, object: &Derived<F, T>) -> Result<Morphism<F, T>> {
        let (part, chosen) = ProperPullback::new(&self.0).select(object)?;
        Ok(self
            .extend(&part)?
            .extend(object, &Matrix::selection(&positions::<_, Generator>(&chosen, object.len()), chosen.len())))
    }
}

impl<S, T> ProperPullback<S, T> {
    /// `Ri^! A`, and its generators among those of `A`.
    fn select<F: Field>(&self, object: &Derived<F, T>) -> Result<(Derived<F, S>, Vec<Generator>)> {
        object.check_on(self.0.target(), "the target of the inclusion")?;
        let (part, chosen) = object.relabeled_part(self.0.source(), &self.0.preimages());
        Ok((Derived::trusted(part), chosen))
    }
}

impl<F: Field, S, T> Functor<F> for ProperPullback<S, T> {
    type Source = T;
    type Target = S;

    #[apply(shared)]
    fn object(&self, object: &Derived<F, T>) -> Result<Derived<F, S>> {
        Ok(self.select(object)?.0)
    }

    #[apply(shared)]
    fn morphism(&self, f: &Morphism<F, T>) -> Result<Morphism<F, S>> {
        let ((source, columns), (target, rows)) = (self.select(f.source())?, self.select(f.target())?);
        Ok(Morphism::trusted(&source, &target, f.matrix().select(&rows, &columns)))
    }
}

impl<F: Field, T> Derived<F, T> {
    /// `Ri_! A`, the extension by zero.
    pub fn proper_pushforward<U>(&self, i: &Inclusion<T, U>) -> Result<Derived<F, U>> {
        ProperPushforward::new(i).object(self)
    }

    /// `Ri^! A`, the part with support in a locally closed set.
    ///
    /// ```
    /// use posheaf::{Derived, Gf2, SimplicialComplex};
    /// let sphere = SimplicialComplex::sphere(2)?;
    /// let vertex = sphere.closed([0])?;
    /// let costalk = Derived::<Gf2>::constant(&sphere).proper_pullback(&vertex.inclusion())?;
    /// assert_eq!(costalk.hypercohomology(), [(2, 1)].into());
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    pub fn proper_pullback<S>(&self, i: &Inclusion<S, T>) -> Result<Derived<F, S>> {
        ProperPullback::new(i).object(self)
    }

    /// `i_* i^! A → A → Rj_* j^* A →`, for the open set `j` and its complement `i`.
    #[apply(shared)]
    pub fn recollement_shriek(&self, open: &Open) -> Result<Triangle<F, T>> {
        self.check_on(open.ambient(), "the open set")?;
        let (inside, outside) = (self.labeled_in(|x| open.has(x)), self.labeled_in(|x| !open.has(x)));
        let (quotient, sub) = (self.part(&inside), self.part(&outside));
        let first = Morphism::trusted(&sub, self, Matrix::selection(&outside, self.len()).transpose());
        let second = Morphism::trusted(self, &quotient, Matrix::selection(&inside, self.len()));
        let third = Morphism::trusted(&quotient, &sub.shift(1), self.d().select(&outside, &inside).negated());
        Ok(Triangle::trusted(first, second, third))
    }

    /// `j_! j^* A → A → i_* i^* A →`, for the open set `j` and its complement `i`.
    #[apply(shared)]
    pub fn recollement_star(&self, open: &Open) -> Result<Triangle<F, T>> {
        self.check_on(open.ambient(), "the open set")?;
        let counit = ProperPushforward::new(&open.inclusion()).counit(&self.retag())?;
        let cone = counit.cone();
        let closed = open.complement().inclusion();
        let restricted = Pullback::new(&closed).resolve(&self.retag())?;
        let extended = Pushforward::new(&closed).relabel(&Derived::trusted(restricted.complex.clone()))?;
        let unit = Morphism::trusted(self, &extended, restricted.augmentation());
        // The cone lives on the closed set, and so do its labels. So `A → cone` factors through the unit.
        let on_closed_set = cone.third_object().proper_pullback(&closed)?;
        let comparison = restricted.lift_matrix(&on_closed_set, cone.second().matrix());
        let third = Morphism::trusted(&extended, cone.third_object(), comparison).then(cone.third())?;
        Ok(Triangle::trusted(counit.retag(), unit, third.retag()))
    }
}

impl<F: Field> Sheaf<F> {
    /// `i^! F`: the vectors whose restrictions vanish outside the set. It is `H⁰` of `Ri^! F`.
    pub fn proper_pullback<S, T>(&self, i: &Inclusion<S, T>) -> Result<Self> {
        Ok(self.try_resolve()?.retag().proper_pullback(i)?.cohomology_sheaf(0))
    }
}

impl<F: Field> SheafMap<F> {
    /// `i^!` of this map.
    pub fn proper_pullback<S, T>(&self, i: &Inclusion<S, T>) -> Result<Self> {
        Ok(ProperPullback::new(i).morphism(&self.try_resolve()?.retag())?.on_cohomology_sheaf(0))
    }
}
