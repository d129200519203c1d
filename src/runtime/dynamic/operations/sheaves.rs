//! Sheaves by their stalks.

use super::common::*;

table! {
    "Sheaf" {
        /// From the dimensions of the stalks, and a matrix for each pair (lower, upper) that is a cover between stalks that are not zero.
        new(poset: Poset, stalks: Pairs<Name, usize>, restrictions: Pairs<(Name, Name), Matrix<F>>, field: Over<F>) -> Sheaf<F>
            => Sheaf::new(&poset, stalks.0, restrictions.0.into_iter().map(|((x, y), matrix)| (x, y, matrix)))?;
        /// The zero sheaf.
        zero(poset: Poset, field: Over<F>) -> Sheaf<F> => Sheaf::zero(&poset);
        /// The constant sheaf.
        constant(poset: Poset, field: Over<F>) -> Sheaf<F> => Sheaf::constant(&poset);
        /// The field on a locally closed set, and zero elsewhere.
        constant_on(set: LocallyClosed, field: Over<F>) -> Sheaf<F> => Sheaf::constant_on(&set);
        /// The field at one element.
        simple(element: Element, field: Over<F>) -> Sheaf<F> => Sheaf::simple(&element);
        /// The field on the star of an element.
        projective(element: Element, field: Over<F>) -> Sheaf<F> => Sheaf::projective(&element);
        /// The field on the closure of an element.
        injective(element: Element, field: Over<F>) -> Sheaf<F> => Sheaf::injective(&element);
        /// The poset that it lives on.
        poset(this: Sheaf<F>) -> Poset => this.poset().clone();
        /// Whether every stalk is zero.
        is_zero(this: Sheaf<F>) -> bool => this.is_zero();
        /// Whether it is injective.
        is_injective(this: Sheaf<F>) -> bool => this.is_injective();
        /// Whether every restriction is invertible.
        is_locally_constant(this: Sheaf<F>) -> bool => this.is_locally_constant();
        /// The dimension of a stalk.
        dimension(this: Sheaf<F>, element: Name) -> usize => this.dimension(element)?;
        /// The dimensions of the stalks.
        dimensions(this: Sheaf<F>) -> Pairs<Element, usize> => Pairs(this.dimensions().collect());
        /// The map from one stalk to a higher one.
        restriction(this: Sheaf<F>, lower: Name, upper: Name) -> Matrix<F> => this.restriction(lower, upper)?;
        /// The direct sum.
        direct_sum(this: Sheaf<F>, other: Sheaf<F>) -> Sheaf<F> => this.direct_sum(&other)?;
        /// The linear dual, on the opposite poset.
        linear_dual(this: Sheaf<F>) -> Sheaf<F> => this.linear_dual();
        /// The map into the injective hull, and the labels of that.
        injective_hull(this: Sheaf<F>) -> (SheafMap<F>, Vec<Element>) => this.injective_hull();
        /// f^* of this sheaf.
        pullback(this: Sheaf<F>, f: MonotoneMap) -> Sheaf<F> => this.pullback(&f)?;
        /// f_* of this sheaf, not derived.
        pushforward(this: Sheaf<F>, f: MonotoneMap) -> Sheaf<F> => this.pushforward(&f)?;
        /// The extension by zero.
        proper_pushforward(this: Sheaf<F>, i: Inclusion) -> Sheaf<F> => this.proper_pushforward(&i)?;
        /// i^! of this sheaf, not derived.
        proper_pullback(this: Sheaf<F>, i: Inclusion) -> Sheaf<F> => this.proper_pullback(&i)?;
        /// The minimal injective resolution: this sheaf as an object of D^b.
        resolve(this: Sheaf<F>) -> Derived<F> => this.resolve();
    }
    "SheafMap" {
        /// From its matrix at each element. One that is left out is zero.
        new(source: Sheaf<F>, target: Sheaf<F>, components: Pairs<Name, Matrix<F>>) -> SheafMap<F>
            => SheafMap::new(&source, &target, components.0)?;
        /// The identity.
        identity(sheaf: Sheaf<F>) -> SheafMap<F> => SheafMap::identity(&sheaf);
        /// The domain.
        source(this: SheafMap<F>) -> Sheaf<F> => this.source().clone();
        /// The codomain.
        target(this: SheafMap<F>) -> Sheaf<F> => this.target().clone();
        /// The matrix at an element.
        component(this: SheafMap<F>, element: Name) -> Matrix<F> => this.component(element)?;
        /// Whether every matrix is zero.
        is_zero(this: SheafMap<F>) -> bool => this.is_zero();
        /// Whether it is injective on each stalk.
        is_monomorphism(this: SheafMap<F>) -> bool => this.is_monomorphism();
        /// Whether it is surjective on each stalk.
        is_epimorphism(this: SheafMap<F>) -> bool => this.is_epimorphism();
        /// Whether it is both.
        is_isomorphism(this: SheafMap<F>) -> bool => this.is_isomorphism();
        /// This map and then the next.
        then(this: SheafMap<F>, next: SheafMap<F>) -> SheafMap<F> => this.then(&next)?;
        /// The sum.
        add(this: SheafMap<F>, other: SheafMap<F>) -> SheafMap<F> => SheafMap::add(&this, &other)?;
        /// The multiple by a scalar.
        scale(this: SheafMap<F>, scalar: Scalar<F>) -> SheafMap<F> => this.scale(&scalar.0);
        /// The inclusion of the kernel.
        kernel(this: SheafMap<F>) -> SheafMap<F> => this.kernel();
        /// The projection to the cokernel.
        cokernel(this: SheafMap<F>) -> SheafMap<F> => this.cokernel();
        /// The inclusion of the image.
        image(this: SheafMap<F>) -> SheafMap<F> => this.image();
        /// This map as a morphism between the resolutions.
        resolve(this: SheafMap<F>) -> Morphism<F> => this.resolve();
    }
    "SheafComplex" {
        /// From its terms, and the map that leaves each degree. A map that is left out is zero.
        new(poset: Poset, terms: Pairs<Degree, Sheaf<F>>, differentials: Pairs<Degree, SheafMap<F>>, field: Over<F>) -> SheafComplex<F>
            => SheafComplex::new(&poset, terms.0, differentials.0)?;
        /// The poset that it lives on.
        poset(this: Arc<SheafComplex<F>>) -> Poset => this.poset().clone();
        /// The terms that are not zero.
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
        /// The dualizing complex in its cellular form.
        dualizing_complex(this: SimplicialComplex, field: Over<F>) -> Derived<F> => this.dualizing_complex();
        /// The orientation sheaf.
        orientation_sheaf(this: SimplicialComplex, field: Over<F>) -> Sheaf<F> => this.orientation_sheaf();
        /// The cohomology with compact support of a locally closed set.
        compactly_supported_cohomology(this: SimplicialComplex, set: LocallyClosed, coefficients: Derived<F>) -> GradedDimension
            => this.compactly_supported_cohomology(&set, &coefficients)?;
    }
}
