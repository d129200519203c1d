//! Recognising the endomorphism algebra of a tilting object as the incidence algebra of a poset.
//!
//! The poset has `y ≤ z` where there is a morphism `T_z → T_y`, as for injectives. Each such space must be
//! a line, and the lines must have bases that are closed under composition. In any bases, composition is a
//! cocycle `c` on the chains `x < y < z` with values in the units of the field. It has to be the coboundary
//! of a rescaling: `s(x, y) · s(y, z) · c(x, y, z) = s(x, z)`.

use std::collections::HashMap;

use super::rescaling::{Equation, Pair, rescaling};
use super::tilting::Basic;
use crate::linalg::Id;
use crate::{Derived, Error, Field, Hom, Morphism, Poset, Result, hom};

/// A diagram that commutes in D^b.
pub(super) struct Incidence<F: Field, T> {
    /// Its elements are named by the numbers of the summands.
    pub(super) poset: Poset,
    pub(super) objects: Vec<Derived<F, T>>,
    /// For each cover `y < z`, the morphism `T_z → T_y`.
    pub(super) morphisms: HashMap<Pair, Morphism<F, T>>,
}

fn not_a_poset(cause: &str) -> Error {
    Error::invalid(format!("the endomorphism algebra of the tilting object is not that of a poset: {cause}"))
}

impl<F: Field, T> Incidence<F, T> {
    pub(super) fn new(Basic { summands, dimensions }: Basic<F, T>) -> Result<Self> {
        if dimensions.iter().flatten().any(|&dimension| dimension > 1) {
            return Err(not_a_poset("Hom between two summands has a dimension above 1"));
        }
        let numbers = || 0..summands.len();
        let relations = numbers().flat_map(|y| numbers().map(move |z| (y, z)));
        let relations = relations.filter(|&(y, z)| y != z && dimensions[z][y] == 1);
        let poset =
            Poset::new(numbers(), relations).map_err(|_| not_a_poset("the morphisms between summands form a cycle"))?;
        let mut objects = summands.clone();
        for (number, summand) in summands.into_iter().enumerate() {
            objects[poset.id(number)?.index()] = summand;
        }

        let mut lines: HashMap<Pair, Hom<F, T>> = HashMap::new();
        let pairs: Vec<Pair> = poset
            .ids()
            .flat_map(|y| poset.ids().map(move |z| (y, z)))
            .filter(|&(y, z)| y < z && poset.leq(y, z))
            .collect();
        for &(y, z) in &pairs {
            lines.insert((y, z), hom(&objects[z.index()], &objects[y.index()])?);
        }
        // The chains whose upper step is a cover give all the others, since composition is associative.
        let mut equations = Vec::new();
        for &(x, y) in &pairs {
            for &z in &poset.up()[y] {
                let composite = lines[&(y, z)].composition_in(&lines[&(x, y)], &lines[&(x, z)])?;
                let scalar = composite.entries().next().map(|(_, _, value)| value.clone());
                let scalar = scalar.ok_or_else(|| not_a_poset("two morphisms between summands compose to zero"))?;
                equations.push(Equation { factors: [(x, y), (y, z)], scalar, product: (x, z) });
            }
        }
        let scales = rescaling(&poset, &equations)?
            .ok_or_else(|| not_a_poset("no rescaling makes the morphisms between summands commute"))?;
        let morphisms = poset.up().pairs().map(|cover| (cover, lines[&cover][0].scale(&scales[&cover]))).collect();
        Ok(Incidence { poset, objects, morphisms })
    }
}
