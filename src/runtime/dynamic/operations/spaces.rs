//! Posets, complexes, subsets and maps.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::common::*;

/// The elements for which a function says yes.
fn chosen(poset: &Poset, test: &Callback<Element, bool>) -> Result<Vec<Element>> {
    let answers = poset.elements().map(|x| Ok(test.call(x.clone())?.then_some(x)));
    answers.filter_map(Result::transpose).collect()
}

/// A function's value at each element.
pub(super) fn tabulated<T: crate::runtime::dynamic::Argument>(
    elements: impl Iterator<Item = Element>,
    function: &Callback<Element, T>,
) -> Result<Vec<(Element, T)>> {
    elements.map(|x| Ok((x.clone(), function.call(x)?))).collect()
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
        /// All the elements, each after those below it.
        elements(this: Poset) -> Vec<Element> => this.elements().collect();
        /// The element of this name. A simplex may be given as the list of its vertices.
        /// `name`: Its name, or the value that it was made from.
        element(this: Poset, name: Name) -> Element => this.element(name)?;
        /// The pairs x < y with nothing between them.
        covers(this: Poset) -> Vec<(Element, Element)> => this.covers().collect();
        /// Whether one element is at or below another.
        /// `lower`: The element that may be below.
        /// `upper`: The element that may be above.
        leq(this: Poset, lower: Name, upper: Name) -> bool => this.element(lower)? <= this.element(upper)?;
        /// The number of steps in a longest chain, or None for the empty poset.
        height(this: Poset) -> Option<usize> => this.height();
        /// The two projections from the product of this poset and another.
        /// `other`: The second factor.
        projections(this: Poset, other: Poset) -> (MonotoneMap, MonotoneMap) => this.projections(&other)?;
        /// The simplicial complex whose simplices are the chains of this poset.
        order_complex(this: Poset) -> SimplicialComplex => this.order_complex()?;
        /// The disjoint union, with its two inclusions. Its elements are named l:x and r:y.
        /// `other`: The right part.
        disjoint_union(this: Poset, other: Poset) -> (Poset, [Inclusion; 2]) => this.disjoint_union(&other)?;
        /// The disjoint union with two elements made one, and its two inclusions.
        /// `base`: An element of this poset.
        /// `other`: The right part.
        /// `other_base`: The element of `other` that is glued to `base`.
        wedge(this: Poset, base: Name, other: Poset, other_base: Name) -> (Poset, [Inclusion; 2]) => this.wedge(base, &other, other_base)?;
        /// The ordinal sum, with its two inclusions.
        /// `other`: The poset that lies wholly above this one.
        join(this: Poset, other: Poset) -> (Poset, [Inclusion; 2]) => this.join(&other)?;
        /// The poset in which each of some sets is one element, with the map to it.
        /// `sets`: The sets of elements that are glued.
        /// Refused if the order that is left has a cycle.
        quotient(this: Poset, sets: Set<Set<Name>>) -> (Poset, MonotoneMap) => this.quotient(sets)?;
        /// The subset with these elements.
        subset(this: Poset, elements: Set<Name>) -> Subset => this.subset(elements)?;
        /// The open set with these elements.
        /// Refused if an element above one of them is missing.
        open(this: Poset, elements: Set<Name>) -> Open => this.open(elements)?;
        /// The closed set with these elements.
        /// Refused if an element below one of them is missing.
        closed(this: Poset, elements: Set<Name>) -> Closed => this.closed(elements)?;
        /// The locally closed set with these elements.
        /// Refused if an element between two of them is missing.
        locally_closed(this: Poset, elements: Set<Name>) -> LocallyClosed => this.locally_closed(elements)?;
        /// The subset of the elements that pass a test.
        subset_where(this: Poset, test: Callback<Element, bool>) -> Subset => this.subset(chosen(&this, &test)?)?;
        /// The open set of the elements that pass a test.
        /// Refused if they are not open.
        open_where(this: Poset, test: Callback<Element, bool>) -> Open => this.open(chosen(&this, &test)?)?;
        /// The closed set of the elements that pass a test.
        /// Refused if they are not closed.
        closed_where(this: Poset, test: Callback<Element, bool>) -> Closed => this.closed(chosen(&this, &test)?)?;
        /// The locally closed set of the elements that pass a test.
        /// Refused if they are not locally closed.
        locally_closed_where(this: Poset, test: Callback<Element, bool>) -> LocallyClosed => this.locally_closed(chosen(&this, &test)?)?;
        /// All the elements, as an open set.
        whole(this: Poset) -> Open => this.whole();
        /// The elements x with lower ≤ x ≤ upper. It is empty unless lower ≤ upper.
        /// `lower`: Its least element.
        /// `upper`: Its greatest element.
        interval(this: Poset, lower: Name, upper: Name) -> LocallyClosed => this.interval(lower, upper)?;
        /// The poset with the one element `*`.
        point() -> Poset => Poset::point();
        /// The chain 0 < 1 < 2 < …
        /// `len`: The number of elements.
        chain(len: usize) -> Poset => Poset::chain(len)?;
        /// The product of two chains, whose elements are named (i,j).
        /// `rows`: The size of the first chain.
        /// `columns`: The size of the second chain.
        grid(rows: usize, columns: usize) -> Poset => Poset::grid(rows, columns)?;
        /// The zigzag 0 < 1 > 2 < …
        /// `len`: The number of elements.
        fence(len: usize) -> Poset => Poset::fence(len)?;
        /// The circle that has only minimal and maximal elements.
        /// `n`: The number of each.
        /// Refused if n is less than 2.
        crown(n: usize) -> Poset => Poset::crown(n)?;
        /// A poset whose Hasse diagram is a Dynkin diagram. The nodes have Bourbaki's numbers, and each edge goes up to
        /// the larger.
        /// `letter`: "A", "D" or "E".
        /// `rank`: The number of nodes.
        /// Refused if there is no such diagram.
        dynkin(letter: String, rank: usize) -> Poset => Poset::dynkin(match &*letter {
            "A" => Dynkin::A(rank),
            "D" => Dynkin::D(rank),
            "E" => Dynkin::E(rank),
            _ => return Err(Error::invalid("the type of a Dynkin diagram is `A`, `D` or `E`")),
        })?;
        /// The subsets of a finite set by inclusion, named {}, {0}, {0,1} and so on.
        /// `n`: The size of the set.
        boolean_lattice(n: usize) -> Poset => Poset::boolean_lattice(n)?;
        /// The Tamari lattice of binary trees, ordered by rotation.
        /// `n`: The number of inner nodes of each tree.
        tamari_lattice(n: usize) -> Poset => Poset::tamari_lattice(n)?;
        /// The partitions of a finite set, with the finer ones below. They are named like {{0,2},{1}}.
        /// `n`: The size of the set.
        partition_lattice(n: usize) -> Poset => Poset::partition_lattice(n)?;
        /// The right weak order on permutations, which are named like (1,0,2).
        /// `n`: The number of things that are permuted.
        weak_order(n: usize) -> Poset => Poset::weak_order(n)?;
        /// The Bruhat order on permutations, which are named like (1,0,2).
        /// `n`: The number of things that are permuted.
        bruhat_order(n: usize) -> Poset => Poset::bruhat_order(n)?;
        /// The face poset of a union of boxes, cut into unit cubes.
        /// Refused if the boxes differ in their number of axes, or a side is empty.
        cubical_complex(sides: Set<Vec<(i32, i32)>>) -> Poset => Poset::cubical_complex(boxes(sides))?;
    }
    "SimplicialComplex" {
        /// The complex that these simplices generate.
        _from_facets(facets: Facets) -> SimplicialComplex => facets.0;
        /// The largest dimension of a simplex, or None for the empty complex.
        dimension(this: SimplicialComplex) -> Option<usize> => this.dimension();
        /// The number of faces of each dimension.
        f_vector(this: SimplicialComplex) -> Vec<usize> => this.f_vector();
        /// The faces of one dimension.
        /// `dimension`: 0 for the vertices, 1 for the edges, and so on.
        simplices(this: SimplicialComplex, dimension: usize) -> Vec<Element> => this.simplices(dimension).collect();
        /// The maximal faces.
        facets(this: SimplicialComplex) -> Vec<Element> => this.facets().collect();
        /// The subcomplex of the faces up to a dimension.
        /// `dimension`: The largest dimension that is kept.
        skeleton(this: SimplicialComplex, dimension: usize) -> SimplicialComplex => this.skeleton(dimension)?;
        /// The cone over this complex.
        /// `apex`: The name of the new vertex.
        /// Refused if a vertex has that name.
        cone(this: SimplicialComplex, apex: Name) -> SimplicialComplex => this.cone(apex)?;
        /// The suspension of this complex.
        /// `north`: The name of one new vertex.
        /// `south`: The name of the other.
        /// Refused if a vertex has one of those names.
        suspension(this: SimplicialComplex, north: Name, south: Name) -> SimplicialComplex => this.suspension(north, south)?;
        /// The barycentric subdivision.
        barycentric_subdivision(this: SimplicialComplex) -> SimplicialComplex => this.barycentric_subdivision()?;
        /// The link of a simplex, with its inclusion.
        /// `simplex`: A face, by its name or its vertices.
        link(this: SimplicialComplex, simplex: Name) -> (SimplicialComplex, Inclusion) => this.link(simplex)?;
        /// A triangulation of the product, with its two projections.
        /// `other`: The second factor.
        simplicial_product(this: SimplicialComplex, other: SimplicialComplex) -> (SimplicialComplex, [SimplicialMap; 2])
            => this.simplicial_product(&other)?;
        /// The disjoint union, with its two inclusions. Its vertices are named l:u and r:v.
        /// `other`: The right part.
        disjoint_union(this: SimplicialComplex, other: SimplicialComplex) -> (SimplicialComplex, [Inclusion; 2])
            => this.disjoint_union(&other)?;
        /// The disjoint union with two vertices made one, and its two inclusions.
        /// `base`: A vertex of this complex.
        /// `other`: The right part.
        /// `other_base`: The vertex of `other` that is glued to `base`.
        wedge(this: SimplicialComplex, base: Name, other: SimplicialComplex, other_base: Name) -> (SimplicialComplex, [Inclusion; 2])
            => this.wedge(base, &other, other_base)?;
        /// The simplicial join, with its two inclusions.
        /// `other`: The right part.
        join(this: SimplicialComplex, other: SimplicialComplex) -> (SimplicialComplex, [Inclusion; 2]) => this.join(&other)?;
        /// The complex in which each of some sets of vertices is one vertex, with the map to it. `Poset.quotient` glues
        /// faces.
        /// `sets`: The sets of vertices that are glued.
        quotient(this: SimplicialComplex, sets: Set<Set<Name>>) -> (SimplicialComplex, SimplicialMap) => this.quotient(sets)?;
        /// A simplex with all its faces.
        /// `dimension`: Its dimension.
        simplex(dimension: usize) -> SimplicialComplex => SimplicialComplex::simplex(dimension)?;
        /// A skeleton of a simplex.
        /// `n`: The dimension of the simplex, which has n + 1 vertices.
        /// `dimension`: The largest dimension that is kept.
        simplex_skeleton(n: usize, dimension: usize) -> SimplicialComplex => SimplicialComplex::simplex_skeleton(n, dimension)?;
        /// A sphere, as the boundary of a simplex.
        /// `dimension`: The dimension of the sphere.
        sphere(dimension: usize) -> SimplicialComplex => SimplicialComplex::sphere(dimension)?;
        /// A torus, as a periodic grid of cubes that are cut into simplices.
        /// `dimension`: The number of circles in the product.
        /// `side`: The number of vertices along each circle.
        /// Refused if the side is less than 3.
        torus(dimension: usize, side: usize) -> SimplicialComplex => SimplicialComplex::torus(dimension, side)?;
        /// The projective plane on six vertices.
        projective_plane() -> SimplicialComplex => SimplicialComplex::projective_plane();
        /// Real projective space, on 2ⁿ⁺¹ − 1 vertices.
        /// `n`: Its dimension.
        real_projective_space(n: usize) -> SimplicialComplex => SimplicialComplex::real_projective_space(n)?;
        /// Kühnel's complex projective plane, on nine vertices.
        complex_projective_plane() -> SimplicialComplex => SimplicialComplex::complex_projective_plane();
        /// A connected sum of tori, with some disks removed.
        /// `genus`: The number of tori. For 0 it is the sphere.
        /// `holes`: The number of boundary circles.
        orientable_surface(genus: usize, holes: usize = 0) -> SimplicialComplex => SimplicialComplex::orientable_surface(genus, holes)?;
        /// A connected sum of projective planes, with some disks removed.
        /// `genus`: The number of projective planes.
        /// `holes`: The number of boundary circles.
        /// Refused if the genus is 0.
        nonorientable_surface(genus: usize, holes: usize = 0) -> SimplicialComplex
            => SimplicialComplex::nonorientable_surface(genus, holes)?;
        /// The lens space L(p, q).
        /// `p`: The order of its fundamental group.
        /// `q`: The generator turns one circle by 1/p, and the other by q/p.
        /// Refused if p is 0, or p and q are not coprime.
        lens_space(p: usize, q: usize) -> SimplicialComplex => SimplicialComplex::lens_space(p, q)?;
        /// A space whose only reduced homology is one cyclic group.
        /// `order`: The order of that group.
        /// `degree`: The degree that it is in.
        /// Refused if the order or the degree is 0.
        moore_space(order: usize, degree: usize) -> SimplicialComplex => SimplicialComplex::moore_space(order, degree)?;
        /// The dunce hat, which is contractible but has no free edge.
        dunce_hat() -> SimplicialComplex => SimplicialComplex::dunce_hat();
        /// The Poincaré homology sphere.
        poincare_sphere() -> SimplicialComplex => SimplicialComplex::poincare_sphere();
        /// The complex of the placements of rooks that do not attack each other.
        /// `rows`: The height of the board.
        /// `columns`: Its width.
        chessboard_complex(rows: usize, columns: usize) -> SimplicialComplex => SimplicialComplex::chessboard_complex(rows, columns)?;
        /// The complex of the sets of disjoint edges in a complete graph.
        /// `n`: The number of vertices of the graph.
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
        /// The open set of the elements at or above it.
        star(this: Element) -> Open => this.star();
        /// The closed set of the elements at or below it.
        closure(this: Element) -> Closed => this.closure();
    }
    "Subset" {
        /// The number of elements.
        _len(this: Subset) -> usize => this.len();
        /// A hash of the members and the ambient poset.
        _hash(this: Subset) -> i64 => FxBuildHasher.hash_one((this.ambient().digest(), this.members())) as i64;
        /// The poset that it lies in.
        ambient(this: Subset) -> Poset => this.ambient().clone();
        /// Its members, as elements of the ambient poset.
        elements(this: Subset) -> Vec<Element> => this.elements().collect();
        /// Whether an element of the ambient poset is a member.
        contains(this: Subset, element: Name) -> bool => this.contains(element)?;
        /// The least open set that contains it.
        star(this: Subset) -> Open => this.star();
        /// The least closed set that contains it.
        closure(this: Subset) -> Closed => this.closure();
        /// The subset as a poset of its own.
        subposet(this: Subset) -> Poset => this.subposet().clone();
        /// The map from its subposet to the ambient poset.
        inclusion(this: Subset) -> MonotoneMap => this.inclusion();
    }
    "LocallyClosed" {
        /// The inclusion of its subposet in the ambient poset, for i_! and i^!.
        inclusion(this: LocallyClosed) -> Inclusion => this.inclusion();
        /// The set of the elements that are in both.
        /// `other`: A locally closed set of the same poset.
        intersection(this: LocallyClosed, other: LocallyClosed) -> LocallyClosed => this.intersection(&other)?;
    }
    "Open" {
        /// The closed set of the other elements.
        complement(this: Open) -> Closed => this.complement();
    }
    "Closed" {
        /// The open set of the other elements.
        complement(this: Closed) -> Open => this.complement();
    }
    "MonotoneMap" {
        /// The map with given images.
        /// `source`: The domain.
        /// `target`: The codomain.
        /// `images`: The image of each element of the domain.
        /// Refused if an element has no image, or the order is not preserved.
        new(source: Poset, target: Poset, images: Pairs<Name, Name>) -> MonotoneMap => MonotoneMap::new(&source, &target, images.0)?;
        /// The map that a Python function gives.
        /// `source`: The domain.
        /// `target`: The codomain.
        /// `image`: A function that names the image of an element.
        /// Refused if the order is not preserved.
        from_fn(source: Poset, target: Poset, image: Callback<Element, Name>) -> MonotoneMap
            => MonotoneMap::new(&source, &target, tabulated(source.elements(), &image)?)?;
        /// The identity map of a poset.
        identity(space: Poset) -> MonotoneMap => MonotoneMap::identity(&space);
        /// The map from a poset to the point.
        to_point(space: Poset) -> MonotoneMap => MonotoneMap::to_point(&space);
        /// The map to the chain 0 < 1 < … that has given fibres.
        /// `levels`: The fibres, from the lowest up.
        /// Refused if they are no partition, or the order is not preserved.
        from_levels(poset: Poset, levels: Vec<Set<Name>>) -> MonotoneMap => MonotoneMap::from_levels(&poset, levels)?;
        /// The map that takes each simplex to the greatest value on its vertices. Its target is the chain of the
        /// values.
        /// `values`: A number for each vertex.
        /// Refused if a vertex has no value.
        lower_star(complex: SimplicialComplex, values: Pairs<Name, persistence::Value>) -> MonotoneMap
            => MonotoneMap::lower_star(&complex, values.0)?;
        /// The discrete Morse function of a matching: the map to a chain whose fibres are the pairs and the other
        /// elements.
        /// `pairs`: The matched covers, each as (lower, upper).
        /// Refused if a pair is no cover, or the matching has a cycle.
        from_matching(poset: Poset, pairs: Set<(Name, Name)>) -> MonotoneMap => MonotoneMap::from_matching(&poset, pairs)?;
        /// The poset that it starts from.
        source(this: MonotoneMap) -> Poset => this.source().clone();
        /// The poset that it goes to.
        target(this: MonotoneMap) -> Poset => this.target().clone();
        /// The image of an element, which `f(x)` gives too.
        apply(this: MonotoneMap, element: Name) -> Element => this.apply(element)?;
        /// The image of each element.
        images(this: MonotoneMap) -> Pairs<Element, Element>
            => Pairs(this.source().elements().map(|x| Ok((x.clone(), this.apply(x)?))).collect::<Result<_>>()?);
        /// The composite of this map and the next, which `next @ self` gives too.
        then(this: MonotoneMap, next: MonotoneMap) -> MonotoneMap => this.then(&next)?;
        /// The preimage of a locally closed set of the target.
        preimage(this: MonotoneMap, set: LocallyClosed) -> LocallyClosed => this.preimage(&set)?;
        /// The preimage of an element of the target.
        fibre(this: MonotoneMap, element: Name) -> LocallyClosed => this.fibre(element)?;
        /// The map f × g between the products of the sources and of the targets.
        /// `other`: The second factor g.
        product(this: MonotoneMap, other: MonotoneMap) -> MonotoneMap => this.product(&other)?;
        /// The same map between the opposite posets.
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
        /// A monotone map as an inclusion.
        /// `map`: The map.
        /// Refused if it is not the inclusion of a locally closed set.
        new(map: Inclusion) -> Inclusion => map;
    }
    "SimplicialMap" {
        /// The map with given images of the vertices.
        /// `source`: The domain.
        /// `target`: The codomain.
        /// `vertices`: The image of each vertex. One that is left out keeps its name.
        /// Refused if the image of a simplex is no simplex.
        new(source: SimplicialComplex, target: SimplicialComplex, vertices: Pairs<Name, Name>) -> SimplicialMap
            => SimplicialMap::new(&source, &target, vertices.0)?;
        /// The map that a Python function on the vertices gives.
        /// `source`: The domain.
        /// `target`: The codomain.
        /// `image`: A function that names the image of a vertex.
        /// Refused if the image of a simplex is no simplex.
        from_fn(source: SimplicialComplex, target: SimplicialComplex, image: Callback<Element, Name>) -> SimplicialMap
            => SimplicialMap::new(&source, &target, tabulated(source.simplices(0), &image)?)?;
    }
    "FundamentalGroup" {
        /// The group of the loops at an element.
        /// `base`: The base point.
        /// Refused if the poset is not connected.
        new(space: Poset, base: Name) -> FundamentalGroup => FundamentalGroup::new(&space, base)?;
        /// A loop for each generator, as the elements that it passes.
        generators(this: FundamentalGroup) -> Vec<Vec<Element>> => this.generators().collect();
        /// Each relation, as pairs of a generator's number and its exponent.
        relations(this: FundamentalGroup) -> Vec<Vec<(usize, i64)>> => this.relations().map(<[_]>::to_vec).collect();
        /// The local system that has a given monodromy.
        /// `rank`: The dimension of its stalks.
        /// `matrices`: A square matrix for each generator.
        /// Refused if a matrix is not invertible, or they break a relation.
        local_system(this: FundamentalGroup, rank: usize, matrices: Vec<Matrix<F>>, field: Over<F>) -> Sheaf<F>
            => this.local_system(rank, &matrices)?;
        /// The matrix by which each generator acts on the stalk at the base point.
        /// `sheaf`: A local system on the poset.
        /// Refused if the sheaf is not locally constant.
        monodromy(this: FundamentalGroup, sheaf: Sheaf<F>) -> Vec<Matrix<F>> => this.monodromy(&sheaf)?;
        /// The covering space that has a given monodromy, with its projection.
        /// `sheets`: The number of sheets.
        /// `permutations`: For each generator, the sheet that each sheet goes to.
        /// Refused if a list is no permutation, or they break a relation.
        covering(this: FundamentalGroup, sheets: usize, permutations: Vec<Vec<usize>>) -> (Poset, MonotoneMap)
            => this.covering(sheets, &permutations)?;
    }
}
