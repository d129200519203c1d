//! The Mayer–Vietoris spectral sequence.
//!
//! The sections of a complex of injectives over an open set are its generators with labels there. So
//! the Čech complex has a cell for each generator and each non-empty family of sets that hold its label.

use std::sync::Arc;

use super::SpectralSequence;
use super::cellular::Cochains;
use super::filtered::summands;
use crate::field::sharing::{apply, shared};
use crate::field::sign;
use crate::injective::{Equivalence, Grading};
use crate::linalg::{Id, Lists, indices_where};
use crate::poset::ElementId;
use crate::{
    Closed, Degree, Derived, Error, Field, InjectiveComplex, Matrix, Open, Poset, Result, Subset, budget, limits,
};

impl<F: Field> SpectralSequence<F> {
    /// For open sets that cover the space: `E_1^(p,q) = ⊕ H^q(U_i₀ ∩ … ∩ U_iₚ; A) ⇒ H^(p+q)(X; A)`, summed
    /// over `i₀ < … < iₚ`. The limit has the [basis](Derived::hypercohomology_basis) of `A`.
    ///
    /// The work doubles with each further set that holds an element.
    #[apply(shared)]
    pub fn mayer_vietoris<T>(object: &Derived<F, T>, cover: &[Open]) -> Result<Self> {
        let holders = holders(object.poset(), cover.iter().map(|set| -> &Subset { set }))?;
        let cech = Cech::new(object, |x| &holders[x])?;
        let object = object.complex().clone();
        cech.into_sequence(move |n| object.to_hypercohomology().representatives(n))
    }

    /// [`mayer_vietoris`](Self::mayer_vietoris) for closed sets, such as subcomplexes. The terms are the
    /// hypercohomology of the restrictions of `A` to the intersections.
    #[apply(shared)]
    pub fn closed_mayer_vietoris<T>(object: &Derived<F, T>, cover: &[Closed]) -> Result<Self> {
        let holders = holders(object.poset(), cover.iter().map(|set| -> &Subset { set }))?;
        let cochains = Cochains::new(object)?;
        let cech = Cech::new(&cochains.complex, |x| &holders[object.poset().opposite_id(x)])?;
        let object = object.complex().clone();
        cech.into_sequence(move |n| cochains.of_cocycles(n, &object.to_hypercohomology().representatives(n)))
    }
}

/// For each element, the numbers of the sets that hold it, ascending.
fn holders<'a>(poset: &Poset, cover: impl Iterator<Item = &'a Subset>) -> Result<Lists<ElementId, u32>> {
    let mut pairs = Vec::new();
    for (set, number) in cover.zip(0..) {
        poset.check_same(set.ambient(), "the object and a set of the cover")?;
        budget::reserve(&mut pairs, set.len());
        pairs.extend(set.members().iter().map(|&x| (x, number)));
    }
    let holders: Lists<ElementId, u32> = Lists::group(poset.len(), pairs.iter().copied());
    match poset.ids().find(|&x| holders[x].is_empty()) {
        Some(x) => Err(Error::invalid(format!("the sets do not cover the space: none has `{}`", poset.name(x)))),
        None => Ok(holders),
    }
}

struct Cech<F> {
    grading: Grading,
    d: Matrix<F>,
    /// The size of each cell's family, less one.
    filtration: Vec<Degree>,
    /// From the complex: restriction to each set.
    restriction: Matrix<F>,
}

impl<F: Field> Cech<F> {
    /// A family is a mask over the sets that hold a label. The cell of a generator and a mask is
    /// `start + mask − 1`, until the cells are sorted by degree.
    fn new<'a>(complex: &InjectiveComplex<F>, holders: impl Fn(ElementId) -> &'a [u32]) -> Result<Self> {
        let sets = |generator: usize| holders(complex.label_ids()[generator]);
        let (mut starts, mut size) = (vec![0usize], 0usize);
        for generator in 0..complex.len() {
            let families = 2usize.saturating_pow(sets(generator).len() as u32) - 1;
            starts.push(starts[generator].saturating_add(families));
            let row = sets(generator).len() + complex.d().row(generator).columns.len();
            size = size.saturating_add(families.saturating_mul(row));
        }
        let len = starts[complex.len()];
        limits::check("the size of the Čech complex", len, limits::GENERATORS)?;
        limits::check("the number of entries in the Čech complex", size, limits::ENTRIES)?;

        let cell = |generator: usize, mask: usize| u32::at(starts[generator] + mask - 1);
        let (mut degrees, mut filtration, mut restriction) = (Vec::new(), Vec::new(), Vec::new());
        let mut entries = Vec::new();
        budget::reserve(&mut entries, size);
        for (generator, degree) in complex.grading().degrees().enumerate() {
            let own = sets(generator);
            for mask in 1..1usize << own.len() {
                budget::step(own.len());
                let members: Vec<usize> = (0..own.len()).filter(|bit| mask >> bit & 1 == 1).collect();
                let (row, p) = (cell(generator, mask), members.len() as Degree - 1);
                degrees.push(degree + p);
                filtration.push(p);
                if p == 0 {
                    restriction.push((row, u32::at(generator), F::one()));
                } else {
                    entries.extend(
                        members.iter().zip(0..).map(|(bit, i)| (row, cell(generator, mask ^ 1 << bit), sign(i))),
                    );
                }
                for (column, value) in complex.d().row(generator).cloned() {
                    // A higher label is in the same open sets, and perhaps more.
                    let higher = sets(column.index());
                    let same_family =
                        members.iter().map(|&bit| 1 << higher.partition_point(|&set| set < own[bit])).sum();
                    entries.push((row, cell(column.index(), same_family), sign::<F>(p) * value));
                }
            }
        }
        let (grading, order) = Grading::sort::<u32>(&degrees);
        Ok(Cech {
            grading,
            d: Matrix::from_triples(len, len, entries).select(&order, &order),
            filtration: order.iter().map(|cell| filtration[cell.index()]).collect(),
            restriction: Matrix::from_triples(len, complex.len(), restriction).select_rows(&order),
        })
    }

    /// `basis` gives cocycles of the complex that are a basis of the limit in a degree.
    fn into_sequence(self, basis: impl Fn(Degree) -> Matrix<F> + Send + Sync + 'static) -> Result<SpectralSequence<F>> {
        let summands = summands(&self.grading, &self.d, &self.filtration, 1)?;
        Ok(SpectralSequence::new("Mayer–Vietoris spectral sequence", 1, summands, move |n, p| {
            // `F^p` is the kernel of the map to the quotient by the cells from `p` on.
            let kept: Vec<u32> = indices_where(self.filtration.len(), |cell: u32| self.filtration[cell.index()] < p);
            let quotient =
                Equivalence::to_homology(&self.grading.select(&kept), &Arc::new(self.d.select(&kept, &kept)));
            Ok(quotient.coordinates(n, self.restriction.select_rows(&kept).times(&basis(n))).kernel())
        }))
    }
}
