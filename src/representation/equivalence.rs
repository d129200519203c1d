//! The derived equivalence of a tilting object.

use std::fmt;
use std::sync::Arc;

use super::diagram::Diagram;
use super::incidence::Incidence;
use super::tilting::Basic;
use crate::field::sharing::{apply, convertible, shared};
use crate::field::sign;
use crate::functor::natural::AnyFunctor;
use crate::functor::{Functor, Pullback, Pushforward, Serre, SheafHom};
use crate::injective::Generator;
use crate::linalg::{Id, positions};
use crate::poset::{ElementId, untagged_traits};
use crate::{
    Derived, ElementName, Field, InjectiveComplex, Matrix, Morphism, Peeling, Poset, Result, Untagged, budget, limits,
};

/// For a tilting object on `X` whose endomorphism algebra is that of a poset `Y`: the equivalence from
/// D^b(Y) to D^b(X) that takes the injectives to its summands. It is a [`Functor`]. Cloning is cheap.
///
/// ```
/// use posheaf::prelude::*;
/// let vee = Poset::from_relations([("a", "b"), ("a", "c")])?;
/// let k = Derived::<Gf3>::constant(&vee);
/// let tilting = k.direct_sum(&Derived::injective(&vee, "b")?)?.direct_sum(&Derived::injective(&vee, "c")?)?;
/// let equivalence = TiltingEquivalence::new(&tilting)?;
/// let preimage = equivalence.inverse()?.object(&k)?;
/// assert!(equivalence.object(&preimage)?.is_isomorphic(&k)?);
/// # Ok::<(), posheaf::Error>(())
/// ```
#[apply(convertible)]
pub struct TiltingEquivalence<F: Field, T = Untagged> {
    summands: Vec<Derived<F, T>>,
    diagram: Arc<Diagram<F>>,
    /// For each element of `Y`, the generators of its model in the diagram.
    models: Arc<[Vec<Generator>]>,
}

/// A complex on `Y` with each generator replaced by its model.
struct Total<F: Field> {
    peeling: Peeling<F>,
    /// Where the cells of each generator start, before they are sorted by degree, and where the last end.
    starts: Vec<usize>,
    /// The place of each cell after that.
    places: Vec<u32>,
}

impl<F: Field, T> TiltingEquivalence<F, T> {
    /// The error says why the object is not tilting, or why its algebra is not a poset's. Repeated
    /// summands count once.
    #[apply(shared)]
    pub fn new(tilting: &Derived<F, T>) -> Result<Self> {
        let incidence = Incidence::new(Basic::new(tilting)?)?;
        let diagram = Diagram::new(tilting.poset(), &incidence)?;
        let models = incidence.poset.ids().map(|y| diagram.generators(y)).collect();
        Ok(TiltingEquivalence { summands: incidence.objects, diagram: Arc::new(diagram), models })
    }

    /// `Y`. It has an element for each summand, named `0`, `1`, …, and `y ≤ z` where the summand of `z` has
    /// a morphism to that of `y`.
    pub fn poset(&self) -> &Poset {
        &self.diagram.index
    }

    /// The summand of an element of `Y`.
    pub fn summand(&self, element: impl ElementName) -> Result<&Derived<F, T>> {
        Ok(&self.summands[self.poset().id(element)?.index()])
    }

    fn total(&self, object: &Derived<F>) -> Result<Total<F>> {
        object.check_on(self.poset(), "the source of the equivalence")?;
        let diagram = &self.diagram;
        let mut starts = vec![0];
        for y in object.label_ids() {
            starts.push(starts[starts.len() - 1] + self.models[y.index()].len());
        }
        let len = starts[object.len()];
        limits::check("the number of generators", len, limits::GENERATORS)?;
        let (mut labels, mut degrees, mut blocks) = (Vec::new(), Vec::new(), Vec::new());
        for (y, degree) in object.label_ids().iter().zip(object.grading().degrees()) {
            let model = &self.models[y.index()];
            labels.extend(model.iter().map(|g| diagram.labels[g.index()]));
            degrees.extend(model.iter().map(|g| diagram.degrees[g.index()] + degree));
            blocks.push(diagram.d.select(model, model).into_scaled(&sign(degree)));
        }
        degrees.iter().try_for_each(|&degree| limits::check_degree(degree))?;
        let across = self.spread(object.d(), (object, &starts), (object, &starts));
        let (complex, order) =
            InjectiveComplex::sorted(&diagram.space, &labels, &degrees, across.plus(&Matrix::diagonal(blocks)));
        Ok(Total { peeling: complex.peeling(), starts, places: positions(&order, len) })
    }

    /// A labeled matrix on `Y`, with each entry times the projection between the two models.
    fn spread(
        &self,
        matrix: &Matrix<F>,
        source: (&Derived<F>, &[usize]),
        target: (&Derived<F>, &[usize]),
    ) -> Matrix<F> {
        let ((source, column_starts), (target, row_starts)) = (source, target);
        let mut entries = Vec::new();
        for (row, column, value) in matrix.entries() {
            let smaller = &self.models[target.label_ids()[row].index()];
            let mut larger = self.models[source.label_ids()[column].index()].iter().enumerate();
            budget::reserve(&mut entries, smaller.len());
            for (i, generator) in smaller.iter().enumerate() {
                let (j, _) =
                    larger.find(|(_, other)| *other == generator).expect("the models are nested, in one order");
                entries.push((u32::at(row_starts[row] + i), u32::at(column_starts[column] + j), value.clone()));
            }
        }
        Matrix::from_triples(row_starts[target.len()], column_starts[source.len()], entries)
    }
}

impl<F: Field, T: 'static> TiltingEquivalence<F, T> {
    /// The inverse, from D^b(X) to D^b(Y). The stalk of the image of `A` at `y` is the dual of `RHom(A, T_y)`.
    #[apply(shared)]
    pub fn inverse(&self) -> Result<AnyFunctor<F, T, Untagged>> {
        let Diagram { space, index, labels, owners, degrees, d } = &*self.diagram;
        // The diagram is an object on `X × Yᵒᵖ`, whose stalks along `Yᵒᵖ` are the summands.
        let (to_space, to_index) = space.projections(&index.opposite())?;
        let product = to_space.source();
        let mut by_pair = vec![ElementId::NONE; product.len()];
        for pair in product.ids() {
            by_pair[to_space.image(pair).index() * index.len() + index.opposite_id(to_index.image(pair)).index()] =
                pair;
        }
        let pairs: Vec<_> =
            labels.iter().zip(owners).map(|(x, y)| by_pair[x.index() * index.len() + y.index()]).collect();
        let kernel = Derived::trusted(InjectiveComplex::sorted(product, &pairs, degrees, d.clone()).0);

        let (of_objects, on_objects, on_morphisms) = (kernel.clone(), index.clone(), index.clone());
        let (pushforward, also_pushforward) = (Pushforward::new(&to_index), Pushforward::new(&to_index));
        let identity = Morphism::identity(&kernel);
        // The transpose, read as projectives and resolved, is the linear dual.
        let transposed_hom = AnyFunctor::from_fn(
            move |a: &Derived<F>| {
                Ok(pushforward.object(&SheafHom::new(a).object(&of_objects)?)?.transpose(&on_objects))
            },
            move |f: &Morphism<F>| Ok(also_pushforward.morphism(&f.sheaf_hom(&identity)?)?.transpose(&on_morphisms)),
        );
        let pullback = AnyFunctor::new(Pullback::<Untagged, T>::new(&to_space.retag()));
        Ok(pullback.then(transposed_hom).then(Serre::new(index, -1)))
    }
}

impl<F: Field, T> Functor<F> for TiltingEquivalence<F, T> {
    type Source = Untagged;
    type Target = T;

    #[apply(shared)]
    fn object(&self, object: &Derived<F>) -> Result<Derived<F, T>> {
        Ok(self.total(object)?.peeling.object().retag())
    }

    #[apply(shared)]
    fn morphism(&self, f: &Morphism<F>) -> Result<Morphism<F, T>> {
        let (source, target) = (self.total(f.source())?, self.total(f.target())?);
        let spread = self.spread(f.matrix(), (f.source(), &source.starts), (f.target(), &target.starts));
        let sorted = Matrix::scatter(spread.rows(), spread.columns(), [spread.placed(&target.places, &source.places)]);
        Ok(source.peeling.map_to(&target.peeling, &sorted))
    }
}

impl<F: Field, T> fmt::Display for TiltingEquivalence<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "tilting equivalence over {} from the ", F::name())?;
        self.poset().fmt(f)
    }
}

untagged_traits!([F: Field, T] TiltingEquivalence<F, T> { summands, diagram, models });
