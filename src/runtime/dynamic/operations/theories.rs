//! Perverse sheaves, spectral sequences, products, representations and depth.

use num_bigint::BigInt;

use super::common::*;
use super::spaces::tabulated;
use crate::algebra::{Algebra, Bracket, Presentation, Quiver};
use crate::runtime::dynamic::records::{Obstruction, QuiverArrow, QuiverVertex};
use crate::spectral::{Bidegree, Page};

fn coordinates<F>(element: Vec<F>) -> Vec<Scalar<F>> {
    element.into_iter().map(Scalar).collect()
}

table! {
    "TStructure" {
        /// The t-structure of a perversity.
        /// `perversity`: An integer for each element.
        /// Refused if an element has no value.
        new(space: Poset, perversity: Pairs<Name, Degree>) -> TStructure => TStructure::new(&space, perversity.0)?;
        /// The t-structure of a perversity that a Python function gives.
        /// `perversity`: A function that gives an integer for an element.
        from_fn(space: Poset, perversity: Callback<Element, Degree>) -> TStructure => TStructure::new(&space, tabulated(space.elements(), &perversity)?)?;
        /// The t-structure of a perversity that is constant on strata.
        /// `strata`: Pairs of a locally closed set and its value.
        /// Refused if the strata are no partition.
        stratified(space: Poset, strata: Pairs<LocallyClosed, Degree>) -> TStructure => TStructure::stratified(&space, &strata.0)?;
        /// The t-structure of the middle perversity −⌊dim σ / 2⌋.
        middle(complex: SimplicialComplex) -> TStructure => TStructure::middle(&complex);
        /// The t-structure whose intersection complexes are those of Goresky and MacPherson.
        /// `strata`: A partition into locally closed sets.
        /// `perversity`: One of the four words, or its value at each codimension.
        /// Refused if the strata are no partition, or one has codimension 1.
        goresky_macpherson(complex: SimplicialComplex, strata: Set<LocallyClosed>, perversity: Perversity) -> TStructure
            => TStructure::goresky_macpherson(&complex, &strata.0, &perversity)?;
        /// The poset that it is on.
        poset(this: TStructure) -> Poset => this.poset().clone();
        /// The value of the perversity at an element.
        perversity(this: TStructure, element: Name) -> Degree => this.perversity(element)?;
        /// The same perversity on a locally closed set.
        /// `i`: The inclusion of that set.
        restricted(this: TStructure, i: Inclusion) -> TStructure => this.restricted(&i)?;
        /// The t-structure that Verdier duality leads to, whose perversity is −dim σ − p(σ).
        /// Refused if the poset is not a simplicial complex.
        dual(this: TStructure) -> TStructure => this.dual()?;
        /// Whether an object lies in the perverse degrees up to n.
        /// `n`: The highest degree.
        is_at_most(this: TStructure, object: Derived<F>, n: Degree) -> bool => this.is_at_most(&object, n)?;
        /// Whether an object lies in the perverse degrees from n on.
        /// `n`: The lowest degree.
        is_at_least(this: TStructure, object: Derived<F>, n: Degree) -> bool => this.is_at_least(&object, n)?;
        /// The truncation functor ᵖτ≤n.
        /// `n`: The highest degree that is kept.
        at_most(this: TStructure, n: Degree) -> Dynamic<F> => Dynamic::new(this.at_most::<F>(n));
        /// The truncation functor ᵖτ≥n.
        /// `n`: The lowest degree that is kept.
        at_least(this: TStructure, n: Degree) -> Dynamic<F> => Dynamic::new(this.at_least::<F>(n));
        /// The functor ᵖHⁿ of perverse cohomology.
        /// `n`: The perverse degree.
        cohomology(this: TStructure, n: Degree) -> Dynamic<F> => Dynamic::new(this.cohomology::<F>(n));
        /// The functor i_!* of intermediate extension, on perverse sheaves.
        /// `i`: The inclusion of a locally closed set in its poset.
        intermediate_extension(this: TStructure, i: Inclusion) -> Dynamic<F> => Dynamic::new(this.intermediate_extension::<F, _>(&i));
        /// The map ᵖτ≤n A → A, natural in A.
        /// `n`: The highest degree that is kept.
        from_truncation(this: TStructure, n: Degree) -> Transformation<F> => this.from_truncation(n);
        /// The map A → ᵖτ≥n A, natural in A.
        /// `n`: The lowest degree that is kept.
        to_truncation(this: TStructure, n: Degree) -> Transformation<F> => this.to_truncation(n);
        /// The inclusion of the kernel of a morphism, in the heart.
        /// `f`: A morphism between perverse sheaves.
        /// Refused if one of its ends is not perverse.
        kernel(this: TStructure, f: Morphism<F>) -> Morphism<F> => this.kernel(&f)?;
        /// The projection to the cokernel of a morphism, in the heart.
        /// `f`: A morphism between perverse sheaves.
        /// Refused if one of its ends is not perverse.
        cokernel(this: TStructure, f: Morphism<F>) -> Morphism<F> => this.cokernel(&f)?;
        /// The projection onto the image of a morphism in the heart, and the inclusion of that image.
        /// `f`: A morphism between perverse sheaves.
        /// Refused if one of its ends is not perverse.
        image(this: TStructure, f: Morphism<F>) -> (Morphism<F>, Morphism<F>) => this.image(&f)?;
        /// The intersection complex of the closure of a stratum.
        /// `stratum`: A locally closed set.
        /// `coefficients`: A local system on its subposet.
        /// Refused if that system is not perverse after its shift.
        intersection_complex(this: TStructure, stratum: LocallyClosed, coefficients: Sheaf<F>) -> Derived<F>
            => this.intersection_complex(&stratum, &coefficients)?;
        /// The simple perverse sheaf of an element.
        simple(this: TStructure, element: Name, field: Over<F>) -> Derived<F> => this.simple(element)?;
        /// How often the simple perverse sheaf of each element occurs in a composition series.
        /// `object`: A perverse sheaf.
        /// Refused if the object is not perverse.
        composition_factors(this: TStructure, object: Derived<F>) -> Pairs<Element, usize> => Pairs(this.composition_factors(&object)?);
        /// A perverse sheaf on each stratum, whose intermediate extensions are the quotients of a filtration.
        /// `object`: A perverse sheaf.
        /// `strata`: A partition into locally closed sets.
        /// Refused if the object is not perverse, or the strata are no partition.
        stratified_factors(this: TStructure, object: Derived<F>, strata: Set<LocallyClosed>) -> Vec<Derived<F>>
            => this.stratified_factors(&object, &strata.0)?;
    }
    "Derived" {
        /// Whether it is in the heart of a t-structure.
        is_perverse(this: Derived<F>, t: TStructure) -> bool => this.is_perverse(&t)?;
        /// The triangle ᵖτ≤n A → A → ᵖτ≥n+1 A for a perversity.
        /// `n`: The highest perverse degree of its first object.
        perverse_truncation_triangle(this: Derived<F>, t: TStructure, n: Degree) -> Triangle<F> => this.perverse_truncation_triangle(&t, n)?;
        /// The graded algebra Ext*(A, A). For the constant sheaf it is the cohomology ring.
        ext_algebra(this: Derived<F>) -> Algebra<F> => this.ext_algebra()?;
        /// The algebra Hom(A, A).
        endomorphism_algebra(this: Derived<F>) -> Algebra<F> => this.endomorphism_algebra()?;
        /// Whether RHom(A, A) is the field.
        is_exceptional(this: Derived<F>) -> bool => this.is_exceptional()?;
        /// Whether it has no morphism to a shift of itself, and generates D^b.
        is_tilting(this: Derived<F>) -> bool => this.is_tilting()?;
        /// The Auslander–Reiten triangle τA → E → A.
        /// Refused if the object is not proved indecomposable.
        almost_split_triangle(this: Derived<F>) -> Triangle<F> => this.almost_split_triangle()?;
    }
    "Specialization" {
        /// The specialization from an open set to its complement.
        /// `generic`: The open set.
        new(generic: Open) -> Specialization => Specialization::new(&generic);
        /// The specialization from above a level of a function to the fibre of that level.
        /// `level`: An element of the target of f.
        of_function(f: MonotoneMap, level: Name) -> Specialization => Specialization::of_function(&f, level)?;
        /// The open set j that it starts from.
        generic_part(this: Specialization) -> Open => this.generic_part().clone();
        /// The locally closed set i that it goes to.
        special_fibre(this: Specialization) -> LocallyClosed => this.special_fibre().clone();
        /// The functor ψ = i^* Rj_* j^* of nearby cycles.
        nearby_cycles(this: Specialization) -> Dynamic<F> => Dynamic::new(this.nearby_cycles::<F>());
        /// The functor φ of vanishing cycles, which is the cone of i^* → ψ.
        vanishing_cycles(this: Specialization) -> Dynamic<F> => Dynamic::new(this.vanishing_cycles::<F>());
        /// The triangle i^* A → ψA → φA of an object.
        triangle(this: Specialization, object: Derived<F>) -> Triangle<F> => this.triangle(&object)?;
    }
    "SpectralSequence" {
        /// The sequence from E_2 = H^p(X; H^q A) to the hypercohomology of A.
        hypercohomology(object: Derived<F>) -> SpectralSequence<F> => SpectralSequence::hypercohomology(&object)?;
        /// Leray's sequence, from E_2 = H^p(Y; R^q f_* A) to the hypercohomology of A.
        /// `f`: A map from the poset of A to Y.
        leray(object: Derived<F>, f: MonotoneMap) -> SpectralSequence<F> => SpectralSequence::leray(&object, &f)?;
        /// The sequence from E_2 = H^p(X; Ext^q(A, B)), for the Ext sheaves, to Ext(A, B).
        local_to_global(source: Derived<F>, target: Derived<F>) -> SpectralSequence<F> => SpectralSequence::local_to_global(&source, &target)?;
        /// The sequence of an open cover, whose E_1 has the cohomology of the intersections of p + 1 sets.
        /// `cover`: Open sets.
        /// Refused if they do not cover the poset.
        mayer_vietoris(object: Derived<F>, cover: Set<Open>) -> SpectralSequence<F> => SpectralSequence::mayer_vietoris(&object, &cover.0)?;
        /// The sequence of a closed cover, whose E_1 has the cohomology of the intersections of p + 1 sets.
        /// `cover`: Closed sets.
        /// Refused if they do not cover the poset.
        closed_mayer_vietoris(object: Derived<F>, cover: Set<Closed>) -> SpectralSequence<F>
            => SpectralSequence::closed_mayer_vietoris(&object, &cover.0)?;
        /// The sequence of a filtered object, whose E_1 has the hypercohomology of the cones.
        /// `tower`: Morphisms A_m → … → A_0, in that order.
        /// Refused if they do not compose.
        filtered(tower: Vec<Morphism<F>>) -> SpectralSequence<F> => SpectralSequence::filtered(&tower)?;
        /// The sequence of a function, whose E_1 has the cohomology with support in the p-th fibre from the top.
        /// `f`: A map from the poset of A to a chain.
        /// Refused if its target is not a chain.
        of_function(object: Derived<F>, f: MonotoneMap) -> SpectralSequence<F> => SpectralSequence::of_function(&object, &f)?;
        /// The number of its first page.
        first_page(this: SpectralSequence<F>) -> usize => this.first_page();
        /// The number of the first page from which all differentials vanish.
        degenerates_at(this: SpectralSequence<F>) -> usize => this.degenerates_at();
        /// The page E_r.
        /// `r`: Its number.
        /// Refused if that is before the first page.
        page(this: SpectralSequence<F>, r: usize) -> Page<F> => this.page(r)?;
        /// The pages from the first to that at which it degenerates.
        pages(this: SpectralSequence<F>) -> Vec<Page<F>> => this.pages().collect();
        /// The dimension in each degree of what it converges to.
        limit(this: SpectralSequence<F>) -> GradedDimension => this.limit();
        /// A basis of F^p Hⁿ, as columns in the basis of the hypercohomology or of Ext.
        /// `n`: The total degree.
        /// `p`: The step of the filtration.
        filtration(this: SpectralSequence<F>, n: Degree, p: Degree) -> Matrix<F> => this.filtration(n, p)?;
        /// A picture of the pages that have a differential, and of the last, as an SVG document.
        to_svg(this: SpectralSequence<F>) -> String => this.to_svg()?;
        /// LaTeX for the pages that have a differential, and for the last.
        to_latex(this: SpectralSequence<F>) -> String => this.to_latex()?;
    }
    "Page" {
        /// The number r of this page E_r.
        number(this: Arc<Page<F>>) -> usize => this.number();
        /// The dimension of the term at (p, q).
        dimension(this: Arc<Page<F>>, p: Degree, q: Degree) -> usize => this.dimension(p, q);
        /// The dimension at each (p, q) where it is not zero.
        terms(this: Arc<Page<F>>) -> Pairs<Bidegree, usize> => Pairs(this.terms());
        /// The rank of the differential that leaves each (p, q), where it is not zero.
        ranks(this: Arc<Page<F>>) -> Pairs<Bidegree, usize> => Pairs(this.ranks());
        /// The matrix of the differential from (p, q) to (p + r, q − r + 1).
        differential(this: Arc<Page<F>>, p: Degree, q: Degree) -> Matrix<F> => this.differential(p, q);
    }
    "Algebra" {
        /// The object A whose morphisms are its elements.
        object(this: Algebra<F>) -> Derived<F> => this.object().clone();
        /// Its dimension as a vector space.
        dimension(this: Algebra<F>) -> usize => this.dimension();
        /// Its dimension in each degree.
        dimensions(this: Algebra<F>) -> GradedDimension => this.dimensions();
        /// The basis, as pairs of a degree n and a morphism A → A[n].
        basis(this: Algebra<F>) -> Vec<(Degree, Morphism<F>)> => this.basis();
        /// The multiplication table. With n the dimension, row i·n + j has the coordinates of b_i · b_j.
        structure_constants(this: Algebra<F>) -> Matrix<F> => this.structure_constants().clone();
        /// The coordinates of the identity.
        unit(this: Algebra<F>) -> Vec<Scalar<F>> => coordinates(this.unit());
        /// The coordinates of x · y, which is x[deg y] ∘ y.
        /// `x`: The coordinates of the left factor.
        /// `y`: The coordinates of the right factor.
        /// Refused if their number is not the dimension.
        product(this: Algebra<F>, x: Vec<Scalar<F>>, y: Vec<Scalar<F>>) -> Vec<Scalar<F>>
            => coordinates(this.product(&scalars(x), &scalars(y))?);
        /// The coordinates of a morphism A → A[n].
        /// Refused if it does not go from A to a shift of A.
        coordinates(this: Algebra<F>, morphism: Morphism<F>) -> Vec<Scalar<F>> => coordinates(this.coordinates(&morphism)?);
        /// The part of an element in one degree, as a morphism A → A[n].
        /// `element`: Its coordinates.
        /// `n`: The degree.
        /// Refused if their number is not the dimension.
        morphism(this: Algebra<F>, element: Vec<Scalar<F>>, n: Degree) -> Morphism<F> => this.morphism(&scalars(element), n)?;
        /// A basis of the Jacobson radical, as pairs of a degree n and a morphism A → A[n].
        radical(this: Algebra<F>) -> Vec<(Degree, Morphism<F>)> => this.radical()?;
        /// Its Gabriel quiver, which has a vertex for each indecomposable summand of A.
        quiver(this: Algebra<F>) -> Quiver<F> => this.quiver()?;
        /// Generators of the algebra, and the relations between them.
        presentation(this: Algebra<F>) -> Presentation<F> => this.presentation()?;
    }
    "Presentation" {
        /// The generators, as pairs of a degree and a morphism.
        generators(this: Arc<Presentation<F>>) -> Vec<(Degree, Morphism<F>)> => this.generators().to_vec();
        /// Each relation, as pairs of a coefficient and a word in the numbers of the generators.
        relations(this: Arc<Presentation<F>>) -> Vec<Vec<(Scalar<F>, Vec<usize>)>> => this.relations().iter().map(|relation| {
            relation.terms().iter().map(|(c, word)| (Scalar(c.clone()), word.clone())).collect()
        }).collect();
    }
    "Quiver" {
        /// A vertex for each isomorphism class of indecomposable summands.
        vertices(this: Arc<Quiver<F>>) -> Vec<QuiverVertex<F>> => this.vertices().iter().map(|v| QuiverVertex {
            object: v.object.clone(), multiplicity: v.multiplicity, residue_dimension: v.residue_dimension,
        }).collect();
        /// The arrows, which point as their morphisms do.
        arrows(this: Arc<Quiver<F>>) -> Vec<QuiverArrow<F>> => this.arrows().iter().map(|arrow| QuiverArrow {
            source: arrow.source, target: arrow.target, degree: arrow.degree, morphism: arrow.morphism.clone(),
        }).collect();
        /// A picture with the vertices on a circle, as an SVG document.
        to_svg(this: Arc<Quiver<F>>) -> String => this.to_svg()?;
    }
    "Bracket" {
        /// One of the morphisms in the coset.
        representative(this: Bracket<F>) -> Morphism<F> => this.representative().clone();
        /// A basis of the differences of its elements.
        indeterminacy(this: Bracket<F>) -> Vec<Morphism<F>> => this.indeterminacy();
        /// Whether zero is one of its elements.
        contains_zero(this: Bracket<F>) -> bool => this.contains_zero();
        /// Whether a morphism is one of its elements.
        /// Refused if it does not have the source and the target of the bracket.
        contains(this: Bracket<F>, morphism: Morphism<F>) -> bool => this.contains(&morphism)?;
    }
    "" {
        /// The Toda bracket of three morphisms, which is a coset in Hom(A[1], D).
        /// `u`: A → B.
        /// `v`: B → C.
        /// `w`: C → D.
        /// Refused if they do not compose, or v @ u or w @ v is not zero.
        toda_bracket(u: Morphism<F>, v: Morphism<F>, w: Morphism<F>) -> Bracket<F> => toda_bracket(&u, &v, &w)?;
        /// The Massey product ⟨x, y, z⟩ of three classes in the Ext algebra of an object A.
        /// `x`: A morphism from A to a shift of A.
        /// `y`: The middle class.
        /// `z`: The last class.
        /// Refused if x·y or y·z is not zero.
        massey_product(x: Morphism<F>, y: Morphism<F>, z: Morphism<F>) -> Bracket<F> => massey_product(&x, &y, &z)?;
    }
    "ExceptionalSequence" {
        /// The sequence of some objects.
        /// `objects`: The objects, all on `space`.
        /// Refused if they are not an exceptional sequence.
        new(space: Poset, objects: Vec<Derived<F>>) -> ExceptionalSequence<F> => ExceptionalSequence::new(&space, &objects)?;
        /// The objects, in their order.
        objects(this: ExceptionalSequence<F>) -> Vec<Derived<F>> => this.objects().to_vec();
        /// The sequence with a pair (E, F) changed to (L_E F, E).
        /// `i`: The place of E, counted from 0.
        /// Refused if there is no pair at that place.
        left_mutation(this: ExceptionalSequence<F>, i: usize) -> ExceptionalSequence<F> => this.left_mutation(i)?;
        /// The sequence with a pair (E, F) changed to (F, R_F E).
        /// `i`: The place of E, counted from 0.
        /// Refused if there is no pair at that place.
        right_mutation(this: ExceptionalSequence<F>, i: usize) -> ExceptionalSequence<F> => this.right_mutation(i)?;
        /// Whether it generates D^b.
        is_full(this: ExceptionalSequence<F>) -> bool => this.is_full()?;
        /// Whether all morphisms between its objects have degree 0.
        is_strong(this: ExceptionalSequence<F>) -> bool => this.is_strong()?;
    }
    "AuslanderReitenQuiver" {
        /// The whole quiver of a poset.
        /// Refused if it has infinitely many indecomposables up to shift. That is an `InfiniteTypeError`.
        new(space: Poset, field: Over<F>) -> AuslanderReitenQuiver<F> => AuslanderReitenQuiver::new(&space)?;
        /// The part of the component of an object that is near it.
        /// `object`: An indecomposable object.
        /// `depth`: The most arrows by which the end of a triangle is away from it.
        /// Refused if the object is not proved indecomposable.
        component(object: Derived<F>, depth: usize) -> AuslanderReitenQuiver<F> => AuslanderReitenQuiver::component(&object, depth)?;
        /// The indecomposables. No two are isomorphic, even after a shift.
        objects(this: Arc<AuslanderReitenQuiver<F>>) -> Vec<Derived<F>> => this.objects().to_vec();
        /// The translate τ of an object, as its number and a shift. It is None if that triangle is not known.
        /// `object`: The place of the object in `objects`.
        translate(this: Arc<AuslanderReitenQuiver<F>>, object: usize) -> Option<(usize, Degree)>
            => this.translate(object).map(|term| (term.object, term.shift));
        /// The summands in the middle of the triangle that ends at an object, each as its number and a shift. It is
        /// None if that triangle is not known.
        /// `object`: The place of the object in `objects`.
        middle_term(this: Arc<AuslanderReitenQuiver<F>>, object: usize) -> Option<Vec<(usize, Degree)>>
            => this.middle_term(object).map(|terms| terms.iter().map(|term| (term.object, term.shift)).collect());
        /// A picture with each orbit of τ in a row, as an SVG document.
        to_svg(this: Arc<AuslanderReitenQuiver<F>>) -> String => this.to_svg()?;
        /// The quiver for Graphviz.
        to_dot(this: Arc<AuslanderReitenQuiver<F>>) -> String => this.to_dot();
    }
    "TiltingEquivalence" {
        /// The derived equivalence of a tilting object.
        /// `tilting`: The object. Repeated summands count once.
        /// Refused if it is not tilting, or its endomorphism algebra is not that of a poset.
        new(tilting: Derived<F>) -> TiltingEquivalence<F> => TiltingEquivalence::new(&tilting)?;
        /// The poset Y, which has an element for each summand.
        poset(this: TiltingEquivalence<F>) -> Poset => this.poset().clone();
        /// The summand of an element of Y.
        summand(this: TiltingEquivalence<F>, element: Name) -> Derived<F> => this.summand(element)?.clone();
        /// The equivalence from D^b(Y), which takes the injectives to the summands.
        functor(this: TiltingEquivalence<F>) -> Dynamic<F> => Dynamic::new(this);
        /// The inverse equivalence, which goes to D^b(Y).
        inverse(this: TiltingEquivalence<F>) -> Dynamic<F> => Dynamic::new(this.inverse()?);
    }
    "representation" {
        /// The evaluation morphism RHom(E, A) ⊗ E → A.
        /// `a`: The object A.
        /// `e`: The object E.
        evaluation(a: Derived<F>, e: Derived<F>) -> Morphism<F> => representation::evaluation(&a, &e)?;
        /// The coevaluation morphism A → RHom(A, E)* ⊗ E.
        /// `a`: The object A.
        /// `e`: The object E.
        coevaluation(a: Derived<F>, e: Derived<F>) -> Morphism<F> => representation::coevaluation(&a, &e)?;
        /// Whether some objects are an exceptional sequence.
        /// `objects`: The objects, in their order.
        is_exceptional_sequence(objects: Vec<Derived<F>>) -> bool => representation::is_exceptional_sequence(&objects)?;
        /// The coefficients of the Coxeter polynomial, from the constant term up.
        coxeter_polynomial(poset: Poset) -> Vec<BigInt> => representation::coxeter_polynomial(&poset)?;
        /// The dimensions of the Hochschild cohomology of the incidence algebra.
        hochschild_cohomology(poset: Poset, field: Over<F>) -> GradedDimension => representation::hochschild_cohomology::<F>(&poset)?;
        /// The global dimension of the incidence algebra. It is not a derived invariant.
        global_dimension(poset: Poset, field: Over<F>) -> usize => representation::global_dimension::<F>(&poset)?;
        /// The fractional Calabi–Yau dimension: the pair (m, n) with Sⁿ ≅ [m] and the least n, or None if none is
        /// found. The poset may have at most 2,000 elements.
        /// `max_power`: The largest n that is tried.
        calabi_yau_dimension(poset: Poset, max_power: usize, field: Over<F>) -> Option<(Degree, usize)>
            => representation::calabi_yau_dimension::<F>(&poset, max_power)?.map(|found| (found.shift, found.power));
    }
    "Depth" {
        /// The depth of a simplicial complex, or of any other poset through its order complex.
        of_space(space: Poset, field: Over<F>) -> Depth => Depth::of_space::<F>(&space)?;
        /// The depth of the module of a sheaf.
        /// `sheaf`: A sheaf on a simplicial complex, or on any other poset.
        /// Refused if the sheaf is zero.
        of_sheaf(sheaf: Sheaf<F>) -> Depth => Depth::of_sheaf(&sheaf)?;
        /// The depth of the face ring or of the module.
        depth(this: Arc<Depth>) -> usize => this.depth();
        /// The Krull dimension, which is one more than that of the complex.
        krull_dimension(this: Arc<Depth>) -> usize => this.krull_dimension();
        /// Whether the depth is the Krull dimension.
        is_cohen_macaulay(this: Arc<Depth>) -> bool => this.is_cohen_macaulay();
        /// Whether it is Cohen–Macaulay of full dimension at each face but the empty one.
        is_buchsbaum(this: Arc<Depth>) -> bool => this.is_buchsbaum();
        /// Whether it is Cohen–Macaulay, with local cohomology of dimension 1 at each face.
        is_gorenstein_star(this: Arc<Depth>) -> bool => this.is_gorenstein_star();
        /// A maximal face at which a property fails, or None if it holds.
        /// `property`: The property.
        obstruction(this: Arc<Depth>, property: depth::Property) -> Option<Obstruction>
            => this.obstruction(property).map(|found| Obstruction { face: found.face, local_cohomology: found.local_cohomology });
    }
}
