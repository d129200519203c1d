//! Posets, complexes, subsets and maps.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::common::*;

/// The elements for which a function says yes.
fn chosen(poset: &Poset, test: &Callback<bool>) -> Result<Vec<Element>> {
    let answers = poset.elements().map(|x| Ok(test.call(x.clone().into_value())?.then_some(x)));
    answers.filter_map(Result::transpose).collect()
}

/// A function's value at each element.
pub(super) fn tabulated<T: crate::runtime::dynamic::Argument>(
    elements: impl Iterator<Item = Element>,
    function: &Callback<T>,
) -> Result<Vec<(Element, T)>> {
    elements.map(|x| Ok((x.clone(), function.call(x.into_value())?))).collect()
}

pub(super) fn boxes(sides: Set<Vec<(i32, i32)>>) -> impl Iterator<Item = Vec<std::ops::RangeInclusive<i32>>> {
    sides.into_iter().map(|sides| sides.into_iter().map(|(low, high)| low..=high).collect())
}

table! {
    "Poset" {
        /// The poset on these elements that these pairs (lower, upper) generate.
        _new(elements: Set<Name>, relations: Set<(Name, Name)>) -> Poset => Poset::new(elements, relations)?;
        /// The number of elements.
        _len(this: Poset) -> usize => this.len();
        /// A hash of the names and the covers.
        _hash(this: Poset) -> i64 => this.digest() as i64;
        /// Whether it has an element of this name.
        _has(this: Poset, name: Name) -> bool => name.is_in(&this);
        /// The elements, each after those below it.
        elements(this: Poset) -> Vec<Element> => this.elements().collect();
        /// The element of this name. A simplex may be given as the list of its vertices.
        element(this: Poset, name: Name) -> Element => this.element(name)?;
        /// The pairs x < y with nothing between them.
        covers(this: Poset) -> Vec<(Element, Element)> => this.covers().collect();
        /// Whether the first is at or below the second.
        leq(this: Poset, lower: Name, upper: Name) -> bool => this.element(lower)? <= this.element(upper)?;
        /// The length of a longest chain, or None for the empty poset.
        height(this: Poset) -> Option<usize> => this.height();
        /// The two projections from the product.
        projections(this: Poset, other: Poset) -> (MonotoneMap, MonotoneMap) => this.projections(&other)?;
        /// The complex of its chains.
        order_complex(this: Poset) -> SimplicialComplex => this.order_complex()?;
        /// The disjoint union, with its two inclusions.
        disjoint_union(this: Poset, other: Poset) -> (Poset, [Inclusion; 2]) => this.disjoint_union(&other)?;
        /// The disjoint union with two elements made one.
        wedge(this: Poset, base: Name, other: Poset, other_base: Name) -> (Poset, [Inclusion; 2]) => this.wedge(base, &other, other_base)?;
        /// This poset with all of the other above it.
        join(this: Poset, other: Poset) -> (Poset, [Inclusion; 2]) => this.join(&other)?;
        /// The poset in which each of these sets is one element, with the map to it.
        quotient(this: Poset, sets: Set<Set<Name>>) -> (Poset, MonotoneMap) => this.quotient(sets)?;
        /// The subset of these elements.
        subset(this: Poset, elements: Set<Name>) -> Subset => this.subset(elements)?;
        /// The open set of these elements, if they are one.
        open(this: Poset, elements: Set<Name>) -> Open => this.open(elements)?;
        /// The closed set of these elements, if they are one.
        closed(this: Poset, elements: Set<Name>) -> Closed => this.closed(elements)?;
        /// The locally closed set of these elements, if they are one.
        locally_closed(this: Poset, elements: Set<Name>) -> LocallyClosed => this.locally_closed(elements)?;
        /// The elements that pass a test.
        subset_where(this: Poset, test: Callback<bool>) -> Subset => this.subset(chosen(&this, &test)?)?;
        /// The elements that pass a test, if they are open.
        open_where(this: Poset, test: Callback<bool>) -> Open => this.open(chosen(&this, &test)?)?;
        /// The elements that pass a test, if they are closed.
        closed_where(this: Poset, test: Callback<bool>) -> Closed => this.closed(chosen(&this, &test)?)?;
        /// The elements that pass a test, if they are locally closed.
        locally_closed_where(this: Poset, test: Callback<bool>) -> LocallyClosed => this.locally_closed(chosen(&this, &test)?)?;
        /// All the elements, as an open set.
        whole(this: Poset) -> Open => this.whole();
        /// The elements from one to another.
        interval(this: Poset, lower: Name, upper: Name) -> LocallyClosed => this.interval(lower, upper)?;
        /// The poset with the one element `*`.
        point() -> Poset => Poset::point();
        /// The chain 0 < 1 < … with this many elements.
        chain(len: usize) -> Poset => Poset::chain(len)?;
        /// The product of two chains.
        grid(rows: usize, columns: usize) -> Poset => Poset::grid(rows, columns)?;
        /// The zigzag with this many elements.
        fence(len: usize) -> Poset => Poset::fence(len)?;
        /// The circle with n minimal and n maximal elements.
        crown(n: usize) -> Poset => Poset::crown(n)?;
        /// A poset whose Hasse diagram is the Dynkin diagram of type A, D or E with this rank.
        dynkin(letter: String, rank: usize) -> Poset => Poset::dynkin(match &*letter {
            "A" => Dynkin::A(rank),
            "D" => Dynkin::D(rank),
            "E" => Dynkin::E(rank),
            _ => return Err(Error::invalid("the type of a Dynkin diagram is `A`, `D` or `E`")),
        })?;
        /// The subsets of n things.
        boolean_lattice(n: usize) -> Poset => Poset::boolean_lattice(n)?;
        /// The Tamari lattice of the binary trees with n inner nodes.
        tamari_lattice(n: usize) -> Poset => Poset::tamari_lattice(n)?;
        /// The partitions of n things, by refinement.
        partition_lattice(n: usize) -> Poset => Poset::partition_lattice(n)?;
        /// The weak order on the permutations of n things.
        weak_order(n: usize) -> Poset => Poset::weak_order(n)?;
        /// The Bruhat order on the permutations of n things.
        bruhat_order(n: usize) -> Poset => Poset::bruhat_order(n)?;
        /// The faces of the unit cubes in some boxes. A box is a pair (low, high) for each axis.
        cubical_complex(sides: Set<Vec<(i32, i32)>>) -> Poset => Poset::cubical_complex(boxes(sides))?;
    }
    "SimplicialComplex" {
        /// The complex that these simplices generate.
        _from_facets(facets: Facets) -> SimplicialComplex => facets.0;
        /// The dimension, or None for the empty complex.
        dimension(this: SimplicialComplex) -> Option<usize> => this.dimension();
        /// The number of faces of each dimension.
        f_vector(this: SimplicialComplex) -> Vec<usize> => this.f_vector();
        /// The faces of a dimension.
        simplices(this: SimplicialComplex, dimension: usize) -> Vec<Element> => this.simplices(dimension).collect();
        /// The maximal faces.
        facets(this: SimplicialComplex) -> Vec<Element> => this.facets().collect();
        /// The faces up to a dimension.
        skeleton(this: SimplicialComplex, dimension: usize) -> SimplicialComplex => this.skeleton(dimension)?;
        /// The cone, with a new vertex of this name.
        cone(this: SimplicialComplex, apex: Name) -> SimplicialComplex => this.cone(apex)?;
        /// The suspension, with two new vertices.
        suspension(this: SimplicialComplex, north: Name, south: Name) -> SimplicialComplex => this.suspension(north, south)?;
        /// The barycentric subdivision.
        barycentric_subdivision(this: SimplicialComplex) -> SimplicialComplex => this.barycentric_subdivision()?;
        /// The link of a simplex, with its inclusion.
        link(this: SimplicialComplex, simplex: Name) -> (SimplicialComplex, Inclusion) => this.link(simplex)?;
        /// A triangulation of the product, with its two projections.
        simplicial_product(this: SimplicialComplex, other: SimplicialComplex) -> (SimplicialComplex, [SimplicialMap; 2])
            => this.simplicial_product(&other)?;
        /// The disjoint union, with its two inclusions.
        disjoint_union(this: SimplicialComplex, other: SimplicialComplex) -> (SimplicialComplex, [Inclusion; 2])
            => this.disjoint_union(&other)?;
        /// The disjoint union with two vertices made one.
        wedge(this: SimplicialComplex, base: Name, other: SimplicialComplex, other_base: Name) -> (SimplicialComplex, [Inclusion; 2])
            => this.wedge(base, &other, other_base)?;
        /// The simplicial join, with its two inclusions.
        join(this: SimplicialComplex, other: SimplicialComplex) -> (SimplicialComplex, [Inclusion; 2]) => this.join(&other)?;
        /// The complex in which each of these sets of vertices is one vertex. `Poset.quotient` glues faces.
        quotient(this: SimplicialComplex, sets: Set<Set<Name>>) -> (SimplicialComplex, SimplicialMap) => this.quotient(sets)?;
        /// The simplex of a dimension.
        simplex(dimension: usize) -> SimplicialComplex => SimplicialComplex::simplex(dimension)?;
        /// All the simplices on n + 1 vertices, up to a dimension.
        simplex_skeleton(n: usize, dimension: usize) -> SimplicialComplex => SimplicialComplex::simplex_skeleton(n, dimension)?;
        /// The boundary of a simplex.
        sphere(dimension: usize) -> SimplicialComplex => SimplicialComplex::sphere(dimension)?;
        /// The torus with this many vertices along each side.
        torus(dimension: usize, side: usize) -> SimplicialComplex => SimplicialComplex::torus(dimension, side)?;
        /// The projective plane on six vertices.
        projective_plane() -> SimplicialComplex => SimplicialComplex::projective_plane();
        /// Real projective space of dimension n.
        real_projective_space(n: usize) -> SimplicialComplex => SimplicialComplex::real_projective_space(n)?;
        /// The complex projective plane.
        complex_projective_plane() -> SimplicialComplex => SimplicialComplex::complex_projective_plane();
        /// The orientable surface of a genus, with some disks removed.
        orientable_surface(genus: usize, holes: usize = 0) -> SimplicialComplex => SimplicialComplex::orientable_surface(genus, holes)?;
        /// The sum of some projective planes, with some disks removed.
        nonorientable_surface(genus: usize, holes: usize = 0) -> SimplicialComplex
            => SimplicialComplex::nonorientable_surface(genus, holes)?;
        /// The lens space L(p, q).
        lens_space(p: usize, q: usize) -> SimplicialComplex => SimplicialComplex::lens_space(p, q)?;
        /// The space whose only reduced homology is cyclic of this order, in this degree.
        moore_space(order: usize, degree: usize) -> SimplicialComplex => SimplicialComplex::moore_space(order, degree)?;
        /// The dunce hat.
        dunce_hat() -> SimplicialComplex => SimplicialComplex::dunce_hat();
        /// The Poincaré homology sphere.
        poincare_sphere() -> SimplicialComplex => SimplicialComplex::poincare_sphere();
        /// The placements of rooks that do not attack each other.
        chessboard_complex(rows: usize, columns: usize) -> SimplicialComplex => SimplicialComplex::chessboard_complex(rows, columns)?;
        /// The matchings of the complete graph on n vertices.
        matching_complex(n: usize) -> SimplicialComplex => SimplicialComplex::matching_complex(n)?;
    }
    "Element" {
        /// The poset that it is in.
        poset(this: Element) -> Poset => this.poset().clone();
        /// Its name, as a plain string.
        name(this: Element) -> String => this.name();
        /// Its place among the elements. This is `index` in Rust, which is a method of strings here.
        position(this: Element) -> usize => this.index();
        /// The vertices of a simplex, or None for any other element.
        vertices(this: Element) -> Option<Vec<String>> => this.vertices();
        /// The elements directly above it.
        upper_covers(this: Element) -> Vec<Element> => this.upper_covers();
        /// The elements directly below it.
        lower_covers(this: Element) -> Vec<Element> => this.lower_covers();
        /// The elements at or above it.
        star(this: Element) -> Open => this.star();
        /// The elements at or below it.
        closure(this: Element) -> Closed => this.closure();
    }
    "Subset" {
        /// The number of elements.
        _len(this: Subset) -> usize => this.len();
        /// A hash of the members and the ambient poset.
        _hash(this: Subset) -> i64 => FxBuildHasher.hash_one((this.ambient().digest(), this.members())) as i64;
        /// The poset that it lies in.
        ambient(this: Subset) -> Poset => this.ambient().clone();
        /// Its elements.
        elements(this: Subset) -> Vec<Element> => this.elements().collect();
        /// Whether it has this element of the ambient poset.
        contains(this: Subset, element: Name) -> bool => this.contains(element)?;
        /// The least open set that contains it.
        star(this: Subset) -> Open => this.star();
        /// The least closed set that contains it.
        closure(this: Subset) -> Closed => this.closure();
        /// The subset as a poset of its own.
        subposet(this: Subset) -> Poset => this.subposet().clone();
        /// The map from that poset to the ambient one.
        inclusion(this: Subset) -> MonotoneMap => this.inclusion();
    }
    "LocallyClosed" {
        /// The map from its subposet to the ambient one.
        inclusion(this: LocallyClosed) -> Inclusion => this.inclusion();
        /// The elements of both.
        intersection(this: LocallyClosed, other: LocallyClosed) -> LocallyClosed => this.intersection(&other)?;
    }
    "Open" {
        /// The other elements.
        complement(this: Open) -> Closed => this.complement();
    }
    "Closed" {
        /// The other elements.
        complement(this: Closed) -> Open => this.complement();
    }
    "MonotoneMap" {
        /// The map with these images, one for each element.
        new(source: Poset, target: Poset, images: Pairs<Name, Name>) -> MonotoneMap => MonotoneMap::new(&source, &target, images.0)?;
        /// The map that a function gives.
        from_fn(source: Poset, target: Poset, image: Callback<Name>) -> MonotoneMap
            => MonotoneMap::new(&source, &target, tabulated(source.elements(), &image)?)?;
        /// The identity.
        identity(space: Poset) -> MonotoneMap => MonotoneMap::identity(&space);
        /// The map to the point.
        to_point(space: Poset) -> MonotoneMap => MonotoneMap::to_point(&space);
        /// The map to a chain that has these fibres, from the lowest up.
        from_levels(poset: Poset, levels: Vec<Set<Name>>) -> MonotoneMap => MonotoneMap::from_levels(&poset, levels)?;
        /// The map to a chain that takes each simplex to the greatest value on its vertices.
        lower_star(complex: SimplicialComplex, values: Pairs<Name, persistence::Value>) -> MonotoneMap
            => MonotoneMap::lower_star(&complex, values.0)?;
        /// The Morse function of an acyclic matching.
        from_matching(poset: Poset, pairs: Set<(Name, Name)>) -> MonotoneMap => MonotoneMap::from_matching(&poset, pairs)?;
        /// The domain.
        source(this: MonotoneMap) -> Poset => this.source().clone();
        /// The codomain.
        target(this: MonotoneMap) -> Poset => this.target().clone();
        /// The image of an element.
        apply(this: MonotoneMap, element: Name) -> Element => this.apply(element)?;
        /// The image of each element.
        images(this: MonotoneMap) -> Pairs<Element, Element>
            => Pairs(this.source().elements().map(|x| Ok((x.clone(), this.apply(x)?))).collect::<Result<_>>()?);
        /// This map and then the next.
        then(this: MonotoneMap, next: MonotoneMap) -> MonotoneMap => this.then(&next)?;
        /// The preimage of a locally closed set.
        preimage(this: MonotoneMap, set: LocallyClosed) -> LocallyClosed => this.preimage(&set)?;
        /// The preimage of an element.
        fibre(this: MonotoneMap, element: Name) -> LocallyClosed => this.fibre(element)?;
        /// The map between the products.
        product(this: MonotoneMap, other: MonotoneMap) -> MonotoneMap => this.product(&other)?;
        /// The map between the opposite posets.
        opposite(this: MonotoneMap) -> MonotoneMap => this.opposite();
        /// The mapping cylinder, with the inclusions of the source and the target.
        cylinder(this: MonotoneMap) -> (Poset, [Inclusion; 2]) => {
            let cylinder = this.cylinder();
            (cylinder.poset().clone(), [cylinder.source_inclusion().clone(), cylinder.target_inclusion().clone()])
        };
        /// The mapping cone, with the inclusion of the target.
        mapping_cone(this: MonotoneMap) -> (Poset, Inclusion) => this.mapping_cone()?;
    }
    "Inclusion" {
        /// The same map, if it is the inclusion of a locally closed set.
        new(map: Inclusion) -> Inclusion => map;
    }
    "SimplicialMap" {
        /// The map with these images of the vertices.
        new(source: SimplicialComplex, target: SimplicialComplex, vertices: Pairs<Name, Name>) -> SimplicialMap
            => SimplicialMap::new(&source, &target, vertices.0)?;
        /// The map that a function on the vertices gives.
        from_fn(source: SimplicialComplex, target: SimplicialComplex, image: Callback<Name>) -> SimplicialMap
            => SimplicialMap::new(&source, &target, tabulated(source.simplices(0), &image)?)?;
    }
    "FundamentalGroup" {
        /// The group of loops at an element.
        new(space: Poset, base: Name) -> FundamentalGroup => FundamentalGroup::new(&space, base)?;
        /// A loop for each generator.
        generators(this: FundamentalGroup) -> Vec<Vec<Element>> => this.generators().collect();
        /// Each relation, as pairs of a generator's number and its exponent.
        relations(this: FundamentalGroup) -> Vec<Vec<(usize, i64)>> => this.relations().map(<[_]>::to_vec).collect();
        /// The local system with this matrix for each generator.
        local_system(this: FundamentalGroup, rank: usize, matrices: Vec<Matrix<F>>, field: Over<F>) -> Sheaf<F>
            => this.local_system(rank, &matrices)?;
        /// The matrix of each generator on a local system.
        monodromy(this: FundamentalGroup, sheaf: Sheaf<F>) -> Vec<Matrix<F>> => this.monodromy(&sheaf)?;
        /// The cover with this permutation of the sheets for each generator, and its projection.
        covering(this: FundamentalGroup, sheets: usize, permutations: Vec<Vec<usize>>) -> (Poset, MonotoneMap)
            => this.covering(sheets, &permutations)?;
    }
}
