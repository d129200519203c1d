//! Commuting squares of spaces, and base change.

use super::{AnyFunctor, Identity, Transformation};
use crate::field::sharing::{apply, shared};
use crate::functor::{Composite, Functor, ProperPullback, ProperPushforward, Pullback, Pushforward};
use crate::linalg::{Id, indices_where};
use crate::poset::ElementId;
use crate::{Derived, Error, Field, LocallyClosed, Matrix, MonotoneMap, Morphism, Result, Subset};

/// A commuting square of monotone maps. Like a mapping cylinder, it carries no tags.
///
/// ```text
///           top
///       X′ ─────→ X
///  left │         │ right
///       ↓         ↓
///       Y′ ─────→ Y
///          bottom
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Square {
    top: MonotoneMap,
    left: MonotoneMap,
    right: MonotoneMap,
    bottom: MonotoneMap,
}

impl Square {
    /// The square with these sides, if `right ∘ top = bottom ∘ left`.
    pub fn new<W, X, Y, Z>(
        top: &MonotoneMap<W, X>,
        left: &MonotoneMap<W, Y>,
        right: &MonotoneMap<X, Z>,
        bottom: &MonotoneMap<Y, Z>,
    ) -> Result<Self> {
        let (over_the_top, along_the_bottom) = (top.then(right)?, left.then(bottom)?);
        top.source().check_same(left.source(), "the sources of the top and the left side")?;
        right.target().check_same(bottom.target(), "the targets of the right side and the bottom")?;
        if let Some(x) = top.source().ids().find(|&x| over_the_top.image(x) != along_the_bottom.image(x)) {
            let [one, other] = [over_the_top, along_the_bottom].map(|map| right.target().name(map.image(x)));
            let x = top.source().name(x);
            return Err(Error::invalid(format!("the square does not commute: `{x}` goes to `{one}` and to `{other}`")));
        }
        Ok(Square { top: top.retag(), left: left.retag(), right: right.retag(), bottom: bottom.retag() })
    }

    /// The cartesian square on these two sides. Its corner `X′` is the pairs in the
    /// [product](crate::Poset::product) `X × Y′` that have one image.
    pub fn fibre_product<X, Y, Z>(right: &MonotoneMap<X, Z>, bottom: &MonotoneMap<Y, Z>) -> Result<Self> {
        right.target().check_same(bottom.target(), "the targets of the two maps")?;
        let (first, second) = right.source().projections(bottom.source())?;
        let agrees = |pair: ElementId| right.image(first.image(pair)) == bottom.image(second.image(pair));
        let corner = Subset::new(first.source(), indices_where(first.source().len(), agrees)).inclusion();
        Ok(Square {
            top: corner.then(&first)?,
            left: corner.then(&second)?,
            right: right.retag(),
            bottom: bottom.retag(),
        })
    }

    /// The cartesian square whose bottom is the inclusion of a set, and whose top is that of its preimage.
    pub fn over<X, Y>(right: &MonotoneMap<X, Y>, set: &LocallyClosed) -> Result<Self> {
        let preimage = right.preimage(set)?;
        let place_in_set = |&x: &ElementId| set.position(right.image(x)).map(ElementId::at);
        let images = preimage.members().iter().filter_map(place_in_set).collect();
        let left = MonotoneMap::trusted(preimage.subposet(), set.subposet(), images);
        Ok(Square { top: preimage.inclusion().into(), left, right: right.retag(), bottom: set.inclusion().into() })
    }

    /// `X′ → X`.
    pub fn top(&self) -> &MonotoneMap {
        &self.top
    }

    /// `X′ → Y′`.
    pub fn left(&self) -> &MonotoneMap {
        &self.left
    }

    /// `X → Y`.
    pub fn right(&self) -> &MonotoneMap {
        &self.right
    }

    /// `Y′ → Y`.
    pub fn bottom(&self) -> &MonotoneMap {
        &self.bottom
    }
}

/// The base change map `g^* Rf_* ⇒ Rf′_* g′^*`, where `f` is the right side of the square and `g` its bottom.
///
/// It exists for every square. For a cartesian one it is an isomorphism if `g` is an open inclusion,
/// if `f` is a closed inclusion, or if `f` is simplicial. Otherwise it need not be. The maps for `Lf_♯`
/// and `f^×` are its [mates](Transformation::right_mate).
///
/// ```
/// use posheaf::prelude::*;
/// // The open end of an edge, pushed forward, has a stalk at the closed end.
/// let edge = Poset::chain(2)?;
/// let open_end = edge.open([1])?.inclusion();
/// let closed_end = edge.closed([0])?;
/// let square = Square::over(&open_end, &closed_end)?;
/// let k = Derived::<Gf2>::constant(open_end.source());
/// assert!(!natural::base_change(&square).at(&k)?.is_isomorphism());
/// # Ok::<(), Error>(())
/// ```
#[apply(shared)]
pub fn base_change<F: Field>(square: &Square) -> Transformation<F> {
    let (top, bottom) = (Pullback::new(&square.top), Pullback::new(&square.bottom));
    let (left, right) = (Pushforward::new(&square.left), Pushforward::new(&square.right));
    let source = AnyFunctor::new(right.clone()).then(bottom.clone());
    let target = AnyFunctor::new(top.clone()).then(left.clone());
    Transformation::trusted(source, target, move |object| {
        let pushed = right.relabel(object)?.peeling();
        let pulled = top.resolve(object)?;
        let result = left.relabel(&Derived::trusted(pulled.complex.clone()))?.peeling();
        // `Rf_* A → f_* A → f_* g′_* (g′^* A) = g_* f′_* (g′^* A)`, and a map to `g_* B` is one from `g^*` to `B`.
        let adjoint = result.equivalence.project(pulled.augmentation().times(&pushed.equivalence.inclusion()));
        Ok(bottom.resolve(&pushed.object())?.lift(&result.minimal, &adjoint))
    })
}

/// The isomorphism `Rf′_* i′^! ⇒ i^! Rf_*` of the square [over](Square::over) a locally closed set.
/// Its inclusion is `i`, and that of its preimage is `i′`.
pub fn proper_pullback_base_change<F: Field>(f: &MonotoneMap, set: &LocallyClosed) -> Result<Transformation<F>> {
    let (set, preimage) = (set.clone(), f.preimage(set)?);
    let (top, bottom) = (ProperPullback::new(&preimage.inclusion()), ProperPullback::new(&set.inclusion()));
    let (left, right) = (Pushforward::new(&Square::over(f, &set)?.left), Pushforward::new(f));
    let source = AnyFunctor::new(top.clone()).then(left.clone());
    let target = AnyFunctor::new(right.clone()).then(bottom.clone());
    Ok(Transformation::trusted(source, target, move |object| {
        // Before the peels the two sides are equal. A map of complexes restricts to a convex set of labels.
        let (part, whole) = (left.relabel(&top.object(object)?)?.peeling(), right.relabel(object)?.peeling());
        let into_object = Matrix::selection(&object.labeled_in(|x| preimage.has(x)), object.len()).transpose();
        let into_whole = whole.equivalence.project(into_object.times(&part.equivalence.inclusion()));
        let in_the_set = into_whole.select_rows(&whole.minimal.labeled_in(|y| set.has(y)));
        let result: Derived<F> = bottom.object(&whole.object())?;
        Ok(Morphism::trusted(&part.minimal, &result, in_the_set))
    }))
}

/// The isomorphism `f^* i_! ⇒ i′_! f′^*` of that square. It is the conjugate of
/// [`proper_pullback_base_change`].
pub fn proper_pushforward_base_change<F: Field>(f: &MonotoneMap, set: &LocallyClosed) -> Result<Transformation<F>> {
    let (top, bottom) = (f.preimage(set)?.inclusion(), set.inclusion());
    let extend_first = Composite::new(ProperPushforward::new(&bottom), Pullback::new(f));
    let pull_first = Composite::new(Pullback::new(&Square::over(f, set)?.left), ProperPushforward::new(&top));
    let nothing = Identity::new();
    Ok(proper_pullback_base_change(f, set)?.left_mate((&nothing, &extend_first), (&pull_first, &nothing)))
}
