//! The six operations, duality, and functors that a user implements.

use posheaf::functor::*;
use posheaf::*;

use crate::common::{F, Outcome, arrow, assert_isomorphic, circle, generator, graded, scalar, simple};

#[test]
fn the_map_to_a_point_has_four_functors() -> Result<()> {
    let (k, f) = (Derived::<F>::constant(&circle()), MonotoneMap::to_point(&circle()));
    let point = Derived::<F>::constant(f.target());
    let images: [Derived<F>; 4] =
        [k.pushforward(&f)?, k.left_pushforward(&f)?, point.pullback(&f)?, point.exceptional_pullback(&f)?];
    assert_eq!(images[0].stalk("*")?, graded([(0, 1), (1, 1)]));
    assert_eq!(images[1].stalk("*")?, graded([(-1, 1), (0, 1)]));
    assert_isomorphic(&images[2], &k);
    assert_isomorphic(&images[3], &k.shift(1));

    assert_isomorphic(&Pushforward::new(&f).object(&k)?, &images[0]);
    assert_isomorphic(&LeftPushforward::new(&f).object(&k)?, &images[1]);
    assert_isomorphic(&Pullback::new(&f).object(&point)?, &images[2]);
    assert_isomorphic(&ExceptionalPullback::new(&f).object(&point)?, &images[3]);

    let w = generator(&k, &k, 1);
    let pushed: Morphism<F> = Pushforward::new(&f).morphism(&w)?;
    assert_eq!(pushed.on_hypercohomology(0).rank(), 1);
    let triangle: Triangle<F> = Pushforward::new(&f).triangle(&w.cone())?;
    assert_eq!(triangle.third_object().hypercohomology(), graded([(-1, 1), (0, 1)]));
    let both: Composite<Pullback, Pushforward> = Composite::new(Pullback::new(&f), Pushforward::new(&f));
    assert_isomorphic(&both.object(&point)?, &images[0]);
    assert!(both.morphism(&Morphism::identity(&point))?.is_isomorphism());
    Ok(())
}

#[test]
fn an_open_set_and_its_complement_recollect_an_object() -> Result<()> {
    let space = circle();
    let (k, edge) = (Derived::<F>::constant(&space), space.open([[0, 1]])?);
    let (j, i) = (edge.inclusion(), edge.complement().inclusion());
    let (extended, supported): (Derived<F>, Derived<F>) =
        (k.pullback(&j)?.proper_pushforward(&j)?, k.proper_pullback(&i)?);
    assert_isomorphic(&extended, &Sheaf::constant_on(&edge).resolve());
    assert_eq!([extended.hypercohomology(), supported.hypercohomology()], [graded([(1, 1)]), graded([(1, 1)])]);
    assert_isomorphic(&ProperPushforward::new(&j).object(&k.pullback(&j)?)?, &extended);
    assert_isomorphic(&ProperPullback::new(&i).object(&k)?, &supported);

    let (shriek, star): (Triangle<F>, Triangle<F>) = (k.recollement_shriek(&edge)?, k.recollement_star(&edge)?);
    assert_isomorphic(shriek.first_object(), &supported.pushforward(&i)?);
    assert_isomorphic(star.first_object(), &extended);
    assert_isomorphic(star.third_object(), &Sheaf::constant_on(&edge.complement()).resolve());
    Ok(())
}

/// The triangle identity: `LA → LRLA → LA` is the identity.
fn assert_adjoint<L: LeftAdjoint<F>>(left: &L, a: &Derived<F, L::Source>) -> Result<L::Right> {
    let image: Derived<F, L::Target> = left.object(a)?;
    let (unit, counit): (Morphism<F, L::Source>, Morphism<F, L::Target>) = (left.unit(a)?, left.counit(&image)?);
    assert!(!image.is_zero());
    assert_eq!(left.morphism(&unit)?.then(&counit)?, Morphism::identity(&image));
    let right: L::Right = left.right_adjoint();
    let back: Derived<F, L::Source> = right.object(&image)?;
    assert_eq!(unit.target(), &back);
    Ok(right)
}

#[test]
fn each_left_adjoint_names_its_right_adjoint() -> Result<()> {
    let space = circle();
    let (f, j) = (MonotoneMap::to_point(&space), space.open([[0, 1]])?.inclusion());
    let k = |poset: &Poset| Derived::<F>::constant(poset);
    let _: Pullback = assert_adjoint(&LeftPushforward::new(&f), &k(&space))?;
    let _: Pushforward = assert_adjoint(&Pullback::new(&f), &k(f.target()))?;
    let _: ExceptionalPullback = assert_adjoint(&Pushforward::new(&f), &k(&space))?;
    let _: ProperPullback = assert_adjoint(&ProperPushforward::new(&j), &k(j.source()))?;
    Ok(())
}

/// Every functor keeps track of the tags of its spaces. This only has to compile.
fn _tags<K: Field, S, T>(f: &MonotoneMap<S, T>, i: &Inclusion<S, T>, a: &Derived<K, S>, space: &Tagged<S>) {
    fn goes<K: Field, S, T>(_: &dyn Functor<K, Source = S, Target = T>) {}
    goes::<K, S, T>(&Pushforward::<S, T>::new(f));
    goes::<K, S, T>(&LeftPushforward::<S, T>::new(f));
    goes::<K, S, T>(&ProperPushforward::<S, T>::new(i));
    goes::<K, T, S>(&Pullback::<S, T>::new(f));
    goes::<K, T, S>(&ExceptionalPullback::<S, T>::new(f));
    goes::<K, T, S>(&ProperPullback::<S, T>::new(i));
    goes::<K, S, S>(&Serre::<S>::new(space, 1));
    goes::<K, S, S>(&Tensor::<K, S>::new(a));
    goes::<K, S, S>(&SheafHom::<K, S>::new(a));
    goes::<K, S, T>(&Composite::new(Tensor::new(a), Pushforward::new(f)));

    let images: [Result<Derived<K, T>>; 3] = [a.pushforward(f), a.left_pushforward(f), a.proper_pushforward(i)];
    let [Ok(b), ..] = images else { return };
    let _: [Result<Derived<K, S>>; 3] = [b.pullback(f), b.exceptional_pullback(f), b.proper_pullback(i)];
    let _: [Result<Derived<K, S>>; 4] = [a.tensor(a), a.sheaf_hom(a), a.serre(1), a.verdier_dual()];
    let _: Result<Derived<K, Untagged>> = a.external_tensor(&b);
    let _: Result<Hom<K, S>> = hom(a, a);
    let _: Result<Decomposition<K, S>> = a.decompose();
    let _: Result<Option<Isomorphism<K, S>>> = a.isomorphism_to(a);
    let _: Result<DirectSum<K, S>> = DirectSum::new(space, &[a.clone()]);
    let _: Triangle<K, S> = Morphism::identity(a).cone();
    let _: Result<microlocal::Morse<K>> = a.morse(f);
    let _: Result<i64> = euler_form(a, a);
}

#[test]
fn tensor_and_hom_act_on_objects_and_morphisms() -> Result<()> {
    let k = Derived::<F>::constant(&circle());
    let (odd, w, identity) = (k.shift(1), generator(&k, &k, 1), Morphism::identity(&k));
    let (square, dual): (Derived<F>, Derived<F>) = (odd.tensor(&odd)?, odd.sheaf_hom(&k)?);
    assert_isomorphic(&square, &k.shift(2));
    assert_isomorphic(&dual, &k.shift(-1));
    let (tensor, inner): (Tensor<F>, SheafHom<F>) = (Tensor::new(&odd), SheafHom::new(&odd));
    assert_isomorphic(&tensor.object(&odd)?, &square);
    assert_isomorphic(&inner.object(&k)?, &dual);
    let braiding: Morphism<F> = odd.braiding(&odd)?;
    assert_eq!(braiding, Morphism::identity(&square).neg());

    let torus: Derived<F> = k.external_tensor(&k)?;
    assert_eq!(torus.poset(), &circle().product(&circle())?);
    assert_eq!(torus.hypercohomology(), graded([(0, 1), (1, 2), (2, 1)]));

    let images: [Morphism<F>; 5] = [
        w.tensor(&identity)?,
        w.sheaf_hom(&identity)?,
        w.external_tensor(&identity)?,
        tensor.morphism(&w)?,
        inner.morphism(&w)?,
    ];
    for image in images {
        assert!(!image.is_zero() && !image.is_isomorphism());
    }
    Ok(())
}

#[test]
fn the_serre_functor_takes_projectives_to_injectives() -> Result<()> {
    let poset = arrow();
    let (a, b, k) = (simple(&poset, "a"), simple(&poset, "b"), Derived::<F>::constant(&poset));
    let (image, translate): (Derived<F>, Derived<F>) = (b.serre(1_i32)?, a.auslander_reiten_translate()?);
    assert_isomorphic(&image, &k);
    assert_isomorphic(&translate, &b);
    let inverse: Serre = Serre::new(&poset, -1_i32);
    assert_isomorphic(&inverse.object(&k)?, &b);
    let translate: Morphism<F> = generator(&b, &k, 0).auslander_reiten_translate()?;
    assert!(!translate.is_zero() && !inverse.morphism(&translate)?.is_zero());

    let class: Vec<i64> = b.shift(1).grothendieck_class();
    assert_eq!(class, [0, -1]);
    assert_eq!([euler_form(&a, &b)?, euler_form(&b, &a)?], [-1_i64, 0]);
    assert_eq!(coxeter_matrix(&poset)?, Matrix::<Rational>::from([[0, -1], [1, -1]]));
    Ok(())
}

#[test]
fn verdier_duality_measures_a_complex() -> Result<()> {
    let space = circle();
    let k = Derived::<F>::constant(&space);
    let duals: [Derived<F>; 3] = [Derived::dualizing(&space), space.dualizing_complex::<F>(), k.verdier_dual()?];
    for dual in &duals {
        assert_isomorphic(dual, &k.shift(1));
    }
    let dual: Morphism<F> = Morphism::identity(&k).scale(&scalar(2)).verdier_dual()?;
    assert_eq!(dual, Morphism::identity(&duals[2]).scale(&scalar(2)));

    let orientation: Sheaf<F> = SimplicialComplex::projective_plane().orientation_sheaf::<F>();
    assert_eq!(orientation.resolve().hypercohomology(), graded([(2, 1)]));
    let line = space.element(0)?.star();
    assert_eq!(space.borel_moore_homology::<F>(&line)?, graded([(1, 1)]));
    assert_eq!(space.compactly_supported_cohomology(&line, &k.shift(1))?, graded([(0, 1)]));
    Ok(())
}

#[test]
fn intersection_cohomology_depends_on_the_perversity() -> Result<()> {
    // The cone on a torus keeps its cohomology up to the degree p(3).
    let cone = SimplicialComplex::torus(2, 3)?.cone("apex")?;
    let values: Vec<Degree> = vec![0, 1];
    for perversity in [
        Perversity::Zero,
        Perversity::LowerMiddle,
        Perversity::UpperMiddle,
        Perversity::Top,
        Perversity::Values(values),
    ] {
        let at_three: Degree = match &perversity {
            Perversity::Zero | Perversity::LowerMiddle => 0,
            Perversity::UpperMiddle | Perversity::Top => 1,
            Perversity::Values(values) => values[1],
            _ => unreachable!("a perversity of a later release"),
        };
        let ic: Derived<F> = cone.intersection_complex::<F>(&perversity)?;
        assert_eq!(ic.stalk("apex")?, graded([(0, 1), (1, 2 * at_three as usize)]));
    }
    assert_eq!(Perversity::Zero.complement(), Perversity::Top);
    assert_eq!(Perversity::LowerMiddle.complement(), Perversity::UpperMiddle);
    assert_eq!(Perversity::Values(vec![0, 1, 1]).complement(), Perversity::Values(vec![0, 0, 1]));
    Ok(())
}

/// An even shift, with only the required methods. It has no other trait, not even `Clone`.
struct EvenShift(i32);

impl Functor<F> for EvenShift {
    type Source = Untagged;
    type Target = Untagged;

    fn object(&self, object: &Derived<F>) -> Result<Derived<F>> {
        Ok(object.shift(2 * self.0))
    }

    fn morphism(&self, morphism: &Morphism<F>) -> Result<Morphism<F>> {
        Ok(morphism.shift(2 * self.0))
    }
}

impl LeftAdjoint<F> for EvenShift {
    type Right = EvenShift;

    fn right_adjoint(&self) -> EvenShift {
        EvenShift(-self.0)
    }

    fn unit(&self, object: &Derived<F>) -> Result<Morphism<F>> {
        Ok(Morphism::identity(object))
    }
}

/// The identity over any field, with the provided methods too.
struct Unchanged;

impl<K: Field> Functor<K> for Unchanged {
    type Source = Untagged;
    type Target = Untagged;

    fn object(&self, object: &Derived<K>) -> Result<Derived<K>> {
        Ok(object.clone())
    }

    fn morphism(&self, morphism: &Morphism<K>) -> Result<Morphism<K>> {
        Ok(morphism.clone())
    }

    fn triangle(&self, triangle: &Triangle<K>) -> Result<Triangle<K>> {
        Ok(triangle.clone())
    }
}

impl<K: Field> LeftAdjoint<K> for Unchanged {
    type Right = Unchanged;

    fn right_adjoint(&self) -> Unchanged {
        Unchanged
    }

    fn unit(&self, object: &Derived<K>) -> Result<Morphism<K>> {
        Ok(Morphism::identity(object))
    }

    fn counit(&self, object: &Derived<K>) -> Result<Morphism<K>> {
        Ok(Morphism::identity(object))
    }
}

#[test]
fn a_user_implements_functors() -> Outcome {
    let k = Derived::<F>::constant(&circle());
    let w = generator(&k, &k, 1);
    assert_eq!(assert_adjoint(&EvenShift(1), &k)?.0, -1);
    assert_adjoint(&Unchanged, &k)?;
    laws::functor::adjunction(&EvenShift(1), &w, &w)?;

    let functors: [Box<dyn Functor<F, Source = Untagged, Target = Untagged>>; 2] =
        [Box::new(EvenShift(1)), Box::new(Composite::new(Unchanged, EvenShift(1)))];
    for functor in functors {
        assert_eq!(functor.triangle(&w.cone())?.first(), &w.shift(2));
        laws::functor::exact_functor(&*functor, &[w.clone(), w.neg(), w.shift(1)])?;
    }
    Ok(())
}
