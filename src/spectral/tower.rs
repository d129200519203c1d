//! The spectral sequence of a filtered object.

use super::SpectralSequence;
use super::filtered::{column_space, summands};
use crate::field::sharing::{apply, shared};
use crate::injective::Grading;
use crate::linalg::{Id, indices_where};
use crate::{Degree, Derived, Error, Field, Matrix, MonotoneMap, Morphism, Result};

impl<F: Field> SpectralSequence<F> {
    /// For morphisms `A_m → … → A_1 → A_0`, listed in that order, with `A_(m+1) = 0`:
    /// `E_1^(p,q) = H^(p+q)(cone(A_(p+1) → A_p)) ⇒ H^(p+q)(A_0)`, in hypercohomology.
    /// `F^p` is the image of `H(A_p)`, in the [basis](Derived::hypercohomology_basis) of `A_0`.
    #[apply(shared)]
    pub fn filtered<T>(tower: &[Morphism<F, T>]) -> Result<Self> {
        for pair in tower.windows(2) {
            pair[0].check_composable(&pair[1])?;
        }
        // Now `maps[p]` goes from `A_(p+1)` to `A_p`.
        let maps: Vec<Morphism<F>> = tower.iter().rev().map(Morphism::retag).collect();
        let last = maps.first().ok_or_else(|| Error::Missing { what: "a morphism of the tower".to_owned() })?;
        let objects: Vec<&Derived<F>> = [last.target()].into_iter().chain(maps.iter().map(Morphism::source)).collect();
        let (degrees, filtration, d) = telescope(&objects, &maps);
        let (grading, order) = Grading::sort::<u32>(&degrees);
        let filtration: Vec<Degree> = order.iter().map(|cell| filtration[cell.index()]).collect();
        let summands = summands(&grading, &d.select(&order, &order), &filtration, 1)?;
        Ok(Self::new("spectral sequence of a filtered object", 1, summands, move |n, p| {
            let steps = maps[..p as usize].iter().map(|f| f.on_hypercohomology(n));
            Ok(column_space(&steps.reduce(|later, earlier| later.times(&earlier)).expect("`F^0` is everything")))
        }))
    }

    /// The filtration by the supports `{f ≤ level}` of a function to a chain, whose highest level has `p = 0`.
    /// With `i` the inclusion of the `p`-th fibre from the top, `E_1^(p,q) = H^(p+q)(i^! A) ⇒ H^(p+q)(X; A)`.
    /// The limit has the [basis](Derived::hypercohomology_basis) of `A`.
    #[apply(shared)]
    pub fn of_function<S, T>(object: &Derived<F, S>, f: &MonotoneMap<S, T>) -> Result<Self> {
        object.check_on(f.source(), "the source of the function")?;
        if !f.target().is_chain() {
            return Err(Error::invalid("a filtration needs a function whose target is totally ordered"));
        }
        let object = object.complex().clone();
        let from_the_top = |&x| f.target().opposite_id(f.image(x)).index() as Degree;
        let filtration: Vec<Degree> = object.label_ids().iter().map(from_the_top).collect();
        let summands = summands(object.grading(), object.d(), &filtration, 1)?;
        Ok(Self::new("spectral sequence of a function", 1, summands, move |n, p| {
            let chosen = indices_where(object.len(), |generator: crate::injective::Generator| {
                filtration[generator.index()] >= p
            });
            let cocycles = object.part(&chosen).to_hypercohomology().representatives(n);
            let included = Matrix::selection(&chosen, object.len()).transpose().times(&cocycles);
            Ok(column_space(&object.to_hypercohomology().coordinates(n, included)))
        }))
    }
}

/// The degrees, filtration and differential of the mapping telescope of the hypercohomologies.
///
/// Each class `h` of `A_p` is a cell in filtration `p`. For `p > 0` it has another, one degree and one
/// step lower, whose differential is `h − f(h)`. So the cells in filtration `p` and above have the
/// cohomology of `A_p`. Over a field a tower of complexes is determined by its cohomology.
fn telescope<F: Field>(objects: &[&Derived<F>], maps: &[Morphism<F>]) -> (Vec<Degree>, Vec<Degree>, Matrix<F>) {
    let (mut degrees, mut filtration, mut entries) = (Vec::new(), Vec::new(), Vec::new());
    let mut previous_start = 0;
    for (p, object) in objects.iter().enumerate() {
        let classes = &object.to_hypercohomology().grading;
        let start = degrees.len();
        degrees.extend(classes.degrees());
        filtration.resize(degrees.len(), p as Degree);
        if p > 0 {
            let shifted_start = degrees.len();
            degrees.extend(classes.degrees().map(|degree| degree - 1));
            filtration.resize(degrees.len(), p as Degree - 1);
            entries.extend((0..classes.len()).map(|h| (u32::at(start + h), u32::at(shifted_start + h), F::one())));
            let (f, below) = (&maps[p - 1], objects[p - 1].to_hypercohomology());
            let on_classes = below.project(f.matrix().times(&object.to_hypercohomology().inclusion()));
            for (image, h, value) in on_classes.entries() {
                entries.push((u32::at(previous_start + image), u32::at(shifted_start + h), -value.clone()));
            }
        }
        previous_start = start;
    }
    let d = Matrix::from_triples(degrees.len(), degrees.len(), entries);
    (degrees, filtration, d)
}
