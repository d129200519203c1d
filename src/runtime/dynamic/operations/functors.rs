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
fn closure<A: Output + Clone, B: Argument>(function: Callback<A, B>) -> impl Fn(&A) -> Result<B> {
    move |argument| function.call(argument.clone())
}

table! {
    "" {
        /// The identity functor, on any poset.
        Identity() -> Dynamic<F> => Dynamic::adjoint(Identity::new(), Dynamic::new(Identity::new()));
        /// The shift functor [n], on any poset.
        /// `n`: The number of degrees by which it moves down.
        Shift(n: i32) -> Dynamic<F> => Dynamic::new(Shift::new(n));
        /// The pullback functor f^*, whose right adjoint is Rf_*.
        Pullback(f: MonotoneMap) -> Dynamic<F> => pullback(&f);
        /// The derived direct image functor Rf_*, whose right adjoint is f^×.
        Pushforward(f: MonotoneMap) -> Dynamic<F> => pushforward(&f);
        /// The functor Lf_♯, whose right adjoint is f^*.
        LeftPushforward(f: MonotoneMap) -> Dynamic<F> => Dynamic::adjoint(LeftPushforward::new(&f), pullback(&f));
        /// The functor f^×, which is the right adjoint of Rf_*.
        ExceptionalPullback(f: MonotoneMap) -> Dynamic<F> => Dynamic::new(ExceptionalPullback::new(&f));
        /// The functor i_! of extension by zero, whose right adjoint is i^!.
        ProperPushforward(i: Inclusion) -> Dynamic<F>
            => Dynamic::adjoint(ProperPushforward::new(&i), Dynamic::new(ProperPullback::new(&i)));
        /// The functor i^!, which takes the part with support in a locally closed set.
        ProperPullback(i: Inclusion) -> Dynamic<F> => Dynamic::new(ProperPullback::new(&i));
        /// The functor − ⊗ B, whose right adjoint is RHom(B, −).
        /// `object`: The factor B.
        Tensor(object: Derived<F>) -> Dynamic<F> => Dynamic::adjoint(Tensor::new(&object), Dynamic::new(SheafHom::new(&object)));
        /// The functor RHom(A, −).
        /// `object`: The object A.
        SheafHom(object: Derived<F>) -> Dynamic<F> => Dynamic::new(SheafHom::new(&object));
        /// A power of the Serre functor.
        Serre(space: Poset, power: i32 = 1) -> Dynamic<F> => Dynamic::new(Serre::new(&space, power));
        /// The functor A ↦ Rq_*(p^* A ⊗ K), for the two projections p and q of a product.
        /// `kernel`: The object K, on the product.
        /// `source`: The first factor, on which A lives.
        /// `target`: The second factor.
        integral_transform(kernel: Derived<F>, source: Poset, target: Poset) -> Dynamic<F> => {
            let transform = integral_transform(&kernel, &source, &target)?;
            let right = Dynamic::new(transform.right_adjoint());
            Dynamic::adjoint(transform, right)
        };
    }
    "Functor" {
        /// A functor from two Python functions. Nothing checks that they are one.
        /// `on_objects`: The image of an object.
        /// `on_morphisms`: The image of a morphism.
        new(on_objects: Callback<Derived<F>, Derived<F>>, on_morphisms: Callback<Morphism<F>, Morphism<F>>) -> Dynamic<F>
            => Dynamic::new(AnyFunctor::<F>::from_fn(closure(on_objects), closure(on_morphisms)));
        /// The image of an object, which `functor(a)` gives too.
        object(this: Dynamic<F>, object: Derived<F>) -> Derived<F> => this.functor.object(&object)?;
        /// The image of a morphism, which `functor(f)` gives too.
        morphism(this: Dynamic<F>, morphism: Morphism<F>) -> Morphism<F> => this.functor.morphism(&morphism)?;
        /// The image of a triangle.
        /// `triangle`: A distinguished triangle.
        /// Refused if its image is not distinguished.
        triangle(this: Dynamic<F>, triangle: Triangle<F>) -> Triangle<F> => this.functor.triangle(&triangle)?;
        /// The composite of this functor and the next, which `next @ self` gives too.
        /// `next`: The functor that is applied second.
        then(this: Dynamic<F>, next: Dynamic<F>) -> Dynamic<F> => this.then(&next);
        /// The right adjoint R of this functor L.
        /// Refused if none is known.
        right_adjoint(this: Dynamic<F>) -> Dynamic<F> => this.left()?.right().clone();
        /// The unit A → R L A of the adjunction.
        /// Refused if no right adjoint is known.
        unit(this: Dynamic<F>, object: Derived<F>) -> Morphism<F> => this.left()?.unit(&object)?;
        /// The counit L R B → B of the adjunction.
        /// Refused if no right adjoint is known.
        counit(this: Dynamic<F>, object: Derived<F>) -> Morphism<F> => this.left()?.counit(&object)?;
    }
    "Transformation" {
        /// A transformation from a Python function. `laws.naturality` tests whether it is natural.
        /// `source`: The functor that it starts from.
        /// `target`: The functor that it goes to.
        /// `component`: The component at an object.
        new(source: Dynamic<F>, target: Dynamic<F>, component: Callback<Derived<F>, Morphism<F>>) -> Transformation<F>
            => Transformation::new(source.functor, target.functor, closure(component));
        /// The identity transformation of a functor.
        identity(functor: Dynamic<F>) -> Transformation<F> => Transformation::identity(functor.functor);
        /// The functor that it starts from.
        source(this: Transformation<F>) -> Dynamic<F> => Dynamic::new(this.source().clone());
        /// The functor that it goes to.
        target(this: Transformation<F>) -> Dynamic<F> => Dynamic::new(this.target().clone());
        /// The component at an object, which `alpha(a)` gives too.
        /// Refused if the object is not in the domain of the functors.
        at(this: Transformation<F>, object: Derived<F>) -> Morphism<F> => this.at(&object)?;
        /// The vertical composite of this transformation and the next.
        /// `next`: A transformation that starts at the functor where this ends.
        then(this: Transformation<F>, next: Transformation<F>) -> Transformation<F> => this.then(&next);
        /// The inverse transformation. A component that has no inverse is an error when it is asked for.
        inverse(this: Transformation<F>) -> Transformation<F> => this.inverse();
        /// The transformation whose components are the images of these under a functor.
        followed_by(this: Transformation<F>, functor: Dynamic<F>) -> Transformation<F> => this.followed_by(functor.functor);
        /// The transformation whose components are these, at the images of a functor.
        preceded_by(this: Transformation<F>, functor: Dynamic<F>) -> Transformation<F> => this.preceded_by(functor.functor);
        /// The horizontal composite of two transformations.
        /// `next`: A transformation between functors that are applied after these.
        horizontal(this: Transformation<F>, next: Transformation<F>) -> Transformation<F> => this.horizontal(&next);
        /// For a transformation L′G ⇒ HL, its mate GR ⇒ R′H under the adjunctions L ⊣ R and L′ ⊣ R′.
        /// `g`: The functor G.
        /// `outer`: The left adjoint L′.
        /// `inner`: The left adjoint L.
        /// `h`: The functor H.
        /// Refused if no right adjoint of L or L′ is known.
        right_mate(this: Transformation<F>, g: Dynamic<F>, outer: Dynamic<F>, inner: Dynamic<F>, h: Dynamic<F>) -> Transformation<F>
            => this.right_mate((&g.functor, &outer.left()?), (&inner.left()?, &h.functor));
        /// For a transformation GR ⇒ R′H, its mate L′G ⇒ HL. It undoes `right_mate`.
        /// `g`: The functor G.
        /// `outer`: The left adjoint L′.
        /// `inner`: The left adjoint L.
        /// `h`: The functor H.
        /// Refused if no right adjoint of L or L′ is known.
        left_mate(this: Transformation<F>, g: Dynamic<F>, outer: Dynamic<F>, inner: Dynamic<F>, h: Dynamic<F>) -> Transformation<F>
            => this.left_mate((&g.functor, &outer.left()?), (&inner.left()?, &h.functor));
    }
    "Square" {
        /// The square with four given sides.
        /// `top`: X′ → X.
        /// `left`: X′ → Y′.
        /// `right`: X → Y.
        /// `bottom`: Y′ → Y.
        /// Refused if the square does not commute.
        new(top: MonotoneMap, left: MonotoneMap, right: MonotoneMap, bottom: MonotoneMap) -> Square
            => Square::new(&top, &left, &right, &bottom)?;
        /// The cartesian square on two maps to one poset.
        /// `right`: X → Y.
        /// `bottom`: Y′ → Y.
        fibre_product(right: MonotoneMap, bottom: MonotoneMap) -> Square => Square::fibre_product(&right, &bottom)?;
        /// The cartesian square that restricts a map to the preimage of a set.
        /// `right`: X → Y.
        /// `set`: A locally closed set of Y.
        over(right: MonotoneMap, set: LocallyClosed) -> Square => Square::over(&right, &set)?;
        /// The upper map X′ → X.
        top(this: Square) -> MonotoneMap => this.top().clone();
        /// The left map X′ → Y′.
        left(this: Square) -> MonotoneMap => this.left().clone();
        /// The right map X → Y.
        right(this: Square) -> MonotoneMap => this.right().clone();
        /// The lower map Y′ → Y.
        bottom(this: Square) -> MonotoneMap => this.bottom().clone();
    }
    "natural" {
        /// The unit 1 ⇒ R L of an adjunction.
        /// `left`: The left adjoint L.
        /// Refused if no right adjoint of it is known.
        unit(left: Dynamic<F>) -> Transformation<F> => natural::unit(&left.left()?);
        /// The counit L R ⇒ 1 of an adjunction.
        /// `left`: The left adjoint L.
        /// Refused if no right adjoint of it is known.
        counit(left: Dynamic<F>) -> Transformation<F> => natural::counit(&left.left()?);
        /// The isomorphism between f^* g^* and (gf)^*.
        /// `f`: The first map.
        /// `g`: A map that starts where f ends.
        compose_pullbacks(f: MonotoneMap, g: MonotoneMap) -> Transformation<F> => natural::compose_pullbacks(&f, &g)?;
        /// The isomorphism between Rg_* Rf_* and R(gf)_*.
        /// `f`: The first map.
        /// `g`: A map that starts where f ends.
        compose_pushforwards(f: MonotoneMap, g: MonotoneMap) -> Transformation<F> => natural::compose_pushforwards(&f, &g)?;
        /// The isomorphism between i^! j^! and (ji)^!.
        /// `i`: The first inclusion.
        /// `j`: An inclusion that starts where i ends.
        compose_proper_pullbacks(i: Inclusion, j: Inclusion) -> Transformation<F> => natural::compose_proper_pullbacks(&i, &j)?;
        /// The isomorphism between j_! i_! and (ji)_!.
        /// `i`: The first inclusion.
        /// `j`: An inclusion that starts where i ends.
        compose_proper_pushforwards(i: Inclusion, j: Inclusion) -> Transformation<F> => natural::compose_proper_pushforwards(&i, &j)?;
        /// The isomorphism between f^× g^× and (gf)^×.
        /// `f`: The first map.
        /// `g`: A map that starts where f ends.
        compose_exceptional_pullbacks(f: MonotoneMap, g: MonotoneMap) -> Transformation<F>
            => natural::compose_exceptional_pullbacks(&f, &g)?;
        /// The isomorphism between Lg_♯ Lf_♯ and L(gf)_♯.
        /// `f`: The first map.
        /// `g`: A map that starts where f ends.
        compose_left_pushforwards(f: MonotoneMap, g: MonotoneMap) -> Transformation<F> => natural::compose_left_pushforwards(&f, &g)?;
        /// The isomorphism f^* ⇒ p^! ℓ_! [1], where p and ℓ include the source and the target of f in its mapping
        /// cylinder.
        cylinder(f: MonotoneMap) -> Transformation<F> => natural::cylinder(&f);
        /// The base change map bottom^* right_* ⇒ left_* top^*. It need not be invertible.
        /// `square`: A commuting square.
        base_change(square: Square) -> Transformation<F> => natural::base_change(&square);
        /// The isomorphism Rf′_* i′^! ⇒ i^! Rf_*, where f′ and i′ are the restrictions to a preimage.
        /// `set`: The locally closed set i, in the target of f.
        proper_pullback_base_change(f: MonotoneMap, set: LocallyClosed) -> Transformation<F>
            => natural::proper_pullback_base_change(&f, &set)?;
        /// The isomorphism f^* i_! ⇒ i′_! f′^*, where f′ and i′ are the restrictions to a preimage.
        /// `set`: The locally closed set i, in the target of f.
        proper_pushforward_base_change(f: MonotoneMap, set: LocallyClosed) -> Transformation<F>
            => natural::proper_pushforward_base_change(&f, &set)?;
        /// The isomorphism A → A ⊗ k, for the constant sheaf k.
        tensor_unit(space: Poset) -> Transformation<F> => natural::tensor_unit(&space)?;
        /// The isomorphism (A ⊗ B) ⊗ C → A ⊗ (B ⊗ C), natural in A.
        /// `b`: The second factor B.
        /// `c`: The third factor C.
        associator(b: Derived<F>, c: Derived<F>) -> Transformation<F> => natural::associator(&b, &c)?;
        /// The isomorphism between f^*(A ⊗ B) and f^* A ⊗ f^* B, natural in A.
        /// `b`: The factor B, on the target of f.
        pullback_of_tensor(f: MonotoneMap, b: Derived<F>) -> Transformation<F> => natural::pullback_of_tensor(&f, &b)?;
        /// The map Rf_* A ⊗ B → Rf_*(A ⊗ f^* B), natural in A. It need not be invertible.
        /// `b`: The factor B, on the target of f.
        projection_formula(f: MonotoneMap, b: Derived<F>) -> Transformation<F> => natural::projection_formula(&f, &b)?;
        /// The isomorphism Rf_* A ⊠ Rg_* B → R(f × g)_*(A ⊠ B), natural in A.
        /// `g`: A second monotone map.
        /// `b`: The factor B, on the source of g.
        kunneth(f: MonotoneMap, g: MonotoneMap, b: Derived<F>) -> Transformation<F> => natural::kunneth(&f, &g, &b)?;
        /// The map A → DDA to the double Verdier dual. On a simplicial complex it is an isomorphism.
        double_dual() -> Transformation<F> => natural::double_dual();
        /// The isomorphism D(A[n]) → (DA)[−n].
        /// `a`: The object A.
        /// `n`: The shift.
        dual_of_shift(a: Derived<F>, n: i32) -> Isomorphism<F> => natural::dual_of_shift(&a, n)?;
        /// The trace of a morphism A → SA, for the Serre functor S.
        /// Refused if the morphism does not end at SA.
        serre_trace(morphism: Morphism<F>) -> Scalar<F> => Scalar(natural::serre_trace(&morphism)?);
        /// The perfect pairing of Hom(A, B) with Hom(B, SA), as a matrix in their bases.
        /// `a`: The object A.
        /// `b`: The object B.
        serre_pairing(a: Derived<F>, b: Derived<F>) -> Matrix<F> => natural::serre_pairing(&a, &b)?;
        /// The map τ≤n A → A, natural in A.
        /// `n`: The highest degree that is kept.
        from_truncation(n: Degree) -> Transformation<F> => natural::from_truncation(n);
        /// The map A → τ≥n A, natural in A.
        /// `n`: The lowest degree that is kept.
        to_truncation(n: Degree) -> Transformation<F> => natural::to_truncation(n);
    }
}
