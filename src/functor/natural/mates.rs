//! Units, counits, and mates under adjunctions.

use super::{AnyFunctor, Identity, Transformation};
use crate::Field;
use crate::functor::{Functor, LeftAdjoint};

/// The unit `1 ⇒ RL` of an adjunction. For [`Tensor`](crate::functor::Tensor) it is the coevaluation
/// `A → RHom(B, A ⊗ B)`.
pub fn unit<F: Field, L>(left: &L) -> Transformation<F, L::Source, L::Source>
where
    L: LeftAdjoint<F, Right: Send + Sync> + Clone + Send + Sync + 'static,
{
    let there_and_back = AnyFunctor::new(left.clone()).then(left.right_adjoint());
    let left = left.clone();
    Transformation::trusted(AnyFunctor::new(Identity::new()), there_and_back, move |object| left.unit(object))
}

/// The counit `LR ⇒ 1` of an adjunction. For [`Tensor`](crate::functor::Tensor) it is the evaluation
/// `RHom(B, C) ⊗ B → C`.
pub fn counit<F: Field, L>(left: &L) -> Transformation<F, L::Target, L::Target>
where
    L: LeftAdjoint<F, Right: Send + Sync> + Clone + Send + Sync + 'static,
{
    let back_and_there = AnyFunctor::new(left.right_adjoint()).then(left.clone());
    let left = left.clone();
    Transformation::trusted(back_and_there, AnyFunctor::new(Identity::new()), move |object| left.counit(object))
}

impl<F: Field, S: 'static, T: 'static> Transformation<F, S, T> {
    /// For `self: L′G ⇒ HL`, its mate `GR ⇒ R′H` under the adjunctions `L ⊣ R` and `L′ ⊣ R′`:
    ///
    /// ```text
    /// G R  ⇒  R′ L′ G R  ⇒  R′ H L R  ⇒  R′ H
    /// ```
    ///
    /// The arguments are `(G, L′)` and `(L, H)`: the two composites, each in the order of applying.
    /// With [`Identity`] for `G` and `H`, it takes `L′ ⇒ L` to its conjugate `R ⇒ R′`. As with
    /// [`then`](Self::then), they must be the functors that `self` goes between.
    ///
    /// ```
    /// use posheaf::prelude::*;
    /// let circle = SimplicialComplex::sphere(1)?;
    /// let f = SimplicialMap::new(&circle, &circle, [(0, 1), (1, 1)])?;
    /// let in_two_steps = Composite::new(Pullback::new(&f), Pullback::new(&f));
    /// let twice = f.then(&f)?;
    /// let in_one = Pullback::new(&twice);
    /// let pullbacks = natural::compose_pullbacks(&f, &f)?;
    /// let conjugate = pullbacks.right_mate((&Identity::new(), &in_two_steps), (&in_one, &Identity::new()));
    ///
    /// let k = Derived::<Gf3>::constant(&circle);
    /// assert_eq!(conjugate.inverse().at(&k)?, natural::compose_pushforwards(&f, &f)?.at(&k)?);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn right_mate<G, M, L, H>(
        &self,
        (g, outer): (&G, &M),
        (inner, h): (&L, &H),
    ) -> Transformation<F, L::Target, G::Target>
    where
        G: Functor<F, Source = S> + Clone + Send + Sync + 'static,
        M: LeftAdjoint<F, Source = G::Target, Target = T, Right: Send + Sync> + Clone + Send + Sync + 'static,
        L: LeftAdjoint<F, Source = S, Right: Send + Sync> + Clone + Send + Sync + 'static,
        H: Functor<F, Source = L::Target, Target = T> + Clone + Send + Sync + 'static,
    {
        let inner_right = AnyFunctor::new(inner.right_adjoint());
        let under_outer_right = self.preceded_by(inner_right.clone()).then(&counit(inner).followed_by(h.clone()));
        unit(outer).preceded_by(inner_right.then(g.clone())).then(&under_outer_right.followed_by(outer.right_adjoint()))
    }

    /// For `self: GR ⇒ R′H`, its mate `L′G ⇒ HL`. It undoes [`right_mate`](Self::right_mate), and
    /// takes the same arguments: `(G, L′)` and `(L, H)`.
    ///
    /// ```text
    /// L′ G  ⇒  L′ G R L  ⇒  L′ R′ H L  ⇒  H L
    /// ```
    pub fn left_mate<G, M, L, H>(
        &self,
        (g, outer): (&G, &M),
        (inner, h): (&L, &H),
    ) -> Transformation<F, L::Source, M::Target>
    where
        G: Functor<F, Source = L::Source, Target = T> + Clone + Send + Sync + 'static,
        M: LeftAdjoint<F, Source = T, Right: Send + Sync> + Clone + Send + Sync + 'static,
        L: LeftAdjoint<F, Target = S, Right: Send + Sync> + Clone + Send + Sync + 'static,
        H: Functor<F, Source = S, Target = M::Target> + Clone + Send + Sync + 'static,
    {
        let under_outer = unit(inner).followed_by(g.clone()).then(&self.preceded_by(inner.clone()));
        let inner_then_h = AnyFunctor::new(inner.clone()).then(h.clone());
        under_outer.followed_by(outer.clone()).then(&counit(outer).preceded_by(inner_then_h))
    }
}
