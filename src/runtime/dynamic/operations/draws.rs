//! Random inputs, and the search for a counterexample.

use super::common::*;
use crate::laws::Failure;

/// An error of an operation is no answer.
fn holds(verdict: Verdict) -> Result<bool> {
    match verdict {
        Err(Failure::Error(error)) => Err(error),
        other => Ok(other.is_ok()),
    }
}

fn check_same(first: &Poset, second: &Poset) -> Result<()> {
    first.check_same(second, "the source and the target")
}

table! {
    "laws" {
        /// The inputs of a smallest failure of a property that returns 0 if it holds, 1 if it is false, and 2 on an error.
        _refute(property: Callback<Draw<F>, usize>, field: Over<F>, cases: usize, size: usize, seed: u64) -> Option<Draw<F>> => {
            let verdict = |any: &Draw<F>| match property.call(any.clone())? {
                0 => Ok(()),
                1 => Err(Failure::False(String::new())),
                _ => Err(Error::invalid("the property raised an error").into()),
            };
            Runner::default().with_cases(cases).with_size(size).with_seed(seed).refute(verdict).map(|found| found.replay())
        };
        /// Whether a triangle is distinguished, by a check that does not use its construction.
        /// `triangle`: The triangle.
        distinguished(triangle: Triangle<F>) -> bool => holds(distinguished(&triangle))?;
        /// Whether the square of a transformation on a morphism commutes.
        /// `transformation`: The transformation that is tested.
        naturality(transformation: Transformation<F>, morphism: Morphism<F>) -> bool
            => holds(laws::natural::naturality(&transformation, &morphism))?;
    }
    "Draw" {
        /// A random integer, which shrinks towards 0.
        /// `bound`: The largest absolute value.
        integer(this: Arc<Draw<F>>, bound: u64) -> i64 => this.integer(bound);
        /// A random poset. It may be empty, and need not be connected or graded.
        poset(this: Arc<Draw<F>>) -> Poset => this.poset();
        /// A random poset whose Hasse diagram is a path.
        zigzag(this: Arc<Draw<F>>) -> Poset => this.zigzag();
        /// A random simplicial complex of dimension at most 3.
        simplicial_complex(this: Arc<Draw<F>>) -> SimplicialComplex => this.simplicial_complex();
        /// A random connected closed manifold: a sphere, a projective plane or a torus.
        manifold(this: Arc<Draw<F>>) -> SimplicialComplex => this.manifold();
        /// A random monotone map from a new poset.
        /// `target`: The poset that it goes to.
        map_to(this: Arc<Draw<F>>, target: Poset) -> MonotoneMap => this.map_to(&target);
        /// A new simplicial complex, with a random simplicial map from it.
        /// `target`: The complex that it goes to.
        simplicial_map_to(this: Arc<Draw<F>>, target: SimplicialComplex) -> (SimplicialComplex, SimplicialMap)
            => this.simplicial_map_to(&target);
        /// A random commuting square. Half of them are cartesian.
        /// `right`: Its right side.
        square_on(this: Arc<Draw<F>>, right: MonotoneMap) -> Square => this.square_on(&right)?;
        /// A random open set.
        open(this: Arc<Draw<F>>, poset: Poset) -> Open => this.open(&poset);
        /// A random locally closed set.
        locally_closed(this: Arc<Draw<F>>, poset: Poset) -> LocallyClosed => this.locally_closed(&poset);
        /// A random monotone map to a chain.
        filtration(this: Arc<Draw<F>>, poset: Poset) -> MonotoneMap => this.filtration(&poset);
        /// A random discrete Morse function in Forman's sense.
        discrete_morse_function(this: Arc<Draw<F>>, poset: Poset) -> MonotoneMap => this.discrete_morse_function(&poset);
        /// A random sheaf.
        sheaf(this: Arc<Draw<F>>, poset: Poset) -> Sheaf<F> => this.sheaf(&poset);
        /// A random locally constant sheaf.
        /// `rank`: The dimension of its stalks.
        local_system(this: Arc<Draw<F>>, poset: Poset, rank: usize) -> Sheaf<F> => this.local_system(&poset, rank);
        /// A random map between two new sheaves.
        sheaf_map(this: Arc<Draw<F>>, poset: Poset) -> SheafMap<F> => this.sheaf_map(&poset);
        /// A random complex of injectives, which need not be minimal.
        complex(this: Arc<Draw<F>>, poset: Poset) -> InjectiveComplex<F> => this.complex(&poset);
        /// A random object of D^b.
        object(this: Arc<Draw<F>>, poset: Poset) -> Derived<F> => this.object(&poset);
        /// A random morphism between two objects.
        morphism(this: Arc<Draw<F>>, source: Derived<F>, target: Derived<F>) -> Morphism<F>
            => check_same(source.poset(), target.poset()).map(|()| this.morphism(&source, &target))?;
        /// A random morphism to a new object, which is chosen so that the morphism is seldom zero.
        morphism_from(this: Arc<Draw<F>>, source: Derived<F>) -> Morphism<F> => this.morphism_from(&source);
        /// A random morphism between two new objects.
        morphism_on(this: Arc<Draw<F>>, poset: Poset) -> Morphism<F> => this.morphism_on(&poset);
        /// A random chain map between two complexes.
        /// `source`: The complex that it starts from.
        /// `target`: The complex that it goes to.
        chain_map(this: Arc<Draw<F>>, source: InjectiveComplex<F>, target: InjectiveComplex<F>) -> ChainMap<F>
            => check_same(source.poset(), target.poset()).map(|()| this.chain_map(&source, &target))?;
        /// An isomorphism to the same object in a random basis.
        isomorphism_from(this: Arc<Draw<F>>, source: Derived<F>) -> Isomorphism<F> => this.isomorphism_from(&source);
    }
}
