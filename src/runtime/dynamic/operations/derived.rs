//! Objects, morphisms, Hom, triangles and summands.

use super::common::*;
use crate::functor::coxeter_matrix;
use crate::{LongExactSequence, Octahedron, Summand};

table! {
    "Derived" {
        /// The zero object on a poset.
        zero(space: Poset, field: Over<F>) -> Derived<F> => Derived::zero(&space);
        /// The same object on a poset that has the same names and order, but may list its elements differently.
        /// Refused if the names or the order differ.
        on(this: Derived<F>, space: Poset) -> Derived<F> => this.on(&space)?;
        /// The direct sum A ⊕ B, which `a + b` gives too. `DirectSum` has its maps.
        direct_sum(this: Derived<F>, other: Derived<F>) -> Derived<F> => this.direct_sum(&other)?;
        /// How often the injective [x] occurs in each degree. That is the cohomology of the costalk at x.
        multiplicity(this: Derived<F>, element: Name) -> GradedDimension => this.multiplicity(element)?;
        /// Cocycles that are a basis of the hypercohomology in a degree, as columns.
        hypercohomology_basis(this: Derived<F>, degree: Degree) -> Matrix<F> => this.hypercohomology_basis(degree);
        /// Its class in the Grothendieck group: the Euler characteristic of the stalk at each element, in their order.
        grothendieck_class(this: Derived<F>) -> Vec<i64> => this.grothendieck_class();
        /// The triangle τ≤n A → A → τ≥n+1 A of the standard t-structure.
        /// `n`: The highest degree of its first object.
        truncation_triangle(this: Derived<F>, n: Degree) -> Triangle<F> => this.truncation_triangle(n);
        /// The triangle i_* i^! A → A → Rj_* j^* A.
        /// `open`: The open set j, whose complement is i.
        recollement_shriek(this: Derived<F>, open: Open) -> Triangle<F> => this.recollement_shriek(&open)?;
        /// The triangle j_! j^* A → A → i_* i^* A.
        /// `open`: The open set j, whose complement is i.
        recollement_star(this: Derived<F>, open: Open) -> Triangle<F> => this.recollement_star(&open)?;
        /// The symmetry A ⊗ B → B ⊗ A, which takes a ⊗ b to (−1)^(deg a · deg b) b ⊗ a.
        braiding(this: Derived<F>, other: Derived<F>) -> Morphism<F> => this.braiding(&other)?;
        /// An isomorphism from this object to another, or None if there is none. Both answers are exact.
        isomorphism_to(this: Derived<F>, other: Derived<F>) -> Option<Isomorphism<F>> => this.isomorphism_to(&other)?;
        /// The indecomposable summands, with repeats. Over QQ one may be left undecided, and says so.
        decompose(this: Derived<F>) -> Vec<Summand<F>> => this.decompose()?.summands().to_vec();
    }
    "Summand" {
        /// The summand itself.
        object(this: Summand<F>) -> Derived<F> => this.object().clone();
        /// The morphism from the summand to the whole.
        inclusion(this: Summand<F>) -> Morphism<F> => this.inclusion();
        /// The morphism from the whole to the summand.
        projection(this: Summand<F>) -> Morphism<F> => this.projection();
        /// Whether its endomorphism ring is proved local. False means undecided, and not decomposable.
        is_proved_indecomposable(this: Summand<F>) -> bool => this.is_proved_indecomposable();
    }
    "DirectSum" {
        /// The direct sum of some objects.
        /// `summands`: The objects, all on `space`.
        /// Refused if there is none.
        new(space: Poset, summands: Vec<Derived<F>>) -> DirectSum<F> => match summands.is_empty() {
            true => return Err(Error::invalid("a sum of no objects has no field; use `Derived.zero`")),
            false => DirectSum::new(&space, &summands)?,
        };
        /// The sum itself.
        object(this: Arc<DirectSum<F>>) -> Derived<F> => this.object().clone();
        /// The morphism from one summand to the sum.
        /// `summand`: Its place, counted from 0.
        /// Refused if there is no such summand.
        inclusion(this: Arc<DirectSum<F>>, summand: usize) -> Morphism<F> => this.inclusion(summand)?;
        /// The morphism from the sum to one summand.
        /// `summand`: Its place, counted from 0.
        /// Refused if there is no such summand.
        projection(this: Arc<DirectSum<F>>, summand: usize) -> Morphism<F> => this.projection(summand)?;
    }
    "Morphism" {
        /// The homotopy class of a chain map.
        /// `components`: The matrix in each degree. One that is left out is zero.
        /// Refused if a matrix does not fit its labels, or the map does not commute with d.
        new(source: Derived<F>, target: Derived<F>, components: Pairs<Degree, Matrix<F>>) -> Morphism<F>
            => Morphism::new(&source, &target, components.0)?;
        /// The zero morphism between two objects.
        zero(source: Derived<F>, target: Derived<F>) -> Morphism<F> => Morphism::zero(&source, &target)?;
        /// A chain map that represents it.
        chain_map(this: Morphism<F>) -> ChainMap<F> => this.chain_map().clone();
        /// The same morphism on a poset that has the same names and order, but may list its elements differently.
        /// Refused if the names or the order differ.
        on(this: Morphism<F>, space: Poset) -> Morphism<F> => this.on(&space)?;
        /// Whether it is zero in D^b, which means that its chain map is null-homotopic.
        is_zero(this: Morphism<F>) -> bool => this.is_zero();
        /// Whether it is invertible in D^b.
        is_isomorphism(this: Morphism<F>) -> bool => this.is_isomorphism();
        /// The inverse morphism, or None if it is not invertible.
        inverse(this: Morphism<F>) -> Option<Morphism<F>> => this.inverse();
        /// The composite of this morphism and the next, which `next @ self` gives too. After A → B[n], shift the next
        /// by n.
        then(this: Morphism<F>, next: Morphism<F>) -> Morphism<F> => this.then(&next)?;
        /// The sum self + other.
        /// `other`: A morphism with the same source and target.
        /// Refused if those differ.
        add(this: Morphism<F>, other: Morphism<F>) -> Morphism<F> => Morphism::add(&this, &other)?;
        /// The multiple by a scalar.
        scale(this: Morphism<F>, scalar: Scalar<F>) -> Morphism<F> => this.scale(&scalar.0);
        /// The morphism f ⊕ g between the direct sums.
        direct_sum(this: Morphism<F>, other: Morphism<F>) -> Morphism<F> => this.direct_sum(&other)?;
        /// The distinguished triangle A → B → C → A[1] of this morphism. Its `third_object` is the cone.
        cone(this: Morphism<F>) -> Triangle<F> => this.cone();
        /// The four triangles of the octahedral axiom, for this morphism and the next.
        octahedron(this: Morphism<F>, next: Morphism<F>) -> Octahedron<F> => this.octahedron(&next)?;
        /// A morphism x with g @ x == self, or None if there is none.
        /// `g`: A morphism with the same target.
        /// Refused if the targets differ.
        lift_through(this: Morphism<F>, g: Morphism<F>) -> Option<Morphism<F>> => this.lift_through(&g)?;
        /// A morphism x with x @ g == self, or None if there is none.
        /// `g`: A morphism with the same source.
        /// Refused if the sources differ.
        extend_along(this: Morphism<F>, g: Morphism<F>) -> Option<Morphism<F>> => this.extend_along(&g)?;
        /// The matrix of the map that it induces on the hypercohomology of a degree.
        on_hypercohomology(this: Morphism<F>, degree: Degree) -> Matrix<F> => this.on_hypercohomology(degree);
        /// The map that it induces between the cohomology sheaves of a degree.
        on_cohomology_sheaf(this: Morphism<F>, degree: Degree) -> SheafMap<F> => this.on_cohomology_sheaf(degree);
        /// For a morphism A ⊗ B → C, the adjoint morphism A → RHom(B, C).
        /// `a`: The first factor A.
        /// `b`: The second factor B.
        /// Refused if it does not start at A ⊗ B.
        curry(this: Morphism<F>, a: Derived<F>, b: Derived<F>) -> Morphism<F> => this.curry(&a, &b)?;
        /// For a morphism A → RHom(B, C), the adjoint morphism A ⊗ B → C.
        /// `b`: The object B.
        /// `c`: The object C.
        /// Refused if it does not end at RHom(B, C).
        uncurry(this: Morphism<F>, b: Derived<F>, c: Derived<F>) -> Morphism<F> => this.uncurry(&b, &c)?;
    }
    "Isomorphism" {
        /// A morphism together with its inverse.
        /// Refused if it is not invertible.
        new(morphism: Morphism<F>) -> Isomorphism<F> => morphism.try_into()?;
        /// The morphism A → B.
        forward(this: Isomorphism<F>) -> Morphism<F> => this.forward().clone();
        /// Its inverse B → A.
        backward(this: Isomorphism<F>) -> Morphism<F> => this.backward().clone();
    }
    "Hom" {
        /// The object A that its morphisms start from.
        source(this: Arc<Hom<F>>) -> Derived<F> => this.source().clone();
        /// The object B that its morphisms go to.
        target(this: Arc<Hom<F>>) -> Derived<F> => this.target().clone();
        /// Its dimension as a vector space, which `len` gives too.
        dimension(this: Arc<Hom<F>>) -> usize => this.dimension();
        /// A basis, which is the same on every run.
        basis(this: Arc<Hom<F>>) -> Vec<Morphism<F>> => this.basis().to_vec();
        /// A linear combination of the basis.
        /// `coordinates`: A scalar for each morphism of the basis.
        /// Refused if their number is not the dimension.
        morphism(this: Arc<Hom<F>>, coordinates: Vec<Scalar<F>>) -> Morphism<F> => this.morphism(&scalars(coordinates))?;
        /// The coordinates of a morphism in the basis.
        /// Refused if it does not have the source and the target of this Hom.
        coordinates(this: Arc<Hom<F>>, morphism: Morphism<F>) -> Vec<Scalar<F>>
            => this.coordinates(&morphism)?.into_iter().map(Scalar).collect();
        /// The space Hom(A[n], B[n]), with the shifted basis.
        /// `n`: The shift.
        shift(this: Arc<Hom<F>>, n: i32) -> Hom<F> => this.shift(n);
        /// The matrix of composition. The i-th morphism here and then the j-th of the next is column i · len(next) + j.
        /// `next`: A space Hom(B, C).
        /// Refused if it does not start at B.
        composition(this: Arc<Hom<F>>, next: Arc<Hom<F>>) -> Matrix<F> => this.composition(&next)?;
    }
    "Triangle" {
        /// The triangle with three given morphisms.
        /// `first`: A → B.
        /// `second`: B → C.
        /// `third`: C → A[1].
        /// Refused if their ends do not fit, or the triangle is not distinguished.
        new(first: Morphism<F>, second: Morphism<F>, third: Morphism<F>) -> Triangle<F> => Triangle::new(&first, &second, &third)?;
        /// The triangle of a short exact sequence 0 → A → B → C → 0 of sheaves.
        /// `inclusion`: A → B.
        /// `projection`: B → C.
        /// Refused if the sequence is not short exact.
        from_short_exact(inclusion: SheafMap<F>, projection: SheafMap<F>) -> Triangle<F>
            => Triangle::from_short_exact(&inclusion, &projection)?;
        /// The morphism A → B.
        first(this: Triangle<F>) -> Morphism<F> => this.first().clone();
        /// The morphism B → C.
        second(this: Triangle<F>) -> Morphism<F> => this.second().clone();
        /// The morphism C → A[1].
        third(this: Triangle<F>) -> Morphism<F> => this.third().clone();
        /// The object A.
        first_object(this: Triangle<F>) -> Derived<F> => this.first_object().clone();
        /// The object B.
        second_object(this: Triangle<F>) -> Derived<F> => this.second_object().clone();
        /// The object C, which is the cone of the first morphism.
        third_object(this: Triangle<F>) -> Derived<F> => this.third_object().clone();
        /// The rotated triangle B → C → A[1] → B[1], whose last morphism changes its sign.
        rotate(this: Triangle<F>) -> Triangle<F> => this.rotate();
        /// The triangle C[−1] → A → B → C, which undoes `rotate`.
        rotate_back(this: Triangle<F>) -> Triangle<F> => this.rotate_back();
        /// The distinguished triangle DC → DB → DA → (DC)[1].
        verdier_dual(this: Triangle<F>) -> Triangle<F> => this.verdier_dual()?;
        /// A morphism C → C′ that makes a commuting square into a map of triangles.
        /// `other`: The triangle A′ → B′ → C′.
        /// `a`: A → A′.
        /// `b`: B → B′.
        /// Refused if the square does not commute.
        complete_square(this: Triangle<F>, other: Triangle<F>, a: Morphism<F>, b: Morphism<F>) -> Morphism<F>
            => this.complete_square(&other, &a, &b)?;
        /// The long exact sequence in hypercohomology.
        long_exact_sequence(this: Triangle<F>) -> LongExactSequence<F> => this.long_exact_sequence();
    }
    "Octahedron" {
        /// The triangle of the cone of the first morphism f.
        first(this: Octahedron<F>) -> Triangle<F> => this.first().clone();
        /// The triangle of the cone of the second morphism g.
        second(this: Octahedron<F>) -> Triangle<F> => this.second().clone();
        /// The triangle of the cone of g∘f.
        composite(this: Octahedron<F>) -> Triangle<F> => this.composite().clone();
        /// The triangle cone(f) → cone(g∘f) → cone(g).
        of_cones(this: Octahedron<F>) -> Triangle<F> => this.of_cones().clone();
    }
    "LongExactSequence" {
        /// The degrees in which it has a term.
        degrees(this: Arc<LongExactSequence<F>>) -> Vec<Degree> => this.degrees().collect();
        /// The matrix of H(A) → H(B) in a degree.
        first(this: Arc<LongExactSequence<F>>, degree: Degree) -> Matrix<F> => this.first(degree);
        /// The matrix of H(B) → H(C) in a degree.
        second(this: Arc<LongExactSequence<F>>, degree: Degree) -> Matrix<F> => this.second(degree);
        /// The matrix of the connecting map, from H(C) in a degree to H(A) in the next.
        connecting(this: Arc<LongExactSequence<F>>, degree: Degree) -> Matrix<F> => this.connecting(degree);
    }
    "" {
        /// The vector space Hom(A, B) in D^b, with a basis.
        hom(source: Derived<F>, target: Derived<F>) -> Hom<F> => hom(&source, &target)?;
        /// The vector space Extⁿ(A, B) = Hom(A, B[n]), with a basis.
        /// `n`: The degree.
        ext(source: Derived<F>, target: Derived<F>, n: Degree) -> Hom<F> => ext(&source, &target, n)?;
        /// The matrix of the Auslander–Reiten translate on the Grothendieck group, over QQ.
        coxeter_matrix(poset: Poset) -> Matrix<Rational> => coxeter_matrix(&poset)?;
    }
}
