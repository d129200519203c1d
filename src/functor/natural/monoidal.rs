//! The comparison maps of the tensor product.
//!
//! Each is a map of the strict, stalkwise products, lifted to their resolutions.

use super::{AnyFunctor, Identity, Square, Transformation, base_change};
use crate::field::sharing::{apply, shared};
use crate::functor::sheaf_hom::InnerHom;
use crate::functor::{Pullback, Pushforward, Tensor};
use crate::injective::{Forms, Generator, Input, Product, Resolved, Term};
use crate::linalg::{Id, Pairs};
use crate::plan::{self, AssociatorRoute};
use crate::{Derived, Field, Matrix, MonotoneMap, Morphism, Result, Space, budget};

/// The isomorphism `A → A ⊗ k`, for the [constant sheaf](Derived::constant) `k`. For `k ⊗ A`, follow
/// it by the [braiding](Derived::braiding).
pub fn tensor_unit<F: Field, T: 'static>(space: &impl Space<Tag = T>) -> Result<Transformation<F, T, T>> {
    let constant = Resolved::<F>::new(Input::constant(space.poset()))?;
    let from_constant = constant.augmentation();
    let k: Derived<F, T> = constant.into_object();
    let (source, target) = (AnyFunctor::new(Identity::new()), AnyFunctor::new(Tensor::new(&k)));
    Ok(Transformation::trusted(source, target, move |a| {
        let product = Product::new(a, &k)?;
        let forms = product.augmentation();
        let matrix = Matrix::build(forms.rows(), a.len(), forms.size(), |i, sum| {
            for term in forms.row(i) {
                if let Some(value) = from_constant.row(term.right.index()).get(0) {
                    sum.push(term.left, term.value.clone() * value.clone());
                }
            }
        });
        Ok(Morphism::trusted(a, &product.complex, matrix))
    }))
}

/// The isomorphism `(A ⊗ B) ⊗ C → A ⊗ (B ⊗ C)`, in `A`. It has no sign.
pub fn associator<F: Field, T: 'static>(b: &Derived<F, T>, c: &Derived<F, T>) -> Result<Transformation<F, T, T>> {
    let bc = Product::new(b, c)?;
    let source = AnyFunctor::new(Tensor::new(b)).then(Tensor::new(c));
    let target = AnyFunctor::new(Tensor::new(&Derived::trusted(bc.complex.clone())));
    let (b, c) = (b.clone(), c.clone());
    Ok(Transformation::trusted(source, target, move |a| {
        let ab = Product::new(a, &b)?;
        let left = Product::new(&ab.complex, &c)?;
        let right = Product::new(a, &bc.complex)?;
        if let AssociatorRoute::Inclusion = plan::associator(ab.is_by_meets()) {
            let matrix = ab.associator(&bc, &left, &right, [a.len(), b.len(), c.len()]);
            return Ok(Morphism::trusted(&left.complex, &right.complex, matrix));
        }
        // Curried, the map from all three is one from `A ⊗ B`, which can be lifted.
        let (triples, pairs) = from_all_three(&right.augmentation(), &bc.augmentation());
        let inner = InnerHom::new(&c, &right.complex)?;
        let on_pairs = inner.project(&triples, pairs.list().len());
        let curried = Forms::of_products(&on_pairs, &|place| pairs.list()[place]);
        Ok(left.lift(&right.complex, &inner.uncurried(&ab.lift_matrix(&inner.complex, &curried))))
    }))
}

/// The map from the strict `A ⊗ B ⊗ C` to the resolved `A ⊗ (B ⊗ C)`, for the augmentations of that and of
/// `B ⊗ C`. A term has `c` on its left, and on its right the place of `(a, b)` among the pairs.
fn from_all_three<F: Field>(outer: &Forms<F>, inner: &Forms<F>) -> (Forms<F>, Pairs<Generator>) {
    let mut pairs = Pairs::default();
    let mut terms = Vec::new();
    for generator in 0..outer.rows() {
        for with_a in outer.row(generator) {
            for of_bc in inner.row(with_a.right.index()) {
                let value = with_a.value.clone() * of_bc.value.clone();
                let pair = Id::from_raw(pairs.place((with_a.left, of_bc.left)));
                budget::push(&mut terms, (generator, Term { left: of_bc.right, right: pair, value }));
            }
        }
    }
    (Forms::from_terms(outer.rows(), terms), pairs)
}

/// The isomorphism `f^*(A ⊗ B) → f^*A ⊗ f^*B`, in `A`.
pub fn pullback_of_tensor<F: Field, S: 'static, T: 'static>(
    f: &MonotoneMap<S, T>,
    b: &Derived<F, T>,
) -> Result<Transformation<F, T, S>> {
    let (pullback, pushforward) = (Pullback::new(f), Pushforward::new(f));
    let pulled_b = pullback.resolve(b)?;
    let source = AnyFunctor::new(Tensor::new(b)).then(pullback.clone());
    let target = AnyFunctor::new(pullback.clone()).then(Tensor::new(&Derived::trusted(pulled_b.complex.clone())));
    let b = b.clone();
    Ok(Transformation::trusted(source, target, move |a| {
        let pulled_a = pullback.resolve(a)?;
        let below = Product::new(a, &b)?;
        let above = Product::new(&pulled_a.complex, &pulled_b.complex)?;
        let result: Derived<F, S> = Derived::trusted(above.complex.clone());
        // First the adjoint map `A ⊗ B → f_*(f^*A ⊗ f^*B)`, whose matrix is that of the map itself.
        let factors = [&pulled_a.augmentation(), &pulled_b.augmentation()];
        let adjoint = below.lift_through(factors, &above, &pushforward.relabel(&result)?);
        Ok(pullback.resolve(&Derived::trusted(below.complex))?.lift(&result, &adjoint))
    }))
}

/// The map `Rf_*A ⊗ B → Rf_*(A ⊗ f^*B)`, in `A`. It is an isomorphism if `f` is simplicial or a closed
/// inclusion. Otherwise it need not be.
#[apply(shared)]
pub fn projection_formula<F: Field, S: 'static, T: 'static>(
    f: &MonotoneMap<S, T>,
    b: &Derived<F, T>,
) -> Result<Transformation<F, S, T>> {
    let pushforward = Pushforward::new(f);
    let pulled = Pullback::new(f).resolve(b)?;
    let from_b = pulled.augmentation();
    let pulled: Derived<F, S> = pulled.into_object();
    let source = AnyFunctor::new(pushforward.clone()).then(Tensor::new(b));
    let target = AnyFunctor::new(Tensor::new(&pulled)).then(pushforward.clone());
    let b = b.clone();
    Ok(Transformation::trusted(source, target, move |a| multiply(&pushforward, a, &b, &pulled, &from_b)))
}

/// `Rf_*A ⊗ B → Rf_*(A ⊗ C)`, from the matrix of a chain map `B → f_*C`.
fn multiply<F: Field, S, T>(
    pushforward: &Pushforward<S, T>,
    a: &Derived<F, S>,
    b: &Derived<F, T>,
    c: &Derived<F, S>,
    from_b: &Matrix<F>,
) -> Result<Morphism<F, T>> {
    let pushed = pushforward.relabel(a)?.peeling();
    let below = Product::new(&pushed.minimal, b)?;
    let above = Product::new(a, c)?;
    let result = pushforward.relabel(&Derived::trusted(above.complex.clone()))?;
    let matrix = below.lift_through([&pushed.equivalence.inclusion(), from_b], &above, &result);
    Ok(result.peeling().receive(&below.complex, matrix))
}

/// The Künneth map `Rf_*A ⊠ Rg_*B → R(f × g)_*(A ⊠ B)`, in `A`. It is an isomorphism, since stars of
/// a product are products of stars. Like [`Derived::external_tensor`], its result carries no tag.
pub fn kunneth<F: Field>(f: &MonotoneMap, g: &MonotoneMap, b: &Derived<F>) -> Result<Transformation<F>> {
    let (to_x, to_y) = f.source().projections(g.source())?;
    let (to_image_x, to_image_y) = f.target().projections(g.target())?;
    let both = f.product(g)?;
    let first_change = base_change(&Square::new(&to_x, &both, f, &to_image_x)?);
    let second_change = base_change(&Square::new(&to_y, &both, g, &to_image_y)?).at(b)?;

    let pushforward = Pushforward::new(&both);
    let pulled_b = b.pullback(&to_y)?;
    // `q′^* Rg_*B → R(f × g)_* q^*B → (f × g)_* q^*B`.
    let from_b = pushforward.relabel(&pulled_b)?.peeling().equivalence.include(Matrix::clone(second_change.matrix()));
    let second_factor = second_change.source().clone();
    let source = first_change.source().then(Tensor::new(&second_factor));
    let target = AnyFunctor::new(Pullback::new(&to_x)).then(Tensor::new(&pulled_b)).then(pushforward.clone());
    Ok(Transformation::trusted(source, target, move |a| {
        let changed = first_change.at(a)?.tensor(&Morphism::identity(&second_factor))?;
        changed.then(&multiply(&pushforward, &a.pullback(&to_x)?, &second_factor, &pulled_b, &from_b)?)
    }))
}
