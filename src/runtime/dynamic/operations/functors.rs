//! Functors and natural transformations.

use super::common::*;
use crate::runtime::dynamic::Argument;

fn pushforward<F: Field>(f: &MonotoneMap) -> Dynamic<F> {
    Dynamic::adjoint(Pushforward::new(f), Dynamic::new(ExceptionalPullback::new(f)))
}

fn pullback<F: Field>(f: &MonotoneMap) -> Dynamic<F> {
    Dynamic::adjoint(Pullback::new(f), pushforward(f))
}

/// A function of the caller's, from one value to one.
fn closure<A: Output + Clone, B: Argument>(function: Callback<B>) -> impl Fn(&A) -> Result<B> {
    move |argument| function.call(argument.clone().into_value())
}

table! {
    "" {
        /// The identity functor.
        Identity() -> Dynamic<F> => Dynamic::adjoint(Identity::new(), Dynamic::new(Identity::new()));
        /// The functor [n].
        Shift(n: i32) -> Dynamic<F> => Dynamic::new(Shift::new(n));
        /// f^*, whose right adjoint is Rf_*.
        Pullback(f: MonotoneMap) -> Dynamic<F> => pullback(&f);
        /// Rf_*, whose right adjoint is f^×.
        Pushforward(f: MonotoneMap) -> Dynamic<F> => pushforward(&f);
        /// Lf_♯, whose right adjoint is f^*.
        LeftPushforward(f: MonotoneMap) -> Dynamic<F> => Dynamic::adjoint(LeftPushforward::new(&f), pullback(&f));
        /// f^×.
        ExceptionalPullback(f: MonotoneMap) -> Dynamic<F> => Dynamic::new(ExceptionalPullback::new(&f));
        /// i_!, whose right adjoint is i^!.
        ProperPushforward(i: Inclusion) -> Dynamic<F>
            => Dynamic::adjoint(ProperPushforward::new(&i), Dynamic::new(ProperPullback::new(&i)));
        /// i^!.
        ProperPullback(i: Inclusion) -> Dynamic<F> => Dynamic::new(ProperPullback::new(&i));
        /// − ⊗ B, whose right adjoint is RHom(B, −).
        Tensor(object: Derived<F>) -> Dynamic<F> => Dynamic::adjoint(Tensor::new(&object), Dynamic::new(SheafHom::new(&object)));
        /// RHom(A, −).
        SheafHom(object: Derived<F>) -> Dynamic<F> => Dynamic::new(SheafHom::new(&object));
        /// A power of the Serre functor.
        Serre(space: Poset, power: i32 = 1) -> Dynamic<F> => Dynamic::new(Serre::new(&space, power));
        /// The functor A ↦ Rq_*(p^* A ⊗ K), for a kernel K on the product of the two spaces.
        integral_transform(kernel: Derived<F>, source: Poset, target: Poset) -> Dynamic<F> => {
            let transform = integral_transform(&kernel, &source, &target)?;
            let right = Dynamic::new(transform.right_adjoint());
            Dynamic::adjoint(transform, right)
        };
    }
    "Functor" {
        /// From two functions, one on objects and one on morphisms.
        new(on_objects: Callback<Derived<F>>, on_morphisms: Callback<Morphism<F>>) -> Dynamic<F>
            => Dynamic::new(AnyFunctor::<F>::from_fn(closure(on_objects), closure(on_morphisms)));
        /// The image of an object.
        object(this: Dynamic<F>, object: Derived<F>) -> Derived<F> => this.functor.object(&object)?;
        /// The image of a morphism.
        morphism(this: Dynamic<F>, morphism: Morphism<F>) -> Morphism<F> => this.functor.morphism(&morphism)?;
        /// The image of a triangle, which is checked to be distinguished.
        triangle(this: Dynamic<F>, triangle: Triangle<F>) -> Triangle<F> => this.functor.triangle(&triangle)?;
        /// This functor and then the next.
        then(this: Dynamic<F>, next: Dynamic<F>) -> Dynamic<F> => this.then(&next);
        /// The right adjoint R, if it is known.
        right_adjoint(this: Dynamic<F>) -> Dynamic<F> => this.left()?.right().clone();
        /// A → R L A.
        unit(this: Dynamic<F>, object: Derived<F>) -> Morphism<F> => this.left()?.unit(&object)?;
        /// L R B → B.
        counit(this: Dynamic<F>, object: Derived<F>) -> Morphism<F> => this.left()?.counit(&object)?;
    }
    "Transformation" {
        /// From a function that gives the component at an object. `laws.naturality` tests it.
        new(source: Dynamic<F>, target: Dynamic<F>, component: Callback<Morphism<F>>) -> Transformation<F>
            => Transformation::new(source.functor, target.functor, closure(component));
        /// The identity of a functor.
        identity(functor: Dynamic<F>) -> Transformation<F> => Transformation::identity(functor.functor);
        /// The functor that it starts from.
        source(this: Transformation<F>) -> Dynamic<F> => Dynamic::new(this.source().clone());
        /// The functor that it goes to.
        target(this: Transformation<F>) -> Dynamic<F> => Dynamic::new(this.target().clone());
        /// The component at an object.
        at(this: Transformation<F>, object: Derived<F>) -> Morphism<F> => this.at(&object)?;
        /// This transformation and then the next.
        then(this: Transformation<F>, next: Transformation<F>) -> Transformation<F> => this.then(&next);
        /// The inverse. A component that has none is an error when it is asked for.
        inverse(this: Transformation<F>) -> Transformation<F> => this.inverse();
        /// A functor applied to each component.
        followed_by(this: Transformation<F>, functor: Dynamic<F>) -> Transformation<F> => this.followed_by(functor.functor);
        /// The components at the images of a functor.
        preceded_by(this: Transformation<F>, functor: Dynamic<F>) -> Transformation<F> => this.preceded_by(functor.functor);
        /// The horizontal composite with a transformation between functors that come after.
        horizontal(this: Transformation<F>, next: Transformation<F>) -> Transformation<F> => this.horizontal(&next);
        /// The mate under the right adjoints of `outer` and `inner`, for a transformation from `g` then `outer` to `inner` then `h`.
        right_mate(this: Transformation<F>, g: Dynamic<F>, outer: Dynamic<F>, inner: Dynamic<F>, h: Dynamic<F>) -> Transformation<F>
            => this.right_mate((&g.functor, &outer.left()?), (&inner.left()?, &h.functor));
        /// The inverse of `right_mate`, with the same arguments.
        left_mate(this: Transformation<F>, g: Dynamic<F>, outer: Dynamic<F>, inner: Dynamic<F>, h: Dynamic<F>) -> Transformation<F>
            => this.left_mate((&g.functor, &outer.left()?), (&inner.left()?, &h.functor));
    }
    "Square" {
        /// The square in which top then right is left then bottom.
        new(top: MonotoneMap, left: MonotoneMap, right: MonotoneMap, bottom: MonotoneMap) -> Square
            => Square::new(&top, &left, &right, &bottom)?;
        /// The fibre product of two maps to one space.
        fibre_product(right: MonotoneMap, bottom: MonotoneMap) -> Square => Square::fibre_product(&right, &bottom)?;
        /// The restriction of a map to the preimage of a set.
        over(right: MonotoneMap, set: LocallyClosed) -> Square => Square::over(&right, &set)?;
        /// The upper map.
        top(this: Square) -> MonotoneMap => this.top().clone();
        /// The left map.
        left(this: Square) -> MonotoneMap => this.left().clone();
        /// The right map.
        right(this: Square) -> MonotoneMap => this.right().clone();
        /// The lower map.
        bottom(this: Square) -> MonotoneMap => this.bottom().clone();
    }
    "natural" {
        /// 1 ⇒ R L.
        unit(left: Dynamic<F>) -> Transformation<F> => natural::unit(&left.left()?);
        /// L R ⇒ 1.
        counit(left: Dynamic<F>) -> Transformation<F> => natural::counit(&left.left()?);
        /// The isomorphism between f^* g^* and (gf)^*.
        compose_pullbacks(f: MonotoneMap, g: MonotoneMap) -> Transformation<F> => natural::compose_pullbacks(&f, &g)?;
        /// The isomorphism between Rg_* Rf_* and R(gf)_*.
        compose_pushforwards(f: MonotoneMap, g: MonotoneMap) -> Transformation<F> => natural::compose_pushforwards(&f, &g)?;
        /// The isomorphism between i^! j^! and (ji)^!.
        compose_proper_pullbacks(i: Inclusion, j: Inclusion) -> Transformation<F> => natural::compose_proper_pullbacks(&i, &j)?;
        /// The isomorphism between j_! i_! and (ji)_!.
        compose_proper_pushforwards(i: Inclusion, j: Inclusion) -> Transformation<F> => natural::compose_proper_pushforwards(&i, &j)?;
        /// The isomorphism between f^× g^× and (gf)^×.
        compose_exceptional_pullbacks(f: MonotoneMap, g: MonotoneMap) -> Transformation<F>
            => natural::compose_exceptional_pullbacks(&f, &g)?;
        /// The isomorphism between Lg_♯ Lf_♯ and L(gf)_♯.
        compose_left_pushforwards(f: MonotoneMap, g: MonotoneMap) -> Transformation<F> => natural::compose_left_pushforwards(&f, &g)?;
        /// The isomorphism between f^* and p^! ℓ_! [1], through the mapping cylinder.
        cylinder(f: MonotoneMap) -> Transformation<F> => natural::cylinder(&f);
        /// bottom^* right_* ⇒ left_* top^*, which need not be invertible.
        base_change(square: Square) -> Transformation<F> => natural::base_change(&square);
        /// The base change of Rf_* with i^!, for a locally closed set of the target.
        proper_pullback_base_change(f: MonotoneMap, set: LocallyClosed) -> Transformation<F>
            => natural::proper_pullback_base_change(&f, &set)?;
        /// The base change of f^* with i_!, for a locally closed set of the target.
        proper_pushforward_base_change(f: MonotoneMap, set: LocallyClosed) -> Transformation<F>
            => natural::proper_pushforward_base_change(&f, &set)?;
        /// The isomorphism between A ⊗ k and A.
        tensor_unit(space: Poset) -> Transformation<F> => natural::tensor_unit(&space)?;
        /// The isomorphism between (A ⊗ B) ⊗ C and A ⊗ (B ⊗ C), natural in A.
        associator(b: Derived<F>, c: Derived<F>) -> Transformation<F> => natural::associator(&b, &c)?;
        /// The isomorphism between f^*(A ⊗ B) and f^* A ⊗ f^* B, natural in A.
        pullback_of_tensor(f: MonotoneMap, b: Derived<F>) -> Transformation<F> => natural::pullback_of_tensor(&f, &b)?;
        /// Rf_* A ⊗ B → Rf_*(A ⊗ f^* B), natural in A. It need not be invertible.
        projection_formula(f: MonotoneMap, b: Derived<F>) -> Transformation<F> => natural::projection_formula(&f, &b)?;
        /// Rf_* A ⊠ Rg_* B → R(f × g)_*(A ⊠ B), natural in A.
        kunneth(f: MonotoneMap, g: MonotoneMap, b: Derived<F>) -> Transformation<F> => natural::kunneth(&f, &g, &b)?;
        /// A → DDA.
        double_dual() -> Transformation<F> => natural::double_dual();
        /// The isomorphism between D(A[n]) and (DA)[−n].
        dual_of_shift(a: Derived<F>, n: i32) -> Isomorphism<F> => natural::dual_of_shift(&a, n)?;
        /// The trace of a morphism A → SA.
        serre_trace(morphism: Morphism<F>) -> Scalar<F> => Scalar(natural::serre_trace(&morphism)?);
        /// The perfect pairing of Hom(A, B) with Hom(B, SA), in their bases.
        serre_pairing(a: Derived<F>, b: Derived<F>) -> Matrix<F> => natural::serre_pairing(&a, &b)?;
        /// τ≤n ⇒ 1.
        from_truncation(n: Degree) -> Transformation<F> => natural::from_truncation(n);
        /// 1 ⇒ τ≥n.
        to_truncation(n: Degree) -> Transformation<F> => natural::to_truncation(n);
    }
}
