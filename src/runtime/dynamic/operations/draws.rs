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
        _refute(property: Callback<usize>, field: Over<F>, cases: usize, size: usize, seed: u64) -> Option<Draw<F>> => {
            let verdict = |any: &Draw<F>| match property.call(any.clone().into_value())? {
                0 => Ok(()),
                1 => Err(Failure::False(String::new())),
                _ => Err(Error::invalid("the property raised an error").into()),
            };
            Runner::default().with_cases(cases).with_size(size).with_seed(seed).refute(verdict).map(|found| found.replay())
        };
        /// Whether a triangle is distinguished, by a route of its own.
        distinguished(triangle: Triangle<F>) -> bool => holds(distinguished(&triangle))?;
        /// Whether the square of a transformation on a morphism commutes.
        naturality(transformation: Transformation<F>, morphism: Morphism<F>) -> bool
            => holds(laws::natural::naturality(&transformation, &morphism))?;
    }
    "Draw" {
        /// An integer from −bound to bound, which shrinks towards 0.
        integer(this: Arc<Draw<F>>, bound: u64) -> i64 => this.integer(bound);
        /// A poset.
        poset(this: Arc<Draw<F>>) -> Poset => this.poset();
        /// A zigzag or a chain.
        zigzag(this: Arc<Draw<F>>) -> Poset => this.zigzag();
        /// A simplicial complex of dimension at most 3.
        simplicial_complex(this: Arc<Draw<F>>) -> SimplicialComplex => this.simplicial_complex();
        /// A closed manifold.
        manifold(this: Arc<Draw<F>>) -> SimplicialComplex => this.manifold();
        /// A monotone map from a new poset.
        map_to(this: Arc<Draw<F>>, target: Poset) -> MonotoneMap => this.map_to(&target);
        /// A new simplicial complex, with a simplicial map from it.
        simplicial_map_to(this: Arc<Draw<F>>, target: SimplicialComplex) -> (SimplicialComplex, SimplicialMap)
            => this.simplicial_map_to(&target);
        /// A commuting square with this map on its right.
        square_on(this: Arc<Draw<F>>, right: MonotoneMap) -> Square => this.square_on(&right)?;
        /// An open set.
        open(this: Arc<Draw<F>>, poset: Poset) -> Open => this.open(&poset);
        /// A locally closed set.
        locally_closed(this: Arc<Draw<F>>, poset: Poset) -> LocallyClosed => this.locally_closed(&poset);
        /// A monotone map to a chain.
        filtration(this: Arc<Draw<F>>, poset: Poset) -> MonotoneMap => this.filtration(&poset);
        /// A discrete Morse function in Forman's sense.
        discrete_morse_function(this: Arc<Draw<F>>, poset: Poset) -> MonotoneMap => this.discrete_morse_function(&poset);
        /// A sheaf.
        sheaf(this: Arc<Draw<F>>, poset: Poset) -> Sheaf<F> => this.sheaf(&poset);
        /// A local system of a rank.
        local_system(this: Arc<Draw<F>>, poset: Poset, rank: usize) -> Sheaf<F> => this.local_system(&poset, rank);
        /// A map between two new sheaves.
        sheaf_map(this: Arc<Draw<F>>, poset: Poset) -> SheafMap<F> => this.sheaf_map(&poset);
        /// A complex of injectives that need not be minimal.
        complex(this: Arc<Draw<F>>, poset: Poset) -> InjectiveComplex<F> => this.complex(&poset);
        /// An object of D^b.
        object(this: Arc<Draw<F>>, poset: Poset) -> Derived<F> => this.object(&poset);
        /// A morphism between these objects.
        morphism(this: Arc<Draw<F>>, source: Derived<F>, target: Derived<F>) -> Morphism<F>
            => check_same(source.poset(), target.poset()).map(|()| this.morphism(&source, &target))?;
        /// A morphism to a new object.
        morphism_from(this: Arc<Draw<F>>, source: Derived<F>) -> Morphism<F> => this.morphism_from(&source);
        /// A morphism between two new objects.
        morphism_on(this: Arc<Draw<F>>, poset: Poset) -> Morphism<F> => this.morphism_on(&poset);
        /// A chain map between these complexes.
        chain_map(this: Arc<Draw<F>>, source: InjectiveComplex<F>, target: InjectiveComplex<F>) -> ChainMap<F>
            => check_same(source.poset(), target.poset()).map(|()| this.chain_map(&source, &target))?;
        /// An isomorphism to the same object in a random basis.
        isomorphism_from(this: Arc<Draw<F>>, source: Derived<F>) -> Isomorphism<F> => this.isomorphism_from(&source);
    }
}
