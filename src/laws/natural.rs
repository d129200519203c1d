//! Naturality and coherence of the comparison maps.

use super::verdict::{equal, is_chain_map};
use super::{Verdict, distinguished, ensure};
use crate::field::sharing::{apply, shared};
use crate::functor::natural::{self, AnyFunctor, Identity, Square, Transformation};
use crate::functor::{
    Composite, ExceptionalPullback, Functor, LeftAdjoint, LeftPushforward, ProperPullback, ProperPushforward, Pullback,
    Pushforward, Serre, Tensor,
};
use crate::{Degree, Derived, Field, Inclusion, MonotoneMap, Morphism, Poset, Result, hom};

/// The components go between the images of the two functors, and their square with `f` commutes.
#[apply(shared)]
pub fn naturality<F: Field, S: 'static, T: 'static>(alpha: &Transformation<F, S, T>, f: &Morphism<F, S>) -> Verdict {
    let (at_source, at_target) = (alpha.at(f.source())?, alpha.at(f.target())?);
    is_chain_map(at_source.chain_map())?;
    let ends = (&alpha.source().object(f.source())?, &alpha.target().object(f.source())?);
    ensure((at_source.source(), at_source.target()) == ends, "the component at A goes from GA to HA")?;
    let (first, second) = (alpha.source().morphism(f)?, alpha.target().morphism(f)?);
    ensure((&at_target * &first)? == (&second * &at_source)?, "the transformation is natural: α ∘ Gf = Hf ∘ α")
}

/// It is [natural](naturality), and invertible at both ends of `f`.
#[apply(shared)]
pub fn isomorphism<F: Field, S: 'static, T: 'static>(alpha: &Transformation<F, S, T>, f: &Morphism<F, S>) -> Verdict {
    naturality(alpha, f)?;
    for object in [f.source(), f.target()] {
        ensure(alpha.at(object)?.is_isomorphism(), "the component is an isomorphism")?;
    }
    Ok(())
}

fn agree<F: Field>(one: &Transformation<F>, other: &Transformation<F>, at: &Derived<F>, claim: &str) -> Verdict {
    ensure(one.at(at)? == other.at(at)?, claim)
}

fn identity<F: Field>(object: &Derived<F>) -> Morphism<F> {
    Morphism::identity(object)
}

/// Along the identity, each of the six functors leaves every matrix as it is. So composing with the
/// identity needs no comparison: those maps are identities too.
pub(super) fn identities<F: Field>(phi: &Morphism<F>, f: &MonotoneMap) -> Verdict {
    let (a, same) = (phi.source(), MonotoneMap::identity(phi.source().poset()));
    let whole = Inclusion::try_from(same.clone())?;
    let functors: [&dyn Functor<F, Source = _, Target = _>; 6] = [
        &Pullback::new(&same),
        &Pushforward::new(&same),
        &ExceptionalPullback::new(&same),
        &LeftPushforward::new(&same),
        &ProperPullback::new(&whole),
        &ProperPushforward::new(&whole),
    ];
    for functor in functors {
        ensure(functor.object(a)? == *a, "the identity map leaves an object as it is")?;
        ensure(functor.morphism(phi)?.chain_map() == phi.chain_map(), "the identity map leaves a morphism as it is")?;
    }
    let above = MonotoneMap::identity(f.source());
    for alpha in [natural::compose_pullbacks(f, &same)?, natural::compose_exceptional_pullbacks(&above, f)?] {
        agree(&alpha, &Transformation::identity(alpha.target().clone()), a, "composing with the identity is trivial")?;
    }
    let pulled = a.pullback(f)?;
    for alpha in [natural::compose_pushforwards(&above, f)?, natural::compose_left_pushforwards(f, &same)?] {
        let trivial = Transformation::identity(alpha.target().clone());
        agree(&alpha, &trivial, &pulled, "composing with the identity is trivial")?;
    }
    let (everything, b) = (a.poset().whole(), phi.target());
    for alpha in [
        natural::compose_proper_pushforwards(&whole, &whole)?,
        natural::proper_pullback_base_change(&same, &everything)?,
        natural::proper_pushforward_base_change(&same, &everything)?,
        natural::pullback_of_tensor(&same, b)?,
        natural::projection_formula(&same, b)?,
    ] {
        agree(&alpha, &Transformation::identity(alpha.target().clone()), a, "along the identity it is the identity")?;
    }
    Ok(())
}

/// Pushed to the target of `f`, the cylinder's map is the connecting map of recollement. The functor
/// that it goes to is exact.
pub(super) fn cylinder<F: Field>(f: &MonotoneMap, phi: &Morphism<F>) -> Verdict {
    let (a, alpha, cylinder) = (phi.source(), natural::cylinder(f), f.cylinder());
    let (p, l) = (cylinder.source_inclusion(), cylinder.target_inclusion());
    let mut images = Vec::new();
    for x in f.source().elements() {
        images.push((p.apply(&x)?, f.apply(&x)?));
    }
    for y in f.target().elements() {
        images.push((l.apply(&y)?, y));
    }
    let retraction = MonotoneMap::new(cylinder.poset(), f.target(), images)?;
    let target_part = cylinder.poset().open_where(|x| x.index() >= f.source().len())?;
    let triangle = a.proper_pushforward(l)?.recollement_shriek(&target_part)?;
    let adjoint = (Pushforward::new(f).morphism(&alpha.at(a)?)? * Pullback::new(f).unit(a)?)?;
    ensure(Pushforward::new(&retraction).morphism(triangle.third())? == adjoint, "it is the connecting map")?;
    ensure(alpha.at(&a.shift(1))? == -&alpha.at(a)?.shift(1), "it anticommutes with the shift")?;
    distinguished(&alpha.target().triangle(&phi.cone())?)
}

/// A functor for each map of some kind, with the comparison for a composite.
pub(super) struct Family<F: Field, M> {
    pub(super) functor: fn(&M) -> AnyFunctor<F>,
    pub(super) compose: fn(&M, &M) -> Result<Transformation<F>>,
    pub(super) then: fn(&M, &M) -> Result<M>,
}

/// For `h∘g∘f` and a covariant family: the two ways from three steps to one agree.
pub(super) fn pushforwards_associate<F: Field, M>(
    family: &Family<F, M>,
    [f, g, h]: [&M; 3],
    a: &Derived<F>,
) -> Verdict {
    let Family { functor, compose, then } = family;
    let first_two = compose(f, g)?.followed_by(functor(h)).then(&compose(&then(f, g)?, h)?);
    let last_two = compose(g, h)?.preceded_by(functor(f)).then(&compose(f, &then(g, h)?)?);
    agree(&first_two, &last_two, a, "the comparison maps are associative")
}

/// The same for a contravariant family.
pub(super) fn pullbacks_associate<F: Field, M>(family: &Family<F, M>, [f, g, h]: [&M; 3], a: &Derived<F>) -> Verdict {
    let Family { functor, compose, then } = family;
    let first_two = compose(f, g)?.preceded_by(functor(h)).then(&compose(&then(f, g)?, h)?);
    let last_two = compose(g, h)?.followed_by(functor(f)).then(&compose(f, &then(g, h)?)?);
    agree(&first_two, &last_two, a, "the comparison maps are associative")
}

/// The comparisons for `Rf_*` and for `f^*` are built apart, and are conjugate. Mates undo each other,
/// and the horizontal composite is the same by either way round.
pub(super) fn mates<F: Field>(f: &MonotoneMap, g: &MonotoneMap, a: &Derived<F>, c: &Derived<F>) -> Verdict {
    let (in_two_steps, in_one) = (Composite::new(Pullback::new(g), Pullback::new(f)), Pullback::new(&f.then(g)?));
    let nothing = Identity::new();
    let pullbacks = natural::compose_pullbacks(f, g)?;
    let conjugate = pullbacks.right_mate((&nothing, &in_two_steps), (&in_one, &nothing));
    agree(&conjugate, &natural::compose_pushforwards(f, g)?.inverse(), a, "the two comparisons are conjugate")?;
    let back = conjugate.left_mate((&nothing, &in_two_steps), (&in_one, &nothing));
    agree(&back, &pullbacks, c, "the left mate undoes the right one")?;

    let unit = natural::unit(&Pullback::new(g));
    let other_way = unit.preceded_by(unit.source().clone()).then(&unit.followed_by(unit.target().clone()));
    agree(&unit.horizontal(&unit), &other_way, c, "the interchange law holds")
}

/// The base change map is the mate of `f′^* g^* ≅ g′^* f^*`.
pub(super) fn base_change_is_a_mate<F: Field>(square: &Square, a: &Derived<F>) -> Verdict {
    let [top, left, right, bottom] = [square.top(), square.left(), square.right(), square.bottom()];
    let commutes = natural::compose_pullbacks(left, bottom)?.then(&natural::compose_pullbacks(top, right)?.inverse());
    let [top, left, right, bottom] = [top, left, right, bottom].map(Pullback::new);
    agree(&natural::base_change(square), &commutes.right_mate((&bottom, &left), (&right, &top)), a, "it is the mate")
}

/// For a square whose right side is the left side of `next`: base change along the two bottoms in turn
/// is base change along their composite.
pub(super) fn pasting_across<F: Field>(square: &Square, next: &Square, a: &Derived<F>) -> Verdict {
    let (top, bottom) = (square.top().then(next.top())?, square.bottom().then(next.bottom())?);
    let pasted = Square::new(&top, square.left(), next.right(), &bottom)?;
    let in_turn = natural::base_change(next)
        .followed_by(Pullback::new(square.bottom()))
        .then(&natural::base_change(square).preceded_by(Pullback::new(next.top())))
        .then(&natural::compose_pullbacks(square.top(), next.top())?.followed_by(Pushforward::new(square.left())));
    let at_once = natural::compose_pullbacks(square.bottom(), next.bottom())?
        .preceded_by(Pushforward::new(next.right()))
        .then(&natural::base_change(&pasted));
    agree(&in_turn, &at_once, a, "base change squares paste side by side")
}

/// The same for a square whose bottom is the top of `below`.
pub(super) fn pasting_down<F: Field>(square: &Square, below: &Square, a: &Derived<F>) -> Verdict {
    let (left, right) = (square.left().then(below.left())?, square.right().then(below.right())?);
    let pasted = Square::new(square.top(), &left, &right, below.bottom())?;
    let in_turn = natural::base_change(below)
        .preceded_by(Pushforward::new(square.right()))
        .then(&natural::base_change(square).followed_by(Pushforward::new(below.left())))
        .then(&natural::compose_pushforwards(square.left(), below.left())?.preceded_by(Pullback::new(square.top())));
    let at_once = natural::compose_pushforwards(square.right(), below.right())?
        .followed_by(Pullback::new(below.bottom()))
        .then(&natural::base_change(&pasted));
    agree(&in_turn, &at_once, a, "base change squares paste one above the other")
}

fn associate<F: Field>(a: &Derived<F>, b: &Derived<F>, c: &Derived<F>) -> Result<Morphism<F>> {
    natural::associator(b, c)?.at(a)
}

/// The associator is invertible, and natural in all three objects at once.
pub(super) fn associator<F: Field>([f, g, h]: &[Morphism<F>; 3]) -> Verdict {
    let before = associate(f.source(), g.source(), h.source())?;
    let after = associate(f.target(), g.target(), h.target())?;
    ensure(before.is_isomorphism(), "the associator is an isomorphism")?;
    let (left, right) = (f.tensor(g)?.tensor(h)?, f.tensor(&g.tensor(h)?)?);
    ensure((&after * &left)? == (&right * &before)?, "the associator is natural in each object")
}

/// Mac Lane's pentagon.
pub(super) fn pentagon<F: Field>([a, b, c, d]: &[Derived<F>; 4]) -> Verdict {
    let in_two = (associate(a, b, &c.tensor(d)?)? * associate(&a.tensor(b)?, c, d)?)?;
    let first = associate(a, b, c)?.tensor(&identity(d))?;
    let last = identity(a).tensor(&associate(b, c, d)?)?;
    ensure(in_two == (last * associate(a, &b.tensor(c)?, d)? * first)?, "the pentagon commutes")
}

/// From `A ⊗ B` to `A ⊗ (k ⊗ B)`, the two units agree.
pub(crate) fn triangle<F: Field>(a: &Derived<F>, b: &Derived<F>) -> Verdict {
    let (k, unit) = (Derived::constant(a.poset()), natural::tensor_unit(a.poset())?);
    let left_unit = (b.braiding(&k)? * unit.at(b)?)?;
    let through_right_unit = (associate(a, &k, b)? * unit.at(a)?.tensor(&identity(b))?)?;
    ensure(through_right_unit == identity(a).tensor(&left_unit)?, "the triangle commutes")?;
    // That leaves a scalar free.
    let line = Derived::<F>::constant(&Poset::point());
    ensure(natural::tensor_unit(line.poset())?.at(&line)? == identity(&line), "on a point the unit is 1")
}

/// Moving `A` past `B ⊗ C` is moving it past each.
pub(super) fn hexagon<F: Field>([a, b, c]: &[Derived<F>; 3]) -> Verdict {
    let at_once = (associate(b, c, a)? * a.braiding(&b.tensor(c)?)? * associate(a, b, c)?)?;
    let past_b = a.braiding(b)?.tensor(&identity(c))?;
    let past_c = identity(b).tensor(&a.braiding(c)?)?;
    ensure(at_once == (past_c * associate(b, a, c)? * past_b)?, "the hexagon commutes")
}

/// `f^*` is symmetric monoidal, which also makes its map natural in the second object.
pub(super) fn monoidal_pullback<F: Field>(f: &MonotoneMap, [a, b, c]: &[Derived<F>; 3]) -> Verdict {
    let pullback = Pullback::new(f);
    let split = |a: &Derived<F>, b: &Derived<F>| natural::pullback_of_tensor(f, b)?.at(a);
    let [pulled_a, pulled_b, pulled_c] = [a.pullback(f)?, b.pullback(f)?, c.pullback(f)?];
    let swapped_first = (split(b, a)? * pullback.morphism(&a.braiding(b)?)?)?;
    ensure(swapped_first == (pulled_a.braiding(&pulled_b)? * split(a, b)?)?, "f^* keeps the braiding")?;
    let left = (split(a, b)?.tensor(&identity(&pulled_c))? * split(&a.tensor(b)?, c)?)?;
    let right = (identity(&pulled_a).tensor(&split(b, c)?)? * split(a, &b.tensor(c)?)?)?;
    let associated_first = (right * pullback.morphism(&associate(a, b, c)?)?)?;
    ensure(associated_first == (associate(&pulled_a, &pulled_b, &pulled_c)? * left)?, "f^* keeps the associator")
}

/// The projection map is adjoint to `f^*(Rf_*A ⊗ B) → f^*Rf_*A ⊗ f^*B → A ⊗ f^*B`, and so natural in `B`.
pub(super) fn projection_is_a_mate<F: Field>(f: &MonotoneMap, a: &Derived<F>, b: &Derived<F>) -> Verdict {
    let (tensor, pulled_tensor) = (Tensor::new(b), Tensor::new(&b.pullback(f)?));
    let pullback = Pullback::new(f);
    let mate = natural::pullback_of_tensor(f, b)?.right_mate((&tensor, &pullback), (&pullback, &pulled_tensor));
    agree(&natural::projection_formula(f, b)?, &mate, a, "the projection map is the mate")
}

/// The Künneth map is an isomorphism from `Rf_*A ⊠ Rg_*B`, and is natural in both objects at once.
pub(super) fn kunneth<F: Field>(f: &MonotoneMap, g: &MonotoneMap, phi: &Morphism<F>, psi: &Morphism<F>) -> Verdict {
    let before = natural::kunneth(f, g, psi.source())?;
    isomorphism(&before, phi)?;
    let after = natural::kunneth(f, g, psi.target())?.at(phi.target())?;
    let pushed = Pushforward::new(f).morphism(phi)?.external_tensor(&Pushforward::new(g).morphism(psi)?)?;
    let both = Pushforward::new(&f.product(g)?).morphism(&phi.external_tensor(psi)?)?;
    ensure((after * pushed)? == (both * before.at(phi.source())?)?, "the Künneth map is natural in both objects")
}

/// The Künneth map is adjoint to the product of the two counits.
pub(super) fn kunneth_is_a_mate<F: Field>(f: &MonotoneMap, g: &MonotoneMap, a: &Derived<F>, b: &Derived<F>) -> Verdict {
    let both = f.product(g)?;
    let (above, below) = (f.source().projections(g.source())?, f.target().projections(g.target())?);
    let (pushed_a, pushed_b) = (a.pushforward(f)?, b.pushforward(g)?);
    let counit_of_factor = |map: &MonotoneMap, above: &MonotoneMap, below: &MonotoneMap, object: &Derived<F>| {
        let commutes =
            natural::compose_pullbacks(&both, below)?.then(&natural::compose_pullbacks(above, map)?.inverse());
        Pullback::new(above).morphism(&Pullback::new(map).counit(object)?)? * commutes.at(&object.pushforward(map)?)?
    };
    let counits = counit_of_factor(f, &above.0, &below.0, a)?.tensor(&counit_of_factor(g, &above.1, &below.1, b)?)?;
    let split = natural::pullback_of_tensor(&both, &pushed_b.pullback(&below.1)?)?.at(&pushed_a.pullback(&below.0)?)?;
    let pulled = Pullback::new(&both).morphism(&natural::kunneth(f, g, b)?.at(a)?)?;
    let adjoint = (Pullback::new(&both).counit(&a.external_tensor(b)?)? * pulled)?;
    ensure(adjoint == (counits * split)?, "the Künneth map is adjoint to the counits")
}

/// For `φ: A ⊗ B → C`: currying is undone by uncurrying and by evaluation, and is natural in `B`.
pub(super) fn currying<F: Field>(a: &Derived<F>, to_b: &Morphism<F>, phi: &Morphism<F>) -> Verdict {
    let (b, c) = (to_b.target(), phi.target());
    let curried = phi.curry(a, b)?;
    is_chain_map(curried.chain_map())?;
    ensure(curried.uncurry(b, c)? == *phi, "uncurrying undoes currying")?;
    let evaluated = (Tensor::new(b).counit(c)? * curried.tensor(&identity(b))?)?;
    ensure(evaluated == *phi, "evaluating the curried morphism gives it back")?;
    let restricted = (phi * identity(a).tensor(to_b)?)?.curry(a, to_b.source())?;
    ensure(restricted == (to_b.sheaf_hom(&identity(c))? * curried)?, "currying is natural in B")
}

/// For `f: A → B`: the Serre pairing is perfect, its entries are traces, and `tr(g∘f) = tr(Sf∘g)`.
pub(crate) fn serre_pairing<F: Field>(f: &Morphism<F>) -> Verdict {
    let (a, b) = (f.source(), f.target());
    let pairing = natural::serre_pairing(a, b)?;
    ensure(pairing.inverse().is_some(), "the Serre pairing is perfect")?;
    let serre_of_f = Serre::new(a.poset(), 1).morphism(f)?;
    let coordinates = hom(a, b)?.coordinates(f)?;
    for (g, column) in hom(b, serre_of_f.source())?.iter().zip(pairing.transpose().to_rows()) {
        let trace = natural::serre_trace(&(g * f)?)?;
        let paired = column.into_iter().zip(&coordinates).fold(F::zero(), |sum, (x, y)| sum + x * y.clone());
        equal(&trace, &paired, "the trace depends only on the class, and linearly")?;
        equal(trace, natural::serre_trace(&(&serre_of_f * g)?)?, "tr(g∘f) = tr(Sf∘g)")?;
    }
    Ok(())
}

/// `A → DDA` is the curried evaluation, and `DA → DDDA → DA` is the identity.
pub(super) fn double_dual<F: Field>(a: &Derived<F>) -> Verdict {
    let (dual, omega, to_double) = (a.verdier_dual()?, Derived::dualizing(a.poset()), natural::double_dual());
    let evaluation = (Tensor::new(a).counit(&omega)? * a.braiding(&dual)?)?;
    ensure(to_double.at(a)? == evaluation.curry(a, &dual)?, "A → DDA is the curried evaluation")?;
    ensure((to_double.at(a)?.verdier_dual()? * to_double.at(&dual)?)? == identity(&dual), "DA → DDDA → DA is 1")
}

/// `D(A[n]) → (DA)[−n]` is natural, and shifts add.
pub(super) fn dual_of_shift<F: Field>(f: &Morphism<F>, m: i32, n: i32) -> Verdict {
    let shifting = |a: &Derived<F>, n| natural::dual_of_shift(a, n).map(|map| map.forward().clone());
    let (a, b) = (f.source(), f.target());
    let shift_first = (shifting(a, n)? * f.shift(n).verdier_dual()?)?;
    ensure(shift_first == (f.verdier_dual()?.shift(-n) * shifting(b, n)?)?, "D(A[n]) → (DA)[−n] is natural")?;
    let in_two_steps = (shifting(a, m)?.shift(-n) * shifting(&a.shift(m), n)?)?;
    ensure(in_two_steps == shifting(a, m + n)?, "shifts of the dual add")
}

/// The two maps are natural and are those of the truncation triangle, and their functors keep composites.
pub(super) fn truncation<F: Field>(f: &Morphism<F>, g: &Morphism<F>, n: Degree) -> Verdict {
    let (lower, upper) = (natural::from_truncation(n), natural::to_truncation(n + 1));
    naturality(&lower, f)?;
    naturality(&upper, f)?;
    let triangle = f.source().truncation_triangle(n);
    let third = triangle.third();
    let components = (&lower.at(f.source())?, &upper.at(f.source())?);
    ensure(components == (triangle.first(), triangle.second()), "they are the maps of the truncation triangle")?;
    let connecting = (lower.source().morphism(f)?.shift(1) * third)?;
    let next = f.target().truncation_triangle(n);
    ensure(connecting == (next.third() * upper.target().morphism(f)?)?, "the connecting map is natural")?;
    for functor in [lower.source(), upper.target()] {
        let composite = (functor.morphism(g)? * functor.morphism(f)?)?;
        ensure(functor.morphism(&(g * f)?)? == composite, "truncation keeps composites")?;
    }
    Ok(())
}
