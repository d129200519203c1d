//! Sheaves by their stalks.

use super::common::*;

table! {
    "Sheaf" {
        /// A sheaf from its stalks and restrictions.
        /// `stalks`: The dimension of each stalk. One that is left out is zero.
        /// `restrictions`: The matrix of each cover (lower, upper) between two stalks that are not zero. It maps the
        /// lower stalk to the upper.
        /// Refused if a matrix is missing or has the wrong shape, or the restrictions do not commute.
        new(poset: Poset, stalks: Pairs<Name, usize>, restrictions: Pairs<(Name, Name), Matrix<F>>, field: Over<F>) -> Sheaf<F>
            => Sheaf::new(&poset, stalks.0, restrictions.0.into_iter().map(|((x, y), matrix)| (x, y, matrix)))?;
        /// The zero sheaf.
        zero(poset: Poset, field: Over<F>) -> Sheaf<F> => Sheaf::zero(&poset);
        /// The constant sheaf, which has the field as each stalk.
        constant(poset: Poset, field: Over<F>) -> Sheaf<F> => Sheaf::constant(&poset);
        /// The sheaf that is the field on a locally closed set, and zero elsewhere.
        constant_on(set: LocallyClosed, field: Over<F>) -> Sheaf<F> => Sheaf::constant_on(&set);
        /// The simple sheaf, which is the field at one element and zero elsewhere.
        simple(element: Element, field: Over<F>) -> Sheaf<F> => Sheaf::simple(&element);
        /// The indecomposable projective, which is the field on the star of an element.
        projective(element: Element, field: Over<F>) -> Sheaf<F> => Sheaf::projective(&element);
        /// The indecomposable injective, which is the field on the closure of an element.
        injective(element: Element, field: Over<F>) -> Sheaf<F> => Sheaf::injective(&element);
        /// The poset that it lives on.
        poset(this: Sheaf<F>) -> Poset => this.poset().clone();
        /// Whether every stalk is zero.
        is_zero(this: Sheaf<F>) -> bool => this.is_zero();
        /// Whether it is an injective sheaf.
        is_injective(this: Sheaf<F>) -> bool => this.is_injective();
        /// Whether every restriction is invertible.
        is_locally_constant(this: Sheaf<F>) -> bool => this.is_locally_constant();
        /// The dimension of the stalk at an element.
        dimension(this: Sheaf<F>, element: Name) -> usize => this.dimension(element)?;
        /// The dimension of each stalk that is not zero, by its element.
        dimensions(this: Sheaf<F>) -> Pairs<Element, usize> => Pairs(this.dimensions().collect());
        /// The matrix from one stalk to a higher one.
        /// `lower`: The element that it starts from.
        /// `upper`: The element that it goes to.
        /// Refused if the first is not at or below the second.
        restriction(this: Sheaf<F>, lower: Name, upper: Name) -> Matrix<F> => this.restriction(lower, upper)?;
        /// The direct sum of this sheaf and another.
        /// `other`: A sheaf on the same poset.
        direct_sum(this: Sheaf<F>, other: Sheaf<F>) -> Sheaf<F> => this.direct_sum(&other)?;
        /// The linear dual, on the opposite poset.
        linear_dual(this: Sheaf<F>) -> Sheaf<F> => this.linear_dual();
        /// The map into its injective hull, and the element of each summand of that hull.
        injective_hull(this: Sheaf<F>) -> (SheafMap<F>, Vec<Element>) => this.injective_hull();
        /// The pullback f^* F, whose stalk at x is that of this sheaf at f(x).
        /// `f`: A map into the poset of this sheaf.
        pullback(this: Sheaf<F>, f: MonotoneMap) -> Sheaf<F> => this.pullback(&f)?;
        /// The direct image f_* F, not derived. Its stalk at y is the sections on the preimage of the star of y.
        /// `f`: A map from the poset of this sheaf.
        pushforward(this: Sheaf<F>, f: MonotoneMap) -> Sheaf<F> => this.pushforward(&f)?;
        /// The extension by zero i_! F.
        /// `i`: An inclusion of the poset of this sheaf.
        proper_pushforward(this: Sheaf<F>, i: Inclusion) -> Sheaf<F> => this.proper_pushforward(&i)?;
        /// The sheaf i^! F of the sections with support in a locally closed set, not derived.
        /// `i`: The inclusion of that set in the poset of this sheaf.
        proper_pullback(this: Sheaf<F>, i: Inclusion) -> Sheaf<F> => this.proper_pullback(&i)?;
        /// The minimal injective resolution: this sheaf as an object of D^b.
        resolve(this: Sheaf<F>) -> Derived<F> => this.resolve();
    }
    "SheafMap" {
        /// A map of sheaves from its matrices.
        /// `source`: The sheaf that it starts from.
        /// `target`: The sheaf that it goes to.
        /// `components`: The matrix at each element. One that is left out is zero.
        /// Refused if a matrix has the wrong shape, or they do not commute with the restrictions.
        new(source: Sheaf<F>, target: Sheaf<F>, components: Pairs<Name, Matrix<F>>) -> SheafMap<F>
            => SheafMap::new(&source, &target, components.0)?;
        /// The identity map of a sheaf.
        /// `sheaf`: Any sheaf.
        identity(sheaf: Sheaf<F>) -> SheafMap<F> => SheafMap::identity(&sheaf);
        /// The sheaf that it starts from.
        source(this: SheafMap<F>) -> Sheaf<F> => this.source().clone();
        /// The sheaf that it goes to.
        target(this: SheafMap<F>) -> Sheaf<F> => this.target().clone();
        /// The matrix at an element.
        component(this: SheafMap<F>, element: Name) -> Matrix<F> => this.component(element)?;
        /// Whether every matrix is zero.
        is_zero(this: SheafMap<F>) -> bool => this.is_zero();
        /// Whether it is injective on each stalk.
        is_monomorphism(this: SheafMap<F>) -> bool => this.is_monomorphism();
        /// Whether it is surjective on each stalk.
        is_epimorphism(this: SheafMap<F>) -> bool => this.is_epimorphism();
        /// Whether it is bijective on each stalk.
        is_isomorphism(this: SheafMap<F>) -> bool => this.is_isomorphism();
        /// The composite of this map and the next, which `next @ self` gives too.
        then(this: SheafMap<F>, next: SheafMap<F>) -> SheafMap<F> => this.then(&next)?;
        /// The sum self + other.
        /// `other`: A map with the same source and target.
        /// Refused if those differ.
        add(this: SheafMap<F>, other: SheafMap<F>) -> SheafMap<F> => SheafMap::add(&this, &other)?;
        /// The multiple by a scalar.
        scale(this: SheafMap<F>, scalar: Scalar<F>) -> SheafMap<F> => this.scale(&scalar.0);
        /// The inclusion of its kernel in its source.
        kernel(this: SheafMap<F>) -> SheafMap<F> => this.kernel();
        /// The projection from its target to its cokernel.
        cokernel(this: SheafMap<F>) -> SheafMap<F> => this.cokernel();
        /// The inclusion of its image in its target.
        image(this: SheafMap<F>) -> SheafMap<F> => this.image();
        /// This map as a morphism between the resolutions.
        resolve(this: SheafMap<F>) -> Morphism<F> => this.resolve();
    }
    "SheafComplex" {
        /// A complex from its terms and its maps.
        /// `terms`: The sheaf in each degree.
        /// `differentials`: For each degree, the map that leaves it. One that is left out is zero.
        /// Refused if a map does not go between its terms, or d∘d is not zero.
        new(poset: Poset, terms: Pairs<Degree, Sheaf<F>>, differentials: Pairs<Degree, SheafMap<F>>, field: Over<F>) -> SheafComplex<F>
            => SheafComplex::new(&poset, terms.0, differentials.0)?;
        /// The poset that it lives on.
        poset(this: Arc<SheafComplex<F>>) -> Poset => this.poset().clone();
        /// The terms that are not zero, by degree.
        terms(this: Arc<SheafComplex<F>>) -> Pairs<Degree, Sheaf<F>> => Pairs(this.terms().map(|(n, term)| (n, term.clone())).collect());
        /// The map that leaves a degree.
        differential(this: Arc<SheafComplex<F>>, degree: Degree) -> SheafMap<F> => this.differential(degree);
        /// The cohomology sheaf of a degree.
        cohomology_sheaf(this: Arc<SheafComplex<F>>, degree: Degree) -> Sheaf<F> => this.cohomology_sheaf(degree);
        /// Whether it has no cohomology.
        is_exact(this: Arc<SheafComplex<F>>) -> bool => this.is_exact();
        /// The minimal injective resolution: this complex as an object of D^b.
        resolve(this: Arc<SheafComplex<F>>) -> Derived<F> => this.resolve();
    }
    "SimplicialComplex" {
        /// The dualizing complex in its cellular form, with [σ] in degree −dim σ.
        dualizing_complex(this: SimplicialComplex, field: Over<F>) -> Derived<F> => this.dualizing_complex();
        /// The orientation sheaf, which is the cohomology of the dualizing complex in the degree minus the dimension.
        orientation_sheaf(this: SimplicialComplex, field: Over<F>) -> Sheaf<F> => this.orientation_sheaf();
        /// The dimensions of the cohomology with compact support of a locally closed set.
        /// `coefficients`: An object on the whole complex.
        compactly_supported_cohomology(this: SimplicialComplex, set: LocallyClosed, coefficients: Derived<F>) -> GradedDimension
            => this.compactly_supported_cohomology(&set, &coefficients)?;
    }
}
