//! Objects, morphisms, Hom, triangles and summands.

use super::common::*;
use crate::functor::coxeter_matrix;
use crate::{LongExactSequence, Octahedron, Summand};

table! {
    "Derived" {
        /// The zero object.
        zero(space: Poset, field: Over<F>) -> Derived<F> => Derived::zero(&space);
        /// The same object on a space with the same names and order, which may list its elements differently.
        on(this: Derived<F>, space: Poset) -> Derived<F> => this.on(&space)?;
        /// The direct sum. `DirectSum` has its maps.
        direct_sum(this: Derived<F>, other: Derived<F>) -> Derived<F> => this.direct_sum(&other)?;
        /// How often [x] occurs in each degree: the cohomology of the costalk at x.
        multiplicity(this: Derived<F>, element: Name) -> GradedDimension => this.multiplicity(element)?;
        /// Cocycles that are a basis of the hypercohomology in a degree, as columns.
        hypercohomology_basis(this: Derived<F>, degree: Degree) -> Matrix<F> => this.hypercohomology_basis(degree);
        /// The Euler characteristic of the stalk at each element, in their order.
        grothendieck_class(this: Derived<F>) -> Vec<i64> => this.grothendieck_class();
        /// τ≤n A → A → τ≥n+1 A.
        truncation_triangle(this: Derived<F>, n: Degree) -> Triangle<F> => this.truncation_triangle(n);
        /// i_* i^! A → A → Rj_* j^* A, for an open set j and its complement i.
        recollement_shriek(this: Derived<F>, open: Open) -> Triangle<F> => this.recollement_shriek(&open)?;
        /// j_! j^* A → A → i_* i^* A, for an open set j and its complement i.
        recollement_star(this: Derived<F>, open: Open) -> Triangle<F> => this.recollement_star(&open)?;
        /// A ⊗ B → B ⊗ A.
        braiding(this: Derived<F>, other: Derived<F>) -> Morphism<F> => this.braiding(&other)?;
        /// An isomorphism, or None if there is none.
        isomorphism_to(this: Derived<F>, other: Derived<F>) -> Option<Isomorphism<F>> => this.isomorphism_to(&other)?;
        /// The indecomposable summands, with repeats. Over QQ one may be left undecided, and says so.
        decompose(this: Derived<F>) -> Vec<Summand<F>> => this.decompose()?.summands().to_vec();
    }
    "Summand" {
        /// The summand.
        object(this: Summand<F>) -> Derived<F> => this.object().clone();
        /// From the summand to the whole.
        inclusion(this: Summand<F>) -> Morphism<F> => this.inclusion();
        /// From the whole to the summand.
        projection(this: Summand<F>) -> Morphism<F> => this.projection();
        /// False means undecided, not decomposable.
        is_proved_indecomposable(this: Summand<F>) -> bool => this.is_proved_indecomposable();
    }
    "DirectSum" {
        /// The sum of at least one object on a space.
        new(space: Poset, summands: Vec<Derived<F>>) -> DirectSum<F> => match summands.is_empty() {
            true => return Err(Error::invalid("a sum of no objects has no field; use `Derived.zero`")),
            false => DirectSum::new(&space, &summands)?,
        };
        /// The sum.
        object(this: Arc<DirectSum<F>>) -> Derived<F> => this.object().clone();
        /// The inclusion of a summand, counted from 0.
        inclusion(this: Arc<DirectSum<F>>, summand: usize) -> Morphism<F> => this.inclusion(summand)?;
        /// The projection to a summand, counted from 0.
        projection(this: Arc<DirectSum<F>>, summand: usize) -> Morphism<F> => this.projection(summand)?;
    }
    "Morphism" {
        /// The class of the chain map with these matrices, each by its degree. One that is left out is zero.
        new(source: Derived<F>, target: Derived<F>, components: Pairs<Degree, Matrix<F>>) -> Morphism<F>
            => Morphism::new(&source, &target, components.0)?;
        /// The zero morphism.
        zero(source: Derived<F>, target: Derived<F>) -> Morphism<F> => Morphism::zero(&source, &target)?;
        /// A chain map that represents it.
        chain_map(this: Morphism<F>) -> ChainMap<F> => this.chain_map().clone();
        /// The same morphism on a space with the same names and order.
        on(this: Morphism<F>, space: Poset) -> Morphism<F> => this.on(&space)?;
        /// Whether it is zero in D^b.
        is_zero(this: Morphism<F>) -> bool => this.is_zero();
        /// Whether it is invertible in D^b.
        is_isomorphism(this: Morphism<F>) -> bool => this.is_isomorphism();
        /// The inverse, or None.
        inverse(this: Morphism<F>) -> Option<Morphism<F>> => this.inverse();
        /// This morphism and then the next.
        then(this: Morphism<F>, next: Morphism<F>) -> Morphism<F> => this.then(&next)?;
        /// The sum.
        add(this: Morphism<F>, other: Morphism<F>) -> Morphism<F> => Morphism::add(&this, &other)?;
        /// The multiple by a scalar.
        scale(this: Morphism<F>, scalar: Scalar<F>) -> Morphism<F> => this.scale(&scalar.0);
        /// The morphism between the direct sums.
        direct_sum(this: Morphism<F>, other: Morphism<F>) -> Morphism<F> => this.direct_sum(&other)?;
        /// The triangle A → B → cone → A[1].
        cone(this: Morphism<F>) -> Triangle<F> => this.cone();
        /// The octahedron on this morphism and the next.
        octahedron(this: Morphism<F>, next: Morphism<F>) -> Octahedron<F> => this.octahedron(&next)?;
        /// An x with g @ x == self, or None.
        lift_through(this: Morphism<F>, g: Morphism<F>) -> Option<Morphism<F>> => this.lift_through(&g)?;
        /// An x with x @ g == self, or None.
        extend_along(this: Morphism<F>, g: Morphism<F>) -> Option<Morphism<F>> => this.extend_along(&g)?;
        /// Its matrix on the hypercohomology of a degree.
        on_hypercohomology(this: Morphism<F>, degree: Degree) -> Matrix<F> => this.on_hypercohomology(degree);
        /// Its map of the cohomology sheaves of a degree.
        on_cohomology_sheaf(this: Morphism<F>, degree: Degree) -> SheafMap<F> => this.on_cohomology_sheaf(degree);
        /// From A ⊗ B → C to A → RHom(B, C).
        curry(this: Morphism<F>, a: Derived<F>, b: Derived<F>) -> Morphism<F> => this.curry(&a, &b)?;
        /// From A → RHom(B, C) to A ⊗ B → C.
        uncurry(this: Morphism<F>, b: Derived<F>, c: Derived<F>) -> Morphism<F> => this.uncurry(&b, &c)?;
    }
    "Isomorphism" {
        /// A morphism with its inverse, if it has one.
        new(morphism: Morphism<F>) -> Isomorphism<F> => morphism.try_into()?;
        /// A → B.
        forward(this: Isomorphism<F>) -> Morphism<F> => this.forward().clone();
        /// B → A.
        backward(this: Isomorphism<F>) -> Morphism<F> => this.backward().clone();
    }
    "Hom" {
        /// A.
        source(this: Arc<Hom<F>>) -> Derived<F> => this.source().clone();
        /// B.
        target(this: Arc<Hom<F>>) -> Derived<F> => this.target().clone();
        /// The dimension.
        dimension(this: Arc<Hom<F>>) -> usize => this.dimension();
        /// A basis, which is the same on every run.
        basis(this: Arc<Hom<F>>) -> Vec<Morphism<F>> => this.basis().to_vec();
        /// The morphism with these coordinates.
        morphism(this: Arc<Hom<F>>, coordinates: Vec<Scalar<F>>) -> Morphism<F> => this.morphism(&scalars(coordinates))?;
        /// The coordinates of a morphism.
        coordinates(this: Arc<Hom<F>>, morphism: Morphism<F>) -> Vec<Scalar<F>>
            => this.coordinates(&morphism)?.into_iter().map(Scalar).collect();
        /// Hom(A[n], B[n]), with the shifted basis.
        shift(this: Arc<Hom<F>>, n: i32) -> Hom<F> => this.shift(n);
        /// The matrix of composition. The i-th morphism here and then the j-th of the next is column i · len(next) + j.
        composition(this: Arc<Hom<F>>, next: Arc<Hom<F>>) -> Matrix<F> => this.composition(&next)?;
    }
    "Triangle" {
        /// The triangle with these maps, if it is distinguished.
        new(first: Morphism<F>, second: Morphism<F>, third: Morphism<F>) -> Triangle<F> => Triangle::new(&first, &second, &third)?;
        /// The triangle of a short exact sequence of sheaves.
        from_short_exact(inclusion: SheafMap<F>, projection: SheafMap<F>) -> Triangle<F>
            => Triangle::from_short_exact(&inclusion, &projection)?;
        /// A → B.
        first(this: Triangle<F>) -> Morphism<F> => this.first().clone();
        /// B → C.
        second(this: Triangle<F>) -> Morphism<F> => this.second().clone();
        /// C → A[1].
        third(this: Triangle<F>) -> Morphism<F> => this.third().clone();
        /// A.
        first_object(this: Triangle<F>) -> Derived<F> => this.first_object().clone();
        /// B.
        second_object(this: Triangle<F>) -> Derived<F> => this.second_object().clone();
        /// C.
        third_object(this: Triangle<F>) -> Derived<F> => this.third_object().clone();
        /// B → C → A[1] → B[1].
        rotate(this: Triangle<F>) -> Triangle<F> => this.rotate();
        /// C[−1] → A → B → C.
        rotate_back(this: Triangle<F>) -> Triangle<F> => this.rotate_back();
        /// The Verdier dual triangle.
        verdier_dual(this: Triangle<F>) -> Triangle<F> => this.verdier_dual()?;
        /// A third morphism that makes a commuting square into a map of triangles.
        complete_square(this: Triangle<F>, other: Triangle<F>, a: Morphism<F>, b: Morphism<F>) -> Morphism<F>
            => this.complete_square(&other, &a, &b)?;
        /// The long exact sequence in hypercohomology.
        long_exact_sequence(this: Triangle<F>) -> LongExactSequence<F> => this.long_exact_sequence();
    }
    "Octahedron" {
        /// The cone of f.
        first(this: Octahedron<F>) -> Triangle<F> => this.first().clone();
        /// The cone of g.
        second(this: Octahedron<F>) -> Triangle<F> => this.second().clone();
        /// The cone of g∘f.
        composite(this: Octahedron<F>) -> Triangle<F> => this.composite().clone();
        /// The triangle of the three cones.
        of_cones(this: Octahedron<F>) -> Triangle<F> => this.of_cones().clone();
    }
    "LongExactSequence" {
        /// The degrees in which it has a term.
        degrees(this: Arc<LongExactSequence<F>>) -> Vec<Degree> => this.degrees().collect();
        /// H(A) → H(B) in a degree.
        first(this: Arc<LongExactSequence<F>>, degree: Degree) -> Matrix<F> => this.first(degree);
        /// H(B) → H(C) in a degree.
        second(this: Arc<LongExactSequence<F>>, degree: Degree) -> Matrix<F> => this.second(degree);
        /// From H(C) in a degree to H(A) in the next.
        connecting(this: Arc<LongExactSequence<F>>, degree: Degree) -> Matrix<F> => this.connecting(degree);
    }
    "" {
        /// Hom(A, B) in D^b.
        hom(source: Derived<F>, target: Derived<F>) -> Hom<F> => hom(&source, &target)?;
        /// Hom(A, B[n]).
        ext(source: Derived<F>, target: Derived<F>, n: Degree) -> Hom<F> => ext(&source, &target, n)?;
        /// The matrix of the Auslander–Reiten translate on classes, over QQ.
        coxeter_matrix(poset: Poset) -> Matrix<Rational> => coxeter_matrix(&poset)?;
    }
}
