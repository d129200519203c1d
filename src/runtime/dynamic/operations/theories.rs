//! Perverse sheaves, spectral sequences, products, representations and depth.

use num_bigint::BigInt;

use super::common::*;
use super::spaces::tabulated;
use crate::algebra::{Algebra, Bracket, Presentation, Quiver};
use crate::spectral::{Bidegree, Page};

fn coordinates<F>(element: Vec<F>) -> Vec<Scalar<F>> {
    element.into_iter().map(Scalar).collect()
}

table! {
    "TStructure" {
        /// From a value for every element.
        new(space: Poset, perversity: Pairs<Name, Degree>) -> TStructure => TStructure::new(&space, perversity.0)?;
        /// From a function on the elements.
        from_fn(space: Poset, perversity: Callback<Degree>) -> TStructure => TStructure::new(&space, tabulated(space.elements(), &perversity)?)?;
        /// From pairs of a stratum and its value.
        stratified(space: Poset, strata: Pairs<LocallyClosed, Degree>) -> TStructure => TStructure::stratified(&space, &strata.0)?;
        /// The perversity −⌊dim σ / 2⌋.
        middle(complex: SimplicialComplex) -> TStructure => TStructure::middle(&complex);
        /// The t-structure whose intersection complexes are those of Goresky and MacPherson for these strata.
        goresky_macpherson(complex: SimplicialComplex, strata: Set<LocallyClosed>, perversity: Perversity) -> TStructure
            => TStructure::goresky_macpherson(&complex, &strata.0, &perversity)?;
        /// The poset that it is on.
        poset(this: TStructure) -> Poset => this.poset().clone();
        /// The value at an element.
        perversity(this: TStructure, element: Name) -> Degree => this.perversity(element)?;
        /// The same perversity on a locally closed set.
        restricted(this: TStructure, i: Inclusion) -> TStructure => this.restricted(&i)?;
        /// On a simplicial complex, the perversity that Verdier duality leads to.
        dual(this: TStructure) -> TStructure => this.dual()?;
        /// Whether an object is in degrees up to n.
        is_at_most(this: TStructure, object: Derived<F>, n: Degree) -> bool => this.is_at_most(&object, n)?;
        /// Whether an object is in degrees from n on.
        is_at_least(this: TStructure, object: Derived<F>, n: Degree) -> bool => this.is_at_least(&object, n)?;
        /// The functor ᵖτ≤n.
        at_most(this: TStructure, n: Degree) -> Dynamic<F> => Dynamic::new(this.at_most::<F>(n));
        /// The functor ᵖτ≥n.
        at_least(this: TStructure, n: Degree) -> Dynamic<F> => Dynamic::new(this.at_least::<F>(n));
        /// The functor ᵖHⁿ.
        cohomology(this: TStructure, n: Degree) -> Dynamic<F> => Dynamic::new(this.cohomology::<F>(n));
        /// The functor i_!*, on perverse sheaves.
        intermediate_extension(this: TStructure, i: Inclusion) -> Dynamic<F> => Dynamic::new(this.intermediate_extension::<F, _>(&i));
        /// ᵖτ≤n ⇒ 1.
        from_truncation(this: TStructure, n: Degree) -> Transformation<F> => this.from_truncation(n);
        /// 1 ⇒ ᵖτ≥n.
        to_truncation(this: TStructure, n: Degree) -> Transformation<F> => this.to_truncation(n);
        /// The inclusion of the kernel of a morphism between perverse sheaves.
        kernel(this: TStructure, f: Morphism<F>) -> Morphism<F> => this.kernel(&f)?;
        /// The projection to its cokernel.
        cokernel(this: TStructure, f: Morphism<F>) -> Morphism<F> => this.cokernel(&f)?;
        /// The projection onto its image, and the inclusion of that.
        image(this: TStructure, f: Morphism<F>) -> (Morphism<F>, Morphism<F>) => this.image(&f)?;
        /// The intersection complex of a stratum, with coefficients in a local system on its subposet.
        intersection_complex(this: TStructure, stratum: LocallyClosed, coefficients: Sheaf<F>) -> Derived<F>
            => this.intersection_complex(&stratum, &coefficients)?;
        /// The simple perverse sheaf of an element.
        simple(this: TStructure, element: Name, field: Over<F>) -> Derived<F> => this.simple(element)?;
        /// How often the simple perverse sheaf of each element occurs in a composition series.
        composition_factors(this: TStructure, object: Derived<F>) -> Pairs<Element, usize> => Pairs(this.composition_factors(&object)?);
        /// A perverse sheaf on each stratum, whose intermediate extensions are the quotients of a filtration.
        stratified_factors(this: TStructure, object: Derived<F>, strata: Set<LocallyClosed>) -> Vec<Derived<F>>
            => this.stratified_factors(&object, &strata.0)?;
    }
    "Derived" {
        /// Whether it is in the heart of a t-structure.
        is_perverse(this: Derived<F>, t: TStructure) -> bool => this.is_perverse(&t)?;
        /// ᵖτ≤n A → A → ᵖτ≥n+1 A.
        perverse_truncation_triangle(this: Derived<F>, t: TStructure, n: Degree) -> Triangle<F> => this.perverse_truncation_triangle(&t, n)?;
        /// Ext*(A, A). For the constant sheaf it is the cohomology ring.
        ext_algebra(this: Derived<F>) -> Algebra<F> => this.ext_algebra()?;
        /// End A.
        endomorphism_algebra(this: Derived<F>) -> Algebra<F> => this.endomorphism_algebra()?;
        /// Whether RHom(A, A) is the field.
        is_exceptional(this: Derived<F>) -> bool => this.is_exceptional()?;
        /// Whether it has no morphism to a shift of itself, and generates D^b.
        is_tilting(this: Derived<F>) -> bool => this.is_tilting()?;
        /// The Auslander–Reiten triangle τA → E → A of an indecomposable object.
        almost_split_triangle(this: Derived<F>) -> Triangle<F> => this.almost_split_triangle()?;
    }
    "Specialization" {
        /// From an open set to its complement.
        new(generic: Open) -> Specialization => Specialization::new(&generic);
        /// From above a level of a function to its fibre.
        of_function(f: MonotoneMap, level: Name) -> Specialization => Specialization::of_function(&f, level)?;
        /// The open set j.
        generic_part(this: Specialization) -> Open => this.generic_part().clone();
        /// The set i.
        special_fibre(this: Specialization) -> LocallyClosed => this.special_fibre().clone();
        /// ψ = i^* Rj_* j^*.
        nearby_cycles(this: Specialization) -> Dynamic<F> => Dynamic::new(this.nearby_cycles::<F>());
        /// φ, the cone of i^* → ψ.
        vanishing_cycles(this: Specialization) -> Dynamic<F> => Dynamic::new(this.vanishing_cycles::<F>());
        /// i^* A → ψA → φA.
        triangle(this: Specialization, object: Derived<F>) -> Triangle<F> => this.triangle(&object)?;
    }
    "SpectralSequence" {
        /// E_2 = H^p(X; H^q A).
        hypercohomology(object: Derived<F>) -> SpectralSequence<F> => SpectralSequence::hypercohomology(&object)?;
        /// E_2 = H^p(Y; R^q f_* A).
        leray(object: Derived<F>, f: MonotoneMap) -> SpectralSequence<F> => SpectralSequence::leray(&object, &f)?;
        /// E_2 = H^p(X; Ext^q(A, B)), for the Ext sheaves.
        local_to_global(source: Derived<F>, target: Derived<F>) -> SpectralSequence<F> => SpectralSequence::local_to_global(&source, &target)?;
        /// E_1 has the cohomology of the intersections of p + 1 open sets of a cover.
        mayer_vietoris(object: Derived<F>, cover: Set<Open>) -> SpectralSequence<F> => SpectralSequence::mayer_vietoris(&object, &cover.0)?;
        /// The same for closed sets.
        closed_mayer_vietoris(object: Derived<F>, cover: Set<Closed>) -> SpectralSequence<F>
            => SpectralSequence::closed_mayer_vietoris(&object, &cover.0)?;
        /// For morphisms A_m → … → A_0, E_1 has the hypercohomology of their cones.
        filtered(tower: Vec<Morphism<F>>) -> SpectralSequence<F> => SpectralSequence::filtered(&tower)?;
        /// For a function to a chain, E_1 has the cohomology with support in the p-th fibre from the top.
        of_function(object: Derived<F>, f: MonotoneMap) -> SpectralSequence<F> => SpectralSequence::of_function(&object, &f)?;
        /// The number of its first page.
        first_page(this: SpectralSequence<F>) -> usize => this.first_page();
        /// The number of the first page from which all differentials vanish.
        degenerates_at(this: SpectralSequence<F>) -> usize => this.degenerates_at();
        /// E_r.
        page(this: SpectralSequence<F>, r: usize) -> Page<F> => this.page(r)?;
        /// The pages from the first to that at which it degenerates.
        pages(this: SpectralSequence<F>) -> Vec<Page<F>> => this.pages().collect();
        /// The dimensions of the limit.
        limit(this: SpectralSequence<F>) -> GradedDimension => this.limit();
        /// A basis of F^p Hⁿ, as columns in the basis of the hypercohomology or of Ext.
        filtration(this: SpectralSequence<F>, n: Degree, p: Degree) -> Matrix<F> => this.filtration(n, p)?;
        /// An SVG document.
        to_svg(this: SpectralSequence<F>) -> String => this.to_svg()?;
        /// LaTeX for a paper.
        to_latex(this: SpectralSequence<F>) -> String => this.to_latex()?;
    }
    "Page" {
        /// r.
        number(this: Arc<Page<F>>) -> usize => this.number();
        /// The dimension of a term.
        dimension(this: Arc<Page<F>>, p: Degree, q: Degree) -> usize => this.dimension(p, q);
        /// The dimension at each (p, q) where it is not zero.
        terms(this: Arc<Page<F>>) -> Pairs<Bidegree, usize> => Pairs(this.terms());
        /// The rank of the differential that leaves each (p, q), where it is not zero.
        ranks(this: Arc<Page<F>>) -> Pairs<Bidegree, usize> => Pairs(this.ranks());
        /// The differential from (p, q) to (p + r, q − r + 1).
        differential(this: Arc<Page<F>>, p: Degree, q: Degree) -> Matrix<F> => this.differential(p, q);
    }
    "Algebra" {
        /// A.
        object(this: Algebra<F>) -> Derived<F> => this.object().clone();
        /// The dimension.
        dimension(this: Algebra<F>) -> usize => this.dimension();
        /// The dimension in each degree.
        dimensions(this: Algebra<F>) -> GradedDimension => this.dimensions();
        /// The basis, as pairs of a degree n and a morphism A → A[n].
        basis(this: Algebra<F>) -> Vec<(Degree, Morphism<F>)> => this.basis();
        /// With n the dimension, row i·n + j has the coordinates of b_i · b_j.
        structure_constants(this: Algebra<F>) -> Matrix<F> => this.structure_constants().clone();
        /// The identity.
        unit(this: Algebra<F>) -> Vec<Scalar<F>> => coordinates(this.unit());
        /// x · y, which is x[deg y] ∘ y.
        product(this: Algebra<F>, x: Vec<Scalar<F>>, y: Vec<Scalar<F>>) -> Vec<Scalar<F>>
            => coordinates(this.product(&scalars(x), &scalars(y))?);
        /// The coordinates of a morphism A → A[n].
        coordinates(this: Algebra<F>, morphism: Morphism<F>) -> Vec<Scalar<F>> => coordinates(this.coordinates(&morphism)?);
        /// The part of an element in degree n, as a morphism.
        morphism(this: Algebra<F>, element: Vec<Scalar<F>>, n: Degree) -> Morphism<F> => this.morphism(&scalars(element), n)?;
        /// A basis of the Jacobson radical.
        radical(this: Algebra<F>) -> Vec<(Degree, Morphism<F>)> => this.radical()?;
        /// The quiver.
        quiver(this: Algebra<F>) -> Quiver<F> => this.quiver()?;
        /// Generators and relations.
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
        /// Each indecomposable summand's `object`, `multiplicity` and `residue_dimension`.
        vertices(this: Arc<Quiver<F>>) -> Vec<Record> => this.vertices().iter().map(|v| record! {
            object: v.object.clone(), multiplicity: v.multiplicity, residue_dimension: v.residue_dimension,
        }).collect();
        /// Each arrow's `source` and `target` by their numbers, its `degree` and its `morphism`.
        arrows(this: Arc<Quiver<F>>) -> Vec<Record> => this.arrows().iter().map(|arrow| record! {
            source: arrow.source, target: arrow.target, degree: arrow.degree, morphism: arrow.morphism.clone(),
        }).collect();
        /// An SVG document.
        to_svg(this: Arc<Quiver<F>>) -> String => this.to_svg()?;
    }
    "Bracket" {
        /// One of its elements.
        representative(this: Bracket<F>) -> Morphism<F> => this.representative().clone();
        /// A basis of the differences of its elements.
        indeterminacy(this: Bracket<F>) -> Vec<Morphism<F>> => this.indeterminacy();
        /// Whether zero is one of its elements.
        contains_zero(this: Bracket<F>) -> bool => this.contains_zero();
        /// Whether a morphism is one of its elements.
        contains(this: Bracket<F>, morphism: Morphism<F>) -> bool => this.contains(&morphism)?;
    }
    "" {
        /// The Toda bracket of three morphisms that compose in this order, with v @ u and w @ v zero.
        toda_bracket(u: Morphism<F>, v: Morphism<F>, w: Morphism<F>) -> Bracket<F> => toda_bracket(&u, &v, &w)?;
        /// The Massey product of three morphisms from one object to its shifts.
        massey_product(x: Morphism<F>, y: Morphism<F>, z: Morphism<F>) -> Bracket<F> => massey_product(&x, &y, &z)?;
    }
    "ExceptionalSequence" {
        /// The sequence of these objects, if they are one.
        new(space: Poset, objects: Vec<Derived<F>>) -> ExceptionalSequence<F> => ExceptionalSequence::new(&space, &objects)?;
        /// The objects.
        objects(this: ExceptionalSequence<F>) -> Vec<Derived<F>> => this.objects().to_vec();
        /// With (E, F) at the places i and i + 1 changed to (L_E F, E).
        left_mutation(this: ExceptionalSequence<F>, i: usize) -> ExceptionalSequence<F> => this.left_mutation(i)?;
        /// With (E, F) at the places i and i + 1 changed to (F, R_F E).
        right_mutation(this: ExceptionalSequence<F>, i: usize) -> ExceptionalSequence<F> => this.right_mutation(i)?;
        /// Whether it generates D^b.
        is_full(this: ExceptionalSequence<F>) -> bool => this.is_full()?;
        /// Whether all morphisms between its objects have degree 0.
        is_strong(this: ExceptionalSequence<F>) -> bool => this.is_strong()?;
    }
    "AuslanderReitenQuiver" {
        /// The whole quiver of a poset with finitely many indecomposables up to shift.
        new(space: Poset, field: Over<F>) -> AuslanderReitenQuiver<F> => AuslanderReitenQuiver::new(&space)?;
        /// The part of the component of an indecomposable object that is at most this many arrows away.
        component(object: Derived<F>, depth: usize) -> AuslanderReitenQuiver<F> => AuslanderReitenQuiver::component(&object, depth)?;
        /// The indecomposables.
        objects(this: Arc<AuslanderReitenQuiver<F>>) -> Vec<Derived<F>> => this.objects().to_vec();
        /// τ of the object with this number, as a number and a shift. None if its triangle is not known.
        translate(this: Arc<AuslanderReitenQuiver<F>>, object: usize) -> Option<(usize, Degree)>
            => this.translate(object).map(|term| (term.object, term.shift));
        /// The summands of the middle term of that triangle, each as a number and a shift.
        middle_term(this: Arc<AuslanderReitenQuiver<F>>, object: usize) -> Option<Vec<(usize, Degree)>>
            => this.middle_term(object).map(|terms| terms.iter().map(|term| (term.object, term.shift)).collect());
        /// An SVG document.
        to_svg(this: Arc<AuslanderReitenQuiver<F>>) -> String => this.to_svg()?;
        /// The quiver for Graphviz.
        to_dot(this: Arc<AuslanderReitenQuiver<F>>) -> String => this.to_dot();
    }
    "TiltingEquivalence" {
        /// The error says why the object is not tilting, or why its algebra is not a poset's.
        new(tilting: Derived<F>) -> TiltingEquivalence<F> => TiltingEquivalence::new(&tilting)?;
        /// The poset Y of the summands.
        poset(this: TiltingEquivalence<F>) -> Poset => this.poset().clone();
        /// The summand of an element of Y.
        summand(this: TiltingEquivalence<F>, element: Name) -> Derived<F> => this.summand(element)?.clone();
        /// The equivalence from D^b(Y), which takes the injectives to the summands.
        functor(this: TiltingEquivalence<F>) -> Dynamic<F> => Dynamic::new(this);
        /// The equivalence to D^b(Y).
        inverse(this: TiltingEquivalence<F>) -> Dynamic<F> => Dynamic::new(this.inverse()?);
    }
    "representation" {
        /// RHom(E, A) ⊗ E → A.
        evaluation(a: Derived<F>, e: Derived<F>) -> Morphism<F> => representation::evaluation(&a, &e)?;
        /// A → RHom(A, E)* ⊗ E.
        coevaluation(a: Derived<F>, e: Derived<F>) -> Morphism<F> => representation::coevaluation(&a, &e)?;
        /// Whether the objects are an exceptional sequence.
        is_exceptional_sequence(objects: Vec<Derived<F>>) -> bool => representation::is_exceptional_sequence(&objects)?;
        /// The coefficients of the Coxeter polynomial, from the constant term up.
        coxeter_polynomial(poset: Poset) -> Vec<BigInt> => representation::coxeter_polynomial(&poset)?;
        /// The Hochschild cohomology of the incidence algebra.
        hochschild_cohomology(poset: Poset, field: Over<F>) -> GradedDimension => representation::hochschild_cohomology::<F>(&poset)?;
        /// The global dimension of the incidence algebra. It is not a derived invariant.
        global_dimension(poset: Poset, field: Over<F>) -> usize => representation::global_dimension::<F>(&poset)?;
        /// The pair (m, n) with Sⁿ ≅ [m] and the least n, or None if there is none up to this power.
        calabi_yau_dimension(poset: Poset, max_power: usize, field: Over<F>) -> Option<(Degree, usize)>
            => representation::calabi_yau_dimension::<F>(&poset, max_power)?.map(|found| (found.shift, found.power));
    }
    "Depth" {
        /// For a simplicial complex, or for any other poset through its order complex.
        of_space(space: Poset, field: Over<F>) -> Depth => Depth::of_space::<F>(&space)?;
        /// For a sheaf that is not zero.
        of_sheaf(sheaf: Sheaf<F>) -> Depth => Depth::of_sheaf(&sheaf)?;
        /// The depth of the face ring or of the module.
        depth(this: Arc<Depth>) -> usize => this.depth();
        /// The Krull dimension, which is one more than that of the complex.
        krull_dimension(this: Arc<Depth>) -> usize => this.krull_dimension();
        /// Whether the two are equal.
        is_cohen_macaulay(this: Arc<Depth>) -> bool => this.is_cohen_macaulay();
        /// Whether it is Cohen–Macaulay of full dimension at each face but the empty one.
        is_buchsbaum(this: Arc<Depth>) -> bool => this.is_buchsbaum();
        /// Whether it is Cohen–Macaulay, with local cohomology of dimension 1 at each face.
        is_gorenstein_star(this: Arc<Depth>) -> bool => this.is_gorenstein_star();
        /// The `face` at which a property fails, which is None for the empty one, and the `local_cohomology` there.
        obstruction(this: Arc<Depth>, property: depth::Property) -> Option<Record>
            => this.obstruction(property).map(|found| record! { face: found.face, local_cohomology: found.local_cohomology });
    }
}
